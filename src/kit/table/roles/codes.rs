//! What each code of a table stands for: 1 and 2, Y and N, −1 for "no opinion".

use std::collections::HashSet;

use super::open::Open;
use super::{Choices, Content, Plan};
use crate::base::label::fold;
use crate::base::read_number::is_number;
use crate::kit::table::text::Row;

/// The value of a code that means "no answer". A dash is a blank in every grid.
pub const NO_VALUE: &str = "-";

/// One of the things that a code can mean.
#[derive(Debug, Clone, PartialEq)]
pub struct Meaning {
    /// As it is typed into the grid.
    pub value: String,
    pub name: String,
    /// Further words for it, which the command line takes.
    pub aliases: Vec<String>,
}

impl Meaning {
    fn is_called(&self, name: &str) -> bool {
        [&self.value, &self.name].into_iter().chain(&self.aliases).any(|word| fold(word) == fold(name))
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Code {
    pub text: String,
    /// The name of the first column that has it.
    pub column: String,
    /// The value of its meaning.
    pub meaning: Option<String>,
    pub is_chosen: bool,
}

impl Code {
    /// More different codes than this are no codes, and are not offered one by one.
    pub const MOST: usize = 30;
}

impl Plan {
    /// Lists the different cells of the columns that hold codes, each with the meaning that the user chose.
    /// `is_plain` tells those that need no explaining, which are listed only if the user gave them another meaning.
    pub fn list_codes(
        &mut self,
        data: &[&Row],
        meanings: Vec<Meaning>,
        choices: &Choices,
        is_plain: &dyn Fn(&str) -> bool,
    ) {
        (self.meanings, self.codes) = (meanings, Vec::new());
        let mut chosen = Vec::new();
        for (code, name) in &choices.codes {
            match self.meaning_called(name) {
                Some(meaning) => chosen.push((fold(code), meaning.value.clone())),
                None => {
                    let meanings =
                        self.meanings.iter().map(|meaning| meaning.aliases.first().unwrap_or(&meaning.value).clone());
                    self.unmatched.push(Open::NoSuchMeaning { name: name.clone(), meanings: meanings.collect() });
                }
            }
        }
        let mut seen = HashSet::new();
        for (index, column) in self.columns.iter().enumerate() {
            if self.role_of(column).is_none_or(|role| role.content != Content::Codes) {
                continue;
            }
            for text in data.iter().map(|row| row.cell(index)).filter(|text| seen.insert(*text)) {
                let meaning = chosen.iter().find(|(code, _)| *code == fold(text)).map(|(_, meaning)| meaning.clone());
                if meaning.is_some() || (self.codes.len() < Code::MOST && !is_plain(text)) {
                    let (text, column) = (text.to_owned(), column.name.clone());
                    self.codes.push(Code { text, column, is_chosen: meaning.is_some(), meaning });
                }
            }
        }
        self.codes.sort_by_cached_key(|code| (code.text.parse::<i64>().map_err(drop), code.text.clone()));
    }

    /// Asks about the codes that have no meaning, if one of them is such that `is_code`. A word that has none is more
    /// likely a slip, and is refused where it stands.
    pub fn ask_about_codes(&mut self, is_code: fn(&str) -> bool) {
        let unknown: Vec<&Code> = self.codes.iter().filter(|code| code.meaning.is_none()).collect();
        if let Some(first) = unknown.iter().find(|code| is_number(&code.text) || is_code(&code.text)) {
            let codes = unknown.iter().map(|code| code.text.clone()).filter(|text| !text.is_empty()).collect();
            self.ask(Open::Codes { column: first.column.clone(), codes });
        }
    }

    pub fn meaning_of(&self, cell: &str) -> Option<&str> {
        self.codes.iter().find(|code| code.text == cell)?.meaning.as_deref()
    }

    pub fn meaning_called(&self, name: &str) -> Option<&Meaning> {
        let by_value = self.meanings.iter().find(|meaning| meaning.value == name);
        by_value.or_else(|| self.meanings.iter().find(|meaning| meaning.is_called(name)))
    }
}
