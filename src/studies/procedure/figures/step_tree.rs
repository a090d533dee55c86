//! A procedure as a column of steps. Each step that disturbs others has a line down the left, with a branch into
//! each of them, so that links never cross a box and any number of them can be followed.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;
use plotters_backend::BackendCoord;

use crate::base::id::Topic;
use crate::base::label::Language;
use crate::engine::fuzzy::Trapezoid;
use crate::kit::figure::canvas::{ACCENT, ANSWER, Area, Canvas, Drawn, INK, MUTED, PAPER, Svg, lettering};
use crate::kit::figure::legend::{Legend, Swatch, arrow};
use crate::kit::figure::lettering::{fit, width};
use crate::studies::procedure::analysis::{Conditional, Influence, Model};

const LANE: i32 = 8;
const GAP: i32 = 14;
/// The space right of the boxes, for the line that leads to the system's gate.
const BUS: i32 = 26;
/// With more links than this, only those of the chosen step are drawn.
const MOST_LINKS: usize = 600;

/// For each step that has links: the first lane that is free from it down to its last link, and that link's step.
fn lanes(links: &[&Influence], steps: usize) -> Vec<Option<(i32, usize)>> {
    let (mut last, mut busy_until) = (vec![None; steps], Vec::new());
    for link in links {
        last[link.from] = Some(link.to);
    }
    let lane = |(step, last): (usize, Option<usize>)| {
        let last = last?;
        let free = busy_until.iter().position(|&until| until <= step).unwrap_or(busy_until.len());
        busy_until.resize(busy_until.len().max(free + 1), 0);
        busy_until[free] = last;
        Some((free as i32, last))
    };
    last.into_iter().enumerate().map(lane).collect()
}

/// The standard symbol, with its inputs on the left, or turned to have them on top.
fn or_gate(area: &Area, (x, y): BackendCoord, downwards: bool) -> Drawn {
    let half = [(-9, 0), (-10, -5), (-14, -11), (-3, -11), (5, -8), (11, -4), (14, 0)];
    let outline = half.into_iter().chain(half.into_iter().rev().map(|(along, across)| (along, -across)));
    let points: Vec<_> = outline
        .map(|(along, across)| if downwards { (x + across, y + along) } else { (x + along, y + across) })
        .collect();
    area.draw(&Polygon::new(points.clone(), PAPER))?;
    area.draw(&PathElement::new(points, INK))
}

fn frame(area: &Area, corners: [BackendCoord; 2], fill: f64, edge: ShapeStyle) -> Drawn {
    area.draw(&Rectangle::new(corners, ACCENT.mix(fill).filled()))?;
    area.draw(&Rectangle::new(corners, edge))
}

/// `conditional` is `None` while it is being worked out.
pub fn step_tree_figure(
    model: &Model,
    conditional: Option<&Conditional>,
    chosen: usize,
    size: i32,
    t: Language,
) -> Svg {
    let links: Vec<&Influence> =
        model.influences.iter().filter(|influence| influence.topic == Topic::Disturbance).collect();
    let crowded = links.len() > MOST_LINKS;
    let links: Vec<&Influence> = links.into_iter().filter(|link| !crowded || link.to == chosen).collect();
    let lanes = lanes(&links, model.steps.len());
    let upstream = model.upstream(chosen);
    let left = 18 + LANE * lanes.iter().flatten().map(|&(lane, _)| lane + 1).max().unwrap_or(0);
    let values = |step: Option<usize>| {
        let exact = conditional.map(|conditional| step.map_or(conditional.system, |step| conditional.steps[step]));
        let published = step.map_or(model.published_system, |step| model.steps[step].published);
        [exact.map_or_else(|| "…".to_owned(), |exact| t.chance(exact.mode())), t.chance(published.mode())]
    };
    let titles = [t.conditional_short(), t.published_short()];
    let texts: Vec<[String; 2]> = (0..model.steps.len()).map(Some).chain([None]).map(values).collect();
    let columns = [0, 1].map(|k| texts.iter().map(|pair| width(&pair[k])).fold(width(titles[k]), i32::max) + 12);
    let size = size.max(left + columns[0] + columns[1] + BUS + 16);
    let right = size - BUS;
    let stacked = right - left - columns[0] - columns[1] < 200;
    let height = if stacked { 40 } else { 26 };
    let ends = [right - 8 - columns[1], right - 8];
    let entries = [
        (Swatch::Arrow(MUTED), t.dependence_arrow()),
        (Swatch::Arrow(ANSWER), if crowded { t.links_of_chosen() } else { t.link_arrow() }),
        (Swatch::Shade(ACCENT.mix(0.14)), t.feeds_chosen()),
    ];
    let legend = Legend::new(entries, size.min(720));
    let top = |step: usize| legend.height() + 24 + (height + GAP) * step as i32;
    let system = top(model.steps.len()) + 36;

    Canvas::draw(t.step_tree(), (size, system + height + 4), |canvas, area| {
        legend.draw(canvas, area)?;
        for (title, x) in titles.into_iter().zip(ends) {
            area.draw_text(title, &lettering(&MUTED, HPos::Right), (x, top(0) - 12))?;
        }
        let write = |name: &str, values: &[String; 2], y: i32| -> Drawn {
            let room = if stacked { right - left } else { ends[0] - columns[0] - left };
            area.draw_text(&fit(name, room - 14), &lettering(&INK, HPos::Left), (left + 8, y + 13))?;
            for ((text, x), ink) in values.iter().zip(ends).zip([INK, MUTED]) {
                area.draw_text(text, &lettering(&ink, HPos::Right), (x, y + height - 13 + i32::from(stacked)))?;
            }
            Ok(())
        };

        // Links leave a box low and enter one high. Those into the chosen step are drawn last, over the rest.
        let lane_of = |link: &Influence| left - 16 - LANE * lanes[link.from].map_or(0, |(lane, _)| lane);
        let leaves = |step: usize| top(step) + height - 6;
        let enters = |step: usize| top(step) + 8;
        for lit in [false, true] {
            for link in links.iter().filter(|link| (link.to == chosen) == lit) {
                let x = lane_of(link);
                let style = if lit { ACCENT.stroke_width(2) } else { ANSWER.stroke_width(1) };
                let path = [
                    (left, leaves(link.from)),
                    (x, leaves(link.from)),
                    (x, enters(link.to)),
                    (left - 1, enters(link.to)),
                ];
                arrow(area, &path, style)?;
                area.draw(&Circle::new((x, enters(link.to)), if lit { 3 } else { 2 }, style.filled()))?;
            }
        }
        for dependence in model.influences.iter().filter(|dependence| dependence.topic == Topic::Dependence) {
            let style = if dependence.to == chosen { ACCENT } else { MUTED }
                .stroke_width(1 + (2.0 * dependence.input.share.mode()).round() as u32);
            arrow(area, &[(left + 16, top(dependence.from) + height), (left + 16, top(dependence.to) - 1)], style)?;
        }

        let (bus, gate) = (size - 13, system - 22);
        for (index, step) in model.steps.iter().enumerate() {
            let name = t.item_name(&step.item);
            let y = top(index);
            let tip = format!("{name}. {}: {}. {}: {}", titles[0], texts[index][0], titles[1], texts[index][1]);
            area.draw(&PathElement::new(
                [(right, y + height / 2), (bus, y + height / 2), (bus, (top(index + 1) + height / 2).min(gate))],
                MUTED,
            ))?;
            canvas.mark(&tip, Some(step.item.id.0), || {
                let feeds = model.feeding(chosen).iter().any(|feed| feed.from == index);
                let fill = if index == chosen {
                    0.26
                } else if feeds {
                    0.14
                } else if upstream[index] {
                    0.05
                } else {
                    0.001
                };
                let edge = if index == chosen {
                    ACCENT.stroke_width(3)
                } else if feeds {
                    ACCENT.stroke_width(2)
                } else {
                    MUTED.into()
                };
                frame(area, [(left, y), (right, y + height)], fill, edge)?;
                write(&name, &texts[index], y)
            })?;
        }
        arrow(area, &[(bus, gate), (bus, system + height / 2), (right + 1, system + height / 2)], MUTED.into())?;
        or_gate(area, (bus, gate), true)?;
        area.draw_text(t.or_gate(), &lettering(&MUTED, HPos::Right), (bus - 16, gate))?;
        frame(area, [(left, system), (right, system + height)], 0.001, INK.stroke_width(2))?;
        write(t.any_step_fails(), &texts[model.steps.len()], system)
    })
}

/// One step's gate in the published tree: its inputs, and its result below them.
pub fn step_gate_figure(model: &Model, step: usize, size: i32, t: Language) -> Svg {
    const ROW: i32 = 32;
    const MOST: usize = 24;
    let modelled = &model.steps[step];
    let feeds = model
        .feeding(step)
        .iter()
        .map(|feed| (t.influence(feed.topic, &model.steps[feed.from].item), feed.input.share));
    let inputs: Vec<(String, Trapezoid)> =
        [(t.own_error().to_owned(), modelled.failure.share)].into_iter().chain(feeds).collect();
    let (right, bus) = (size - BUS, size - 13);
    let rows = inputs.len().min(MOST + 1) as i32;
    let (gate, result) = (ROW * rows + 18, ROW * rows + 38);
    Canvas::draw(&t.gate_of(&modelled.item.code), (size, result + ROW), |canvas, area| {
        let line = |name: &str, shape: Option<Trapezoid>, y: i32, edge: ShapeStyle| {
            let text = shape.map(|shape| t.chance(shape.mode())).unwrap_or_default();
            canvas.mark(&format!("{name} {}", shape.map(|shape| t.chances(shape)).unwrap_or_default()), None, || {
                frame(area, [(2, y), (right, y + 26)], 0.001, edge)?;
                area.draw_text(&fit(name, right - width(&text) - 24), &lettering(&INK, HPos::Left), (10, y + 13))?;
                area.draw_text(&text, &lettering(&INK, HPos::Right), (right - 8, y + 13))
            })
        };
        for (index, (name, shape)) in inputs.iter().enumerate().take(MOST + 1) {
            let y = 2 + ROW * index as i32;
            area.draw(&PathElement::new([(right, y + 13), (bus, y + 13), (bus, gate)], MUTED))?;
            if index < MOST {
                line(name, Some(*shape), y, MUTED.into())?;
            } else {
                line(&t.not_drawn(&t.n_items(inputs.len() - MOST)), None, y, MUTED.into())?;
            }
        }
        arrow(area, &[(bus, gate), (bus, result + 13), (right + 1, result + 13)], MUTED.into())?;
        or_gate(area, (bus, gate), true)?;
        area.draw_text(t.or_gate(), &lettering(&MUTED, HPos::Right), (bus - 16, gate))?;
        line(&t.step_fails(&modelled.item.code), Some(modelled.published), result, ACCENT.stroke_width(2))
    })
}
