//! Ids that tie one element to another, such as a label to its field.

use std::sync::atomic::{AtomicUsize, Ordering};

/// Returns an id that no other element of the page has.
pub fn unique_id() -> String {
    static NEXT: AtomicUsize = AtomicUsize::new(0);
    format!("part-{}", NEXT.fetch_add(1, Ordering::Relaxed))
}
