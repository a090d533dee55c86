//! The words of the procedure study, in both languages.

mod conditions;
mod example;
mod exams;
mod lessons;
mod screens;
