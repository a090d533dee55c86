//! The words of judgements, in both languages.

mod replies;
mod report;
mod results;
mod scales;
mod screens;
