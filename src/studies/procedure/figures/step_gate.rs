//! One step's gate in the published tree: its inputs, and its result below them.
//!
//! Each box has a wire to the *bus*, a vertical line on the right that leads down into the gate.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;
use plotters_backend::BackendCoord;

use crate::base::label::Language;
use crate::engine::fuzzy::Trapezoid;
use crate::kit::figure::canvas::{ACCENT, Area, Canvas, Drawn, INK, MUTED, PAPER, Svg, lettering};
use crate::kit::figure::legend::arrow;
use crate::kit::figure::lettering::{truncate, width};
use crate::studies::procedure::analysis::Model;

/// The space right of the boxes. The bus runs down its middle.
const BUS_SPACE: i32 = 26;
const BOX_HEIGHT: i32 = 26;
/// The distance from the top of one box to the top of the next.
const ROW: i32 = 32;
const MOST_INPUTS: usize = 24;

/// What one box says.
struct Entry {
    name: String,
    /// `None` for the box that counts the inputs that are not drawn.
    probability: Option<Trapezoid>,
}

fn gate_inputs(model: &Model, step: usize, t: Language) -> Vec<Entry> {
    let own_error = Entry { name: t.own_error().to_owned(), probability: Some(model.steps[step].failure.share) };
    let mut inputs = vec![own_error];
    for influence in model.influences_on(step) {
        let name = t.influence(influence.topic, &model.steps[influence.from].item);
        inputs.push(Entry { name, probability: Some(influence.input.share) });
    }
    if inputs.len() > MOST_INPUTS {
        let name = t.not_drawn(&t.n_items(inputs.len() - MOST_INPUTS));
        inputs.truncate(MOST_INPUTS);
        inputs.push(Entry { name, probability: None });
    }
    inputs
}

pub fn step_gate_figure(model: &Model, step: usize, size: i32, t: Language) -> Svg {
    let code = &model.steps[step].item.code;
    let inputs = gate_inputs(model, step, t);
    let result = Entry { name: t.step_fails(code), probability: Some(model.steps[step].published) };
    let right = size - BUS_SPACE;
    let bus_x = size - BUS_SPACE / 2;
    let gate_y = ROW * inputs.len() as i32 + 18;
    let result_top = gate_y + 20;
    Canvas::draw(&t.gate_of(code), (size, result_top + ROW), |canvas, area| {
        let draw_entry = |Entry { name, probability }: &Entry, top: i32, edge: ShapeStyle| {
            let mode = probability.map_or_else(String::new, |shape| t.chance(shape.mode()));
            let corners = probability.map_or_else(String::new, |shape| t.chances(shape));
            let middle = top + BOX_HEIGHT / 2;
            canvas.mark(&format!("{name} {corners}"), None, || {
                let corners = [(2, top), (right, top + BOX_HEIGHT)];
                area.draw(&Rectangle::new(corners, PAPER.filled()))?;
                area.draw(&Rectangle::new(corners, edge))?;
                area.draw_text(&truncate(name, right - width(&mode) - 24), &lettering(&INK, HPos::Left), (10, middle))?;
                area.draw_text(&mode, &lettering(&INK, HPos::Right), (right - 8, middle))
            })
        };
        for (index, input) in inputs.iter().enumerate() {
            let top = 2 + ROW * index as i32;
            let middle = top + BOX_HEIGHT / 2;
            area.draw(&PathElement::new([(right, middle), (bus_x, middle), (bus_x, gate_y)], MUTED))?;
            draw_entry(input, top, MUTED.into())?;
        }
        draw_or_gate(area, (bus_x, gate_y), (right + 1, result_top + BOX_HEIGHT / 2), t)?;
        draw_entry(&result, result_top, ACCENT.stroke_width(2))
    })
}

/// Draws a labelled OR gate whose inputs are on top, with an arrow from it down and left to `output`.
fn draw_or_gate(area: &Area, (x, y): BackendCoord, output: BackendCoord, t: Language) -> Drawn {
    /// The left half of the standard symbol, from top to bottom, about its centre.
    const LEFT_HALF: [BackendCoord; 7] = [(0, -9), (-5, -10), (-11, -14), (-11, -3), (-8, 5), (-4, 11), (0, 14)];
    let (_, output_y) = output;
    arrow(area, &[(x, y), (x, output_y), output], MUTED.into())?;
    let mut outline = Vec::from(LEFT_HALF.map(|(dx, dy)| (x + dx, y + dy)));
    outline.extend(LEFT_HALF.iter().rev().map(|(dx, dy)| (x - dx, y + dy)));
    area.draw(&Polygon::new(outline.clone(), PAPER))?;
    area.draw(&PathElement::new(outline, INK))?;
    area.draw_text(t.or_gate(), &lettering(&MUTED, HPos::Right), (x - 16, y))
}
