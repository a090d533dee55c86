//! A finished study as one file. Vague and linked numbers stand at their modes.

use std::collections::{HashMap, HashSet};

use super::units::HOURS_IN_A_YEAR;
use crate::base::id::ItemId;
use crate::base::label::{Label, Language, fold};
use crate::base::problem::{Problems, unless};
use crate::engine::fault_tree::Function;
use crate::kit::table::export::escape;
use crate::studies::tree::analysis::Built;
use crate::studies::tree::model::{
    Collect, CommonCause, EventTree, Expr, Factor, GroupModel, Logic, Node, NumberKind, Outcome, SafetyFunction, State,
    Tree,
};

/// Hands out identifiers: letters, digits and `_`, with single hyphens between them.
#[derive(Default)]
struct Identifiers(HashSet<String>);

impl Identifiers {
    fn take(&mut self, code: &str) -> String {
        let plain = |letter: char| {
            if letter.is_ascii() { letter } else { fold(&letter.to_string()).chars().next().unwrap_or('_') }
        };
        let letters = String::from_iter(code.chars().map(plain));
        let words = letters
            .split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_')
            .filter(|word| !word.is_empty());
        let name = Vec::from_iter(words).join("-");
        let name = if name.starts_with(|letter: char| !letter.is_ascii_digit()) { name } else { format!("_{name}") };
        let name = if self.0.contains(&name) { format!("{name}-{}", self.0.len()) } else { name };
        if self.0.insert(name.clone()) { name } else { self.take(&format!("{name}_")) }
    }
}

type Attributes = Vec<(String, String)>;

fn attribute(name: &str, value: impl ToString) -> (String, String) {
    (format!("bruma-{name}"), value.to_string())
}

fn tag(name: &str, attributes: &str, inner: &str) -> String {
    let open = format!("{name} {attributes}");
    match inner.lines().count() {
        0 => format!("<{}/>\n", open.trim_end()),
        _ => format!(
            "<{}>\n{}</{name}>\n",
            open.trim_end(),
            String::from_iter(inner.lines().map(|line| format!("  {line}\n")))
        ),
    }
}

fn constant(state: bool) -> String {
    tag("constant", &format!("value=\"{state}\""), "")
}

struct Writer<'a> {
    built: &'a Built,
    tree: &'a Tree,
    names: HashMap<ItemId, String>,
    t: Language,
}

impl Writer<'_> {
    fn named(&self, element: &str, id: ItemId) -> String {
        tag(element, &format!("name=\"{}\"", self.names[&id]), "")
    }

    fn head(&self, name: &str, code: &str, label: &Label, mut attributes: Attributes) -> String {
        attributes.extend((name != code).then(|| attribute("code", code)));
        let each = |(name, value): &(String, String)| {
            tag("attribute", &format!("name=\"{name}\" value=\"{}\"", escape(value)), "")
        };
        let filled = attributes.iter().filter(|(_, value)| !escape(value).trim().is_empty());
        let attributes = String::from_iter(filled.map(each));
        let label = Some(escape(label.get(self.t)))
            .filter(|text| !text.trim().is_empty())
            .map(|text| format!("<label>{text}</label>\n"));
        label.unwrap_or_default() + &if attributes.is_empty() { attributes } else { tag("attributes", "", &attributes) }
    }

    fn define(
        &self,
        element: &str,
        (id, code, label): (ItemId, &str, &Label),
        attributes: Attributes,
        inner: &str,
    ) -> String {
        let name = &self.names[&id];
        tag(
            &format!("define-{element}"),
            &format!("name=\"{name}\""),
            &(self.head(name, code, label, attributes) + inner),
        )
    }

    /// The expression as XML. It is empty for a number that nothing uses and that is not finished.
    fn expression(&self, expr: &Expr, number_kind: NumberKind) -> String {
        let expr = expr.with_numbers(number_kind, &mut |quantity, number_kind| self.built.mode(quantity, number_kind));
        if expr.parts().iter().any(|part| part.is_blank()) { String::new() } else { self.term(&expr) }
    }

    fn term(&self, expr: &Expr) -> String {
        match expr {
            Expr::Parameter(id) => self.named("parameter", *id),
            Expr::MissionTime => tag("system-mission-time", "", ""),
            Expr::Apply(function, arguments) => {
                tag(function.name(), "", &String::from_iter(arguments.iter().map(|argument| self.term(argument))))
            }
            _ => tag("float", &format!("value=\"{}\"", Language::English.exact(expr.crisp().unwrap_or(0.0))), ""),
        }
    }

    fn reference(&self, id: ItemId) -> String {
        let logic = self.tree.nodes[self.built.index[&id]].logic;
        let element = if logic.is_gate() {
            "gate"
        } else if logic.has_number() {
            "basic-event"
        } else {
            "house-event"
        };
        self.named(element, id)
    }

    /// Uses only what every reader takes: no gate of one input, an XOR of two, and a vote that is neither AND nor OR.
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

    fn node(&self, node: &Node, lone: Option<&CommonCause>) -> String {
        let named = (node.id, &*node.code, &node.label);
        let mut attributes = vec![attribute("source", &node.source)];
        attributes.extend(node.of_branch.then(|| attribute("branch", true)));
        if let Logic::House(state) = node.logic {
            return self.define("house-event", named, attributes, &constant(state));
        } else if node.logic.is_gate() {
            return self.define("gate", named, attributes, &self.formula(node.logic, &node.inputs));
        }
        attributes.extend((node.logic == Logic::Undeveloped).then(|| ("flavor".into(), "undeveloped".into())));
        attributes.extend(node.per_year.then(|| attribute("per-year", true)));
        let value = lone.map_or_else(
            || self.expression(&node.value, node.number_kind()),
            |group| self.expression(&alone(group), NumberKind::Probability),
        );
        if node.per_year && !value.is_empty() {
            // The format has no frequencies. This is the probability that it occurs in one hour, which is so small
            // that such events still add as their frequencies do. Over a year, 2/yr and 3/yr would both be near 1.
            let rate = tag("div", "", &(value + &self.term(&Expr::number(HOURS_IN_A_YEAR))));
            return self.define(
                "basic-event",
                named,
                attributes,
                &tag("exponential", "", &(rate + &self.term(&Expr::number(1.0)))),
            );
        }
        self.define("basic-event", named, attributes, &value)
    }

    fn group(&self, group: &CommonCause, members: &[&Node]) -> String {
        let kept = |member: &&Node| {
            let name = &self.names[&member.id];
            let code = (*name != member.code).then(|| attribute(&format!("code-{name}"), &member.code));
            code.into_iter().chain([attribute(&format!("label-{name}"), member.label.get(self.t))])
        };
        let name = &self.names[&group.id];
        let value = |factor: Factor| self.expression(group.factor(factor), NumberKind::Probability);
        let factors = if group.model == GroupModel::BetaFactor {
            tag("factor", "", &value(Factor::Beta))
        } else {
            let levelled = |factor: Factor| tag("factor", &format!("level=\"{}\"", factor.level()), &value(factor));
            tag("factors", "", &String::from_iter(group.model.factors(members.len()).into_iter().map(levelled)))
        };
        let parts = [
            self.head(name, &group.code, &group.label, members.iter().flat_map(kept).collect()),
            tag("members", "", &String::from_iter(members.iter().map(|member| self.named("basic-event", member.id)))),
            tag("distribution", "", &self.expression(&group.total, NumberKind::Probability)),
            factors,
        ];
        tag("define-CCF-group", &format!("name=\"{name}\" model=\"{}\"", group.model.name()), &parts.concat())
    }

    fn branch(&self, event_tree: &EventTree, branch: usize, no_outcome: &str) -> String {
        let collect = |collect: Collect| match collect {
            Collect::Formula(id, true) => tag("collect-formula", "", &self.reference(id)),
            Collect::Formula(id, false) => tag("collect-formula", "", &tag("not", "", &self.reference(id))),
            Collect::Factor(factor) => {
                tag("collect-expression", "", &self.expression(&factor, NumberKind::Probability))
            }
            Collect::House(id, state) => {
                tag("set-house-event", &format!("name=\"{}\"", self.names[&id]), &constant(state))
            }
        };
        let mut states = Identifiers::default();
        let mut function = None;
        let path = |child: usize| {
            let (id, state) = event_tree.branches[child].state.as_ref()?;
            function = Some(id);
            let state = match state {
                State::Named(name) => &**name,
                State::Fails => "failure",
                State::Works => "success",
            };
            Some(tag("path", &format!("state=\"{}\"", states.take(state)), &self.branch(event_tree, child, no_outcome)))
        };
        let paths = String::from_iter(event_tree.children(branch).filter_map(path));
        let sequence = event_tree.branches[branch].outcome.map_or(no_outcome, |id| &self.names[&id]);
        String::from_iter(event_tree.conditions(branch).unwrap_or_default().into_iter().map(collect))
            + &match function {
                Some(id) => tag("fork", &format!("functional-event=\"{}\"", self.names[id]), &paths),
                None => tag("sequence", &format!("name=\"{sequence}\""), ""),
            }
    }

    /// The first event tree defines every sequence, since sequences are known to the whole model.
    fn event_trees(&self, trees: &mut Identifiers, others: &mut Identifiers) -> String {
        let sequence = |outcome: &Outcome| {
            let stakes = [("impact", outcome.impact), ("tolerable", outcome.tolerable)].into_iter();
            let attributes =
                stakes.filter_map(|(name, value)| Some(attribute(name, Language::English.exact(value?)))).collect();
            let link = outcome.continues.map(|id| self.named("event-tree", id)).unwrap_or_default();
            self.define("sequence", (outcome.id, &outcome.code, &outcome.label), attributes, &link)
        };
        let none = others.take("No-outcome");
        let mut sequences = String::from_iter(self.tree.outcomes.iter().map(sequence));
        if self.built.paths.iter().any(|path| path.outcome.is_none()) {
            let head = self.head(&none, &none, &Label::default(), vec![attribute("no-outcome", true)]);
            sequences += &tag("define-sequence", &format!("name=\"{none}\""), &head);
        }
        let mut text = String::new();
        for event_tree in &self.tree.event_trees {
            let is_continued = self.tree.outcomes.iter().any(|outcome| outcome.continues == Some(event_tree.id));
            let mut entry = self.names[&event_tree.id].clone();
            let (mut start, mut attributes) = self.start(event_tree);
            if is_continued && event_tree.start.is_some() {
                // Paths that come from another event tree must not collect this one's start.
                entry = trees.take(&format!("{entry}-start"));
                let onward = format!("name=\"{}\"", others.take(&entry));
                let inner = [
                    self.head(&entry, &entry, &event_tree.label, std::mem::take(&mut attributes)),
                    tag("define-sequence", &onward, &self.named("event-tree", event_tree.id)),
                    tag("initial-state", "", &(std::mem::take(&mut start) + &tag("sequence", &onward, ""))),
                ];
                text += &tag("define-event-tree", &format!("name=\"{entry}\""), &inner.concat());
            }
            let start_code = event_tree.start.map(|id| &self.tree.nodes[self.built.index[&id]].code);
            let unnamed = start_code.or((!is_continued).then_some(&event_tree.code));
            let unnamed = unnamed
                .filter(|_| event_tree.initiating_events.is_empty())
                .map(|code| format!("{code}-{}", event_tree.code));
            for code in event_tree.initiating_events.iter().chain(&unnamed) {
                text += &tag(
                    "define-initiating-event",
                    &format!("name=\"{}\" event-tree=\"{entry}\"", others.take(code)),
                    "",
                );
            }
            let function = |function: &SafetyFunction| {
                self.define("functional-event", (function.id, &function.code, &function.label), Vec::new(), "")
            };
            let inner = String::from_iter(event_tree.functions.iter().map(function))
                + &std::mem::take(&mut sequences)
                + &tag("initial-state", "", &(start + &self.branch(event_tree, 0, &none)));
            text +=
                &self.define("event-tree", (event_tree.id, &event_tree.code, &event_tree.label), attributes, &inner);
        }
        text
    }

    /// The instruction that collects an event tree's start, so that other tools see the events which it shares with
    /// the functions; and the attribute that names it. SCRAM refuses the standard's event inside an initiating event.
    fn start(&self, event_tree: &EventTree) -> (String, Attributes) {
        let Some(start) = event_tree.start else { return Default::default() };
        // Branches that hold only numbers share nothing with the start, and SCRAM refuses a formula beside them.
        let only_numbers = event_tree.factors().next().is_some() && event_tree.nodes().count() == 1;
        let collect = if only_numbers { String::new() } else { tag("collect-formula", "", &self.reference(start)) };
        (collect, vec![attribute("start", &self.names[&start])])
    }
}

/// A group needs two members. One alone fails with Q, or with a beta factor `Q − β·(1 − β)·Q²`.
fn alone(group: &CommonCause) -> Expr {
    let (total, beta) = (&group.total, group.factor(Factor::Beta));
    if group.model != GroupModel::BetaFactor {
        return total.clone();
    }
    let rest = Expr::Apply(Function::Sub, vec![Expr::number(1.0), beta.clone()]);
    Expr::Apply(
        Function::Sub,
        vec![total.clone(), Expr::Apply(Function::Mul, vec![beta.clone(), rest, total.clone(), total.clone()])],
    )
}

/// The study as a file, or else the problems that say what it still lacks.
pub fn write(built: &Built, title: &str, t: Language) -> Result<String, Problems> {
    unless(built.missing.clone(), ())?;
    let tree = &*built.tree;
    let mut names = HashMap::new();
    let mut name = |things: &mut dyn Iterator<Item = (ItemId, &String)>| {
        let mut identifiers = Identifiers::default();
        names.extend(things.map(|(id, code)| (id, identifiers.take(code))));
        identifiers
    };
    name(&mut tree.nodes.iter().map(|node| (node.id, &node.code)));
    name(&mut tree.parameters.iter().map(|parameter| (parameter.id, &parameter.code)));
    name(&mut tree.groups.iter().map(|group| (group.id, &group.code)));
    let mut trees = name(&mut tree.event_trees.iter().map(|event_tree| (event_tree.id, &event_tree.code)));
    for event_tree in &tree.event_trees {
        name(&mut event_tree.functions.iter().map(|function| (function.id, &function.code)));
    }
    let mut others = name(&mut tree.outcomes.iter().map(|outcome| (outcome.id, &outcome.code)));
    let writer = Writer { built, tree, names, t };
    let model = Identifiers::default().take(title);

    let mut members = HashMap::<ItemId, Vec<&Node>>::new();
    for node in tree.nodes.iter() {
        if let Some(group) = node.group {
            members.entry(group).or_default().push(node);
        }
    }
    // A group that nothing uses may have no numbers.
    members.retain(|_, nodes| nodes.len() > 1 && built.value(built.index[&nodes[0].id]).is_some());
    let nodes = |is_gate: bool| {
        let nodes = tree
            .nodes
            .iter()
            .filter(|node| node.logic.is_gate() == is_gate && node.group.is_none_or(|id| !members.contains_key(&id)));
        String::from_iter(nodes.map(|node| writer.node(node, tree.group(node.group))))
    };
    let parameter = |parameter: &crate::studies::tree::model::Parameter| {
        writer.define(
            "parameter",
            (parameter.id, &parameter.code, &parameter.label),
            Vec::new(),
            &writer.expression(&parameter.value, NumberKind::Probability),
        )
    };
    let parts = [
        writer.head(&model, title, &Label::default(), vec![attribute("mission-time", tree.mission_time.get())]),
        writer.event_trees(&mut trees, &mut others),
        tag("define-fault-tree", &format!("name=\"{model}\""), &nodes(true)),
        String::from_iter(tree.groups.iter().filter_map(|group| Some(writer.group(group, members.get(&group.id)?)))),
        tag("model-data", "", &(nodes(false) + &String::from_iter(tree.parameters.iter().map(parameter)))),
    ];
    Ok(format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{}",
        tag("opsa-mef", &format!("name=\"{model}\""), &parts.concat())
    ))
}
