//! A sources study's working: the formulas behind its results, with the numbers filled in.

use super::analysis::{Pair, SourceCurve, SourcesAnalysis};
use crate::base::label::Language;
use crate::engine::paraconsistent::{Controls, Node, Pole, Region, extract};
use crate::kit::working::Step;
use crate::studies::life::working::probability_formula;

/// Shows how two sources give a node at x, and what follows from it. Three sources or more are also combined.
pub fn of_pair(analysis: &SourcesAnalysis, pair: Pair, x: f64, t: Language) -> Vec<Step> {
    let [first, second] = pair.map(|index| probability_line(&analysis.sources[index], x, t));
    let node = analysis.node(pair, x);
    let evidence = format!("μ = P₁ = {}; λ = 1 − P₂ = {}", t.decimals(node.mu, 3), t.decimals(node.lambda, 3));
    let mut steps = vec![Step::new(t.evidence(), t.working_evidence(), [first, second, evidence])];
    steps.extend(of_node(node, analysis.settings.controls, t));
    if analysis.sources.len() > 2 {
        steps.push(extractor_step(analysis, x, t));
    }
    steps
}

fn probability_line(SourceCurve { input, curve, .. }: &SourceCurve, x: f64, t: Language) -> String {
    let past_location = t.as_typed((x - curve.location()).max(0.0));
    let formula = probability_formula(curve.distribution(), &past_location, &|name| t.as_typed(name.value(*curve)));
    format!("{}: P = {formula} = {}", input.code, t.chance(curve.probability(x)))
}

/// Shows each step of the contradiction extractor, which merges the largest and the smallest evidence.
fn extractor_step(analysis: &SourcesAnalysis, x: f64, t: Language) -> Step {
    let mut lines = Vec::new();
    for step in extract(analysis.all_probabilities(x).collect()) {
        let [largest, smallest, result] =
            [step.largest, step.smallest, step.result].map(|evidence| t.decimals(evidence, 3));
        lines.push(format!("{largest}; {smallest} → {result}"));
    }
    Step::new(t.extractor(), t.working_extractor(), lines)
}

/// Shows a node's degrees, its region, and its real certainty.
pub fn of_node(node: Node, controls: Controls, t: Language) -> Vec<Step> {
    let text = |degree: f64| t.decimals(degree, 3);
    let degrees = [
        format!("Gc = μ − λ = {} − {} = {}", text(node.mu), text(node.lambda), text(node.certainty())),
        format!("Gct = μ + λ − 1 = {}", text(node.contradiction())),
        format!("φ = 1 − |Gct| = {}", text(node.interval())),
    ];
    let region = node.region(controls);
    let rule = format!("{}: {} ({})", region_rule(region, controls, t), t.region_name(region), t.region_symbol(region));
    let real_degrees = [
        format!("d = √((1 − |Gc|)² + Gct²) = {}", text(node.distance())),
        format!("Gcr = ±max(0, 1 − d) = {}", text(node.real_certainty())),
        format!("μE = (Gc + 1)/2 = {}", text(node.evidence())),
        format!("μER = (Gcr + 1)/2 = {}", text(node.real_evidence())),
    ];
    vec![
        Step::new(t.degrees(), t.working_degrees(), degrees),
        Step::new(t.region(), t.working_region(), [rule]),
        Step::new(t.real_certainty(), t.working_real(), real_degrees),
    ]
}

/// Returns the test that puts a node in this region.
fn region_rule(region: Region, controls: Controls, t: Language) -> String {
    match region {
        Region::Extreme(pole) => {
            let [c1, c2, c3, c4] = controls.0;
            let (test, limit) = match pole {
                Pole::True => ("Gc ≥ C1", c1),
                Pole::False => ("Gc ≤ C2", c2),
                Pole::Inconsistent => ("Gct ≥ C3", c3),
                Pole::Paracomplete => ("Gct ≤ C4", c4),
            };
            format!("{test} = {}", t.tick(limit))
        }
        Region::Quasi(Pole::True | Pole::False, _) => "|Gc| ≥ |Gct|".to_owned(),
        Region::Quasi(Pole::Inconsistent | Pole::Paracomplete, _) => "|Gc| < |Gct|".to_owned(),
    }
}
