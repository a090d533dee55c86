//! How a table is imported into a judgement's items, or into its answers.

use std::collections::HashMap;

use super::Items;
use crate::base::id::Topic;
use crate::base::label::Language;
use crate::base::limit::Limit;
use crate::base::problem::{Problem, Problems, Reason};
use crate::judgement::edit::JudgementEdit;
use crate::judgement::expert::Expert;
use crate::judgement::problem::JudgementProblem;
use crate::judgement::sheets::answers::{AnswerImport, STAMPS, is_beside_answers, is_heading, layout_by_headings};
use crate::judgement::sheets::fields;
use crate::judgement::sheets::fields::{FORM_ANSWERS, GIVEN, NEW_ANSWERS};
use crate::judgement::sheets::lookup::{answer_recogniser, term_lookup};
use crate::kit::document::{Applied, Edit};
use crate::kit::table::roles::{Choices, Content, Guess, ImportPlan, Layout, Role, TableColumn, fold_heading};
use crate::kit::table::sheet::import::DataRows;
use crate::kit::table::sheet::writer::is_blank;
use crate::kit::table::sheet::{Field, Import, ImportOptions, ImportRules, Importing, Sheet};
use crate::kit::table::text::Table;
use crate::kit::table::workbook::Marks;

#[cfg(target_arch = "wasm32")]
use crate::judgement::sheets::answers::scale_preparation;
#[cfg(target_arch = "wasm32")]
use crate::kit::table::sheet::{Choice, preparation::Preparation};

impl Items {
    fn answer_import<'a>(&'a self, sheet: &'a Sheet) -> AnswerImport<'a> {
        AnswerImport { sheet, expertise: &*self.expertise, id: self.id }
    }
}

impl Importing for Items {
    fn rules(&self) -> ImportRules {
        if self.shows_answers {
            ImportRules { has_summaries: true, is_usually_imported: true, form_stamps: STAMPS, ..Default::default() }
        } else {
            ImportRules { takes_plain_lists: true, ..ImportRules::default() }
        }
    }

    fn is_repeatable_column(&self, field: Field) -> bool {
        fields::answered_by(field).is_some()
    }

    fn is_other_heading(&self, cell: &str) -> bool {
        self.shows_answers && is_heading(cell)
    }

    /// In a table of answers, every other heading is an expert.
    fn roles(&self, mut roles: Vec<Role>, t: Language) -> Vec<Role> {
        if !self.shows_answers {
            return roles;
        }
        for role in &mut roles {
            match role.field {
                Field::CODE => {
                    *role = role.clone().suited_if(could_name_items).ask_user_if(|_, plan| !plan.has(Field::LABEL))
                }
                Field::LABEL => *role = role.clone().suited_if(describes_items).guessed(Guess::Sole),
                _ => {}
            }
        }
        let name = if self.id.topic == Topic::Rating { Language::role_ratings } else { Language::role_answers };
        let people = self.experts.iter().flat_map(|expert| [expert.code.as_str(), &expert.name]);
        let answers = Role::new(NEW_ANSWERS, "answers", name, Content::Codes, t).many().with_users_headings(people);
        roles.push(answers.suited_if(could_be_an_expert).guessed(Guess::All));
        roles
    }

    fn recogniser(&self) -> Box<dyn Fn(&str) -> bool + '_> {
        let scale = if self.shows_answers { self.scale.as_ref() } else { None };
        Box::new(answer_recogniser(scale))
    }

    /// Gives each column of answers its person, who is added if the heading names nobody yet.
    fn adopt(&self, plan: &mut ImportPlan, _: Language) -> Result<Edit, Reason> {
        if !self.shows_answers {
            return Ok(Edit::NOTHING);
        }
        let is_value = |field| field == NEW_ANSWERS || (field == GIVEN && self.id.topic != Topic::Main);
        let has_values =
            |column: &TableColumn| column.field.is_some_and(is_value) && (column.filled() > 0 || column.is_generated());
        if !plan.columns.iter().any(has_values) {
            return Err(JudgementProblem::NoAnswersInTable.into());
        }
        let mut experts = self.experts.to_vec();
        let mut ids = self.expertise.ids();
        let mut known = HashMap::new();
        // The names are entered first, so that a code wins over a name.
        for expert in experts.iter().filter(|expert| !expert.name.is_empty()) {
            known.insert(fold_heading(&expert.name), expert.id);
        }
        for expert in &experts {
            known.insert(fold_heading(&expert.code), expert.id);
        }
        for column in plan.columns.iter_mut().filter(|column| column.field == Some(NEW_ANSWERS)) {
            let code = if column.title.is_empty() { &column.name } else { &column.title };
            let id =
                known.entry(fold_heading(code)).or_insert_with(|| experts.push_mut(Expert::new(ids.take(), code)).id);
            column.field = Some(fields::answer(*id));
        }
        Limit::Experts.check(experts.len())?;
        if self.scale.is_none() {
            return Err(JudgementProblem::NoScale.into());
        }
        Ok(JudgementEdit::SetRespondents(self.id, experts).into())
    }

    fn looks_like_data(&self, cells: &[String]) -> Option<bool> {
        if !self.shows_answers {
            return None;
        }
        let terms = term_lookup(self.scale.as_ref());
        let rest = || cells.iter().skip(1).filter(|cell| !is_blank(cell));
        let is_mostly_terms = 2 * rest().filter(|cell| terms.knows(cell)).count() >= rest().count();
        Some(cells.first().is_some_and(|first| !first.is_empty()) && is_mostly_terms)
    }

    fn is_table(&self, sheet: &Sheet, table: &Table) -> bool {
        (self.shows_answers && layout_by_headings(table).is_some()) || sheet.is_usual_table(table)
    }

    fn recognises(&self, Import { plan, offered, .. }: &Import) -> bool {
        let has_terms = plan.columns.iter().filter(|column| column.holds_known_words()).count() > 1;
        let is_a_form = plan.has(Field::UNREAD) && plan.columns.iter().any(|column| !column.question.is_empty());
        has_terms || is_a_form || (offered.layout == Some(Layout::Long) && plan.is_headed(FORM_ANSWERS))
    }

    fn plan(&self, sheet: &Sheet, table: &Table, marks: &Marks, choices: &Choices) -> Result<Import, Problem> {
        if self.shows_answers {
            self.answer_import(sheet).plan(table, marks, choices)
        } else {
            sheet.plan_by_columns(table, marks, choices)
        }
    }

    fn take(
        &self,
        sheet: &Sheet,
        import: &mut Import,
        data: &DataRows,
        options: &ImportOptions,
    ) -> Result<Applied, Problems> {
        let Import { plan, offered, summary, .. } = import;
        if self.shows_answers {
            self.answer_import(sheet).take(plan, data, options, offered, summary)
        } else {
            sheet.take(plan, data, options, summary)
        }
    }

    #[cfg(target_arch = "wasm32")]
    fn layouts(&self, t: Language) -> Vec<(Layout, &'static str)> {
        if !self.shows_answers {
            return Vec::new();
        }
        let person = if self.id.topic == Topic::Rating { t.inspector_column() } else { t.layout_transposed() };
        vec![(Layout::Wide, t.layout_wide()), (Layout::Transposed, person), (Layout::Long, t.layout_long())]
    }

    #[cfg(target_arch = "wasm32")]
    fn rows_to_match(&self, t: Language) -> Option<Vec<Choice>> {
        let items = self.judgement.items.iter();
        self.shows_answers
            .then(|| items.map(|item| Choice { value: item.code.clone(), meaning: t.item_name(item) }).collect())
    }

    /// Until a study has answers, they may come on any scale.
    #[cfg(target_arch = "wasm32")]
    fn prepare(&self, table: &Table, picked: Option<&str>, t: Language) -> Option<Preparation> {
        if !self.shows_answers || !self.judgement.answers.is_empty() {
            return None;
        }
        scale_preparation(&self.expertise, self.id, table, picked, t)
    }
}

/// Whether a column could hold the items' codes: it holds no answers, or numbers that never repeat.
fn could_name_items(column: &TableColumn, plan: &ImportPlan) -> bool {
    plan.knows_heading(column)
        || !column.is_mostly_recognised()
        || (column.is_mostly_numbers() && column.distinct() == column.filled())
}

/// Whether a column holds descriptions: words that never repeat and are not terms, beside columns that do hold terms.
fn describes_items(column: &TableColumn, plan: &ImportPlan) -> bool {
    let never_repeats = column.filled() > 2 && column.distinct() == column.sample.len();
    let is_prose = !column.title.is_empty() && never_repeats && column.recognised == 0 && !column.is_mostly_numbers();
    plan.knows_heading(column) || (is_prose && plan.columns.iter().any(|other| other.is_free() && other.recognised > 0))
}

/// Whether a column holds one person's answers: it is headed by their name, or by anything with no other meaning.
fn could_be_an_expert(column: &TableColumn, plan: &ImportPlan) -> bool {
    let is_anyone = !column.title.is_empty() && !is_beside_answers(column) && !plan.knows_heading(column);
    is_anyone || (plan.is_headed_by_user(NEW_ANSWERS, column) && !column.is_headed("id|code|item"))
}
