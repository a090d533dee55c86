//! A history's results, and its rates as links. The expected values were worked out apart, from the same files.

use crate::base::date;
use crate::base::notice::Notice;
use crate::base::problem::Reason;
use crate::base::unit::Unit;
use crate::kit::finding::Tone;
use crate::kit::job::Job;
use crate::kit::outline::{Depth, Outline};
use crate::risk::quantity::{Measure, Quantity};
use crate::risk::repair_rate::NameKey;
use crate::studies::kind::{Reporting, StudyKind};
use crate::studies::links::notice::LinkNotice;
use crate::studies::links::problem::LinkProblem;
use crate::studies::links::{LinkSource, Links, QuantityValue, text as quantity};
use crate::studies::repairs::edit::RepairsEdit;
use crate::studies::repairs::job::RepairsJob;
use crate::studies::repairs::lists::RepairsList;
use crate::studies::repairs::model::{ListedTag, Repairs};
use crate::studies::repairs::scope::Scope;
use crate::studies::repairs::warning::Warning;
use crate::studies::tree::tests::{EVENTS, tree};
use crate::tests::*;

const PUMPS: StudyId = StudyId(900);
const T: Language = Language::English;

fn repairs_in(project: &Project) -> Repairs {
    Repairs::clone(Repairs::of(project, PUMPS).unwrap())
}

fn changed(project: &Project, change: impl FnOnce(&mut Repairs)) -> Project {
    let mut repairs = repairs_in(project);
    change(&mut repairs);
    project.edited(RepairsEdit::Set(Box::new(repairs)).on(PUMPS))
}

/// A tree with one event, which is a frequency, and a history named Pumps with these orders.
fn with_orders(table: &str) -> Project {
    let study = Study::new(PUMPS, Kind::Repairs, Label::new(T, "Pumps"));
    let project = tree("T,or,A", "A,1,Frequency (/yr)").edited(StudyEdit::Add(Box::new(study)));
    with_table(project, RepairsList::Orders(PUMPS), table).unwrap()
}

fn watched_for_six_years(table: &str, fleet_size: u32) -> Project {
    changed(&with_orders(table), |repairs| {
        (repairs.from, repairs.to) = ("2019-01-01".parse().ok(), "2025-01-01".parse().ok());
        repairs.fleet_size = Some(fleet_size);
    })
}

fn pumps() -> Project {
    watched_for_six_years(&fixture("cases/work-orders/orders.csv"), 12)
}

/// One unit that was watched for ten years, with repairs at these ages.
fn one_unit(ages: impl Iterator<Item = f64>) -> Project {
    let rows = String::from_iter(ages.map(|age| format!("U,{age:.4},repair\n")));
    changed(&with_orders(&format!("unit,age,event\n{rows}U,10,end")), |repairs| repairs.unit = Unit::Years)
}

fn linking(project: &Project, rate: &str) -> Project {
    with_table(project.clone(), EVENTS, &format!("code,value\nA,\"→ Pumps: {rate}\"")).unwrap()
}

fn value_of_link(project: &Project) -> Result<QuantityValue, Reason> {
    let aspect = project.study(STUDY).unwrap().links()[0].aspect.unwrap();
    Links::new(project, &JobCache::default(), STUDY).value(Quantity::Link(PUMPS, aspect), Measure::Frequency, "A")
}

fn linked(project: &Project, rate: &str) -> QuantityValue {
    value_of_link(&linking(project, rate)).unwrap()
}

fn has_doubt(value: &QuantityValue, is_it: fn(&Warning) -> bool) -> bool {
    value.doubts.iter().any(|doubt| doubt.get().is_some_and(is_it))
}

#[track_caller]
fn assert_near(got: f64, expected: f64) {
    assert!((got / expected - 1.0).abs() < 1e-4, "{got} is not {expected}");
}

#[test]
fn the_work_orders_give_their_known_results() {
    let results = RepairsJob::new(&repairs_in(&pumps()), Scope::ALL).run(&mut |_| ()).unwrap();
    let law = results.outlook.law.unwrap();
    assert_near(law.shape.value, 1.643_954);
    assert_near(law.scale.value, 831.963_8);
    assert_near(results.outlook.laplace.unwrap().statistic(), 3.034_908);
    assert_near(results.cumulative.last().unwrap().mean.value, 59.0 / 12.0);
    assert_near(results.outlook.forecast(365.25).expected, 17.012_7);
    assert_near(results.total.down_hours.total, 4560.0);

    let summary = pumps().summarised(PUMPS, T);
    let lines = Vec::from_iter(summary.sentences());
    assert!(lines[0].starts_with("Trend: Getting worse."), "{lines:?}");
    assert!(lines[1].starts_with("Worst tag: More than bad luck. P-201A had 12 repairs"), "{lines:?}");
    assert!(lines[2].contains("12 tags in service for one more year from 1 January 2025"), "{lines:?}");
}

#[test]
fn a_link_says_whose_rate_it_takes() {
    let project = pumps();
    let rates = [
        ("rate of one average tag", 1.346_822),
        ("rate of all tags together", 12.0 * 1.346_822),
        ("rate of tag p-201a", 4.088_859),
        ("taxa de um tag médio, modo Seal leak", 0.545_811),
    ];
    for (text, expected) in rates {
        let cuts = linked(&project, text).cuts;
        assert_near(cuts.mode, expected);
        assert!(cuts.support()[0] < expected && expected < cuts.support()[1]);
    }
    for unclear in ["rate", "rate of tag P-999", "rate of one average tag, mode Rust"] {
        assert!(quantity::parse(&project, &format!("→ Pumps: {unclear}"), None).is_err(), "{unclear}");
    }
}

#[test]
fn every_rate_reads_back_and_has_an_address_whatever_its_names() {
    let table = "Tag\tMalfunction start\tFailure mode\nP1; [old]\t2020-01-13\tM1\nP2, mode M1\t2021-01-13\tM2: x\nP2\t2022-01-13\tM1";
    let project = watched_for_six_years(table, 3);
    let repairs = repairs_in(&project);
    let offers = repairs.offers(&project, PUMPS, Measure::Frequency);
    assert_eq!(offers.len(), 2 + 2 * 2 + 3);
    for (aspect, t) in offers.into_iter().flat_map(|aspect| Language::ALL.map(|t| (aspect, t))) {
        let link = Quantity::Link(PUMPS, aspect);
        assert_eq!(quantity::parse(&project, &quantity::text(&project, link, t), None), Ok(link));
    }
    for scope in [Scope::ALL, Scope { tag: Some(NameKey::of("P2")), mode: Some(NameKey::of("M1")) }] {
        assert_eq!(Scope::at_address(scope.address(), &repairs), scope);
    }
}

#[test]
fn a_tag_or_a_mode_that_is_removed_breaks_its_link_loudly() {
    let fewer = repairs_in(&with_orders("Tag,Malfunction start,Failure mode\nP-101A,2020-01-13,Bearing")).orders;
    for rate in ["rate of tag P-201A", "rate of all tags together, mode Seal leak"] {
        let project = linking(&pumps(), rate);
        let edit = RepairsEdit::Set(Box::new(Repairs { orders: Arc::clone(&fewer), ..repairs_in(&project) }));
        let applied = project.tried(edit.on(PUMPS)).unwrap();
        assert!(applied.notices.contains(&Notice::from(LinkNotice::LinksBroken(Label::default(), vec!["A".into()]))));
        assert_eq!(value_of_link(&applied.project()), Err(LinkProblem::LinkGone("A".into()).into()));
    }
}

#[test]
fn doubts_travel_with_a_link() {
    let few = watched_for_six_years("Tag,Malfunction start,Failure mode\nP1,2020-01-13,Seal\nP1,2022-01-13,", 2);
    let seal = linked(&few, "rate of tag P1, mode Seal");
    assert_near(seal.cuts.mode, 365.25 / 2192.0);
    assert_eq!(seal.doubts, [Warning::FewRepairs(1).into(), Warning::WithoutMode(1).into()]);
    let warnings = linking(&few, "rate of tag P1").summarised(STUDY, T).cautions(T);
    assert!(warnings.iter().any(|warning| warning.contains("With only 2 repairs")), "{warnings:?}");

    let lucky = linked(&pumps(), "rate of tag P-201B");
    assert!(has_doubt(&lucky, |doubt| matches!(doubt, Warning::KinderThanAverage(_))), "{:?}", lucky.doubts);
    assert!(has_doubt(&linked(&pumps(), "rate of one average tag"), |doubt| matches!(
        doubt,
        Warning::NotAllAverage(..)
    )));

    let unstated = changed(&pumps(), |repairs| repairs.fleet_size = None);
    let cautions = |project: &Project| linking(project, "rate of one average tag").summarised(STUDY, T).warnings.len();
    assert_eq!(cautions(&unstated), cautions(&pumps()) + 1);
}

#[test]
fn a_tag_that_has_left_the_plant_is_out_of_the_fleets_rate_and_warns_of_its_own() {
    let removed = ListedTag { until: date::parse("2024-12-01", None).ok(), ..ListedTag::named("P-201A") };
    let project = changed(&pumps(), |repairs| repairs.tags = Arc::new(vec![removed]));
    let [one, all] = ["rate of one average tag", "rate of all tags together"].map(|rate| linked(&project, rate));
    assert_near(all.cuts.mode, 11.0 * one.cuts.mode);
    assert!(has_doubt(&linked(&project, "rate of tag P-201A"), |doubt| matches!(doubt, Warning::TagRemoved(_))));
}

#[test]
fn only_a_firm_improvement_earns_a_lower_rate() {
    // With β = ½, repair i of n falls at `10·((i − ½)/n)²`.
    let falling =
        |count: u32| one_unit((1..=count).map(move |i| 10.0 * ((f64::from(i) - 0.5) / f64::from(count)).powi(2)));
    assert_near(linked(&falling(6), "rate of tag U").cuts.mode, 0.6);
    assert!(falling(6).summarised(PUMPS, T).findings[0].line().contains("No clear trend"));
    assert!((linked(&falling(40), "rate of tag U").cuts.mode - 2.0).abs() < 0.05);
    assert_eq!(falling(40).summarised(PUMPS, T).findings[0].tone(), Tone::Good);
}

#[test]
fn a_bathtub_is_not_taken_for_an_improvement() {
    let early = (1..=40).map(|i| 8.0 * (f64::from(i) / 40.0).powi(3) + 0.001);
    let project = one_unit(early.chain((1..=15).map(|i| 9.02 + f64::from(i) / 16.0)));
    let value = linked(&project, "rate of tag U");
    assert!(value.cuts.mode >= 14.0 && has_doubt(&value, |doubt| matches!(doubt, Warning::RisenLately { .. })));
    let findings = project.summarised(PUMPS, T).findings;
    assert_eq!([findings[0].tone(), findings[1].tone()], [Tone::Bad, Tone::Doubtful]);
}

#[test]
fn ages_that_are_not_times_give_no_frequency() {
    let project = changed(&one_unit([2.0, 7.0].into_iter()), |repairs| repairs.unit = Unit::Kilometres);
    let value = value_of_link(&linking(&project, "rate of tag U"));
    assert_eq!(value, Err(LinkProblem::LinkUnits("A".into()).into()));
}

#[test]
fn a_total_that_lacks_some_orders_says_so() {
    let table = "Tag,Malfunction start,Cost\nP1,2020-01-13,100\nP1,2021-01-13,\nP2,2022-01-13,50";
    let details = watched_for_six_years(table, 2).summarised(PUMPS, T).details;
    assert!(details.len() == 1 && details[0].starts_with("Cost is missing for 1 of 3 repairs"), "{details:?}");
}

#[test]
fn the_report_draws_any_history_in_both_languages() {
    let none_inside = watched_for_six_years("Tag,Malfunction start\nP1,2010-01-13", 3);
    for project in [pumps(), none_inside, one_unit([10.0].into_iter()), one_unit([9.99; 6].into_iter())] {
        let (cache, study) = (JobCache::default(), project.study(PUMPS).unwrap());
        let outcomes = study.job(&project, &cache).run(&mut |_| ());
        for t in Language::ALL {
            let mut outline = Outline::new(Depth::Working);
            let reporting = Reporting { context: &project, cache: &cache, study: PUMPS, outcomes: &outcomes, t };
            repairs_in(&project).outline(reporting, &mut outline);
            assert!(outline.figures.len() >= 3 && outline.figures.iter().all(|figure| !figure.has_failed));
            let text = format!("{:?} {:?} {:?}", outline.figures, outline.working, study.summary(reporting));
            assert!(!text.contains("NaN") && !text.contains("(inf"), "{text}");
        }
    }
}
