//! Finds on a tape the hours at which its terms jump or turn: periodic tests, and the corners of `min` and `max`.

use super::{Function, Tape, Term};
use crate::engine::fault_tree::mission::{Breaks, Recurrence};

/// A repaired part settles quickly after a test, so there are breaks at these multiples of the mean time to repair.
const SETTLING: [f64; 3] = [3.0, 9.0, 24.0];

/// The times of a periodic test, in the mission's hours.
struct Schedule {
    first: f64,
    interval: f64,
    /// The mean time to repair, which is 0 where repair is instant.
    repair_time: f64,
}

/// Every term's value at the two ends of the mission, with each input at its mode.
struct MissionEnds {
    start: Vec<f64>,
    end: Vec<f64>,
    mission_time: f64,
}

impl MissionEnds {
    fn of(tape: &Tape, mission_time: f64) -> Self {
        let modes = tape.modes();
        Self { start: tape.values(&modes, 0.0), end: tape.values(&modes, mission_time), mission_time }
    }

    /// Returns the term's schedule. `None` if it is no periodic test, or its clock does not advance.
    fn schedule(&self, term: &Term) -> Option<Schedule> {
        let Self { start, end, mission_time } = self;
        let Term::Apply(function, arguments) = term else { return None };
        let (repair_time, interval, first, clock) = match (function, &arguments[..]) {
            (Function::PeriodicTest, &[interval, first, clock]) => (0.0, interval, first, clock),
            (Function::TestAndRepair, &[_, repair, interval, first, clock]) => {
                (1.0 / end[repair], interval, first, clock)
            }
            _ => return None,
        };
        // The test's own clock may be shifted or scaled. This is how far it advances in an hour of the mission.
        let pace = (end[clock] - start[clock]) / mission_time;
        (pace > 0.0 && end[interval] > 0.0).then(|| Schedule {
            first: (end[first] - start[clock]) / pace,
            interval: end[interval] / pace,
            repair_time: repair_time / pace,
        })
    }

    /// Returns the hour at which the arguments of a `min` or a `max` cross, taking their gap to change evenly.
    /// `None` for any other term, and if they do not cross.
    fn turn(&self, term: &Term) -> Option<f64> {
        let Term::Apply(Function::Min | Function::Max, arguments) = term else { return None };
        let gap = |values: &[f64]| values[arguments[0]] - values[arguments[1]];
        let (at_start, at_end) = (gap(&self.start), gap(&self.end));
        (at_start * at_end < 0.0).then(|| self.mission_time * at_start / (at_start - at_end))
    }
}

impl Tape {
    /// Returns where the terms that `is_used` picks jump or turn sharply in the mission, with each input at its mode.
    pub fn breaks(&self, is_used: impl Fn(usize) -> bool, mission_time: f64) -> Breaks {
        let ends = MissionEnds::of(self, mission_time);
        let (mut tests, mut turns) = (Vec::new(), Vec::new());
        for (_, term) in self.terms.iter().enumerate().filter(|&(index, _)| is_used(index)) {
            if let Some(Schedule { first, interval, repair_time }) = ends.schedule(term) {
                let [soon, later, last] = SETTLING.map(|times| times * repair_time);
                let delays = [0.0, soon, later, last].into_iter().filter(|&delay| delay < interval);
                tests.extend(delays.map(|delay| Recurrence { first: first + delay, interval }));
            } else if let Some(hour) = ends.turn(term) {
                turns.push(hour);
            }
        }
        Breaks::new(tests, turns, mission_time)
    }

    /// Returns for each term the longest that it goes untested, in hours. `None` for one that is no periodic test.
    pub fn longest_intervals(&self, mission_time: f64) -> Vec<Option<f64>> {
        let ends = MissionEnds::of(self, mission_time);
        let longest = |schedule: Schedule| schedule.first.max(schedule.interval);
        self.terms.iter().map(|term| ends.schedule(term).map(longest)).collect()
    }
}
