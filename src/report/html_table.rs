//! A table as HTML that fits the width of an A4 page.
//!
//! A table that is too wide is printed in parts, each with some of its columns. A long, narrow one is printed
//! "abreast": its rows run down two or three columns of the page.

use crate::base::label::Language;
use crate::kit::figure::text_width;
use crate::kit::outline::WIDTH;
use crate::kit::table::export::{FORMULA_STARTS, escape};
use crate::kit::table::results::{Cell, Row, Table};

/// The most rows and columns printed of one table. The workbook has them all.
const MOST_ROWS: usize = 500;
const MOST_COLUMNS: usize = 120;

/// `caption` is HTML already.
pub fn table_html(table: &Table, caption: &str, t: Language) -> String {
    let rows = &table.rows[..table.rows.len().min(MOST_ROWS)];
    let headings = &table.columns[..table.columns.len().min(MOST_COLUMNS)];
    let widths = Vec::from_iter((0..headings.len()).map(|column| column_width(&headings[column], rows, column, t)));
    let parts = split_columns(&widths, rows);
    let Arrangement { abreast, classes } = Arrangement::of(&widths, rows.len());

    let mut html = String::new();
    for (index, part) in parts.iter().enumerate() {
        let is_first = index == 0;
        let caption = if is_first { caption.to_owned() } else { t.continued(&escape(&table.title)) };
        // A later part leaves out the rows to which it adds nothing.
        let adds_to =
            |row: &Row| part.iter().any(|column| !parts[0].contains(column) && row.cells[*column] != Cell::Blank);
        let columns = Vec::from_iter(part.iter().map(|&index| Column { index, is_numeric: is_numeric(rows, index) }));
        html += &format!("<div class=\"{classes}\"><p class=\"title\">{caption}</p>");
        html += &format!("<div class=\"frame abreast-{abreast}\" tabindex=\"0\"><table>");
        write_head(&mut html, headings, &columns);
        html += "<tbody>\n";
        for row in rows.iter().filter(|row| is_first || adds_to(row)) {
            write_row(&mut html, row, &columns, t);
        }
        html += "</tbody></table></div></div>";
    }
    if rows.len() < table.rows.len() || headings.len() < table.columns.len() {
        let size = |rows: usize, columns: usize| format!("{} × {}", t.count(rows), t.count(columns));
        let note = t.table_cut(&size(rows.len(), headings.len()), &size(table.rows.len(), table.columns.len()));
        html += &format!("<p class=\"note\">{note}</p>");
    }
    html
}

/// How a table sits on the page.
struct Arrangement {
    /// How many columns of the page its rows run down.
    abreast: i32,
    /// `exhibit`, with `short` for a table that stays on one page, and `slim` for a narrow one that stands alone.
    classes: String,
}

impl Arrangement {
    fn of(widths: &[ColumnWidth], rows: usize) -> Self {
        /// The space between two columns of the page.
        const GUTTER: i32 = 28;
        const FEWEST_ROWS_ABREAST: i32 = 12;
        const MOST_ROWS_IF_SHORT: i32 = 12;
        const MOST_ROWS_ABREAST_IF_SHORT: i32 = 30;

        let rows = rows as i32;
        let times_it_fits = WIDTH / (widths.iter().map(|width| width.unwrapped).sum::<i32>() + GUTTER);
        let abreast = times_it_fits.min(rows / FEWEST_ROWS_ABREAST).clamp(1, 3);
        let mut classes = "exhibit".to_owned();
        if rows <= MOST_ROWS_IF_SHORT || (abreast > 1 && rows <= MOST_ROWS_ABREAST_IF_SHORT * abreast) {
            classes += " short";
        }
        if times_it_fits > 2 && abreast == 1 {
            classes += " slim";
        }
        Self { abreast, classes }
    }
}

/// A column of one part.
struct Column {
    /// Its index in the whole table.
    index: usize,
    is_numeric: bool,
}

fn write_head(html: &mut String, headings: &[String], columns: &[Column]) {
    *html += "<thead><tr>";
    for column in columns {
        *html += if column.is_numeric { "<th scope=\"col\" class=\"figures\">" } else { "<th scope=\"col\">" };
        *html += &escape_formula(&headings[column.index]);
        *html += "</th>";
    }
    *html += "</tr></thead>";
}

fn write_row(html: &mut String, row: &Row, columns: &[Column], t: Language) {
    *html += "<tr>";
    for column in columns {
        let cell = &row.cells[column.index];
        let text = cell.shown(t);
        *html += if column.is_numeric {
            "<td class=\"figures\">"
        } else if stays_on_one_line(cell, &text) {
            "<td class=\"whole\">"
        } else {
            "<td>"
        };
        *html += &if cell.number().is_some() { escape(&text) } else { escape_formula(&text) };
        *html += "</td>";
    }
    *html += "</tr>\n";
}

/// Escapes a text, and keeps a spreadsheet that it is pasted into from running it, by an unseen word joiner.
fn escape_formula(text: &str) -> String {
    let guard = if text.trim_start().starts_with(FORMULA_STARTS) { "\u{2060}" } else { "" };
    format!("{guard}{}", escape(text))
}

fn is_numeric(rows: &[Row], column: usize) -> bool {
    rows.iter().all(|row| !matches!(row.cells[column], Cell::Code(_) | Cell::Text(_)))
}

/// Numbers and short codes never wrap. `text` is the cell as it is shown.
fn stays_on_one_line(cell: &Cell, text: &str) -> bool {
    match cell {
        Cell::Blank | Cell::Text(_) => false,
        Cell::Code(_) => text.chars().count() <= 12,
        _ => true,
    }
}

/// What a column needs, in pixels.
struct ColumnWidth {
    least: i32,
    /// The width at which no cell wraps.
    unwrapped: i32,
}

fn column_width(heading: &str, rows: &[Row], column: usize, t: Language) -> ColumnWidth {
    /// Prose in a narrower column takes too many lines.
    const PROSE: i32 = 130;
    const PADDING: i32 = 9;
    let longest_word = |text: &str| text.split(' ').map(text_width).max().unwrap_or(0).min(2 * PROSE);
    let of_heading = longest_word(heading) * 11 / 10;
    let (mut least, mut unwrapped) = (of_heading, of_heading);
    for row in rows {
        let cell = &row.cells[column];
        let text = cell.shown(t);
        let whole = text_width(&text);
        let wrapped =
            if stays_on_one_line(cell, &text) { whole } else { longest_word(&text).max((whole / 3).min(PROSE)) };
        least = least.max(wrapped);
        unwrapped = unwrapped.max(whole);
    }
    // `text_width` is for figures. Tables are set smaller, and need no margin of safety.
    let in_table = |width: i32| width * 82 / 100 + PADDING;
    ColumnWidth { least: in_table(least), unwrapped: in_table(unwrapped) }
}

/// How many columns name a row: the first, and the second too if it is text and the first is a number or has repeats.
fn naming_columns(columns: usize, rows: &[Row]) -> usize {
    let first_repeats = || rows.windows(2).any(|pair| pair[0].cells[0] == pair[1].cells[0]);
    let needs_second = columns > 1 && !is_numeric(rows, 1) && (is_numeric(rows, 0) || first_repeats());
    if needs_second { 2 } else { columns.min(1) }
}

/// Returns the columns of each part. Every part starts with the columns that name a row.
fn split_columns(widths: &[ColumnWidth], rows: &[Row]) -> Vec<Vec<usize>> {
    let naming = naming_columns(widths.len(), rows);
    let total = |widths: &[ColumnWidth]| widths.iter().map(|width| width.least).sum::<i32>();
    let room = (WIDTH - total(&widths[..naming])).max(1);
    let needed = total(&widths[naming..]);
    // Parts are of about equal width, so that the last is not one column alone.
    let part_count = ((needed + room - 1) / room).max(1);
    let even_share = needed / part_count;

    let mut parts = Vec::new();
    let mut part = Vec::from_iter(0..naming);
    let mut taken = 0;
    for (column, width) in widths.iter().enumerate().skip(naming) {
        if taken > 0 && (taken + width.least > room || taken >= even_share) {
            parts.push(part);
            part = Vec::from_iter(0..naming);
            taken = 0;
        }
        part.push(column);
        taken += width.least;
    }
    parts.push(part);
    parts
}
