//! A common-cause group: events that share one total probability Q, of which a part fails several of them together.

use serde::{Deserialize, Serialize};

use super::Expr;
use crate::base::id::ItemId;
use crate::base::is_default;
use crate::base::label::Label;

choices! {
    /// How a group shares out its total. MGL is the model of multiple Greek letters.
    GroupModel { BetaFactor, AlphaFactor, Mgl }
}

impl GroupModel {
    /// The most members of an alpha-factor or MGL group, which has an event for each subset of them.
    pub const MOST_MEMBERS: usize = 8;

    /// The model's name in Open-PSA.
    pub fn name(self) -> &'static str {
        match self {
            Self::BetaFactor => "beta-factor",
            Self::AlphaFactor => "alpha-factor",
            Self::Mgl => "MGL",
        }
    }

    /// The factors that a group of this many members needs, from the lowest level up.
    pub fn factors(self, members: usize) -> Vec<Factor> {
        let members = members.min(Self::MOST_MEMBERS);
        match self {
            Self::BetaFactor => vec![Factor::Beta],
            Self::AlphaFactor => (1..=members).map(Factor::Alpha).collect(),
            Self::Mgl => {
                (2..=members).map(|level| if level == 2 { Factor::Beta } else { Factor::Greek(level) }).collect()
            }
        }
    }
}

/// One of a group's factors. A level is a number of members that fail together.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Factor {
    /// The beta-factor model's only factor, and MGL's factor of level 2.
    Beta,
    /// The alpha factor of this level.
    Alpha(usize),
    /// MGL's γ, δ and so on, from level 3.
    Greek(usize),
}

impl Factor {
    pub fn level(self) -> usize {
        match self {
            Self::Beta => 2,
            Self::Alpha(level) | Self::Greek(level) => level,
        }
    }
}

/// A common-cause group. Factors that its model or its number of members does not need are kept, unused.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct CommonCause {
    pub id: ItemId,
    pub code: String,
    pub label: Label,
    #[serde(default, skip_serializing_if = "is_default")]
    pub model: GroupModel,
    /// Q, the total probability of each member.
    pub total: Expr,
    beta: Expr,
    /// α₁, α₂ and so on.
    #[serde(default, skip_serializing_if = "is_default")]
    alphas: Vec<Expr>,
    /// MGL's γ, δ and so on.
    #[serde(default, skip_serializing_if = "is_default")]
    greek: Vec<Expr>,
}

impl CommonCause {
    pub fn new(id: ItemId, code: String) -> Self {
        Self {
            id,
            code,
            label: Label::default(),
            model: GroupModel::default(),
            total: Expr::Blank,
            beta: Expr::Blank,
            alphas: Vec::new(),
            greek: Vec::new(),
        }
    }

    /// A factor that was never set is blank.
    pub fn factor(&self, factor: Factor) -> &Expr {
        let given = match factor {
            Factor::Beta => Some(&self.beta),
            Factor::Alpha(level) => self.alphas.get(level - 1),
            Factor::Greek(level) => self.greek.get(level - 3),
        };
        given.unwrap_or(&Expr::Blank)
    }

    pub fn set_factor(&mut self, factor: Factor, value: Expr) {
        let (list, position) = match factor {
            Factor::Beta => {
                self.beta = value;
                return;
            }
            Factor::Alpha(level) => (&mut self.alphas, level - 1),
            Factor::Greek(level) => (&mut self.greek, level - 3),
        };
        if list.len() <= position {
            list.resize(position + 1, Expr::Blank);
        }
        list[position] = value;
        while list.last().is_some_and(Expr::is_blank) {
            list.pop();
        }
    }

    /// Its total and every factor, in use or not.
    pub fn numbers(&self) -> impl Iterator<Item = &Expr> {
        [&self.total, &self.beta].into_iter().chain(&self.alphas).chain(&self.greek)
    }

    pub fn numbers_mut(&mut self) -> impl Iterator<Item = &mut Expr> {
        [&mut self.total, &mut self.beta].into_iter().chain(&mut self.alphas).chain(&mut self.greek)
    }
}
