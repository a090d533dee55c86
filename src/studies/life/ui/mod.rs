//! The life study: its records, its fit, its curves, and what to decide.

mod curves;
mod results;

use std::sync::Arc;

use leptos::prelude::*;

use super::analysis::{Aged, age, least_curve};
use super::edit::LifeEdit;
use super::findings::finding;
use super::job::FitJob;
use super::lists::LifeList;
use super::model::Life;
use super::tabs;
use crate::base::id::StudyId;
use crate::base::page::{Page, Tab};
use crate::base::problem::{Problems, Reason};
use crate::base::unit::Unit;
use crate::engine::value::Positive;
use crate::kit::table::sheet::MOST_LISTED;
use crate::kit::widgets::{
    Grid, ImportDialog, NumberField, Offer, ProblemList, Select, SelectOption, Severity, when_worked,
};
use crate::studies::edit::ContentEdit;
use crate::studies::kind::Screens;
use crate::studies::ui::{Bench, bench};

pub const SCREENS: Screens = Screens { tab: content, menu_item: |_| None, file_format: None };

/// What each tab of a life study is given.
#[derive(Clone, Copy)]
struct LifeScreen {
    bench: Bench,
    study: StudyId,
    life: Memo<Arc<Life>>,
}

impl LifeScreen {
    fn change(self, change: impl FnOnce(&mut Life) -> Result<(), Reason>) -> Result<(), Problems> {
        let mut life = Life::clone(&self.life.get_untracked());
        change(&mut life)?;
        self.bench.try_apply(LifeEdit::Set(Box::new(life)).on(self.study))
    }

    fn set(self, change: impl FnOnce(&mut Life)) {
        _ = self.change(|life| {
            change(life);
            Ok(())
        });
    }

    fn field(self, label: &'static str, part: fn(&mut Life) -> &mut Option<Positive>) -> AnyView {
        let value = Signal::derive(move || part(&mut Life::clone(&self.life.read())).map(Positive::get));
        let set = move |typed: Option<f64>| {
            self.change(|life| {
                *part(life) = typed.map(Positive::new).transpose()?;
                Ok(())
            })
        };
        view! { <NumberField label value set /> }.into_any()
    }

    fn unit(self) -> AnyView {
        unit_select(Signal::derive(move || self.life.read().unit), move |unit| {
            self.change(|life| {
                *life = life.in_unit(unit)?;
                Ok(())
            })
        })
    }

    /// Shows `results` for the fit. A fleet with no failures gets a bound in place of a fit.
    fn when_fitted(self, results: fn(Self, Memo<Arc<Aged>>) -> AnyView) -> AnyView {
        let least = Memo::new(move |_| least_curve(&self.life.read()));
        (move || least.get().map_or_else(|| self.fitted(results), |curve| results::no_failures(self, curve))).into_any()
    }

    fn fitted(self, results: fn(Self, Memo<Arc<Aged>>) -> AnyView) -> AnyView {
        when_worked(
            move || FitJob::new(&self.life.read()),
            self.bench.words().fitting(),
            move |fits| age(self.study, &self.life.read(), &fits),
            move |aged| results(self, aged),
        )
    }
}

pub fn unit_select(unit: Signal<Unit>, set: impl Fn(Unit) -> Result<(), Problems> + Send + Sync + 'static) -> AnyView {
    let (bench, t) = bench();
    let options = Vec::from_iter(Unit::ALL.iter().map(|&unit| SelectOption::new(unit as usize, t.unit(unit))));
    let changed = move |index: String| {
        if let Err(problems) = set(Unit::ALL[index.parse().unwrap_or(0)]) {
            bench.refuse(&problems);
        }
    };
    view! {
        <Select label=t.unit_label() options value=Signal::derive(move || (unit.get() as usize).to_string()) changed />
    }
    .into_any()
}

fn warnings(aged: Memo<Arc<Aged>>) -> impl IntoView {
    view! { <ProblemList problems=Signal::derive(move || aged.read().warnings.clone()) severity=Severity::Warning /> }
}

fn content(study: StudyId, tab: Tab) -> AnyView {
    let (bench, _) = bench();
    let screen = LifeScreen {
        bench,
        study,
        life: bench.memo(move |context| Life::of(context, study).cloned().unwrap_or_default()),
    };
    match tab {
        tabs::FIT => results::fit(screen),
        tabs::CURVES => curves::curves(screen),
        tabs::DECISIONS => results::decisions(screen),
        _ => records(screen),
    }
}

fn records(screen: LifeScreen) -> AnyView {
    let t = screen.bench.words();
    let list = LifeList::Records(screen.study);
    let importing = RwSignal::new(false);
    let count = Memo::new(move |_| screen.life.read().records.len());
    let unlisted = move || {
        view! {
            <div class="callout">
                <p>{move || t.too_many_to_list(&t.n_life_records(count.get()))}</p>
                <button on:click=move |_| importing.set(true)>{t.paste_or_import()}</button>
            </div>
            <Show when=move || importing.get()>
                <ImportDialog list offer=Offer::Nothing close=Callback::new(move |()| importing.set(false)) />
            </Show>
        }
    };
    let standing = |screen: LifeScreen, aged: Memo<Arc<Aged>>| {
        view! {
            <p class="finding" role="status">
                {move || finding(&aged.read(), screen.bench.words()).sentence}
            </p>
        }
        .into_any()
    };
    view! {
        <p class="hint">{t.records_text()}</p>
        <div class="row">
            {screen.unit()}
            <a href=move || screen.bench.href(Page::tab(screen.study, tabs::CURVES)) hidden=move || count.get().gt(&0)>
                {t.no_data()}
            </a>
        </div>
        <Show when=move || count.get().le(&MOST_LISTED) fallback=unlisted>
            <Grid list />
        </Show>
        <Show when=move || count.get().gt(&0)>{screen.when_fitted(standing)}</Show>
    }
    .into_any()
}
