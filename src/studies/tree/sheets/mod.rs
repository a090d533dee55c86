//! A tree study's events, gates, parameters, groups and outcomes. The diagram's form is a row of these too.

mod draft;
pub mod fields;

use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::Arc;

use draft::Draft;
use fields::{
    BETA, FIRST_TEST, GROUP, HOURS, IMPACT, INPUTS, LAW, LOGIC, MEMBERS, MODEL, SOURCE, TOLERABLE, VALUE, VOTES,
    factor_field, factor_in,
};

use super::edit::TreeEdit;
use super::formula::Formulas;
use super::lists::TreePart;
use super::model::{Expr, Factor, Failure, GroupModel, Law, Logic, Node, Tree};
use crate::base::id::{ItemId, StudyId};
use crate::base::label::{Label, Language};
use crate::base::limit::Limit;
use crate::base::read_number::split_list;
use crate::kit::document::Edit;
use crate::kit::table::sheet::writer::{Cell, Entry, Writer, name_text};
use crate::kit::table::sheet::{Choice, Column, Field, Importing, Rows, picked};
use crate::studies::Context;
use crate::studies::edit::ContentEdit;

pub struct TreeRows {
    context: Arc<dyn Context>,
    study: StudyId,
    tree: Arc<Tree>,
    part: TreePart,
    /// For each row, its place in the tree's list.
    places: Vec<usize>,
    index: HashMap<ItemId, usize>,
    /// The members of each group.
    members: Vec<Vec<usize>>,
}

/// Whether the law has this time.
fn has(law: Law, field: Field) -> bool {
    law == Law::Tested || (law == Law::Repaired && field == HOURS)
}

/// The logics that a row of the gates, or else of the events, can have.
fn logics(part: TreePart) -> &'static [Logic] {
    let (of_gates, of_events) = Logic::ALL.split_at(5);
    if part == TreePart::Gates { of_gates } else { of_events }
}

fn offered<T: Copy>(among: &[T], name: fn(Language, T) -> &'static str, t: Language) -> Arc<[Choice]> {
    among.iter().map(|&choice| Choice::new(name(t, choice), "")).collect()
}

impl Importing for TreeRows {}

impl TreeRows {
    pub fn new(context: &Arc<dyn Context>, study: StudyId, part: TreePart) -> Option<Self> {
        let tree = Arc::clone(Tree::of(&**context, study)?);
        let index = tree.index();
        let places = tree.rows(part).iter().map(|id| index[id]).collect();
        Some(Self { context: Arc::clone(context), study, members: tree.members(), tree, part, places, index })
    }

    /// Whether a group needs the factor. While it has no members, it needs those that it was given.
    fn needs(&self, group: usize, factor: Factor) -> bool {
        let members = self.members[group].len();
        let group = &self.tree.groups[group];
        let is_given = members == 0 && !group.factor(factor).is_blank();
        group.model.factors(if is_given { GroupModel::MOST_MEMBERS } else { members }).contains(&factor)
    }

    /// A column for each of MGL's further letters and each alpha factor. Those that no group needs are hidden.
    fn factor_columns(&self, t: Language) -> impl Iterator<Item = Column> {
        let most = GroupModel::MOST_MEMBERS;
        let factors = (3..=most).map(Factor::Greek).chain((1..=most).map(Factor::Alpha));
        factors.map(move |factor| {
            let field = factor_field(factor);
            let column = Column::users(field, &t.factor(factor), &Label::from_fn(|t| t.factor(factor)), t);
            Column { is_users: false, meaning: String::new(), ..column }
                .hidden(!self.places.iter().any(|&group| self.needs(group, factor)))
        })
    }

    fn applies(&self, row: usize, field: Field) -> bool {
        if let (Some(factor), Some(&group)) = (factor_in(field), self.places.get(row)) {
            return self.needs(group, factor);
        }
        let node = self
            .places
            .get(row)
            .filter(|_| matches!(self.part, TreePart::Events | TreePart::Gates))
            .map(|&place| &self.tree.nodes[place]);
        node.is_none_or(|node| match field {
            VOTES => matches!(node.logic, Logic::AtLeast(_)),
            HOURS | FIRST_TEST => node.logic.has_number() && has(self.tree.failure(node).law, field),
            VALUE | LAW => node.logic.has_number(),
            GROUP => node.logic.has_number() && !node.per_year,
            _ => true,
        })
    }

    fn node_text(&self, node: &Node, field: Field, t: Language, formula: impl Fn(&Expr) -> String) -> String {
        let Failure { law, main, hours, first_test } = self.tree.failure(node);
        match (field, node.logic) {
            (LOGIC, logic) => t.logic(logic).to_owned(),
            (VOTES, Logic::AtLeast(least)) => least.to_string(),
            (INPUTS, _) => {
                Vec::from_iter(node.inputs.iter().map(|id| &*self.tree.nodes[self.index[id]].code)).join(", ")
            }
            (LAW, _) => t.law(law).to_owned(),
            (VALUE, _) => formula(&main),
            (HOURS, _) => hours.crisp().map_or_else(|| formula(&hours), |number| t.tick(number)),
            (FIRST_TEST, _) => formula(&first_test),
            (GROUP, _) => self.tree.group(node.group).map(|group| group.code.clone()).unwrap_or_default(),
            (SOURCE, _) => node.source.clone(),
            _ => name_text(field, &node.code, &node.label, t),
        }
    }
}

impl Rows for TreeRows {
    fn columns(&self, t: Language) -> Vec<Column> {
        let column =
            |field: Field, title: fn(Language) -> &'static str, headings: &str| Column::new(field, title, headings, t);
        let value =
            column(VALUE, Language::value_column, "probability|probabilidade|rate|taxa|frequency|frequencia|p|q|λ");
        let source = column(SOURCE, Language::source, "");
        let logic = column(LOGIC, Language::kind_of_barrier, "gate|porta|logic|logica");
        let names = [
            column(Field::CODE, Language::code_column, "event|evento"),
            column(Field::LABEL, Language::description_column, ""),
        ];
        let rest = match self.part {
            TreePart::Events => vec![
                column(LAW, Language::law_column, "").offering(offered(&Law::ALL, Language::law, t)),
                value,
                column(HOURS, Language::hours_column, "mttr|interval|intervalo"),
                column(FIRST_TEST, Language::first_test, ""),
                column(GROUP, Language::common_cause, "group|grupo|ccf"),
                logic.offering(offered(logics(self.part), Language::logic, t)),
                source,
            ],
            TreePart::Gates => vec![
                logic.offering(offered(logics(self.part), Language::logic, t)),
                column(VOTES, Language::votes_column, "min").wide(56),
                column(INPUTS, Language::inputs, "").wide(288),
                source,
            ],
            TreePart::Parameters => vec![value.wide(288)],
            TreePart::Groups => {
                let first = [
                    column(MODEL, Language::group_model, "").offering(offered(
                        &GroupModel::ALL,
                        Language::model_name,
                        t,
                    )),
                    column(BETA, Language::beta_factor, "beta|β").wide(144),
                ];
                let last = [
                    column(VALUE, Language::members_probability, "q"),
                    column(MEMBERS, Language::members, "").wide(208),
                ];
                first.into_iter().chain(self.factor_columns(t)).chain(last).collect()
            }
            TreePart::Outcomes => {
                vec![
                    column(IMPACT, Language::impact, "impact|impacto"),
                    column(TOLERABLE, Language::tolerable, "tolerable|toleravel|limit|limite"),
                ]
            }
        };
        names.into_iter().chain(rest).chain([Column::translation(t).hidden(true)]).collect()
    }

    fn len(&self) -> usize {
        self.places.len()
    }

    fn limit(&self) -> Limit {
        Limit::Nodes
    }

    fn text(&self, row: usize, field: Field, t: Language) -> String {
        let tree = &self.tree;
        let place = self.places[row];
        let formula = |expr: &Expr| Formulas { context: &*self.context, parameters: &tree.parameters }.text(expr, t);
        let number = |value: Option<f64>| value.map(|number| t.exact(number)).unwrap_or_default();
        match (self.part, field) {
            _ if !self.applies(row, field) => String::new(),
            (TreePart::Parameters, VALUE) => formula(&tree.parameters[place].value),
            (TreePart::Parameters, _) => {
                name_text(field, &tree.parameters[place].code, &tree.parameters[place].label, t)
            }
            (TreePart::Groups, VALUE) => formula(&tree.groups[place].total),
            (TreePart::Groups, _) if let Some(factor) = factor_in(field) => formula(tree.groups[place].factor(factor)),
            (TreePart::Groups, MODEL) => t.model_name(tree.groups[place].model).to_owned(),
            (TreePart::Groups, MEMBERS) => {
                Vec::from_iter(self.members[place].iter().map(|&node| &*tree.nodes[node].code)).join(", ")
            }
            (TreePart::Groups, _) => name_text(field, &tree.groups[place].code, &tree.groups[place].label, t),
            (TreePart::Outcomes, IMPACT) => number(tree.outcomes[place].impact),
            (TreePart::Outcomes, TOLERABLE) => number(tree.outcomes[place].tolerable),
            (TreePart::Outcomes, _) => name_text(field, &tree.outcomes[place].code, &tree.outcomes[place].label, t),
            _ => self.node_text(&tree.nodes[place], field, t, formula),
        }
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let draft = Draft::new(&*self.context, self.part, &self.tree);
        let draft = RefCell::new(draft);
        let mut places = self.places.clone();
        // What a number means is settled before the number, in whichever order a table has its columns.
        for is_early in [true, false] {
            let set = |place: &mut usize, cell: &mut Cell| {
                let gives_meaning = matches!(cell.field, Field::CODE | LOGIC | LAW | MODEL);
                let is_due = is_early == gives_meaning;
                let is_same = cell.row < self.len() && cell.text == self.text(cell.row, cell.field, cell.language);
                if is_due && !is_same { draft.borrow_mut().set(*place, cell) } else { Ok(()) }
            };
            writer.fill(&mut places, |ids, _| draft.borrow_mut().add(ids), set);
        }
        writer.refused.dedup_by(|(later, _), (earlier, _)| (later.row, later.column) == (earlier.row, earlier.column));
        draft.into_inner().finish(self.study, &mut writer.ids)
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        let mut tree = Tree::clone(&self.tree);
        let kept = picked(&self.places, order);
        match self.part {
            TreePart::Parameters => tree.parameters = picked(&tree.parameters, &kept),
            TreePart::Outcomes => tree.outcomes = picked(&tree.outcomes, &kept),
            TreePart::Groups => {
                let groups = picked(&tree.groups, &kept);
                for (place, node) in self.tree.nodes.iter().enumerate() {
                    if node.group.is_some_and(|id| groups.iter().all(|group| group.id != id)) {
                        tree.set_group(place, None);
                    }
                }
                tree.groups = groups;
            }
            part => {
                tree.nodes.retain(|node| node.logic.is_gate() != (part == TreePart::Gates));
                tree.nodes.extend(picked(&self.tree.nodes, &kept));
            }
        }
        tree.forget_missing();
        TreeEdit::Set(Box::new(tree)).on(self.study)
    }

    fn numbers_in<'a>(&self, entry: &Entry<'a>) -> Vec<&'a str> {
        if entry.field == VALUE { split_list(entry.text) } else { Vec::new() }
    }

    fn is_void(&self, row: usize, column: usize) -> bool {
        self.columns(Language::English)
            .iter()
            .filter(|column| !column.hidden)
            .nth(column)
            .is_some_and(|column| !self.applies(row, column.field))
    }
}
