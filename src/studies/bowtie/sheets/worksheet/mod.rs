//! The LOPA worksheet: the bowtie as a row for each cause and consequence. Layers are listed as `name = PFD; …`.

mod draft;
mod import;
mod listed;

use std::sync::Arc;

use listed::{Listed, plain_name};

use super::attribute::{Attribute, arranged};
use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::base::limit::Limit;
use crate::base::notice::Notice;
use crate::base::read_number as number;
use crate::engine::lopa::{Band, Tolerability};
use crate::kit::document::Edit;
use crate::kit::job::JobCache;
use crate::kit::table::sheet::writer::{Entry, Writer};
use crate::kit::table::sheet::{Column, Field, Holds, Rows};
use crate::studies::Context;
use crate::studies::bowtie::analysis::{Analysed, Scenario, analyse};
use crate::studies::bowtie::edit::BowtieEdit;
use crate::studies::bowtie::model::{Bowtie, Element, Role};
use crate::studies::bowtie::notice::BowtieNotice;
use crate::studies::edit::ContentEdit;

/// A column that belongs to the row's threat (side 0) or its consequence (side 1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum Lopa {
    Name(usize),
    Frequency,
    Conditions(usize),
    Layers(usize),
    Tolerable,
    Impact,
}

const SIDES: [Role; 2] = [Role::Threat, Role::Consequence];

const COMES_TO: char = '⇒';

const RESULT: Field = Field::new("result", Holds::Number).computed();
/// The risk reduction that is still required.
const REDUCTION: Field = Field::new("reduction", Holds::Number).computed();
const SIL_BAND: Field = Field::new("sil-band", Holds::Text).computed();

impl Lopa {
    const ALL: [Self; 9] = [
        Self::Name(0),
        Self::Name(1),
        Self::Frequency,
        Self::Conditions(0),
        Self::Conditions(1),
        Self::Layers(0),
        Self::Layers(1),
        Self::Tolerable,
        Self::Impact,
    ];

    const fn field(self) -> Field {
        match self {
            Self::Name(side) => Field::new("name", Holds::Text).numbered(side as u32),
            Self::Frequency => Field::new("frequency", Holds::Number),
            Self::Conditions(side) => Field::new("conditions", Holds::Text).numbered(side as u32),
            Self::Layers(side) => Field::new("layers", Holds::Text).numbered(side as u32),
            Self::Tolerable => Field::new("tolerable", Holds::Number),
            Self::Impact => Field::new("impact", Holds::Number),
        }
    }

    /// `None` for a computed field, and for one that only an imported table has.
    fn of(field: Field) -> Option<Self> {
        Self::ALL.into_iter().find(|column| column.field() == field)
    }

    fn is_list(self) -> bool {
        self.attribute().is_err()
    }

    fn side(self) -> usize {
        match self {
            Self::Name(side) | Self::Conditions(side) | Self::Layers(side) => side,
            Self::Frequency => 0,
            Self::Tolerable | Self::Impact => 1,
        }
    }

    fn attribute(self) -> Result<Attribute, Role> {
        match self {
            Self::Name(_) => Ok(Attribute::Label),
            Self::Frequency => Ok(Attribute::Quantity),
            Self::Tolerable => Ok(Attribute::Tolerable),
            Self::Impact => Ok(Attribute::Impact),
            Self::Conditions(_) => Err(Role::Condition),
            Self::Layers(_) => Err(Role::Barrier),
        }
    }
}

pub struct Worksheet {
    context: Arc<dyn Context>,
    analysed: Analysed,
    /// One for each row, once there is a cause and a consequence.
    scenarios: Vec<Scenario>,
}

impl Worksheet {
    pub fn new(context: &Arc<dyn Context>, cache: &JobCache, study: StudyId) -> Option<Self> {
        let analysed = analyse(&**context, cache, study).ok()?;
        Some(Self { context: Arc::clone(context), scenarios: analysed.scenarios(), analysed })
    }

    fn places(&self, row: usize) -> [usize; 2] {
        let width = self.analysed.consequences.len().max(1);
        [row / width, row % width]
    }

    fn ends(&self, row: usize) -> [Option<usize>; 2] {
        let [threat, consequence] = self.places(row);
        [self.analysed.threats.get(threat).copied(), self.analysed.consequences.get(consequence).copied()]
    }

    /// The element's description, led by its code where the description is missing or shared.
    fn name(&self, element: &Element, t: Language) -> String {
        let label = element.label.get(t);
        let shared =
            self.analysed.bowtie.all(element.role).any(|other| other.id != element.id && other.label.get(t) == label);
        let name = if label.is_empty() || shared { format!("{} {label}", element.code) } else { label.to_owned() };
        plain_name(&name)
    }

    /// The number as it was given. Where a link or a degradation factor changes it, `⇒` and the result follow.
    fn value(&self, index: usize, t: Language) -> String {
        let element = self.analysed.element(index);
        let modes = self.analysed.at_modes();
        let given = Attribute::Quantity.text(&*self.context, element, t);
        let is_degraded = self.analysed.children[index]
            .iter()
            .any(|&child| element.role == Role::Barrier && modes.degradation(child).is_some());
        if !(is_degraded || given.starts_with('→')) || !element.earns_credit() || modes.values[index].is_none() {
            return given;
        }
        let [low, high] = self.analysed.at_level(0);
        let corners = [low, modes, high]
            .map(|case| if is_degraded { case.layer(index) } else { case.values[index].unwrap_or(1.0) });
        let written = corners[..if corners[0] < corners[2] { 3 } else { 1 }]
            .iter()
            .map(|&corner| t.tick(format!("{corner:.5e}").parse().unwrap_or(corner)));
        format!("{given} {COMES_TO} {}", written.collect::<Vec<_>>().join(" "))
    }

    fn layer_text(&self, path: usize, layer: usize, t: Language) -> String {
        let (name, value) = (self.name(self.analysed.element(layer), t), self.value(layer, t));
        let value = Some(value.as_str()).filter(|value| !value.is_empty());
        Listed { name: &name, value, is_credited: self.analysed.earns_credit_on(path, layer) }.to_string()
    }

    fn band_text(&self, row: usize, t: Language) -> String {
        let Some(&Scenario { verdict, reduction: Some(reduction), highest_reduction, .. }) = self.scenarios.get(row)
        else {
            return t.incomplete().to_owned();
        };
        let [usual, worst] = [reduction, highest_reduction.unwrap_or(reduction)].map(Band::of);
        if verdict == Tolerability::Disputed {
            t.tolerability(verdict).to_owned()
        } else if usual == worst {
            t.band(usual)
        } else {
            t.band_up_to(&t.band(usual), &t.band(worst))
        }
    }
}

impl Rows for Worksheet {
    fn columns(&self, t: Language) -> Vec<Column> {
        let column = |lopa: Lopa, title: fn(Language) -> &'static str, headings: &str, width: u32| {
            let column = Column::new(lopa.field(), title, headings, t);
            Column { width: column.width.max(width), ..column }
        };
        vec![
            column(Lopa::Name(0), Language::cause, "threat|ameaca", 224),
            column(Lopa::Name(1), Language::consequence, "", 176),
            column(
                Lopa::Frequency,
                Language::cause_frequency,
                "frequency|frequencia|frequency /yr|frequencia /ano|ief|ief /yr|ief per year",
                0,
            ),
            column(
                Lopa::Layers(0),
                Language::preventive_layers,
                "layers|camadas|ipls|barriers|barreiras|safeguards|salvaguardas",
                360,
            ),
            column(Lopa::Layers(1), Language::mitigating_layers, "", 240),
            column(Lopa::Conditions(0), Language::enabling_conditions, "", 0),
            column(Lopa::Conditions(1), Language::modifiers, "", 176),
            Column::new(RESULT, Language::result_per_year, "mitigated frequency|result|resultado", t),
            column(Lopa::Tolerable, Language::tolerable, "", 0),
            Column::new(REDUCTION, Language::rrf, "", t).wide(104),
            Column::new(SIL_BAND, Language::sil_band, "sil", t).wide(224),
            column(Lopa::Impact, Language::impact, "impact|impacto|severity|severidade", 0),
        ]
    }

    fn len(&self) -> usize {
        let (threats, consequences) = (self.analysed.threats.len(), self.analysed.consequences.len());
        (threats * consequences).max(threats).max(consequences)
    }

    fn limit(&self) -> Limit {
        Limit::Items
    }

    fn text(&self, row: usize, field: Field, t: Language) -> String {
        let Some(column) = Lopa::of(field) else {
            let number = || self.computed(row, field).map_or_else(String::new, |number| t.number(number));
            return if field == SIL_BAND { self.band_text(row, t) } else { number() };
        };
        let Some(index) = self.ends(row)[column.side()] else { return String::new() };
        match column.attribute() {
            Ok(Attribute::Label) => self.name(self.analysed.element(index), t),
            Ok(Attribute::Quantity) => self.value(index, t),
            Ok(attribute) => attribute.text(&*self.context, self.analysed.element(index), t),
            Err(role) => {
                let layers =
                    self.analysed.children[index].iter().filter(|&&layer| self.analysed.element(layer).role == role);
                layers.map(|&layer| self.layer_text(index, layer, t)).collect::<Vec<_>>().join("; ")
            }
        }
    }

    fn computed(&self, row: usize, field: Field) -> Option<f64> {
        let scenario = self.scenarios.get(row).filter(|_| field.is_computed())?;
        if field == RESULT { scenario.frequency } else { scenario.reduction }
    }

    fn numbers_in<'a>(&self, entry: &Entry<'a>) -> Vec<&'a str> {
        match Lopa::of(entry.field) {
            Some(_) if entry.field.is_number() => number::split_list(entry.text),
            Some(_) => {
                let layers = entry.text.split(';').filter_map(|layer| layer.split_once('='));
                layers.flat_map(|(_, value)| number::split_list(value)).collect()
            }
            None if entry.field.is_number() => vec![entry.text],
            None => Vec::new(),
        }
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        draft::write(self, writer)
    }

    /// A cause or a consequence goes when all its rows do.
    fn arrange(&self, order: &[usize]) -> Edit {
        let is_deletion = order.len() < self.len();
        let arrange = |bowtie: Bowtie, side: usize| {
            let mut seen = Vec::new();
            for &row in order {
                let place = self.places(row)[side];
                if !seen.contains(&place) {
                    seen.push(place);
                }
            }
            if is_deletion {
                seen.sort_unstable();
            }
            arranged(&bowtie, SIDES[side], &seen)
        };
        let bowtie = (0..2).fold(Bowtie::clone(&self.analysed.bowtie), arrange);
        if is_deletion && bowtie == *self.analysed.bowtie {
            Edit::Note(Notice::explaining_no_change(BowtieNotice::RowStays))
        } else {
            BowtieEdit::Set(Box::new(bowtie)).on(self.analysed.study)
        }
    }
}
