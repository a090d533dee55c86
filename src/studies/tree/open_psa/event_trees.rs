//! Event trees. Named branches, rules and a sequence's instructions are written out on each branch that has them.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use roxmltree::Node;

use super::formulas::Within;
use super::xml::Element;
use super::{Reader, attribute, content};
use crate::base::id::ItemId;
use crate::base::limit::Limit;
use crate::studies::tree::model::{Branch, Collect, EventTree, Outcome, SafetyFunction, State};
use crate::studies::tree::problem::TreeProblem;

#[derive(Default)]
struct Known<'a> {
    event_trees: HashMap<&'a str, usize>,
    rules: HashMap<&'a str, Element<'a>>,
    /// Each sequence with the index of its outcome, unless it stands for having none.
    sequences: HashMap<&'a str, (Element<'a>, Option<usize>)>,
    /// The named branches of the event tree that is being read.
    branches: HashMap<&'a str, Element<'a>>,
    functions: HashMap<&'a str, usize>,
    /// The gates of formulas by their elements, so that a formula that is met again is the same gate.
    formulas: HashMap<Node<'a, 'a>, Option<ItemId>>,
    /// The rules and named branches that are being written out.
    open: Vec<Element<'a>>,
    written: usize,
    reread: usize,
}

/// What the instructions on one branch have come to.
#[derive(Default)]
struct Gathered {
    collects: Vec<Collect>,
    continues: Option<ItemId>,
}

pub(super) fn code(element: Element, name: &str) -> String {
    attribute(element, "bruma-code").unwrap_or(name).to_owned()
}

impl<'a> Reader<'a> {
    fn register<T>(&mut self, names: &mut HashMap<&'a str, T>, element: Element<'a>, value: T) -> Option<&'a str> {
        let name = self.needed(element, "name")?;
        if names.insert(name, value).is_some() {
            self.refuse(element, TreeProblem::DefinedTwice(name.into()))
        } else {
            Some(name)
        }
    }

    fn find<T: Copy>(&mut self, names: &HashMap<&'a str, T>, element: Element<'a>, attribute: &str) -> Option<T> {
        let name = self.needed(element, attribute)?;
        let kind = if attribute == "name" { element.name() } else { attribute };
        names.get(name).copied().or_else(|| self.refuse(element, TreeProblem::Undefined(format!("{kind} “{name}”"))))
    }

    pub(super) fn event_trees(&mut self) -> Option<()> {
        let others = std::mem::take(&mut self.others);
        let mut known = Known::default();
        let named = |name: &'static str| others.iter().copied().filter(move |element| element.name() == name);
        for rule in named("define-rule") {
            self.register(&mut known.rules, rule, rule);
        }
        for element in named("define-event-tree") {
            let name = self.register(&mut known.event_trees, element, self.tree.event_trees.len())?;
            let event_tree =
                EventTree { label: self.label(element), ..EventTree::new(self.new_id(element), code(element, name)) };
            self.tree.event_trees.push(Arc::new(event_tree));
            for sequence in content(element).filter(|part| part.name() == "define-sequence") {
                self.outcome(sequence, &mut known)?;
            }
        }
        for (index, element) in named("define-event-tree").enumerate() {
            let mut event_tree = EventTree::clone(&self.tree.event_trees[index]);
            if self.event_tree(element, &mut event_tree, &mut known).is_some() {
                self.tree.event_trees[index] = Arc::new(event_tree);
            }
        }
        let mut initiating_events = Vec::new();
        for element in named("define-initiating-event") {
            // An initiating event that holds a start needs an event tree.
            if element.get("event-tree").is_some() || content(element).next().is_some() {
                initiating_events.push((element, self.find(&known.event_trees, element, "event-tree")?));
            }
        }
        self.start_event_trees(&initiating_events)
    }

    fn outcome(&mut self, sequence: Element<'a>, known: &mut Known<'a>) -> Option<()> {
        let index = attribute(sequence, "bruma-no-outcome").is_none().then_some(self.tree.outcomes.len());
        let name = self.register(&mut known.sequences, sequence, (sequence, index))?;
        let [impact, tolerable] =
            ["bruma-impact", "bruma-tolerable"].map(|key| self.number(sequence, attribute(sequence, key)?));
        let outcome = Outcome {
            impact,
            tolerable,
            ..Outcome::new(self.new_id(sequence), code(sequence, name), self.label(sequence))
        };
        if index.is_some() {
            self.tree.outcomes.push(outcome);
        }
        Some(())
    }

    fn event_tree(&mut self, element: Element<'a>, event_tree: &mut EventTree, known: &mut Known<'a>) -> Option<()> {
        (known.branches, known.functions, known.open) = Default::default();
        for part in content(element) {
            match part.name() {
                "define-functional-event" => {
                    let code = code(part, self.register(&mut known.functions, part, event_tree.functions.len())?);
                    event_tree.functions.push(SafetyFunction {
                        id: self.new_id(part),
                        code,
                        label: self.label(part),
                        failure: None,
                    });
                    self.checked(part, Limit::Functions.check(event_tree.functions.len()))?;
                }
                "define-branch" => _ = self.register(&mut known.branches, part, part)?,
                "define-sequence" | "initial-state" => {}
                _ => self.unsupported(part)?,
            }
        }
        let start = attribute(element, "bruma-start").and_then(|name| self.events.find(name, "", |_| true));
        event_tree.start = start.and_then(|index| self.tree.nodes.get(index)).map(|node| node.id);
        let first = element.child("initial-state");
        let first = first
            .or_else(|| self.refuse(element, TreeProblem::Lacks([element.name().into(), "<initial-state>".into()])))?;
        self.branch(first, event_tree, known)?;
        // An export collects its start first, for other tools.
        let collects = &mut event_tree.branches[0].collects;
        if event_tree.start.is_some_and(|start| collects.first() == Some(&Collect::Formula(start, true))) {
            collects.remove(0);
        }
        for column in 0..event_tree.functions.len() {
            recognise_failure(event_tree, column);
        }
        Some(())
    }

    /// Counts what is read once more at each use.
    fn reread(&mut self, element: Element, known: &mut Known) -> Option<()> {
        known.reread += element.size();
        self.checked(element, Limit::Tags.check(known.reread))
    }

    /// Opens a rule or a named branch where it is used, unless that is within itself.
    fn enter(&mut self, element: Element<'a>, known: &mut Known<'a>) -> Option<()> {
        if let Some(start) = known.open.iter().position(|open| open.node == element.node) {
            let names = known.open[start..].iter().chain([&element]).filter_map(|opened| opened.get("name"));
            return self.refuse(element, TreeProblem::Loop(names.map(str::to_owned).collect()));
        }
        known.open.push(element);
        self.checked(element, Limit::Nesting.check(known.open.len()))?;
        self.reread(element, known)
    }

    /// Goes on with the event tree's last branch. Only forks add to the call stack.
    fn branch(&mut self, mut element: Element<'a>, event_tree: &mut EventTree, known: &mut Known<'a>) -> Option<()> {
        let open = known.open.len();
        loop {
            let target = self.follow_instructions(element, event_tree, known)?;
            match target.name() {
                "branch" => element = self.find(&known.branches, target, "name")?,
                "fork" => break self.fork(target, event_tree, known)?,
                _ => break,
            }
            self.enter(element, known)?;
        }
        known.open.truncate(open);
        Some(())
    }

    /// Takes in a branch's instructions, and gives the fork, sequence or named branch that they lead to.
    fn follow_instructions(
        &mut self,
        element: Element<'a>,
        event_tree: &mut EventTree,
        known: &mut Known<'a>,
    ) -> Option<Element<'a>> {
        let mut parts = Vec::from_iter(content(element));
        let index = event_tree.branches.len() - 1;
        let mut gathered = Gathered::default();
        let target = parts.pop_if(|part| matches!(part.name(), "fork" | "sequence" | "branch"));
        let target = target.or_else(|| {
            self.refuse(element, TreeProblem::Lacks([element.name().into(), "<fork>, <sequence>, <branch>".into()]))
        })?;
        self.instructions(parts, &event_tree.code, &mut gathered, known)?;
        if gathered.continues.is_some() {
            return self.refuse(element, TreeProblem::Unsupported("event-tree".into()));
        }
        if target.name() == "sequence" {
            let (sequence, outcome) = self.find(&known.sequences, target, "name")?;
            self.reread(sequence, known)?;
            self.instructions(content(sequence).collect(), &event_tree.code, &mut gathered, known)?;
            if let Some(outcome) = outcome.map(|place| &mut self.tree.outcomes[place]) {
                event_tree.branches[index].outcome = Some(outcome.id);
                outcome.continues = gathered.continues;
            }
        }
        event_tree.branches[index].collects.append(&mut gathered.collects);
        Some(target)
    }

    fn fork(&mut self, fork: Element<'a>, event_tree: &mut EventTree, known: &mut Known<'a>) -> Option<()> {
        let column = self.find(&known.functions, fork, "functional-event")?;
        let from = event_tree.branches.len() - 1;
        if event_tree.column(from) >= Some(column) {
            return self.refuse(fork, TreeProblem::ForkOutOfOrder(event_tree.functions[column].code.clone()));
        } else if fork.children().next().is_none() {
            return self.refuse(fork, TreeProblem::Lacks([fork.name().into(), "<path>".into()]));
        }
        let mut states = HashSet::new();
        for path in fork.children() {
            let state = if path.name() == "path" { self.needed(path, "state") } else { self.unsupported(path) }?;
            if !states.insert(state) {
                return self.refuse(path, TreeProblem::DefinedTwice(state.into()));
            }
            let depth = event_tree.branches[from].depth + 1;
            let state = Some((event_tree.functions[column].id, State::Named(state.into())));
            event_tree.branches.push(Branch { depth, state, ..Branch::default() });
            known.written += 4;
            self.checked(
                path,
                Limit::Branches.check(known.written / 16).and(Limit::Branches.check(event_tree.branches.len())),
            )?;
            self.branch(path, event_tree, known)?;
        }
        Some(())
    }

    fn instructions(
        &mut self,
        parts: Vec<Element<'a>>,
        owner: &str,
        gathered: &mut Gathered,
        known: &mut Known<'a>,
    ) -> Option<()> {
        // Blocks are opened in place, and so are rules, which end at a `None`.
        let mut waiting = Vec::from_iter(parts.into_iter().rev().map(Some));
        while let Some(next) = waiting.pop() {
            let Some(element) = next else {
                known.open.pop();
                continue;
            };
            known.written += 1;
            self.checked(element, Limit::Branches.check(known.written / 16))?;
            match element.name() {
                name if gathered.continues.is_some() => {
                    self.refuse(element, TreeProblem::Unsupported(format!("event-tree/> <{name}")))?
                }
                "block" => waiting.extend(element.children().rev().map(Some)),
                "rule" => {
                    let rule = self.find(&known.rules, element, "name")?;
                    self.enter(rule, known)?;
                    waiting.extend([None].into_iter().chain(content(rule).rev().map(Some)));
                }
                "event-tree" => {
                    let index = self.find(&known.event_trees, element, "name")?;
                    gathered.continues = Some(self.tree.event_trees[index].id);
                }
                "collect-expression" => {
                    let factor = self.held(element, "")?;
                    known.written += factor.parts().len();
                    gathered.collects.push(Collect::Factor(factor));
                }
                "collect-formula" => {
                    let formula = self.only(element)?;
                    let negated = formula
                        .children()
                        .next()
                        .filter(|_| formula.name() == "not" && formula.children().count() == 1);
                    let formula = negated.unwrap_or(formula);
                    let within = Within { container: "", owner, of_branch: true };
                    let node = known.formulas.entry(formula.node).or_insert_with(|| self.formula(formula, within));
                    gathered.collects.push(Collect::Formula((*node)?, negated.is_none()));
                }
                "set-house-event" => {
                    if let Some(direction) = element.get("direction").filter(|&direction| direction != "forward") {
                        return self.refuse(
                            element,
                            TreeProblem::Unsupported(format!("set-house-event direction=\"{direction}\"")),
                        );
                    }
                    let house = self.reference(element, "house-event", "")?;
                    let constant = self.only(element)?;
                    gathered.collects.push(Collect::House(house, self.truth(constant)?));
                }
                _ => self.unsupported(element)?,
            }
        }
        Some(())
    }
}

/// Where each fork of a function starts by collecting one formula and its negation, that formula is its failure.
fn recognise_failure(event_tree: &mut EventTree, column: usize) -> Option<()> {
    let branches =
        Vec::from_iter((0..event_tree.branches.len()).filter(|&branch| event_tree.column(branch) == Some(column)));
    let first = |branch: usize| match event_tree.branches[branch].collects.first() {
        Some(&Collect::Formula(node, occurs)) => Some((node, occurs)),
        _ => None,
    };
    let (failure, _) = first(*branches.first()?)?;
    let is_pair = |fork: usize| {
        let states = Vec::from_iter(event_tree.children(fork).map(first));
        states.len() == 2 && [true, false].iter().all(|&occurs| states.contains(&Some((failure, occurs))))
    };
    let mut forks = (0..event_tree.branches.len())
        .filter(|&fork| !event_tree.is_end(fork) && event_tree.column(fork + 1) == Some(column));
    if !forks.all(is_pair) {
        return None;
    }
    event_tree.functions[column].failure = Some(failure);
    for branch in branches {
        let fails = event_tree.branches[branch].collects.remove(0) == Collect::Formula(failure, true);
        event_tree.branches[branch].state =
            Some((event_tree.functions[column].id, if fails { State::Fails } else { State::Works }));
    }
    Some(())
}
