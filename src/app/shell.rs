//! The frame around every screen: header, banners, navigation and the toast.

use leptos::ev;
use leptos::prelude::*;

use super::arrival::{BrokenLink, ReplyArrival};
use super::compare::ComparePage;
use super::glossary::{GlossaryPage, TermTip, Terms};
use super::header::{Header, Settings};
use super::home::Home;
use super::host::{AppHost, Benches};
use super::new_study::NewStudy;
use super::offline::UpdateOffer;
use super::overview::OverviewPage;
use super::projects::{ProjectDialogs, Projects};
use super::report::ReportPage;
use super::single_file::CopyBanner;
use super::study::StudyPage;
use super::survey::SurveyPage;
use super::workbench::{Workbench, bench};
use crate::base::id::StudyId;
use crate::base::page::{Page, Stage};
use crate::base::problem::Place;
use crate::judgement::ui::experts::ExpertsPage;
use crate::judgement::ui::scales::ScalesPage;
use crate::kit::bench::{Toast, ToastKind};
use crate::kit::browser::page;
use crate::kit::link::{Link, LinkKind};
use crate::kit::store::StoreError;
use crate::kit::widgets::{Icon, IconButton, dropped};
use crate::project::History;
use crate::project::library::SaveState;
use crate::project::route::{Route, Source};
use crate::studies::ui::links::SlowLinks;
use crate::studies::{Context, Kind as StudyKind};
use crate::survey::ui::Questionnaire;

#[component]
pub fn App() -> impl IntoView {
    let bench = Workbench::start();
    let projects = Projects::new(bench);
    bench.attach(AppHost { bench, projects });
    provide_context(projects);

    window_event_listener(ev::keydown, move |event| {
        // Text being typed has the browser's own undo.
        let typing = page::closest(&event, "dialog, textarea, input[type=text]:not(.idle)").is_some();
        let redo = match event.key().to_lowercase().as_str() {
            "z" => event.shift_key(),
            "y" => true,
            _ => return,
        };
        if (event.ctrl_key() || event.meta_key()) && !typing {
            event.prevent_default();
            bench.step(if redo { History::redo } else { History::undo });
        }
    });
    window_event_listener(ev::dragover, |event| event.prevent_default());
    window_event_listener(ev::drop, move |event| {
        if let Some(files) = dropped(&event) {
            projects.open(files);
        }
    });

    let asked = Memo::new(move |_| if let Route::Ask(token) = bench.route.get() { Some(token) } else { None });
    let frame = move || {
        page::set_root_attribute("lang", bench.language.get().tag());
        match asked.get() {
            Some(token) => view! { <ExpertFrame token /> }.into_any(),
            None => view! { <Frame /> }.into_any(),
        }
    };
    view! { <Benches bench>{frame}</Benches> }
}

#[component]
fn ExpertFrame(token: String) -> impl IntoView {
    let (_, t) = bench();
    let content = match (Link { kind: LinkKind::Ask, token }).invitation() {
        Ok(invitation) => {
            document().set_title(&format!("{} · Bruma", invitation.form.title.get(t)));
            view! { <Questionnaire invitation kept=true /> }.into_any()
        }
        Err(reason) => view! {
            <UpdateOffer />
            <BrokenLink problems=reason.at(Place::Nowhere).into() />
        }
        .into_any(),
    };
    view! {
        <header class="top">
            <span class="brand">{Icon::Bruma.view()} "Bruma"</span>
            <Settings />
        </header>
        <main>{content}</main>
        <Toasts />
        <ProjectDialogs />
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Screen {
    Home,
    Missing,
    Glossary,
    /// A link that is being opened, or cannot be.
    Link,
    Reply,
    Survey,
    NoStudies,
    StudyGone,
    Overview,
    Experts,
    Scales,
    Compare,
    Report,
    NewStudy,
    Study(StudyId, StudyKind),
}

fn screen(bench: Workbench) -> Screen {
    match bench.route.get() {
        Route::Home => Screen::Home,
        Route::Glossary => Screen::Glossary,
        Route::Open(_, page) if bench.held(|_| ()).is_some() => match page {
            Page::Start => bench
                .project
                .get()
                .studies
                .first()
                .map_or(Screen::NoStudies, |study| Screen::Study(study.id, study.kind())),
            Page::Overview => Screen::Overview,
            Page::Experts => Screen::Experts,
            Page::Glossary => Screen::Glossary,
            Page::Scales(_) => Screen::Scales,
            Page::Compare => Screen::Compare,
            Page::Report => Screen::Report,
            Page::Survey(_) => Screen::Survey,
            Page::NewStudy => Screen::NewStudy,
            Page::Study(id, ..) => {
                bench.project.get().study(id).map_or(Screen::StudyGone, |study| Screen::Study(id, study.kind()))
            }
        },
        Route::Open(Source::Shared(_) | Source::File(_), _) => Screen::Link,
        Route::Open(Source::Carried, _) if bench.unopened.read().is_some() => Screen::Link,
        Route::Reply(_) => Screen::Reply,
        _ => Screen::Missing,
    }
}

#[component]
fn Frame() -> impl IntoView {
    let (bench, t) = bench();
    let screen = Memo::new(move |_| screen(bench));
    let is_open = Memo::new(move |_| bench.held(|_| ()).is_some());
    let in_project = move || is_open.get();
    let kind = move || if let Screen::Study(_, kind) = screen.get() { Some(kind) } else { None };
    provide_context(Terms::new(Signal::derive(kind)));
    let name = bench.memo(move |project| project.name.get(t).to_owned());
    Effect::new(move || {
        document().set_title(&if in_project() { format!("{} · Bruma", name.get()) } else { "Bruma".into() })
    });
    let focus_main = || {
        if let Some(main) = page::element("main") {
            page::focus_in_place(&main);
        }
    };
    Effect::new(move |earlier: Option<()>| {
        screen.track();
        if earlier.is_some() {
            window().scroll_to_with_x_and_y(0.0, 0.0);
            focus_main();
        }
    });

    let content = move || match screen.get() {
        Screen::Home => view! { <Home /> }.into_any(),
        Screen::Missing => view! { <Missing /> }.into_any(),
        Screen::Glossary => view! { <GlossaryPage /> }.into_any(),
        Screen::Link => match bench.unopened.get() {
            Some(problems) => view! { <BrokenLink problems /> }.into_any(),
            None => view! {
                <p class="home" role="status">
                    {t.opening()}
                </p>
            }
            .into_any(),
        },
        Screen::Reply => match bench.route.get() {
            Route::Reply(token) => view! { <ReplyArrival token /> }.into_any(),
            _ => ().into_any(),
        },
        Screen::Survey => view! { <SurveyPage /> }.into_any(),
        Screen::NoStudies => view! { <NewStudy title=t.start_title() text=t.start_text() /> }.into_any(),
        Screen::StudyGone => view! { <NewStudy title=t.study_gone() text=t.study_gone_text() /> }.into_any(),
        Screen::Overview => view! { <OverviewPage /> }.into_any(),
        Screen::Experts => view! { <ExpertsPage /> }.into_any(),
        Screen::Scales => view! { <ScalesPage /> }.into_any(),
        Screen::Compare => view! { <ComparePage /> }.into_any(),
        Screen::Report => view! { <ReportPage /> }.into_any(),
        Screen::NewStudy => view! { <NewStudy title=t.add_study() text=t.start_text() /> }.into_any(),
        Screen::Study(study, kind) => view! { <StudyPage study kind /> }.into_any(),
    };
    view! {
        <Header skip=focus_main />
        <div class="workspace" class:with-sidebar=in_project>
            <Show when=in_project>
                <Sidebar screen />
            </Show>
            <main id="main" tabindex="-1">
                <Banners />
                <Show when=in_project>
                    <CopyBanner />
                </Show>
                <UpdateOffer />
                <SlowLinks />
                {content}
                <TermTip />
            </main>
        </div>
        <Toasts />
        <ProjectDialogs />
    }
}

#[component]
fn Sidebar(screen: Memo<Screen>) -> impl IntoView {
    let (bench, t) = bench();
    let studies = bench.memo(move |project| {
        project.studies.iter().map(|study| (study.id, study.kind(), study.name.get(t).to_owned())).collect::<Vec<_>>()
    });
    let link = move |page: Page, shows: Screen, name: String| {
        let current = move || (screen.get() == shows).then_some("page");
        view! {
            <a href=move || bench.href(page) aria-current=current>
                {name}
            </a>
        }
    };
    view! {
        <nav class="sidebar" aria-label=t.project()>
            <span class="caption">{t.studies()}</span>
            <For each=move || studies.get() key=Clone::clone let((id, kind, name))>
                {link(Page::Study(id, None, None), Screen::Study(id, kind), name)}
            </For>
            <a
                class="add"
                href=move || bench.href(Page::NewStudy)
                aria-current=move || (screen.get() == Screen::NewStudy).then_some("page")
            >
                {Icon::Plus.view()}
                {t.add_study()}
            </a>
            <span class="caption">{t.project()}</span>
            {link(Page::Overview, Screen::Overview, t.overview().to_owned())}
            {link(Page::Experts, Screen::Experts, t.experts().to_owned())}
            {link(Page::Survey(Stage::Send), Screen::Survey, t.questionnaire().to_owned())}
            {link(Page::Scales(None), Screen::Scales, t.scales().to_owned())}
            {link(Page::Compare, Screen::Compare, t.compare_page().to_owned())}
            {link(Page::Report, Screen::Report, t.report().to_owned())}
        </nav>
    }
}

#[component]
fn Missing() -> impl IntoView {
    let (_, t) = bench();
    view! {
        <div class="home">
            <h1>{t.not_here()}</h1>
            <p>{t.not_here_text()}</p>
            <p>
                <a href="#/">{t.go_home()}</a>
            </p>
        </div>
    }
}

/// What is wrong with saving, and the way out.
#[component]
fn Banners() -> impl IntoView {
    let (bench, t) = bench();
    let projects = expect_context::<Projects>();
    let save_problem = Memo::new(move |_| match bench.held(|held| held.state) {
        Some(SaveState::Failed(StoreError::Full)) => Some(t.storage_full()),
        Some(SaveState::Deleted) => Some(t.deleted_elsewhere()),
        _ => bench.library.with(|library| library.blocked).then(|| t.storage_blocked()),
    });
    let save = move |_| {
        if let Some(key) = bench.open_key() {
            projects.save_to_file(&key);
        }
    };
    let saving = move |text| {
        view! {
            <div class="banner" role="alert">
                <p>{text}</p>
                <Show when=move || bench.source.get().is_some()>
                    <button on:click=save>{t.save_to_file()}</button>
                </Show>
            </div>
        }
    };
    let conflict = move |key| {
        view! {
            <div class="banner" role="alert">
                <p>{t.conflict()}</p>
                <a href=Route::Open(Source::Project(key), Page::Start).to_string()>{t.open_other_version()}</a>
                <IconButton icon=Icon::Close label=t.dismiss() pressed=move || bench.conflict.set(None) />
            </div>
        }
    };
    let is_shared =
        move || matches!(bench.source.get(), Some(Source::Shared(_) | Source::File(_))) && bench.held(|_| ()).is_some();
    view! {
        {move || save_problem.get().map(saving)}
        {move || bench.conflict.get().map(conflict)}
        <Show when=is_shared>
            <div class="banner calm">
                <p>{t.shared_view()}</p>
                <button on:click=move |_| bench.keep()>{t.keep_copy()}</button>
            </div>
        </Show>
    }
}

#[component]
fn Toasts() -> impl IntoView {
    const MOST_LINES: usize = 5;
    let (bench, t) = bench();
    let toast = move |toast: Toast| {
        let more = toast.lines.len().saturating_sub(MOST_LINES);
        let lines = toast.lines.into_iter().take(MOST_LINES).chain((more > 0).then(|| t.more_problems().to_owned()));
        let undo = view! { <button on:click=move |_| _ = bench.step(History::undo)>{t.undo()}</button> };
        view! {
            <div class="toast" class:error=toast.kind == ToastKind::Error>
                <div>{lines.map(|line| view! { <p>{line}</p> }).collect_view()}</div>
                {(toast.kind == ToastKind::Undoable).then_some(undo)}
                <IconButton icon=Icon::Close label=t.dismiss() pressed=move || bench.toast.set(None) />
            </div>
        }
    };
    view! {
        <div class="toasts" role="status">
            {move || bench.toast.get().map(toast)}
        </div>
    }
}
