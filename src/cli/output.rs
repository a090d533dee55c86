//! Results as JSON and as plain text.

use serde_json::{Value, json};

use crate::analysis::{Basis, Judged, work_list};
use crate::problem::Problem;
use crate::project::{Findings, Item, Judgement, Language};
use crate::report::{self, Table};

pub fn items_json(judgement: &Judgement, judged: Option<&Judged>) -> Vec<Value> {
    let item = |(row, item): (usize, &Item)| {
        let result = judged.and_then(|judged| judged.results[row].as_ref());
        let basis = result.map(|result| &result.basis);
        json!({
            "id": item.code,
            "aggregate": result.map(|result| result.aggregate),
            "crisp": result.map(|result| result.crisp),
            "rank": result.map(|result| result.rank),
            "converted": judged.zip(result).and_then(|(judged, result)| judged.reading.convert(result.crisp)),
            "given": item.given.is_some(),
            "no_consensus": matches!(basis, Some(Basis::Answers { no_consensus: true, .. })),
            "split": matches!(basis, Some(Basis::Answers { split: Some(_), .. })),
        })
    };
    judgement.items.iter().enumerate().map(item).collect()
}

pub fn panel_text(judged: &Judged, findings: &Findings, t: Language) -> String {
    let (finding, meaning) = (printable(&report::ranking::finding(judged, t)), report::ranking::meaning(judged, t));
    let basis = report::ranking::basis(judged, t);
    let mut text =
        format!("{finding}\n{meaning}\n{basis}\n\n{}", table_text(&report::ranking::table(judged, false, t), t));
    if findings.len() > 0 {
        let list = work_list::plan(judged, findings);
        for table in
            [report::work_list::repairs(judged, findings, &list, t), report::work_list::places(judged, &list, t)]
        {
            text += &format!("\n{}\n{}", table.title, table_text(&table, t));
        }
    }
    text
}

fn table_text(table: &Table, t: Language) -> String {
    let rows = table.rows.iter().map(|row| row.cells.iter().map(|cell| printable(&cell.shown(t))).collect());
    let rows: Vec<Vec<String>> = [table.columns.clone()].into_iter().chain(rows).collect();
    // One very long cell should not widen every row.
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count().min(60)).max().unwrap_or(0);
    let layout: Vec<(usize, bool)> =
        (0..table.columns.len()).map(|column| (width(column), table.is_numeric(column))).collect();
    let pad = |(cell, &(width, right)): (&String, &(usize, bool))| match right {
        true => format!("{cell:>width$}"),
        false => format!("{cell:<width$}"),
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
