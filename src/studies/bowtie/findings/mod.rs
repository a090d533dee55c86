//! A bowtie's results in words and tables. This file has the sentence that sums them up.

pub mod answers;
pub mod gates;
pub mod matrix;
pub mod tables;
pub mod working;

use super::analysis::{Analysed, ConsequenceRisk};
use crate::base::label::Language;
use crate::engine::lopa::Tolerability;
use crate::kit::finding::Finding;

/// An element's code and description.
pub fn name(analysed: &Analysed, index: usize, t: Language) -> String {
    t.element_name(analysed.element(index))
}

/// The index of the risk that needs attention first: by its verdict, its pessimistic verdict, and then its gap.
/// The first of equals is taken, and an empty list gives 0.
pub fn index_of_worst(risks: &[ConsequenceRisk]) -> usize {
    // The bits of numbers that are not negative sort as the numbers do.
    let severity =
        |risk: &ConsequenceRisk| (risk.verdict, risk.pessimistic, risk.required_reduction.unwrap_or(0.0).to_bits());
    (0..risks.len()).rev().max_by_key(|&index| severity(&risks[index])).unwrap_or(0)
}

pub fn finding(analysed: &Analysed, risks: &[ConsequenceRisk], t: Language) -> Finding {
    Finding {
        sentence: summary_text(analysed, risks, t),
        verdicts: answers::of_consequences(analysed, risks, t),
        ..Finding::default()
    }
}

/// States the top event's frequency, the verdicts from the worst to the best, and the barriers that matter most.
fn summary_text(analysed: &Analysed, risks: &[ConsequenceRisk], t: Language) -> String {
    if risks.is_empty() || analysed.threats.is_empty() {
        return t.start_bowtie().to_owned();
    }
    let names_where = |test: &dyn Fn(&ConsequenceRisk) -> bool| {
        t.list(risks.iter().filter(|risk| test(risk)).map(|risk| name(analysed, risk.consequence, t)))
    };
    let add_verdict = |sentences: &mut Vec<String>, verdict: Tolerability| {
        let names = names_where(&|risk| risk.verdict == verdict);
        if !names.is_empty() {
            sentences.push(format!("{}: {names}.", t.tolerability(verdict)));
        }
    };

    let mut sentences = Vec::new();
    if let Some(frequency) = analysed.at_modes().top_event_frequency() {
        sentences.push(t.top_event_is(&t.per_year(&t.number(frequency))));
    }
    for verdict in [Tolerability::NotMet, Tolerability::Depends, Tolerability::Incomplete] {
        add_verdict(&mut sentences, verdict);
    }
    for risk in risks {
        if let Some(credits) = disputed_credits(analysed, risk, t) {
            sentences.push(t.met_only_with(&name(analysed, risk.consequence, t), &credits));
        }
    }
    add_verdict(&mut sentences, Tolerability::Met);
    let worse_for_pessimists = names_where(&|risk| risk.pessimistic.is_some());
    if !worse_for_pessimists.is_empty() {
        sentences.push(t.pessimists_differ(&worse_for_pessimists));
    }
    sentences.extend(what_matters_most(analysed, risks[index_of_worst(risks)].consequence, t));
    sentences.join(" ")
}

/// Names the barrier whose failure would raise the frequency most, and any that tie with it. `None` if none counts.
fn what_matters_most(analysed: &Analysed, consequence: usize, t: Language) -> Option<String> {
    let ranked = analysed.importance(consequence);
    let highest = ranked.first()?.frequency_if_failed;
    let tied = ranked.iter().filter(|importance| importance.frequency_if_failed >= highest * (1.0 - 1e-9));
    let names = t.list(tied.map(|importance| name(analysed, importance.barrier, t)));
    Some(t.matters_most(&analysed.element(consequence).code, &names))
}

/// The names of the credits that a disputed "met" rests on. `None` for any other verdict.
fn disputed_credits(analysed: &Analysed, risk: &ConsequenceRisk, t: Language) -> Option<String> {
    let layers = &risk.disputed.as_ref()?.layers;
    Some(t.list(layers.iter().map(|&layer| name(analysed, layer, t))))
}
