//! A sources study's results as tables.

use super::analysis::{Pair, STEPS, SourceCurve, SourcesAnalysis};
use super::findings::{pair_name, stretches_text, why_questioned};
use super::model::TypedNoise;
use crate::base::label::Language;
use crate::engine::cleaning::Noise;
use crate::engine::lifetime::LifeCurve;
use crate::engine::paraconsistent::Region;
use crate::kit::table::results::{Cell, Table};
use crate::studies::life::analysis::B10;
use crate::studies::life::tables::as_typed_cell;

/// Lists two sources' probabilities and their node's degrees at each step of x. A row's key is its step.
pub fn along_x(analysis: &SourcesAnalysis, pair: Pair, t: Language) -> Table {
    let [first, second] = pair.map(|index| format!("P\u{a0}({})", analysis.sources[index].input.code));
    let (x, mu) = (t.in_unit("x", analysis.unit), format!("μ = {first}"));
    let meaning = t.meaning_for_asset();
    let columns = [&x, &mu, &second, "λ", "Gc", "Gct", "Gcr", "μE", "μER", "φ", t.region(), t.extractor(), meaning];
    let mut table = Table::new(t.along_x(), columns);
    let degree = |value: f64| Cell::Decimals(value, 3);
    for (step, x) in (0..).zip(analysis.xs(STEPS)) {
        let [first_p, second_p] = analysis.probabilities(pair, x);
        let node = analysis.node(pair, x);
        let region = node.region(analysis.settings.controls);
        // A quasi-state is shown by its symbol, since its name is too long for a row.
        let region_text = match region {
            Region::Extreme(_) => t.region_name(region),
            Region::Quasi(..) => t.region_symbol(region),
        };
        let row = [
            as_typed_cell(x),
            Cell::Chance(first_p),
            Cell::Chance(second_p),
            degree(node.lambda),
            degree(node.certainty()),
            degree(node.contradiction()),
            degree(node.real_certainty()),
            degree(node.evidence()),
            degree(node.real_evidence()),
            degree(node.interval()),
            Cell::code(&region_text),
            analysis.combined_evidence(x).map(degree).into(),
            Cell::code(&t.region_meaning(region, analysis.names(pair, t))),
        ];
        table.push(Some(step), row);
    }
    table.trimmed()
}

/// Lists how each two sources differ.
pub fn pairs(analysis: &SourcesAnalysis, t: Language) -> Table {
    let ratio_title = t.ratio_at(&t.as_typed(analysis.age));
    let columns = [t.sources(), t.largest_gct(), t.at_x(), t.in_dispute(), t.contradictory(), &ratio_title];
    let mut table = Table::new(t.pairs_of_sources(), columns);
    for pair in analysis.pairs() {
        let contrast = analysis.contrast(pair);
        let ratio = analysis.ratio(pair);
        let row = [
            pair_name(analysis, pair, t).into(),
            Cell::Decimals(contrast.peak.gct, 3),
            contrast.peak.x.into(),
            stretches_text(analysis, &contrast.disputed, t).into(),
            stretches_text(analysis, &contrast.contradictory, t).into(),
            if ratio.is_finite() { ratio.into() } else { Cell::code("∞") },
        ];
        table.push(None, row);
    }
    table.trimmed()
}

/// Lists each source's curve with its noise, its curve before cleaning if it has readings, and the consensus.
pub fn curves(analysis: &SourcesAnalysis, consensus: Option<LifeCurve>, t: Language) -> Table {
    let at_age = t.probability_at(&t.as_typed(analysis.age));
    let columns = [
        t.source(),
        t.shape(),
        t.life_scale(),
        t.location(),
        "B10",
        &at_age,
        t.noise_on_x(),
        t.noise_on_p(),
        t.remark(),
    ];
    let mut table = Table::new(t.cleaned_curves(), columns);
    let mut add_row = |name: &str, curve: LifeCurve, noise: NoiseCells| {
        // The columns of parameters are Weibull's, so any other curve is stated in the remark.
        let (weibull, remark) = match curve {
            LifeCurve::Weibull(weibull) => (Some(weibull), noise.remark.to_owned()),
            _ => (None, t.curve_in_words(curve)),
        };
        let row = [
            name.into(),
            weibull.map(|weibull| as_typed_cell(weibull.shape)).into(),
            weibull.map(|weibull| as_typed_cell(weibull.scale)).into(),
            weibull.map(|weibull| as_typed_cell(weibull.location)).into(),
            curve.life(B10).into(),
            Cell::Chance(curve.probability(analysis.age)),
            noise.on_x.map(as_typed_cell).into(),
            noise.on_p.map(as_typed_cell).into(),
            remark.into(),
        ];
        table.push(None, row);
    };
    for source in &analysis.sources {
        add_row(source.name(t), source.curve, NoiseCells::of(source, t));
        if let Some(cleaned) = &source.cleaned {
            let name = format!("{}, {}", source.name(t), t.before_cleaning().to_lowercase());
            add_row(&name, cleaned.before.into(), NoiseCells::default());
        }
    }
    if let Some(curve) = consensus {
        add_row(t.consensus_curve(), curve, NoiseCells::default());
    }
    table.trimmed()
}

/// What the table of curves says of a source's noise. By default all is blank.
#[derive(Default)]
struct NoiseCells {
    on_x: Option<f64>,
    on_p: Option<f64>,
    remark: &'static str,
}

impl NoiseCells {
    /// A noise of 0 is shown only for a source with readings, where it is a result.
    fn of(source: &SourceCurve, t: Language) -> Self {
        let has_readings = source.cleaned.is_some();
        let shown = |size: f64| (size > 0.0 || has_readings).then_some(size);
        let Noise { on_x, on_p } = source.noise();
        let is_declared = matches!(source.input.noise, TypedNoise { on_x: Some(_), on_p: Some(_) });
        let remark = if has_readings && !is_declared { t.estimated() } else { "" };
        Self { on_x: shown(on_x), on_p: shown(on_p), remark }
    }
}

/// Lists the readings that are kept, in a shape that imports again.
pub fn kept_readings(analysis: &SourcesAnalysis, t: Language) -> Table {
    let x = t.in_unit("x", analysis.unit);
    let mut table = Table::new(t.cleaned_readings(), [t.source(), &x, t.probability()]);
    for source in &analysis.sources {
        for reading in source.plain_readings().filter(|reading| source.keeps(reading)) {
            table.push(None, [Cell::code(&source.input.code), Cell::Exact(reading.x), Cell::Exact(reading.p)]);
        }
    }
    table
}

/// Lists the readings that are flagged or that the user has ruled on, with what became of each.
pub fn questioned_readings(analysis: &SourcesAnalysis, t: Language) -> Table {
    let x = t.in_unit("x", analysis.unit);
    let columns = [t.source(), &x, t.probability(), t.on_curve(), t.ruling_column(), t.remark()];
    let mut table = Table::new(t.dropped_readings(), columns);
    for source in &analysis.sources {
        for reading in source.plain_readings() {
            let Some(reason) = why_questioned(source, reading, t) else { continue };
            let row = [
                Cell::code(&source.input.code),
                Cell::Exact(reading.x),
                Cell::Exact(reading.p),
                Cell::Chance(source.curve.probability(reading.x)),
                Cell::code(t.ruling(!source.keeps(reading))),
                reason.into(),
            ];
            table.push(None, row);
        }
    }
    table
}
