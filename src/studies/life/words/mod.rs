//! The words of the life study, in both languages.

mod distributions;
mod example;
mod findings;
mod import;
mod modes;
mod report;
mod screens;
