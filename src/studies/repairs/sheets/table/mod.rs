//! A table of work orders: its columns' roles, and its rows as orders.
//!
//! A table gives each repair a date, or else an age. One with ages may have a column of events, in which `end` marks
//! the age at which a tag's observation stopped.
//!
//! `roles` says how a column shows its role, and `review` weighs the roles together. Then `import` passes each row to
//! `row`, which reads it.

mod headings;
mod import;
mod review;
mod roles;
mod row;

pub use headings::TAG_HEADINGS;
pub use import::OrderImport;
pub use review::is_history;

use crate::kit::table::sheet::{Field, Holds};

// Only an imported table has the fields below.

/// The time of day of the start, where it has a column of its own.
const START_TIME: Field = Field::new("start time", Holds::Text);
const END_TIME: Field = Field::new("end time", Holds::Text);
/// Whether a row with an age is a repair, or the start or the end of observation.
const EVENT: Field = Field::new("event", Holds::Text);
/// The unit of the row's down time.
const DOWN_UNIT: Field = Field::new("down unit", Holds::Text);
const CURRENCY: Field = Field::new("currency", Holds::Text);
