//! The window of observation, and the tags that were watched in it.

use super::names::Names;
use super::{Caution, Fault, ObservedTag, Repair};
use crate::base::date::Day;
use crate::base::problem::Problems;
use crate::studies::repairs::model::{Clock, ListedTag, Repairs};
use crate::studies::repairs::problem::RepairsProblem;

/// A stretch with no failure is pointed out if it is over twice as long as the ten days with a failure on either side
/// took. At a steady rate, chance does that once in 3¹⁰ = 59,000 times, and a trend seldom does.
const NEIGHBOURS: usize = 10;
const TIMES_AS_LONG: f64 = 2.0;
const MOST_SILENCES: usize = 3;

pub struct Fleet {
    /// The tags that were watched for some time. Those with a name come first.
    pub tags: Vec<ObservedTag>,
    /// How many of them have a name.
    pub named: usize,
    /// For each tag, whether its parts are known to have been new at its start.
    pub starts_new: Vec<bool>,
    /// The date of age 0, if the orders have dates.
    pub first_day: Option<Day>,
    /// The moments at which the window starts and ends. With ages it starts at 0, and its end, which may be infinite,
    /// is that of a tag with none of its own.
    pub window: [f64; 2],
    /// For each name in the orders' column of tags, its index among `tags`. `None` if it was never watched.
    of_name: Vec<Option<usize>>,
    /// Whether the user listed a tag that has no order.
    lists_tag_without_orders: bool,
    /// With ages, the tags whose end is only their last repair.
    without_end: Vec<String>,
    /// Each spelling in the orders that is taken for another, with that other.
    respelled: Vec<[String; 2]>,
}

/// What is known of one tag before its time is worked out.
#[derive(Clone, Copy, Default)]
struct Known<'a> {
    listed: Option<&'a ListedTag>,
    has_orders: bool,
    last_order: Option<f64>,
}

impl Fleet {
    pub fn of(repairs: &Repairs) -> Result<Self, Problems> {
        let window = window(repairs)?;
        let mut names = Names::default();
        let column = repairs.orders.tags();
        let of_name = Vec::from_iter(column.names().iter().map(|name| names.add(name)));
        let of_listed = Vec::from_iter(repairs.tags.iter().map(|tag| names.add(&tag.name)));
        let mut known = vec![Known::default(); names.spellings.len()];
        for (tag, index) in repairs.tags.iter().zip(of_listed) {
            known[index].listed = Some(tag);
        }
        for (row, order) in repairs.orders.iter().enumerate() {
            if let Some(name) = column.index(row) {
                let tag = &mut known[of_name[name]];
                tag.has_orders = true;
                tag.last_order = tag.last_order.into_iter().chain(order.start).reduce(f64::max);
            }
        }

        let mut fleet = Self {
            tags: Vec::new(),
            named: 0,
            starts_new: Vec::new(),
            first_day: (repairs.clock == Clock::Dates).then(|| Day::containing(window[0])),
            window,
            of_name: Vec::new(),
            lists_tag_without_orders: known.iter().any(|tag| !tag.has_orders),
            without_end: Vec::new(),
            respelled: Vec::new(),
        };
        let watched =
            Vec::from_iter(names.spellings.iter().zip(known).map(|(name, tag)| fleet.watch(name, tag, repairs)));
        for (name, index) in column.names().iter().zip(of_name) {
            fleet.of_name.push(watched[index]);
            if *name != names.spellings[index] {
                fleet.respelled.push([name.clone(), names.spellings[index].clone()]);
            }
        }
        fleet.named = fleet.tags.len();
        fleet.add_unnamed(repairs)?;
        Ok(fleet)
    }

    /// Adds a tag and returns its index, unless it was not there for any of the window.
    fn watch(&mut self, name: &str, Known { listed, last_order, .. }: Known, repairs: &Repairs) -> Option<usize> {
        let [from, to] = self.window;
        let installed = listed.and_then(|tag| tag.from);
        let start = installed.map_or(from, |installed| installed.max(from));
        let mut end = match (listed.and_then(|tag| tag.until), repairs.clock) {
            (Some(removed), Clock::Dates) => removed.min(to),
            (Some(last_age), Clock::Ages) => last_age,
            (None, _) => to,
        };
        if end.is_infinite() {
            self.without_end.push(name.to_owned());
            end = last_order?;
        }
        if end <= start {
            return None;
        }
        self.starts_new.push(match repairs.clock {
            Clock::Dates => repairs.starts_new || installed.is_some_and(|installed| installed >= from),
            Clock::Ages => start == 0.0,
        });
        self.tags.push(ObservedTag { name: name.to_owned(), start: start - from, end: end - from });
        Some(self.tags.len() - 1)
    }

    /// Fills the fleet up to its stated size with tags that were watched for the whole window.
    fn add_unnamed(&mut self, repairs: &Repairs) -> Result<(), Problems> {
        let missing = (repairs.fleet_size.unwrap_or(0) as usize).saturating_sub(self.tags.len());
        let end = self.window[1] - self.window[0];
        if missing > 0 && end.is_infinite() {
            return Err(RepairsProblem::NoEndAge.into());
        }
        self.tags.extend(std::iter::repeat_n(ObservedTag { name: String::new(), start: 0.0, end }, missing));
        self.starts_new.resize(self.tags.len(), repairs.starts_new || repairs.clock == Clock::Ages);
        if self.tags.is_empty() { Err(RepairsProblem::NoTagWatched.into()) } else { Ok(()) }
    }

    /// Returns an order's tag and age, or why it has none. An order on the last day counts at that day's start.
    pub fn locate(&self, repairs: &Repairs, row: usize) -> Result<(usize, f64), Fault> {
        let name = repairs.orders.tags().index(row).ok_or(Fault::NoTag)?;
        let moment = repairs.orders.get(row).start.ok_or(Fault::NoStart)?;
        let age = moment - self.window[0];
        let lies_within = |start: f64, end: f64| match repairs.clock {
            Clock::Dates => (start.floor()..=end.floor()).contains(&age.floor()),
            Clock::Ages => (start..=end).contains(&age),
        };
        if repairs.clock == Clock::Dates && !lies_within(0.0, self.window[1] - self.window[0]) {
            return Err(Fault::OutsideWindow);
        }
        let tag = self.of_name[name].ok_or(Fault::TagNotWatched)?;
        let ObservedTag { start, end, .. } = self.tags[tag];
        if lies_within(start, end) { Ok((tag, age.clamp(start, end))) } else { Err(Fault::TagNotWatched) }
    }

    /// Says what is unknown or doubtful about the window and the tags.
    pub fn cautions(&self, repairs: &Repairs, failures: &[Repair]) -> Vec<Caution> {
        let mut cautions = Vec::new();
        let [from, to] = self.window.map(Day::containing);
        if repairs.clock == Clock::Dates && (repairs.from.is_none() || repairs.to.is_none()) {
            cautions.push(Caution::WindowGuessed { from, to });
        }
        if !self.without_end.is_empty() {
            cautions.push(Caution::EndsGuessed(self.without_end.clone()));
        }
        // A table of ages gives each unit's end, so it lists the whole fleet.
        let lists_fleet = self.lists_tag_without_orders || (repairs.clock == Clock::Ages && !repairs.tags.is_empty());
        match repairs.fleet_size.map(|size| size as usize) {
            None if !lists_fleet => cautions.push(Caution::FleetGuessed(self.named)),
            Some(stated) if stated < self.named => cautions.push(Caution::FleetLarger { stated, named: self.named }),
            _ => {}
        }
        cautions.extend(self.silences(failures));
        if !self.respelled.is_empty() {
            cautions.push(Caution::Respelled(self.respelled.clone()));
        }
        cautions
    }

    /// Points out each stretch with no failure that is too long, as if the export had a hole or a date were mistyped.
    fn silences(&self, failures: &[Repair]) -> Vec<Caution> {
        let Some(first_day) = self.first_day else { return Vec::new() };
        let mut has_failure = vec![false; (self.window[1] - self.window[0]) as usize + 1];
        for failure in failures {
            has_failure[failure.age as usize] = true;
        }
        let last = has_failure.len() - 1;
        let days = Vec::from_iter((0..=last).filter(|&day| has_failure[day] || day == 0 || day == last));
        let span = |from: usize, to: usize| Some([*days.get(from)? as f64, *days.get(to)? as f64]);
        let calendar_days = |[from, to]: [f64; 2]| to - from;
        let tag_days = |[from, to]: [f64; 2]| -> f64 {
            self.tags.iter().map(|tag| (tag.end.min(to) - tag.start.max(from)).max(0.0)).sum()
        };
        let mut cautions = Vec::new();
        for (index, pair) in days.windows(2).enumerate() {
            let quiet = [pair[0] as f64, pair[1] as f64];
            let before = index.checked_sub(NEIGHBOURS).and_then(|from| span(from, index));
            let after = span(index + 1, index + 1 + NEIGHBOURS);
            let is_long = |length: &dyn Fn([f64; 2]) -> f64| {
                let usual = before.into_iter().chain(after).map(length).reduce(f64::max);
                usual.is_some_and(|usual| length(quiet) > TIMES_AS_LONG * usual)
            };
            if is_long(&calendar_days) && is_long(&tag_days) {
                cautions.push(Caution::Silence { from: first_day.after(quiet[0]), to: first_day.after(quiet[1]) });
            }
        }
        cautions.truncate(MOST_SILENCES);
        cautions
    }
}

/// Returns the moments at which the window starts and ends. An end that the user left blank is the day of the first
/// order, or of the last.
fn window(repairs: &Repairs) -> Result<[f64; 2], Problems> {
    if repairs.orders.is_empty() && repairs.tags.is_empty() {
        return Err(RepairsProblem::NoOrders.into());
    }
    if repairs.clock == Clock::Ages {
        return Ok([0.0, repairs.end_age.map_or(f64::INFINITY, |age| age.get())]);
    }
    let days = || repairs.orders.iter().filter_map(|order| order.start).map(f64::floor);
    let from = repairs.from.map(Day::number).or_else(|| days().reduce(f64::min));
    let to = repairs.to.map(Day::number).or_else(|| days().reduce(f64::max));
    match (from, to) {
        (Some(from), Some(to)) if from < to => Ok([from, to]),
        _ => Err(RepairsProblem::NoWindow.into()),
    }
}
