//! Cells of the worksheet into the bowtie. Rows that say different things of one element are refused.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::listed::{Listed, name_key};
use super::{COMES_TO, Lopa, SIDES, Worksheet};
use crate::base::id::{Ids, ItemId};
use crate::base::label::{Language, fold};
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::base::read_number as number;
use crate::base::read_number::split_list;
use crate::kit::document::Edit;
use crate::kit::table::sheet::Rows;
use crate::kit::table::sheet::writer::{Entry, Writer, is_blank};
use crate::studies::bowtie::analysis::Analysed;
use crate::studies::bowtie::edit::BowtieEdit;
use crate::studies::bowtie::model::{Bowtie, Element, Role, Spot};
use crate::studies::bowtie::notice::BowtieNotice;
use crate::studies::bowtie::problem::BowtieProblem;
use crate::studies::bowtie::sheets::attribute::Attribute;
use crate::studies::edit::ContentEdit;

/// An entry in one of the worksheet's own columns.
struct LopaCell<'a> {
    entry: Entry<'a>,
    column: Lopa,
    /// The entry's text, or nothing for a lone dash.
    text: &'a str,
}

struct Draft<'a> {
    sheet: &'a Worksheet,
    bowtie: Bowtie,
    /// The elements of each role by the names that they go by.
    names: HashMap<(u8, String), ItemId>,
    /// What this write has said of each element.
    said: HashMap<(ItemId, Lopa), String>,
    notices: Vec<BowtieNotice>,
    ids: &'a mut Ids,
    t: Language,
    decimal: Option<char>,
}

impl Draft<'_> {
    fn element(&mut self, id: ItemId) -> Result<&mut Element, Reason> {
        self.bowtie.get_mut(id).ok_or(Reason::Gone)
    }

    fn named(&mut self, role: Role, name: &str) -> Result<ItemId, Reason> {
        Limit::Elements.check(self.bowtie.elements.len())?;
        Ok(*self.names.entry((role as u8, name_key(name))).or_insert_with(|| {
            let element = self.bowtie.create(self.ids.take(), role);
            element.label.set(self.t, name);
            element.id
        }))
    }

    /// Whether two texts hold the same words, or the same numbers however they are written.
    fn alike(&self, first: &str, second: &str) -> bool {
        let numbers = |text| {
            split_list(text).into_iter().map(|part| number::parse(part, self.decimal).ok()).collect::<Option<Vec<_>>>()
        };
        fold(first) == fold(second) || numbers(first).is_some_and(|values| Some(values) == numbers(second))
    }

    fn says(&mut self, id: ItemId, column: Lopa, text: &str) -> Result<(), Reason> {
        let earlier = self.said.entry((id, column)).or_insert_with(|| text.to_owned()).clone();
        let disagree = if column.is_list() { BowtieProblem::LayersDisagree } else { BowtieProblem::RowsDisagree };
        if self.alike(&earlier, text) { Ok(()) } else { Err(disagree([earlier, text.to_owned()]).into()) }
    }

    /// An element that this bowtie did not have has no link or degradation here, so it takes what they came to.
    fn set(&mut self, id: ItemId, column: Lopa, attribute: Attribute, text: &str) -> Result<(), Reason> {
        self.says(id, column, text)?;
        let (given, result) =
            text.split_once(COMES_TO).filter(|_| attribute == Attribute::Quantity).unwrap_or((text, text));
        let (sheet, t, decimal) = (self.sheet, self.t, self.decimal);
        let text = if sheet.analysed.bowtie.get(id).is_some() { given } else { result };
        attribute.set(&*sheet.context, self.element(id)?, text.trim(), t, decimal)
    }

    fn layer(&mut self, path: ItemId, role: Role, listed: Listed) -> Result<ItemId, Reason> {
        let is_bare_number = listed.value.is_none() && number::is_number(listed.name);
        let (name, value) = if is_bare_number && role == Role::Condition {
            // A condition is often a bare number under its heading.
            (self.t.condition_of(&self.element(path)?.code), Some(listed.name))
        } else if is_bare_number || listed.name.is_empty() {
            return Err(BowtieProblem::LayerWithoutName(listed.value.unwrap_or(listed.name).to_owned()).into());
        } else {
            (listed.name.to_owned(), listed.value)
        };
        let id = self.named(role, &name)?;
        if let Some(value) = value {
            self.set(id, Lopa::Frequency, Attribute::Quantity, value)?;
        }
        Ok(id)
    }

    /// In a cell that was edited, an unknown name in the place of a layer with the same number is its new name.
    /// A layer that stands on another path too keeps its name, and the unknown one is a new layer.
    fn rename(&mut self, path: ItemId, role: Role, listed: &[Listed]) -> Option<()> {
        let held = self.layers_on(path, role);
        if held.len() != listed.len() {
            return None;
        }
        let known: Vec<Option<ItemId>> =
            listed.iter().map(|layer| self.names.get(&(role as u8, name_key(layer.name))).copied()).collect();
        for (place, &id) in held.iter().enumerate() {
            let Listed { name, value, .. } = listed[place];
            let index = self.sheet.analysed.bowtie.elements.iter().position(|element| element.id == id)?;
            let is_named = !name.is_empty() && (value.is_some() || !number::is_number(name));
            let takes_its_place = is_named && known[place].is_none() && !known.contains(&Some(id));
            let has_its_number = self.alike(&self.sheet.value(index, self.t), value.unwrap_or(""));
            if takes_its_place && has_its_number && self.bowtie.holders(id).count() == 1 {
                let layer = self.bowtie.get_mut(id)?;
                self.notices.push(BowtieNotice::LayerRenamed { from: self.t.element_name(layer), to: name.to_owned() });
                layer.label.edit(self.t, name);
                self.names.insert((role as u8, name_key(name)), id);
            }
        }
        Some(())
    }

    fn layers_on(&self, path: ItemId, role: Role) -> Vec<ItemId> {
        let children = self.bowtie.get(path).into_iter().flat_map(|path| self.bowtie.children(path));
        children.filter(|layer| layer.role == role).map(|layer| layer.id).collect()
    }

    /// Brackets take the credit away on this path alone. Their absence does not mend a barrier, or switch it on.
    fn credit(&mut self, spot: Spot, is_credited: bool) -> Result<(), Reason> {
        let earns_credit = self.element(spot.element)?.earns_credit();
        if is_credited || earns_credit {
            self.bowtie.set_credit(spot, is_credited).ok_or(Reason::Gone)?;
        }
        let layer = self.bowtie.get(spot.element).ok_or(Reason::Gone)?;
        let notice = BowtieNotice::StillWithoutCredit(self.t.element_name(layer));
        if is_credited && !layer.earns_credit() && !self.notices.contains(&notice) {
            self.notices.push(notice);
        }
        Ok(())
    }

    /// With `continues_above`, the layers are added to those of the row above.
    fn layers(
        &mut self,
        path: ItemId,
        column: Lopa,
        role: Role,
        text: &str,
        continues_above: bool,
    ) -> Result<(), Reason> {
        let held = self.layers_on(path, role);
        let mut layers = if continues_above { held.clone() } else { Vec::new() };
        let mut denied = if continues_above { self.element(path)?.uncredited.clone() } else { Vec::new() };
        let mut written = Vec::new();
        for listed in Listed::all_in(text)? {
            let id = self.layer(path, role, listed)?;
            if !layers.contains(&id) {
                layers.push(id);
            }
            // A layer that is listed both ways earns no credit.
            if !listed.is_credited {
                denied.push(id);
            }
            written.push(id);
        }
        if continues_above {
            self.said.remove(&(path, column));
        }
        let name = |layer: &Element| {
            let name = layer.label.or(self.t, &layer.code);
            Listed { name, value: None, is_credited: !denied.contains(&layer.id) }.to_string()
        };
        let names: Vec<String> = layers.iter().filter_map(|&id| self.bowtie.get(id)).map(name).collect();
        self.says(path, column, &if names.is_empty() { "–".to_owned() } else { names.join("; ") })?;
        if held != layers {
            let children = &mut self.element(path)?.children;
            children.retain(|id| !held.contains(id));
            // Enabling conditions come before the barriers, and modifiers after them.
            let comes_first = (role == Role::Condition) == (column.side() == 0);
            let place = if comes_first { 0 } else { children.len() };
            children.splice(place..place, layers);
        }
        for element in written {
            self.credit(Spot { path, element }, !denied.contains(&element))?;
        }
        Ok(())
    }

    /// A layer is one thing wherever it stands, so its new number also holds on paths that this write left alone.
    fn tell_of_other_paths(&mut self) {
        for before in &self.sheet.analysed.bowtie.elements {
            let Some(layer) = self.bowtie.get(before.id).filter(|layer| layer.quantity != before.quantity) else {
                continue;
            };
            let was_written = |path: &Element| self.said.keys().any(|&(id, column)| id == path.id && column.is_list());
            let others = self.bowtie.holders(layer.id).filter(|path| !was_written(path));
            let paths: Vec<String> = others.map(|path| self.t.element_name(path)).collect();
            if !paths.is_empty() {
                self.notices.push(BowtieNotice::ChangedOnOtherPaths { layer: self.t.element_name(layer), paths });
            }
        }
    }

    /// Edits a cell of a row that the worksheet already has.
    fn edit(&mut self, row: usize, path: ItemId, column: Lopa, text: &str) -> Result<(), Reason> {
        let Analysed { threats, consequences, quantities, .. } = &self.sheet.analysed;
        let is_new_cause = self.sheet.ends(row)[0].is_some_and(|threat| quantities[threat].is_none());
        match (column, column.attribute()) {
            // A cause that was just typed shows the consequences that there are, and its own is typed over one.
            (Lopa::Name(1), _) if is_new_cause && threats.len() > 1 && !text.is_empty() => {
                self.named(Role::Consequence, text).map(drop)
            }
            (_, Ok(attribute)) => {
                // A cause has a row for each consequence, and a consequence has one for each cause.
                let row_count = if column.side() == 0 { consequences.len() } else { threats.len() };
                let is_renamed = column == Lopa::Name(column.side()) && row_count > 1;
                let code = self.element(path)?.code.clone();
                self.notices.extend(is_renamed.then_some(BowtieNotice::RenamedOnEveryRow(code)));
                self.set(path, column, attribute, text)
            }
            (_, Err(role)) => {
                self.rename(path, role, &Listed::all_in(text)?);
                self.layers(path, column, role, text, false)
            }
        }
    }
}

pub fn write(sheet: &Worksheet, writer: &mut Writer) -> Edit {
    let t = writer.language;
    let decimal = writer.decimal;
    let mut names = HashMap::new();
    for element in &sheet.analysed.bowtie.elements {
        let known = Language::ALL.map(|language| sheet.name(element, language));
        for name in known.into_iter().chain([element.code.clone()]) {
            names.entry((element.role as u8, name_key(&name))).or_insert(element.id);
        }
    }
    let mut rows = BTreeMap::<usize, Vec<LopaCell>>::new();
    for &entry in writer.entries {
        let Some(column) = Lopa::of(entry.field) else { continue };
        let text = if is_blank(entry.text) { "" } else { entry.text };
        rows.entry(entry.row).or_default().push(LopaCell { entry, column, text });
    }
    let bowtie = Bowtie::clone(&sheet.analysed.bowtie);
    let mut draft =
        Draft { sheet, bowtie, names, said: HashMap::new(), notices: Vec::new(), ids: &mut writer.ids, t, decimal };
    // A new row with no cause or consequence has that of the row above, as merged cells do.
    let mut above = [None::<ItemId>; 2];
    let mut scenarios = HashSet::new();
    for (row, mut cells) in rows {
        let held = if row < sheet.len() {
            sheet.ends(row).map(|end| end.map(|index| sheet.analysed.element(index).id))
        } else {
            [None; 2]
        };
        cells.sort_by_key(|cell| !matches!(cell.column, Lopa::Name(_)));
        above = [0, 1].map(|side| held[side].or(above[side]));
        let has = |wanted: Lopa| cells.iter().any(|cell| cell.column == wanted && !cell.text.is_empty());
        let stands_alone = [has(Lopa::Name(0)) || has(Lopa::Frequency), has(Lopa::Name(1)) || has(Lopa::Tolerable)];
        let write =
            |&LopaCell { entry, column, text }: &LopaCell| match (held[column.side()], column, column.attribute()) {
                (Some(_), ..) if text == sheet.text(row, entry.field, t) => Ok(()),
                (Some(path), ..) => draft.edit(row, path, column, text),
                // A blank list is no layers, unless it is part of a merged cell.
                _ if text.is_empty() && !(column.is_list() && stands_alone[column.side()]) => Ok(()),
                (_, Lopa::Name(side), _) => draft.named(SIDES[side], text).map(|id| above[side] = Some(id)),
                (.., Ok(attribute)) => {
                    draft.set(above[column.side()].ok_or(BowtieProblem::RowWithoutPath)?, column, attribute, text)
                }
                (.., Err(role)) => draft.layers(
                    above[column.side()].ok_or(BowtieProblem::RowWithoutPath)?,
                    column,
                    role,
                    text,
                    stands_alone == [false; 2],
                ),
            };
        let mut outcomes: Vec<Result<(), Reason>> = cells.iter().map(write).collect();
        if held == [None; 2] && has(Lopa::Frequency) && !scenarios.insert(above) {
            outcomes[0] = Err(BowtieProblem::ScenarioTwice.into());
        }
        writer
            .refused
            .extend(cells.iter().zip(outcomes).filter_map(|(cell, outcome)| Some((cell.entry, outcome.err()?))));
    }
    draft.tell_of_other_paths();
    let Draft { mut bowtie, mut notices, .. } = draft;
    // A condition that is on no path has no register to stay in.
    let loose: Vec<ItemId> = bowtie
        .all(Role::Condition)
        .map(|condition| condition.id)
        .filter(|&id| bowtie.holders(id).next().is_none())
        .collect();
    for id in loose {
        bowtie.remove(id);
    }
    let all = SIDES.map(|role| bowtie.all(role).count()).iter().product::<usize>();
    notices
        .extend((scenarios.len() > 1 && all > sheet.len() + scenarios.len()).then_some(BowtieNotice::EveryRoute(all)));
    let mut edits = vec![BowtieEdit::Set(Box::new(bowtie)).on(sheet.analysed.study)];
    edits.extend(notices.into_iter().map(|notice| Edit::Note(notice.into())));
    Edit::Batch(edits)
}
