//! Items that are steps: which one comes before which, and how a pair of them is worded.

use std::collections::HashMap;

use super::{Item, Judgement};
use crate::base::id::ItemId;
use crate::base::label::Label;

impl Judgement {
    /// For each row, the row of the step before: its elder sibling, or else the one before its parent.
    pub fn predecessors(&self) -> Vec<Option<usize>> {
        let rows = self.rows_by_id();
        let mut latest_row_by_parent = HashMap::new();
        let mut before: Vec<Option<usize>> = Vec::new();
        for (row, step) in self.items.iter().enumerate() {
            let elder_sibling = latest_row_by_parent.insert(step.parent, row);
            let predecessor = match (elder_sibling, step.parent) {
                (None, Some(parent)) => before[rows[&parent]],
                _ => elder_sibling,
            };
            before.push(predecessor);
        }
        before
    }
}

/// Two steps as one item: `3 → 9`, with both descriptions.
pub fn worded_pair(id: ItemId, from: &Item, to: &Item) -> Item {
    let label = Label::from_fn(|t| format!("{} → {}", from.label.or(t, &from.code), to.label.or(t, &to.code)));
    let label = if from.label.is_empty() && to.label.is_empty() { Label::default() } else { label.compact() };
    Item { code: pair_code(from, to), label, ..Item::new(id) }
}

/// A code and its description. A pair of steps reads `3 Scan → 9 Report`.
pub fn coded(code: &str, label: &str) -> String {
    let join = |code: &str, label: &str| format!("{code} {label}").trim_end().to_owned();
    let labels: Vec<&str> = label.split(" → ").collect();
    let (Some((from_code, to_code)), &[from_label, to_label]) = (code.split_once(" → "), &labels[..]) else {
        return join(code, label);
    };
    // In a pair's label, a step with no description is named by its code, which must not come twice.
    let step = |code: &str, label: &str| join(code, if code == label { "" } else { label });
    format!("{} → {}", step(from_code, from_label), step(to_code, to_label))
}

/// The code of a pair of steps: `3 → 9`.
pub fn pair_code(from: &Item, to: &Item) -> String {
    format!("{} → {}", from.code, to.code)
}
