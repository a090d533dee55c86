//! The unit in which a column's numbers are written.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::{Content, TableColumn, fold_heading, is_among};
use crate::base::label::fold;
use crate::base::read_number as number;
use crate::base::read_number::split_list;
use crate::base::unit::Unit;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize)]
pub enum Written {
    /// As the study holds it.
    #[default]
    Plain,
    In(Unit),
    Per(Unit),
    Percent,
}

const UNIT_WORDS: [(Unit, &str); 8] = [
    (Unit::Minutes, "minutes|minute|min|mins|minuto|minutos"),
    (Unit::Hours, "hours|hour|h|hr|hrs|hora|horas"),
    (Unit::Days, "days|day|d|dia|dias"),
    (Unit::Weeks, "weeks|week|wk|semana|semanas"),
    (Unit::Months, "months|month|mes|meses"),
    (Unit::Years, "years|year|y|yr|yrs|annum|ano|anos"),
    (Unit::Cycles, "cycles|cycle|ciclo|ciclos"),
    (Unit::Kilometres, "km|kilometres|kilometers|quilometros|quilometragem"),
];

fn unit_named(folded: &str) -> Option<Unit> {
    UNIT_WORDS.iter().find(|(_, words)| is_among(words, folded)).map(|&(unit, _)| unit)
}

/// `120 h` as its number and its unit.
pub fn split_unit(text: &str) -> (&str, Option<Unit>) {
    let number = text.trim_end_matches(char::is_alphabetic);
    if number.len() == text.len() {
        return (text, None);
    }
    unit_named(&fold(&text[number.len()..])).map_or((text, None), |unit| (number.trim_end(), Some(unit)))
}

fn heading_words(title: &str) -> Vec<String> {
    let spaced = title.replace(['[', ']', '?', ','], " ").replace('/', " / ").replace('%', " % ");
    fold_heading(&spaced).split(' ').map(str::to_owned).collect()
}

/// `Time in hours` and `Frequency (per year)` as `time` and `frequency`.
pub(super) fn without_unit(title: &str) -> String {
    let mut words = heading_words(title);
    words.retain(|word| unit_named(word).is_none() && word != "%");
    while words.pop_if(|word| is_among("in|em|per|por|/", word)).is_some() {}
    words.join(" ").replace(" / ", "/")
}

impl Written {
    /// The units that a column of this content may have.
    pub fn all_for(content: Content) -> Vec<Self> {
        let units = UNIT_WORDS.iter().map(|&(unit, _)| unit);
        match content {
            Content::Age => [Self::Plain].into_iter().chain(units.map(Self::In)).collect(),
            Content::Frequency => units.rev().filter(|unit| unit.year().is_some()).map(Self::Per).collect(),
            Content::Probability => vec![Self::Plain, Self::Percent],
            Content::Text | Content::Number | Content::Date | Content::Codes => Vec::new(),
        }
    }

    /// Its name on the command line.
    pub fn key(self) -> String {
        let word = |wanted: Unit, place: usize| {
            let words = UNIT_WORDS.iter().find(|&&(unit, _)| unit == wanted);
            words.and_then(|(_, words)| words.split('|').nth(place)).unwrap_or("none")
        };
        match self {
            Self::Plain => "none".to_owned(),
            Self::In(unit) => word(unit, 0).to_owned(),
            Self::Per(unit) => format!("per-{}", word(unit, 1)),
            Self::Percent => "percent".to_owned(),
        }
    }

    pub fn unit(self) -> Unit {
        if let Self::In(unit) | Self::Per(unit) = self { unit } else { Unit::Unstated }
    }

    /// A cell as it is typed into a grid, which takes an age with its unit, a percentage, or events per year.
    pub(super) fn typed(self, cell: Cow<str>, decimal: Option<char>) -> Cow<str> {
        match self {
            Self::In(_) if number::is_number(&cell) => format!("{cell} {}", self.key()).into(),
            Self::Percent if !cell.contains('%') => format!("{cell}%").into(),
            Self::Per(unit) if unit != Unit::Years => per_year(&cell, unit, decimal).map_or(cell, Cow::Owned),
            _ => cell,
        }
    }

    /// What a column's heading says. `None` if it names a unit that is not known here, as `per 1000 hours` does.
    pub fn of_heading(column: &TableColumn, content: Content) -> Option<Self> {
        match content {
            Content::Age => {
                let unit = heading_words(&column.title).iter().find_map(|word| unit_named(word));
                Some(unit.map_or(Self::Plain, Self::In))
            }
            Content::Frequency => period_in(&column.title).map(Self::Per),
            Content::Probability if column.title.contains('%') => Some(Self::Percent),
            _ => Some(Self::Plain),
        }
    }
}

/// The numbers of a cell, each times the periods in a year. `None` if the cell holds anything else.
fn per_year(cell: &str, period: Unit, decimal: Option<char>) -> Option<String> {
    let yearly = |text: &str| {
        // Twelve digits drop the error of the product, and keep all that anyone types.
        let value: f64 = format!("{:.11e}", number::parse(text, decimal).ok()? * period.year()?).parse().ok()?;
        Some(format!("{value:e}").replace('.', decimal.unwrap_or('.').encode_utf8(&mut [0; 4])))
    };
    Some(split_list(cell).into_iter().map(yearly).collect::<Option<Vec<String>>>()?.join(" "))
}

/// The period of a frequency: that of `per hour`, `/h` or `h-1`, and a year if none is named.
fn period_in(title: &str) -> Option<Unit> {
    let words = heading_words(&title.replace("⁻¹", "").replace("^-1", "").replace("-1", ""));
    let is_scaled = |word: &String| {
        (word != "1" && word.contains(|letter: char| letter.is_ascii_digit()))
            || is_among("fit|fits|fpmh|million|milhao|thousand|mil", word)
    };
    let is_rate_word = |word: &String| is_among("per|por", word);
    let unit = words.iter().find_map(|word| unit_named(word).or(is_among("hourly", word).then_some(Unit::Hours)));
    if words.iter().any(is_scaled) {
        return None;
    }
    match unit {
        Some(unit) => unit.year().map(|_| unit),
        None => (!words.iter().any(is_rate_word)).then_some(Unit::Years),
    }
}
