//! A `.fis` file as sections of `Key=value` lines. Every piece of text keeps its line's number, for problems.

use std::collections::HashMap;

use serde::de::DeserializeOwned;

use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::engine::inference::problem::RuleBaseProblem;

/// What went wrong, and on which line.
pub struct Fault {
    pub line: usize,
    pub reason: Reason,
}

impl Fault {
    pub fn on(line: usize, reason: impl Into<Reason>) -> Self {
        Self { line, reason: reason.into() }
    }
}

/// A line of the file, or a part of one.
#[derive(Clone, Copy)]
pub struct Text<'a> {
    pub line: usize,
    pub text: &'a str,
}

impl<'a> Text<'a> {
    /// Another text on the same line.
    pub fn part(self, text: &str) -> Text<'_> {
        Text { line: self.line, text }
    }

    pub fn fault(self, reason: impl Into<Reason>) -> Fault {
        Fault::on(self.line, reason)
    }

    pub fn unquoted(self) -> &'a str {
        self.text.trim().trim_matches(['\'', '"', '‘', '’']).trim()
    }

    /// Reads a list of finite numbers, with or without brackets and commas.
    pub fn numbers(self) -> Result<Vec<f64>, Fault> {
        let is_separator = |letter: char| letter.is_whitespace() || ",;[]".contains(letter);
        let number = |part: &str| match part.parse::<f64>() {
            Ok(number) if number.is_finite() => Ok(number),
            _ => Err(self.fault(Reason::NotANumber(part.to_owned()))),
        };
        self.text.split(is_separator).filter(|part| !part.is_empty()).map(number).collect()
    }

    /// Reads a method or a curve by MATLAB's name, which a project saves too. `key` names it in a problem.
    pub fn named<T: DeserializeOwned>(self, key: &str) -> Result<T, Fault> {
        let name = match self.unquoted().to_lowercase().as_str() {
            "algebraic_product" => "prod".to_owned(),
            "algebraic_sum" => "probor".to_owned(),
            name => name.to_owned(),
        };
        serde_json::from_value(name.into())
            .map_err(|_| self.fault(RuleBaseProblem::Unsupported(format!("{key} {}", self.unquoted()))))
    }
}

#[derive(Default)]
pub struct Section<'a> {
    /// The name between its brackets, in lower case.
    name: String,
    /// The number of its heading's line.
    pub line: usize,
    /// The first value of each key, by the key in lower case.
    values: HashMap<String, Text<'a>>,
    pub rows: Vec<Text<'a>>,
}

impl<'a> Section<'a> {
    fn push(&mut self, row: Text<'a>) {
        self.rows.push(row);
        if let Some((key, value)) = row.text.split_once('=') {
            self.values.entry(key.trim().to_ascii_lowercase()).or_insert(row.part(value));
        }
    }

    pub fn optional(&self, key: &str) -> Option<Text<'a>> {
        self.values.get(&key.to_ascii_lowercase()).copied()
    }

    pub fn required(&self, key: &str) -> Result<Text<'a>, Fault> {
        self.optional(key).ok_or_else(|| Fault::on(self.line, RuleBaseProblem::Missing(key.to_owned())))
    }

    pub fn method<T: DeserializeOwned>(&self, key: &str) -> Result<T, Fault> {
        self.required(key)?.named(key)
    }

    /// A stated count must be the one that was found: if not, the file is cut or was edited halfway.
    pub fn check_count(&self, key: &'static str, found: usize) -> Result<(), Fault> {
        let Some(stated) = self.optional(key) else { return Ok(()) };
        if stated.numbers()? == [found as f64] {
            Ok(())
        } else {
            Err(stated.fault(RuleBaseProblem::Count { key, found }))
        }
    }
}

pub struct Sections<'a>(Vec<Section<'a>>);

impl<'a> Sections<'a> {
    /// Splits a file at its headings. Blank lines and comments are left out.
    pub fn of(file: &'a str) -> Result<Self, Fault> {
        let mut sections: Vec<Section> = Vec::new();
        for (line, text) in (1..).zip(file.lines().map(str::trim)) {
            if text.is_empty() || text.starts_with(['%', '#']) {
                continue;
            }
            let row = Text { line, text };
            Limit::Characters.check(text.len()).map_err(|reason| row.fault(reason))?;
            Limit::Entries.check(sections.len()).map_err(|reason| row.fault(reason))?;
            if let Some(name) = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
                sections.push(Section { name: name.trim().to_lowercase(), line, ..Section::default() });
            } else if let Some(section) = sections.last_mut() {
                section.push(row);
            } else {
                return Err(row.fault(RuleBaseProblem::Missing("[System]".to_owned())));
            }
        }
        Ok(Self(sections))
    }

    pub fn required(&self, name: &str) -> Result<&Section<'a>, Fault> {
        let found = self.0.iter().find(|section| section.name == name.to_lowercase());
        found.ok_or_else(|| Fault::on(1, RuleBaseProblem::Missing(format!("[{name}]"))))
    }

    /// How many sections have a name that starts with this lower-case prefix.
    pub fn count(&self, prefix: &str) -> usize {
        self.0.iter().filter(|section| section.name.starts_with(prefix)).count()
    }
}
