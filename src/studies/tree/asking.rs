//! Panels for the events of a tree that have no number yet, already linked.

use std::collections::HashSet;
use std::sync::Arc;

use super::edit::TreeEdit;
use super::model::{Expr, Failure, Tree};
use crate::base::id::{Ids, StudyId};
use crate::base::label::{Label, Language};
use crate::base::problem::{Problems, Reason};
use crate::engine::judgement::Method;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::model::Item;
use crate::risk::quantity::{Aspect, Measure, Quantity};
use crate::studies::edit::ContentEdit;
use crate::studies::start::{Asking, with_judgements};
use crate::studies::{Context, Kind, Study};

pub const HOW_LIKELY: Asking = Asking { question: Language::how_likely_asked, scale: Language::scale_probability };
const HOW_OFTEN: Asking = Asking { question: Language::how_often_asked, scale: Language::scale_frequency };

/// The positions of the events with no number. A group's members share their number, so the first stands for all.
pub fn unnumbered(tree: &Tree) -> Vec<usize> {
    let mut groups_seen = HashSet::new();
    let mut events = Vec::new();
    for (position, node) in tree.nodes.iter().enumerate() {
        if !node.logic.has_number() || !tree.failure(node).main.is_blank() {
            continue;
        }
        let is_first_with_its_number = node.group.is_none_or(|group| groups_seen.insert(group));
        if is_first_with_its_number {
            events.push(position);
        }
    }
    events
}

/// Probabilities and frequencies need a scale each, and so a panel each. Returns the project and the first new panel.
pub fn ask_experts(context: &Arc<dyn Context>, study: StudyId) -> Result<(Arc<dyn Context>, StudyId), Problems> {
    let name = &context.study(study).ok_or(Reason::Gone)?.name;
    let mut tree = Tree::clone(Tree::of(&**context, study).ok_or(Reason::Gone)?);
    let mut context = Arc::clone(context);
    let mut first_panel = None;
    for measure in [Measure::Probability, Measure::Frequency] {
        let mut events = unnumbered(&tree);
        events.retain(|&event| tree.failure(&tree.nodes[event]).law.number_kind().measure() == measure);
        if events.is_empty() {
            continue;
        }
        let (asking, title) = match measure {
            Measure::Probability => (HOW_LIKELY, Label::from_fn(|t| t.experts_on(name.get(t)))),
            Measure::Frequency => (HOW_OFTEN, Label::from_fn(|t| t.frequencies_for(name.get(t)))),
        };
        let panel = context.ids().take();
        first_panel.get_or_insert(panel);
        context = with_judgements(&*context, Study::new(panel, Kind::Panel, title), &[asking], Method::default())?;
        let items = link_to_new_items(&mut tree, &events, panel, &mut context.ids());
        context = context.edited(JudgementEdit::SetItems(panel.main(), items))?;
    }
    let context = context.edited(TreeEdit::Set(Box::new(tree)).on(study))?;
    Ok((context, first_panel.ok_or(Reason::Gone)?))
}

/// Returns an item of the panel for each of the events, and links the event's number to it.
fn link_to_new_items(tree: &mut Tree, events: &[usize], panel: StudyId, ids: &mut Ids) -> Vec<Item> {
    let mut items = Vec::new();
    for &event in events {
        let node = &tree.nodes[event];
        let item = Item { code: node.code.clone(), label: node.label.clone(), ..Item::new(ids.take()) };
        let link = Expr::Value(Quantity::Link(panel, Aspect::Item(item.id)));
        tree.set_failure(event, Failure { main: link, ..tree.failure(node) });
        items.push(item);
    }
    items
}
