//! Builds the binary decision diagram of a graph.
//!
//! A diagram's size depends on the order of its variables, and no order suits every model. So several orders race. Each
//! gets the same number of steps in a round, the slower half drops out, and the next round is three times as long.

use std::cmp::Reverse;

use super::bdd::Bdd;
use super::diagram::{Diagram, Variable};
use super::graph::{Graph, Literal, Vertex};
use super::order::{HEURISTICS, Heuristic, Order, Scope};
use super::plan::Plan;
use super::store::OverBudget;

/// The steps that each order gets in the race's first round, besides a few for each vertex.
const FIRST_ROUND_STEPS: u64 = 25_000;
/// Nodes that are no longer needed are first dropped when there are this many in all.
const FIRST_COLLECTION: usize = 1 << 21;

/// Returns the diagram of `roots`. `allowance` is in steps, for all the orders together.
pub fn compile(
    graph: &Graph,
    roots: &[Literal],
    allowance: u64,
    progress: &mut dyn FnMut(f64),
) -> Result<Diagram, OverBudget> {
    let plan = Plan::new(graph, roots);
    let mut untried = HEURISTICS.iter();
    let mut attempts = Vec::<Attempt>::new();
    let mut round_steps = FIRST_ROUND_STEPS + 4 * plan.graph.len() as u64;
    let mut steps_left = allowance;
    loop {
        for place in 0.. {
            // An order joins the race only once those before it have failed to finish in the first round.
            if place == attempts.len() {
                let Some(&heuristic) = untried.next() else { break };
                attempts.push(Attempt::new(&plan, heuristic));
            }
            let is_alone = attempts.len() == 1 && untried.len() == 0;
            let steps = if is_alone { steps_left } else { round_steps.min(steps_left) };
            let attempt = &mut attempts[place];
            let until = attempt.bdd.store.steps_taken + steps;
            if attempt.run(until, &mut |share| progress(if is_alone { share } else { 0.0 })).is_ok() {
                let winner = attempts.swap_remove(place);
                drop(attempts);
                return Ok(winner.finish());
            }
            steps_left = steps_left.checked_sub(steps + 1).ok_or(OverBudget)?;
        }
        attempts.sort_by_key(|attempt| Reverse(attempt.inputs_taken));
        attempts.truncate(attempts.len() / 2);
        round_steps *= 3;
    }
}

/// A diagram that is being built in one order, vertex by vertex. It can be stopped, and goes on where it was.
struct Attempt<'a> {
    plan: &'a Plan,
    bdd: Bdd,
    /// The level of each vertex that is an event or a module.
    levels: Vec<u32>,
    variables: Vec<Variable>,
    scopes: Vec<Scope>,
    /// For each vertex that is done, the edge that stands for it in its gates.
    edges: Vec<Literal>,
    /// For each vertex, how many gates and roots still need it.
    uses_left: Vec<u32>,
    /// The inputs that the current gate has yet to take.
    inputs_left: Vec<Literal>,
    /// The current gate over the inputs taken so far. An AND has one formula. An at-least gate has, at place k, the
    /// formula for "k or more of them". The list is empty between gates.
    partial_gate: Vec<Literal>,
    /// The inputs taken by all the gates, which says how far the attempt has come in the race.
    inputs_taken: usize,
    /// The number of nodes at which the unused ones are next dropped.
    next_collection: usize,
}

impl<'a> Attempt<'a> {
    fn new(plan: &'a Plan, heuristic: Heuristic) -> Self {
        let Order { vertices, scopes } = Order::new(plan, heuristic);
        let mut levels = vec![0; plan.graph.len()];
        for (&vertex, level) in vertices.iter().zip(0..) {
            levels[vertex] = level;
        }
        Self {
            plan,
            bdd: Bdd::new(0),
            levels,
            variables: vec![Variable::Module(Literal::FALSE); vertices.len()],
            scopes,
            edges: vec![Literal::TRUE],
            uses_left: plan.uses.clone(),
            inputs_left: Vec::new(),
            partial_gate: Vec::new(),
            inputs_taken: 0,
            next_collection: FIRST_COLLECTION,
        }
    }

    /// Goes on until every vertex is done, or the steps taken since the start come to `allowance`.
    fn run(&mut self, allowance: u64, progress: &mut dyn FnMut(f64)) -> Result<(), OverBudget> {
        self.bdd.store.allowance = allowance;
        while let Some(vertex) = self.plan.graph.vertices.get(self.edges.len()) {
            let index = self.edges.len();
            progress(index as f64 / self.plan.graph.len() as f64);
            if self.uses_left[index] == 0 {
                self.edges.push(Literal::TRUE);
                continue;
            }
            let formula = if let Vertex::Event(_) = vertex { Literal::FALSE } else { self.build_gate(vertex)? };
            let edge = if self.plan.is_module[index] { self.make_variable(index, formula) } else { formula };
            self.edges.push(edge);
            self.release_inputs(vertex);
        }
        Ok(())
    }

    /// Makes an event, or a module with this formula, the variable of its level. Returns the edge that asks about it.
    fn make_variable(&mut self, index: usize, formula: Literal) -> Literal {
        let level = self.levels[index];
        // A variable must be false when no event occurs, so a module that is true then is kept as its negation.
        let is_true_at_rest = !formula.is_negated();
        self.variables[level as usize] = match self.plan.graph.vertices[index] {
            Vertex::Event(event) => Variable::Event(event),
            _ => Variable::Module(formula.negated_if(is_true_at_rest)),
        };
        self.bdd.choice(level, Literal::TRUE, Literal::FALSE).negated_if(is_true_at_rest)
    }

    /// Forgets the edges of the inputs that nothing else needs, so that their nodes can be dropped.
    fn release_inputs(&mut self, vertex: &Vertex) {
        for input in vertex.inputs() {
            self.uses_left[input.index()] -= 1;
            if self.uses_left[input.index()] == 0 {
                self.edges[input.index()] = Literal::TRUE;
            }
        }
    }

    /// Starts a gate, or resumes one that was stopped, and returns its formula.
    fn build_gate(&mut self, vertex: &Vertex) -> Result<Literal, OverBudget> {
        if self.partial_gate.is_empty() {
            // The deepest input is taken first, so that each one adds nodes only above those that are there.
            self.inputs_left = vertex.inputs().iter().map(|input| input.mapped(&self.edges)).collect();
            self.inputs_left.sort_by_key(|&input| self.bdd.store.node(input).level);
            self.partial_gate = vec![Literal::TRUE];
            if let Vertex::AtLeast(least, _) = vertex {
                self.partial_gate.resize(least + 1, Literal::FALSE);
            }
        }
        while !self.inputs_left.is_empty() {
            if self.bdd.store.nodes.len() > self.next_collection {
                self.collect_garbage();
            }
            if self.take_input().is_err() {
                // A full store may be cured by dropping nodes, but a lack of steps cannot.
                let can_retry = self.bdd.store.is_full() && self.make_room();
                if !can_retry {
                    return Err(OverBudget);
                }
                self.take_input()?;
            }
        }
        let formula = self.partial_gate[self.partial_gate.len() - 1];
        self.partial_gate.clear();
        Ok(formula)
    }

    /// Joins the next input x to the current gate. For "at least k" that is `Tₖ ← (x and Tₖ₋₁) or Tₖ`.
    /// Nothing is kept on failure, since a retry would otherwise count the input twice.
    fn take_input(&mut self) -> Result<(), OverBudget> {
        let input = self.inputs_left[self.inputs_left.len() - 1];
        if let [conjunction] = &mut self.partial_gate[..] {
            *conjunction = self.bdd.and(*conjunction, input)?;
        } else {
            let mut at_least = Vec::with_capacity(self.partial_gate.len());
            at_least.push(Literal::TRUE);
            for count in 1..self.partial_gate.len() {
                let reached_with_input = self.bdd.and(input, self.partial_gate[count - 1])?;
                at_least.push(self.bdd.or(reached_with_input, self.partial_gate[count])?);
            }
            self.partial_gate = at_least;
        }
        self.inputs_left.pop();
        self.inputs_taken += 1;
        Ok(())
    }

    /// Returns every edge into the store that the attempt still needs.
    fn live_edges(&mut self) -> impl Iterator<Item = &mut Literal> {
        let module_roots = self.variables.iter_mut().filter_map(|variable| match variable {
            Variable::Module(root) => Some(root),
            Variable::Event(_) => None,
        });
        module_roots.chain(&mut self.edges).chain(&mut self.inputs_left).chain(&mut self.partial_gate)
    }

    fn replace_live_edges(&mut self, moved: Vec<Literal>) {
        for (edge, moved) in self.live_edges().zip(moved) {
            *edge = moved;
        }
    }

    fn collect_garbage(&mut self) {
        let mut edges: Vec<Literal> = self.live_edges().map(|edge| *edge).collect();
        self.bdd.store.collect_garbage(&mut edges);
        self.replace_live_edges(edges);
        self.next_collection = FIRST_COLLECTION.max(2 * self.bdd.store.nodes.len());
    }

    /// Drops the unused nodes, and returns whether that freed a quarter of the store, which is enough to try again.
    fn make_room(&mut self) -> bool {
        let before = self.bdd.store.nodes.len();
        self.collect_garbage();
        self.bdd.store.nodes.len() < before / 4 * 3
    }

    fn finish(mut self) -> Diagram {
        let mut edges: Vec<Literal> = self.live_edges().map(|edge| *edge).collect();
        let nodes = std::mem::replace(&mut self.bdd, Bdd::new(0)).store.finish(&mut edges);
        self.replace_live_edges(edges);
        let roots = self.plan.roots.iter().map(|root| root.mapped(&self.edges)).collect();
        Diagram { nodes, variables: self.variables, scopes: self.scopes, roots }
    }
}
