//! Links and sources studies take the chosen curve, and never a kinder number than its records allow.

use super::distributions::{drawn_from, pump, young_fleet};
use super::*;
use crate::risk::quantity::{Aspect, Measure, Quantity};
use crate::studies::life::link_doubt::LinkDoubt;
use crate::studies::links::problem::LinkProblem;
use crate::studies::links::{Links, QuantityValue};
use crate::studies::sources::edit::SourcesEdit;
use crate::studies::sources::model::Sources;
use crate::studies::sources::{tables, working};

/// Returns the value that a link takes from a study, and the link's warnings in words.
fn linked(life: Life, aspect: Aspect) -> Result<(QuantityValue, String), Reason> {
    let (project, cache) = (empty().edited(LifeEdit::Set(Box::new(life)).on(STUDY)), JobCache::default());
    let measure = if aspect == Aspect::Rate { Measure::Frequency } else { Measure::Probability };
    let mut links = Links::new(&project, &cache, StudyId(0));
    let value = links.value(Quantity::Link(STUDY, aspect), measure, "T1")?;
    Ok((value, links.warnings.iter().map(|warning| Language::English.problem(warning)).collect()))
}

fn failed_by(hours: f64) -> Aspect {
    Aspect::FailedBy(Positive::new(hours).unwrap(), Unit::Hours)
}

#[test]
fn a_link_takes_the_chosen_distribution_with_its_bounds() {
    // The mean lives and their likelihood-ratio bounds come from SciPy.
    let cases = [
        (Distribution::Weibull, [14384.28, 20061.95, 11527.31]),
        (Distribution::Lognormal, [18520.09, 34143.92, 12985.53]),
    ];
    for (distribution, mean_lives) in cases {
        let (rate, _) = linked(pump(distribution), Aspect::Rate).unwrap();
        let [low, high] = rate.cuts.support();
        assert_near([rate.cuts.mode, low, high], &mean_lives.map(|mean| 8766.0 / mean), 1e-4);
    }
    assert_near([linked(pump(Distribution::Lognormal), failed_by(8760.0)).unwrap().0.cuts.mode], &[0.315724], 1e-5);
}

#[test]
fn a_curve_with_no_finite_mean_gives_no_rate() {
    let endless = drawn_from(Distribution::Loglogistic, 0.8, 40);
    assert_eq!(linked(endless.clone(), Aspect::Rate), Err(LinkProblem::LinkUnbounded("T1".into()).into()));
    assert_near([linked(endless, failed_by(1000.0)).unwrap().0.cuts.mode], &[0.5], 1e-6);
}

#[test]
fn a_linked_value_that_may_be_too_kind_is_warned_of() {
    let (_, said) = linked(pump(Distribution::Lognormal), failed_by(1000.0)).unwrap();
    assert!(
        said.contains("The Weibull fits the records at least as well, and gives 0.00715 instead of 0.00104"),
        "{said}"
    );

    let doubts = |life: Life, aspect: Aspect| linked(life, aspect).unwrap().0.doubts;
    assert_eq!(doubts(pump(Distribution::Weibull), failed_by(8760.0)), []);
    assert_eq!(doubts(pump(Distribution::Weibull), failed_by(30_000.0)), [LinkDoubt::AgePastRecords.into()]);
    assert!(doubts(young_fleet(), Aspect::Rate).contains(&LinkDoubt::MeanPastRecords.into()));

    let late =
        Vec::from_iter((1..40).map(|k| Weibull { shape: 2.0, scale: 50.0, location: 100.0 }.life(f64::from(k) / 40.0)));
    let located = Life { estimator: Estimator::ThreeParameter, unit: Unit::Hours, ..life(&late, &[]) };
    assert!(doubts(located, failed_by(50.0)).contains(&LinkDoubt::BeforeLocation.into()));
}

#[test]
fn fisher_s_range_on_a_rate_is_that_of_the_scale() {
    let fisher = Life { bounds: BoundsMethod::Fisher, ..pump(Distribution::Weibull) };
    let analysis = fisher.analysed().unwrap();
    let [low, high] = analysis.scale_bounds().unwrap().closed().unwrap();
    let rate_at = |scale: f64| 8766.0 / analysis.curve.stretched(scale / analysis.curve.scale()).mean();
    assert_near(linked(fisher, Aspect::Rate).unwrap().0.cuts.support(), &[rate_at(high), rate_at(low)], 1e-12);
}

#[test]
fn sources_of_one_distribution_share_a_curve_of_that_distribution() {
    for distribution in [Distribution::Lognormal, Distribution::Loglogistic, Distribution::Exponential] {
        let project = example("pump-life").edited(LifeEdit::Set(Box::new(pump(distribution))).on(STUDY));
        let mut twice = Sources::clone(Sources::of(&project, StudyId(2)).unwrap());
        twice.sources[1].life = Some(STUDY);
        let compared = project.edited(SourcesEdit::Set(Box::new(twice)).on(StudyId(2))).compared(2).unwrap();
        let (chosen, consensus) = (pump(distribution).analysed().unwrap().curve, compared.consensus().unwrap());
        assert_eq!((compared.sources[0].curve, consensus.distribution()), (chosen, distribution));
        assert_near([consensus.life(0.001), consensus.mean()], &[chosen.life(0.001), chosen.mean()], 1e-6);

        if distribution == Distribution::Lognormal {
            let t = Language::English;
            let table = format!("{:?}", tables::curves(&compared, None, t));
            assert!(table.contains("lognormal spread 0.835 and median 13100") && !table.contains("Shape"), "{table}");
            assert!(
                format!("{:?}", working::of_pair(&compared, [0, 1], 8760.0, t))
                    .contains("Φ(ln(8760/13100)/0.835) = 0.316")
            );
        }
    }
}

#[test]
fn a_consensus_with_a_life_study_rests_on_its_records() {
    let project = example("pump-life");
    let mut twice = Sources::clone(Sources::of(&project, StudyId(2)).unwrap());
    twice.sources[1].life = Some(STUDY);
    let (project, cache) = (project.edited(SourcesEdit::Set(Box::new(twice)).on(StudyId(2))), JobCache::default());
    let [within, past] = [8760.0, 30_000.0].map(|hours| {
        let link = Quantity::Link(StudyId(2), failed_by(hours));
        Links::new(&project, &cache, StudyId(0)).value(link, Measure::Probability, "T1").unwrap()
    });
    assert!(within.rests_on_records && within.doubts.is_empty());
    assert_eq!(past.doubts, [LinkDoubt::AgePastRecords.into()]);
}
