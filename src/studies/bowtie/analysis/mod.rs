//! A bowtie's exact results, by layer of protection analysis (LOPA).
//!
//! A *path* is a threat or a consequence, with its layers. A *layer* is a barrier, or a condition that must also hold.
//! A *route* runs from one threat, through the top event, to one consequence. A *PFD* is a barrier's probability of
//! failure on demand. Every result rises with every input, so its α-cut comes from all low ends and all high ends.

mod case;
mod disputed;
pub mod gates;
mod independence;
mod review;
mod sensitivity;
mod verdicts;

use std::collections::HashMap;
use std::sync::Arc;

use case::CutEnds;
use review::{Dispute, Review};

use super::model::{Bowtie, Element, Role};
use super::problem::{BowtieProblem, Mention};
use crate::base::id::{ItemId, StudyId};
use crate::base::problem::{Place, Problem, Problems, gone};
use crate::engine::alpha_cuts::AlphaCuts;
use crate::kit::job::JobCache;
use crate::studies::Context;
use crate::studies::links::{Links, QuantityValue};

pub use case::Case;
pub use verdicts::{ConsequenceRisk, Scenario};

/// A bowtie with its links followed. An element is named by its index in `bowtie.elements`.
#[derive(Debug, Clone, PartialEq)]
pub struct Analysed {
    pub study: StudyId,
    pub bowtie: Arc<Bowtie>,
    /// For each element, a frequency per year if it is a threat, and otherwise a probability. `None` for a blank, or a
    /// link that gives no number.
    pub quantities: Vec<Option<AlphaCuts>>,
    /// For each element, those that hang from it, in order.
    pub children: Vec<Vec<usize>>,
    pub threats: Vec<usize>,
    pub consequences: Vec<usize>,
    pub warnings: Problems,
    /// The credits that the warnings call into question.
    disputes: Vec<Dispute>,
}

/// A smaller quantity is raised to this: no logarithmic axis holds 0, and no barrier earns it.
const LEAST_QUANTITY: f64 = 1e-30;

/// Follows the bowtie's links, and reviews its credits. It fails only if the study is gone.
pub fn analyse(context: &dyn Context, cache: &JobCache, study: StudyId) -> Result<Analysed, Problems> {
    let bowtie = Arc::clone(Bowtie::of(context, study).ok_or_else(gone)?);
    let mut links = Links::new(context, cache, study);
    let mut warnings = Problems::new();
    let mut inputs = Vec::new();
    for element in &bowtie.elements {
        let followed = element.quantity.map(|quantity| links.value(quantity, element.role.measure(), &element.code));
        match followed.transpose() {
            Ok(input) => inputs.push(input),
            Err(reason) => {
                warnings.push(reason.at(Place::Nowhere));
                inputs.push(None);
            }
        }
    }
    let mut analysed = Analysed::unreviewed(study, bowtie, &inputs);
    let review = Review::of(&analysed, independence::sharing_events(&analysed, &inputs, &links));
    warnings.extend(review.warnings.into_iter().map(|warning| warning.at(Place::Nowhere)));
    analysed.disputes = review.disputes;
    analysed.warnings = [links.warnings, warnings].concat();
    if analysed.threats.is_empty() || analysed.consequences.is_empty() {
        analysed.warnings.push(BowtieProblem::NoPaths.at(Place::Nowhere));
    }
    Ok(analysed)
}

impl Analysed {
    /// The bowtie with a quantity for each element, and no warnings or disputes yet.
    fn unreviewed(study: StudyId, bowtie: Arc<Bowtie>, inputs: &[Option<QuantityValue>]) -> Self {
        let index_of: HashMap<ItemId, usize> =
            bowtie.elements.iter().enumerate().map(|(index, element)| (element.id, index)).collect();
        let of_role = |role: Role| bowtie.all(role).map(|element| index_of[&element.id]).collect();
        let children_of = |element: &Element| element.children.iter().map(|id| index_of[id]).collect();
        let above_zero = |cuts: &AlphaCuts| cuts.map(|value| value.max(LEAST_QUANTITY));
        Self {
            study,
            quantities: inputs.iter().map(|input| input.as_ref().map(|input| above_zero(&input.cuts))).collect(),
            children: bowtie.elements.iter().map(children_of).collect(),
            threats: of_role(Role::Threat),
            consequences: of_role(Role::Consequence),
            warnings: Vec::new(),
            disputes: Vec::new(),
            bowtie,
        }
    }

    pub fn element(&self, index: usize) -> &Element {
        &self.bowtie.elements[index]
    }

    pub fn codes<'a>(&self, indices: impl IntoIterator<Item = &'a usize>) -> Vec<String> {
        indices.into_iter().map(|&index| self.element(index).code.clone()).collect()
    }

    fn mentions<'a>(&self, indices: impl IntoIterator<Item = &'a usize>) -> Vec<Mention> {
        let elements = indices.into_iter().map(|&index| self.element(index));
        elements.map(|element| Mention { code: element.code.clone(), label: element.label.clone() }).collect()
    }

    /// The bowtie's own warnings that name this element.
    pub fn warnings_about(&self, index: usize) -> Problems {
        let code = &self.element(index).code;
        let names_it = |warning: &&Problem| {
            let mentions = warning.reason.get::<BowtieProblem>().map_or(&[][..], BowtieProblem::mentions);
            mentions.iter().any(|mention| mention.code == *code)
        };
        self.warnings.iter().filter(names_it).cloned().collect()
    }

    /// The threats, then the consequences.
    pub fn paths(&self) -> impl Iterator<Item = usize> {
        self.threats.iter().chain(&self.consequences).copied()
    }

    pub fn earns_credit_on(&self, path: usize, layer: usize) -> bool {
        Bowtie::earns_credit_on(self.element(path), self.element(layer))
    }

    /// Whether the layer earns credit on any route to this consequence.
    pub fn protects(&self, layer: usize, consequence: usize) -> bool {
        let mut paths = self.threats.iter().chain([&consequence]);
        paths.any(|&path| self.children[path].contains(&layer) && self.earns_credit_on(path, layer))
    }

    /// Returns a path and all that hangs from it, without what earns no credit there.
    pub fn credited_along(&self, path: usize) -> Vec<usize> {
        let mut found = Vec::new();
        let mut waiting = vec![path];
        while let Some(index) = waiting.pop() {
            if self.earns_credit_on(path, index) {
                waiting.extend(&self.children[index]);
                found.push(index);
            }
        }
        found
    }

    /// The case in which every quantity has its most plausible value.
    pub fn at_modes(&self) -> Case<'_> {
        Case::new(self, |quantity| quantity.mode)
    }

    /// The ends of the α-cut at this level. Level 0 is the support, which is the widest cut.
    pub fn at_level(&self, level: usize) -> CutEnds<'_> {
        CutEnds::new(self, |quantity| quantity.cuts[level])
    }
}
