//! The tab that a panel has besides those of every judgement.

use crate::base::page::Tab;

pub const WORK_LIST: Tab = Tab::new("work-list");
