//! A bowtie as trees with the same exact results. Threats are initiating events under one OR gate, and each consequence
//! has an event tree of its own, since consequences can overlap. A barrier on several paths is one repeated event.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use crate::base::id::{Ids, ItemId};
use crate::base::label::Label;
use crate::base::notice::Notice;
use crate::studies::bowtie::analysis::Analysed;
use crate::studies::tree::model::{Expr, Logic, Node, Outcome, Tree, TreeEffect, free_code};

struct Conversion<'a> {
    of: &'a Analysed,
    tree: Tree,
    ids: &'a mut Ids,
    layers: HashMap<usize, ItemId>,
    /// The elements that the trees hold, or that a notice names.
    accounted: HashSet<usize>,
    effects: BTreeMap<TreeEffect, BTreeSet<String>>,
}

impl Conversion<'_> {
    /// Records an effect for the notices. It returns `None`, so that it can stand for what is left out.
    fn note<T>(&mut self, effect: TreeEffect, element: usize, name: String) -> Option<T> {
        self.accounted.insert(element);
        self.effects.entry(effect).or_default().insert(name);
        None
    }

    /// An event or an outcome keeps its element's names, number and source, and an outcome its impact and limit.
    fn keep(&mut self, index: usize) {
        let element = self.of.element(index);
        let mut rest = element.facts.clone();
        (rest.source, rest.impact, rest.tolerable) = Default::default();
        self.accounted.insert(index);
        if rest != Default::default() {
            self.note::<()>(TreeEffect::FactsLeftOut, index, element.code.clone());
        }
    }

    fn event(&mut self, element: usize, value: Expr) -> ItemId {
        self.keep(element);
        let original = self.of.element(element);
        let node = Node {
            label: original.label.clone(),
            source: original.facts.source.clone(),
            per_year: self.of.threats.contains(&element),
            value,
            ..Node::new(self.ids.take(), original.code.clone(), Logic::Basic)
        };
        self.tree.nodes.push_mut(Arc::new(node)).id
    }

    fn gate(&mut self, logic: Logic, label: &Label, inputs: Vec<ItemId>) -> ItemId {
        let codes = self
            .tree
            .nodes
            .iter()
            .map(|node| &node.code)
            .chain(self.of.bowtie.elements.iter().map(|element| &element.code));
        let node = Node { label: label.clone(), inputs, ..Node::new(self.ids.take(), free_code("G", codes), logic) };
        self.tree.nodes.push_mut(Arc::new(node)).id
    }

    /// The element's own event, joined with what `other` makes of those that hang from it.
    fn joined(
        &mut self,
        element: usize,
        value: Expr,
        logic: Logic,
        other: fn(&mut Self, usize, usize) -> Option<ItemId>,
    ) -> ItemId {
        let of = self.of;
        let event = self.event(element, value);
        let inputs: Vec<ItemId> = [event]
            .into_iter()
            .chain(of.children[element].iter().filter_map(|&child| other(self, element, child)))
            .collect();
        if inputs.len() == 1 { event } else { self.gate(logic, &of.element(element).label, inputs) }
    }

    /// A layer on a path, or a control of a degradation factor. `None` for one that earns no credit there.
    fn layer(&mut self, holder: usize, index: usize) -> Option<ItemId> {
        let (of, layer) = (self.of, self.of.element(index));
        if !of.earns_credit_on(holder, index) {
            return self.note(
                TreeEffect::UncreditedLeftOut,
                index,
                format!("{} ({})", layer.code, of.element(holder).code),
            );
        }
        let Some(quantity) = layer.quantity.filter(|_| of.quantities[index].is_some()) else {
            return self.note(TreeEffect::UnnumberedLeftOut, index, layer.code.clone());
        };
        if !self.layers.contains_key(&index) {
            let node = self.joined(index, Expr::Value(quantity), Logic::Or, Self::degradation);
            self.layers.insert(index, node);
        }
        Some(self.layers[&index])
    }

    /// A degradation factor. One whose link is broken counts as certain.
    fn degradation(&mut self, _barrier: usize, index: usize) -> Option<ItemId> {
        let factor = self.of.element(index);
        let value = match factor.quantity {
            None => return self.note(TreeEffect::UnnumberedLeftOut, index, factor.code.clone()),
            Some(quantity) if self.of.quantities[index].is_some() => Expr::Value(quantity),
            Some(_) => {
                self.note::<()>(TreeEffect::TakenAsCertain, index, factor.code.clone());
                Expr::number(1.0)
            }
        };
        Some(self.joined(index, value, Logic::And, Self::layer))
    }

    fn consequence(&mut self, element: usize, top: ItemId, averted: ItemId) -> Option<()> {
        let of = self.of;
        let consequence = of.element(element);
        self.keep(element);
        let (impact, tolerable) = (consequence.facts.impact, consequence.facts.tolerable);
        let outcome = Outcome {
            impact,
            tolerable,
            ..Outcome::new(self.ids.take(), consequence.code.clone(), consequence.label.clone())
        };
        let event_tree = self.tree.add_event_tree(self.ids, Some(top));
        event_tree.label = consequence.label.clone();
        event_tree.branches[0].outcome = Some(outcome.id);
        let id = event_tree.id;
        self.tree.outcomes.push(outcome);
        for &layer in &of.children[element] {
            let Some(failure) = self.layer(element, layer) else { continue };
            let last = self.tree.event_tree_mut(id)?.branches.len() - 1;
            let column = self.tree.add_function(self.ids, id, last, Some(failure))?;
            let event_tree = self.tree.event_tree_mut(id)?;
            let function = &mut event_tree.functions[column];
            (function.code, function.label) = (of.element(layer).code.clone(), of.element(layer).label.clone());
            event_tree.branches[last + 1].outcome = Some(averted);
        }
        Some(())
    }
}

pub struct Converted {
    pub tree: Tree,
    /// All that the bowtie has and the trees lack.
    pub notices: Vec<Notice>,
}

/// `averted` names the outcome of the branches on which a layer works.
pub fn from_bowtie(of: &Analysed, ids: &mut Ids, averted: Label) -> Converted {
    let tree = Tree { matrix: of.bowtie.matrix, ..Tree::default() };
    let (layers, accounted, effects) = Default::default();
    let mut conversion = Conversion { of, tree, ids, layers, accounted, effects };
    let threat = |&threat: &usize| {
        let value = of.element(threat).quantity.map(Expr::Value).unwrap_or_default();
        conversion.joined(threat, value, Logic::And, Conversion::layer)
    };
    let threats = of.threats.iter().map(threat).collect();
    let top = conversion.gate(Logic::Or, &of.bowtie.top_event, threats);
    // The first top event is the one shown first.
    conversion.tree.nodes.rotate_right(1);
    let averted = Outcome::new(
        conversion.ids.take(),
        free_code("O", of.bowtie.elements.iter().map(|element| &element.code)),
        averted,
    );
    for &consequence in &of.consequences {
        conversion.consequence(consequence, top, averted.id);
    }
    let Conversion { mut tree, accounted, effects, .. } = conversion;
    tree.outcomes.push(averted);

    let disputed = of.judgements().into_iter().filter_map(|judgement| {
        let layers = of.codes(&judgement.disputed?.layers).join(", ");
        Some(format!("{} ({layers})", of.element(judgement.consequence).code))
    });
    let others = (0..of.bowtie.elements.len()).filter(|index| !accounted.contains(index));
    let mut notices = Vec::from_iter(TreeEffect::DisputesLeftOut.on(disputed));
    notices.extend(effects.into_iter().filter_map(|(effect, names)| effect.on(names)));
    notices.extend(TreeEffect::OffPathLeftOut.on(others.map(|index| &of.element(index).code)));
    Converted { tree, notices }
}
