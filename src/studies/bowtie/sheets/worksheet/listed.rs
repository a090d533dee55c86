//! The layers of one cell, as text: `Alarm = 0.1; [Trip = 0.01]`. Brackets mark a layer that earns no credit.

use std::fmt;

use crate::base::label::fold;
use crate::base::problem::Reason;
use crate::base::read_number as number;
use crate::kit::table::sheet::writer::is_blank;
use crate::studies::bowtie::problem::BowtieProblem;

/// One layer as a cell lists it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ListedLayer<'a> {
    pub name: &'a str,
    /// The layer's probability as it was typed. `None` where the cell gives a name alone.
    pub value: Option<&'a str>,
    pub is_credited: bool,
}

impl<'a> ListedLayer<'a> {
    /// Reads the layers that a cell lists.
    pub fn all_in(cell: &'a str) -> Result<Vec<Self>, Reason> {
        cell.split(';').map(str::trim).filter(|text| !is_no_layer(text)).map(Self::parse).collect()
    }

    fn parse(text: &'a str) -> Result<Self, Reason> {
        if !is_balanced(text) {
            return Err(BowtieProblem::BracketUnmatched(text.to_owned()).into());
        }
        let inner = inside_brackets(text);
        let layer = inner.unwrap_or(text);
        let (name, value) = match layer.split_once('=') {
            Some((name, value)) => (name.trim(), Some(value.trim())),
            None => (layer, None),
        };
        // Brackets around the whole name deny the credit too. Those around a part, as in `[LAH-101] alarm`, are text.
        let bare_name = inside_brackets(name);
        Ok(Self { name: bare_name.unwrap_or(name), value, is_credited: inner.is_none() && bare_name.is_none() })
    }
}

impl fmt::Display for ListedLayer<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let layer = match self.value {
            Some(value) => format!("{} = {value}", self.name),
            // Alone, such a name would read back as a PFD, or as no layer.
            None if number::is_number(self.name) || is_no_layer(self.name) => format!("{} =", self.name),
            None => self.name.to_owned(),
        };
        if self.is_credited { write!(out, "{layer}") } else { write!(out, "[{layer}]") }
    }
}

/// A name without the signs that a cell would read as something else.
pub fn plain_name(name: &str) -> String {
    let name = name.trim().replace(';', ",").replace('=', "≈");
    if is_balanced(&name) && inside_brackets(&name).is_none() { name } else { in_parentheses(&name) }
}

/// The form in which names are compared.
pub fn name_key(name: &str) -> String {
    fold(&in_parentheses(name))
}

fn in_parentheses(name: &str) -> String {
    name.replace('[', "(").replace(']', ")")
}

/// Whether the text is a way of saying that there is no layer. A PFD of 1 is one of them.
fn is_no_layer(text: &str) -> bool {
    is_blank(text) || ["1", "n/a", "none", "nenhuma"].contains(&fold(text).as_str())
}

/// Whether every square bracket has its partner.
fn is_balanced(text: &str) -> bool {
    let open = text.chars().try_fold(0_usize, |open, letter| match letter {
        '[' => Some(open + 1),
        ']' => open.checked_sub(1),
        _ => Some(open),
    });
    open == Some(0)
}

/// What one pair of brackets around the whole text holds.
fn inside_brackets(text: &str) -> Option<&str> {
    text.strip_prefix('[')?.strip_suffix(']').filter(|inner| is_balanced(inner)).map(str::trim)
}
