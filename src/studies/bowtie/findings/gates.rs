//! A bowtie's gates beside exact arithmetic, in words and tables.

use super::name;
use crate::base::label::Language;
use crate::base::problem::{Place, Problems};
use crate::engine::inference::audit::Audit;
use crate::kit::table::results::{Cell, Table};
use crate::studies::bowtie::analysis::Analysed;
use crate::studies::bowtie::analysis::gates::Chain;
use crate::studies::bowtie::model::Bowtie;
use crate::studies::bowtie::model::slot::{Family, Slot};

/// How far each chain of gates lands from the exact top event.
pub fn finding(analysed: &Analysed, chains: &[Chain; 2], t: Language) -> String {
    let exact = analysed.at_modes().top_event();
    let miss = |(chain, family): (&Chain, Family)| {
        let error = chain.top_event? + exact?.log10();
        let times = t.number(10f64.powf(error.abs()));
        Some(match error {
            _ if error.abs() < 0.005 => t.chain_agrees(family.name()),
            ..0.0 => t.chain_overstates(family.name(), &times),
            _ => t.chain_understates(family.name(), &times),
        })
    };
    let misses = chains.iter().zip(Family::ALL).filter_map(miss);
    Vec::from_iter([t.decide_on_exact().to_owned()].into_iter().chain(misses)).join(" ")
}

pub fn audit_finding(audit: &Audit, t: Language) -> String {
    let errs = (audit.largest >= 0.005).then(|| t.gate_errs(&t.decimals(audit.largest, 2)));
    let understates =
        (audit.worst_unsafe >= 0.005).then(|| t.gate_understates(&t.number(10f64.powf(audit.worst_unsafe))));
    let silent = (audit.share_silent > 0.0).then(|| t.gate_is_silent(&t.percent(audit.share_silent)));
    let problems = Vec::from_iter([errs, understates, silent].into_iter().flatten());
    if problems.is_empty() { t.gate_is_exact().to_owned() } else { problems.join(" ") }
}

pub fn three_ways(analysed: &Analysed, chains: &[Chain; 2], t: Language) -> Table {
    let columns = |family: Family| {
        let of = |what: &str| format!("{}: {}", family.name(), what.to_lowercase());
        [family.name().to_owned(), of(t.error_decades()), of(t.risk())]
    };
    let head = [t.frequency_per_year(), t.exact_arithmetic()].map(str::to_owned);
    let head = head.into_iter().chain(Family::ALL.into_iter().flat_map(columns));
    let mut table = Table::new(t.three_ways(), head);
    let modes = analysed.at_modes();
    // `x` reads the row's result from a chain, as −log₁₀ of its frequency.
    let mut push = |name: String, exact: Option<f64>, x: &dyn Fn(&Chain) -> Option<f64>, consequence: Option<usize>| {
        let gated = chains.iter().zip(Family::ALL).flat_map(|(chain, family)| {
            let risk = consequence.zip(x(chain)).and_then(|(index, x)| analysed.fuzzy_risk(family, index, x)?.ok());
            let frequency = x(chain).map_or_else(|| Cell::code(t.no_value()), |x| 10f64.powf(-x).into());
            [
                frequency,
                x(chain).zip(exact).map(|(x, exact)| Cell::Decimals(x + exact.log10(), 2)).into(),
                risk.map(|(value, _)| value).into(),
            ]
        });
        table.push(None, [name.into(), exact.into()].into_iter().chain(gated));
    };
    for (place, &threat) in analysed.threats.iter().enumerate() {
        push(name(analysed, threat, t), modes.threat_after(threat, usize::MAX), &|chain| chain.threats[place], None);
    }
    push(t.top_event().to_owned(), modes.top_event(), &|chain| chain.top_event, None);
    for (place, &consequence) in analysed.consequences.iter().enumerate() {
        push(
            name(analysed, consequence, t),
            modes.consequence(consequence),
            &|chain| chain.consequences[place],
            Some(consequence),
        );
    }
    table.trimmed()
}

pub fn slot_name(bowtie: &Bowtie, slot: Slot, t: Language) -> String {
    let code = |id| bowtie.get(id).map_or("", |element| &element.code);
    match slot {
        Slot::And(family) => format!("{}: {}", family.name(), t.and_gate()),
        Slot::Or(family) => format!("{}: {}", family.name(), t.or_gate()),
        Slot::Risk(family) => format!("{}: {}", family.name(), t.risk().to_lowercase()),
        Slot::Junction(path, other) if path == other => t.junction_at_top(code(path)),
        Slot::Junction(path, layer) => t.junction_on_path(code(layer), code(path)),
        Slot::Free(_) => bowtie
            .rule_base(slot)
            .map(|rule_base| rule_base.name.clone())
            .filter(|name| !name.is_empty())
            .unwrap_or_else(|| t.rule_base().to_owned()),
    }
}

/// The gates that gave no number, and why.
pub fn silent_gates(analysed: &Analysed, chains: &[Chain; 2], t: Language) -> Problems {
    let gates = chains
        .iter()
        .zip(Family::ALL)
        .flat_map(|(chain, family)| chain.gates.iter().map(move |gate| (gate, family.name())));
    let named = |at, family| Place::file(Some(&format!("{family}, {}", slot_name(&analysed.bowtie, at, t))));
    gates.filter_map(|(gate, family)| Some(gate.output.clone().err()?.at(named(gate.at, family)))).collect()
}

/// A row's key is its gate's index in the chain.
pub fn gate_by_gate(analysed: &Analysed, chain: &Chain, t: Language) -> Table {
    let mut table = Table::new(t.gate_by_gate(), [t.junction(), t.rule_base(), "x₁", "x₂", t.result_x(), t.remark()]);
    for (key, gate) in (0..).zip(&chain.gates) {
        let [at, slot] = [gate.at, gate.slot].map(|slot| slot_name(&analysed.bowtie, slot, t));
        let head = [
            Cell::code(&at),
            if gate.at == gate.slot { t.its_own() } else { &slot }.into(),
            gate.inputs[0].into(),
            gate.inputs[1].into(),
        ];
        let tail = [gate.output.clone().ok().into(), gate.output.as_ref().err().map(|reason| t.reason(reason)).into()];
        table.push(Some(key), head.into_iter().chain(tail));
    }
    table.trimmed()
}

pub fn audits(audits: &[(&str, &Audit)], t: Language) -> Table {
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
        let silent = Some(audit.share_silent).filter(|&share| share > 0.0);
        table.push(None, [(*name).into()].into_iter().chain(numbers).chain([silent.into()]));
    }
    table.trimmed()
}
