//! A sources study's two grids.

mod readings;
mod sources;

pub use readings::ReadingRows;
pub use sources::SourceRows;
