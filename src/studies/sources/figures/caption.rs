//! The blocks of text in a figure of the lattice.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::kit::figure::Frame;
use crate::kit::figure::canvas::{Area, Drawn, INK, MUTED, lettering};
use crate::kit::figure::lettering::{SIZE, width, wrap};

const LINE_HEIGHT: i32 = 15;
const MOST_LINES: usize = 4;
/// Bold letters are this many percent as wide as plain ones.
const BOLD_PERCENT: i32 = 108;

/// A bold headline over a quiet note. Either may be empty.
pub struct Caption {
    headline: Vec<String>,
    note: Vec<String>,
}

impl Caption {
    /// Wraps both texts to `room` pixels.
    pub fn new(headline: &str, note: &str, room: i32) -> Self {
        Self { headline: wrap(headline, room * 100 / BOLD_PERCENT, MOST_LINES), note: wrap(note, room, MOST_LINES) }
    }

    pub fn width(&self) -> i32 {
        let bold = self.headline.iter().map(|line| width(line) * BOLD_PERCENT / 100);
        bold.chain(self.note.iter().map(|line| width(line))).max().unwrap_or(0)
    }

    pub fn height(&self) -> i32 {
        LINE_HEIGHT * (self.headline.len() + self.note.len()) as i32
    }

    /// Returns the room that it takes with its top at `top`, and its left edge, middle or right edge at `x`.
    pub fn frame(&self, (x, top): (i32, i32), anchor: HPos) -> Frame {
        let width = self.width();
        let left = match anchor {
            HPos::Left => x,
            HPos::Center => x - width / 2,
            HPos::Right => x - width,
        };
        Frame { left, top, width, height: self.height() }
    }

    pub fn draw(&self, area: &Area, frame: Frame, anchor: HPos) -> Drawn {
        let x = match anchor {
            HPos::Left => frame.left,
            HPos::Center => frame.centre_x(),
            HPos::Right => frame.right(),
        };
        let bold = TextStyle { font: ("sans-serif", SIZE, FontStyle::Bold).into_font(), ..lettering(&INK, anchor) };
        let quiet = lettering(&MUTED, anchor);
        let mut y = frame.top + LINE_HEIGHT / 2;
        for (lines, style) in [(&self.headline, &bold), (&self.note, &quiet)] {
            for line in lines {
                area.draw_text(line, style, (x, y))?;
                y += LINE_HEIGHT;
            }
        }
        Ok(())
    }
}

/// The parts of a plot that are already written on.
pub struct Space {
    plot: Frame,
    taken: Vec<Frame>,
}

impl Space {
    pub fn of(plot: Frame) -> Self {
        Self { plot, taken: Vec::new() }
    }

    pub fn take(&mut self, frame: Frame) {
        self.taken.push(frame);
    }

    /// Takes room for a caption around the first of `centres` that is free. It is moved sideways to stay in the plot.
    pub fn find(&mut self, caption: &Caption, centres: &[(i32, i32)]) -> Option<Frame> {
        let plot = self.plot;
        let around = |&(x, y): &(i32, i32)| {
            let frame = caption.frame((x, y - caption.height() / 2), HPos::Center);
            Frame { left: frame.left.min(plot.right() - frame.width).max(plot.left), ..frame }
        };
        let is_free = |frame: &Frame| {
            let is_inside = frame.top >= plot.top && frame.bottom() <= plot.bottom();
            is_inside && self.taken.iter().all(|&taken| are_apart(*frame, taken))
        };
        let frame = centres.iter().map(around).find(is_free)?;
        self.take(frame);
        Some(frame)
    }
}

fn are_apart(one: Frame, other: Frame) -> bool {
    one.right() + 2 < other.left || other.right() + 2 < one.left || one.bottom() < other.top || other.bottom() < one.top
}
