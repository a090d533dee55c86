//! A judgement's items, and the answers beside them.

mod import;

use std::sync::Arc;

use super::fields;
use super::fields::{GIVEN, GROUP, PAIR, PARENT, STEP_BEFORE};
use super::lookup::{term_lookup, unknown_term};
use crate::base::id::{GroupId, JudgementId, Topic};
use crate::base::label::{Label, Language};
use crate::base::limit::Limit;
use crate::base::list::List;
use crate::base::problem::Reason;
use crate::base::read_number as number;
use crate::base::read_number::split_list;
use crate::engine::fuzzy::Trapezoid;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::expert::Expert;
use crate::judgement::expertise::Expertise;
use crate::judgement::lists::JudgementList;
use crate::judgement::model::{Answer, Group, Item, Judgement};
use crate::judgement::problem::JudgementProblem;
use crate::judgement::scale::{Scale, Term};
use crate::kit::document::Edit;
use crate::kit::outline::Use;
use crate::kit::table::sheet::writer::{Cell, Entry, Lookup, Writer, name_text, number_rows};
use crate::kit::table::sheet::{Choice, Column, Field, Rows, picked};

pub use import::is_beside_answers;

const ITEM_HEADINGS: &str = "item|itens|items|step|passo|etapa|factor|fator|item id";

pub struct Items {
    expertise: Arc<dyn Expertise>,
    id: JudgementId,
    judgement: Judgement,
    scale: Option<Scale>,
    experts: Arc<Vec<Expert>>,
    with_answers: bool,
    is_nested: bool,
    /// For each row of a dependence or a disturbance: the step before, or both steps' descriptions.
    about: Vec<Label>,
}

impl Items {
    fn parent(&self, row: usize) -> Option<usize> {
        let parent = self.judgement.items[row].parent?;
        self.judgement.items[..row].iter().rposition(|item| item.id == parent)
    }

    pub fn new(expertise: Arc<dyn Expertise>, id: JudgementId, with_answers: bool) -> Option<Self> {
        let judgement = expertise.judgement(id)?.clone();
        let scale = expertise.scale_of(id).cloned();
        let experts = Arc::clone(expertise.respondents(id));
        let is_nested = expertise.has_nested_items(id.study);
        let mut about = vec![Label::default(); if is_nested { judgement.items.len() } else { 0 }];
        match id.topic {
            Topic::Dependence => {
                for (row, before) in expertise.judgement(id.study.main())?.predecessors().into_iter().enumerate() {
                    if let Some(before) = before {
                        about[row] = Label::new(Language::English, &judgement.items[before].code);
                    }
                }
            }
            Topic::Disturbance => {
                for (row, pair) in expertise.askable(id) {
                    about[row] = pair.label;
                }
            }
            Topic::Main | Topic::Rating => {}
        }
        Some(Self { expertise, id, judgement, scale, experts, with_answers, is_nested, about })
    }

    /// Whether a given value can stand among the answers, where it takes their place.
    fn takes_given_answers(&self) -> bool {
        matches!(self.id.topic, Topic::Dependence | Topic::Disturbance)
    }
}

impl Rows for Items {
    fn columns(&self, language: Language) -> Vec<Column> {
        let groups = self.judgement.groups.iter().map(|group| Choice::new(group.label.or(language, &group.code), ""));
        let (topic, answers) = (self.id.topic, self.with_answers);
        let mains = self.judgement.items.iter().filter(|step| self.is_nested && !answers && step.parent.is_none());
        let mains = mains.map(|step| Choice::new(&step.code, step.label.get(language)));
        let is_pairs = topic == Topic::Disturbance;
        let code_width = if is_pairs { 104 } else { 80 };
        let columns = [
            Some(Column::new(Field::CODE, Language::code_column, ITEM_HEADINGS, language).wide(code_width)),
            is_pairs.then(|| Column::new(PAIR, Language::description_column, "", language)),
            Some(if is_pairs {
                Column::new(Field::LABEL, Language::note_column, "", language).wide(144)
            } else {
                let headings = "non-conformity|nao conformidade|task|tarefa|activity|atividade";
                Column::new(Field::LABEL, Language::description_column, headings, language)
            }),
            (topic == Topic::Dependence).then(|| Column::new(STEP_BEFORE, Language::step_before, "", language)),
            (self.is_nested && !is_pairs).then(|| {
                Column::new(PARENT, Language::part_of, "parent|pai", language).offering(mains.collect()).hidden(answers)
            }),
            (!is_pairs).then(|| {
                let column = Column::new(GROUP, Language::group_column, "category|categoria", language);
                column
                    .offering(groups.collect())
                    .hidden(answers || (self.is_nested && self.judgement.groups.is_empty()))
            }),
            (topic != Topic::Rating).then(|| {
                Column::new(GIVEN, Language::given_column, "given|dado", language)
                    .hidden(answers && topic == Topic::Main)
            }),
            Some(Column::translation(language).hidden(answers)),
        ];
        let mut columns: Vec<Column> = columns.into_iter().flatten().collect();
        if answers {
            // Answers pasted without descriptions should not be pushed aside by an empty column.
            if !is_pairs && self.judgement.items.iter().all(|item| item.label.is_empty()) {
                columns[1].width = 112;
            }
            // What is typed least comes last.
            let rest: Vec<Column> = columns
                .extract_if(.., |column| column.field == GIVEN || (is_pairs && column.field == Field::LABEL))
                .collect();
            let terms = self.scale.iter().flat_map(|scale| &scale.terms);
            let terms: Arc<[Choice]> = terms.map(|term| Choice::new(&term.symbol, term.label.get(language))).collect();
            columns.extend(self.experts.iter().map(|expert| {
                let name = Label::new(language, &expert.name);
                Column::users(fields::answer(expert.id), &expert.code, &name, language).offering(Arc::clone(&terms))
            }));
            columns.extend(rest);
        }
        columns
    }

    fn len(&self) -> usize {
        self.judgement.items.len()
    }

    fn limit(&self) -> Limit {
        Limit::Items
    }

    fn text(&self, row: usize, field: Field, language: Language) -> String {
        let item = &self.judgement.items[row];
        let text = match field {
            GROUP => self.judgement.group(item.group).map(|group| group.label.or(language, &group.code).to_owned()),
            PARENT => self.parent(row).map(|row| self.judgement.items[row].code.clone()),
            PAIR | STEP_BEFORE => Some(self.about[row].get(language).to_owned()),
            GIVEN => item.given.map(|given| language.exact_list(&given.written())),
            field if let Some(expert) = fields::answered_by(field) => {
                (self.judgement.answer(row, expert).zip(self.scale.as_ref()))
                    .and_then(|(id, scale)| Some(scale.term(id)?.symbol.clone()))
            }
            _ => Some(name_text(field, &item.code, &item.label, language)),
        };
        text.unwrap_or_default()
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let mut items = self.judgement.items.to_vec();
        let mut groups = self.judgement.groups.clone();
        let mut known_groups = Lookup::of(groups.iter().map(|group| (group.id, group.code.as_str(), &group.label)));
        let mut terms = term_lookup(self.scale.as_ref());
        let mut answers = Vec::new();
        // A scale with no terms yet takes them from the answers.
        let mut learning = self.scale.clone().filter(|scale| scale.terms.is_empty());
        let unknown = |text: &str| unknown_term(text, self.scale.as_ref());
        let set = |item: &mut Item, cell: &mut Cell| {
            match cell.field {
                GROUP => item.group = group(cell, &mut groups, &mut known_groups)?,
                GIVEN => item.given = cell.optional(|text| given(text, cell))?,
                field if let Some(expert) = fields::answered_by(field) => {
                    if let Some(scale) =
                        learning.as_mut().filter(|_| !cell.text.is_empty() && terms.find(cell.text) == Ok(None))
                    {
                        Limit::Terms.check(scale.terms.len() + 1)?;
                        let term = Term::after(&scale.terms, cell.text);
                        terms.add(term.id, cell.text, []);
                        scale.terms.push(term);
                    }
                    let term = cell.optional(|text| terms.find(text)?.ok_or_else(|| unknown(text)))?;
                    answers.push(Answer { row: cell.row, expert, term });
                }
                // A pair's code names its steps.
                Field::CODE if item.link.is_some() && item.code != cell.text => {
                    (item.link, item.code) = (None, cell.text.to_owned())
                }
                _ => cell.name(&mut item.code, &mut item.label),
            }
            Ok(())
        };
        writer.fill(&mut items, |ids, _| Item::new(ids.take()), set);
        number_rows(&mut items, self.len(), "", |item| &mut item.code);
        if self.is_nested {
            // Parents are set once every step has its code, since a step may stand below its sub-steps.
            let steps = Lookup::of(items.iter().map(|step| (step.id, step.code.as_str(), &step.label)));
            let nest = |step: &mut Item, cell: &mut Cell| {
                if cell.field == PARENT {
                    step.parent = cell.optional(|text| {
                        steps.find(text)?.ok_or(JudgementProblem::UnknownItem(text.to_owned()).into())
                    })?;
                }
                Ok(())
            };
            writer.fill(&mut items, |ids, _| Item::new(ids.take()), nest);
        }
        let rows = items.iter().map(|item| item.id).collect();
        let mut edits =
            Vec::from_iter((groups != self.judgement.groups).then_some(JudgementEdit::SetGroups(self.id, groups)));
        if let Some(mut scale) = learning {
            // Numbers give their own order. Words wait for the user's.
            let number = |term: &Term| number::parse(&term.symbol, None).unwrap_or(f64::INFINITY);
            scale.terms.sort_by(|p, q| number(p).total_cmp(&number(q)));
            edits.push(JudgementEdit::PutScale(scale));
        }
        // Items that have not changed stay shared with the undo snapshots.
        edits.extend((items != **self.judgement.items).then_some(JudgementEdit::SetItems(self.id, items)));
        edits.push(JudgementEdit::SetAnswers { id: self.id, rows, answers });
        Edit::Batch(edits.into_iter().map(Edit::from).collect())
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        JudgementEdit::SetItems(self.id, picked(&self.judgement.items, order)).into()
    }

    fn numbers_in<'a>(&self, entry: &Entry<'a>) -> Vec<&'a str> {
        if entry.field == GIVEN { split_list(entry.text) } else { Vec::new() }
    }

    /// Every judgement but that of pairs has the main one's items.
    fn shares_rows_with(&self, other: &List) -> bool {
        let is_main_items = other.get() == Some(JudgementList::Items(self.id.study.main()));
        is_main_items && self.with_answers && self.id.topic != Topic::Disturbance
    }

    /// Outside print, the descriptions stand in the list of items alone. Pairs have no such list.
    fn reports_field(&self, field: Field, purpose: Use) -> bool {
        field != Field::LABEL || purpose == Use::Print || !self.with_answers || self.id.topic == Topic::Disturbance
    }

    /// Among the answers, a row that has none is left out.
    fn prints_row(&self, row: usize) -> bool {
        let answers = self.experts.iter().map(|expert| fields::answer(expert.id));
        let mut values = answers.chain(self.takes_given_answers().then_some(GIVEN));
        !self.with_answers || values.any(|field| !self.text(row, field, Language::English).is_empty())
    }

    fn is_idle(&self, row: usize) -> bool {
        let is_first = self.id.topic == Topic::Dependence && self.about[row].is_empty();
        self.with_answers && (self.judgement.items[row].given.is_some() || is_first)
    }

    fn depth(&self, row: usize) -> usize {
        std::iter::successors(self.parent(row), |&row| self.parent(row)).count()
    }
}

/// The group that the cell names. A new name makes a new group.
fn group(cell: &mut Cell, groups: &mut Vec<Group>, known: &mut Lookup<GroupId>) -> Result<Option<GroupId>, Reason> {
    if let found @ (None | Some(Some(_))) = cell.optional(|text| known.find(text))? {
        return Ok(found.flatten());
    }
    Limit::Entries.check(groups.len() + 1)?;
    let id = cell.ids.take();
    groups.push(Group { id, code: cell.text.to_owned(), label: Label::default() });
    known.add(id, cell.text, []);
    Ok(Some(id))
}

pub fn given(text: &str, cell: &Cell) -> Result<Trapezoid, Reason> {
    let corners = split_list(text).into_iter().map(|part| cell.parse(part)).collect::<Result<Vec<f64>, _>>()?;
    Ok(Trapezoid::from_corners(&corners).ok_or_else(|| Reason::NotAFuzzyNumber(text.to_owned()))??)
}
