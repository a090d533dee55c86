//! The map of a project's links: its studies in a column, each below those that it takes numbers from.

use std::collections::BTreeSet;
use std::f64::consts::PI;

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::overview::StudyFindings;
use crate::base::label::Language;
use crate::base::order::ordered;
use crate::kit::figure::canvas::{ACCENT, Area, Canvas, DANGER, Drawn, INK, MUTED, WARNING, lettering};
use crate::kit::figure::lettering::{SIZE, truncate};
use crate::kit::figure::{Frame, Svg, text_width};
use crate::kit::finding::{Badge, Tone};
use crate::project::Project;
use crate::studies::Study;

const MARGIN: i32 = 6;
const BOX_HEIGHT: i32 = 46;
const PADDING: i32 = 12;
/// The room between two boxes, which an arrow crosses.
const GAP: i32 = 24;
/// The room at the left, for the arrows that pass a box.
const GUTTER: i32 = 72;

/// Each box is a mark whose key is its study's id. `found` gives a box its study's worst verdict.
pub fn map_of_links(project: &Project, found: &[StudyFindings], width: i32, t: Language) -> Svg {
    let sources = sources_of_each(project);
    let count = sources.len();
    // If the links form a loop, the studies keep their own order.
    let order = ordered(count, |study| Vec::from_iter(sources[study].clone())).unwrap_or_else(|_| (0..count).collect());
    let mut rows = vec![0; count];
    for (row, &study) in (0..).zip(&order) {
        rows[study] = row;
    }
    let mut arrows = Vec::new();
    for (study, sources) in sources.iter().enumerate() {
        arrows.extend(sources.iter().map(|&source| (rows[source], rows[study])));
    }
    let left = if arrows.iter().all(|(from, to)| to - from == 1) { MARGIN } else { GUTTER };
    let top = |row: i32| MARGIN + row * (BOX_HEIGHT + GAP);
    let frame = |row: i32| Frame { left, top: top(row), width: width - left - MARGIN, height: BOX_HEIGHT };

    Canvas::draw(t.how_studies_link(), (width, top(count as i32) - GAP + MARGIN), |canvas, area| {
        for &(from, to) in &arrows {
            if to - from == 1 {
                straight_arrow(area, frame(from), frame(to))?;
            } else {
                curved_arrow(canvas, area, frame(from), frame(to))?;
            }
        }
        for &index in &order {
            let study = &project.studies[index];
            let concern = found.iter().find(|found| found.study == study.id).and_then(StudyFindings::concern);
            study_box(canvas, area, study, concern, frame(rows[index]), t)?;
        }
        Ok(())
    })
}

/// For each study, the indices of the studies that it draws on.
fn sources_of_each(project: &Project) -> Vec<BTreeSet<usize>> {
    let index_of = |id| project.studies.iter().position(|study| study.id == id);
    let sources = |study: &Study| study.links().iter().filter_map(|link| index_of(link.source)).collect();
    project.studies.iter().map(sources).collect()
}

fn study_box(canvas: &Canvas, area: &Area, study: &Study, concern: Option<&Badge>, frame: Frame, t: Language) -> Drawn {
    let (name, kind) = (study.name.get(t), (study.kind().description().name)(t));
    let colour = match concern.map(|badge| badge.tone) {
        Some(Tone::Bad) => DANGER,
        Some(_) => WARNING,
        None => MUTED,
    };
    let bold = |colour, anchor| TextStyle {
        font: ("sans-serif", SIZE, FontStyle::Bold).into_font(),
        ..lettering(colour, anchor)
    };
    // Bold letters are a tenth wider than those that are measured.
    let room = (frame.width - 2 * PADDING) * 10 / 11;
    let verdict = concern.map_or("", |badge| &badge.word);
    let tip = format!("{name}. {kind}. {verdict}");
    canvas.mark(tip.trim_end(), Some(study.id.0), || {
        canvas.rounded(frame, 6, colour.mix(0.07).filled());
        canvas.rounded(frame, 6, colour.mix(0.6).stroke_width(1));
        canvas.catcher(frame);
        let (left, upper, lower) = (frame.left + PADDING, frame.top + 15, frame.top + 32);
        let verdict = truncate(verdict, room * 2 / 3);
        area.draw_text(&truncate(name, room), &bold(&INK, HPos::Left), (left, upper))?;
        area.draw_text(&truncate(kind, room - text_width(&verdict)), &lettering(&MUTED, HPos::Left), (left, lower))?;
        if !verdict.is_empty() {
            area.draw_text(&verdict, &bold(&colour, HPos::Right), (frame.right() - PADDING, lower))?;
        }
        Ok(())
    })
}

/// The arrow down to the next box.
fn straight_arrow(area: &Area, from: Frame, to: Frame) -> Drawn {
    let (x, tip) = (to.centre_x(), to.top - 1);
    area.draw(&PathElement::new([(x, from.bottom()), (x, tip - 7)], ACCENT.stroke_width(2)))?;
    area.draw(&Polygon::new([(x - 5, tip - 8), (x, tip), (x + 5, tip - 8)], ACCENT))
}

/// An arrow through the gutter, as half an ellipse. A longer one swings wider, so that no two run together.
fn curved_arrow(canvas: &Canvas, area: &Area, from: Frame, to: Frame) -> Drawn {
    const STEPS: i32 = 32;
    const HEAD: i32 = 9;
    // Arrows leave a box low and arrive high, so that each one's direction can be told.
    let (start, end) = (from.centre_y() + 10, to.centre_y() - 10);
    let drop = f64::from(end - start);
    let swing = f64::from(GUTTER - HEAD - MARGIN) * drop.abs() / (drop.abs() + 80.0);
    let along = |step: i32| {
        let angle = PI * f64::from(step) / f64::from(STEPS);
        (f64::from(to.left - HEAD) - swing * angle.sin(), f64::from(start) + drop * (1.0 - angle.cos()) / 2.0)
    };
    let points = std::iter::once((f64::from(from.left), f64::from(start))).chain((0..=STEPS).map(along));
    canvas.trace(points, ACCENT.stroke_width(2), "none");
    area.draw(&Polygon::new([(to.left - HEAD, end - 5), (to.left - 1, end), (to.left - HEAD, end + 5)], ACCENT))
}
