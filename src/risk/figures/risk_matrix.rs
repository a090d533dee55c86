//! The classic risk matrix, with what is at risk placed in its cells.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::base::label::Language;
use crate::kit::figure::canvas::{ACCENT, Area, Canvas, DANGER, Drawn, INK, MUTED, Svg, YELLOW, lettering};
use crate::kit::figure::legend::{Legend, Swatch};
use crate::kit::figure::lettering::{truncate, wrap};
use crate::risk::matrix::{CLASSES, MatrixCell, RiskBand, RiskMatrix, lowest_frequency_of};

const ROW_HEIGHT: i32 = 58;
/// In a narrower figure, as on a phone, there is room only for the classes' numbers.
const LEAST_WIDTH_FOR_WORDS: i32 = 570;

/// Draws the matrix, with each of `marks` written in its cell and `note` above it all.
/// A cell can be chosen, and its key is the one that `MatrixCell::of_key` reads.
pub fn matrix_figure(matrix: &RiskMatrix, marks: &[(MatrixCell, String)], note: &str, width: i32, t: Language) -> Svg {
    let legend = Legend::new(RiskBand::ALL.iter().map(|&band| (Swatch::Shade(shade(band)), t.risk_band(band))), width);
    let is_narrow = width < LEAST_WIDTH_FOR_WORDS;
    let left = if is_narrow { 18 } else { 104 };
    let top = legend.height() + if note.is_empty() { 20 } else { 38 };
    let grid = Grid { left, top, cell_width: ((width - left - 4) / 5).min(210), is_narrow, t };
    Canvas::draw(t.classic_matrix(), (width, grid.bottom() + 58), |canvas, area| {
        legend.draw(canvas, area)?;
        area.draw_text(t.frequency_per_year(), &lettering(&MUTED, HPos::Left), (4, top - 10))?;
        area.draw_text(note, &lettering(&INK, HPos::Left), (4, top - 28))?;
        let middle = left + 5 * grid.cell_width / 2;
        area.draw_text(t.impact(), &lettering(&MUTED, HPos::Center), (middle, grid.bottom() + 46))?;
        for class in 0..CLASSES {
            grid.label_class(area, class)?;
        }
        for key in 0..CLASSES * CLASSES {
            let cell = MatrixCell::of_key(key);
            let band = cell.band_in(matrix);
            let marks_here = marks.iter().filter(|(marked, _)| *marked == cell);
            let text = marks_here.map(|(_, text)| text.as_str()).collect::<Vec<_>>().join(" ");
            let classes = format!("{}, {}", t.frequency_word(cell.frequency_class), t.impact_word(cell.impact_class));
            let tip = format!("{classes}: {} {}. {text}", cell.risk_value(), t.risk_band(band));
            canvas.mark(&tip, Some(key as u32), || grid.draw_cell(area, cell, band, &text))?;
        }
        Ok(())
    })
}

fn shade(band: RiskBand) -> RGBAColor {
    match band {
        RiskBand::Low => ACCENT.mix(0.14),
        RiskBand::Moderate => YELLOW.mix(0.35),
        RiskBand::High => DANGER.mix(0.3),
    }
}

/// Where the cells stand in the figure, in pixels. Frequency rises upwards, and impact to the right.
struct Grid {
    left: i32,
    top: i32,
    cell_width: i32,
    is_narrow: bool,
    t: Language,
}

impl Grid {
    fn bottom(&self) -> i32 {
        self.top + 5 * ROW_HEIGHT
    }

    fn column_left(&self, impact_class: usize) -> i32 {
        self.left + self.cell_width * impact_class as i32
    }

    fn row_top(&self, frequency_class: usize) -> i32 {
        self.top + ROW_HEIGHT * (4 - frequency_class as i32)
    }

    /// Labels the row of this frequency class, and the column of the impact class that has the same number.
    fn label_class(&self, area: &Area, class: usize) -> Drawn {
        let t = self.t;
        let (beside, below) = (lettering(&INK, HPos::Left), lettering(&INK, HPos::Center));
        let (x, y) = (self.column_left(class) + self.cell_width / 2, self.row_top(class));
        let number = (class + 1).to_string();
        area.draw_text(&number, &beside, (4, y + 20))?;
        area.draw_text(&number, &below, (x, self.bottom() + 12))?;
        if self.is_narrow {
            return Ok(());
        }
        area.draw_text(t.frequency_word(class), &beside, (16, y + 20))?;
        if let Some(lowest) = lowest_frequency_of(class) {
            area.draw_text(&format!("> {}", t.number(lowest)), &lettering(&MUTED, HPos::Left), (4, y + 36))?;
        }
        area.draw_text(&truncate(t.impact_word(class), self.cell_width - 4), &below, (x, self.bottom() + 27))
    }

    /// Draws a cell with its risk and its band, and up to two lines of `text`.
    fn draw_cell(&self, area: &Area, cell: MatrixCell, band: RiskBand, text: &str) -> Drawn {
        let (x, y) = (self.column_left(cell.impact_class), self.row_top(cell.frequency_class));
        let corners = [(x + 1, y + 1), (x + self.cell_width - 1, y + ROW_HEIGHT - 1)];
        area.draw(&Rectangle::new(corners, shade(band).filled()))?;
        let band_name = self.t.risk_band(band);
        let heading = format!("{} {}", cell.risk_value(), if self.is_narrow { &band_name[..1] } else { band_name });
        let room = self.cell_width - 8;
        area.draw_text(&truncate(&heading, room), &lettering(&INK, HPos::Left), (x + 5, y + 12))?;
        for (line, down) in wrap(text, room, 2).iter().zip([30, 45]) {
            area.draw_text(line, &lettering(&INK, HPos::Center), (x + self.cell_width / 2, y + down))?;
        }
        Ok(())
    }
}
