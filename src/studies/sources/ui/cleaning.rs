//! The tab that shows which readings are bad, and the curves without them.

use std::sync::Arc;

use leptos::prelude::*;

use super::{Analysis, SourcesScreen, warnings};
use crate::base::label::Language;
use crate::kit::table::results::Table;
use crate::kit::widgets::{DataTable, Figure, Findings, checkbox};
use crate::studies::sources::analysis::SourceCurve;
use crate::studies::sources::figures::charts::{cleaning_figure, consensus_figure};
use crate::studies::sources::model::ListedReading;
use crate::studies::sources::{findings, tables};

/// The most readings of one source that get a tick box. The user rules on the rest in the grid.
const MOST_TICKS: usize = 200;

pub fn cleaning_tab(screen: SourcesScreen, analysis: Analysis) -> AnyView {
    let t = screen.bench.words();
    let consensus = Memo::new(move |_| analysis.read().consensus());
    let questioned = Memo::new(move |_| tables::questioned_readings(&analysis.read(), t));
    let kept = Memo::new(move |_| tables::kept_readings(&analysis.read(), t));
    let indices_of_cleaned = move || {
        let sources = &analysis.read().sources;
        Vec::from_iter((0..sources.len()).filter(|&index| sources[index].cleaned.is_some()))
    };
    let has_pairs = move || analysis.read().sources.len() > 1;
    let draw = move |width| consensus_figure(&analysis.read(), consensus.get(), width, t);
    view! {
        <Findings findings=Signal::derive(move || findings::cleaning(&analysis.read(), consensus.get(), t)) />
        <div class="two-figures cleaned">
            <For each=indices_of_cleaned key=|index| *index children=move |index| one_source(screen, analysis, index) />
        </div>
        {warnings(analysis)}
        <Figure title=t.cleaned_curves() draw />
        <p class="hint">{t.cleaning_text()}</p>
        <div class="row">
            {screen.number_field(t.age_of_interest(), |sources| &mut sources.age)}
            <p class="hint">{t.age_of_interest_text()}</p>
        </div>
        <DataTable table=Signal::derive(move || tables::curves(&analysis.read(), consensus.get(), t)) />
        <Show when=has_pairs>
            <DataTable table=Signal::derive(move || tables::pairs(&analysis.read(), t)) />
        </Show>
        {[questioned, kept].map(table_unless_empty)}
    }
    .into_any()
}

fn table_unless_empty(table: Memo<Table>) -> impl IntoView {
    view! {
        <Show when=move || !table.read().rows.is_empty()>
            <DataTable table=Signal::derive(move || table.get()) />
        </Show>
    }
}

/// A reading that is in question, with what its tick box shows.
#[derive(Clone, PartialEq, Default)]
struct SuspectReading {
    /// Its row in the study's list.
    row: usize,
    text: String,
    is_left_out: bool,
    /// Whether it would be left out without the user's ruling.
    is_flagged: bool,
}

/// Returns the source's readings that get a tick box.
fn suspect_readings(source: &SourceCurve, t: Language) -> Vec<SuspectReading> {
    let Some(cleaned) = &source.cleaned else { return Vec::new() };
    let mut suspects = Vec::new();
    for ListedReading { row, reading } in &source.readings {
        let Some(reason) = findings::why_questioned(source, reading, t) else { continue };
        suspects.push(SuspectReading {
            row: *row,
            text: format!("{}: {reason}", t.reading_at(&t.exact(reading.x), &t.exact(reading.p))),
            is_left_out: !source.keeps(reading),
            is_flagged: cleaned.flags(reading),
        });
        if suspects.len() == MOST_TICKS {
            break;
        }
    }
    suspects
}

/// Shows one source's readings in a figure, with a tick box for each that is in question.
fn one_source(screen: SourcesScreen, analysis: Analysis, index: usize) -> impl IntoView {
    let t = screen.bench.words();
    // This view can outlive its source, and a tick box its reading, for a moment after an edit.
    let suspects = Memo::new(move |_| {
        analysis.read().sources.get(index).map_or_else(Vec::new, |source| suspect_readings(source, t))
    });
    let name = Signal::derive(move || {
        analysis.read().sources.get(index).map_or_else(String::new, |source| source.name(t).to_owned())
    });
    let title = Signal::derive(move || t.readings_of(&name.get()));
    let tick_box = move |row: usize| {
        let suspect = move || suspects.read().iter().find(|suspect| suspect.row == row).cloned().unwrap_or_default();
        let rule = move |is_bad: bool| {
            // A tick that agrees with the automatic flag removes the user's ruling.
            let ruling = if is_bad == suspect().is_flagged { None } else { Some(is_bad) };
            screen.save_choice(|sources| Arc::make_mut(&mut sources.readings).set_ruling(row, ruling));
        };
        checkbox(move || suspect().text, move || suspect().is_left_out, rule)
    };
    let rows = move || Vec::from_iter(suspects.read().iter().map(|suspect| suspect.row));
    view! {
        <div>
            <Figure title draw=move |width| cleaning_figure(&analysis.read(), index, width, t) />
            <fieldset class="ticks" hidden=move || suspects.read().is_empty()>
                <legend>{name} ": " {t.leave_out_readings()}</legend>
                <For each=rows key=|row| *row children=tick_box />
            </fieldset>
        </div>
    }
}
