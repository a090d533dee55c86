//! What each code of a table stands for: 1 and 2, Y and N, −1 for "no opinion".

use std::collections::{HashMap, HashSet};

use super::open::OpenQuestion;
use super::{Choices, Content, ImportPlan};
use crate::base::label::fold;
use crate::base::read_number::is_number;
use crate::base::sorting::OrderBy;
use crate::kit::table::text::Row;

/// The value of a code that means "no answer". A dash is a blank in every grid.
pub const NO_VALUE: &str = "-";

/// One of the things that a code can mean.
#[derive(Debug, Clone, PartialEq)]
pub struct Meaning {
    /// The text that takes the code's place, as it would be typed into the grid.
    pub value: String,
    /// Its name in the preview.
    pub name: String,
    /// Further words for it, which the command line takes.
    pub aliases: Vec<String>,
}

impl Meaning {
    /// Its name on the command line.
    fn key(&self) -> String {
        self.aliases.first().unwrap_or(&self.value).clone()
    }

    fn is_called(&self, name: &str) -> bool {
        [&self.value, &self.name].into_iter().chain(&self.aliases).any(|word| fold(word) == fold(name))
    }
}

/// A text that stands for something in a column of codes.
#[derive(Debug, Clone, PartialEq)]
pub struct Code {
    pub text: String,
    /// The name of the first column that has it.
    pub column: String,
    /// The `value` of its meaning. `None` while that is unknown.
    pub meaning: Option<String>,
    /// Whether the user gave it that meaning.
    pub is_chosen: bool,
}

impl Code {
    /// The most codes that are offered one by one. A column with more different texts does not hold codes.
    pub const MOST: usize = 30;
}

impl ImportPlan {
    /// Lists the different cells of the columns that hold codes, each with the meaning that the user chose.
    /// `is_plain` tells those that need no explaining, which are listed only if the user gave them another meaning.
    pub fn list_codes(
        &mut self,
        data: &[&Row],
        meanings: Vec<Meaning>,
        choices: &Choices,
        is_plain: &dyn Fn(&str) -> bool,
    ) {
        self.meanings = meanings;
        self.codes = Vec::new();
        let chosen = self.chosen_meanings(choices);
        let mut seen = HashSet::new();
        for (index, column) in self.columns.iter().enumerate() {
            if self.role_of(column).is_none_or(|role| role.content != Content::Codes) {
                continue;
            }
            for text in data.iter().map(|row| row.cell(index)) {
                if !seen.insert(text) {
                    continue;
                }
                let meaning = if chosen.is_empty() { None } else { chosen.get(&fold(text)).cloned() };
                if meaning.is_some() || (self.codes.len() < Code::MOST && !is_plain(text)) {
                    let (text, column) = (text.to_owned(), column.name.clone());
                    self.codes.push(Code { text, column, is_chosen: meaning.is_some(), meaning });
                }
            }
        }
        // Whole numbers come first, by their value, since `Ok` sorts before `Err`. Words follow in their own order.
        self.codes.order_by_key(|code| (code.text.parse::<i64>().map_err(drop), code.text.clone()));
    }

    /// Returns the value that the user chose for each folded code. A meaning that does not exist is noted as unmatched.
    fn chosen_meanings(&mut self, choices: &Choices) -> HashMap<String, String> {
        let mut chosen = HashMap::new();
        for (code, name) in &choices.codes {
            if let Some(meaning) = self.meaning_called(name) {
                chosen.entry(fold(code)).or_insert_with(|| meaning.value.clone());
            } else {
                let meanings = self.meanings.iter().map(Meaning::key).collect();
                self.unmatched_choices.push(OpenQuestion::NoSuchMeaning { name: name.clone(), meanings });
            }
        }
        chosen
    }

    /// Asks about the codes that have no meaning, if one of them is a number or passes `is_code`. Any other word with
    /// no meaning is more likely a typing mistake, and is refused in its own cell.
    pub fn ask_about_codes(&mut self, is_code: fn(&str) -> bool) {
        let unknown: Vec<&Code> = self.codes.iter().filter(|code| code.meaning.is_none()).collect();
        if let Some(first) = unknown.iter().find(|code| is_number(&code.text) || is_code(&code.text)) {
            let codes = unknown.iter().map(|code| code.text.clone()).filter(|text| !text.is_empty()).collect();
            self.ask(OpenQuestion::Codes { column: first.column.clone(), codes });
        }
    }

    /// Returns the value that a cell stands for. `None` if it is no code, or its meaning is unknown.
    pub fn meaning_of(&self, cell: &str) -> Option<&str> {
        self.codes.iter().find(|code| code.text == cell)?.meaning.as_deref()
    }

    /// Finds a meaning by its exact value, or else by any of its names.
    pub fn meaning_called(&self, name: &str) -> Option<&Meaning> {
        let by_value = self.meanings.iter().find(|meaning| meaning.value == name);
        by_value.or_else(|| self.meanings.iter().find(|meaning| meaning.is_called(name)))
    }
}
