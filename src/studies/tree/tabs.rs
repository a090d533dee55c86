//! The tabs of a tree study.

use crate::base::label::Language;
use crate::base::page::Tab;
use crate::judgement;
use crate::studies::kind::{TabEntry, TabGroup};

pub const FAULT_TREE: Tab = Tab::new("fault-tree");
pub const EVENT_TREE: Tab = Tab::new("event-tree");
pub const JOINED: Tab = Tab::new("joined");
pub const EVENTS: Tab = Tab::new("events");
pub const RESULTS: Tab = judgement::tabs::RESULTS;
pub const CUT_SETS: Tab = Tab::new("cut-sets");
pub const IMPORTANCE: Tab = Tab::new("importance");
pub const RISK: Tab = Tab::new("risk");
pub const GATES: Tab = Tab::new("gates");

pub(super) const GROUPS: &[TabGroup] = &[
    TabGroup {
        name: Language::diagram,
        entries: &[
            TabEntry::new(FAULT_TREE, Language::fault_tree),
            TabEntry::new(EVENT_TREE, Language::event_tree),
            TabEntry::new(JOINED, Language::joined_view),
        ],
    },
    TabGroup { name: Language::events_tab, entries: &[TabEntry::new(EVENTS, Language::events_tab)] },
    TabGroup {
        name: Language::results,
        entries: &[
            TabEntry::new(RESULTS, Language::tree_values_tab),
            TabEntry::new(CUT_SETS, Language::cut_sets),
            TabEntry::new(IMPORTANCE, Language::importance),
            TabEntry::new(RISK, Language::risk),
        ],
    },
    TabGroup { name: Language::fuzzy_gates_tab, entries: &[TabEntry::new(GATES, Language::gates)] },
];
