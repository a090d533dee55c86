//! What an edit does to a tree besides its target, and how it says so.

use super::{EVENTS, GATES, tree};
use crate::base::id::{Ids, ItemId};
use crate::base::label::Language;
use crate::engine::lopa::Tolerability;
use crate::kit::document::{Applied, Document, Edit};
use crate::kit::table::sheet::Area;
use crate::project::Project;
use crate::studies::edit::ContentEdit;
use crate::studies::tree::edit::TreeEdit;
use crate::studies::tree::lists::TreeList;
use crate::studies::tree::model::{Logic, Tree};
use crate::studies::tree::problem::TreeProblem;
use crate::tests::{STUDY, example, with_table};

const T: Language = Language::English;

fn changed(project: &Project, change: impl FnOnce(&mut Tree, &mut Ids)) -> Applied {
    let mut tree = Tree::clone(Tree::of(project, STUDY).unwrap());
    change(&mut tree, &mut project.ids());
    project.apply(TreeEdit::Set(Box::new(tree)).on(STUDY)).unwrap()
}

fn said(applied: &Applied) -> String {
    Vec::from_iter(applied.notices.iter().map(|notice| T.notice(notice))).join(" ")
}

fn id(tree: &Tree, code: &str) -> ItemId {
    tree.nodes.iter().find(|node| node.code == code).unwrap().id
}

/// Types on one of the ends of the first event tree.
fn typed_on_end(project: &Project, place: usize, text: &str) -> Applied {
    changed(project, |tree, ids| {
        let (event_tree, end) = (tree.event_trees[0].id, tree.event_trees[0].ends().nth(place).unwrap());
        tree.name_end(ids, event_tree, end, text, T).unwrap();
    })
}

#[test]
fn a_renamed_outcome_keeps_its_limit_and_its_verdict() {
    let renamed = typed_on_end(&example("tank-overfill"), 3, "Large fire");
    let outcomes = Tree::of(&renamed.project(), STUDY).unwrap().outcomes.clone();
    assert_eq!((outcomes.len(), outcomes[3].label.get(T), said(&renamed)), (4, "Large fire", String::new()));
    assert_eq!(renamed.project().solved(STUDY).verdict(3).usual, Tolerability::Depends);
}

#[test]
fn an_outcome_that_loses_its_last_end_is_named() {
    let merged = typed_on_end(&example("tank-overfill"), 3, "O3");
    assert!(said(&merged).starts_with("No end leads to O4 now"));
    assert_eq!(merged.project().compiled(STUDY).warnings[0].reason, TreeProblem::Unreached(vec!["O4".into()]).into());
    assert!(
        said(&typed_on_end(&merged.project(), 3, "Spill")).starts_with("Renamed on every end that leads to it: O3.")
    );
}

#[test]
fn a_whole_name_wins_and_a_tie_picks_nothing() {
    let project = with_table(tree("T,OR,G C\nG,AND,A B", "A,"), GATES, "code,label\nG,A and valve").unwrap();
    let project = with_table(project, EVENTS, "code,label\nA,Pump\nB,Valve\nC,Pump").unwrap();
    let tree = Tree::of(&project, STUDY).unwrap();
    assert_eq!(tree.find("valve"), [id(tree, "B"), id(tree, "G")]);
    let named = ["Valve", "A", "and val", "Pump", "val", "Fan"].map(|text| tree.node_named(text));
    assert_eq!(named, [Some(id(tree, "B")), Some(id(tree, "A")), Some(id(tree, "G")), None, None, None]);
}

#[test]
fn what_loses_a_deleted_thing_is_named() {
    let project = example("tank-overfill");
    let without = |code: &str| said(&changed(&project, |tree, _| tree.remove(id(tree, code))));
    assert!(without("XV").starts_with("Removed XV. Gates that lost an input: G"));
    assert_eq!(without("IG"), "Removed IG. Safety functions that lost the event by which they fail: ET1 F2.");
    assert!(without("G1").ends_with("Event trees that lost their start: ET1."));
    let no_fire = changed(&project, |tree, _| {
        tree.outcomes.pop();
        tree.forget_missing();
    });
    assert_eq!(said(&no_fire), "Removed O4. Ends of ET1 lost their outcome.");
    let as_gate = changed(&project, |tree, _| tree.set_logic(id(tree, "IG"), Logic::Or).unwrap());
    assert!(said(&as_gate).ends_with("its number is gone: IG."));
}

#[test]
fn a_cell_that_changes_other_rows_names_them() {
    let typed = |project: &Project, list: TreeList, row, column, text| {
        project.sheet(list).fill(Area::cell(row, column), text).unwrap()
    };
    let (value, group, inputs) = (3, 6, 4);
    let project = tree("T,OR,A B", "A,0.1\nB,0.2");
    assert_eq!(said(&typed(&project, GATES, 0, inputs, "A, b")), "New events, with no number yet: b.");
    let first = typed(&project, EVENTS, 0, group, "Pumps");
    assert_eq!(said(&first), "New common-cause groups: Pumps.");
    let second = typed(&first.project(), EVENTS, 1, group, "Pumps");
    assert!(said(&second).ends_with("So it has changed for B too."));
    assert!(said(&typed(&second.project(), EVENTS, 0, value, "0.3")).ends_with("So it has changed for A and B too."));
}

#[test]
fn a_sequence_that_holds_its_starts_probability_is_not_called_given() {
    let started = changed(&tree("T,OR,A", "A,0.1"), |tree, ids| {
        let event_tree = tree.add_event_tree(ids, Some(id(tree, "T"))).id;
        tree.name_end(ids, event_tree, 0, "Fire", T).unwrap();
    });
    let name = |project: &Project| {
        crate::studies::tree::findings::name(&project.compiled(STUDY), project.compiled(STUDY).main_subjects()[1], T)
    };
    assert_eq!(name(&started.project()), "Fire (O1), jointly with T in ET1");
    let unstarted =
        changed(&started.project(), |tree, _| std::sync::Arc::make_mut(&mut tree.event_trees[0]).start = None);
    assert_eq!(name(&unstarted.project()), "Fire (O1), given ET1");
}
