//! The list of the flaws that each candidate found in test pieces.

use super::{CANDIDATE, CANDIDATE_HEADINGS, Records, rules_of_candidates};
use crate::base::label::Language;
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::base::read_number::is_number;
use crate::kit::document::Edit;
use crate::kit::table::sheet::writer::{Cell, Writer};
use crate::kit::table::sheet::{Column, Field, Holds, ImportRules, Importing, Rows, picked};
use crate::studies::procedure::model::exams::Detection;

const PRESENT: Field = Field::new("present", Holds::Number);
const FOUND: Field = Field::new("found", Holds::Number);
const MISSED: Field = Field::new("missed", Holds::Number);
const FALSE_CALLS: Field = Field::new("false-calls", Holds::Number);

pub struct Detections {
    pub records: Records,
}

/// `None` for a field that holds no count.
fn count_in(detection: &mut Detection, field: Field) -> Option<&mut Option<u16>> {
    match field {
        PRESENT => Some(&mut detection.present),
        FOUND => Some(&mut detection.found),
        MISSED => Some(&mut detection.missed),
        FALSE_CALLS => Some(&mut detection.false_calls),
        _ => None,
    }
}

impl Rows for Detections {
    fn columns(&self, language: Language) -> Vec<Column> {
        vec![
            Column::new(CANDIDATE, Language::candidate_column, CANDIDATE_HEADINGS, language),
            Column::new(PRESENT, Language::flaws_present, "flaws|present|existentes|descontinuidades", language),
            Column::new(FOUND, Language::flaws_found, "found|detected|hits|detectadas|encontradas", language),
            Column::new(MISSED, Language::flaws_missed, "missed|misses|nao detectadas|perdidas", language),
            Column::new(FALSE_CALLS, Language::false_calls, "false alarms|false positives|falsos positivos", language),
        ]
    }

    fn len(&self) -> usize {
        self.records.exams.detections.len()
    }

    fn limit(&self) -> Limit {
        Limit::Observations
    }

    fn text(&self, row: usize, field: Field, _: Language) -> String {
        let mut detection = self.records.exams.detections[row].clone();
        match count_in(&mut detection, field) {
            Some(count) => count.map_or_else(String::new, |count| count.to_string()),
            None => detection.candidate,
        }
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let set = |detection: &mut Detection, cell: &mut Cell| {
            let read_count = |text: &str| match cell.parse(text) {
                Ok(count) if count.fract() == 0.0 && (0.0..=f64::from(u16::MAX)).contains(&count) => Ok(count as u16),
                _ => Err(Reason::NotACount(text.to_owned())),
            };
            match count_in(detection, cell.field) {
                Some(count) => *count = cell.optional(read_count)?,
                None => cell.text.clone_into(&mut detection.candidate),
            }
            Ok(())
        };
        self.records.edit(|exams| writer.fill(&mut exams.detections, |_, _| Detection::default(), set))
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        self.records.edit(|exams| exams.detections = picked(&exams.detections, order))
    }
}

impl Importing for Detections {
    fn rules(&self) -> ImportRules {
        rules_of_candidates()
    }

    fn looks_like_data(&self, cells: &[String]) -> Option<bool> {
        Some(cells.iter().any(|cell| is_number(cell)))
    }
}
