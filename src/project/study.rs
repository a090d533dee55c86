//! A study, of any kind.

use serde::{Deserialize, Serialize};

use super::{Judgement, Label, Panel};
use crate::id::{StudyId, Topic};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Study {
    pub id: StudyId,
    pub name: Label,
    pub content: Content,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Content {
    Panel(Panel),
}

impl Study {
    pub fn new_panel(id: StudyId, name: Label) -> Self {
        Self { id, name, content: Content::Panel(Panel::default()) }
    }

    pub fn panel(&self) -> &Panel {
        let Content::Panel(panel) = &self.content;
        panel
    }

    pub(super) fn panel_mut(&mut self) -> &mut Panel {
        let Content::Panel(panel) = &mut self.content;
        panel
    }

    pub fn judgements(&self) -> Vec<(Topic, &Judgement)> {
        match &self.content {
            Content::Panel(panel) => vec![(Topic::Main, &panel.judgement)],
        }
    }

    pub(super) fn judgements_mut(&mut self) -> Vec<(Topic, &mut Judgement)> {
        match &mut self.content {
            Content::Panel(panel) => vec![(Topic::Main, &mut panel.judgement)],
        }
    }
}
