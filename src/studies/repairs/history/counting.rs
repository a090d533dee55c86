//! Which orders are failures. An order counts unless its type, its status or its mode is left out.
//!
//! Plain words, such as "Preventive" and "Cancelled", leave a class of orders out until the user says otherwise. A
//! code such as PM02 means different things in different companies, so it counts, and the study asks about it.

use std::sync::Arc;

use super::Caution;
use super::names::Names;
use crate::base::label::fold;
use crate::kit::table::roles::is_among;
use crate::studies::repairs::model::{Attribute, Repairs};
use crate::studies::repairs::orders::Orders;

/// Words of a type whose orders are failures, whatever other word stands beside them.
const FAILURE_WORDS: &str = "corrective|corretiva|corretivo|breakdown|emergency|emergencial|emergencia|failure|falha|\
    repair|reparo|quebra|avaria|malfunction|unplanned|unscheduled|reactive|cm";
/// Words of a type of planned work that may renew a part.
const RENEWAL_WORDS: &str = "preventive|preventative|preventiva|preventivo|overhaul|revisao|sistematica";
/// Words of a type of planned work that renews nothing.
const CHECK_WORDS: &str = "inspection|inspections|insp|inspecao|predictive|preditiva|pdm|lubrication|lubrificacao|\
    calibration|calibracao|cleaning|limpeza|modification|modificacao|improvement|melhoria";
/// Words of a status under which no work was done. SAP marks an order for deletion with DLFL, or MREL in Portuguese.
const CANCELLED_WORDS: &str = "cancelled|canceled|cancel|canc|can|cancelada|cancelado|dlfl|mrel|deleted|eliminada|\
    rejected|rejeitada|recusada|duplicate|duplicada|void";
const NEGATIONS: &str = "no|non|not|nao|sem";

/// The orders that have one type, one status or one mode.
#[derive(Debug, Clone, PartialEq)]
pub struct Class {
    /// It is empty for the orders that have a blank.
    pub text: String,
    pub orders: usize,
    pub counts: bool,
    /// Whether the user or a plain word decided that.
    pub is_settled: bool,
}

/// The classes of one column.
struct Classes {
    classes: Vec<Class>,
    /// The index of the class of each of the column's names.
    of_name: Vec<usize>,
}

/// The index of the class of the orders that have a blank.
const BLANK: usize = 0;

/// The orders, sorted into classes by each attribute.
pub struct Counting {
    orders: Arc<Orders>,
    types: Classes,
    statuses: Classes,
    modes: Classes,
}

impl Counting {
    pub fn of(repairs: &Repairs) -> Self {
        Self {
            orders: Arc::clone(&repairs.orders),
            types: Classes::of(repairs, Attribute::Type),
            statuses: Classes::of(repairs, Attribute::Status),
            modes: Classes::of(repairs, Attribute::Mode),
        }
    }

    fn by(&self, attribute: Attribute) -> &Classes {
        match attribute {
            Attribute::Type => &self.types,
            Attribute::Status => &self.statuses,
            Attribute::Mode => &self.modes,
        }
    }

    /// The classes of one attribute. The first is that of the blanks, and may have no order.
    pub fn classes(&self, attribute: Attribute) -> &[Class] {
        &self.by(attribute).classes
    }

    /// The index of an order's class among `classes`.
    pub fn class_index(&self, attribute: Attribute, row: usize) -> usize {
        self.orders.column(attribute).index(row).map_or(BLANK, |name| self.by(attribute).of_name[name])
    }

    fn class(&self, attribute: Attribute, row: usize) -> &Class {
        &self.classes(attribute)[self.class_index(attribute, row)]
    }

    pub fn counts(&self, row: usize) -> bool {
        Attribute::ALL.iter().all(|&attribute| self.class(attribute, row).counts)
    }

    /// Whether an order is work that was done, was no failure, and may have renewed a part.
    pub fn is_planned_work(&self, row: usize) -> bool {
        let order_type = self.class(Attribute::Type, row);
        let renews_nothing = || has_word(&order_type.text, CHECK_WORDS) || has_word(&order_type.text, CANCELLED_WORDS);
        !order_type.counts && self.class(Attribute::Status, row).counts && !renews_nothing()
    }

    /// The types that count only because nothing says otherwise. With a single type there is nothing to tell apart.
    pub fn unsettled_types(&self) -> Vec<String> {
        let types = Vec::from_iter(self.types.classes.iter().filter(|class| class.orders > 0));
        let unsettled = types.iter().filter(|class| !class.is_settled && types.len() > 1);
        unsettled.map(|class| class.text.clone()).collect()
    }

    /// Says which orders are left out, and which types the user has yet to settle.
    pub fn cautions(&self) -> Vec<Caution> {
        let mut cautions = Vec::new();
        let unsettled = self.unsettled_types();
        if !unsettled.is_empty() {
            cautions.push(Caution::UnsettledTypes(unsettled));
        }
        let count = (0..self.orders.len()).filter(|&row| !self.counts(row)).count();
        if count > 0 {
            let classes = Attribute::ALL.iter().flat_map(|&attribute| self.classes(attribute));
            let left_out = classes.filter(|class| !class.counts && class.orders > 0);
            cautions.push(Caution::NotFailures { count, texts: left_out.map(|class| class.text.clone()).collect() });
        }
        cautions
    }
}

impl Classes {
    fn of(repairs: &Repairs, attribute: Attribute) -> Self {
        let column = repairs.orders.column(attribute);
        let mut names = Names::default();
        names.add("");
        let of_name = Vec::from_iter(column.names().iter().map(|name| names.add(name)));
        let mut classes = Vec::new();
        for text in &names.spellings {
            let by_words = counts_by_words(attribute, text);
            let (counts, is_settled) = (by_words.unwrap_or(true), by_words.is_some());
            classes.push(Class { text: text.clone(), orders: 0, counts, is_settled });
        }
        for filter in repairs.filters.iter().filter(|filter| filter.attribute == attribute) {
            if let Some(index) = names.find(&filter.text) {
                classes[index].counts = filter.counts;
                classes[index].is_settled = true;
            }
        }
        for row in 0..repairs.orders.len() {
            classes[column.index(row).map_or(BLANK, |name| of_name[name])].orders += 1;
        }
        Self { classes, of_name }
    }
}

fn has_word(text: &str, words: &str) -> bool {
    fold(text).split(|letter: char| !letter.is_alphanumeric()).any(|word| is_among(words, word))
}

/// Whether the orders with this text are failures, if its words say so plainly.
pub fn counts_by_words(attribute: Attribute, text: &str) -> Option<bool> {
    let not_failures = [RENEWAL_WORDS, CHECK_WORDS, CANCELLED_WORDS];
    match attribute {
        // "Inspection door leaks" is a failure, so only the whole of a mode can say that it is none.
        Attribute::Mode => not_failures.iter().any(|words| is_among(words, &fold(text))).then_some(false),
        _ if has_word(text, NEGATIONS) => None,
        Attribute::Status => has_word(text, CANCELLED_WORDS).then_some(false),
        // PM and EM are Maximo's types. Inside a longer text they are SAP's prefix and a Portuguese word.
        Attribute::Type if fold(text) == "pm" => Some(false),
        Attribute::Type if fold(text) == "em" || has_word(text, FAILURE_WORDS) => Some(true),
        Attribute::Type => not_failures.iter().any(|words| has_word(text, words)).then_some(false),
    }
}
