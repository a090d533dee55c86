//! A store of texts by key, which other tabs share and which may be full or blocked.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum StoreError {
    Full,
    Blocked,
}

/// The store, with the clock and the random numbers that saves are stamped with.
pub trait Store {
    fn keys(&self) -> Result<Vec<String>, StoreError>;
    fn get(&self, key: &str) -> Option<String>;
    fn set(&self, key: &str, value: &str) -> Result<(), StoreError>;
    fn remove(&self, key: &str);
    /// Milliseconds since 1970.
    fn now(&self) -> f64;
    fn random(&self) -> u32;
}
