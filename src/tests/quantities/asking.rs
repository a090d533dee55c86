//! Asking the experts for the inputs of each kind of study.

use super::*;
use crate::judgement::estimates::{Answer, Estimates, QuestionUnit};
use crate::risk::input::Input;
use crate::studies::actions::ActionList;
use crate::studies::asking::{AnswersIn, ask_experts};
use crate::studies::inputs::proposed_input;
use crate::studies::tree::tests::tree;

/// The project after the asking, the study that was asked in first, and what was said.
fn asked(project: &Project, inputs: &[Input], answers_in: AnswersIn) -> (Project, StudyId, String) {
    let asked = ask_experts(&(Arc::new(project.clone()) as _), inputs, answers_in).unwrap();
    let said = said(&asked.applied);
    (asked.applied.project(), asked.study, said)
}

fn missing(project: &Project) -> Vec<Input> {
    project.study(STUDY).unwrap().missing_inputs()
}

fn input(project: &Project, code: &str) -> Vec<Input> {
    project.study(STUDY).unwrap().inputs(&|_| true).into_iter().filter(|input| input.code == code).collect()
}

fn unit() -> Project {
    pump_and_trip().edited(StudyEdit::Rename(STUDY, Label::new(EN, "Unit")))
}

fn blank_unit() -> Project {
    unit().set("T1", Attribute::Quantity, "").set("B1", Attribute::Quantity, "")
}

fn answered(project: Project, panel: StudyId, rows: &str) -> Project {
    with_table(project, JudgementList::Answers(panel.main()), &format!("id,X\n{rows}")).unwrap()
}

fn questions(project: &Project, panel: StudyId) -> Vec<String> {
    let items = &project.study(panel).unwrap().judgements()[0].1.items;
    items.iter().map(|item| format!("{} {}", item.code, item.label.get(EN))).collect()
}

#[test]
fn a_bowties_missing_numbers_go_to_a_panel_for_each_measure() {
    let (project, panel, said) = asked(&blank_unit(), &missing(&blank_unit()), AnswersIn::Words);
    assert_says(&said, "The study “Experts on Unit” was added.");
    assert_says(&said, "Asked in “Frequencies for Unit”, and linked to the answer: “Pump fails” (T1).");
    assert_eq!(questions(&project, panel), ["B1 Trip: fails when it is needed"]);
    assert_eq!((missing(&project).len(), project.verdicts()), (0, vec![Tolerability::Incomplete]));

    let frequencies = project.studies[2].id;
    let project = answered(answered(project, panel, "B1,P2"), frequencies, "T1,F1");
    assert_near(project.analysed().consequence_risks()[0].frequency.unwrap(), 0.1 * 0.01);
}

#[test]
fn a_trees_missing_numbers_are_asked_in_the_same_way() {
    let project = tree("T,AND,F A B", "F,,Frequency (/yr)\nA,0.5\nB,");
    let (project, panel, _) = asked(&project, &missing(&project), AnswersIn::Words);
    let frequencies = project.studies[2].id;
    let project = answered(answered(project, panel, "B,P2"), frequencies, "F,F1");
    assert_near(project.top().at_end.value, 0.1 * 0.5 * 0.01);
}

#[test]
fn a_barrier_without_credit_is_not_missing() {
    let project = blank_unit().set("B1", Attribute::Health, "Bypassed");
    assert_eq!(Vec::from_iter(missing(&project).into_iter().map(|input| input.code)), ["T1"]);
}

#[test]
fn numbers_of_both_measures_share_one_estimate() {
    let (project, study, said) = asked(&blank_unit(), &missing(&blank_unit()), AnswersIn::Numbers);
    assert_eq!((project.studies.len(), said.matches("was added").count()), (2, 1));
    let project = with_table(project, JudgementList::Experts, "Code\nE1").unwrap();
    let mut estimates = Estimates::clone(project.estimates(study).unwrap());
    assert_eq!(estimates.questions[0].unit, QuestionUnit::Probability);
    for (question, best) in estimates.questions.iter_mut().zip([0.01, 0.1]) {
        question.set_answer(project.people()[0].id, Answer([best / 1.01, best, best * 1.01].map(Some).into()));
    }
    let project = project.edited(JudgementEdit::SetEstimates(study, estimates));
    assert_near(project.analysed().consequence_risks()[0].frequency.unwrap(), 0.001);
}

#[test]
fn asking_again_uses_the_earlier_study_even_after_a_renaming() {
    let project = lopa("Pump fails,0.1,Trip = 0.01; Alarm = 0.1,Fire,,0.005");
    for answers_in in [AnswersIn::Words, AnswersIn::Numbers] {
        let (project, first, _) = asked(&project, &input(&project, "B1"), answers_in);
        let project = project.edited(StudyEdit::Rename(first, Label::new(EN, "Workshop")));
        let (project, second, said) = asked(&project, &input(&project, "B2"), answers_in);
        assert_eq!((second, project.studies.len()), (first, 2));
        assert!(said.contains("Asked in “Workshop”") && !said.contains("was added"), "{said}");
        assert!(asked(&project, &input(&project, "B2"), answers_in).0 == project);
    }
}

#[test]
fn an_old_answer_serves_only_the_input_that_it_was_about() {
    let (project, panel, _) = asked(&unit(), &input(&unit(), "B1"), AnswersIn::Words);
    let typed_again = answered(project, panel, "B1,P3").set("B1", Attribute::Quantity, "0.1");
    let (same, ..) = asked(&typed_again, &input(&typed_again, "B1"), AnswersIn::Words);
    assert_eq!(text_of(&same, "B1"), "→ Experts on Unit: B1");

    let renamed = typed_again.set("B1", Attribute::Label, "Operator");
    let (other, ..) = asked(&renamed, &input(&renamed, "B1"), AnswersIn::Words);
    assert_eq!(text_of(&other, "B1"), "→ Experts on Unit: B1-2");
}

#[test]
fn the_record_stays_when_the_experts_are_asked() {
    let project = unit().set("B1", Attribute::Quantity, "≈ G-PSV + record: 1 in 240 demands");
    let (project, panel, said) = asked(&project, &input(&project, "B1"), AnswersIn::Words);
    assert_eq!(text_of(&project, "B1"), "→ Experts on Unit: B1 + record: 1 in 240 demands");
    assert!(!said.contains("no longer"), "{said}");
    // The term P2 runs from 0.001 to 0.1.
    let project = answered(project, panel, "B1,P2");
    assert_near(project.analysed().consequence_risks()[0].frequency.unwrap(), 0.1 * ONE_IN_240_DEMANDS[1]);
    let start = origin_of(&project, "B1").start_in_words(EN);
    assert_eq!(start.unwrap(), "The link gives 0.0100 (0.00100 to 0.100).");
}

#[test]
fn a_proposed_barrier_can_be_asked_about() {
    let project =
        with_table(unit(), ActionList::default(), "Action,About,Proposed barrier\nFit a dike,S1,Dike").unwrap();
    let (project, panel, _) = asked(&project, &[proposed_input(&project.actions[0]).unwrap()], AnswersIn::Words);
    assert_eq!(questions(&project, panel), ["A1 Dike: fails when it is needed"]);
    assert_eq!(project.actions[0].proposed_source(), Some(panel));
}
