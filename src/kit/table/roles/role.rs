//! A role: one thing that a column can mean, and how such a column is recognised.

use super::open::RoleName;
use super::{Plan, TableColumn, fold_heading};
use crate::base::label::Language;
use crate::kit::table::sheet::{Column, Field};

/// Judges a column. The plan holds the other columns, with the roles that they have so far.
pub type Test = fn(&TableColumn, &Plan) -> bool;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Content {
    Text,
    Number,
    /// A number in a unit of time or of use.
    Age,
    /// A number of events in a unit of time.
    Frequency,
    /// A share of 1, or a percentage.
    Probability,
    Date,
    /// A few texts or numbers, each of which stands for something.
    Codes,
}

/// Which columns take a role by their content alone, when no heading names it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Guess {
    Never,
    /// The only one that looks the part.
    Sole,
    /// The leftmost that does, if it has no other role.
    First,
    All,
}

#[derive(Debug, Clone)]
pub struct Role {
    pub field: Field,
    /// Its name on the command line, and in remembered choices.
    pub key: String,
    pub name: String,
    pub content: Content,
    /// Any number of columns may have it.
    pub is_many: bool,
    /// Folded, the likeliest first.
    pub(super) headings: Vec<String>,
    /// The same for the user's own names, such as an expert's code. These do not show which row is the header.
    pub(super) users_headings: Vec<String>,
    /// Parts of a heading that suggest the role, and parts that rule it out. `|` stands between them.
    pub(super) stems: &'static str,
    pub(super) never: &'static str,
    /// Whether a column's content suits the role.
    pub(super) looks: Test,
    pub(super) guess: Guess,
    pub(super) is_needed: fn(&Plan) -> bool,
    /// Whether a column that is left over could have this role, and so change the result.
    pub(super) could_be: Test,
    /// Of several columns with a fitting heading the leftmost has it, and nothing is asked.
    pub(super) leftmost_wins: bool,
    /// A blank in its column goes on from the row above, so a merged cell needs no question and no filling in.
    pub(super) reads_merged_cells: bool,
}

impl Role {
    /// The role's name in either language is one of its headings.
    pub fn new(field: Field, key: &str, name: fn(Language) -> &'static str, content: Content, t: Language) -> Self {
        let headings = Language::ALL.map(|language| fold_heading(name(language))).into();
        Self { headings, ..Self::named(field, key, name(t), content) }
    }

    pub fn named(field: Field, key: &str, name: &str, content: Content) -> Self {
        Self {
            field,
            key: key.to_owned(),
            name: name.to_owned(),
            content,
            is_many: false,
            headings: Vec::new(),
            users_headings: Vec::new(),
            stems: "",
            never: "",
            looks: |_, _| true,
            guess: Guess::Never,
            is_needed: |_| false,
            could_be: |_, _| false,
            leftmost_wins: false,
            reads_merged_cells: false,
        }
    }

    /// The role of filling one of a grid's columns.
    pub fn filling(column: &Column) -> Self {
        let content = if column.field.is_number() { Content::Number } else { Content::Text };
        let mut role = Self::named(column.field, &column.key, &column.title, content);
        let headings = column.headings.iter().map(|heading| fold_heading(heading)).collect();
        if column.is_users {
            role.users_headings = headings;
        } else {
            role.headings = headings;
        }
        role
    }

    /// `headings` are folded, with `|` between them. An empty one stands for a heading that is only a unit.
    pub fn headed(mut self, headings: &str) -> Self {
        self.headings.extend(headings.split('|').map(str::to_owned));
        self
    }

    /// These headings are likelier than those that it has.
    pub fn headed_first(mut self, headings: &str) -> Self {
        self.headings.splice(..0, headings.split('|').map(str::to_owned));
        self
    }

    pub fn headed_by_users<'a>(mut self, names: impl IntoIterator<Item = &'a str>) -> Self {
        self.users_headings.extend(names.into_iter().filter(|name| !name.is_empty()).map(fold_heading));
        self
    }

    pub fn with_stems(self, stems: &'static str) -> Self {
        Self { stems, ..self }
    }

    pub fn never_with(self, never: &'static str) -> Self {
        Self { never, ..self }
    }

    pub fn holding(self, content: Content) -> Self {
        Self { content, ..self }
    }

    pub fn many(self) -> Self {
        Self { is_many: true, ..self }
    }

    pub fn looking(self, looks: Test) -> Self {
        Self { looks, ..self }
    }

    pub fn guessed(self, guess: Guess) -> Self {
        Self { guess, ..self }
    }

    pub fn needed(self) -> Self {
        self.needed_if(|_| true)
    }

    pub fn needed_if(self, is_needed: fn(&Plan) -> bool) -> Self {
        Self { is_needed, ..self }
    }

    pub fn asked_if(self, could_be: Test) -> Self {
        Self { could_be, ..self }
    }

    pub fn leftmost(self) -> Self {
        Self { leftmost_wins: true, ..self }
    }

    pub fn reading_merged_cells(self) -> Self {
        Self { reads_merged_cells: true, ..self }
    }

    /// A role that is only recognised, such as a total, is not offered: its column is not read.
    pub fn is_offered(&self) -> bool {
        !self.field.is_computed()
    }

    pub fn as_named(&self) -> RoleName {
        RoleName { key: self.key.clone(), name: self.name.clone() }
    }

    /// Whether a heading names it with its unit left off.
    pub(super) fn ignores_units(&self) -> bool {
        !matches!(self.content, Content::Text | Content::Number)
    }
}
