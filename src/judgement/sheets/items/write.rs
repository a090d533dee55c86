//! Writes cells into a judgement's items and answers. A cell may also make a new group or a new term.

use super::Items;
use crate::base::id::{ExpertId, GroupId, TermId};
use crate::base::label::Label;
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::base::read_number as number;
use crate::base::read_number::split_list;
use crate::base::sorting::OrderBy;
use crate::engine::fuzzy::Trapezoid;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::model::{Answer, Group, Item};
use crate::judgement::problem::JudgementProblem;
use crate::judgement::scale::{Scale, Term};
use crate::judgement::sheets::fields;
use crate::judgement::sheets::fields::{GIVEN, GROUP, PARENT};
use crate::judgement::sheets::lookup::{term_lookup, unknown_term};
use crate::kit::document::Edit;
use crate::kit::table::sheet::Field;
use crate::kit::table::sheet::writer::{Cell, Lookup, Writer, fill_blank_codes};

/// Returns the edit that takes the writer's entries into the list.
pub(super) fn edit(list: &Items, writer: &mut Writer) -> Edit {
    let mut items = list.judgement.items.to_vec();
    let mut draft = Draft::new(list);
    writer.fill(&mut items, |ids, _| Item::new(ids.take()), |item, cell| draft.write_cell(item, cell));
    fill_blank_codes(&mut items, list.judgement.items.len(), "", |item| &mut item.code);
    if list.is_nested {
        write_parents(&mut items, writer);
    }
    draft.into_edit(items)
}

/// All that a write changes besides the items themselves.
struct Draft<'a> {
    list: &'a Items,
    groups: Vec<Group>,
    known_groups: Lookup<GroupId>,
    /// A scale that had no terms yet, and takes them from the answers. `None` for any other scale.
    growing_scale: Option<Scale>,
    known_terms: Lookup<TermId>,
    answers: Vec<Answer>,
}

impl<'a> Draft<'a> {
    fn new(list: &'a Items) -> Self {
        let groups = &list.judgement.groups;
        Self {
            list,
            groups: groups.clone(),
            known_groups: Lookup::of(groups.iter().map(|group| (group.id, group.code.as_str(), &group.label))),
            growing_scale: list.scale.clone().filter(|scale| scale.terms.is_empty()),
            known_terms: term_lookup(list.scale.as_ref()),
            answers: Vec::new(),
        }
    }

    fn write_cell(&mut self, item: &mut Item, cell: &mut Cell) -> Result<(), Reason> {
        match cell.field {
            GROUP => item.group = self.group_named_by(cell)?,
            GIVEN => item.given = cell.optional(|text| given(text, cell))?,
            field if let Some(expert) = fields::answered_by(field) => self.write_answer(expert, cell)?,
            // A pair's code names its steps, so another code cuts its link to them.
            Field::CODE if item.link.is_some() && item.code != cell.text => {
                item.link = None;
                cell.text.clone_into(&mut item.code);
            }
            _ => cell.write_name(&mut item.code, &mut item.label),
        }
        Ok(())
    }

    /// Returns the group that a cell names, or `None` for a blank. A new name makes a new group.
    fn group_named_by(&mut self, cell: &mut Cell) -> Result<Option<GroupId>, Reason> {
        if cell.text.is_empty() {
            return Ok(None);
        }
        if let Some(id) = self.known_groups.find(cell.text)? {
            return Ok(Some(id));
        }
        Limit::Entries.check(self.groups.len() + 1)?;
        let id = cell.ids.take();
        self.groups.push(Group { id, code: cell.text.to_owned(), label: Label::default() });
        self.known_groups.add(id, cell.text, []);
        Ok(Some(id))
    }

    fn write_answer(&mut self, expert: ExpertId, cell: &Cell) -> Result<(), Reason> {
        let term = cell.optional(|text| self.term_named(text))?;
        self.answers.push(Answer { row: cell.row, expert, term });
        Ok(())
    }

    /// Returns the term that an answer names. An unknown one is added to a growing scale, and otherwise refused.
    fn term_named(&mut self, text: &str) -> Result<TermId, Reason> {
        if let Some(id) = self.known_terms.find(text)? {
            return Ok(id);
        }
        let Some(scale) = &mut self.growing_scale else { return Err(unknown_term(text, self.list.scale.as_ref())) };
        Limit::Terms.check(scale.terms.len() + 1)?;
        let term = Term::after(&scale.terms, text);
        self.known_terms.add(term.id, text, []);
        Ok(scale.terms.push_mut(term).id)
    }

    fn into_edit(self, items: Vec<Item>) -> Edit {
        let Items { id, judgement, .. } = self.list;
        let rows = items.iter().map(|item| item.id).collect();
        let mut edits = Vec::new();
        if self.groups != judgement.groups {
            edits.push(JudgementEdit::SetGroups(*id, self.groups));
        }
        if let Some(mut scale) = self.growing_scale {
            // Numbers are put in their order. Words follow as they came, until the user orders them.
            let value = |term: &Term| number::parse(&term.symbol, None).unwrap_or(f64::INFINITY);
            scale.terms.order_by(|first, second| value(first).total_cmp(&value(second)));
            edits.push(JudgementEdit::PutScale(scale));
        }
        // Items that have not changed stay shared with the undo snapshots.
        if items != **judgement.items {
            edits.push(JudgementEdit::SetItems(*id, items));
        }
        edits.push(JudgementEdit::SetAnswers { id: *id, rows, answers: self.answers });
        Edit::Batch(edits.into_iter().map(Edit::from).collect())
    }
}

/// Sets each step's parent. This is a pass of its own, once every step has its code, since a step may stand below its
/// sub-steps.
fn write_parents(steps: &mut Vec<Item>, writer: &mut Writer) {
    let known = Lookup::of(steps.iter().map(|step| (step.id, step.code.as_str(), &step.label)));
    let step_named =
        |text: &str| known.find(text)?.ok_or_else(|| JudgementProblem::UnknownItem(text.to_owned()).into());
    let set_parent = |step: &mut Item, cell: &mut Cell| {
        if cell.field == PARENT {
            step.parent = cell.optional(step_named)?;
        }
        Ok(())
    };
    writer.fill(steps, |ids, _| Item::new(ids.take()), set_parent);
}

/// Reads a given value: one number, or the corners of a fuzzy number.
pub fn given(text: &str, cell: &Cell) -> Result<Trapezoid, Reason> {
    let corners = split_list(text).into_iter().map(|part| cell.parse(part)).collect::<Result<Vec<f64>, _>>()?;
    let Some(checked) = Trapezoid::from_corners(&corners) else { return Err(Reason::NotAFuzzyNumber(text.to_owned())) };
    Ok(checked?)
}
