//! What the findings say, and when they are marked as doubtful.

use super::*;
use crate::kit::finding::{Finding, Tone};
use crate::studies::life::{decisions, findings};

fn cards(life: &Life) -> Vec<Finding> {
    let analysis = life.analysed().unwrap();
    [
        findings::of_curve(&analysis, Language::English),
        decisions::report::of_curve(&analysis, Language::English).findings,
    ]
    .concat()
}

fn tones(life: &Life) -> Vec<Tone> {
    cards(life).iter().map(Finding::tone).collect()
}

#[test]
fn each_estimate_comes_with_its_bounds() {
    let pump = life_in(&example("pump-life"));
    let lines = Vec::from_iter(cards(&pump).iter().map(Finding::line));
    assert!(lines[0].starts_with("How it ages: Wear-out.") && lines[0].contains("(95% bounds: "), "{lines:?}");
    assert!(lines[1].contains("10% fail by 4550\u{a0}hours (the B10 life; 95% bounds: "), "{lines:?}");
    assert!(lines[2].contains("Replace at 7740\u{a0}hours"), "{lines:?}");
    assert_eq!(tones(&pump), [Tone::Neutral; 5]);
}

#[test]
fn a_rejected_shape_and_an_age_past_the_records_are_doubtful() {
    use Tone::{Doubtful, Neutral};
    let pump = life_in(&example("pump-life"));
    let ageless = Life { fixed_shape: Positive::new(1.0).ok(), ..pump.clone() };
    assert_eq!(tones(&ageless), [Doubtful; 5]);
    assert_eq!(
        tones(&Life { period: Positive::new(1e5).ok(), ..pump }),
        [Neutral, Neutral, Neutral, Doubtful, Doubtful]
    );
}

#[test]
fn a_replacement_age_without_proven_wear_out_is_doubtful() {
    let costs = [1.0, 50.0].map(|cost| Positive::new(cost).ok()).into();
    let cards = cards(&Life { costs, ..life(&[1.0, 2.0, 3.0, 4.0, 5.0], &[6.0; 100]) });
    assert_eq!([cards[0].tone(), cards[2].tone()], [Tone::Doubtful; 2]);
    assert!(cards[2].sentence.starts_with("The records cannot tell replacing from running to failure."), "{cards:?}");
}
