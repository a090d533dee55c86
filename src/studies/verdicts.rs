//! The deciding verdicts of a bowtie, a tree or a safety function, in one form.

use super::gaps::is_safety_function;
use super::kind::Reporting;
use crate::base::id::ItemId;
use crate::base::label::Language;
use crate::engine::lopa::{Band, Tolerability};
use crate::risk::judged::JudgedRisk;

#[derive(Debug, Clone, PartialEq)]
pub struct StudyVerdict {
    /// The consequence, the scenario or the outcome. `None` for a safety function, which is judged as a whole.
    pub item: Option<ItemId>,
    /// The `Finding::judges` of the card that tells of it. A scenario is on the card of its consequence.
    pub card: u32,
    pub name: String,
    /// The verdict, with the size of an outright gap or the SIL that is reached. Two verdicts differ if this does.
    pub standing: String,
    /// The most plausible frequency of a risk, per year.
    pub frequency: Option<f64>,
}

/// There are none for a study of another kind, and none that waits for an outcome.
pub fn verdicts_of(reporting: Reporting) -> Vec<StudyVerdict> {
    let Reporting { context, t, .. } = reporting;
    let Some(study) = context.study(reporting.study) else { return Vec::new() };
    if let Some(assessing) = study.content.get().assessing() {
        return verdicts_on(&assessing.risks(reporting), t);
    }
    if !is_safety_function(context, study) {
        return Vec::new();
    }
    let summary = study.content.get().summary(reporting);
    let answers = Vec::from_iter(summary.verdicts().map(|verdict| verdict.wording.as_str()));
    let name = t.gap_function(study.name.get(t));
    let verdict = StudyVerdict { item: None, card: study.id.0, name, standing: answers.join(" · "), frequency: None };
    if answers.is_empty() { Vec::new() } else { vec![verdict] }
}

/// The verdicts on those of the risks that decide.
pub fn verdicts_on(risks: &[JudgedRisk], t: Language) -> Vec<StudyVerdict> {
    risks.iter().filter(|risk| risk.decides).map(|risk| StudyVerdict::on_risk(risk, t)).collect()
}

impl StudyVerdict {
    fn on_risk(risk: &JudgedRisk, t: Language) -> Self {
        let word = risk.verdict_word(t);
        let standing = match risk.needed_reduction().filter(|_| risk.verdict == Tolerability::NotMet) {
            Some(reduction) => t.verdict_with_gap(word, &t.band(Band::of(reduction))),
            None => word.to_owned(),
        };
        let item = risk.subject.item;
        let card = risk.part_of.unwrap_or(item).0;
        Self { item: Some(item), card, name: risk.title(), standing, frequency: risk.frequency }
    }

    /// Whether it is on one scenario among those that its card tells of.
    pub fn is_on_a_scenario(&self) -> bool {
        self.item.is_some_and(|item| item.0 != self.card)
    }
}

messages! {
    verdict_with_gap(verdict: &str, band: &str) => "{verdict} (gap: {band})", "{verdict} (lacuna: {band})";
}
