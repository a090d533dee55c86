//! Writes a finished study as one file. Fuzzy and linked numbers are written as their modes.

mod event_trees;

use std::collections::HashMap;

use super::markup::{Attribute, Identifiers, attributes_tag, constant, named_tag, tag};
use crate::base::id::ItemId;
use crate::base::label::{Label, Language};
use crate::base::problem::{Problems, ok_unless};
use crate::engine::fault_tree::Function;
use crate::engine::value::HOURS_PER_YEAR;
use crate::kit::table::export::escape;
use crate::studies::tree::analysis::CompiledTree;
use crate::studies::tree::model::{CommonCause, Expr, Factor, GroupModel, Logic, Node, NumberKind, Parameter, Tree};

/// Anything that is defined under a name.
struct Item<'a> {
    id: ItemId,
    code: &'a str,
    label: &'a Label,
}

/// Writes the parts of one study as XML.
struct Writer<'a> {
    compiled: &'a CompiledTree,
    tree: &'a Tree,
    /// The identifier of each item in the file.
    names: HashMap<ItemId, String>,
    t: Language,
}

impl Writer<'_> {
    /// Writes an element that names an item, and holds nothing.
    fn named(&self, element: &str, id: ItemId) -> String {
        named_tag(element, &self.names[&id], "")
    }

    /// Writes the label and the attributes that open a definition. A code that is not its name is kept among them.
    fn head(&self, name: &str, code: &str, label: &Label, mut attributes: Vec<Attribute>) -> String {
        if name != code {
            attributes.push(Attribute::bruma("code", code));
        }
        let label = escape(label.get(self.t));
        let label = if label.trim().is_empty() { String::new() } else { format!("<label>{label}</label>\n") };
        label + &attributes_tag(&attributes)
    }

    /// Writes `<define-…>` for an item, around `inner`.
    fn define(&self, element: &str, item: Item, attributes: Vec<Attribute>, inner: &str) -> String {
        let name = &self.names[&item.id];
        let head = self.head(name, item.code, item.label, attributes);
        named_tag(&format!("define-{element}"), name, &(head + inner))
    }

    /// Writes an expression. It is empty for a number that nothing uses and that is not finished.
    fn expression(&self, expr: &Expr, number_kind: NumberKind) -> String {
        let expr = expr.with_numbers(number_kind, &mut |number, number_kind| self.compiled.mode(number, number_kind));
        if expr.parts().iter().any(|part| part.is_blank()) { String::new() } else { self.term(&expr) }
    }

    /// Writes an expression whose numbers are all plain.
    fn term(&self, expr: &Expr) -> String {
        match expr {
            Expr::Parameter(id) => self.named("parameter", *id),
            Expr::MissionTime => tag("system-mission-time", "", ""),
            Expr::Apply(function, arguments) => {
                tag(function.name(), "", &String::from_iter(arguments.iter().map(|argument| self.term(argument))))
            }
            // `expression` has made every number plain, and has let no blank through.
            _ => tag("float", &format!("value=\"{}\"", Language::English.exact(expr.crisp().unwrap_or(0.0))), ""),
        }
    }

    /// Writes a reference to a gate or an event.
    fn reference(&self, id: ItemId) -> String {
        let logic = self.tree.nodes[self.compiled.index[&id]].logic;
        let element = if logic.is_gate() {
            "gate"
        } else if logic.has_number() {
            "basic-event"
        } else {
            "house-event"
        };
        self.named(element, id)
    }

    /// Writes a gate's formula in forms that every reader takes: no gate of one input, an XOR of only two, and a vote
    /// only where it is neither AND nor OR.
    fn formula(&self, logic: Logic, inputs: &[ItemId]) -> String {
        let all = || String::from_iter(inputs.iter().map(|&input| self.reference(input)));
        match logic {
            Logic::Not => tag("not", "", &self.formula(Logic::Or, inputs)),
            Logic::AtLeast(0) => constant(true),
            _ if inputs.len() == 1 => all(),
            Logic::Xor => {
                let halves: [&[ItemId]; 2] = inputs.split_at(inputs.len() / 2).into();
                tag("xor", "", &halves.map(|half| self.formula(logic, half)).concat())
            }
            Logic::Or | Logic::AtLeast(1) => tag("or", "", &all()),
            Logic::AtLeast(least) if (least as usize) < inputs.len() => {
                tag("atleast", &format!("min=\"{least}\""), &all())
            }
            _ => tag("and", "", &all()),
        }
    }

    /// Defines a gate or an event. `lone_group` is its common-cause group, if that is not written as a group.
    fn node(&self, node: &Node, lone_group: Option<&CommonCause>) -> String {
        let item = Item { id: node.id, code: &node.code, label: &node.label };
        let mut attributes = vec![Attribute::bruma("source", &node.source)];
        if node.of_branch {
            attributes.push(Attribute::bruma("branch", true));
        }
        if let Logic::House(state) = node.logic {
            return self.define("house-event", item, attributes, &constant(state));
        }
        if node.logic.is_gate() {
            return self.define("gate", item, attributes, &self.formula(node.logic, &node.inputs));
        }
        if node.logic == Logic::Undeveloped {
            attributes.push(Attribute { name: "flavor".into(), value: "undeveloped".into() });
        }
        if node.per_year {
            attributes.push(Attribute::bruma("per-year", true));
        }
        let mut value = match lone_group {
            Some(group) => self.expression(&lone_member_probability(group), NumberKind::Probability),
            None => self.expression(&node.value, node.number_kind()),
        };
        if node.per_year && !value.is_empty() {
            // The format has no frequencies. This is the probability that it occurs in one hour, which is so small
            // that such events still add as their frequencies do. Over a year, 2/yr and 3/yr would both be near 1.
            let rate = tag("div", "", &(value + &self.term(&Expr::number(HOURS_PER_YEAR))));
            value = tag("exponential", "", &(rate + &self.term(&Expr::number(1.0))));
        }
        self.define("basic-event", item, attributes, &value)
    }

    fn parameter(&self, parameter: &Parameter) -> String {
        let item = Item { id: parameter.id, code: &parameter.code, label: &parameter.label };
        self.define("parameter", item, Vec::new(), &self.expression(&parameter.value, NumberKind::Probability))
    }

    /// Returns the members of each group that is written as one. A group needs two members, and its numbers, which one
    /// that nothing uses may lack.
    fn members_by_group(&self) -> HashMap<ItemId, Vec<&Node>> {
        let mut members = HashMap::<ItemId, Vec<&Node>>::new();
        for node in self.tree.nodes.iter() {
            if let Some(group) = node.group {
                members.entry(group).or_default().push(node);
            }
        }
        let has_number = |node: &Node| self.compiled.event_value(self.compiled.index[&node.id]).is_some();
        members.retain(|_, nodes| nodes.len() > 1 && has_number(nodes[0]));
        members
    }

    /// Defines a common-cause group, which also defines its members.
    fn group(&self, group: &CommonCause, members: &[&Node]) -> String {
        // A member has no definition of its own, so the group keeps its code and its label.
        let mut attributes = Vec::new();
        for member in members {
            let name = &self.names[&member.id];
            if *name != member.code {
                attributes.push(Attribute::bruma(&format!("code-{name}"), &member.code));
            }
            attributes.push(Attribute::bruma(&format!("label-{name}"), member.label.get(self.t)));
        }
        let name = &self.names[&group.id];
        let value = |factor: Factor| self.expression(group.factor(factor), NumberKind::Probability);
        let factors = if group.model == GroupModel::BetaFactor {
            tag("factor", "", &value(Factor::Beta))
        } else {
            let levelled = |factor: Factor| tag("factor", &format!("level=\"{}\"", factor.level()), &value(factor));
            tag("factors", "", &String::from_iter(group.model.factors(members.len()).into_iter().map(levelled)))
        };
        let parts = [
            self.head(name, &group.code, &group.label, attributes),
            tag("members", "", &String::from_iter(members.iter().map(|member| self.named("basic-event", member.id)))),
            tag("distribution", "", &self.expression(&group.total, NumberKind::Probability)),
            factors,
        ];
        tag("define-CCF-group", &format!("name=\"{name}\" model=\"{}\"", group.model.name()), &parts.concat())
    }
}

/// Returns the probability of a group's only member: the total Q, or with a beta factor `Q − β·(1 − β)·Q²`.
fn lone_member_probability(group: &CommonCause) -> Expr {
    let (total, beta) = (&group.total, group.factor(Factor::Beta));
    if group.model != GroupModel::BetaFactor {
        return total.clone();
    }
    let one_minus_beta = Expr::Apply(Function::Sub, vec![Expr::number(1.0), beta.clone()]);
    let overlap = Expr::Apply(Function::Mul, vec![beta.clone(), one_minus_beta, total.clone(), total.clone()]);
    Expr::Apply(Function::Sub, vec![total.clone(), overlap])
}

/// Gives each item an identifier that no other of them has. Returns the identifiers that are then taken.
fn name_all<'a>(names: &mut HashMap<ItemId, String>, items: impl Iterator<Item = (ItemId, &'a String)>) -> Identifiers {
    let mut identifiers = Identifiers::default();
    for (id, code) in items {
        names.insert(id, identifiers.take(code));
    }
    identifiers
}

/// Returns the study as a file, or else the problems that say what it still lacks.
pub fn write(compiled: &CompiledTree, title: &str, t: Language) -> Result<String, Problems> {
    ok_unless(compiled.missing.clone(), ())?;
    let tree = &*compiled.tree;
    let mut names = HashMap::new();
    name_all(&mut names, tree.nodes.iter().map(|node| (node.id, &node.code)));
    name_all(&mut names, tree.parameters.iter().map(|parameter| (parameter.id, &parameter.code)));
    name_all(&mut names, tree.groups.iter().map(|group| (group.id, &group.code)));
    for event_tree in &tree.event_trees {
        name_all(&mut names, event_tree.functions.iter().map(|function| (function.id, &function.code)));
    }
    let tree_names = name_all(&mut names, tree.event_trees.iter().map(|event_tree| (event_tree.id, &event_tree.code)));
    let sequence_names = name_all(&mut names, tree.outcomes.iter().map(|outcome| (outcome.id, &outcome.code)));
    let writer = Writer { compiled, tree, names, t };

    let members = writer.members_by_group();
    let (mut gates, mut groups, mut model_data) = (String::new(), String::new(), String::new());
    for node in tree.nodes.iter() {
        let is_defined_by_its_group = node.group.is_some_and(|group| members.contains_key(&group));
        if !is_defined_by_its_group {
            let section = if node.logic.is_gate() { &mut gates } else { &mut model_data };
            section.push_str(&writer.node(node, tree.group(node.group)));
        }
    }
    for parameter in &tree.parameters {
        model_data += &writer.parameter(parameter);
    }
    for group in &tree.groups {
        if let Some(members) = members.get(&group.id) {
            groups += &writer.group(group, members);
        }
    }
    let model = Identifiers::default().take(title);
    let parts = [
        writer.head(&model, title, &Label::default(), vec![Attribute::bruma("mission-time", tree.mission_time.get())]),
        event_trees::write(&writer, tree_names, sequence_names),
        named_tag("define-fault-tree", &model, &gates),
        groups,
        tag("model-data", "", &model_data),
    ];
    Ok(format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{}", named_tag("opsa-mef", &model, &parts.concat())))
}
