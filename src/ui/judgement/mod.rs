//! The tabs that every judgement has: items, answers, method, results and trust.

mod inputs;
mod method;
mod results;
mod trust;

pub use inputs::{Answers, Items};
pub use method::MethodTab;
pub use results::{Chosen, ItemWorking, Results, ShowMore};
pub use trust::TrustTab;
