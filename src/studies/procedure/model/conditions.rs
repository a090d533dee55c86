//! The multipliers that tie a procedure's steps to the factors of a factors study.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};

use super::Procedure;
use crate::base::id::{ItemId, StudyId};
use crate::base::label::{Label, fold};
use crate::engine::human::conditions::Multiplier;
use crate::judgement::model::Item;
use crate::studies::Context;
use crate::studies::factors::model::Factors;

#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Conditions {
    /// The factors study.
    pub study: Option<StudyId>,
    pub ties: Vec<Tie>,
    /// Ties whose step or factor is gone. They are warned of until the user dismisses them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub lost: Vec<LostTie>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Tie {
    /// `None` for every step that has no tie of its own to this factor.
    pub step: Option<ItemId>,
    pub factor: ItemId,
    pub multiplier: Multiplier,
    /// Where the multiplier comes from.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub source: String,
}

/// With the names that its step and its factor last had.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct LostTie {
    pub step: Option<(String, Label)>,
    pub factor: (String, Label),
    pub multiplier: Multiplier,
    pub source: String,
}

impl LostTie {
    /// `2 × b`, or the factor's code alone for a tie to every step.
    pub fn name(&self) -> String {
        match &self.step {
            Some((step, _)) => format!("{step} × {}", self.factor.0),
            None => self.factor.0.clone(),
        }
    }
}

impl Conditions {
    pub fn is_unused(&self) -> bool {
        *self == Self::default()
    }

    /// The factors that a procedure's steps can be tied to.
    pub fn factors<'a>(&self, context: &'a dyn Context) -> &'a [Item] {
        self.study.and_then(|study| Factors::of(context, study)).map_or(&[], |factors| &factors.importance.items)
    }

    pub fn position(&self, step: Option<ItemId>, factor: ItemId) -> Option<usize> {
        self.ties.iter().position(|tie| (tie.step, tie.factor) == (step, factor))
    }

    /// Adds the tie, or replaces the one of its step and factor.
    pub fn put(&mut self, tie: Tie) {
        match self.position(tie.step, tie.factor) {
            Some(row) => self.ties[row] = tie,
            None => self.ties.push(tie),
        }
    }

    /// Generously, the bytes that it takes in a file.
    pub fn file_size(&self) -> usize {
        let name = |(code, label): &(String, Label)| code.len() + label.texts().map(str::len).sum::<usize>();
        let lost = self.lost.iter().map(|tie| tie.source.len() + name(&tie.factor) + tie.step.as_ref().map_or(0, name));
        self.ties.iter().map(|tie| tie.source.len()).chain(lost).map(|text| 400 + 2 * text).sum()
    }
}

fn find(items: &[Item], id: ItemId) -> Option<&Item> {
    items.iter().find(|item| item.id == id)
}

impl Procedure {
    /// A tie's step, unless it is for every step, and its factor. `None` if either is gone.
    pub fn tied<'a>(&'a self, context: &'a dyn Context, tie: &Tie) -> Option<(Option<&'a Item>, &'a Item)> {
        let step = tie.step.map_or(Some(None), |step| find(&self.failure.items, step).map(Some))?;
        Some((step, find(self.conditions.factors(context), tie.factor)?))
    }

    pub fn ties_hold(&self, context: &dyn Context) -> bool {
        let Conditions { study, ties, .. } = &*self.conditions;
        let mut seen = HashSet::new();
        study.is_none_or(|study| Factors::of(context, study).is_some())
            && ties.iter().all(|tie| seen.insert((tie.step, tie.factor)) && self.tied(context, tie).is_some())
    }

    /// The ties that still hold after an edit, unless all do. A factor is found again by its code and words, as in
    /// another study of the same list.
    pub fn followed_conditions(&self, study: StudyId, before: &dyn Context, after: &dyn Context) -> Option<Conditions> {
        if self.ties_hold(after) {
            return None;
        }
        let old = Self::of(before, study)?;
        let Conditions { study, ties, lost } = &*self.conditions;
        let study = study.filter(|&study| Factors::of(after, study).is_some());
        let mut now = Conditions { study, ties: Vec::new(), lost: lost.clone() };
        for tie in ties {
            if self.tied(after, tie).is_some() {
                now.put(tie.clone());
                continue;
            }
            let (step, factor) = old.tied(before, tie)?;
            let reads_alike = |candidate: &&Item| {
                fold(&candidate.code) == fold(&factor.code)
                    && (candidate.label == factor.label || candidate.label.reads_like(&factor.label))
            };
            let found = now
                .factors(after)
                .iter()
                .find(reads_alike)
                .map(|candidate| Tie { factor: candidate.id, ..tie.clone() });
            let name = |item: &Item| (item.code.clone(), item.label.clone());
            match found.filter(|tie| self.tied(after, tie).is_some()) {
                Some(tie) => now.put(tie),
                None => now.lost.push(LostTie {
                    step: step.map(name),
                    factor: name(factor),
                    multiplier: tie.multiplier,
                    source: tie.source.clone(),
                }),
            }
        }
        Some(now)
    }
}
