//! What a model defines, and under which names. A private name is known outside its container by its dotted path.

use std::collections::HashMap;
use std::sync::Arc;

use super::units::Scale;
use super::xml::Element;
use super::{Reader, attribute, content};
use crate::base::limit::Limit;
use crate::studies::tree::model::{Expr, Logic, Node, Parameter};
use crate::studies::tree::notice::TreeEffect;
use crate::studies::tree::problem::TreeProblem;

/// Names, each with its index into one of the tree's lists.
#[derive(Default)]
pub(super) struct Names {
    /// Every name, by its dotted path.
    paths: HashMap<String, usize>,
    /// The public names, bare.
    public: HashMap<String, usize>,
}

/// An element whose name has been declared, and whose content is still to be read.
pub(super) struct Definition<'a> {
    pub element: Element<'a>,
    /// The dotted path of the container that it stands in.
    pub container: String,
    /// Its index among the tree's nodes, parameters or groups.
    pub index: usize,
}

/// Where a name is declared, and whether it is known bare outside that place.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    /// The dotted path of the fault tree or component. It is empty at the top of the model.
    pub container: &'a str,
    pub is_private: bool,
}

impl Scope<'_> {
    pub const GLOBAL: Self = Self { container: "", is_private: false };

    /// Returns the code of a name that is declared here: a public name bare, and a private one with its path.
    pub fn code_of(self, name: &str) -> String {
        if self.is_private { joined(self.container, name) } else { name.to_owned() }
    }
}

/// Returns the dotted path of a name in a container.
fn joined(container: &str, name: &str) -> String {
    if container.is_empty() { name.to_owned() } else { format!("{container}.{name}") }
}

impl Names {
    /// Adds a name and returns its code, or `None` if the name is taken.
    fn add(&mut self, name: &str, scope: Scope, index: usize) -> Option<String> {
        let path = joined(scope.container, name);
        let is_taken = self.paths.contains_key(&path) || (!scope.is_private && self.public.contains_key(name));
        self.paths.entry(path).or_insert(index);
        if !scope.is_private {
            self.public.entry(name.to_owned()).or_insert(index);
        }
        if is_taken { None } else { Some(scope.code_of(name)) }
    }

    /// Returns the first index under this name that `fits`. It looks in the name's own container, then among public
    /// names and whole paths, and last in the containers around.
    pub fn find(&self, name: &str, container: &str, fits: impl Fn(usize) -> bool) -> Option<usize> {
        let within = |container: &str| self.paths.get(&joined(container, name)).copied();
        let around = container.rmatch_indices('.').map(|(end, _)| within(&container[..end]));
        let nearest = [within(container), self.public.get(name).copied(), within("")];
        nearest.into_iter().chain(around).flatten().find(|&index| fits(index))
    }
}

impl<'a> Reader<'a> {
    /// Adds a node with no inputs or number yet, and returns its index.
    pub(super) fn add_node(&mut self, element: Element, code: String, logic: Logic) -> Option<usize> {
        self.checked(element, Limit::Nodes.check(self.tree.nodes.len() + 1))?;
        let node = Node { label: self.label(element), ..Node::new(self.new_id(element), code, logic) };
        self.tree.nodes.push(Arc::new(node));
        Some(self.tree.nodes.len() - 1)
    }

    /// Returns the code of a definition: the one that an export kept, or else `declared`, which is `None` for a name
    /// that is taken. That is refused, but still gets an empty code, so that its content is checked too.
    fn code_or_refusal(&mut self, element: Element, name: &str, declared: Option<String>) -> String {
        let declared = declared.or_else(|| self.refuse(element, TreeProblem::DefinedTwice(name.into())));
        attribute(element, "bruma-code").map(str::to_owned).or(declared).unwrap_or_default()
    }

    /// Declares a gate or an event, and returns its index.
    pub(super) fn declare_event(&mut self, element: Element<'a>, scope: Scope, logic: Logic) -> Option<usize> {
        let name = self.required(element, "name")?;
        let code = self.events.add(name, scope, self.tree.nodes.len());
        let code = self.code_or_refusal(element, name, code);
        self.add_node(element, code, logic)
    }

    /// Declares a basic event that a formula names and nothing defines. It has no number, so it gives no probability.
    pub(super) fn undeclared(&mut self, element: Element<'a>, name: &str) -> Option<usize> {
        self.note(TreeEffect::Undeclared, name);
        self.declare_event(element, Scope::GLOBAL, Logic::Basic)
    }

    /// Records a parameter's unit, which may stand on its definition or on a reference to it.
    pub(super) fn note_unit(&mut self, element: Element, parameter: usize) {
        let Some(scale) = element.get("unit").and_then(Scale::of) else { return };
        let Parameter { id, code, .. } = &self.tree.parameters[parameter];
        if *self.units.entry(*id).or_insert(scale) != scale {
            self.refuse::<()>(element, TreeProblem::TwoUnits(code.clone()));
        }
    }

    fn declare_parameter(&mut self, element: Element<'a>, scope: Scope) -> Option<usize> {
        let name = self.required(element, "name")?;
        let index = self.tree.parameters.len();
        self.checked(element, Limit::Nodes.check(index + 1))?;
        let code = self.parameters.add(name, scope, index);
        let code = self.code_or_refusal(element, name, code);
        let parameter = Parameter { id: self.new_id(element), code, label: self.label(element), value: Expr::Blank };
        self.tree.parameters.push(parameter);
        self.note_unit(element, index);
        Some(index)
    }

    /// Declares the names that a container defines, at any depth. They have its scope unless they state a role.
    pub(super) fn declare(&mut self, container: Element<'a>, usual: Scope) {
        for element in content(container) {
            let is_private = element.get("role").map_or(usual.is_private, |role| role == "private");
            if let Some(index) = self.declare_part(element, Scope { is_private, ..usual }) {
                self.definitions.push(Definition { element, container: usual.container.to_owned(), index });
            }
            let is_full = self.tree.nodes.len().max(self.tree.parameters.len()) >= Limit::Nodes.most();
            if is_full && !self.problems.is_empty() {
                return;
            }
        }
    }

    /// Declares one part of a container. Returns its index if it has a definition to be read in the second pass.
    fn declare_part(&mut self, element: Element<'a>, scope: Scope) -> Option<usize> {
        match element.name() {
            "model-data" | "define-fault-tree" | "define-component" => {
                let path = self.path_of_container(element, scope.container)?;
                self.declare(element, Scope { container: &path, is_private: scope.is_private });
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
                self.event_tree_parts.push(element);
                None
            }
            _ => self.unsupported(element),
        }
    }

    /// Returns the dotted path of a container inside `outer`. `<model-data>` has no name, and adds nothing to it.
    fn path_of_container(&mut self, element: Element<'a>, outer: &str) -> Option<String> {
        let path = match element.name() {
            "model-data" => outer.to_owned(),
            _ => joined(outer, self.required(element, "name")?),
        };
        self.checked(element, Limit::Characters.check(path.len()))?;
        self.checked(element, Limit::Formula.check(path.split('.').count()))?;
        Some(path)
    }
}
