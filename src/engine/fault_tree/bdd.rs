//! AND and OR on binary decision diagrams (BDDs).
//!
//! A BDD holds a Boolean formula as a chain of questions. Each *node* asks about one variable, and has a *high* edge to
//! follow if the variable is true and a *low* edge if it is false. Every path asks in the same order, and a variable's
//! place in that order is its *level*. Paths exclude each other, so their probabilities add up exactly.
//!
//! An edge may be *negated*, and then stands for the opposite of its node's formula, which makes NOT free. A low edge
//! is never negated. So each formula has one form, and a plain edge is true when no event occurs.

use super::graph::Literal;
use super::store::{Node, OverBudget, Store};

/// The two formulas of an AND.
type Operands = (Literal, Literal);

/// An AND that waits for the results of its two halves: with the level's variable true, and with it false.
struct PendingAnd {
    operands: Operands,
    level: u32,
    low_operands: Operands,
    /// `None` until the high half is done.
    high_result: Option<Literal>,
}

/// A diagram that formulas can be added to.
pub struct Bdd {
    pub store: Store,
    /// The stack is explicit, since a model can be deeper than the machine's own stack.
    stack: Vec<PendingAnd>,
}

impl Bdd {
    /// `allowance` is the number of steps that may be taken.
    pub fn new(allowance: u64) -> Self {
        Self { store: Store::new(allowance), stack: Vec::new() }
    }

    /// Returns the formula that is `high` if the level's variable is true, and else `low`.
    pub fn choice(&mut self, level: u32, high: Literal, low: Literal) -> Literal {
        if high == low {
            return low;
        }
        // A negation on the low edge moves up to the edge that enters the node.
        let flip = low.is_negated();
        self.store.unique(level, high.negated_if(flip), low.negated_if(flip)).negated_if(flip)
    }

    /// De Morgan's law: `p or q = not (not p and not q)`.
    pub fn or(&mut self, first: Literal, second: Literal) -> Result<Literal, OverBudget> {
        Ok(!self.and(!first, !second)?)
    }

    /// Bryant's algorithm. With x the first variable that either asks about,
    /// `p and q = if x then (p₁ and q₁) else (p₀ and q₀)`, where p₁ is p with x true, and p₀ is p with x false.
    pub fn and(&mut self, first: Literal, second: Literal) -> Result<Literal, OverBudget> {
        self.stack.clear();
        let mut operands = (first, second);
        loop {
            // AND commutes, so the operands are sorted, and the cache needs one entry for both orders.
            let (p, q) = (operands.0.min(operands.1), operands.0.max(operands.1));
            let Some(mut result) = self.known_and(p, q) else {
                self.store.step()?;
                operands = self.split(p, q);
                continue;
            };
            // The result completes the waiting ANDs, up to one whose low half is still to be done.
            operands = loop {
                let Some(pending) = self.stack.last_mut() else { return Ok(result) };
                let Some(high_result) = pending.high_result else {
                    pending.high_result = Some(result);
                    break pending.low_operands;
                };
                let PendingAnd { level, operands: (p, q), .. } = *pending;
                self.stack.pop();
                result = self.choice(level, high_result, result);
                self.store.remember(p, q, result);
            };
        }
    }

    /// Returns `p and q`, for `p ≤ q`, if that is trivial or in the cache.
    #[inline(always)]
    fn known_and(&self, p: Literal, q: Literal) -> Option<Literal> {
        if p == Literal::TRUE || p == q {
            Some(q)
        } else if p == Literal::FALSE || p == !q {
            Some(Literal::FALSE)
        } else {
            self.store.recall(p, q)
        }
    }

    /// Puts `p and q` on the stack, and returns the operands of its high half.
    #[inline(always)]
    fn split(&mut self, p: Literal, q: Literal) -> Operands {
        let (p_node, q_node) = (self.store.node(p), self.store.node(q));
        let level = p_node.level.min(q_node.level);
        let (p_high, p_low) = cofactors(p, p_node, level);
        let (q_high, q_low) = cofactors(q, q_node, level);
        self.stack.push(PendingAnd { operands: (p, q), level, low_operands: (p_low, q_low), high_result: None });
        (p_high, q_high)
    }
}

/// Returns the formula of an edge to `node` with the level's variable true, and with it false.
#[inline(always)]
fn cofactors(edge: Literal, node: Node, level: u32) -> (Literal, Literal) {
    if node.level == level {
        (node.high.negated_if(edge.is_negated()), node.low.negated_if(edge.is_negated()))
    } else {
        (edge, edge)
    }
}
