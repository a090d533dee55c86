//! How far each rank moves as β changes and as each expert is left out.

use serde::{Deserialize, Serialize};

use super::diagnostics::{ExpertCheck, check_experts};
use super::{Aggregator, Answers, Method, Tally, ranks};
use crate::engine::value::Beta;

/// β goes from 0 to 1 in this many steps.
pub const BETA_STEPS: u32 = 100;

/// The best and the worst rank that an item takes, where 1 is the best.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct RankRange {
    pub best: u32,
    pub worst: u32,
}

impl RankRange {
    fn include(&mut self, rank: u32) {
        self.best = self.best.min(rank);
        self.worst = self.worst.max(rank);
    }
}

/// An item's rank, and how far that moves from case to case.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct ItemRanks {
    pub rank: u32,
    pub over_beta: RankRange,
    pub over_experts: RankRange,
    /// The expert whose absence moves the rank most, if any does.
    pub swayed_by: Option<usize>,
    /// One expert answered, so the item has no rank without them.
    pub rests_on_one: bool,
}

impl ItemRanks {
    fn new(rank: u32, answers: u32) -> Self {
        let range = RankRange { best: rank, worst: rank };
        Self { rank, over_beta: range, over_experts: range, swayed_by: None, rests_on_one: answers == 1 }
    }

    /// Returns the range of its rank over all the cases.
    pub fn overall(&self) -> RankRange {
        let Self { over_beta, over_experts, .. } = self;
        RankRange { best: over_beta.best.min(over_experts.best), worst: over_beta.worst.max(over_experts.worst) }
    }

    /// Notes the rank that the item has when this expert is left out.
    fn include_without(&mut self, expert: usize, rank: u32) {
        let furthest_so_far = (self.rank - self.over_experts.best).max(self.over_experts.worst - self.rank);
        if rank.abs_diff(self.rank) > furthest_so_far {
            self.swayed_by = Some(expert);
        }
        self.over_experts.include(rank);
    }

    /// Whether some case takes it out of the first `places`, or brings it into them.
    fn can_cross(&self, places: u32) -> bool {
        if self.rank <= places {
            self.rests_on_one || self.overall().worst > places
        } else {
            self.overall().best <= places
        }
    }
}

/// How far a ranking can be trusted.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Trust {
    /// `None` for an item that is given or unanswered: it cannot be tested.
    pub items: Vec<Option<ItemRanks>>,
    pub experts: Vec<ExpertCheck>,
    pub verdict: Verdict,
}

/// What can be said of the head of the ranking. Items are listed by rank.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Verdict {
    /// This many items are given. They would move too, by an unknown amount, so no claim is made.
    Given(usize),
    /// There is one expert, or nothing ranks below the top.
    NothingToTest,
    /// The same items are on top in every case, in the same order or not.
    Holds { top: Vec<usize>, in_order: bool },
    /// Only `firm` (perhaps none) stay on top. `moving` can leave or enter the first `places`.
    Moves { firm: Vec<usize>, places: u32, moving: Vec<usize> },
}

/// Ranks the items in every case: at each β, and with each expert left out. `progress` gets the share that is done.
pub fn assess(all_answers: &Answers, mut progress: impl FnMut(f64)) -> Trust {
    let tallies = all_answers.tallies();
    let aggregator = all_answers.aggregator();
    let tolerance = all_answers.tie_tolerance();

    let beta_steps = if all_answers.method.uses_beta() { 0..BETA_STEPS + 1 } else { 0..0 };
    let total = (beta_steps.len() + 2 * all_answers.experts.len()) as f64;
    let mut done = 0.0;
    let mut step = || {
        done += 1.0;
        progress(done / total);
    };

    let base_values = crisp_values(all_answers, &aggregator, &tallies);
    let mut items: Vec<Option<ItemRanks>> = Vec::new();
    for (rank, tally) in ranks(&base_values, tolerance).into_iter().zip(&tallies) {
        let answers: u32 = tally.counts().sum();
        items.push(if answers > 0 { rank.map(|rank| ItemRanks::new(rank, answers)) } else { None });
    }

    for beta_step in beta_steps {
        let beta = Beta::new(f64::from(beta_step) / f64::from(BETA_STEPS)).expect("the steps run from 0 to 1");
        let aggregator = Aggregator::new(&all_answers.terms, Method { beta, ..all_answers.method });
        let values = crisp_values(all_answers, &aggregator, &tallies);
        for (item, rank) in tested(&mut items, ranks(&values, tolerance)) {
            item.over_beta.include(rank);
        }
        step();
    }

    for (expert, expert_answers) in all_answers.experts.iter().enumerate() {
        let mut values = base_values.clone();
        for (item, term) in expert_answers.answered() {
            let tally = tallies[item].without(term, expert_answers.weight);
            values[item] = aggregator.pool(&tally).map(|pooled| all_answers.method.crisp.of(pooled.aggregate));
        }
        for (item, rank) in tested(&mut items, ranks(&values, tolerance)) {
            item.include_without(expert, rank);
        }
        step();
    }

    let experts = check_experts(all_answers, &tallies, step);
    Trust { verdict: verdict(all_answers, &items), items, experts }
}

/// Returns each item's crisp value: that of its given number, or else of its aggregate. `None` if it has neither.
fn crisp_values(all_answers: &Answers, aggregator: &Aggregator, tallies: &[Tally]) -> Vec<Option<f64>> {
    let mut values = Vec::with_capacity(tallies.len());
    for (tally, given) in tallies.iter().zip(&all_answers.given) {
        let shape = given.or_else(|| aggregator.pool(tally).map(|pooled| pooled.aggregate));
        values.push(shape.map(|shape| all_answers.method.crisp.of(shape)));
    }
    values
}

/// Pairs each item that can be tested with its rank in one case, if it has one there.
fn tested(items: &mut [Option<ItemRanks>], ranks: Vec<Option<u32>>) -> impl Iterator<Item = (&mut ItemRanks, u32)> {
    items.iter_mut().zip(ranks).filter_map(|(item, rank)| item.as_mut().zip(rank))
}

fn verdict(all_answers: &Answers, items: &[Option<ItemRanks>]) -> Verdict {
    let given = all_answers.given.iter().flatten().count();
    if given > 0 {
        return Verdict::Given(given);
    }
    let mut ranked: Vec<(usize, &ItemRanks)> =
        items.iter().enumerate().filter_map(|(index, item)| Some((index, item.as_ref()?))).collect();
    ranked.sort_by_key(|(_, item)| item.rank);
    // The top three, or fewer, so that some item is left outside it.
    let places = ranked.last().map_or(0, |(_, last)| (last.rank - 1).min(3));
    if places == 0 || all_answers.experts.len() < 2 {
        return Verdict::NothingToTest;
    }
    let select = |keep: &dyn Fn(&ItemRanks) -> bool| -> Vec<usize> {
        ranked.iter().filter(|(_, item)| keep(item)).map(|&(index, _)| index).collect()
    };
    let top = |places: u32| select(&|item| item.rank <= places);
    let moving = |places: u32| select(&|item| item.can_cross(places));
    if moving(places).is_empty() {
        let in_order = select(&|item| item.rank <= places && item.overall().best < item.overall().worst).is_empty();
        return Verdict::Holds { top: top(places), in_order };
    }
    let firm_places = (1..places).rev().find(|&fewer| moving(fewer).is_empty());
    let firm = firm_places.map_or_else(Vec::new, top);
    Verdict::Moves { firm, places, moving: moving(places) }
}
