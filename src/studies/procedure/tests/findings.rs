//! A procedure's findings, and its main figure.

use super::{MATRIX, judged};
use crate::kit::finding::Tone;
use crate::studies::factors::tests::{PROCEDURE, case};
use crate::studies::procedure::analysis::model;
use crate::studies::procedure::figures::step_tree::step_tree_figure;
use crate::studies::procedure::findings::{likeliest_to_fail, split_text, tree_findings};
use crate::tests::*;

const EN: Language = Language::English;

#[test]
fn the_step_that_fails_most_is_told_from_the_one_where_errors_start() {
    let model = model(&case("vibration"), PROCEDURE).unwrap();
    let solved = model.solved();
    let [likeliest, origin, whole] = &tree_findings(&model, &solved, EN)[..] else { panic!() };
    assert!(likeliest.subject.contains("Choose measurement type") && origin.subject.contains("running frequency"));
    assert_eq!(model.steps[likeliest_to_fail(&solved)].item.code, "H");
    assert!(whole.sentence.ends_with("as judged and not as measured."));
    assert!(split_text(&model, &solved, 0, EN).contains("nothing is carried over"));
}

#[test]
fn a_blank_pair_makes_the_headline_doubtful() {
    let tone = |project: &Project| {
        let model = model(project, STUDY).unwrap();
        tree_findings(&model, &model.solved(), EN)[0].tone()
    };
    let complete = with_table(judged(), MATRIX, "from,to,value\n1,2,0\n1,3,C\n2,3,0").unwrap();
    assert_eq!([tone(&judged()), tone(&complete)], [Tone::Doubtful, Tone::Neutral]);
}

#[test]
fn nineteen_steps_fit_the_first_screen() {
    let model = model(&case("ultrasound"), PROCEDURE).unwrap();
    for t in Language::ALL {
        assert!(step_tree_figure(&model, Some(&model.solved()), 0, 720, t).height <= 510);
        assert!(!step_tree_figure(&model, None, 0, 260, t).has_failed);
    }
}
