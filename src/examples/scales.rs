//! The built-in scales. Choosing one copies it into the project, so a project file stands alone.

use super::{Words, with_table};
use crate::id::ScaleId;
use crate::problem::{List, Place, Problems, Reason};
use crate::project::{Edit, Label, Language, Meaning, Project, Scale};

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
    pub fn scale(&self, id: ScaleId) -> Result<Scale, Problems> {
        let empty = Scale { meaning: self.meaning, ..Scale::new(id, Label::from_fn(self.name)) };
        let holder = Project::default().apply(Edit::PutScale(empty))?.project;
        with_table(holder, List::Terms(id), self.terms)?.scales.pop().ok_or(Reason::Gone.at(Place::Nowhere).into())
    }
}
