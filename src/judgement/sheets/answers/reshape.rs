//! Answers that do not come with a row for each item are turned into that shape. Each cell remembers its row.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use super::AnswerImport;
use super::roles::has_grid;
use crate::base::label::fold;
use crate::base::limit::Limit;
use crate::base::problem::{Place, Problems, Reason, unless};
use crate::judgement::lists::JudgementList;
use crate::judgement::model::Item;
use crate::judgement::notice::JudgementNotice;
use crate::judgement::problem::JudgementProblem;
use crate::judgement::sheets::experts::is_weighing;
use crate::judgement::sheets::fields::{FORM_ANSWERS, FORM_EXPERT, FORM_ITEM, FORM_RESPONSE_ID, NEW_ANSWERS};
use crate::kit::document::Applied;
use crate::kit::table::roles::{Plan, is_among};
use crate::kit::table::sheet::import::{Offered, Tally, Typed, is_code};
use crate::kit::table::sheet::take::strays;
use crate::kit::table::sheet::writer::{Lookup, is_blank};
use crate::kit::table::sheet::{Field, ImportOptions, Sheet};
use crate::kit::table::text::{Origin, Row};

/// One answer, and where it stood.
struct Found<'a> {
    expert: &'a str,
    item: &'a str,
    text: &'a str,
    line: usize,
}

/// One person's row of a form.
struct Response<'a> {
    name: String,
    row: &'a Row,
}

impl AnswerImport<'_> {
    pub(super) fn take_by_answer(
        &self,
        plan: &Plan,
        typed: &Typed,
        options: &ImportOptions,
        tally: &mut Tally,
    ) -> Result<Applied, Problems> {
        let [Some(expert), Some(item), Some(answer)] =
            [FORM_EXPERT, FORM_ITEM, FORM_ANSWERS].map(|field| plan.index(field))
        else {
            return Err(JudgementProblem::NoAnswersInTable.at(plan.place()).into());
        };
        let found = typed.rows.iter().map(|row| Found {
            expert: row.cell(expert),
            item: row.cell(item),
            text: row.cell(answer),
            line: row.number,
        });
        self.take_found(&Vec::from_iter(found), plan, options, tally)
    }

    pub(super) fn take_by_expert(
        &self,
        plan: &Plan,
        typed: &Typed,
        options: &ImportOptions,
        offered: &mut Offered,
        tally: &mut Tally,
    ) -> Result<Applied, Problems> {
        unless(strays(plan, typed), ())?;
        let mut responses = responses(plan, typed);
        let namesakes = namesakes(&responses);
        let mut notices = Vec::new();
        // Whoever sent a form twice is likely to have meant the later one.
        let keeps_both = options.choices.keeps_namesakes.or(plan.has(Field::UNREAD).then_some(false));
        (offered.namesakes, offered.keeps_namesakes) = (!namesakes.is_empty(), keeps_both);
        if keeps_both == Some(true) {
            tell_apart(&mut responses);
        } else if keeps_both == Some(false) && offered.namesakes {
            let last: HashMap<String, usize> =
                responses.iter().map(|response| (fold(&response.name), response.row.number)).collect();
            responses.retain(|response| last[&fold(&response.name)] == response.row.number);
            notices.push(JudgementNotice::LaterResponseTaken(namesakes).into());
        }

        let columns: Vec<usize> = plan.indices(FORM_ANSWERS).collect();
        // Outside a grid, brackets in a heading are part of the item's name.
        let is_grid = (has_grid(plan) && columns.iter().all(|&index| !plan.columns[index].question.is_empty()))
            || columns.len() == 1;
        let mut found = Vec::new();
        for Response { name, row } in &responses {
            for (index, column) in columns.iter().map(|&index| (index, &plan.columns[index])) {
                let item = if is_grid || column.question.is_empty() { &column.item } else { &column.title };
                let item = if item.is_empty() { &column.name } else { item };
                found.push(Found { expert: name, item, text: row.cell(index), line: row.number });
            }
        }
        let applied = self.take_found(&found, plan, options, tally)?;
        let applied = self.with_profiles(applied, plan, &responses, typed.decimal)?;
        Ok(Applied { notices: [applied.notices, notices].concat(), ..applied })
    }

    /// The same form may ask each expert about themselves.
    fn with_profiles(
        &self,
        applied: Applied,
        plan: &Plan,
        responses: &[Response],
        decimal: Option<char>,
    ) -> Result<Applied, Problems> {
        let about_them = |&index: &usize| plan.columns[index].field.is_some_and(is_weighing);
        let columns: Vec<usize> = (0..plan.columns.len()).filter(about_them).collect();
        if columns.is_empty() {
            return Ok(applied);
        }
        let fields =
            columns.iter().filter_map(|&index| Some((plan.columns[index].field?, plan.columns[index].name.clone())));
        let mut of_experts = Plan::made(plan.file.as_deref(), [(Field::CODE, String::new())].into_iter().chain(fields));
        let row = |Response { name, row }: &Response| {
            let cells = [name.as_str()].into_iter().chain(columns.iter().map(|&index| row.cell(index)));
            Cow::Owned(Row { number: row.number, cells: cells.map(str::to_owned).collect(), origin: None })
        };
        let typed = Typed { rows: responses.iter().map(row).collect(), decimal };
        let experts = Sheet::open(applied.document, JudgementList::Experts, self.sheet.language).ok_or(Reason::Gone)?;
        let later = experts.take(&mut of_experts, &typed, &ImportOptions::default(), &mut Tally::default())?;
        Ok(Applied { notices: [applied.notices, later.notices].concat(), ..later })
    }

    fn take_found(
        &self,
        found: &[Found],
        plan: &Plan,
        options: &ImportOptions,
        tally: &mut Tally,
    ) -> Result<Applied, Problems> {
        let items = &self.expertise.judgement(self.id).ok_or(Reason::Gone)?.items;
        let (experts, rows) = widen(found, items, plan.file.as_deref())?;
        let names = [(Field::CODE, String::new()), (Field::LABEL, String::new())];
        let mut wide = Plan::made(
            plan.file.as_deref(),
            names.into_iter().chain(experts.into_iter().map(|name| (NEW_ANSWERS, name))),
        );
        if found.iter().all(|answer| is_blank(answer.text)) {
            return Err(JudgementProblem::NoAnswersInTable.at(plan.place()).into());
        }
        let typed = Typed { rows: rows.into_iter().map(Cow::Owned).collect(), decimal: None };
        let applied = self.sheet.take(&mut wide, &typed, options, tally)?;
        tally.sentence = Some(self.answers_read(&wide, &typed));
        Ok(applied)
    }
}

/// A respondent with no name is `R` and the response's number.
fn responses<'a>(plan: &Plan, typed: &'a Typed) -> Vec<Response<'a>> {
    let (names, id) = (Vec::from_iter(plan.indices(FORM_EXPERT)), plan.index(FORM_RESPONSE_ID));
    let response = |(place, row): (usize, &'a Cow<Row>)| {
        let mut parts: Vec<&str> =
            names.iter().map(|&column| row.cell(column)).filter(|part| !part.is_empty()).collect();
        parts.dedup();
        let name = Some(parts.join(" ")).filter(|name| !is_among("|anonymous|anonimo", &fold(name)));
        let number = id.map(|column| row.cell(column)).filter(|id| !id.is_empty());
        let coded =
            || number.map_or_else(|| format!("R{}", place + 1), |id| format!("R{}", id.trim_start_matches('R')));
        Response { name: name.unwrap_or_else(coded), row }
    };
    typed.rows.iter().enumerate().map(response).collect()
}

/// The names that stand on more than one response.
fn namesakes(responses: &[Response]) -> Vec<String> {
    let (mut seen, mut told) = (HashSet::new(), HashSet::new());
    let repeated =
        responses.iter().filter(|response| !seen.insert(fold(&response.name)) && told.insert(fold(&response.name)));
    repeated.map(|response| response.name.clone()).collect()
}

/// The second `Ana` becomes `Ana (2)`.
fn tell_apart(responses: &mut [Response]) {
    let mut counts: HashMap<String, usize> = HashMap::new();
    for response in responses {
        let count = counts.entry(fold(&response.name)).and_modify(|count| *count += 1).or_insert(1);
        if *count > 1 {
            response.name = format!("{} ({count})", response.name);
        }
    }
}

/// `B. Find the machine` and `4.2 - Lost pressure` have a code and a description. `4.2` has a code alone, and `Leak`
/// a description alone.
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

/// The experts, and a row for each item: its code, its description and their answers.
fn widen(found: &[Found], items: &[Item], file: Option<&str>) -> Result<(Vec<String>, Vec<Row>), Problems> {
    const FIRST_ANSWER: usize = 2;
    let known = Lookup::of(items.iter().map(|item| (item.code.as_str(), item.code.as_str(), &item.label)));
    let given: HashSet<String> = found.iter().map(|found| fold(code_and_label(found.item).0)).collect();
    let mut free_codes = (1..)
        .map(|number: usize| number.to_string())
        .filter(|code| known.find(code) == Ok(None) && !given.contains(code));
    let mut new_row = |heading: &str, line: usize| {
        let (code, label) = code_and_label(heading);
        // An item that the study has keeps its own code and description.
        let held =
            [heading, if code.is_empty() { label } else { code }].into_iter().find_map(|text| known.find(text).ok()?);
        let cells = match held {
            Some(code) => vec![code.to_owned(), String::new()],
            None if code.is_empty() => free_codes.next().into_iter().chain([label.to_owned()]).collect(),
            None => vec![code.to_owned(), label.to_owned()],
        };
        Row { number: line, cells, origin: Some(Origin { lines: Vec::new(), column: heading.to_owned() }) }
    };

    let (mut experts, mut rows, mut problems) = (Vec::new(), Vec::new(), Vec::new());
    let (mut columns, mut rows_by_item) = (HashMap::new(), HashMap::new());
    for &Found { expert, item, text, line } in found {
        let place = || Place::line(file, line).in_column(item);
        if expert.is_empty() || item.is_empty() {
            problems.extend((!is_blank(text)).then(|| Reason::MissingCode.at(Place::line(file, line))));
            continue;
        }
        let column = *columns.entry(fold(expert)).or_insert_with(|| {
            experts.push(expert.to_owned());
            FIRST_ANSWER + experts.len() - 1
        });
        let row = *rows_by_item.entry(fold(item)).or_insert_with(|| {
            rows.push(new_row(item, line));
            rows.len() - 1
        });
        let size = Limit::Experts.check(experts.len()).and(Limit::Answers.check(experts.len() * rows.len()));
        size.map_err(|reason| reason.at(place()))?;
        let Row { cells, origin: Some(Origin { lines, .. }), .. } = &mut rows[row] else { continue };
        cells.resize(cells.len().max(column + 1), String::new());
        lines.resize(cells.len(), 0);
        if is_blank(&cells[column]) {
            (cells[column], lines[column]) = (text.to_owned(), line);
        } else if !is_blank(text) && fold(&cells[column]) != fold(text) {
            problems
                .push(JudgementProblem::AnsweredTwice { expert: expert.to_owned(), first: lines[column] }.at(place()));
        }
    }
    unless(problems, (experts, rows))
}
