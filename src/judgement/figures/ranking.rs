//! The ranking: a row for each item, with its aggregate, its score and the spread of its answers.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::base::label::Language;
use crate::engine::fuzzy::{Trapezoid, extent};
use crate::judgement::analysis::{ItemResult, Judged};
use crate::kit::figure::NARROW;
use crate::kit::figure::axis::{Axis, Chart, FOOT, chart};
use crate::kit::figure::canvas::{ANSWER, Area, Canvas, Drawn, INK, MUTED, PAPER, Svg, lettering};
use crate::kit::figure::legend::{Legend, Look, Swatch, answer_dot, dispute_sign, score_line, stagger};
use crate::kit::figure::lettering::{fit, width};

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct RankingView {
    pub by_group: bool,
    /// How many items to draw at most.
    pub most: usize,
}

enum Line<'a> {
    Heading(&'a str),
    Item { row: usize, result: &'a ItemResult, rank: String, label: String, value: String },
}

struct Layout {
    stacked: bool,
    line: i32,
    /// Where the ranks end, where the labels end, and the figure's width.
    ranks: i32,
    labels: i32,
    size: i32,
}

pub fn ranking_figure(judged: &Judged, view: RankingView, size: i32, t: Language) -> Svg {
    let (lines, left_out) = lines(judged, view, t);
    let results =
        || lines.iter().filter_map(|line| if let Line::Item { result, .. } = line { Some(*result) } else { None });
    let widest = |text: for<'a> fn(&'a str, &'a str, &'a str) -> &'a str| {
        let texts = lines.iter().filter_map(|line| match line {
            Line::Item { rank, label, value, .. } => Some(text(rank, label, value)),
            Line::Heading(_) => None,
        });
        texts.map(width).max().unwrap_or(0)
    };
    let stacked = size < NARROW;
    let ranks = widest(|rank, _, _| rank) + 6;
    let right = widest(|_, _, value| value) + 32;
    let labels = if stacked { size - 4 } else { (ranks + 10 + widest(|_, label, _| label)).min(size * 9 / 20) };
    let layout = Layout { stacked, line: if stacked { 44 } else { 26 }, ranks, labels, size };

    let shapes: Vec<Trapezoid> =
        results().map(|result| result.aggregate).chain(judged.all_answers.terms.clone()).collect();
    let start = if stacked { ranks + 6 } else { labels + 12 };
    let axis = Axis::of_scale(extent(&shapes), judged.scale.meaning, size - start - right, t);
    let (left, right) = (start.max(axis.overhang()), right.max(axis.overhang()));

    let answered = results().any(|result| result.pooled().is_some());
    let entries = [
        answered.then_some((Swatch::Shape(Look::Aggregate), t.aggregate())),
        results().any(|result| result.pooled().is_none()).then_some((Swatch::Shape(Look::Given), t.given_column())),
        Some((Swatch::Score, t.score())),
        answered.then_some((Swatch::Dots, t.experts_answers())),
        results().any(ItemResult::is_disputed).then_some((Swatch::Dispute, t.experts_disagree())),
    ];
    let legend = Legend::new(entries.into_iter().flatten(), size);
    let top = legend.height() + 22;
    let height = layout.line * lines.len() as i32 + 4;
    let note = if left_out > 0 { 20 } else { 0 };

    Canvas::draw(t.ranking(), (size, top + height + FOOT + note), |canvas, area| {
        legend.draw(canvas, area)?;
        let plot = area.clone().shrink((0, 0), (size, top + height + FOOT));
        let chart = chart(&plot, (left, top, right), axis, Axis::unmarked(height))?;
        let terms = judged.terms.iter().zip(&judged.all_answers.terms);
        let terms: Vec<_> = terms.map(|(term, shape)| (x_of(&chart, shape.mode()), fit(&term.symbol, 60))).collect();
        for ((_, symbol), place) in terms.iter().zip(stagger(&terms, 1, size)) {
            if let Some((x, _)) = place {
                area.draw_text(symbol, &lettering(&MUTED, HPos::Center), (x, top - 10))?;
            }
        }
        for (line, y) in lines.iter().zip((top..).step_by(layout.line as usize)) {
            draw_line(canvas, area, &chart, &layout, (line, y), judged, t)?;
        }
        if left_out > 0 {
            let text = fit(&t.not_drawn(&t.n_items(left_out)), size - 8);
            area.draw_text(&text, &lettering(&MUTED, HPos::Left), (4, top + height + FOOT + 8))?;
        }
        Ok(())
    })
}

fn lines(judged: &Judged, view: RankingView, t: Language) -> (Vec<Line<'_>>, usize) {
    let ranking = judged.ranking(view.by_group);
    let (mut lines, mut group) = (Vec::new(), None);
    for &(row, result) in ranking.iter().take(view.most) {
        let item = &judged.judgement.items[row];
        if view.by_group && group.replace(item.group) != Some(item.group) {
            let group = judged.judgement.group(item.group);
            lines.push(Line::Heading(group.map_or(t.no_group(), |group| group.label.or(t, &group.code))));
        }
        let rank = if view.by_group { result.rank_in_group } else { result.rank };
        let label = t.item_name(item);
        let value = t.on_axis(result.crisp, judged.scale.meaning);
        lines.push(Line::Item { row, result, rank: t.ordinal(rank), label, value });
    }
    (lines, ranking.len().saturating_sub(view.most))
}

fn x_of(chart: &Chart, value: f64) -> i32 {
    chart.backend_coord(&(value, 0.0)).0
}

fn draw_line(
    canvas: &Canvas,
    area: &Area,
    chart: &Chart,
    layout: &Layout,
    (line, top): (&Line, i32),
    judged: &Judged,
    t: Language,
) -> Drawn {
    let base = top + layout.line - 5;
    if layout.stacked {
        // The grid's lines pass behind the shapes only, not through the text.
        let clear = if matches!(line, Line::Heading(_)) { layout.line } else { 20 };
        area.draw(&Rectangle::new([(0, top), (layout.size, top + clear)], PAPER.filled()))?;
    }
    let (row, result, rank, label, value) = match line {
        Line::Item { row, result, rank, label, value } => (*row, *result, rank, label, value),
        Line::Heading(name) => {
            let plain = lettering(&INK, HPos::Left);
            let bold = TextStyle { font: plain.font.style(FontStyle::Bold), ..plain };
            return area.draw_text(&fit(name, layout.size * 4 / 5), &bold, (4, base - 5));
        }
    };
    let corners = t.corners(&result.aggregate.written());
    let basis =
        result.pooled().map_or_else(|| t.given_column().to_owned(), |pooled| t.n_answers(pooled.answers() as usize));
    let tip = format!("{rank} · {label}: {value} {corners}. {basis}");
    canvas.mark(&tip, Some(judged.judgement.items[row].id.0), || {
        canvas.band(top, layout.line);
        let text_y = if layout.stacked { top + 11 } else { base - 8 };
        area.draw_text(rank, &lettering(&MUTED, HPos::Right), (layout.ranks, text_y))?;
        let label = fit(label, layout.labels - layout.ranks - 10);
        area.draw_text(&label, &lettering(&INK, HPos::Left), (layout.ranks + 10, text_y))?;
        area.draw_text(value, &lettering(&INK, HPos::Right), (layout.size - 18, base - 8))?;
        if result.is_disputed() {
            dispute_sign(area, (layout.size - 9, base - 8))?;
        }

        let [a, b, c, d] = result.aggregate.corners().map(|corner| x_of(chart, corner));
        let look = if result.pooled().is_some() { Look::Aggregate } else { Look::Given };
        look.draw(area, &[(a, base), (b, base - 16), (c, base - 16), (d, base)])?;
        score_line(area, x_of(chart, result.crisp), base - 16, base)?;

        let Some(pooled) = result.pooled() else { return Ok(()) };
        let dots: Vec<_> =
            pooled.camps.iter().map(|camp| (x_of(chart, judged.all_answers.terms[camp.term].mode()), base)).collect();
        area.draw(&PathElement::new(dots.clone(), ANSWER))?;
        // A dot's area follows the share of the experts who chose its term.
        let radius =
            |experts: u32| (5.0 * (f64::from(experts) / f64::from(pooled.answers())).sqrt()).round().max(2.0) as i32;
        for (camp, at) in pooled.camps.iter().zip(dots) {
            answer_dot(area, at, radius(camp.experts))?;
        }
        Ok(())
    })
}
