//! The diagram's selection, and what keys and buttons do with it.

use std::collections::HashSet;

use leptos::prelude::*;

use super::{Analysis, change};
use crate::base::id::{Ids, ItemId};
use crate::base::page::Page;
use crate::base::problem::Reason;
use crate::kit::widgets::{ARROWS, Cursor, Prompt};
use crate::studies::bowtie::analysis::Judgement;
use crate::studies::bowtie::figures::Pick;
use crate::studies::bowtie::figures::diagram::lay_out;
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

#[derive(Clone, Copy)]
pub struct Editor {
    pub bench: Bench,
    pub analysed: Analysis,
    pub cursor: Cursor<Pick>,
    collapsed: RwSignal<HashSet<ItemId>>,
}

impl Editor {
    pub fn new(analysed: Analysis, judgements: Memo<Vec<Judgement>>) -> Self {
        let (bench, t) = bench();
        let collapsed = RwSignal::new(HashSet::new());
        let diagram = Memo::new(move |_| lay_out(&analysed.read(), &judgements.read(), &collapsed.read(), t));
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

    pub fn pick(self) -> Pick {
        self.cursor.pick().unwrap_or(Pick::TopEvent)
    }

    pub fn spot(self) -> Option<Spot> {
        if let Pick::At(spot) = self.pick() { Some(spot) } else { None }
    }

    pub fn element(self) -> Option<Element> {
        self.analysed.read().bowtie.get(self.spot()?.element).cloned()
    }

    pub fn change<T>(self, edit: impl FnOnce(&mut Bowtie, &mut Ids) -> Result<T, Reason>) -> Option<T> {
        let study = self.analysed.read_untracked().study;
        self.cursor.settle(change(self.bench, study, edit))
    }

    pub fn text(self, pick: Pick, attribute: Attribute) -> String {
        let bowtie = &self.analysed.get().bowtie;
        let t = self.bench.words();
        match pick {
            Pick::Hazard => bowtie.hazard.get(t).to_owned(),
            Pick::At(spot) => bowtie
                .get(spot.element)
                .map(|element| attribute.text(&*self.bench.context.get(), element, t))
                .unwrap_or_default(),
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
                Pick::At(spot) => attribute.set(
                    &*context,
                    bowtie.get_mut(spot.element).ok_or(Reason::Gone)?,
                    text,
                    t,
                    Some(t.decimal_sign()),
                )?,
                Pick::TopEvent => bowtie.top_event.edit(t, text),
            }
            Ok(())
        };
        self.change(set).is_some()
    }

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

    pub fn can_add(self, role: Role) -> bool {
        let bowtie = &self.analysed.get().bowtie;
        let upwards = std::iter::successors(self.spot(), |&at| Some(Spot { element: bowtie.parent(at)?, ..at }));
        role.is_path() || upwards.filter_map(|at| bowtie.get(at.element)).any(|element| element.role.holds(role))
    }

    pub fn add(self, role: Role) {
        if !self.can_add(role) {
            return self.bench.say(self.bench.words().choose_first());
        }
        let at = self.spot().filter(|_| !role.is_path());
        let added = self.change(|bowtie, ids| {
            let id = bowtie.create(ids.take(), role).id;
            at.map_or(Some(Spot { path: id, element: id }), |at| bowtie.attach(id, at)).ok_or(Reason::Gone)
        });
        if let Some(spot) = added {
            self.collapsed.write().retain(|&id| at.is_none_or(|at| id != at.path && id != at.element));
            self.cursor.choose(Pick::At(spot));
            self.cursor.prompt.set(Some(self.prompt(Attribute::Label).then(move || self.number_prompt())));
        }
    }

    pub fn remove(self) {
        let Some(spot) = self.spot() else { return };
        let parent = self.analysed.read().bowtie.parent(spot);
        self.change(|bowtie, _| {
            bowtie.detach(spot);
            Ok(())
        });
        self.cursor.choose(parent.map_or(Pick::TopEvent, |element| Pick::At(Spot { element, ..spot })));
    }

    pub fn shift(self, later: bool) {
        if let Some(spot) = self.spot() {
            self.change(|bowtie, _| Ok(bowtie.shift(spot, later)));
        }
    }

    /// Folds or unfolds the chosen box. On the top event, it does so for every path at once.
    pub fn collapse(self) {
        let paths = || {
            self.analysed
                .read()
                .bowtie
                .elements
                .iter()
                .filter(|element| element.role.is_path())
                .map(|element| element.id)
                .collect()
        };
        let ids: Vec<ItemId> = self.spot().map_or_else(paths, |spot| vec![spot.element]);
        let mut collapsed = self.collapsed.write();
        if ids.iter().any(|id| collapsed.contains(id)) {
            collapsed.retain(|id| !ids.contains(id))
        } else {
            collapsed.extend(ids)
        }
    }

    pub fn switch(self) {
        let Some(barrier) =
            self.element().filter(|barrier| barrier.role == Role::Barrier && barrier.facts.credit != Credit::Listed)
        else {
            return;
        };
        let credit = if barrier.facts.credit == Credit::Off { Credit::Credited } else { Credit::Off };
        self.change(|bowtie, _| {
            bowtie.get_mut(barrier.id).ok_or(Reason::Gone)?.facts.credit = credit;
            Ok(())
        });
    }

    /// Returns whether the key was used.
    pub fn press(self, key: &str, with_alt: bool) -> bool {
        let arrow = ARROWS.iter().position(|arrow| *arrow == key);
        let adder = ADDERS.iter().find(|&&(_, adder)| adder == key);
        match (key, arrow, adder) {
            (_, Some(arrow), _) if with_alt => self.shift(arrow >= 2),
            (_, _, Some(&(role, _))) => self.add(role),
            ("enter" | "f2", ..) => self.cursor.prompt.set(Some(self.prompt(Attribute::Label))),
            ("n", ..) => self.cursor.prompt.set(self.number_prompt()),
            ("o", ..) => self.switch(),
            ("delete" | "backspace", ..) => self.remove(),
            (" ", ..) => self.collapse(),
            _ => return false,
        }
        true
    }
}
