//! What an edit did to the inputs that take a typical value or have a plant's record, as data and in words.

use std::collections::{HashMap, HashSet};

use super::all_inputs;
use crate::base::id::StudyId;
use crate::base::label::{Label, Language};
use crate::base::message::Message;
use crate::base::notice::Notice;
use crate::engine::updating::Evidence;
use crate::risk::input::{Input, quoted_with_code};
use crate::risk::quantity::Quantity;
use crate::studies::Context;

/// Inputs go by their names and codes.
#[derive(Debug, Clone, PartialEq)]
pub enum InputNotice {
    /// Each input, with the record that it had.
    RecordsDropped(Vec<(Label, Evidence)>),
    /// These took a typical value, and are now typed or blank.
    TypicalDropped(Vec<Label>),
    /// A company's value, and the inputs that follow its new number.
    TypicalChanged(Label, Vec<Label>),
    /// A company's value that is gone or measures something else, and the inputs that took it.
    TypicalLost(Label, Vec<Label>),
}

impl Message for InputNotice {
    fn words(&self, t: Language) -> String {
        let listed = |names: &[Label]| t.list(names.iter().map(|name| name.get(t)));
        match self {
            Self::RecordsDropped(records) => {
                let with_record =
                    |(name, seen): &(Label, Evidence)| format!("{}, {}", name.get(t), t.failures_seen(*seen));
                say! { t, records = Vec::from_iter(records.iter().map(with_record)).join("; ");
                    "The plant's record no longer counts: {records}.",
                    "O histórico da planta deixou de contar: {records}."
                }
            }
            Self::TypicalDropped(names) => say! { t, names = listed(names);
                "No longer taken from a typical value: {names}.", "Deixou de vir de um valor típico: {names}."
            },
            Self::TypicalChanged(value, names) => say! { t, value = value.get(t), names = listed(names);
                "These take the typical value {value}, and changed with it: {names}.",
                "Estes usam o valor típico {value} e mudaram com ele: {names}."
            },
            Self::TypicalLost(value, names) => say! { t, value = value.get(t), names = listed(names);
                "These took the typical value {value}, and now have no number: {names}.",
                "Estes usavam o valor típico {value} e ficaram sem número: {names}."
            },
        }
    }
}

/// The notices of any edit. An import, a paste or a finished action can all put a bare number in an input's place.
pub fn inputs_changed(before: &dyn Context, after: &dyn Context) -> Vec<Notice> {
    let has_more_than_numbers = |quantity: Quantity| quantity.record().is_some() || quantity.typical().is_some();
    let earlier = all_inputs(before, &|quantity| quantity.is_some_and(has_more_than_numbers));
    if earlier.is_empty() {
        return Vec::new();
    }
    let later = all_inputs(after, &|quantity| !matches!(quantity, None | Some(Quantity::Given(_))));
    let mut notices = sources_dropped(after, &earlier, &later);
    if before.company_values().finished() != after.company_values().finished() {
        notices.extend(typical_values_changed(before, after, &later));
    }
    notices
}

/// What was deleted whole, and the PFD of an action that is no longer pending, are told of elsewhere.
fn sources_dropped(after: &dyn Context, earlier: &[Input], later: &[Input]) -> Vec<Notice> {
    let places_where = |test: fn(Quantity) -> bool| {
        let inputs = later.iter().filter(|input| input.quantity.is_some_and(test));
        HashSet::<_>::from_iter(inputs.map(|input| (input.item, input.occurrence)))
    };
    let with_record = places_where(|quantity| quantity.record().is_some());
    let with_source = places_where(|quantity| quantity.typical().is_some() || quantity.link().is_some());
    let mut ids = HashMap::<StudyId, HashSet<u32>>::new();
    let mut is_still_there = |input: &Input| {
        let of_study = || after.study(input.study).into_iter().flat_map(|study| study.content.get().ids()).collect();
        ids.entry(input.study).or_insert_with(of_study).contains(&input.item.0)
            || after.actions().iter().any(|action| action.id == input.item && action.is_pending())
    };
    // A quantity can pass to another input, as it does when an event of a tree joins a group.
    let known = HashSet::<_>::from_iter(earlier.iter().map(|input| (input.item, input.occurrence)));
    let newcomers = Vec::from_iter(later.iter().filter(|input| !known.contains(&(input.item, input.occurrence))));
    let has_moved =
        |input: &Input| newcomers.iter().any(|new| (new.study, new.quantity) == (input.study, input.quantity));
    let (mut records, mut typical) = (Vec::new(), Vec::new());
    for input in earlier {
        let place = (input.item, input.occurrence);
        let mut is_lost = || is_still_there(input) && !has_moved(input);
        let record = input.quantity.and_then(Quantity::record).filter(|_| !with_record.contains(&place));
        if let Some(record) = record.filter(|_| is_lost()) {
            records.push((input.name(), record.evidence));
        }
        if input.quantity.and_then(Quantity::typical).is_some() && !with_source.contains(&place) && is_lost() {
            typical.push(input.name());
        }
    }
    let notices =
        [Notice::naming(records, InputNotice::RecordsDropped), Notice::naming(typical, InputNotice::TypicalDropped)];
    notices.into_iter().flatten().collect()
}

fn typical_values_changed(before: &dyn Context, after: &dyn Context, inputs: &[Input]) -> Vec<Notice> {
    let mut notices = Vec::new();
    for was in before.company_values().finished() {
        let now = after.typical_value(was.id);
        if now.is_some_and(|now| (now.measure, now.shape) == (was.measure, was.shape)) {
            continue;
        }
        let (mut changed, mut lost) = (Vec::new(), Vec::new());
        for input in inputs.iter().filter(|input| input.quantity.and_then(Quantity::typical) == Some(was.id)) {
            let Some(study) = after.study(input.study) else { continue };
            let name = Label::from_fn(|t| t.input_in_study(input.name().get(t), study.name.get(t)));
            if now.is_some_and(|now| input.can_take(now.measure)) {
                changed.push(name);
            } else {
                lost.push(name);
            }
        }
        let value = quoted_with_code(&was.name, &was.code);
        notices.extend((!changed.is_empty()).then(|| InputNotice::TypicalChanged(value.clone(), changed).into()));
        notices.extend((!lost.is_empty()).then(|| InputNotice::TypicalLost(value, lost).into()));
    }
    notices
}
