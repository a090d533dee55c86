//! The values that a change would replace. They are found in the project before and after, so none can be missed.

use std::sync::Arc;

use super::difference::{Scope, between};
use super::matching::Sides;
use super::outline::{compared_tables, inputs_of, shared_inputs};
use crate::base::label::Language;
use crate::kit::outline::Outline;
use crate::kit::overwritten::Overwritten;
use crate::kit::table::results::Table;
use crate::project::Project;
use crate::studies::Context;

/// Lists the inputs that have a value in `before`, and another or none in `after`.
pub fn overwritten(before: &Arc<Project>, after: &Arc<Project>, t: Language) -> Overwritten {
    let headings = [t.where_column(), t.row_column(), t.what_column(), t.before(), t.after()];
    let mut overwritten = Overwritten { count: 0, table: Table::new(t.values_replaced(), headings) };
    let mut compare = |earlier: Outline, later: Outline| {
        let tables = Sides { before: compared_tables(earlier, before, t), after: compared_tables(later, after, t) };
        let differences = between(&tables, Scope::Overwritten, t);
        overwritten.count += differences.count;
        for difference in differences.listed {
            overwritten.table.push(None, difference.into_cells());
        }
    };
    compare(shared_inputs(before, t), shared_inputs(after, t));
    for earlier in &before.studies {
        if let Some(later) = after.study(earlier.id)
            && later.content != earlier.content
        {
            compare(inputs_of(before, earlier, t), inputs_of(after, later, t));
        }
    }
    overwritten
}
