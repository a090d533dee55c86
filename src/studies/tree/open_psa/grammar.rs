//! What the reader would otherwise pass over: loose text, unknown attributes, and parts where none belong.

use super::xml::Element;
use super::{Reader, content};
use crate::engine::fault_tree::Function;
use crate::studies::tree::problem::TreeProblem;

/// Parts that an element holds once at most.
const SINGLE: [&str; 3] = ["initial-state", "distribution", "members"];

/// What an element may have.
struct Grammar {
    attributes: &'static [&'static str],
    holds_parts: bool,
}

impl Grammar {
    fn leaf(attributes: &'static [&'static str]) -> Self {
        Self { attributes, holds_parts: false }
    }

    fn parent(attributes: &'static [&'static str]) -> Self {
        Self { attributes, holds_parts: true }
    }

    fn allows(&self, attribute: &str, value: &str) -> bool {
        self.attributes.contains(&attribute) && (attribute != "role" || matches!(value, "private" | "public"))
    }
}

/// Returns the grammar of the element with this name, or `None` for one that the reader refuses when it meets it.
fn grammar_of(name: &str) -> Option<Grammar> {
    Some(match name {
        "float" | "int" | "bool" | "constant" => Grammar::leaf(&["value"]),
        "pi" => Grammar::leaf(&[]),
        "system-mission-time" | "mission-time" => Grammar::leaf(&["unit"]),
        "parameter" => Grammar::leaf(&["name", "unit"]),
        "event" => Grammar::leaf(&["name", "type"]),
        "gate" | "basic-event" | "house-event" | "sequence" | "branch" | "rule" | "event-tree" => {
            Grammar::leaf(&["name"])
        }
        "define-functional-event" => Grammar::leaf(&["name"]),
        "define-initiating-event" => Grammar::parent(&["name", "event-tree"]),
        "define-gate" | "define-basic-event" | "define-house-event" | "define-component" => {
            Grammar::parent(&["name", "role"])
        }
        "define-fault-tree" | "define-event-tree" | "define-sequence" | "define-branch" | "define-rule" => {
            Grammar::parent(&["name", "role"])
        }
        "define-parameter" => Grammar::parent(&["name", "role", "unit"]),
        "define-CCF-group" => Grammar::parent(&["name", "role", "model"]),
        "atleast" => Grammar::parent(&["min"]),
        "cardinality" => Grammar::parent(&["min", "max"]),
        "factor" => Grammar::parent(&["level"]),
        "fork" => Grammar::parent(&["functional-event"]),
        "path" => Grammar::parent(&["state"]),
        "set-house-event" => Grammar::parent(&["name", "direction"]),
        "and" | "or" | "not" | "xor" | "nand" | "nor" | "iff" | "imply" | "model-data" | "members" | "distribution"
        | "factors" | "initial-state" | "block" | "collect-formula" | "collect-expression" | "histogram" | "bin" => {
            Grammar::parent(&[])
        }
        _ if name.ends_with("-deviate") || Function::ALL.iter().any(|function| function.name() == name) => {
            Grammar::parent(&[])
        }
        _ => return None,
    })
}

impl Reader<'_> {
    /// Checks all that the root holds. The root's own attributes only describe the file, and are not checked.
    pub(super) fn check_grammar(&mut self, root: Element) {
        let mut waiting = vec![(root, Grammar::parent(&[]))];
        while let Some((element, grammar)) = waiting.pop() {
            self.refuse_loose_text(element);
            self.refuse_repeated_parts(element);
            if !grammar.holds_parts {
                if let Some(part) = content(element).next() {
                    self.unsupported::<()>(part);
                }
                continue;
            }
            for part in content(element) {
                let Some(grammar) = grammar_of(part.name()) else { continue };
                if let Some((name, value)) = part.attributes().find(|&(name, value)| !grammar.allows(name, value)) {
                    self.refuse::<()>(part, TreeProblem::Unsupported(format!("{} {name}=\"{value}\"", part.name())));
                }
                waiting.push((part, grammar));
            }
        }
    }

    fn refuse_loose_text(&mut self, element: Element) {
        let text = element.text();
        if !text.trim().is_empty() {
            let problem = TreeProblem::LooseText { element: element.name().into(), text: text.trim().into() };
            self.refuse::<()>(element, problem);
        }
    }

    fn refuse_repeated_parts(&mut self, element: Element) {
        for name in SINGLE {
            if let Some(second) = content(element).filter(|part| part.name() == name).nth(1) {
                self.unsupported::<()>(second);
            }
        }
    }
}
