//! The built-in scales. Choosing one copies it into the project, so a project file stands alone.

use std::cmp::Reverse;

use super::edit::JudgementEdit;
use super::expertise::Expertise;
use super::lists::JudgementList;
use super::scale::{Meaning, Scale};
use super::sheets::{has_numbered_answers, known_terms};
use crate::base::id::{JudgementId, ScaleId, TermId};
use crate::base::label::{Label, Language, Words};
use crate::base::problem::{Problems, gone};
use crate::kit::document::{Applied, Edit};
use crate::kit::table::sheet::Sheet;
use crate::kit::table::text::Table;

pub struct BuiltIn {
    pub name: Words,
    meaning: Meaning,
    terms: &'static str,
}

macro_rules! built_in {
    ($($name:ident, $meaning:ident, $file:literal;)*) => {
        [$(BuiltIn {
            name: Language::$name,
            meaning: Meaning::$meaning,
            terms: include_str!(concat!("../../assets/data/scales/", $file, ".csv")),
        }),*]
    };
}

pub static BUILT_IN: [BuiltIn; 13] = built_in! {
    scale_ignition, Position, "ignition";
    scale_seven_trapezoids, Position, "seven-trapezoids";
    scale_probability, LogProbability, "probability";
    scale_frequency, LogFrequency, "frequency";
    scale_ultrasound_failure, Position, "ultrasound-failure";
    scale_ultrasound_dependence, Position, "ultrasound-dependence";
    scale_ultrasound_disturbance, Position, "ultrasound-disturbance";
    scale_ultrasound_importance, Position, "ultrasound-importance";
    scale_ultrasound_uncertainty, Position, "ultrasound-uncertainty";
    scale_vibration_failure, Position, "vibration-failure";
    scale_vibration_disturbance, Position, "vibration-disturbance";
    scale_vibration_importance, Position, "vibration-importance";
    scale_rating, Position, "rating";
};

impl BuiltIn {
    /// The scale, read by the same importer as a user's table. `expertise` only lends an empty document for that.
    pub fn scale(&self, expertise: &dyn Expertise, id: ScaleId) -> Result<Scale, Problems> {
        let empty = Scale { meaning: self.meaning, ..Scale::new(id, Label::from_fn(self.name)) };
        let holder = expertise.blank_expertise().apply(JudgementEdit::PutScale(empty).into())?.document;
        let sheet = Sheet::open(holder, JudgementList::Terms(id), Language::English).ok_or_else(gone)?;
        let filled = expertise.expertise_after(&sheet.import_file(None, self.terms.as_bytes())?.outcome?);
        Ok(filled.scale(id).ok_or_else(gone)?.clone())
    }
}

/// A scale that a study can be put on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ScaleChoice {
    Own(ScaleId),
    BuiltIn(usize),
    /// One with no terms, which takes them from the first answers that it is given.
    New,
}

impl ScaleChoice {
    /// The built-in scale that has this name.
    pub fn named(name: Words) -> Self {
        BUILT_IN
            .iter()
            .position(|built_in| (built_in.name)(Language::English) == name(Language::English))
            .map_or(Self::New, Self::BuiltIn)
    }

    /// An unchanged copy of a built-in scale counts as that scale.
    pub fn of(context: &dyn Expertise, scale: &Scale) -> Self {
        let is_original = |built_in: &BuiltIn| {
            scale.name.get(Language::English) == (built_in.name)(Language::English)
                && built_in.scale(context, scale.id).as_ref() == Ok(scale)
        };
        BUILT_IN.iter().position(is_original).map_or(Self::Own(scale.id), Self::BuiltIn)
    }

    /// The project's own scales, a new one, then the built-in ones.
    pub fn all(context: &dyn Expertise) -> Vec<Self> {
        let held = context.scales().iter().map(|scale| Self::of(context, scale));
        let custom = held.filter(|choice| matches!(choice, Self::Own(_)));
        custom.chain([Self::New]).chain((0..BUILT_IN.len()).map(Self::BuiltIn)).collect()
    }

    /// The scale as the project has it, or would have it.
    pub fn scale(self, context: &dyn Expertise) -> Option<Scale> {
        let held =
            context.scales().iter().find(|scale| self == Self::Own(scale.id) || self == Self::of(context, scale));
        match (held, self) {
            (None, Self::BuiltIn(index)) => BUILT_IN.get(index)?.scale(context, context.ids().take()).ok(),
            (_, Self::New) => Some(Scale::new(context.ids().take(), Label::from_fn(Language::new_scale))),
            _ => held.cloned(),
        }
    }

    /// The scale whose terms a table of answers uses. A tie goes to the study's own, then to the project's, then to
    /// the one with the fewest terms. Numbered answers go onto the study's own.
    pub fn for_answers(table: &Table, context: &dyn Expertise, id: JudgementId) -> Option<Self> {
        let held = context.scale_of(id).into_iter().chain(context.scales()).map(|scale| Self::of(context, scale));
        let fit = |choice: Self| (choice.scale(context).map_or(0, |scale| known_terms(table, &scale)), choice);
        let mut others = Self::all(context);
        others.sort_by_cached_key(|choice| choice.scale(context).map(|scale| scale.terms.len()));
        let (known, best) = held.chain(others).map(fit).min_by_key(|&(known, _)| Reverse(known))?;
        let numbered = context.scale_of(id).filter(|scale| has_numbered_answers(table, scale));
        Some(if known > 0 { best } else { numbered.map_or(Self::New, |scale| Self::of(context, scale)) })
    }

    /// Puts the study on this scale. `terms` says what becomes of each term that has been answered.
    pub fn choose(
        self,
        context: &dyn Expertise,
        id: JudgementId,
        terms: Vec<(TermId, Option<TermId>)>,
    ) -> Result<Applied, Problems> {
        let scale = self.scale(context).ok_or_else(gone)?;
        let chosen = scale.id;
        let mut applied = context.apply(Edit::Batch(vec![
            JudgementEdit::PutScale(scale).into(),
            JudgementEdit::ChooseScale { id, scale: chosen, terms }.into(),
        ]))?;
        // Trying one built-in scale after another leaves no copies behind.
        if let Some(old) = context.scale_of(id).filter(|old| matches!(Self::of(context, old), Self::BuiltIn(_)))
            && context.expertise_after(&applied).studies_on(old.id).is_empty()
        {
            applied.document = applied.document.apply(JudgementEdit::RemoveScale(old.id).into())?.document;
        }
        Ok(applied)
    }
}
