//! The flags of `bruma life` that ask for decisions.

use clap::Args;

use super::fleet::{Fleet, unit_count};
use crate::base::problem::{Place, Problem, Reason};
use crate::base::read_number as number;
use crate::engine::value::Positive;
use crate::kit::terminal::one_of;
use crate::studies::life::cli::{CONFIDENCES, confidence_key};
use crate::studies::life::model::{Confidence, Life, TypedCosts};

// The comments on the fields are the text of `--help`.
#[derive(Args)]
pub struct DecisionArgs {
    /// The cost of a planned replacement
    #[arg(long, value_name = "COST", requires = "failure_cost", allow_negative_numbers = true)]
    planned_cost: Option<String>,
    /// The cost of a failure, with the new part
    #[arg(long, value_name = "COST", requires = "planned_cost", allow_negative_numbers = true)]
    failure_cost: Option<String>,
    /// The running time ahead, for the failures and the spares. It and all ages are in the data's unit
    #[arg(long, allow_negative_numbers = true)]
    period: Option<String>,
    /// The age of the one unit whose chance of failing is wanted [default: new]
    #[arg(long, requires = "period", allow_negative_numbers = true)]
    age: Option<String>,
    /// How many of the suspensions are still in service [default: all]
    #[arg(long, value_name = "COUNT", requires = "period", allow_negative_numbers = true)]
    still_running: Option<String>,
    /// How many units in service are not in the data
    #[arg(long, value_name = "COUNT", requires = "period", allow_negative_numbers = true)]
    other_units: Option<String>,
    /// The age of those other units [default: new]
    #[arg(long, value_name = "AGE", requires = "other_units", allow_negative_numbers = true)]
    other_age: Option<String>,
    /// The age at which units are replaced on plan [default: they run to failure]
    #[arg(long, value_name = "AGE", requires = "period", allow_negative_numbers = true)]
    replace_at: Option<String>,
    /// The probability, in percent, that the spares are enough [default: 95]
    #[arg(long, requires = "period", value_parser = one_of(CONFIDENCES, confidence_key))]
    assurance: Option<Confidence>,
}

impl DecisionArgs {
    /// Returns the study with the flags' values. It must have its records already, since an import converts ages.
    pub fn applied_to(&self, life: &Life) -> Result<Life, Problem> {
        let positive = |flag, text| read(flag, text, |number| Ok(Positive::new(number)?));
        Ok(Life {
            costs: TypedCosts {
                planned: positive("--planned-cost", &self.planned_cost)?,
                unplanned: positive("--failure-cost", &self.failure_cost)?,
            },
            period: positive("--period", &self.period)?,
            age: positive("--age", &self.age)?,
            fleet: Fleet {
                still_running: read("--still-running", &self.still_running, unit_count)?,
                others: read("--other-units", &self.other_units, unit_count)?,
                others_age: positive("--other-age", &self.other_age)?,
                planned_age: positive("--replace-at", &self.replace_at)?,
                assurance: self.assurance.unwrap_or(life.fleet.assurance),
            },
            ..life.clone()
        })
    }
}

/// Reads a flag's number, if it was given.
fn read<T>(flag: &str, text: &Option<String>, check: fn(f64) -> Result<T, Reason>) -> Result<Option<T>, Problem> {
    let value = text.as_deref().map(|text| check(number::parse(text, Some('.'))?));
    value.transpose().map_err(|reason| reason.at(Place::file(Some(flag))))
}
