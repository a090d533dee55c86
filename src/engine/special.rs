//! The tails of the normal and χ² distributions, with their digits kept far out.

use std::f64::consts::{FRAC_2_SQRT_PI, SQRT_2};

/// `ln √(2π)`.
const LN_ROOT_TWO_PI: f64 = 0.918_938_533_204_672_8;
/// Past this z, the normal's hazard comes from its continued fraction, which then settles in 20 terms.
const FAR_TAIL: f64 = 8.0;

/// `1 − Φ(z)`.
pub fn normal_tail(z: f64) -> f64 {
    libm::erfc(z / SQRT_2) / 2.0
}

/// `ln φ(z)`.
pub fn ln_normal_density(z: f64) -> f64 {
    -z * z / 2.0 - LN_ROOT_TWO_PI
}

/// The upper tail of the standard normal at some z, in forms that neither underflow nor cancel.
pub struct NormalTail {
    /// `ln(1 − Φ)`.
    pub ln_tail: f64,
    /// `φ / (1 − Φ)`.
    pub hazard: f64,
    /// `hazard − z`, which is how far past z the tail's mean lies.
    pub mean_excess: f64,
}

impl NormalTail {
    pub fn at(z: f64) -> Self {
        if z > FAR_TAIL {
            // Laplace's fraction: `hazard = z + 1/(z + 2/(z + 3/(z + …)))`.
            let mean_excess = (1..=20).rev().fold(0.0, |rest, k| f64::from(k) / (z + rest));
            let hazard = z + mean_excess;
            return Self { ln_tail: ln_normal_density(z) - hazard.ln(), hazard, mean_excess };
        }
        let smaller = normal_tail(z.abs());
        let (tail, ln_tail) = if z < 0.0 { (1.0 - smaller, (-smaller).ln_1p()) } else { (smaller, smaller.ln()) };
        let hazard = ln_normal_density(z).exp() / tail;
        Self { ln_tail, hazard, mean_excess: hazard - z }
    }
}

/// Returns the z at which `Φ(z)` is this probability. It is infinite at 0 and at 1.
pub fn normal_quantile(probability: f64) -> f64 {
    // The logarithm of the tail is concave, so Newton's method closes in from a start that is too far out.
    let ln_tail = probability.min(1.0 - probability).ln();
    let mut z = (-2.0 * ln_tail).sqrt();
    if z.is_finite() {
        for _ in 0..7 {
            let at = NormalTail::at(z);
            z += (at.ln_tail - ln_tail) / at.hazard;
        }
    }
    z.copysign(probability - 0.5)
}

/// `1 − χ²(x)`, as a sum of positive terms, so that a tiny tail keeps its digits.
/// With h = x/2 and a = degrees/2, `Q(a + 1) = Q(a) + hᵃ·e⁻ʰ/Γ(a + 1)`, from `Q(½) = erfc(√h)` or `Q(0) = 0`.
pub fn chi_squared_tail(x: f64, degrees: usize) -> f64 {
    let half = x / 2.0;
    // The terms are kept as logarithms, since with many degrees the first ones underflow and the last ones do not.
    let (mut a, mut tail, mut ln_term) = if degrees.is_multiple_of(2) {
        (0.0, 0.0, -half)
    } else {
        (0.5, libm::erfc(half.sqrt()), (half.sqrt() * FRAC_2_SQRT_PI).ln() - half)
    };
    for _ in 0..degrees / 2 {
        tail += ln_term.exp();
        a += 1.0;
        ln_term += (half / a).ln();
    }
    tail.min(1.0)
}

#[cfg(test)]
mod tests {
    use super::{NormalTail, chi_squared_tail, normal_quantile};

    #[track_caller]
    fn assert_near(got: f64, wanted: f64) {
        assert!((got / wanted - 1.0).abs() < 1e-10, "{got} is not {wanted}");
    }

    /// The values are mpmath's, at 40 digits.
    #[test]
    fn the_normal_tail_keeps_its_digits() {
        for (z, ln_tail, mean_excess) in [
            (-10.0, -7.619853024160525e-24, 10.0),
            (0.5, -1.1759117615936185, 0.6410777703680645),
            (7.9, -34.20622817098172, 0.12281724620878026),
            (8.1, -35.83050289080147, 0.11995190104674956),
            (40.0, -804.6084420137538, 0.024968847207263722),
            (1e4, -50000010.12927891, 9.99999980000001e-5),
        ] {
            assert_near(NormalTail::at(z).ln_tail, ln_tail);
            assert_near(NormalTail::at(z).mean_excess, mean_excess);
        }
    }

    /// The values are SciPy's.
    #[test]
    fn normal_quantiles_reach_into_both_tails() {
        for (probability, z) in
            [(1e-300, -37.0470962993612), (0.499, -0.0025066308995717666), (0.975, 1.959963984540054)]
        {
            assert_near(normal_quantile(probability), z);
        }
        assert_eq!([0.0, 1.0].map(normal_quantile), [f64::NEG_INFINITY, f64::INFINITY]);
    }

    /// The values are SciPy's. The sum's first term, e⁻¹⁰²⁵, is too small for a floating-point number.
    #[test]
    fn chi_squared_has_a_tail_with_many_degrees() {
        assert_near(chi_squared_tail(2050.0, 2000), 0.21342451613819294);
        assert_near(chi_squared_tail(2050.0, 1999), 0.20887096546209943);
    }
}
