//! Scenarios against a plain table of rows, with seeded edits; and what a bypass or a safety function does to them.

use std::collections::BTreeMap;

use super::{empty, near};
use crate::base::id::{CategoryId, Ids, ItemId};
use crate::engine::fuzzy::Trapezoid;
use crate::engine::lopa::{Tolerability, required_pfd};
use crate::risk::criteria::{Decides, Harm, RiskCriteria};
use crate::risk::edit::RiskEdit;
use crate::risk::quantity::{Aspect, Quantity};
use crate::studies::bowtie::analysis::{AnalysedStudy, ConsequenceRisk, analyse_study};
use crate::studies::bowtie::model::{Bowtie, ConditionKind, Health, Role, Side};
use crate::tests::*;

const BARRIER_PFDS: [f64; 5] = [0.1, 0.2, 0.3, 0.05, 0.01];
/// Under the illustrative criteria, severity 4 is tolerated at 1e-4 a year, and severity 2 at 1e-2.
const PEOPLE_LIMIT: f64 = 1e-4;
const ENVIRONMENT_LIMIT: f64 = 1e-2;

fn given(value: f64) -> Option<Quantity> {
    Some(Quantity::Given(Trapezoid::new([value; 4]).unwrap()))
}

fn category(index: usize) -> CategoryId {
    RiskCriteria::default().categories[index].id
}

/// A scenario as a LOPA sheet has it.
struct Row {
    id: ItemId,
    consequence: ItemId,
    frequency: f64,
    /// Whether each barrier that it lists earns credit.
    barriers: BTreeMap<usize, bool>,
    ignition: f64,
    occupancy: f64,
}

impl Row {
    fn for_environment(&self, pfds: &[f64]) -> f64 {
        let credited = self.barriers.iter().filter(|(_, is_credited)| **is_credited);
        self.frequency * self.ignition * credited.map(|(&barrier, _)| pfds[barrier]).product::<f64>()
    }

    fn for_people(&self, pfds: &[f64]) -> f64 {
        self.for_environment(pfds) * self.occupancy
    }
}

/// A register, and the same rows kept apart from the model.
struct Unit {
    project: Project,
    barriers: Vec<ItemId>,
    rows: Vec<Row>,
}

impl Unit {
    /// Two top events, in each of which some of three causes lead to some of three consequences.
    fn random(rng: &mut fastrand::Rng) -> Self {
        let (mut barriers, mut rows) = (Vec::new(), Vec::new());
        let mut ids = Ids(100);
        let project = empty().changed(|bowtie| {
            for pfd in BARRIER_PFDS {
                let barrier = bowtie.create(ids.take(), Role::Barrier);
                barrier.quantity = given(pfd);
                barriers.push(barrier.id);
            }
            let second = bowtie.add_top_event(ids.take(), Label::default()).id;
            for top_event in [bowtie.top_events[0].id, second] {
                add_rows(bowtie, top_event, &mut rows, &mut ids, rng);
            }
        });
        let mut unit = Self { project, barriers, rows };
        for _ in 0..40 {
            unit.edit_a_row(rng);
        }
        unit
    }

    fn edit_a_row(&mut self, rng: &mut fastrand::Rng) {
        let row = rng.choice(self.rows.iter_mut()).unwrap();
        let barrier = rng.usize(..BARRIER_PFDS.len());
        let (layer, mut ids) = (self.barriers[barrier], Ids(self.project.last_id));
        let probability = rng.choice([0.1, 0.5]).unwrap();
        self.project = self.project.changed(|bowtie| match rng.u8(..7) {
            0..3 => {
                bowtie.put_on_scenario(row.id, layer, rng.choice(Side::BOTH).unwrap()).unwrap();
                row.barriers.entry(barrier).or_insert(true);
            }
            3 => {
                bowtie.take_off_scenario(row.id, layer).unwrap();
                row.barriers.remove(&barrier);
            }
            4 if row.barriers.get(&barrier) == Some(&true) => {
                bowtie.scenario_mut(row.id).unwrap().uncredited.push(layer);
                row.barriers.insert(barrier, false);
            }
            5 => {
                bowtie.set_condition(row.id, ConditionKind::Ignition, given(probability), &mut ids).unwrap();
                row.ignition = probability;
            }
            _ => {
                bowtie.set_condition(row.id, ConditionKind::Occupancy, given(probability), &mut ids).unwrap();
                row.occupancy = probability;
            }
        });
    }

    /// The frequencies of harm to people and to the environment, from all the rows of a consequence.
    fn sums(&self, consequence: ItemId, pfds: &[f64]) -> [f64; 2] {
        let rows = self.rows.iter().filter(|row| row.consequence == consequence);
        [rows.clone().map(|row| row.for_people(pfds)).sum(), rows.map(|row| row.for_environment(pfds)).sum()]
    }
}

pub fn random_register(rng: &mut fastrand::Rng) -> Project {
    Unit::random(rng).project
}

fn add_rows(bowtie: &mut Bowtie, top_event: ItemId, rows: &mut Vec<Row>, ids: &mut Ids, rng: &mut fastrand::Rng) {
    let threats = [0.1, 0.03, 0.007].map(|frequency| {
        let threat = bowtie.add_path(ids.take(), Side::Threat, top_event);
        threat.quantity = given(frequency);
        (threat.id, frequency)
    });
    for _ in 0..3 {
        let path = bowtie.add_path(ids.take(), Side::Consequence, top_event);
        path.facts.harms =
            [(0, "4"), (1, "2")].map(|(index, code)| Harm { category: category(index), severity: code.into() }).into();
        let (consequence, left_out) = (path.id, rng.usize(..4));
        for (_, &(threat, frequency)) in threats.iter().enumerate().filter(|&(index, _)| index != left_out) {
            let id = bowtie.add_scenario(ids.take(), threat, consequence).unwrap().id;
            rows.push(Row { id, consequence, frequency, barriers: BTreeMap::new(), ignition: 1.0, occupancy: 1.0 });
        }
    }
}

fn analysed(project: &Project) -> AnalysedStudy {
    analyse_study(project, &JobCache::default(), STUDY).unwrap()
}

fn assert_judged(risk: &ConsequenceRisk, [people, environment]: [f64; 2]) {
    assert!(near(risk.categories[0].frequency.unwrap(), people));
    assert!(near(risk.categories[1].frequency.unwrap(), environment));
    let reduction = (people / PEOPLE_LIMIT).max(environment / ENVIRONMENT_LIMIT);
    assert!(near(risk.required_reduction.unwrap(), reduction));
    assert_eq!(risk.verdict, if reduction <= 1.0 + 1e-9 { Tolerability::Met } else { Tolerability::NotMet });
}

#[test]
fn an_edit_to_one_scenario_changes_no_other_and_only_listed_scenarios_count() {
    let mut rng = fastrand::Rng::with_seed(17);
    for _ in 0..25 {
        let unit = Unit::random(&mut rng);
        let whole = analysed(&unit.project);
        assert_eq!(whole.scenario_risks().len(), unit.rows.len());
        for ((analysed, risk), row) in whole.scenario_risks().iter().zip(&unit.rows) {
            assert_eq!(analysed.scenario(analysed.routes_of(risk)[0]).id, row.id);
            assert_judged(risk, [row.for_people(&BARRIER_PFDS), row.for_environment(&BARRIER_PFDS)]);
        }
        for (analysed, risk) in whole.consequence_risks() {
            assert_judged(&risk, unit.sums(analysed.element(risk.consequence).id, &BARRIER_PFDS));
        }
    }
}

#[test]
fn where_each_scenario_decides_a_consequence_has_the_verdict_of_its_worst() {
    let unit = Unit::random(&mut fastrand::Rng::with_seed(3));
    let criteria = RiskCriteria { decides: Decides::EachScenario, ..RiskCriteria::default() };
    for (analysed, risk) in analysed(&unit.project.edited(RiskEdit::SetCriteria(criteria))).consequence_risks() {
        let rows = unit.rows.iter().filter(|row| row.consequence == analysed.element(risk.consequence).id);
        let worst = rows.map(|row| row.for_people(&BARRIER_PFDS)).fold(0.0, f64::max);
        assert!(near(risk.required_reduction.unwrap(), worst / PEOPLE_LIMIT));
    }
}

#[test]
fn a_bypass_is_foreseen_as_it_turns_out() {
    let unit = Unit::random(&mut fastrand::Rng::with_seed(4));
    let mut count = 0;
    for (index, &barrier) in unit.barriers.iter().enumerate() {
        let mut pfds = BARRIER_PFDS;
        pfds[index] = 1.0;
        let bypassed = unit.project.changed(|bowtie| bowtie.get_mut(barrier).unwrap().facts.health = Health::Bypassed);
        let (now, then) = (analysed(&unit.project), analysed(&bypassed));
        for (top_event, turned) in now.reliance_on(barrier).if_bypassed() {
            assert_judged(&turned.after, unit.sums(top_event.element(turned.after.consequence).id, &pfds));
            assert!(then.top_events[top_event.position].consequence_risks().contains(&turned.after));
            count += 1;
        }
    }
    assert!(count > 10);
}

/// Frequent causes, lenient limits and shared equipment, so that many verdicts hang on disputed credit.
fn with_disputes(project: &Project, rng: &mut fastrand::Rng) -> Project {
    let decides = rng.choice([Decides::Sum, Decides::EachScenario]).unwrap();
    project.edited(RiskEdit::SetCriteria(RiskCriteria { decides, ..RiskCriteria::default() })).changed(|bowtie| {
        for element in &mut bowtie.elements {
            match element.role {
                Role::Threat => element.quantity = given(rng.choice([0.05, 0.3, 0.8]).unwrap()),
                Role::Consequence => element.facts.tolerable = rng.choice([0.01, 0.1, 0.5]),
                Role::Barrier if rng.bool() => element.facts.equipment = "LT-1".into(),
                _ => {}
            }
        }
    })
}

#[test]
fn a_bypass_foresees_every_verdict_that_it_turns() {
    let mut rng = fastrand::Rng::with_seed(6);
    let mut newly_disputed = 0;
    for _ in 0..40 {
        let unit = Unit::random(&mut rng);
        let project = with_disputes(&unit.project, &mut rng);
        let now = analysed(&project);
        for &barrier in &unit.barriers {
            let foreseen = now.reliance_on(barrier).if_bypassed();
            let bypassed = project.changed(|bowtie| bowtie.get_mut(barrier).unwrap().facts.health = Health::Bypassed);
            let then = analysed(&bypassed);
            for ((top_event, before), (_, after)) in now.risks_that_decide().into_iter().zip(then.risks_that_decide()) {
                let listed =
                    foreseen.iter().find(|(its, turned)| its.position == top_event.position && turned.before == before);
                match listed {
                    Some((_, turned)) => assert_eq!(turned.after, after),
                    None => assert!(after.verdict <= before.verdict),
                }
                if (before.verdict, after.verdict) == (Tolerability::Met, Tolerability::Disputed) {
                    newly_disputed += 1;
                }
            }
        }
    }
    assert!(newly_disputed > 5, "{newly_disputed}");
}

#[test]
fn a_sum_splits_into_what_passes_a_safety_function_and_the_rest() {
    let unit = Unit::random(&mut fastrand::Rng::with_seed(5));
    let function = StudyId(99);
    let link = Some(Quantity::Link(function, Aspect::AnyStep));
    let linked = unit.project.changed(|bowtie| bowtie.get_mut(unit.barriers[0]).unwrap().quantity = link);
    let mut count = 0;
    for analysed in &analysed(&linked).top_events {
        for split in analysed.splits_at(function) {
            for pfd in [0.003, 0.4] {
                let mut pfds = BARRIER_PFDS;
                pfds[0] = pfd;
                let [people, environment] = unit.sums(analysed.element(split.risk.consequence).id, &pfds);
                let expected = if split.tolerance.category == Some(category(0)) { people } else { environment };
                assert!(near(split.through.unwrap() * pfd + split.beside.unwrap(), expected));
                count += 1;
            }
        }
    }
    assert!(count > 4);
}

#[test]
fn a_safety_function_must_leave_room_for_what_it_cannot_stop() {
    assert!(near(required_pfd(1e-3, 2e-6, 1e-5).unwrap(), 8e-3));
    assert_eq!(required_pfd(1e-6, 2e-6, 1e-5), Some(1.0));
    assert_eq!(required_pfd(1e-3, 2e-5, 1e-5), None);
    assert_eq!(required_pfd(1e-3, 0.1 * 0.1 * 1e-3, 1e-5), None);
}

#[test]
fn a_severity_that_the_criteria_lack_is_never_met_unless_a_limit_is_typed() {
    let unit = Unit::random(&mut fastrand::Rng::with_seed(6));
    let consequence = unit.rows[0].consequence;
    let unknown = unit.project.changed(|bowtie| {
        let harms = &mut bowtie.get_mut(consequence).unwrap().facts.harms;
        (harms[0].severity, harms[1].severity) = ("7".into(), "1".into());
        for threat in bowtie.elements.iter_mut().filter(|element| element.role == Role::Threat) {
            threat.quantity = given(1e-9);
        }
    });
    let whole = analysed(&unknown);
    assert_eq!(whole.consequence_risks()[0].1.verdict, Tolerability::Incomplete);
    let warnings = Vec::from_iter(whole.warnings.iter().map(|warning| Language::English.problem(warning)));
    assert!(warnings.iter().any(|text| text.contains("severity “7” for People, which the criteria lack")));

    let typed = unknown.changed(|bowtie| bowtie.get_mut(consequence).unwrap().facts.tolerable = Some(1e-6));
    let risk = analysed(&typed).consequence_risks().remove(0).1;
    assert_eq!((risk.verdict, risk.governing()), (Tolerability::Met, None));
}
