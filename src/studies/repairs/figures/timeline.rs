//! Tags one under the other, each with its window as a strip and a mark at each repair.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::{scoped_title, time_axis};
use crate::base::label::Language;
use crate::kit::figure::axis::{Axis, FOOT, Margins, chart};
use crate::kit::figure::canvas::{ACCENT, Canvas, INK, Svg, WARNING, lettering};
use crate::kit::figure::legend::{Legend, Swatch, Tone};
use crate::kit::figure::lettering::{truncate, width};
use crate::risk::repair_rate::NameKey;
use crate::studies::repairs::results::{Results, TIMELINE_PLACES, TagResults};

const ROW_HEIGHT: i32 = 24;

/// Draws the timelines of some of the tags. A row's key is its tag's.
pub fn timeline(results: &Results, tags: &[&TagResults], size: i32, t: Language) -> Svg {
    let widest = |text: &dyn Fn(&TagResults) -> String| tags.iter().map(|tag| width(&text(tag))).max().unwrap_or(0);
    let label_width = (widest(&|tag| tag.name.clone()) + 12).min(size * 2 / 5);
    let count_width = widest(&|tag| t.count(tag.tally.repairs)) + 16;
    let axis = time_axis(results, size - label_width - count_width, t);
    let mut entries =
        vec![(Swatch::Bar(Tone::Light), t.time_watched()), (Swatch::Bar(Tone::Strong), t.one_repair_mark())];
    if tags.iter().any(|tag| tag.standing.stands_out()) {
        entries.push((Swatch::Bar(Tone::Warning), t.more_than_bad_luck()));
    }
    let legend = Legend::new(entries, size);
    let margins = Margins {
        left: label_width.max(axis.overhang()),
        top: legend.height() + 6,
        right: count_width.max(axis.overhang()),
    };
    let plot_height = ROW_HEIGHT * tags.len() as i32 + 4;
    let title = scoped_title(t.repairs_timeline(), results);

    Canvas::draw(&title, (size, margins.top + plot_height + FOOT), |canvas, area| {
        legend.draw(canvas, area)?;
        let chart = chart(area, margins, axis, Axis::unmarked(plot_height))?;
        let x = |age: f64| chart.backend_coord(&(age, 0.0)).0;
        let x_of_place =
            |place: u16| x(results.window.start + results.window.length() * f64::from(place) / TIMELINE_PLACES);
        for (tag, top) in tags.iter().zip((margins.top..).step_by(ROW_HEIGHT as usize)) {
            let middle = top + ROW_HEIGHT / 2;
            canvas.mark(&tip(results, tag, t), Some(NameKey::of(&tag.name).0), || {
                canvas.band(top, ROW_HEIGHT);
                area.draw_text(&truncate(&tag.name, label_width - 8), &lettering(&INK, HPos::Left), (4, middle))?;
                area.draw_text(&t.count(tag.tally.repairs), &lettering(&INK, HPos::Right), (size - 6, middle))?;
                let strip = [(x(tag.window.start), middle - 2), (x(tag.window.end), middle + 3)];
                area.draw(&Rectangle::new(strip, Tone::Light.fill()))?;
                let corners = tag.timeline.iter().map(|&place| (x_of_place(place) - 1, middle - 7));
                canvas.tiles(corners, (2, 15), if tag.standing.stands_out() { WARNING } else { ACCENT }.into());
                Ok(())
            })?;
        }
        Ok(())
    })
}

fn tip(results: &Results, tag: &TagResults, t: Language) -> String {
    let mut tip = format!("{}: {}", tag.name, t.n_repairs(tag.tally.repairs));
    if let Some(age) = tag.last_repair {
        tip += &t.last_repair(&results.when(age, t));
    }
    if tag.standing.stands_out() {
        tip = format!("{tip}. {}", t.more_than_bad_luck());
    }
    tip
}
