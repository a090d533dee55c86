//! Finds or creates the top event, the cause, the consequence and the scenario of each row.

use std::collections::{HashMap, HashSet};

use super::Builder;
use crate::base::id::ItemId;
use crate::base::label::{Label, Language, fold};
use crate::base::limit::Limit;
use crate::base::problem::{Place, Reason};
use crate::studies::bowtie::model::{Scenario, Side};
use crate::studies::bowtie::sheets::import::notice::ImportNotice;
use crate::studies::bowtie::sheets::import::problem::ImportProblem;
use crate::studies::bowtie::sheets::import::read::have_the_same_layers;
use crate::studies::bowtie::sheets::import::scenario::ReadScenario;
use crate::studies::bowtie::sheets::lookup::name_key;

/// The paths of one row.
pub struct Route {
    /// The cause that the row names.
    pub cause: ItemId,
    /// That cause, or a copy of it where an earlier row leads from it to the same consequence.
    pub threat: ItemId,
    pub consequence: ItemId,
}

/// The paths that the table has named so far, by their top event, side and name.
type NamedPaths = HashMap<(ItemId, Side, String), ItemId>;

impl Builder<'_> {
    pub(super) fn routes(&mut self) -> Result<Vec<Route>, Reason> {
        let scenarios = &self.register.scenarios;
        Limit::Scenarios.check(scenarios.len())?;
        let is_too_many = |name: fn(&ReadScenario) -> &String| {
            let names = HashSet::<String>::from_iter(scenarios.iter().map(|read| name_key(name(read))));
            Limit::Paths.check(names.len()).is_err()
        };
        let is_split = scenarios.iter().all(|read| read.top_event.is_empty())
            && (is_too_many(|read| &read.cause) || is_too_many(|read| &read.consequence));
        self.built.notices.extend(is_split.then(|| ImportNotice::SplitByConsequence.into()));

        let mut top_events = self.top_events_by_number();
        let mut paths = NamedPaths::new();
        let mut rows_by_pair: HashMap<(ItemId, ItemId), Vec<&ReadScenario>> = HashMap::new();
        let (mut routes, mut seconds) = (Vec::new(), Vec::new());
        for read in scenarios {
            let name = if is_split { &read.consequence } else { &read.top_event };
            let top_event = match top_events.get(&name_key(name)) {
                Some(&known) => known,
                None => self.top_event_named(name)?,
            };
            top_events.insert(name_key(name), top_event);
            let cause = self.path(&mut paths, top_event, Side::Threat, &read.cause)?;
            let consequence = match self.only_consequence_of(cause) {
                Some(only) => only,
                None => self.path(&mut paths, top_event, Side::Consequence, &read.consequence)?,
            };
            let earlier = rows_by_pair.entry((cause, consequence)).or_default();
            let mut threat = cause;
            if !earlier.is_empty() {
                Limit::Paths.check(earlier.len())?;
                let is_alike = |other: &ReadScenario| other.code == read.code && other.extras == read.extras;
                match earlier.iter().find(|other| is_alike(other) && have_the_same_layers(other, read)) {
                    Some(same) => {
                        let place = Place::line(self.file, read.line);
                        self.built.problems.push(ImportProblem::RowTwice(same.line).at(place));
                    }
                    None => seconds.push(read.line),
                }
                let name = format!("{} ({})", read.cause, earlier.len() + 1);
                threat = self.path(&mut paths, top_event, Side::Threat, &name)?;
            }
            earlier.push(read);
            routes.push(Route { cause, threat, consequence });
        }
        self.tell(seconds, ImportNotice::SecondScenario);
        Ok(routes)
    }

    /// An export calls a top event that has no name, or shares it, by its number.
    fn top_events_by_number(&self) -> HashMap<String, ItemId> {
        let mut numbered = HashMap::new();
        for (top_event, number) in self.before.top_events.iter().zip(1..) {
            for t in Language::ALL {
                let name = match top_event.label.get(t) {
                    "" => format!("{} {number}", t.top_event()),
                    name => format!("{name} ({number})"),
                };
                if self.names.top_event(&name).is_none() {
                    numbered.insert(name_key(&name), top_event.id);
                }
            }
        }
        numbered
    }

    /// A table that names no top event goes to the one that has its first cause, or to the study's only one.
    fn top_event_named(&mut self, name: &str) -> Result<ItemId, Reason> {
        let known = &self.before.top_events;
        let first_cause = self.register.scenarios.first().map_or("", |read| read.cause.as_str());
        let has_first_cause = |id: &ItemId| self.names.path(*id, Side::Threat, first_cause).is_some();
        let usual = known.iter().map(|top_event| top_event.id).find(|id| known.len() == 1 || has_first_cause(id));
        if let Some(found) = usual.filter(|_| name.is_empty()).or_else(|| self.names.top_event(name)) {
            return Ok(found);
        }
        let bowtie = &mut self.built.bowtie;
        let label = Label::new(self.t, name);
        // A new study starts with a top event that has no name and no paths.
        if let [only] = &mut bowtie.top_events[..]
            && only.label.is_empty()
            && bowtie.elements.iter().all(|element| element.top_event.is_none())
        {
            only.label = label;
            return Ok(only.id);
        }
        Limit::TopEvents.check(bowtie.top_events.len() + 1)?;
        Ok(bowtie.add_top_event(self.ids.take(), label).id)
    }

    fn path(&mut self, paths: &mut NamedPaths, top_event: ItemId, side: Side, name: &str) -> Result<ItemId, Reason> {
        let key = (top_event, side, name_key(name));
        let unnamed = || self.before.paths_of(top_event, side).find(|path| path.label.is_empty()).map(|path| path.id);
        let known = if name.is_empty() { unnamed() } else { self.names.path(top_event, side, name) };
        if let Some(found) = paths.get(&key).copied().or(known) {
            return Ok(found);
        }
        let id = self.create(side.role(), name)?;
        self.element_mut(id).top_event = Some(top_event);
        paths.insert(key, id);
        Ok(id)
    }

    /// In a table with no consequences, a cause keeps the one that it has.
    fn only_consequence_of(&self, cause: ItemId) -> Option<ItemId> {
        if self.register.has_consequences {
            return None;
        }
        let mut along = self.before.scenarios.iter().filter(|scenario| scenario.threat == cause);
        along.next().filter(|_| along.next().is_none()).map(|scenario| scenario.consequence)
    }

    /// Returns the index in the bowtie of each row's scenario. A scenario is known by its cause and its consequence, so
    /// that a sheet can be renumbered, or else by its code, so that one of them can be reworded.
    pub(super) fn write_scenarios(&mut self, routes: &[Route]) -> Result<Vec<usize>, Reason> {
        let (before, register) = (self.before, self.register);
        let known = || before.scenarios.iter().enumerate();
        let mut by_pair = HashMap::<_, _>::from_iter(known().map(|(row, kept)| ((kept.threat, kept.consequence), row)));
        let found = Vec::from_iter(routes.iter().map(|route| by_pair.remove(&(route.threat, route.consequence))));
        let mut by_code =
            HashMap::<_, _>::from_iter(by_pair.into_values().map(|row| (fold(&before.scenarios[row].code), row)));

        let (mut rows, mut rerouted) = (Vec::new(), Vec::new());
        for ((read, route), found) in register.scenarios.iter().zip(routes).zip(found) {
            let code = fold(&read.code);
            let same_code = by_code.get(&code).copied().filter(|&row| self.resembles(&before.scenarios[row], route));
            rows.push(match (found, same_code) {
                (Some(row), _) => row,
                (None, Some(row)) => {
                    by_code.remove(&code);
                    let scenario = &mut self.built.bowtie.scenarios[row];
                    (scenario.threat, scenario.consequence) = (route.threat, route.consequence);
                    rerouted.push(read.code.clone());
                    row
                }
                (None, None) => {
                    let bowtie = &mut self.built.bowtie;
                    bowtie.add_scenario(self.ids.take(), route.threat, route.consequence).ok_or(Reason::Gone)?;
                    bowtie.scenarios.len() - 1
                }
            });
        }
        self.tell(rerouted, ImportNotice::Rerouted);
        self.write_codes(&rows);
        Ok(rows)
    }

    /// Whether a row with this scenario's code is that scenario, and not one of another register that numbers alike.
    fn resembles(&self, scenario: &Scenario, route: &Route) -> bool {
        let reads_alike = |old: ItemId, new: ItemId| self.element(old).label.reads_like(&self.element(new).label);
        scenario.threat == route.threat
            || scenario.consequence == route.consequence
            || (reads_alike(scenario.threat, route.threat) && reads_alike(scenario.consequence, route.consequence))
    }

    fn write_codes(&mut self, rows: &[usize]) {
        let (scenarios, old_count) = (&mut self.built.bowtie.scenarios, self.before.scenarios.len());
        let coded = || self.register.scenarios.iter().map(|read| &read.code).zip(rows.iter().copied());
        let in_table = HashMap::<usize, &String>::from_iter(coded().map(|(code, row)| (row, code)));
        let keeps_its_code = |row: &usize| in_table.get(row).map_or(!self.options.replace, |code| code.is_empty());
        let mut taken =
            HashSet::<String>::from_iter((0..old_count).filter(keeps_its_code).map(|row| fold(&scenarios[row].code)));
        let wanted = HashSet::<String>::from_iter(coded().map(|(code, _)| fold(code)));
        let mut recoded = Vec::new();
        let mut last_number = old_count;
        for (code, row) in coded().filter(|(code, row)| !code.is_empty() || *row >= old_count) {
            let mut free = code.clone();
            let mut copy = 1;
            while free.is_empty() || taken.contains(&fold(&free)) || (free != *code && wanted.contains(&fold(&free))) {
                copy += 1;
                if code.is_empty() {
                    last_number += 1;
                }
                free = if code.is_empty() { format!("S{last_number}") } else { format!("{code}-{copy}") };
            }
            if !code.is_empty() && free != *code {
                recoded.push(free.clone());
            }
            taken.insert(fold(&free));
            scenarios[row].code = free;
        }
        self.tell(recoded, ImportNotice::Recoded);
    }
}
