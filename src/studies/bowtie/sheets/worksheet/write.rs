//! Turns the cells that were typed, pasted or imported into one edit of the bowtie, row by row.

use std::collections::{BTreeMap, HashSet};

use super::Worksheet;
use super::column::{CellContent, LopaColumn, Side};
use super::draft::Draft;
use super::layer_lists::LayerList;
use crate::base::id::ItemId;
use crate::base::problem::Reason;
use crate::base::sorting::OrderBy;
use crate::kit::document::Edit;
use crate::kit::table::sheet::Rows;
use crate::kit::table::sheet::writer::{Entry, Writer, is_blank};
use crate::studies::bowtie::analysis::Analysed;
use crate::studies::bowtie::edit::BowtieEdit;
use crate::studies::bowtie::model::{Element, Role};
use crate::studies::bowtie::notice::BowtieNotice;
use crate::studies::bowtie::problem::BowtieProblem;
use crate::studies::edit::ContentEdit;

/// An entry in one of the worksheet's own columns.
struct LopaCell<'a> {
    entry: Entry<'a>,
    column: LopaColumn,
    /// The entry's text, or nothing for a lone dash.
    text: &'a str,
}

/// The cells that are written to one row, with its names first.
#[derive(Default)]
struct WrittenRow<'a> {
    cells: Vec<LopaCell<'a>>,
}

impl WrittenRow<'_> {
    fn has(&self, column: LopaColumn) -> bool {
        self.cells.iter().any(|cell| cell.column == column && !cell.text.is_empty())
    }

    /// Whether the row itself says what its path on this side is. If not, it goes on from the row above.
    fn states_path(&self, side: Side) -> bool {
        let number_column = match side {
            Side::Threat => LopaColumn::Frequency,
            Side::Consequence => LopaColumn::Tolerable,
        };
        self.has(LopaColumn::Name(side)) || self.has(number_column)
    }
}

/// The threat and the consequence of a row, as far as they are known.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Route {
    threat: Option<ItemId>,
    consequence: Option<ItemId>,
}

impl Route {
    /// The route that a row has before this write. A new row has neither end.
    fn of_row(sheet: &Worksheet, row: usize) -> Self {
        if row >= sheet.len() {
            return Self::default();
        }
        let id = |side: Side| sheet.path(row, side).map(|index| sheet.analysed.element(index).id);
        Self { threat: id(Side::Threat), consequence: id(Side::Consequence) }
    }

    /// This route, with any end that it lacks taken from `other`.
    fn or(self, other: Self) -> Self {
        Self { threat: self.threat.or(other.threat), consequence: self.consequence.or(other.consequence) }
    }

    fn path(self, side: Side) -> Option<ItemId> {
        match side {
            Side::Threat => self.threat,
            Side::Consequence => self.consequence,
        }
    }

    fn set_path(&mut self, side: Side, path: ItemId) {
        match side {
            Side::Threat => self.threat = Some(path),
            Side::Consequence => self.consequence = Some(path),
        }
    }
}

/// Returns the edit that the writer's entries make. Those that are refused are added to `writer.refused`.
pub fn write(sheet: &Worksheet, writer: &mut Writer) -> Edit {
    let rows = by_row(writer.entries);
    let mut draft = Draft::new(sheet, &mut writer.ids, writer.language, writer.decimal);
    let mut route = Route::default();
    let mut new_scenarios = HashSet::new();
    for (number, row) in rows {
        let existing = Route::of_row(sheet, number);
        // A new row with no cause or consequence has that of the row above, as merged cells do.
        route = existing.or(route);
        let mut outcomes = Vec::new();
        for cell in &row.cells {
            outcomes.push(match existing.path(cell.column.side()) {
                Some(path) => draft.edit_cell(cell, path),
                None => draft.add_cell(cell, &row, &mut route),
            });
        }
        let is_new_scenario = existing == Route::default() && row.has(LopaColumn::Frequency);
        if is_new_scenario && !new_scenarios.insert(route) {
            outcomes[0] = Err(BowtieProblem::ScenarioTwice.into());
        }
        for (cell, outcome) in row.cells.iter().zip(outcomes) {
            if let Err(reason) = outcome {
                writer.refused.push((cell.entry, reason));
            }
        }
    }
    draft.tell_of_other_paths();
    draft.remove_unattached_conditions();
    draft.tell_of_added_rows(new_scenarios.len());
    let mut edits = vec![BowtieEdit::Set(Box::new(draft.bowtie)).on(sheet.analysed.study)];
    edits.extend(draft.notices.into_iter().map(|notice| Edit::Note(notice.into())));
    Edit::Batch(edits)
}

fn by_row<'a>(entries: &[Entry<'a>]) -> BTreeMap<usize, WrittenRow<'a>> {
    let mut rows = BTreeMap::<usize, WrittenRow>::new();
    for &entry in entries {
        let Some(column) = LopaColumn::of(entry.field) else { continue };
        let text = if is_blank(entry.text) { "" } else { entry.text };
        rows.entry(entry.row).or_default().cells.push(LopaCell { entry, column, text });
    }
    // Names go first, since they say which paths the other cells belong to.
    for row in rows.values_mut() {
        row.cells.order_by_key(|cell| !matches!(cell.column, LopaColumn::Name(_)));
    }
    rows
}

impl Draft<'_> {
    /// Writes a cell of a path that the row already had.
    fn edit_cell(&mut self, &LopaCell { entry, column, text }: &LopaCell, path: ItemId) -> Result<(), Reason> {
        if text == self.sheet.text(entry.row, entry.field, self.t) {
            return Ok(());
        }
        let Analysed { threats, consequences, quantities, .. } = &self.sheet.analysed;
        // A cause that was just typed has no frequency yet, and its rows show the consequences that there are.
        // A name that is typed over one of those is the cause's own consequence, and renames nothing.
        let is_new_cause = self.sheet.path(entry.row, Side::Threat).is_some_and(|threat| quantities[threat].is_none());
        if column == LopaColumn::Name(Side::Consequence) && is_new_cause && threats.len() > 1 && !text.is_empty() {
            self.find_or_create(Role::Consequence, text)?;
            return Ok(());
        }
        match column.content() {
            CellContent::Attribute(attribute) => {
                let rows_of_path = match column.side() {
                    Side::Threat => consequences.len(),
                    Side::Consequence => threats.len(),
                };
                if matches!(column, LopaColumn::Name(_)) && rows_of_path > 1 {
                    let code = self.element(path)?.code.clone();
                    self.notices.push(BowtieNotice::RenamedOnEveryRow(code));
                }
                self.set(path, column, attribute, text)
            }
            CellContent::Layers(role) => {
                let list = LayerList { path, column, role, text };
                self.rename_layers(list)?;
                self.replace_layers(list)
            }
        }
    }

    /// Writes a cell on a side where the row had no path. A name sets that end of `route`, and other cells use it.
    fn add_cell(&mut self, cell: &LopaCell, row: &WrittenRow, route: &mut Route) -> Result<(), Reason> {
        let LopaCell { column, text, .. } = *cell;
        let side = column.side();
        // A blank list says that there are no layers, unless it is part of a merged cell. Other blanks say nothing.
        if text.is_empty() && !(column.is_list() && row.states_path(side)) {
            return Ok(());
        }
        if column == LopaColumn::Name(side) {
            route.set_path(side, self.find_or_create(side.role(), text)?);
            return Ok(());
        }
        let path = route.path(side).ok_or(BowtieProblem::RowWithoutPath)?;
        let continues_row_above = !row.states_path(Side::Threat) && !row.states_path(Side::Consequence);
        match column.content() {
            CellContent::Attribute(attribute) => self.set(path, column, attribute, text),
            CellContent::Layers(role) if continues_row_above => {
                self.append_layers(LayerList { path, column, role, text })
            }
            CellContent::Layers(role) => self.replace_layers(LayerList { path, column, role, text }),
        }
    }

    /// A layer is one thing wherever it stands, so its new number also holds on paths that this write left alone.
    fn tell_of_other_paths(&mut self) {
        let was_written = |path: &Element| self.stated.keys().any(|&(id, column)| id == path.id && column.is_list());
        for before in &self.sheet.analysed.bowtie.elements {
            let Some(layer) = self.bowtie.get(before.id).filter(|layer| layer.quantity != before.quantity) else {
                continue;
            };
            let others = self.bowtie.holders(layer.id).filter(|path| !was_written(path));
            let paths: Vec<String> = others.map(|path| self.t.element_name(path)).collect();
            if !paths.is_empty() {
                self.notices.push(BowtieNotice::ChangedOnOtherPaths { layer: self.t.element_name(layer), paths });
            }
        }
    }

    /// A barrier that is on no path stays in the register, but a condition has no list to stay in.
    fn remove_unattached_conditions(&mut self) {
        let conditions = self.bowtie.all(Role::Condition).map(|condition| condition.id);
        let unattached: Vec<ItemId> = conditions.filter(|&id| self.bowtie.is_unattached(id)).collect();
        for id in unattached {
            self.bowtie.remove(id);
        }
    }

    /// Every cause leads to every consequence, so several new scenarios can give more rows than were written.
    fn tell_of_added_rows(&mut self, new_scenarios: usize) {
        let row_count = self.bowtie.all(Role::Threat).count() * self.bowtie.all(Role::Consequence).count();
        if new_scenarios > 1 && row_count > self.sheet.len() + new_scenarios {
            self.notices.push(BowtieNotice::EveryRoute(row_count));
        }
    }
}
