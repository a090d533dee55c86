//! A quantity as text: `0.01`, `0.01 0.05 0.1`, a typical value such as `≈ PUMP-SEAL`, or a link such as
//! `→ Pump seals: F(8760 hours)`. A plant's record can follow any of them.

use super::problem::LinkProblem;
use super::{item_named, link_source};
use crate::base::id::{ItemId, StudyId};
use crate::base::label::{Language, Words, fold};
use crate::base::problem::Reason;
use crate::base::read_number as number;
use crate::base::read_number::split_list;
use crate::base::unit::Unit;
use crate::engine::fuzzy::Trapezoid;
use crate::risk::quantity::{Aspect, Quantity};
use crate::risk::record::text::{split_record, with_record};
use crate::studies::Context;

/// The sign with which the text of a link starts.
pub const ARROW: char = '→';

/// The sign before the code of a typical value.
pub const TYPICAL: char = '≈';

/// The study's name as a link spells it: numbered if an earlier study has the same, and without the signs that lists
/// and formulas use.
pub fn study_name(context: &dyn Context, study: StudyId, t: Language) -> Option<String> {
    let place = context.studies().iter().position(|other| other.id == study)?;
    let name = context.studies()[place].name.get(t);
    let namesakes = context.studies()[..place].iter().filter(|earlier| fold(earlier.name.get(t)) == fold(name)).count();
    let name = without_list_signs(name);
    Some(if namesakes > 0 { format!("{name} ({})", namesakes + 1) } else { name })
}

/// A name with other signs in place of those that lists and formulas use.
pub fn without_list_signs(name: &str) -> String {
    name.replace(';', ",").replace('[', "(").replace(']', ")")
}

/// What follows the study's name in a link. `None` if the item or the inspector that it names is gone.
pub fn aspect_text(context: &dyn Context, study: StudyId, aspect: Aspect, t: Language) -> Option<String> {
    Some(match aspect {
        Aspect::Item(item) => item_named(context, study, item)?.0.to_owned(),
        Aspect::Under(step, inspector) => {
            let step = aspect_text(context, study, step.map_or(Aspect::AnyStep, Aspect::Item), t)?;
            format!("{step} @ {}", context.people().into_iter().find(|person| person.id == inspector)?.code)
        }
        Aspect::AnyStep => t.any_step().to_owned(),
        Aspect::FailedBy(age, Unit::Unstated) => format!("F({})", t.exact(age.get())),
        Aspect::FailedBy(age, unit) => format!("F({} {})", t.exact(age.get()), t.unit(unit)),
        Aspect::Pfd => "PFD".to_owned(),
        Aspect::Repairs(rate) => without_list_signs(&link_source(context, study)?.repair_rate_text(rate, t)?),
        Aspect::Rate => t.long_run_rate().to_owned(),
    })
}

/// The quantity as a cell shows it, which `parse` reads back. A link to something that is gone is `→ ?`.
pub fn text(context: &dyn Context, quantity: Quantity, t: Language) -> String {
    match quantity {
        Quantity::Given(given) => given.written().iter().map(|&corner| t.exact(corner)).collect::<Vec<_>>().join(" "),
        Quantity::Link(study, aspect) => {
            match (study_name(context, study, t), aspect_text(context, study, aspect, t)) {
                (Some(study), Some(aspect)) => format!("{ARROW} {study}: {aspect}"),
                _ => format!("{ARROW} ?"),
            }
        }
        Quantity::Typical(id) => format!("{TYPICAL} {}", context.typical_value(id).map_or("?", |value| &value.code)),
        Quantity::Updated { prior, record } => {
            with_record(&prior.map_or_else(String::new, |prior| text(context, prior.into(), t)), record, t)
        }
    }
}

/// The item that has this code among a source's. A code that is spelled exactly so wins over one that only folds alike.
pub fn item_with_code(items: &[(ItemId, &str)], text: &str) -> Option<ItemId> {
    let exact = items.iter().find(|&&(_, code)| code == text);
    exact.or_else(|| items.iter().find(|&&(_, code)| fold(code) == fold(text))).map(|&(id, _)| id)
}

/// Whether the text is these words, in either language.
pub fn is_spelling_of(text: &str, words: Words) -> bool {
    Language::ALL.iter().any(|&t| fold(words(t)) == fold(text))
}

/// Whether the text says where its number comes from, so that only `parse` can read it.
pub fn names_a_source(text: &str) -> bool {
    text.starts_with(ARROW) || typical_code(text).is_some() || !matches!(split_record(text, None), Ok(None))
}

/// Reads a quantity as `text` writes it. `decimal` is the sign in the text's numbers, if known.
pub fn parse(context: &dyn Context, text: &str, decimal: Option<char>) -> Result<Quantity, Reason> {
    let Some((prior, record)) = split_record(text, decimal)? else { return parse_prior(context, text, decimal) };
    let prior = (!prior.is_empty()).then(|| parse_prior(context, prior, decimal)).transpose()?;
    Ok(Quantity::updated(prior, record))
}

/// The code in `≈ PUMP-SEAL`. People also write `≈ 0.01` for a rough number, which is no code.
fn typical_code(text: &str) -> Option<&str> {
    text.strip_prefix(TYPICAL).map(str::trim).filter(|code| !number::is_number(code))
}

fn parse_prior(context: &dyn Context, text: &str, decimal: Option<char>) -> Result<Quantity, Reason> {
    if let Some(code) = typical_code(text) {
        let typical = context.typical_values().find(|value| fold(&value.code) == fold(code));
        return Ok(Quantity::Typical(typical.ok_or_else(|| LinkProblem::NoSuchTypical(text.to_owned()))?.id));
    }
    let Some(link) = text.strip_prefix(ARROW) else {
        let corners =
            split_list(text).into_iter().map(|part| number::parse(part, decimal)).collect::<Result<Vec<f64>, _>>()?;
        let shape = Trapezoid::from_corners(&corners).ok_or_else(|| Reason::NotAFuzzyNumber(text.to_owned()))?;
        return Ok(Quantity::Given(shape?));
    };
    // A study's name and a code can both hold colons, so each colon is tried as the one between them.
    for (colon, _) in link.match_indices(':') {
        let (name, rest) = (fold(&link[..colon]), link[colon + 1..].trim());
        let is_named = |study: &StudyId| {
            Language::ALL.iter().any(|&t| study_name(context, *study, t).is_some_and(|known| fold(&known) == name))
        };
        for study in context.studies().iter().map(|study| study.id).filter(is_named) {
            if let Some(source) = link_source(context, study)
                && let Some(aspect) = source.read_aspect(context, study, rest, decimal)?
            {
                return Ok(Quantity::Link(study, aspect));
            }
        }
    }
    Err(LinkProblem::NoSuchLink(text.to_owned()).into())
}
