//! The repairs study: the orders, when and on which tags they were collected, and which of them count.
//!
//! A *moment* is a point on the study's clock: a date, in days as `date::parse` gives it, or else an age.

use std::collections::HashSet;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::lists::RepairsList;
use super::orders::Orders;
use super::problem::RepairsProblem;
use crate::base::date::{self, Day};
use crate::base::id::StudyId;
use crate::base::label::{Language, fold};
use crate::base::limit::Limit;
use crate::base::problem::{Place, Reason};
use crate::base::unit::Unit;
use crate::engine::value::{LARGEST, Positive};
use crate::kit::check::Check;

/// A repairs study as it is saved.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields)]
pub struct Repairs {
    pub clock: Clock,
    /// The unit of the ages. Dates do not use it.
    pub unit: Unit,
    pub orders: Arc<Orders>,
    /// The sign that the costs came with, such as `R$`. It may be empty.
    pub currency: String,
    /// The first day of the window of observation. Ages do not use it.
    pub from: Option<Day>,
    /// The day on which the window ends. Ages do not use it.
    pub to: Option<Day>,
    /// The age to which a tag with no end of its own was watched. Dates do not use it.
    pub end_age: Option<Positive>,
    pub tags: Arc<Vec<ListedTag>>,
    /// How many tags were watched in all, with those that never failed.
    pub fleet_size: Option<u32>,
    /// Whether every tag was new when the window began. Only a life study of the gaps needs to know.
    pub starts_new: bool,
    /// What the user has said about which orders are failures.
    pub filters: Vec<Filter>,
    pub duplicates: Duplicates,
    /// The period to forecast, in the unit of the ages. Without one, it is a year.
    pub period: Option<Positive>,
}

choices! {
    /// What the moments of a study are: dates of the calendar, or each tag's age.
    Clock { Dates, Ages }
    /// How several orders for one event count. Until the user settles it, each counts and the study points them out.
    Duplicates { Unsettled, Once, Each }
    /// A column by which orders can be left out.
    Attribute { Type, Status, Mode }
}

impl Clock {
    /// Writes a date or an age as a grid shows it. No moment is a blank.
    pub fn text(self, moment: Option<f64>, t: Language) -> String {
        moment.map_or_else(String::new, |moment| match self {
            Self::Dates => date::moment_text(moment),
            Self::Ages => t.exact(moment),
        })
    }

    /// Refuses a number that is no moment on this clock.
    pub fn check(self, moment: f64) -> Result<f64, Reason> {
        match self {
            Self::Dates if !date::is_moment(moment) => Err(Reason::NotADate(format!("{moment:e}"))),
            Self::Dates => Ok(moment),
            Self::Ages => check_amount(moment),
        }
    }
}

/// Refuses an age, a down time or a cost that is negative or too large.
pub fn check_amount(amount: f64) -> Result<f64, Reason> {
    if (0.0..=LARGEST).contains(&amount) { Ok(amount) } else { Err(RepairsProblem::Negative(amount).into()) }
}

/// A tag that the user lists, because it has no order or was watched for only a part of the window.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct ListedTag {
    pub name: String,
    /// The moment at which it was installed. With ages, it is the age at which it was first watched.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub from: Option<f64>,
    /// The moment at which it was removed, or last watched.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub until: Option<f64>,
}

impl ListedTag {
    pub fn named(name: &str) -> Self {
        Self { name: name.to_owned(), ..Self::default() }
    }

    pub fn check(&self, clock: Clock) -> Result<(), Reason> {
        for moment in self.from.into_iter().chain(self.until) {
            clock.check(moment)?;
        }
        match (self.from, self.until) {
            _ if self.name.is_empty() => Err(RepairsProblem::NoTag.into()),
            (Some(from), Some(until)) if until < from => Err(RepairsProblem::RemovedFirst(self.name.clone()).into()),
            _ => Ok(()),
        }
    }
}

/// The user's word on whether the orders of one type, status or mode are failures.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Filter {
    pub attribute: Attribute,
    pub text: String,
    pub counts: bool,
}

/// Returns what two spellings of a name have in common, if they differ only in case, accents or spaces.
pub fn name_key(name: &str) -> String {
    fold(name).replace(' ', "")
}

/// Keeps the first spelling of each name.
fn each_once<'a>(names: impl Iterator<Item = &'a String>) -> impl Iterator<Item = &'a str> {
    let mut keys = HashSet::new();
    names.map(String::as_str).filter(move |name| keys.insert(name_key(name)))
}

impl Repairs {
    /// The unit in which ages are counted. Between dates they are days.
    pub fn age_unit(&self) -> Unit {
        match self.clock {
            Clock::Dates => Unit::Days,
            Clock::Ages => self.unit,
        }
    }

    /// Whether it holds a date or an age, so that its clock cannot change.
    pub fn has_moments(&self) -> bool {
        self.orders.has_moments() || self.tags.iter().any(|tag| tag.from.or(tag.until).is_some())
    }

    /// The names of its tags, each once, as the history spells them. A tag need not have been watched in the window.
    pub fn tag_names(&self) -> impl Iterator<Item = &str> {
        each_once(self.orders.tags().names().iter().chain(self.tags.iter().map(|tag| &tag.name)))
    }

    /// The names of its modes, each once, as the history spells them. A mode need not have an order that counts.
    pub fn mode_names(&self) -> impl Iterator<Item = &str> {
        each_once(self.orders.column(Attribute::Mode).names().iter())
    }

    /// Records whether the orders with this text count as failures.
    pub fn set_filter(&mut self, attribute: Attribute, text: &str, counts: bool) {
        let key = name_key(text);
        self.filters.retain(|filter| filter.attribute != attribute || name_key(&filter.text) != key);
        self.filters.push(Filter { attribute, text: text.to_owned(), counts });
    }

    /// Generously, the bytes that it takes in a file.
    pub fn file_size(&self) -> usize {
        let tags: usize = self.tags.iter().map(|tag| 150 + 2 * tag.name.len()).sum();
        let filters: usize = self.filters.iter().map(|filter| 150 + 2 * filter.text.len()).sum();
        self.orders.file_size() + tags + filters
    }

    /// Adds each value that no repairs study can hold.
    pub fn check_values(&self, study: StudyId, check: &mut Check) {
        if let Err(reason) = self.orders.check(self.clock) {
            check.refuse(reason, Place::Nowhere);
        }
        if let (Some(from), Some(to)) = (self.from, self.to)
            && to <= from
        {
            check.refuse(RepairsProblem::WindowEndsFirst, Place::Nowhere);
        }
        check.count(Limit::Fleet, self.tags.len().max(self.fleet_size.unwrap_or(0) as usize), Place::Nowhere);
        check.count(Limit::Fleet, self.filters.len(), Place::Nowhere);
        let mut keys = HashSet::new();
        for (row, tag) in self.tags.iter().enumerate() {
            let place = || Place::row(RepairsList::Tags(study), row);
            if let Err(reason) = tag.check(self.clock) {
                check.refuse(reason, place());
            } else if !keys.insert(name_key(&tag.name)) {
                check.refuse(RepairsProblem::RepeatedTag(tag.name.clone()), place());
            }
        }
    }
}
