//! From a tree study to its results.
//!
//! 1. `compile` turns the saved tree into a `CompiledTree`, which holds the engine's model and what is missing.
//! 2. `CompiledTree::prepare` turns a `Request` for results into a job for the engine.
//! 3. `PreparedJob::results` reads that job's outcome as `Results`.
//!
//! The engine's model has two halves. Its *tape* is a list of arithmetic steps, and a *term* is the position of one
//! of them, so it stands for a number. Its *graph* holds the Boolean logic, and a *literal* is a formula in it.

pub mod by_gate;
mod compile;
mod compiled;
mod events;
mod from_bowtie;
mod importance;
mod limits;
mod logic;
mod numbers;
mod request;
mod results;
mod sequences;
mod subject;
mod terms;
mod unfinished;
mod warnings;

pub use compile::{compile, compile_with};
pub use compiled::CompiledTree;
pub use events::{Origin, Share};
pub use from_bowtie::{Converted, from_bowtie};
pub use importance::{Measures, measures, share};
pub use numbers::formula_value;
pub use request::{Moment, Request};
pub use results::Results;
pub use sequences::{Path, PathStep};
pub use subject::Subject;
