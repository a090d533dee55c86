//! What every judgement adds to its study's summary, outline and JSON.

#[cfg(not(target_arch = "wasm32"))]
mod json;
mod outline;
mod summary;
mod trust_job;

#[cfg(not(target_arch = "wasm32"))]
pub use json::items_json;
pub use outline::{add_item_working, add_ranking, outline_judgement, ranking_thumbnail};
pub use summary::summarise_ranking;
pub use trust_job::{TrustJob, trust_job};
