//! Orders of a diagram's variables.
//!
//! A diagram stays small when events that meet in a gate are near each other in the order. So each order is that of a
//! depth-first walk of the graph, and the heuristics differ only in which input of a gate they take first.

use super::graph::Literal;
use super::plan::{Plan, Visit, walk};

/// Which of the gates under a gate come first.
#[derive(Clone, Copy)]
enum Gates {
    AsWritten,
    Smallest,
    Largest,
    MostUsed,
    Deepest,
}

/// Whether a gate's events and modules come before the gates under it, or after. The most used of them come first.
#[derive(Clone, Copy)]
enum Leaves {
    First,
    Last,
}

/// A rule for the order in which the walk takes a gate's inputs.
#[derive(Clone, Copy)]
pub struct Heuristic {
    gates: Gates,
    leaves: Leaves,
}

/// The first suits most models, and small ones never need another.
pub const HEURISTICS: [Heuristic; 6] = [
    Heuristic { gates: Gates::Largest, leaves: Leaves::Last },
    Heuristic { gates: Gates::Smallest, leaves: Leaves::Last },
    Heuristic { gates: Gates::Deepest, leaves: Leaves::Last },
    Heuristic { gates: Gates::Largest, leaves: Leaves::First },
    Heuristic { gates: Gates::MostUsed, leaves: Leaves::Last },
    Heuristic { gates: Gates::AsWritten, leaves: Leaves::First },
];

/// Where a level stands among the modules. The levels inside a module follow the module's own level with no gap.
#[derive(Debug, Clone, Copy)]
pub struct Scope {
    /// The first later level that is not inside this level's module. For an event it is the next level.
    pub end: usize,
    /// The `end` of the module around this level, or the end of the whole diagram.
    pub outer_end: usize,
}

/// The levels of a diagram, from its root down.
pub struct Order {
    /// The event or the module of each level.
    pub vertices: Vec<usize>,
    pub scopes: Vec<Scope>,
}

impl Order {
    pub fn new(plan: &Plan, heuristic: Heuristic) -> Self {
        let priorities = priorities(plan, heuristic);
        let sorted_inputs = |vertex: usize| -> Vec<Literal> {
            let mut inputs = plan.graph.vertices[vertex].inputs().to_vec();
            inputs.sort_by(|first, second| {
                let (first, second) = (&priorities[first.index()], &priorities[second.index()]);
                first.group.cmp(&second.group).then(first.within_group.total_cmp(&second.within_group))
            });
            inputs
        };
        let mut vertices = Vec::new();
        let mut ends = Vec::new();
        // For each level, the level of the module around it.
        let mut outer_levels = Vec::new();
        // The levels of the modules that the walk is inside.
        let mut open_levels = Vec::new();
        walk(&plan.graph, &plan.roots, &sorted_inputs, |vertex, visit| match visit {
            Visit::First if plan.is_module[vertex] => {
                outer_levels.push(open_levels.last().copied());
                open_levels.push(vertices.len());
                vertices.push(vertex);
                ends.push(0);
            }
            Visit::Leaving if plan.is_module[vertex] => {
                if let Some(level) = open_levels.pop() {
                    ends[level] = vertices.len();
                }
            }
            _ => {}
        });
        let outer_ends = outer_levels.into_iter().map(|outer| outer.map_or(vertices.len(), |level| ends[level]));
        let scopes = ends.iter().zip(outer_ends).map(|(&end, outer_end)| Scope { end, outer_end }).collect();
        Self { vertices, scopes }
    }
}

/// Where a vertex stands among a gate's inputs. The lower comes first.
struct Priority {
    /// Gates are group 0, and leaves are group −1 or 1.
    group: i8,
    within_group: f64,
}

/// Returns each vertex's priority. A gate's size is its number of leaves when it is written out as a tree.
fn priorities(plan: &Plan, heuristic: Heuristic) -> Vec<Priority> {
    let leaf_group = match heuristic.leaves {
        Leaves::First => -1,
        Leaves::Last => 1,
    };
    let (mut sizes, mut depths) = (Vec::<f64>::new(), Vec::<f64>::new());
    let mut priorities = Vec::with_capacity(plan.graph.len());
    for (index, vertex) in plan.graph.vertices.iter().enumerate() {
        let gates_below = || vertex.inputs().iter().map(|input| input.index()).filter(|&input| !plan.is_module[input]);
        let size = vertex.inputs().len() as f64 + gates_below().map(|gate| sizes[gate] - 1.0).sum::<f64>();
        let depth = 1.0 + gates_below().map(|gate| depths[gate]).fold(0.0, f64::max);
        let uses = f64::from(plan.uses[index]);
        sizes.push(size);
        depths.push(depth);
        priorities.push(if plan.is_module[index] {
            Priority { group: leaf_group, within_group: -uses }
        } else {
            let within_group = match heuristic.gates {
                Gates::AsWritten => 0.0,
                Gates::Smallest => size,
                Gates::Largest => -size,
                Gates::MostUsed => -uses,
                Gates::Deepest => -depth,
            };
            Priority { group: 0, within_group }
        });
    }
    priorities
}
