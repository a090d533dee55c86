//! A repairs study's lists as grids, and the tables that fill them.

pub mod cells;
pub mod orders;
pub mod table;
pub mod tags;

use crate::kit::table::sheet::{Field, Holds};

pub const TAG: Field = Field::new("tag", Holds::Text).with_least_width(128);
/// The date on which the malfunction started.
pub const START: Field = Field::new("start", Holds::Text).with_least_width(160);
pub const END: Field = Field::new("end", Holds::Text).with_least_width(160);
/// The tag's age at the repair, in a study with no dates.
pub const AGE: Field = Field::new("age", Holds::Number).with_least_width(128);
pub const DOWN: Field = Field::new("down", Holds::Number);
pub const MODE: Field = Field::new("mode", Holds::Text).with_least_width(160);
pub const COST: Field = Field::new("cost", Holds::Number);
pub const NUMBER: Field = Field::new("number", Holds::Text).with_least_width(104);
pub const TYPE: Field = Field::new("type", Holds::Text).with_least_width(120);
pub const STATUS: Field = Field::new("status", Holds::Text).with_least_width(104);
