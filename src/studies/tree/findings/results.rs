//! A tree's main results and its outcomes' verdicts, in words and tables.

use super::names::{name, subject_code, subject_description};
use crate::base::label::Language;
use crate::engine::fault_tree::Rigour;
use crate::engine::lopa::{Band, Tolerability};
use crate::kit::table::results::{Cell, Table};
use crate::risk::quantity::Measure;
use crate::studies::bowtie::model::Bowtie;
use crate::studies::bowtie::model::slot::{Family, Slot};
use crate::studies::tree::analysis::by_gate::{ByGate, GateMethod};
use crate::studies::tree::analysis::{Results, Subject};

/// The lowest and highest value that a fuzzy result can take, and how they were found.
#[derive(Clone, Copy)]
struct Range {
    low: f64,
    high: f64,
    rigour: Rigour,
}

/// `None` for a result that is crisp or missing.
fn range_of(results: &Results, subject: Subject) -> Option<Range> {
    let fuzzy = results.get(subject)?.average_or_end().fuzzy.as_ref()?;
    let [low, high] = fuzzy.cuts.support();
    Some(Range { low, high, rigour: fuzzy.rigour })
}

/// Says what a subject comes to, with its range and its peak. `None` if it has no result.
pub fn sentence(results: &Results, subject: Subject, t: Language) -> Option<String> {
    let compiled = &results.compiled;
    let solved = results.get(subject)?;
    let name = name(compiled, subject, t);
    let measure = compiled.measure(subject);
    let shown = |value: f64| t.measured(value, measure);
    let mut text = match &solved.course {
        Some(course) => t.averages(&name, &shown(course.average.value), &t.tick(compiled.model.mission_time)),
        None => t.comes_to(&name, &shown(solved.at_end.value)),
    };
    if let Some(range) = range_of(results, subject) {
        text += &t.vague_from(&t.chance(range.low), &shown(range.high));
    }
    let mut sentences = vec![text + "."];
    if let Some(course) = &solved.course {
        sentences.push(t.peaks_at(&shown(course.peak.value)));
        if measure == Measure::Probability {
            sentences.push(t.decide_on_average().to_owned());
        }
    }
    Some(sentences.join(" "))
}

/// The study's main finding: its first result, and then its outcomes by verdict, the worst first.
pub fn finding(results: &Results, t: Language) -> String {
    let compiled = &results.compiled;
    let tree = &compiled.tree;
    let first = match compiled.main_subjects().into_iter().find_map(|subject| sentence(results, subject, t)) {
        Some(first) => first,
        None if tree.nodes.is_empty() && tree.event_trees.is_empty() => t.start_tree().to_owned(),
        None => t.tree_unfinished().to_owned(),
    };
    let names_of_outcomes = |is_wanted: &dyn Fn(usize) -> bool| {
        let with_limit = compiled.totals().filter(|&outcome| tree.outcomes[outcome].tolerable.is_some());
        let wanted = with_limit.filter(|&outcome| is_wanted(outcome));
        t.list(wanted.map(|outcome| name(compiled, Subject::Total(outcome), t)))
    };
    let mut sentences = vec![first];
    for verdict in [Tolerability::NotMet, Tolerability::Depends, Tolerability::Incomplete, Tolerability::Met] {
        let names = names_of_outcomes(&|outcome| results.verdict(outcome).usual == verdict);
        if !names.is_empty() {
            sentences.push(format!("{}: {names}.", t.tolerability(verdict)));
        }
    }
    let differing = names_of_outcomes(&|outcome| results.verdict(outcome).pessimistic.is_some());
    if !differing.is_empty() {
        sentences.push(t.pessimists_differ(&differing));
    }
    sentences.join(" ")
}

/// A row for each main subject, with the subject's key.
pub fn results_table(results: &Results, t: Language) -> Table {
    let compiled = &results.compiled;
    let subjects = compiled.main_subjects();
    let is_timed = subjects.iter().any(|&subject| results.course(subject).is_some());
    let columns = [
        t.code_column(),
        t.description_column(),
        if is_timed { t.average_column() } else { t.value_column() },
        t.low_end(),
        t.high_end(),
        t.peak_column(),
        t.at_mission_end(),
        t.unit_label(),
        t.range_column(),
    ];
    let mut table = Table::new(t.tree_results(), columns);
    for subject in subjects {
        let range = range_of(results, subject);
        let course = results.course(subject);
        let at_end = if course.is_some() { results.value_at_end(subject) } else { None };
        let is_frequency = compiled.measure(subject) == Measure::Frequency;
        let cells = [
            Cell::code(subject_code(compiled, subject)),
            subject_description(compiled, subject, t).into(),
            results.average_or_end_value(subject).map(Cell::Chance).into(),
            range.map(|range| Cell::Chance(range.low)).into(),
            range.map(|range| Cell::Chance(range.high)).into(),
            course.map(|course| Cell::Chance(course.peak.value)).into(),
            at_end.map(Cell::Chance).into(),
            if is_frequency { Cell::code(t.per_year_unit()) } else { Cell::Blank },
            range.map(|range| Cell::code(t.rigour(range.rigour))).into(),
        ];
        table.push(Some(compiled.key(subject)), cells);
    }
    table.trimmed()
}

/// A row for each outcome that has an impact or a limit, with the outcome's id as its key.
pub fn verdicts(results: &Results, t: Language) -> Table {
    let columns = [
        t.code_column(),
        t.outcome(),
        t.verdict_column(),
        t.result_per_year(),
        t.low_end(),
        t.high_end(),
        t.tolerable(),
        t.sil_band(),
        t.most_pessimistic(),
        t.impact(),
        t.risk(),
        t.in_words_column(),
    ];
    let mut table = Table::new(t.outcome_verdicts(), columns);
    for position in results.compiled.totals() {
        let outcome = &results.compiled.tree.outcomes[position];
        if !outcome.is_judged() {
            continue;
        }
        let verdict = results.verdict(position);
        let range = range_of(results, Subject::Total(position));
        let risk = results.risk(position);
        let cells = [
            Cell::code(&outcome.code),
            outcome.label.get(t).into(),
            if outcome.tolerable.is_some() { Cell::code(t.tolerability(verdict.usual)) } else { Cell::Blank },
            results.average_or_end_value(Subject::Total(position)).into(),
            range.map(|range| range.low).into(),
            range.map(|range| range.high).into(),
            outcome.tolerable.into(),
            results.reduction_needed(position).map(|reduction| Cell::code(&t.band(Band::of(reduction)))).into(),
            verdict.pessimistic.map(|pessimistic| t.tolerability(pessimistic)).into(),
            outcome.impact.into(),
            risk.map(|risk| risk.value).into(),
            risk.map(|risk| Cell::code(t.risk_band(risk.band))).into(),
        ];
        table.push(Some(outcome.id.0), cells);
    }
    table.trimmed()
}

/// Each exact result beside gate-by-gate arithmetic and the fuzzy gates of `bowtie`, with their errors in decades.
pub fn exact_against_gates_table(results: &Results, bowtie: &Bowtie, t: Language) -> Table {
    let compiled = &results.compiled;
    let mut columns = vec![t.result_column(), t.exact_arithmetic()];
    for method in [t.gate_by_gate(), "Mamdani", "Sugeno"] {
        columns.extend([method, t.error_decades()]);
    }
    let mut table = Table::new(t.tree_three_ways(), columns);
    let arithmetic = ByGate::new(compiled, GateMethod::Arithmetic);
    let mut fuzzy = Vec::new();
    for family in Family::ALL {
        if let (Some(and), Some(or)) = (bowtie.rule_base(Slot::And(family)), bowtie.rule_base(Slot::Or(family))) {
            fuzzy.push(ByGate::new(compiled, GateMethod::Rules { and, or }));
        }
    }
    for subject in compiled.main_subjects() {
        let (Some(exact), Some(by_gate)) = (results.value_at_end(subject), arithmetic.value(subject)) else { continue };
        let mut cells = vec![name(compiled, subject, t).into(), Cell::Chance(exact)];
        cells.extend(value_and_error(Some(by_gate), exact, t));
        for method in &fuzzy {
            cells.extend(value_and_error(method.value(subject), exact, t));
        }
        table.push(None, cells);
    }
    table
}

/// The cells of an approximate value, and of its error `log₁₀(exact / value)`.
fn value_and_error(value: Option<f64>, exact: f64, t: Language) -> [Cell; 2] {
    let Some(value) = value else { return [Cell::code(t.no_value()), Cell::Blank] };
    let error = (exact / value).log10();
    [Cell::Chance(value), if error.is_finite() { Cell::Decimals(error, 2) } else { Cell::Blank }]
}
