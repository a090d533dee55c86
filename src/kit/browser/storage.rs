//! Local storage, which may be full or blocked.

use std::cell::RefCell;
use std::collections::BTreeMap;

use gloo_storage::{LocalStorage, Storage};
use wasm_bindgen_futures::JsFuture;

use crate::kit::store::{Store, StoreError};

pub struct Browser;

/// gloo throws when storage is blocked, so the browser is asked first.
fn storage() -> Result<web_sys::Storage, StoreError> {
    let available = web_sys::window().is_some_and(|window| matches!(window.local_storage(), Ok(Some(_))));
    available.then(LocalStorage::raw).ok_or(StoreError::Blocked)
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
    static UNSTORED: RefCell<BTreeMap<String, String>> = const { RefCell::new(BTreeMap::new()) };
}

pub fn preference(name: &str) -> Option<String> {
    let stored = || storage().ok().and_then(|_| LocalStorage::get(format!("bruma:{name}")).ok());
    UNSTORED.with_borrow(|unstored| unstored.get(name).cloned()).or_else(stored)
}

/// Returns whether it was stored. If not, it still holds until the tab closes.
pub fn set_preference(name: &str, value: &str) -> bool {
    let stored = storage().is_ok_and(|_| LocalStorage::set(format!("bruma:{name}"), value).is_ok());
    UNSTORED.with_borrow_mut(|unstored| {
        if stored {
            unstored.remove(name);
        } else {
            unstored.insert(name.to_owned(), value.to_owned());
        }
    });
    stored
}

/// Whether the browser promises not to evict the site's data. With `ask`, it is asked to.
pub async fn persistent(ask: bool) -> bool {
    // Only secure origins have a storage manager.
    let manager =
        web_sys::window().map(|window| window.navigator().storage()).filter(|manager| !manager.is_undefined());
    match manager.map(|manager| if ask { manager.persist() } else { manager.persisted() }) {
        Some(Ok(answer)) => JsFuture::from(answer).await.is_ok_and(|granted| granted.is_truthy()),
        _ => false,
    }
}
