//! Random models against enumeration of every state of their events.

use fastrand::Rng;

use super::probability::Odds;
use super::*;
use crate::engine::fuzzy::tests::shape;

const ALL: Wants = Wants { average: true, cuts: true, cut_sets: true, importance: true, ranks_on_average: true };

fn near(got: f64, expected: f64) -> bool {
    (got - expected).abs() <= 1e-10 * expected.abs() + 1e-15
}

/// A formula with its truth in each state. Bit k of a state is event k.
type Formula = (Literal, Vec<bool>);

fn random_formulas(rng: &mut Rng, graph: &mut Graph, events: usize, is_coherent: bool) -> Vec<Formula> {
    let states = || 0..1usize << events;
    let mut all: Vec<Formula> = (0..events)
        .map(|event| (graph.event(event), states().map(|state| state >> event & 1 == 1).collect()))
        .collect();
    for _ in 0..rng.usize(1..12) {
        // Recent gates and rarely used events, so that there are modules as well as shared parts.
        let pick =
            |rng: &mut Rng| all[rng.usize(if rng.clone().bool() { all.len() - 2 } else { 0 }..all.len())].clone();
        let inputs: Vec<Formula> = (0..rng.usize(2..5)).map(|_| pick(rng)).collect();
        let literals = Vec::from_iter(inputs.iter().map(|(literal, _)| *literal));
        let count = inputs.len();
        let least = rng.usize(1..=count);
        let (literal, holds): (Literal, Box<dyn Fn(usize) -> bool>) = match rng.u8(..if is_coherent { 3 } else { 5 }) {
            0 => (graph.and(literals), Box::new(move |occurred| occurred == count)),
            1 => (graph.or(literals), Box::new(|occurred| occurred > 0)),
            2 => (graph.at_least(least, literals), Box::new(move |occurred| occurred >= least)),
            3 => (graph.xor(literals), Box::new(|occurred| occurred % 2 == 1)),
            _ => (!graph.and(literals), Box::new(move |occurred| occurred < count)),
        };
        all.push((
            literal,
            states().map(|state| holds(inputs.iter().filter(|(_, truth)| truth[state]).count())).collect(),
        ));
    }
    all.split_off(events)
}

fn enumerated(truth: impl Fn(usize) -> bool, chances: &[f64]) -> f64 {
    let weight = |state: usize| -> f64 {
        chances.iter().enumerate().map(|(event, p)| if state >> event & 1 == 1 { *p } else { 1.0 - p }).product()
    };
    (0..1 << chances.len()).filter(|&state| truth(state)).map(weight).sum()
}

fn model(graph: Graph, tape: Tape, terms: &[usize]) -> Model {
    let events = terms.iter().map(|&term| Event { term, is_frequency: false }).collect();
    Model { graph, tape, events, mission_time: 1000.0 }
}

fn crisp(graph: Graph, chances: &[f64]) -> Model {
    let mut tape = Tape::default();
    let terms: Vec<usize> = chances.iter().map(|&chance| tape.constant(chance)).collect();
    model(graph, tape, &terms)
}

fn solve(model: &Model, roots: &[Literal]) -> Vec<Solved> {
    let target = |&root| (Target { parts: vec![WeightedFormula::unweighted(root)], is_frequency: false }, ALL);
    model.solve(&Vec::from_iter(roots.iter().map(target)), Effort::Full, &mut |_| ()).unwrap()
}

fn listing(solved: &Solved) -> &Listing {
    solved.cut_sets.as_ref().unwrap().as_ref().unwrap()
}

#[test]
fn probabilities_cut_sets_and_importance_match_enumeration() {
    let mut rng = Rng::with_seed(7);
    for trial in 0..400 {
        let (events, is_coherent, mut graph) = (rng.usize(2..8), trial % 2 == 0, Graph::default());
        let mut formulas = random_formulas(&mut rng, &mut graph, events, is_coherent);
        formulas.drain(..formulas.len().saturating_sub(rng.usize(1..4)));
        let chances: Vec<f64> = (0..events).map(|_| rng.f64().powi(3).max(1e-4)).collect();
        let results = solve(&crisp(graph, &chances), &Vec::from_iter(formulas.iter().map(|(root, _)| *root)));
        for ((_, truth), solved) in formulas.iter().zip(&results) {
            assert!(near(solved.at_end.value, enumerated(|state| truth[state], &chances)), "{trial}");

            let is_least = |state: usize| (0..state).all(|other| other & state != other || !truth[other]);
            let sets: Vec<usize> = (0..truth.len()).filter(|&state| truth[state] && is_least(state)).collect();
            let Listing { census, singles, likeliest } = listing(solved);
            let mut listed: Vec<usize> =
                likeliest.iter().map(|set| set.events.iter().map(|event| 1 << event).sum()).collect();
            listed.sort_unstable();
            assert_eq!(listed, sets, "{trial}");
            assert!(likeliest.is_sorted_by(|p, q| p.value >= q.value * (1.0 - 1e-5)), "{trial}");
            for order in 0..=events {
                let count = sets.iter().filter(|set| set.count_ones() as usize == order).count();
                assert_eq!(census.by_order.get(order).copied().unwrap_or(0.0), count as f64, "{trial}");
            }
            assert_eq!(*singles, Vec::from_iter((0..events).filter(|event| sets.contains(&(1 << event)))), "{trial}");

            for importance in &solved.importance {
                let bit = 1 << importance.event;
                let certain = enumerated(|state| truth[state | bit], &chances);
                let impossible = enumerated(|state| truth[state & !bit], &chances);
                assert!(
                    near(importance.certain.unwrap(), certain) && near(importance.impossible, impossible),
                    "{trial}"
                );
                assert!((importance.birnbaum - (certain - impossible)).abs() < 1e-12, "{trial}");
                let union = enumerated(|state| sets.iter().any(|set| set & bit > 0 && set & state == *set), &chances);
                assert!(importance.union.map_or(!is_coherent, |got| near(got, union)), "{trial}");
            }
        }
    }
}

#[test]
fn cuts_match_the_extremes_over_every_corner() {
    let mut rng = Rng::with_seed(8);
    for trial in 0..120 {
        let (events, mut graph, mut tape) = (rng.usize(2..6), Graph::default(), Tape::default());
        let (root, truth) = random_formulas(&mut rng, &mut graph, events, trial % 3 == 0).pop().unwrap();
        let corners = |rng: &mut Rng| {
            let mut drawn = [0; 4].map(|_| rng.f64());
            drawn.sort_by(f64::total_cmp);
            shape(&drawn)
        };
        let terms: Vec<usize> = (0..events).map(|_| tape.input(corners(&mut rng).into())).collect();
        let model = model(graph, tape, &terms);
        let estimate = solve(&model, &[root]).remove(0).at_end;
        assert!(estimate.fuzzy.as_ref().is_none_or(|fuzzy| fuzzy.rigour == Rigour::Exact));
        for level in [0, 7, 20] {
            let corner = |bits: usize| {
                let ends =
                    model.tape.inputs.iter().enumerate().map(|(event, input)| input.cuts[level][bits >> event & 1]);
                enumerated(|state| truth[state], &Vec::from_iter(ends))
            };
            let (all, [low, high]) = (|| (0..1 << events).map(corner), estimate.alpha_cuts().cuts[level]);
            assert!(near(low, all().fold(1.0, f64::min)) && near(high, all().fold(0.0, f64::max)), "{trial}");
        }
    }
}

#[test]
fn a_shared_input_is_one_variable_and_may_peak_inside() {
    let (mut graph, mut tape) = (Graph::default(), Tape::default());
    let ([a, b], shared) = ([0, 1].map(|event| graph.event(event)), tape.input(shape(&[0.2, 0.3, 0.9]).into()));
    let root = graph.and([a, !b]);
    // p·(1 − p) peaks at 0.5.
    let FuzzyValue { cuts: fuzzy, rigour } =
        solve(&model(graph, tape, &[shared; 2]), &[root]).remove(0).at_end.fuzzy.unwrap();
    assert_eq!(rigour, Rigour::Searched);
    assert!(near(fuzzy.cuts[0][0], 0.09) && near(fuzzy.cuts[0][1], 0.25) && near(fuzzy.mode, 0.21));
}

#[test]
fn past_the_search_a_bound_holds_the_true_cut() {
    let (mut graph, mut tape) = (Graph::default(), Tape::default());
    let events: Vec<Literal> = (0..30).map(|event| graph.event(event)).collect();
    let terms: Vec<usize> = (0..30).map(|_| tape.input(shape(&[0.001, 0.01, 0.02]).into())).collect();
    let root = graph.xor(events);
    let FuzzyValue { cuts: fuzzy, rigour } =
        solve(&model(graph, tape, &terms), &[root]).remove(0).at_end.fuzzy.unwrap();
    // An odd number of n events occurs with probability (1 − (1 − 2p)ⁿ)/2.
    let [low, high] = [0.001, 0.02].map(|p: f64| (1.0 - (1.0 - 2.0 * p).powi(30)) / 2.0);
    assert_eq!(rigour, Rigour::Bound);
    assert!((0.5 * low..=low * (1.0 + 1e-12)).contains(&fuzzy.cuts[0][0]));
    assert!((high * (1.0 - 1e-12)..2.0 * high).contains(&fuzzy.cuts[0][1]));
}

#[test]
fn rare_votes_keep_their_digits() {
    let mut graph = Graph::default();
    let events: Vec<Literal> = (0..4).map(|event| graph.event(event)).collect();
    let roots = [2, 3, 4].map(|least| graph.at_least(least, events.clone()));
    for (solved, expected) in solve(&crisp(graph, &[1e-5; 4]), &roots).iter().zip([5.99992e-10, 3.99997e-15, 1e-20]) {
        assert!((solved.at_end.value / expected - 1.0).abs() < 1e-9, "{solved:?}");
    }
}

#[test]
fn cut_sets_are_counted_without_being_listed() {
    let mut graph = Graph::default();
    let either = |group: usize| {
        let events = [0, 1, 2, 3].map(|member| graph.event(4 * group + member));
        graph.or(events)
    };
    let groups: Vec<Literal> = (0..20).map(either).collect();
    let root = graph.and(groups);
    let solved = solve(&crisp(graph, &[0.1; 80]), &[root]).remove(0);
    assert_eq!(listing(&solved).census.by_order[20], 4f64.powi(20));
    assert!((solved.at_end.value / (1.0 - 0.9f64.powi(4)).powi(20) - 1.0).abs() < 1e-12);
}

#[test]
fn averages_match_their_integrals() {
    let (rate, repair, hours) = (2e-3f64, 0.5, 1000.0);
    let failed = |time: f64| time + (-rate * time).exp_m1() / rate;
    let laws = [
        (Function::Exponential, vec![rate], failed(hours) / hours),
        (Function::Glm, vec![0.0, rate, repair], rate / (rate + repair) * (1.0 - 1.0 / ((rate + repair) * hours))),
        (Function::PeriodicTest, vec![rate, 300.0, 50.0], (2.0 * failed(50.0) + 3.0 * failed(300.0)) / hours),
    ];
    for (function, arguments, average) in laws {
        let (mut graph, mut tape) = (Graph::default(), Tape::default());
        let mut terms: Vec<usize> = arguments.iter().map(|&argument| tape.constant(argument)).collect();
        terms.push(tape.time());
        let (root, term) = (graph.event(0), tape.apply(function, &terms).unwrap());
        let solved = solve(&model(graph, tape, &[term]), &[root]).remove(0);
        let course = solved.course.clone().unwrap();
        assert!((course.average.value / average - 1.0).abs() < 1e-8, "{function:?}");
        let product = listing(&solved).likeliest[0].value;
        let importance = &solved.importance[0];
        let averages = [product, importance.value, importance.critical, importance.union.unwrap()];
        assert!(averages.iter().all(|got| (got / average - 1.0).abs() < 1e-8));
        if function == Function::PeriodicTest {
            assert!(
                (course.peak.hour - 350.0).abs() < 1e-5 && (course.peak.value + (-rate * 300.0).exp_m1()).abs() < 1e-8
            );
        }
    }
}

#[test]
fn a_quick_effort_gives_up_on_a_hard_model_and_the_race_still_solves_it() {
    // Two rings over the same events in different orders, which no depth-first walk suits.
    let (mut graph, mut rng, count) = (Graph::default(), Rng::with_seed(9), 44);
    let mut events: Vec<Literal> = (0..count).map(|event| graph.event(event)).collect();
    let rings = [0; 3].map(|_| {
        rng.shuffle(&mut events);
        let pairs: Vec<Literal> = (0..count).map(|k| graph.and([events[k], events[(k + 1) % count]])).collect();
        graph.or(pairs)
    });
    let (any, model) = (graph.or(rings), crisp(graph, &[0.05; 44]));
    let targets = [any, !any]
        .map(|root| (Target { parts: vec![WeightedFormula::unweighted(root)], is_frequency: false }, Wants::default()));
    assert_eq!(model.solve(&targets, Effort::Quick, &mut |_| ()), Err(OverBudget));
    let solved = model.solve(&targets, Effort::Full, &mut |_| ()).unwrap();
    assert!(near(solved[0].at_end.value + solved[1].at_end.value, 1.0));
    let simulated =
        (0..20_000).filter(|_| any.holds(&model.graph.truths(|_| rng.f64() < 0.05))).count() as f64 / 20_000.0;
    assert!((simulated - solved[0].at_end.value).abs() < 0.012);
}

#[test]
fn a_result_that_one_event_all_but_decides_keeps_its_digits() {
    let mut rng = Rng::with_seed(24);
    for trial in 0..600 {
        let (events, mut graph) = (rng.usize(2..9), Graph::default());
        let mut formulas = random_formulas(&mut rng, &mut graph, events, trial % 2 == 0);
        // Several parts, of which one may lie inside a module of another.
        rng.shuffle(&mut formulas);
        formulas.truncate(rng.usize(1..4));
        let chances: Vec<f64> = (0..events).map(|_| 10f64.powi(-rng.i32(0..4) * 5) * 0.5).collect();
        let target = Target {
            parts: formulas.iter().map(|formula| WeightedFormula::unweighted(formula.0)).collect(),
            is_frequency: false,
        };
        let solved = crisp(graph, &chances).solve(&[(target, ALL)], Effort::Full, &mut |_| ()).unwrap().remove(0);
        for importance in &solved.importance {
            let bit = 1 << importance.event;
            let given = |set: usize| -> f64 {
                formulas.iter().map(|(_, truth)| enumerated(|state| truth[state & !bit | set], &chances)).sum()
            };
            for (got, expected) in [(importance.certain.unwrap(), given(bit)), (importance.impossible, given(0))] {
                assert!((got - expected).abs() <= 1e-8 * expected, "{trial}: {got} {expected}");
            }
        }
    }
}

#[test]
fn importance_takes_a_few_steps_for_each_event_of_a_chain_or_a_wide_gate() {
    const COUNT: usize = 2_000;
    type Shape = fn(&mut Graph, &[Literal]) -> Literal;
    let p: f64 = 0.999;
    // Each with the probability that a cut set which holds the middle event has occurred.
    let shapes: [(Shape, f64); 3] = [
        (|graph, events| graph.or(events.to_vec()), p),
        (|graph, events| events.iter().fold(Literal::TRUE, |all, &event| graph.and([all, event])), p.powi(2_000)),
        (
            |graph, events| {
                let neighbours: Vec<Literal> = events.windows(2).map(|pair| graph.and(pair.to_vec())).collect();
                graph.or(neighbours)
            },
            p * (1.0 - (1.0 - p).powi(2)),
        ),
    ];
    for (shape, expected) in shapes {
        let mut graph = Graph::default();
        let events: Vec<Literal> = (0..COUNT).map(|event| graph.event(event)).collect();
        let root = shape(&mut graph, &events);
        let allowance = 20 * COUNT as u64;
        let diagram = compile::compile(&graph, &[root], 1 << 31, &mut |_| ()).unwrap();
        let cut_sets = diagram.cut_sets(diagram.roots[0], true, allowance).unwrap();
        assert!(near(
            cut_sets.unions(allowance).unwrap().probabilities(&[Odds { yes: p, no: 1.0 - p }; COUNT])[COUNT / 2],
            expected
        ));
    }
}
