//! A bowtie's verdicts and risks in words and tables.

pub mod answers;
pub mod gates;

use super::analysis::{Analysed, Judgement, Scenario};
use super::model::Role;
use super::model::slot::Family;
use crate::base::label::Language;
use crate::base::problem::Reason;
use crate::engine::lopa::{Band, Tolerability};
use crate::kit::finding::Finding;
use crate::kit::table::results::{Cell, Table};
use crate::kit::working::Step;
use crate::risk::matrix::{RiskBand, frequency_class};

pub fn name(analysed: &Analysed, index: usize, t: Language) -> String {
    t.element_name(analysed.element(index))
}

/// The index of the judgement that needs attention first.
pub fn worst(judgements: &[Judgement]) -> usize {
    let badness = |judgement: &Judgement| {
        (judgement.verdict, judgement.pessimistic, judgement.reduction.unwrap_or(0.0).to_bits())
    };
    (0..judgements.len()).rev().max_by_key(|&index| badness(&judgements[index])).unwrap_or(0)
}

pub fn finding(analysed: &Analysed, judgements: &[Judgement], t: Language) -> Finding {
    Finding { sentence: sentence(analysed, judgements, t), verdicts: answers::of_consequences(analysed, judgements, t) }
}

fn sentence(analysed: &Analysed, judgements: &[Judgement], t: Language) -> String {
    if judgements.is_empty() || analysed.threats.is_empty() {
        return t.start_bowtie().to_owned();
    }
    let top = analysed.at_modes().top_event().map(|frequency| t.top_event_is(&t.per_year(&t.number(frequency))));
    let codes = |wanted: &dyn Fn(&Judgement) -> bool| {
        t.list(
            judgements
                .iter()
                .filter(|judgement| wanted(judgement))
                .map(|judgement| name(analysed, judgement.consequence, t)),
        )
    };
    let plainly = |verdict: Tolerability| {
        let names = Some(codes(&|judgement| judgement.verdict == verdict)).filter(|names| !names.is_empty());
        names.map(|names| format!("{}: {names}.", t.tolerability(verdict)))
    };
    let disputed = judgements.iter().map(|judgement| {
        let credits = disputed_credits(analysed, judgement, t)?;
        Some(t.met_only_with(&name(analysed, judgement.consequence, t), &credits))
    });
    let worse = [Tolerability::NotMet, Tolerability::Depends, Tolerability::Incomplete].map(plainly);
    let verdicts = worse.into_iter().chain(disputed).chain([plainly(Tolerability::Met)]);
    let dissent = Some(codes(&|judgement| judgement.pessimistic.is_some()))
        .filter(|codes| !codes.is_empty())
        .map(|codes| t.pessimists_differ(&codes));
    let consequence = judgements[worst(judgements)].consequence;
    let barriers = analysed.importance(consequence);
    let first = barriers.iter().filter(|(_, [failed, _])| *failed >= barriers[0].1[0] * (1.0 - 1e-9));
    let first = first.map(|&(barrier, _)| name(analysed, barrier, t));
    let matters = (!barriers.is_empty()).then(|| t.matters_most(&analysed.element(consequence).code, &t.list(first)));
    [top].into_iter().chain(verdicts).chain([dissent, matters]).flatten().collect::<Vec<_>>().join(" ")
}

/// The names of the credits that a disputed "met" rests on.
fn disputed_credits(analysed: &Analysed, judgement: &Judgement, t: Language) -> Option<String> {
    Some(t.list(judgement.disputed.as_ref()?.layers.iter().map(|&layer| name(analysed, layer, t))))
}

fn band(reduction: Option<f64>, t: Language) -> Cell {
    Cell::code(&reduction.map(|reduction| t.band(Band::of(reduction))).unwrap_or_default())
}

pub fn verdicts(analysed: &Analysed, judgements: &[Judgement], t: Language) -> Table {
    let head = [
        t.code_column(),
        t.consequence(),
        t.verdict_column(),
        t.disputed_credit(),
        t.result_per_year(),
        t.low_end(),
        t.high_end(),
        t.tolerable(),
    ];
    let mut table = Table::new(
        t.sum_of_causes(),
        head.into_iter().chain([t.rrf(), t.sil_band(), t.band_at_high_end(), t.most_pessimistic()]),
    );
    for judgement in judgements {
        let element = analysed.element(judgement.consequence);
        let support = judgement.cuts.first().filter(|cut| cut[0] < cut[1]);
        let numbers = [
            judgement.frequency,
            support.map(|cut| cut[0]),
            support.map(|cut| cut[1]),
            element.facts.tolerable,
            judgement.reduction,
        ];
        let head = [
            Cell::code(&element.code),
            element.label.get(t).into(),
            Cell::code(t.tolerability(judgement.verdict)),
            disputed_credits(analysed, judgement, t).into(),
        ];
        let at_high_end = support.zip(element.facts.tolerable).map(|(cut, limit)| cut[1] / limit);
        let pessimistic = judgement.pessimistic.map(|verdict| t.tolerability(verdict));
        let tail = [band(judgement.reduction, t), band(at_high_end, t), pessimistic.into()];
        table.push(Some(element.id.0), head.into_iter().chain(numbers.map(Cell::from)).chain(tail));
    }
    table.trimmed()
}

/// Each cause on its own, as a LOPA sheet reads across: its frequency, then each kind of layer's product.
pub fn by_cause(analysed: &Analysed, t: Language) -> Table {
    let factors = [t.enabling_conditions(), t.preventive_layers(), t.mitigating_layers(), t.modifiers()];
    let tail = [t.result_per_year(), t.verdict_column(), t.rrf(), t.sil_band(), t.band_at_high_end()];
    let head = [t.cause(), t.consequence(), t.cause_frequency()];
    let mut table = Table::new(t.cause_by_cause(), head.into_iter().chain(factors).chain(tail));
    let (modes, children) = (analysed.at_modes(), &analysed.children);
    for scenario in analysed.scenarios() {
        let Scenario { threat, consequence, .. } = scenario;
        let product = |(path, role): (usize, Role)| {
            let counts = |layer: &&usize| {
                analysed.element(**layer).role == role && (path == threat || !children[threat].contains(layer))
            };
            let pfds = children[path].iter().filter(counts).map(|&layer| modes.layer_on(path, layer));
            Cell::from(pfds.reduce(|p, q| p * q))
        };
        let factors = [
            (threat, Role::Condition),
            (threat, Role::Barrier),
            (consequence, Role::Barrier),
            (consequence, Role::Condition),
        ];
        let tail = [
            scenario.frequency.into(),
            t.tolerability(scenario.verdict).into(),
            scenario.reduction.into(),
            band(scenario.reduction, t),
            band(scenario.highest_reduction, t),
        ];
        let head =
            [name(analysed, threat, t).into(), name(analysed, consequence, t).into(), modes.values[threat].into()];
        table.push(None, head.into_iter().chain(factors.map(product)).chain(tail));
    }
    table.trimmed()
}

pub fn importance(analysed: &Analysed, judgement: &Judgement, t: Language) -> Table {
    let columns = [t.barrier(), t.if_it_fails(), t.times_higher(), t.if_improved(), t.lowers_by_percent()];
    let title = format!("{}: {}", analysed.element(judgement.consequence).code, t.which_barrier_matters());
    let mut table = Table::new(&title, columns);
    let now = judgement.frequency.unwrap_or(f64::NAN);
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
    let modes = analysed.at_modes();
    let consequence = judgement.consequence;
    let children = &analysed.children;
    let code = |index: usize| &analysed.element(index).code;
    let number = |value: Option<f64>| value.map_or_else(|| "?".to_owned(), |value| t.number(value));
    let product = |path: usize, layers: &mut dyn Iterator<Item = &usize>| {
        let factor = |&layer: &usize| format!(" × {} ({})", t.number(modes.layer_on(path, layer)), code(layer));
        layers.map(factor).collect::<String>()
    };
    let is_credited = |layer: &usize| {
        let mut paths = analysed.threats.iter().chain([&consequence]);
        paths.any(|&path| children[path].contains(layer) && analysed.earns_credit_on(path, *layer))
    };
    let degraded = (0..children.len()).filter(is_credited).filter_map(|layer| {
        let factors: String = children[layer]
            .iter()
            .filter_map(|&factor| modes.degradation(factor))
            .map(|p| format!(" × (1 − {})", t.number(p)))
            .collect();
        (!factors.is_empty()).then(|| {
            format!(
                "{}: 1 − (1 − {}){factors} = {}",
                code(layer),
                t.number(modes.values[layer].unwrap_or(1.0)),
                t.number(modes.layer(layer))
            )
        })
    });
    let degraded = Some(Step::new(t.degradation_factors(), t.working_degradation(), degraded))
        .filter(|step| !step.equations.is_empty());
    let threat_line = |&threat: &usize| {
        format!(
            "{}: {}{} = {}",
            code(threat),
            number(modes.values[threat]),
            product(threat, &mut children[threat].iter()),
            number(modes.threat_after(threat, usize::MAX))
        )
    };
    let route_line = |&threat: &usize| {
        let later =
            product(consequence, &mut children[consequence].iter().filter(|layer| !children[threat].contains(layer)));
        format!(
            "{}: {}{later} = {}",
            code(threat),
            number(modes.threat_after(threat, usize::MAX)),
            number(modes.route(threat, consequence, usize::MAX))
        )
    };
    let sum = |value: Option<f64>| [format!("Σ = {}", t.per_year(&number(value)))];
    let limit = analysed.element(consequence).facts.tolerable;
    let band = judgement.reduction.map(|reduction| {
        format!(
            "{} = {} / {} = {}: {}",
            t.rrf(),
            number(judgement.frequency),
            number(limit),
            t.number(reduction),
            t.band(Band::of(reduction))
        )
    });
    let support = judgement
        .cuts
        .first()
        .filter(|cut| cut[0] < cut[1])
        .map(|cut| format!("α = 0: {}", t.span(&t.number(cut[0]), &t.number(cut[1]))));
    let undisputed = judgement.disputed.as_ref().zip(disputed_credits(analysed, judgement, t));
    let undisputed = undisputed
        .map(|(undisputed, credits)| t.without_disputed(&credits, &t.per_year(&t.number(undisputed.frequency))));
    let steps = [
        Step::new(
            t.top_event(),
            t.working_top_event(),
            analysed.threats.iter().map(threat_line).chain(sum(modes.top_event())),
        ),
        Step::new(
            t.consequence(),
            t.working_consequence(),
            analysed.threats.iter().map(route_line).chain(sum(judgement.frequency)),
        ),
        Step::new(
            t.verdict_column(),
            t.working_tolerability(),
            band.into_iter().chain(support).chain(undisputed).chain([t.tolerability(judgement.verdict).to_owned()]),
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

/// Where the barriers leave each consequence on the classic matrix, the worst first.
pub fn risk_finding(analysed: &Analysed, t: Language) -> String {
    let modes = analysed.at_modes();
    let names = |wanted: Option<RiskBand>| {
        let band = |consequence: usize| Some(analysed.classic_risk(consequence, modes.consequence(consequence)?)?.band);
        let found = analysed.consequences.iter().filter(|&&consequence| band(consequence) == wanted);
        Some(t.list(found.map(|&consequence| name(analysed, consequence, t)))).filter(|names| !names.is_empty())
    };
    let placed = RiskBand::ALL
        .iter()
        .rev()
        .filter_map(|&band| Some(t.risk_is(&t.risk_band(band).to_lowercase(), &names(Some(band))?)));
    let placed = Some(Vec::from_iter(placed).join("; ")).filter(|text| !text.is_empty()).map(|text| t.risks_are(&text));
    Vec::from_iter(placed.into_iter().chain(names(None).map(|names| t.not_placed(&names)))).join(" ")
}

/// Each consequence's risk before and after its barriers, from the exact frequencies.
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
    let rows = analysed.consequences.iter().flat_map(|consequence| cases.iter().map(move |case| (consequence, case)));
    for (&consequence, (when, case)) in rows {
        let Some(frequency) = case.consequence(consequence) else { continue };
        let classic = analysed.classic_risk(consequence, frequency);
        let word = t.frequency_word(frequency_class(frequency));
        let head = [
            name(analysed, consequence, t).into(),
            Cell::code(when),
            frequency.into(),
            Cell::code(word),
            analysed.element(consequence).facts.impact.into(),
        ];
        let classic = [
            classic.map(|risk| risk.value).into(),
            Cell::code(&classic.map_or(t.no_impact(), |risk| t.risk_band(risk.band)).to_lowercase()),
        ];
        let fuzzy = Family::ALL
            .into_iter()
            .flat_map(|family| worded(analysed.fuzzy_risk(family, consequence, -frequency.log10()), t));
        table.push(None, head.into_iter().chain(classic).chain(fuzzy));
    }
    table
}
