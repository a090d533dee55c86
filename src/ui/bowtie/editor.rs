//! The diagram's selection, and what keys and buttons do with it.

use std::collections::HashSet;

use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::{Analysis, change};
use crate::analysis::bowtie::Judgement;
use crate::figures::{Diagram, Pick, lay_out};
use crate::formats::sheet::Attribute;
use crate::id::{Ids, ItemId};
use crate::problem::{Problems, Reason};
use crate::project::{Bowtie, Credit, Element, Role, Spot};
use crate::ui::workbench::{Workbench, bench};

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
    pub bench: Workbench,
    pub analysed: Analysis,
    pub diagram: Memo<Diagram>,
    wanted: RwSignal<Pick>,
    /// The chosen box. It is the top event while the one that was chosen is not drawn.
    pub index: Memo<usize>,
    collapsed: RwSignal<HashSet<ItemId>>,
    /// What is being typed on the box, and whether its number is asked for next.
    pub typing: RwSignal<Option<(Attribute, bool)>>,
    /// `None` fits the frame.
    pub zoom: RwSignal<Option<f64>>,
    pub problems: RwSignal<Problems>,
}

impl Editor {
    pub fn new(analysed: Analysis, judgements: Memo<Vec<Judgement>>) -> Self {
        let ((bench, t), wanted, collapsed) = (bench(), RwSignal::new(Pick::TopEvent), RwSignal::new(HashSet::new()));
        let diagram = Memo::new(move |_| lay_out(&analysed.read(), &judgements.read(), &collapsed.read(), t));
        let index =
            Memo::new(move |_| diagram.read().nodes.iter().position(|own| own.pick == wanted.get()).unwrap_or(1));
        let (typing, zoom, problems) = Default::default();
        Self { bench, analysed, diagram, wanted, index, collapsed, typing, zoom, problems }
    }

    pub fn pick(self) -> Pick {
        self.diagram.read().nodes[self.index.get()].pick
    }

    pub fn spot(self) -> Option<Spot> {
        if let Pick::At(spot) = self.pick() { Some(spot) } else { None }
    }

    pub fn element(self) -> Option<Element> {
        self.analysed.read().bowtie.get(self.spot()?.element).cloned()
    }

    pub fn choose(self, pick: Pick) {
        self.wanted.set(pick);
    }

    pub fn change<T>(self, edit: impl FnOnce(&mut Bowtie, &mut Ids) -> Result<T, Reason>) -> Option<T> {
        let study = self.analysed.read_untracked().study;
        let outcome = change(self.bench, study, edit);
        self.problems.set(outcome.as_ref().err().cloned().unwrap_or_default());
        outcome.ok()
    }

    pub fn text(self, pick: Pick, attribute: Attribute) -> String {
        let (bowtie, t) = (&self.analysed.get().bowtie, self.bench.words());
        match pick {
            Pick::Hazard => bowtie.hazard.get(t).to_owned(),
            Pick::TopEvent => bowtie.top_event.get(t).to_owned(),
            Pick::At(spot) => bowtie
                .get(spot.element)
                .map(|own| attribute.text(&self.bench.project.get(), own, t))
                .unwrap_or_default(),
        }
    }

    /// Returns whether it was taken.
    pub fn set(self, pick: Pick, attribute: Attribute, text: &str) -> bool {
        let (project, t) = (self.bench.project.get_untracked(), self.bench.words());
        let set = |bowtie: &mut Bowtie, _: &mut Ids| {
            match pick {
                Pick::Hazard => bowtie.hazard.edit(t, text),
                Pick::TopEvent => bowtie.top_event.edit(t, text),
                Pick::At(spot) => attribute.set(
                    &project,
                    bowtie.get_mut(spot.element).ok_or(Reason::Gone)?,
                    text,
                    t,
                    Some(t.decimal_sign()),
                )?,
            }
            Ok(())
        };
        self.change(set).is_some()
    }

    /// The number that the chosen box has, if any.
    pub fn number(self) -> Option<Attribute> {
        self.element().map(|own| if own.role == Role::Consequence { Attribute::Tolerable } else { Attribute::Quantity })
    }

    pub fn can_add(self, role: Role) -> bool {
        let bowtie = &self.analysed.get().bowtie;
        let upwards = std::iter::successors(self.spot(), |&at| Some(Spot { element: bowtie.parent(at)?, ..at }));
        role.is_path() || upwards.filter_map(|at| bowtie.get(at.element)).any(|own| own.role.holds(role))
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
            self.choose(Pick::At(spot));
            self.typing.set(Some((Attribute::Label, true)));
        }
    }

    pub fn remove(self) {
        let Some(spot) = self.spot() else { return };
        let parent = self.analysed.read().bowtie.parent(spot);
        self.change(|bowtie, _| {
            bowtie.detach(spot);
            Ok(())
        });
        self.choose(parent.map_or(Pick::TopEvent, |element| Pick::At(Spot { element, ..spot })));
    }

    pub fn shift(self, later: bool) {
        self.spot().map(|spot| self.change(|bowtie, _| Ok(bowtie.shift(spot, later))));
    }

    /// On the top event, every path at once.
    pub fn collapse(self) {
        let paths =
            || self.analysed.read().bowtie.elements.iter().filter(|own| own.role.is_path()).map(|own| own.id).collect();
        let ids: Vec<ItemId> = self.spot().map_or_else(paths, |spot| vec![spot.element]);
        let mut collapsed = self.collapsed.write();
        if ids.iter().any(|id| collapsed.contains(id)) {
            collapsed.retain(|id| !ids.contains(id))
        } else {
            collapsed.extend(ids)
        }
    }

    fn switch(self) {
        let Some(own) = self.element().filter(|own| own.role == Role::Barrier && own.facts.credit != Credit::Listed)
        else {
            return;
        };
        let credit = if own.facts.credit == Credit::Off { Credit::Credited } else { Credit::Off };
        self.change(|bowtie, _| bowtie.get_mut(own.id).map(|own| own.facts.credit = credit).ok_or(Reason::Gone));
    }

    pub fn zoom_from(self, scale: f64, factor: f64) {
        self.zoom.set(Some((scale * factor).clamp(0.15, 2.5)));
    }

    pub fn press(self, event: &KeyboardEvent, scale: f64) {
        let key = event.key().to_lowercase();
        self.problems.set(Vec::new());
        let arrow = ["arrowleft", "arrowup", "arrowright", "arrowdown"].iter().position(|own| *own == key);
        match (key.as_str(), arrow, ADDERS.iter().find(|own| own.1 == key)) {
            _ if event.ctrl_key() || event.meta_key() => return,
            (_, Some(arrow), _) if event.alt_key() => self.shift(arrow >= 2),
            (_, Some(arrow), _) => {
                let next = self
                    .diagram
                    .read()
                    .neighbour(self.index.get(), [[-1, 0], [0, -1], [1, 0], [0, 1]][arrow])
                    .map(|own| own.pick);
                next.into_iter().for_each(|pick| self.choose(pick));
            }
            _ if event.alt_key() => return,
            (_, _, Some(&(role, _))) => self.add(role),
            ("enter" | "f2", ..) => self.typing.set(Some((Attribute::Label, false))),
            ("n", ..) => self.typing.set(self.number().map(|own| (own, false))),
            ("o", ..) => self.switch(),
            ("delete" | "backspace", ..) => self.remove(),
            (" ", ..) => self.collapse(),
            ("+" | "=", ..) => self.zoom_from(scale, 1.25),
            ("-", ..) => self.zoom_from(scale, 0.8),
            ("0", ..) => self.zoom.set(None),
            _ => return,
        }
        event.prevent_default();
    }
}
