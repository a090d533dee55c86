//! Local storage, which may be full or blocked.

use std::cell::RefCell;
use std::collections::BTreeMap;

use gloo_storage::{LocalStorage, Storage};
use js_sys::Promise;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::StorageManager;

use crate::kit::store::{Store, StoreError};

/// The browser's local storage, as the library's store.
pub struct Browser;

/// gloo throws when storage is blocked, so the browser is asked first.
fn storage() -> Result<web_sys::Storage, StoreError> {
    let is_available = web_sys::window().is_some_and(|window| matches!(window.local_storage(), Ok(Some(_))));
    is_available.then(LocalStorage::raw).ok_or(StoreError::Blocked)
}

impl Store for Browser {
    fn keys(&self) -> Result<Vec<String>, StoreError> {
        let storage = storage()?;
        Ok((0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?).collect())
    }

    fn get(&self, key: &str) -> Option<String> {
        storage().ok()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> Result<(), StoreError> {
        storage()?.set_item(key, value).map_err(|_| StoreError::Full)
    }

    fn remove(&self, key: &str) {
        if let Ok(storage) = storage() {
            _ = storage.remove_item(key);
        }
    }

    fn now(&self) -> f64 {
        js_sys::Date::now()
    }

    fn random(&self) -> u32 {
        (js_sys::Math::random() * f64::from(u32::MAX)) as u32
    }
}

thread_local! {
    /// The preferences that storage refused.
    static UNSTORED: RefCell<BTreeMap<String, String>> = const { RefCell::new(BTreeMap::new()) };
}

/// A setting of this browser, such as its language. `None` if it was never set.
pub fn preference(name: &str) -> Option<String> {
    let stored = || storage().ok().and_then(|_| LocalStorage::get(format!("bruma:{name}")).ok());
    UNSTORED.with_borrow(|unstored| unstored.get(name).cloned()).or_else(stored)
}

/// Returns whether it was stored. If not, it still holds until the tab closes.
pub fn set_preference(name: &str, value: &str) -> bool {
    let is_stored = storage().is_ok_and(|_| LocalStorage::set(format!("bruma:{name}"), value).is_ok());
    UNSTORED.with_borrow_mut(|unstored| {
        if is_stored {
            unstored.remove(name);
        } else {
            unstored.insert(name.to_owned(), value.to_owned());
        }
    });
    is_stored
}

/// Whether the browser promises not to evict the site's data.
pub async fn is_persistent() -> bool {
    ask_manager(StorageManager::persisted).await
}

/// Asks the browser for that promise, and returns whether it was given.
pub async fn request_persistence() -> bool {
    ask_manager(StorageManager::persist).await
}

/// Returns whether the storage manager answers yes. Only secure origins have one.
async fn ask_manager(question: fn(&StorageManager) -> Result<Promise, JsValue>) -> bool {
    let Some(window) = web_sys::window() else { return false };
    let manager = window.navigator().storage();
    if manager.is_undefined() {
        return false;
    }
    let Ok(answer) = question(&manager) else { return false };
    JsFuture::from(answer).await.is_ok_and(|granted| granted.is_truthy())
}
