//! Results and problems as plain text.

use crate::base::label::Language;
use crate::base::problem::Problem;
use crate::kit::summary::Summary;
use crate::kit::table::results::Table;

/// One very long cell should not widen every row past this many characters.
const WIDEST_COLUMN: usize = 60;

/// Returns a summary's sentences, one to a line, and then its tables.
pub fn summary_text(summary: &Summary, t: Language) -> String {
    let mut text = String::new();
    for sentence in summary.sentences().chain(summary.details.iter().chain(&summary.basis).cloned()) {
        text += &printable(&sentence);
        text.push('\n');
    }
    for table in &summary.tables {
        text += &format!("\n{}\n{}", printable(&table.title), table_text(table, t));
    }
    text
}

/// Lays a table out in columns, with numbers aligned right and text left.
fn table_text(table: &Table, t: Language) -> String {
    let mut rows = vec![table.columns.clone()];
    for row in &table.rows {
        rows.push(row.cells.iter().map(|cell| printable(&cell.shown(t))).collect());
    }
    for column in 0..table.columns.len() {
        let width = rows.iter().map(|row| row[column].chars().count().min(WIDEST_COLUMN)).max().unwrap_or(0);
        let is_numeric = table.is_numeric(column);
        for row in &mut rows {
            let cell = &row[column];
            row[column] = if is_numeric { format!("{cell:>width$}") } else { format!("{cell:<width$}") };
        }
    }
    rows.iter().map(|row| row[..table.columns.len()].join("  ").trim_end().to_owned() + "\n").collect()
}

/// A line for each problem, up to a number that a person could read.
pub fn problem_lines(problems: &[Problem], t: Language) -> Vec<String> {
    const MOST: usize = 200;
    let mut lines: Vec<String> = problems.iter().take(MOST).map(|problem| t.problem(problem)).collect();
    if problems.len() > MOST {
        lines.push(t.more_problems().to_owned());
    }
    lines
}

/// Replaces control characters with spaces, so that a project file's text cannot drive the terminal.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}
