//! The columns of a sheet, and the headings that an import may give them.

use std::sync::Arc;

use super::Field;
use crate::base::label::{Label, Language, fold};

/// A value that a cell can take, offered beside the grid.
#[derive(Debug, Clone, PartialEq)]
pub struct Choice {
    pub value: String,
    pub meaning: String,
}

impl Choice {
    pub fn new(value: &str, meaning: &str) -> Self {
        Self { value: value.to_owned(), meaning: if value == meaning { String::new() } else { meaning.to_owned() } }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Column {
    pub field: Field,
    pub title: String,
    /// What the title stands for, where it is only a code.
    pub meaning: String,
    /// In pixels.
    pub width: u32,
    pub choices: Arc<[Choice]>,
    /// A cell may hold several choices.
    pub several: bool,
    /// Its name on the command line.
    pub key: String,
    pub hidden: bool,
    /// Folded headings that mean this column, the likeliest first.
    pub headings: Vec<String>,
    /// The title is the user's own, such as an expert's code.
    pub is_users: bool,
}

const CODE_HEADINGS: &str = "id|code|codigo|cod|cod.|ref|ref.";
const LABEL_HEADINGS: &str = "label|rotulo|description|descricao|name|nome|text|texto|title|titulo";

impl Column {
    /// `headings` are those besides the title in either language: folded, with `|` between them.
    pub fn new(field: Field, title: fn(Language) -> &'static str, headings: &str, language: Language) -> Self {
        let usual = match field {
            Field::CODE => CODE_HEADINGS,
            Field::LABEL => LABEL_HEADINGS,
            _ => "",
        };
        let titles = Language::ALL.map(title);
        let all = titles.into_iter().chain(usual.split('|')).chain(headings.split('|'));
        let key = fold(title(Language::English)).split(" (").take(1).collect::<String>().replace(' ', "-");
        Self { key, is_users: false, ..Self::named(field, title(language), "", all) }
    }

    /// A column for one of the user's experts, scores or questions.
    pub fn users(field: Field, code: &str, label: &Label, language: Language) -> Self {
        Self::named(field, code, label.get(language), [code].into_iter().chain(label.texts()))
    }

    pub fn translation(language: Language) -> Self {
        Self::new(Field::TRANSLATION, Language::translation_column, "", language)
    }

    fn named<'a>(field: Field, title: &str, meaning: &str, headings: impl Iterator<Item = &'a str>) -> Self {
        Self {
            field,
            title: title.to_owned(),
            meaning: meaning.to_owned(),
            width: field.least_width.max(width_for(title)),
            choices: Arc::default(),
            several: false,
            key: title.to_owned(),
            hidden: false,
            headings: headings.filter(|heading| !heading.is_empty()).map(fold).collect(),
            is_users: true,
        }
    }

    pub fn offering(self, choices: Arc<[Choice]>) -> Self {
        let widest = choices.iter().map(|choice| width_for(&choice.value)).max().unwrap_or(0);
        Self { width: self.width.max(widest), choices, ..self }
    }

    pub fn hidden(self, hidden: bool) -> Self {
        Self { hidden, ..self }
    }

    pub fn wide(self, width: u32) -> Self {
        Self { width, ..self }
    }
}

fn width_for(text: &str) -> u32 {
    26 + 17 * text.chars().take(22).count() as u32 / 2
}
