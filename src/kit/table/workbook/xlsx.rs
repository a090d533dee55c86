//! Reads and writes .xlsx files.

use std::io::{Cursor, Read};
use std::iter::repeat_n;

use calamine::{DataRef, Dimensions, Reader, SheetType, SheetVisible, Xlsx};
use rust_xlsxwriter::{DataValidation, Format, Formula, Workbook, Worksheet as XlsxSheet, XlsxError};

use super::charset::to_text;
use super::hidden::hidden_rows;
use super::model::{Choices, Fault, Marks, Merged, Position, Request, Response, SheetText, Value, Worksheet};

pub fn answer(request: Request) -> Result<Response, Fault> {
    match request {
        Request::Read { bytes, most_bytes, most_cells } => {
            check_size(&bytes, most_bytes)?;
            read(&bytes, most_cells).map(Response::Sheets)
        }
        Request::Decode(bytes) => to_text(&bytes).map(|text| Response::Bytes(text.into_bytes())).ok_or(Fault::NotText),
        Request::Write(sheets) => write(&sheets).map(Response::Bytes).map_err(|_| Fault::TooLarge),
    }
}

/// Measures the archive by unpacking it, since its own account of its size can be false.
fn check_size(bytes: &[u8], mut room: u64) -> Result<(), Fault> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|_| Fault::Unreadable)?;
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(|_| Fault::Unreadable)?.take(room + 1);
        let size = std::io::copy(&mut part, &mut std::io::sink()).map_err(|_| Fault::Unreadable)?;
        room = room.checked_sub(size).ok_or(Fault::TooLarge)?;
    }
    Ok(())
}

/// Every visible sheet that holds anything.
fn read(bytes: &[u8], most_cells: usize) -> Result<Vec<SheetText>, Fault> {
    let mut budget = CellBudget(most_cells);
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|_| Fault::Unreadable)?;
    let mut sheets = Vec::new();
    for (index, sheet) in workbook.sheets_metadata().to_vec().into_iter().enumerate() {
        if sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible {
            let hidden = hidden_rows(bytes, index).ok_or(Fault::Unreadable)?;
            sheets.extend(read_sheet(&mut workbook, sheet.name, &hidden, &mut budget)?);
        }
    }
    Ok(sheets)
}

/// How many more cells may be read from a workbook. The gaps between cells count too.
struct CellBudget(usize);

impl CellBudget {
    fn spend(&mut self, cells: usize) -> Result<(), Fault> {
        self.0 = self.0.checked_sub(cells).ok_or(Fault::TooManyCells)?;
        Ok(())
    }
}

/// Streams a sheet's cells into CSV. `hidden` has the numbers of its hidden rows. `None` if it holds no value.
fn read_sheet(
    workbook: &mut Xlsx<Cursor<&[u8]>>,
    name: String,
    hidden: &[usize],
    budget: &mut CellBudget,
) -> Result<Option<SheetText>, Fault> {
    let regions = workbook.merge_cells_by_sheet_name(&name).map_err(|_| Fault::Unreadable)?;
    budget.spend(regions.len())?;
    let mut marks = Marks { merged: merged_cells(regions), ..Marks::default() };

    let mut cells = workbook.worksheet_cells_reader(&name).map_err(|_| Fault::Unreadable)?;
    let mut csv = Csv { text: String::new(), last: position((0, 0)) };
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(|_| Fault::Unreadable)? {
        let here = position(cell.pos);
        let value = text_of(&cell.value);
        let is_uncalculated = cell.formula.is_some() && cell.value == DataRef::Empty;
        if value.is_empty() && !is_uncalculated {
            continue;
        }
        if hidden.binary_search(&here.row).is_ok() && marks.hidden_rows.last() != Some(&here.row) {
            marks.hidden_rows.push(here.row);
        }
        if is_uncalculated {
            budget.spend(1)?;
            marks.uncalculated.push(here);
            continue;
        }
        if let Ok(index) = marks.merged.binary_search_by_key(&here, |region| region.first) {
            let Merged { last, text, .. } = &mut marks.merged[index];
            let (height, width) = (last.row.abs_diff(here.row) + 1, last.column.abs_diff(here.column) + 1);
            budget.spend(height.saturating_mul(width))?;
            text.clone_from(&value);
        }
        csv.push(here, &cell.value, &value, budget)?;
    }
    Ok((!csv.text.is_empty()).then(|| SheetText { name, text: csv.text + "\n", marks }))
}

/// Returns the merged cells in reading order, with no text yet.
fn merged_cells(regions: Vec<Dimensions>) -> Vec<Merged> {
    let merged =
        |Dimensions { start, end }| Merged { first: position(start), last: position(end), text: String::new() };
    let mut cells: Vec<Merged> = regions.into_iter().map(merged).collect();
    cells.sort_by_key(|region| region.first);
    cells
}

/// A sheet's CSV so far.
struct Csv {
    text: String,
    /// The cell at which the text ends.
    last: Position,
}

impl Csv {
    /// Appends the line breaks and commas that lead to a cell, and then its text. Cells out of order are refused.
    fn push(&mut self, here: Position, value: &DataRef, text: &str, budget: &mut CellBudget) -> Result<(), Fault> {
        let down = here.row.checked_sub(self.last.row).ok_or(Fault::Unreadable)?;
        let across =
            if down > 0 { here.column } else { here.column.checked_sub(self.last.column).ok_or(Fault::Unreadable)? };
        // A long text counts for more, since one shared string can stand in any number of cells.
        budget.spend(down.saturating_add(across).max(1).saturating_add(text.len() / 32))?;
        self.text.extend(repeat_n('\n', down));
        self.text.extend(repeat_n(',', across));
        match value {
            DataRef::Int(_) | DataRef::Float(_) | DataRef::Bool(_) | DataRef::DateTime(_) => self.text += text,
            _ => self.text += &format!("\"{}\"", text.replace('"', "\"\"")),
        }
        self.last = here;
        Ok(())
    }
}

/// Converts calamine's row and column, which both count from 0.
fn position((row, column): (u32, u32)) -> Position {
    Position { row: (row as usize).saturating_add(1), column: column as usize }
}

fn text_of(value: &DataRef) -> String {
    match value {
        DataRef::Empty => String::new(),
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => number.to_string(),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::Error(error) => error.to_string(),
        DataRef::SharedString(text) => (*text).to_owned(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        // Excel holds a duration in days. Its clock stops at milliseconds, and what lies below them is rounding.
        DataRef::DateTime(days) if days.is_duration() => {
            format!("{} h", (days.as_f64() * 86_400_000.0).round() / 3_600_000.0)
        }
        // A date is written as one, so that a code or a score that Excel turned into a date is noticed.
        DataRef::DateTime(moment) => {
            let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
        }
    }
}

fn write(sheets: &[Worksheet]) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let names = sheet_names(sheets);
    for (sheet, name) in sheets.iter().zip(&names) {
        let out = workbook.add_worksheet().set_name(name)?.set_freeze_panes(1, 0)?;
        write_cells(out, &sheet.rows)?;
        out.set_autofit_max_width(420).autofit();
        if let Some(choices) = &sheet.choices
            && sheet.rows.len() > 1
        {
            let list = format!("='{}'!$A$2:$A${}", names[choices.sheet], sheets[choices.sheet].rows.len());
            add_drop_downs(out, sheet, choices, Formula::new(list))?;
        }
    }
    workbook.save_to_buffer()
}

/// Writes the rows, of which the first is in bold.
fn write_cells(out: &mut XlsxSheet, rows: &[Vec<Value>]) -> Result<(), XlsxError> {
    // The text format keeps a code such as 1.10 as it is when the cell is edited.
    let as_text = Format::new().set_num_format("@");
    let as_heading = as_text.clone().set_bold();
    for (row, cells) in (0..).zip(rows) {
        let format = if row == 0 { &as_heading } else { &as_text };
        for (column, cell) in (0..).zip(cells) {
            match cell {
                Value::Text(text) if text.is_empty() => continue,
                Value::Text(text) => out.write_string_with_format(row, column, text, format)?,
                Value::Number(number) => out.write_number(row, column, *number)?,
            };
        }
    }
    Ok(())
}

/// Gives the cells below the header, from the choices' first column on, a drop-down of the cells that `list` refers to.
fn add_drop_downs(out: &mut XlsxSheet, sheet: &Worksheet, choices: &Choices, list: Formula) -> Result<(), XlsxError> {
    let first_column = choices.first_column as u16;
    let last_column = sheet.rows[0].len() as u16 - 1;
    let last_row = sheet.rows.len() as u32 - 1;
    let drop_down = DataValidation::new().allow_list_formula(list).set_input_message(&choices.prompt)?;
    out.add_data_validation(1, first_column, last_row, last_column, &drop_down)?;
    out.set_column_range_width(first_column, last_column, 18)?;
    Ok(())
}

/// Excel wants names that differ, have 31 characters at most, and lack some signs.
fn sheet_names(sheets: &[Worksheet]) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for sheet in sheets {
        let whole: String = sheet.name.chars().filter(|letter| !"[]:*?/\\'".contains(*letter)).collect();
        for number in 1.. {
            let tail = if number > 1 { format!(" {number}") } else { String::new() };
            let name = format!("{}{tail}", shortened(&whole, 31 - tail.len())).trim().to_owned();
            if !name.is_empty() && names.iter().all(|other| other.to_lowercase() != name.to_lowercase()) {
                names.push(name);
                break;
            }
        }
    }
    names
}

/// The name cut to `most` characters, after a word where there is one.
fn shortened(name: &str, most: usize) -> &str {
    let Some((end, next)) = name.char_indices().nth(most) else { return name };
    let head = &name[..end];
    if next == ' ' { head } else { head.rsplit_once(' ').map_or(head, |(words, _)| words) }
}
