//! What the reader would otherwise pass over: stray text, unknown attributes, and parts where none belong.

use super::xml::Element;
use super::{Reader, content};
use crate::engine::fault_tree::Function;
use crate::studies::tree::problem::TreeProblem;

/// Parts that an element holds once at most.
const SINGLE: [&str; 3] = ["initial-state", "distribution", "members"];

/// An element's attributes, and whether it can hold others. `None` for one that the reader refuses when it meets it.
fn allowed(name: &str) -> Option<(&'static [&'static str], bool)> {
    Some(match name {
        "float" | "int" | "bool" | "constant" => (&["value"], false),
        "pi" => (&[], false),
        "system-mission-time" | "mission-time" => (&["unit"], false),
        "parameter" => (&["name", "unit"], false),
        "event" => (&["name", "type"], false),
        "gate" | "basic-event" | "house-event" | "sequence" | "branch" | "rule" | "event-tree" => (&["name"], false),
        "define-functional-event" => (&["name"], false),
        "define-initiating-event" => (&["name", "event-tree"], true),
        "define-gate" | "define-basic-event" | "define-house-event" | "define-component" => (&["name", "role"], true),
        "define-fault-tree" | "define-event-tree" | "define-sequence" | "define-branch" | "define-rule" => {
            (&["name", "role"], true)
        }
        "define-parameter" => (&["name", "role", "unit"], true),
        "define-CCF-group" => (&["name", "role", "model"], true),
        "atleast" => (&["min"], true),
        "cardinality" => (&["min", "max"], true),
        "factor" => (&["level"], true),
        "fork" => (&["functional-event"], true),
        "path" => (&["state"], true),
        "set-house-event" => (&["name", "direction"], true),
        "and" | "or" | "not" | "xor" | "nand" | "nor" | "iff" | "imply" | "model-data" | "members" | "distribution"
        | "factors" | "initial-state" | "block" | "collect-formula" | "collect-expression" | "histogram" | "bin" => {
            (&[], true)
        }
        _ if name.ends_with("-deviate") || Function::ALL.iter().any(|function| function.name() == name) => (&[], true),
        _ => return None,
    })
}

impl Reader<'_> {
    /// Checks all that the root holds. The root's own attributes only describe the file, and are not checked.
    pub(super) fn check_grammar(&mut self, root: Element) {
        let mut waiting = vec![(root, true)];
        while let Some((element, holds_parts)) = waiting.pop() {
            let text = element.text();
            if !text.trim().is_empty() {
                self.refuse::<()>(element, TreeProblem::StrayText([element.name().into(), text.trim().into()]));
            }
            let repeated = SINGLE.iter().filter_map(|&name| content(element).filter(|part| part.name() == name).nth(1));
            for part in repeated.chain(content(element).filter(|_| !holds_parts).take(1)) {
                self.unsupported::<()>(part);
            }
            for part in content(element).filter(|_| holds_parts) {
                let Some((known, holds_parts)) = allowed(part.name()) else { continue };
                let is_unknown = |&(name, value): &(&str, &str)| {
                    !known.contains(&name) || (name == "role" && !matches!(value, "private" | "public"))
                };
                if let Some((name, value)) = part.attributes().find(is_unknown) {
                    self.refuse::<()>(part, TreeProblem::Unsupported(format!("{} {name}=\"{value}\"", part.name())));
                }
                waiting.push((part, holds_parts));
            }
        }
    }
}
