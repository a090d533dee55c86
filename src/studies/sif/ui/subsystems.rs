//! The grid of subsystems, and where their rates come from.

use leptos::prelude::*;

use super::{SifScreen, results};
use crate::base::problem::Reason;
use crate::kit::widgets::{Grid, TextField};
use crate::studies::sif::lists::SifList;
use crate::studies::sif::model::{Failures, Subsystem};
use crate::studies::sif::sheets::cells::{rate_text, read_rate};
use crate::studies::ui::chooser::{AskForMissing, QuantityChooser};

pub fn subsystems_tab(screen: SifScreen) -> AnyView {
    let t = screen.bench.words();
    let row = RwSignal::new(0);
    let results = |screen: SifScreen| (results::cards(screen), screen.warnings()).into_any();
    view! {
        <div class="sif-subsystems">
            <p class="hint">{t.sif_subsystems_text()}</p>
            <Grid list=SifList::Subsystems(screen.study) row />
            {screen.when_verified(results)}
            <AskForMissing study=screen.study />
            {rates(screen, row)}
        </div>
    }
    .into_any()
}

/// The rates of the subsystem under the grid's cursor, and their source.
fn rates(screen: SifScreen, row: RwSignal<usize>) -> AnyView {
    let t = screen.bench.words();
    let subsystem = Memo::new(move |_| screen.sif.read().subsystems.get(row.get()).cloned());
    let title = move || subsystem.get().map(|subsystem| t.sif_rates_of(subsystem.name(row.get()).get(t)));
    let source = Signal::derive(move || subsystem.get().map_or_else(String::new, |subsystem| subsystem.source));
    let set_source = move |text: String| {
        screen.save(|sif| {
            sif.subsystems.get_mut(row.get_untracked()).ok_or(Reason::Gone)?.source = text;
            Ok(())
        });
    };
    view! {
        <fieldset class="row-numbers" hidden=move || subsystem.read().is_none()>
            <legend>{title}</legend>
            <p class="hint">{t.sif_rates_text()}</p>
            <div class="sif-rates">
                {Failures::ALL.map(|failures| rate_chooser(screen, row, subsystem, failures))}
                <TextField label=t.source() value=source changed=set_source />
            </div>
        </fieldset>
    }
    .into_any()
}

fn rate_chooser(
    screen: SifScreen,
    row: RwSignal<usize>,
    subsystem: Memo<Option<Subsystem>>,
    failures: Failures,
) -> AnyView {
    let SifScreen { bench, study, .. } = screen;
    let t = bench.words();
    let input = Signal::derive(move || Some(subsystem.get()?.input(study, row.get(), failures)));
    let text = Signal::derive(move || {
        let rate = subsystem.get().and_then(|subsystem| subsystem.rate(failures));
        rate.map_or_else(String::new, |rate| rate_text(&*bench.context.get(), rate, t))
    });
    let changed = move |text: String| {
        screen.save(|sif| {
            let context = bench.context.get_untracked();
            let rate = (!text.is_empty()).then(|| read_rate(&*context, &text, None, Some(t.decimal_sign())));
            let subsystem = sif.subsystems.get_mut(row.get_untracked()).ok_or(Reason::Gone)?;
            *subsystem.rate_mut(failures) = rate.transpose()?;
            Ok(())
        });
    };
    view! { <QuantityChooser label=failures.symbol() input text changed /> }.into_any()
}
