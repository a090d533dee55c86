//! `bruma infer`: a rule base on a table of inputs. Rows are streamed, so memory does not grow with them.

use std::fmt::Write;

use crate::analysis::bowtie::gates::silence;
use crate::engine::inference::{Evaluator, Silence, System};
use crate::formats::export::{self, Value};
use crate::formats::number;
use crate::formats::table::{HEAD_ROWS, Stream, clean, text_of};
use crate::problem::{Flaw, Place, Problems, Reason};
use crate::project::{Language, fold};

const MOST_PROBLEMS: usize = 1_000;

/// The outputs as CSV. A row that has none is left blank, and named among the problems.
pub fn infer(system: &System, file: &str, bytes: &[u8]) -> Result<(String, Problems), Problems> {
    let text = text_of(Some(file), bytes)?;
    // The ordinary reader finds the separator and the header, from the first rows.
    let names: Vec<String> = system.inputs.iter().map(|input| fold(&input.name)).collect();
    let head = Stream::open(Some(file), &text, &|cell| names.contains(&fold(cell))).table(HEAD_ROWS)?;
    let by_name = head.rows.iter().find_map(|row| {
        let columns = names.iter().map(|name| row.cells.iter().position(|cell| fold(cell) == *name));
        Some((row.number, columns.collect::<Option<Vec<usize>>>()?))
    });
    // Under other names, or none, the columns are taken in order. One name that matches would make that a guess.
    let in_order = || {
        let first = head.rows.iter().position(|row| row.cells.iter().all(|cell| number::is_number(cell)))?;
        let unnamed = head.rows[..first].iter().flat_map(|row| &row.cells).all(|cell| !names.contains(&fold(cell)));
        (unnamed && first <= 1 && head.rows[first].cells.len() == names.len())
            .then(|| (head.rows[first].number - 1, (0..names.len()).collect()))
    };
    let listed = || system.inputs.iter().map(|input| input.name.clone()).collect();
    let (header, columns) = by_name
        .or_else(in_order)
        .ok_or_else(|| Reason::from(Flaw::InputColumns(listed())).at(Place::file(Some(file))))?;
    let cells = head
        .rows
        .iter()
        .filter(|row| row.number > header)
        .flat_map(|row| columns.iter().map(|&column| row.cell(column)));
    let decimal = number::decimal_sign(cells, head.decimal_sign());

    let body = &text[text.split_inclusive('\n').take(header).map(str::len).sum::<usize>()..];
    let titles = system.outputs.iter().map(|output| Value::Text(output.name.clone())).collect();
    let mut csv = export::csv(&[titles], Language::English).trim_start_matches('\u{feff}').replace("\r\n", "\n");
    let (mut evaluator, mut inputs, mut problems) = (Evaluator::new(system), Vec::new(), Problems::new());
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(head.separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(body.as_bytes());
    let mut record = csv::StringRecord::new();
    while problems.len() < MOST_PROBLEMS
        && reader.read_record(&mut record).map_err(|_| Reason::NotText.at(Place::file(Some(file))))?
    {
        if record.iter().all(|cell| cell.trim().is_empty()) {
            continue;
        }
        // The reader stands past the row's line break, unless the file has ended.
        let ended = body.as_bytes()[reader.position().byte() as usize - 1] == b'\n';
        let place = || Place::line(Some(file), header + reader.position().line() as usize - usize::from(ended));
        inputs.clear();
        for (&column, input) in columns.iter().zip(&system.inputs) {
            let cell = record.get(column).unwrap_or_default();
            match number::parse(cell, decimal).or_else(|_| number::parse(&clean(cell), decimal)) {
                Ok(value) => inputs.push(value),
                Err(reason) => problems.push(reason.at(place().in_column(&input.name))),
            }
        }
        let fired = inputs.len() == columns.len()
            && evaluator.fire(&inputs).map_err(|own| problems.push(silence(system, own).at(place()))).is_ok();
        for (index, output) in system.outputs.iter().enumerate() {
            csv.extend((index > 0).then_some(','));
            match fired.then(|| evaluator.output(index, &inputs)) {
                Some(Some(value)) => _ = write!(csv, "{value}"),
                Some(None) => problems.push(silence(system, Silence::NothingFires).at(place().in_column(&output.name))),
                None => {}
            }
        }
        // An empty line would be skipped by most readers, and the rows would no longer match.
        csv += if csv.ends_with('\n') { "\"\"\n" } else { "\n" };
    }
    Ok((csv, problems))
}
