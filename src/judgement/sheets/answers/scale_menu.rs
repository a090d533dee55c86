//! The choice of the scale that a table's answers are on, for the dialog of an import.

use std::sync::Arc;

use crate::base::id::JudgementId;
use crate::base::label::Language;
use crate::judgement::built_in::{BUILT_IN, ScaleChoice};
use crate::judgement::expertise::Expertise;
use crate::judgement::scale::Scale;
use crate::kit::table::sheet::preparation::{Alternative, Menu, Preparation};
use crate::kit::table::text::Table;

/// Puts the judgement on the scale that the user picked, or else on the one whose terms the table uses.
pub fn scale_preparation(
    expertise: &Arc<dyn Expertise>,
    id: JudgementId,
    table: &Table,
    picked: Option<&str>,
    t: Language,
) -> Option<Preparation> {
    let choices = ScaleChoice::all(&**expertise);
    let picked = picked.and_then(|picked| choices.iter().copied().find(|&choice| key(choice) == picked));
    let chosen = picked.or_else(|| ScaleChoice::for_answers(table, &**expertise, id))?;
    let menu = Menu {
        label: t.scale(),
        alternatives: choices.into_iter().filter_map(|choice| alternative(choice, &**expertise, t)).collect(),
        chosen: key(chosen),
        hint: chosen.scale(&**expertise).map(|scale| terms_to_check(&scale, t)),
    };
    let document = match chosen.choose(&**expertise, id, Vec::new()) {
        Ok(applied) => applied.document,
        // A scale that cannot be chosen leaves the document as it is.
        Err(_) => Arc::<dyn Expertise>::clone(expertise),
    };
    Some(Preparation { menu, document })
}

/// Identifies a choice in the menu.
fn key(choice: ScaleChoice) -> String {
    match choice {
        ScaleChoice::Own(id) => format!("own {}", id.0),
        ScaleChoice::New => "new".to_owned(),
        ScaleChoice::BuiltIn(index) => format!("built-in {index}"),
    }
}

/// Returns a choice as an entry of the menu. `None` if its scale is gone.
fn alternative(choice: ScaleChoice, expertise: &dyn Expertise, t: Language) -> Option<Alternative> {
    let (group, name) = match choice {
        ScaleChoice::Own(id) => (t.in_this_project(), expertise.scale(id)?.name.get(t)),
        ScaleChoice::New => ("", t.scale_from_table()),
        ScaleChoice::BuiltIn(index) => (t.built_in(), (BUILT_IN[index].name)(t)),
    };
    Some(Alternative { key: key(choice), name: name.to_owned(), group })
}

/// The hint under the menu: the scale's terms, or that it will take them from the table.
fn terms_to_check(scale: &Scale, t: Language) -> String {
    let terms = t.list(scale.terms.iter().map(|term| t.term_name(term)));
    if terms.is_empty() { t.scale_from_table_text().to_owned() } else { format!("{} {terms}.", t.check_scale()) }
}
