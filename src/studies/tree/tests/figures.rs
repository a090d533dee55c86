//! The diagrams, and the verdicts on them.

use std::collections::HashSet;

use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::kit::figure::Frame;
use crate::kit::figure::shapes::{Anchor, Piece};
use crate::kit::finding::Tone;
use crate::studies::tree::analysis::{Request, Results};
use crate::studies::tree::figures::{Diagram, DiagramSource, Folds, Orientation};
use crate::studies::tree::findings::main_findings;
use crate::tests::{STUDY, example};

fn for_diagram(id: &str, study: StudyId) -> Results {
    example(id).compiled(study).prepare(&Request::Diagram).solve().unwrap()
}

fn with_source(results: &Results, t: Language, check: impl Fn(DiagramSource)) {
    let (compiled, folds, highlighted) = (&*results.compiled, &Folds::new(), &HashSet::new());
    check(DiagramSource { compiled, results: Some(results), folds, highlighted, shows_numbers: true, t });
}

/// Each text of a diagram, with the rectangle that it covers.
fn texts(diagram: &Diagram) -> Vec<(String, Frame)> {
    let mut texts = Vec::new();
    for node in &diagram.nodes {
        for piece in &node.pieces {
            let Piece::Text { text, at: (x, y), anchor, font } = piece else { continue };
            let width = font.width(text);
            let left = node.frame.left + x - if *anchor == Anchor::Middle { width / 2 } else { 0 };
            texts.push((
                text.clone(),
                Frame { left, top: node.frame.top + y - font.size / 2, width, height: font.size },
            ));
        }
    }
    texts
}

fn assert_legible(diagram: &Diagram) {
    let texts = texts(diagram);
    for (index, (text, frame)) in texts.iter().enumerate() {
        assert!(!text.contains('…'), "{text} is cut");
        let is_inside = frame.right() <= diagram.size.width && frame.bottom() <= diagram.size.height;
        assert!(frame.left >= 0 && frame.top >= 0 && is_inside, "{text} is clipped");
        for (other_text, other) in &texts[..index] {
            let is_beside = frame.right() <= other.left || other.right() <= frame.left;
            let is_apart = is_beside || frame.bottom() <= other.top || other.bottom() <= frame.top;
            assert!(is_apart, "{text} overlaps {other_text}");
        }
    }
}

#[test]
fn no_label_is_cut_or_overlaps_and_an_outline_fits_a_phone() {
    const PHONE: i32 = 340;
    for results in [for_diagram("tank-overfill", STUDY), for_diagram("offshore-review", StudyId(2))] {
        for t in Language::ALL {
            with_source(&results, t, |source| {
                for orientation in [Orientation::Down, Orientation::Outline(PHONE)] {
                    let mut diagrams = vec![source.fault_tree(0, orientation), source.joined(0, orientation)];
                    let event_trees = 0..source.compiled.tree.event_trees.len();
                    diagrams.extend(event_trees.map(|index| source.event_tree(index, orientation)));
                    for diagram in diagrams {
                        assert_legible(&diagram);
                        assert!(orientation == Orientation::Down || diagram.size.width <= PHONE);
                    }
                }
            });
        }
    }
}

#[test]
fn a_diagram_has_the_verdicts_of_the_whole_range() {
    let (results, t) = (for_diagram("tank-overfill", STUDY), Language::English);
    let findings = main_findings(&results, t);
    assert_eq!(findings, main_findings(&example("tank-overfill").solved(STUDY), t));
    assert_eq!((findings[0].subject.as_str(), findings[0].tone()), ("Pool fire (O4)", Tone::Doubtful));
    with_source(&results, t, |source| {
        let diagram = source.event_tree(0, Orientation::Down);
        let fire = diagram.nodes.iter().find(|node| node.tip.starts_with("O4 ")).unwrap();
        assert_eq!(fire.tip, "O4 Pool fire. 1.36 × 10⁻⁵ /yr. Limit 1 × 10⁻⁵ /yr. Uncertain");
    });
}

#[test]
fn a_legend_explains_what_is_drawn_and_no_more() {
    with_source(&for_diagram("tank-overfill", STUDY), Language::English, |source| {
        let keys = source.legend(&source.fault_tree(0, Orientation::Down));
        let mut labels = Vec::from_iter(keys.iter().map(|key| key.label.as_str()));
        labels.sort_unstable();
        let expected = [
            "AND gate",
            "Basic event",
            "From another study",
            "Has a range",
            "Initiating event",
            "OR gate",
            "Top event",
        ];
        assert_eq!(labels, expected);
    });
}
