//! Common-cause groups, which also declare their members.

use std::collections::HashMap;
use std::sync::Arc;

use super::names::Scope;
use super::xml::Element;
use super::{Reader, attribute, attributes, content};
use crate::studies::tree::model::{CommonCause, GroupModel, Logic};
use crate::studies::tree::problem::TreeProblem;

fn members(group: Element<'_>) -> impl Iterator<Item = Element<'_>> {
    group.child("members").into_iter().flat_map(Element::children)
}

impl<'a> Reader<'a> {
    /// Declares a group and its members, and returns the group's index.
    pub(super) fn declare_group(&mut self, element: Element<'a>, scope: Scope) -> Option<usize> {
        let name = self.required(element, "name")?;
        let model = self.required(element, "model")?;
        let id = self.new_id(element);
        let extras: HashMap<&str, &str> = attributes(element).collect();
        for member in members(element) {
            let index = if member.name() == "basic-event" {
                self.declare_event(member, scope, Logic::Basic)
            } else {
                self.unsupported(member)
            }?;
            // A member has no element of its own to hold a label or a code, so an export keeps them on the group.
            let kept = |what: &str| extras.get(&*format!("bruma-{what}-{}", member.get("name")?)).copied();
            let label = self.label_from_text(kept("label"));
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
        let mut group =
            CommonCause::new(id, attribute(element, "bruma-code").map_or_else(|| scope.code_of(name), str::to_owned));
        group.label = self.label(element);
        group.model = model;
        if model != GroupModel::BetaFactor && members(element).count() > GroupModel::MOST_MEMBERS {
            return self.refuse(element, TreeProblem::TooManyMembers(group.code, GroupModel::MOST_MEMBERS));
        }
        self.tree.groups.push(group);
        Some(self.tree.groups.len() - 1)
    }

    /// Reads a group's total probability and its factors.
    pub(super) fn define_group(&mut self, element: Element<'a>, container: &str, index: usize) -> Option<()> {
        let mut factors = Vec::new();
        for part in content(element) {
            match part.name() {
                "members" => {}
                "distribution" => self.tree.groups[index].total = self.sole_expression(part, container)?,
                "factor" => factors.push(part),
                "factors" => factors.extend(content(part)),
                _ => self.unsupported(part)?,
            }
        }
        let model = self.tree.groups[index].model;
        let mut unread = model.factors(members(element).count());
        // A factor with no level follows the one before it.
        let mut level = if model == GroupModel::AlphaFactor { 0 } else { 1 };
        for part in factors {
            if part.name() != "factor" {
                return self.unsupported(part);
            }
            // A beta factor's level is the number of members, or 2.
            let is_stated = part.get("level").is_some() && model != GroupModel::BetaFactor;
            level = if is_stated { self.count(part, "level")? as usize } else { level + 1 };
            let place = unread.iter().position(|factor| factor.level() == level);
            let place = place.or_else(|| self.refuse(part, TreeProblem::NoSuchLevel(level)))?;
            let value = self.sole_expression(part, container)?;
            self.tree.groups[index].set_factor(unread.remove(place), value);
        }
        Some(())
    }
}
