//! The fields of a tree study's lists.

use crate::kit::table::sheet::{Field, Holds};
use crate::studies::tree::model::Factor;

/// A number or a formula.
pub const VALUE: Field = Field::new("value", Holds::Number).wide(176);
pub const SOURCE: Field = Field::new("source", Holds::Text).wide(176);
pub const LOGIC: Field = Field::new("logic", Holds::Text);

// Gates
pub const VOTES: Field = Field::new("votes", Holds::Text);
pub const INPUTS: Field = Field::new("inputs", Holds::Text);

// Events
pub const LAW: Field = Field::new("law", Holds::Text);
pub const HOURS: Field = Field::new("hours", Holds::Text);
pub const FIRST_TEST: Field = Field::new("first test", Holds::Text);
pub const GROUP: Field = Field::new("group", Holds::Text).wide(128);

// Common-cause groups
pub const MODEL: Field = Field::new("model", Holds::Text);
pub const MEMBERS: Field = Field::new("members", Holds::Text).computed();
pub const BETA: Field = Field::new("beta", Holds::Text);
const ALPHA: Field = Field::new("alpha", Holds::Text);
const GREEK: Field = Field::new("greek", Holds::Text);

// Outcomes
pub const IMPACT: Field = Field::new("impact", Holds::Text);
pub const TOLERABLE: Field = Field::new("tolerable", Holds::Text);

pub fn factor_field(factor: Factor) -> Field {
    match factor {
        Factor::Beta => BETA,
        Factor::Alpha(level) => ALPHA.numbered(level as u32),
        Factor::Greek(level) => GREEK.numbered(level as u32),
    }
}

/// The factor of a group that the field holds, if it holds one.
pub fn factor_in(field: Field) -> Option<Factor> {
    let alpha = ALPHA.number_of(field).map(|level| Factor::Alpha(level as usize));
    let greek = GREEK.number_of(field).map(|level| Factor::Greek(level as usize));
    (field == BETA).then_some(Factor::Beta).or(alpha).or(greek)
}
