//! A timer that starts over each time it is set.

use std::time::Duration;

use leptos::prelude::*;

/// Holds at most one action that waits to be run.
#[derive(Clone, Copy, Default)]
pub struct Timer {
    pending: StoredValue<Option<TimeoutHandle>>,
}

impl Timer {
    /// Runs `action` after `delay`, in place of any action that is still waiting.
    pub fn restart(self, delay: Duration, action: impl FnOnce() + 'static) {
        self.cancel();
        self.pending.try_set_value(set_timeout_with_handle(action, delay).ok());
    }

    pub fn cancel(self) {
        if let Some(Some(pending)) = self.pending.try_update_value(Option::take) {
            pending.clear();
        }
    }
}
