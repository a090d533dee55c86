//! The Compare page: baselines, a colleague's version, and what differs from the one that is chosen.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::File;

use super::arrival::LinkDialog;
use super::workbench::{Workbench, bench};
use crate::base::label::Label;
use crate::base::problem::Problems;
use crate::kit::browser::{files, page};
use crate::kit::document::{Applied, Document, Edit};
use crate::kit::table::export::file_name;
use crate::kit::widgets::{
    Confirm, DataTable, FileButton, Icon, IconButton, JobStatus, NameDialog, ProblemList, Select, SelectOption,
    Severity, dropped, use_job,
};
use crate::project::link::{project_in, shared_in};
use crate::project::notice::ProjectNotice;
use crate::project::{Project, ProjectEdit, file as project_file};
use crate::report::changes::{Changes, Section, States};

/// What the open project is compared with.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Against {
    /// A colleague's project, with its file's name, or with the project's name if it came by link.
    colleague: Option<(String, Arc<Project>)>,
    /// The chosen baseline. With none, the colleague's project is used, or else the latest baseline.
    baseline: Option<usize>,
}

#[derive(Clone)]
enum Asking {
    Name,
    Link,
    KeepWithoutRoom(Arc<Applied>),
}

fn take_colleagues(bench: Workbench, name: String, project: Project) {
    bench.against.set(Against { colleague: Some((name, Arc::new(project))), baseline: None });
}

fn open_file(bench: Workbench, file: File) {
    spawn_local(async move {
        let text = files::read_text(&file).await.map_err(Problems::from);
        match text.and_then(|text| project_in(Some(&file.name()), text.as_bytes())) {
            Ok(project) => take_colleagues(bench, file.name(), project),
            Err(problems) => bench.refuse(&problems),
        }
    });
}

#[component]
pub fn ComparePage() -> impl IntoView {
    let (bench, t) = bench();
    let baselines = bench.memo(|project| project.baselines.clone());
    let asking = RwSignal::new(None);
    let chosen = Memo::new(move |_| {
        let against = bench.against.read();
        let count = baselines.read().len();
        let latest = count.checked_sub(1).filter(|_| against.colleague.is_none());
        against.baseline.filter(|&index| index < count).or(latest)
    });
    let baseline = Memo::new(move |_| baselines.read().get(chosen.get()?).cloned());
    let restored =
        Memo::new(move |_| baseline.read().as_ref().map(|baseline| project_file::of_baseline(baseline).map(Arc::new)));
    let states = Memo::new(move |_| match baseline.get() {
        Some(kept) => Some(States::since(restored.get()?.ok()?, &kept.name, bench.project.get(), t)),
        None => Some(States::beside(bench.against.get().colleague?.1, bench.project.get(), t)),
    });
    let has_states = Memo::new(move |_| states.read().is_some());
    let options = Memo::new(move |_| {
        let kept = baselines.get().into_iter().enumerate().rev();
        let kept =
            kept.map(|(index, entry)| SelectOption::new(index, &format!("{} ({})", entry.name, t.day(&entry.date))));
        let colleague = bench.against.get().colleague.map(|(name, _)| SelectOption::new("", &t.colleagues(&name)));
        Vec::from_iter(colleague.into_iter().chain(kept))
    });

    let save = move || {
        if let Some((baseline, Ok(project))) = baseline.get().zip(restored.get()) {
            let name = file_name(&format!("{} {}", project.name.get(t), baseline.name), project_file::EXTENSION);
            files::download(&name, "application/json", project_file::write(&project));
        }
    };
    let delete = move || {
        let (Some(index), mut rest) = (chosen.get(), baselines.get()) else { return };
        let notice = ProjectNotice::BaselineRemoved(rest.remove(index).name);
        bench.apply(Edit::Batch(vec![ProjectEdit::SetBaselines(rest).into(), Edit::Note(notice.into())]));
    };
    let open_first = move |files: Vec<File>| {
        if let Some(file) = files.into_iter().next() {
            open_file(bench, file);
        }
    };
    view! {
        <div class="compare" on:drop=move |event| dropped(&event).into_iter().for_each(open_first)>
            <h1>{t.compare_page()}</h1>
            <p class="hint">{t.compare_text()}</p>
            <div class="buttons">
                <button class="primary" on:click=move |_| asking.set(Some(Asking::Name))>
                    {Icon::Plus.view()}
                    {t.keep_baseline()}
                </button>
                <FileButton label=t.colleagues_file() accept=".json,.html,.txt,.eml" chosen=open_first />
                <button on:click=move |_| asking.set(Some(Asking::Link))>{t.colleagues_link()}</button>
            </div>
            <Show
                when=move || !options.read().is_empty()
                fallback=move || view! { <p class="empty">{t.no_baselines()}</p> }
            >
                <div class="row">
                    <Select
                        label=t.compare_with()
                        options
                        value=Signal::derive(move || chosen.get().map(|index| index.to_string()).unwrap_or_default())
                        changed=move |index: String| bench.against.write().baseline = index.parse().ok()
                    />
                    <div hidden=move || chosen.get().is_none()>
                        <IconButton icon=Icon::Download label=t.save_baseline() pressed=save />
                        <IconButton icon=Icon::Trash label=t.delete_baseline() pressed=delete />
                    </div>
                </div>
            </Show>
            <ProblemList
                problems=Signal::derive(move || restored.get().and_then(Result::err).unwrap_or_default())
                severity=Severity::Refused
            />
            {move || {
                let first = has_states.get().then(|| states.get_untracked())??;
                let states = Memo::new(move |_| states.get().unwrap_or_else(|| first.clone()));
                Some(view! { <Differences states /> })
            }}
        </div>
        {move || asking.get().map(|what| dialog(what, asking))}
    }
}

fn dialog(what: Asking, asking: RwSignal<Option<Asking>>) -> AnyView {
    let (bench, t) = bench();
    let close = Callback::new(move |()| asking.set(None));
    let keep = move |applied: Applied| {
        bench.against.write().baseline = applied.project().baselines.len().checked_sub(1);
        bench.commit(applied);
    };
    let project = bench.project.get_untracked();
    match what {
        Asking::Name => {
            let name = t.numbered_baseline(project.baselines.len() + 1);
            let done = move |name: Label| {
                let project = bench.project.get_untracked();
                let new = project_file::baseline(&project, name.get(t), &page::today());
                match project.apply(ProjectEdit::SetBaselines([&project.baselines[..], &[new]].concat()).into()) {
                    Ok(applied) if bench.lacks_room_for(&applied.project()) => {
                        asking.set(Some(Asking::KeepWithoutRoom(Arc::new(applied))))
                    }
                    Ok(applied) => keep(applied),
                    Err(problems) => bench.refuse(&problems),
                }
            };
            view! { <NameDialog title=t.keep_baseline() name action=t.keep_button() done close /> }.into_any()
        }
        Asking::KeepWithoutRoom(applied) => {
            let act = move || keep(Applied::clone(&applied));
            view! { <Confirm title=t.no_room() text=t.will_not_fit() action=t.keep_anyway() act close /> }.into_any()
        }
        Asking::Link => {
            let follow = move |text: String| {
                shared_in(None, &text).map(|shared| take_colleagues(bench, shared.name.get(t).to_owned(), shared))
            };
            let (title, hint) = (t.colleagues_link(), t.colleagues_link_text());
            view! { <LinkDialog title hint action=t.compare_page() follow close /> }.into_any()
        }
    }
}

#[component]
fn Differences(states: Memo<States>) -> impl IntoView {
    let (bench, t) = bench();
    // A slow link's result leaves both states equal but changes their results, so `worked` is tracked too.
    let present = move || {
        bench.worked.track();
        states.get()
    };
    let pending = use_job(Memo::new(move |_| present().job(&bench.cache())));
    let changes = Memo::new(move |_| {
        let outcome = pending.outcome()?;
        Some(Arc::new(page::timed("compare", || present().changes(&bench.cache(), &outcome, t))))
    });
    let section = |Section { name, notes, tables }: Section| {
        view! {
            <section>
                <h2>{name}</h2>
                {notes.into_iter().map(|note| view! { <p>{note}</p> }).collect_view()}
                {tables.into_iter().map(|table| view! { <DataTable table /> }).collect_view()}
            </section>
        }
    };
    let listed = move |changes: Arc<Changes>| {
        let Changes { verdicts, sections, unchanged, .. } = Arc::unwrap_or_clone(changes);
        let rest = (!unchanged.is_empty()).then(|| t.unchanged_studies(&t.list(unchanged)));
        (!sections.is_empty()).then(|| {
            view! {
                <p class="hint">{rest} " " {t.results_as_shown()}</p>
                {(!verdicts.rows.is_empty()).then(|| view! { <DataTable table=verdicts /> })}
                {sections.into_iter().map(section).collect_view()}
            }
            .into_any()
        })
    };
    view! {
        <JobStatus pending doing=t.computing_studies() />
        <p class="finding" role="status">
            {move || changes.get().map(|changes| changes.finding(t))}
        </p>
        <p class="hint" hidden=move || !states.read().is_anonymous>
            {t.compared_anonymously()}
        </p>
        {move || changes.get().and_then(listed)}
    }
}
