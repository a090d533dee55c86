//! A bowtie's rule bases: choose one, then view, edit or audit it. The address holds its index.

mod audit;
mod edit;
mod viewer;

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::{Analysis, change};
use crate::base::id::{ItemId, StudyId};
use crate::base::page::Page;
use crate::engine::inference::System;
use crate::kit::browser::files;
use crate::kit::table::export;
use crate::kit::widgets::{FileButton, Icon, Select, SelectOption, segments};
use crate::risk::rule_base::fis;
use crate::studies::bowtie::example::paper_rule_base;
use crate::studies::bowtie::findings::gates::slot_name;
use crate::studies::bowtie::model::Bowtie;
use crate::studies::bowtie::model::slot::Slot;
use crate::studies::bowtie::new_rule_base::new_rule_base;
use crate::studies::bowtie::rule_base_edit::{RuleBaseNotice, put_with_notices};
use crate::studies::bowtie::tabs;
use crate::studies::ui::{Bench, bench};

#[derive(Clone, Copy)]
struct RuleBaseScreen {
    bench: Bench,
    study: StudyId,
}

impl RuleBaseScreen {
    fn show(self, index: usize) {
        self.bench.stay_at(Page::Study(self.study, Some(tabs::RULE_BASES), Some(ItemId(index as u32))));
    }

    fn edit(self, slot: Slot, system: System, notices: Vec<RuleBaseNotice>) {
        self.bench.apply(put_with_notices(self.study, slot, system, notices));
    }

    /// Puts a rule base in a slot, or with no slot adds it as a free one, and then shows it.
    fn put(self, slot: Option<Slot>, system: System) {
        let context = self.bench.context.get_untracked();
        let slot = slot.unwrap_or_else(|| Slot::Free(context.ids().take()));
        let replaced =
            Bowtie::of(&*context, self.study).and_then(|bowtie| bowtie.rule_base(slot)).filter(|old| ***old != system);
        let notices = Vec::from_iter(replaced.map(|old| RuleBaseNotice::Replaced(old.name.clone())));
        if self.bench.apply(put_with_notices(self.study, slot, system, notices)) {
            let context = self.bench.context.get_untracked();
            let index = Bowtie::of(&*context, self.study)
                .and_then(|bowtie| bowtie.rule_bases.iter().position(|(held, _)| *held == slot));
            self.show(index.unwrap_or(0));
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Viewer,
    Edit,
    Audit,
}

#[component]
pub fn RuleBasesTab(analysed: Analysis) -> impl IntoView {
    let (bench, t) = bench();
    let screen = RuleBaseScreen { bench, study: analysed.read_untracked().study };
    let part = RwSignal::new(Part::Viewer);
    let index = Memo::new(move |_| {
        let asked = if let Some(Page::Study(_, _, Some(item))) = bench.page() { item.0 as usize } else { 0 };
        if asked < analysed.read().bowtie.rule_bases.len() { asked } else { 0 }
    });
    let slot = Memo::new(move |_| analysed.read().bowtie.rule_bases[index.get()].0);
    let system = Memo::new(move |_| Arc::clone(&analysed.read().bowtie.rule_bases[index.get()].1));
    let options = move |slots: Vec<Slot>| {
        let option = |(index, slot): (usize, Slot)| {
            let group = match slot {
                Slot::Junction(..) => t.at_junctions(),
                Slot::Free(_) => t.other_rule_bases(),
                _ => t.the_gates(),
            };
            SelectOption { group, ..SelectOption::new(index, &slot_name(&analysed.read().bowtie, slot, t)) }
        };
        slots.into_iter().enumerate().map(option).collect::<Vec<_>>()
    };
    let held = Memo::new(move |_| options(analysed.read().bowtie.rule_bases.iter().map(|&(slot, _)| slot).collect()));
    let places = move || [Slot::STANDARD.into(), analysed.read().bowtie.junctions()].concat();
    let targets = Memo::new(move |_| [vec![SelectOption::new("", t.choose_place())], options(places())].concat());
    let copy = move || System::clone(&system.read());
    let use_as = move |place: String| {
        let target = place.parse().ok().and_then(|place: usize| places().get(place).copied());
        if let Some(target) = target {
            screen.put(Some(target), copy());
        }
    };
    let import = move |files: Vec<web_sys::File>| {
        spawn_local(async move {
            match files::read_text(&files[0]).await.and_then(|text| fis::read(Some(&files[0].name()), text.as_bytes()))
            {
                Ok(system) => screen.put(None, system),
                Err(problem) => bench.refuse(&problem.into()),
            }
        });
    };
    let export = move |_| {
        files::download(&export::file_name(&system.read().name, "fis"), "text/plain", fis::write(&system.read()))
    };
    let is_standard = move || Slot::STANDARD.contains(&slot.get());
    let reset = move |_| match paper_rule_base(slot.get(), t) {
        Some(paper) => screen.put(Some(slot.get()), paper),
        None => _ = change(bench, screen.study, |bowtie, _| Ok(bowtie.rule_bases.remove(index.get()))),
    };
    let parts = vec![(Part::Viewer, t.rule_viewer()), (Part::Edit, t.edit_part()), (Part::Audit, t.audit())];
    view! {
        <div class="row">
            <Select
                label=t.rule_base()
                options=held
                value=Signal::derive(move || index.get().to_string())
                changed=move |index: String| screen.show(index.parse().unwrap_or(0))
            />
            <Select label=t.use_as() options=targets value=String::new() changed=use_as />
            <div class="buttons">
                <button on:click=move |_| {
                    screen.put(None, new_rule_base(t));
                    part.set(Part::Edit);
                }>{Icon::Plus.view()} {t.new_rule_base()}</button>
                <FileButton label=t.import_fis() accept=".fis" chosen=import />
                <button on:click=export>{Icon::Download.view()} {t.export_fis()}</button>
                <button on:click=move |_| {
                    screen
                        .put(
                            None,
                            System {
                                name: t.copy_of(&system.get().name),
                                ..copy()
                            },
                        )
                }>{t.duplicate()}</button>
                <button on:click=reset>{move || if is_standard() { t.restore_paper() } else { t.delete() }}</button>
            </div>
        </div>
        <div class="row">{segments(t.view_part(), parts, move || part.get(), move |chosen| part.set(chosen))}</div>
        <Coverage system />
        {move || match (part.get(), slot.get()) {
            (Part::Viewer, slot) => view! { <viewer::Viewer system at=slot /> }.into_any(),
            (Part::Edit, slot) => view! { <edit::Editor screen at=slot system /> }.into_any(),
            (Part::Audit, slot) => view! { <audit::AuditPart screen at=slot system /> }.into_any(),
        }}
    }
}

/// Warnings, gaps in the rules, and rules that conflict.
#[component]
fn Coverage(system: Memo<Arc<System>>) -> impl IntoView {
    let (_, t) = bench();
    move || {
        let system = system.get();
        let gap = |(output, share, example): (usize, f64, Vec<f64>)| {
            let share = if share < 0.01 { "< 1%".to_owned() } else { format!("≈ {:.0}%", 100.0 * share) };
            t.gap_in_rules(&system.outputs[output].name, &share, &t.corners(&example))
        };
        let conflicts =
            system.conflicts().into_iter().take(20).map(|[first, second]| t.rules_conflict(first + 1, second + 1));
        let warnings = system.warnings().into_iter().map(|warning| t.reason(&warning.into()));
        let lines = warnings.chain(system.gaps().into_iter().map(gap)).chain(conflicts);
        let lines: Vec<_> = lines.map(|line| view! { <li>{line}</li> }).collect();
        (!lines.is_empty()).then(|| {
            view! {
                <div class="problems">
                    <ul tabindex="0">{lines}</ul>
                </div>
            }
        })
    }
}
