//! An earlier state of the project, kept to compare with.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Baseline {
    pub name: String,
    /// The day on which it was kept, as `2024-03-05`.
    pub date: String,
    /// A project file with no baselines of its own, deflated, in base64. So it takes little of the browser's storage,
    /// costs an edit nothing, and keeps the format's version that it was written in.
    pub packed: Arc<str>,
}
