//! A procedure's own lists, as grids edit them and imports fill them.

mod exams;
mod matrix;
mod matrix_import;

use exams::{Attempts, Detections, ExamItems, Records};
use matrix::Matrix;

use super::lists::ProcedureList;
use super::model::Procedure;
use crate::kit::table::sheet::Rows;
use crate::studies::Context;

pub fn rows(procedure: &Procedure, context: &dyn Context, list: ProcedureList) -> Box<dyn Rows> {
    let records = Records::new(procedure, context, list.study_id());
    match list {
        ProcedureList::Matrix(study) => Box::new(Matrix::new(procedure, context, study)),
        ProcedureList::ExamItems(_) => Box::new(ExamItems { records }),
        ProcedureList::Attempts(_) => Box::new(Attempts { records }),
        ProcedureList::Detections(_) => Box::new(Detections { records }),
    }
}
