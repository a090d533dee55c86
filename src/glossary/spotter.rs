//! Finds the glossary's terms in any text.

use std::ops::Range;

use super::{Term, has_other_senses};
use crate::base::label::{Language, fold};
use crate::studies::Kind;
use crate::studies::kind::Discipline;

/// A word of a text or of a spelling.
#[derive(Debug, PartialEq)]
struct Word {
    /// The word folded, and without a plural's `s`.
    stem: String,
    is_capitals: bool,
    /// Whether it follows the word before with no punctuation between them.
    follows_directly: bool,
    /// Its place in the text, in UTF-16 units, as a browser counts.
    span: Range<usize>,
}

/// Splits a text at everything that is not a letter or a digit.
fn split_into_words(text: &str) -> Vec<Word> {
    let mut words = Vec::new();
    let mut start = 0;
    let mut follows_directly = false;
    let is_gap = |letter: char| !letter.is_alphanumeric();
    for piece in text.split_inclusive(is_gap) {
        let (word, gap) = piece.split_at(piece.trim_end_matches(is_gap).len());
        let end = start + word.encode_utf16().count();
        if !word.is_empty() {
            let singular = word.strip_suffix('s').unwrap_or(word);
            let is_capitals = singular.len() > 1 && !singular.contains(char::is_lowercase);
            words.push(Word { stem: fold(singular), is_capitals, follows_directly, span: start..end });
            follows_directly = true;
        }
        follows_directly &= gap.chars().all(|letter| letter.is_whitespace() || "-'’".contains(letter));
        start = end + gap.encode_utf16().count();
    }
    words
}

/// One way to write a term.
#[derive(Debug, PartialEq)]
struct Spelling {
    words: Vec<Word>,
    term: &'static Term,
}

impl Spelling {
    /// Whether the text starts with this spelling. An abbreviation must be in capitals, and no punctuation may come
    /// between words that the spelling has side by side.
    fn starts(&self, text: &[Word]) -> bool {
        let matches = |(word, wanted): (&Word, &Word)| {
            word.stem == wanted.stem
                && (word.is_capitals || !wanted.is_capitals)
                && (word.follows_directly || !wanted.follows_directly)
        };
        text.len() >= self.words.len() && text.iter().zip(&self.words).all(matches)
    }
}

/// Finds terms by the spellings that count in one language and one kind of study.
#[derive(Debug, PartialEq)]
pub struct Spotter {
    spellings: Vec<Spelling>,
}

impl Spotter {
    /// `kind` is that of the study which the texts are about, if there is one.
    pub fn new(t: Language, kind: Option<Kind>) -> Self {
        let mut spellings = Vec::new();
        for discipline in Discipline::ALL {
            let is_own_discipline = kind.is_some_and(|kind| discipline.covers(kind));
            for term in discipline.terms() {
                for text in term.spellings(t).filter(|text| is_own_discipline || !has_other_senses(text)) {
                    spellings.push(Spelling { words: split_into_words(text), term });
                }
            }
        }
        Self { spellings }
    }

    /// Returns each term in the text with its place, from left to right. Of two that start together, the longer wins.
    pub fn spot(&self, text: &str) -> Vec<(&'static Term, Range<usize>)> {
        // Most of a screen's texts are numbers, which need not be split.
        if !text.contains(char::is_alphabetic) {
            return Vec::new();
        }
        let words = split_into_words(text);
        let mut rest = &words[..];
        let mut found = Vec::new();
        while !rest.is_empty() {
            let candidates = self.spellings.iter().filter(|spelling| spelling.starts(rest));
            let Some(longest) = candidates.max_by_key(|spelling| spelling.words.len()) else {
                rest = &rest[1..];
                continue;
            };
            let length = longest.words.len();
            found.push((longest.term, rest[0].span.start..rest[length - 1].span.end));
            rest = &rest[length..];
        }
        found
    }
}
