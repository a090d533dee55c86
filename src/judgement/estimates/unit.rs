//! The unit of a question, which decides whether another study can take its answer.

use serde::{Deserialize, Serialize};

use super::problem::EstimateProblem;
use crate::base::label::{Label, Language, fold};
use crate::base::problem::Reason;
use crate::base::read_number as number;
use crate::base::unit::Unit;
use crate::kit::table::roles::{Rate, is_among, split_unit};

#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum QuestionUnit {
    #[default]
    Unstated,
    /// From 0 to 1.
    Probability,
    /// 5 stands for 5%.
    Percent,
    /// Events in one of this unit of time.
    Per(Unit),
    /// A length of time or of use.
    In(Unit),
    /// The user's own words, such as "mm".
    Other(Label),
}

const PROBABILITY_WORDS: &str = "probability|probabilidade|prob|prob.|pfd|per demand|por demanda|/demand|/demanda";
const PERCENT_WORDS: &str = "%|percent|per cent|percentage|por cento|porcentagem|percentual";
/// What a frequency counts. Only these are known to be events: `mm per year` and `hours per year` are no frequencies.
const EVENT_WORDS: &str = "1|failures|falhas|faults|defeitos|breakdowns|quebras|leaks|vazamentos|releases|liberacoes|\
    spills|derrames|derramamentos|ruptures|rupturas|overflows|overfills|transbordamentos|blockages|entupimentos|\
    fires|incendios|ignitions|ignicoes|explosions|explosoes|collisions|colisoes|drops|quedas|trips|desarmes|\
    shutdowns|outages|paradas|demands|demandas|alarms|alarmes|errors|erros|incidents|incidentes|accidents|acidentes|\
    cases|casos";

/// What follows the events in a folded unit: `per year` in `leaks per year`. Any other text is returned whole.
fn after_events(folded: &str) -> &str {
    match folded.find([' ', '/']).map(|gap| folded.split_at(gap)) {
        Some((events, rest)) if is_among(EVENT_WORDS, events) => rest.trim_start(),
        _ => folded,
    }
}

impl QuestionUnit {
    /// The unit that a text names. Words that name no known unit are kept as they are.
    pub fn read(text: &str, t: Language) -> Self {
        let (folded, one_of_it) = (fold(text), format!("1 {text}"));
        let per_what = after_events(&folded);
        // "In years" is a length of time and "Pa" a pressure, though "1 in years" and "1 pa" would read as rates.
        let says_per = ["/", "per ", "por ", "ao ", "p.a", "-1", "⁻¹"].iter().any(|sign| per_what.contains(sign));
        let rate = Rate::read(&format!("1 {per_what}"), None).filter(|rate| says_per && rate.events == 1.0);
        if folded.is_empty() {
            Self::Unstated
        } else if is_among(PROBABILITY_WORDS, per_what) {
            Self::Probability
        } else if is_among(PERCENT_WORDS, &folded) {
            Self::Percent
        } else if let Some(period) = rate.and_then(|rate| rate.period) {
            Self::Per(period)
        } else if let ("1", Some(unit)) = split_unit(&one_of_it) {
            Self::In(unit)
        } else {
            Self::Other(Label::new(t, text))
        }
    }

    /// Its name, which `read` takes back. It is empty if none is stated.
    pub fn text(&self, t: Language) -> &str {
        match self {
            Self::Unstated => "",
            Self::Probability => t.pick("probability", "probabilidade"),
            Self::Percent => "%",
            Self::Per(unit) => t.per_unit(*unit),
            Self::In(unit) => t.unit(*unit),
            Self::Other(label) => label.get(t),
        }
    }

    /// A number with the unit after it: `0.05 per year`, `12%`.
    pub fn after(&self, number: &str, t: Language) -> String {
        match self {
            Self::Unstated | Self::Probability => number.to_owned(),
            Self::Percent => format!("{number}%"),
            Self::Per(_) | Self::In(_) | Self::Other(_) => format!("{number} {}", self.text(t)),
        }
    }

    /// Reads a value in this unit. `5%` is 5 in percent, and 0.05 as a probability or a frequency. In any other unit it
    /// could be either, and is refused.
    pub fn read_value(&self, text: &str, decimal: Option<char>) -> Result<f64, Reason> {
        match (self, text.strip_suffix('%').filter(|digits| number::is_number(digits))) {
            (Self::Percent, Some(digits)) => number::parse(digits.trim_end(), decimal),
            (Self::Unstated | Self::In(_) | Self::Other(_), Some(_)) => {
                Err(EstimateProblem::PercentNeedsUnit(text.to_owned()).into())
            }
            _ => number::parse(text, decimal),
        }
    }

    /// Whether the two are one unit. The user's own words may have been translated since.
    pub fn is_same_as(&self, other: &Self) -> bool {
        match (self, other) {
            // Case counts, as in mW and MW.
            (Self::Other(label), Self::Other(other)) => {
                label.texts().any(|text| other.texts().any(|same| same == text))
            }
            _ => self == other,
        }
    }

    /// What a value is multiplied by to be in `other`. `None` if the two do not measure the same thing.
    pub fn factor_to(&self, other: &Self) -> Option<f64> {
        match (self, other) {
            (Self::Probability, Self::Percent) => Some(100.0),
            (Self::Percent, Self::Probability) => Some(0.01),
            (Self::In(from), Self::In(to)) => from.factor_to(*to).ok(),
            (Self::Per(from), Self::Per(to)) => Some(from.year()? / to.year()?),
            _ => None,
        }
    }

    /// Whether it is a probability, or a frequency in a unit of time.
    pub fn can_be_linked(&self) -> bool {
        match self {
            Self::Probability | Self::Percent => true,
            Self::Per(period) => period.year().is_some(),
            Self::Unstated | Self::In(_) | Self::Other(_) => false,
        }
    }
}
