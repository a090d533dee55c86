//! The bowtie study: its diagram, register, verdicts, risk matrices and gates.

mod barriers;
mod chooser;
mod diagram;
mod editor;
mod form;
mod fuzzy_matrices;
mod gate_inputs;
mod gates;
mod other_places;
mod register;
mod results;
mod risk;
mod rule_base;
mod scenario_ticks;
mod severities;
mod top_events;

use std::sync::Arc;

use barriers::BarriersTab;
use diagram::DiagramTab;
use fuzzy_matrices::FuzzyMatricesTab;
use gates::GatesTab;
use leptos::prelude::*;
use register::RegisterTab;
use results::VerdictsTab;
use risk::RiskTab;
use rule_base::RuleBasesTab;
use top_events::{ShownTopEvent, TopEventPicker};

use super::analysis::{Analysed, AnalysedStudy, analyse_study};
use super::edit::BowtieEdit;
use super::model::Bowtie;
use super::tabs;
use crate::base::id::{Ids, StudyId};
use crate::base::notice::Notice;
use crate::base::page::Tab;
use crate::base::problem::{Place, Problems, Reason, gone};
use crate::kit::document::Edit;
use crate::kit::widgets::{ProblemList, Severity, analysis, when_ready};
use crate::studies::edit::ContentEdit;
use crate::studies::ui::chooser::AskForMissing;
use crate::studies::ui::{Bench, bench};

/// The whole study with its links followed, as of the latest edit.
type StudyAnalysis = Memo<Arc<AnalysedStudy>>;

/// One of its top events. `ShownTopEvent` gives the one that the user has chosen.
type Analysis = Memo<Arc<Analysed>>;

/// The content of one of a bowtie's tabs.
pub fn tab(study: StudyId, tab: Tab) -> AnyView {
    let (bench, _) = bench();
    let analysed = analysis(bench, move |context| analyse_study(context, &bench.cache(), study));
    when_ready(analysed, move |study| match tab {
        tabs::REGISTER => view! { <RegisterTab study /> }.into_any(),
        tabs::BARRIERS => view! { <BarriersTab study /> }.into_any(),
        tabs::VERDICTS => view! { <VerdictsTab study /> }.into_any(),
        tabs::RISK => view! { <RiskTab study /> }.into_any(),
        tabs::GATES => view! { <GatesTab study /> }.into_any(),
        tabs::FUZZY_MATRICES => view! { <FuzzyMatricesTab study /> }.into_any(),
        tabs::RULE_BASES => view! { <RuleBasesTab study /> }.into_any(),
        _ => view! { <DiagramTab study /> }.into_any(),
    })
}

/// Changes a copy of the bowtie by `edit`, and applies it as one undo step. Returns what `edit` gave, or why not.
fn change<T>(
    bench: Bench,
    study: StudyId,
    edit: impl FnOnce(&mut Bowtie, &mut Ids) -> Result<T, Reason>,
) -> Result<T, Problems> {
    change_and_tell(bench, study, |bowtie, ids| Ok((edit(bowtie, ids)?, Vec::new())))
}

/// Like `change`, for an edit that also gives the notices of what it did besides its target.
fn change_and_tell<T>(
    bench: Bench,
    study: StudyId,
    edit: impl FnOnce(&mut Bowtie, &mut Ids) -> Result<(T, Vec<Notice>), Reason>,
) -> Result<T, Problems> {
    let context = bench.context.get_untracked();
    let mut bowtie = Bowtie::clone(Bowtie::of(&*context, study).ok_or_else(gone)?);
    let (result, notices) = edit(&mut bowtie, &mut context.ids()).map_err(|reason| reason.at(Place::Nowhere))?;
    bench.try_apply(replacement(study, bowtie, notices))?;
    Ok(result)
}

fn replacement(study: StudyId, bowtie: Bowtie, notices: Vec<Notice>) -> Edit {
    let notes = notices.into_iter().map(Edit::Note);
    Edit::Batch(notes.chain([BowtieEdit::Set(Box::new(bowtie)).on(study)]).collect())
}

/// The warnings of all top events, and the way to the numbers that are missing.
#[component]
fn StudyWarnings(study: StudyAnalysis, #[prop(optional)] shown_elsewhere: Option<Memo<Problems>>) -> impl IntoView {
    let problems = Signal::derive(move || {
        let mut warnings = study.read().warnings.clone();
        warnings.retain(|warning| shown_elsewhere.is_none_or(|shown| !shown.read().contains(warning)));
        warnings
    });
    view! {
        <ProblemList problems severity=Severity::Warning />
        <AskForMissing study=study.read_untracked().study />
    }
}

/// The warnings of one top event.
#[component]
fn Warnings(analysed: Analysis) -> impl IntoView {
    let problems = Signal::derive(move || analysed.read().warnings.clone());
    view! { <ProblemList problems severity=Severity::Warning /> }
}
