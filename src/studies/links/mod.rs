//! Links between studies: a quantity in one study that is a live result of another.

pub mod ages;
mod follow;
pub mod notice;
pub mod problem;
mod source;
pub mod text;
mod words;

pub use follow::{Links, awaited};
use notice::LinkNotice;

use super::{Context, Study};
use crate::base::id::{ExpertId, ItemId, StudyId};
use crate::base::label::{Label, Language};
use crate::base::notice::Notice;
use crate::risk::quantity::{Aspect, Link};

pub use source::{LinkFailure, LinkSource, LinkedResults, QuantityValue};

impl Study {
    /// What it takes from other studies.
    pub fn links(&self) -> Vec<Link> {
        self.content.get().links(self.id)
    }
}

pub fn all_links(context: &dyn Context) -> Vec<Link> {
    context.studies().iter().flat_map(Study::links).collect()
}

/// The study, if it exists and has results that a link can take.
pub fn link_source(context: &dyn Context, study: StudyId) -> Option<&dyn LinkSource> {
    context.study(study)?.content.get().link_source()
}

/// The code and the label of an item that a link can name.
pub fn item_named(context: &dyn Context, study: StudyId, item: ItemId) -> Option<(&str, &Label)> {
    link_source(context, study)?.item_named(item)
}

/// Whether what a link names is still there.
pub fn target_exists(context: &dyn Context, study: StudyId, aspect: Option<Aspect>) -> bool {
    let has_inspector = |id: ExpertId| context.people().iter().any(|person| person.id == id);
    let has_names = || match aspect {
        Some(aspect @ Aspect::Repairs(_)) => text::aspect_text(context, study, aspect, Language::English).is_some(),
        _ => true,
    };
    context.study(study).is_some()
        && has_names()
        && aspect.and_then(Aspect::item).is_none_or(|item| item_named(context, study, item).is_some())
        && aspect.and_then(Aspect::inspector).is_none_or(has_inspector)
}

/// A notice for each study that an edit has left with links to nothing.
pub fn links_broken(before: &dyn Context, after: &dyn Context) -> Vec<Notice> {
    let can_be_followed = |context: &dyn Context, link: &Link| {
        target_exists(context, link.source, link.aspect) && ages::fits_age(context, link)
    };
    let is_broken = |link: &Link| !can_be_followed(after, link) && can_be_followed(before, link);
    let mut notices = Vec::new();
    for study in after.studies() {
        let mut codes: Vec<String> = study.links().into_iter().filter(is_broken).map(|link| link.code).collect();
        codes.dedup();
        if !codes.is_empty() {
            notices.push(LinkNotice::LinksBroken(study.name.clone(), codes).into());
        }
    }
    notices
}
