//! Things that rest on each other, put in an order in which each can be worked out.

/// Each of `0..count` after all that it `needs`; or else a loop, whose first member is also its last.
pub fn ordered(count: usize, needs: impl Fn(usize) -> Vec<usize>) -> Result<Vec<usize>, Vec<usize>> {
    let mut order = Vec::with_capacity(count);
    let mut is_open = vec![false; count];
    let mut is_done = vec![false; count];
    // The stack is explicit, since a chain can be deeper than the machine's.
    let mut stack: Vec<(usize, std::vec::IntoIter<usize>)> = Vec::new();
    for first in 0..count {
        let mut next = Some(first);
        loop {
            match next {
                Some(current) if is_done[current] => {}
                Some(current) if is_open[current] => {
                    let path = stack.iter().map(|&(open, _)| open);
                    return Err(path.skip_while(|&open| open != current).chain([current]).collect());
                }
                Some(current) => {
                    is_open[current] = true;
                    stack.push((current, needs(current).into_iter()));
                }
                None => {
                    if let Some((finished, _)) = stack.pop() {
                        is_done[finished] = true;
                        order.push(finished);
                    }
                }
            }
            let Some((_, waiting)) = stack.last_mut() else { break };
            next = waiting.next();
        }
    }
    Ok(order)
}
