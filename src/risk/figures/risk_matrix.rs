//! The classic risk matrix, with what is at risk placed in its cells.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::base::label::Language;
use crate::kit::figure::canvas::{ACCENT, Canvas, DANGER, INK, MUTED, Svg, YELLOW, lettering};
use crate::kit::figure::legend::{Legend, Swatch};
use crate::kit::figure::lettering::{fit, wrap};
use crate::risk::matrix::{RiskBand, RiskMatrix, class_limits};

const ROW: i32 = 58;

/// Each spot has its classes and its text. A cell's key is five times its frequency class, plus its impact class.
pub fn matrix_with(matrix: &RiskMatrix, spots: &[([usize; 2], String)], note: &str, size: i32, t: Language) -> Svg {
    // On a phone there is room only for the classes' numbers.
    let is_narrow = size < 570;
    let left = if is_narrow { 18 } else { 104 };
    let cell = ((size - left - 4) / 5).min(140);
    let shade = |band: RiskBand| match band {
        RiskBand::Low => ACCENT.mix(0.14),
        RiskBand::Moderate => YELLOW.mix(0.35),
        RiskBand::High => DANGER.mix(0.3),
    };
    let legend = Legend::new(RiskBand::ALL.iter().map(|&band| (Swatch::Shade(shade(band)), t.risk_band(band))), size);
    let top = legend.height() + if note.is_empty() { 20 } else { 38 };
    let placed = |classes: [usize; 2]| {
        let in_cell = spots.iter().filter(|(spot_classes, _)| *spot_classes == classes);
        in_cell.map(|(_, text)| text.as_str()).collect::<Vec<_>>().join(" ")
    };
    Canvas::draw(t.classic_matrix(), (size, top + 5 * ROW + 58), |canvas, area| {
        legend.draw(canvas, area)?;
        let write = |text: &str, ink: &RGBColor, anchor: HPos, at| area.draw_text(text, &lettering(ink, anchor), at);
        write(t.frequency_per_year(), &MUTED, HPos::Left, (4, top - 10))?;
        write(note, &INK, HPos::Left, (4, top - 28))?;
        write(t.impact(), &MUTED, HPos::Center, (left + 5 * cell / 2, top + 5 * ROW + 46))?;
        for class in 0..5 {
            let (x, y) = (left + cell * class as i32, top + ROW * (4 - class as i32));
            write(&(class + 1).to_string(), &INK, HPos::Left, (4, y + 20))?;
            write(&(class + 1).to_string(), &INK, HPos::Center, (x + cell / 2, top + 5 * ROW + 12))?;
            if !is_narrow {
                write(t.frequency_word(class), &INK, HPos::Left, (16, y + 20))?;
                if let Some(below) = class.checked_sub(1) {
                    write(&format!("> {}", t.number(class_limits()[below])), &MUTED, HPos::Left, (4, y + 36))?;
                }
                write(&fit(t.impact_word(class), cell - 4), &INK, HPos::Center, (x + cell / 2, top + 5 * ROW + 27))?;
            }
        }
        for key in 0..25_usize {
            let (frequency, impact) = (key / 5, key % 5);
            let band = matrix[frequency][impact];
            let codes = placed([frequency, impact]);
            let (x, y) = (left + cell * impact as i32, top + ROW * (4 - frequency as i32));
            let name = format!("{} {}", (frequency + 1) * (impact + 1), t.risk_band(band));
            let tip = format!("{}, {}: {name}. {codes}", t.frequency_word(frequency), t.impact_word(impact));
            canvas.mark(&tip, Some(key as u32), || {
                area.draw(&Rectangle::new([(x + 1, y + 1), (x + cell - 1, y + ROW - 1)], shade(band).filled()))?;
                let short = format!("{} {}", (frequency + 1) * (impact + 1), &t.risk_band(band)[..1]);
                write(&fit(if is_narrow { &short } else { &name }, cell - 8), &INK, HPos::Left, (x + 5, y + 12))?;
                for (line, down) in wrap(&codes, cell - 8, 2).iter().zip([30, 45]) {
                    write(line, &INK, HPos::Center, (x + cell / 2, y + down))?;
                }
                Ok(())
            })?;
        }
        Ok(())
    })
}
