//! What an edit did to the links between studies, as data and in words.

use crate::base::label::{Label, Language};
use crate::base::message::Message;
use crate::base::unit::Unit;

/// What an edit did to the links between studies.
#[derive(Debug, Clone, PartialEq)]
pub enum LinkNotice {
    /// In this study, these now link to nothing.
    LinksBroken(Label, Vec<String>),
    /// This sources study had no unit, and took that of a life study.
    UnitTaken(Label, Unit),
    /// In this study, these links had an age with no unit, and took that of their source.
    LinksTookUnit(Label, Vec<String>),
}

impl Message for LinkNotice {
    fn words(&self, t: Language) -> String {
        match self {
            Self::LinksBroken(study, codes) => say! { t, study = study.get(t), codes = t.list(codes);
            "In “{study}”, these relied on it and now have no number: {codes}.",
            "Em “{study}”, estes dependiam disso e ficaram sem número: {codes}." },
            Self::UnitTaken(study, unit) => say! { t, study = study.get(t), unit = t.unit(*unit);
                "“{study}” had no unit, so its ages are now in {unit}, like those of its life study.",
                "“{study}” não tinha unidade, e as suas idades agora estão em {unit}, como as do estudo de vida."
            },
            Self::LinksTookUnit(study, codes) => say! { t, study = study.get(t), codes = t.list(codes);
                "In “{study}”, these links had an age with no unit, and now use this unit: {codes}.",
                "Em “{study}”, estas ligações tinham uma idade sem unidade, e agora usam esta unidade: {codes}."
            },
        }
    }
}
