//! The tabs of a repairs study.

use crate::base::page::Tab;

pub const ORDERS: Tab = Tab::new("orders");
pub const TAGS: Tab = Tab::new("tags");
pub const TREND: Tab = Tab::new("trend");
pub const WORST: Tab = Tab::new("worst");
pub const TIMELINE: Tab = Tab::new("timeline");
