//! What a bowtie's element has, as text. The register, the worksheet and the diagram's form all go through here.

use std::cell::RefCell;
use std::sync::Arc;

use crate::base::id::{ItemId, StudyId};
use crate::base::label::{Language, fold};
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::base::read_number as number;
use crate::kit::document::Edit;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::sheet::writer::{Cell, Entry, Writer};
use crate::kit::table::sheet::{Choice, Column, Field, Holds, Importing, Rows};
use crate::studies::Context;
use crate::studies::bowtie::edit::BowtieEdit;
use crate::studies::bowtie::model::{BarrierType, Bowtie, Credit, Element, Health, Role};
use crate::studies::edit::ContentEdit;
use crate::studies::links::text as quantity;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Attribute {
    Code,
    Label,
    Quantity,
    Source,
    Kind,
    Owner,
    Health,
    Equipment,
    Credit,
    ControlLoop,
    Actions,
    Impact,
    Tolerable,
}

impl Attribute {
    pub fn of(role: Role) -> &'static [Self] {
        use Attribute as A;
        match role {
            Role::Threat => &[A::Code, A::Label, A::Quantity, A::Source, A::Equipment, A::Owner],
            Role::Consequence => &[A::Code, A::Label, A::Tolerable, A::Impact, A::Source],
            Role::Barrier => &[
                A::Code,
                A::Label,
                A::Quantity,
                A::Source,
                A::Kind,
                A::Health,
                A::Credit,
                A::Equipment,
                A::Owner,
                A::ControlLoop,
                A::Actions,
            ],
            Role::Condition | Role::Degradation => &[A::Code, A::Label, A::Quantity, A::Source],
            Role::Control => &[A::Code, A::Label, A::Quantity, A::Source, A::Health, A::Owner],
        }
    }

    fn field(self) -> Field {
        const WIDE: u32 = 176;
        match self {
            Self::Code => Field::CODE,
            Self::Label => Field::LABEL,
            Self::Quantity => Field::new("quantity", Holds::Number).wide(WIDE),
            Self::Source => Field::new("source", Holds::Text).wide(WIDE),
            Self::Kind => Field::new("kind", Holds::Text),
            Self::Owner => Field::new("owner", Holds::Text),
            Self::Health => Field::new("health", Holds::Text),
            Self::Equipment => Field::new("equipment", Holds::Text).wide(WIDE),
            Self::Credit => Field::new("credit", Holds::Text),
            Self::ControlLoop => Field::new("control-loop", Holds::Text),
            Self::Actions => Field::new("actions", Holds::Text).wide(WIDE),
            Self::Impact => Field::new("impact", Holds::Text),
            Self::Tolerable => Field::new("tolerable", Holds::Text),
        }
    }

    pub fn title(self, role: Role) -> fn(Language) -> &'static str {
        match (self, role) {
            (Self::Code, _) => Language::code_column,
            (Self::Label, _) => Language::description_column,
            (Self::Quantity, Role::Threat) => Language::frequency_per_year,
            (Self::Quantity, Role::Barrier | Role::Control) => Language::pfd,
            (Self::Quantity, _) => Language::probability,
            (Self::Source, _) => Language::source,
            (Self::Kind, _) => Language::kind_of_barrier,
            (Self::Owner, Role::Threat) => Language::operator_involved,
            (Self::Owner, _) => Language::owner,
            (Self::Health, _) => Language::health,
            (Self::Equipment, _) => Language::equipment,
            (Self::Credit, _) => Language::credit,
            (Self::ControlLoop, _) => Language::control_loop,
            (Self::Actions, _) => Language::actions,
            (Self::Impact, _) => Language::impact,
            (Self::Tolerable, _) => Language::tolerable,
        }
    }

    /// The values that the attribute can take. There are none for free text and numbers.
    pub fn choices(self, t: Language) -> Vec<&'static str> {
        let names = match self {
            Self::Kind => t.barrier_types(),
            Self::Health => t.healths(),
            Self::Credit => t.credits(),
            Self::ControlLoop => t.no_or_yes(),
            _ => return Vec::new(),
        };
        names.split('|').collect()
    }

    pub fn text(self, context: &dyn Context, element: &Element, t: Language) -> String {
        let facts = &element.facts;
        let choice = |index: usize| self.choices(t)[index].to_owned();
        match self {
            Self::Code => element.code.clone(),
            Self::Label => element.label.get(t).to_owned(),
            Self::Quantity => element.quantity.map(|given| quantity::text(context, given, t)).unwrap_or_default(),
            Self::Source => facts.source.clone(),
            Self::Kind => choice(facts.kind as usize),
            Self::Owner => facts.owner.clone(),
            Self::Health => choice(facts.health as usize),
            Self::Equipment => facts.equipment.clone(),
            Self::Credit => choice(facts.credit as usize),
            Self::ControlLoop => choice(element.is_control_loop().into()),
            Self::Actions => facts.actions.clone(),
            Self::Impact => facts.impact.map(|impact| t.exact(impact)).unwrap_or_default(),
            Self::Tolerable => facts.tolerable.map(|tolerable| t.exact(tolerable)).unwrap_or_default(),
        }
    }

    /// The text that is already shown changes nothing.
    pub fn set(
        self,
        context: &dyn Context,
        element: &mut Element,
        text: &str,
        t: Language,
        decimal: Option<char>,
    ) -> Result<(), Reason> {
        if text == self.text(context, element, t) {
            return Ok(());
        }
        let filled = Some(text).filter(|text| !text.is_empty());
        let number = || filled.map(|text| number::parse(text, decimal)).transpose();
        let choice = || {
            let found = Language::ALL
                .iter()
                .find_map(|&language| self.choices(language).iter().position(|name| fold(name) == fold(text)));
            let choices = self.choices(t).into_iter().filter(|name| !name.is_empty()).map(str::to_owned).collect();
            found.or(text.is_empty().then_some(0)).ok_or(TableProblem::UnknownChoice { text: text.to_owned(), choices })
        };
        let mut changed = element.clone();
        match self {
            Self::Code => changed.code = filled.ok_or(Reason::MissingCode)?.to_owned(),
            Self::Label => changed.label.edit(t, text),
            Self::Quantity => {
                changed.quantity = filled.map(|text| quantity::parse(context, text, decimal)).transpose()?
            }
            Self::Source => text.clone_into(&mut changed.facts.source),
            Self::Kind => changed.facts.kind = BarrierType::ALL[choice()?],
            Self::Owner => text.clone_into(&mut changed.facts.owner),
            Self::Health => changed.facts.health = Health::ALL[choice()?],
            Self::Equipment => text.clone_into(&mut changed.facts.equipment),
            Self::Credit => changed.facts.credit = Credit::ALL[choice()?],
            Self::ControlLoop => changed.set_control_loop(choice()? == 1),
            Self::Actions => text.clone_into(&mut changed.facts.actions),
            Self::Impact => changed.facts.impact = number()?,
            Self::Tolerable => changed.facts.tolerable = number()?,
        }
        changed.check()?;
        *element = changed;
        Ok(())
    }
}

/// Every barrier, once.
pub struct Register {
    context: Arc<dyn Context>,
    study: StudyId,
    bowtie: Arc<Bowtie>,
}

/// The paths that a barrier stands on.
const PATHS: Field = Field::new("paths", Holds::Text).computed();

impl Register {
    pub fn new(context: &Arc<dyn Context>, study: StudyId) -> Option<Self> {
        Some(Self { context: Arc::clone(context), study, bowtie: Arc::clone(Bowtie::of(&**context, study)?) })
    }

    /// `None` for `PATHS`.
    fn attribute(field: Field) -> Option<Attribute> {
        Attribute::of(Role::Barrier).iter().copied().find(|attribute| attribute.field() == field)
    }
}

impl Importing for Register {}

impl Rows for Register {
    fn columns(&self, language: Language) -> Vec<Column> {
        let column = |&attribute: &Attribute| {
            let choices = attribute
                .choices(language)
                .into_iter()
                .filter(|name| !name.is_empty())
                .map(|name| Choice::new(name, ""));
            let headings = match attribute {
                Attribute::Label => "barrier|barreira",
                Attribute::Health => "status|state|estado|situacao",
                _ => "",
            };
            let column = Column::new(attribute.field(), attribute.title(Role::Barrier), headings, language);
            column.offering(choices.collect())
        };
        let mut columns: Vec<Column> = Attribute::of(Role::Barrier).iter().map(column).collect();
        columns.insert(2, Column::new(PATHS, Language::stands_on, "", language));
        columns
    }

    fn len(&self) -> usize {
        self.bowtie.all(Role::Barrier).count()
    }

    fn limit(&self) -> Limit {
        Limit::Elements
    }

    fn text(&self, row: usize, field: Field, language: Language) -> String {
        let Some(barrier) = self.bowtie.all(Role::Barrier).nth(row) else { return String::new() };
        let path = |path: &Element| {
            if path.uncredited.contains(&barrier.id) { language.without_credit(&path.code) } else { path.code.clone() }
        };
        let paths = || self.bowtie.holders(barrier.id).map(path).collect::<Vec<_>>().join(", ");
        Self::attribute(field).map_or_else(paths, |attribute| attribute.text(&*self.context, barrier, language))
    }

    fn numbers_in<'a>(&self, entry: &Entry<'a>) -> Vec<&'a str> {
        if entry.field.is_number() { number::split_list(entry.text) } else { Vec::new() }
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let bowtie = RefCell::new(Bowtie::clone(&self.bowtie));
        let mut rows = Vec::from_iter(self.bowtie.all(Role::Barrier).map(|barrier| barrier.id));
        let set = |id: &mut ItemId, cell: &mut Cell| match Self::attribute(cell.field)
            .zip(bowtie.borrow_mut().get_mut(*id))
        {
            Some((attribute, barrier)) => {
                attribute.set(&*self.context, barrier, cell.text, cell.language, cell.decimal)
            }
            None => Ok(()),
        };
        writer.fill(&mut rows, |ids, _| bowtie.borrow_mut().create(ids.take(), Role::Barrier).id, set);
        BowtieEdit::Set(Box::new(bowtie.into_inner())).on(self.study)
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        BowtieEdit::Set(Box::new(arranged(&self.bowtie, Role::Barrier, order))).on(self.study)
    }
}

/// The bowtie with only these of the elements of one role, in this order.
pub fn arranged(bowtie: &Bowtie, role: Role, order: &[usize]) -> Bowtie {
    let mut changed = bowtie.clone();
    let ids = Vec::from_iter(bowtie.all(role).map(|element| element.id));
    for (row, &id) in ids.iter().enumerate() {
        if !order.contains(&row) {
            changed.remove(id);
        }
    }
    let kept: Vec<Element> = order.iter().filter_map(|&row| changed.get(*ids.get(row)?).cloned()).collect();
    for (slot, element) in changed.elements.iter_mut().filter(|element| element.role == role).zip(kept) {
        *slot = element;
    }
    changed
}
