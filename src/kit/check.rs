//! Collects all that is wrong with a part of a project, so that it can be reported at once.

use std::collections::HashSet;

use crate::base::label::fold;
use crate::base::limit::Limit;
use crate::base::list::List;
use crate::base::problem::{Place, Problems, Reason};

#[derive(Debug, Default)]
pub struct Check {
    pub problems: Problems,
}

impl Check {
    pub fn refuse(&mut self, reason: impl Into<Reason>, place: Place) {
        self.problems.push(reason.into().at(place));
    }

    /// Returns whether the count is within the limit.
    pub fn count(&mut self, limit: Limit, count: usize, place: Place) -> bool {
        let Err(reason) = limit.check(count) else { return true };
        self.refuse(reason, place);
        false
    }

    /// `hold` says whether everything that is referred to by id exists.
    pub fn references(&mut self, hold: bool, place: Place) {
        if !hold {
            self.refuse(Reason::BrokenReference, place);
        }
    }

    /// Every row of the list needs a code of its own. Returns whether the list is within its limit.
    pub fn codes<'a>(
        &mut self,
        list: impl Into<List>,
        limit: Limit,
        codes: impl ExactSizeIterator<Item = &'a String>,
    ) -> bool {
        let list = list.into();
        if !self.count(limit, codes.len(), Place::list(list.clone())) {
            return false;
        }
        let mut seen = HashSet::with_capacity(codes.len());
        for (row, code) in codes.enumerate() {
            if code.trim().is_empty() {
                self.refuse(Reason::MissingCode, Place::row(list.clone(), row));
            } else if !seen.insert(fold(code)) {
                self.refuse(Reason::RepeatedCode(code.clone()), Place::row(list.clone(), row));
            }
        }
        true
    }
}
