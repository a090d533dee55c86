//! A bowtie's verdicts as data, which Compare sets beside those of another version.

use crate::base::label::Language;
use crate::kit::finding::{About, Verdicts};
use crate::risk::verdict::{BAND, BAND_AT_HIGH_END, MEETS_LIMIT, PESSIMISTIC, RISK_CLASS, add_band};
use crate::studies::bowtie::analysis::{Analysed, Judgement};

/// A consequence, or a cause and then a consequence.
fn about(analysed: &Analysed, route: &[usize], t: Language) -> About {
    let elements = || route.iter().map(|&index| analysed.element(index));
    let names: Vec<String> = elements().map(|element| t.element_name(element)).collect();
    About { ids: elements().map(|element| element.id.0).collect(), name: names.join(" → ") }
}

/// The verdicts on each consequence, for the sum of its causes.
pub fn of_consequences(analysed: &Analysed, judgements: &[Judgement], t: Language) -> Verdicts {
    let mut verdicts = Verdicts::default();
    for judgement in judgements {
        let consequence = judgement.consequence;
        let about = about(analysed, &[consequence], t);
        let support = judgement.cuts.first().filter(|[low, high]| low < high);
        let highest = support.zip(analysed.element(consequence).facts.tolerable).map(|([_, high], limit)| high / limit);
        let risk = judgement.frequency.and_then(|frequency| analysed.classic_risk(consequence, frequency));
        verdicts.add(&about, MEETS_LIMIT, Some(t.tolerability(judgement.verdict)));
        verdicts.add(&about, PESSIMISTIC, judgement.pessimistic.map(|verdict| t.tolerability(verdict)));
        add_band(&mut verdicts, &about, BAND, judgement.reduction, t);
        add_band(&mut verdicts, &about, BAND_AT_HIGH_END, highest, t);
        verdicts.add(&about, RISK_CLASS, risk.map(|risk| t.risk_band(risk.band)));
    }
    verdicts
}

/// The verdicts on each cause alone. A lone cause gets none, since it says the same as the sum.
pub fn of_causes(analysed: &Analysed, t: Language) -> Verdicts {
    let mut verdicts = Verdicts::default();
    if analysed.threats.len() > 1 {
        for scenario in analysed.scenarios() {
            let about = about(analysed, &[scenario.threat, scenario.consequence], t);
            verdicts.add(&about, MEETS_LIMIT, Some(t.tolerability(scenario.verdict)));
            add_band(&mut verdicts, &about, BAND, scenario.reduction, t);
        }
    }
    verdicts
}
