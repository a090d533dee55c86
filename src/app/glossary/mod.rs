//! The glossary, and its terms where they appear. They are found in the text on the screen, so no screen marks its own.

mod page;
mod tip;

use std::time::Duration;

use leptos::prelude::*;

use super::workbench::bench;
use crate::glossary::{Spotter, Term};
use crate::kit::browser::marks;
use crate::kit::browser::marks::{Mark, TextWatch};
use crate::kit::browser::page::element;
use crate::studies::Kind;

pub use page::{GlossaryPage, TermsButton};
pub use tip::TermTip;

/// No terms are sought in text that is hidden, written by the user, a print preview, or itself a definition.
const UNREAD: &str = "svg, select, textarea, dialog, h1, [hidden], [inert], [role=gridcell], [role=rowheader], \
    details:not([open]) > :not(summary), .unseen, .example, .projects, .remarks, .report, .glossary, .term-tip";
/// Terms are not underlined where a tap does something else, or where dots would look like part of a symbol.
const UNMARKED: &str = "a, summary, :not(th) > button, .equations";
/// The screen is read once it has been still for this long, so that no edit waits for it.
const STILL: Duration = Duration::from_millis(250);

#[derive(Clone, Copy)]
pub struct Terms {
    spotter: Memo<Spotter>,
    /// Each term on the screen, in reading order, with the place where it is underlined.
    found: StoredValue<Vec<(&'static Term, Option<Mark>)>, LocalStorage>,
}

impl Terms {
    /// `kind` is that of the study on the screen.
    pub fn new(kind: Signal<Option<Kind>>) -> Self {
        let (_, t) = bench();
        let spotter = Memo::new(move |_| Spotter::new(t, kind.get()));
        let terms = Self { spotter, found: StoredValue::new_local(Vec::new()) };
        let timer = StoredValue::new(None);
        let read_soon = move || {
            let next = set_timeout_with_handle(move || _ = terms.read(), STILL).ok();
            timer.try_update_value(|pending| {
                if let Some(earlier) = std::mem::replace(pending, next) {
                    earlier.clear();
                }
            });
        };
        // The effect holds what it returns until its owner goes.
        Effect::new(move |_: Option<Option<TextWatch>>| {
            read_soon();
            element("main").map(|main| marks::watch_text(&main, read_soon))
        });
        terms
    }

    /// Underlines each term where it first appears, and lists them.
    fn read(self) -> Option<Vec<&'static Term>> {
        let main = element("main")?;
        let spotter = self.spotter.try_read_untracked()?;
        let mut found: Vec<(&'static Term, Option<Mark>)> = Vec::new();
        marks::each_text(&main, UNREAD, &mut |node, parent| {
            for (term, span) in spotter.spot(&node.node_value().unwrap_or_default()) {
                let mark = || matches!(parent.closest(UNMARKED), Ok(None)).then(|| Mark::new(node, span));
                match found.iter_mut().find(|(seen, _)| *seen == term) {
                    Some((_, unmarked @ None)) => *unmarked = mark(),
                    Some(_) => {}
                    None => found.push((term, mark())),
                }
            }
        });
        marks::highlight("term", found.iter().filter_map(|(_, mark)| mark.as_ref()));
        let terms = found.iter().map(|&(term, _)| term).collect();
        self.found.set_value(found);
        Some(terms)
    }
}
