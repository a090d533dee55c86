//! A procedure as a line of steps, each with a bar for its probability of failing. The line is as thick as each step's
//! dependence on the one before, and each link is an arc on its left.

use std::f64::consts::PI;

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::base::id::Topic;
use crate::base::label::Language;
use crate::kit::figure::canvas::{ACCENT, ANSWER, Area, Canvas, Drawn, INK, MUTED, PAPER, Svg, lettering};
use crate::kit::figure::legend::{Legend, Stroke, Swatch, Tone};
use crate::kit::figure::lettering::{truncate, width};
use crate::studies::procedure::analysis::{Conditional, Influence, Model};

/// In a narrower figure, a step's bar goes under its name.
const LEAST_WIDTH_FOR_ONE_LINE: i32 = 520;
/// With more links than this, only those of the chosen step are drawn.
const MOST_LINKS: usize = 600;
/// How many straight pieces make an arc.
const ARC_PIECES: i32 = 20;
/// The height of the last row, which is for the failure of any step.
const SYSTEM_HEIGHT: i32 = 24;

/// Draws the steps, with what leads to the step `chosen` highlighted. `conditional` is `None` while it is being worked
/// out.
pub fn step_tree_figure(
    model: &Model,
    conditional: Option<&Conditional>,
    chosen: usize,
    size: i32,
    t: Language,
) -> Svg {
    let mut links = model.links();
    let is_crowded = links.len() > MOST_LINKS;
    if is_crowded {
        links.retain(|link| link.to == chosen);
    }
    let rows = Vec::from_iter((0..model.steps.len()).map(|step| Row::of(model, conditional, step, t)));
    let system = conditional.map_or_else(|| "…".to_owned(), |conditional| t.chance(conditional.system.mode()));
    let mut entries = vec![
        (Swatch::Bar(Tone::Strong), t.own_error()),
        (Swatch::Bar(Tone::Light), t.carried_over()),
        (Swatch::Series(MUTED, Stroke::Line(0)), t.dependence_line()),
    ];
    if is_crowded || !links.is_empty() {
        entries.push((
            Swatch::Series(ANSWER, Stroke::Line(0)),
            if is_crowded { t.links_of_chosen() } else { t.link_arc() },
        ));
    }
    entries.push((Swatch::Series(ACCENT, Stroke::Dots), t.feeds_chosen()));
    let legend = Legend::new(entries, size);
    let layout = Layout::new(&rows, !links.is_empty(), legend.height(), size);
    let system_top = layout.top(rows.len()) + 2;

    Canvas::draw(t.step_tree(), (size, system_top + SYSTEM_HEIGHT), |canvas, area| {
        legend.draw(canvas, area)?;
        for (step, row) in rows.iter().enumerate() {
            row.draw(canvas, area, &layout, step)?;
        }
        draw_links(canvas, &layout, &links, chosen);
        draw_line(canvas, area, &layout, model, chosen)?;

        let middle = system_top + SYSTEM_HEIGHT / 2;
        canvas.segments([[(layout.name_left, system_top), (size - 6, system_top)]].into_iter(), MUTED.mix(0.5));
        let name = truncate(t.any_step_fails(), size - layout.name_left - width(&system) - 12);
        area.draw_text(&name, &lettering(&INK, HPos::Left), (layout.name_left, middle))?;
        area.draw_text(&system, &lettering(&INK, HPos::Right), (size - 6, middle))
    })
}

/// What is shown of one step.
struct Row {
    key: u32,
    name: String,
    own_error: f64,
    /// The probability that it fails for any reason.
    total: f64,
    total_text: String,
    tip: String,
}

impl Row {
    fn of(model: &Model, conditional: Option<&Conditional>, index: usize, t: Language) -> Self {
        let step = &model.steps[index];
        let (name, own_error) = (t.item_name(&step.item), step.own_error.mode());
        let total = conditional.map(|conditional| conditional.steps[index].mode());
        let total_text = total.map_or_else(|| "…".to_owned(), |total| t.chance(total));
        let tip =
            format!("{name}. {}: {total_text}. {}: {}", t.probability_of_failing(), t.own_error(), t.chance(own_error));
        Self { key: step.item.id.0, name, own_error, total: total.unwrap_or(own_error), total_text, tip }
    }

    fn draw(&self, canvas: &Canvas, area: &Area, layout: &Layout, step: usize) -> Drawn {
        let top = layout.top(step);
        let (name_y, bar_y) = (layout.stop_y(step), top + layout.row_height - 12);
        let bar = |from: f64, to: f64, tone: Tone| {
            let (left, right) = (layout.bar_x(from), layout.bar_x(to));
            if right <= left {
                return Ok(());
            }
            area.draw(&Rectangle::new([(left, bar_y - 6), (right, bar_y + 7)], tone.fill()))
        };
        canvas.mark(&self.tip, Some(self.key), || {
            canvas.band(top, layout.row_height);
            let name = truncate(&self.name, layout.name_width);
            area.draw_text(&name, &lettering(&INK, HPos::Left), (layout.name_left, name_y))?;
            bar(0.0, self.own_error, Tone::Strong)?;
            bar(self.own_error, self.total, Tone::Light)?;
            area.draw_text(&self.total_text, &lettering(&INK, HPos::Right), (layout.width - 6, bar_y))
        })
    }
}

/// Where things stand, in pixels.
struct Layout {
    width: i32,
    first_top: i32,
    row_height: i32,
    /// The line of steps runs down here. The arcs have the room on its left.
    line_x: i32,
    name_left: i32,
    name_width: i32,
    bar_left: i32,
    bar_width: i32,
    /// The probability that fills `bar_width`.
    highest: f64,
}

impl Layout {
    fn new(rows: &[Row], has_arcs: bool, first_top: i32, size: i32) -> Self {
        let widest = |text: fn(&Row) -> &str| rows.iter().map(|row| width(text(row))).max().unwrap_or(0);
        let line_x = if has_arcs { (size / 7).min(96) } else { 12 };
        let name_left = line_x + 14;
        let room = size - name_left - 6;
        let (row_height, name_width, bar_left) = if size < LEAST_WIDTH_FOR_ONE_LINE {
            (40, room, name_left)
        } else {
            let name_width = widest(|row| &row.name).min(room / 2);
            (24, name_width, name_left + name_width + 10)
        };
        let bar_width = size - bar_left - widest(|row| &row.total_text) - 16;
        let highest = rows.iter().map(|row| row.total).fold(f64::MIN_POSITIVE, f64::max);
        Self { width: size, first_top, row_height, line_x, name_left, name_width, bar_left, bar_width, highest }
    }

    fn top(&self, step: usize) -> i32 {
        self.first_top + self.row_height * step as i32
    }

    /// The height of a step's dot on the line, and of its name.
    fn stop_y(&self, step: usize) -> i32 {
        self.top(step) + 12
    }

    fn bar_x(&self, probability: f64) -> i32 {
        self.bar_left + (probability / self.highest * f64::from(self.bar_width)).round() as i32
    }
}

/// A link that spans more steps swings out further. Those into the chosen step are drawn last, over the rest.
fn draw_links(canvas: &Canvas, layout: &Layout, links: &[&Influence], chosen: usize) {
    let longest = links.iter().map(|link| link.to - link.from).max().unwrap_or(1);
    let draw_arc = |link: &Influence, style: ShapeStyle| {
        let [start, end] = [link.from, link.to].map(|step| f64::from(layout.stop_y(step)));
        let swing = f64::from(layout.line_x - 4) * ((link.to - link.from) as f64 / longest as f64).powf(0.7);
        let point = |piece: i32| {
            let (sine, cosine) = (PI * f64::from(piece) / f64::from(ARC_PIECES)).sin_cos();
            (f64::from(layout.line_x) - swing * sine, start + (end - start) * (1.0 - cosine) / 2.0)
        };
        canvas.trace((0..=ARC_PIECES).map(point), style, "none");
    };
    for link in links.iter().filter(|link| link.to != chosen) {
        draw_arc(link, ANSWER.mix(0.45).stroke_width(1));
    }
    for link in links.iter().filter(|link| link.to == chosen) {
        draw_arc(link, ANSWER.stroke_width(2));
    }
}

/// Draws the dependences, and a dot for each step. It is filled if an error there can reach the chosen step.
fn draw_line(canvas: &Canvas, area: &Area, layout: &Layout, model: &Model, chosen: usize) -> Drawn {
    let stop = |step: usize| (layout.line_x, layout.stop_y(step));
    for dependence in model.influences.iter().filter(|influence| influence.topic == Topic::Dependence) {
        let share = dependence.input.share.mode();
        if share > 0.0 {
            let ends = [dependence.from, dependence.to].map(stop);
            canvas.trace(ends.into_iter(), MUTED.stroke_width(1 + (3.0 * share).round() as u32), "none");
        }
    }
    for (step, reaches_chosen) in model.upstream(chosen).into_iter().enumerate() {
        let radius = if step == chosen { 7 } else { 4 };
        if reaches_chosen {
            area.draw(&Circle::new(stop(step), radius, ACCENT.filled()))?;
        } else {
            area.draw(&Circle::new(stop(step), radius, PAPER.filled()))?;
            area.draw(&Circle::new(stop(step), radius, MUTED))?;
        }
    }
    Ok(())
}
