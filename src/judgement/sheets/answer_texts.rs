//! How a scale's terms read in the cells of a grid.

use std::sync::Arc;

use super::lookup::term_lookup;
use crate::base::id::TermId;
use crate::base::label::{Label, Language};
use crate::judgement::scale::{Scale, Term};
use crate::kit::figure::text_width;
use crate::kit::table::sheet::Choice;
use crate::kit::table::sheet::writer::is_blank;

/// The text of each term. Typing or importing it gives that term again, in either language.
pub struct AnswerTexts(Vec<(TermId, Label)>);

impl AnswerTexts {
    /// A term reads as its words. Where those would be taken for another term or for a blank, it reads as its symbol.
    pub fn of(scale: Option<&Scale>) -> Self {
        let lookup = term_lookup(scale);
        let text = |term: &Term| {
            Label::from_fn(|t| match term.words(t) {
                words if !is_blank(words) && lookup.find(words) == Ok(Some(term.id)) => words,
                _ => term.symbol.as_str(),
            })
        };
        Self(scale.iter().flat_map(|scale| &scale.terms).map(|term| (term.id, text(term))).collect())
    }

    /// `None` if the scale has no such term.
    pub fn get(&self, term: TermId, t: Language) -> Option<&str> {
        self.0.iter().find(|(id, _)| *id == term).map(|(_, text)| text.get(t))
    }

    /// The texts, in the order of the scale's terms.
    pub fn all(&self, t: Language) -> impl Iterator<Item = &str> {
        self.0.iter().map(move |(_, text)| text.get(t))
    }

    /// What a column of answers offers.
    pub fn choices(&self, t: Language) -> Arc<[Choice]> {
        self.all(t).map(Choice::plain).collect()
    }

    /// The pixels that a column needs for any of the texts. A grid's letters are larger than a figure's,
    /// and the platform's font may be wider.
    pub fn column_width(&self, t: Language) -> u32 {
        const PADDING: i32 = 18;
        const WIDEST: i32 = 288;
        let widest = self.all(t).map(text_width).max().unwrap_or(0);
        (widest * 4 / 3 + PADDING).min(WIDEST).cast_unsigned()
    }
}
