//! A procedure as a column of steps. Each step that disturbs others has a line down a *lane* on the left, with a branch
//! into each of them, so that links never cross a box and any number of them can be followed.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;
use plotters_backend::BackendCoord;

use super::shapes::{BOX_HEIGHT, BUS_SPACE, UNSHADED, draw_box, draw_or_gate};
use crate::base::id::Topic;
use crate::base::label::Language;
use crate::engine::fuzzy::Trapezoid;
use crate::kit::figure::canvas::{ACCENT, ANSWER, Area, Canvas, Drawn, INK, MUTED, Svg, lettering};
use crate::kit::figure::legend::{Legend, Swatch, arrow};
use crate::kit::figure::lettering::{truncate, width};
use crate::studies::procedure::analysis::{Conditional, Influence, Model, Step};

const LANE_WIDTH: i32 = 8;
/// The space between two boxes.
const GAP: i32 = 14;
/// With less room than this for a step's name, its values go on a second line.
const LEAST_NAME_WIDTH: i32 = 200;
const TWO_LINE_HEIGHT: i32 = 40;
/// With more links than this, only those of the chosen step are drawn.
const MOST_LINKS: usize = 600;

/// The shades of the chosen step, of those that influence it directly, and of those that do so through others.
const CHOSEN_SHADE: f64 = 0.26;
const DIRECT_SHADE: f64 = 0.14;
const INDIRECT_SHADE: f64 = 0.05;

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
    let lanes = assign_lanes(&links, model.steps.len());
    let of_step = |(index, step): (usize, &Step)| {
        Values::new(conditional.map(|conditional| conditional.steps[index]), step.published, t)
    };
    let step_values = Vec::from_iter(model.steps.iter().enumerate().map(of_step));
    let system_values = Values::new(conditional.map(|conditional| conditional.system), model.published_system, t);
    let layout = Layout::new(&lanes, &step_values, &system_values, size, t);
    let entries = [
        (Swatch::Arrow(MUTED), t.dependence_arrow()),
        (Swatch::Arrow(ANSWER), if is_crowded { t.links_of_chosen() } else { t.link_arrow() }),
        (Swatch::Shade(ACCENT.mix(DIRECT_SHADE)), t.feeds_chosen()),
    ];
    let legend = Legend::new(entries, layout.width.min(720));
    let tree = Tree { model, chosen, first_top: legend.height() + 24, layout, t };

    Canvas::draw(t.step_tree(), (layout.width, tree.system_top() + layout.box_height + 4), |canvas, area| {
        legend.draw(canvas, area)?;
        tree.draw_headings(area)?;
        tree.draw_links(area, &links, &lanes)?;
        tree.draw_dependences(area)?;
        tree.draw_steps(canvas, area, &step_values)?;
        tree.draw_system(area, &system_values)
    })
}

/// Gives each step that has links the first lane that is free from it down to its last link. Other steps have `None`.
fn assign_lanes(links: &[&Influence], steps: usize) -> Vec<Option<i32>> {
    let mut last_targets = vec![None; steps];
    for link in links {
        last_targets[link.from] = Some(link.to);
    }
    let mut lanes = vec![None; steps];
    // For each lane, the step down to which it is taken.
    let mut taken_until: Vec<usize> = Vec::new();
    for (step, last_target) in last_targets.into_iter().enumerate() {
        let Some(last_target) = last_target else { continue };
        let lane = taken_until.iter().position(|&until| until <= step).unwrap_or(taken_until.len());
        match taken_until.get_mut(lane) {
            Some(until) => *until = last_target,
            None => taken_until.push(last_target),
        }
        lanes[step] = Some(lane as i32);
    }
    lanes
}

/// The probability in each model, as a box shows it.
struct Values {
    conditional: String,
    published: String,
}

impl Values {
    fn new(conditional: Option<Trapezoid>, published: Trapezoid, t: Language) -> Self {
        Self {
            conditional: conditional.map_or_else(|| "…".to_owned(), |result| t.chance(result.mode())),
            published: t.chance(published.mode()),
        }
    }
}

/// Where things stand across the figure, and the size of a box, in pixels.
#[derive(Clone, Copy)]
struct Layout {
    width: i32,
    box_left: i32,
    box_right: i32,
    box_height: i32,
    name_width: i32,
    /// The right ends of the two columns of values.
    conditional_right: i32,
    published_right: i32,
    /// How far below the top of a box its values stand.
    values_offset: i32,
}

impl Layout {
    /// The figure is wider than `size` if the lanes and the values need it.
    fn new(lanes: &[Option<i32>], steps: &[Values], system: &Values, size: i32, t: Language) -> Self {
        let column_width = |heading: &str, text: fn(&Values) -> &str| {
            steps.iter().chain([system]).map(|values| width(text(values))).fold(width(heading), i32::max) + 12
        };
        let conditional_width = column_width(t.conditional_short(), |values| &values.conditional);
        let published_width = column_width(t.published_short(), |values| &values.published);
        let values_width = conditional_width + published_width;
        let lane_count = lanes.iter().flatten().max().map_or(0, |last| last + 1);

        let box_left = 18 + LANE_WIDTH * lane_count;
        let width = size.max(box_left + values_width + BUS_SPACE + 16);
        let box_right = width - BUS_SPACE;
        let box_width = box_right - box_left;
        let has_two_lines = box_width - values_width < LEAST_NAME_WIDTH;
        Self {
            width,
            box_left,
            box_right,
            box_height: if has_two_lines { TWO_LINE_HEIGHT } else { BOX_HEIGHT },
            name_width: if has_two_lines { box_width - 14 } else { box_width - values_width - 22 },
            conditional_right: box_right - 8 - published_width,
            published_right: box_right - 8,
            values_offset: if has_two_lines { TWO_LINE_HEIGHT - 12 } else { BOX_HEIGHT / 2 },
        }
    }
}

/// What the parts of the figure are drawn from.
struct Tree<'a> {
    model: &'a Model,
    chosen: usize,
    layout: Layout,
    /// The top of the first step's box.
    first_top: i32,
    t: Language,
}

impl Tree<'_> {
    fn top(&self, step: usize) -> i32 {
        self.first_top + (self.layout.box_height + GAP) * step as i32
    }

    /// The top of the box for the failure of any step.
    fn system_top(&self) -> i32 {
        self.top(self.model.steps.len()) + 36
    }

    fn gate_centre(&self) -> BackendCoord {
        (self.layout.width - BUS_SPACE / 2, self.system_top() - 22)
    }

    fn draw_headings(&self, area: &Area) -> Drawn {
        let (style, y) = (lettering(&MUTED, HPos::Right), self.first_top - 12);
        area.draw_text(self.t.conditional_short(), &style, (self.layout.conditional_right, y))?;
        area.draw_text(self.t.published_short(), &style, (self.layout.published_right, y))
    }

    /// A link leaves a box low and enters one high. Those into the chosen step are drawn last, over the rest.
    fn draw_links(&self, area: &Area, links: &[&Influence], lanes: &[Option<i32>]) -> Drawn {
        let Layout { box_left, box_height, .. } = self.layout;
        let draw_link = |link: &Influence, style: ShapeStyle, dot_radius: i32| {
            let lane = lanes[link.from].expect("every step that has links was given a lane");
            let lane_x = box_left - 16 - LANE_WIDTH * lane;
            let leaves_y = self.top(link.from) + box_height - 6;
            let enters_y = self.top(link.to) + 8;
            let path = [(box_left, leaves_y), (lane_x, leaves_y), (lane_x, enters_y), (box_left - 1, enters_y)];
            arrow(area, &path, style)?;
            area.draw(&Circle::new((lane_x, enters_y), dot_radius, style.filled()))
        };
        for link in links.iter().filter(|link| link.to != self.chosen) {
            draw_link(link, ANSWER.stroke_width(1), 2)?;
        }
        for link in links.iter().filter(|link| link.to == self.chosen) {
            draw_link(link, ACCENT.stroke_width(2), 3)?;
        }
        Ok(())
    }

    /// A dependence is an arrow from one box down to the next. A stronger one is thicker.
    fn draw_dependences(&self, area: &Area) -> Drawn {
        let x = self.layout.box_left + 16;
        for dependence in self.model.influences.iter().filter(|influence| influence.topic == Topic::Dependence) {
            let colour = if dependence.to == self.chosen { ACCENT } else { MUTED };
            let thickness = 1 + (2.0 * dependence.input.share.mode()).round() as u32;
            let path = [(x, self.top(dependence.from) + self.layout.box_height), (x, self.top(dependence.to) - 1)];
            arrow(area, &path, colour.stroke_width(thickness))?;
        }
        Ok(())
    }

    /// Draws each step's box, and its wire to the bus.
    fn draw_steps(&self, canvas: &Canvas, area: &Area, values: &[Values]) -> Drawn {
        let Self { model, chosen, layout, t, .. } = *self;
        let upstream = model.upstream(chosen);
        let (bus_x, gate_y) = self.gate_centre();
        let middle = |step: usize| self.top(step) + layout.box_height / 2;
        for (index, (step, values)) in model.steps.iter().zip(values).enumerate() {
            let bus_end = middle(index + 1).min(gate_y);
            let wire = [(layout.box_right, middle(index)), (bus_x, middle(index)), (bus_x, bus_end)];
            area.draw(&PathElement::new(wire, MUTED))?;

            let (shade, edge) = if index == chosen {
                (CHOSEN_SHADE, ACCENT.stroke_width(3))
            } else if model.influences_on(chosen).iter().any(|influence| influence.from == index) {
                (DIRECT_SHADE, ACCENT.stroke_width(2))
            } else if upstream[index] {
                (INDIRECT_SHADE, MUTED.into())
            } else {
                (UNSHADED, MUTED.into())
            };
            let name = t.item_name(&step.item);
            let Values { conditional, published } = values;
            let tip = format!("{name}. {}: {conditional}. {}: {published}", t.conditional_short(), t.published_short());
            canvas.mark(&tip, Some(step.item.id.0), || {
                draw_box(area, self.box_corners(self.top(index)), shade, edge)?;
                self.write_in_box(area, self.top(index), &name, values)
            })?;
        }
        Ok(())
    }

    /// Draws the gate that joins all steps, and the box for the failure of any of them.
    fn draw_system(&self, area: &Area, values: &Values) -> Drawn {
        let top = self.system_top();
        let box_entry = (self.layout.box_right + 1, top + self.layout.box_height / 2);
        draw_or_gate(area, self.gate_centre(), box_entry, self.t)?;
        draw_box(area, self.box_corners(top), UNSHADED, INK.stroke_width(2))?;
        self.write_in_box(area, top, self.t.any_step_fails(), values)
    }

    fn box_corners(&self, top: i32) -> [BackendCoord; 2] {
        [(self.layout.box_left, top), (self.layout.box_right, top + self.layout.box_height)]
    }

    fn write_in_box(&self, area: &Area, top: i32, name: &str, values: &Values) -> Drawn {
        let Layout { box_left, name_width, conditional_right, published_right, values_offset, .. } = self.layout;
        let short_name = truncate(name, name_width);
        area.draw_text(&short_name, &lettering(&INK, HPos::Left), (box_left + 8, top + BOX_HEIGHT / 2))?;
        area.draw_text(&values.conditional, &lettering(&INK, HPos::Right), (conditional_right, top + values_offset))?;
        area.draw_text(&values.published, &lettering(&MUTED, HPos::Right), (published_right, top + values_offset))
    }
}
