//! The illustrative example of a tank's overfill, as a fault tree and an event tree.

use std::sync::Arc;

use super::asking::HOW_LIKELY;
use super::edit::TreeEdit;
use super::lists::{TreeList, TreePart};
use super::model::Tree;
use super::tabs;
use crate::base::id::StudyId;
use crate::base::label::{Label, Language, Words};
use crate::base::page::Tab;
use crate::base::problem::{Problems, Reason};
use crate::engine::judgement::Method;
use crate::judgement;
use crate::judgement::lists::JudgementList;
use crate::studies::edit::{ContentEdit, StudyEdit};
use crate::studies::examples::{Example, LessonStep};
use crate::studies::start::with_judgements;
use crate::studies::{Context, Kind, Study};

macro_rules! data {
    ($name:literal) => {
        include_str!(concat!("../../../assets/data/overfill/", $name, ".csv"))
    };
}

/// Adds a panel that says how likely some events are.
pub fn with_panel(
    context: &dyn Context,
    id: StudyId,
    name: Words,
    answers: &str,
) -> Result<Arc<dyn Context>, Problems> {
    let panel = Study::new(id, Kind::Panel, Label::from_fn(name));
    with_judgements(context, panel, &[HOW_LIKELY], Method::default())?
        .with_table(JudgementList::Answers(id.main()), answers)
}

const fn step(text: Words, study: StudyId, tab: Tab) -> LessonStep {
    LessonStep {
        text,
        study,
        tab,
        item: None,
        points_at: "main",
        task: crate::studies::examples::Task::Shows("main"),
        outcome: Language::next,
    }
}

const TREE: StudyId = StudyId(1);
const PANEL: StudyId = StudyId(2);

pub const OVERFILL: Example = Example {
    id: "tank-overfill",
    title: Language::tank_tree_title,
    question: Language::tank_tree_question,
    source: Language::overfill_source,
    situation: Language::next,
    lesson: &[
        step(Language::lesson_repeated, TREE, tabs::FAULT_TREE),
        step(Language::lesson_by_gate, TREE, tabs::GATES),
        step(Language::lesson_cut_sets, TREE, tabs::CUT_SETS),
        step(Language::lesson_event_tree, TREE, tabs::EVENT_TREE),
        step(Language::lesson_words, PANEL, judgement::tabs::ANSWERS),
        step(Language::lesson_words_moved, TREE, tabs::RESULTS),
    ],
    last_fixed_id: PANEL.0,
    build: overfill,
    compare: None,
};

fn overfill(blank: Arc<dyn Context>, _: Language) -> Result<Arc<dyn Context>, Problems> {
    let study = Study::new(TREE, Kind::Tree, Label::from_fn(Language::overfill_study));
    let context = blank.edited(StudyEdit::Add(Box::new(study)))?;
    let context = with_panel(&*context, PANEL, Language::experts_words, data!("answers"))?
        .with_table(TreeList(TREE, TreePart::Gates), data!("gates"))?
        .with_table(TreeList(TREE, TreePart::Events), data!("events"))?
        .with_table(TreeList(TREE, TreePart::Outcomes), data!("outcomes"))?;
    let tree = with_event_tree(&*context).ok_or(Reason::BrokenReference)?;
    context.edited(TreeEdit::Set(Box::new(tree)).on(TREE))
}

/// The example's tree with its event tree added, since no table holds those. Its ends take the outcomes in order.
fn with_event_tree(context: &dyn Context) -> Option<Tree> {
    let from_tables = Tree::of(context, TREE)?;
    let mut ids = context.ids();
    let mut tree = Tree::clone(from_tables);
    let id_of = |code: &str| from_tables.nodes.iter().find(|node| node.code == code).map(|node| node.id);
    let id = tree.add_event_tree(&mut ids, id_of("G1")).id;
    // Each safety function's name, the code of its failure, and the branch that it forks.
    let functions: [(Words, &str, usize); 3] =
        [(Language::flow_is_stopped, "G4", 0), (Language::no_ignition, "IG", 2), (Language::bund_holds, "DR", 3)];
    for (name, failure, branch) in functions {
        let column = tree.add_function(&mut ids, id, branch, id_of(failure))?;
        tree.event_tree_mut(id)?.functions[column].label = Label::from_fn(name);
    }
    let event_tree = tree.event_tree_mut(id)?;
    let ends = Vec::from_iter(event_tree.ends());
    for (end, outcome) in ends.into_iter().zip(&from_tables.outcomes) {
        event_tree.branches[end].outcome = Some(outcome.id);
    }
    Some(tree)
}
