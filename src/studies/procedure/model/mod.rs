//! The procedure study: steps, three judgements of them, and the records of exams.

pub mod conditions;
pub mod exams;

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
use crate::engine::value::Fraction;
use crate::judgement::model::nesting::{pair_code, worded_pair};
use crate::judgement::model::{Item, Judgement};

/// The most levels of steps within steps.
pub const LEVELS: usize = 6;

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

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct TreeSettings {
    /// A pair is a link when its disturbance reaches this share of the scale's top.
    pub link_limit: Fraction,
    /// The scale whose terms put results in words.
    pub words: Option<ScaleId>,
    /// `None` for the last step.
    pub outcome: Option<ItemId>,
}

impl Default for TreeSettings {
    fn default() -> Self {
        Self { link_limit: Fraction::percent(80), words: None, outcome: None }
    }
}

impl Procedure {
    /// The steps that enter the tree, with their rows.
    pub fn main_steps(&self) -> Vec<(usize, &Item)> {
        self.failure.items.iter().enumerate().filter(|(_, step)| step.parent.is_none()).collect()
    }

    /// The items of the dependence or of the disturbance that can be asked, with their rows. Each reads as two steps.
    pub fn askable_pairs(&self, judgement: &Judgement) -> Vec<(usize, Item)> {
        let steps = &self.failure.items;
        let rows = self.failure.rows_by_id();
        let before = self.failure.predecessors();
        let worded = |(row, item): (usize, &Item)| {
            let [from, to] = match item.link {
                None => [before[row]?, row],
                Some(ends) => Some(ends.map(|end| rows[&end])).filter(|[from, to]| from < to)?,
            };
            Some((row, Item { given: item.given, ..worded_pair(item.id, &steps[from], &steps[to]) }))
        };
        judgement.items.iter().enumerate().filter_map(worded).collect()
    }

    /// The steps with each code such as `4.2` made a sub-step of `4`. `None` if that changes nothing.
    pub fn nested_by_code(&self) -> Option<Vec<Item>> {
        let mut steps = self.failure.items.to_vec();
        let codes: HashMap<&str, ItemId> =
            self.failure.items.iter().map(|step| (step.code.as_str(), step.id)).collect();
        for step in steps.iter_mut().filter(|step| step.parent.is_none()) {
            step.parent = step.code.rsplit_once('.').and_then(|(head, _)| codes.get(head)).copied();
        }
        (steps != **self.failure.items).then_some(steps)
    }
}

/// Puts each sub-step after its step. One whose step is gone moves up in the outline that was `before`, and the
/// codes of those that become main steps are returned too.
pub fn outline(mut steps: Vec<Item>, before: &[Item]) -> Result<(Vec<Item>, Vec<String>), Reason> {
    let rows: HashMap<ItemId, usize> = steps.iter().enumerate().map(|(row, step)| (step.id, row)).collect();
    let old_parents: HashMap<ItemId, ItemId> = before.iter().filter_map(|step| Some((step.id, step.parent?))).collect();
    let mut promoted = Vec::new();
    for step in steps.iter_mut().filter(|step| step.parent.is_some()) {
        step.parent = successors(step.parent, |id| old_parents.get(id).copied()).find(|id| rows.contains_key(id));
        promoted.extend(step.parent.is_none().then(|| step.code.clone()));
    }
    let path = |(row, step): (usize, &Item)| {
        let mut path: Vec<usize> =
            successors(Some(row), |&row| Some(rows[&steps[row].parent?])).take(LEVELS + 1).collect();
        path.reverse();
        if path.len() > LEVELS {
            Err(ProcedureProblem::NestedTooDeep(step.code.clone()))
        } else {
            Ok((path, step.clone()))
        }
    };
    let ordered: BTreeMap<Vec<usize>, Item> = steps.iter().enumerate().map(path).collect::<Result<_, _>>()?;
    Ok((ordered.into_values().collect(), promoted))
}

/// Names the pairs after their steps, and puts them in the steps' order. A pair whose step is gone goes too.
/// A new pair may come with only a code, such as `3 > 9`.
pub fn align_pairs(steps: &[Item], pairs: Vec<Item>) -> Result<Vec<Item>, Reason> {
    let rows: HashMap<ItemId, usize> = steps.iter().enumerate().map(|(row, step)| (step.id, row)).collect();
    let codes: HashMap<String, usize> = steps.iter().enumerate().map(|(row, step)| (fold(&step.code), row)).collect();
    let by_code = |code: &str| {
        let splits = ["→", "->", ">", "-"].into_iter().flat_map(|arrow| code.match_indices(arrow));
        splits.into_iter().find_map(|(at, arrow)| {
            Some([*codes.get(&fold(&code[..at]))?, *codes.get(&fold(&code[at + arrow.len()..]))?])
        })
    };
    let mut aligned = Vec::with_capacity(pairs.len());
    for pair in pairs {
        let ends = match pair.link {
            Some([from, to]) => rows.get(&from).zip(rows.get(&to)).map(|(&from, &to)| [from, to]),
            None => match by_code(&pair.code).ok_or_else(|| ProcedureProblem::NotAPair(pair.code.clone()))? {
                [from, to] if from >= to => return Err(ProcedureProblem::LinkBackwards(pair.code).into()),
                ends => Some(ends),
            },
        };
        let Some([from, to]) = ends else { continue };
        let code = pair_code(&steps[from], &steps[to]);
        let link = Some([steps[from].id, steps[to].id]);
        aligned.push(([from, to], Item { code, link, group: None, ..pair }));
    }
    aligned.sort_by_key(|&(ends, _)| ends);
    Ok(aligned.into_iter().map(|(_, pair)| pair).collect())
}
