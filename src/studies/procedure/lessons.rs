//! The lessons of the ultrasound and vibration examples. Each leads through the factors study, then the procedure.

use super::example::{FACTORS, PROCEDURE};
use super::model::Procedure;
use super::tabs::{CONDITIONS, EXAMS, MATRIX, TREE, WHAT_IF};
use crate::base::label::Language;
use crate::judgement::tabs::RESULTS;
use crate::studies::Context;
use crate::studies::examples::{LessonStep, Task};
use crate::studies::factors::model::Factors;
use crate::studies::factors::tabs::{IMPROVE, INSPECTORS};

pub const ULTRASOUND_LESSON: &[LessonStep] = &[
    LessonStep {
        text: Language::ultrasound_gap,
        study: FACTORS,
        tab: INSPECTORS,
        item: None,
        points_at: ".workplaces figure",
        task: Task::Shows("aside[data-inspector='3']"),
        outcome: Language::ultrasound_gap_seen,
    },
    LessonStep {
        text: Language::ultrasound_improve,
        study: FACTORS,
        tab: IMPROVE,
        item: None,
        points_at: ".ticks .check",
        task: Task::Shows(".ticks .check:first-of-type input:checked"),
        outcome: Language::ultrasound_improved,
    },
    LessonStep {
        text: Language::ultrasound_origin,
        study: PROCEDURE,
        tab: TREE,
        item: None,
        points_at: ".step-tree figure",
        task: Task::Shows("aside[data-step='14']"),
        outcome: Language::ultrasound_origin_found,
    },
    LessonStep {
        text: Language::ultrasound_links,
        study: PROCEDURE,
        tab: TREE,
        item: None,
        points_at: ".step-tree figure",
        task: Task::Predict { options: &[Language::ultrasound_it_falls, Language::ultrasound_it_stays], right: 1 },
        outcome: Language::ultrasound_links_explained,
    },
    LessonStep {
        text: Language::ultrasound_second,
        study: PROCEDURE,
        tab: WHAT_IF,
        item: None,
        points_at: ".second-inspector",
        task: Task::Shows(".second-inspector label:last-child input:checked"),
        outcome: Language::ultrasound_second_useless,
    },
    LessonStep {
        text: Language::ultrasound_exams,
        study: PROCEDURE,
        tab: EXAMS,
        item: None,
        points_at: ".beside-experts .data",
        task: Task::Predict { options: &[Language::ultrasound_as_often, Language::ultrasound_far_more], right: 1 },
        outcome: Language::ultrasound_exams_explained,
    },
];

pub const VIBRATION_LESSON: &[LessonStep] = &[
    LessonStep {
        text: Language::vibration_level,
        study: FACTORS,
        tab: INSPECTORS,
        item: None,
        points_at: ".workplaces .limits .field",
        task: Task::Change(is_level_raised),
        outcome: Language::vibration_level_raised,
    },
    LessonStep {
        text: Language::vibration_weight,
        study: FACTORS,
        tab: RESULTS,
        item: None,
        points_at: ".chart .mark[aria-label*='(2.4)']",
        task: Task::Shows(".results[data-factor='2.4']"),
        outcome: Language::vibration_weight_seen,
    },
    LessonStep {
        text: Language::vibration_origin,
        study: PROCEDURE,
        tab: TREE,
        item: None,
        points_at: ".step-tree figure",
        task: Task::Shows("aside[data-step='E']"),
        outcome: Language::vibration_origin_found,
    },
    LessonStep {
        text: Language::vibration_limit,
        study: PROCEDURE,
        tab: MATRIX,
        item: None,
        points_at: ".link-limit",
        task: Task::Change(is_link_limit_raised),
        outcome: Language::vibration_limit_raised,
    },
    LessonStep {
        text: Language::vibration_multiplier,
        study: PROCEDURE,
        tab: CONDITIONS,
        item: None,
        points_at: ".ties",
        task: Task::Change(has_multiplier_of_three),
        outcome: Language::vibration_multiplied,
    },
];

fn is_level_raised(context: &dyn Context) -> bool {
    Factors::of(context, FACTORS).is_some_and(|factors| factors.limits.acceptance.get() >= 0.75)
}

fn is_link_limit_raised(context: &dyn Context) -> bool {
    Procedure::of(context, PROCEDURE).is_some_and(|procedure| procedure.settings.link_limit.get() == 0.9)
}

fn has_multiplier_of_three(context: &dyn Context) -> bool {
    let Some(procedure) = Procedure::of(context, PROCEDURE) else { return false };
    procedure.conditions.ties.iter().any(|tie| tie.multiplier.get() == 3.0)
}
