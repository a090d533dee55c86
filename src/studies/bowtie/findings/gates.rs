//! A bowtie's gates beside exact arithmetic, in words and tables.

use super::name;
use crate::base::label::Language;
use crate::base::problem::{Place, Problems};
use crate::engine::inference::audit::Audit;
use crate::kit::table::results::{Cell, Table};
use crate::studies::bowtie::analysis::Analysed;
use crate::studies::bowtie::analysis::gates::{Chain, frequency_from_decades};
use crate::studies::bowtie::model::Bowtie;
use crate::studies::bowtie::model::slot::Slot;

/// An error of fewer decades than this would be shown as 0.00, and counts as agreement.
const NEGLIGIBLE_DECADES: f64 = 0.005;

/// By how many decades the gates' result `x` misses an exact frequency per year. Above 0, it understates it.
fn error_in_decades(x: Option<f64>, exact_frequency: Option<f64>) -> Option<f64> {
    Some(x? + exact_frequency?.log10())
}

/// Says how far each chain of gates lands from the exact top event.
pub fn gates_finding(analysed: &Analysed, chains: &[Chain], t: Language) -> String {
    let exact = analysed.at_modes().top_event_frequency();
    let mut sentences = vec![t.decide_on_exact().to_owned()];
    for chain in chains {
        let Some(error) = error_in_decades(chain.top_event, exact) else { continue };
        let family = chain.family.name();
        let times = t.number(10f64.powf(error.abs()));
        sentences.push(if error.abs() < NEGLIGIBLE_DECADES {
            t.chain_agrees(family)
        } else if error < 0.0 {
            t.chain_overstates(family, &times)
        } else {
            t.chain_understates(family, &times)
        });
    }
    sentences.join(" ")
}

/// Says how far one gate strays from exact arithmetic, and where it gives no value.
pub fn audit_finding(audit: &Audit, t: Language) -> String {
    let mut faults = Vec::new();
    if audit.largest >= NEGLIGIBLE_DECADES {
        faults.push(t.gate_errs(&t.decimals(audit.largest, 2)));
    }
    if audit.worst_unsafe >= NEGLIGIBLE_DECADES {
        faults.push(t.gate_understates(&t.number(10f64.powf(audit.worst_unsafe))));
    }
    if audit.share_silent > 0.0 {
        faults.push(t.gate_is_silent(&t.percent(audit.share_silent)));
    }
    if faults.is_empty() { t.gate_is_exact().to_owned() } else { faults.join(" ") }
}

/// Each threat, the top event and each consequence: by exact arithmetic, by Mamdani's gates and by Sugeno's.
pub fn three_ways(analysed: &Analysed, chains: &[Chain], t: Language) -> Table {
    let mut columns = vec![t.frequency_per_year().to_owned(), t.exact_arithmetic().to_owned()];
    for chain in chains {
        let family = chain.family.name();
        let of_family = |title: &str| format!("{family}: {}", title.to_lowercase());
        columns.extend([family.to_owned(), of_family(t.error_decades()), of_family(t.risk())]);
    }
    let mut table = Table::new(t.three_ways(), columns);
    // `x_in` reads the row's result from a chain, in decades. Only the row of a consequence has a risk.
    let mut add_row = |name: String, exact: Option<f64>, x_in: &dyn Fn(&Chain) -> Option<f64>, consequence| {
        let mut cells: Vec<Cell> = vec![name.into(), exact.into()];
        for chain in chains {
            let x = x_in(chain);
            let risk = match (consequence, x) {
                (Some(consequence), Some(x)) => analysed.fuzzy_risk_value(chain.family, consequence, x),
                _ => None,
            };
            cells.push(x.map_or_else(|| Cell::code(t.no_value()), |x| frequency_from_decades(x).into()));
            cells.push(error_in_decades(x, exact).map(|error| Cell::Decimals(error, 2)).into());
            cells.push(risk.into());
        }
        table.push(None, cells);
    };
    let modes = analysed.at_modes();
    for (place, &threat) in analysed.threats.iter().enumerate() {
        add_row(name(analysed, threat, t), modes.frequency_at_top_event(threat), &|chain| chain.threats[place], None);
    }
    add_row(t.top_event().to_owned(), modes.top_event_frequency(), &|chain| chain.top_event, None);
    for (place, &consequence) in analysed.consequences.iter().enumerate() {
        let exact = modes.consequence_frequency(consequence);
        add_row(name(analysed, consequence, t), exact, &|chain| chain.consequences[place], Some(consequence));
    }
    table.trimmed()
}

/// What the user calls a slot. A free slot goes by the name of its rule base.
pub fn slot_name(bowtie: &Bowtie, slot: Slot, t: Language) -> String {
    let code = |id| bowtie.get(id).map_or("", |element| &element.code);
    match slot {
        Slot::And(family) => format!("{}: {}", family.name(), t.and_gate()),
        Slot::Or(family) => format!("{}: {}", family.name(), t.or_gate()),
        Slot::Risk(family) => format!("{}: {}", family.name(), t.risk().to_lowercase()),
        Slot::Junction(path, other) if path == other => t.junction_at_top(code(path)),
        Slot::Junction(path, layer) => t.junction_on_path(code(layer), code(path)),
        Slot::Free(_) => match bowtie.rule_base(slot) {
            Some(rule_base) if !rule_base.name.is_empty() => rule_base.name.clone(),
            _ => t.rule_base().to_owned(),
        },
    }
}

/// A warning for each gate that gave no number, with the reason.
pub fn gates_without_value(analysed: &Analysed, chains: &[Chain], t: Language) -> Problems {
    let mut problems = Problems::new();
    for chain in chains {
        for gate in &chain.gates {
            if let Err(reason) = &gate.output {
                let place = format!("{}, {}", chain.family.name(), slot_name(&analysed.bowtie, gate.junction, t));
                problems.push(reason.clone().at(Place::file(Some(&place))));
            }
        }
    }
    problems
}

/// Each gate of a chain, with its inputs and its result. A row's key is its gate's index in the chain.
pub fn gate_by_gate(analysed: &Analysed, chain: &Chain, t: Language) -> Table {
    let mut table = Table::new(t.gate_by_gate(), [t.junction(), t.rule_base(), "x₁", "x₂", t.result_x(), t.remark()]);
    for (key, gate) in (0..).zip(&chain.gates) {
        let rule_base = slot_name(&analysed.bowtie, gate.rule_base, t);
        let cells = [
            Cell::code(&slot_name(&analysed.bowtie, gate.junction, t)),
            if gate.junction == gate.rule_base { t.its_own() } else { &rule_base }.into(),
            gate.inputs[0].into(),
            gate.inputs[1].into(),
            gate.output.clone().ok().into(),
            gate.output.as_ref().err().map(|reason| t.reason(reason)).into(),
        ];
        table.push(Some(key), cells);
    }
    table.trimmed()
}

/// A row for each audit, under the name that comes with it.
pub fn audit_table(audits: &[(&str, &Audit)], t: Language) -> Table {
    let columns = [
        t.rule_base(),
        t.largest_error(),
        "RMS",
        t.worst_unsafe(),
        t.share_unsafe(),
        t.worst_reversal(),
        t.share_silent(),
    ];
    let mut table = Table::new(t.audit_in_decades(), columns);
    for (name, audit) in audits {
        let numbers = [audit.largest, audit.rms, audit.worst_unsafe, audit.share_unsafe, audit.worst_reversal]
            .map(|number| Cell::Decimals(number, 3));
        let silent = (audit.share_silent > 0.0).then_some(audit.share_silent);
        table.push(None, [(*name).into()].into_iter().chain(numbers).chain([silent.into()]));
    }
    table.trimmed()
}
