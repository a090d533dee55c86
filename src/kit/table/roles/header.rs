//! Finds a table's header among its title rows, and gives each column its heading.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};
use std::ops::Range;

use super::column::{is_date, lenient_number};
use super::{Header, TableColumn, TableKind, fold_heading, is_among};
use crate::kit::table::text::{HEAD_ROWS, Row};

/// What SurveyMonkey writes under a question that is no grid.
const NO_ROW: &str = "response|resposta|open-ended response|resposta aberta";

/// How a header is told from data when none of its headings is known.
#[derive(Clone, Copy)]
pub enum HeaderRule<'a> {
    /// The first full row is judged: it looks like data, or like headings, or the kind of table cannot tell.
    Judged(&'a dyn Fn(&[String]) -> Option<bool>),
    /// Every row of data holds a number or a date, and no heading is one.
    AboveValues,
}

/// The header's rows, by their indices. An empty range stands before the first row of a table with no header.
/// `Err` holds the index of a row that is data, where a header is needed.
pub(super) fn find(rows: &[Row], kind: &TableKind) -> Result<Range<usize>, usize> {
    let head = &rows[..rows.len().min(HEAD_ROWS)];
    let first = match (with_known_headings(head, kind), kind.header) {
        (Some(index), _) => Some(index),
        (None, HeaderRule::AboveValues) => {
            let first_data = head.iter().position(|row| has_values(row) && !row.cell(0).ends_with(':'));
            first_data.and_then(|index| index.checked_sub(1))
        }
        (None, HeaderRule::Judged(looks_like_data)) => match first_full(head) {
            None => None,
            Some(index) => match looks_like_data(&head[index].cells) {
                Some(true) => return Err(index),
                Some(false) => Some(index),
                None => heads_numbers(&head[index..]).then_some(index),
            },
        },
    };
    Ok(first.map_or(0..0, |first| first..first + 1 + further_rows(&head[first..], kind)))
}

pub(super) fn chosen(rows: &[Row], header: Header) -> Range<usize> {
    let first = rows.partition_point(|row| row.number < header.line);
    if header.line == 0 { 0..0 } else { first..(first + header.rows.clamp(1, Header::MOST_ROWS)).min(rows.len()) }
}

fn has_values(row: &Row) -> bool {
    row.cells.iter().any(|cell| lenient_number(cell).is_some() || is_date(cell))
}

/// The row with the most known headings. One heading alone does not count below a row as full as its own.
pub(super) fn with_known_headings(head: &[Row], kind: &TableKind) -> Option<usize> {
    let known = |row: &Row| {
        if matches!(kind.header, HeaderRule::AboveValues) && has_values(row) {
            return 0;
        }
        // "Title:" beside a value is a title row's label.
        let has_labels = row.cells.iter().any(|cell| !cell.is_empty() && !cell.ends_with(':'));
        let headings = row.cells.iter().filter(|cell| !(has_labels && cell.ends_with(':')) && kind.is_heading(cell));
        headings.collect::<HashSet<_>>().len()
    };
    // A header spans the last rows' usual width; a title above it seldom does.
    let mut widths: Vec<usize> = head[head.len() / 2..].iter().map(|row| row.cells.len()).collect();
    widths.sort_unstable();
    let usual = widths.get(widths.len().saturating_sub(1) / 2).copied().unwrap_or(0);
    let merit = |(index, row): (usize, &Row)| {
        let known = known(row);
        let has_second_row = known > 1 && row.cells.iter().any(|cell| kind.is_stamp(cell));
        let spans = row.cells.len() >= usual || has_second_row || (row.cells.len() > 1 && known == row.filled());
        spans.then(|| (known, row.filled(), Reverse(index)))
    };
    let (known, filled, Reverse(index)) = head.iter().enumerate().filter_map(merit).max()?;
    let is_title = |row: &Row| row.filled() < filled || row.cells.iter().any(|cell| cell.ends_with(':'));
    (known > 1 || (known == 1 && head[..index].iter().all(is_title))).then_some(index)
}

fn first_full(head: &[Row]) -> Option<usize> {
    let widest = head.iter().map(Row::filled).max()?;
    let full = head.iter().position(|row| row.filled() > 1 && row.filled() + 1 >= widest);
    full.or_else(|| head.iter().position(|row| row.cells.len() > 1))
}

/// The first row has no number, yet stands over a column of them.
fn heads_numbers(rows: &[Row]) -> bool {
    let (first, rest) = (&rows[0], &rows[1..]);
    let is_of_numbers = |column: usize| rest.iter().all(|row| lenient_number(row.cell(column)).is_some());
    !rest.is_empty()
        && !has_values(first)
        && (0..first.cells.len()).any(|k| !first.cell(k).is_empty() && is_of_numbers(k))
}

/// Rows that go on with a form's header: a grid's rows under its question, longer names, or a program's own ids.
fn further_rows(rows: &[Row], kind: &TableKind) -> usize {
    let stamps: Vec<usize> = (0..rows[0].cells.len()).filter(|&k| kind.is_stamp(rows[0].cell(k))).collect();
    let goes_on = |row: &&Row| {
        let is_unstamped =
            stamps.iter().all(|&k| row.cell(k).is_empty()) || stamps.iter().any(|&k| kind.is_stamp(row.cell(k)));
        let has_answers = row.cells.iter().any(|cell| cell.contains(char::is_alphabetic) && (kind.recognises)(cell));
        is_of_ids(row) || (!stamps.is_empty() && is_unstamped && !has_answers)
    };
    rows[1..].iter().take(Header::MOST_ROWS - 1).take_while(goes_on).count()
}

/// Qualtrics writes a row of JSON under its headings.
fn is_of_ids(row: &Row) -> bool {
    2 * row.cells.iter().filter(|cell| cell.starts_with('{')).count() > row.filled()
}

/// A column for each of `width`, with its heading; and the heading of any that may belong to either of two
/// questions, because the columns are out of order.
pub(super) fn columns(header: &[Row], width: usize) -> (Vec<TableColumn>, Option<String>) {
    let header: Vec<&Row> = header.iter().filter(|row| !is_of_ids(row)).collect();
    let top = |column: usize| header.first().map_or("", |row| row.cell(column));
    let below = |column: usize| {
        let cells = header.iter().skip(1).map(move |row| row.cell(column));
        cells.filter(move |cell| !cell.is_empty() && *cell != top(column) && !is_among(NO_ROW, &fold_heading(cell)))
    };
    // A heading that spans several columns is written once, over the first of them.
    let is_under = |column: usize| below(column).next().is_some();
    let spanning: Vec<usize> = (0..width).filter(|&column| is_under(column) && !top(column).is_empty()).collect();
    let (mut columns, mut displaced) = (Vec::new(), None);
    for column in 0..width {
        let mut above = top(column);
        if above.is_empty() && is_under(column) {
            let start = spanning.iter().rfind(|&&start| start < column).or(spanning.first());
            let is_adjoining = start.is_some_and(|&start| start < column && (start..column).all(is_under));
            above = start.map_or("", |&start| top(start));
            if !is_adjoining && spanning.len() > 1 {
                displaced = displaced.or(below(column).next().map(str::to_owned));
            }
        }
        let parts: Vec<&str> = [above].into_iter().chain(below(column)).filter(|part| !part.is_empty()).collect();
        let question = if is_under(column) { above } else { "" };
        columns.push(TableColumn { question: question.to_owned(), ..TableColumn::headed(&parts) });
    }
    find_grids(&mut columns, header.len());
    name_apart(&mut columns);
    (columns, displaced)
}

/// Form tools head a grid's columns `Question [Row]` or `Question - Row`, or write the question above the rows.
fn find_grids(columns: &mut [TableColumn], header_rows: usize) {
    let count = |names: &mut dyn Iterator<Item = &str>| {
        let mut counts: HashMap<String, usize> = HashMap::new();
        for name in names {
            *counts.entry(name.to_owned()).or_insert(0) += 1;
        }
        counts
    };
    let before_dash = count(&mut columns.iter().filter_map(|column| Some(split_at_dash(&column.item)?.0)));
    let above = count(&mut columns.iter().map(|column| column.question.as_str()));
    // `Pump - leak` and `Pump - rust` are two plain headings, unless a form tool wrote them under its own codes.
    let is_a_question = |text: &str| header_rows > 1 || text.ends_with(['?', ':', '.']);
    for column in columns {
        let bracketed = column.item.strip_suffix(']').and_then(|rest| rest.split_once(" [").or(rest.split_once('[')));
        let dashed =
            split_at_dash(&column.item).filter(|(question, _)| before_dash[*question] > 1 && is_a_question(question));
        let is_shared = !column.question.is_empty() && above[&column.question] > 1;
        match bracketed.or(dashed).filter(|_| !is_shared) {
            Some((question, item)) => {
                (column.question, column.item) = (question.trim().to_owned(), item.trim().to_owned())
            }
            None if !is_shared => column.question.clear(),
            None => {}
        }
    }
}

fn split_at_dash(heading: &str) -> Option<(&str, &str)> {
    [" - ", " – ", " — "].into_iter().filter_map(|dash| heading.split_once(dash)).min_by_key(|(before, _)| before.len())
}

fn name_apart(columns: &mut [TableColumn]) {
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
