use super::robustness::Omission;
use super::*;
use crate::engine::special::chi_squared_tail;

#[track_caller]
fn assert_close(got: f64, wanted: f64, tolerance: f64) {
    assert!((got - wanted).abs() <= tolerance * wanted.abs().max(1e-300), "{got} is not {wanted}");
}

fn question(scale: Scale, truth: Option<f64>, answers: &[[f64; 3]]) -> Question {
    let answer = |(expert, values): (usize, &[f64; 3])| Answer { expert, quantiles: values.to_vec() };
    Question { scale, truth, answers: answers.iter().enumerate().map(answer).collect() }
}

fn elicitation(expert_count: usize, questions: Vec<Question>) -> Elicitation {
    Elicitation { levels: vec![0.05, 0.5, 0.95], expert_count, questions }
}

#[test]
fn the_tail_of_chi_squared_matches_its_tables() {
    for (x, degrees) in [(3.841_459, 1), (5.991_465, 2), (7.814_728, 3), (9.487_729, 4), (11.070_498, 5)] {
        assert_close(chi_squared_tail(x, degrees), 0.05, 1e-6);
    }
    assert_eq!(chi_squared_tail(0.0, 3), 1.0);
    // Far out it is √(2x/π)·e^(−x/2)·(1 + 1/x), to the order of 1/x².
    assert_close(chi_squared_tail(400.0, 3), (800.0 / std::f64::consts::PI).sqrt() * (-200f64).exp() * 1.0025, 1e-5);
}

#[test]
fn one_answer_worked_by_hand() {
    // The range is −1 to 11, so the bins are 1, 4, 6 and 1 wide. The truth equals the median, so it is in the second.
    let model = Model::of(&elicitation(1, vec![question(Scale::Linear, Some(4.0), &[[0.0, 4.0, 10.0]])]));
    let score = model.scores[0].as_ref().unwrap();
    assert_eq!((model.range(0), &score.hits[..]), (Some([-1.0, 11.0]), &[0, 1, 0, 0][..]));
    assert_close(score.information, 0.1 * 0.6f64.ln() + 0.45 * 1.35f64.ln() + 0.45 * 0.9f64.ln(), 1e-12);
    assert_close(score.statistic, -2.0 * 0.45f64.ln(), 1e-12);
    let pool = model.pool(Weights::Optimised);
    let pooled = pool.answers[0].as_ref().unwrap();
    assert_eq!((&pooled.quantiles[..], pool.score.as_ref()), (&[0.0, 4.0, 10.0][..], Some(score)));
    assert_close(pooled.spread.mean, 0.05 * -0.5 + 0.45 * 2.0 + 0.45 * 7.0 + 0.05 * 10.5, 1e-12);
}

#[test]
fn the_pool_is_a_mixture_and_not_a_mean_of_quantiles() {
    // The range is −1 to 11. Up to 1 the first has 0.05 + 0.45x, and the second 0.05(x + 1)/9. Their sum is 0.1.
    let asked = question(Scale::Linear, None, &[[0.0, 1.0, 2.0], [8.0, 9.0, 10.0]]);
    let pool = Model::of(&elicitation(2, vec![asked])).pool(Weights::Performance);
    let Spread { low, median, high, mean } = pool.answers[0].as_ref().unwrap().spread;
    assert_eq!((pool.weighting, pool.score), (Weights::Equal, None));
    for (got, wanted) in [(low, 4.0 / 41.0), (median, 5.0), (high, 10.0 - 4.0 / 41.0), (mean, 5.0)] {
        assert_close(got, wanted, 1e-12);
    }
}

#[test]
fn the_mean_on_a_logarithmic_question_is_that_of_the_quantity() {
    let pool = Model::of(&elicitation(1, vec![question(Scale::Logarithmic, None, &[[1e-5, 1.0, 1e5]])]));
    let spread = pool.pool(Weights::Equal).answers[0].as_ref().unwrap().spread;
    let decades = 0.05 * (1e-5 - 1e-6) + 0.45 * (1.0 - 1e-5) / 5.0 + 0.45 * (1e5 - 1.0) / 5.0 + 0.05 * (1e6 - 1e5);
    assert_close(spread.mean, decades / std::f64::consts::LN_10, 1e-12);
    assert_eq!(spread.median, 1.0);
}

#[test]
fn an_expert_with_no_calibration_answer_earns_nothing_and_leaves_n_alone() {
    let known = question(Scale::Linear, Some(9.0), &[[1.0, 2.0, 3.0]]);
    let asked = question(Scale::Linear, None, &[[1.0, 2.0, 3.0], [5.0, 6.0, 7.0]]);
    let model = Model::of(&elicitation(2, vec![known.clone(), known, asked]));
    assert_eq!((model.least_answered, model.pool(Weights::Performance).weights), (2, vec![1.0, 0.0]));
}

#[test]
fn experts_with_mirrored_hits_share_the_optimised_weight() {
    // One has both truths just under the median, and the other just over it. Only rounding tells their scores apart.
    let known = question(Scale::Linear, Some(5.0), &[[2.0, 6.0, 7.0], [3.0, 4.0, 8.0]]);
    let pool = Model::of(&elicitation(2, vec![known.clone(), known])).pool(Weights::Optimised);
    assert_close(pool.weights[0], 0.5, 1e-12);
}

#[test]
fn experts_who_tie_in_calibration_are_admitted_together() {
    // With bins of 0.1, 0.4, 0.4 and 0.1, Σ s·ln(s/p) is ln 2.5 for the first and ½·ln 5 + ½·ln 1.25 for the second,
    // which is the same. The first alone would make the better pool, but no cut-off lies between them.
    let questions = vec![
        question(Scale::Linear, Some(5.0), &[[4.0, 6.0, 7.0], [6.0, 8.0, 20.0]]),
        question(Scale::Linear, Some(5.0), &[[4.0, 6.0, 7.0], [1.0, 8.0, 20.0]]),
    ];
    let model = Model::of(&Elicitation { levels: vec![0.1, 0.5, 0.9], expert_count: 2, questions });
    let hits = Vec::from_iter(model.scores.iter().flatten().map(|score| &score.hits[..]));
    assert_eq!(hits, [[0, 2, 0, 0], [1, 1, 0, 0]]);
    let pool = model.pool(Weights::Optimised);
    assert_close(pool.cut_off.unwrap(), chi_squared_tail(4.0 * 2.5f64.ln(), 3), 1e-12);
    // Their weights are in the ratio of their information.
    assert_close(pool.weights[1] / pool.weights[0], 0.173_779_415 / 1.197_945_852, 1e-8);
}

#[test]
fn values_at_the_edges_of_floating_point_give_finite_results() {
    let near = [1e12f64.next_down().next_down(), 1e12f64.next_down(), 1e12];
    let questions = vec![
        question(Scale::Linear, Some(1e12), &[near, near]),
        question(Scale::Linear, Some(0.0), &[[5e-324, 1e-323, 1.5e-323], [-1e12, 0.0, 1e12]]),
        question(Scale::Logarithmic, Some(1.0), &[[5e-324, 1e-300, 1e12], [1.0, 2.0, 3.0]]),
    ];
    for weights in Weights::ALL {
        let pool = Model::of(&elicitation(2, questions.clone())).pool(weights);
        assert!(pool.score.unwrap().combined().is_finite());
        for Spread { low, median, high, mean } in pool.answers.into_iter().map(|answer| answer.unwrap().spread) {
            assert!(low <= median && median <= high && mean.is_finite());
        }
    }
}

/// The method as its description reads, with nothing sorted or shared.
struct Naive<'a>(&'a Elicitation);

impl Naive<'_> {
    fn positions(question: &Question, values: &[f64]) -> Vec<f64> {
        values.iter().map(|&value| if question.scale == Scale::Linear { value } else { value.ln() }).collect()
    }

    fn edges(question: &Question, quantiles: &[f64]) -> Vec<f64> {
        let all = question.answers.iter().flat_map(|answer| answer.quantiles.clone()).chain(question.truth);
        let all = Self::positions(question, &Vec::from_iter(all));
        let (least, most) = all.iter().fold((f64::MAX, f64::MIN), |(least, most), &x| (least.min(x), most.max(x)));
        [&[least - 0.1 * (most - least)], quantiles, &[most + 0.1 * (most - least)]].concat()
    }

    fn bins(&self) -> Vec<f64> {
        [&[0.0], &self.0.levels[..], &[1.0]].concat().windows(2).map(|pair| pair[1] - pair[0]).collect()
    }

    /// The position of the mixture's quantile, by bisection.
    fn quantile(&self, question: &Question, weights: &[f64], level: f64) -> Option<f64> {
        let total: f64 = question.answers.iter().map(|answer| weights[answer.expert]).sum();
        let edges_of = |answer: &Answer| Self::edges(question, &Self::positions(question, &answer.quantiles));
        let (all_edges, bins) = (Vec::from_iter(question.answers.iter().map(edges_of)), self.bins());
        let below = |x: f64| {
            let mut sum = 0.0;
            for (answer, edges) in question.answers.iter().zip(&all_edges) {
                for (bin, probability) in edges.windows(2).zip(&bins) {
                    sum += weights[answer.expert] * probability * ((x - bin[0]) / (bin[1] - bin[0])).clamp(0.0, 1.0);
                }
            }
            sum / total
        };
        (total > 0.0).then(|| crate::engine::solve::bisect([-1e3, 1e3], |x| below(x) >= level))
    }

    /// Calibration and information of whoever gives these positions.
    fn score(&self, answer: impl Fn(&Question) -> Option<Vec<f64>>) -> Option<[f64; 2]> {
        let known = || self.0.questions.iter().filter(|question| question.truth.is_some());
        let answered = |expert| known().filter(|known| known.answers.iter().any(|by| by.expert == expert)).count();
        let least = (0..self.0.expert_count).map(answered).filter(|&count| count > 0).min()? as f64;
        let bins = self.bins();
        let (mut hits, mut information) = (vec![0.0; bins.len()], 0.0);
        for (question, quantiles) in known().filter_map(|question| Some((question, answer(question)?))) {
            let truth = Self::positions(question, &[question.truth?])[0];
            hits[quantiles.iter().position(|&quantile| truth <= quantile).unwrap_or(quantiles.len())] += 1.0;
            let edges = Self::edges(question, &quantiles);
            let range = edges[edges.len() - 1] - edges[0];
            information += edges.windows(2).zip(&bins).map(|(e, p)| p * (p * range / (e[1] - e[0])).ln()).sum::<f64>();
        }
        let count: f64 = hits.iter().sum();
        let terms = hits.iter().zip(&bins).filter(|(hits, _)| **hits > 0.0);
        let divergence: f64 = terms.map(|(hits, p)| hits / count * (hits / count / p).ln()).sum();
        (count > 0.0)
            .then(|| [chi_squared_tail(2.0 * least * divergence.max(0.0), bins.len() - 1), information / count])
    }

    fn expert(&self, expert: usize) -> Option<[f64; 2]> {
        self.score(|question| {
            let answer = question.answers.iter().find(|answer| answer.expert == expert)?;
            Some(Self::positions(question, &answer.quantiles))
        })
    }

    fn pool(&self, weights: &[f64]) -> Option<[f64; 2]> {
        self.score(|question| self.0.levels.iter().map(|&level| self.quantile(question, weights, level)).collect())
    }

    fn weights(&self, weighting: Weights) -> Vec<f64> {
        let scores = Vec::from_iter((0..self.0.expert_count).map(|expert| self.expert(expert).unwrap_or([0.0; 2])));
        let reaches = |calibration: f64, cut_off: f64| calibration / cut_off > 1.0 - 1e-9;
        // The weights with this expert's calibration as the cut-off.
        let down_to = |last: usize| {
            let weight = |score: &[f64; 2]| if reaches(score[0], scores[last][0]) { score[0] * score[1] } else { 0.0 };
            Vec::from_iter(scores.iter().map(weight))
        };
        let merit = |last: usize| {
            let [calibration, information] = self.pool(&down_to(last)).unwrap();
            if reaches(calibration, scores[last][0]) { calibration * information } else { 0.0 }
        };
        let weights: Vec<f64> = match weighting {
            Weights::Equal => vec![1.0; scores.len()],
            Weights::Performance => scores.iter().map(|score| score.iter().product()).collect(),
            Weights::Optimised => {
                let tried = (0..scores.len()).map(|last| (merit(last), down_to(last)));
                tried.max_by(|first, second| first.partial_cmp(second).unwrap()).unwrap().1
            }
        };
        weights.iter().map(|weight| weight / weights.iter().sum::<f64>()).collect()
    }
}

/// Experts often share a value, and skip a question. The first two questions have a truth and every answer.
fn random_elicitation(rng: &mut fastrand::Rng) -> Elicitation {
    let levels = if rng.bool() { vec![0.05, 0.5, 0.95] } else { vec![0.1, 0.25, 0.5, 0.75, 0.9] };
    let expert_count = rng.usize(1..7);
    let mut questions = Vec::new();
    for index in 0..rng.usize(3..10) {
        let mut answers = Vec::new();
        for expert in 0..expert_count {
            let mut value = f64::from(rng.u8(..12));
            let mut next = |_| {
                value += f64::from(rng.u8(1..6));
                value
            };
            let quantiles = levels.iter().map(&mut next).collect();
            answers.extend((index < 2 || rng.u8(..5) > 0).then_some(Answer { expert, quantiles }));
        }
        let truth = (index < 2 || rng.u8(..4) > 0).then(|| 0.5 + 24.0 * rng.f64());
        questions.push(Question { scale: if rng.bool() { Scale::Linear } else { Scale::Logarithmic }, truth, answers });
    }
    Elicitation { levels, expert_count, questions }
}

#[test]
fn the_model_agrees_with_a_naive_one() {
    let rng = &mut fastrand::Rng::with_seed(18);
    for _ in 0..40 {
        let elicitation = random_elicitation(rng);
        let (model, naive) = (Model::of(&elicitation), Naive(&elicitation));
        for (expert, score) in model.scores.iter().enumerate() {
            let (score, [calibration, information]) = (score.as_ref().unwrap(), naive.expert(expert).unwrap());
            assert_close(score.calibration, calibration, 1e-9);
            assert_close(score.information, information, 1e-9);
        }
        for weighting in Weights::ALL {
            let (pool, weights) = (model.pool(weighting), naive.weights(weighting));
            for (&got, &wanted) in pool.weights.iter().zip(&weights) {
                assert_close(got, wanted, 1e-9);
            }
            assert_close(pool.score.unwrap().combined(), naive.pool(&weights).unwrap().iter().product(), 1e-7);
            for (question, pooled) in elicitation.questions.iter().zip(pool.answers) {
                let wanted = naive.quantile(question, &weights, 0.05);
                assert_eq!(pooled.is_some(), wanted.is_some());
                if let Some((pooled, wanted)) = pooled.zip(wanted) {
                    assert!((question.scale.position_of(pooled.spread.low) - wanted).abs() < 1e-8);
                }
            }
        }
    }
}

#[test]
fn the_mean_is_the_average_of_the_quantiles() {
    const STEPS: u32 = 1_000;
    let rng = &mut fastrand::Rng::with_seed(19);
    for _ in 0..6 {
        let elicitation = random_elicitation(rng);
        let (pool, question) = (Model::of(&elicitation).pool(Weights::Performance), &elicitation.questions[0]);
        let levels = (0..STEPS).map(|step| (f64::from(step) + 0.5) / f64::from(STEPS));
        let positions = levels.map(|level| Naive(&elicitation).quantile(question, &pool.weights, level).unwrap());
        let sum: f64 = positions.map(|position| question.scale.value_at(position)).sum();
        assert_close(pool.answers[0].as_ref().unwrap().spread.mean, sum / f64::from(STEPS), 1e-3);
    }
}

#[test]
fn leaving_one_out_is_as_if_it_had_never_been_there() {
    let rng = &mut fastrand::Rng::with_seed(20);
    for _ in 0..20 {
        let whole = random_elicitation(rng);
        for omission in whole.omissions() {
            let mut rest = whole.clone();
            match omission {
                Omission::Question(question) => _ = rest.questions.remove(question),
                Omission::Expert(expert) => {
                    rest.expert_count -= 1;
                    for answers in rest.questions.iter_mut().map(|question| &mut question.answers) {
                        answers.retain(|answer| answer.expert != expert);
                        for answer in answers.iter_mut().filter(|answer| answer.expert > expert) {
                            answer.expert -= 1;
                        }
                    }
                }
            }
            for weights in Weights::ALL {
                let (case, pool) = (whole.without(omission, weights), Model::of(&rest).pool(weights));
                assert_close(case.score.unwrap().combined(), pool.score.unwrap().combined(), 1e-9);
            }
        }
    }
}
