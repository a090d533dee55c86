//! The legend of a tree's diagram, which explains only what that diagram shows.

use std::collections::HashSet;

use super::card::Look;
use super::source::{DiagramSource, LINKED, RANGED};
use super::symbols::{Stamp, Symbol};
use super::{Diagram, Pick};
use crate::kit::figure::Frame;
use crate::kit::figure::canvas::MUTED;
use crate::kit::figure::shapes::{Anchor, Font, Piece};
use crate::kit::figure::slide::Key;
use crate::studies::tree::model::Logic;

const CENTRE: (i32, i32) = (12, 12);

fn box_key(look: Look, label: &str) -> Key {
    Key { label: label.to_owned(), pieces: look.pieces(Frame { left: 2, top: 5, width: 20, height: 14 }) }
}

fn symbol_key(symbol: Symbol, label: &str) -> Key {
    let stamp = Stamp { centre: CENTRE, radius: 10, is_turned: false, colour: MUTED };
    Key { label: label.to_owned(), pieces: stamp.pieces(symbol) }
}

fn sign_key(sign: &str, label: &str) -> Key {
    Key { label: label.to_owned(), pieces: vec![Piece::text(sign, CENTRE, Anchor::Middle, Font::plain(14, MUTED))] }
}

impl DiagramSource<'_> {
    /// `diagram` is one that was drawn from this source.
    pub fn legend(self, diagram: &Diagram) -> Vec<Key> {
        let Self { compiled, t, .. } = self;
        let mut keys = Vec::new();
        let mut nodes = Vec::new();
        for drawn in &diagram.nodes {
            let key = match drawn.pick {
                Pick::Node(id, parent) => {
                    nodes.push((compiled.node_with_id(id), parent));
                    (parent.is_none() && self.highlighted.is_empty()).then(|| box_key(Look::Top, t.tree_key_top()))
                }
                Pick::Start(_) => Some(box_key(Look::Top, t.tree_key_start())),
                Pick::Function(..) => Some(box_key(Look::Function, t.safety_function())),
                Pick::Branch(..) | Pick::End(..) => None,
            };
            if let Some(key) = key.filter(|key| !keys.contains(key)) {
                keys.push(key);
            }
        }
        if !self.highlighted.is_empty() {
            keys.push(box_key(Look::Occurring, t.tree_key_in_cut_set()));
        } else if nodes.iter().any(|(node, _)| node.per_year && !node.logic.is_gate()) {
            keys.push(box_key(Look::Initiating, t.tree_key_initiating()));
        }
        for logic in Logic::ALL {
            let name = t.logic_name(logic);
            let is_drawn = nodes.iter().any(|(node, _)| t.logic_name(node.logic) == name);
            if is_drawn && keys.iter().all(|key| key.label != name) {
                keys.push(symbol_key(Symbol::Of(logic), name));
            }
        }
        let open: HashSet<_> = nodes.iter().filter_map(|&(_, parent)| parent).collect();
        if nodes.iter().filter(|(node, _)| open.contains(&node.id)).count() > open.len() {
            keys.push(symbol_key(Symbol::Transfer, t.tree_key_transfer()));
        }
        for (sign, label) in [(LINKED, t.tree_key_linked()), (RANGED, t.tree_key_range())] {
            if self.shows_numbers && diagram.nodes.iter().any(|drawn| drawn.tip.contains(sign)) {
                keys.push(sign_key(sign, label));
            }
        }
        // A reader who multiplies along a path may not get its end's number.
        if self.shows_numbers && diagram.nodes.iter().any(|drawn| matches!(drawn.pick, Pick::Function(..))) {
            keys.push(sign_key("=", t.tree_key_exact()));
        }
        keys
    }
}
