//! The measures of importance, from the engine's sums.

use std::cmp::Ordering;

use crate::base::sorting::OrderBy;
use crate::engine::fault_tree::{Importance, Solved};

/// One event's measures of importance. P is the result, P₁ the result with the event certain, and P₀ with it
/// impossible. A measure is `None` where the result is 0, or where it does not apply.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Measures {
    /// The position of the event in the engine's model.
    pub event: usize,
    /// The event's own number, p.
    pub value: f64,
    /// `B = P₁ − P₀`.
    pub birnbaum: f64,
    /// `p·B/P`.
    pub criticality: Option<f64>,
    /// The share of the result in which one of the event's cut sets has occurred.
    pub fussell_vesely: Option<f64>,
    /// The risk achievement worth, `P₁/P`.
    pub achievement: Option<f64>,
    /// The risk reduction worth, `P/P₀`.
    pub reduction: Option<f64>,
    /// How far the event's range moves the result, as a share of the sum of that over all the events.
    pub vagueness: Option<f64>,
}

impl Measures {
    /// What events are ranked by, the first field first.
    fn rank(&self) -> (f64, f64, f64) {
        (self.reduction.unwrap_or(0.0), self.criticality.unwrap_or(0.0), self.birnbaum)
    }
}

/// `part / whole`, which is exactly 1 where the two differ only by rounding. `None` unless the whole is positive.
pub fn share(part: f64, whole: f64) -> Option<f64> {
    if whole > 0.0 {
        let ratio = part / whole;
        Some(if (ratio - 1.0).abs() < 1e-12 { 1.0 } else { ratio })
    } else {
        None
    }
}

/// `P/P₀`, which is infinite if the result cannot occur without the event.
fn reduction_worth(result: f64, without_event: f64) -> Option<f64> {
    match share(result, without_event) {
        None if result > 0.0 => Some(f64::INFINITY),
        ratio => ratio,
    }
}

/// Every event's measures, starting with the event whose removal would lower the result most.
pub fn measures(solved: &Solved) -> Vec<Measures> {
    let result = solved.ranked();
    let total_swing = solved.importance.iter().map(|importance| importance.swing).sum::<f64>();
    let measures_of = |importance: &Importance| Measures {
        event: importance.event,
        value: importance.value,
        birnbaum: importance.birnbaum,
        criticality: share(importance.critical, result),
        fussell_vesely: importance.union.and_then(|union| share(union, result)),
        achievement: importance.certain.and_then(|certain| share(certain, result)),
        reduction: reduction_worth(result, importance.impossible),
        vagueness: share(importance.swing, total_swing),
    };
    let mut all: Vec<Measures> = solved.importance.iter().map(measures_of).collect();
    all.order_by(|first, second| second.rank().partial_cmp(&first.rank()).unwrap_or(Ordering::Equal));
    all
}
