//! The things in a tree study that have a result.

/// What a result is of. The numbers are positions in the tree's lists.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Subject {
    /// A gate, or a single event.
    Gate(usize),
    /// An outcome's frequency, summed over every event tree that starts with a frequency.
    Total(usize),
    /// All the paths of one event tree that lead to one outcome.
    Sequence { event_tree: usize, outcome: usize },
    /// The paths through one end of an event tree.
    End { event_tree: usize, branch: usize },
}
