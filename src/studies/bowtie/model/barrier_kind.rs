//! Whether a barrier is a control loop or needs a person. LOPA allows either a PFD of 0.1 at best.
//!
//! A register has no column for this, so it is read from the barrier's name and its typical value until the user says
//! otherwise.

use super::{BarrierType, Element, Role};
use crate::base::label::fold;
use crate::risk::quantity::Quantity;
use crate::risk::typical::TypicalId;

const CONTROL_LOOP: &[&str] = &["bpcs", "dcs", "sdcd", "control loop", "basic process control", "malha de controle"];
const PERSON: &[&str] =
    &["operator", "operators", "operador", "manual", "procedure", "procedimento", "human", "humana"];
/// An alarm needs a person to answer it, unless its name also has one of `AUTOMATIC`.
const ALARM: &[&str] = &["alarm", "alarms", "alarme", "alarmes"];
const AUTOMATIC: &[&str] = &["trip", "interlock", "intertravamento", "automatic", "automatico", "sis", "sif"];
const SAFETY_SYSTEM: &[&str] = &["sis", "sif"];
const PASSIVE: &[&str] = &["design", "projeto", "psv", "prv", "relief", "alivio"];

/// A name as folded words, with a space on each side of every word.
pub(super) struct Name(String);

impl Name {
    /// In `SIS (Operator error)` the kind is before the parenthesis, and what follows is the cause that it acts on.
    fn of(text: &str) -> Self {
        let head = Self::whole(text.split_once('(').map_or(text, |(head, _)| head));
        let names_a_kind = [CONTROL_LOOP, PERSON, ALARM, AUTOMATIC, PASSIVE].iter().any(|words| head.has(words));
        if names_a_kind { head } else { Self::whole(text) }
    }

    pub(super) fn whole(text: &str) -> Self {
        Self(format!(" {} ", fold(&text.replace(|letter: char| !letter.is_alphabetic(), " "))))
    }

    /// Whether the name has any of these words or phrases, whole.
    pub(super) fn has(&self, words: &[&str]) -> bool {
        let starts_with = |rest: &str, word: &str| rest.strip_prefix(word).is_some_and(|after| after.starts_with(' '));
        let mut rests = self.0.match_indices(' ').map(|(space, _)| &self.0[space + 1..]);
        rests.any(|rest| words.iter().any(|word| starts_with(rest, word)))
    }
}

impl Element {
    /// Whether this is a barrier whose name passes the test in some language.
    fn is_named(&self, test: fn(&Name) -> bool) -> bool {
        self.role == Role::Barrier && self.label.texts().any(|text| test(&Name::of(text)))
    }

    /// Whether this is a barrier that takes a typical value which passes the test.
    fn takes_typical(&self, test: fn(TypicalId) -> bool) -> bool {
        self.role == Role::Barrier && self.quantity.and_then(Quantity::typical).is_some_and(test)
    }

    fn seems_a_control_loop(&self) -> bool {
        self.takes_typical(TypicalId::is_control_loop)
            || self.is_named(|name| name.has(CONTROL_LOOP) && !name.has(SAFETY_SYSTEM))
    }

    /// Whether the user said that it is a basic control loop, or it seems to be one and the user did not deny it.
    pub fn is_control_loop(&self) -> bool {
        self.facts.control_loop || (!self.facts.no_control_loop && self.seems_a_control_loop())
    }

    pub fn set_control_loop(&mut self, is_control_loop: bool) {
        self.facts.control_loop = is_control_loop;
        self.facts.no_control_loop = !is_control_loop && self.seems_a_control_loop();
    }

    /// Whether the barrier's type says that a person must act. With no type stated, its name or its typical value does.
    pub fn needs_a_person(&self) -> bool {
        match self.facts.kind {
            BarrierType::ActiveHuman | BarrierType::HardwareAndHuman => true,
            BarrierType::PassiveHardware | BarrierType::ActiveHardware | BarrierType::ContinuousHardware => false,
            BarrierType::Unstated => {
                self.takes_typical(TypicalId::is_of_a_person)
                    || self.is_named(|name| name.has(PERSON) || (name.has(ALARM) && !name.has(AUTOMATIC)))
            }
        }
    }
}
