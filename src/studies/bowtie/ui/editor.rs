//! The diagram's selection, and what keys and buttons do with it.

use std::collections::HashSet;

use leptos::prelude::*;

use super::{Analysis, change};
use crate::base::id::{Ids, ItemId};
use crate::base::page::Page;
use crate::base::problem::Reason;
use crate::kit::widgets::{Cursor, Direction, Prompt};
use crate::studies::bowtie::analysis::ConsequenceRisk;
use crate::studies::bowtie::figures::Pick;
use crate::studies::bowtie::figures::diagram::lay_out;
use crate::studies::bowtie::model::arrange::Shift;
use crate::studies::bowtie::model::{Bowtie, Credit, Element, Role, Spot};
use crate::studies::bowtie::sheets::attribute::Attribute;
use crate::studies::ui::{Bench, bench};

/// The key that adds each role.
pub const ADDERS: [(Role, &str); 6] = [
    (Role::Threat, "t"),
    (Role::Barrier, "b"),
    (Role::Consequence, "c"),
    (Role::Condition, "e"),
    (Role::Degradation, "d"),
    (Role::Control, "k"),
];

/// The state of the diagram's tab, which its board and its form share.
#[derive(Clone, Copy)]
pub struct Editor {
    pub bench: Bench,
    pub analysed: Analysis,
    pub cursor: Cursor<Pick>,
    /// The elements whose children are hidden.
    collapsed: RwSignal<HashSet<ItemId>>,
}

impl Editor {
    pub fn new(analysed: Analysis, risks: Memo<Vec<ConsequenceRisk>>) -> Self {
        let (bench, t) = bench();
        let collapsed = RwSignal::new(HashSet::new());
        let diagram = Memo::new(move |_| lay_out(&analysed.read(), &risks.read(), &collapsed.read(), t));
        let cursor = Cursor::new(diagram, 1);
        // A link from another study names the element that takes its number.
        if let Some(Page::Study(_, _, Some(id))) = untrack(|| bench.page()) {
            let picks = Vec::from_iter(diagram.read_untracked().nodes.iter().map(|node| node.pick));
            if let Some(pick) = picks.into_iter().find(|pick| matches!(pick, Pick::At(spot) if spot.element == id)) {
                cursor.choose(pick);
            }
        }
        Self { bench, analysed, cursor, collapsed }
    }

    /// The chosen box. With none chosen, the top event stands in.
    pub fn pick(self) -> Pick {
        self.cursor.pick().unwrap_or(Pick::TopEvent)
    }

    /// Where the chosen element stands. `None` on the hazard or the top event.
    pub fn spot(self) -> Option<Spot> {
        if let Pick::At(spot) = self.pick() { Some(spot) } else { None }
    }

    pub fn element(self) -> Option<Element> {
        self.analysed.read().bowtie.get(self.spot()?.element).cloned()
    }

    /// Changes the bowtie in one undo step. If that is refused, it shows why and returns `None`.
    pub fn change<T>(self, edit: impl FnOnce(&mut Bowtie, &mut Ids) -> Result<T, Reason>) -> Option<T> {
        let study = self.analysed.read_untracked().study;
        self.cursor.settle(change(self.bench, study, edit))
    }

    /// An attribute of a box as text. The hazard and the top event have only their names.
    pub fn text(self, pick: Pick, attribute: Attribute) -> String {
        let bowtie = &self.analysed.get().bowtie;
        let t = self.bench.words();
        match pick {
            Pick::Hazard => bowtie.hazard.get(t).to_owned(),
            Pick::At(spot) => match bowtie.get(spot.element) {
                Some(element) => attribute.text(&*self.bench.context.get(), element, t),
                // A field can outlive its element for a moment after a delete or an undo.
                None => String::new(),
            },
            Pick::TopEvent => bowtie.top_event.get(t).to_owned(),
        }
    }

    /// Sets an attribute from typed text. Returns whether the text was accepted.
    pub fn set(self, pick: Pick, attribute: Attribute, text: &str) -> bool {
        let context = self.bench.context.get_untracked();
        let t = self.bench.words();
        let set = |bowtie: &mut Bowtie, _: &mut Ids| {
            match pick {
                Pick::Hazard => bowtie.hazard.edit(t, text),
                Pick::At(spot) => {
                    let element = bowtie.get_mut(spot.element).ok_or(Reason::Gone)?;
                    attribute.set(&*context, element, text, t, Some(t.decimal_sign()))?;
                }
                Pick::TopEvent => bowtie.top_event.edit(t, text),
            }
            Ok(())
        };
        self.change(set).is_some()
    }

    /// The prompt that edits an attribute of the chosen box in place.
    fn prompt(self, attribute: Attribute) -> Prompt {
        let pick = self.pick();
        let role = self.element().map_or(Role::Threat, |element| element.role);
        Prompt::new(attribute.title(role)(self.bench.words()), self.text(pick, attribute), move |text| {
            self.set(pick, attribute, text)
        })
    }

    /// The prompt for the chosen box's number, if it has one.
    fn number_prompt(self) -> Option<Prompt> {
        self.element().map(|element| {
            self.prompt(if element.role == Role::Consequence { Attribute::Tolerable } else { Attribute::Quantity })
        })
    }

    /// Whether a new element of this role has a place: on its own, or on the chosen box or one above it.
    pub fn can_add(self, role: Role) -> bool {
        let bowtie = &self.analysed.get().bowtie;
        let upwards = std::iter::successors(self.spot(), |&at| Some(Spot { element: bowtie.parent(at)?, ..at }));
        role.is_path() || upwards.filter_map(|at| bowtie.get(at.element)).any(|element| element.role.holds(role))
    }

    /// Adds an element next to the chosen one, and asks for its name and then its number.
    pub fn add(self, role: Role) {
        if !self.can_add(role) {
            return self.bench.say(self.bench.words().choose_first());
        }
        // A new threat or consequence starts a path of its own.
        let anchor = if role.is_path() { None } else { self.spot() };
        let added = self.change(|bowtie, ids| {
            let id = bowtie.create(ids.take(), role).id;
            match anchor {
                Some(anchor) => bowtie.attach(id, anchor).ok_or(Reason::Gone),
                None => Ok(Spot { path: id, element: id }),
            }
        });
        let Some(spot) = added else { return };
        let hides_it = |id: ItemId| anchor.is_some_and(|anchor| id == anchor.path || id == anchor.element);
        self.collapsed.write().retain(|&id| !hides_it(id));
        self.cursor.choose(Pick::At(spot));
        self.cursor.prompt.set(Some(self.prompt(Attribute::Label).then(move || self.number_prompt())));
    }

    /// Takes the chosen element off its path, and chooses the one that it hung from.
    pub fn remove(self) {
        let Some(spot) = self.spot() else { return };
        let parent = self.analysed.read().bowtie.parent(spot);
        self.change(|bowtie, _| {
            bowtie.detach(spot);
            Ok(())
        });
        self.cursor.choose(parent.map_or(Pick::TopEvent, |element| Pick::At(Spot { element, ..spot })));
    }

    pub fn shift(self, shift: Shift) {
        if let Some(spot) = self.spot() {
            self.change(|bowtie, _| Ok(bowtie.shift(spot, shift)));
        }
    }

    /// Folds or unfolds the chosen box. On the top event, it does so for every path at once.
    pub fn toggle_collapsed(self) {
        let ids = match self.spot() {
            Some(spot) => vec![spot.element],
            None => self.analysed.with(|analysed| analysed.paths().map(|path| analysed.element(path).id).collect()),
        };
        let mut collapsed = self.collapsed.write();
        if ids.iter().any(|id| collapsed.contains(id)) {
            collapsed.retain(|id| !ids.contains(id))
        } else {
            collapsed.extend(ids)
        }
    }

    /// Switches the chosen barrier off for a what-if, or on again. One that is only listed has no credit to switch.
    pub fn switch_barrier(self) {
        let Some(barrier) = self.element().filter(|element| element.role == Role::Barrier) else { return };
        let credit = match barrier.facts.credit {
            Credit::Credited => Credit::Off,
            Credit::Off => Credit::Credited,
            Credit::Listed => return,
        };
        self.change(|bowtie, _| {
            bowtie.get_mut(barrier.id).ok_or(Reason::Gone)?.facts.credit = credit;
            Ok(())
        });
    }

    /// Does what a key stands for. Returns whether the key was used.
    pub fn press(self, key: &str, with_alt: bool) -> bool {
        if with_alt && let Some(arrow) = Direction::of_arrow_key(key) {
            self.shift(if arrow.is_forward() { Shift::Later } else { Shift::Earlier });
            return true;
        }
        if let Some(&(role, _)) = ADDERS.iter().find(|&&(_, adder)| adder == key) {
            self.add(role);
            return true;
        }
        match key {
            "enter" | "f2" => self.cursor.prompt.set(Some(self.prompt(Attribute::Label))),
            "n" => self.cursor.prompt.set(self.number_prompt()),
            "o" => self.switch_barrier(),
            "delete" | "backspace" => self.remove(),
            " " => self.toggle_collapsed(),
            _ => return false,
        }
        true
    }
}
