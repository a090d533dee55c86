//! Tables of event trees: what they are made of, and what their sequences come to.

use super::names::event_tree_name;
use crate::base::id::ItemId;
use crate::base::label::Language;
use crate::kit::table::results::{Cell, Table};
use crate::risk::quantity::Measure;
use crate::studies::Context;
use crate::studies::tree::analysis::{Results, Subject};
use crate::studies::tree::formula::Formulas;
use crate::studies::tree::model::{Collect, EventTree, Tree};

/// A row for each outcome of one event tree: its frequency or probability, and its probability given the start.
pub fn sequences(results: &Results, event_tree: usize, t: Language) -> Table {
    let compiled = &results.compiled;
    let is_timed = compiled.sequences(event_tree).any(|subject| results.course(subject).is_some());
    let mut title = t.sequences_of(&event_tree_name(compiled, event_tree, t));
    if is_timed {
        title = format!("{title} ({})", t.over_the_mission().to_lowercase());
    }
    let columns =
        [t.code_column(), t.outcome(), t.result_per_year(), t.probability(), t.given_start(), t.at_mission_end()];
    let mut table = Table::new(&title, columns);
    let start = compiled.tree.event_trees[event_tree].start;
    let start_value = start.and_then(|id| results.average_or_end_value(compiled.gate_with_id(id)));
    for subject in compiled.sequences(event_tree) {
        let Subject::Sequence { outcome, .. } = subject else { continue };
        let outcome = &compiled.tree.outcomes[outcome];
        let value = results.average_or_end_value(subject);
        let (frequency, probability) = match compiled.measure(subject) {
            Measure::Frequency => (value, None),
            Measure::Probability => (None, value),
        };
        let given_start = match (value, start_value) {
            (Some(value), Some(start)) if start > 0.0 => Some(value / start),
            _ => None,
        };
        let at_end = if is_timed { results.value_at_end(subject) } else { None };
        let mut cells = vec![Cell::code(&outcome.code), outcome.label.get(t).into()];
        cells.extend([frequency, probability, given_start, at_end].map(|number| Cell::from(number.map(Cell::Chance))));
        table.push(None, cells);
    }
    table.trimmed()
}

/// What the grids do not hold of the event trees: their starts and functions, and the path to each end.
pub fn event_tree_tables(context: &dyn Context, tree: &Tree, t: Language) -> [Table; 2] {
    [functions_table(tree, t), paths_table(context, tree, t)]
}

/// A reference that is not set gives an empty cell.
fn node_code(tree: &Tree, id: Option<ItemId>) -> Cell {
    Cell::code(id.and_then(|id| tree.node(id)).map_or("", |node| &node.code))
}

fn functions_table(tree: &Tree, t: Language) -> Table {
    let columns = [t.code_column(), t.description_column(), t.starts_from(), t.fails_when()];
    let mut table = Table::new(t.event_trees(), columns);
    for event_tree in &tree.event_trees {
        let start = node_code(tree, event_tree.start);
        table.push(None, [Cell::code(&event_tree.code), event_tree.label.get(t).into(), start, Cell::Blank]);
        for function in &event_tree.functions {
            let code = Cell::code(&format!("{} {}", event_tree.code, function.code));
            table.push(None, [code, function.label.get(t).into(), Cell::Blank, node_code(tree, function.failure)]);
        }
    }
    table
}

fn paths_table(context: &dyn Context, tree: &Tree, t: Language) -> Table {
    let mut table = Table::new(t.paths_title(), [t.paths_title(), t.outcome()]);
    for event_tree in &tree.event_trees {
        // The texts of the branches from the root to the current one.
        let mut path = Vec::new();
        for (position, branch) in event_tree.branches.iter().enumerate() {
            path.truncate(branch.depth);
            path.push(branch_text(context, tree, event_tree, position, t));
            if event_tree.is_end(position) {
                let outcome = branch.outcome.and_then(|id| tree.outcome(id)).map_or("", |outcome| &outcome.code);
                table.push(None, [path.join(" · ").into(), Cell::code(outcome)]);
            }
        }
    }
    table
}

/// A branch's function and state, and what it collects: `F1 Fails × 0.1 (H1 = 1)`. The root has the event tree's code.
fn branch_text(context: &dyn Context, tree: &Tree, event_tree: &EventTree, position: usize, t: Language) -> String {
    let branch = &event_tree.branches[position];
    let mut text = match (event_tree.column(position), &branch.state) {
        (Some(column), Some((_, state))) => format!("{} {}", event_tree.functions[column].code, t.state(state)),
        _ => event_tree.code.clone(),
    };
    let formulas = Formulas { context, parameters: &tree.parameters };
    for collect in &branch.collects {
        text += &match collect {
            Collect::Factor(factor) => format!(" × {}", formulas.text(factor, t)),
            Collect::Formula(id, is_true) | Collect::House(id, is_true) => {
                format!(" ({} = {})", node_code(tree, Some(*id)).shown(t), u8::from(*is_true))
            }
        };
    }
    text
}
