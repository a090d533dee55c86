//! Problems in words. Each names its place, its cause and its cure.

use super::{Place, Problem, Reason};
use crate::base::catalogue::in_reading_order;
use crate::base::label::Language;

/// Joins the parts of a place that are known.
fn joined(parts: [Option<String>; 3]) -> String {
    in_reading_order(parts.into_iter().flatten().collect::<Vec<_>>().join(", "))
}

impl Language {
    /// `answers.csv, row 7, column E3: “Hihg” is not a term of this scale. …`
    pub fn problem(self, problem: &Problem) -> String {
        match self.place(&problem.place) {
            place if place.is_empty() => self.reason(&problem.reason),
            place => format!("{place}: {}", self.reason(&problem.reason)),
        }
    }

    pub fn reason(self, reason: &Reason) -> String {
        reason.words(self)
    }

    /// Returns a place such as `answers.csv, row 7, column E3`, which is empty for `Place::Nowhere`.
    pub fn place(self, place: &Place) -> String {
        let (file_or_list, row, column) = match place {
            Place::Nowhere => return String::new(),
            Place::Unopened(unopened) => {
                let part =
                    unopened.part.as_ref().map(|[english, portuguese]| say!(self, "“{english}”", "“{portuguese}”"));
                let within = self.place(&unopened.within);
                return joined([unopened.file.clone(), part, (!within.is_empty()).then_some(within)]);
            }
            Place::Source { file, row, column } => (file.as_deref(), *row, column),
            Place::List { list, row, column } => (Some(list.name(self)), row.map(|row| row + 1), column),
        };
        let row = row.map(|row| {
            if file_or_list.is_some() {
                say!(self, "row {row}", "linha {row}")
            } else {
                say!(self, "Row {row}", "Linha {row}")
            }
        });
        let column = column.as_deref().map(short).map(|column| say!(self, "column {column}", "coluna {column}"));
        joined([file_or_list.map(str::to_owned), row, column])
    }
}

/// Users' text, cut to what a message can quote.
pub fn short(text: &str) -> String {
    const LONGEST: usize = 60;
    if text.chars().count() > LONGEST { text.chars().take(LONGEST).chain(['…']).collect() } else { text.to_owned() }
}
