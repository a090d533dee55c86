//! A sources study's part of the overview, the report and the workbook.

use super::analysis::{Pair, STEPS, SourcesAnalysis, analyse};
use super::figures::charts::{cleaning_figure, consensus_figure, degrees_figure};
use super::figures::lattice::{Lattice, LatticeView};
use super::job::CleaningJob;
use super::lists::SourcesList;
use super::model::Sources;
use super::{findings, tables, working};
use crate::base::label::Language;
use crate::engine::value::Positive;
use crate::kit::figure::Svg;
use crate::kit::finding::Finding;
use crate::kit::job::Job;
use crate::kit::outline::{EVERYWHERE, Outline, WIDTH, Worked};
use crate::kit::summary::Summary;
use crate::studies::kind::Reporting;
use crate::studies::life::report::add_unit;

/// Returns the study's findings and tables, or what it lacks for them.
pub fn summary(Reporting { context, study, outcomes, t, .. }: Reporting) -> Summary {
    let Some(outcome) = outcomes.of::<CleaningJob>() else { return Summary::default() };
    match analyse(context, study, &outcome) {
        Ok(analysis) => summary_of_comparison(analysis, t),
        Err(missing) => Summary { missing, ..Summary::default() },
    }
}

fn summary_of_comparison(analysis: SourcesAnalysis, t: Language) -> Summary {
    let consensus = analysis.consensus();
    let questioned = tables::questioned_readings(&analysis, t);
    let mut summary = Summary {
        tables: vec![tables::curves(&analysis, consensus, t), tables::pairs(&analysis, t), questioned],
        ..Summary::default()
    };
    // The sentence on the two sources that differ most sums up the verdicts on every pair.
    if let Some(pair) = analysis.worst_pair() {
        let sentence = findings::contrast(&analysis, pair, t);
        summary.findings.push(Finding { sentence, verdicts: findings::agreements(&analysis, t), ..Finding::default() });
        summary.tables.push(tables::along_x(&analysis, pair, t));
    }
    summary.findings.push(findings::cleaning(&analysis, consensus, t).into());
    summary.tables.push(tables::kept_readings(&analysis, t));
    Summary { warnings: analysis.warnings, ..summary }
}

/// Adds the study's inputs, method, figures and working to a report.
pub fn outline(sources: &Sources, Reporting { context, study, outcomes, t, .. }: Reporting, outline: &mut Outline) {
    add_unit(outline, sources.unit, t);
    outline.add_setting(&format!("{} (C1; C2; C3; C4)", t.control_limits()), t.exact_list(&sources.controls.0));
    outline.add_number(t.x_ends_at(), sources.end.map(Positive::get), t);
    outline.add_number(t.age_of_interest(), sources.age.map(Positive::get), t);
    outline.add_lists(EVERYWHERE, [SourcesList::Sources(study), SourcesList::Readings(study)]);
    outline.add_method(&[t.sources_method(), t.regions_key(), t.cleaning_text()]);
    outline.sources.push(t.lattice_source().to_owned());
    if outline.wants_figures()
        && let Some(outcome) = outcomes.of::<CleaningJob>()
        && let Ok(analysis) = analyse(context, study, &outcome)
    {
        add_curves(outline, &analysis, t);
        if let Some(pair) = analysis.worst_pair() {
            add_contrast(outline, &analysis, pair, t);
        }
    }
}

/// Adds a figure of all the curves, and one for each source that was cleaned.
fn add_curves(outline: &mut Outline, analysis: &SourcesAnalysis, t: Language) {
    outline.figures.push(consensus_figure(analysis, analysis.consensus(), WIDTH, t));
    for (index, source) in analysis.sources.iter().enumerate() {
        if source.cleaned.is_some() {
            outline.figures.push(cleaning_figure(analysis, index, WIDTH, t));
        }
    }
}

/// Adds the figures and the working of two sources, at the x where they differ most.
fn add_contrast(outline: &mut Outline, analysis: &SourcesAnalysis, pair: Pair, t: Language) {
    let peak_x = analysis.contrast(pair).peak.x;
    let names = findings::pair_name(analysis, pair, t);
    let lattice = Lattice {
        controls: analysis.settings.controls,
        view: LatticeView::Lattice,
        path: analysis.xs(4 * STEPS).map(|x| analysis.node(pair, x)).collect(),
        points: analysis.paired_points(pair).into_iter().map(|(_, node)| node).collect(),
        cursor: analysis.node(pair, peak_x),
    };
    for figure in [degrees_figure(analysis, pair, peak_x, WIDTH, t), lattice.draw(WIDTH * 3 / 4, t)] {
        outline.figures.push(Svg { title: format!("{}: {names}", figure.title), ..figure });
    }
    outline.add_working([peak_x], |x| Worked {
        heading: format!("{names}, x = {}", t.number(x)),
        steps: working::of_pair(analysis, pair, x, t),
    });
}

/// Draws the sources' curves, or returns `None` if some source has none.
pub fn thumbnail(sources: &Sources, Reporting { context, study, t, .. }: Reporting, width: i32) -> Option<Svg> {
    let outcome = CleaningJob::new(context, sources).run(&mut |_| ());
    let analysis = analyse(context, study, &outcome).ok()?;
    Some(consensus_figure(&analysis, None, width, t))
}
