//! A study follows its chosen distribution, and says how that compares with the others.
//! The values for the pump's seals come from SciPy's distributions, maximised and profiled numerically.

use super::*;
use crate::engine::lifetime::Bounds;
use crate::kit::finding::{Finding, Tone};
use crate::studies::life::ageing::share_at_peak;
use crate::studies::life::analysis::{B10, LifeFunction};
use crate::studies::life::parameters::Parameter;
use crate::studies::life::ranking::{Answers, Ranked, Standing};
use crate::studies::life::{figures, findings, tables, working};
use Distribution::{Exponential, Loglogistic, Lognormal};

const ENGLISH: Language = Language::English;

pub fn pump(distribution: Distribution) -> Life {
    Life { distribution, ..life_in(&example("pump-life")) }
}

/// Failures at the evenly spaced quantiles of a curve.
pub fn drawn_from(distribution: Distribution, shape: f64, count: u32) -> Life {
    let curve = LifeCurve::new(distribution, shape, 1000.0);
    let ages = Vec::from_iter((0..count).map(|rank| curve.life((f64::from(rank) + 0.5) / f64::from(count))));
    Life { distribution, unit: Unit::Hours, ..life(&ages, &[]) }
}

/// Six early failures in a large, young fleet, which every distribution fits alike.
pub fn young_fleet() -> Life {
    Life { unit: Unit::Hours, ..life(&[150.0, 320.0, 480.0, 610.0, 800.0, 950.0], &[1000.0; 400]) }
}

fn problems(analysis: &LifeAnalysis) -> Vec<LifeProblem> {
    analysis.warnings.iter().filter_map(|warning| warning.reason.get().cloned()).collect()
}

#[test]
fn the_distributions_are_ranked_by_aicc() {
    let ranking = pump(Distribution::Weibull).analysed().unwrap().ranking();
    assert_eq!(
        Vec::from_iter(ranking.iter().map(|ranked| (ranked.distribution(), ranked.standing()))),
        [
            (Loglogistic, Standing::Best),
            (Distribution::Weibull, Standing::AsGood),
            (Lognormal, Standing::SlightlyWorse),
            (Exponential, Standing::ClearlyWorse)
        ]
    );
    assert_near(
        ranking.iter().flat_map(|ranked| ranked.fit.aicc()),
        &[475.02204, 476.98337, 477.5411, 483.41297],
        1e-7,
    );

    // Three units give no AICc for two parameters, so the exponential must not win by being alone.
    let three = life(&[3.0, 4.0, 5.0], &[]).analysed().unwrap();
    assert!(three.ranking().iter().map(Ranked::standing).all(|standing| standing == Standing::Unranked));
    assert!(findings::choice_of_distribution(&three, ENGLISH).unwrap().sentence.contains("too few to compare"));
}

#[test]
fn the_answers_and_their_bounds_follow_the_choice() {
    let cases = [
        (Distribution::Weibull, [4546.927, 2719.788, 6466.319, 14384.28, 0.108436]),
        (Lognormal, [4485.917, 2979.351, 6038.429, 18520.09, 0.124593]),
        (Loglogistic, [4824.569, 3172.509, 6485.338, 17404.50, 0.127583]),
    ];
    for (distribution, expected) in cases {
        let analysis = pump(distribution).analysed().unwrap();
        let ([low, high], curve) = (analysis.life_bounds(B10).unwrap().closed().unwrap(), analysis.curve);
        assert_near([curve.life(B10), low, high, curve.mean(), curve.fails_within(6000.0, 2000.0)], &expected, 1e-4);
    }
    let lognormal = pump(Lognormal).analysed().unwrap();
    let [low, high] = lognormal.parameter_bounds(Parameter::Sigma).unwrap().closed().unwrap();
    assert!(low < 0.8346 && 0.8347 < high);
    assert_near([pump(Exponential).analysed().unwrap().curve.mean()], &[456_010.0 / 22.0], 1e-9);
}

#[test]
fn the_words_on_ageing_are_true_of_each_distribution() {
    let sentence = |life: Life| findings::of_curve(&life.analysed().unwrap(), ENGLISH)[0].line();
    let lognormal = sentence(pump(Lognormal));
    assert!(lognormal.contains("rises until 12000\u{a0}hours, when 46.1% have failed, and then falls"), "{lognormal}");
    assert!(sentence(pump(Exponential)).contains("assumes that age makes no difference"));
    assert!(
        sentence(drawn_from(Loglogistic, 0.6, 80)).contains("Early failures. The failure rate falls from the start")
    );
    assert!(sentence(drawn_from(Lognormal, 10.0, 80)).contains("Wear-out. The failure rate rises until nearly all"));
    assert_eq!(drawn_from(Lognormal, 1.0, 200).analysed().unwrap().ageing(), Ageing::RisesThenFalls);
    assert_eq!(drawn_from(Loglogistic, 1.15, 20).analysed().unwrap().ageing(), Ageing::TooFewData);
    // The loglogistic's hazard peaks where F = 1 − 1/β.
    assert_near([1.25, 2.0, 10.0].map(|shape| share_at_peak(Loglogistic, shape)), &[0.2, 0.5, 0.9], 1e-4);
}

#[test]
fn a_clearly_worse_choice_puts_every_answer_in_doubt() {
    let analysis = pump(Exponential).analysed().unwrap();
    assert_eq!(problems(&analysis)[0], LifeProblem::AnotherFitsBetter { better: Loglogistic, chosen: Exponential });
    let summary = example("pump-life").edited(LifeEdit::Set(Box::new(pump(Exponential))).on(STUDY));
    let findings = summary.summarised(STUDY, ENGLISH).findings;
    assert!(findings.iter().all(|finding| finding.tone() == Tone::Doubtful), "{findings:?}");

    // With four units the exponential leads on its simplicity alone, which is nothing against the Weibull.
    let few = life(&[100.0, 400.0, 900.0, 2000.0], &[]).analysed().unwrap();
    assert_eq!((few.ranking()[0].distribution(), few.clearly_better()), (Exponential, None));
}

#[test]
fn equally_good_fits_that_answer_differently_are_named() {
    let positive = |value: f64| Positive::new(value).ok();
    let fleet =
        Life { costs: [1.0, 10.0].map(positive).into(), age: positive(5e3), period: positive(5e3), ..young_fleet() };
    let analysis = fleet.analysed().unwrap();
    let answers = Vec::from_iter(analysis.disagreements().iter().map(|disagreement| disagreement.answers));
    assert!(
        matches!(
            answers[..],
            [
                Answers::B10 { .. },
                Answers::Mean { .. },
                Answers::Replacement { theirs: None, ours: Some(_) },
                Answers::Chance { .. }
            ]
        ),
        "{answers:?}"
    );
    assert!(findings::choice_of_distribution(&analysis, ENGLISH).unwrap().line().contains("The choice matters"));
    let said = Vec::from_iter(analysis.warnings.iter().map(|warning| ENGLISH.problem(warning))).concat();
    assert!(said.contains("favours running to failure over replacing at"), "{said}");
    assert_eq!(analysis.warnings.len(), analysis.warnings_on_curve().len() + 2);

    assert_eq!(pump(Distribution::Weibull).analysed().unwrap().disagreements(), []);
}

#[test]
fn spares_are_in_doubt_if_an_equally_good_fit_expects_many_more_failures() {
    let spares_card = |distribution| {
        let failures = [330.0, 520.0, 640.0, 800.0, 950.0];
        let fleet = Life { distribution, period: Positive::new(500.0).ok(), ..life(&failures, &[1000.0; 900]) };
        let findings = empty().edited(LifeEdit::Set(Box::new(fleet)).on(STUDY)).summarised(STUDY, ENGLISH).findings;
        findings.iter().find(|finding| finding.subject == ENGLISH.spares()).unwrap().line()
    };
    let (kind, harsh) = (spares_card(Exponential), spares_card(Distribution::Weibull));
    assert!(kind.contains("The choice matters") && kind.contains("times as many failures"), "{kind}");
    assert!(!harsh.contains("times as many"), "{harsh}");
}

#[test]
fn of_rivals_on_both_sides_the_harsher_is_named() {
    let fleet = Life { distribution: Lognormal, ..life(&[330.0, 520.0, 640.0, 800.0, 950.0], &[1000.0; 900]) };
    let analysis = fleet.analysed().unwrap();
    assert!(analysis.rivals().iter().any(|rival| rival.life(B10) > 1.25 * analysis.curve.life(B10)));
    assert!(matches!(analysis.disagreements()[0].answers, Answers::B10 { theirs, ours } if theirs < ours));
}

#[test]
fn a_mean_life_that_lies_mostly_past_the_records_is_doubtful() {
    let ages = Vec::from_iter((1..=20).map(|rank| f64::from(rank) * 50.0));
    let analysis = life(&ages, &[1000.0; 100]).analysed().unwrap();
    assert!(!analysis.is_past_records(analysis.curve.life(B10)));
    assert!(findings::of_curve(&analysis, ENGLISH)[1].line().contains("Mean past the records"));
}

#[test]
fn a_setting_of_weibull_s_is_kept_and_named_under_another_distribution() {
    for distribution in [Lognormal, Loglogistic, Exponential] {
        for estimator in [Estimator::ThreeParameter, Estimator::Regression] {
            let plain = pump(distribution);
            let set = Life { estimator, fixed_shape: Positive::new(3.0).ok(), ..plain.clone() }.analysed().unwrap();
            assert_eq!(set.fitted, plain.analysed().unwrap().fitted);
            assert_eq!(problems(&set)[..2], [LifeProblem::EstimatorUnused(estimator), LifeProblem::ShapeUnused]);
        }
    }
    let lone = Life { distribution: Lognormal, fixed_shape: Positive::new(2.0).ok(), ..life(&[9.0], &[5.0]) };
    assert_eq!(lone.analysed().unwrap_err()[0].reason, LifeProblem::ShapeUnused.into());
    assert_near([Life { distribution: Exponential, ..lone }.analysed().unwrap().curve.mean()], &[14.0], 1e-9);

    let unfailed = Life { distribution: Lognormal, fixed_shape: Positive::new(2.0).ok(), ..life(&[], &[5.0]) };
    let said = empty().edited(LifeEdit::Set(Box::new(unfailed)).on(STUDY)).summarised(STUDY, ENGLISH).warnings;
    let unused = [LifeProblem::ShapeUnused, LifeProblem::DistributionUnused(Lognormal)];
    assert_eq!(said, unused.map(|problem| problem.at(Place::Nowhere)));

    let typed = Life { typed: Some(Weibull { shape: 2.0, scale: 9.0, location: 0.0 }), ..pump(Lognormal) };
    assert!(findings::basis(&typed.analysed().unwrap(), ENGLISH).unwrap().contains("that you typed is not used"));
}

#[test]
fn a_study_of_format_1_keeps_fisher_s_bounds_and_says_so() {
    let released = life_in(&restore(None, fixture("formats/1.pump-life.bruma.json").as_bytes()).unwrap());
    let analysis = released.analysed().unwrap();
    assert_near(analysis.life_bounds(B10).unwrap().closed().unwrap(), &[3000.0, 6880.0], 2e-3);
    assert!(findings::basis(&analysis, ENGLISH).unwrap().contains("those by likelihood ratio are better"));

    let chosen = example("pump-life").edited(LifeEdit::Set(Box::new(pump(Lognormal))).on(STUDY));
    let reopened = life_in(&restore(None, write(&chosen).as_bytes()).unwrap());
    assert_eq!((reopened.distribution, reopened.bounds), (Lognormal, BoundsMethod::LikelihoodRatio));
}

#[test]
fn an_open_end_and_an_endless_mean_are_put_in_words() {
    let analysis = drawn_from(Loglogistic, 1.2, 12).analysed().unwrap();
    assert!(matches!(analysis.bounds_of(LifeCurve::mean), Some(Bounds { low: Some(_), high: None })));
    assert_eq!(tables::estimates(&analysis, ENGLISH).rows[2].cells[3].shown(ENGLISH), "open");
    let endless = drawn_from(Loglogistic, 0.6, 80).analysed().unwrap();
    assert!(findings::of_curve(&endless, ENGLISH)[1].sentence.starts_with("Mean life is not finite"));
}

#[test]
fn every_combination_of_choices_gives_bounds_that_hold_its_curve_and_results_that_can_be_shown() {
    let mut rng = fastrand::Rng::with_seed(66);
    let mut analysed = 0;
    for round in 0..96 {
        let life = Life {
            distribution: Distribution::ALL[round % 4],
            estimator: Estimator::ALL[round % 3],
            bounds: BoundsMethod::ALL[rng.usize(..2)],
            fixed_shape: Positive::new(2.0).ok().filter(|_| rng.u8(..4) == 0),
            ..random_life(&mut rng, [3, 6, 30][round / 32])
        };
        let Ok(analysis) = life.analysed() else { continue };
        analysed += 1;
        let (b10, Bounds { low, high }) = (analysis.curve.life(B10), analysis.life_bounds(B10).unwrap());
        assert!(low.is_none_or(|low| low <= b10) && high.is_none_or(|high| b10 <= high), "{life:?}");

        let mut shown = format!("{:?}", working::estimates(&analysis, ENGLISH));
        shown.extend(findings::of_curve(&analysis, ENGLISH).iter().map(Finding::line));
        shown += &findings::choice_of_distribution(&analysis, ENGLISH).unwrap().line();
        assert!(!shown.contains("NaN") && !shown.contains('∞'), "{shown}");
        let hazard = figures::life_figure(&analysis, LifeFunction::Hazard, None, 400, ENGLISH);
        for svg in [figures::probability_plot(&analysis, 700, ENGLISH), hazard] {
            assert!(!svg.has_failed && !svg.markup.contains("NaN"), "{life:?}");
        }
    }
    assert!(analysed > 70, "{analysed}");
}
