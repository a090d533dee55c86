//! The classic risk matrix: five classes of frequency, five of impact, and a band for each pair.

use serde::{Deserialize, Serialize};

use crate::base::label::Language;
use crate::engine::inference::{Curve, Term};
use crate::kit::table::results::{Cell, Table};

choices! {
    RiskBand { Low, Moderate, High }
}

/// By frequency class and then impact class, the lowest first.
pub type RiskMatrix = [[RiskBand; 5]; 5];

impl RiskBand {
    /// The pipeline paper's Table 4.10.
    pub const USUAL: RiskMatrix = {
        use RiskBand::{High as H, Low as L, Moderate as M};
        [[L, L, L, L, M], [L, L, M, M, H], [L, L, M, H, H], [L, M, M, H, H], [M, M, H, H, H]]
    };

    /// Gives a cell its next band. A cell's key is five times its frequency class, plus its impact class.
    pub fn cycle(matrix: &mut RiskMatrix, key: usize) {
        let cell = &mut matrix[key / 5][key % 5];
        *cell = Self::ALL[(*cell as usize + 1) % Self::ALL.len()];
    }
}

/// The pipeline paper's five words for a frequency, as triangles on x = −log₁₀ f, from very high to very low.
const FREQUENCY_WORDS: [[f64; 3]; 5] =
    [[0.0, 0.0, 2.25], [1.0, 1.68, 4.95], [2.25, 4.68, 7.5], [4.947, 7.5, 10.5], [7.5, 12.0, 12.0]];

/// The class of a frequency's largest membership, from 0 for very low to 4 for very high.
pub fn frequency_class(frequency: f64) -> usize {
    let x = (-frequency.log10()).clamp(0.0, 12.0);
    let membership = |class: &usize| {
        Term { name: String::new(), curve: Curve::Trimf, parameters: FREQUENCY_WORDS[4 - class].into() }.membership(x)
    };
    (0..5).max_by(|p, q| membership(p).total_cmp(&membership(q))).unwrap_or(4)
}

/// The frequencies at which each class gives way to the next, where their triangles cross.
pub fn class_limits() -> [f64; 4] {
    [3, 2, 1, 0].map(|word| {
        let ([_, b, c], [a, peak, _]) = (FREQUENCY_WORDS[word], FREQUENCY_WORDS[word + 1]);
        10f64.powf(-(c * (peak - a) + a * (c - b)) / ((peak - a) + (c - b)))
    })
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ClassicRisk {
    /// The frequency class and the impact class, counted from 0.
    pub classes: [usize; 2],
    pub value: usize,
    pub band: RiskBand,
}

impl ClassicRisk {
    /// Frequency class × impact class. A fractional impact is rounded up.
    pub fn of(matrix: &RiskMatrix, frequency: f64, impact: f64) -> Self {
        let classes = [frequency_class(frequency), (impact.ceil() as usize).clamp(1, 5) - 1];
        Self { classes, value: (classes[0] + 1) * (classes[1] + 1), band: matrix[classes[0]][classes[1]] }
    }
}

/// The matrix as a table of its bands.
pub fn risk_bands(matrix: &RiskMatrix, t: Language) -> Table {
    let impacts = (0..5).map(|class| t.impact_word(class));
    let mut table = Table::new(t.classic_matrix(), [t.frequency_per_year()].into_iter().chain(impacts));
    for (class, bands) in matrix.iter().enumerate() {
        let words = [t.frequency_word(class)].into_iter().chain(bands.map(|band| t.risk_band(band)));
        table.push(None, words.map(Cell::code));
    }
    table
}

impl Language {
    /// The word for a class of frequency, from 0 to 4.
    pub fn frequency_word(self, class: usize) -> &'static str {
        match class {
            0 => self.pick("very low", "muito baixa"),
            1 => self.pick("low", "baixa"),
            2 => self.pick("moderate", "moderada"),
            3 => self.pick("high", "alta"),
            _ => self.pick("very high", "muito alta"),
        }
    }

    /// The word for a class of impact, from 0 to 4.
    pub fn impact_word(self, class: usize) -> &'static str {
        match class {
            0 => self.pick("insignificant", "insignificante"),
            1 => self.pick("low", "baixo"),
            2 => self.pick("moderate", "moderado"),
            3 => self.pick("high", "alto"),
            _ => self.pick("catastrophic", "catastrófico"),
        }
    }

    pub fn risk_band(self, band: RiskBand) -> &'static str {
        match band {
            RiskBand::Low => self.pick("Low", "Baixo"),
            RiskBand::Moderate => self.pick("Moderate", "Moderado"),
            RiskBand::High => self.pick("High", "Alto"),
        }
    }
}
