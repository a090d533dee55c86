//! What a kind of study supplies if other studies can take its results.

use std::collections::BTreeSet;

use super::Links;
use crate::base::id::{ExpertId, ItemId, StudyId};
use crate::base::label::{Label, Language};
use crate::base::page::Page;
use crate::base::problem::{Problem, Reason};
use crate::base::unit::Unit;
use crate::engine::alpha_cuts::AlphaCuts;
use crate::risk::quantity::{Aspect, Measure};
use crate::risk::record::problem::RecordProblem;
use crate::risk::record::{Caveat, Record, Update};
use crate::risk::repair_rate::RepairRate;
use crate::studies::{Content, Context, Study};

pub trait LinkSource {
    /// The results that a link of this measure can take.
    fn offers(&self, context: &dyn Context, study: StudyId, measure: Measure) -> Vec<Aspect>;

    /// The code and the label of an item that a link can name.
    fn item_named(&self, item: ItemId) -> Option<(&str, &Label)>;

    /// How a link names a rate of repairs. `None` if its tag or its mode is gone, or if the study has no such rates.
    fn repair_rate_text(&self, _: RepairRate, _: Language) -> Option<String> {
        None
    }

    /// The code of one of `QuantityValue::events`.
    fn event_code(&self, event: ItemId) -> Option<&str>;

    /// The result that a text names, as in `→ Study: text`. `decimal` is the sign in the text's numbers.
    fn read_aspect(
        &self,
        context: &dyn Context,
        study: StudyId,
        text: &str,
        decimal: Option<char>,
    ) -> Result<Option<Aspect>, Reason>;

    /// A result as the subject of a sentence. `text` is how a link names it.
    fn aspect_as_subject(&self, aspect: Aspect, text: String, t: Language) -> String;

    /// Where the result shows its working.
    fn page_of_result(&self, study: StudyId, aspect: Option<Aspect>) -> Page;

    /// The unit of its ages, which it may take from one of the project's other studies.
    fn age_unit(&self, studies: &[Study]) -> Unit;

    /// Its content with that unit as its own. `None` if it has no ages, or has a unit already.
    fn with_age_unit(&self, unit: Unit) -> Option<Content>;

    /// Works out its results, once for all the links to it. Only a procedure has results by `inspector`.
    fn work_out(
        &self,
        links: &mut Links,
        study: StudyId,
        inspector: Option<ExpertId>,
    ) -> Result<Box<dyn LinkedResults>, LinkFailure>;
}

/// A source's results, from which links take their values.
pub trait LinkedResults {
    /// They are passed on to each study that draws on it.
    fn warnings(&self) -> &[Problem];

    fn value_of(&self, aspect: Aspect) -> Result<QuantityValue, LinkFailure>;
}

/// The value of a quantity.
#[derive(Debug, Clone, PartialEq)]
pub struct QuantityValue {
    pub cuts: AlphaCuts,
    pub measure: Measure,
    /// The basic events and common causes, of other studies, that it rests on.
    pub events: BTreeSet<(StudyId, ItemId)>,
    /// The experts who gave it fall into camps.
    pub is_disputed: bool,
    /// The best PFD that may be claimed for it, where its source proves less than the number says.
    pub best_pfd: Option<f64>,
    /// No record takes it below this, as with the PFD that a safety function's fault tolerance allows.
    pub floor: f64,
    /// It was worked out from the plant's own failures: from a record, or from a study of data.
    pub rests_on_records: bool,
    /// What the plant's record made of it. `None` if it has none.
    pub update: Option<Update>,
    /// Those of its record.
    pub caveats: Vec<Caveat>,
    /// Why this one of its source's values may be too kind. Each input that links to it is warned.
    pub doubts: Vec<Reason>,
}

impl QuantityValue {
    /// A value that rests on no shared events, and that nobody disputes.
    pub fn new(cuts: AlphaCuts, measure: Measure) -> Self {
        Self {
            cuts,
            measure,
            events: BTreeSet::new(),
            is_disputed: false,
            best_pfd: None,
            floor: 0.0,
            rests_on_records: false,
            update: None,
            caveats: Vec::new(),
            doubts: Vec::new(),
        }
    }

    /// A value as the plant's record corrects it. All that was in doubt about the prior stays so.
    pub fn updated(prior: Option<Self>, record: Record, measure: Measure) -> Result<Self, Reason> {
        if record.measure() != measure {
            return Err(RecordProblem::OtherMeasure(measure).into());
        }
        let before = prior.as_ref().map(|prior| &prior.cuts);
        let update = record.update(before.map(AlphaCuts::support))?;
        let mut caveats = update.caveats(before.map(|before| before.mode));
        if prior.as_ref().is_some_and(|prior| prior.rests_on_records) {
            caveats.push(Caveat::CountedTwice);
        }
        let cuts = record.cuts(&update, before, &caveats);
        let prior = prior.unwrap_or_else(|| Self::new(cuts.clone(), measure));
        if cuts.mode < prior.floor {
            caveats.push(Caveat::HeldAt(prior.floor));
        }
        let cuts = cuts.map(|value| value.max(prior.floor));
        Ok(Self { cuts, rests_on_records: true, update: Some(update), caveats, ..prior })
    }

    /// Takes on what another value rests on, since that one goes into this.
    pub fn rest_on(&mut self, part: &Self) {
        self.events.extend(&part.events);
        self.rests_on_records |= part.rests_on_records;
        // No bound on the whole follows from one on a part, so the whole proves nothing.
        if part.best_pfd.is_some() {
            self.best_pfd = Some(1.0);
        }
    }
}

/// Why a link has no value.
#[derive(Debug, Clone, PartialEq)]
pub enum LinkFailure {
    /// What it names has been deleted.
    Gone,
    /// Its source has no such result yet.
    Empty,
    /// It is a probability where a frequency is needed, or the reverse, or neither.
    Units,
    /// The age cannot be put in the unit of its source.
    Age,
    /// It is a failure rate that its source's records or curve do not bound.
    Unbounded,
    /// A worker is still running its source's job.
    Pending,
    /// The studies that lead back to the first of them.
    Loop(Vec<StudyId>),
    /// It passes through more studies than `Limit::Chain` allows.
    TooFar,
}
