//! The values that a change would replace. They are found in the project before and after, so none can be missed.

use std::sync::Arc;

use super::changes::dashed;
use super::difference::{Change, Matter, between};
use super::outline::{inputs_of, shared};
use crate::base::label::Language;
use crate::kit::outline::Outline;
use crate::kit::overwritten::Overwritten;
use crate::kit::table::results::Table;
use crate::project::Project;
use crate::studies::Context;

pub fn overwritten(before: &Arc<Project>, after: &Arc<Project>, t: Language) -> Overwritten {
    let columns = [t.where_column(), t.row_column(), t.what_column(), t.before(), t.after()];
    let mut overwritten = Overwritten { count: 0, table: Table::new(t.values_replaced(), columns) };
    let mut compare = |earlier: Outline, later: Outline| {
        let found = between([&earlier.compared(before, t), &later.compared(after, t)], Matter::Overwritten, t);
        overwritten.count += found.count;
        for Change { table, row, column, cells } in found.changes {
            overwritten
                .table
                .push(None, [table.into(), row.into(), column.into()].into_iter().chain(cells.map(dashed)));
        }
    };
    compare(shared(before, t), shared(after, t));
    for earlier in &before.studies {
        if let Some(later) = after.study(earlier.id).filter(|later| later.content != earlier.content) {
            compare(inputs_of(before, earlier, t), inputs_of(after, later, t));
        }
    }
    overwritten
}
