//! A tree's results, cut sets and importance in words and tables.

mod cut_sets;
mod event_trees;
mod importance;
mod names;
mod results;
pub mod working;

pub use cut_sets::{cut_sets, cut_sets_finding, listing};
pub use event_trees::{event_tree_tables, sequences};
pub use importance::{importance, importance_finding};
#[cfg(not(target_arch = "wasm32"))]
pub use names::subject_code;
pub use names::{event_tree_name, name, titled};
#[cfg(target_arch = "wasm32")]
pub use results::sentence;
pub use results::{exact_against_gates_table, finding, results_table, verdicts};
