//! A safety function as it is saved: its subsystems, a typed target, and the texts of its specification.

use serde::{Deserialize, Serialize};

use super::problem::SifProblem;
use super::units::{Duration, FailureRate};
use crate::base::id::ItemId;
use crate::base::is_default;
use crate::base::label::{Label, Language, Words};
use crate::base::problem::Reason;
use crate::engine::sif::{Sil, Voting};
use crate::engine::value::{Fraction, Probability};

#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields)]
pub struct Sif {
    /// They stand in series: the function fails if any of them does.
    pub subsystems: Vec<Subsystem>,
    /// A typed target. The strictest of this, `target_sil` and what the register asks governs.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub target_pfd: Option<Probability>,
    /// A typed level, from 1 to 4.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub target_sil: Option<u8>,
    #[serde(skip_serializing_if = "is_default")]
    pub statements: Statements,
}

choices! {
    /// What a subsystem does in the function.
    SubsystemRole { Sensor, LogicSolver, FinalElement }
}

/// A group of like channels. Each value is `None` while its cell is blank.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Subsystem {
    pub id: ItemId,
    pub label: Label,
    pub role: Option<SubsystemRole>,
    pub voting: Option<Voting>,
    /// λDU: dangerous failures that only a proof test finds.
    pub undetected: Option<FailureRate>,
    /// λDD: dangerous failures that the diagnostics find at once.
    pub detected: Option<FailureRate>,
    /// The share of undetected failures that strike every channel at once.
    pub beta: Option<Fraction>,
    /// The same share of detected failures.
    pub beta_detected: Option<Fraction>,
    pub test_interval: Option<Duration>,
    /// The share of undetected failures that a proof test finds.
    pub coverage: Option<Fraction>,
    pub repair_time: Option<Duration>,
    /// The time until the equipment is replaced, or overhauled to as good as new.
    pub mission_time: Option<Duration>,
    /// Where its rates come from, such as a certificate or a handbook.
    #[serde(default, skip_serializing_if = "is_default")]
    pub source: String,
}

/// One of a subsystem's two rates.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Failures {
    Undetected,
    Detected,
}

impl Failures {
    pub const ALL: [Self; 2] = [Self::Undetected, Self::Detected];

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Undetected => "λDU",
            Self::Detected => "λDD",
        }
    }

    /// How a link, and a message about it, name this rate in the subsystem with this index.
    pub fn code(self, row: usize) -> String {
        format!("{} {}", self.symbol(), row + 1)
    }
}

impl Subsystem {
    pub fn blank(id: ItemId) -> Self {
        Self {
            id,
            label: Label::default(),
            role: None,
            voting: None,
            undetected: None,
            detected: None,
            beta: None,
            beta_detected: None,
            test_interval: None,
            coverage: None,
            repair_time: None,
            mission_time: None,
            source: String::new(),
        }
    }

    /// Whether it has nothing but a name and a role.
    pub fn is_blank(&self) -> bool {
        *self == Self { label: self.label.clone(), role: self.role, ..Self::blank(self.id) }
    }

    /// Its label, or else its number. `row` is its index.
    pub fn name(&self, row: usize) -> Label {
        if self.label.is_empty() { Label::from_fn(|t| t.sif_numbered_subsystem(row + 1)) } else { self.label.clone() }
    }

    pub fn rate(&self, failures: Failures) -> Option<FailureRate> {
        match failures {
            Failures::Undetected => self.undetected,
            Failures::Detected => self.detected,
        }
    }

    pub fn rate_mut(&mut self, failures: Failures) -> &mut Option<FailureRate> {
        match failures {
            Failures::Undetected => &mut self.undetected,
            Failures::Detected => &mut self.detected,
        }
    }

    /// Refuses the first value that no subsystem can hold.
    pub fn check_values(&self) -> Result<(), Reason> {
        for rate in [self.undetected, self.detected].into_iter().flatten() {
            rate.checked()?;
        }
        for time in [self.test_interval, self.mission_time].into_iter().flatten() {
            time.checked_above_zero()?;
        }
        self.repair_time.map(Duration::checked).transpose()?;
        Ok(())
    }
}

impl Sif {
    /// Refuses a typed target that no function could have.
    pub fn check_target(&self) -> Result<(), Reason> {
        if self.target_pfd.is_some_and(|pfd| pfd.get() == 0.0) {
            return Err(SifProblem::TargetOfZero.into());
        }
        match self.target_sil {
            Some(level) if Sil::new(level).is_none() => Err(SifProblem::NotASil(level).into()),
            _ => Ok(()),
        }
    }
}

/// The texts of the specification that only the user can write. None changes a result.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields)]
pub struct Statements {
    pub tag: Label,
    pub action: Label,
    pub safe_state: Label,
    pub trip_point: Label,
    pub response_time: Label,
    pub reset: Label,
    pub bypass: Label,
    pub notes: Label,
}

/// One of those texts.
#[derive(Clone, Copy)]
pub struct Statement {
    pub name: Words,
    pub text: fn(&mut Statements) -> &mut Label,
}

impl Statement {
    pub const ALL: [Self; 8] = [
        Self { name: Language::sif_tag, text: |all| &mut all.tag },
        Self { name: Language::sif_action, text: |all| &mut all.action },
        Self { name: Language::sif_safe_state, text: |all| &mut all.safe_state },
        Self { name: Language::sif_trip_point, text: |all| &mut all.trip_point },
        Self { name: Language::sif_response_time, text: |all| &mut all.response_time },
        Self { name: Language::sif_reset, text: |all| &mut all.reset },
        Self { name: Language::sif_bypass, text: |all| &mut all.bypass },
        Self { name: Language::sif_notes, text: |all| &mut all.notes },
    ];

    pub fn read(self, statements: &Statements, t: Language) -> String {
        (self.text)(&mut statements.clone()).get(t).to_owned()
    }
}
