//! Finds which rows of a table are its header. Rows of titles may stand above it.

use std::cmp::Reverse;
use std::collections::HashSet;
use std::ops::Range;

use super::column::{is_date, lenient_number};
use super::{Header, TableKind};
use crate::kit::table::text::{HEAD_ROWS, Row};

/// How a header is told from data when none of its headings is known.
#[derive(Clone, Copy)]
pub enum HeaderRule<'a> {
    /// The function is given the first full row, and says whether it looks like data. `None` means that it cannot tell.
    Judged(&'a dyn Fn(&[String]) -> Option<bool>),
    /// Every row of data holds a number or a date, and no heading is one.
    AboveValues,
}

/// The table needs a header, and the row with this index is data.
pub(super) struct MissingHeader {
    pub data_row: usize,
}

/// Returns the indices of the header's rows. They are `0..0` in a table that has none and needs none.
pub(super) fn find(rows: &[Row], kind: &TableKind) -> Result<Range<usize>, MissingHeader> {
    let head = &rows[..rows.len().min(HEAD_ROWS)];
    let first = match row_with_known_headings(head, kind) {
        Some(index) => Some(index),
        None => row_by_rule(head, kind.header)?,
    };
    Ok(first.map_or(0..0, |first| first..first + 1 + further_rows(&head[first..], kind)))
}

/// Returns the indices of the rows that the user chose as the header.
pub(super) fn chosen(rows: &[Row], header: Header) -> Range<usize> {
    if header.line == 0 {
        return 0..0;
    }
    let first = rows.partition_point(|row| row.number < header.line);
    let height = header.rows.clamp(1, Header::MOST_ROWS);
    first..(first + height).min(rows.len())
}

/// Returns the index of the header's first row, in a table with no known heading. `None` if it has no header.
fn row_by_rule(head: &[Row], rule: HeaderRule) -> Result<Option<usize>, MissingHeader> {
    match rule {
        HeaderRule::AboveValues => {
            let first_data = head.iter().position(|row| has_values(row) && !is_label(row.cell(0)));
            Ok(first_data.and_then(|index| index.checked_sub(1)))
        }
        HeaderRule::Judged(looks_like_data) => {
            let Some(index) = first_full_row(head) else { return Ok(None) };
            match looks_like_data(&head[index].cells) {
                Some(true) => Err(MissingHeader { data_row: index }),
                Some(false) => Ok(Some(index)),
                None => Ok(stands_over_numbers(&head[index], &head[index + 1..]).then_some(index)),
            }
        }
    }
}

/// Whether a row holds a number or a date.
fn has_values(row: &Row) -> bool {
    row.cells.iter().any(|cell| lenient_number(cell).is_some() || is_date(cell))
}

/// Whether a cell reads like `Title:`, which labels the value beside it in a row of titles.
fn is_label(cell: &str) -> bool {
    cell.ends_with(':')
}

/// How likely a row is to be the header. The fields are compared in their order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    known_headings: usize,
    filled_cells: usize,
    /// Reversed, so that the higher row wins a tie.
    index: Reverse<usize>,
}

/// Returns the index of the row with the most known headings. One heading alone counts only if all the rows above it
/// are titles.
pub(super) fn row_with_known_headings(head: &[Row], kind: &TableKind) -> Option<usize> {
    let usual_width = usual_width(head);
    let candidate = |(index, row): (usize, &Row)| {
        let known_headings = count_known_headings(row, kind);
        let may_have_second_row = known_headings > 1 && row.cells.iter().any(|cell| kind.is_stamp(cell));
        let is_all_known = row.cells.len() > 1 && known_headings == row.filled();
        // A header spans the table. A title above it seldom does.
        let could_be_header = row.cells.len() >= usual_width || may_have_second_row || is_all_known;
        could_be_header.then(|| Candidate { known_headings, filled_cells: row.filled(), index: Reverse(index) })
    };
    let best = head.iter().enumerate().filter_map(candidate).max()?;
    let Reverse(index) = best.index;
    let is_title = |row: &Row| row.filled() < best.filled_cells || row.cells.iter().any(|cell| is_label(cell));
    match best.known_headings {
        0 => None,
        1 => head[..index].iter().all(is_title).then_some(index),
        _ => Some(index),
    }
}

/// Counts the different headings in a row that this kind of table knows.
fn count_known_headings(row: &Row, kind: &TableKind) -> usize {
    if matches!(kind.header, HeaderRule::AboveValues) && has_values(row) {
        return 0;
    }
    // Labels are headings only in a row that has nothing else.
    let is_all_labels = row.cells.iter().all(|cell| cell.is_empty() || is_label(cell));
    let headings = row.cells.iter().filter(|cell| (is_all_labels || !is_label(cell)) && kind.is_heading(cell));
    headings.collect::<HashSet<_>>().len()
}

/// The median width of the lower half of these rows, where titles are unlikely. It is 0 if there are no rows.
fn usual_width(head: &[Row]) -> usize {
    let mut widths: Vec<usize> = head[head.len() / 2..].iter().map(|row| row.cells.len()).collect();
    widths.sort_unstable();
    if widths.is_empty() { 0 } else { widths[(widths.len() - 1) / 2] }
}

/// Returns the index of the first row that is at most one cell short of the fullest, or else of the first that has
/// several cells.
fn first_full_row(head: &[Row]) -> Option<usize> {
    let most_filled = head.iter().map(Row::filled).max()?;
    let full = head.iter().position(|row| row.filled() > 1 && row.filled() + 1 >= most_filled);
    full.or_else(|| head.iter().position(|row| row.cells.len() > 1))
}

/// Whether a row has no number, yet one of its cells stands over a column of them.
fn stands_over_numbers(row: &Row, rows_below: &[Row]) -> bool {
    let heads_numbers = |column: usize| {
        !row.cell(column).is_empty() && rows_below.iter().all(|below| lenient_number(below.cell(column)).is_some())
    };
    !rows_below.is_empty() && !has_values(row) && (0..row.cells.len()).any(heads_numbers)
}

/// Counts the rows after the first that still belong to a form's header: a grid's rows under its question, longer
/// names, or a program's own ids. A response is told by its stamps, the columns that the form tool always fills.
fn further_rows(rows: &[Row], kind: &TableKind) -> usize {
    let first = &rows[0];
    let stamps: Vec<usize> = (0..first.cells.len()).filter(|&column| kind.is_stamp(first.cell(column))).collect();
    let continues_header = |row: &&Row| {
        let lacks_stamps = stamps.iter().all(|&column| row.cell(column).is_empty());
        let repeats_stamp_heading = stamps.iter().any(|&column| kind.is_stamp(row.cell(column)));
        let has_answers = row.cells.iter().any(|cell| cell.contains(char::is_alphabetic) && (kind.recognises)(cell));
        holds_import_ids(row) || (!stamps.is_empty() && (lacks_stamps || repeats_stamp_heading) && !has_answers)
    };
    rows[1..].iter().take(Header::MOST_ROWS - 1).take_while(continues_header).count()
}

/// Whether this is the row of JSON that Qualtrics writes under its headings.
pub(super) fn holds_import_ids(row: &Row) -> bool {
    2 * row.cells.iter().filter(|cell| cell.starts_with('{')).count() > row.filled()
}
