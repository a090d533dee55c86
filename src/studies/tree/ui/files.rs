//! Trees from elsewhere and to elsewhere: Open-PSA files, and a bowtie's conversion.

use std::sync::Arc;

use leptos::prelude::*;

use crate::base::id::{Ids, StudyId};
use crate::base::label::{Label, Language};
use crate::base::page::Page;
use crate::base::problem::{Problem, Problems, Reason, ok_unless};
use crate::kit::browser::files;
use crate::kit::document::{Applied, Edit};
use crate::kit::table::export::file_name;
use crate::kit::widgets::FileButton;
use crate::studies::bowtie::analysis::analyse_study;
use crate::studies::bowtie::model::Role;
use crate::studies::edit::{ContentEdit, StudyEdit};
use crate::studies::kind::{FileFormat, NamedFiles};
use crate::studies::links::problem::LinkProblem;
use crate::studies::tree::analysis::{CompiledTree, Converted, from_bowtie};
use crate::studies::tree::edit::TreeEdit;
use crate::studies::tree::lists::TreePart;
use crate::studies::tree::model::{Expr, Tree};
use crate::studies::tree::open_psa::Imported;
use crate::studies::tree::{open_psa, tabs};
use crate::studies::ui::model_files::{Preview, import_dialog, study_on_show};
use crate::studies::ui::{Bench, bench};
use crate::studies::{Content, Context, Kind, Study};

pub const OPEN_PSA: FileFormat = FileFormat {
    extensions: &[".xml", ".opsa"],
    import_button: Language::import_open_psa,
    dialog: |files, close| import_dialog(Language::import_open_psa, &files, preview, close),
};

pub(super) fn import_button() -> AnyView {
    let (bench, t) = bench();
    let chosen = move |files| bench.host().open_files(files);
    view! { <FileButton label=t.import_open_psa() accept=OPEN_PSA.extensions.join(",") several=true chosen /> }
        .into_any()
}

/// Downloads the study as an Open-PSA file, and says what the format could not hold.
pub(super) fn export(bench: Bench, compiled: &CompiledTree) {
    let context = bench.context.get_untracked();
    let t = bench.words();
    let name = context.study(compiled.study).map_or("", |study| study.name.get(t));
    let text = match open_psa::write(compiled, name, t) {
        Ok(text) => text,
        Err(problems) => return bench.refuse(&problems),
    };
    files::download(&file_name(name, "xml"), "application/xml", text);
    let mut notes = Vec::new();
    if has_fuzzy_or_linked_number(&compiled.tree) {
        notes.push(t.exported_at_modes());
    }
    if compiled.tree.nodes.iter().any(|node| node.per_year) {
        notes.push(t.exported_per_hour());
    }
    if compiled.tree.outcomes.iter().any(|outcome| !outcome.harms.is_empty()) {
        notes.push(t.exported_as_limits());
    }
    if !notes.is_empty() {
        bench.say(&notes.join(" "));
    }
}

fn has_fuzzy_or_linked_number(tree: &Tree) -> bool {
    let mut parts = tree.exprs().flat_map(|(_, expr)| expr.parts());
    parts.any(|part| matches!(part, Expr::Value(_) | Expr::Updated(..)) && part.crisp().is_none())
}

/// Adds a study that holds this tree. Returns the changed project, and the study's id.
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
    let converted = analyse_study(&*context, &bench.cache(), study).and_then(|analysed| {
        // A barrier whose link is pending would be left out as if it were blank.
        let is_pending = |warning: &&Problem| matches!(warning.reason.get(), Some(LinkProblem::LinkPending(_)));
        ok_unless(analysed.warnings.iter().filter(is_pending).cloned().collect(), ())?;
        let mut ids = context.ids();
        let name = &context.study(study).ok_or(Reason::Gone)?.name;
        let Converted { mut tree, notices } = from_bowtie(&analysed, &mut ids, Label::from_fn(Language::averted));
        // A condition's column works when the condition is absent.
        let conditions = || analysed.bowtie.all(Role::Condition);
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

/// Reads the files, and prepares the change to the project. The model fills the empty tree study on show if there
/// is one, and otherwise becomes a new study.
fn preview(bench: Bench, files: &NamedFiles) -> Result<Preview, Problems> {
    let t = bench.words();
    let context = bench.context.get_untracked();
    let mut ids = context.ids();
    let Imported { tree, name, notices, .. } = open_psa::read(files, &mut ids, t)?;
    let name = Label::new(t, name.as_deref().unwrap_or(first_file_stem(files)));
    let mut lines = count_lines(&tree, t);
    lines.extend(notices.iter().map(|notice| t.notice(notice)));
    let (applied, study) = match empty_tree_on_show(bench, &*context) {
        Some(study) => {
            let fill = TreeEdit::Set(Box::new(tree)).on(study);
            let rename = StudyEdit::Rename(study, name.clone()).into();
            (context.apply(Edit::Batch(vec![fill, rename]))?, study)
        }
        None => with_tree(&*context, ids, name.clone(), tree)?,
    };
    if bench.host().is_too_large(&applied.document) {
        lines.push(t.will_not_fit().to_owned());
    }
    Ok(Preview { applied, study, name, lines })
}

/// Returns the name of the first file without its extension.
fn first_file_stem(files: &NamedFiles) -> &str {
    let Some((name, _)) = files.first() else { return "" };
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}

/// Returns a line such as `Gates: 12` for each kind of item that the tree has.
fn count_lines(tree: &Tree, t: Language) -> Vec<String> {
    let mut counts = Vec::from(TreePart::ALL.map(|part| (t.tree_part(part), tree.rows(part).len())));
    counts.push((t.event_trees(), tree.event_trees.len()));
    counts.retain(|&(_, count)| count > 0);
    counts.into_iter().map(|(name, count)| format!("{name}: {}", t.count(count))).collect()
}

/// Returns the study on show, if it is a tree study that holds nothing.
fn empty_tree_on_show(bench: Bench, context: &dyn Context) -> Option<StudyId> {
    let study = study_on_show(bench, context)?;
    (**Tree::of(context, study)? == Tree::default()).then_some(study)
}
