//! The ranking: a row for each item, with its aggregate, its score and the spread of its answers.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::base::label::Language;
use crate::engine::fuzzy::{Trapezoid, extent};
use crate::engine::judgement::Pooled;
use crate::judgement::analysis::{ItemResult, Judged};
use crate::kit::figure::NARROW;
use crate::kit::figure::axis::{Axis, Chart, FOOT, Margins, chart};
use crate::kit::figure::canvas::{ANSWER, Area, Canvas, Drawn, INK, MUTED, PAPER, Svg, lettering};
use crate::kit::figure::legend::{Legend, Look, Swatch, answer_dot, dispute_sign, score_line, stagger};
use crate::kit::figure::lettering::{truncate, width};

/// Which items a ranking draws, and in what order.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct RankingView {
    /// Draws one group after another, each under its name and with its own ranks.
    pub by_group: bool,
    /// How many items to draw at most.
    pub most: usize,
    /// The row of an item that is drawn even if it comes after those.
    pub also: Option<usize>,
}

impl RankingView {
    /// The first items of the whole ranking.
    pub fn top(most: usize) -> Self {
        Self { by_group: false, most, also: None }
    }

    /// All the items that have a result, in this view's order.
    pub fn order(self, judged: &Judged) -> Vec<(usize, &ItemResult)> {
        if self.by_group { judged.ranking_by_group() } else { judged.ranking() }
    }
}

/// The terms' words stand above the plot, on as many lines as this.
const TERM_LANES: usize = 2;
const LANE_HEIGHT: i32 = 14;

/// One line of the figure.
enum Line<'a> {
    /// A group's name.
    Heading(&'a str),
    Item(ItemLine<'a>),
}

/// An item, with its texts.
struct ItemLine<'a> {
    row: usize,
    result: &'a ItemResult,
    rank: String,
    label: String,
    score: String,
    /// The tooltip.
    tip: String,
}

/// Where the parts of each line go, in pixels.
struct Layout {
    /// The figure is narrow, so an item's label stands above its shape and not beside it.
    is_stacked: bool,
    line_height: i32,
    ranks_end: i32,
    labels_end: i32,
    /// The room for the scores and the signs of dispute, at the right.
    scores_width: i32,
    width: i32,
}

impl Layout {
    fn new(items: &[&ItemLine], size: i32) -> Self {
        let widest = |measure: fn(&ItemLine) -> i32| items.iter().map(|item| measure(item)).max().unwrap_or(0);
        let is_stacked = size < NARROW;
        let ranks_end = widest(|item| width(&item.rank)) + 6;
        let labels_end =
            if is_stacked { size - 4 } else { (ranks_end + 10 + widest(|item| width(&item.label))).min(size * 9 / 20) };
        Self {
            is_stacked,
            line_height: if is_stacked { 44 } else { 26 },
            ranks_end,
            labels_end,
            scores_width: widest(|item| width(&item.score)) + 32,
            width: size,
        }
    }

    fn plot_start(&self) -> i32 {
        if self.is_stacked { self.ranks_end + 6 } else { self.labels_end + 12 }
    }
}

/// Draws the ranking, `size` pixels wide. A note at the foot counts any items that `view` leaves out.
pub fn ranking_figure(judged: &Judged, view: RankingView, size: i32, t: Language) -> Svg {
    let lines = lines(judged, view, t);
    let items: Vec<&ItemLine> = lines.iter().filter_map(Line::item).collect();
    let left_out = judged.results.iter().flatten().count() - items.len();
    let layout = Layout::new(&items, size);

    let mut shapes: Vec<Trapezoid> = items.iter().map(|item| item.result.aggregate).collect();
    shapes.extend(&judged.all_answers.terms);
    let plot_width = size - layout.plot_start() - layout.scores_width;
    let axis = Axis::of_scale(extent(&shapes), judged.scale.meaning, plot_width, t);
    let left = layout.plot_start().max(axis.overhang());
    let right = layout.scores_width.max(axis.overhang());

    let legend = Legend::new(legend_entries(&items, t), size);
    let top = legend.height() + 6 + LANE_HEIGHT * TERM_LANES as i32;
    let plot_height = layout.line_height * lines.len() as i32 + 4;
    let bottom = top + plot_height + FOOT;
    let note_height = if left_out > 0 { 20 } else { 0 };

    Canvas::draw(t.ranking(), (size, bottom + note_height), |canvas, area| {
        legend.draw(canvas, area)?;
        let plot = area.clone().shrink((0, 0), (size, bottom));
        let chart = chart(&plot, Margins { left, top, right }, axis, Axis::unmarked(plot_height))?;
        draw_terms(area, &chart, judged, top - 10, size, t)?;
        for (index, line) in lines.iter().enumerate() {
            let line_top = top + layout.line_height * index as i32;
            match line {
                Line::Heading(name) => draw_heading(area, &layout, name, line_top)?,
                Line::Item(item) => draw_item(canvas, area, &chart, &layout, item, line_top, judged)?,
            }
        }
        if left_out > 0 {
            let text = truncate(&t.not_drawn(&t.n_items(left_out)), size - 8);
            area.draw_text(&text, &lettering(&MUTED, HPos::Left), (4, bottom + 8))?;
        }
        Ok(())
    })
}

impl Line<'_> {
    fn item(&self) -> Option<&ItemLine<'_>> {
        match self {
            Self::Heading(_) => None,
            Self::Item(item) => Some(item),
        }
    }
}

/// The legend explains only what the figure holds.
fn legend_entries(items: &[&ItemLine], t: Language) -> Vec<(Swatch, &'static str)> {
    let has_answers = items.iter().any(|item| item.result.pooled().is_some());
    let mut entries = Vec::new();
    if has_answers {
        entries.push((Swatch::Shape(Look::Aggregate), t.joint_view()));
    }
    if items.iter().any(|item| item.result.pooled().is_none()) {
        entries.push((Swatch::Shape(Look::Given), t.given_column()));
    }
    entries.push((Swatch::Score, t.score()));
    if has_answers {
        entries.push((Swatch::Dots, t.experts_answers()));
    }
    if items.iter().any(|item| item.result.is_disputed()) {
        entries.push((Swatch::Dispute, t.experts_disagree()));
    }
    entries
}

fn lines(judged: &Judged, view: RankingView, t: Language) -> Vec<Line<'_>> {
    let mut lines = Vec::new();
    let mut previous_group = None;
    for (place, (row, result)) in view.order(judged).into_iter().enumerate() {
        if place >= view.most && view.also != Some(row) {
            continue;
        }
        let item = &judged.judgement.items[row];
        if view.by_group && previous_group != Some(item.group) {
            previous_group = Some(item.group);
            let group = judged.judgement.group(item.group);
            lines.push(Line::Heading(group.map_or(t.no_group(), |group| group.label.or(t, &group.code))));
        }
        let rank = t.ordinal(if view.by_group { result.rank_in_group } else { result.rank });
        let label = t.item_mention(item);
        let score = t.on_axis(result.crisp, judged.scale.meaning);
        let corners = t.corners(&result.aggregate.written());
        let basis = match result.pooled() {
            Some(pooled) if result.is_disputed() => {
                format!("{}. {}", t.n_answers(pooled.answers() as usize), t.experts_disagree())
            }
            Some(pooled) => t.n_answers(pooled.answers() as usize),
            None => t.given_column().to_owned(),
        };
        let tip = format!("{rank} · {label}: {score} {corners}. {basis}");
        lines.push(Line::Item(ItemLine { row, result, rank, label, score, tip }));
    }
    lines
}

fn x_of(chart: &Chart, value: f64) -> i32 {
    let (x, _) = chart.backend_coord(&(value, 0.0));
    x
}

/// Writes each term's words above its mode, upwards from height `y`. Where room is short, the two ends come first.
fn draw_terms(area: &Area, chart: &Chart, judged: &Judged, y: i32, size: i32, t: Language) -> Drawn {
    let terms = judged.terms.iter().zip(&judged.all_answers.terms);
    let mut labels: Vec<_> =
        terms.map(|(term, shape)| (x_of(chart, shape.mode()), truncate(term.words(t), size / 2))).collect();
    labels.rotate_right(1);
    for ((_, words), place) in labels.iter().zip(stagger(&labels, TERM_LANES, size)) {
        if let Some((x, lane)) = place {
            area.draw_text(words, &lettering(&MUTED, HPos::Center), (x, y - lane * LANE_HEIGHT))?;
        }
    }
    Ok(())
}

/// In a stacked figure, hides the grid's lines where they would run through text.
fn clear_behind_text(area: &Area, layout: &Layout, top: i32, height: i32) -> Drawn {
    if layout.is_stacked {
        area.draw(&Rectangle::new([(0, top), (layout.width, top + height)], PAPER.filled()))?;
    }
    Ok(())
}

fn draw_heading(area: &Area, layout: &Layout, name: &str, top: i32) -> Drawn {
    clear_behind_text(area, layout, top, layout.line_height)?;
    let plain = lettering(&INK, HPos::Left);
    let bold = TextStyle { font: plain.font.style(FontStyle::Bold), ..plain };
    area.draw_text(&truncate(name, layout.width * 4 / 5), &bold, (4, top + layout.line_height - 10))
}

/// Draws an item's texts, its aggregate with the score, and its answers.
fn draw_item(
    canvas: &Canvas,
    area: &Area,
    chart: &Chart,
    layout: &Layout,
    item: &ItemLine,
    top: i32,
    judged: &Judged,
) -> Drawn {
    let result = item.result;
    let base = top + layout.line_height - 5;
    clear_behind_text(area, layout, top, 20)?;
    canvas.mark(&item.tip, Some(judged.judgement.items[item.row].id.0), || {
        canvas.band(top, layout.line_height);
        let text_y = if layout.is_stacked { top + 11 } else { base - 8 };
        area.draw_text(&item.rank, &lettering(&MUTED, HPos::Right), (layout.ranks_end, text_y))?;
        let label = truncate(&item.label, layout.labels_end - layout.ranks_end - 10);
        area.draw_text(&label, &lettering(&INK, HPos::Left), (layout.ranks_end + 10, text_y))?;
        area.draw_text(&item.score, &lettering(&INK, HPos::Right), (layout.width - 18, base - 8))?;
        if result.is_disputed() {
            dispute_sign(area, (layout.width - 9, base - 8))?;
        }

        let [a, b, c, d] = result.aggregate.corners().map(|corner| x_of(chart, corner));
        let look = if result.pooled().is_some() { Look::Aggregate } else { Look::Given };
        look.draw(area, &[(a, base), (b, base - 16), (c, base - 16), (d, base)])?;
        score_line(area, x_of(chart, result.crisp), base - 16, base)?;
        match result.pooled() {
            Some(pooled) => draw_answers(area, chart, pooled, &judged.all_answers.terms, base),
            None => Ok(()),
        }
    })
}

/// Draws a dot at each chosen term's mode, on a line at height `y`. A dot's area follows the term's share of answers.
fn draw_answers(area: &Area, chart: &Chart, pooled: &Pooled, shapes: &[Trapezoid], y: i32) -> Drawn {
    let dots: Vec<_> = pooled.camps.iter().map(|camp| (x_of(chart, shapes[camp.term].mode()), y)).collect();
    area.draw(&PathElement::new(dots.clone(), ANSWER))?;
    for (camp, centre) in pooled.camps.iter().zip(dots) {
        let share = f64::from(camp.experts) / f64::from(pooled.answers());
        let radius = (5.0 * share.sqrt()).round().max(2.0) as i32;
        answer_dot(area, centre, radius)?;
    }
    Ok(())
}
