//! The words of the sources study, in both languages.

mod example;
mod report;
mod screens;
