use super::diagnostics::{Side, Split, Spread, Twin, split, spread};
use super::sensitivity::{RankRange, Verdict, assess};
use super::*;
use crate::engine::fuzzy::tests::{random_shape, shape};
use crate::engine::value::Beta;

/// Seven even triangles. Each expert is a string with a digit (the term, from 1) or a dot for each item.
fn all_answers(experts: &[&str]) -> Answers {
    let answers = |column: &str| column.chars().map(|c| c.to_digit(10).unwrap_or(0) as u8).collect();
    Answers {
        terms: (1..=7).map(f64::from).map(|m| shape(&[m - 1.0, m, m + 1.0])).collect(),
        method: Method::default(),
        experts: experts.iter().map(|column| ExpertAnswers { weight: 1.0, answers: answers(column) }).collect(),
        given: vec![None; experts[0].len()],
    }
}

fn one_item(answers: &str) -> (Aggregator, Pooled) {
    let all_answers = all_answers(&answers.split("").filter(|answer| !answer.is_empty()).collect::<Vec<_>>());
    let pooled = all_answers.aggregator().pool(&all_answers.tallies()[0]).unwrap();
    (all_answers.aggregator(), pooled)
}

fn random_answers(rng: &mut fastrand::Rng) -> Answers {
    let terms: Vec<Trapezoid> = (0..rng.usize(2..7)).map(|_| random_shape(rng)).collect();
    let items = rng.usize(1..7);
    let method = Method {
        similarity: [Similarity::Area, Similarity::Distance][rng.usize(..2)],
        agreement: [Agreement::Mean, Agreement::Rms][rng.usize(..2)],
        consensus: [Consensus::Blend, Consensus::Product, Consensus::Average, Consensus::Weight][rng.usize(..4)],
        beta: Beta::new(rng.f64()).unwrap(),
        crisp: [Crisp::Centroid, Crisp::Mode][rng.usize(..2)],
    };
    let experts = (0..rng.usize(1..9))
        .map(|_| ExpertAnswers {
            weight: 0.1 + rng.f64(),
            answers: (0..items).map(|_| rng.u8(..=terms.len() as u8)).collect(),
        })
        .collect();
    Answers { terms, method, experts, given: vec![None; items] }
}

/// The papers' formulas, expert by expert, with no shared sums.
fn by_the_book(all_answers: &Answers, item: usize) -> Option<[f64; 4]> {
    let (low, high) = extent(&all_answers.terms);
    let (weights, shapes): (Vec<f64>, Vec<Trapezoid>) =
        all_answers.experts.iter().filter_map(|e| Some((e.weight, all_answers.terms[e.term(item)?]))).unzip();
    let n = shapes.len();
    if n < 2 {
        return shapes.first().map(|shape| shape.corners());
    }
    let normalise = |values: Vec<f64>| -> Vec<f64> {
        let sum: f64 = values.iter().sum();
        values.iter().map(|value| if sum > 0.0 { value / sum } else { 1.0 / n as f64 }).collect()
    };
    let s = |i: usize, j: usize| match all_answers.method.similarity {
        Similarity::Area => shapes[i].area_similarity(shapes[j]),
        Similarity::Distance => shapes[i].distance_similarity(shapes[j], high - low),
    };
    let a = |i: usize| match all_answers.method.agreement {
        Agreement::Mean => (0..n).filter(|&j| j != i).map(|j| s(i, j)).sum::<f64>() / (n - 1) as f64,
        Agreement::Rms => ((0..n).map(|j| s(i, j).powi(2)).sum::<f64>() / (n - 1) as f64).sqrt(),
    };
    let (w, r, beta) = (normalise(weights), normalise((0..n).map(a).collect()), all_answers.method.beta.get());
    let c = |i: usize| match all_answers.method.consensus {
        Consensus::Blend => beta * w[i] + (1.0 - beta) * r[i],
        Consensus::Product => r[i] * w[i],
        Consensus::Average => (w[i] + r[i]) / 2.0,
        Consensus::Weight => w[i],
    };
    let c = normalise((0..n).map(c).collect());
    Some(std::array::from_fn(|k| (0..n).map(|i| c[i] * shapes[i].corners()[k]).sum()))
}

fn ranking(all_answers: &Answers) -> Vec<Option<u32>> {
    let crisp = |tally| Some(all_answers.method.crisp.of(all_answers.aggregator().pool(tally)?.aggregate));
    ranks(&all_answers.tallies().iter().map(crisp).collect::<Vec<_>>(), all_answers.tie_tolerance())
}

#[test]
fn shared_sums_equal_the_formulas_expert_by_expert() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..500 {
        let all_answers = random_answers(&mut rng);
        for (item, tally) in all_answers.tallies().iter().enumerate() {
            let got = all_answers.aggregator().pool(tally).map(|pooled| pooled.aggregate.corners());
            let expected = by_the_book(&all_answers, item);
            assert_eq!(got.is_some(), expected.is_some());
            for (got, expected) in got.into_iter().flatten().zip(expected.into_iter().flatten()) {
                assert!((got - expected).abs() < 1e-9, "{all_answers:?}");
            }
        }
    }
}

#[test]
fn one_answer_or_a_unanimous_one_comes_back_exactly() {
    assert_eq!(one_item(".3.").1.aggregate, shape(&[2.0, 3.0, 4.0]));
    assert_eq!(one_item("3333333").1.aggregate, shape(&[2.0, 3.0, 4.0]));
}

#[test]
fn answers_that_never_overlap_agree_equally_and_are_marked() {
    let (aggregator, pooled) = one_item("137");
    assert!(aggregator.lacks_consensus(&pooled));
    assert!(pooled.camps.iter().all(|camp| camp.relative == 1.0 / 3.0));
    for answers in ["1", "127", "1137"] {
        let (aggregator, pooled) = one_item(answers);
        assert!(!aggregator.lacks_consensus(&pooled), "{answers}");
    }
}

#[test]
fn weightless_experts_alone_count_equally() {
    let mut all_answers = all_answers(&["1", "3", "."]);
    (all_answers.experts[0].weight, all_answers.experts[1].weight) = (0.0, 0.0);
    for preset in Preset::ALL {
        all_answers.method = all_answers.method.with(preset);
        assert_eq!(
            all_answers.aggregator().pool(&all_answers.tallies()[0]).unwrap().aggregate.mode(),
            2.0,
            "{preset:?}"
        );
    }
}

#[test]
fn ties_share_a_rank_whatever_the_rounding() {
    let values = [Some(0.1 + 0.2), None, Some(0.3), Some(0.9), Some(0.2)];
    assert_eq!(ranks(&values, 1e-12), [Some(2), None, Some(2), Some(1), Some(4)]);
}

#[test]
fn a_split_needs_two_real_sides_with_a_gap() {
    assert_eq!(
        split(&one_item("2226666").1),
        Some(Split { low: Side { experts: 3, term: 1 }, high: Side { experts: 4, term: 5 } })
    );
    assert_eq!(
        split(&one_item("11233456666").1),
        Some(Split { low: Side { experts: 5, term: 1 }, high: Side { experts: 5, term: 5 } })
    );
    for answers in ["333444", "1666666", "2233445", "17", "117777777"] {
        assert_eq!(split(&one_item(answers).1), None, "{answers}");
    }
}

#[test]
fn a_spread_counts_every_answer_of_a_small_panel_and_the_quartiles_of_a_large_one() {
    for (answers, low, high) in [("117", 0, 6), ("246", 1, 5), ("3336", 2, 5), ("12457", 1, 4), ("111144477", 0, 3)] {
        assert_eq!(spread(&one_item(answers).1, 7), Some(Spread { low, high }), "{answers}");
    }
    for answers in ["4", "334", "345", "3355", "11117", "113334477"] {
        assert_eq!(spread(&one_item(answers).1, 7), None, "{answers}");
    }
    assert!(spread(&one_item("113").1, 3).is_some() && spread(&one_item("112").1, 3).is_none());
}

#[test]
fn odd_experts_are_found() {
    let checks = assess(&all_answers(&["12345", "22345", "12345", "13344", "76611", "3333."]), |_| ()).experts;
    assert_eq!(checks.iter().map(|check| check.far).collect::<Vec<_>>(), [false, false, false, false, true, false]);
    // The medians are 1.5, 2.5, 3, 4 and 5.
    assert_eq!(checks[4].distance, Some((5.5 + 3.5 + 3.0 + 3.0 + 4.0) / 5.0));
    assert_eq!(checks.iter().map(|check| check.constant).collect::<Vec<_>>(), [None, None, None, None, None, Some(2)]);
    let twins: Vec<_> = checks.iter().map(|check| check.twin).collect();
    assert_eq!(twins, [None, None, Some(Twin { expert: 0, same: 5, of: 5 }), None, None, None]);
}

#[test]
fn rank_ranges_equal_those_of_recomputed_panels() {
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..60 {
        let all_answers = random_answers(&mut rng);
        let mut without = vec![ranking(&all_answers)];
        for expert in 0..all_answers.experts.len() {
            let mut fewer = all_answers.clone();
            fewer.experts.remove(expert);
            without.push(ranking(&fewer));
        }
        let mut betas = vec![ranking(&all_answers)];
        for k in 0..=100 {
            let method = Method { beta: Beta::new(f64::from(k) / 100.0).unwrap(), ..all_answers.method };
            betas.push(ranking(&Answers { method, ..all_answers.clone() }));
        }
        for (item, got) in assess(&all_answers, |_| ()).items.iter().enumerate() {
            let range = |cases: &[Vec<Option<u32>>]| {
                let ranks = || cases.iter().filter_map(|case| case[item]);
                Some(RankRange { best: ranks().min()?, worst: ranks().max()? })
            };
            assert_eq!(got.as_ref().map(|got| got.over_experts), range(&without));
            assert_eq!(got.as_ref().map(|got| got.over_beta), range(&betas));
        }
    }
}

#[test]
fn the_verdict_claims_only_what_was_tested() {
    let verdict = |all_answers: &Answers| assess(all_answers, |_| ()).verdict;
    let mut firm = all_answers(&["7531", "7531", "7541"]);
    assert_eq!(verdict(&firm), Verdict::Holds { top: vec![0, 1, 2], in_order: true });
    assert_eq!(verdict(&all_answers(&["7641", "6741"])), Verdict::Holds { top: vec![0, 1, 2], in_order: false });
    assert_eq!(
        verdict(&all_answers(&["7541", "7512"])),
        Verdict::Moves { firm: vec![0, 1], places: 3, moving: vec![2, 3] }
    );
    // First place rests on one answer.
    assert_eq!(verdict(&all_answers(&["71", ".1"])), Verdict::Moves { firm: vec![], places: 1, moving: vec![0, 1] });
    assert_eq!(verdict(&all_answers(&["7531"])), Verdict::NothingToTest);
    assert_eq!(verdict(&all_answers(&["333", "333"])), Verdict::NothingToTest);

    firm.given.push(Some(shape(&[0.0])));
    for expert in &mut firm.experts {
        expert.answers.push(0);
    }
    assert_eq!(verdict(&firm), Verdict::Given(1));
    assert_eq!(assess(&firm, |_| ()).items[4], None);
}
