//! What two states of a study conclude differently: their verdicts, findings, remarks and warnings.

use super::difference::dash_if_blank;
use super::matching::{Matching, Side, Sides};
use crate::base::label::Language;
use crate::base::sorting::OrderBy;
use crate::kit::finding::{Finding, Verdict};
use crate::kit::summary::Summary;
use crate::kit::table::results::{Cell, Table};

/// How many changed findings of a study are shown as cards, unless more than this must be seen.
const LEAST_SHOWN: usize = 2;

/// One finding in both states. A state that lacks it has `None`.
type Versions = Sides<Option<Finding>>;

/// A row for each verdict that differs: what it is about, its question, and the answers before and after.
pub fn verdicts_that_differ(summaries: &Sides<Summary>, t: Language) -> Vec<[Cell; 4]> {
    let verdicts: Sides<Vec<&Verdict>> = summaries.as_ref().map(|summary| summary.verdicts().collect());
    let verdict = |side: Side, index: usize| verdicts[side][index];
    let matching = Matching::new(verdicts.as_ref().map(Vec::len))
        .by(|side, index| Some((verdict(side, index).question.key, &verdict(side, index).about.name)))
        .by(|side, index| Some((verdict(side, index).question.key, &verdict(side, index).about.ids)));
    let mut rows = Vec::new();
    for indices in matching.pairs() {
        let versions = Sides::from_fn(|side| indices[side].map(|index| verdict(side, index)));
        let Some(latest) = versions.after.or(versions.before) else { continue };
        let answers = versions.map(|verdict| verdict.map(|verdict| verdict.answer.as_str()));
        if answers.before != answers.after {
            let Sides { before, after } = versions.map(|verdict| verdict.map(|verdict| verdict.wording.as_str()));
            let texts = [Some(latest.about.name.as_str()), Some(latest.question.name(t)), before, after];
            rows.push(texts.map(|text| dash_if_blank(text.into())));
        }
    }
    rows
}

/// Returns the findings that read differently: those to show as cards, and the rest.
/// One whose verdict moved, or is bad or doubtful, is always among the first.
pub fn changed_findings(summaries: &Sides<Summary>) -> (Vec<Versions>, Vec<Versions>) {
    let finding = |side: Side, index: usize| &summaries[side].findings[index];
    let matching = Matching::new(summaries.as_ref().map(|summary| summary.findings.len()))
        .by(|side, index| Some(finding(side, index).line()))
        .by(|side, index| Some(&finding(side, index).subject))
        // The subject itself can change, as when another item ranks first. What is left is paired in its order.
        .by(|_, _| Some(()));
    let mut changed = Vec::new();
    for indices in matching.pairs() {
        let versions = Sides::from_fn(|side| indices[side].map(|index| finding(side, index).clone()));
        if line_of(&versions.before) != line_of(&versions.after) {
            changed.push(versions);
        }
    }
    changed.order_by_key(|versions| (!has_moved(versions), versions.after.as_ref().map(Finding::tone)));
    let must_be_seen = |versions: &Versions| {
        has_moved(versions) || versions.after.as_ref().is_some_and(|finding| finding.tone().needs_attention())
    };
    let shown = changed.partition_point(must_be_seen).max(LEAST_SHOWN).min(changed.len());
    let rest = changed.split_off(shown);
    (changed, rest)
}

/// Whether the finding came, went, or has another verdict.
fn has_moved(versions: &Versions) -> bool {
    match (&versions.before, &versions.after) {
        (Some(before), Some(after)) => before.badge != after.badge,
        _ => true,
    }
}

fn line_of(finding: &Option<Finding>) -> String {
    finding.as_ref().map_or_else(String::new, Finding::line)
}

/// The findings that are not shown as cards, and the remarks that read differently. `names` are the states' own.
pub fn reworded(summaries: &Sides<Summary>, findings: Vec<Versions>, names: &Sides<String>, t: Language) -> Table {
    let mut table = Table::new(t.findings_title(), [t.what_column(), &names.before, &names.after]);
    for versions in findings {
        push_sentences(&mut table, t.finding_label(), &line_of(&versions.before), &line_of(&versions.after));
    }
    let remarks = summaries.as_ref().map(|summary| summary.details.clone());
    // The remarks that are left once equal ones are matched are paired in their order.
    push_changed(&mut table, t.remark_label(), &remarks, &match_equal(&remarks).by(|_, _| Some(())));
    table
}

/// The missing inputs and the warnings that came or went.
pub fn warnings_that_differ(summaries: &Sides<Summary>, names: &Sides<String>, t: Language) -> Table {
    let mut table = Table::new(t.warnings_title(), [t.what_column(), &names.before, &names.after]);
    let summaries = summaries.as_ref();
    let missing = summaries.map(|summary| summary.missing.iter().map(|problem| t.problem(problem)).collect());
    let warnings = summaries.map(|summary| summary.cautions(t));
    push_changed(&mut table, t.still_missing(), &missing, &match_equal(&missing));
    push_changed(&mut table, t.warning_label(), &warnings, &match_equal(&warnings));
    table
}

fn match_equal(sentences: &Sides<Vec<String>>) -> Matching {
    Matching::new(sentences.as_ref().map(Vec::len)).by(|side, index| Some(&sentences[side][index]))
}

fn push_changed(table: &mut Table, label: &str, sentences: &Sides<Vec<String>>, matching: &Matching) {
    for indices in matching.pairs() {
        let Sides { before, after } = Sides::from_fn(|side| indices[side].map_or("", |index| &sentences[side][index]));
        if before != after {
            push_sentences(table, label, before, after);
        }
    }
}

fn push_sentences(table: &mut Table, label: &str, before: &str, after: &str) {
    table.push(None, [Cell::code(label), dash_if_blank(before.into()), dash_if_blank(after.into())]);
}
