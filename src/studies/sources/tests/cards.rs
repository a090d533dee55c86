//! What the findings say, and what the lattice's regions mean for the asset.

use super::*;
use crate::kit::finding::Tone;
use crate::studies::sources::findings;

const ENGLISH: Language = Language::English;

#[test]
fn a_contradiction_gives_its_ages_and_names_the_source_that_expects_more_failures() {
    let cards = findings::comparison(&example("two-sources").compared(1).unwrap(), [0, 1], ENGLISH);
    assert_eq!(cards[0].tone(), Tone::Bad);
    assert!(cards[0].sentence.ends_with("contradict each other from 14.6 to 19.3."), "{cards:?}");
    assert_eq!(cards[1].sentence, "At age 16.7, S2 puts the probability of failure 0.807 higher than S1 does.");
}

#[test]
fn an_agreement_is_not_green_while_the_tails_differ() {
    let tones = |table: &str| {
        let compared = sources(SOURCES, table).unwrap().compared(1).unwrap();
        let consensus = findings::cleaning(&compared, compared.consensus(), ENGLISH);
        assert!(compared.disputed().is_empty());
        [findings::comparison(&compared, [0, 1], ENGLISH)[0].tone(), consensus[0].tone()]
    };
    assert_eq!(tones("source,shape,scale\nA,2,15\nB,2.1,15"), [Tone::Good; 2]);
    assert_eq!(tones("source,shape,scale\nA,2,15\nB,2.8,15"), [Tone::Doubtful; 2]);
}

#[test]
fn each_region_means_what_its_probabilities_say() {
    let cases = [
        ([0.1, 0.2], "Likely working"),
        ([0.9, 0.8], "Likely failed"),
        ([0.9, 0.1], "Contradiction: A expects more failures"),
        ([0.1, 0.9], "Contradiction: B expects more failures"),
        ([0.3, 0.4], "Perhaps working"),
        ([0.7, 0.6], "Perhaps failed"),
        ([0.6, 0.35], "Undecided: A expects more failures"),
        ([0.4, 0.65], "Undecided: B expects more failures"),
    ];
    for (probabilities, meaning) in cases {
        let region = Node::of_sources(probabilities).region(Controls::default());
        assert_eq!(ENGLISH.region_meaning(region, ["A", "B"]), meaning);
    }
}
