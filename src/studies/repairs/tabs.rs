//! The tabs of a repairs study.

use crate::base::page::Tab;

pub const ORDERS: Tab = Tab::new("orders");
pub const TAGS: Tab = Tab::new("tags");
