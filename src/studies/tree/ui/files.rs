//! Trees from elsewhere and to elsewhere: Open-PSA files, and a bowtie's conversion.

use std::sync::Arc;

use leptos::prelude::*;

use crate::base::id::{Ids, StudyId};
use crate::base::label::{Label, Language};
use crate::base::page::Page;
use crate::base::problem::{Problem, Problems, Reason, unless};
use crate::kit::browser::files;
use crate::kit::document::{Applied, Edit};
use crate::kit::table::export::file_name;
use crate::kit::widgets::{Dialog, FileButton, ProblemList, Severity};
use crate::studies::bowtie::analysis::analyse;
use crate::studies::bowtie::model::Role;
use crate::studies::edit::{ContentEdit, StudyEdit};
use crate::studies::kind::{FileFormat, NamedFiles};
use crate::studies::links::problem::LinkProblem;
use crate::studies::tree::analysis::{Built, Converted, from_bowtie};
use crate::studies::tree::edit::TreeEdit;
use crate::studies::tree::lists::TreePart;
use crate::studies::tree::model::Tree;
use crate::studies::tree::open_psa::Imported;
use crate::studies::tree::{open_psa, tabs};
use crate::studies::ui::{Bench, bench};
use crate::studies::{Content, Context, Kind, Study};

pub const OPEN_PSA: FileFormat = FileFormat {
    extensions: &[".xml", ".opsa"],
    import_button: Language::import_open_psa,
    dialog: |files, close| view! { <OpenPsaDialog files close /> }.into_any(),
};

pub(super) fn import_button() -> AnyView {
    let (bench, t) = bench();
    let chosen = move |files| bench.host().open_files(files);
    view! { <FileButton label=t.import_open_psa() accept=OPEN_PSA.extensions.join(",") several=true chosen /> }
        .into_any()
}

pub(super) fn export(bench: Bench, built: &Built) {
    let context = bench.context.get_untracked();
    let t = bench.words();
    let name = context.study(built.study).map(|study| study.name.get(t)).unwrap_or_default();
    match open_psa::write(built, name, t) {
        Ok(text) => {
            files::download(&file_name(name, "xml"), "application/xml", text);
            let is_rounded = built
                .tree
                .exprs()
                .flat_map(|(_, _, expr)| expr.parts())
                .any(|part| !part.values().is_empty() && part.arguments().is_empty() && part.crisp().is_none());
            let has_frequency = built.tree.nodes.iter().any(|node| node.per_year);
            let notes = [is_rounded.then(|| t.exported_at_modes()), has_frequency.then(|| t.exported_per_hour())];
            if is_rounded || has_frequency {
                bench.say(&Vec::from_iter(notes.into_iter().flatten()).join(" "));
            }
        }
        Err(problems) => bench.refuse(&problems),
    }
}

fn with_tree(context: &dyn Context, mut ids: Ids, name: Label, tree: Tree) -> Result<(Applied, StudyId), Problems> {
    let id = ids.take();
    let study = Study { id, name, content: Content::Tree(Arc::new(tree)) };
    Ok((context.apply(StudyEdit::Add(Box::new(study)).into())?, id))
}

/// The item of a bowtie's menu that converts it.
pub fn convert_button(study: &Study) -> Option<AnyView> {
    if study.kind() != Kind::Bowtie {
        return None;
    }
    let (bench, t) = bench();
    let id = study.id;
    Some(view! { <button on:click=move |_| convert_bowtie(bench, id)>{t.convert_to_tree()}</button> }.into_any())
}

/// Adds a tree study made from a bowtie, and opens it. The bowtie stays as it is.
fn convert_bowtie(bench: Bench, study: StudyId) {
    let context = bench.context.get_untracked();
    let converted = analyse(&*context, &bench.cache(), study).and_then(|analysed| {
        // A barrier whose link is pending would be left out as if it were blank.
        let is_pending = |warning: &&Problem| matches!(warning.reason.get(), Some(LinkProblem::LinkPending(_)));
        unless(analysed.warnings.iter().filter(is_pending).cloned().collect(), ())?;
        let mut ids = context.ids();
        let name = &context.study(study).ok_or(Reason::Gone)?.name;
        let Converted { mut tree, notices } = from_bowtie(&analysed, &mut ids, Label::from_fn(Language::averted));
        // A condition's column works when the condition is absent.
        let conditions = || analysed.bowtie.elements.iter().filter(|element| element.role == Role::Condition);
        for function in tree.event_trees.iter_mut().flat_map(|event_tree| &mut Arc::make_mut(event_tree).functions) {
            if let Some(condition) = conditions().find(|condition| condition.code == function.code) {
                function.label = Label::from_fn(|t| t.avoided(condition.label.or(t, &condition.code)));
            }
        }
        let (applied, id) = with_tree(&*context, ids, Label::from_fn(|t| t.as_trees(name.get(t))), tree)?;
        Ok((Applied { notices, ..applied }, id))
    });
    match converted {
        Ok((applied, id)) => {
            bench.commit(applied);
            bench.go_to(Page::tab(id, tabs::JOINED));
        }
        Err(problems) => bench.refuse(&problems),
    }
}

/// An Open-PSA model that has been read, and waits for the user to confirm its import.
#[derive(Clone)]
struct Preview {
    applied: Applied,
    study: StudyId,
    name: Label,
    /// What the dialog says about the model.
    lines: Vec<String>,
}

/// Shows what the model holds, or all its problems. The model becomes a new study, or fills the empty one on show.
#[component]
fn OpenPsaDialog(files: NamedFiles, close: Callback<()>) -> impl IntoView {
    let (bench, t) = bench();
    let context = bench.context.get_untracked();
    let mut ids = context.ids();
    let names = t.list(files.iter().map(|(name, _)| name));
    let empty = match untrack(|| bench.page()) {
        Some(Page::Study(id, ..)) => Some(id),
        Some(Page::Start) => context.studies().first().map(|study| study.id),
        _ => None,
    };
    let empty = empty.filter(|&id| Tree::of(&*context, id).is_some_and(|tree| **tree == Tree::default()));
    let read = open_psa::read(&files, &mut ids, t).and_then(|Imported { tree, name, notices, .. }| {
        let stem = files
            .first()
            .map(|(file, _)| file.rsplit_once('.').map_or(file.as_str(), |(stem, _)| stem))
            .unwrap_or_default();
        let counts = TreePart::ALL
            .map(|part| (t.tree_part(part), tree.rows(part).len()))
            .into_iter()
            .chain([(t.event_trees(), tree.event_trees.len())]);
        let counts = Vec::from_iter(
            counts.filter(|&(_, count)| count > 0).map(|(part, count)| format!("{part}: {}", t.count(count))),
        );
        let name = Label::new(t, name.as_deref().unwrap_or(stem));
        let notices = notices.iter().map(|notice| t.notice(notice));
        let (applied, id) = match empty {
            Some(id) => (
                context.apply(Edit::Batch(vec![
                    TreeEdit::Set(Box::new(tree)).on(id),
                    StudyEdit::Rename(id, name.clone()).into(),
                ]))?,
                id,
            ),
            None => with_tree(&*context, ids, name.clone(), tree)?,
        };
        let is_full = bench.host().is_too_large(&applied.document);
        let lines =
            Vec::from_iter(counts.into_iter().chain(notices).chain(is_full.then(|| t.will_not_fit().to_owned())));
        Ok(Preview { applied, study: id, name, lines })
    });
    let problems = read.clone().err().unwrap_or_default();
    let lines = read.as_ref().map(|preview| preview.lines.clone()).unwrap_or_default();
    let is_refused = read.is_err();
    let import = move |_| {
        let Ok(Preview { applied, study, name, .. }) = read.clone() else { return };
        close.run(());
        if untrack(|| bench.host().has_open_project()) {
            bench.commit(applied);
        } else {
            bench.host().add_project(applied.document, name);
        }
        bench.go_to(Page::Study(study, None, None));
    };
    view! {
        <Dialog title=t.import_open_psa() close>
            <p class="hint">{names}</p>
            <ul hidden=is_refused>{lines.into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}</ul>
            <ProblemList problems severity=Severity::Refused />
            <div class="actions">
                <button on:click=move |_| close.run(())>{t.cancel()}</button>
                <button class="primary" disabled=is_refused on:click=import>
                    {t.import()}
                </button>
            </div>
        </Dialog>
    }
}
