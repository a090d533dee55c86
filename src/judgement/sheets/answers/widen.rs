//! Turns a list of answers into a table with a row for each item. Each cell remembers the row that it came from.

use std::collections::{HashMap, HashSet};

use crate::base::label::fold;
use crate::base::limit::Limit;
use crate::base::problem::{Place, Problems, Reason, ok_unless};
use crate::judgement::model::Item;
use crate::judgement::problem::JudgementProblem;
use crate::kit::table::sheet::is_code;
use crate::kit::table::sheet::writer::{Lookup, is_blank};
use crate::kit::table::text::{Origin, Row};

/// A wide row starts with the item's code and its description.
const FIRST_ANSWER_COLUMN: usize = 2;

/// One answer as the user's table has it.
pub struct GivenAnswer<'a> {
    pub expert: &'a str,
    /// The item's heading, which may hold its code, its description or both.
    pub item: &'a str,
    pub text: &'a str,
    /// The row of the user's table in which it stands.
    pub line: usize,
}

pub struct WideTable {
    /// The name over each column of answers.
    pub experts: Vec<String>,
    /// For each item: its code, its description, and the experts' answers.
    pub rows: Vec<Row>,
}

/// Arranges the answers by item and expert. `items` are those that the study has. Two different answers by one expert
/// to one item are refused.
pub fn widen(answers: &[GivenAnswer], items: &[Item], file: Option<&str>) -> Result<WideTable, Problems> {
    let mut codes = ItemCodes::new(items, answers);
    let mut experts = Vec::new();
    let mut rows = Vec::new();
    let mut problems = Vec::new();
    let mut column_by_expert = HashMap::new();
    let mut row_by_item = HashMap::new();
    for answer @ &GivenAnswer { expert, item, text, line } in answers {
        if expert.is_empty() || item.is_empty() {
            if !is_blank(text) {
                problems.push(Reason::MissingCode.at(Place::line(file, line)));
            }
            continue;
        }
        let column = *column_by_expert.entry(fold(expert)).or_insert_with(|| {
            experts.push(expert.to_owned());
            FIRST_ANSWER_COLUMN + experts.len() - 1
        });
        let row = *row_by_item.entry(fold(item)).or_insert_with(|| {
            let origin = Origin { lines: Vec::new(), column: item.to_owned() };
            rows.push(Row { number: line, cells: codes.code_and_description(item), origin: Some(origin) });
            rows.len() - 1
        });
        let at_answer = |reason: Reason| reason.at(Place::line(file, line).in_column(item));
        Limit::Experts.check(experts.len()).map_err(at_answer)?;
        Limit::Answers.check(experts.len() * rows.len()).map_err(at_answer)?;
        if let Err(reason) = put(answer, &mut rows[row], column) {
            problems.push(at_answer(reason));
        }
    }
    ok_unless(problems, WideTable { experts, rows })
}

/// Puts an answer into its cell, unless that holds another.
fn put(answer: &GivenAnswer, row: &mut Row, column: usize) -> Result<(), Reason> {
    let lines = &mut row.origin.as_mut().expect("`widen` gives each row an origin").lines;
    let cells = &mut row.cells;
    cells.resize(cells.len().max(column + 1), String::new());
    lines.resize(cells.len(), 0);
    if is_blank(&cells[column]) {
        cells[column] = answer.text.to_owned();
        lines[column] = answer.line;
    } else if !is_blank(answer.text) && fold(&cells[column]) != fold(answer.text) {
        return Err(JudgementProblem::AnsweredTwice { expert: answer.expert.to_owned(), first: lines[column] }.into());
    }
    Ok(())
}

/// Gives each heading of an item a code.
struct ItemCodes<'a> {
    /// The codes of the study's items, by their codes and labels.
    in_study: Lookup<&'a str>,
    /// The folded codes in the table's own headings.
    in_table: HashSet<String>,
    /// The last number that was tried as the code of an item that has none.
    last_number: usize,
}

impl<'a> ItemCodes<'a> {
    fn new(items: &'a [Item], answers: &[GivenAnswer]) -> Self {
        let code_of = |answer: &GivenAnswer| {
            let (code, _) = code_and_label(answer.item);
            fold(code)
        };
        Self {
            in_study: Lookup::of(items.iter().map(|item| (item.code.as_str(), item.code.as_str(), &item.label))),
            in_table: answers.iter().map(code_of).collect(),
            last_number: 0,
        }
    }

    /// Returns the first two cells of an item's row.
    fn code_and_description(&mut self, heading: &str) -> Vec<String> {
        let (code, label) = code_and_label(heading);
        for name in [heading, if code.is_empty() { label } else { code }] {
            // An item that the study has keeps its own code and description.
            if let Ok(Some(known_code)) = self.in_study.find(name) {
                return vec![known_code.to_owned(), String::new()];
            }
        }
        let code = if code.is_empty() { self.next_free_code() } else { code.to_owned() };
        vec![code, label.to_owned()]
    }

    fn next_free_code(&mut self) -> String {
        loop {
            self.last_number += 1;
            let code = self.last_number.to_string();
            if !self.in_study.knows(&code) && !self.in_table.contains(&code) {
                return code;
            }
        }
    }
}

/// Splits an item's heading into its code and its description, of which either may be empty. `B. Find the machine` and
/// `4.2 - Lost pressure` have both, `4.2` has a code alone, and `Leak` a description alone.
pub fn code_and_label(heading: &str) -> (&str, &str) {
    let Some((first, rest)) = heading.split_once(' ') else {
        return if is_code(heading) { (heading, "") } else { ("", heading) };
    };
    let (code, label) = (first.trim_end_matches(['.', ')', ':']), rest.trim_start_matches(['-', '–', '—', ' ']));
    let is_set_off = code != first || label != rest;
    let is_short = is_set_off && code.chars().count() <= 3;
    let is_numbered = code.contains(|letter: char| letter.is_ascii_digit()) && (is_set_off || code.contains('.'));
    if !code.is_empty() && (is_short || is_numbered) { (code, label) } else { ("", heading) }
}
