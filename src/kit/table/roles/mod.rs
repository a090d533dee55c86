//! What each column of an imported table means. Headings and content suggest, and the user decides.
//!
//! A kind of table declares its `Role`s. `Plan::of` finds the header, gives each column a role, and lists what only
//! the user can settle. The user's `Choices` beat every suggestion.

mod aside;
mod choices;
mod codes;
mod column;
mod header;
pub mod open;
mod plan;
mod remembered;
mod role;
mod suggest;
mod units;
mod workbook;

pub use aside::{is_total, summary_rows};
pub use choices::{Choices, Header, Layout, MergedCells};
pub use codes::{Code, Meaning, NO_VALUE};
pub use column::{Basis, TableColumn, fold_heading, is_among, is_no_value, yes_or_no};
pub use header::HeaderRule;
pub use plan::{Plan, TableKind};
pub use remembered::Remembered;
pub use role::{Content, Guess, Role};
pub use units::{Written, split_unit};
