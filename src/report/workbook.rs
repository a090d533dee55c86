//! A study or a project as the sheets of one workbook: results first, then inputs in a shape that imports again.

use std::sync::Arc;

use super::document::Cover;
use super::input::{open, settings};
use super::outline::{inputs_of, shared};
use super::summary::{outcomes_of, summary};
use crate::base::label::Language;
use crate::kit::job::{AnyOutcome, JobCache};
use crate::kit::outline::{Input, Outline, Use};
use crate::kit::summary::Summary;
use crate::kit::table::workbook::{Value, Worksheet};
use crate::project::Project;
use crate::studies::Study;

/// One study's sheets. `outcomes` come from running its job.
pub fn worksheets(
    project: &Arc<Project>,
    cache: &Arc<JobCache>,
    study: &Study,
    outcomes: &AnyOutcome,
    t: Language,
) -> Vec<Worksheet> {
    let mut sheets = of_study(project, cache, study, &summary(project, cache, study, outcomes, t), t);
    sheets.extend(inputs(project, cache, shared(project, t), t).into_iter().filter(|_| !study.judgements().is_empty()));
    sheets
}

/// The findings, then each study's sheets under its number.
/// `outcome` comes from running `summary::job_of` on all the studies.
pub fn project_worksheets(
    project: &Arc<Project>,
    cache: &Arc<JobCache>,
    cover: &Cover,
    outcome: &AnyOutcome,
    t: Language,
) -> Vec<Worksheet> {
    let row = |name: &str, text: &str| vec![Value::Text(name.to_owned()), Value::Text(text.to_owned())];
    let mut front = vec![row(t.title_field(), &cover.title)];
    front.extend(cover.facts.iter().map(|(name, value)| row(name, value)));
    let mut sheets = Vec::new();
    for (index, study) in project.studies.iter().enumerate() {
        let summary = summary(project, cache, study, outcomes_of(outcome, index), t);
        let number = index + 1;
        front.extend([row("", ""), row(&format!("{} {number}", t.study_column()), study.name.get(t))]);
        front.extend(summary.sentences().chain(&summary.details).map(|sentence| row(t.findings_title(), sentence)));
        front.extend(summary.basis.iter().map(|sentence| row(t.method(), sentence)));
        front.extend(summary.missing.iter().map(|problem| row(t.still_missing(), &t.problem(problem))));
        front.extend(summary.cautions(t).iter().map(|caution| row(t.warnings_title(), caution)));
        let numbered = |sheet: Worksheet| Worksheet { name: format!("{number}. {}", sheet.name), ..sheet };
        sheets.extend(of_study(project, cache, study, &summary, t).into_iter().map(numbered));
    }
    let people = inputs(project, cache, shared(project, t), t);
    [worksheet(t.findings_title(), front)].into_iter().chain(sheets).chain(people).collect()
}

fn worksheet(name: &str, rows: Vec<Vec<Value>>) -> Worksheet {
    Worksheet { name: name.to_owned(), rows, choices: None }
}

fn of_study(
    project: &Arc<Project>,
    cache: &Arc<JobCache>,
    study: &Study,
    summary: &Summary,
    t: Language,
) -> Vec<Worksheet> {
    let mut outline = inputs_of(project, study, t).counted();
    let settings = settings(std::mem::take(&mut outline.settings), t);
    let results = summary.tables.iter().map(|table| worksheet(&table.title, table.values(t)));
    results.chain(inputs(project, cache, outline, t)).chain([worksheet(&settings.title, settings.values(t))]).collect()
}

fn inputs(project: &Arc<Project>, cache: &Arc<JobCache>, outline: Outline, t: Language) -> Vec<Worksheet> {
    let mut sheets: Vec<Worksheet> = Vec::new();
    for (input, _) in outline.inputs.into_iter().filter(|(_, uses)| uses.contains(&Use::Export)) {
        sheets.extend(match input {
            Input::List(list) => {
                open(project, Arc::clone(cache), list, t).map(|sheet| worksheet(sheet.list.name(t), sheet.export()))
            }
            // A list of the same name holds the same, and imports again.
            Input::Table(table) if sheets.iter().any(|sheet| sheet.name == table.title) => None,
            Input::Table(table) => Some(worksheet(&table.title, table.values(t))),
        });
    }
    // The main sheet of inputs stays when empty, to be filled in.
    let main = [t.answers_column(), t.worksheet_name(), t.records(), t.sources()];
    sheets.retain(|sheet| sheet.rows.len() > 1 || main.contains(&sheet.name.as_str()));
    sheets
}
