//! The boxes of a tree's diagrams: what one says, and how that is set.

use plotters::prelude::*;

use super::{Node, Pick};
use crate::kit::figure::Frame;
use crate::kit::figure::canvas::{ACCENT, ANSWER, DANGER, GOOD, INK, MUTED, PAPER, WARNING};
use crate::kit::figure::diagram::drawn_node;
use crate::kit::figure::shapes::{Anchor, Font, Piece, pill};
use crate::kit::finding::Tone;

/// The gap between a box's edge and its text.
const PAD: i32 = 6;
const MOST_NAME_LINES: usize = 8;
const MOST_NOTE_LINES: usize = 4;

/// What kind of thing a box stands for, which decides its colours.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Look {
    /// A top event, or the start of an event tree.
    Top,
    Gate,
    Function,
    Plain,
    Initiating,
    /// It occurs in the chosen cut set.
    Occurring,
    /// An outcome that has a verdict.
    Judged(Tone),
    /// An end with no outcome, or a folded branch.
    Faint,
}

impl Look {
    pub fn colour(self) -> RGBColor {
        match self {
            Self::Top | Self::Function => ACCENT,
            Self::Gate | Self::Plain | Self::Faint | Self::Judged(Tone::Neutral) => MUTED,
            Self::Initiating => ANSWER,
            Self::Occurring | Self::Judged(Tone::Bad) => DANGER,
            Self::Judged(Tone::Doubtful) => WARNING,
            Self::Judged(Tone::Good) => GOOD,
        }
    }

    /// An empty box.
    pub fn pieces(self, frame: Frame) -> Vec<Piece> {
        let colour = self.colour();
        let styles = match self {
            Self::Top => vec![colour.filled()],
            Self::Gate | Self::Function => vec![colour.mix(0.1).filled(), colour.mix(0.6).stroke_width(1)],
            Self::Plain => vec![colour.stroke_width(1)],
            Self::Initiating => vec![colour.mix(0.1).filled(), colour.stroke_width(1)],
            Self::Occurring => vec![colour.mix(0.1).filled(), colour.stroke_width(3)],
            Self::Judged(_) => vec![colour.stroke_width(2)],
            Self::Faint => vec![colour.mix(0.4).stroke_width(1)],
        };
        let radius = (frame.height / 4).min(7);
        styles.into_iter().map(|style| Piece::Box { frame, radius, style }).collect()
    }
}

/// What a box says.
pub(super) struct Card {
    pub pick: Pick,
    pub look: Look,
    /// It is empty if the box shows none.
    pub code: String,
    pub name: String,
    pub notes: Vec<String>,
    pub verdicts: Vec<(String, Tone)>,
    /// All that the box says, with its numbers in full. It starts with the code.
    pub tip: String,
}

/// A card whose text has been broken into lines.
pub(super) struct SetCard {
    pick: Pick,
    pub look: Look,
    tip: String,
    text: Vec<Piece>,
    pub width: i32,
    /// The least height that holds the text.
    pub height: i32,
}

impl Card {
    /// A card with a name and nothing else.
    pub fn named(pick: Pick, look: Look, name: &str) -> Self {
        let (name, tip) = (name.to_owned(), name.to_owned());
        Self { pick, look, code: String::new(), name, notes: Vec::new(), verdicts: Vec::new(), tip }
    }

    pub fn add_to_tip(&mut self, text: &str) {
        self.tip += ". ";
        self.tip += &text.replace('\u{a0}', " ");
    }

    pub fn add_note(&mut self, note: String) {
        self.add_to_tip(&note);
        self.notes.push(note);
    }

    pub fn add_verdict(&mut self, word: String, tone: Tone) {
        self.add_to_tip(&word);
        self.verdicts.push((word, tone));
    }

    /// Sets the code, the name and each note in the middle of lines of their own.
    pub fn as_box(&self, width: i32) -> SetCard {
        self.set(width, Anchor::Middle, &self.code, &self.notes)
    }

    /// Sets the name at the left, and runs the code and the notes on under it.
    pub fn as_row(&self, width: i32) -> SetCard {
        let details = [&self.code].into_iter().chain(&self.notes).filter(|detail| !detail.is_empty());
        let details = Vec::from_iter(details.map(String::as_str)).join("\u{a0}· ");
        self.set(width, Anchor::Start, "", &[details])
    }

    fn set(&self, width: i32, anchor: Anchor, code: &str, notes: &[String]) -> SetCard {
        let (strong, soft) = match self.look {
            Look::Top => (PAPER, PAPER),
            Look::Faint => (MUTED, MUTED),
            _ => (INK, MUTED),
        };
        let is_leaf = matches!(self.look, Look::Plain | Look::Faint) && !matches!(self.pick, Pick::End(..));
        let name_font = if is_leaf { Font::plain(12, strong) } else { Font::bold(12, strong) };
        let mut paragraphs = vec![(code, Font::plain(10, soft), 2), (&self.name, name_font, MOST_NAME_LINES)];
        paragraphs.extend(notes.iter().map(|note| (note.as_str(), Font::plain(12, soft), MOST_NOTE_LINES)));

        let (x, room) = if anchor == Anchor::Start { (PAD + 2, width - 3 * PAD) } else { (width / 2, width - PAD) };
        let mut text = Vec::new();
        let mut y = PAD;
        for (paragraph, font, most_lines) in paragraphs {
            for line in font.wrap(paragraph, room, most_lines) {
                text.push(Piece::text(&line, (x, y + font.line_height() / 2), anchor, font));
                y += font.line_height();
            }
        }
        for (word, tone) in &self.verdicts {
            let (pieces, height) = pill(word, *tone, width - 2 * PAD);
            let indent = match (anchor, pieces.first()) {
                (Anchor::Start, Some(Piece::Box { frame, .. })) => frame.left,
                _ => 0,
            };
            text.extend(pieces.into_iter().map(|piece| piece.moved((PAD - indent, y + 3))));
            y += height + 4;
        }
        SetCard { pick: self.pick, look: self.look, tip: self.tip.clone(), text, width, height: y + PAD }
    }
}

impl SetCard {
    /// The box with its top left corner at this point.
    pub fn at(self, left: i32, top: i32) -> Node {
        let frame = Frame { left, top, width: self.width, height: self.height };
        self.filling(frame)
    }

    /// The box in a frame that may be taller than its text needs.
    pub fn filling(self, frame: Frame) -> Node {
        let mut pieces = self.look.pieces(Frame { left: 0, top: 0, ..frame });
        pieces.extend(self.text.into_iter().map(|piece| piece.moved((0, (frame.height - self.height) / 2))));
        drawn_node(self.pick, frame, self.tip, pieces)
    }
}
