//! Signs that an item's answers, or an expert's, deserve a second look.

use serde::{Deserialize, Serialize};

use super::{Answers, Camp, ExpertAnswers, Pooled, Tally};

/// A pattern in fewer answers than this says nothing.
pub const FEWEST_ANSWERS: usize = 3;

/// The lower and the higher side of a divided panel.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Split {
    pub low: Side,
    pub high: Side,
}

/// The experts on one side of a split.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Side {
    pub experts: u32,
    /// Its median answer.
    pub term: usize,
}

/// Looks for two sides, each with two experts and 30% of the answers or more. At least one term lies between them,
/// chosen by a tenth of the experts at most. Returns the split with the fewest experts in between, if there is any.
pub fn split(pooled: &Pooled) -> Option<Split> {
    // A camp is the experts who chose one term. A side is a run of camps, from one end of the scale.
    let camps = &pooled.camps;
    let answers = pooled.answers();
    let side = |camps: &[Camp]| {
        let experts = camps.iter().map(|camp| camp.experts).sum::<u32>();
        if experts < 2 || 10 * experts < 3 * answers {
            return None;
        }
        Some(Side { experts, term: nth_answer(camps.iter(), (experts - 1) / 2)? })
    };
    let in_between = |split: &Split| answers - split.low.experts - split.high.experts;
    let mut splits = Vec::new();
    for low_end in 1..camps.len() {
        for high_start in low_end..camps.len() {
            if camps[high_start].term >= camps[low_end - 1].term + 2
                && let Some(low) = side(&camps[..low_end])
                && let Some(high) = side(&camps[high_start..])
            {
                splits.push(Split { low, high });
            }
        }
    }
    splits.into_iter().filter(|split| 10 * in_between(split) <= answers).min_by_key(in_between)
}

/// Returns the term of the answer that has `place` others before it, in the order of these camps.
fn nth_answer<'a>(camps: impl Iterator<Item = &'a Camp>, place: u32) -> Option<usize> {
    let mut seen = 0;
    for camp in camps {
        seen += camp.experts;
        if seen > place {
            return Some(camp.term);
        }
    }
    None
}

/// The lowest and the highest term of answers that lie far apart.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Spread {
    pub low: usize,
    pub high: usize,
}

/// Returns the answers' quartiles if they lie three terms apart or more, or at the ends of a scale of three `terms`.
/// The quartiles set aside `⌊(n − 1) / 4⌋` answers at each end, so in a panel of up to four every answer counts.
pub fn spread(pooled: &Pooled, terms: usize) -> Option<Spread> {
    let set_aside = pooled.answers().checked_sub(1)? / 4;
    let low = nth_answer(pooled.camps.iter(), set_aside)?;
    let high = nth_answer(pooled.camps.iter().rev(), set_aside)?;
    let far = if terms == 3 { 2 } else { 3 };
    (high - low >= far).then_some(Spread { low, high })
}

/// How one expert's answers compare with the panel's.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct ExpertCheck {
    pub answers: usize,
    /// Mean distance from each item's median answer, in terms, over the items with three answers or more.
    pub distance: Option<f64>,
    /// That distance with its sign: above 0, the expert answers higher than the panel.
    pub lean: Option<f64>,
    /// Whether the expert is a term or more from the median, and at least twice as far as the median expert.
    pub far: bool,
    /// The one term that the expert gave to every item.
    pub constant: Option<usize>,
    pub twin: Option<Twin>,
}

/// An earlier expert with the same column: `same` equal answers among the `of` items that either answered.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Twin {
    pub expert: usize,
    pub same: usize,
    pub of: usize,
}

/// Checks every expert against the panel. `step` is called after each one.
pub fn check_experts(all_answers: &Answers, tallies: &[Tally], mut step: impl FnMut()) -> Vec<ExpertCheck> {
    let medians: Vec<Option<f64>> = tallies.iter().map(median_term).collect();
    let mut checks: Vec<ExpertCheck> = Vec::new();
    let mut items_compared = Vec::new();
    for (index, expert_answers) in all_answers.experts.iter().enumerate() {
        let gaps: Vec<f64> =
            expert_answers.answered().filter_map(|(item, term)| Some(term as f64 - medians[item]?)).collect();
        let mean = |sum: f64| (!gaps.is_empty()).then(|| sum / gaps.len() as f64);
        items_compared.push(gaps.len());
        checks.push(ExpertCheck {
            answers: expert_answers.answered().count(),
            distance: mean(gaps.iter().map(|gap| gap.abs()).sum()),
            lean: mean(gaps.iter().sum()),
            far: false,
            constant: constant_term(expert_answers),
            twin: twin(expert_answers, &all_answers.experts[..index]),
        });
        step();
    }
    let typical = lower_median(checks.iter().filter_map(|check| check.distance).collect());
    for (check, compared) in checks.iter_mut().zip(items_compared) {
        if let Some(distance) = check.distance {
            check.far = compared >= FEWEST_ANSWERS && distance >= 1.0 && distance >= 2.0 * typical;
        }
    }
    checks
}

/// Returns the middle value, or the lower of the two in the middle. It is 0 if there are none.
fn lower_median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    if values.is_empty() { 0.0 } else { values[(values.len() - 1) / 2] }
}

/// Returns the one term that an expert gave to every item, if they gave enough answers for that to mean something.
fn constant_term(expert_answers: &ExpertAnswers) -> Option<usize> {
    let terms = || expert_answers.answered().map(|(_, term)| term);
    let first = terms().next()?;
    (terms().all(|term| term == first) && terms().count() >= FEWEST_ANSWERS).then_some(first)
}

/// Returns the median of the terms' indices, which falls between two terms when the panel is evenly divided.
/// `None` if there are too few answers.
fn median_term(tally: &Tally) -> Option<f64> {
    let n = tally.counts().sum::<u32>() as usize;
    let nth = |place: usize| {
        let mut seen = 0;
        tally.counts().position(|count| {
            seen += count as usize;
            seen > place
        })
    };
    if n < FEWEST_ANSWERS { None } else { Some((nth((n - 1) / 2)? + nth(n / 2)?) as f64 / 2.0) }
}

/// Returns the earlier expert who answered most like this one, if nine answers in ten or more are the same.
fn twin(expert_answers: &ExpertAnswers, earlier: &[ExpertAnswers]) -> Option<Twin> {
    let allowed = expert_answers.answers.len() / 10;
    let compare = |(expert, other): (usize, &ExpertAnswers)| {
        let (mut same, mut different) = (0, 0);
        for (mine, theirs) in expert_answers.answers.iter().zip(&other.answers) {
            same += usize::from(mine == theirs && *mine != ExpertAnswers::BLANK);
            different += usize::from(mine != theirs);
            if different > allowed {
                return None;
            }
        }
        (same >= FEWEST_ANSWERS && same >= 9 * different).then_some(Twin { expert, same, of: same + different })
    };
    earlier.iter().enumerate().filter_map(compare).min_by_key(|twin| twin.of - twin.same)
}
