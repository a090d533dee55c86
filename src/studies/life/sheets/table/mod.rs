//! A table of life data: its columns' roles, and its rows as records.

mod import;
mod review;
mod roles;
mod row;
mod status;

pub use import::RecordImport;

use crate::kit::table::sheet::{Field, Holds};

pub const TIME: Field = Field::new("time", Holds::Number);
pub const STATUS: Field = Field::new("status", Holds::Text);
pub const COUNT: Field = Field::new("count", Holds::Number);
/// The end of the interval in which a unit failed.
pub const UNTIL: Field = Field::new("until", Holds::Number);
/// The age at which a unit was first seen.
pub const ENTRY: Field = Field::new("entry", Holds::Number);

// Only an imported table has the fields below.

/// The unit of the row's ages, where rows differ in it.
pub const UNIT: Field = Field::new("unit", Holds::Number);
pub const DATE_IN: Field = Field::new("date in", Holds::Number);
pub const DATE_OUT: Field = Field::new("date out", Holds::Number);
/// These two hold counts beside a time, and otherwise ages.
pub const FAILURES: Field = Field::new("failures", Holds::Number);
pub const SUSPENSIONS: Field = Field::new("suspensions", Holds::Number);
