//! The figures of a bowtie: its diagram and its charts.

pub mod charts;
pub mod diagram;

use super::model::Spot;

/// What a box of the diagram stands for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Pick {
    Hazard,
    TopEvent,
    At(Spot),
}
