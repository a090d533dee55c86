//! The examples with a sources study: the paper's two models, and a pump's seals against their manufacturer's curve.

use std::sync::Arc;

use super::analysis::compare;
use super::job::CleaningJob;
use super::lists::SourcesList;
use super::model::Sources;
use super::tabs;
use crate::base::id::StudyId;
use crate::base::label::{Label, Language, Words};
use crate::base::problem::{Problems, gone};
use crate::engine::paraconsistent::Node;
use crate::engine::value::Positive;
use crate::kit::job::Job;
use crate::studies::edit::StudyEdit;
use crate::studies::examples::{Comparison, Example, LessonStep};
use crate::studies::life::example::{CHANGE_A_STATUS, DOUBLE_A_COST, READ_THE_FIT, with_seals};
use crate::studies::{Content, Context, Kind, Study};

const MODEL_2: StudyId = StudyId(1);
const MODEL_1: StudyId = StudyId(2);
const SPIKED: StudyId = StudyId(3);

const READINGS: &str = include_str!("../../../assets/data/two-sources/readings.csv");

pub const TWO_SOURCES: Example = Example {
    id: "two-sources",
    title: Language::two_sources_title,
    question: Language::two_sources_question,
    source: Language::two_sources_source,
    lesson: &[
        LessonStep { text: Language::lesson_lattice, study: MODEL_2, tab: tabs::LATTICE, item: None },
        LessonStep { text: Language::lesson_show_noise, study: MODEL_2, tab: tabs::LATTICE, item: None },
        LessonStep { text: Language::lesson_noise, study: MODEL_2, tab: tabs::NOISE, item: None },
        LessonStep { text: Language::lesson_model_1, study: MODEL_1, tab: tabs::LATTICE, item: None },
        LessonStep { text: Language::lesson_cleaning, study: SPIKED, tab: tabs::CLEANING, item: None },
    ],
    last_fixed_id: SPIKED.0,
    build: two_sources,
    compare: Some(with_paper),
};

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

/// Tables 1 and 2, and a noisy row of each. The paper prints no x, so its rows are read as steps of 1.
fn with_paper(context: &dyn Context, study: StudyId, t: Language) -> Result<Vec<Comparison>, Problems> {
    let is_model_1 = study == MODEL_1;
    let study = if is_model_1 { MODEL_1 } else { MODEL_2 };
    let outcome = CleaningJob::new(context, Sources::of(context, study).ok_or_else(gone)?).run(&mut |_| ());
    let compared = compare(context, study, &outcome)?;
    let rows: &[(f64, [&str; 4])] = if is_model_1 {
        &[
            (2.0, ["0.018", "0.000", "-0.98", "0.02"]),
            (28.0, ["0.969", "0.861", "0.83", "0.11"]),
            (30.0, ["0.982", "0.926", "0.91", "0.06"]),
        ]
    } else {
        &[(2.0, ["0", "0", "-1", "0"]), (28.0, ["1", "1", "1", "0"])]
    };
    let (model, x, printed, both) = if is_model_1 {
        (t.model_1(), 28.0, ["0.77", "0.12"], [0.945, 0.822])
    } else {
        (t.model_2(), 2.0, ["-0.94", "0.03"], [0.044, 0.015])
    };
    let node = Node::of_sources(both);
    let noisy = [("Gc", node.certainty()), ("Gct", node.contradiction())].into_iter().zip(printed);
    let noisy = noisy.map(|((what, value), printed)| {
        Comparison::new(t.of_noisy_row(&t.paper_cell(model, what, &t.tick(x))), printed, value, None, t)
    });
    let cells = rows.iter().flat_map(|&(x, printed)| {
        let node = compared.node([0, 1], x);
        let [first, second] = compared.probabilities([0, 1], x);
        let computed = [("P1", first), ("P2", second), ("Gc", node.certainty()), ("Gct", node.contradiction())];
        computed.into_iter().zip(printed).map(move |((what, value), printed)| {
            Comparison::new(t.paper_cell(model, what, &t.tick(x)), printed, (value * 1e9).round() / 1e9 + 0.0, None, t)
        })
    });
    let means = compared.known.iter().zip(["20", "15"]).filter(|_| !is_model_1);
    let means = means.map(|(known, printed)| {
        Comparison::new(
            t.mean_life_of(&known.source.code),
            printed,
            known.curve.mean(),
            Some(Language::not_the_mean),
            t,
        )
    });
    Ok(means.chain(cells).chain(noisy).collect())
}

const AGAINST_MANUFACTURER: StudyId = StudyId(2);

/// The life study's example, with a second study that compares its curve with the manufacturer's.
pub const PUMP: Example = Example {
    id: "pump-life",
    title: Language::pump_title,
    question: Language::pump_question,
    source: Language::pump_source,
    lesson: &[
        READ_THE_FIT,
        CHANGE_A_STATUS,
        DOUBLE_A_COST,
        LessonStep { text: Language::lesson_maker, study: AGAINST_MANUFACTURER, tab: tabs::LATTICE, item: None },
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
