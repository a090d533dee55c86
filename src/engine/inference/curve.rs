//! Membership functions, and the outputs of Sugeno rules.

use serde::{Deserialize, Serialize};

/// The form of a term, by MATLAB's name. The last two are Sugeno outputs, and the others membership functions.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum Curve {
    Trimf,
    Trapmf,
    Gaussmf,
    Gauss2mf,
    Gbellmf,
    Sigmf,
    Dsigmf,
    Psigmf,
    Smf,
    Zmf,
    Pimf,
    Linsmf,
    Linzmf,
    Constant,
    Linear,
}

/// A word that describes a variable, with its meaning as a curve.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "VariableTerm"))]
#[serde(deny_unknown_fields)]
pub struct Term {
    pub name: String,
    pub curve: Curve,
    pub parameters: Vec<f64>,
}

impl Curve {
    pub const ALL: [Self; 15] = [
        Self::Trimf,
        Self::Trapmf,
        Self::Gaussmf,
        Self::Gauss2mf,
        Self::Gbellmf,
        Self::Sigmf,
        Self::Dsigmf,
        Self::Psigmf,
        Self::Smf,
        Self::Zmf,
        Self::Pimf,
        Self::Linsmf,
        Self::Linzmf,
        Self::Constant,
        Self::Linear,
    ];

    /// Returns MATLAB's name for the curve.
    pub fn key(self) -> &'static str {
        match self {
            Self::Trimf => "trimf",
            Self::Trapmf => "trapmf",
            Self::Gaussmf => "gaussmf",
            Self::Gauss2mf => "gauss2mf",
            Self::Gbellmf => "gbellmf",
            Self::Sigmf => "sigmf",
            Self::Dsigmf => "dsigmf",
            Self::Psigmf => "psigmf",
            Self::Smf => "smf",
            Self::Zmf => "zmf",
            Self::Pimf => "pimf",
            Self::Linsmf => "linsmf",
            Self::Linzmf => "linzmf",
            Self::Constant => "constant",
            Self::Linear => "linear",
        }
    }

    /// Returns the names of its parameters, with spaces between them.
    pub fn parameter_names(self) -> &'static str {
        match self {
            Self::Trimf | Self::Gbellmf => "a b c",
            Self::Trapmf | Self::Pimf => "a b c d",
            Self::Gaussmf => "σ c",
            Self::Gauss2mf => "σ₁ c₁ σ₂ c₂",
            Self::Sigmf => "a c",
            Self::Dsigmf | Self::Psigmf => "a₁ c₁ a₂ c₂",
            Self::Smf | Self::Zmf | Self::Linsmf | Self::Linzmf => "a b",
            Self::Constant => "k",
            Self::Linear => "p₁ … k",
        }
    }

    /// Returns how many parameters it takes, in a system with this many inputs.
    pub fn parameters(self, inputs: usize) -> usize {
        if self == Self::Linear { inputs + 1 } else { self.parameter_names().split(' ').count() }
    }

    pub fn is_sugeno(self) -> bool {
        matches!(self, Self::Constant | Self::Linear)
    }

    /// Parameters that put the curve in the middle of a range.
    pub fn spread_over(self, [low, high]: [f64; 2], inputs: usize) -> Vec<f64> {
        let middle = low.midpoint(high);
        let quarter = (high - low) / 4.0;
        let (left, right) = (middle - quarter, middle + quarter);
        let slope = 5.0 / quarter;
        match self {
            Self::Trimf => vec![low, middle, high],
            Self::Trapmf | Self::Pimf => vec![low, left, right, high],
            Self::Gaussmf => vec![quarter / 2.0, middle],
            Self::Gauss2mf => vec![quarter / 2.0, left, quarter / 2.0, right],
            Self::Gbellmf => vec![quarter, 2.0, middle],
            Self::Sigmf => vec![slope, middle],
            Self::Dsigmf => vec![slope, left, slope, right],
            Self::Psigmf => vec![slope, left, -slope, right],
            Self::Smf | Self::Zmf | Self::Linsmf | Self::Linzmf => vec![left, right],
            Self::Constant => vec![middle],
            Self::Linear => [vec![0.0; inputs], vec![middle]].concat(),
        }
    }
}

/// A straight ramp from 0 at a to 1 at b. A falling ramp is this one with every sign turned.
fn rise(x: f64, a: f64, b: f64) -> f64 {
    if x >= b { 1.0 } else { ((x - a) / (b - a)).max(0.0) }
}

/// An S of two parabolas, from 0 at a to 1 at b.
fn spline(x: f64, a: f64, b: f64) -> f64 {
    let t = rise(x, a, b);
    if t <= 0.5 { 2.0 * t * t } else { 1.0 - 2.0 * (1.0 - t) * (1.0 - t) }
}

fn gauss(x: f64, sigma: f64, centre: f64) -> f64 {
    (-0.5 * ((x - centre) / sigma).powi(2)).exp()
}

fn sigmoid(x: f64, slope: f64, centre: f64) -> f64 {
    1.0 / (1.0 + (-slope * (x - centre)).exp())
}

impl Term {
    /// The term with another curve: in the place that it had if that is known, and else in the middle of `range`.
    pub fn with_curve(&self, curve: Curve, range: [f64; 2], inputs: usize) -> Self {
        let parameters = match (curve, self.corners().filter(|[a, .., d]| (d - a).is_finite() && a < d)) {
            (Curve::Trimf, Some([a, b, c, d])) => vec![a, b.midpoint(c), d],
            (Curve::Trapmf | Curve::Pimf, Some(corners)) => corners.into(),
            (_, Some([a, .., d])) => curve.spread_over([a, d], inputs),
            (Curve::Constant | Curve::Linear, _) if self.curve.is_sugeno() => {
                let mut parameters = vec![0.0; curve.parameters(inputs) - 1];
                parameters.extend(self.parameters.last());
                parameters
            }
            _ => curve.spread_over(range, inputs),
        };
        Self { name: self.name.clone(), curve, parameters }
    }

    /// Returns how far x belongs to the term, from 0 to 1. The top of a vertical edge belongs to it.
    pub fn membership(&self, x: f64) -> f64 {
        let p = &self.parameters[..];
        match self.curve {
            Curve::Trimf => rise(x, p[0], p[1]).min(rise(-x, -p[2], -p[1])),
            Curve::Trapmf => rise(x, p[0], p[1]).min(rise(-x, -p[3], -p[2])),
            Curve::Gaussmf => gauss(x, p[0], p[1]),
            Curve::Gauss2mf => gauss(x.min(p[1]), p[0], p[1]) * gauss(x.max(p[3]), p[2], p[3]),
            Curve::Gbellmf => 1.0 / (1.0 + ((x - p[2]) / p[0]).abs().powf(2.0 * p[1])),
            Curve::Sigmf => sigmoid(x, p[0], p[1]),
            Curve::Dsigmf => (sigmoid(x, p[0], p[1]) - sigmoid(x, p[2], p[3])).abs(),
            Curve::Psigmf => sigmoid(x, p[0], p[1]) * sigmoid(x, p[2], p[3]),
            Curve::Smf => spline(x, p[0], p[1]),
            Curve::Zmf => spline(-x, -p[1], -p[0]),
            Curve::Pimf => spline(x, p[0], p[1]) * spline(-x, -p[3], -p[2]),
            Curve::Linsmf => rise(x, p[0], p[1]),
            Curve::Linzmf => rise(-x, -p[1], -p[0]),
            Curve::Constant | Curve::Linear => 0.0,
        }
    }

    /// A Sugeno output: `Σ pᵢ·xᵢ + p₀`, with the constant last.
    pub fn value(&self, inputs: &[f64]) -> f64 {
        let (slopes, constant) = self.parameters.split_at(self.parameters.len() - 1);
        constant[0] + slopes.iter().zip(inputs).map(|(slope, x)| slope * x).sum::<f64>()
    }

    /// Returns the four corners of a term made of straight lines, with an open end at infinity. `None` for any other.
    pub fn corners(&self) -> Option<[f64; 4]> {
        let p = &self.parameters[..];
        match self.curve {
            Curve::Trimf => Some([p[0], p[1], p[1], p[2]]),
            Curve::Trapmf => Some([p[0], p[1], p[2], p[3]]),
            Curve::Linsmf => Some([p[0], p[1], f64::INFINITY, f64::INFINITY]),
            Curve::Linzmf => Some([f64::NEG_INFINITY, f64::NEG_INFINITY, p[0], p[1]]),
            _ => None,
        }
    }

    /// Returns the points that sampling must not step over, however narrow the term is.
    pub fn landmarks(&self) -> Vec<f64> {
        const SPREAD: [f64; 9] = [0.0, 0.5, 1.0, 1.5, 2.0, 3.0, 5.0, 10.0, 40.0];
        let p = &self.parameters[..];
        // A smooth curve has one or two centres, each with a width. Any other has its corners, and the points between.
        let centres = match self.curve {
            Curve::Gaussmf | Curve::Gauss2mf => p.chunks(2).map(|pair| (pair[1], pair[0])).collect(),
            Curve::Sigmf | Curve::Dsigmf | Curve::Psigmf => p.chunks(2).map(|pair| (pair[1], 1.0 / pair[0])).collect(),
            Curve::Gbellmf => vec![(p[2], p[0])],
            _ => return p.iter().copied().chain(p.windows(2).map(|pair| pair[0].midpoint(pair[1]))).collect(),
        };
        let mut landmarks = Vec::new();
        for (centre, width) in centres {
            for widths in SPREAD {
                landmarks.extend([centre - widths * width, centre + widths * width]);
            }
        }
        landmarks
    }
}
