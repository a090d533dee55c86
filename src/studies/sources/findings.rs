//! A sources study's results as sentences.

use super::analysis::{AGREEMENT, Pair, Peak, Simulated, SourceCurve, SourcesAnalysis, Stretch};
use crate::base::label::Language;
use crate::engine::cleaning::Reading;
use crate::engine::weibull::Weibull;
use crate::kit::finding::{About, Question, Verdicts};
use crate::studies::life::analysis::B10;

pub const DO_THEY_AGREE: Question = Question::new("agreement", Language::asks_agreement);

/// Names two sources: `Field and Manufacturer`.
pub fn pair_name(analysis: &SourcesAnalysis, pair: Pair, t: Language) -> String {
    t.list(pair.map(|index| analysis.sources[index].name(t)))
}

/// Lists stretches of x, each with the study's unit.
pub fn stretches_text(analysis: &SourcesAnalysis, stretches: &[Stretch], t: Language) -> String {
    t.list(stretches.iter().map(|stretch| t.span(&t.number(stretch.from), &t.age(stretch.to, analysis.unit))))
}

/// Says where two sources agree, where they contradict each other, and where their gap is widest.
pub fn contrast(analysis: &SourcesAnalysis, pair: Pair, t: Language) -> String {
    let contrast = analysis.contrast(pair);
    let names = pair_name(analysis, pair, t);
    let Peak { x, gct } = contrast.peak;
    let widest_gap = t.chance(gct.abs());
    let is_disputed = !contrast.disputed.is_empty();

    let mut sentences = Vec::new();
    if is_disputed {
        sentences.push(t.agree_outside(&names, &stretches_text(analysis, &contrast.disputed, t)));
    } else {
        sentences.push(t.agree_everywhere(&names, &widest_gap));
    }
    if !contrast.contradictory.is_empty() {
        sentences.push(t.contradict(&stretches_text(analysis, &contrast.contradictory, t)));
    } else if is_disputed {
        sentences.push(t.no_contradiction().to_owned());
    }
    if is_disputed {
        let [first, second] = pair;
        let higher = &analysis.sources[if gct < 0.0 { second } else { first }];
        sentences.push(t.widest_gap(&t.age(x, analysis.unit), higher.name(t), &widest_gap));
    }
    sentences.join(" ")
}

/// Returns, for each two sources, whether they agree, dispute or contradict each other.
pub fn agreements(analysis: &SourcesAnalysis, t: Language) -> Verdicts {
    let mut verdicts = Verdicts::default();
    for pair in analysis.pairs() {
        let ids = pair.map(|index| analysis.sources[index].input.id.0).into();
        let contrast = analysis.contrast(pair);
        let answer = if !contrast.contradictory.is_empty() {
            t.answers_contradict()
        } else if !contrast.disputed.is_empty() {
            t.answers_dispute()
        } else {
            t.answers_agree()
        };
        verdicts.add(&About { ids, name: pair_name(analysis, pair, t) }, DO_THEY_AGREE, Some(answer));
    }
    verdicts
}

/// Says whether noise alone could explain the widest gap between two sources.
pub fn noise(analysis: &SourcesAnalysis, pair: Pair, simulated: &Simulated, t: Language) -> String {
    let widest_gap = analysis.contrast(pair).peak.gct.abs();
    let verdict = if widest_gap <= AGREEMENT {
        t.nothing_to_explain()
    } else if widest_gap > simulated.peak_of_noise_alone {
        t.noise_falls_short()
    } else {
        t.noise_explains()
    };
    format!("{} {verdict}", t.noise_finding(&t.chance(simulated.peak_of_noise_alone), &t.chance(widest_gap)))
}

/// Says how many readings are bad, and gives the consensus or where the sources' dispute prevents one.
pub fn cleaning(analysis: &SourcesAnalysis, consensus: Option<Weibull>, t: Language) -> String {
    let (mut all, mut bad) = (0, 0);
    let mut unsettled = Vec::new();
    for source in &analysis.sources {
        all += source.readings.len();
        bad += source.plain_readings().filter(|reading| !source.keeps(reading)).count();
        if !source.is_settled() {
            unsettled.push(source.name(t));
        }
    }

    let mut sentences = Vec::new();
    // "None is bad" is never said of readings among which a bad one could hide.
    if bad > 0 || (all > 0 && unsettled.is_empty()) {
        sentences.push(t.dropped_count(&t.count(bad), &t.n_readings(all)));
    }
    if !unsettled.is_empty() {
        sentences.push(t.cannot_tell_bad(&t.list(unsettled)));
    }
    if let Some(curve) = consensus {
        let [shape, scale, location] = [curve.shape, curve.scale, curve.location].map(|parameter| t.number(parameter));
        sentences.push(t.consensus_is(&shape, &scale, &location, &t.age(curve.life(B10), analysis.unit)));
    }
    let disputed = analysis.disputed();
    if !disputed.is_empty() {
        sentences.push(t.no_consensus_curve(&stretches_text(analysis, &disputed, t)));
    }
    sentences.join(" ")
}

/// Says why a reading is in question. It is `None` for one that is neither flagged nor ruled on by the user.
pub fn why_questioned(source: &SourceCurve, reading: &Reading, t: Language) -> Option<String> {
    let cleaned = source.cleaned.as_ref()?;
    if !cleaned.flags(reading) && reading.is_bad.is_none() {
        return None;
    }
    let gap = t.off_curve(
        &t.decimals(reading.p - cleaned.curve.probability(reading.x), 3),
        &t.decimals(cleaned.deviation(reading).abs(), 1),
    );
    Some(match reading.is_bad {
        Some(is_bad) => format!("{gap}; {}", t.overruled(t.ruling(is_bad))),
        None => gap,
    })
}
