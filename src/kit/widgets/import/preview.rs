//! What an import will do, before it is taken.

use std::sync::Arc;

use leptos::prelude::*;

use crate::base::list::List;
use crate::kit::bench::bench;
use crate::kit::document::Document;
use crate::kit::table::sheet::{Import, Sheet};
use crate::kit::widgets::DataTable;

const PREVIEW_ROWS: usize = 6;
const PREVIEW_COLUMNS: usize = 24;
/// A column that is blank in this many of the first rows is not shown.
const SAMPLED_ROWS: usize = 200;

/// What the import replaces, and its first rows as the grid will show them.
#[component]
pub fn Preview(list: List, before: Arc<dyn Document>, import: Arc<Import>) -> impl IntoView {
    let (bench, t) = bench();
    let applied = import.outcome.as_ref().ok()?;
    let sheet = Sheet::open_with_cache(Arc::clone(&applied.document), bench.cache(), list, t)?;
    let overwritten = bench.host().overwritten(&before, &sheet.document);
    let sampled = || import.summary.rows.iter().take(SAMPLED_ROWS);
    let is_filled = |column: &usize| sampled().any(|&row| !sheet.text(row, *column).is_empty());
    let columns: Vec<usize> = (0..sheet.columns.len()).filter(is_filled).take(PREVIEW_COLUMNS).collect();
    let heading = |&column: &usize| view! { <th scope="col">{sheet.columns[column].title.clone()}</th> };
    let row = |&row: &usize| {
        view! {
            <tr>
                {columns.iter().map(|&column| view! { <td class="code">{sheet.text(row, column)}</td> }).collect_view()}
            </tr>
        }
    };
    let [read, added, replaced] =
        [import.summary.rows.len(), import.summary.added, overwritten.count].map(|count| t.count(count));
    let notices = applied.notices.iter().map(|notice| view! { <p>{t.notice(notice)}</p> }).collect_view();
    Some(view! {
        <h3>{t.after_import()}</h3>
        <p role="status">
            <strong>{import.summary.sentence.clone()}</strong>
            " "
            {t.import_summary(&read, &added, &replaced)}
        </p>
        {notices}
        {(overwritten.count > 0).then(|| view! { <DataTable table=overwritten.table /> })}
        <div class="scrolls" tabindex="0" role="group" aria-label=t.preview()>
            <table aria-label=t.preview()>
                <thead>
                    <tr>{columns.iter().map(heading).collect_view()}</tr>
                </thead>
                <tbody>{import.summary.rows.iter().take(PREVIEW_ROWS).map(row).collect_view()}</tbody>
            </table>
        </div>
    })
}
