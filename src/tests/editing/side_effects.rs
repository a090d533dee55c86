//! An edit to experts, scales, items or steps names whatever else it changes.

use super::*;
use crate::base::id::Topic;
use crate::base::problem::{Place, Problems};
use crate::studies::procedure::edit::ProcedureEdit;
use crate::studies::procedure::lists::ProcedureList;
use crate::studies::procedure::model::{Procedure, TreeSettings};

const EN: Language = Language::English;

fn said(outcome: Result<Applied, Problems>) -> Vec<String> {
    outcome.unwrap().notices.iter().map(|notice| EN.notice(notice)).collect()
}

fn named_panel() -> Project {
    small_panel().edited(StudyEdit::Rename(STUDY, Label::new(EN, "Deck")))
}

#[test]
fn a_scale_names_the_studies_that_rest_on_it() {
    // No answer is H any more, yet the scale's extent enters conversions and the distance method.
    let project = with_table(named_panel(), ANSWERS, "id,E1,E2\n1.10,L,L").unwrap();
    assert_eq!(said(project.sheet(TERMS).fill(Area::cell(2, 5), "9")), ["Studies on this scale: “Deck”."]);
    assert!(said(project.sheet(TERMS).fill(Area::cell(2, 1), "Tall")).is_empty());

    let unanswered = project.sheet(ITEMS).arrange(&[]).unwrap().project();
    assert_eq!(
        said(unanswered.tried(JudgementEdit::RemoveScale(SCALE)))[1],
        "It was in use in “Deck”. Choose another scale there."
    );
    let given = with_table(unanswered, ITEMS, "code,given\nx,1 2 3\ny,").unwrap();
    let moved = said(ScaleChoice::BuiltIn(0).choose(&given, STUDY.main(), Vec::new()));
    assert!(moved.len() == 1 && moved[0].starts_with("The given values of x keep their numbers"), "{moved:?}");
}

#[test]
fn groups_and_scores_name_what_they_take_along() {
    let grouped = with_table(small_panel(), ITEMS, "code,group\n1.1,Gas\n2,Gas\n1.10,Dust").unwrap();
    assert_eq!(said(grouped.sheet(JudgementList::Groups(STUDY.main())).arrange(&[1])), ["Now in no group: 1.1 and 2."]);

    let scored = with_table(small_panel(), JudgementList::Experts, "expert,q1,q2\nE1,1,\nE2,1,4").unwrap();
    assert_eq!(
        said(scored.sheet(JudgementList::Criteria).arrange(&[0])),
        ["That removed scores of E2, so weights may change."]
    );
}

#[test]
fn imported_scores_say_that_the_weights_now_come_from_them() {
    let import = |project: &Project| {
        project.sheet(JudgementList::Experts).import_file(None, b"expert,q1\nE1,1\nE2,3").unwrap().outcome
    };
    assert_eq!(said(import(&small_panel())), ["In every study, the weights now come from the scores."]);
    assert!(said(import(&import(&small_panel()).unwrap().project())).is_empty());
}

#[test]
fn a_step_names_its_pairs_its_exam_items_and_the_outcome() {
    let (project, study) = (example("vibration"), crate::studies::factors::tests::PROCEDURE);
    let Some(procedure) = Procedure::of(&project, study) else { panic!("the example has no procedure") };
    let settings = TreeSettings { outcome: Some(procedure.failure.items[1].id), ..procedure.settings };
    let tested = with_table(
        project.edited(ProcedureEdit::ChangeSettings(settings).on(study)),
        ProcedureList::ExamItems(study),
        "code,step\nX1,B",
    );
    let without_b: Vec<usize> = (0..15).filter(|&row| row != 1).collect();
    assert_eq!(
        said(tested.unwrap().sheet(JudgementList::Items(study.main())).arrange(&without_b))[1..4],
        [
            "Pairs of the matrix that went with their step: A → B.",
            "The outcome step was B, and is now O.",
            "Exam items that lost their step: X1."
        ]
    );

    let typed_over = project.sheet(ProcedureList::Matrix(study)).fill(Area::cell(0, 3), "0.5");
    assert_eq!(said(typed_over), ["The note on the old value of A → B went with it."]);
    let reworded = project.sheet(JudgementList::Items(study.on(Topic::Main))).fill(Area::cell(0, 1), "Plan");
    assert!(said(reworded).is_empty());
}

#[test]
fn two_terms_cannot_be_given_the_same_words() {
    let same = |words: &str, other: &str| {
        Reason::from(JudgementProblem::SameWords { words: words.into(), other: other.into() })
    };
    let refusal = |row, column, text| small_panel().sheet(TERMS).fill(Area::cell(row, column), text).unwrap_err();
    assert_eq!(refusal(2, 1, " LOW")[0].reason, same("LOW", "L"));
    assert_eq!(refusal(0, 2, "media")[0].reason, same("media", "M"));
    assert!(matches!(refusal(0, 2, "media")[0].place, Place::List { row: Some(0), .. }));
    // A term with no words is shown by its symbol.
    assert_eq!(refusal(3, 0, "High")[0].reason, same("High", "H"));

    let imported = with_table(panel(&[]), TERMS, "symbol,label_en,a,m,b\nL,Low,0,1,2\nM,Low,1,2,3").unwrap_err();
    assert_eq!(imported[0].reason, same("Low", "L"));
    assert!(matches!(imported[0].place, Place::Source { row: Some(3), .. }));
}

#[test]
fn a_format_1_scale_with_the_same_words_twice_opens_warns_and_can_be_edited() {
    let file = fixture("formats/1.survey.bruma.json").replace("\"Medium\"", "\"Low\"");
    let project = restore(None, file.as_bytes()).unwrap();
    let warning = JudgementProblem::SameWords { words: "Low".into(), other: "L".into() }.at(Place::row(TERMS, 1));
    let edited = project.sheet(TERMS).fill(Area::cell(1, 4), "2.5").unwrap().project();
    let edited = edited.sheet(TERMS).fill(Area::cell(1, 0), "L2").unwrap().project();
    assert!([&project, &edited].iter().all(|project| project.judged().warnings.contains(&warning)));
    assert!(edited.sheet(TERMS).arrange(&[2, 1, 0]).is_ok());
    assert!(edited.sheet(TERMS).fill(Area::cell(2, 1), "Low").is_err());
    assert!(edited.sheet(TERMS).fill(Area::cell(1, 1), "Medium").unwrap().project().scales[0].same_words().is_empty());
}
