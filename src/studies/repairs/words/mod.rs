//! The words of the repairs study, in both languages.

mod gaps;
mod input;
mod results;
