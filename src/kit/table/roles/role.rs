//! A role: one thing that a column can mean, and how such a column is recognised.

use super::open::RoleName;
use super::{ImportPlan, TableColumn, fold_heading};
use crate::base::label::Language;
use crate::kit::table::sheet::{Column, Field};

/// Judges a column. The plan holds the other columns, with the roles that they have so far.
pub type Test = fn(&TableColumn, &ImportPlan) -> bool;

/// What the cells of a column in some role hold.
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
    /// The only column that suits the role.
    Sole,
    /// The leftmost column that suits the role, if it has no other.
    First,
    /// Every column that suits the role.
    All,
}

/// One thing that a column can mean. It is built with `new`, `named` or `filling`, and the methods after them.
#[derive(Debug, Clone)]
pub struct Role {
    /// The field of the list that a column in this role fills.
    pub field: Field,
    /// Its name on the command line, and in remembered choices.
    pub key: String,
    pub name: String,
    pub content: Content,
    /// Whether any number of columns may have it.
    pub is_many: bool,
    /// The folded headings that name it, the likeliest first.
    pub(super) headings: Vec<String>,
    /// The user's own names for it, such as an expert's code, folded. These do not show which row is the header.
    pub(super) users_headings: Vec<String>,
    /// Parts of a heading that suggest the role, with `|` between them.
    pub(super) stems: &'static str,
    /// Parts of a heading that rule the role out, with `|` between them.
    pub(super) excluding_stems: &'static str,
    /// Whether a column's content suits the role.
    pub(super) suits: Test,
    pub(super) guess: Guess,
    /// Whether the table cannot be read until a column has this role.
    pub(super) is_needed: fn(&ImportPlan) -> bool,
    /// Whether a column that is left over could have this role, and so change the result.
    pub(super) could_be: Test,
    /// Whether the leftmost of several columns with a fitting heading takes the role, with no question asked.
    pub(super) leftmost_wins: bool,
    /// Whether a blank in its column repeats the row above, so that a merged cell needs no question and no filling in.
    pub(super) reads_merged_cells: bool,
}

impl Role {
    /// Makes a role whose name, in either language, is one of its headings.
    pub fn new(field: Field, key: &str, name: fn(Language) -> &'static str, content: Content, t: Language) -> Self {
        let headings = Language::ALL.map(|language| fold_heading(name(language))).into();
        Self { headings, ..Self::named(field, key, name(t), content) }
    }

    /// Makes a role with no headings yet.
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
            excluding_stems: "",
            suits: |_, _| true,
            guess: Guess::Never,
            is_needed: |_| false,
            could_be: |_, _| false,
            leftmost_wins: false,
            reads_merged_cells: false,
        }
    }

    /// Makes the role that fills one of a grid's columns.
    pub fn filling(column: &Column) -> Self {
        let content = if column.field.is_number() { Content::Number } else { Content::Text };
        let mut role = Self::named(column.field, &column.key, &column.title, content);
        let headings = column.headings.iter().map(|heading| fold_heading(heading)).collect();
        if column.is_user_named {
            role.users_headings = headings;
        } else {
            role.headings = headings;
        }
        role
    }

    /// Adds headings, which are folded and have `|` between them. An empty one stands for a heading that is only a
    /// unit.
    pub fn headed(mut self, headings: &str) -> Self {
        self.headings.extend(headings.split('|').map(str::to_owned));
        self
    }

    /// Adds headings that are likelier than those that it has.
    pub fn headed_first(mut self, headings: &str) -> Self {
        self.headings.splice(..0, headings.split('|').map(str::to_owned));
        self
    }

    /// Adds the user's own names for it, which win over every other heading.
    pub fn with_users_headings<'a>(mut self, names: impl IntoIterator<Item = &'a str>) -> Self {
        self.users_headings.extend(names.into_iter().filter(|name| !name.is_empty()).map(fold_heading));
        self
    }

    /// Suggests the role for a heading that contains one of `stems`.
    pub fn with_stems(self, stems: &'static str) -> Self {
        Self { stems, ..self }
    }

    /// Never suggests the role for a heading that contains one of these stems.
    pub fn never_with(self, excluding_stems: &'static str) -> Self {
        Self { excluding_stems, ..self }
    }

    pub fn holding(self, content: Content) -> Self {
        Self { content, ..self }
    }

    /// Lets any number of columns have the role.
    pub fn many(self) -> Self {
        Self { is_many: true, ..self }
    }

    /// Suggests the role only for a column that passes this test.
    pub fn suited_if(self, suits: Test) -> Self {
        Self { suits, ..self }
    }

    /// Lets columns take the role by their content, when no heading names it.
    pub fn guessed(self, guess: Guess) -> Self {
        Self { guess, ..self }
    }

    /// Asks the user for the column, if none has the role.
    pub fn needed(self) -> Self {
        self.needed_if(|_| true)
    }

    pub fn needed_if(self, is_needed: fn(&ImportPlan) -> bool) -> Self {
        Self { is_needed, ..self }
    }

    /// Asks the user about a column that is left with no role and passes this test.
    pub fn ask_user_if(self, could_be: Test) -> Self {
        Self { could_be, ..self }
    }

    /// Gives the role to the leftmost of several columns with a fitting heading.
    pub fn leftmost(self) -> Self {
        Self { leftmost_wins: true, ..self }
    }

    pub fn reading_merged_cells(self) -> Self {
        Self { reads_merged_cells: true, ..self }
    }

    /// Whether the user can choose the role. One that is only recognised, such as a total, is not offered or read.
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
