//! A tree study's summary and outline, for the overview, the report, the workbook and Compare.

use std::collections::HashSet;
use std::sync::Arc;

use super::analysis::{Ask, Results, Subject, build, measures};
use super::figures::charts::{course_figure, membership_of, outcomes_figure, shares_figure};
use super::figures::fault_tree::{Folds, Orientation, Scene};
use super::findings;
use super::findings::working::working;
use super::job::SolveJob;
use super::lists::{TreeList, TreePart};
use super::model::Tree;
use crate::base::label::Language;
use crate::base::problem::Problems;
use crate::kit::figure::Svg;
use crate::kit::finding::{About, Finding, Question, Verdicts};
use crate::kit::outline::{EVERYWHERE, Outline, Use, WIDTH, Worked};
use crate::kit::summary::Summary;
use crate::risk::matrix::{ClassicRisk, risk_bands};
use crate::risk::verdict::{BAND, MEETS_LIMIT, PESSIMISTIC, RISK_CLASS, add_band};
use crate::studies::bowtie::example::paper_gates;
use crate::studies::kind::Reporting;

const MATTERS_MOST: Question = Question::new("matters-most", Language::asks_what_matters);

/// The results of the study's job. `None` if its outcome is not at hand.
pub(super) fn reported(reporting: Reporting) -> Result<Option<Results>, Problems> {
    let asked = Arc::new(build(reporting.context, reporting.cache, reporting.study)?).ask(&Ask::Report);
    reporting.outcomes.of::<SolveJob>().map(|solutions| asked.results(&solutions)).transpose()
}

pub(super) fn summary(reporting: Reporting) -> Summary {
    let t = reporting.t;
    let results = match reported(reporting) {
        Ok(Some(results)) => results,
        Ok(None) => return Summary::default(),
        Err(missing) => return Summary { missing, ..Summary::default() },
    };
    let mut summary = summary_of(&results, &results.built.reported(), t);
    summary.tables.push(findings::three_ways(&results, &paper_gates(t), t));
    Summary { missing: results.built.missing.clone(), ..summary }
}

/// A tree's summary, with the cut sets and importance of `detailed`, as far as the results hold them.
pub(super) fn summary_of(results: &Results, detailed: &[Subject], t: Language) -> Summary {
    let built = &results.built;
    let main = Finding { sentence: findings::finding(results, t), verdicts: verdicts(results, t) };
    let mut summary = Summary { findings: vec![main], warnings: built.warnings.clone(), ..Summary::default() };
    summary.tables.extend([findings::results_table(results, t), findings::verdicts(results, t)]);
    summary.tables.extend((0..built.tree.event_trees.len()).map(|index| findings::sequences(results, index, t)));
    for (place, &subject) in detailed.iter().enumerate() {
        summary.tables.extend(findings::cut_sets(results, subject, t));
        let Some(solved) = results.get(subject) else {
            // A gate that lacks a number still has its cut sets.
            summary.details.extend(findings::cut_sets_finding(results, subject, t));
            continue;
        };
        summary.tables.push(findings::importance(results, subject, t));
        let sets = solved.cut_sets.as_ref().and_then(|_| findings::cut_sets_finding(results, subject, t));
        let ranks = solved.importance.first().and_then(|_| findings::importance_finding(results, subject, t));
        let sentences = sets.into_iter().chain(ranks);
        if place == 0 {
            summary.findings.extend(sentences.map(Finding::from));
        } else {
            summary.details.extend(sentences);
        }
    }
    summary.drop_empty_tables();
    summary
}

/// The event that matters most to each top event, and then how each outcome stands against its limit.
fn verdicts(results: &Results, t: Language) -> Verdicts {
    let (built, tree) = (&results.built, &results.built.tree);
    let mut verdicts = Verdicts::default();
    for top in built.tops() {
        let most = results.get(top).and_then(|solved| measures(solved).into_iter().next());
        let about = About { ids: Vec::new(), name: findings::name(built, top, t) };
        verdicts.add(&about, MATTERS_MOST, most.map(|most| built.named(most.event).1));
    }
    for index in built.totals() {
        let outcome = &tree.outcomes[index];
        let about = About { ids: vec![outcome.id.0], name: findings::name(built, Subject::Total(index), t) };
        let frequency = results.get(Subject::Total(index)).map(|solved| solved.decisive().value);
        let (verdict, pessimistic) = results.verdict(index);
        let reduction = frequency.zip(outcome.tolerable).map(|(value, limit)| value / limit);
        let risk = frequency.zip(outcome.impact).map(|(value, impact)| ClassicRisk::of(&tree.matrix, value, impact));
        verdicts.add(&about, MEETS_LIMIT, outcome.tolerable.map(|_| t.tolerability(verdict)));
        verdicts.add(&about, PESSIMISTIC, pessimistic.map(|verdict| t.tolerability(verdict)));
        add_band(&mut verdicts, &about, BAND, reduction, t);
        verdicts.add(&about, RISK_CLASS, risk.map(|risk| t.risk_band(risk.band)));
    }
    verdicts
}

pub(super) fn outline(tree: &Tree, reporting: Reporting, outline: &mut Outline) {
    let Reporting { context, study, t, .. } = reporting;
    outline.add_number(t.mission_time(), Some(tree.mission_time.get()), t);
    outline.add_lists(EVERYWHERE, TreePart::ALL.map(|part| TreeList(study, part)));
    outline.add_tables(EVERYWHERE, findings::event_tree_tables(context, tree, t));
    outline.add_tables(&[Use::Compare], [risk_bands(&tree.matrix, t)]);
    outline.sources.push(t.tree_source().to_owned());
    outline.add_method(&[t.tree_method()]);
    if !outline.wants_figures() {
        return;
    }
    let Ok(Some(results)) = reported(reporting) else { return };
    add_diagrams(outline, &results, t);
    add_charts(outline, &results, t);
    outline.add_working(results.built.reported(), |subject| Worked {
        heading: findings::name(&results.built, subject, t),
        steps: working(context, &results, subject, t),
    });
}

fn add_diagrams(outline: &mut Outline, results: &Results, t: Language) {
    let built = &*results.built;
    let scene = Scene { built, results: Some(results), folds: &Folds::new(), lit: &HashSet::new(), t };
    for top in outline.first_few(built.tree.tops().iter().map(|node| built.index[&node.id])) {
        let mut diagram = scene.fault_tree(top, Orientation::Down);
        if diagram.size.0 > WIDTH * 3 / 2 {
            diagram = scene.fault_tree(top, Orientation::Outline(WIDTH));
        }
        outline.figures.push(diagram.draw(&findings::name(built, Subject::Gate(top), t)));
    }
    for index in outline.first_few(0..built.tree.event_trees.len()) {
        outline.figures.push(scene.event_tree(index).draw(&findings::event_tree_name(built, index, t)));
    }
}

fn add_charts(outline: &mut Outline, results: &Results, t: Language) {
    let built = &*results.built;
    for (place, subject) in built.reported().into_iter().enumerate() {
        let (title, solved) = (findings::name(built, subject, t), results.get(subject));
        let course = solved.and_then(|solved| solved.course.as_ref());
        let shares =
            solved.map(measures).filter(|all| place == 0 && all.iter().any(|event| event.criticality > Some(0.0)));
        let membership_title = format!("{title}: {}", t.membership().to_lowercase());
        outline.figures.extend(membership_of(results, subject, &membership_title, WIDTH, t));
        outline.figures.extend(course.map(|course| course_figure(&title, course, built.measure(subject), WIDTH, t)));
        outline.figures.extend(shares.map(|all| shares_figure(built, &all, false, WIDTH, t)));
    }
    if built.totals().any(|outcome| built.tree.outcomes[outcome].impact.is_some()) {
        outline.figures.push(outcomes_figure(results, WIDTH, t));
    }
}

/// The fault tree under the first node.
pub(super) fn thumbnail(reporting: Reporting) -> Option<Svg> {
    let Reporting { context, cache, study, t, .. } = reporting;
    let asked = Arc::new(build(context, cache, study).ok()?).ask(&Ask::Diagram);
    let results = asked.solve().ok()?;
    let scene = Scene { built: &asked.built, results: Some(&results), folds: &Folds::new(), lit: &HashSet::new(), t };
    Some(scene.fault_tree(0, Orientation::Down).draw(context.study(study)?.name.get(t)))
}
