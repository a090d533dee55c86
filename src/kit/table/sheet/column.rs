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
    /// A choice whose value needs no explaining.
    pub fn plain(value: &str) -> Self {
        Self::new(value, "")
    }

    /// A meaning that only repeats the value is left out.
    pub fn new(value: &str, meaning: &str) -> Self {
        Self { value: value.to_owned(), meaning: if value == meaning { String::new() } else { meaning.to_owned() } }
    }
}

/// A column of a list, as a grid shows it and an import finds it.
#[derive(Debug, Clone, PartialEq)]
pub struct Column {
    pub field: Field,
    pub title: String,
    /// What the title stands for, where it is only a code.
    pub meaning: String,
    /// The width in pixels.
    pub width: u32,
    pub choices: Arc<[Choice]>,
    /// Whether a cell may hold several choices.
    pub several: bool,
    /// Its name on the command line.
    pub key: String,
    /// Whether the grid leaves it out, so that only an import can fill it.
    pub hidden: bool,
    /// Folded headings that mean this column, the likeliest first.
    pub headings: Vec<String>,
    /// Whether the title is the user's own, such as an expert's code.
    pub is_user_named: bool,
}

const CODE_HEADINGS: &str = "id|code|codigo|cod|cod.|ref|ref.";
const LABEL_HEADINGS: &str = "label|rotulo|description|descricao|name|nome|text|texto|title|titulo";

impl Column {
    /// Makes one of the app's own columns, with no headings of its own besides its title in either language.
    pub fn titled(field: Field, title: fn(Language) -> &'static str, language: Language) -> Self {
        Self::new(field, title, "", language)
    }

    /// Makes one of the app's own columns. `headings` are those that name it besides its title in either language:
    /// folded, with `|` between them.
    pub fn new(field: Field, title: fn(Language) -> &'static str, headings: &str, language: Language) -> Self {
        let usual = match field {
            Field::CODE => CODE_HEADINGS,
            Field::LABEL => LABEL_HEADINGS,
            _ => "",
        };
        let titles = Language::ALL.map(title);
        let all = titles.into_iter().chain(usual.split('|')).chain(headings.split('|'));
        // `Given value (h)` has the key `given-value`.
        let english = fold(title(Language::English));
        let key = english.split_once(" (").map_or(&*english, |(name, _)| name).replace(' ', "-");
        Self { key, is_user_named: false, ..Self::named(field, title(language), "", all) }
    }

    /// Makes one of the app's own columns, whose title is put together at run time.
    pub fn with_built_title(field: Field, title: &Label, language: Language) -> Self {
        let shown = title.get(language);
        Self { is_user_named: false, ..Self::named(field, shown, "", [shown].into_iter().chain(title.texts())) }
    }

    /// A column for one of the user's experts, scores or questions.
    pub fn user_named(field: Field, code: &str, label: &Label, language: Language) -> Self {
        Self::named(field, code, label.get(language), [code].into_iter().chain(label.texts()))
    }

    /// The column for the label in the other language.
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
            is_user_named: true,
        }
    }

    /// The same column with these choices, and wide enough for each.
    pub fn offering(self, choices: Arc<[Choice]>) -> Self {
        let widest = choices.iter().map(|choice| width_for(&choice.value)).max().unwrap_or(0);
        Self { width: self.width.max(widest), choices, ..self }
    }

    pub fn hidden(self, hidden: bool) -> Self {
        Self { hidden, ..self }
    }

    /// The same column, exactly this many pixels wide.
    pub fn with_width(self, width: u32) -> Self {
        Self { width, ..self }
    }
}

/// Estimates the pixels that a text needs: the padding, and 8.5 for each of its first 22 characters.
fn width_for(text: &str) -> u32 {
    26 + 17 * text.chars().take(22).count() as u32 / 2
}
