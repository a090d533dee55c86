//! The procedure study: steps, three judgements of them, and the records of exams.
//!
//! The experts judge each step's *failure* by its own error, its *dependence* on the step before it, and the
//! *disturbance* that an error in it causes in any later step. A disturbance that reaches a limit is a *link*.

pub mod conditions;
pub mod exams;
mod renumber;

use std::collections::{BTreeMap, HashMap};
use std::iter::successors;
use std::sync::Arc;

use conditions::Conditions;
use exams::Exams;
use serde::{Deserialize, Serialize};

use super::problem::ProcedureProblem;
use crate::base::id::{ItemId, ScaleId};
use crate::base::label::fold;
use crate::base::problem::Reason;
use crate::base::sorting::OrderBy;
use crate::engine::value::Fraction;
use crate::judgement::model::nesting::{pair_code, worded_pair};
use crate::judgement::model::{Item, Judgement};

/// The most levels of steps within steps.
pub const LEVELS: usize = 6;

/// A job as a series of steps, with what is judged and recorded of them.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Procedure {
    /// Its items are the steps, each followed by its sub-steps.
    pub failure: Judgement,
    /// The same items.
    pub dependence: Judgement,
    /// Its items are pairs of steps: only those that have a value or are to be asked.
    pub disturbance: Judgement,
    pub settings: TreeSettings,
    pub exams: Arc<Exams>,
    #[serde(default, skip_serializing_if = "Conditions::is_unused")]
    pub conditions: Arc<Conditions>,
}

/// How a procedure's tree is built, and how its results are stated.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct TreeSettings {
    /// A pair is a link when its disturbance reaches this share of the scale's top.
    pub link_limit: Fraction,
    /// The scale whose terms put results in words.
    pub words: Option<ScaleId>,
    /// The step whose failure is the outcome of the procedure. `None` stands for the last step.
    pub outcome: Option<ItemId>,
}

impl Default for TreeSettings {
    fn default() -> Self {
        Self { link_limit: Fraction::percent(80), words: None, outcome: None }
    }
}

impl Procedure {
    /// Every step, each followed by its sub-steps.
    pub fn steps(&self) -> &[Item] {
        &self.failure.items
    }

    /// The steps that enter the tree, with their rows.
    pub fn main_steps(&self) -> Vec<(usize, &Item)> {
        self.steps().iter().enumerate().filter(|(_, step)| step.parent.is_none()).collect()
    }

    /// The items of the dependence or of the disturbance that can be asked, with their rows. Each reads as two steps.
    pub fn askable_pairs(&self, judgement: &Judgement) -> Vec<(usize, Item)> {
        let steps = self.steps();
        let rows = self.failure.rows_by_id();
        let predecessors = self.failure.predecessors();
        let mut askable = Vec::new();
        for (row, item) in judgement.items.iter().enumerate() {
            let (from, to) = match (item.link, predecessors.get(row)) {
                (Some([from, to]), _) if rows[&from] < rows[&to] => (rows[&from], rows[&to]),
                (None, Some(&Some(step_before))) => (step_before, row),
                // A pair that points backwards is not asked, and the first step depends on none.
                _ => continue,
            };
            askable.push((row, Item { given: item.given, ..worded_pair(item.id, &steps[from], &steps[to]) }));
        }
        askable
    }

    /// The steps with each code such as `4.2` made a sub-step of `4`. `None` if that changes nothing.
    pub fn nested_by_code(&self) -> Option<Vec<Item>> {
        let mut steps = self.steps().to_vec();
        let codes: HashMap<&str, ItemId> = self.steps().iter().map(|step| (step.code.as_str(), step.id)).collect();
        for step in steps.iter_mut().filter(|step| step.parent.is_none()) {
            step.parent = step.code.rsplit_once('.').and_then(|(head, _)| codes.get(head)).copied();
        }
        (steps != **self.failure.items).then_some(steps)
    }
}

/// Steps in the order of an outline, in which each sub-step follows its step.
pub struct NestedSteps {
    pub steps: Vec<Item>,
    /// The codes of the sub-steps that have become main steps.
    pub promoted: Vec<String>,
}

/// Puts each sub-step after its step. One whose step is gone goes to the nearest of its ancestors in `before` that is
/// left, or else becomes a main step.
pub fn nest_steps(mut steps: Vec<Item>, before: &[Item]) -> Result<NestedSteps, Reason> {
    let rows = rows_by_id(&steps);
    let old_parents: HashMap<ItemId, ItemId> = before.iter().filter_map(|step| Some((step.id, step.parent?))).collect();
    let mut promoted = Vec::new();
    for step in steps.iter_mut().filter(|step| step.parent.is_some()) {
        let mut ancestors = successors(step.parent, |id| old_parents.get(id).copied());
        step.parent = ancestors.find(|id| rows.contains_key(id));
        if step.parent.is_none() {
            promoted.push(step.code.clone());
        }
    }
    // A step's path is the rows from its main step down to itself. Sorting by it gives the outline.
    let mut by_path = BTreeMap::new();
    for (row, step) in steps.iter().enumerate() {
        let upwards = successors(Some(row), |&row| steps[row].parent.map(|parent| rows[&parent]));
        let mut path: Vec<usize> = upwards.take(LEVELS + 1).collect();
        if path.len() > LEVELS {
            return Err(ProcedureProblem::NestedTooDeep(step.code.clone()).into());
        }
        path.reverse();
        by_path.insert(path, step.clone());
    }
    Ok(NestedSteps { steps: by_path.into_values().collect(), promoted })
}

fn rows_by_id(steps: &[Item]) -> HashMap<ItemId, usize> {
    steps.iter().enumerate().map(|(row, step)| (step.id, row)).collect()
}

/// Names the pairs after their steps, and puts them in the steps' order. A pair whose step is gone goes too.
/// A new pair may come with only a code, such as `3 > 9`.
pub fn align_pairs(steps: &[Item], pairs: Vec<Item>) -> Result<Vec<Item>, Reason> {
    let rows = rows_by_id(steps);
    let rows_by_code = steps.iter().enumerate().map(|(row, step)| (fold(&step.code), row)).collect();
    let mut aligned = Vec::with_capacity(pairs.len());
    for pair in pairs {
        let (from, to) = match pair.link {
            Some([from, to]) => {
                let (Some(&from), Some(&to)) = (rows.get(&from), rows.get(&to)) else { continue };
                (from, to)
            }
            None => read_pair_code(&pair.code, &rows_by_code)?,
        };
        let code = pair_code(&steps[from], &steps[to]);
        let link = Some([steps[from].id, steps[to].id]);
        aligned.push(((from, to), Item { code, link, group: None, ..pair }));
    }
    aligned.order_by_key(|&(ends, _)| ends);
    Ok(aligned.into_iter().map(|(_, pair)| pair).collect())
}

/// Returns the rows of the earlier and the later step of a code such as `3 > 9`. A step's own code may hold a hyphen,
/// so every place where the code could be split is tried.
fn read_pair_code(code: &str, rows_by_code: &HashMap<String, usize>) -> Result<(usize, usize), ProcedureProblem> {
    let row_of = |step_code: &str| rows_by_code.get(&fold(step_code)).copied();
    for (at, arrow) in ["→", "->", ">", "-"].into_iter().flat_map(|arrow| code.match_indices(arrow)) {
        match (row_of(&code[..at]), row_of(&code[at + arrow.len()..])) {
            (Some(from), Some(to)) if from < to => return Ok((from, to)),
            (Some(_), Some(_)) => return Err(ProcedureProblem::LinkBackwards(code.to_owned())),
            _ => {}
        }
    }
    Err(ProcedureProblem::NotAPair(code.to_owned()))
}
