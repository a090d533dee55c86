//! The words of the life study, in both languages.

mod example;
mod findings;
mod import;
mod report;
mod screens;
