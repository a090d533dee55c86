//! Finds the glossary's terms in any text.

use std::ops::Range;

use super::Term;
use crate::base::label::{Language, fold};
use crate::studies::Kind;
use crate::studies::kind::Discipline;

#[derive(Debug, PartialEq)]
struct Word {
    /// The word folded, and without a plural's `s`.
    stem: String,
    is_capitals: bool,
    /// Whether it follows the word before with no punctuation between them.
    runs_on: bool,
    /// Its place in the text, in UTF-16 units, as a browser counts.
    span: Range<usize>,
}

fn words(text: &str) -> Vec<Word> {
    let mut words = Vec::new();
    let mut start = 0;
    let mut runs_on = false;
    let is_gap = |letter: char| !letter.is_alphanumeric();
    for piece in text.split_inclusive(is_gap) {
        let (word, gap) = piece.split_at(piece.trim_end_matches(is_gap).len());
        let end = start + word.encode_utf16().count();
        if !word.is_empty() {
            let singular = word.strip_suffix('s').unwrap_or(word);
            let is_capitals = singular.len() > 1 && !singular.contains(char::is_lowercase);
            words.push(Word { stem: fold(singular), is_capitals, runs_on, span: start..end });
            runs_on = true;
        }
        runs_on &= gap.chars().all(|letter| letter.is_whitespace() || "-'’".contains(letter));
        start = end + gap.encode_utf16().count();
    }
    words
}

#[derive(Debug, PartialEq)]
pub struct Spotter(Vec<(Vec<Word>, &'static Term)>);

impl Spotter {
    /// `kind` is that of the study which the texts are about, if there is one.
    pub fn new(t: Language, kind: Option<Kind>) -> Self {
        let mut spellings = Vec::new();
        for discipline in Discipline::ALL {
            let at_home = kind.is_some_and(|kind| discipline.covers(kind));
            for term in discipline.terms() {
                let safe = term.spellings(t).filter(|spelling| at_home || !spelling.starts_with('~'));
                spellings.extend(safe.map(|spelling| (words(spelling), term)));
            }
        }
        Self(spellings)
    }

    /// Each term and its place, from left to right. Of two that start together, the longer wins.
    pub fn spot(&self, text: &str) -> Vec<(&'static Term, Range<usize>)> {
        // Most of a screen's texts are numbers.
        let all = if text.contains(char::is_alphabetic) { words(text) } else { Vec::new() };
        let mut rest = &all[..];
        let mut found = Vec::new();
        while !rest.is_empty() {
            let spelt = self.0.iter().filter(|(spelling, _)| starts_with(rest, spelling));
            let longest = spelt.map(|(spelling, term)| (spelling.len(), *term)).max_by_key(|&(length, _)| length);
            found.extend(longest.map(|(length, term)| (term, rest[0].span.start..rest[length - 1].span.end)));
            rest = &rest[longest.map_or(1, |(length, _)| length)..];
        }
        found
    }
}

fn starts_with(text: &[Word], spelling: &[Word]) -> bool {
    let is_same = |(word, wanted): (&Word, &Word)| {
        word.stem == wanted.stem && (word.is_capitals || !wanted.is_capitals) && (word.runs_on || !wanted.runs_on)
    };
    text.len() >= spelling.len() && text.iter().zip(spelling).all(is_same)
}
