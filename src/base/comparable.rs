//! Equality between values whose types are known only at run time.

use std::any::Any;

/// A value that can be compared through a trait object. Every type with `PartialEq` is one.
/// It does not ask for `Debug`: a trait object keeps all its methods, and those would be dead weight in the page's wasm.
pub trait Comparable: Any + Send + Sync {
    /// A value of another type is never equal.
    fn equals(&self, other: &dyn Any) -> bool;
}

impl<T: Any + PartialEq + Send + Sync> Comparable for T {
    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref::<Self>() == Some(self)
    }
}
