//! A diagram with its legend, for a page or for a 16:9 slide.

use super::canvas::{Canvas, INK, MUTED, Svg};
use super::shapes::{Anchor, Font, Piece, draw_pieces};

/// The side of the square in which a key's sample is drawn.
const SAMPLE: i32 = 24;
const LABEL: Font = Font::plain(13, MUTED);
const TITLE: Font = Font::bold(26, INK);
const SLIDE_WIDTH: i32 = 1280;
const SLIDE_HEIGHT: i32 = 720;
const MARGIN: i32 = 40;

/// One entry of a diagram's legend.
#[derive(Debug, Clone, PartialEq)]
pub struct Key {
    pub label: String,
    /// A sample, in a square of 24 pixels.
    pub pieces: Vec<Piece>,
}

impl Key {
    /// The sample alone.
    pub fn sample(&self) -> Svg {
        Canvas::draw(&self.label, (SAMPLE, SAMPLE), |canvas, _| {
            draw_pieces(canvas, &self.pieces, (0, 0));
            Ok(())
        })
    }
}

/// Sets the keys in rows no wider than `room`. Returns their pieces and their height.
fn legend(keys: &[Key], room: i32) -> (Vec<Piece>, i32) {
    const ROW: i32 = SAMPLE + 4;
    let mut pieces = Vec::new();
    let (mut x, mut y) = (0, 0);
    for key in keys {
        let width = SAMPLE + 4 + LABEL.width(&key.label);
        if x > 0 && x + width > room {
            (x, y) = (0, y + ROW);
        }
        pieces.extend(key.pieces.iter().map(|piece| piece.clone().moved((x, y))));
        pieces.push(Piece::text(&key.label, (x + SAMPLE + 4, y + SAMPLE / 2), Anchor::Start, LABEL));
        x += width + 14;
    }
    (pieces, if keys.is_empty() { 0 } else { y + ROW })
}

/// The diagram at its own size, above its legend.
pub fn with_legend(diagram: &Svg, keys: &[Key]) -> Svg {
    const EDGE: i32 = 12;
    let width = diagram.width.max(560);
    let (pieces, height) = legend(keys, width - 2 * EDGE);
    let figure = Canvas::draw(&diagram.title, (width, diagram.height + height + EDGE), |canvas, _| {
        canvas.embed(diagram, ((width - diagram.width) / 2, 0), 1.0);
        draw_pieces(canvas, &pieces, (EDGE, diagram.height + EDGE / 2));
        Ok(())
    });
    Svg { has_failed: diagram.has_failed, ..figure }
}

/// A 16:9 slide with the diagram as large as fits between its title and its legend.
pub fn slide(diagram: &Svg, keys: &[Key]) -> Svg {
    const MOST_SCALE: f64 = 1.6;
    let room_across = SLIDE_WIDTH - 2 * MARGIN;
    let (legend, legend_height) = legend(keys, room_across);
    let legend_top = SLIDE_HEIGHT - MARGIN / 2 - legend_height;
    let mut title = Vec::new();
    let mut top = MARGIN / 2;
    for line in TITLE.wrap(&diagram.title, room_across, 2) {
        top += TITLE.line_height() + 4;
        title.push(Piece::text(&line, (MARGIN, top - 8), Anchor::Start, TITLE));
    }
    top += 16;
    let room_down = legend_top - 8 - top;
    let share = |room: i32, length: i32| f64::from(room) / f64::from(length.max(1));
    let scale = share(room_across, diagram.width).min(share(room_down, diagram.height)).min(MOST_SCALE);
    let spare = |room: i32, length: i32| (room - (f64::from(length) * scale) as i32) / 2;
    let corner = (MARGIN + spare(room_across, diagram.width), top + spare(room_down, diagram.height));
    let slide = Canvas::draw(&diagram.title, (SLIDE_WIDTH, SLIDE_HEIGHT), |canvas, _| {
        draw_pieces(canvas, &title, (0, 0));
        canvas.embed(diagram, corner, scale);
        draw_pieces(canvas, &legend, (MARGIN, legend_top));
        Ok(())
    });
    // A diagram that had to shrink much gets a larger slide, so that its text can still be read in a PNG.
    let times = ((0.4 / scale).ceil() as i32).clamp(1, 3);
    Svg { has_failed: diagram.has_failed, ..enlarged(slide, times) }
}

fn enlarged(figure: Svg, times: i32) -> Svg {
    if times == 1 {
        return figure;
    }
    Canvas::draw(&figure.title, (times * figure.width, times * figure.height), |canvas, _| {
        canvas.embed(&figure, (0, 0), f64::from(times));
        Ok(())
    })
}
