//! Life data: the ages at which units failed, or were last seen working.

/// Some units that share an age.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct AgeGroup {
    pub age: f64,
    pub count: f64,
}

/// Some units that failed after the age `from`, and by the age `to`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct IntervalGroup {
    pub from: f64,
    pub to: f64,
    pub count: f64,
}

/// The records of a fit. The estimators need it `sorted`.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Sample {
    /// The units that failed at a known age.
    pub failures: Vec<AgeGroup>,
    /// The units that still worked when they were last seen.
    pub suspensions: Vec<AgeGroup>,
    /// The units that failed between two inspections.
    pub intervals: Vec<IntervalGroup>,
    /// The ages at which units were first seen, for those that were not watched from new.
    pub entries: Vec<AgeGroup>,
}

impl Sample {
    /// Puts each list in rising order, and merges the groups that have the same ages.
    pub fn sorted(mut self) -> Self {
        for groups in [&mut self.failures, &mut self.suspensions, &mut self.entries] {
            groups.sort_unstable_by(|one, other| one.age.total_cmp(&other.age));
            groups.dedup_by(|next, kept| {
                let is_same = next.age == kept.age;
                if is_same {
                    kept.count += next.count;
                }
                is_same
            });
        }
        self.intervals.sort_unstable_by(|one, other| one.from.total_cmp(&other.from).then(one.to.total_cmp(&other.to)));
        self.intervals.dedup_by(|next, kept| {
            let is_same = next.from == kept.from && next.to == kept.to;
            if is_same {
                kept.count += next.count;
            }
            is_same
        });
        self
    }

    /// Returns the records of all these samples as one, sorted.
    pub fn pooled<'a>(samples: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut pooled = Self::default();
        for sample in samples {
            pooled.failures.extend(&sample.failures);
            pooled.suspensions.extend(&sample.suspensions);
            pooled.intervals.extend(&sample.intervals);
            pooled.entries.extend(&sample.entries);
        }
        pooled.sorted()
    }

    /// Returns how many units failed, at a known age or in an interval.
    pub fn failed(&self) -> f64 {
        let exact = self.failures.iter().map(|group| group.count);
        let in_intervals = self.intervals.iter().map(|group| group.count);
        exact.chain(in_intervals).fold(0.0, |sum, count| sum + count)
    }

    /// Returns how many units there are, failed or not.
    pub fn units(&self) -> f64 {
        self.failed() + self.suspensions.iter().map(|group| group.count).sum::<f64>()
    }

    /// Returns the first age by which a unit is known to have failed, or infinity if none has.
    pub fn first_failure(&self) -> f64 {
        let first_exact = self.failures.first().map_or(f64::INFINITY, |group| group.age);
        self.intervals.iter().map(|group| group.to).fold(first_exact, f64::min)
    }

    /// Returns the last age that a unit is known to have reached.
    pub fn oldest(&self) -> f64 {
        let last_failure = self.failures.last().map(|group| group.age);
        let last_suspension = self.suspensions.last().map(|group| group.age);
        let last_interval = self.intervals.last().map(|group| group.from);
        [last_failure, last_suspension, last_interval].into_iter().flatten().fold(0.0, f64::max)
    }

    /// Returns the largest age in any record. It passes `oldest` if an interval ends later.
    pub fn last_age(&self) -> f64 {
        self.intervals.iter().map(|group| group.to).fold(self.oldest(), f64::max)
    }
}
