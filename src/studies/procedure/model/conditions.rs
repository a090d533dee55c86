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

/// How working conditions raise the steps' own errors.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Conditions {
    /// The factors study whose factors the ties name.
    pub study: Option<StudyId>,
    pub ties: Vec<Tie>,
    /// Ties whose step or factor is gone. They are warned of until the user dismisses them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub lost: Vec<LostTie>,
}

/// Says how many times likelier a step's own error is where a factor is not met at all.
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

/// A tie whose step or factor is gone.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct LostTie {
    /// The code and the description that its step last had. `None` for a tie to every step.
    pub step: Option<(String, Label)>,
    /// The code and the description that its factor last had.
    pub factor: (String, Label),
    pub multiplier: Multiplier,
    pub source: String,
}

impl LostTie {
    fn new(tie: &Tie, TieEnds { step, factor }: TieEnds) -> Self {
        let name = |item: &Item| (item.code.clone(), item.label.clone());
        Self { step: step.map(name), factor: name(factor), multiplier: tie.multiplier, source: tie.source.clone() }
    }

    /// `2 × b`, or the factor's code alone for a tie to every step.
    pub fn name(&self) -> String {
        let (factor, _) = &self.factor;
        match &self.step {
            Some((step, _)) => format!("{step} × {factor}"),
            None => factor.clone(),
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

    /// The row of the tie between this step and this factor, if there is one.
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

    /// Returns a generous estimate of the bytes that the ties take in a file.
    pub fn file_size(&self) -> usize {
        let name = |(code, label): &(String, Label)| code.len() + label.texts().map(str::len).sum::<usize>();
        let lost = self.lost.iter().map(|tie| tie.source.len() + name(&tie.factor) + tie.step.as_ref().map_or(0, name));
        self.ties.iter().map(|tie| tie.source.len()).chain(lost).map(|text| 400 + 2 * text).sum()
    }
}

fn find(items: &[Item], id: ItemId) -> Option<&Item> {
    items.iter().find(|item| item.id == id)
}

/// Finds the factor that has the same code and words as one of another study.
fn find_alike<'a>(factors: &'a [Item], factor: &Item) -> Option<&'a Item> {
    factors.iter().find(|candidate| {
        fold(&candidate.code) == fold(&factor.code)
            && (candidate.label == factor.label || candidate.label.reads_like(&factor.label))
    })
}

/// The step and the factor that a tie names.
#[derive(Clone, Copy)]
pub struct TieEnds<'a> {
    /// `None` for a tie to every step.
    pub step: Option<&'a Item>,
    pub factor: &'a Item,
}

impl Procedure {
    /// `None` if the tie's step or its factor is gone.
    pub fn ends_of<'a>(&'a self, context: &'a dyn Context, tie: &Tie) -> Option<TieEnds<'a>> {
        let step = match tie.step {
            Some(step) => Some(find(self.steps(), step)?),
            None => None,
        };
        Some(TieEnds { step, factor: find(self.conditions.factors(context), tie.factor)? })
    }

    /// Whether the factors study and all that the ties name exist, and no tie is repeated.
    pub fn are_ties_valid(&self, context: &dyn Context) -> bool {
        let Conditions { study, ties, .. } = &*self.conditions;
        let mut seen = HashSet::new();
        study.is_none_or(|study| Factors::of(context, study).is_some())
            && ties.iter().all(|tie| seen.insert((tie.step, tie.factor)) && self.ends_of(context, tie).is_some())
    }

    /// Returns the conditions as they must be after an edit, or `None` if they can stay. A tie whose factor is gone
    /// moves to one that reads alike, as in another study of the same list. Any other broken tie is lost.
    pub fn followed_conditions(&self, study: StudyId, before: &dyn Context, after: &dyn Context) -> Option<Conditions> {
        if self.are_ties_valid(after) {
            return None;
        }
        let old_procedure = Self::of(before, study)?;
        let factors_study = self.conditions.study.filter(|&study| Factors::of(after, study).is_some());
        let mut followed = Conditions { study: factors_study, ties: Vec::new(), lost: self.conditions.lost.clone() };
        for tie in &self.conditions.ties {
            if self.ends_of(after, tie).is_some() {
                followed.put(tie.clone());
                continue;
            }
            let old_ends = old_procedure.ends_of(before, tie)?;
            let alike = find_alike(followed.factors(after), old_ends.factor);
            match alike.map(|factor| Tie { factor: factor.id, ..tie.clone() }) {
                Some(moved) if self.ends_of(after, &moved).is_some() => followed.put(moved),
                _ => followed.lost.push(LostTie::new(tie, old_ends)),
            }
        }
        Some(followed)
    }
}
