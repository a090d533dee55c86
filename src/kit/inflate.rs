//! Unpacks deflated text, up to a limit on its size.

use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum InflateProblem {
    TooLarge,
    Damaged,
}

/// Unpacks UTF-8 text, and gives up once it passes `most_bytes`.
pub fn inflate(deflated: &[u8], most_bytes: usize) -> Result<String, InflateProblem> {
    match decompress_to_vec_with_limit(deflated, most_bytes) {
        Ok(bytes) => String::from_utf8(bytes).map_err(|_| InflateProblem::Damaged),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(InflateProblem::TooLarge),
        Err(_) => Err(InflateProblem::Damaged),
    }
}
