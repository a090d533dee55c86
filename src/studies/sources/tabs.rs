//! The tabs of a sources study.

use crate::base::page::Tab;

pub const SOURCES: Tab = Tab::new("sources");
pub const LATTICE: Tab = Tab::new("lattice");
pub const NOISE: Tab = Tab::new("noise");
pub const CLEANING: Tab = Tab::new("cleaning");
pub const ONE_POINT: Tab = Tab::new("one-point");
