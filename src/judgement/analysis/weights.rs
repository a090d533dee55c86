//! The experts' weights, from their scores or their profile answers.

use crate::judgement::expert::{Expert, Question, Weighting};
use crate::judgement::expertise::Expertise;

/// How much one expert counts.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Weight {
    /// The sum of the expert's scores.
    pub total: f64,
    /// `total / Σ total`.
    pub weight: f64,
    /// `total / max total`.
    pub relative: f64,
    /// Some score or question was left blank, and counts as 0.
    pub has_blanks: bool,
}

/// The sum of one expert's scores.
#[derive(Clone, Copy)]
struct Total {
    sum: f64,
    has_blanks: bool,
}

/// Returns a weight for each of the project's experts, or `None` for one who has no score at all.
pub fn weigh(context: &dyn Expertise) -> Vec<Option<Weight>> {
    let totals: Vec<Option<Total>> = context.experts().iter().map(|expert| total(context, expert)).collect();
    let sums = || totals.iter().flatten().map(|total| total.sum);
    let sum_of_all: f64 = sums().sum();
    let highest = sums().fold(0.0, f64::max);
    let share = |part: f64, whole: f64| if whole > 0.0 { part / whole } else { 0.0 };
    let weight = |Total { sum, has_blanks }| Weight {
        total: sum,
        weight: share(sum, sum_of_all),
        relative: share(sum, highest),
        has_blanks,
    };
    totals.iter().map(|total| total.map(weight)).collect()
}

/// Adds up the expert's scores. `None` if all of them are blank.
fn total(context: &dyn Expertise, expert: &Expert) -> Option<Total> {
    let scores: Vec<Option<f64>> = match context.weighting() {
        Weighting::Equal => vec![Some(1.0)],
        Weighting::Scores => {
            let typed = context.criteria().iter().map(|criterion| expert.scores.get(&criterion.id));
            typed.map(|score| score.map(|score| score.get())).collect()
        }
        Weighting::Profile => context.questions().iter().map(|question| profile_score(question, expert)).collect(),
    };
    let sum = scores.iter().flatten().copied().reduce(|sum, score| sum + score)?;
    // The sum is rounded to 15 digits, so that 0.1 and 0.2 give 0.3 wherever it is shown in full.
    let sum = format!("{sum:.14e}").parse().unwrap_or(sum);
    Some(Total { sum, has_blanks: scores.contains(&None) })
}

/// The summed scores of the options that the expert ticked. `None` if none is ticked, or a ticked one has no score.
fn profile_score(question: &Question, expert: &Expert) -> Option<f64> {
    let mut ticked = question.ticked(expert);
    let mut sum = ticked.next()?.score?.get();
    for option in ticked {
        sum += option.score?.get();
    }
    Some(sum)
}
