//! The panel's words, in both languages.

mod example;
mod study;

use super::model::Zone;
use crate::base::label::Language;

impl Language {
    pub fn zone(self, zone: Zone) -> String {
        zone.number().map_or_else(|| self.non_hazardous().to_owned(), |number| number.to_string())
    }
}
