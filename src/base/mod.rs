//! What every other module builds on: ids, labels, language, numbers, problems and limits.

#[macro_use]
pub mod catalogue;
#[macro_use]
mod choices;
#[macro_use]
pub mod message;

pub mod comparable;
pub mod date;
pub mod id;
pub mod label;
pub mod limit;
mod limit_words;
pub mod list;
pub mod notice;
mod numbers;
pub mod order;
pub mod packed;
pub mod page;
pub mod problem;
pub mod read_number;
mod unfiled_words;
pub mod unit;
