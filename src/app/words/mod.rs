//! The words of the page around the studies.

mod lessons;
mod sharing;
mod workbench;
