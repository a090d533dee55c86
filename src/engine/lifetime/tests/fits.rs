use fastrand::Rng;

use super::{assert_near, exact, groups, intervals, mixed, random_sample, textbook_likelihood};
use crate::engine::lifetime::Distribution::{self, Exponential, Loglogistic, Lognormal, Weibull};
use crate::engine::lifetime::groups::same_life;
use crate::engine::lifetime::{LifeCurve, NoFit, Sample, fit};
use crate::engine::weibull::likelihood::three_parameter;

fn shape_and_scale(sample: &Sample, distribution: Distribution) -> [f64; 2] {
    let curve = fit(sample, distribution, None).unwrap().curve;
    [curve.shape(), curve.scale()]
}

#[test]
fn each_distribution_fits_every_kind_of_record() {
    for (distribution, shape, scale, log_likelihood) in [
        (Weibull, 1.741309, 1142.632, -61.36692),
        (Lognormal, 1.426134, 873.1789, -60.79943),
        (Loglogistic, 2.342599, 868.8368, -61.00477),
        (Exponential, 1.0, 1258.139, -62.97052),
    ] {
        let fit = fit(&mixed(), distribution, None).unwrap();
        assert_near(&[fit.curve.shape(), fit.curve.scale(), fit.log_likelihood], &[shape, scale, log_likelihood], 1e-6);
    }
}

#[test]
fn aicc_counts_units_and_fitted_parameters() {
    let aicc = |sample: &Sample, distribution, shape| fit(sample, distribution, shape).unwrap().aicc();
    assert_near(&[aicc(&mixed(), Weibull, None).unwrap()], &[2.0 * 61.36692 + 4.0 + 12.0 / 16.0], 1e-6);
    assert_near(&[aicc(&mixed(), Exponential, None).unwrap()], &[2.0 * 62.97052 + 2.0 + 4.0 / 17.0], 1e-6);
    assert_eq!(aicc(&mixed(), Weibull, Some(1.0)), aicc(&mixed(), Exponential, None));

    let three_units = exact(&[1.0, 2.0, 4.0], &[]);
    assert_eq!(aicc(&three_units, Lognormal, None), None);
    assert!(aicc(&three_units, Exponential, None).is_some());
    let located = three_parameter(&exact(&[2.0, 7.0, 8.5, 9.0, 9.4, 9.7, 9.9, 10.0], &[]), None, |_| ());
    assert_eq!(located.unwrap().parameters(), 3);
}

#[test]
fn complete_samples_have_the_closed_forms_at_any_size_of_age() {
    let close = [1e6, 1e6 + 1.0, 1e6 + 3.0];
    for ages in [[1e-9, 2e-9, 7e-9], [2e11, 3e11, 1e12], [1e-9, 1.0, 1e12], [5.0, 5.0, 6.0], close] {
        let mean_of_ln = ages.map(f64::ln).iter().sum::<f64>() / 3.0;
        let sigma = (ages.map(|age| (age.ln() - mean_of_ln).powi(2)).iter().sum::<f64>() / 3.0).sqrt();
        assert_near(&shape_and_scale(&exact(&ages, &[]), Lognormal), &[1.0 / sigma, mean_of_ln.exp()], 1e-7);
        assert_near(&shape_and_scale(&exact(&ages, &[]), Exponential), &[1.0, ages.iter().sum::<f64>() / 3.0], 1e-8);
    }
}

#[test]
fn an_exponential_is_a_weibull_of_shape_one() {
    let sample = Sample { intervals: Vec::new(), ..mixed() };
    let [exponential, weibull] = [Exponential, Weibull].map(|distribution| {
        let fit = fit(&sample, distribution, Some(1.0)).unwrap();
        [fit.curve.mean(), fit.log_likelihood, fit.scale_bounds(2.0)[0]]
    });
    assert_near(&exponential, &weibull, 1e-9);
}

#[test]
fn a_likelihood_with_no_peak_gives_no_numbers() {
    let one_inspection = Sample { intervals: intervals(&[[0.0, 10.0, 3.0]]), ..exact(&[], &[10.0]) };
    let fewer_failed_later = Sample {
        intervals: intervals(&[[0.0, 10.0, 8.0], [0.0, 20.0, 2.0]]),
        suspensions: groups(&[[10.0, 2.0], [20.0, 8.0]]),
        ..Sample::default()
    };
    for distribution in [Weibull, Lognormal, Loglogistic] {
        assert_eq!(fit(&exact(&[], &[5.0]), distribution, None), Err(NoFit::NoFailures));
        for sample in [&exact(&[9.0], &[3.0, 9.0]), &exact(&[4.0; 5], &[]), &one_inspection, &fewer_failed_later] {
            assert_eq!(fit(sample, distribution, None), Err(NoFit::NotFinite), "{distribution:?}, {sample:?}");
            assert!(fit(sample, distribution, Some(2.0)).is_ok());
        }
        assert!(fit(&exact(&[9.0], &[12.0]), distribution, None).is_ok());
    }
}

/// The shorter the life, the likelier these records are. Rounding in `ln R(t) − ln R(e)` must not pass for a peak.
#[test]
fn units_that_all_failed_by_the_inspection_after_their_entry_give_no_numbers() {
    let mut rng = Rng::with_seed(191);
    for _ in 0..100 {
        let entries = [1.0, 3.0, 9.0].map(|age| age * (1.0 + rng.f64()));
        let sample = Sample {
            intervals: intervals(&entries.map(|age| [age, age * (1.1 + rng.f64()), 1.0])),
            entries: groups(&entries.map(|age| [age, 1.0])),
            ..Sample::default()
        };
        for distribution in Distribution::ALL {
            for shape in [None, Some(0.7), Some(6.0)] {
                assert_eq!(fit(&sample, distribution, shape), Err(NoFit::NotFinite), "{distribution:?}, {sample:?}");
            }
        }
    }
}

#[test]
fn a_narrow_interval_is_nearly_an_exact_age() {
    let ages = [310.0, 480.0, 655.0, 1040.0];
    for width in [1e-2, 1e-3, 1e-4, 1e-9] {
        let narrow = Sample { intervals: intervals(&ages.map(|age| [age, age + width, 1.0])), ..exact(&[], &[900.0]) };
        for distribution in Distribution::ALL {
            let [narrow, exact] =
                [&narrow, &exact(&ages, &[900.0])].map(|sample| fit(sample, distribution, None).unwrap());
            assert_near(&narrow.life_bounds(0.1, 2.0), &exact.life_bounds(0.1, 2.0), 1e-4);
            assert_near(&[narrow.log_likelihood], &[exact.log_likelihood + 4.0 * f64::ln(width)], 1e-4);
        }
    }
}

/// A million units hold σ so small that the two strays lie 700 deviations out, where the normal's tail underflows.
#[test]
fn records_far_out_in_both_tails_still_count() {
    let crowd = groups(&[[999.0, 5e5], [1001.0, 5e5]]);
    let exact_strays = Sample { failures: crowd.clone(), ..Sample::default() };
    let exact_strays = Sample::pooled([&exact_strays, &exact(&[1.0, 1e6], &[])]);
    let censored_strays = Sample { failures: crowd, intervals: intervals(&[[0.0, 1.0, 1.0]]), ..exact(&[], &[1e6]) };
    // So far out, a censored unit all but failed at the end of its record.
    assert_near(&shape_and_scale(&censored_strays, Lognormal), &shape_and_scale(&exact_strays, Lognormal), 1e-5);
}

#[test]
fn each_fit_is_a_maximum_of_the_textbook_likelihood() {
    let mut rng = Rng::with_seed(192);
    for round in 0..100 {
        // The last samples are large enough to be condensed first.
        let sample = random_sample(&mut rng, Distribution::Weibull, if round < 97 { 25 } else { 6_000 });
        for distribution in Distribution::ALL {
            let fit = fit(&sample, distribution, None).unwrap();
            let top = textbook_likelihood(&sample, fit.curve);
            assert!((top - fit.log_likelihood).abs() < 1e-6, "{top} is not {fit:?}");
            for [by_shape, by_scale] in [[1.0001, 1.0], [0.9999, 1.0], [1.0, 1.0001], [1.0, 0.9999]] {
                let near = LifeCurve::new(distribution, fit.curve.shape() * by_shape, fit.curve.scale() * by_scale);
                assert!(textbook_likelihood(&sample, near) <= top, "{fit:?}");
            }
        }
    }
}

#[test]
fn groups_are_tested_with_a_degree_for_each_added_parameter() {
    let first = exact(&[310.0, 480.0, 655.0, 720.0, 1040.0], &[900.0; 2]);
    let second = exact(&[820.0, 1150.0, 1390.0, 1700.0], &[1500.0; 3]);
    for (distribution, degrees, wanted) in
        [(Weibull, 2, [7.623418, 0.02211036]), (Exponential, 1, [1.684801, 0.1942878])]
    {
        let fit = |sample: &Sample| fit(sample, distribution, None).unwrap();
        let test = same_life(&[fit(&first), fit(&second)], 0, &fit(&Sample::pooled([&first, &second]))).unwrap();
        assert_eq!(test.degrees, degrees);
        assert_near(&[test.statistic, test.p_value], &wanted, 1e-6);

        let twins = same_life(&[fit(&first); 3], 0, &fit(&Sample::pooled([&first; 3]))).unwrap();
        assert!(twins.degrees == 2 * degrees && twins.p_value > 0.9999);
        assert_eq!(same_life(&[fit(&first)], 0, &fit(&first)), None);
    }
}

/// With r failures in a time T, an exponential's log-likelihood is `−r·ln(T/r) − r`.
#[test]
fn a_group_with_no_failure_counts_against_the_same_life() {
    let (failed, unfailed) = (exact(&[100.0, 300.0], &[]), exact(&[], &[1200.0]));
    let fit = |sample: &Sample| fit(sample, Exponential, None).unwrap();
    let test = same_life(&[fit(&failed)], 1, &fit(&Sample::pooled([&failed, &unfailed]))).unwrap();
    assert_eq!(test.degrees, 1);
    assert_near(&[test.statistic], &[4.0 * f64::ln(1600.0 / 400.0)], 1e-9);
}
