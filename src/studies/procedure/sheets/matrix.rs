//! The disturbance matrix: a row and a column for each main step.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use crate::base::id::{ItemId, StudyId, Topic};
use crate::base::label::Language;
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::base::read_number::split_list;
use crate::engine::fuzzy::{Trapezoid, extent};
use crate::judgement::analysis::judge;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::model::Item;
use crate::judgement::problem::JudgementProblem;
use crate::judgement::scale::{Scale, Term};
use crate::judgement::sheets::{given, term_lookup, unknown_term};
use crate::kit::document::Edit;
use crate::kit::table::sheet::writer::{Cell, Entry, Writer, name_text, number_rows};
use crate::kit::table::sheet::{Choice, Column, Field, Holds, Rows, picked};
use crate::studies::Context;
use crate::studies::procedure::model::Procedure;
use crate::studies::procedure::problem::ProcedureProblem;

/// The disturbance of a step by the row's. It is numbered by that step's id.
const DISTURBANCE: Field = Field::new("disturbance", Holds::Symbol);

/// Marks a value that comes from the experts' answers. Pasting it back changes nothing.
const POOLED: char = '≈';

pub struct Matrix {
    study: StudyId,
    pub(super) procedure: Procedure,
    scale: Option<Scale>,
    /// The main steps.
    pub(super) steps: Vec<Item>,
    pairs: HashMap<[ItemId; 2], usize>,
    pooled: Vec<Option<f64>>,
}

impl Matrix {
    pub fn new(procedure: &Procedure, context: &dyn Context, study: StudyId) -> Self {
        let id = study.on(Topic::Disturbance);
        let judged = (!procedure.disturbance.answers.is_empty()).then(|| judge(context, id).ok()).flatten();
        Self {
            study,
            scale: context.scale_of(id).cloned(),
            steps: procedure.main_steps().into_iter().map(|(_, step)| step.clone()).collect(),
            pairs: procedure
                .disturbance
                .items
                .iter()
                .enumerate()
                .filter_map(|(row, pair)| Some((pair.link?, row)))
                .collect(),
            pooled: judged
                .iter()
                .flat_map(|judged| &judged.results)
                .map(|result| result.as_ref().map(|result| result.aggregate.mode()))
                .collect(),
            procedure: procedure.clone(),
        }
    }

    fn terms(&self) -> impl Iterator<Item = &Term> {
        self.scale.iter().flat_map(|scale| &scale.terms)
    }

    /// The edit that gives the procedure these main steps, each with the sub-steps that it has.
    fn with_steps(&self, steps: Vec<Item>) -> Edit {
        let sub_steps = self.procedure.failure.items.iter().filter(|step| step.parent.is_some()).cloned();
        JudgementEdit::SetItems(self.study.main(), steps.into_iter().chain(sub_steps).collect()).into()
    }
}

fn disturbed_step(field: Field) -> Option<ItemId> {
    DISTURBANCE.number_of(field).map(ItemId)
}

impl Rows for Matrix {
    fn columns(&self, language: Language) -> Vec<Column> {
        let terms: Arc<[Choice]> =
            self.terms().map(|term| Choice::new(&term.symbol, term.label.get(language))).collect();
        let pairs = self.procedure.disturbance.items.iter();
        let has_triples = pairs
            .filter_map(|pair| pair.given)
            .any(|given| given.written().len() > 1 && self.terms().all(|term| term.shape() != Some(given)));
        let step = |step: &Item| {
            let column = Column::users(DISTURBANCE.numbered(step.id.0), &step.code, &step.label, language);
            column.offering(Arc::clone(&terms)).wide(if has_triples { 128 } else { 64 })
        };
        let names = [
            Column::new(Field::CODE, Language::source_step, "", language),
            Column::new(Field::LABEL, Language::description_column, "", language).wide(208),
        ];
        names.into_iter().chain(self.steps.iter().map(step)).collect()
    }

    fn len(&self) -> usize {
        self.steps.len()
    }

    fn limit(&self) -> Limit {
        Limit::Steps
    }

    fn text(&self, row: usize, field: Field, language: Language) -> String {
        let step = &self.steps[row];
        let Some(to) = disturbed_step(field) else { return name_text(field, &step.code, &step.label, language) };
        let Some(&pair) = self.pairs.get(&[step.id, to]) else { return String::new() };
        let text = match self.procedure.disturbance.items[pair].given {
            None => {
                self.pooled.get(pair).copied().flatten().map(|mode| format!("{POOLED}{}", language.decimals(mode, 2)))
            }
            Some(given) => Some(match self.terms().find(|term| term.shape() == Some(given)) {
                Some(term) => term.symbol.clone(),
                None => language.exact_list(&given.written()),
            }),
        };
        text.unwrap_or_default()
    }

    fn numbers_in<'a>(&self, entry: &Entry<'a>) -> Vec<&'a str> {
        if disturbed_step(entry.field).is_some() { split_list(entry.text) } else { Vec::new() }
    }

    fn is_void(&self, row: usize, column: usize) -> bool {
        (2..=row + 2).contains(&column)
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let mut steps = self.steps.clone();
        let mut pairs = self.procedure.disturbance.items.to_vec();
        let places: HashMap<ItemId, usize> = steps.iter().enumerate().map(|(row, step)| (step.id, row)).collect();
        let terms = term_lookup(self.scale.as_ref());
        let shapes = self.terms().filter_map(Term::shape).collect::<Vec<_>>();
        let (_, top) = extent(&shapes);
        let lowest_mode = shapes.iter().map(|shape| shape.mode()).fold(f64::INFINITY, f64::min);
        let value = |text: &str, cell: &Cell| -> Result<Trapezoid, Reason> {
            let value = match terms.find(text)? {
                Some(id) => self
                    .terms()
                    .find(|term| term.id == id)
                    .and_then(Term::shape)
                    .ok_or(JudgementProblem::MissingCorners)?,
                None if self.scale.is_none() => return Err(JudgementProblem::NoScale.into()),
                None if text.contains(|letter: char| letter.is_ascii_digit()) => given(text, cell)?,
                None => return Err(unknown_term(text, self.scale.as_ref())),
            };
            let fits = value.low() >= 0.0 && value.high() <= top;
            if fits { Ok(value) } else { Err(ProcedureProblem::OffScale { text: text.to_owned(), top }.into()) }
        };
        let mut cleared = HashSet::new();
        let set = |step: &mut Item, cell: &mut Cell| {
            let Some(to) = disturbed_step(cell.field) else {
                cell.name(&mut step.code, &mut step.label);
                return Ok(());
            };
            if cell.text.starts_with(POOLED) || (to == step.id && !cell.text.is_empty()) {
                return Ok(());
            }
            let given = cell.optional(|text| value(text, cell))?;
            let held = self.pairs.get(&[step.id, to]).copied();
            let is_backward = cell.row > places[&to];
            match (held, given) {
                (Some(row), _) if pairs[row].given == given => {}
                // A printed matrix fills its lower half with zeros, or with the lowest term.
                (None, Some(given)) if is_backward && given.mode() <= lowest_mode => {}
                (_, Some(_)) if is_backward => {
                    return Err(ProcedureProblem::LinkBackwards(format!(
                        "{} → {}",
                        step.code, self.steps[places[&to]].code
                    ))
                    .into());
                }
                (Some(row), _) => {
                    pairs[row] = Item { given, link: pairs[row].link, ..Item::new(pairs[row].id) };
                    let is_answered = self.procedure.disturbance.answers.values().any(|column| column[row] != 0);
                    cleared.extend((given.is_none() && !is_answered).then_some(pairs[row].id));
                }
                (None, Some(_)) => pairs.push(Item { given, link: Some([step.id, to]), ..Item::new(cell.ids.take()) }),
                (None, None) => {}
            }
            Ok(())
        };
        writer.fill(&mut steps, |ids, _| Item::new(ids.take()), set);
        number_rows(&mut steps, self.len(), "", |step| &mut step.code);
        pairs.retain(|pair| !cleared.contains(&pair.id));
        let renamed = (steps != self.steps).then(|| self.with_steps(steps));
        let set_pairs = JudgementEdit::SetItems(self.study.on(Topic::Disturbance), pairs);
        Edit::Batch(renamed.into_iter().chain([set_pairs.into()]).collect())
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        self.with_steps(picked(&self.steps, order))
    }
}
