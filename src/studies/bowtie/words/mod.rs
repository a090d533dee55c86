//! The words of the bowtie study.

mod diagram;
mod example;
mod reports;
mod rule_base_notices;
mod rule_bases;
mod screens;
