//! The texts of a tree study.

mod choices;
mod example;
mod notices;
mod problems;
mod screens;
