//! The part of a history that is looked at: all of it, one tag, one failure mode, or one mode of one tag.

use serde::{Deserialize, Serialize};

use super::model::{Attribute, Repairs};
use super::tabs;
use crate::base::id::{ItemId, StudyId};
use crate::base::label::fold;
use crate::base::page::Page;
use crate::base::sorting::OrderBy;
use crate::risk::repair_rate::{NameKey, RepairRate, Tags};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Scope {
    pub tag: Option<NameKey>,
    pub mode: Option<NameKey>,
}

impl Scope {
    pub const ALL: Self = Self { tag: None, mode: None };

    /// The part that a linked rate rests on.
    pub fn of_rate(RepairRate { of, mode }: RepairRate) -> Self {
        let tag = match of {
            Tags::One(tag) => Some(tag),
            Tags::Average | Tags::All => None,
        };
        Self { tag, mode }
    }

    /// The rates that a link can take from this part.
    pub fn rates(self) -> Vec<RepairRate> {
        let whose = self.tag.map_or_else(|| vec![Tags::Average, Tags::All], |tag| vec![Tags::One(tag)]);
        whose.into_iter().map(|of| RepairRate { of, mode: self.mode }).collect()
    }

    /// An address has room for one number, so the two keys are added. The mode's bits are turned first, so that names
    /// which differ alike, such as P1 with M2 and P2 with M1, do not give one sum.
    pub fn address(self) -> Option<ItemId> {
        let [tag, mode] = [self.tag, self.mode].map(|key| key.map_or(0, |NameKey(key)| key));
        (self != Self::ALL).then_some(ItemId(tag.wrapping_add(mode.rotate_left(13))))
    }

    /// The part that an address names. It is the whole history if no tag and mode fit.
    pub fn at_address(address: Option<ItemId>, repairs: &Repairs) -> Self {
        if address.is_none() {
            return Self::ALL;
        }
        let tags = Vec::from_iter(repairs.tag_spellings().map(NameKey::of).map(Some).chain([None]));
        let modes = [None].into_iter().chain(repairs.mode_spellings().map(NameKey::of).map(Some));
        let mut scopes = modes.flat_map(|mode| tags.iter().map(move |&tag| Self { tag, mode }));
        scopes.find(|scope| scope.address() == address).unwrap_or(Self::ALL)
    }

    /// The page that shows this part's trend, rate and working.
    pub fn page(self, study: StudyId) -> Page {
        Page::Study(study, Some(tabs::TREND), self.address())
    }
}

impl Repairs {
    /// Every spelling of every tag. Unlike `tag_names` it folds none, so it is quick enough for each link on each edit.
    pub fn tag_spellings(&self) -> impl Iterator<Item = &str> {
        self.orders.tags().names().iter().chain(self.tags.iter().map(|tag| &tag.name)).map(String::as_str)
    }

    pub fn mode_spellings(&self) -> impl Iterator<Item = &str> {
        self.orders.column(Attribute::Mode).names().iter().map(String::as_str)
    }

    /// The tags to choose from, in the order of their names.
    pub fn tags_in_order(&self) -> Vec<&str> {
        in_order(self.tag_names())
    }

    pub fn modes_in_order(&self) -> Vec<&str> {
        in_order(self.mode_names())
    }
}

fn in_order<'a>(names: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    let mut names = Vec::from_iter(names);
    names.order_by_key(|name| fold(name));
    names
}
