//! A project's studies, each to the right of those that it draws on.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::base::order::ordered;
use crate::base::sorting::OrderBy;
use crate::kit::figure::canvas::{ACCENT, MUTED};
use crate::kit::figure::diagram::{Diagram, node};
use crate::kit::figure::{Frame, Size};
use crate::project::Project;
use crate::studies::Study;

const WIDTH: i32 = 176;
const GAP: i32 = 14;
/// The width of a lane between columns. Each study that a column holds has a lane of its own before it.
const LANE: i32 = 10;

/// The diagram's boxes are in the order of the studies. Each has a row of its own, so that no wire passes behind a box.
pub fn overview_diagram(project: &Project, t: Language) -> Diagram<StudyId> {
    let sources = sources_of_each(project);
    let columns = column_of_each(&sources);
    let mut diagram = Diagram::default();
    for (study, sources) in project.studies.iter().zip(&sources) {
        let colour = if sources.is_empty() { MUTED } else { ACCENT };
        let kind_name = (study.kind().description().name)(t).to_owned();
        diagram.nodes.push(node(study.id, study.name.get(t), vec![kind_name], colour, WIDTH));
    }
    let (mut x, mut y) = (GAP, GAP);
    for studies in top_to_bottom(&sources, &columns).chunk_by(|&one, &next| columns[one] == columns[next]) {
        if columns[studies[0]] > 0 {
            x += WIDTH + 2 * GAP + LANE * studies.len() as i32;
        }
        for (lane, &study) in (1..).zip(studies) {
            let frame = Frame { left: x, top: y, ..diagram.nodes[study].frame };
            diagram.nodes[study].frame = frame;
            y += frame.height + GAP / 2;
            for &source in sources[study].iter().filter(|&&source| columns[source] < columns[study]) {
                diagram.wires.extend(arrow(diagram.nodes[source].frame, frame, x - GAP - LANE * lane));
            }
        }
    }
    Diagram { size: Size { width: x + WIDTH + GAP, height: y + GAP / 2 }, ..diagram }
}

/// For each study, the indices of the studies that it draws on.
fn sources_of_each(project: &Project) -> Vec<BTreeSet<usize>> {
    let index_of = |id| project.studies.iter().position(|study| study.id == id);
    let sources = |study: &Study| study.links().iter().filter_map(|link| index_of(link.source)).collect();
    project.studies.iter().map(sources).collect()
}

/// Each study stands one column right of the rightmost of its sources. If the links form a loop, all stand in one.
fn column_of_each(sources: &[BTreeSet<usize>]) -> Vec<usize> {
    let mut columns = vec![0; sources.len()];
    if let Ok(sources_first) = ordered(sources.len(), |study| Vec::from_iter(sources[study].clone())) {
        for study in sources_first {
            columns[study] = sources[study].iter().map(|&source| columns[source] + 1).max().unwrap_or(0);
        }
    }
    columns
}

/// Orders the studies by column. One that a near column draws on stands low, so that its wire crosses fewer others.
fn top_to_bottom(sources: &[BTreeSet<usize>], columns: &[usize]) -> Vec<usize> {
    let nearest_user = |study: usize| {
        let users = (0..sources.len()).filter(|&other| sources[other].contains(&study));
        users.map(|user| columns[user]).min().unwrap_or(usize::MAX)
    };
    let mut studies = Vec::from_iter(0..sources.len());
    studies.order_by_key(|&study| (columns[study], Reverse(nearest_user(study))));
    studies
}

/// The wire from one box to another, which runs down the lane at `lane_x`, and the head of its arrow.
fn arrow(from: Frame, to: Frame, lane_x: i32) -> [Vec<(i32, i32)>; 2] {
    let (start_y, end_x, end_y) = (from.centre_y(), to.left, to.centre_y());
    let wire = vec![(from.right(), start_y), (lane_x, start_y), (lane_x, end_y), (end_x, end_y)];
    let head = vec![(end_x - 8, end_y - 5), (end_x - 1, end_y), (end_x - 8, end_y + 5)];
    [wire, head]
}
