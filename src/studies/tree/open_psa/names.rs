//! What a model defines, and under which names. A private name is known outside its container by its dotted path.

use std::collections::HashMap;
use std::sync::Arc;

use super::units::Scale;
use super::xml::Element;
use super::{Reader, attribute, content};
use crate::base::limit::Limit;
use crate::studies::tree::model::{Expr, Logic, Node, Parameter, TreeEffect};
use crate::studies::tree::problem::TreeProblem;

/// Names, each with its index into one of the tree's lists.
#[derive(Default)]
pub(super) struct Names {
    paths: HashMap<String, usize>,
    public: HashMap<String, usize>,
}

pub(super) struct Definition<'a> {
    pub element: Element<'a>,
    pub container: String,
    pub index: usize,
}

pub(super) fn joined(container: &str, name: &str) -> String {
    if container.is_empty() { name.to_owned() } else { format!("{container}.{name}") }
}

impl Names {
    /// Adds a name and gives its code: a public name bare, and a private one with its path. `None` if it is taken.
    fn add(&mut self, name: &str, (container, is_private): (&str, bool), index: usize) -> Option<String> {
        let path = joined(container, name);
        let is_taken = self.paths.contains_key(&path) || (!is_private && self.public.contains_key(name));
        self.paths.entry(path.clone()).or_insert(index);
        if !is_private {
            self.public.entry(name.to_owned()).or_insert(index);
        }
        (!is_taken).then(|| if is_private { path } else { name.to_owned() })
    }

    /// Looks in the name's own container, then among public names and whole paths, and last in the containers around.
    pub fn find(&self, name: &str, container: &str, fits: impl Fn(usize) -> bool) -> Option<usize> {
        let within = |container: &str| self.paths.get(&joined(container, name)).copied();
        let around = container.rmatch_indices('.').map(|(end, _)| within(&container[..end]));
        let nearest = [within(container), self.public.get(name).copied(), within("")];
        nearest.into_iter().chain(around).flatten().find(|&index| fits(index))
    }
}

impl<'a> Reader<'a> {
    pub(super) fn add_node(&mut self, element: Element, code: String, logic: Logic) -> Option<usize> {
        self.checked(element, Limit::Nodes.check(self.tree.nodes.len() + 1))?;
        let node = Node { label: self.label(element), ..Node::new(self.new_id(element), code, logic) };
        self.tree.nodes.push(Arc::new(node));
        Some(self.tree.nodes.len() - 1)
    }

    pub(super) fn declare_event(&mut self, element: Element<'a>, scope: (&str, bool), logic: Logic) -> Option<usize> {
        let name = self.needed(element, "name")?;
        let code = self.events.add(name, scope, self.tree.nodes.len());
        let code = code.or_else(|| self.refuse(element, TreeProblem::DefinedTwice(name.into()))).unwrap_or_default();
        self.add_node(element, attribute(element, "bruma-code").map_or(code, str::to_owned), logic)
    }

    /// A basic event that a formula names and nothing defines. It has no number, so it gives no probability.
    pub(super) fn undeclared(&mut self, element: Element<'a>, name: &str) -> Option<usize> {
        self.note(TreeEffect::Undeclared, name);
        self.declare_event(element, ("", false), Logic::Basic)
    }

    /// A parameter's unit stands on its definition, or on a reference to it.
    pub(super) fn note_unit(&mut self, element: Element, parameter: usize) {
        let Some(scale) = element.get("unit").and_then(Scale::of) else { return };
        let Parameter { id, code, .. } = &self.tree.parameters[parameter];
        if *self.units.entry(*id).or_insert(scale) != scale {
            self.refuse::<()>(element, TreeProblem::TwoUnits(code.clone()));
        }
    }

    fn declare_parameter(&mut self, element: Element<'a>, scope: (&str, bool)) -> Option<usize> {
        let name = self.needed(element, "name")?;
        let index = self.tree.parameters.len();
        self.checked(element, Limit::Nodes.check(index + 1))?;
        let code = self.parameters.add(name, scope, index);
        let code = code.or_else(|| self.refuse(element, TreeProblem::DefinedTwice(name.into()))).unwrap_or_default();
        let code = attribute(element, "bruma-code").map_or(code, str::to_owned);
        let parameter = Parameter { id: self.new_id(element), code, label: self.label(element), value: Expr::Blank };
        self.tree.parameters.push(parameter);
        self.note_unit(element, index);
        Some(index)
    }

    /// Takes in the names that a container defines, at any depth.
    pub(super) fn declare(&mut self, container: Element<'a>, path: &str, is_private: bool) {
        for element in content(container) {
            let scope = (path, element.get("role").map_or(is_private, |role| role == "private"));
            let index = match element.name() {
                "model-data" | "define-fault-tree" | "define-component" => {
                    let name = if element.name() == "model-data" { Some("") } else { self.needed(element, "name") };
                    let inner = name.map(|name| if name.is_empty() { path.to_owned() } else { joined(path, name) });
                    let fits = |inner_path: &str| {
                        Limit::Characters
                            .check(inner_path.len())
                            .and(Limit::Formula.check(inner_path.split('.').count()))
                    };
                    let inner =
                        inner.and_then(|inner_path| self.checked(element, fits(&inner_path).map(|()| inner_path)));
                    if let Some(inner) = inner {
                        self.declare(element, &inner, scope.1);
                    }
                    None
                }
                "define-gate" => self.declare_event(element, scope, Logic::Or),
                "define-house-event" => self.declare_event(element, scope, Logic::House(false)),
                "define-basic-event" => {
                    let is_undeveloped = attribute(element, "flavor") == Some("undeveloped");
                    self.declare_event(element, scope, if is_undeveloped { Logic::Undeveloped } else { Logic::Basic })
                }
                "define-parameter" => self.declare_parameter(element, scope),
                "define-CCF-group" => self.declare_group(element, scope),
                "define-event-tree" | "define-initiating-event" | "define-rule" => {
                    self.others.push(element);
                    None
                }
                _ => self.unsupported(element),
            };
            self.definitions.extend(index.map(|index| Definition { element, container: path.to_owned(), index }));
            if self.tree.nodes.len().max(self.tree.parameters.len()) >= Limit::Nodes.most() && !self.problems.is_empty()
            {
                return;
            }
        }
    }
}
