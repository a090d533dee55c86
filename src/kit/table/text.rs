//! The one reader of pasted and delimited text. It yields clean cells; `sheet` gives them meaning.

use super::encoding::decode;
use super::problem::TableProblem;
use crate::base::limit::Limit;
use crate::base::problem::{Place, Problem, Reason};

/// A header, and the separator, are looked for in this many rows.
pub const HEAD_ROWS: usize = 50;

#[derive(Debug, Clone, PartialEq)]
pub struct Table {
    pub file: Option<String>,
    pub separator: u8,
    /// Only the rows that hold something.
    pub rows: Vec<Row>,
    /// The size with blank rows and cells, as a copied block had it.
    pub height: usize,
    pub width: usize,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Row {
    /// From 1, as a spreadsheet would show it.
    pub number: usize,
    /// Up to the last one that is not blank.
    pub cells: Vec<String>,
    pub origin: Option<Origin>,
}

/// Where the cells of a row stood before the table was reshaped.
#[derive(Debug, Clone, PartialEq)]
pub struct Origin {
    /// The row of each, or 0 for a cell that was made up.
    pub lines: Vec<usize>,
    pub column: String,
}

impl Row {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }
}

impl Table {
    /// Finds the encoding and the separator. `is_heading` tells words that would stand in the header.
    pub fn read(file: Option<&str>, bytes: &[u8], is_heading: &dyn Fn(&str) -> bool) -> Result<Self, Problem> {
        Stream::open(file, &text_of(file, bytes)?, is_heading).head(usize::MAX)
    }

    /// Each line as one cell, whatever commas it holds.
    pub fn of_lines(file: Option<&str>, text: &str) -> Result<Self, Problem> {
        Stream::new(file, text, b'\t').table(usize::MAX)
    }

    /// Whether the separators are only punctuation: each has a space after it, and they make no even columns of codes.
    pub fn is_prose(&self, text: &str) -> bool {
        let is_spaced = text.split(char::from(self.separator)).skip(1).all(|rest| rest.starts_with(' '));
        self.separator != b'\t'
            && is_spaced
            && self.rows.iter().any(|row| row.cells.len() == 1 || row.cell(0).contains(' '))
    }

    /// Cells copied from a spreadsheet: tabs only, so that commas stay in their cells.
    pub fn block(text: &str) -> Result<Self, Problem> {
        let text = decode(text.as_bytes()).map_err(|reason| reason.at(Place::Nowhere))?;
        let table = Stream::new(None, &unix_lines(text), b'\t').table(usize::MAX)?;
        Limit::Cells.check(table.height.saturating_mul(table.width)).map_err(|reason| reason.at(Place::Nowhere))?;
        Ok(table)
    }

    /// A spreadsheet that writes decimal commas separates its columns by semicolons.
    pub fn decimal_sign(&self) -> Option<char> {
        match self.separator {
            b',' => Some('.'),
            b';' => Some(','),
            _ => None,
        }
    }
}

/// A table read row by row, so that a long one need never be held whole.
pub struct Stream<'a> {
    /// The table's file, separator and size so far. It holds no rows.
    shape: Table,
    text: &'a str,
    reader: csv::Reader<&'a [u8]>,
    record: csv::StringRecord,
}

impl<'a> Stream<'a> {
    /// `text` comes from `text_of`.
    pub fn open(file: Option<&str>, text: &'a str, is_heading: &dyn Fn(&str) -> bool) -> Self {
        let first_line = text.lines().next().unwrap_or_default();
        match first_line.trim_matches(['"', ' ']).to_ascii_lowercase().as_bytes() {
            // The line itself is skipped, but its line break keeps the rows' numbers.
            [b's', b'e', b'p', b'=', separator, ..] if separator.is_ascii() => {
                Self::new(file, &text[first_line.len()..], *separator)
            }
            _ => Self::new(file, text, guess_separator(text, is_heading)),
        }
    }

    fn new(file: Option<&str>, text: &'a str, separator: u8) -> Self {
        let reader = csv::ReaderBuilder::new()
            .delimiter(separator)
            .has_headers(false)
            .flexible(true)
            .from_reader(text.as_bytes());
        let shape = Table { file: file.map(str::to_owned), separator, rows: Vec::new(), height: 0, width: 1 };
        Self { shape, text, reader, record: csv::StringRecord::new() }
    }

    pub fn share_read(&self) -> f64 {
        self.reader.position().byte() as f64 / self.text.len().max(1) as f64
    }

    /// The first rows that hold something. A table with none is refused.
    pub fn head(&mut self, most_rows: usize) -> Result<Table, Problem> {
        let table = self.table(most_rows)?;
        if table.rows.is_empty() {
            Err(TableProblem::EmptyTable.at(Place::file(table.file.as_deref())))
        } else {
            Ok(table)
        }
    }

    /// The next rows that hold something, as a table.
    pub fn table(&mut self, most_rows: usize) -> Result<Table, Problem> {
        let Self { shape, text, reader, record } = self;
        let mut rows = Vec::new();
        let mut cells_read = 0;
        while rows.len() < most_rows {
            // The csv crate passes over empty lines, but they count as rows.
            let rest = text.get(reader.position().byte() as usize..).unwrap_or_default();
            let raw = rest.trim_start_matches('\n');
            let number = shape.height + rest.len() - raw.len() + 1;
            let at = |reason: Reason| reason.at(Place::line(shape.file.as_deref(), number));
            let has_record = reader.read_record(record).map_err(|_| at(Reason::NotText))?;
            shape.height = number - usize::from(!has_record);
            if !has_record {
                break;
            }
            let raw = &raw[..raw.len() - (text.len() - reader.position().byte() as usize)];
            // Two ditto marks look like the quotes of one cell, which then holds all that lay between them.
            let edges = [char::from(shape.separator), '\n'];
            let dittoed = |cell: &str| cell.starts_with(edges) && cell.ends_with(edges) && cell.contains(edges[0]);
            let swallows_rows = || {
                record.iter().any(dittoed)
                    || (record.as_slice().contains('\n') && !quotes_pair_up(raw, shape.separator))
            };
            if raw.contains('"') && swallows_rows() {
                return Err(at(TableProblem::UnclosedQuote.into()));
            }
            cells_read += record.len();
            Limit::Cells.check(cells_read).map_err(at)?;
            let mut cells = Vec::with_capacity(record.len());
            for cell in record.iter() {
                // A cell has no more characters than bytes, so most need no counting.
                if cell.len() > Limit::Characters.most() {
                    Limit::Characters.check(cell.chars().count()).map_err(at)?;
                }
                cells.push(unguard(clean(cell)));
            }
            shape.width = shape.width.max(cells.len());
            cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
            // A table copied from a chat may still have its code fence around it.
            if !(cells.is_empty() || cells.len() == 1 && cells[0].starts_with("```")) {
                rows.push(Row { number, cells, origin: None });
            }
        }
        Ok(Table { rows, ..shape.clone() })
    }
}

pub fn text_of(file: Option<&str>, bytes: &[u8]) -> Result<String, Problem> {
    decode(bytes).map(unix_lines).map_err(|reason| reason.at(Place::file(file)))
}

fn unix_lines(text: String) -> String {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}

/// Whether every quote that opens a cell is closed at the end of that cell. If not, rows were swallowed.
fn quotes_pair_up(record: &str, separator: u8) -> bool {
    let mut bytes = record.bytes().peekable();
    let mut at_start = true;
    while let Some(byte) = bytes.next() {
        if at_start && byte == b'"' {
            loop {
                match bytes.next() {
                    None => return false,
                    Some(b'"') if bytes.next_if_eq(&b'"').is_none() => break,
                    Some(_) => {}
                }
            }
            while bytes.next_if_eq(&b' ').is_some() {}
            if bytes.peek().is_some_and(|&next| next != separator && next != b'\n') {
                return false;
            }
        }
        at_start = byte == separator;
    }
    true
}

/// The separator that shows the most headings, or else splits the most rows. Tab wins ties, then semicolon.
fn guess_separator(text: &str, is_heading: &dyn Fn(&str) -> bool) -> u8 {
    let merit = |&separator: &u8| {
        let Ok(head) = Stream::new(None, text, separator).table(HEAD_ROWS) else { return (1, 1, 0) };
        let split = || head.rows.iter().filter(|row| row.cells.len() > 1);
        // A lone heading on the first row is a list of one column, whose cells may hold commas.
        let lone =
            separator == b'\t' && split().next().is_none() && head.rows.iter().take(1).any(|r| is_heading(r.cell(0)));
        let count = |row: &Row| row.cells.iter().take(Limit::Columns.most()).filter(|cell| is_heading(cell)).count();
        let headings = split().map(count).max().unwrap_or(0);
        let blank_rows = head.height - head.rows.len();
        if lone { (1, 0, 0) } else { (headings, split().count(), blank_rows) }
    };
    let present = [b',', b';'].into_iter().filter(|separator| text.as_bytes().contains(separator));
    present.chain([b'\t']).max_by_key(merit).unwrap_or(b'\t')
}

/// One line of text with single spaces, and nothing invisible in it.
pub fn clean(text: &str) -> String {
    if text.bytes().all(|byte| byte.is_ascii_graphic()) {
        return text.to_owned();
    }
    let visible = |&letter: &char| {
        let is_unseen = matches!(letter, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{feff}');
        !letter.is_control() && !is_unseen && !crate::base::label::turns_text(letter)
    };
    let mut cleaned = String::with_capacity(text.len());
    for word in text.split_whitespace().filter(|word| word.chars().any(|letter| visible(&letter))) {
        if !cleaned.is_empty() {
            cleaned.push(' ');
        }
        cleaned.extend(word.chars().filter(visible));
    }
    cleaned
}

/// Undoes what keeps a cell as text in a spreadsheet: `="1.10"`, or an apostrophe before a formula or a number.
fn unguard(cell: String) -> String {
    if !cell.starts_with(['=', '\'']) {
        return cell;
    }
    let quoted = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')).filter(|rest| !rest.contains('"'));
    let guarded =
        |rest: &&str| rest.starts_with(super::export::FORMULA_STARTS) || crate::base::read_number::is_number(rest);
    quoted.or(cell.strip_prefix('\'').filter(guarded)).map(str::to_owned).unwrap_or(cell)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(bytes: &[u8]) -> Result<Table, Problem> {
        Table::read(Some("t.csv"), bytes, &|cell| cell == "id")
    }

    fn cells(table: &Table) -> Vec<(usize, Vec<&str>)> {
        table.rows.iter().map(|row| (row.number, row.cells.iter().map(String::as_str).collect())).collect()
    }

    #[test]
    fn every_encoding_and_separator_gives_the_same_cells() {
        let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect::<Vec<u8>>();
        let files = [
            "id,ação\n1.10,\"0,5 – a\"\n".into(),
            "\u{feff}id;ação\r\n1.10;0,5 – a\r\n".into(),
            " id \t ação\u{a0}\r=\"1.10\"\t0,5  – a\t\t\r".into(),
            b"id;a\xe7\xe3o\n1.10;0,5 \x96 a".to_vec(),
            utf16("\u{feff}id\tação\r\n1.10\t0,5 – a", u16::to_le_bytes),
            utf16("\u{feff}id\tação\r\n1.10\t0,5 – a", u16::to_be_bytes),
            utf16("id\tação\r\n1.10\t0,5 – a", u16::to_le_bytes),
        ];
        for file in files {
            assert_eq!(
                cells(&read(&file).unwrap()),
                [(1, vec!["id", "ação"]), (2, vec!["1.10", "0,5 – a"])],
                "{file:?}"
            );
        }
    }

    #[test]
    fn rows_are_numbered_as_a_spreadsheet_shows_them() {
        let table = read(b"sep=|\r\n\r\nid|\"two\r\nlines\"\r\n|\r\n\r\nx|y").unwrap();
        assert_eq!(cells(&table), [(3, vec!["id", "two lines"]), (6, vec!["x", "y"])]);
    }

    #[test]
    fn commas_in_titles_and_text_do_not_decide_the_separator() {
        assert_eq!(read(b"Rig 4, deck 2\nMay 5, 2026\nid\tx\na\t0,5").unwrap().separator, b'\t');
        assert_eq!(cells(&read(b"id\nDucts, pipes").unwrap())[1].1, ["Ducts, pipes"]);
    }

    #[test]
    fn a_copied_block_keeps_its_blank_rows() {
        let block = Table::block("\nA\n\nB\n\n").unwrap();
        assert_eq!((block.height, cells(&block)), (5, vec![(2, vec!["A"]), (4, vec!["B"])]));
    }

    #[test]
    fn a_quote_that_swallows_rows_is_named() {
        for file in ["id,x\na,\"open\nb,c\n", "id,x\na,\"open\nb,\"shut\"\nc,d", "id\tx\ty\n2\t\"\tL\n3\t\"\tH"] {
            assert_eq!(read(file.as_bytes()), Err(TableProblem::UnclosedQuote.at(Place::line(Some("t.csv"), 2))));
        }
        assert_eq!(cells(&read(b"id,x\n2\" pipe,\"a\nb\"").unwrap())[1].1, ["2\" pipe", "a b"]);
    }

    #[test]
    fn what_is_not_a_table_is_refused() {
        let reason = |bytes: &[u8]| read(bytes).unwrap_err().reason;
        assert_eq!(reason(b" \n,,\n"), TableProblem::EmptyTable.into());
        assert_eq!(reason(b"PK\x03\x04"), TableProblem::Workbook.into());
        assert_eq!(reason(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR some more bytes of a picture"), Reason::NotText);
        assert_eq!(reason(&[b'x'; 2001]), Reason::PastLimit(Limit::Characters));
        assert_eq!(reason(&vec![b'x'; Limit::BYTES + 1]), Reason::PastLimit(Limit::Megabytes));
    }
}
