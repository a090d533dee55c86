//! The working behind a consequence's verdict, as equations with their numbers filled in.

use super::disputed_credits;
use crate::base::label::Language;
use crate::engine::lopa::Band;
use crate::kit::working::Step;
use crate::studies::bowtie::analysis::{Analysed, Case, ConsequenceRisk};

/// The steps from the degraded barriers, through the top event and the consequence, to the verdict.
pub fn working(analysed: &Analysed, risk: &ConsequenceRisk, t: Language) -> Vec<Step> {
    let equations = Equations { analysed, risk, modes: analysed.at_modes(), t };
    let mut steps = Vec::new();
    let degraded = equations.of_degraded_barriers();
    if !degraded.is_empty() {
        steps.push(Step::new(t.degradation_factors(), t.working_degradation(), degraded));
    }
    steps.push(Step::new(t.top_event(), t.working_top_event(), equations.of_top_event()));
    steps.push(Step::new(t.consequence(), t.working_consequence(), equations.of_consequence()));
    steps.push(Step::new(t.verdict_column(), t.working_tolerability(), equations.of_verdict()));
    steps
}

struct Equations<'a> {
    analysed: &'a Analysed,
    risk: &'a ConsequenceRisk,
    modes: Case<'a>,
    t: Language,
}

impl Equations<'_> {
    /// `B1: 1 − (1 − PFD) × (1 − p) = PFD′`, for each credited barrier whose degradation factors have numbers.
    fn of_degraded_barriers(&self) -> Vec<String> {
        let Self { analysed, risk, modes, t } = self;
        let mut equations = Vec::new();
        for (barrier, factors) in analysed.children.iter().enumerate() {
            let probabilities = factors.iter().filter_map(|&factor| modes.degradation_probability(factor));
            let terms: String =
                probabilities.map(|probability| format!(" × (1 − {})", t.number(probability))).collect();
            if !terms.is_empty() && analysed.protects(barrier, risk.consequence) {
                // A blank PFD counts as 1.
                let given = t.number(modes.values[barrier].unwrap_or(1.0));
                let degraded = t.number(modes.layer_probability(barrier));
                equations.push(format!("{}: 1 − (1 − {given}){terms} = {degraded}", self.code(barrier)));
            }
        }
        equations
    }

    /// `T1: f × PFD (B1) = f′` for each threat, and their sum.
    fn of_top_event(&self) -> Vec<String> {
        let mut equations = Vec::new();
        for &threat in &self.analysed.threats {
            let start = self.number(self.modes.values[threat]);
            let factors = self.factors(threat, self.analysed.children[threat].iter());
            let result = self.number(self.modes.frequency_at_top_event(threat));
            equations.push(format!("{}: {start}{factors} = {result}", self.code(threat)));
        }
        equations.push(self.sum(self.modes.top_event_frequency()));
        equations
    }

    /// Each threat on from the top event, through the layers that it has not met yet; and their sum.
    fn of_consequence(&self) -> Vec<String> {
        let (children, consequence) = (&self.analysed.children, self.risk.consequence);
        let mut equations = Vec::new();
        for &threat in &self.analysed.threats {
            let start = self.number(self.modes.frequency_at_top_event(threat));
            let not_yet_met = children[consequence].iter().filter(|layer| !children[threat].contains(layer));
            let factors = self.factors(consequence, not_yet_met);
            let result = self.number(self.modes.route_frequency(threat, consequence));
            equations.push(format!("{}: {start}{factors} = {result}", self.code(threat)));
        }
        equations.push(self.sum(self.risk.frequency));
        equations
    }

    /// The required reduction, the spread and the result without disputed credit, where they exist; and the verdict.
    fn of_verdict(&self) -> Vec<String> {
        let Self { analysed, risk, t, .. } = *self;
        let mut lines = Vec::new();
        if let Some(reduction) = risk.required_reduction {
            let ratio = format!("{} / {}", self.number(risk.frequency), self.number(risk.tolerable_frequency));
            lines.push(format!("{} = {ratio} = {}: {}", t.rrf(), t.number(reduction), t.band(Band::of(reduction))));
        }
        if let Some([low, high]) = risk.spread() {
            lines.push(format!("α = 0: {}", t.span(&t.number(low), &t.number(high))));
        }
        if let (Some(undisputed), Some(credits)) = (&risk.disputed, disputed_credits(analysed, risk, t)) {
            lines.push(t.without_disputed(&credits, &t.per_year(&t.number(undisputed.frequency))));
        }
        lines.push(t.tolerability(risk.verdict).to_owned());
        lines
    }

    /// ` × 0.1 (B1)` for each of these layers of a path.
    fn factors<'a>(&self, path: usize, layers: impl Iterator<Item = &'a usize>) -> String {
        let probability = |layer: usize| self.t.number(self.modes.layer_probability_on(path, layer));
        layers.map(|&layer| format!(" × {} ({})", probability(layer), self.code(layer))).collect()
    }

    fn sum(&self, frequency: Option<f64>) -> String {
        format!("Σ = {}", self.t.per_year(&self.number(frequency)))
    }

    fn code(&self, index: usize) -> &str {
        &self.analysed.element(index).code
    }

    /// A number, or `?` where it is unknown.
    fn number(&self, value: Option<f64>) -> String {
        value.map_or_else(|| "?".to_owned(), |value| self.t.number(value))
    }
}
