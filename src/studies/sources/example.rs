//! The examples with a sources study: the paper's two models, and a pump's seals against their manufacturer's curve.

use std::sync::Arc;

use super::analysis::analyse;
use super::job::CleaningJob;
use super::lists::SourcesList;
use super::model::Sources;
use super::tabs;
use crate::base::id::StudyId;
use crate::base::label::{Label, Language, Words};
use crate::base::problem::{Problems, gone};
use crate::engine::paraconsistent::Node;
use crate::engine::value::{Fraction, Positive};
use crate::kit::job::Job;
use crate::studies::edit::StudyEdit;
use crate::studies::examples::{Comparison, Example, LessonStep, Task};
use crate::studies::life::example::{CHANGE_A_STATUS, DOUBLE_A_COST, FIX_THE_SHAPE, READ_THE_SLOPE, with_seals};
use crate::studies::{Content, Context, Kind, Study};

const MODEL_2: StudyId = StudyId(1);
const MODEL_1: StudyId = StudyId(2);
/// The study whose readings have gross errors among them.
const SPIKED: StudyId = StudyId(3);

const READINGS: &str = include_str!("../../../assets/data/two-sources/readings.csv");

pub const TWO_SOURCES: Example = Example {
    id: "two-sources",
    title: Language::two_sources_title,
    question: Language::two_sources_question,
    source: Language::two_sources_source,
    situation: Language::two_sources_situation,
    lesson: &[
        LessonStep {
            text: Language::lesson_which_source,
            study: MODEL_2,
            tab: tabs::LATTICE,
            item: None,
            points_at: ".main-part > figure",
            task: Task::Predict { options: &[Language::option_s1, Language::option_s2], right: 1 },
            outcome: Language::outcome_which_source,
        },
        LessonStep {
            text: Language::lesson_lattice,
            study: MODEL_2,
            tab: tabs::LATTICE,
            item: None,
            points_at: ".inputs .age",
            task: Task::Shows(".point-reading.failed-region"),
            outcome: Language::outcome_lattice,
        },
        LessonStep {
            text: Language::lesson_show_noise,
            study: MODEL_2,
            tab: tabs::LATTICE,
            item: None,
            points_at: ".inputs .check",
            task: Task::Change(shows_noise),
            outcome: Language::outcome_show_noise,
        },
        LessonStep {
            text: Language::lesson_noise,
            study: MODEL_2,
            tab: tabs::NOISE,
            item: None,
            points_at: ".noises .fraction",
            task: Task::Change(has_more_noise),
            outcome: Language::outcome_noise,
        },
        LessonStep {
            text: Language::lesson_model_1,
            study: MODEL_1,
            tab: tabs::LATTICE,
            item: None,
            points_at: ".control-limits > :nth-child(3)",
            task: Task::Change(has_lower_limit),
            outcome: Language::outcome_model_1,
        },
        LessonStep {
            text: Language::lesson_cleaning,
            study: SPIKED,
            tab: tabs::CLEANING,
            item: None,
            points_at: ".cleaned > :last-child .ticks",
            task: Task::Change(keeps_the_spike),
            outcome: Language::outcome_cleaning,
        },
    ],
    last_fixed_id: SPIKED.0,
    build: two_sources,
    compare: Some(with_paper),
};

fn shows_noise(context: &dyn Context) -> bool {
    Sources::of(context, MODEL_2).is_some_and(|study| study.noisy)
}

fn has_more_noise(context: &dyn Context) -> bool {
    let first_source = Sources::of(context, MODEL_2).and_then(|study| study.sources.first());
    first_source.and_then(|source| source.noise.on_x).map(Fraction::get) == Some(0.2)
}

fn has_lower_limit(context: &dyn Context) -> bool {
    Sources::of(context, MODEL_1).is_some_and(|study| matches!(study.controls.0, [_, _, 0.4, _]))
}

/// Whether the user has ruled that the second source's reading at 17.5 is good.
fn keeps_the_spike(context: &dyn Context) -> bool {
    let Some(study) = Sources::of(context, SPIKED) else { return false };
    let second = study.sources.get(1).map(|source| source.id);
    study.readings.iter().any(|row| row.source == second && row.x == Some(17.5) && row.is_bad == Some(false))
}

fn two_sources(blank: Arc<dyn Context>, _: Language) -> Result<Arc<dyn Context>, Problems> {
    let context = with_study(&*blank, MODEL_2, Language::model_2, "S1,7,14,6,0.05,0.08\nS2,5,7,8,0.03,0.02")?;
    let context = with_study(&*context, MODEL_1, Language::model_1, "S1,2,15,0,0.05,0.05\nS2,4,23.62,0,0.03,0.08")?;
    let context = with_study(&*context, SPIKED, Language::spiked_readings, "A,,,,0.05,0.08\nB,,,,0.03,0.02")?;
    context.with_table(SourcesList::Readings(SPIKED), READINGS)
}

/// Adds a study whose figures end at 30. `rows` are its sources.
fn with_study(context: &dyn Context, id: StudyId, name: Words, rows: &str) -> Result<Arc<dyn Context>, Problems> {
    let sources = Sources { end: Positive::new(30.0).ok(), ..Sources::default() };
    let study = Study { id, name: Label::from_fn(name), content: Content::Sources(Arc::new(sources)) };
    let table = format!("source,shape,scale,location,noise x,noise p\n{rows}");
    context.edited(StudyEdit::Add(Box::new(study)))?.with_table(SourcesList::Sources(id), &table)
}

/// What the paper prints for one of its two models. It prints no x, so its rows are read as steps of 1.
struct PrintedModel {
    study: StudyId,
    name: Words,
    /// The mean life of each source, if the paper gives them.
    mean_lives: &'static [&'static str],
    rows: &'static [PrintedRow],
    /// A row with noise. Its probabilities cannot be computed, so they are taken as printed.
    noisy_row: PrintedRow,
}

/// A row of the paper's Table 1 or 2, with its numbers as printed.
struct PrintedRow {
    x: f64,
    p1: &'static str,
    p2: &'static str,
    gc: &'static str,
    gct: &'static str,
}

const PRINTED_MODEL_1: PrintedModel = PrintedModel {
    study: MODEL_1,
    name: Language::model_1,
    mean_lives: &[],
    rows: &[
        PrintedRow { x: 2.0, p1: "0.018", p2: "0.000", gc: "-0.98", gct: "0.02" },
        PrintedRow { x: 28.0, p1: "0.969", p2: "0.861", gc: "0.83", gct: "0.11" },
        PrintedRow { x: 30.0, p1: "0.982", p2: "0.926", gc: "0.91", gct: "0.06" },
    ],
    noisy_row: PrintedRow { x: 28.0, p1: "0.945", p2: "0.822", gc: "0.77", gct: "0.12" },
};

const PRINTED_MODEL_2: PrintedModel = PrintedModel {
    study: MODEL_2,
    name: Language::model_2,
    mean_lives: &["20", "15"],
    rows: &[
        PrintedRow { x: 2.0, p1: "0", p2: "0", gc: "-1", gct: "0" },
        PrintedRow { x: 28.0, p1: "1", p2: "1", gc: "1", gct: "0" },
    ],
    noisy_row: PrintedRow { x: 2.0, p1: "0.044", p2: "0.015", gc: "-0.94", gct: "0.03" },
};

/// Sets the study's results beside those that the paper prints. Any study but Model 1 is shown Model 2.
fn with_paper(context: &dyn Context, study: StudyId, t: Language) -> Result<Vec<Comparison>, Problems> {
    let model = if study == MODEL_1 { PRINTED_MODEL_1 } else { PRINTED_MODEL_2 };
    let sources = Sources::of(context, model.study).ok_or_else(gone)?;
    let outcome = CleaningJob::new(context, sources).run(&mut |_| ());
    let analysis = analyse(context, model.study, &outcome)?;
    let cell_name = |column: &str, row: &PrintedRow| t.paper_cell((model.name)(t), column, &t.tick(row.x));

    let mut comparisons = Vec::new();
    for (source, &printed) in analysis.sources.iter().zip(model.mean_lives) {
        let name = t.mean_life_of(&source.input.code);
        comparisons.push(Comparison::new(name, printed, source.curve.mean(), Some(Language::not_the_mean), t));
    }
    for row in model.rows {
        let [p1, p2] = analysis.probabilities([0, 1], row.x);
        let node = analysis.node([0, 1], row.x);
        let cells = [
            ("P1", row.p1, p1),
            ("P2", row.p2, p2),
            ("Gc", row.gc, node.certainty()),
            ("Gct", row.gct, node.contradiction()),
        ];
        for (column, printed, computed) in cells {
            // Adding 0 turns a −0 into 0.
            let rounded = (computed * 1e9).round() / 1e9 + 0.0;
            comparisons.push(Comparison::new(cell_name(column, row), printed, rounded, None, t));
        }
    }
    let row = &model.noisy_row;
    let node = Node::of_sources([row.p1, row.p2].map(|printed| printed.parse().expect("the paper prints numbers")));
    for (column, printed, computed) in [("Gc", row.gc, node.certainty()), ("Gct", row.gct, node.contradiction())] {
        comparisons.push(Comparison::new(t.of_noisy_row(&cell_name(column, row)), printed, computed, None, t));
    }
    Ok(comparisons)
}

const AGAINST_MANUFACTURER: StudyId = StudyId(2);

/// The life study's example, with a second study that compares its curve with the manufacturer's.
pub const PUMP: Example = Example {
    id: "pump-life",
    title: Language::pump_title,
    question: Language::pump_question,
    source: Language::pump_source,
    situation: Language::pump_situation,
    lesson: &[
        READ_THE_SLOPE,
        DOUBLE_A_COST,
        LessonStep {
            text: Language::lesson_maker,
            study: AGAINST_MANUFACTURER,
            tab: tabs::LATTICE,
            item: None,
            points_at: ".inputs .age",
            task: Task::Shows(".point-reading.working-region"),
            outcome: Language::outcome_maker,
        },
        CHANGE_A_STATUS,
        FIX_THE_SHAPE,
    ],
    last_fixed_id: AGAINST_MANUFACTURER.0,
    build: pump,
    compare: None,
};

fn pump(blank: Arc<dyn Context>, _: Language) -> Result<Arc<dyn Context>, Problems> {
    let study = Study::new(AGAINST_MANUFACTURER, Kind::Sources, Label::from_fn(Language::pump_against));
    let context = with_seals(&*blank)?.edited(StudyEdit::Add(Box::new(study)))?;
    let field = Language::English.pump_field();
    let table = format!(
        "source,label_en,label_pt,shape,scale,life study\n\
         S1,Field,Campo,,,{field}\n\
         S2,Manufacturer,Fabricante,3,20000,"
    );
    context.with_table(SourcesList::Sources(AGAINST_MANUFACTURER), &table)
}
