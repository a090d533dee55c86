//! Ignition by non-conforming electrical equipment: 35 items, 11 experts.

use std::sync::Arc;

use super::lists::PanelList;
use super::tabs::WORK_LIST;
use crate::base::id::{ScaleId, StudyId};
use crate::base::label::{Label, Language, Words};
use crate::base::problem::{Problems, gone};
use crate::judgement::analysis::weights::weigh;
use crate::judgement::analysis::{Judged, Share, judge};
use crate::judgement::built_in::BUILT_IN;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::lists::JudgementList;
use crate::judgement::tabs::{ANSWERS, RESULTS, TRUST};
use crate::kit::document::Edit;
use crate::studies::edit::StudyEdit;
use crate::studies::examples::{Comparison, Example, LessonStep, Task};
use crate::studies::{Context, Kind, Study};

pub const EXAMPLE: Example = Example {
    id: "ignition",
    title: Language::ignition_title,
    question: Language::ignition_question,
    source: Language::ignition_source,
    situation: Language::ignition_situation,
    lesson: &[
        LessonStep {
            text: Language::ignition_lesson_ranking,
            study: STUDY,
            tab: RESULTS,
            item: Some("4.2"),
            points_at: ".chart .mark[aria-label*='(3.2)']",
            task: Task::Shows(".chart .mark[aria-label*='(3.2)'][aria-current='true']"),
            outcome: Language::ignition_outcome_ranking,
        },
        LessonStep {
            text: Language::ignition_lesson_score,
            study: STUDY,
            tab: RESULTS,
            item: Some("4.2"),
            points_at: ".chart .mark[aria-label*='(4.2)']",
            task: Task::Predict {
                options: &[Language::ignition_option_chance, Language::ignition_option_position],
                right: 1,
            },
            outcome: Language::ignition_outcome_score,
        },
        LessonStep {
            text: Language::ignition_lesson_working,
            study: STUDY,
            tab: RESULTS,
            item: Some("1.1"),
            points_at: ".results > aside figure",
            task: Task::Predict {
                options: &[
                    Language::ignition_option_many,
                    Language::ignition_option_one,
                    Language::ignition_option_equal,
                ],
                right: 0,
            },
            outcome: Language::ignition_outcome_working,
        },
        LessonStep {
            text: Language::ignition_lesson_change,
            study: STUDY,
            tab: ANSWERS,
            item: None,
            points_at: "[role='grid'] [aria-rowindex='2']",
            task: Task::Change(has_changed_mind),
            outcome: Language::ignition_outcome_change,
        },
        LessonStep {
            text: Language::ignition_lesson_trust,
            study: STUDY,
            tab: TRUST,
            item: None,
            points_at: ".disputes .data",
            task: Task::Shows(".chart .mark[aria-label*='(1.1)'][aria-current='true']"),
            outcome: Language::ignition_outcome_trust,
        },
        LessonStep {
            text: Language::ignition_lesson_work,
            study: STUDY,
            tab: WORK_LIST,
            item: None,
            points_at: ".repairs .data tbody tr",
            task: Task::Predict {
                options: &[Language::ignition_option_score, Language::ignition_option_zone],
                right: 1,
            },
            outcome: Language::ignition_outcome_work,
        },
    ],
    last_fixed_id: SCALE.0,
    build,
    compare: Some(compare),
};

const STUDY: StudyId = StudyId(1);
const SCALE: ScaleId = ScaleId(2);

/// Whether expert E2 answers “Very high” to the first item.
fn has_changed_mind(context: &dyn Context) -> bool {
    let answer = || {
        let expert = context.experts().iter().find(|expert| expert.code == "E2")?;
        let judgement = context.judgement(STUDY.main())?;
        let row = judgement.items.iter().position(|item| item.code == "1.1")?;
        context.scale_of(STUDY.main())?.term(judgement.answer(row, expert.id)?)
    };
    answer().is_some_and(|term| term.symbol == "MA")
}

fn build(blank: Arc<dyn Context>, language: Language) -> Result<Arc<dyn Context>, Problems> {
    let mut context = blank.edited(Edit::Batch(vec![
        StudyEdit::Add(Box::new(Study::new(STUDY, Kind::Panel, Label::from_fn(Language::ignition_study)))).into(),
        JudgementEdit::SetQuestion(STUDY.main(), Label::from_fn(Language::ignition_asked)).into(),
        JudgementEdit::PutScale(BUILT_IN[0].scale(&*blank, SCALE)?).into(),
        JudgementEdit::ChooseScale { id: STUDY.main(), scale: SCALE, terms: Vec::new() }.into(),
    ]))?;
    let findings = match language {
        Language::English => include_str!("../../../assets/data/ignition/findings.csv"),
        Language::Portuguese => include_str!("../../../assets/data/ignition/findings-pt.csv"),
    };
    let tables = [
        (JudgementList::Experts, include_str!("../../../assets/data/ignition/expert_scores.csv")),
        (JudgementList::Criteria, include_str!("../../../assets/data/ignition/profile_questions.csv")),
        (JudgementList::Groups(STUDY.main()), include_str!("../../../assets/data/ignition/groups.csv")),
        (JudgementList::Items(STUDY.main()), include_str!("../../../assets/data/ignition/items.csv")),
        (JudgementList::Answers(STUDY.main()), include_str!("../../../assets/data/ignition/answers.csv")),
    ];
    for (list, table) in tables {
        context = context.with_table(list, table)?;
    }
    context.with_table(PanelList::Findings(STUDY), findings)
}

fn compare(context: &dyn Context, _: StudyId, language: Language) -> Result<Vec<Comparison>, Problems> {
    Ok(comparisons(context, &judge(context, STUDY.main())?, language).ok_or_else(gone)?)
}

/// Sets the numbers that the paper prints beside ours. `None` if the example lacks a code that is named here.
fn comparisons(context: &dyn Context, judged: &Judged, t: Language) -> Option<Vec<Comparison>> {
    let row = |code: &str| judged.judgement.items.iter().position(|item| item.code == code);
    let result = |code: &str| judged.results[row(code)?].as_ref();
    let expert = |code: &str| judged.experts.iter().position(|expert| expert.code == code);
    let term = |symbol: &str| judged.terms.iter().position(|term| term.symbol == symbol);
    let words = |symbol: &str| Some(judged.term_words(term(symbol)?, t));
    let share = |code: &str| -> Option<Share> { judged.shares(row("1.1")?).get(expert(code)?).copied() };
    let weight = |code: &str| weigh(context)[expert(code)?];
    let similarity = |first: &str, second: &str| Some(judged.aggregator.similarity(term(first)?, term(second)?));
    let [a, m, _, b] = result("1.1")?.aggregate.corners();

    let (slip, follows, rounded): (Words, Words, Words) =
        (Language::ignition_slip, Language::ignition_follows_slip, Language::ignition_rounded_corners);
    // Each row has the quantity, its printed value, our value, and why they differ.
    let rows = [
        (t.weight_of("E1"), 0.086, weight("E1")?.weight, None),
        (t.weight_of("E5"), 0.114, weight("E5")?.weight, None),
        (t.similarity_of(words("Z")?, words("MB")?), 0.32, similarity("Z", "MB")?, None),
        (t.similarity_of(words("Z")?, words("B")?), 0.065, similarity("Z", "B")?, None),
        (t.agreement_of("1.1", "E9"), 0.145, share("E9")?.agreement, None),
        (t.agreement_of("1.1", "E2"), 0.138, share("E2")?.agreement, Some(slip)),
        (t.relative_agreement_of("1.1", "E2"), 0.058, share("E2")?.relative, Some(follows)),
        (t.consensus_of("1.1", "E2"), 0.072, share("E2")?.consensus, Some(follows)),
        (t.corner_of("1.1", "a"), 0.361, a, Some(follows)),
        (t.corner_of("1.1", "m"), 0.540, m, Some(follows)),
        (t.corner_of("1.1", "b"), 0.727, b, Some(follows)),
        (t.score_of("1.1"), 0.543, result("1.1")?.crisp, Some(follows)),
        (t.score_of("4.2"), 0.789, result("4.2")?.crisp, Some(rounded)),
        (t.score_of("3.2"), 0.785, result("3.2")?.crisp, Some(rounded)),
        (t.score_of("3.10"), 0.778, result("3.10")?.crisp, Some(rounded)),
        (t.score_of("3.4"), 0.687, result("3.4")?.crisp, Some(rounded)),
        (t.score_of("3.11"), 0.655, result("3.11")?.crisp, Some(rounded)),
    ];
    let comparison = |(what, printed, computed, cause): (String, f64, f64, Option<Words>)| {
        Comparison::new(what, &format!("{printed:.3}"), computed, cause, t)
    };
    Some(rows.map(comparison).into())
}
