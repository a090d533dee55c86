//! The logic of a model: Boolean formulas over events, as one graph.
//!
//! A *vertex* is an event or a gate, and a *literal* is a vertex or its negation. Equal gates are one vertex, trivial
//! gates are simplified away as they are added, and inputs always come before their gates.

use std::collections::HashMap;
use std::ops::Not;

use serde::{Deserialize, Serialize};

/// A vertex or its negation: twice its index, plus 1 if negated. An edge of a diagram names a node in the same way.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Literal(pub(super) u32);

impl Literal {
    pub const TRUE: Self = Self(0);
    pub const FALSE: Self = Self(1);

    pub fn constant(value: bool) -> Self {
        Self::FALSE.negated_if(value)
    }

    /// Returns the plain literal of the vertex at this index.
    pub(super) fn of(index: usize) -> Self {
        Self(2 * index as u32)
    }

    pub(super) fn index(self) -> usize {
        self.0 as usize / 2
    }

    /// Returns a place of its own in a list that has two for each vertex: the plain literal's, and the negated one's.
    pub(super) fn code(self) -> usize {
        self.0 as usize
    }

    /// Whether it is `TRUE` or `FALSE`.
    pub(super) fn is_constant(self) -> bool {
        self.index() == 0
    }

    pub(super) fn is_negated(self) -> bool {
        self.0 & 1 == 1
    }

    pub fn negated_if(self, negate: bool) -> Self {
        Self(self.0 ^ u32::from(negate))
    }

    /// Whether it is true, given the `Graph::truths` of its graph.
    pub fn holds(self, truths: &[bool]) -> bool {
        truths[self.index()] != self.is_negated()
    }

    /// Returns what the literal has become, where `images` has what became of each vertex.
    pub(super) fn mapped(self, images: &[Self]) -> Self {
        images[self.index()].negated_if(self.is_negated())
    }
}

impl Not for Literal {
    type Output = Self;

    fn not(self) -> Self {
        self.negated_if(true)
    }
}

/// An event or a gate. There is no OR, since that is the negated AND of its negated inputs.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Vertex {
    True,
    Event(usize),
    And(Vec<Literal>),
    /// A k-out-of-n gate, with its k.
    AtLeast(usize, Vec<Literal>),
}

impl Vertex {
    pub(super) fn inputs(&self) -> &[Literal] {
        if let Self::And(inputs) | Self::AtLeast(_, inputs) = self { inputs } else { &[] }
    }
}

/// The vertices of all the formulas. The first is `Vertex::True`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Graph {
    pub(super) vertices: Vec<Vertex>,
    /// The vertices so far, keyed with an AND's inputs in rising order.
    #[serde(skip)]
    known: HashMap<Vertex, Literal>,
}

impl Default for Graph {
    fn default() -> Self {
        Self { vertices: vec![Vertex::True], known: HashMap::new() }
    }
}

/// Which ways a result can move when an input rises. It can do both, or neither.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Sense {
    pub rises: bool,
    pub falls: bool,
}

impl Sense {
    pub const NONE: Self = Self { rises: false, falls: false };
    pub const RISING: Self = Self { rises: true, falls: false };
    pub const FALLING: Self = Self { rises: false, falls: true };
    pub const EITHER: Self = Self { rises: true, falls: true };

    pub fn flipped_if(self, flip: bool) -> Self {
        if flip { Self { rises: self.falls, falls: self.rises } } else { self }
    }

    /// Returns the sense along two paths side by side.
    pub fn or(self, other: Self) -> Self {
        Self { rises: self.rises || other.rises, falls: self.falls || other.falls }
    }

    /// Returns the sense through two steps in a row, as the sign of a product.
    pub fn then(self, next: Self) -> Self {
        let when_rising = if self.rises { next } else { Self::NONE };
        let when_falling = if self.falls { next.flipped_if(true) } else { Self::NONE };
        when_rising.or(when_falling)
    }
}

impl Graph {
    pub fn len(&self) -> usize {
        self.vertices.len()
    }

    /// Returns the vertex that is known by `key`, and makes it if it is new.
    fn add(&mut self, key: Vertex, vertex: impl FnOnce() -> Vertex) -> Literal {
        *self.known.entry(key).or_insert_with(|| {
            self.vertices.push(vertex());
            Literal::of(self.vertices.len() - 1)
        })
    }

    /// Frees the table of known vertices, which only adding needs.
    pub fn finished(self) -> Self {
        Self { known: HashMap::new(), ..self }
    }

    pub fn event(&mut self, event: usize) -> Literal {
        self.add(Vertex::Event(event), || Vertex::Event(event))
    }

    pub fn and(&mut self, inputs: impl IntoIterator<Item = Literal>) -> Literal {
        let mut inputs: Vec<Literal> = inputs.into_iter().filter(|&input| input != Literal::TRUE).collect();
        let mut sorted = inputs.clone();
        sorted.sort_unstable();
        sorted.dedup();
        // Sorting puts `FALSE` first, and a literal next to its negation.
        let has_contradiction = sorted.windows(2).any(|pair| pair[0] == !pair[1]);
        if sorted.first() == Some(&Literal::FALSE) || has_contradiction {
            return Literal::FALSE;
        }
        if sorted.len() < inputs.len() {
            // Repeats are dropped, and the order as written is kept, since it guides the order of the variables.
            let mut is_seen = vec![false; sorted.len()];
            inputs.retain(|input| {
                let place = sorted.partition_point(|other| other < input);
                !std::mem::replace(&mut is_seen[place], true)
            });
        }
        match sorted[..] {
            [] => Literal::TRUE,
            [only] => only,
            _ => self.add(Vertex::And(sorted), || Vertex::And(inputs)),
        }
    }

    pub fn or(&mut self, inputs: impl IntoIterator<Item = Literal>) -> Literal {
        !self.and(inputs.into_iter().map(Not::not))
    }

    /// Returns the formula that is true when `least` or more of the inputs are.
    pub fn at_least(&mut self, least: usize, mut inputs: Vec<Literal>) -> Literal {
        let least = least.saturating_sub(inputs.iter().filter(|&&input| input == Literal::TRUE).count());
        inputs.retain(|input| !input.is_constant());
        match least {
            0 => Literal::TRUE,
            1 => self.or(inputs),
            _ if least > inputs.len() => Literal::FALSE,
            _ if least == inputs.len() => self.and(inputs),
            _ => self.add(Vertex::AtLeast(least, inputs.clone()), || Vertex::AtLeast(least, inputs)),
        }
    }

    /// Returns the formula that is true when an odd number of the inputs are.
    pub fn xor(&mut self, inputs: impl IntoIterator<Item = Literal>) -> Literal {
        let mut is_odd = Literal::FALSE;
        for input in inputs {
            let stays_odd = self.and([is_odd, !input]);
            let turns_odd = self.and([!is_odd, input]);
            is_odd = self.or([stays_odd, turns_odd]);
        }
        is_odd
    }

    /// Returns for each vertex whether it is true when just these events occur.
    pub fn truths(&self, mut occurs: impl FnMut(usize) -> bool) -> Vec<bool> {
        let mut truths = Vec::with_capacity(self.len());
        for vertex in &self.vertices {
            let count = vertex.inputs().iter().filter(|input| input.holds(&truths)).count();
            truths.push(match vertex {
                Vertex::Event(event) => occurs(*event),
                Vertex::AtLeast(least, _) => count >= *least,
                Vertex::True | Vertex::And(_) => count == vertex.inputs().len(),
            });
        }
        truths
    }

    /// Returns for each vertex how the roots move with it. One that they do not rest on has neither sense.
    pub(super) fn senses(&self, roots: &[Literal]) -> Vec<Sense> {
        let mut senses = vec![Sense::NONE; self.len()];
        let reach = |senses: &mut [Sense], literal: &Literal, sense: Sense| {
            senses[literal.index()] = senses[literal.index()].or(sense.flipped_if(literal.is_negated()));
        };
        for root in roots {
            reach(&mut senses, root, Sense::RISING);
        }
        for (index, vertex) in self.vertices.iter().enumerate().rev() {
            let sense = senses[index];
            for input in vertex.inputs() {
                reach(&mut senses, input, sense);
            }
        }
        senses
    }

    /// Returns the events that the roots rest on, each with the way that it moves them.
    pub fn events_under(&self, roots: &[Literal]) -> Vec<(usize, Sense)> {
        let mut events = Vec::new();
        for (vertex, sense) in self.vertices.iter().zip(self.senses(roots)) {
            if let Vertex::Event(event) = vertex
                && sense != Sense::NONE
            {
                events.push((*event, sense));
            }
        }
        events
    }
}
