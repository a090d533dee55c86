//! Converts output terms between Mamdani's shapes and Sugeno's values.

use super::{Curve, Defuzzifier, System, Term, Variable};
use crate::engine::value::LARGEST;

/// The points at which a shape is sampled for its centre.
const SAMPLES: u8 = 200;

/// A rule base with another defuzzifier.
pub struct Switched {
    pub system: System,
    /// The names of the output terms that were given a new form.
    pub converted: Vec<String>,
    /// The names of the output terms that got their former form back.
    pub restored: Vec<String>,
}

impl Variable {
    /// Returns a shape's centroid within the range, `Σ x·μ / Σ μ` over even samples.
    fn centre_of(&self, term: &Term) -> f64 {
        let [low, high] = self.range;
        let (mut moment, mut area) = (0.0, 0.0);
        for x in (0..=SAMPLES).map(|step| low + (high - low) * f64::from(step) / f64::from(SAMPLES)) {
            moment += x * term.membership(x);
            area += term.membership(x);
        }
        // A shape that is too narrow for the samples stands at its landmarks.
        if area > 0.0 { moment / area } else { term.landmarks().first().map_or(low, |x| x.clamp(low, high)) }
    }

    /// A shape becomes its centre, and a value a triangle around what it gives in the middle of the inputs.
    fn converted(&self, term: &Term, middle: &[f64]) -> Term {
        let [low, high] = self.range;
        let width = high - low;
        // Numbers are rounded to about six digits of the width, so that they read well.
        let decimals = (5.0 - width.log10().floor()).max(0.0) as usize;
        let rounded = |x: f64| format!("{x:.decimals$}").parse().unwrap_or(x) + 0.0;
        let (curve, parameters) = if term.curve.is_sugeno() {
            let half = width / self.terms.len().max(2) as f64;
            (Curve::Trimf, [-half, 0.0, half].map(|offset| rounded(term.value(middle) + offset)).into())
        } else {
            (Curve::Constant, vec![rounded(self.centre_of(term))])
        };
        Term { name: term.name.clone(), curve, parameters }
    }

    /// Returns a range that holds every value of a Sugeno output, which only frames the figures.
    /// A linear term has its extremes where each input is at one end of its own range.
    pub fn range_of_values(&self, inputs: &[Variable]) -> [f64; 2] {
        let (mut low, mut high) = (f64::INFINITY, f64::NEG_INFINITY);
        for term in &self.terms {
            for wants_high in [false, true] {
                let ends = inputs.iter().zip(&term.parameters);
                let corner = ends.map(|(input, &slope)| {
                    let [least, most] = input.range;
                    if (slope > 0.0) == wants_high { most } else { least }
                });
                let value = term.value(&Vec::from_iter(corner)).clamp(-LARGEST / 4.0, LARGEST / 4.0);
                (low, high) = (low.min(value), high.max(value));
            }
        }
        if self.terms.is_empty() {
            return [0.0, 1.0];
        }
        let size = low.abs().max(high.abs());
        if high - low > 1e-6 * size { [low, high] } else { [low - size.max(1.0), high + size.max(1.0)] }
    }
}

impl System {
    /// Between Mamdani and Sugeno the output terms are converted. On the way back, a term that has not been edited
    /// since gets its former shape back.
    pub fn with_defuzzifier(&self, defuzzifier: Defuzzifier) -> Switched {
        let mut system = Self { defuzzifier, ..self.clone() };
        let (mut converted, mut restored) = (Vec::new(), Vec::new());
        let is_sugeno = system.is_sugeno();
        if is_sugeno == self.is_sugeno() {
            return Switched { system, converted, restored };
        }
        let middle: Vec<f64> = self.inputs.iter().map(|input| input.range[0].midpoint(input.range[1])).collect();
        let former_of = |place: usize, term: &Term| {
            let output = self.former_outputs.get(place).filter(|output| output.check_range().is_ok())?;
            let former = output.terms.iter().find(|former| former.name == term.name)?;
            let fits = former.check(self.inputs.len(), is_sugeno).is_ok() && output.converted(former, &middle) == *term;
            fits.then(|| former.clone())
        };
        for (place, output) in system.outputs.iter_mut().enumerate() {
            for term in &mut output.terms {
                if let Some(former) = former_of(place, term) {
                    restored.push(term.name.clone());
                    *term = former;
                } else {
                    converted.push(term.name.clone());
                    *term = self.outputs[place].converted(term, &middle);
                }
            }
        }
        system.former_outputs.clone_from(&self.outputs);
        Switched { system, converted, restored }
    }
}
