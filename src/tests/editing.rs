//! No edit changes or drops an answer without saying so.

mod side_effects;

use super::*;
use crate::base::notice::Notice;
use crate::base::problem::Reason;
use crate::judgement::built_in::ScaleChoice;
use crate::judgement::expert::Weighting;
use crate::judgement::notice::JudgementNotice;
use crate::judgement::problem::JudgementProblem;
use crate::judgement::scale::Shape;
use crate::kit::document::Applied;
use crate::kit::table::sheet::Area;
use crate::project::History;
use crate::project::file::{restore, write};
use crate::studies::panel::notice::PanelNotice;

#[test]
fn removing_an_expert_or_an_item_reports_the_answers_that_go() {
    let applied = small_panel().sheet(JudgementList::Experts).arrange(&[1]).unwrap();
    let (project, notices) = (applied.project(), applied.notices);
    assert_eq!(notices, [JudgementNotice::ExpertsRemoved { codes: vec!["E1".into()], answers: 2 }.into()]);
    assert_eq!(project.shown(ANSWERS), ["1.1||M", "1.10||H", "2||L"]);

    let audited = with_table(small_panel(), FINDINGS, "tag,kind\nx,1.1\ny,2").unwrap();
    let applied = audited.sheet(ITEMS).arrange(&[2, 1]).unwrap();
    let (project, notices) = (applied.project(), applied.notices);
    let orphans = Notice::from(PanelNotice::FindingsLostKind(vec!["x".into()]));
    assert_eq!(notices, [JudgementNotice::ItemsRemoved { codes: vec!["1.1".into()], answers: 2 }.into(), orphans]);
    assert_eq!(project.shown(ANSWERS), ["2|||L", "1.10||H|H"]);
    assert_eq!(project.shown(FINDINGS), ["x||||", "y||2||"]);
}

#[test]
fn answers_follow_their_terms_through_a_scale_edit() {
    let reordered = small_panel().sheet(TERMS).arrange(&[2, 0, 1]).unwrap();
    assert_eq!((reordered.project().shown(ANSWERS), reordered.notices.clone()), (small_panel().shown(ANSWERS), vec![]));
    assert_eq!(reordered.project().judged().results, small_panel().judged().results);

    let renamed = small_panel().sheet(TERMS).fill(Area::cell(2, 0), "VH").unwrap();
    assert_eq!(renamed.project().shown(ANSWERS)[1], "1.10||VH|VH");
    assert!(
        matches!(&renamed.notices[..], [notice] if matches!(notice.get(), Some(JudgementNotice::TermReworded { answers: 2, .. })))
    );

    let moved = small_panel().sheet(TERMS).fill(Area::cell(2, 5), "7").unwrap();
    assert_eq!(
        moved.notices[0],
        JudgementNotice::TermsReshaped { terms: vec![Label::from_fn(|t| t.pick("High", "Alta"))], answers: 2 }.into()
    );
}

#[test]
fn a_term_with_answers_goes_only_after_they_are_moved() {
    let project = small_panel();
    let refusal = project.sheet(TERMS).arrange(&[0, 2]).unwrap_err();
    assert_eq!(
        refusal[0].reason,
        JudgementProblem::TermInUse { term: Label::from_fn(|t| t.pick("Medium", "Média")), answers: 1 }.into()
    );
    assert_eq!(
        project.tried(JudgementEdit::RemoveScale(SCALE)).unwrap_err()[0].reason,
        JudgementProblem::ScaleInUse.into()
    );

    let terms = &project.scales[0].terms;
    let moved = project.edited(JudgementEdit::MoveAnswers { scale: SCALE, from: terms[1].id, to: Some(terms[2].id) });
    assert_eq!(moved.sheet(TERMS).arrange(&[0, 2]).unwrap().project().shown(ANSWERS)[0], "1.1||L|H");
}

#[test]
fn changing_the_scale_needs_a_fate_for_every_answered_term() {
    let (project, ignition) = (small_panel(), ScaleChoice::BuiltIn(0));
    assert_eq!(
        ignition.choose(&project, STUDY.main(), Vec::new()).unwrap_err()[0].reason,
        JudgementProblem::UnmatchedTerm(Label::from_fn(|t| t.pick("Low", "Baixa"))).into()
    );

    // "M" is Medium on one scale and Moderate on the other, so it is not matched for the user.
    let new = ignition.scale(&project).unwrap();
    let fates = project.scales[0].terms.iter().map(|old| (old.id, new.counterpart(old).map(|term| term.id))).collect();
    let applied = ignition.choose(&project, STUDY.main(), fates).unwrap();
    let (project, notices) = (applied.project(), applied.notices);
    assert_eq!(project.shown(ANSWERS), ["1.1||B|", "1.10||A|A", "2|||B"]);
    assert_eq!(notices, [JudgementNotice::AnswersMoved { kept: 4, cleared: 1 }.into()]);
}

#[test]
fn trapezoids_become_triangles_at_the_middle_of_their_plateau() {
    let project = panel(&[(TERMS, "symbol,a,b,c,d\nX,0.1,0.2,0.4,0.5")]);
    assert_eq!(project.scales[0].with_shape(Shape::Triangle).terms[0].corners, [0.1, 0.3, 0.3, 0.5].map(Some));
}

#[test]
fn undo_snapshots_share_the_columns_that_an_edit_left_alone() {
    let before = small_panel();
    let after = before.sheet(ANSWERS).fill(Area::cell(0, 2), "H").unwrap().project();
    let (p, q) = (before.judgement(STUDY.main()).unwrap(), after.judgement(STUDY.main()).unwrap());
    assert_eq!(
        p.answers.values().zip(q.answers.values()).map(|(p, q)| Arc::ptr_eq(p, q)).collect::<Vec<_>>(),
        [false, true]
    );
    assert!(Arc::ptr_eq(&p.items, &q.items));
}

#[test]
fn random_edits_always_save_reopen_and_undo() {
    let texts =
        ["", "-", "L", "m", "Alta", "0", "1", "2,5", "-1", "1 2 3", "E1", "1.1", "q1", "several", "=1+1", "<b>", "x y"];
    let lists: [List; 9] = [
        ANSWERS.into(),
        ANSWERS.into(),
        ITEMS.into(),
        TERMS.into(),
        FINDINGS.into(),
        JudgementList::Experts.into(),
        JudgementList::Criteria.into(),
        JudgementList::Questions.into(),
        JudgementList::Options.into(),
    ];
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..12 {
        let (mut history, mut states) = (History::new(small_panel()), vec![small_panel()]);
        for _ in 0..120 {
            let sheet = history.present().sheet(rng.choice(&lists).unwrap().clone());
            let (top, left) = (rng.usize(..=sheet.len()), rng.usize(..sheet.columns.len()));
            let mut order: Vec<usize> = (0..sheet.len()).filter(|_| rng.u8(..8) > 0).collect();
            rng.shuffle(&mut order);
            let weighting = rng.choice([Weighting::Equal, Weighting::Scores, Weighting::Profile]).unwrap();
            let outcome = match rng.u8(..12) {
                0 => sheet.arrange(&order),
                1 => history.present().tried(JudgementEdit::SetWeighting(weighting)),
                _ => sheet
                    .fill(Area { top, left, bottom: top + rng.usize(..2), right: left }, rng.choice(texts).unwrap()),
            };
            if outcome.is_ok_and(|applied| history.push(applied.project())) {
                let project = Project::clone(history.present());
                assert_eq!(restore(None, write(&project).as_bytes()).as_ref(), Ok(&project));
                if let Ok(judged) = judge(&project, STUDY.main()) {
                    assert!(judged.results.iter().flatten().all(|result| result.crisp.is_finite() && result.rank > 0));
                }
                states.push(project);
            }
        }
        assert!(states.len() > 30);
        for state in states.iter().rev().skip(1) {
            assert!(history.undo() && **history.present() == *state);
        }
        while history.redo() {}
        assert_eq!(Some(&**history.present()), states.last());
    }
}
