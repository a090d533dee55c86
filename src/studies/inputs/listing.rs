//! Every number that the studies take, with where it came from, as tables for the report and the workbook.

use super::origin::Origin;
use crate::base::label::{Language, name_then_code};
use crate::kit::job::JobCache;
use crate::kit::table::results::{Cell, Table};
use crate::risk::input::{Input, Part};
use crate::risk::quantity::{Measure, Quantity};
use crate::risk::typical::TypicalId;
use crate::studies::links::text::aspect_text;
use crate::studies::links::{Links, QuantityValue};
use crate::studies::{Context, Study};

/// Lists the numbers of one study after another, and cites each source of a typical value once.
pub struct Listing<'a> {
    context: &'a dyn Context,
    cache: &'a JobCache,
    t: Language,
    /// In the order in which they were first cited.
    sources: Vec<&'a str>,
}

impl<'a> Listing<'a> {
    pub fn new(context: &'a dyn Context, cache: &'a JobCache, t: Language) -> Self {
        Self { context, cache, t, sources: Vec::new() }
    }

    /// It has no rows for a study that takes no numbers.
    pub fn table_of(&mut self, study: &Study) -> Table {
        let t = self.t;
        let columns = [
            t.input_column(),
            t.value_column(),
            t.lowest_column(),
            t.highest_column(),
            t.typical_unit_column(),
            t.origin_column(),
            t.origin_source_column(),
        ];
        let mut table = Table::new(&t.numbers_of_study(study.name.get(t)), columns);
        let mut links = Links::new(self.context, self.cache, study.id);
        for input in study.inputs(&|quantity| quantity.is_some()) {
            let is_typed_time = input.part == Part::Timing && matches!(input.quantity, Some(Quantity::Given(_)));
            if let Some(quantity) = input.quantity.filter(|_| !is_typed_time) {
                table.push(None, self.row(&Origin::of(input, &mut links), quantity));
            }
        }
        table
    }

    /// `[1] The source`, for each one that the tables so far cite.
    pub fn citations(&self) -> Vec<String> {
        self.sources.iter().zip(1..).map(|(source, number)| format!("[{number}] {source}")).collect()
    }

    fn row(&mut self, origin: &Origin, quantity: Quantity) -> Vec<Cell> {
        let (input, t) = (&origin.input, self.t);
        let mut cells = vec![Cell::from(name_then_code(input.label.get(t), &input.code))];
        let mut sentences = Vec::from_iter(self.source_of(input, quantity));
        sentences.extend(record_and_doubts(origin, t));
        match origin.value() {
            Some(Ok(value)) => cells.extend(numbers(input, quantity, value, t)),
            lack => {
                cells.extend([const { Cell::Blank }; 4]);
                sentences.extend(lack.and_then(|value| value.as_ref().err()).map(|reason| t.reason(reason)));
            }
        }
        cells.extend([self.origin_of(input, quantity), sentences.join(" ")].map(Cell::from));
        cells
    }

    /// In a word or two.
    fn origin_of(&self, input: &Input, quantity: Quantity) -> String {
        let t = self.t;
        let is_of_experts = |id| {
            self.context.estimates(id).is_some()
                || self.context.study(id).is_some_and(|study| !study.judgements().is_empty())
        };
        let origin = match quantity.before_record() {
            None if input.part == Part::Formula => t.origin_formula(),
            None | Some(Quantity::Updated { .. }) => return t.origin_record_alone().to_owned(),
            Some(Quantity::Given(_)) if input.part == Part::InFormula => t.origin_typed_in_formula(),
            Some(Quantity::Given(_)) if input.part == Part::CommonCause => t.origin_typed_common_cause(),
            Some(Quantity::Given(_)) => t.origin_typed(),
            Some(Quantity::Typical(id)) if id.is_generic() => t.origin_generic(),
            Some(Quantity::Typical(_)) => t.origin_company(),
            Some(Quantity::Link(study, _)) if is_of_experts(study) => t.experts(),
            Some(Quantity::Link(..)) => t.origin_linked(),
        };
        if quantity.record().is_some() { t.origin_with_record(origin) } else { origin.to_owned() }
    }

    /// The typical value or the linked result that it starts from, and what the user wrote of its source.
    fn source_of(&mut self, input: &Input, quantity: Quantity) -> impl Iterator<Item = String> + use<> {
        let (context, t) = (self.context, self.t);
        let start = match quantity.before_record() {
            Some(Quantity::Typical(id)) => self.cite(id),
            Some(Quantity::Link(study, aspect)) => context
                .study(study)
                .zip(aspect_text(context, study, aspect, t))
                .map(|(study, result)| t.result_of_study(&result, study.name.get(t))),
            Some(Quantity::Given(_)) if input.source.is_empty() => Some(t.no_source_given().to_owned()),
            _ => None,
        };
        let written = Some(input.source.trim_end_matches('.')).filter(|text| !text.is_empty());
        start.into_iter().chain(written.map(|text| format!("{text}.")))
    }

    /// `Pump seal fails (G-SEAL) [2].` `None` if the value is gone.
    fn cite(&mut self, id: TypicalId) -> Option<String> {
        let (typical, t) = (self.context.typical_value(id)?, self.t);
        let (name, source) = (name_then_code(typical.name.get(t), &typical.code), typical.source.get(t));
        if source.is_empty() {
            return Some(format!("{name}. {}", t.no_source_given()));
        }
        let place = self.sources.iter().position(|&cited| cited == source).unwrap_or(self.sources.len());
        if place == self.sources.len() {
            self.sources.push(source);
        }
        Some(format!("{name} [{}].", place + 1))
    }
}

/// Its value, the ends of any range, and its unit. A number that nothing has converted is shown with every digit.
fn numbers(input: &Input, quantity: Quantity, value: &QuantityValue, t: Language) -> [Cell; 4] {
    let (unit_in_years, unit) = match (quantity, value.measure) {
        (Quantity::Given(_), _) if input.part == Part::InFormula => (input.typed_unit, ""),
        (_, Measure::Probability) => (1.0, ""),
        (_, Measure::Frequency) if input.is_hourly() => (input.hours_per_year(), "/h"),
        (_, Measure::Frequency) => (1.0, t.pick("/yr", "/ano")),
    };
    let [low, high] = value.cuts.support();
    let [mode, low, high] = match quantity {
        Quantity::Given(shape) if unit_in_years == input.typed_unit => {
            [shape.mode(), shape.low(), shape.high()].map(Cell::Exact)
        }
        Quantity::Typical(_) if unit_in_years == 1.0 => [value.cuts.mode, low, high].map(Cell::Exact),
        _ => [value.cuts.mode, low, high].map(|number| Cell::Number(number / unit_in_years)),
    };
    let unit = Cell::code(unit);
    if low == high { [mode, Cell::Blank, Cell::Blank, unit] } else { [mode, low, high, unit] }
}

/// Any dispute among the experts; and the plant's record, with what it starts from and what it warns of.
fn record_and_doubts(origin: &Origin, t: Language) -> Vec<String> {
    let is_disputed = matches!(&origin.start, Some(Ok(start)) if start.is_disputed);
    let mut sentences = Vec::from_iter(is_disputed.then(|| t.origin_disputed().to_owned()));
    if let Some(record) = origin.record_in_words(t) {
        sentences.extend(origin.start_in_words(t));
        sentences.push(t.origin_record(&record));
        sentences.extend(origin.caveats().iter().map(|&caveat| t.record_caveat(caveat)));
    }
    sentences
}
