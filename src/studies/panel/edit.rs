//! Edits to a panel's findings, and how the findings follow its items.

use std::collections::HashSet;
use std::sync::Arc;

use super::model::{Findings, Panel};
use super::notice::PanelNotice;
use crate::base::id::{ItemId, StudyId};
use crate::base::notice::Notice;
use crate::base::problem::{Problem, gone};
use crate::studies::edit::{ContentEdit, Editing};

#[derive(Debug)]
pub enum PanelEdit {
    SetFindings(Findings),
}

impl ContentEdit for PanelEdit {
    fn apply(self: Box<Self>, study: StudyId, editing: &mut Editing) -> Result<(), Problem> {
        let panel = Panel::of_mut(editing.study(study)?).ok_or_else(gone)?;
        let Self::SetFindings(findings) = *self;
        Arc::make_mut(panel).findings = Arc::new(findings);
        Ok(())
    }
}

impl Panel {
    /// Leaves the findings of these items with no kind. The notice names them by tag, or else by row.
    pub(super) fn clear_kinds(&mut self, removed: &HashSet<ItemId>) -> Option<Notice> {
        let mut tags = Vec::new();
        for row in 0..self.findings.len() {
            if self.findings.items[row].is_some_and(|item| removed.contains(&item)) {
                Arc::make_mut(&mut self.findings).items[row] = None;
                let tag = &self.findings.tags[row];
                tags.push(if tag.is_empty() { format!("#{}", row + 1) } else { tag.to_string() });
            }
        }
        Notice::naming(tags, PanelNotice::FindingsLostKind)
    }
}
