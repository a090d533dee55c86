//! Replies that come again or come late, after the study lead has typed or closed something.

use super::*;
use crate::kit::document::Applied;
use crate::report::survey::reply_changes;

/// A and B have answered, and item a is in a second round.
fn reopened() -> (Project, Form, Form) {
    let (project, first) = asking();
    let project = project.with(&[reply(&first, "A", 1, &[1, 2, 2]), reply(&first, "B", 1, &[3, 2, 2])]);
    let (project, second) =
        issued(&project.edited(JudgementEdit::Reopen(STUDY.main(), vec![first.parts[0].items[0].id])), true);
    (project, first, second)
}

/// The preview's changes and the corrections that it keeps, as the page words them.
fn previewed(project: &Project, replies: &[Reply]) -> [Vec<String>; 2] {
    let Intake { changes, corrections, applied, .. } = project.preview(replies);
    let after = applied.unwrap().project();
    [changes, corrections].map(|list| rows(&reply_changes(&after, &list, "", EN)))
}

#[test]
fn a_resent_reply_keeps_corrections_and_brings_only_its_news() {
    let (project, form) = asking();
    let corrected =
        project.with(&[reply(&form, "A", 1, &[1, 1, 1])]).typed(ANSWERS, 0, 2, "H").typed(ANSWERS, 1, 2, "");
    let again = [reply(&form, "A", 2, &[1, 1, 2])];
    assert_eq!(corrected.with(&again).shown(ANSWERS), ["a|Leak|H", "b|Spark|", "c|Rust|M"]);
    assert_eq!(
        previewed(&corrected, &again),
        [vec!["A|c|Rust|Low|Medium"], vec!["A|a|Leak|High|Low", "A|b|Spark|(blank)|Low"]]
    );

    let replacing = Decisions { replace_corrections: true, ..Decisions::default() };
    let replaced = corrected.intake(&again, &replacing);
    assert_eq!(replaced.changes.len(), 3);
    assert_eq!(replaced.applied.unwrap().project().shown(ANSWERS), ["a|Leak|L", "b|Spark|L", "c|Rust|M"]);

    // The expert has changed their mind on the corrected item too.
    let newer = [again[0].clone(), reply(&form, "A", 3, &[2, 0, 0])];
    assert_eq!(previewed(&corrected, &newer)[0][0], "A|a|Leak|High|Medium");
    assert_eq!(previewed(&corrected, &newer)[1], ["A|b|Spark|(blank)|Low"]);
}

#[test]
fn a_first_round_reply_never_replaces_a_typed_second_round_answer() {
    let (project, first, _) = reopened();
    let typed = project.typed(ANSWERS, 0, 2, "H");
    let same = [reply(&first, "A", 9, &[1, 2, 2])];
    assert_eq!((typed.with(&same).shown(ANSWERS), typed.preview(&same).changes), (typed.shown(ANSWERS), vec![]));

    let changed = [reply(&first, "A", 9, &[2, 2, 2])];
    assert_eq!(typed.with(&changed).shown(ANSWERS)[0], "a|Leak|H|H");
    assert_eq!(previewed(&typed, &changed)[0], ["A|a|Leak|First round|Low|Medium"]);
    // With no answer in the second round, it is the expert's latest as well.
    assert_eq!(project.with(&changed).shown(ANSWERS)[0], "a|Leak|M|H");
    assert_eq!(project.preview(&changed).changes.len(), 2);
}

#[test]
fn a_late_reply_does_not_reopen_a_dropped_round() {
    let (project, first, second) = reopened();
    let dropped = project.edited(JudgementEdit::DropSecondRound(STUDY.main()));
    let late = [reply(&second, "A", 9, &[3])];
    assert_eq!(dropped.preview(&late).outcomes[0].standing, Standing::RoundClosed);
    assert_eq!(dropped.with(&late), dropped);

    let [on_a, on_b] =
        [0, 1].map(|row| dropped.edited(JudgementEdit::Reopen(STUDY.main(), vec![first.parts[0].items[row].id])));
    assert_eq!(on_a.with(&late).shown(ANSWERS)[0], "a|Leak|H|H");
    assert_eq!(on_b.preview(&late).outcomes[0].round_closed, ["a"]);
    assert_eq!(on_b.with(&late).studies, on_b.studies);
}

#[test]
fn a_resent_profile_keeps_its_correction() {
    let options = "question,option,score\nRole,Design,1\nRole,Field,3\nRole,Office,2";
    let project =
        with_table(asking().0.edited(JudgementEdit::SetWeighting(Weighting::Profile)), JudgementList::Options, options);
    let (project, form) = issued(&project.unwrap(), false);
    let ticking = |option: usize, time| {
        [Reply { choices: [form.questions[0].options[option].0].into(), ..reply(&form, "A", time, &[1; 3]) }]
    };
    let corrected = project.with(&ticking(0, 1)).typed(JudgementList::Experts, 0, 2, "Field");
    assert_eq!(corrected.with(&ticking(0, 2)).experts, corrected.experts);
    assert_eq!(previewed(&corrected, &ticking(2, 2))[0], ["A|Profile questionnaire|Role|Field|Office"]);
}

#[test]
fn a_moved_reply_leaves_corrections_behind_and_an_item_entered_again_is_filled() {
    let (project, form) = asking();
    let sent = [reply(&form, "A", 1, &[1, 1, 1])];
    let corrected = project.with(&sent).typed(ANSWERS, 0, 2, "H");
    let counted_as = |project: &Project, sender| {
        let decisions = Decisions { senders: [(0, sender)].into(), ..Decisions::default() };
        project.intake(&sent, &decisions).applied.unwrap().project().shown(ANSWERS)
    };
    assert_eq!(counted_as(&corrected, Sender::New), ["a|Leak|H|L", "b|Spark||L", "c|Rust||L"]);

    let removed = corrected.sheet(ITEMS).arrange(&[0, 1]).unwrap().project();
    let again = with_table(removed, ITEMS, "code,description\nc,Rust").unwrap();
    assert_eq!(counted_as(&again, Sender::Known(again.experts[0].id)), ["a|Leak|H", "b|Spark|L", "c|Rust|L"]);
}

#[test]
fn the_preview_names_exactly_the_cells_that_change() {
    let mut rng = fastrand::Rng::with_seed(15);
    let (mut project, first, second) = reopened();
    for _ in 0..200 {
        project = project.typed(ANSWERS, rng.usize(..3), rng.usize(2..4), rng.choice(["", "L", "M", "H"]).unwrap());
        let (form, name) = (rng.choice([&first, &second]).unwrap(), rng.choice(["A", "B"]).unwrap());
        let answers: Vec<u8> = (0..form.len()).map(|_| rng.choice([0, 1, 2, 3, CANNOT_JUDGE]).unwrap()).collect();
        let sent = [reply(form, name, project.survey.replies.len() as u32 + rng.u32(..4), &answers)];
        let after = project.with(&sent);
        let [old, new] = [&project, &after].map(|project| project.sheet(ANSWERS));
        let cells = (0..3).flat_map(|row| [(row, 2), (row, 3)]);
        let differing = cells.filter(|&(row, column)| old.text(row, column) != new.text(row, column));
        let differing: Vec<_> =
            differing.map(|(row, column)| format!("{}|{}", old.columns[column].title, old.text(row, 0))).collect();
        let [changes, _] = previewed(&project, &sent);
        let mut named: Vec<_> = changes.iter().filter(|row| !row.contains("First")).map(|row| &row[..3]).collect();
        named.sort_unstable();
        assert_eq!(named, differing);
        project = after;
    }
}

#[test]
fn replies_that_go_with_an_expert_or_a_round_are_named() {
    let (project, _, second) = reopened();
    let said = |applied: Applied| Vec::from_iter(applied.notices.iter().map(|notice| EN.notice(notice)));
    assert_eq!(
        said(project.sheet(JudgementList::Experts).arrange(&[0]).unwrap()),
        ["Removed B, with 3 answers.", "That removed replies from B, with any comments."]
    );
    assert_eq!(
        said(
            project.with(&[reply(&second, "A", 9, &[3])]).tried(JudgementEdit::DropSecondRound(STUDY.main())).unwrap()
        ),
        ["The first round's answers stand again, which changes a.", "That removed replies from A, with any comments."]
    );
}
