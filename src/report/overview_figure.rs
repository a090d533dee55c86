//! A project's studies, each to the right of those that it draws on.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::base::order::ordered;
use crate::kit::figure::canvas::{ACCENT, MUTED};
use crate::kit::figure::diagram::{Diagram, node};
use crate::project::Project;
use crate::studies::Study;

const WIDTH: i32 = 176;
const GAP: i32 = 14;
/// The width of a lane between columns. Each study that a column holds has a lane of its own before it.
const LANE: i32 = 10;

/// The diagram's boxes are in the order of the studies.
pub fn overview_diagram(project: &Project, t: Language) -> Diagram<StudyId> {
    let place = |id| project.studies.iter().position(|study| study.id == id);
    let sources = |study: &Study| study.links().iter().filter_map(|link| place(link.source)).collect();
    let sources: Vec<BTreeSet<usize>> = project.studies.iter().map(sources).collect();
    // Studies in a loop stand in one column.
    let order = ordered(sources.len(), |study| Vec::from_iter(sources[study].clone()));
    let mut columns = vec![0; sources.len()];
    for study in order.unwrap_or_default() {
        columns[study] = sources[study].iter().map(|&source| columns[source] + 1).max().unwrap_or(0);
    }
    let boxed = |(study, sources): (&Study, &BTreeSet<usize>)| {
        let colour = if sources.is_empty() { MUTED } else { ACCENT };
        node(study.id, study.name.get(t), vec![(study.kind().description().name)(t).to_owned()], colour, WIDTH)
    };
    let mut diagram =
        Diagram { nodes: project.studies.iter().zip(&sources).map(boxed).collect(), ..Diagram::default() };
    // Each study has a row of its own, so that no wire passes behind a box.
    let mut rows = Vec::from_iter(0..sources.len());
    let (mut x, mut y) = (GAP, GAP);
    // What feeds a near column stands low, so that its wire crosses fewer others.
    let nearest = |study: usize| {
        (0..sources.len()).filter(|&other| sources[other].contains(&study)).map(|other| columns[other]).min()
    };
    rows.sort_by_cached_key(|&study| (columns[study], Reverse(nearest(study).unwrap_or(usize::MAX))));
    for column in rows.chunk_by(|&p, &q| columns[p] == columns[q]) {
        x += if columns[column[0]] == 0 { 0 } else { WIDTH + 2 * GAP + LANE * column.len() as i32 };
        for (lane, &study) in (1..).zip(column) {
            let frame = &mut diagram.nodes[study].frame;
            (frame[0], frame[1]) = (x, y);
            y += frame[3] + GAP / 2;
            let to = (x, frame[1] + frame[3] / 2);
            let bend = x - GAP - LANE * lane;
            for &source in sources[study].iter().filter(|&&source| columns[source] < columns[study]) {
                let [left, top, width, height] = diagram.nodes[source].frame;
                diagram.wires.push(vec![(left + width, top + height / 2), (bend, top + height / 2), (bend, to.1), to]);
                diagram.wires.push(vec![(to.0 - 8, to.1 - 5), (to.0 - 1, to.1), (to.0 - 8, to.1 + 5)]);
            }
        }
    }
    Diagram { size: (x + WIDTH + GAP, y + GAP / 2), ..diagram }
}
