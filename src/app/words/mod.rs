//! The words of the page around the studies.

mod sharing;
mod workbench;
