//! What each column of a table of life data holds, from its heading and its first cells.

use super::header::fold_heading;
use super::records::{is_among, split_unit, status, unit_named};
use super::writer::is_blank;
use crate::formats::date;
use crate::formats::number::is_number;
use crate::formats::table::{HEAD_ROWS, Row};
use crate::project::{Language, Unit, fold};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Holds {
    Time,
    Until,
    Status,
    Count,
    DateIn,
    DateOut,
    /// Counts beside a time, and otherwise times.
    Failures,
    Suspensions,
}

const TIME: &str = "|time|times|t|tempo|tempos|age|idade|life|lifetime|vida|duration|duracao|ttf|tbf|time to failure|\
    failure time|failure times|to failure|operating|operating time|running|run time|in service|tempo ate a falha|\
    tempo ate falha|tempo de falha|tempo de vida|tempo de operacao|de operacao|ate a falha|horimetro|time from|from|\
    de|start|inicio|left|lower|last inspection";
const UNTIL: &str = "failed by|falhou ate|time to|to|ate|end|fim|right|upper";
const STATUS: &str = "status|state|situacao|estado|type|tipo|f/s|f or s|outcome|resultado|condicao";
/// Headings under which 1 or yes is a failure, and those under which it is a suspension.
const SAYS_FAILED: &str = "failed|failure|failures|fail|event|falha|falhas|falhou|evento|tempos de falha";
const SAYS_RUNNING: &str = "censored|censor|censoring|suspended|suspension|suspensions|running|survived|censura|\
    censurado|suspenso|suspensao|suspensoes";
const COUNT: &str = "count|quantity|qty|n|units|number in state|frequency|quantidade|qtd|qtde|unidades|frequencia";
const DATE_IN: [&str; 9] =
    ["install", "instal", "start", "inicio", "entrada", "in service", "date in", "from", "commission"];
const DATE_OUT: [&str; 10] = ["remov", "remoc", "fail", "falha", "end", "fim", "saida", "retirada", "out", "replac"];

/// A heading without its unit, and that unit.
pub fn parts(heading: &str) -> (String, Option<Unit>) {
    let folded = fold_heading(&heading.replace(['[', ']', '?'], " "));
    let unit = folded.split(' ').find_map(unit_named);
    let rest = folded.split(' ').filter(|word| unit_named(word).is_none()).collect::<Vec<_>>().join(" ");
    (rest.trim_end_matches(" in").trim_end_matches(" em").to_owned(), unit)
}

pub fn is_heading(cell: &str) -> bool {
    let (name, _) = parts(cell);
    !cell.is_empty()
        && [TIME, UNTIL, STATUS, SAYS_FAILED, SAYS_RUNNING, COUNT].iter().any(|words| is_among(words, &name))
}

/// What 1 or yes means under this heading.
pub fn one_is_failure(heading: &str) -> Option<bool> {
    let (name, _) = parts(heading);
    let explained = name
        .split_once("1=")
        .or(name.split_once("1 ="))
        .and_then(|(_, rest)| status(rest.trim().split([' ', ',', ';']).next()?).ok());
    explained.or(is_among(SAYS_FAILED, &name).then_some(true)).or(is_among(SAYS_RUNNING, &name).then_some(false))
}

pub fn yes_or_no(text: &str) -> Option<bool> {
    let folded = fold(text);
    [("1|1.0|1,0|yes|y|sim|s|true|verdadeiro", true), ("0|0.0|0,0|no|n|nao|false|falso", false)]
        .into_iter()
        .find(|own| is_among(own.0, &folded))
        .map(|own| own.1)
}

fn is_age(cell: &str) -> bool {
    is_number(split_unit(cell).0)
}

fn is_date(cell: &str) -> bool {
    date::readings(cell) != [None; 2]
}

pub struct Columns {
    /// The first row of data, by its index.
    pub first: usize,
    pub titles: Vec<String>,
    pub holds: Vec<Option<Holds>>,
}

impl Columns {
    pub fn of(rows: &[Row], skipped: &[usize]) -> Self {
        let head = &rows[..rows.len().min(HEAD_ROWS)];
        let has_values = |row: &Row| row.cells.iter().any(|cell| is_age(cell) || is_date(cell));
        let known = |row: &Row| {
            if has_values(row) {
                0
            } else {
                row.cells.iter().filter(|cell| is_heading(cell) && !cell.ends_with(':')).count()
            }
        };
        let named =
            (0..head.len()).rev().filter(|&index| known(&head[index]) > 0).max_by_key(|&index| known(&head[index]));
        let header = named
            .or_else(|| head.iter().position(|row| has_values(row) && !row.cell(0).ends_with(':'))?.checked_sub(1));
        let (first, width) = (
            header.map_or(0, |header| header + 1),
            rows[header.unwrap_or(0)..].iter().map(|row| row.cells.len()).max().unwrap_or(0),
        );
        let titles: Vec<String> =
            (0..width).map(|column| header.map_or("", |header| rows[header].cell(column)).to_owned()).collect();
        let cells = |column: usize| {
            rows[first..].iter().take(200).map(move |row| row.cell(column)).filter(|cell| !is_blank(cell))
        };
        let mostly = |column: usize, fits: &dyn Fn(&str) -> bool| {
            2 * cells(column).filter(|cell| fits(cell)).count() > cells(column).count()
        };
        let counts_rows = |column: usize| cells(column).zip(1..).all(|(cell, row)| cell.parse() == Ok(row));
        let by_heading = |column: usize| {
            let (name, _) = parts(&titles[column]);
            let has = |stems: &[&str]| stems.iter().any(|stem| name.contains(stem));
            let is_flag = mostly(column, &|cell| yes_or_no(cell).is_some() || status(cell).is_ok())
                && !cells(column).any(|cell| is_number(cell) && yes_or_no(cell).is_none());
            match one_is_failure(&titles[column]) {
                _ if titles[column].is_empty() => None,
                _ if mostly(column, &is_date) => {
                    [(has(&DATE_OUT) || name == "to", Holds::DateOut), (has(&DATE_IN), Holds::DateIn)]
                        .into_iter()
                        .find(|own| own.0)
                        .map(|own| own.1)
                }
                Some(_) if is_flag && !name.ends_with('s') => Some(Holds::Status),
                Some(failed) if cells(column).all(is_age) => {
                    Some(if failed { Holds::Failures } else { Holds::Suspensions })
                }
                Some(_) if is_flag => Some(Holds::Status),
                _ => [(TIME, Holds::Time), (UNTIL, Holds::Until), (STATUS, Holds::Status), (COUNT, Holds::Count)]
                    .into_iter()
                    .find(|own| is_among(own.0, &name))
                    .map(|own| own.1),
            }
        };
        let mut holds: Vec<_> =
            (0..width).map(|column| by_heading(column).filter(|_| !skipped.contains(&column))).collect();
        // Where no heading says, one column alone must look the part.
        let guess = |holds: &mut Vec<Option<Holds>>, wanted: Holds, fits: &dyn Fn(usize) -> bool| {
            let free: Vec<usize> = (0..width)
                .filter(|&column| holds[column].is_none() && !skipped.contains(&column) && fits(column))
                .collect();
            if let ([column], false) = (&free[..], holds.contains(&Some(wanted))) {
                holds[*column] = Some(wanted);
            }
        };
        let in_words = |column: usize| mostly(column, &|cell| status(cell).is_ok());
        // "Type" may hold the kind of part, beside a column that does hold the status.
        if (0..width).any(in_words) {
            (0..width)
                .filter(|&column| !in_words(column) && !mostly(column, &|cell| yes_or_no(cell).is_some()))
                .for_each(|column| _ = holds[column].take_if(|own| *own == Holds::Status));
        }
        guess(&mut holds, Holds::Status, &in_words);
        if !holds.iter().flatten().any(|own| matches!(own, Holds::Failures | Holds::Suspensions)) {
            guess(&mut holds, Holds::Status, &|column| {
                cells(column).any(|cell| cell == "0") && cells(column).all(|cell| ["0", "1"].contains(&cell))
            });
            if !holds.contains(&Some(Holds::DateIn)) {
                let grid_order = header.is_none() && holds.get(1) == Some(&Some(Holds::Status));
                guess(&mut holds, Holds::Time, &|column| {
                    if grid_order {
                        column == 0
                    } else {
                        mostly(column, &is_age) && (width == 1 || !counts_rows(column))
                    }
                });
                [Holds::Count, Holds::Until]
                    .into_iter()
                    .zip(2..)
                    .for_each(|(own, place)| guess(&mut holds, own, &|column| grid_order && column == place));
            }
        }
        // A time beside the dates was worked out from them.
        if holds.contains(&Some(Holds::Time)) {
            holds.iter_mut().for_each(|own| _ = own.take_if(|own| matches!(own, Holds::DateIn | Holds::DateOut)));
        }
        Self { first, titles, holds }
    }

    pub fn find(&self, wanted: Holds) -> Option<usize> {
        self.holds.iter().position(|&own| own == Some(wanted))
    }

    /// Its heading, or its number where it has none.
    pub fn name(&self, column: usize) -> String {
        Some(self.titles[column].clone()).filter(|title| !title.is_empty()).unwrap_or_else(|| (column + 1).to_string())
    }
}

impl Holds {
    pub fn title(self, t: Language) -> &'static str {
        [
            t.time_column(),
            t.failed_by_column(),
            t.status_column(),
            t.count_column(),
            t.date_in(),
            t.date_out(),
            t.failures(),
            t.suspensions(),
        ][self as usize]
    }
}
