//! What every other module builds on: ids, labels, language, numbers, problems and limits.

#[macro_use]
pub mod catalogue;
#[macro_use]
mod choices;
#[macro_use]
pub mod message;

pub mod checksum;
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
pub mod sorting;
pub mod unit;
mod words;

/// For serde's `skip_serializing_if`: a field that has its default value is left out of the saved file.
pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
