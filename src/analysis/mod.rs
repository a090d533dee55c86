//! From a project, through the engine, to results, working and problems. Results are never saved.

pub mod job;
mod judgement;
mod scale;
mod weights;
pub mod work_list;

pub use judgement::{Basis, ItemResult, Judged, Share, judge, judge_first_round};
pub use scale::check_scale;
pub use weights::{Weight, weigh};
