//! Equality between values whose types are known only at run time.

use std::any::Any;
use std::fmt::Debug;

/// A value that can be compared through a trait object. Every type with `PartialEq` and `Debug` is one.
pub trait Comparable: Any + Debug + Send + Sync {
    /// A value of another type is never equal.
    fn equals(&self, other: &dyn Any) -> bool;
}

impl<T: Any + Debug + PartialEq + Send + Sync> Comparable for T {
    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref::<Self>() == Some(self)
    }
}
