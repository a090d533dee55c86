//! A panel's results as JSON.

use serde_json::{Value, json};

use super::model::Panel;
use crate::judgement::analysis::judge;
use crate::judgement::report::items_json;
use crate::studies::kind::Reporting;

pub fn panel_json(panel: &Panel, Reporting { context, study, .. }: Reporting) -> Value {
    let judged = judge(context, study.main()).ok();
    json!({ "kind": "panel", "items": items_json(&panel.judgement, judged.as_ref()) })
}
