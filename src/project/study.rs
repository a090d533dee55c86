//! Studies, and the judgement that they share.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Label;
use crate::engine::{fuzzy::Trapezoid, judgement::Method};
use crate::id::{ExpertId, GroupId, ItemId, ScaleId, StudyId, TermId};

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
}

#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Panel {
    pub judgement: Judgement,
    pub findings: Arc<Findings>,
}

/// Experts answer items on a scale.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Judgement {
    /// What the experts were asked of each item.
    pub question: Label,
    pub scale: Option<ScaleId>,
    pub method: Method,
    pub conversion: Conversion,
    /// Experts whose answers are kept but not counted.
    pub left_out: BTreeSet<ExpertId>,
    pub groups: Vec<Group>,
    pub items: Arc<Vec<Item>>,
    /// A column for each expert who has answered: a term's id for each item, or 0 for a blank.
    pub answers: BTreeMap<ExpertId, Arc<Vec<u8>>>,
}

/// How a position on the scale becomes a probability.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Conversion {
    #[default]
    None,
    Stated,
    Onisawa,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Group {
    pub id: GroupId,
    pub code: String,
    #[serde(default, skip_serializing_if = "Label::is_empty")]
    pub label: Label,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Item {
    pub id: ItemId,
    pub code: String,
    #[serde(default, skip_serializing_if = "Label::is_empty")]
    pub label: Label,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub group: Option<GroupId>,
    /// Stands in for the item's answers.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub given: Option<Trapezoid>,
}

impl Item {
    pub fn new(id: ItemId) -> Self {
        Self { id, code: String::new(), label: Label::default(), group: None, given: None }
    }
}

/// One cell of the answers, by the item's row.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Answer {
    pub row: usize,
    pub expert: ExpertId,
    pub term: Option<TermId>,
}

impl Judgement {
    pub fn answer(&self, row: usize, expert: ExpertId) -> Option<TermId> {
        TermId::new(*self.answers.get(&expert)?.get(row)?)
    }

    pub fn answers_of(&self, expert: ExpertId) -> usize {
        self.answers.get(&expert).map_or(0, |column| column.iter().filter(|&&term| term != 0).count())
    }

    pub fn answer_count(&self) -> usize {
        self.answers.keys().map(|&expert| self.answers_of(expert)).sum()
    }

    /// How often each term was answered, indexed by its id.
    pub fn uses(&self) -> [usize; 256] {
        count_terms([self])
    }

    pub fn group(&self, id: Option<GroupId>) -> Option<&Group> {
        self.groups.iter().find(|group| Some(group.id) == id)
    }

    pub fn rows_by_id(&self) -> HashMap<ItemId, usize> {
        self.items.iter().enumerate().map(|(row, item)| (item.id, row)).collect()
    }

    pub fn row_of(&self, id: ItemId) -> Option<usize> {
        self.items.iter().position(|item| item.id == id)
    }
}

pub(super) fn count_terms<'a>(judgements: impl IntoIterator<Item = &'a Judgement>) -> [usize; 256] {
    let mut uses = [0; 256];
    for column in judgements.into_iter().flat_map(|judgement| judgement.answers.values()) {
        column.iter().for_each(|&term| uses[usize::from(term)] += 1);
    }
    uses
}

/// The classification of a hazardous area (IEC 60079-10): 0 to 2 for gas, 20 to 22 for dust.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Zone {
    #[serde(rename = "0")]
    Gas0,
    #[serde(rename = "1")]
    Gas1,
    #[serde(rename = "2")]
    Gas2,
    #[serde(rename = "20")]
    Dust20,
    #[serde(rename = "21")]
    Dust21,
    #[serde(rename = "22")]
    Dust22,
    #[serde(rename = "non-hazardous")]
    NonHazardous,
}

impl Zone {
    pub const ALL: [Self; 7] =
        [Self::Gas0, Self::Gas1, Self::Gas2, Self::Dust20, Self::Dust21, Self::Dust22, Self::NonHazardous];

    pub fn number(self) -> Option<u8> {
        match self {
            Self::Gas0 => Some(0),
            Self::Gas1 => Some(1),
            Self::Gas2 => Some(2),
            Self::Dust20 => Some(20),
            Self::Dust21 => Some(21),
            Self::Dust22 => Some(22),
            Self::NonHazardous => None,
        }
    }
}

/// What an audit found, as columns of equal length. Undo snapshots share the texts.
#[derive(Debug, Clone, PartialEq, Eq, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Findings {
    pub tags: Vec<Arc<str>>,
    pub places: Vec<Arc<str>>,
    pub items: Vec<Option<ItemId>>,
    pub zones: Vec<Option<Zone>>,
}

#[derive(Debug, Clone, PartialEq, Default)]
pub struct Finding {
    pub tag: Arc<str>,
    pub place: Arc<str>,
    /// The kind of non-conformity.
    pub item: Option<ItemId>,
    pub zone: Option<Zone>,
}

impl Findings {
    pub fn len(&self) -> usize {
        self.tags.len()
    }

    pub fn rows(&self) -> Vec<Finding> {
        let row = |row: usize| Finding {
            tag: self.tags[row].clone(),
            place: self.places[row].clone(),
            item: self.items[row],
            zone: self.zones[row],
        };
        (0..self.len()).map(row).collect()
    }
}

impl FromIterator<Finding> for Findings {
    fn from_iter<I: IntoIterator<Item = Finding>>(rows: I) -> Self {
        let (tags, places, items, zones) =
            rows.into_iter().map(|row| (row.tag, row.place, row.item, row.zone)).collect();
        Self { tags, places, items, zones }
    }
}
