//! The kind of table that fills a list: a role for each of the list's columns, and the list's own rules.

use super::{Field, Sheet};
use crate::base::label::Language;
use crate::kit::table::roles::{Basis, Guess, HeaderRule, ImportPlan, Role, TableKind};

impl Sheet {
    /// Calls `work` with the kind of table that fills this list. The kind borrows closures, so it cannot be returned.
    pub fn with_kind<T>(&self, work: impl FnOnce(&TableKind) -> T) -> T {
        let looks_like_data = |cells: &[String]| self.rows.looks_like_data(cells);
        let recognises = self.rows.recogniser();
        let roles = self.rows.roles(self.roles_of_columns(), self.language);
        let rules = self.rules();

        let mut kind = TableKind::new(roles, HeaderRule::Judged(&looks_like_data));
        kind.recognises = &recognises;
        kind.review = if rules.takes_plain_lists { read_plain_list_as_labels } else { self.rows.review() };
        kind.has_summaries = rules.has_summaries;
        kind.form_stamps = rules.form_stamps;
        kind.order = self.columns.iter().map(|column| column.field).filter(|field| !field.is_computed()).collect();
        work(&kind)
    }

    /// Returns a role for each of the list's columns, except those of which it can have any number.
    fn roles_of_columns(&self) -> Vec<Role> {
        let mut roles = Vec::new();
        for column in self.columns.iter().chain(&self.hidden) {
            if self.rows.is_repeatable_column(column.field) {
                continue;
            }
            let role = Role::filling(column);
            roles.push(match column.field {
                Field::CODE => role.guessed(Guess::First),
                Field::LABEL => self.label_role(role),
                Field::TRANSLATION => self.translation_role(role),
                _ => role,
            });
        }
        roles
    }

    /// The label also answers to the code's headings: in "ID, Item", the second column is the description.
    fn label_role(&self, role: Role) -> Role {
        let mut role = headed_in(self.language, role);
        for heading in self.headings_of(Field::CODE) {
            role = role.headed(heading);
        }
        role
    }

    /// The translation also answers to the label's titles: beside a column that names the page's language, a plain
    /// "Description" is in the other one.
    fn translation_role(&self, role: Role) -> Role {
        let mut role = headed_in(self.language.other(), role);
        // A column's first headings are its title in each language.
        for title in self.headings_of(Field::LABEL).iter().take(Language::ALL.len()) {
            role = role.headed(title);
        }
        role.suited_if(|column, plan| plan.has(Field::LABEL) || !column.is_headed("description|descricao|term|termo"))
    }

    /// The headings of the list's column for a field. There are none if it has no such column.
    fn headings_of(&self, field: Field) -> &[String] {
        match self.columns.iter().chain(&self.hidden).find(|column| column.field == field) {
            Some(column) => &column.headings,
            None => &[],
        }
    }
}

/// Adds the headings that name a language: `label_pt`, `description-en`, `In Portuguese` and their like.
fn headed_in(language: Language, role: Role) -> Role {
    let names = match language {
        Language::English => ["en", "english", "ingles"],
        Language::Portuguese => ["pt", "portuguese", "portugues"],
    };
    let mut headings = Vec::new();
    for word in ["label", "rotulo", "description", "descricao", "term", "termo", "in", "em"] {
        for name in names {
            headings.push(format!("{word} {name}"));
            headings.push(format!("{word}-{name}"));
        }
    }
    role.with_users_headings(headings.iter().map(String::as_str)).headed(&headings.join("|"))
}

/// Takes a lone column with no heading for descriptions, unless all its cells read like codes.
fn read_plain_list_as_labels(plan: &mut ImportPlan) {
    let [column] = &plan.columns[..] else { return };
    if column.basis != Basis::Chosen && !plan.has_header() && !column.cells().all(is_code) {
        plan.give(0, Some(Field::LABEL));
    }
}

/// Whether a text reads like a code. `4.2`, `E1` and `B` do, and `Leak` does not.
pub fn is_code(text: &str) -> bool {
    let is_short_and_upper = text.chars().count() <= 3 && !text.contains(char::is_lowercase);
    !text.contains(' ') && (text.contains(|letter: char| letter.is_ascii_digit()) || is_short_and_upper)
}
