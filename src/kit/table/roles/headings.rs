//! Gives each column its heading, from a header of one row or of several.
//!
//! A form's *grid* asks one question about several items, and is exported as a column for each item.

use std::collections::{HashMap, HashSet};

use super::header::holds_import_ids;
use super::{TableColumn, fold_heading, is_among};
use crate::kit::table::text::Row;

/// What SurveyMonkey writes under a question that is no grid.
const NOT_AN_ITEM: &str = "response|resposta|open-ended response|resposta aberta";

/// A table's columns with their headings.
pub(super) struct HeadedColumns {
    pub columns: Vec<TableColumn>,
    /// The first item that may belong to either of two questions, because the columns are out of order.
    pub displaced_item: Option<String>,
}

/// Makes `width` columns from the rows of a header.
pub(super) fn read(header: &[Row], width: usize) -> HeadedColumns {
    let header: Vec<&Row> = header.iter().filter(|row| !holds_import_ids(row)).collect();
    let top = |column: usize| header.first().map_or("", |row| row.cell(column));
    let subheadings = |column: usize| {
        let cells = header.iter().skip(1).map(move |row| row.cell(column));
        cells
            .filter(move |cell| !cell.is_empty() && *cell != top(column) && !is_among(NOT_AN_ITEM, &fold_heading(cell)))
    };
    let has_subheading = |column: usize| subheadings(column).next().is_some();
    // A heading that spans several columns is written once, over the first of them.
    let span_starts: Vec<usize> =
        (0..width).filter(|&column| has_subheading(column) && !top(column).is_empty()).collect();

    let mut columns = Vec::new();
    let mut displaced_item = None;
    for column in 0..width {
        let mut heading = top(column);
        if heading.is_empty()
            && has_subheading(column)
            && let Some(&start) = span_starts.iter().rfind(|&&start| start < column).or(span_starts.first())
        {
            heading = top(start);
            let adjoins_span = start < column && (start..column).all(has_subheading);
            if !adjoins_span && span_starts.len() > 1 && displaced_item.is_none() {
                displaced_item = subheadings(column).next().map(str::to_owned);
            }
        }
        let parts = [heading].into_iter().chain(subheadings(column));
        let parts: Vec<&str> = parts.filter(|part| !part.is_empty()).collect();
        let question = if has_subheading(column) { heading } else { "" };
        columns.push(TableColumn { question: question.to_owned(), ..TableColumn::headed(&parts) });
    }
    find_grids(&mut columns, header.len());
    make_names_unique(&mut columns);
    HeadedColumns { columns, displaced_item }
}

/// Sets the question and the item of each column of a grid, and clears the question of any other column.
/// Form tools head a grid's columns `Question [Item]` or `Question - Item`, or write the question above the items.
fn find_grids(columns: &mut [TableColumn], header_rows: usize) {
    let times_before_dash = count(columns.iter().filter_map(|column| Some(split_at_dash(&column.item)?.0)));
    let times_above = count(columns.iter().map(|column| column.question.as_str()));
    // `Pump - leak` and `Pump - rust` are two plain headings, unless a form tool wrote them under its own codes.
    let is_a_question = |text: &str| header_rows > 1 || text.ends_with(['?', ':', '.']);
    for column in columns {
        let shares_question_above = !column.question.is_empty() && times_above[&column.question] > 1;
        if shares_question_above {
            continue;
        }
        let dashed = split_at_dash(&column.item)
            .filter(|(question, _)| times_before_dash[*question] > 1 && is_a_question(question));
        match split_at_bracket(&column.item).or(dashed) {
            Some((question, item)) => {
                column.question = question.trim().to_owned();
                column.item = item.trim().to_owned();
            }
            None => column.question.clear(),
        }
    }
}

/// Counts how often each text occurs.
fn count<'a>(texts: impl Iterator<Item = &'a str>) -> HashMap<String, usize> {
    let mut counts = HashMap::new();
    for text in texts {
        *counts.entry(text.to_owned()).or_insert(0) += 1;
    }
    counts
}

/// Splits `Question [Item]` into its question and its item.
fn split_at_bracket(heading: &str) -> Option<(&str, &str)> {
    let rest = heading.strip_suffix(']')?;
    rest.split_once(" [").or(rest.split_once('['))
}

/// Splits `Question - Item` at its first dash.
fn split_at_dash(heading: &str) -> Option<(&str, &str)> {
    [" - ", " – ", " — "].into_iter().filter_map(|dash| heading.split_once(dash)).min_by_key(|(before, _)| before.len())
}

/// Names a column with no heading by its number, and adds the number to a heading that is repeated: `Time #4`.
fn make_names_unique(columns: &mut [TableColumn]) {
    let mut seen = HashSet::new();
    for (column, number) in columns.iter_mut().zip(1..) {
        if column.title.is_empty() {
            column.name = format!("{number}");
        }
        if !seen.insert(fold_heading(&column.name)) {
            column.name = format!("{} #{number}", column.title).trim_start().to_owned();
        }
    }
}
