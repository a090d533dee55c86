//! The texts of a tree study.

mod choices;
mod example;
mod notices;
#[cfg(target_arch = "wasm32")]
mod page;
mod problems;
mod screens;
