//! The words of the life study, in both languages.

mod example;
mod screens;
