//! The words of judgements, in both languages.

mod results;
mod screens;
