//! The measures of importance, from the engine's sums.

use crate::engine::fault_tree::{Importance, Solved};

/// One event's measures of importance. Each is `None` where the result is 0, or it does not apply.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Measures {
    pub event: usize,
    pub value: f64,
    pub birnbaum: f64,
    /// `p·B/P`.
    pub criticality: Option<f64>,
    pub fussell_vesely: Option<f64>,
    /// `P₁/P` and `P/P₀`.
    pub achievement: Option<f64>,
    pub reduction: Option<f64>,
    pub vagueness: Option<f64>,
}

/// `part / whole`, and exactly 1 where only rounding parts the two.
pub fn share(part: f64, whole: f64) -> Option<f64> {
    (whole > 0.0).then(|| part / whole).map(|ratio| if (ratio - 1.0).abs() < 1e-12 { 1.0 } else { ratio })
}

/// Every event's measures, starting with the event whose removal would lower the result most.
pub fn measures(solved: &Solved) -> Vec<Measures> {
    let result = solved.ranked();
    let swings = solved.importance.iter().map(|importance| importance.swing).sum::<f64>();
    let measures = |importance: &Importance| Measures {
        event: importance.event,
        value: importance.value,
        birnbaum: importance.birnbaum,
        criticality: share(importance.critical, result),
        fussell_vesely: importance.union.and_then(|union| share(union, result)),
        achievement: importance.certain.and_then(|certain| share(certain, result)),
        reduction: share(result, importance.impossible).or((result > 0.0).then_some(f64::INFINITY)),
        vagueness: share(importance.swing, swings),
    };
    let mut all: Vec<Measures> = solved.importance.iter().map(measures).collect();
    let key = |measures: &Measures| {
        (measures.reduction.unwrap_or(0.0), measures.criticality.unwrap_or(0.0), measures.birnbaum)
    };
    all.sort_by(|p, q| key(q).partial_cmp(&key(p)).unwrap_or(std::cmp::Ordering::Equal));
    all
}
