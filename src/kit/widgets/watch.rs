//! Ties a browser's observer to the effect that made it.

/// Disconnects an observer when dropped. An effect holds what it returns until it runs again or is disposed.
pub struct Watch(Box<dyn Fn()>);

impl Watch {
    /// `listener` is held for as long as the observer may call it.
    pub fn new(listener: impl Sized + 'static, disconnect: impl Fn() + 'static) -> Self {
        Self(Box::new(move || {
            let _kept_alive = &listener;
            disconnect();
        }))
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        (self.0)();
    }
}
