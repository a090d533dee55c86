//! A bowtie's verdicts, risks and gates in words and tables.

use super::working::Step;
use super::{Cell, Table};
use crate::analysis::bowtie::gates::{Chain, frequency_class};
use crate::analysis::bowtie::{Analysed, Judgement};
use crate::engine::inference::audit::Audit;
use crate::engine::lopa::{Band, Tolerability};
use crate::id::{Family, Slot};
use crate::problem::{Place, Problems, Reason};
use crate::project::{Bowtie, Language};

pub fn name(analysed: &Analysed, index: usize, t: Language) -> String {
    t.element_name(analysed.element(index))
}

/// The index of the one that needs attention first.
pub fn worst(judgements: &[Judgement]) -> usize {
    let badness = |own: &Judgement| (own.verdict, own.pessimistic, own.reduction.unwrap_or(0.0).to_bits());
    (0..judgements.len()).rev().max_by_key(|&index| badness(&judgements[index])).unwrap_or(0)
}

pub fn finding(analysed: &Analysed, judgements: &[Judgement], t: Language) -> String {
    if judgements.is_empty() || analysed.threats.is_empty() {
        return t.start_bowtie().to_owned();
    }
    let top = analysed.at_modes().top_event().map(|own| t.top_event_is(&t.per_year(&t.number(own))));
    let codes = |wanted: &dyn Fn(&Judgement) -> bool| {
        t.list(judgements.iter().filter(|own| wanted(own)).map(|own| name(analysed, own.consequence, t)))
    };
    let verdicts =
        [Tolerability::NotMet, Tolerability::Depends, Tolerability::Incomplete, Tolerability::Met].map(|verdict| {
            Some(codes(&|own| own.verdict == verdict))
                .filter(|codes| !codes.is_empty())
                .map(|codes| format!("{}: {codes}.", t.tolerability(verdict)))
        });
    let dissent = Some(codes(&|own| own.pessimistic.is_some()))
        .filter(|codes| !codes.is_empty())
        .map(|codes| t.pessimists_differ(&codes));
    let own = &judgements[worst(judgements)];
    let barriers = analysed.importance(own.consequence);
    let first =
        barriers.iter().filter(|own| own.1[0] >= barriers[0].1[0] * (1.0 - 1e-9)).map(|own| name(analysed, own.0, t));
    let matters =
        (!barriers.is_empty()).then(|| t.matters_most(&analysed.element(own.consequence).code, &t.list(first)));
    [top].into_iter().chain(verdicts).chain([dissent, matters]).flatten().collect::<Vec<_>>().join(" ")
}

pub fn verdicts(analysed: &Analysed, judgements: &[Judgement], t: Language) -> Table {
    let head = [
        t.code_column(),
        t.consequence(),
        t.verdict_column(),
        t.result_per_year(),
        t.low_end(),
        t.high_end(),
        t.tolerable(),
    ];
    let mut table = Table::new(
        t.sum_of_causes(),
        head.into_iter().chain([t.rrf(), t.sil_band(), t.band_at_high_end(), t.most_pessimistic()]),
    );
    for own in judgements {
        let (element, support) = (analysed.element(own.consequence), own.cuts.first().filter(|cut| cut[0] < cut[1]));
        let band = |reduction: Option<f64>| Cell::code(&reduction.map(|own| t.band(Band::of(own))).unwrap_or_default());
        let numbers = [
            own.frequency,
            support.map(|cut| cut[0]),
            support.map(|cut| cut[1]),
            element.facts.tolerable,
            own.reduction,
        ];
        let head = [Cell::code(&element.code), element.label.get(t).into(), Cell::code(t.tolerability(own.verdict))];
        let at_high_end = support.zip(element.facts.tolerable).map(|(cut, limit)| cut[1] / limit);
        let tail = [band(own.reduction), band(at_high_end), own.pessimistic.map(|own| t.tolerability(own)).into()];
        table.push(Some(element.id.0), head.into_iter().chain(numbers.map(Cell::from)).chain(tail));
    }
    table.trimmed()
}

pub fn importance(analysed: &Analysed, judgement: &Judgement, t: Language) -> Table {
    let columns = [t.barrier(), t.if_it_fails(), t.times_higher(), t.if_improved(), t.lowers_by_percent()];
    let (mut table, now) = (
        Table::new(
            &format!("{}: {}", analysed.element(judgement.consequence).code, t.which_barrier_matters()),
            columns,
        ),
        judgement.frequency.unwrap_or(f64::NAN),
    );
    for (barrier, [failed, improved]) in analysed.importance(judgement.consequence).into_iter().filter(|_| now > 0.0) {
        table.push(
            None,
            [
                name(analysed, barrier, t).into(),
                failed.into(),
                (failed / now).into(),
                improved.into(),
                (100.0 * (1.0 - improved / now)).into(),
            ],
        );
    }
    table
}

pub fn working(analysed: &Analysed, judgement: &Judgement, t: Language) -> Vec<Step> {
    let (modes, consequence, children) = (analysed.at_modes(), judgement.consequence, &analysed.children);
    let (code, number) = (
        |index: usize| &analysed.element(index).code,
        |value: Option<f64>| value.map_or_else(|| "?".to_owned(), |own| t.number(own)),
    );
    let product = |layers: &mut dyn Iterator<Item = &usize>| {
        layers.map(|&own| format!(" × {} ({})", t.number(modes.layer(own)), code(own))).collect::<String>()
    };
    let used =
        |index: &usize| analysed.threats.iter().chain([&consequence]).any(|&path| children[path].contains(index));
    let degraded =
        (0..children.len()).filter(used).filter(|&own| analysed.element(own).earns_credit()).filter_map(|own| {
            let factors: String = children[own]
                .iter()
                .filter_map(|&own| modes.degradation(own))
                .map(|p| format!(" × (1 − {})", t.number(p)))
                .collect();
            (!factors.is_empty()).then(|| {
                format!(
                    "{}: 1 − (1 − {}){factors} = {}",
                    code(own),
                    t.number(modes.values[own].unwrap_or(1.0)),
                    t.number(modes.layer(own))
                )
            })
        });
    let degraded = Some(Step::new(t.degradation_factors(), t.working_degradation(), degraded))
        .filter(|step| !step.equations.is_empty());
    let threat = |&own: &usize| {
        format!(
            "{}: {}{} = {}",
            code(own),
            number(modes.values[own]),
            product(&mut children[own].iter()),
            number(modes.threat_after(own, usize::MAX))
        )
    };
    let route = |&own: &usize| {
        let later = product(&mut children[consequence].iter().filter(|layer| !children[own].contains(layer)));
        format!(
            "{}: {}{later} = {}",
            code(own),
            number(modes.threat_after(own, usize::MAX)),
            number(modes.route(own, consequence, usize::MAX))
        )
    };
    let sum = |value: Option<f64>| [format!("Σ = {}", t.per_year(&number(value)))];
    let limit = analysed.element(consequence).facts.tolerable;
    let band = judgement.reduction.map(|own| {
        format!(
            "{} = {} / {} = {}: {}",
            t.rrf(),
            number(judgement.frequency),
            number(limit),
            t.number(own),
            t.band(Band::of(own))
        )
    });
    let support = judgement
        .cuts
        .first()
        .filter(|cut| cut[0] < cut[1])
        .map(|cut| format!("α = 0: {}", t.span(&t.number(cut[0]), &t.number(cut[1]))));
    let steps = [
        Step::new(
            t.top_event(),
            t.working_top_event(),
            analysed.threats.iter().map(threat).chain(sum(modes.top_event())),
        ),
        Step::new(
            t.consequence(),
            t.working_consequence(),
            analysed.threats.iter().map(route).chain(sum(judgement.frequency)),
        ),
        Step::new(
            t.verdict_column(),
            t.working_tolerability(),
            band.into_iter().chain(support).chain([t.tolerability(judgement.verdict).to_owned()]),
        ),
    ];
    degraded.into_iter().chain(steps).collect()
}

fn worded(risk: Option<Result<(f64, &str), Reason>>, t: Language) -> [Cell; 2] {
    match risk {
        Some(Ok((value, word))) => [value.into(), Cell::code(word)],
        Some(Err(reason)) => [Cell::Blank, t.reason(&reason).into()],
        None => [Cell::Blank, Cell::Blank],
    }
}

/// From the exact frequencies.
pub fn risks(analysed: &Analysed, t: Language) -> Table {
    let head = [
        t.consequence(),
        t.barriers(),
        t.frequency_per_year(),
        t.in_words_column(),
        t.impact(),
        t.classic(),
        t.in_words_column(),
    ];
    let mut table =
        Table::new(t.risk(), head.into_iter().chain(["Mamdani", t.in_words_column(), "Sugeno", t.in_words_column()]));
    let cases = [(t.before(), analysed.at_modes().unprotected()), (t.after(), analysed.at_modes())];
    for (&own, (when, case)) in analysed.consequences.iter().flat_map(|own| cases.iter().map(move |case| (own, case))) {
        let Some(frequency) = case.consequence(own) else { continue };
        let (classic, word) = (analysed.classic_risk(own, frequency), t.frequency_word(frequency_class(frequency)));
        let head = [
            name(analysed, own, t).into(),
            Cell::code(when),
            frequency.into(),
            Cell::code(word),
            analysed.element(own).facts.impact.into(),
        ];
        let classic = [
            classic.map(|own| own.value).into(),
            Cell::code(classic.map_or(t.no_impact(), |own| t.risk_band(own.band))),
        ];
        let fuzzy =
            Family::ALL.into_iter().flat_map(|family| worded(analysed.fuzzy_risk(family, own, -frequency.log10()), t));
        table.push(None, head.into_iter().chain(classic).chain(fuzzy));
    }
    table
}

pub fn three_ways(analysed: &Analysed, chains: &[Chain; 2], t: Language) -> Table {
    let head = [
        t.frequency_per_year(),
        t.exact_arithmetic(),
        "Mamdani",
        t.error_decades(),
        t.risk(),
        "Sugeno",
        t.error_decades(),
        t.risk(),
    ];
    let (mut table, modes) = (Table::new(t.three_ways(), head), analysed.at_modes());
    let mut push = |name: String, exact: Option<f64>, x: &dyn Fn(&Chain) -> Option<f64>, consequence: Option<usize>| {
        let gated = chains.iter().zip(Family::ALL).flat_map(|(chain, family)| {
            let risk = consequence.zip(x(chain)).and_then(|(own, x)| analysed.fuzzy_risk(family, own, x)?.ok());
            let frequency = x(chain).map_or_else(|| Cell::code(t.no_value()), |x| 10f64.powf(-x).into());
            [
                frequency,
                x(chain).zip(exact).map(|(x, exact)| Cell::Decimals(x + exact.log10(), 2)).into(),
                risk.map(|own| own.0).into(),
            ]
        });
        table.push(None, [name.into(), exact.into()].into_iter().chain(gated));
    };
    for (place, &own) in analysed.threats.iter().enumerate() {
        push(name(analysed, own, t), modes.threat_after(own, usize::MAX), &|chain| chain.threats[place], None);
    }
    push(t.top_event().to_owned(), modes.top_event(), &|chain| chain.top_event, None);
    for (place, &own) in analysed.consequences.iter().enumerate() {
        push(name(analysed, own, t), modes.consequence(own), &|chain| chain.consequences[place], Some(own));
    }
    table.trimmed()
}

pub fn slot_name(bowtie: &Bowtie, slot: Slot, t: Language) -> String {
    let code = |id| bowtie.get(id).map_or("", |own| &own.code);
    match slot {
        Slot::And(family) => format!("{}: {}", family.name(), t.and_gate()),
        Slot::Or(family) => format!("{}: {}", family.name(), t.or_gate()),
        Slot::Risk(family) => format!("{}: {}", family.name(), t.risk().to_lowercase()),
        Slot::Junction(path, other) if path == other => t.junction_at_top(code(path)),
        Slot::Junction(path, layer) => t.junction_on_path(code(layer), code(path)),
        Slot::Free(_) => bowtie
            .rule_base(slot)
            .map(|own| own.name.clone())
            .filter(|own| !own.is_empty())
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
        let [at, slot] = [gate.at, gate.slot].map(|own| slot_name(&analysed.bowtie, own, t));
        let head = [
            Cell::code(&at),
            if gate.at == gate.slot { t.its_own() } else { &slot }.into(),
            gate.inputs[0].into(),
            gate.inputs[1].into(),
        ];
        table.push(
            Some(key),
            head.into_iter()
                .chain([gate.output.clone().ok().into(), gate.output.as_ref().err().map(|own| t.reason(own)).into()]),
        );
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
    for (name, own) in audits {
        let numbers = [own.largest, own.rms, own.worst_unsafe, own.share_unsafe, own.worst_reversal]
            .map(|own| Cell::Decimals(own, 3));
        table.push(
            None,
            [(*name).into()].into_iter().chain(numbers).chain([Some(own.share_silent).filter(|&own| own > 0.0).into()]),
        );
    }
    table.trimmed()
}
