//! The pieces of XML that an export is written from.

use std::collections::HashSet;

use crate::base::label::fold;
use crate::kit::table::export::escape;

/// Hands out distinct identifiers: letters, digits and `_`, with single hyphens between them.
#[derive(Default)]
pub struct Identifiers {
    taken: HashSet<String>,
}

impl Identifiers {
    /// Returns the free identifier that is most like a code.
    pub fn take(&mut self, code: &str) -> String {
        let mut name = as_identifier(code);
        if self.taken.contains(&name) {
            name = format!("{name}-{}", self.taken.len());
        }
        if self.taken.insert(name.clone()) { name } else { self.take(&format!("{name}_")) }
    }
}

fn as_identifier(code: &str) -> String {
    let without_accent = |letter: char| {
        if letter.is_ascii() { letter } else { fold(&letter.to_string()).chars().next().unwrap_or('_') }
    };
    let letters: String = code.chars().map(without_accent).collect();
    let is_separator = |letter: char| !letter.is_ascii_alphanumeric() && letter != '_';
    let words: Vec<&str> = letters.split(is_separator).filter(|word| !word.is_empty()).collect();
    let name = words.join("-");
    if name.starts_with(|letter: char| !letter.is_ascii_digit()) { name } else { format!("_{name}") }
}

/// An `<attribute>` element, in which the format lets a program keep what the format itself cannot say.
pub struct Attribute {
    pub name: String,
    pub value: String,
}

impl Attribute {
    /// Returns an attribute that only Bruma reads.
    pub fn bruma(name: &str, value: impl ToString) -> Self {
        Self { name: format!("bruma-{name}"), value: value.to_string() }
    }
}

/// Writes the `<attributes>` that have a value, or nothing if none has.
pub fn attributes_tag(attributes: &[Attribute]) -> String {
    let mut inner = String::new();
    for Attribute { name, value } in attributes {
        let value = escape(value);
        if !value.trim().is_empty() {
            inner += &tag("attribute", &format!("name=\"{name}\" value=\"{value}\""), "");
        }
    }
    if inner.is_empty() { inner } else { tag("attributes", "", &inner) }
}

/// Writes an element, with `inner` indented inside it. `xml_attributes` are written as they are.
pub fn tag(element: &str, xml_attributes: &str, inner: &str) -> String {
    let opening = format!("{element} {xml_attributes}");
    let opening = opening.trim_end();
    if inner.is_empty() {
        return format!("<{opening}/>\n");
    }
    let indented: String = inner.lines().map(|line| format!("  {line}\n")).collect();
    format!("<{opening}>\n{indented}</{element}>\n")
}

/// Writes an element whose only XML attribute is its name.
pub fn named_tag(element: &str, name: &str, inner: &str) -> String {
    tag(element, &format!("name=\"{name}\""), inner)
}

pub fn constant(state: bool) -> String {
    tag("constant", &format!("value=\"{state}\""), "")
}
