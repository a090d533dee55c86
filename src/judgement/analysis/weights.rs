//! The experts' weights, from their scores or their profile answers.

use crate::judgement::expert::{Expert, Weighting};
use crate::judgement::expertise::Expertise;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Weight {
    pub total: f64,
    /// `total / Σ total`.
    pub weight: f64,
    /// `total / max total`.
    pub relative: f64,
    /// Some score or question was left blank, and counts as 0.
    pub has_blanks: bool,
}

/// One for each of the project's experts. `None` for an expert with no score at all.
pub fn weigh(context: &dyn Expertise) -> Vec<Option<Weight>> {
    let totals: Vec<Option<(f64, bool)>> = context.experts().iter().map(|expert| total(context, expert)).collect();
    let known = || totals.iter().flatten().map(|&(total, _)| total);
    let (sum, most) = (known().sum::<f64>(), known().fold(0.0, f64::max));
    let share = |total: f64, of: f64| if of > 0.0 { total / of } else { 0.0 };
    let weight =
        |(total, has_blanks)| Weight { total, weight: share(total, sum), relative: share(total, most), has_blanks };
    totals.iter().map(|total| total.map(weight)).collect()
}

fn total(context: &dyn Expertise, expert: &Expert) -> Option<(f64, bool)> {
    let parts: Vec<Option<f64>> = match context.weighting() {
        Weighting::Equal => vec![Some(1.0)],
        Weighting::Scores => context
            .criteria()
            .iter()
            .map(|criterion| expert.scores.get(&criterion.id).map(|score| score.get()))
            .collect(),
        Weighting::Profile => (context.questions().iter())
            .map(|question| {
                let scores = question.ticked(expert).map(|option| option.score.map(|score| score.get()));
                scores.reduce(|p, q| Some(p? + q?)).flatten()
            })
            .collect(),
    };
    let total = parts.iter().flatten().copied().reduce(|p, q| p + q)?;
    // The total is rounded to 15 digits, so that 0.1 and 0.2 give 0.3 wherever it is shown in full.
    let total = format!("{total:.14e}").parse().unwrap_or(total);
    Some((total, parts.contains(&None)))
}
