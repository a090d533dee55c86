use super::conditional::{Coupling, MOST_STATES, Network, THERP, coupling, repeated};
use super::factors::{Class, Fit, Verdict};
use super::*;

fn random_network(rng: &mut fastrand::Rng, steps: usize) -> Network {
    let chance = |rng: &mut fastrand::Rng| [0.0, 1.0, rng.f64(), rng.f64() / 9.0, rng.f64() / 3.0][rng.usize(..5)];
    let errors = (0..steps).map(|_| chance(rng).powi(3).min(0.2 + f64::from(rng.u8(..10) / 9))).collect();
    // A pair may be coupled twice: by dependence and by a link.
    let pairs: Vec<_> =
        (0..steps).flat_map(|to| (0..2 * to).map(move |k| (k / 2, to))).filter(|_| rng.u8(..4) == 0).collect();
    Network {
        own_errors: errors,
        couplings: pairs.into_iter().map(|(from, to)| Coupling { from, to, strength: chance(rng) }).collect(),
    }
}

/// Sums over every state of every step.
fn enumerated(network: &Network) -> Vec<f64> {
    let mut marginals = vec![0.0; network.own_errors.len()];
    for state in 0..1usize << network.own_errors.len() {
        let failed = |step: usize| state >> step & 1 == 1;
        let chance = |step: usize| {
            let active = network.couplings.iter().filter(|link| link.to == step && failed(link.from));
            let passes = (1.0 - network.own_errors[step]) * active.map(|link| 1.0 - link.strength).product::<f64>();
            if failed(step) { 1.0 - passes } else { passes }
        };
        let chance: f64 = (0..network.own_errors.len()).map(chance).product();
        for (_, sum) in marginals.iter_mut().enumerate().filter(|(step, _)| failed(*step)) {
            *sum += chance;
        }
    }
    marginals
}

fn assert_near(got: &[f64], expected: &[f64], tolerance: f64) {
    assert!(
        got.len() == expected.len() && got.iter().zip(expected).all(|(p, q)| (p - q).abs() <= tolerance),
        "{got:?} {expected:?}"
    );
}

#[test]
fn marginals_and_levers_agree_with_enumeration() {
    let mut rng = fastrand::Rng::with_seed(21);
    for _ in 0..120 {
        let steps = rng.usize(1..8);
        let (network, outcome) = (random_network(&mut rng, steps), rng.usize(..steps));
        let expected = enumerated(&network);
        assert_near(&network.marginals(|_| ()).steps, &expected, 1e-12);

        let (levers, step) = (network.levers(outcome, |_| ()), rng.usize(..=outcome));
        let mut changed = network.clone();
        changed.own_errors[step] /= 4.0;
        assert_near(&[levers.outcome - 0.75 * levers.own_errors[step]], &[enumerated(&changed)[outcome]], 1e-12);
        for (index, fall) in levers.couplings.iter().enumerate() {
            let mut cut = network.clone();
            cut.couplings.remove(index);
            assert_near(&[levers.outcome - fall], &[enumerated(&cut)[outcome]], 1e-12);
        }
    }
}

#[test]
fn simulation_agrees_within_its_own_error_however_rare_the_errors() {
    let mut rng = fastrand::Rng::with_seed(22);
    for rarity in [1.0, 1.0, 1e-9] {
        let mut network = random_network(&mut rng, 7);
        for q in &mut network.own_errors {
            *q *= rarity;
        }
        let simulated = simulation::marginals(&network, |_| ());
        for ((got, error), exact) in
            simulated.steps.iter().zip(simulated.simulated.unwrap().errors).zip(network.exact())
        {
            assert!(
                (got - exact).abs() <= 4.0 * error + 1e-9 * exact && error <= 0.05 * exact,
                "{got} {exact} {error}"
            );
        }
        let (simulated, exact) = (simulation::levers(&network, |_| ()), network.levers(6, |_| ()));
        let tolerance = 4.0 * simulated.simulated.unwrap().error + 1e-9 * exact.outcome;
        assert_near(
            &[simulated.own_errors, simulated.couplings].concat(),
            &[exact.own_errors, exact.couplings].concat(),
            tolerance,
        );
    }
}

#[test]
fn a_long_chain_stays_exact_and_a_wide_procedure_is_simulated() {
    let coupled = |pairs: Vec<(usize, usize)>, steps| Network {
        own_errors: vec![1e-18; steps],
        couplings: pairs.into_iter().map(|(from, to)| Coupling { from, to, strength: 0.5 }).collect(),
    };
    // q·(1 + 1/2 + 1/4 + …)
    let chain = coupled((1..500).map(|to| (to - 1, to)).collect(), 500).marginals(|_| ());
    assert!(chain.simulated.is_none() && (chain.steps[499] / 2e-18 - 1.0).abs() < 1e-12);
    // q·(1 + 69/2)
    let wide = coupled((0..69).map(|from| (from, 69)).collect(), 70);
    let marginals = wide.marginals(|_| ());
    assert!(
        wide.states() > MOST_STATES
            && (marginals.steps[69] - 35.5e-18).abs() < 4.0 * marginals.simulated.unwrap().errors[69]
    );
}

#[test]
fn couplings_and_repeats_follow_therp() {
    assert_eq!([0.0, 0.25, 0.5, 0.75, 0.875, 1.0].map(coupling), [0.0, 0.05, 1.0 / 7.0, 0.5, 0.75, 1.0]);
    let q = 0.01;
    let handbook = [q, (1.0 + 19.0 * q) / 20.0, (1.0 + 6.0 * q) / 7.0, (1.0 + q) / 2.0, 1.0];
    assert_near(&THERP.map(|c| repeated(q, c) / q), &handbook, 1e-15);
}

#[test]
fn wilson_intervals_match_newcombe_1998() {
    for (events, trials, expected) in
        [(81, 263, [0.2553, 0.3662]), (15, 148, [0.0624, 0.1605]), (0, 20, [0.0, 0.1611]), (1, 29, [0.0061, 0.1718])]
    {
        let rate = Rate::of(events, trials).unwrap();
        assert_near(&[rate.low, rate.high], &expected, 5e-5);
    }
    assert_eq!(Rate::of(0, 0), None);
}

#[test]
fn a_blank_rating_is_left_out_and_can_hold_back_the_verdict() {
    let fit = Fit::of([(1.0, Some(0.8)), (0.5, Some(0.8)), (0.5, None)]).unwrap();
    assert_near(&[fit.attainment(), fit.inclusion()], &[0.8, 1.3 / 1.5], 1e-15);
    assert_eq!(
        [0.65, 0.7, 0.9].map(|level| fit.verdict(0.2, level)),
        [Verdict::Met, Verdict::Incomplete, Verdict::NotMet]
    );
    assert_eq!([1, 2, 3].map(|rank| Class::of(rank, 4, 0.2, 0.5)), [Class::A, Class::B, Class::C]);
}
