use super::*;

fn term(curve: Curve, parameters: &[f64]) -> Term {
    Term { name: String::new(), curve, parameters: parameters.to_vec() }
}

#[test]
fn terms_have_their_textbook_values() {
    let e = std::f64::consts::E;
    let cases: [(Curve, &[f64], f64, f64); 17] = [
        (Curve::Trimf, &[0.0, 0.0, 2.0], 0.0, 1.0),
        (Curve::Trimf, &[0.0, 0.0, 2.0], -0.1, 0.0),
        (Curve::Trimf, &[1.0, 2.0, 2.0], 2.0, 1.0),
        (Curve::Trapmf, &[0.0, 2.0, 3.0, 7.0], 6.0, 0.25),
        (Curve::Gaussmf, &[2.0, 5.0], 7.0, e.powf(-0.5)),
        (Curve::Gauss2mf, &[1.0, 4.0, 2.0, 6.0], 5.0, 1.0),
        (Curve::Gauss2mf, &[1.0, 6.0, 2.0, 4.0], 5.0, e.powf(-0.5 - 0.125)),
        (Curve::Gbellmf, &[2.0, 2.0, 6.0], 10.0, 1.0 / 17.0),
        (Curve::Sigmf, &[2.0, 4.0], 4.5, e / (1.0 + e)),
        (Curve::Dsigmf, &[1.0, 2.0, 1.0, 3.0], 3.0, e / (1.0 + e) - 0.5),
        (Curve::Psigmf, &[1.0, 2.0, -1.0, 3.0], 3.0, 0.5 * e / (1.0 + e)),
        (Curve::Smf, &[1.0, 5.0], 2.0, 0.125),
        (Curve::Zmf, &[1.0, 5.0], 2.0, 0.875),
        (Curve::Pimf, &[1.0, 5.0, 6.0, 10.0], 9.0, 0.125),
        (Curve::Linsmf, &[1.0, 5.0], 2.0, 0.25),
        (Curve::Linzmf, &[1.0, 5.0], 2.0, 0.75),
        (Curve::Linzmf, &[1.0, 1.0], 1.5, 0.0),
    ];
    for (curve, parameters, x, expected) in cases {
        assert!((term(curve, parameters).membership(x) - expected).abs() < 1e-15, "{curve:?} at {x}");
    }
}

/// One input that is always 1, so that each rule fires at its weight.
fn random_system(rng: &mut fastrand::Rng, curves: &[Curve]) -> System {
    let mut random_term = |_| {
        let (curve, low) = (curves[rng.usize(..curves.len())], f64::from(rng.i8(-1..7)));
        let mut drawn = term(curve, &curve.spread_over([low, low + f64::from(rng.u8(1..8))], 1));
        if curve == Curve::Trapmf && rng.bool() {
            drawn.parameters[1] = drawn.parameters[0];
        }
        drawn
    };
    let terms = (0..4).map(&mut random_term).collect();
    let rule = |_| Rule {
        when: vec![1],
        then: vec![[1, 2, 3, 4, 1, -2][rng.usize(..6)]],
        weight: 0.05 + 0.9 * rng.f64(),
        any: false,
    };
    let variable = |terms| vec![Variable { name: String::new(), range: [0.0, 10.0], terms }];
    System {
        rules: (0..4).map(rule).collect(),
        name: String::new(),
        and: Norm::Min,
        or: Union::Max,
        implication: [Norm::Min, Norm::Prod][rng.usize(..2)],
        aggregation: [Union::Max, Union::Max, Union::Sum, Union::Probor][rng.usize(..4)],
        defuzzifier: Defuzzifier::Centroid,
        inputs: variable(vec![term(Curve::Linsmf, &[-2.0, -1.0])]),
        outputs: variable(terms),
        former_outputs: Vec::new(),
    }
}

/// The aggregate at the middles of `count` equal steps.
fn sampled(system: &System, count: u32) -> Vec<(f64, f64)> {
    let height = |x: f64| {
        let clipped = system.rules.iter().map(|rule| {
            let membership = system.outputs[0].term(rule.then[0]).unwrap().membership(x);
            system.implication.of(rule.weight, if rule.then[0] < 0 { 1.0 - membership } else { membership })
        });
        clipped.reduce(|p, q| system.aggregation.of(p, q)).unwrap()
    };
    (0..count).map(|step| 10.0 * (f64::from(step) + 0.5) / f64::from(count)).map(|x| (x, height(x))).collect()
}

fn centroid(samples: &[(f64, f64)]) -> f64 {
    samples.iter().map(|(x, y)| x * y).sum::<f64>() / samples.iter().map(|(_, y)| y).sum::<f64>()
}

#[test]
fn every_defuzzifier_agrees_with_fine_sampling() {
    let mut rng = fastrand::Rng::with_seed(31);
    let curves = Curve::ALL;
    for round in 0..60 {
        let system = random_system(&mut rng, if round % 2 == 0 { &curves[..13] } else { &curves[..2] });
        let samples = sampled(&system, 20_000);
        let got = |defuzzifier| Evaluator::new(&System { defuzzifier, ..system.clone() }).first(&[0.0]).unwrap();
        assert!((got(Defuzzifier::Centroid) - centroid(&samples)).abs() < 1e-4, "{system:?}");
        let bisector = got(Defuzzifier::Bisector);
        let total = samples.iter().map(|&(_, y)| y).sum::<f64>();
        let left = samples.iter().filter(|&&(x, _)| x < bisector).map(|&(_, y)| y).sum::<f64>();
        assert!((left / total - 0.5).abs() < 1e-3);
        if (system.implication, system.aggregation) == (Norm::Min, Union::Max) {
            let top = samples.iter().map(|&(_, y)| y).fold(0.0, f64::max);
            let peaks: Vec<f64> = samples.iter().filter(|&&(_, y)| y == top).map(|&(x, _)| x).collect();
            let expected = [peaks[0], peaks.iter().sum::<f64>() / peaks.len() as f64, peaks[peaks.len() - 1]];
            let got = [Defuzzifier::Som, Defuzzifier::Mom, Defuzzifier::Lom].map(got);
            assert!(got.iter().zip(expected).all(|(p, q)| (p - q).abs() < 5e-3), "{got:?} {expected:?} {system:?}");
        }
    }
}

#[test]
fn the_centroid_of_straight_terms_is_exact() {
    let mut rng = fastrand::Rng::with_seed(32);
    for _ in 0..4 {
        let system = System {
            aggregation: Union::Max,
            ..random_system(&mut rng, &[Curve::Trimf, Curve::Trapmf, Curve::Linzmf])
        };
        assert!((Evaluator::new(&system).first(&[0.0]).unwrap() - centroid(&sampled(&system, 400_000))).abs() < 1e-9);
    }
}

#[test]
fn a_narrow_curve_is_not_stepped_over_and_silence_is_no_number() {
    let mut system = random_system(&mut fastrand::Rng::with_seed(1), &[Curve::Trimf]);
    system.outputs[0].terms[0] = term(Curve::Gaussmf, &[1e-4, 3.21]);
    system.rules = vec![Rule { when: vec![1], then: vec![1], weight: 0.5, any: false }];
    assert!((Evaluator::new(&system).first(&[0.0]).unwrap() - 3.21).abs() < 1e-6);
    assert_eq!(Evaluator::new(&system).first(&[10.5]), Err(Silence::OutOfRange { input: 0, value: 10.5 }));
    assert_eq!(system.gaps(), []);

    system.inputs[0].terms[0] = term(Curve::Linzmf, &[2.0, 7.5]);
    system.rules.push(Rule { then: vec![2], ..system.rules[0].clone() });
    assert_eq!(Evaluator::new(&system).first(&[8.0]), Err(Silence::NothingFires));
    assert!((system.gaps()[0].share - 0.25).abs() < 0.03 && system.conflicts() == [[0, 1]]);
}
