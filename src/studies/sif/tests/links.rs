//! A function as a register's barrier, and with rates from other studies.

use super::*;
use crate::base::id::ItemId;
use crate::engine::fuzzy::tests::shape;
use crate::engine::sif::LongestInterval;
use crate::kit::job::AnyOutcome;
use crate::risk::judged::JudgedRisk;
use crate::risk::quantity::{Aspect, Measure, Quantity};
use crate::studies::actions::ActionList;
use crate::studies::asking::{AnswersIn, ask_experts};
use crate::studies::bowtie::edit::BowtieEdit;
use crate::studies::bowtie::lists::BowtieList;
use crate::studies::bowtie::model::{Bowtie, Role, Side};
use crate::studies::kind::{Reporting, StudyKind};
use crate::studies::life::lists::LifeList;
use crate::studies::links::{Links, text as quantity};
use crate::studies::sif::target::Target;
use crate::studies::tree::model::Tree;
use crate::studies::tree::tests::criteria::spill;
use crate::studies::tree::tests::tree;

const TOP_EVENT: ItemId = ItemId(600);
const FIRE: ItemId = ItemId(601);
const GUARDED: ItemId = ItemId(602);
const UNGUARDED: ItemId = ItemId(603);
const SCENARIO: ItemId = ItemId(604);
const TRIP: ItemId = ItemId(606);

fn given(value: f64) -> Option<Quantity> {
    Some(Quantity::Given(shape(&[value])))
}

fn link_barrier(bowtie: &mut Bowtie, id: ItemId) {
    bowtie.create(id, Role::Barrier).quantity = Some(Quantity::Link(FUNCTION, Aspect::Pfd));
    bowtie.put_on_scenario(SCENARIO, id, Side::Threat).unwrap();
}

fn with_bowtie(project: &Project, change: impl FnOnce(&mut Bowtie)) -> Project {
    let mut bowtie = Bowtie::clone(Bowtie::of(project, STUDY).unwrap());
    change(&mut bowtie);
    project.edited(BowtieEdit::Set(Box::new(bowtie)).on(STUDY))
}

/// A fire with two causes: one of 0.1 a year that calls on the function, and one of `beside` that does not.
fn register(rows: &str, beside: Option<f64>, tolerable: f64) -> Project {
    let project = new_study(&Project::default(), Study::new(STUDY, Kind::Bowtie, Label::default()), EN).unwrap();
    with_bowtie(&with_function(&project, rows), |bowtie| {
        bowtie.top_events.clear();
        bowtie.add_top_event(TOP_EVENT, Label::new(EN, "Overfill"));
        let fire = bowtie.add_path(FIRE, Side::Consequence, TOP_EVENT);
        fire.label = Label::new(EN, "Fire");
        fire.facts.tolerable = Some(tolerable);
        bowtie.add_path(GUARDED, Side::Threat, TOP_EVENT).quantity = given(0.1);
        bowtie.add_path(UNGUARDED, Side::Threat, TOP_EVENT).quantity = beside.and_then(given);
        bowtie.add_scenario(SCENARIO, GUARDED, FIRE).unwrap();
        bowtie.add_scenario(ItemId(605), UNGUARDED, FIRE).unwrap();
        link_barrier(bowtie, TRIP);
    })
}

fn verdict_of_fire(project: &Project) -> Tolerability {
    fire(project).verdict
}

fn fire(project: &Project) -> JudgedRisk {
    let reporting = Reporting {
        context: project,
        cache: &JobCache::default(),
        study: STUDY,
        outcomes: &AnyOutcome::Several(Vec::new()),
        t: EN,
    };
    let risks = project.study(STUDY).unwrap().content.get().assessing().unwrap().risks(reporting);
    risks.into_iter().find(|risk| risk.is_sum).unwrap()
}

fn warnings_of(project: &Project, study: StudyId) -> Vec<String> {
    project.summarised(study, EN).cautions(EN)
}

#[test]
fn the_register_sets_the_target_and_agrees_with_the_verdict() {
    // (1e-3 − 5e-4)/0.1 = 0.005, which the function's 0.004836 meets, and (1e-3 − 5.2e-4)/0.1 = 0.0048.
    for (beside, target, expected) in [(5e-4, 0.005, Tolerability::Met), (5.2e-4, 0.0048, Tolerability::NotMet)] {
        let project = register(&overfill_rows(), Some(beside), 1e-3);
        let Some(Target::Register(pfd)) = assessed(&project).asked.target else { panic!() };
        assert!((pfd / target - 1.0).abs() < 1e-12, "{pfd}");
        assert_eq!([verdict(&project), verdict_of_fire(&project)], [expected; 2]);
    }
}

#[test]
fn the_stricter_of_a_typed_target_and_the_registers_governs() {
    let project = register(&overfill_rows(), Some(5e-4), 1e-3);
    let target = |typed: f64| assessed(&with_target(&project, Some(typed), Some(1))).asked.target;
    assert!(matches!(target(0.01), Some(Target::Register(_))));
    assert_eq!(target(0.002), Some(Target::TypedPfd(0.002)));
}

#[test]
fn a_demand_that_is_out_of_reach_or_unknown_is_never_met() {
    let hopeless = with_target(&register(&overfill_rows(), Some(2e-3), 1e-3), None, Some(1));
    assert_eq!(verdict(&hopeless), Tolerability::NotMet);
    assert_says(&cards(&hopeless), "No PFD is enough for Fire");
    assert_eq!(assessed(&hopeless).verified().unwrap().longest_together(), Some(LongestInterval::Unreachable));

    let unknown = with_target(&register(&overfill_rows(), None, 1e-3), None, Some(1));
    assert_eq!(verdict(&unknown), Tolerability::Incomplete);
    assert_eq!(assessed(&unknown).verified().unwrap().longest_together(), None);
}

#[test]
fn an_unfinished_function_has_its_target_and_earns_no_credit() {
    let project = register("Sensor,1oo2,1e-7,,,,8760,,,", Some(5e-4), 1e-3);
    assert!(assessed(&project).asked.target.is_some());
    assert_ne!(verdict_of_fire(&project), Tolerability::Met);
}

#[test]
fn a_barrier_gets_no_more_credit_than_fault_tolerance_allows() {
    // The PFD of 1.34e-4 is in SIL 3, and single channels may claim no less than 1e-3.
    let enough = register(GOOD_BUT_SINGLE, Some(1e-6), 2e-4);
    assert_eq!([verdict(&enough), verdict_of_fire(&enough)], [Tolerability::Met; 2]);
    let needs_sil_3 = register(GOOD_BUT_SINGLE, Some(1e-6), 5e-5);
    assert_eq!([verdict(&needs_sil_3), verdict_of_fire(&needs_sil_3)], [Tolerability::NotMet; 2]);
    // (0.1 × 1e-3 + 1e-6)/5e-5
    assert!((fire(&needs_sil_3).required_reduction().unwrap() - 2.02).abs() < 1e-9);
    assert_says(&warnings_of(&needs_sil_3, STUDY), "Safety function “Trip”. Its fault tolerance allows only SIL 2");
}

#[test]
fn a_met_that_rests_on_an_unproven_function_is_disputed_in_both_studies() {
    let no_final_element = register(GOOD_BUT_SINGLE.rsplit_once('\n').unwrap().0, Some(1e-6), 0.01);
    assert_eq!([verdict(&no_final_element), verdict_of_fire(&no_final_element)], [Tolerability::Disputed; 2]);
    assert_says(&warnings_of(&no_final_element, STUDY), "These roles have no subsystem: “Final element”");

    let invalid = register(&GOOD_BUT_SINGLE.replacen("1e-8", "1.2e-5", 1), Some(1e-6), 0.01);
    assert_eq!([verdict(&invalid), verdict_of_fire(&invalid)], [Tolerability::Disputed; 2]);
    assert_says(&warnings_of(&invalid, STUDY), "The simplified equations do not hold for “Sensor”");
}

#[test]
fn a_target_from_illustrative_limits_says_so() {
    let project = new_study(&Project::default(), Study::new(STUDY, Kind::Bowtie, Label::default()), EN).unwrap();
    let table = "Cause,Frequency,Consequence,Severity people,IPL 1,PFD 1\nLeak,0.1,Fire,3,Trip,→ Trip: PFD";
    let project = with_table(with_function(&project, &overfill_rows()), BowtieList::Register(STUDY), table).unwrap();
    assert_says(&warnings_of(&project, FUNCTION), "The verdicts for People rest on illustrative limits");
    assert_eq!(warnings_of(&register(&overfill_rows(), Some(5e-4), 1e-3), FUNCTION), [""; 0]);
}

#[test]
fn a_target_names_the_open_actions_that_it_counts_on() {
    let summary = example("unit-register").summarised(StudyId(2), EN);
    assert_says(&Vec::from_iter(summary.sentences()), "The target counts on A1 being done.");
}

#[test]
fn neither_study_stays_met_without_the_other() {
    let project = register(&overfill_rows(), Some(5e-4), 1e-3);
    assert_ne!(verdict_of_fire(&project.edited(StudyEdit::Remove(FUNCTION))), Tolerability::Met);
    let unlinked = with_bowtie(&project, |bowtie| bowtie.get_mut(TRIP).unwrap().quantity = given(0.001));
    for project in [unlinked, project.edited(StudyEdit::Remove(STUDY))] {
        assert_says(&cards(&project), "PFDavg: No target.");
    }
}

#[test]
fn one_function_is_not_credited_twice_on_a_route() {
    let twice = with_bowtie(&register(&overfill_rows(), Some(1e-6), 1e-5), |bowtie| link_barrier(bowtie, ItemId(607)));
    assert_eq!([verdict(&twice), verdict_of_fire(&twice)], [Tolerability::NotMet, Tolerability::Disputed]);
    assert_says(&warnings_of(&twice, STUDY), "both rest on Level transmitters");
}

#[test]
fn a_function_that_shares_equipment_with_its_cause_is_disputed_in_both_studies() {
    let shared = with_bowtie(&register(&overfill_rows(), Some(5e-4), 1e-3), |bowtie| {
        for id in [GUARDED, TRIP] {
            bowtie.get_mut(id).unwrap().facts.equipment = "LT-101".to_owned();
        }
    });
    assert_eq!([verdict(&shared), verdict_of_fire(&shared)], [Tolerability::Disputed; 2]);
}

#[test]
fn a_tree_takes_the_pfd_with_its_warnings() {
    let project = with_function(&tree("G,or,A B", "A,0.5,\nB,0.1,"), GOOD_BUT_SINGLE);
    let link = |tree: &mut Tree, _: &mut _| *tree.quantities_mut().remove(0) = Quantity::Link(FUNCTION, Aspect::Pfd);
    let project = project.with_tree(link).unwrap();
    assert_says(&warnings_of(&project, STUDY), "Its fault tolerance allows only SIL 2");
}

#[test]
fn a_tree_disputes_a_met_that_rests_on_an_unproven_function() {
    let no_final_element = GOOD_BUT_SINGLE.rsplit_once('\n').unwrap().0;
    let cases = [
        (GOOD_BUT_SINGLE, "1e-3", Tolerability::Met),
        (no_final_element, "1e-3", Tolerability::Disputed),
        (no_final_element, "1e-9", Tolerability::NotMet),
    ];
    for (rows, limit, verdict) in cases {
        let link = |tree: &mut Tree, _: &mut _| {
            let bund = tree.quantities_mut().into_iter().find(|quantity| Some(**quantity) == given(0.01));
            *bund.unwrap() = Quantity::Link(FUNCTION, Aspect::Pfd);
        };
        let project = with_function(&spill(&format!(",,{limit}")), rows).with_tree(link).unwrap();
        assert_eq!(project.solved(STUDY).verdict(0).usual, verdict);
        let is_said = project.summarised(STUDY, EN).sentences().any(|text| text.contains("PFD is not proven"));
        assert_eq!(is_said, rows == no_final_element);
    }
}

#[test]
fn an_action_can_be_about_a_function() {
    let list = ActionList::default();
    let project = with_table(function(GOOD_BUT_SINGLE), list, "Action,About\nAdd a valve,Trip").unwrap();
    assert_eq!(project.shown(list), ["A1|Add a valve|||Open|Trip (SIF)|||"]);
    assert_eq!(restore(None, write(&project).as_bytes()).unwrap(), project);
    assert!(project.edited(StudyEdit::Remove(FUNCTION)).shown(list)[0].contains("|Trip (SIF) (deleted)|"));
}

#[test]
fn a_linked_rate_comes_in_failures_a_year() {
    let life = new_study(&Project::default(), Study::new(STUDY, Kind::Life, Label::new(EN, "Valves")), EN).unwrap();
    let records = "time (years),status\n100,F\n150,F\n200,F\n260,F\n300,F\n420,F";
    let life = with_table(life, LifeList::Records(STUDY), records).unwrap();
    let project = with_function(&life, "Valve,1oo1,→ Valves: rate,0,,,8760,0,1,");
    let per_year = Links::new(&project, &JobCache::default(), FUNCTION)
        .value(Quantity::Link(STUDY, Aspect::Rate), Measure::Frequency, "")
        .unwrap()
        .cuts;
    let pfd = assessed(&project).achieved.unwrap().pfd;
    for (got, rate) in [(pfd.mode, per_year.mode), (pfd.hull()[1], per_year.hull()[1])] {
        assert!((got / (rate / 8766.0 * 4380.0) - 1.0).abs() < 1e-12, "{got}");
    }
    assert_eq!(assessed(&project.edited(StudyEdit::Remove(STUDY))).missing().len(), 1);
}

/// The register of `register`, with a record of tests on the barrier that is linked to the function.
fn with_record(project: &Project, record: &str) -> Project {
    let quantity = quantity::parse(project, &format!("→ Trip: PFD + record: {record}"), Some('.')).unwrap();
    with_bowtie(project, |bowtie| bowtie.get_mut(TRIP).unwrap().quantity = Some(quantity))
}

#[test]
fn a_record_leaves_the_function_its_target_and_its_limit_of_fault_tolerance() {
    let linked = register(GOOD_BUT_SINGLE, Some(1e-6), 5e-5);
    let project = with_record(&linked, "0 in 100000 demands (error factor 10)");
    assert_eq!(assessed(&project).asked.target, assessed(&linked).asked.target);
    assert_eq!(verdict_of_fire(&project), Tolerability::NotMet);
    // (0.1 × 1e-3 + 1e-6)/5e-5, as without the record.
    assert!((fire(&project).required_reduction().unwrap() - 2.02).abs() < 1e-9);
    assert_says(&warnings_of(&project, STUDY), "fault tolerance allows no PFD below 0.00100");
}

#[test]
fn a_typed_rate_keeps_its_unit_under_a_record_in_years() {
    let with_rate = |rate: &str| {
        with_table(
            function("Sensor,1oo1,1e-6,0,,,8760,0,1,"),
            SUBSYSTEMS,
            &format!("subsystem,lambda_du\nSensor,{rate}"),
        )
    };
    // 11415.525 FIT is 0.1 a year. By quadrature, 2 failures in 35 years make that 0.065866.
    let project = with_rate("11415.525 FIT + record: 2 in 35 years (error factor 10)").unwrap();
    assert!((assessed(&project).achieved.unwrap().pfd.mode / (0.065866 / 2.0) - 1.0).abs() < 1e-3);
    assert!(EN.problem(&with_rate("record: 1 in 9 demands").unwrap_err()[0]).contains("the record counts demands"));
}

#[test]
fn the_source_of_its_rates_is_imported_and_listed() {
    let table = "subsystem,Data source\nSensor,Certificate 12";
    let project = with_table(function("Sensor,1oo1,1e-6,0,,,8760,0,1,"), SUBSYSTEMS, table).unwrap();
    let inputs = crate::studies::inputs::all_inputs(&project, &|_| true);
    assert_eq!(Vec::from_iter(inputs.iter().map(|input| &*input.source)), ["Certificate 12"; 2]);
    assert!(project.shown(SUBSYSTEMS)[0].contains("Certificate 12"));
}

#[test]
fn the_experts_are_asked_for_a_missing_rate() {
    let project = function("Sensor,1oo1,,0,,,8760,0,1,");
    let missing = project.study(FUNCTION).unwrap().missing_inputs();
    let asked = ask_experts(&(Arc::new(project) as _), &missing, AnswersIn::Words).unwrap();
    let project = with_table(asked.applied.project(), JudgementList::Answers(asked.study.main()), "id,X\nλDU 1,F2");
    // F2 is 0.01 a year, and a yearly test leaves half of that.
    assert!((assessed(&project.unwrap()).achieved.unwrap().pfd.mode / 0.005 - 1.0).abs() < 1e-9);
}
