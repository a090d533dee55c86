//! The list of problems. One that lies in the project links to its row.

use leptos::prelude::*;

use super::Icon;
use crate::base::problem::{Place, Problem, Problems};
use crate::kit::bench::bench;

/// What a list of problems means for the user, which decides its title and its look.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Severity {
    /// Something was refused, and nothing changed.
    Refused,
    /// An import waits for these answers.
    Asked,
    /// A study needs this before it has results.
    Missing,
    /// The results stand, but these are worth a look.
    Warning,
}

/// Shows nothing while there are no problems.
#[component]
pub fn ProblemList(#[prop(into)] problems: Signal<Problems>, severity: Severity) -> impl IntoView {
    const MOST_SHOWN: usize = 200;
    let (bench, t) = bench();
    let problems = Memo::new(move |_| problems.get());
    let (title, class, role) = match severity {
        Severity::Refused => (t.nothing_changed(), "problems refused", Some("alert")),
        Severity::Asked => (t.to_settle(), "problems", Some("alert")),
        Severity::Missing => (t.still_missing(), "problems", None),
        Severity::Warning => (t.worth_a_look(), "problems", None),
    };
    let line = move |problem: &Problem| match &problem.place {
        Place::List { list, row, .. } if severity != Severity::Refused => {
            let page = list.page();
            let target = (list.clone(), row.unwrap_or(0));
            let reveal = move |_| bench.reveal.set(Some(target.clone()));
            let link = view! {
                <a href=move || bench.href(page) on:click=reveal>
                    {t.place(&problem.place)}
                </a>
            };
            view! { <li>{link} ": " {t.reason(&problem.reason)}</li> }.into_any()
        }
        _ => view! { <li>{t.problem(problem)}</li> }.into_any(),
    };
    move || {
        let problems = problems.read();
        let more = (problems.len() > MOST_SHOWN).then(|| view! { <li>{t.more_problems()}</li> });
        (!problems.is_empty()).then(|| {
            view! {
                <div class=class role=role>
                    <strong>{Icon::Warning.view()} {title}</strong>
                    <ul tabindex="0">{problems.iter().take(MOST_SHOWN).map(line).collect_view()} {more}</ul>
                </div>
            }
        })
    }
}
