//! Gives columns their roles: first as the user chose, then by heading, then by content.
//!
//! Here `role` and `column`, where they are numbers, are indices into the plan's roles and columns.

use super::open::OpenQuestion;
use super::{Basis, Choices, ColumnUnit, Content, Guess, ImportPlan, Role, TableColumn, fold_heading};
use crate::base::label::fold;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::sheet::Field;

/// How well a heading names a role. The best sorts first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// It is one of the user's own names for the role.
    UsersName,
    /// It is the role's heading with this index.
    Heading(usize),
    /// It only contains one of the role's stems.
    Stem,
}

/// A column whose heading names a role. These sort by rank, so every role's likeliest heading comes before any role's
/// next.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct HeadingMatch {
    rank: Rank,
    role: usize,
    column: usize,
}

impl Role {
    /// `None` if the column's heading does not name this role.
    fn rank_of(&self, column: &TableColumn) -> Option<Rank> {
        let heads_column = |heading: &String| {
            column.headings.contains(heading)
                || (self.ignores_units() && !column.title.is_empty() && *heading == column.title_without_unit)
        };
        if column.has_stem(self.excluding_stems) {
            return None;
        }
        if self.users_headings.iter().any(heads_column) {
            return Some(Rank::UsersName);
        }
        let rank = match self.headings.iter().position(heads_column) {
            Some(index) => Rank::Heading(index),
            None if column.has_stem(self.stems) => Rank::Stem,
            None => return None,
        };
        // Among equal ranks, the column's place decides.
        Some(if self.leftmost_wins { Rank::Heading(0) } else { rank })
    }

    pub(super) fn is_named_by(&self, column: &TableColumn) -> bool {
        self.rank_of(column).is_some()
    }
}

impl ImportPlan {
    /// Returns the index of the column that the user means by a heading, or by a number from 1.
    fn column_called(&self, name: &str) -> Option<usize> {
        let exactly = self.columns.iter().position(|column| column.name == name);
        if let Some(column) = exactly.or_else(|| self.columns.iter().position(|column| column.is_called(name))) {
            return Some(column);
        }
        let number: usize = name.parse().ok()?;
        (1..=self.columns.len()).contains(&number).then(|| number - 1)
    }

    /// Returns the index of the role that the user means: by its exact key, or else its name, or else a heading.
    fn role_called(&self, name: &str) -> Option<usize> {
        let find = |test: &dyn Fn(&Role) -> bool| self.roles.iter().position(|role| role.is_offered() && test(role));
        find(&|role| role.key == name)
            .or_else(|| find(&|role| fold(&role.key) == fold(name) || fold(&role.name) == fold(name)))
            .or_else(|| find(&|role| !name.is_empty() && role.headings.contains(&fold_heading(name))))
    }

    /// Gives columns the roles that the user chose, and marks those that the user left out.
    pub(super) fn assign_chosen_roles(&mut self, choices: &Choices) {
        for (name, key) in &choices.roles {
            let Some(column) = self.column_called(name) else {
                let columns = self.columns.iter().map(|column| column.name.clone()).collect();
                self.unmatched_choices.push(OpenQuestion::NoSuchColumn { name: name.clone(), columns });
                continue;
            };
            let Some(key) = key else {
                self.columns[column].basis = Basis::Chosen;
                continue;
            };
            match self.role_called(key) {
                Some(role) if self.is_vacant(role) => self.assign(column, role, Basis::Chosen),
                Some(role) => self.ask(TableProblem::RepeatedColumn(self.roles[role].name.clone())),
                None => {
                    let offered = self.roles.iter().filter(|role| role.is_offered());
                    let keys = offered.map(|role| role.key.clone()).collect();
                    self.unmatched_choices.push(OpenQuestion::NoSuchRole { key: key.clone(), keys });
                }
            }
        }
    }

    fn assign(&mut self, column: usize, role: usize, basis: Basis) {
        let column = &mut self.columns[column];
        column.role = Some(role);
        column.field = Some(self.roles[role].field);
        column.basis = basis;
    }

    /// Whether one more column can take this role.
    pub(super) fn is_vacant(&self, role: usize) -> bool {
        self.roles[role].is_many || self.columns.iter().all(|column| column.role != Some(role))
    }

    /// Whether a column's content suits a role.
    fn suits(&self, column: usize, role: usize) -> bool {
        (self.roles[role].suits)(&self.columns[column], self)
    }

    /// Returns each pair of a role and a column whose heading names it, the best first.
    fn heading_matches(&self) -> Vec<HeadingMatch> {
        let mut matches = Vec::new();
        for role in 0..self.roles.len() {
            for column in 0..self.columns.len() {
                if let Some(rank) = self.roles[role].rank_of(&self.columns[column]) {
                    matches.push(HeadingMatch { rank, role, column });
                }
            }
        }
        matches.sort_unstable();
        matches
    }

    /// Gives roles to the columns that are still free. `order` is that of the columns of a table with no header.
    pub(super) fn suggest_roles(&mut self, order: &[Field]) {
        if !self.has_header() {
            self.suggest_in_order(order);
        }
        let matches = self.heading_matches();
        for &HeadingMatch { role, column, .. } in &matches {
            if self.columns[column].is_free() && self.is_vacant(role) && self.suits(column, role) {
                self.assign(column, role, Basis::Heading);
            }
        }
        for role in 0..self.roles.len() {
            for column in self.guesses_for(role) {
                self.assign(column, role, Basis::Content);
            }
        }
        for &heading_match in &matches {
            if self.holds_despite_content(heading_match) {
                self.assign(heading_match.column, heading_match.role, Basis::Heading);
            }
        }
    }

    /// Whether a whole heading gives its column a role that its cells do not suit. It does when no other column has
    /// the role, so that the bad cells are then named one by one.
    fn holds_despite_content(&self, HeadingMatch { rank, role, column }: HeadingMatch) -> bool {
        let (role, column) = (&self.roles[role], &self.columns[column]);
        let agrees_on_dates = column.has_dates == (role.content == Content::Date);
        let column_could = column.is_free() && !column.is_metadata && agrees_on_dates;
        rank != Rank::Stem && column_could && !self.has(role.field) && role.guess != Guess::Never
    }

    /// Gives the free columns the roles of these fields, from the left, if every column suits its role.
    pub fn suggest_in_order(&mut self, order: &[Field]) {
        let free_columns = (0..self.columns.len()).filter(|&column| self.columns[column].is_free());
        let roles = order.iter().filter_map(|&field| self.roles.iter().position(|role| role.field == field));
        let vacant_roles = roles.filter(|&role| self.is_vacant(role));
        let pairs: Vec<_> = free_columns.zip(vacant_roles).collect();
        if pairs.iter().all(|&(column, role)| !self.has_values_in(column) || self.suits(column, role)) {
            for (column, role) in pairs {
                self.assign(column, role, Basis::Content);
            }
        }
    }

    pub(super) fn has_values_in(&self, column: usize) -> bool {
        self.columns[column].filled() > 0
    }

    /// The free columns that could have this role, by their content.
    pub(super) fn candidates(&self, role: usize) -> impl Iterator<Item = usize> {
        (0..self.columns.len()).filter(move |&index| {
            let column = &self.columns[index];
            column.is_free()
                && !column.is_metadata
                && !column.has_stem(self.roles[role].excluding_stems)
                && self.suits(index, role)
        })
    }

    /// Returns the columns that take this role by their content alone.
    fn guesses_for(&self, role: usize) -> Vec<usize> {
        if !self.is_vacant(role) {
            return Vec::new();
        }
        match self.roles[role].guess {
            Guess::Never => Vec::new(),
            Guess::All => self.candidates(role).collect(),
            Guess::Sole | Guess::First if self.has(self.roles[role].field) => Vec::new(),
            Guess::Sole => {
                let filled: Vec<usize> = self.candidates(role).filter(|&column| self.has_values_in(column)).collect();
                if filled.len() == 1 { filled } else { Vec::new() }
            }
            Guess::First => match self.leftmost_that_suits(role) {
                Some(column) if self.columns[column].is_free() => vec![column],
                _ => Vec::new(),
            },
        }
    }

    /// Returns the leftmost column that suits a role. It passes over columns that are empty, settled by the user, or
    /// a form tool's own.
    fn leftmost_that_suits(&self, role: usize) -> Option<usize> {
        (0..self.columns.len()).find(|&index| {
            let column = &self.columns[index];
            let is_settled = column.basis == Basis::Chosen || column.field == Some(Field::UNREAD);
            self.has_values_in(index) && !is_settled && self.suits(index, role)
        })
    }

    /// Gives each column that has a role its unit: the one that the user chose, or else the one in its heading.
    pub(super) fn settle_units(&mut self, choices: &Choices) {
        let mut chosen = vec![None; self.columns.len()];
        for (name, &unit) in &choices.units {
            if let Some(column) = self.column_called(name)
                && let Some(role) = self.role_of(&self.columns[column])
                && ColumnUnit::all_for(role.content).contains(&unit)
            {
                chosen[column] = Some(unit);
            } else {
                self.unmatched_choices.push(OpenQuestion::UnitDoesNotFit { column: name.clone(), unit: unit.key() });
            }
        }
        for (index, chosen) in chosen.into_iter().enumerate() {
            let column = &self.columns[index];
            let Some(role) = self.role_of(column) else { continue };
            match chosen.or_else(|| ColumnUnit::of_heading(column, role.content)) {
                Some(unit) => self.columns[index].unit = unit,
                None => self.ask(OpenQuestion::Unit(column.name.clone())),
            }
        }
    }
}
