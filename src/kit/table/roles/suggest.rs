//! Gives columns their roles: first as the user chose, then by heading, then by content. Then asks about the rest.

use super::open::Open;
use super::{Basis, Choices, Content, Guess, Plan, Role, TableColumn, Written, fold_heading};
use crate::base::label::fold;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::sheet::Field;

impl Role {
    /// How well a column's heading names this role: 0 is the best. A stem comes after every whole heading.
    fn rank_of(&self, column: &TableColumn) -> Option<usize> {
        let names_it = |heading: &String| {
            column.headings.contains(heading)
                || (self.ignores_units() && !column.title.is_empty() && *heading == column.bare)
        };
        if column.has_stem(self.never) {
            return None;
        }
        if self.users_headings.iter().any(names_it) {
            return Some(0);
        }
        let by_heading = self.headings.iter().position(names_it).map(|place| place + 1);
        let rank = by_heading.or(column.has_stem(self.stems).then_some(BY_STEM))?;
        Some(if self.leftmost_wins { 1 } else { rank })
    }

    /// Two columns that both seem to hold it would give two results.
    fn can_have_rivals(&self) -> bool {
        !self.is_many && !self.leftmost_wins && self.content != Content::Text && self.is_offered()
    }
}

const BY_STEM: usize = usize::MAX;

impl Plan {
    /// The index of the column that the user means by a heading or a number.
    pub(super) fn called(&self, name: &str) -> Option<usize> {
        let by_number = || name.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < self.columns.len());
        let exactly = self.columns.iter().position(|column| column.name == name);
        exactly.or_else(|| self.columns.iter().position(|column| column.is_called(name))).or_else(by_number)
    }

    pub(super) fn take_choices(&mut self, choices: &Choices) {
        for (name, key) in &choices.roles {
            let Some(index) = self.called(name) else {
                let columns = self.columns.iter().map(|column| column.name.clone()).collect();
                self.unmatched.push(Open::NoSuchColumn { name: name.clone(), columns });
                continue;
            };
            let Some(key) = key else {
                self.columns[index].basis = Basis::Chosen;
                continue;
            };
            let offered = || self.roles.iter().enumerate().filter(|(_, role)| role.is_offered());
            let by_key = offered().find(|(_, role)| role.key == *key);
            let by_name =
                || offered().find(|(_, role)| [&role.key, &role.name].iter().any(|name| fold(name) == fold(key)));
            let by_heading =
                || offered().find(|(_, role)| !key.is_empty() && role.headings.contains(&fold_heading(key)));
            match by_key.or_else(by_name).or_else(by_heading).map(|(role, _)| role) {
                Some(role) if self.is_vacant(role) => self.assign(index, role, Basis::Chosen),
                Some(role) => self.ask(TableProblem::RepeatedColumn(self.roles[role].name.clone())),
                None => {
                    let keys = offered().map(|(_, role)| role.key.clone()).collect();
                    self.unmatched.push(Open::NoSuchRole { key: key.clone(), keys });
                }
            }
        }
    }

    fn assign(&mut self, index: usize, role: usize, basis: Basis) {
        let column = &mut self.columns[index];
        (column.role, column.field, column.basis) = (Some(role), Some(self.roles[role].field), basis);
    }

    fn is_vacant(&self, role: usize) -> bool {
        self.roles[role].is_many || self.columns.iter().all(|column| column.role != Some(role))
    }

    fn looks_like(&self, index: usize, role: usize) -> bool {
        (self.roles[role].looks)(&self.columns[index], self)
    }

    /// Each pair of a role and a column whose heading names it. Every role's likeliest heading comes before any
    /// role's next.
    fn named_pairs(&self) -> Vec<(usize, usize, usize)> {
        let mut pairs = Vec::new();
        for (place, role) in self.roles.iter().enumerate() {
            let ranks = self.columns.iter().map(|column| role.rank_of(column)).enumerate();
            pairs.extend(ranks.filter_map(|(index, rank)| Some((rank?, place, index))));
        }
        pairs.sort_unstable();
        pairs
    }

    pub(super) fn suggest(&mut self, order: &[Field]) {
        if !self.has_header() {
            self.suggest_in_order(order);
        }
        let pairs = self.named_pairs();
        for &(_, role, index) in &pairs {
            if self.columns[index].is_free() && self.is_vacant(role) && self.looks_like(index, role) {
                self.assign(index, role, Basis::Heading);
            }
        }
        for role in 0..self.roles.len() {
            for index in self.guesses_for(role) {
                self.assign(index, role, Basis::Content);
            }
        }
        // A whole heading still counts when nothing else has the role, so that bad cells are named one by one.
        for &(rank, role, index) in &pairs {
            let (column, is_date) = (&self.columns[index], self.roles[role].content == Content::Date);
            let is_possible = rank != BY_STEM && !column.is_aside && column.has_dates == is_date;
            if is_possible
                && column.is_free()
                && !self.has(self.roles[role].field)
                && self.roles[role].guess != Guess::Never
            {
                self.assign(index, role, Basis::Heading);
            }
        }
    }

    /// The columns take these roles from the left, if every one of them looks the part.
    pub fn suggest_in_order(&mut self, order: &[Field]) {
        let free = (0..self.columns.len()).filter(|&index| self.columns[index].is_free());
        let roles = order.iter().filter_map(|&field| self.roles.iter().position(|role| role.field == field));
        let pairs: Vec<(usize, usize)> = free.zip(roles.filter(|&role| self.is_vacant(role))).collect();
        if pairs.iter().all(|&(index, role)| self.columns[index].filled() == 0 || self.looks_like(index, role)) {
            for (index, role) in pairs {
                self.assign(index, role, Basis::Content);
            }
        }
    }

    /// Columns with no role that could have this one, by their content.
    fn candidates(&self, role: usize) -> impl Iterator<Item = usize> {
        (0..self.columns.len()).filter(move |&index| {
            let column = &self.columns[index];
            column.is_free()
                && !column.is_aside
                && !column.has_stem(self.roles[role].never)
                && self.looks_like(index, role)
        })
    }

    fn guesses_for(&self, role: usize) -> Vec<usize> {
        let is_filled = |index: &usize| self.columns[*index].filled() > 0;
        match self.roles[role].guess {
            _ if !self.is_vacant(role) => Vec::new(),
            Guess::Never => Vec::new(),
            Guess::All => self.candidates(role).collect(),
            Guess::Sole if self.has(self.roles[role].field) => Vec::new(),
            Guess::Sole => {
                let candidates: Vec<usize> = self.candidates(role).filter(is_filled).collect();
                if candidates.len() == 1 { candidates } else { Vec::new() }
            }
            Guess::First if self.has(self.roles[role].field) => Vec::new(),
            Guess::First => {
                let is_taken =
                    |column: &TableColumn| column.basis == Basis::Chosen || column.field == Some(Field::UNREAD);
                let mut shown =
                    (0..self.columns.len()).filter(is_filled).filter(|&index| !is_taken(&self.columns[index]));
                let first = shown.find(|&index| self.looks_like(index, role));
                first.into_iter().filter(|&index| self.columns[index].is_free()).collect()
            }
        }
    }

    pub(super) fn settle_units(&mut self, choices: &Choices) {
        let mut chosen = vec![None; self.columns.len()];
        for (name, &written) in &choices.units {
            let content = |index: usize| Some(self.role_of(&self.columns[index])?.content);
            let fits =
                |&index: &usize| content(index).is_some_and(|content| Written::all_for(content).contains(&written));
            match self.called(name).filter(fits) {
                Some(index) => chosen[index] = Some(written),
                None => self.unmatched.push(Open::UnitDoesNotFit { column: name.clone(), unit: written.key() }),
            }
        }
        for (index, chosen) in chosen.into_iter().enumerate() {
            let column = &self.columns[index];
            let Some(role) = self.role_of(column) else { continue };
            match chosen.or_else(|| Written::of_heading(column, role.content)) {
                Some(written) => self.columns[index].written = written,
                None => self.ask(Open::Unit(column.name.clone())),
            }
        }
    }

    /// Asks for a role that is needed, about two columns that claim one role, and about a column that is left over.
    pub(super) fn ask_about_roles(&mut self) {
        let name = |index: usize| self.columns[index].name.clone();
        let mut is_asked = vec![false; self.columns.len()];
        let mut questions = Vec::new();
        for (place, role) in self.roles.iter().enumerate() {
            let holder = self.columns.iter().position(|column| column.role == Some(place));
            let (mut columns, question): (Vec<usize>, fn(_, _) -> Open) = match holder {
                None if (role.is_needed)(self) => {
                    (self.candidates(place).collect(), |role, columns| Open::Missing { role, columns })
                }
                Some(holder) if role.can_have_rivals() && self.columns[holder].basis == Basis::Heading => {
                    let rivals = self.candidates(place).filter(|&index| role.rank_of(&self.columns[index]).is_some());
                    let rivals: Vec<usize> = rivals.filter(|&index| self.columns[index].filled() > 0).collect();
                    if rivals.is_empty() {
                        continue;
                    }
                    ([holder].into_iter().chain(rivals).collect(), |role, columns| Open::Rivals { role, columns })
                }
                _ => continue,
            };
            columns.retain(|&index| self.columns[index].filled() > 0);
            for &index in &columns {
                is_asked[index] = true;
            }
            questions.push(question(role.as_named(), columns.into_iter().map(name).collect()));
        }
        for (index, column) in self.columns.iter().enumerate() {
            if is_asked[index] || !column.is_free() || column.is_aside || column.filled() == 0 || self.is_stray(index) {
                continue;
            }
            let vacant = (0..self.roles.len()).filter(|&role| self.is_vacant(role)).map(|role| &self.roles[role]);
            let roles: Vec<_> = vacant.filter(|role| (role.could_be)(column, self)).map(Role::as_named).collect();
            if !roles.is_empty() {
                // It may also be the right one for a role that another column only seemed to have.
                let suggested = self.columns.iter().filter(|other| other.basis != Basis::Chosen);
                let taken = suggested.filter_map(|other| self.role_of(other)).filter(|role| role.can_have_rivals());
                let taken = taken.filter(|role| (role.is_needed)(self) && (role.looks)(column, self));
                let roles = roles.into_iter().chain(taken.map(Role::as_named)).collect();
                questions.push(Open::LeftOver { column: column.name.clone(), roles });
            }
        }
        for question in questions {
            self.ask(question);
        }
    }
}
