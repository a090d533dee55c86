//! The tabs of a procedure, besides those of its judgements.

use crate::base::page::Tab;

pub const MATRIX: Tab = Tab::new("matrix");
pub const TREE: Tab = Tab::new("tree");
pub const WHAT_IF: Tab = Tab::new("what-if");
pub const CONDITIONS: Tab = Tab::new("conditions");
pub const EXAMS: Tab = Tab::new("exams");
