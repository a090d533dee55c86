//! A sources study's part of the overview, the report and the workbook.

use super::analysis::{Compared, Pair, STEPS, compare};
use super::figures::charts::{cleaning_figure, consensus_figure, degrees_figure};
use super::figures::lattice::Lattice;
use super::findings;
use super::job::CleaningJob;
use super::lists::SourcesList;
use super::model::Sources;
use crate::base::label::Language;
use crate::engine::value::Positive;
use crate::kit::figure::Svg;
use crate::kit::finding::Finding;
use crate::kit::job::Job;
use crate::kit::outline::{EVERYWHERE, Outline, WIDTH, Worked};
use crate::kit::summary::Summary;
use crate::studies::kind::Reporting;
use crate::studies::life::report::add_unit;

pub fn summary(Reporting { context, study, outcomes, t, .. }: Reporting) -> Summary {
    let Some(outcome) = outcomes.of::<CleaningJob>() else { return Summary::default() };
    match compare(context, study, &outcome) {
        Ok(compared) => summary_of_comparison(compared, t),
        Err(missing) => Summary { missing, ..Summary::default() },
    }
}

fn summary_of_comparison(compared: Compared, t: Language) -> Summary {
    let consensus = compared.consensus();
    let [kept, questioned] = findings::readings(&compared, t);
    let mut summary = Summary {
        tables: vec![findings::curves(&compared, consensus, t), findings::pairs(&compared, t), questioned],
        ..Summary::default()
    };
    // The sentence on the two sources that differ most sums up the verdicts on every pair.
    if let Some(pair) = findings::worst_pair(&compared) {
        let sentence = findings::finding(&compared, pair, t);
        summary.findings.push(Finding { sentence, verdicts: findings::agreements(&compared, t) });
        summary.tables.push(findings::along_x(&compared, pair, t));
    }
    summary.findings.push(findings::cleaning_finding(&compared, consensus, t).into());
    summary.tables.push(kept);
    Summary { warnings: compared.warnings, ..summary }
}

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
        && let Ok(compared) = compare(context, study, &outcome)
    {
        add_curves(outline, &compared, t);
        if let Some(pair) = findings::worst_pair(&compared) {
            add_contrast(outline, &compared, pair, t);
        }
    }
}

/// Adds a figure of all the curves, and one for each source that was cleaned.
fn add_curves(outline: &mut Outline, compared: &Compared, t: Language) {
    outline.figures.push(consensus_figure(compared, compared.consensus(), WIDTH, t));
    for (source, known) in compared.known.iter().enumerate() {
        if known.cleaned.is_some() {
            outline.figures.push(cleaning_figure(compared, source, WIDTH, t));
        }
    }
}

/// Adds the figures and the working of two sources, at the x where they differ most.
fn add_contrast(outline: &mut Outline, compared: &Compared, pair: Pair, t: Language) {
    let [widest, _] = compared.contrast(pair).peak;
    let names = findings::pair_name(compared, pair, t);
    let lattice = Lattice {
        controls: compared.settings.controls,
        is_square: false,
        path: compared.xs(4 * STEPS).map(|x| compared.node(pair, x)).collect(),
        points: compared.paired_points(pair).into_iter().map(|(_, node)| node).collect(),
        cursor: compared.node(pair, widest),
    };
    for figure in [degrees_figure(compared, pair, widest, WIDTH, t), lattice.draw(WIDTH * 3 / 4, t)] {
        outline.figures.push(Svg { title: format!("{}: {names}", figure.title), ..figure });
    }
    outline.add_working([widest], |x| Worked {
        heading: format!("{names}, x = {}", t.number(x)),
        steps: findings::working(compared, pair, x, t),
    });
}

pub fn thumbnail(sources: &Sources, Reporting { context, study, t, .. }: Reporting, width: i32) -> Option<Svg> {
    let outcome = CleaningJob::new(context, sources).run(&mut |_| ());
    let compared = compare(context, study, &outcome).ok()?;
    Some(consensus_figure(&compared, None, width, t))
}
