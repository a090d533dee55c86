//! A tree diagram's selection, and what keys and buttons do with a gate or an event.

use std::collections::HashSet;
use std::sync::Arc;

use leptos::prelude::*;

use super::{Analysis, change, unplaced};
use crate::base::id::{Ids, ItemId, StudyId};
use crate::base::problem::{Place, Problems, Reason};
use crate::kit::job::AnyJob;
use crate::kit::table::sheet::{Area, Field, Sheet};
use crate::kit::widgets::{ARROWS, Cursor, Pending, Prompt, use_job};
use crate::studies::tree::analysis::{Ask, Built, Results};
use crate::studies::tree::figures::fault_tree::{Folds, MOST_LEVELS, Scene};
use crate::studies::tree::figures::{Diagram, Pick};
use crate::studies::tree::job::SolveJob;
use crate::studies::tree::model::{Logic, Node, Tree};
use crate::studies::tree::sheets::fields::{VALUE, VOTES};
use crate::studies::ui::{Bench, bench};

/// The keys that add a node, in the order of `Logic::ALL`. The last logic has no key.
pub const ADDERS: [&str; 8] = ["a", "o", "k", "!", "x", "e", "u", "h"];

#[derive(Clone, Copy)]
pub struct Editor {
    pub bench: Bench,
    pub study: StudyId,
    pub built: Analysis,
    pub pending: Pending,
    /// `None` while the results are being computed.
    pub results: Memo<Option<Result<Arc<Results>, Problems>>>,
    pub cursor: Cursor<Pick>,
    /// The gate or event tree that the reader has asked to see.
    pub shown: RwSignal<Option<ItemId>>,
    /// The gate for which the dialog that repeats a node is open.
    pub repeating: RwSignal<Option<ItemId>>,
    pub(super) folds: RwSignal<Folds>,
}

impl Editor {
    /// `draw` gets the id of what the reader asked to see, which may have been deleted since.
    pub fn new(
        built: Analysis,
        draw: impl Fn(Scene, Option<ItemId>) -> Option<Diagram> + Send + Sync + 'static,
    ) -> Self {
        let (bench, t) = bench();
        let shown = RwSignal::new(None);
        let folds = RwSignal::new(Folds::new());
        let asked = Memo::new(move |_| built.get().ask(&Ask::Diagram));
        let pending = use_job(Memo::new(move |_| AnyJob::from(asked.read().job.clone())));
        let results = Memo::new(move |_| {
            let solutions = pending.outcome()?.of::<SolveJob>()?;
            Some(asked.get().results(&solutions).map(Arc::new))
        });
        let diagram = Memo::new(move |_| {
            let built = built.get();
            let results = results.get().and_then(Result::ok);
            let folds = folds.get();
            draw(
                Scene { built: &built, results: results.as_deref(), folds: &folds, lit: &HashSet::new(), t },
                shown.get(),
            )
            .unwrap_or_default()
        });
        Self {
            bench,
            study: built.get_untracked().study,
            built,
            pending,
            results,
            cursor: Cursor::new(diagram, 0),
            shown,
            repeating: RwSignal::new(None),
            folds,
        }
    }

    pub fn tree(self) -> Arc<Tree> {
        Arc::clone(&self.built.get().tree)
    }

    pub fn change<T>(self, edit: impl FnOnce(&mut Tree, &mut Ids) -> Option<T>) -> Option<T> {
        self.cursor.settle(change(self.bench, self.study, |tree, ids| edit(tree, ids).ok_or(Reason::Gone)))
    }

    /// The chosen gate or event, and the gate that it is drawn under.
    pub fn chosen(self) -> Option<(Node, Option<ItemId>)> {
        let Pick::Node(id, parent) = self.cursor.pick()? else { return None };
        Some((self.tree().node(id)?.clone(), parent))
    }

    /// The table that holds a node or an outcome, and its row there.
    pub fn row(self, id: ItemId) -> Option<(Sheet, usize)> {
        let context = self.bench.context.get();
        let Place::List { list, row, .. } = Tree::of(&*context, self.study)?.place_of(self.study, Some(id)) else {
            return None;
        };
        Sheet::open(context, list, self.bench.words()).zip(row)
    }

    pub fn text(self, id: ItemId, field: Field) -> String {
        self.row(id)
            .and_then(|(sheet, row)| {
                Some(sheet.text(row, sheet.columns.iter().position(|column| column.field == field)?))
            })
            .unwrap_or_default()
    }

    /// Sets a field from typed text. Returns whether the text was accepted.
    pub fn set(self, id: ItemId, field: Field, text: &str) -> bool {
        let fill = |(sheet, row): (Sheet, usize)| {
            Some(sheet.fill(Area::cell(row, sheet.columns.iter().position(|column| column.field == field)?), text))
        };
        let outcome = untrack(|| self.row(id)).and_then(fill).unwrap_or_else(|| Err(Reason::Gone.into()));
        self.cursor.settle(outcome.map_err(unplaced)).map(|applied| self.bench.commit(applied)).is_some()
    }

    pub fn prompt(self, id: ItemId, field: Field, title: &'static str) -> Prompt {
        Prompt::new(title, self.text(id, field), move |text| self.set(id, field, text))
    }

    /// The prompt for an event's number, or for the k of a voting gate.
    pub fn number_prompt(self, id: ItemId) -> Option<Prompt> {
        let tree = self.tree();
        let t = self.bench.words();
        match tree.node(id)? {
            Node { logic: Logic::AtLeast(_), .. } => Some(self.prompt(id, VOTES, t.votes_column())),
            node => node.logic.has_number().then(|| self.prompt(id, VALUE, t.law(tree.failure(node).law))),
        }
    }

    pub fn name_prompt(self, id: ItemId) -> Prompt {
        self.prompt(id, Field::LABEL, self.bench.words().description_column())
    }

    /// Unfolds the gates above a node, from the root on show or else from another. Returns where the node is drawn.
    fn open_way(self, id: ItemId) -> Option<Pick> {
        let built = self.built.get();
        let first_drawn = self.cursor.diagram.read().nodes.first().map(|drawn| drawn.pick);
        let root = if let Some(Pick::Node(root, _)) = first_drawn { Some(root) } else { None };
        let mut way = root
            .and_then(|root| built.tree.way_to(id, &[root], &built.index))
            .or_else(|| way_from_above(&built, id))?;
        if way.len() > MOST_LEVELS {
            way.drain(..way.len() - 6);
        }
        self.shown.set(way.first().copied());
        way.pop();
        self.folds.write().extend(way.iter().map(|&gate| (Pick::Node(gate, None), true)));
        Some(Pick::Node(id, way.pop()))
    }

    pub fn reveal(self, id: ItemId) {
        if let Some(pick) = self.open_way(id) {
            self.cursor.choose(pick);
        }
    }

    fn show_new(self, id: ItemId, parent: Option<ItemId>) {
        self.reveal(id);
        self.folds.write().extend(parent.map(|gate| (Pick::Node(gate, None), true)));
        self.cursor.choose(Pick::Node(id, parent));
    }

    /// The gate that takes a new input, and the input that it comes after.
    pub fn holder(self) -> Option<(ItemId, Option<ItemId>)> {
        let (node, parent) = self.chosen()?;
        if node.logic.is_gate() { Some((node.id, None)) } else { Some((parent?, Some(node.id))) }
    }

    pub fn add(self, logic: Logic) {
        let Some((gate, after)) = self.holder() else { return self.bench.say(self.bench.words().choose_first()) };
        let added = self.change(|tree, ids| {
            let id = tree.create(ids.take(), logic).id;
            tree.attach(gate, id, after).map(|()| id)
        });
        if let Some(id) = added {
            self.show_new(id, Some(gate));
            self.cursor.prompt.set(Some(self.name_prompt(id).then(move || self.number_prompt(id))));
        }
    }

    pub fn add_top(self) {
        if let Some(id) = self.change(|tree, ids| Some(tree.create(ids.take(), Logic::Or).id)) {
            self.show_new(id, None);
            self.cursor.prompt.set(Some(self.name_prompt(id)));
        }
    }

    /// Makes an existing event or gate an input of the chosen gate too. Returns whether the edit was accepted.
    pub fn repeat(self, id: ItemId) -> bool {
        let Some((gate, after)) = untrack(|| self.holder()) else { return false };
        let is_attached = self.change(|tree, _| tree.attach(gate, id, after)).is_some();
        if is_attached {
            untrack(|| self.show_new(id, Some(gate)));
        }
        is_attached
    }

    pub fn ask_repeat(self) {
        self.cursor.problems.set(Vec::new());
        self.repeating.set(self.holder().map(|(gate, _)| gate));
    }

    pub fn remove(self) {
        let Some((Node { id, .. }, parent)) = self.chosen() else { return };
        let above = self
            .cursor
            .diagram
            .read()
            .nodes
            .iter()
            .map(|drawn| drawn.pick)
            .find(|pick| matches!(pick, Pick::Node(gate, _) if Some(*gate) == parent));
        self.change(|tree, _| {
            match parent {
                Some(gate) => tree.detach(gate, id),
                None => tree.remove(id),
            }
            Some(())
        });
        if let Some(pick) = above {
            self.cursor.choose(pick);
        }
    }

    pub fn can_shift(self, later: bool) -> bool {
        let chosen = self.chosen();
        let tree = self.tree();
        let Some((node, Some(gate))) = chosen else { return false };
        tree.node(gate)
            .is_some_and(|gate| if later { gate.inputs.last() } else { gate.inputs.first() } != Some(&node.id))
    }

    pub fn shift(self, later: bool) {
        if let Some((node, Some(gate))) = self.chosen().filter(|_| self.can_shift(later)) {
            self.change(|tree, _| tree.shift(gate, node.id, later));
        }
    }

    pub fn can_collapse(self) -> bool {
        self.chosen().map_or_else(|| self.fork().is_some(), |(node, _)| !node.inputs.is_empty())
    }

    /// Folds or unfolds the chosen gate. On a transfer symbol, moves the cursor to where the gate's inputs are drawn.
    pub fn collapse(self) {
        let Some((node, _)) = self.chosen() else { return self.fold_branch() };
        let picks = Vec::from_iter(self.cursor.diagram.read().nodes.iter().map(|drawn| drawn.pick));
        let first_input =
            picks.iter().position(|pick| matches!(pick, Pick::Node(_, parent) if *parent == Some(node.id)));
        match first_input.map(|place| picks[place.saturating_sub(1)]) {
            Some(drawn) if Some(drawn) != self.cursor.pick() => self.cursor.choose(drawn),
            Some(_) => _ = self.folds.write().insert(Pick::Node(node.id, None), false),
            None => {
                if let Some(&input) = node.inputs.first() {
                    self.open_way(input);
                }
                self.folds.write().insert(Pick::Node(node.id, None), true);
            }
        }
    }

    /// Returns whether the key was used.
    pub fn press(self, key: &str, with_alt: bool) -> bool {
        let Some((node, parent)) = self.chosen().filter(|_| !matches!(key, "f" | "s")) else {
            return self.press_on_branches(key);
        };
        let holder = || {
            self.tree().nodes.iter().find(|gate| gate.inputs.contains(&node.id) && !gate.of_branch).map(|gate| gate.id)
        };
        let arrow = ARROWS.iter().position(|arrow| *arrow == key);
        let adder = ADDERS.iter().position(|adder| *adder == key);
        match (key, arrow, adder) {
            (_, Some(arrow), _) if with_alt => self.shift(arrow >= 2),
            ("arrowup", ..) if parent.is_none() && holder().is_some() => self.shown.set(holder()),
            (_, _, Some(adder)) => self.add(Logic::ALL[adder]),
            ("r", ..) => self.ask_repeat(),
            ("enter" | "f2", ..) => self.cursor.prompt.set(Some(self.name_prompt(node.id))),
            ("n", ..) => self.cursor.prompt.set(self.number_prompt(node.id)),
            ("delete" | "backspace", ..) => self.remove(),
            (" ", ..) => self.collapse(),
            _ => return false,
        }
        true
    }
}

/// The way down to a node: from a top event, or from a node that an event tree names, or else from the node itself.
fn way_from_above(built: &Built, id: ItemId) -> Option<Vec<ItemId>> {
    let tops = Vec::from_iter(built.tree.tops().iter().map(|top| top.id));
    let named = Vec::from_iter(built.tree.event_trees.iter().flat_map(|event_tree| event_tree.nodes()));
    built
        .tree
        .node(id)
        .and_then(|_| [tops, named, vec![id]].iter().find_map(|roots| built.tree.way_to(id, roots, &built.index)))
}
