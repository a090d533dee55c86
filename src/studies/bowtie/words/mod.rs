//! The words of the bowtie: its screens, its examples and its notices on rule bases.

mod example;
mod rule_base_notices;
mod screens;
