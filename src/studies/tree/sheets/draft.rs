//! A tree while cells are written to it.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use super::fields::{
    FIRST_TEST, GROUP, HOURS, IMPACT, INPUTS, LAW, LOGIC, MODEL, SOURCE, TOLERABLE, VALUE, VOTES, factor_in,
};
use super::{has, logics};
use crate::base::id::{Ids, StudyId};
use crate::base::label::{Label, Language, fold};
use crate::base::problem::Reason;
use crate::kit::document::Edit;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::sheet::writer::Cell;
use crate::studies::Context;
use crate::studies::edit::ContentEdit;
use crate::studies::tree::edit::TreeEdit;
use crate::studies::tree::formula::Formulas;
use crate::studies::tree::lists::TreePart;
use crate::studies::tree::model::{
    Expr, GroupModel, Law, Logic, Node, Outcome, Parameter, Tree, TreeEffect, free_code,
};
use crate::studies::tree::problem::TreeProblem;

/// The choice that the cell names, in either language. A blank is `usual`.
fn choice<T: Copy>(cell: &Cell, among: &[T], name: fn(Language, T) -> &'static str, usual: T) -> Result<T, Reason> {
    let named_in = |t: Language| among.iter().copied().find(|&choice| fold(name(t, choice)) == fold(cell.text));
    let found = Language::ALL.into_iter().find_map(named_in).or(cell.text.is_empty().then_some(usual));
    found.ok_or_else(|| {
        let choices = among.iter().map(|&choice| name(cell.language, choice).to_owned()).collect();
        TableProblem::UnknownChoice { text: cell.text.to_owned(), choices }.into()
    })
}

pub(super) struct Draft<'a> {
    context: &'a dyn Context,
    part: TreePart,
    tree: Tree,
    /// Rows that were added, and gates' inputs. Both wait until every code is known.
    added: Vec<usize>,
    inputs: Vec<(usize, String)>,
    /// The codes of the groups that were made by naming them on an event.
    new_groups: Vec<String>,
}

impl<'a> Draft<'a> {
    pub fn new(context: &'a dyn Context, part: TreePart, tree: &Tree) -> Self {
        Self { context, part, tree: tree.clone(), added: Vec::new(), inputs: Vec::new(), new_groups: Vec::new() }
    }

    pub fn add(&mut self, ids: &mut Ids) -> usize {
        let tree = &mut self.tree;
        let id = ids.take();
        let code = String::new();
        let count = match self.part {
            TreePart::Parameters => {
                tree.parameters.push(Parameter { id, code, label: Label::default(), value: Expr::Blank });
                tree.parameters.len()
            }
            TreePart::Groups => {
                tree.add_group(id, code);
                tree.groups.len()
            }
            TreePart::Outcomes => {
                tree.outcomes.push(Outcome::new(id, code, Label::default()));
                tree.outcomes.len()
            }
            part => {
                let logic = if part == TreePart::Gates { Logic::Or } else { Logic::Basic };
                tree.nodes.push(Arc::new(Node::new(id, code, logic)));
                tree.nodes.len()
            }
        };
        *self.added.push_mut(count - 1)
    }

    fn names(&mut self, place: usize) -> (&mut String, &mut Label) {
        macro_rules! names {
            ($row:expr) => {{
                let row = $row;
                (&mut row.code, &mut row.label)
            }};
        }
        match self.part {
            TreePart::Parameters => names!(&mut self.tree.parameters[place]),
            TreePart::Groups => names!(&mut self.tree.groups[place]),
            TreePart::Outcomes => names!(&mut self.tree.outcomes[place]),
            _ => names!(Arc::make_mut(&mut self.tree.nodes[place])),
        }
    }

    pub fn set(&mut self, place: usize, cell: &mut Cell) -> Result<(), Reason> {
        let formula = |tree: &Tree| {
            Formulas { context: self.context, parameters: &tree.parameters }.parse(cell.text, cell.decimal)
        };
        let tree = &mut self.tree;
        let number = || cell.optional(|text| cell.parse(text));
        match (cell.field, self.part) {
            (VALUE, TreePart::Parameters) => tree.parameters[place].value = formula(tree)?,
            (VALUE, TreePart::Groups) => tree.groups[place].total = formula(tree)?,
            (MODEL, _) => {
                tree.groups[place].model = choice(cell, &GroupModel::ALL, Language::model_name, GroupModel::BetaFactor)?
            }
            (field, _) if let Some(factor) = factor_in(field) => {
                if !cell.text.is_empty()
                    && !tree.groups[place].model.factors(GroupModel::MOST_MEMBERS).contains(&factor)
                {
                    return Err(TreeProblem::NoSuchFactor.into());
                }
                let value = formula(tree)?;
                tree.groups[place].set_factor(factor, value);
            }
            (IMPACT, _) => tree.outcomes[place].impact = number()?,
            (TOLERABLE, _) => tree.outcomes[place].tolerable = number()?,
            (SOURCE, _) => cell.text.clone_into(&mut Arc::make_mut(&mut tree.nodes[place]).source),
            (INPUTS, _) => self.inputs.push((place, cell.text.to_owned())),
            (LOGIC, part) => {
                let usual = if part == TreePart::Gates { Logic::Or } else { Logic::Basic };
                let logic = choice(cell, logics(part), Language::logic, usual)?;
                if logic.index() != tree.nodes[place].logic.index() {
                    Arc::make_mut(&mut tree.nodes[place]).set_logic(logic);
                }
            }
            (VOTES, _) if !cell.text.is_empty() => {
                let least: u16 =
                    cell.text.parse().ok().filter(|&votes| votes > 0).ok_or(Reason::NotACount(cell.text.into()))?;
                Arc::make_mut(&mut tree.nodes[place]).logic = Logic::AtLeast(least.into());
            }
            (GROUP, _) if tree.nodes[place].logic.has_number() => {
                let alike = tree.groups.iter().filter(|group| fold(&group.code) == fold(cell.text));
                let known = alike.min_by_key(|group| group.code != cell.text).map(|group| group.id);
                let new = (known.is_none() && !cell.text.is_empty()).then(|| cell.ids.take());
                if let Some(id) = new {
                    tree.add_group(id, cell.text.to_owned());
                    self.new_groups.push(cell.text.to_owned());
                }
                tree.set_group(place, known.or(new));
            }
            (VALUE | LAW | HOURS | FIRST_TEST, _) => {
                let mut failure = tree.failure(&tree.nodes[place]);
                match cell.field {
                    VALUE => failure.main = formula(tree)?,
                    LAW => failure.law = choice(cell, &Law::ALL, Language::law, Law::Probability)?,
                    _ if !cell.text.is_empty() && !has(failure.law, cell.field) => {
                        return Err(TreeProblem::NoSuchTime.into());
                    }
                    HOURS => failure.hours = formula(tree)?,
                    _ => failure.first_test = formula(tree)?,
                }
                tree.set_failure(place, failure);
            }
            _ => {
                let (code, label) = self.names(place);
                cell.name(code, label);
            }
        }
        Ok(())
    }

    /// Gives the new rows codes. A new gate takes the place of an event of its code that has no number yet.
    pub fn finish(mut self, study: StudyId, ids: &mut Ids) -> Edit {
        let prefix = match self.part {
            TreePart::Events => "E",
            TreePart::Gates => "G",
            TreePart::Parameters => "P",
            TreePart::Groups => "CC",
            TreePart::Outcomes => "O",
        };
        let count = if let TreePart::Events | TreePart::Gates = self.part {
            self.tree.nodes.len()
        } else {
            self.tree.rows(self.part).len()
        };
        let mut codes: Vec<String> = if self.added.is_empty() {
            Vec::new()
        } else {
            (0..count).map(|place| self.names(place).0.clone()).collect()
        };
        for place in self.added.clone() {
            if codes[place].is_empty() {
                codes[place] = free_code(prefix, codes.iter());
                self.names(place).0.clone_from(&codes[place]);
            }
        }
        let Self { mut tree, added, inputs, part, new_groups, .. } = self;
        let mut known = HashMap::<String, usize>::new();
        let mut replaced = BTreeSet::new();
        for place in (0..tree.nodes.len()).filter(|_| part == TreePart::Gates) {
            let earlier = *known.entry(tree.nodes[place].code.clone()).or_insert(place);
            if added.binary_search(&place).is_ok()
                && tree.nodes[earlier].logic.has_number()
                && tree.value_of(&tree.nodes[earlier]).is_blank()
            {
                let [event, gate] = [earlier, place].map(|place| Node::clone(&tree.nodes[place]));
                let label = if gate.label.is_empty() { event.label } else { gate.label.clone() };
                tree.nodes[place] = Arc::new(Node { id: event.id, label, ..gate });
                known.insert(event.code, place);
                replaced.insert(earlier);
            }
        }
        let first_new = tree.nodes.len();
        for (gate, text) in inputs {
            // Codes may hold spaces, where commas stand between them.
            let is_listed = text.contains([',', ';']) || known.contains_key(&text);
            let codes =
                text.split(|letter: char| matches!(letter, ',' | ';') || (!is_listed && letter == ' ')).map(str::trim);
            let input = |code: &str| {
                let place = *known.entry(code.to_owned()).or_insert_with(|| {
                    tree.nodes.push(Arc::new(Node::new(ids.take(), code.to_owned(), Logic::Basic)));
                    tree.nodes.len() - 1
                });
                tree.nodes[place].id
            };
            let inputs = codes.filter(|code| !code.is_empty()).map(input).collect();
            Arc::make_mut(&mut tree.nodes[gate]).inputs = inputs;
        }
        let notices = [
            TreeEffect::GroupsCreated.on(new_groups),
            TreeEffect::BecameGates.on(replaced.iter().map(|&event| &tree.nodes[event].code)),
            TreeEffect::EventsCreated.on(tree.nodes[first_new..].iter().map(|event| &event.code)),
        ];
        let kept = tree.nodes.into_iter().enumerate().filter(|(place, _)| !replaced.contains(place));
        tree.nodes = kept.map(|(_, node)| node).collect();
        let notes = notices.into_iter().flatten().map(Edit::Note);
        Edit::Batch([TreeEdit::Set(Box::new(tree)).on(study)].into_iter().chain(notes).collect())
    }
}
