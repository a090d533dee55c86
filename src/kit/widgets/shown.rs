//! Keeps a handler from running after its component has left the page.

use leptos::prelude::*;

/// The browser can call a handler after its component's signals are disposed: a removed field is blurred, and a timer
/// or a frame comes late. Reading a signal would then panic, so such a call does nothing.
pub fn while_shown<T>(handler: impl Fn(T) + Copy) -> impl Fn(T) + Copy {
    let component = StoredValue::new(());
    move |argument| {
        if !component.is_disposed() {
            handler(argument);
        }
    }
}
