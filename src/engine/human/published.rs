//! The tree as Moré published it, and fuzzy results in words.

use super::any_of;
use crate::engine::fuzzy::Trapezoid;

/// An OR gate, vertex by vertex. It never decreases in any input, so the corners keep their order.
pub fn or_gate(inputs: &[Trapezoid]) -> Trapezoid {
    Trapezoid::by_corner(|k| any_of(inputs.iter().map(|input| input.corners()[k])))
}

/// The index of the term whose corners lie nearest. Of two as near, the later: terms are in rising order.
pub fn nearest(shape: Trapezoid, terms: &[Trapezoid]) -> Option<usize> {
    (0..terms.len()).rev().min_by(|&p, &q| shape.distance(terms[p]).total_cmp(&shape.distance(terms[q])))
}
