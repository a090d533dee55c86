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
use crate::kit::browser::timer::Timer;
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

struct FoundTerm {
    term: &'static Term,
    /// Its underline. `None` if it appears only where terms are not underlined.
    mark: Option<Mark>,
}

/// The glossary's terms that the screen shows.
#[derive(Clone, Copy)]
pub struct Terms {
    spotter: Memo<Spotter>,
    /// Each term on the screen, in reading order.
    found: StoredValue<Vec<FoundTerm>, LocalStorage>,
}

impl Terms {
    /// `kind` is that of the study on the screen.
    pub fn new(kind: Signal<Option<Kind>>) -> Self {
        let (_, t) = bench();
        let spotter = Memo::new(move |_| Spotter::new(t, kind.get()));
        let terms = Self { spotter, found: StoredValue::new_local(Vec::new()) };
        let timer = Timer::default();
        let read_soon = move || timer.restart(STILL, move || _ = terms.find_on_screen());
        // The effect holds what it returns until its owner goes.
        Effect::new(move |_: Option<Option<TextWatch>>| {
            read_soon();
            element("main").map(|main| marks::watch_text(&main, read_soon))
        });
        terms
    }

    /// Underlines each term where it first appears, and lists them. `None` if the screen is gone.
    fn find_on_screen(self) -> Option<Vec<&'static Term>> {
        let main = element("main")?;
        let spotter = self.spotter.try_read_untracked()?;
        let mut found: Vec<FoundTerm> = Vec::new();
        marks::each_text(&main, UNREAD, &mut |node, parent| {
            for (term, span) in spotter.spot(&node.node_value().unwrap_or_default()) {
                // A folded card has no box, and must not take the term's one underline.
                let is_folded =
                    || matches!(parent.closest(".finding-card"), Ok(Some(card)) if card.client_width() == 0);
                let can_be_marked = || matches!(parent.closest(UNMARKED), Ok(None)) && !is_folded();
                let mark = || can_be_marked().then(|| Mark::new(node, span));
                match found.iter_mut().find(|earlier| earlier.term == term) {
                    Some(earlier) if earlier.mark.is_none() => earlier.mark = mark(),
                    Some(_) => {}
                    None => found.push(FoundTerm { term, mark: mark() }),
                }
            }
        });
        marks::highlight("term", found.iter().filter_map(|found| found.mark.as_ref()));
        let terms = found.iter().map(|found| found.term).collect();
        self.found.set_value(found);
        Some(terms)
    }
}
