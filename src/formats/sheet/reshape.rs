//! Answers that do not come with a row for each item: the exports of form tools, and long tables.
//! They are turned into the wide shape, and each cell remembers the row that it came from.

use std::collections::{HashMap, HashSet};

use super::header::fold_heading;
use super::items::term_lookup;
use super::writer::{Lookup, is_blank};
use crate::formats::table::{HEAD_ROWS, Origin, Row, Table};
use crate::id::TermId;
use crate::problem::{Limit, Place, Problems, Reason, unless};
use crate::project::{Item, Notice, Scale, fold};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum Layout {
    /// A row for each item.
    #[default]
    Wide,
    /// A row for each expert, as Google Forms, Microsoft Forms and SurveyMonkey export.
    Transposed,
    /// A row for each answer.
    Long,
}

const EXPERT: &str =
    "expert|experts|especialista|especialistas|respondent|respondente|avaliador|perito|inspector|inspetor";
const NAME: &str = "name|nome|your name|seu nome|full name|nome completo|name1|nome1|name2|nome2|first name|\
    primeiro nome|last name|sobrenome";
const ITEM: &str = "item|id|code|codigo|question|pergunta|step|passo|etapa";
const ANSWER: &str = "answer|resposta|response|term|termo|rating|value|valor|avaliacao";
const RESPONSE_ID: &str = "id|respondent id|id do respondente|id do questionado|response id";
/// Headings that only a form tool writes.
const FORM_SIGNS: &str = "timestamp|carimbo de data/hora|start time|hora de inicio|completion time|hora de conclusao|\
    respondent id|id do respondente|id do questionado|collector id|id do coletor|start date|data de inicio";
/// Never read, and never shown.
const OTHER_COLUMNS: &str = "email|e-mail|email address|endereco de e-mail|endereco de email|username|nome de usuario|\
    ip address|endereco ip|endereco de ip|end date|data de termino|last modified time|hora da ultima modificacao|\
    custom data 1|dados personalizados 1|language|idioma|score|pontuacao|total points|total de pontos";

fn is(heading: &str, words: &str) -> bool {
    let folded = fold_heading(heading);
    words.split('|').any(|word| word == folded)
}

fn column(row: &Row, words: &str) -> Option<usize> {
    words.split('|').find_map(|word| row.cells.iter().position(|cell| is(cell, word)))
}

pub(super) fn is_form_heading(text: &str) -> bool {
    [EXPERT, FORM_SIGNS, ANSWER].iter().any(|words| is(text, words))
}

/// The layout that the table's headings show, with the header's index.
fn recognise(table: &Table) -> Option<(Layout, usize)> {
    let head = &table.rows[..table.rows.len().min(HEAD_ROWS)];
    let widest = head.iter().map(|row| row.cells.len()).max()?;
    head.iter().enumerate().filter(|(_, row)| row.filled() > 1).find_map(|(index, row)| {
        let has = |words| column(row, words).is_some();
        // "Expert" beside one name is a title row.
        let spans = row.cells.len() + 1 >= widest && !row.cell(0).ends_with(':') && (row.filled() > 2 || widest == 2);
        match (has(EXPERT) || has(NAME), has(ITEM) && has(ANSWER)) {
            (true, true) if has(EXPERT) || !has("id") || has("item") => Some((Layout::Long, index)),
            _ if has(FORM_SIGNS) || (has(EXPERT) && !has(ITEM) && spans) => Some((Layout::Transposed, index)),
            _ => None,
        }
    })
}

impl Layout {
    pub fn of(table: &Table) -> Self {
        recognise(table).map_or(Self::Wide, |(layout, _)| layout)
    }
}

pub(super) struct Reshaped {
    pub table: Table,
    /// The questions of a form that has several grids. One is imported at a time.
    pub questions: Vec<String>,
    pub question: String,
    pub notices: Vec<Notice>,
}

/// One answer, and where it stood.
struct Found<'a> {
    expert: String,
    item: &'a str,
    text: &'a str,
    line: usize,
}

pub(super) fn reshape(
    table: &Table,
    layout: Layout,
    question: usize,
    scale: Option<&Scale>,
    items: &[Item],
) -> Result<Reshaped, Problems> {
    let widest = table.rows.iter().take(HEAD_ROWS).map(|row| row.cells.len()).max().unwrap_or(0);
    let fullest = || table.rows.iter().position(|row| row.cells.len() + 1 >= widest && row.filled() > 1).unwrap_or(0);
    let rows = &table.rows[recognise(table).map_or_else(fullest, |(_, header)| header)..];
    Limit::Cells
        .check(rows.len().saturating_mul(widest))
        .map_err(|reason| reason.at(Place::file(table.file.as_deref())))?;
    let mut reshaped = Reshaped {
        table: Table { rows: Vec::new(), file: table.file.clone(), ..*table },
        questions: Vec::new(),
        question: String::new(),
        notices: Vec::new(),
    };
    let headings = if layout == Layout::Long { Vec::new() } else { headings(rows, &term_lookup(scale)) };
    let found = match layout {
        Layout::Long => long(rows),
        _ => transposed(rows, &headings, question, &term_lookup(scale), &mut reshaped),
    };
    reshaped.table.rows = widen(&found, rows[0].number, items, table.file.as_deref())?;
    Ok(reshaped)
}

fn long(rows: &[Row]) -> Vec<Found<'_>> {
    let (header, data) = (&rows[0], &rows[1..]);
    let expert = column(header, EXPERT).or(column(header, NAME)).unwrap_or(0);
    let (item, answer) = (column(header, ITEM).unwrap_or(1), column(header, ANSWER).unwrap_or(2));
    let data = data.iter().filter(|row| row.cells != header.cells);
    data.map(|row| Found {
        expert: row.cell(expert).to_owned(),
        item: row.cell(item),
        text: row.cell(answer),
        line: row.number,
    })
    .collect()
}

/// A column's heading, and the question that it stands under.
struct FormHeading {
    question: String,
    text: String,
    /// The first row of answers.
    data: usize,
}

/// Google Forms writes `Question [Row]`. SurveyMonkey writes the question once, and its rows on a second line.
fn headings(rows: &[Row], terms: &Lookup<TermId>) -> Vec<FormHeading> {
    let is_second_header = |row: &&Row| {
        let has_id = column(&rows[0], FORM_SIGNS).is_some_and(|id| !row.cell(id).is_empty());
        column(&rows[0], FORM_SIGNS).is_some() && !has_id && row.cells.iter().all(|cell| terms.find(cell) == Ok(None))
    };
    let second = rows.get(1).filter(is_second_header);
    let (mut above, data) = ("", 1 + usize::from(second.is_some()));
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let heading = |index: usize| {
        let (first, below) = (rows[0].cell(index), second.map_or("", |row| row.cell(index)));
        above = if first.is_empty() { above } else { first };
        let bracketed = first
            .strip_suffix(']')
            .and_then(|rest| rest.split_once(" [").or(rest.strip_prefix('[').map(|row| ("", row))));
        let (question, text) = match bracketed {
            _ if !below.is_empty() && !is(below, "response|resposta|open-ended response|resposta aberta") => {
                (above, below)
            }
            Some(parts) => parts,
            None => ("", first),
        };
        FormHeading { question: question.trim().to_owned(), text: text.trim().to_owned(), data }
    };
    (0..width).map(heading).collect()
}

fn transposed<'a>(
    rows: &'a [Row],
    headings: &'a [FormHeading],
    question: usize,
    terms: &Lookup<TermId>,
    reshaped: &mut Reshaped,
) -> Vec<Found<'a>> {
    let data: Vec<&Row> =
        rows.iter().skip(headings.first().map_or(1, |h| h.data)).filter(|row| row.cells != rows[0].cells).collect();
    let headed = |words: &str| (0..headings.len()).filter(|&k| is(&headings[k].text, words)).collect::<Vec<_>>();
    let from_tool = !headed(FORM_SIGNS).is_empty();
    let names = [headed(EXPERT), headed(NAME), if from_tool { Vec::new() } else { vec![0] }];
    let names = names.into_iter().find(|columns| !columns.is_empty()).unwrap_or_default();
    let is_asked = |k: &usize| {
        !names.contains(k) && ![NAME, RESPONSE_ID, FORM_SIGNS, OTHER_COLUMNS].iter().any(|w| is(&headings[*k].text, w))
    };
    let asked: Vec<usize> = (0..headings.len()).filter(is_asked).collect();

    // An answer is a term, or at least a text that stands in two columns. A comment or a job title is neither.
    let mut columns_with: HashMap<String, HashSet<usize>> = HashMap::new();
    let cells = |k: usize| data.iter().map(move |row| row.cell(k)).filter(|cell| !is_blank(cell));
    asked.iter().for_each(|&k| cells(k).for_each(|cell| _ = columns_with.entry(fold(cell)).or_default().insert(k)));
    let has_terms = |k: usize| cells(k).any(|cell| terms.find(cell) != Ok(None));
    let any_terms = asked.iter().any(|&k| has_terms(k));
    let shares_texts = |k: usize| cells(k).any(|cell| columns_with[&fold(cell)].len() > 1);
    let in_grid = |k: usize| !headings[k].question.is_empty();
    let any_grid = asked.iter().any(|&k| in_grid(k));
    let is_item = |&k: &usize| match cells(k).next() {
        None => {
            !headings[k].text.is_empty() && (in_grid(k) || !any_grid) && !is(&headings[k].text, super::header::ASIDES)
        }
        Some(_) if !from_tool => !is(&headings[k].text, super::header::ASIDES),
        Some(_) if is(&headings[k].text, super::header::ASIDES) => has_terms(k),
        Some(_) => in_grid(k) || has_terms(k) || (!any_terms && shares_texts(k)),
    };
    let (mut items, others): (Vec<usize>, Vec<usize>) = asked.into_iter().partition(is_item);
    let others: Vec<String> =
        others.into_iter().map(|k| headings[k].text.clone()).filter(|text| !text.is_empty()).collect();
    reshaped.notices.extend((!others.is_empty()).then_some(Notice::ColumnsLeftOut(others)));

    let mut seen = HashSet::new();
    reshaped.questions =
        items.iter().map(|&k| headings[k].question.clone()).filter(|own| seen.insert(own.clone())).collect();
    reshaped.question = reshaped.questions.get(question).or(reshaped.questions.first()).cloned().unwrap_or_default();
    items.retain(|&k| headings[k].question == reshaped.question);
    if reshaped.questions.len() > 1 {
        reshaped.notices.push(Notice::OneQuestionOf(reshaped.question.clone(), reshaped.questions.len()));
    }

    let id = headed(RESPONSE_ID).first().copied();
    let name = |(count, row): (usize, &&Row)| {
        let mut parts: Vec<&str> = names.iter().map(|&k| row.cell(k)).filter(|part| !part.is_empty()).collect();
        parts.dedup();
        match parts.join(" ") {
            name if !name.is_empty() && !is(&name, "anonymous|anonimo") => name,
            _ => format!(
                "R{}",
                id.map(|k| row.cell(k).to_owned()).filter(|id| !id.is_empty()).unwrap_or(count.to_string())
            ),
        }
    };
    let experts: Vec<String> = (1..).zip(&data).map(name).collect();
    // Whoever sent a form twice meant the later one.
    let last: HashMap<String, usize> = experts.iter().enumerate().map(|(row, name)| (fold(name), row)).collect();
    let (kept, earlier): (Vec<usize>, Vec<usize>) =
        (0..data.len()).partition(|&row| !from_tool || last[&fold(&experts[row])] == row);
    let earlier: Vec<String> = earlier.into_iter().map(|row| experts[row].clone()).collect();
    reshaped.notices.extend((!earlier.is_empty()).then_some(Notice::LaterResponseTaken(earlier)));

    let found = |(row, k): (usize, usize)| Found {
        expert: experts[row].clone(),
        item: &headings[k].text,
        text: data[row].cell(k),
        line: data[row].number,
    };
    kept.into_iter().flat_map(|row| items.iter().map(move |&k| (row, k))).map(found).collect()
}

/// `B. Find the machine` and `4.2 - Lost pressure` have a code and a description. A lone word is a code.
fn code_and_label(heading: &str) -> (&str, &str) {
    let Some((first, rest)) = heading.split_once(' ') else { return (heading, "") };
    let (code, label) = (first.trim_end_matches(['.', ')', ':']), rest.trim_start_matches(['-', '–', '—', ' ']));
    let marked = (code != first || label != rest) && code.chars().count() <= 3;
    let numbered =
        code.contains(|letter: char| letter.is_ascii_digit()) && (code != first || label != rest || code.contains('.'));
    if !code.is_empty() && (marked || numbered) { (code, label) } else { ("", heading) }
}

/// The wide table: codes, descriptions, and a column for each expert.
fn widen(found: &[Found], header_line: usize, items: &[Item], file: Option<&str>) -> Result<Vec<Row>, Problems> {
    let known = Lookup::of(items.iter().map(|item| (item.code.as_str(), item.code.as_str(), &item.label)));
    let given: HashSet<String> = found.iter().map(|found| fold(code_and_label(found.item).0)).collect();
    let mut free =
        (1..).map(|n: usize| n.to_string()).filter(|code| known.find(code) == Ok(None) && !given.contains(code));
    let origin = |column: &str| Some(Origin { lines: Vec::new(), column: column.to_owned() });
    let mut rows =
        vec![Row { number: header_line, cells: vec!["id".to_owned(), "description".to_owned()], origin: None }];
    let (mut columns, mut rows_by_item, mut problems) = (HashMap::new(), HashMap::new(), Vec::new());
    for Found { expert, item, text, line } in found {
        let place = || Place::line(file, *line).in_column(item);
        if expert.is_empty() || item.is_empty() {
            let reason =
                if expert.is_empty() { Reason::MissingCode } else { Reason::CellWithoutHeader((*text).to_owned()) };
            problems.extend((!is_blank(text)).then(|| reason.at(Place::line(file, *line))));
            continue;
        }
        let column = *columns.entry(fold(expert)).or_insert_with(|| {
            rows[0].cells.push(expert.clone());
            rows[0].cells.len() - 1
        });
        let row = *rows_by_item.entry(fold(item)).or_insert_with(|| {
            let (code, label) = code_and_label(item);
            // An item that the study has keeps its own code and description.
            let own = [*item, if code.is_empty() { label } else { code }]
                .into_iter()
                .find_map(|text| known.find(text).ok()?);
            let new =
                || [if code.is_empty() { free.next().unwrap_or_default() } else { code.to_owned() }, label.to_owned()];
            let cells = own.map(|own| [own.to_owned(), String::new()]).unwrap_or_else(new);
            rows.push(Row { number: *line, cells: cells.into(), origin: origin(item) });
            rows.len() - 1
        });
        let size = Limit::Experts.check(columns.len()).and(Limit::Answers.check(columns.len() * rows_by_item.len()));
        size.map_err(|reason| reason.at(place()))?;
        let Row { cells, origin: Some(Origin { lines, .. }), .. } = &mut rows[row] else { continue };
        cells.resize(cells.len().max(column + 1), String::new());
        lines.resize(cells.len(), 0);
        if is_blank(&cells[column]) {
            (cells[column], lines[column]) = ((*text).to_owned(), *line);
        } else if !is_blank(text) && fold(&cells[column]) != fold(text) {
            problems.push(Reason::AnsweredTwice { expert: expert.clone(), first: lines[column] }.at(place()));
        }
    }
    unless(problems, rows)
}
