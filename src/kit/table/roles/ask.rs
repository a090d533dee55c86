//! Asks the user about the roles that the headings and the content left in doubt.

use super::open::{OpenQuestion, RoleName};
use super::{Basis, Content, ImportPlan, Role, TableColumn};

impl Role {
    /// Whether two columns that both seem to have this role would give two results.
    fn can_have_rivals(&self) -> bool {
        !self.is_many && !self.leftmost_wins && self.content != Content::Text && self.is_offered()
    }
}

impl ImportPlan {
    /// Asks for a role that is needed, about columns that claim the same role, and about a column that is left over.
    pub(super) fn ask_about_roles(&mut self) {
        let mut questions: Vec<OpenQuestion> =
            (0..self.roles.len()).filter_map(|role| self.question_about_role(role)).collect();
        for (index, column) in self.columns.iter().enumerate() {
            let is_left_over =
                column.is_free() && !column.is_metadata && column.filled() > 0 && !self.lacks_heading_and_role(index);
            if is_left_over && !questions.iter().any(|question| question.columns().contains(&column.name)) {
                questions.extend(self.question_about_left_over(column));
            }
        }
        for question in questions {
            self.ask(question);
        }
    }

    /// Returns the question about the role with this index, if it is needed and no column has it, or several claim it.
    fn question_about_role(&self, index: usize) -> Option<OpenQuestion> {
        let role = &self.roles[index];
        let Some(holder) = self.columns.iter().position(|column| column.role == Some(index)) else {
            if !(role.is_needed)(self) {
                return None;
            }
            let columns = self.names_of_filled(self.candidates(index));
            return Some(OpenQuestion::Missing { role: role.as_named(), columns });
        };
        if !role.can_have_rivals() || self.columns[holder].basis != Basis::Heading {
            return None;
        }
        let rivals =
            self.names_of_filled(self.candidates(index).filter(|&column| role.is_named_by(&self.columns[column])));
        if rivals.is_empty() {
            return None;
        }
        let columns = [self.names_of_filled([holder]), rivals].concat();
        Some(OpenQuestion::Rivals { role: role.as_named(), columns })
    }

    /// Returns the question about a column with no role, if it could have a vacant one.
    fn question_about_left_over(&self, column: &TableColumn) -> Option<OpenQuestion> {
        let mut roles: Vec<RoleName> = Vec::new();
        for (index, role) in self.roles.iter().enumerate() {
            if self.is_vacant(index) && (role.could_be)(column, self) {
                roles.push(role.as_named());
            }
        }
        if roles.is_empty() {
            return None;
        }
        // It may also be the right column for a role that another only seemed to have.
        for other in self.columns.iter().filter(|other| other.basis != Basis::Chosen) {
            if let Some(role) = self.role_of(other)
                && role.can_have_rivals()
                && (role.is_needed)(self)
                && (role.suits)(column, self)
            {
                roles.push(role.as_named());
            }
        }
        Some(OpenQuestion::LeftOver { column: column.name.clone(), roles })
    }

    /// Returns the names of those of these columns that hold a value.
    fn names_of_filled(&self, columns: impl IntoIterator<Item = usize>) -> Vec<String> {
        let filled = columns.into_iter().filter(|&column| self.has_values_in(column));
        filled.map(|column| self.columns[column].name.clone()).collect()
    }
}
