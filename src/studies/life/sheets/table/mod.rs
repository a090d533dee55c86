//! A table of life data: its columns' roles, and its rows as records.
//!
//! A table can give ages in three ways: as a time with a status, as dates in and out of service, or as two *lists*,
//! which are a column of the ages of failures and a column of the ages of suspensions.
//!
//! `roles`, `status` and `names` say how a column shows its role, and `review` weighs the roles together. Then
//! `import` passes each row to `row`, which makes its records.

mod import;
mod names;
mod review;
mod roles;
mod row;
mod status;
mod work_orders;

pub use import::RecordImport;

use crate::kit::table::sheet::{Field, Holds};

pub const TIME: Field = Field::new("time", Holds::Number);
pub const STATUS: Field = Field::new("status", Holds::Text);
pub const COUNT: Field = Field::new("count", Holds::Number);
/// The end of the interval in which a unit failed.
pub const UNTIL: Field = Field::new("until", Holds::Number);
/// The age at which a unit was first seen.
pub const ENTRY: Field = Field::new("entry", Holds::Number);
/// The way in which a unit failed.
pub const MODE: Field = Field::new("mode", Holds::Text).with_least_width(128);
/// What a unit belongs to, such as a supplier or a site.
pub const GROUP: Field = Field::new("group", Holds::Text).with_least_width(88);

// Only an imported table has the fields below.

/// The unit of the row's ages, where rows differ in it.
pub const UNIT: Field = Field::new("unit", Holds::Number);
pub const DATE_IN: Field = Field::new("date in", Holds::Number);
pub const DATE_OUT: Field = Field::new("date out", Holds::Number);
/// The list of failures. Beside a time it holds counts of units, and otherwise it holds ages.
pub const FAILURES: Field = Field::new("failures", Holds::Number);
/// The list of suspensions, which holds counts or ages as `FAILURES` does.
pub const SUSPENSIONS: Field = Field::new("suspensions", Holds::Number);
