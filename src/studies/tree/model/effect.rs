//! The side effects that a tree study reports by name.

use crate::base::notice::Notice;
use crate::studies::tree::edit::TreeNotice;

/// What an import, an edit or a conversion did to some things.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum TreeEffect {
    // Imports
    UnitsConverted,
    UnitsNotConverted,
    Undeclared,
    ChainedIff,
    TakenPerYear,
    // Edits
    EventsCreated,
    GroupsCreated,
    BecameGates,
    InputsLost,
    NumbersDropped,
    NumbersFollowGroup,
    GroupLost,
    GroupsResized,
    StartLost,
    FailureLost,
    RenamedWithFunction,
    EndsLostOutcome,
    OutcomesUnreached,
    RenamedOnEveryEnd,
    SequelLost,
    // A bowtie's conversion
    DisputesLeftOut,
    UncreditedLeftOut,
    UnnumberedLeftOut,
    TakenAsCertain,
    OffPathLeftOut,
    FactsLeftOut,
}

impl TreeEffect {
    /// `None` if it happened to nothing.
    pub fn on<S: ToString>(self, codes: impl IntoIterator<Item = S>) -> Option<Notice> {
        let codes = Vec::from_iter(codes.into_iter().map(|code| code.to_string()));
        (!codes.is_empty()).then_some(Notice::from(TreeNotice::Named(self, codes)))
    }
}
