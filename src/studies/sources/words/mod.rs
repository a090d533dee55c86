//! The words of the sources study, in both languages.

mod example;
mod findings;
mod lattice;
mod report;
mod screens;
