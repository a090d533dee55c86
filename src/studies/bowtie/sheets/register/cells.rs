//! What each cell of the register shows, how it is marked, and what it offers.

use super::Register;
use super::column::LopaColumn;
use super::line::{CreditLack, Line, band_text};
use crate::base::id::CategoryId;
use crate::base::label::Language;
use crate::engine::lopa::Tolerability;
use crate::kit::table::sheet::{CellLook, Choice};
use crate::risk::criteria::{Harm, Severity};
use crate::risk::quantity::Quantity;
use crate::studies::bowtie::analysis::{Case, RouteLayer};
use crate::studies::bowtie::model::{Element, Role, Side};
use crate::studies::bowtie::sheets::attribute::Attribute;

/// The significant digits on screen of a number that was worked out.
const SHOWN_DIGITS: usize = 3;

impl Register {
    pub fn cell(&self, line: Line, column: LopaColumn, t: Language) -> String {
        use LopaColumn as C;
        let of_consequence = |attribute: Attribute| attribute.text(&*self.context, line.path(Side::Consequence), t);
        let text = match column {
            C::Code => Some(line.scenario().code.clone()),
            C::Verdict => Some(line.verdict(t)),
            C::TopEvent => Some(self.top_event_text(line.analysed.position, t)),
            C::Path(side) => Some(self.name(line.path(side), t)),
            C::Frequency => Some(self.quantity_text(line, line.route.threat, t)),
            C::Condition(kind) => match &line.conditions(kind)[..] {
                [] => None,
                [only] => Some(self.quantity_text(line, only.layer, t)),
                several => product_text(line, several, SHOWN_DIGITS, t),
            },
            C::Severity(category) => harm(line, category).map(|harm| harm.severity.clone()),
            C::Layer(slot) => line.in_slot(slot).map(|met| self.name(line.layer(met), t)),
            C::Pfd(slot) => line.in_slot(slot).map(|met| self.quantity_text(line, met.layer, t)),
            C::Tolerable => Some(of_consequence(Attribute::Tolerable)),
            C::Impact => Some(of_consequence(Attribute::Impact)),
            C::Result | C::Limit | C::Reduction(_) => result(line, column).map(|number| t.number(number)),
            C::Governing => Some(self.governing_name(line.alone, t).to_owned()),
            C::Band(judged) => Some(band_text(line.risk(judged), t)),
            C::Extra(index) => line.scenario().extras.get(&self.bowtie().extra_columns[index]).cloned(),
        };
        text.unwrap_or_default()
    }

    /// A quantity as it was typed, or the number that a bare link gives. A typical value and a record keep their text,
    /// so that a copy of the row has them too.
    pub fn quantity_text(&self, line: Line, index: usize, t: Language) -> String {
        let element = line.analysed.element(index);
        let linked = is_linked(element).then(|| value_text(line, index, t));
        linked.flatten().unwrap_or_else(|| Attribute::Quantity.text(&*self.context, element, t))
    }

    /// `line` is `None` in the blank row at the end.
    pub(super) fn choices(&self, line: Option<Line>, column: LopaColumn, t: Language) -> Vec<Choice> {
        let bowtie = self.bowtie();
        let is_named = |element: &&Element| !element.label.is_empty();
        match (column, line) {
            (LopaColumn::TopEvent, _) => {
                let names = (0..bowtie.top_events.len()).map(|position| self.top_event_text(position, t));
                names.filter(|name| !name.is_empty()).map(|name| Choice::plain(&name)).collect()
            }
            (LopaColumn::Path(side), Some(line)) => {
                let paths = bowtie.paths_of(line.analysed.top_event().id, side).filter(is_named);
                paths.map(|path| Choice::plain(&self.name(path, t))).collect()
            }
            (LopaColumn::Layer(_), _) => {
                // The barriers of the row's own top event are the likeliest.
                let near = Vec::from_iter(line.iter().flat_map(|line| line.analysed.elements()).map(|near| near.id));
                let (near, far): (Vec<_>, Vec<_>) =
                    bowtie.all(Role::Barrier).partition(|barrier| near.contains(&barrier.id));
                near.into_iter().chain(far).map(|barrier| Choice::plain(&self.name(barrier, t))).collect()
            }
            (LopaColumn::Severity(category), _) => {
                let severities = self.analysed.criteria.category(category).into_iter().flat_map(|its| &its.severities);
                severities.map(|Severity { code, label, .. }| Choice::new(code, label.get(t))).collect()
            }
            _ => Vec::new(),
        }
    }
}

pub fn is_linked(element: &Element) -> bool {
    matches!(element.quantity, Some(Quantity::Link(..)))
}

/// Whether its number is worked out: from a link, a typical value or a record.
pub fn is_derived(element: &Element) -> bool {
    !matches!(element.quantity, None | Some(Quantity::Given(_)))
}

/// What an element's quantity comes to. `None` if it has no number.
fn value_text(line: Line, index: usize, t: Language) -> Option<String> {
    corners_text(line, &|case| case.values[index], SHOWN_DIGITS, t)
}

fn harm(line: Line<'_>, category: CategoryId) -> Option<&Harm> {
    line.path(Side::Consequence).facts.harms.iter().find(|harm| harm.category == category)
}

/// The number in a column of results.
pub fn result(line: Line, column: LopaColumn) -> Option<f64> {
    match column {
        LopaColumn::Result => line.alone.frequency,
        LopaColumn::Limit => line.alone.tolerable_frequency,
        LopaColumn::Reduction(judged) => line.risk(judged).required_reduction,
        _ => None,
    }
}

/// A number that is worked out from the inputs, as it could be typed: `low mode high` if it is fuzzy.
pub fn corners_text(line: Line, number: &dyn Fn(&Case) -> Option<f64>, digits: usize, t: Language) -> Option<String> {
    let support = line.analysed.at_level(0);
    let (low, mode, high) = (number(&support.low)?, number(&line.analysed.at_modes())?, number(&support.high)?);
    let corners: &[f64] = if low < high { &[low, mode, high] } else { &[mode] };
    let rounded = |&corner: &f64| t.exact(format!("{corner:.*e}", digits - 1).parse().unwrap_or(corner));
    Some(Vec::from_iter(corners.iter().map(rounded)).join(" "))
}

pub fn product_text(line: Line, layers: &[RouteLayer], digits: usize, t: Language) -> Option<String> {
    corners_text(line, &|case| Some(layers.iter().map(|&met| case.probability_of(met)).product()), digits, t)
}

pub fn look(line: Line, column: LopaColumn, t: Language) -> CellLook {
    let index = match column {
        LopaColumn::Frequency => Some(line.route.threat),
        LopaColumn::Pfd(slot) => line.in_slot(slot).map(|met| met.layer),
        LopaColumn::Condition(kind) => {
            if let [only] = line.conditions(kind)[..] {
                Some(only.layer)
            } else {
                None
            }
        }
        _ => None,
    };
    // A narrow cell would cut a range after its low end, so it shows only the likeliest value.
    let likeliest = |index: usize| {
        let mode = line.analysed.quantities[index].as_ref()?.mode;
        corners_text(line, &|_| Some(mode), SHOWN_DIGITS, t)
    };
    let value = index.filter(|&index| is_derived(line.analysed.element(index))).and_then(likeliest);
    CellLook { value, ..mark(line, column, t).unwrap_or_default() }
}

/// Says where an element's number comes from. `None` for one that is typed or blank.
fn mark_of_source(element: &Element, t: Language) -> Option<CellLook> {
    match element.quantity? {
        Quantity::Given(_) => None,
        Quantity::Link(..) => Some(CellLook::marked("from-link", t.cell_is_linked())),
        Quantity::Typical(_) => Some(CellLook::marked("from-typical", t.cell_is_typical())),
        Quantity::Updated { .. } => Some(CellLook::marked("from-record", t.cell_has_record())),
    }
}

/// `None` for a cell with no mark.
fn mark(line: Line, column: LopaColumn, t: Language) -> Option<CellLook> {
    use LopaColumn as C;
    let linked = |element: &Element| mark_of_source(element, t);
    match column {
        C::Verdict => {
            let gap = line.deciding().required_reduction.filter(|_| line.deciding().verdict == Tolerability::NotMet);
            let aside = gap.map(|gap| format!("{} {}", t.rrf(), t.number(gap)));
            Some(CellLook { class: "verdict-cell", pill: Some(line.tone()), aside, ..CellLook::default() })
        }
        C::TopEvent => Some(CellLook { class: "group-name", ..CellLook::default() }),
        C::Path(side) => line.path(side).label.is_empty().then(|| CellLook::marked("faint", t.cell_is_unnamed())),
        C::Frequency => linked(line.path(Side::Threat)),
        C::Condition(kind) => match &line.conditions(kind)[..] {
            [] => None,
            [only] => linked(line.layer(*only)),
            _ => Some(CellLook::marked("starred", t.cell_is_a_product())),
        },
        C::Severity(category) => {
            let harm = harm(line, category)?;
            if line.path(Side::Consequence).facts.tolerable.is_some() {
                Some(CellLook::marked("faint", t.cell_is_overridden()))
            } else {
                line.analysed.criteria.lack_of_limit(harm).map(|_| CellLook::marked("in-doubt", t.cell_has_no_limit()))
            }
        }
        C::Layer(slot) => line.credit_lack(line.in_slot(slot)?).map(|lack| look_of_lack(lack, t)),
        C::Pfd(slot) => {
            let met = line.in_slot(slot)?;
            let degraded = || line.is_degraded(met.layer).then(|| CellLook::marked("starred", t.cell_is_raised()));
            line.credit_lack(met)
                .map(|lack| look_of_lack(lack, t))
                .or_else(degraded)
                .or_else(|| linked(line.layer(met)))
        }
        _ => None,
    }
}

fn look_of_lack(lack: CreditLack, t: Language) -> CellLook {
    let class = match lack {
        CreditLack::Denied | CreditLack::OutOfService | CreditLack::SwitchedOff => "no-credit",
        CreditLack::NoNumber => "faint",
        CreditLack::Disputed => "in-doubt",
    };
    CellLook::marked(class, t.lack_of_credit(lack))
}
