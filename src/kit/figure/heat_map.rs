//! A table of shaded cells. It grows wider than its frame rather than shrink its cells past reading.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::canvas::{Canvas, INK, MUTED, Svg, lettering};
use super::legend::{Legend, Swatch, outline};
use super::lettering::{fit, width};

const ROW: i32 = 22;
const SHADES: usize = 5;
/// With more cells than this, they are drawn without numbers, and only rows show a tip.
const MOST_WRITTEN: usize = 1_200;

pub struct HeatCell {
    pub column: usize,
    /// How dark the cell is, from 0 to 1.
    pub heat: f64,
    pub value: f64,
    pub outlined: bool,
}

pub struct HeatMap<'a> {
    pub title: &'a str,
    pub colour: RGBColor,
    /// What the palest shade, the darkest and an outline mean.
    pub legend: [&'a str; 3],
    /// The titles of the rows and of the columns.
    pub axes: [&'a str; 2],
    pub columns: Vec<&'a str>,
    pub rows: Vec<(String, Vec<HeatCell>)>,
    pub written: &'a dyn Fn(f64) -> String,
    /// A line under the figure.
    pub note: Option<String>,
}

impl HeatMap<'_> {
    pub fn draw(&self, size: i32) -> Svg {
        let is_written = self.rows.iter().map(|(_, cells)| cells.len()).sum::<usize>() <= MOST_WRITTEN;
        let labels = (self.rows.iter().map(|(label, _)| width(label)).fold(width(self.axes[0]), i32::max) + 12)
            .min((size * 2 / 5).max(150));
        let count = self.columns.len().max(1) as i32;
        let heading = self.columns.iter().map(|name| width(name)).max().unwrap_or(0);
        let least = (heading + 6).clamp(if is_written { 32 } else { 16 }, 72);
        let cell = ((size - labels - 4) / count).clamp(least, 96);
        let size = size.max(labels + cell * count + 4);
        let shade = |level: usize| self.colour.mix(0.06 + 0.11 * level as f64);
        let swatches = [Swatch::Shade(shade(0)), Swatch::Shade(shade(SHADES - 1)), Swatch::Outline];
        let legend = Legend::new(swatches.into_iter().zip(self.legend), size.min(720));
        let top = legend.height() + 40;
        let bottom = top + ROW * self.rows.len() as i32 + 4;

        Canvas::draw(self.title, (size, bottom + if self.note.is_some() { 20 } else { 0 }), |canvas, area| {
            legend.draw(canvas, area)?;
            area.draw_text(&fit(self.axes[0], labels - 8), &lettering(&MUTED, HPos::Left), (4, top - 10))?;
            area.draw_text(&fit(self.axes[1], size - labels - 4), &lettering(&MUTED, HPos::Left), (labels, top - 28))?;
            let left = |column: usize| labels + cell * column as i32;
            for (column, name) in self.columns.iter().enumerate() {
                area.draw_text(
                    &fit(name, cell - 2),
                    &lettering(&INK, HPos::Center),
                    (left(column) + cell / 2, top - 10),
                )?;
            }
            let rows = || self.rows.iter().zip((top..).step_by(ROW as usize));
            for level in 0..SHADES {
                let cells = rows().flat_map(|((_, cells), y)| cells.iter().map(move |entry| (entry, y)));
                let cells = cells.filter(|(entry, _)| (entry.heat * (SHADES - 1) as f64).round() as usize == level);
                canvas.tiles(
                    cells.map(|(entry, y)| (left(entry.column) + 1, y + 1)),
                    (cell - 2, ROW - 2),
                    shade(level),
                );
            }
            for ((label, cells), y) in rows() {
                let name = || area.draw_text(&fit(label, labels - 8), &lettering(&INK, HPos::Left), (4, y + ROW / 2));
                for entry in cells.iter().filter(|entry| entry.outlined).take(MOST_WRITTEN / 10) {
                    outline(area, (left(entry.column) + 1, y + 1), (cell - 2, ROW - 2))?;
                }
                if !is_written {
                    let values = cells
                        .iter()
                        .take(12)
                        .map(|entry| format!("{}: {}", self.columns[entry.column], (self.written)(entry.value)));
                    canvas.mark(&format!("{label} · {}…", values.collect::<Vec<_>>().join(" · ")), None, name)?;
                    continue;
                }
                name()?;
                for entry in cells {
                    let text = (self.written)(entry.value);
                    let at = (left(entry.column) + cell / 2, y + ROW / 2);
                    let tip = format!("{label} · {}: {text}", self.columns[entry.column]);
                    canvas.mark(&tip, None, || area.draw_text(&text, &lettering(&INK, HPos::Center), at))?;
                }
            }
            if let Some(note) = &self.note {
                area.draw_text(&fit(note, size - 8), &lettering(&MUTED, HPos::Left), (4, bottom + 8))?;
            }
            Ok(())
        })
    }
}
