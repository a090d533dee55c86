//! Results and problems as plain text.

use crate::base::label::Language;
use crate::base::problem::Problem;
use crate::kit::summary::Summary;
use crate::kit::table::results::Table;

pub fn summary_text(summary: &Summary, t: Language) -> String {
    let sentences =
        summary.sentences().chain(&summary.details).chain(&summary.basis).map(|sentence| printable(sentence) + "\n");
    sentences
        .chain(summary.tables.iter().map(|table| format!("\n{}\n{}", printable(&table.title), table_text(table, t))))
        .collect()
}

fn table_text(table: &Table, t: Language) -> String {
    let rows = table.rows.iter().map(|row| row.cells.iter().map(|cell| printable(&cell.shown(t))).collect());
    let rows: Vec<Vec<String>> = [table.columns.clone()].into_iter().chain(rows).collect();
    // One very long cell should not widen every row.
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count().min(60)).max().unwrap_or(0);
    let layout: Vec<(usize, bool)> =
        (0..table.columns.len()).map(|column| (width(column), table.is_numeric(column))).collect();
    let pad = |(cell, &(width, is_numeric)): (&String, &(usize, bool))| {
        if is_numeric { format!("{cell:>width$}") } else { format!("{cell:<width$}") }
    };
    let line = |row: &Vec<String>| {
        row.iter().zip(&layout).map(pad).collect::<Vec<_>>().join("  ").trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}

/// A line for each problem, up to a number that a person could read.
pub fn worded(problems: &[Problem], t: Language) -> Vec<String> {
    const MOST: usize = 200;
    let more = (problems.len() > MOST).then(|| t.more_problems().to_owned());
    problems.iter().take(MOST).map(|problem| t.problem(problem)).chain(more).collect()
}

/// A project file's text must not drive the terminal.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}
