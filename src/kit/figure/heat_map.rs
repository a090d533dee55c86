//! A table of shaded cells. It grows wider than its frame rather than shrink its cells past reading.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::canvas::{Area, Canvas, Drawn, INK, MUTED, Svg, lettering};
use super::legend::{Legend, Swatch, outline};
use super::lettering::{truncate, width};

const ROW_HEIGHT: i32 = 22;
const SHADES: usize = 5;
/// With more cells than this, they are drawn without numbers, and only rows show a tip.
const MOST_WITH_NUMBERS: usize = 1_200;
const MOST_OUTLINED_IN_ROW: usize = 120;
const MOST_IN_ROW_TIP: usize = 12;

pub struct HeatCell {
    pub column: usize,
    /// How dark the cell is, from 0 to 1.
    pub heat: f64,
    pub value: f64,
    pub outlined: bool,
}

/// What the looks of a cell mean.
pub struct HeatLegend<'a> {
    pub palest: &'a str,
    pub darkest: &'a str,
    pub outlined: &'a str,
}

pub struct HeatMap<'a> {
    pub title: &'a str,
    pub colour: RGBColor,
    pub legend: HeatLegend<'a>,
    pub rows_title: &'a str,
    pub columns_title: &'a str,
    pub columns: Vec<&'a str>,
    /// Each row's label, and those of its cells that have a value.
    pub rows: Vec<(String, Vec<HeatCell>)>,
    /// Writes a cell's value.
    pub format: &'a dyn Fn(f64) -> String,
    /// A line under the figure.
    pub note: Option<String>,
}

/// Where the cells lie.
struct Layout {
    figure_width: i32,
    label_width: i32,
    cell_width: i32,
    /// The top of the first row.
    top: i32,
    shows_numbers: bool,
}

impl Layout {
    fn left_of(&self, column: usize) -> i32 {
        self.label_width + self.cell_width * column as i32
    }

    fn top_of(&self, row: usize) -> i32 {
        self.top + ROW_HEIGHT * row as i32
    }

    /// The top left corner of a cell's shading, which leaves a pixel free on every side.
    fn tile_corner(&self, row: usize, column: usize) -> (i32, i32) {
        (self.left_of(column) + 1, self.top_of(row) + 1)
    }

    fn tile_size(&self) -> (i32, i32) {
        (self.cell_width - 2, ROW_HEIGHT - 2)
    }
}

impl HeatMap<'_> {
    pub fn draw(&self, room: i32) -> Svg {
        let (layout, legend) = self.lay_out(room);
        let bottom = layout.top_of(self.rows.len()) + 4;
        let note_height = if self.note.is_some() { 20 } else { 0 };
        Canvas::draw(self.title, (layout.figure_width, bottom + note_height), |canvas, area| {
            legend.draw(canvas, area)?;
            self.draw_headings(area, &layout)?;
            self.draw_shading(canvas, &layout);
            for row in 0..self.rows.len() {
                self.draw_row(canvas, area, &layout, row)?;
            }
            if let Some(note) = &self.note {
                let note = truncate(note, layout.figure_width - 8);
                area.draw_text(&note, &lettering(&MUTED, HPos::Left), (4, bottom + 8))?;
            }
            Ok(())
        })
    }

    fn lay_out(&self, room: i32) -> (Layout, Legend) {
        let shows_numbers = self.rows.iter().map(|(_, cells)| cells.len()).sum::<usize>() <= MOST_WITH_NUMBERS;
        let widest_label = self.rows.iter().map(|(label, _)| width(label)).fold(width(self.rows_title), i32::max);
        let label_width = (widest_label + 12).min((room * 2 / 5).max(150));
        let column_count = self.columns.len().max(1) as i32;
        let widest_heading = self.columns.iter().map(|name| width(name)).max().unwrap_or(0);
        let narrowest_cell = (widest_heading + 6).clamp(if shows_numbers { 32 } else { 16 }, 72);
        let cell_width = ((room - label_width - 4) / column_count).clamp(narrowest_cell, 96);
        let figure_width = room.max(label_width + cell_width * column_count + 4);
        let entries = [
            (Swatch::Shade(self.shade(0)), self.legend.palest),
            (Swatch::Shade(self.shade(SHADES - 1)), self.legend.darkest),
            (Swatch::Outline, self.legend.outlined),
        ];
        let legend = Legend::new(entries, figure_width.min(720));
        (Layout { figure_width, label_width, cell_width, top: legend.height() + 40, shows_numbers }, legend)
    }

    fn shade(&self, level: usize) -> RGBAColor {
        self.colour.mix(0.06 + 0.11 * level as f64)
    }

    fn draw_headings(&self, area: &Area, layout: &Layout) -> Drawn {
        let Layout { figure_width, label_width, cell_width, top, .. } = *layout;
        let muted = lettering(&MUTED, HPos::Left);
        area.draw_text(&truncate(self.rows_title, label_width - 8), &muted, (4, top - 10))?;
        area.draw_text(&truncate(self.columns_title, figure_width - label_width - 4), &muted, (label_width, top - 28))?;
        for (column, name) in self.columns.iter().enumerate() {
            let centre = (layout.left_of(column) + cell_width / 2, top - 10);
            area.draw_text(&truncate(name, cell_width - 2), &lettering(&INK, HPos::Center), centre)?;
        }
        Ok(())
    }

    /// Draws all the cells of one shade as one element, which keeps a large map light.
    fn draw_shading(&self, canvas: &Canvas, layout: &Layout) {
        for level in 0..SHADES {
            let has_level = |cell: &&HeatCell| (cell.heat * (SHADES - 1) as f64).round() as usize == level;
            let corners = self.rows.iter().enumerate().flat_map(|(row, (_, cells))| {
                cells.iter().filter(has_level).map(move |cell| layout.tile_corner(row, cell.column))
            });
            canvas.tiles(corners, layout.tile_size(), self.shade(level));
        }
    }

    /// Draws a row's outlines, its label and its numbers.
    fn draw_row(&self, canvas: &Canvas, area: &Area, layout: &Layout, row: usize) -> Drawn {
        let (label, cells) = &self.rows[row];
        for cell in cells.iter().filter(|cell| cell.outlined).take(MOST_OUTLINED_IN_ROW) {
            outline(area, layout.tile_corner(row, cell.column), layout.tile_size())?;
        }
        let y = layout.top_of(row) + ROW_HEIGHT / 2;
        let short_label = truncate(label, layout.label_width - 8);
        let draw_label = || area.draw_text(&short_label, &lettering(&INK, HPos::Left), (4, y));
        if !layout.shows_numbers {
            let describe = |cell: &HeatCell| format!("{}: {}", self.columns[cell.column], (self.format)(cell.value));
            let values: Vec<String> = cells.iter().take(MOST_IN_ROW_TIP).map(describe).collect();
            return canvas.mark(&format!("{label} · {}…", values.join(" · ")), None, draw_label);
        }
        draw_label()?;
        for cell in cells {
            let number = (self.format)(cell.value);
            let centre = (layout.left_of(cell.column) + layout.cell_width / 2, y);
            let tip = format!("{label} · {}: {number}", self.columns[cell.column]);
            canvas.mark(&tip, None, || area.draw_text(&number, &lettering(&INK, HPos::Center), centre))?;
        }
        Ok(())
    }
}
