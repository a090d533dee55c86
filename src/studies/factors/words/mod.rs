//! The words of the factors study, in both languages.

mod screens;
