//! An illustrative review of an offshore tank, which joins five kinds of study.

use std::sync::Arc;

use super::{Example, LessonStep};
use crate::base::id::{StudyId, Topic};
use crate::base::label::{Label, Language, Words};
use crate::base::page::Tab;
use crate::base::problem::Problems;
use crate::engine::judgement::Method;
use crate::judgement;
use crate::judgement::lists::JudgementList;
use crate::studies::bowtie::example::with_bowtie;
use crate::studies::edit::StudyEdit;
use crate::studies::life::lists::LifeList;
use crate::studies::start::{Asking, with_judgements};
use crate::studies::tree::example::with_panel;
use crate::studies::tree::lists::{TreeList, TreePart};
use crate::studies::{Context, Kind, Study, bowtie, life, procedure, tree};

macro_rules! data {
    ($name:literal) => {
        include_str!(concat!("../../../assets/data/offshore/", $name, ".csv"))
    };
}

const BOWTIE: StudyId = StudyId(1);
const TRIP: StudyId = StudyId(2);
const PANEL: StudyId = StudyId(3);
const LINE_UP: StudyId = StudyId(4);
const VALVES: StudyId = StudyId(5);

const fn step(text: Words, study: StudyId, tab: Tab) -> LessonStep {
    LessonStep {
        text,
        study,
        tab,
        item: None,
        points_at: "main",
        task: crate::studies::examples::Task::Shows("main"),
        outcome: Language::next,
    }
}

pub const OFFSHORE: Example = Example {
    id: "offshore-review",
    title: Language::offshore_title,
    question: Language::offshore_question,
    source: Language::offshore_source,
    situation: Language::next,
    lesson: &[
        step(Language::lesson_chain, BOWTIE, bowtie::tabs::DIAGRAM),
        step(Language::lesson_trip, TRIP, tree::tabs::RESULTS),
        step(Language::lesson_valves, VALVES, life::tabs::FIT),
        step(Language::lesson_line_up, LINE_UP, procedure::tabs::TREE),
        step(Language::lesson_doubter, PANEL, judgement::tabs::ANSWERS),
        step(Language::lesson_chain_moved, BOWTIE, bowtie::tabs::VERDICTS),
    ],
    last_fixed_id: VALVES.0,
    build: offshore,
    compare: None,
};

/// Each study is filled after those that it links to.
fn offshore(blank: Arc<dyn Context>, t: Language) -> Result<Arc<dyn Context>, Problems> {
    let add = |id, kind, name: Words| StudyEdit::Add(Box::new(Study::new(id, kind, Label::from_fn(name))));
    let context = blank.edited(add(TRIP, Kind::Tree, Language::trip_study))?;
    let context = with_panel(&*context, PANEL, Language::overfill_panel, data!("answers"))?;
    let context = with_line_up(&*context)?
        .edited(add(VALVES, Kind::Life, Language::valves_study))?
        .with_table(LifeList::Records(VALVES), data!("records"))?
        .with_table(TreeList(TRIP, TreePart::Gates), data!("gates"))?
        .with_table(TreeList(TRIP, TreePart::Groups), data!("groups"))?
        .with_table(TreeList(TRIP, TreePart::Events), data!("events"))?;
    with_bowtie(&*context, Language::offshore_hazard, Language::offshore_study, data!("elements"), t)
}

fn with_line_up(context: &dyn Context) -> Result<Arc<dyn Context>, Problems> {
    let study = Study::new(LINE_UP, Kind::Procedure, Label::from_fn(Language::line_up_study));
    let askings = [
        Asking { question: Language::failure_asked, scale: Language::scale_probability },
        Asking { question: Language::dependence_asked, scale: Language::scale_ultrasound_dependence },
        Asking { question: Language::disturbance_asked, scale: Language::scale_ultrasound_disturbance },
    ];
    with_judgements(context, study, &askings, Method::default())?
        .with_table(JudgementList::Answers(LINE_UP.main()), data!("steps"))?
        .with_table(JudgementList::Answers(LINE_UP.on(Topic::Dependence)), data!("dependence"))?
        .with_table(JudgementList::Answers(LINE_UP.on(Topic::Disturbance)), data!("disturbance"))
}
