//! Common-cause groups, which also declare their members.

use std::collections::HashMap;
use std::sync::Arc;

use super::names::joined;
use super::xml::Element;
use super::{Reader, attribute, attributes, content};
use crate::studies::tree::model::{CommonCause, Factor, GroupModel, Logic};
use crate::studies::tree::problem::TreeProblem;

fn members(group: Element<'_>) -> impl Iterator<Item = Element<'_>> {
    group.child("members").into_iter().flat_map(Element::children)
}

impl<'a> Reader<'a> {
    pub(super) fn declare_group(&mut self, element: Element<'a>, scope: (&str, bool)) -> Option<usize> {
        let name = self.needed(element, "name")?;
        let model = self.needed(element, "model")?;
        let id = self.new_id(element);
        let extras: HashMap<&str, &str> = attributes(element).collect();
        for member in members(element) {
            let index = if member.name() == "basic-event" {
                self.declare_event(member, scope, Logic::Basic)
            } else {
                self.unsupported(member)
            }?;
            let kept = |what: &str| extras.get(&*format!("bruma-{what}-{}", member.get("name")?)).copied();
            let label = self.words(kept("label"));
            let node = Arc::make_mut(&mut self.tree.nodes[index]);
            node.group = Some(id);
            node.label = label;
            if let Some(code) = kept("code") {
                code.clone_into(&mut node.code);
            }
        }
        let Some(&model) = GroupModel::ALL.iter().find(|known| known.name() == model) else {
            return self.refuse(element, TreeProblem::Unsupported(format!("{} model=\"{model}\"", element.name())));
        };
        let (container, is_private) = scope;
        let code = if is_private { joined(container, name) } else { name.to_owned() };
        let mut group = CommonCause::new(id, attribute(element, "bruma-code").map_or(code, str::to_owned));
        group.label = self.label(element);
        group.model = model;
        if model != GroupModel::BetaFactor && members(element).count() > GroupModel::MOST_MEMBERS {
            return self.refuse(element, TreeProblem::TooManyMembers(group.code, GroupModel::MOST_MEMBERS));
        }
        self.tree.groups.push(group);
        Some(self.tree.groups.len() - 1)
    }

    pub(super) fn define_group(&mut self, element: Element<'a>, container: &str, index: usize) -> Option<()> {
        let mut factors = Vec::new();
        for part in content(element) {
            match part.name() {
                "members" => {}
                "distribution" => self.tree.groups[index].total = self.held(part, container)?,
                "factor" => factors.push(part),
                "factors" => factors.extend(content(part)),
                _ => self.unsupported(part)?,
            }
        }
        let model = self.tree.groups[index].model;
        let mut awaited = model.factors(members(element).count());
        // A factor with no level follows the one before it.
        let mut level = if model == GroupModel::AlphaFactor { 0 } else { 1 };
        for part in factors {
            if part.name() != "factor" {
                return self.unsupported(part);
            }
            // A beta factor's level is the number of members, or 2.
            let is_stated = part.get("level").is_some() && model != GroupModel::BetaFactor;
            level = if is_stated { self.count(part, "level")? as usize } else { level + 1 };
            let place = awaited.iter().copied().map(Factor::level).position(|awaited| awaited == level);
            let place = place.or_else(|| self.refuse(part, TreeProblem::NoSuchLevel(level)))?;
            let value = self.held(part, container)?;
            self.tree.groups[index].set_factor(awaited.remove(place), value);
        }
        Some(())
    }
}
