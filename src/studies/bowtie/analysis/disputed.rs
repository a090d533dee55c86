//! Which credits are disputed on one path, where a barrier that stands on several may be disputed on only some.

use std::collections::BTreeSet;

use super::Analysed;

impl Analysed {
    /// The layers of a path whose credit a warning disputes on some route along it.
    pub fn disputed_layers_on(&self, path: usize) -> BTreeSet<usize> {
        if self.disputes.is_empty() {
            return BTreeSet::new();
        }
        let on_path = self.credited_along(path);
        let other_side = if self.threats.contains(&path) { &self.consequences } else { &self.threats };
        let mut on_its_routes = BTreeSet::from_iter(on_path.iter().copied());
        on_its_routes.extend(other_side.iter().flat_map(|&other| self.credited_along(other)));
        let holding = self.disputes.iter().filter(|dispute| {
            on_path.contains(&dispute.layer) && dispute.beside.is_none_or(|other| on_its_routes.contains(&other))
        });
        holding.map(|dispute| dispute.layer).collect()
    }
}
