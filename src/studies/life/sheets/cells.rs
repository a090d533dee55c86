//! What a cell of life data may hold: a status, or an age.

use crate::base::label::fold;
use crate::base::problem::Reason;
use crate::base::read_number as number;
use crate::base::unit::Unit;
use crate::kit::table::roles::{is_among, split_unit};
use crate::studies::life::problem::LifeProblem;

// The words that a status may hold, in either language.
const FAILED_WORDS: &str = "f|failed|failure|fail|broken|broke|breakdown|corrective|i|interval|falha|falhou|falhada|\
    falhado|com falha|em falha|quebra|quebrou|quebrada|quebrado|corretiva|intervalo";
const RUNNING_WORDS: &str = "s|suspended|suspension|running|working|operating|ok|survived|survivor|in service|\
    in operation|c|censored|right censored|preventive|suspenso|suspensa|suspensao|censura|censurado|censurada|\
    operando|operante|em operacao|em servico|funcionando|em funcionamento|sobreviveu|preventiva";

/// Reads a status as whether the unit failed. "Not failed" is a suspension, but "not running" could be either.
pub fn says_failed(text: &str) -> Result<bool, Reason> {
    if let "F" | "S" = text {
        return Ok(text == "F");
    }
    let folded = fold(text);
    let is_phrase = |first_words: &str, following_words: &str| match folded.split_once(' ') {
        Some((first, rest)) => is_among(first_words, first) && is_among(following_words, rest),
        None => false,
    };
    let is_still_running = is_phrase("still|ainda", RUNNING_WORDS);
    let is_not_failed = is_phrase("not|no|nao|sem", FAILED_WORDS);
    if is_among(RUNNING_WORDS, &folded) || is_still_running || is_not_failed {
        Ok(false)
    } else if is_among(FAILED_WORDS, &folded) {
        Ok(true)
    } else {
        Err(LifeProblem::NotAStatus(text.to_owned()).into())
    }
}

/// Reads an age, and converts it to `study_unit`. A text that names no unit of its own is in `usual_unit`.
pub fn read_age(text: &str, decimal: Option<char>, usual_unit: Unit, study_unit: Unit) -> Result<f64, Reason> {
    let (number, own_unit) = split_unit(text);
    own_unit.unwrap_or(usual_unit).convert(number::parse(number, decimal)?, study_unit)
}
