//! The tabs of a life study.

use crate::base::page::Tab;

pub const RECORDS: Tab = Tab::new("records");
pub const FIT: Tab = Tab::new("fit");
pub const MODES: Tab = Tab::new("modes");
pub const CURVES: Tab = Tab::new("curves");
pub const DECISIONS: Tab = Tab::new("decisions");
