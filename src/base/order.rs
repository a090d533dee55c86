//! Things that rest on each other, put in an order in which each can be worked out.

#[derive(Clone, Copy, PartialEq)]
enum State {
    Unvisited,
    /// It is on the path, and waits for what it needs.
    Waiting,
    Done,
}

/// A thing on the current path, with those of its needs that have not been visited from it yet.
struct Visit {
    index: usize,
    needs: std::vec::IntoIter<usize>,
}

/// A topological sort, by a depth-first walk: returns `0..count`, each after all that it `needs`.
/// If there is no such order, the error is a loop, whose first member is also its last.
pub fn ordered(count: usize, needs: impl Fn(usize) -> Vec<usize>) -> Result<Vec<usize>, Vec<usize>> {
    let mut order = Vec::with_capacity(count);
    let mut states = vec![State::Unvisited; count];
    // The path is a list and not a recursion, since a chain can be deeper than the machine's own stack.
    let mut path: Vec<Visit> = Vec::new();
    for first in 0..count {
        if states[first] == State::Done {
            continue;
        }
        states[first] = State::Waiting;
        path.push(Visit { index: first, needs: needs(first).into_iter() });
        while let Some(current) = path.last_mut() {
            let Some(needed) = current.needs.next() else {
                states[current.index] = State::Done;
                order.push(current.index);
                path.pop();
                continue;
            };
            match states[needed] {
                State::Done => {}
                State::Waiting => {
                    let members = path.iter().map(|visit| visit.index).skip_while(|&index| index != needed);
                    return Err(members.chain([needed]).collect());
                }
                State::Unvisited => {
                    states[needed] = State::Waiting;
                    path.push(Visit { index: needed, needs: needs(needed).into_iter() });
                }
            }
        }
    }
    Ok(order)
}
