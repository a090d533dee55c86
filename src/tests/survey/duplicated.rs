//! The questionnaires and replies of a study that is duplicated or moved.

use super::*;

#[test]
fn replies_go_to_the_original_and_the_questionnaire_stays_the_same() {
    let (project, form) = asking();
    let project = project.with(&[reply(&form, "Ana", 1, &[1, 2, 3])]).edited(StudyEdit::Duplicate(STUDY));
    assert_eq!(project.form(Audience::Experts).unwrap(), form);

    let later = project.edited(StudyEdit::Move(STUDY, 1)).with(&[reply(&form, "Bia", 2, &[3, 3, 3])]);
    let answers = |study: &Study| later.judgement(study.id.main()).unwrap().answer_count();
    assert_eq!(Vec::from_iter(later.studies.iter().map(answers)), [3, 6]);
}

#[test]
fn a_second_round_stays_with_the_original() {
    let (project, form) = asking();
    let mut project = project.with(&[reply(&form, "Ana", 1, &[1, 2, 3]), reply(&form, "Bia", 2, &[3, 2, 1])]);
    let (_, judgement) = project.studies[0].judgements_mut().remove(0);
    Arc::make_mut(&mut judgement.first_round).insert(judgement.items[0].id, Default::default());

    let applied = project.tried(StudyEdit::Duplicate(STUDY)).unwrap();
    assert_eq!(applied.project().form(Audience::SecondRound).unwrap(), project.form(Audience::SecondRound).unwrap());
    assert!(EN.notice(applied.notices.last().unwrap()).ends_with("The second round stays with the original."));
}
