//! Cells of the worksheet into the bowtie. Rows that say different things of one element are refused.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::{COMES_TO, Lopa, SIDES, UNCREDITED, Worksheet};
use crate::analysis::bowtie::Analysed;
use crate::formats::number::{self, split_list};
use crate::formats::sheet::writer::{Entry, Writer, is_blank};
use crate::formats::sheet::{Attribute, Field, Rows};
use crate::id::{Ids, ItemId};
use crate::problem::{Doubt, Limit, Reason};
use crate::project::{Bowtie, Credit, Edit, Element, Language, Notice, Role, fold};

struct Draft<'a> {
    sheet: &'a Worksheet,
    bowtie: Bowtie,
    /// The elements of each role by the names that they go by.
    names: HashMap<(u8, String), ItemId>,
    /// What this write has said of each element.
    said: HashMap<(ItemId, Lopa), String>,
    notices: Vec<Notice>,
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
        Ok(*self.names.entry((role as u8, fold(name))).or_insert_with(|| {
            let element = self.bowtie.create(self.ids.take(), role);
            element.label.set(self.t, name);
            element.id
        }))
    }

    /// The same words, or the same numbers however they are written.
    fn alike(&self, first: &str, second: &str) -> bool {
        let numbers = |text| {
            split_list(text).into_iter().map(|own| number::parse(own, self.decimal).ok()).collect::<Option<Vec<_>>>()
        };
        fold(first) == fold(second) || numbers(first).is_some_and(|own| Some(own) == numbers(second))
    }

    fn says(&mut self, id: ItemId, column: Lopa, text: &str) -> Result<(), Reason> {
        let earlier = self.said.entry((id, column)).or_insert_with(|| text.to_owned()).clone();
        let disagree = if column.is_list() { Doubt::LayersDisagree } else { Doubt::RowsDisagree };
        if self.alike(&earlier, text) { Ok(()) } else { Err(disagree([earlier, text.to_owned()]).into()) }
    }

    /// An element that this bowtie did not have has no link or degradation here, so it takes what they came to.
    fn set(&mut self, id: ItemId, column: Lopa, attribute: Attribute, text: &str) -> Result<(), Reason> {
        self.says(id, column, text)?;
        let (given, result) =
            text.split_once(COMES_TO).filter(|_| attribute == Attribute::Quantity).unwrap_or((text, text));
        let (sheet, t, decimal) = (self.sheet, self.t, self.decimal);
        let text = if sheet.analysed.bowtie.get(id).is_some() { given } else { result };
        attribute.set(&sheet.project, self.element(id)?, text.trim(), t, decimal)
    }

    fn layer(&mut self, path: ItemId, role: Role, text: &str) -> Result<ItemId, Reason> {
        let (credited, text) = (!text.starts_with(UNCREDITED[0]), text.trim_matches(UNCREDITED));
        let (name, value) =
            match text.split_once('=').map_or((text, None), |(name, value)| (name.trim(), Some(value.trim()))) {
                // A condition is often a bare number under its heading.
                (value, None) if role == Role::Condition && number::is_number(value) => {
                    (self.t.condition_of(&self.bowtie.get(path).ok_or(Reason::Gone)?.code), Some(value))
                }
                (name, _) if name.is_empty() || number::is_number(name) => {
                    return Err(Doubt::LayerWithoutName(text.to_owned()).into());
                }
                (name, value) => (name.to_owned(), value),
            };
        let id = self.named(role, &name)?;
        value.map_or(Ok(()), |value| self.set(id, Lopa::Frequency, Attribute::Quantity, value))?;
        let element = self.element(id)?;
        if element.earns_credit() != credited {
            element.facts.credit = if credited { Credit::Credited } else { Credit::Listed };
        }
        Ok(id)
    }

    /// In a cell that was edited, an unknown name in the place of a layer with the same number is its new name.
    fn rename(&mut self, path: ItemId, role: Role, parts: &[&str]) -> Option<()> {
        let held: Vec<ItemId> =
            self.bowtie.children(self.bowtie.get(path)?).filter(|own| own.role == role).map(|own| own.id).collect();
        let pairs: Vec<(&str, &str)> = parts
            .iter()
            .map(|part| part.trim_matches(UNCREDITED))
            .map(|own| own.split_once('=').unwrap_or((own, "")))
            .collect();
        let listed: Vec<Option<ItemId>> =
            pairs.iter().map(|own| self.names.get(&(role as u8, fold(own.0))).copied()).collect();
        for ((&id, (name, value)), known) in held.iter().zip(pairs).zip(&listed).filter(|_| held.len() == parts.len()) {
            let index = self.sheet.analysed.bowtie.elements.iter().position(|own| own.id == id)?;
            if known.is_none()
                && !listed.contains(&Some(id))
                && !number::is_number(name)
                && self.alike(&self.sheet.value(index, self.t), value.trim())
            {
                self.bowtie.get_mut(id)?.label.edit(self.t, name.trim());
                self.names.insert((role as u8, fold(name)), id);
            }
        }
        Some(())
    }

    /// `goes_on` adds to the layers of the row above.
    fn layers(&mut self, path: ItemId, column: Lopa, role: Role, text: &str, goes_on: bool) -> Result<(), Reason> {
        let held = self.bowtie.children(self.bowtie.get(path).ok_or(Reason::Gone)?);
        let (own, others): (Vec<ItemId>, Vec<ItemId>) =
            held.map(|own| own.id).partition(|&id| self.bowtie.get(id).is_some_and(|own| own.role == role));
        let mut layers = if goes_on { own.clone() } else { Vec::new() };
        for part in parts(text) {
            let id = self.layer(path, role, part)?;
            layers.extend((!layers.contains(&id)).then_some(id));
        }
        if goes_on {
            self.said.remove(&(path, column));
        }
        let names: Vec<&str> =
            layers.iter().filter_map(|&id| self.bowtie.get(id)).map(|own| own.label.or(self.t, &own.code)).collect();
        self.says(path, column, &if names.is_empty() { "–".to_owned() } else { names.join("; ") })?;
        if own != layers {
            // Enabling conditions come before the barriers, and modifiers after them.
            let mut both = [layers, others];
            both.rotate_left(usize::from((role == Role::Condition) == (column.side() == 1)));
            self.element(path)?.children = both.concat();
        }
        Ok(())
    }

    /// A cell of a row that the worksheet has.
    fn edit(&mut self, row: usize, path: ItemId, column: Lopa, text: &str) -> Result<(), Reason> {
        let Analysed { threats, consequences, quantities, .. } = &self.sheet.analysed;
        let is_new_cause = self.sheet.ends(row)[0].is_some_and(|own| quantities[own].is_none());
        match (column, column.attribute()) {
            // A cause that was just typed shows the consequences that there are, and its own is typed over one.
            (Lopa::Name(1), _) if is_new_cause && threats.len() > 1 && !text.is_empty() => {
                self.named(Role::Consequence, text).map(drop)
            }
            (_, Ok(attribute)) => {
                let is_renamed =
                    column == Lopa::Name(column.side()) && [consequences, threats][column.side()].len() > 1;
                let code = self.element(path)?.code.clone();
                self.notices.extend(is_renamed.then_some(Notice::RenamedOnEveryRow(code)));
                self.set(path, column, attribute, text)
            }
            (_, Err(role)) => {
                self.rename(path, role, &Vec::from_iter(parts(text)));
                self.layers(path, column, role, text, false)
            }
        }
    }
}

fn parts(text: &str) -> impl Iterator<Item = &str> {
    text.split(';')
        .map(str::trim)
        .filter(|part| !is_blank(part) && !["1", "n/a", "none", "nenhuma"].contains(&fold(part).as_str()))
}

pub fn write(sheet: &Worksheet, writer: &mut Writer) -> Edit {
    let (t, decimal, mut names, mut rows) =
        (writer.language, writer.decimal, HashMap::new(), BTreeMap::<_, Vec<_>>::new());
    for element in &sheet.analysed.bowtie.elements {
        let known = Language::ALL.map(|own| sheet.name(element, own)).into_iter().chain([element.code.clone()]);
        known.for_each(|name| _ = names.entry((element.role as u8, fold(&name))).or_insert(element.id));
    }
    for &entry in writer.entries {
        let Field::Lopa(column) = entry.field else { continue };
        rows.entry(entry.row).or_default().push((entry, column, if is_blank(entry.text) { "" } else { entry.text }));
    }
    let bowtie = Bowtie::clone(&sheet.analysed.bowtie);
    let mut draft =
        Draft { sheet, bowtie, names, said: HashMap::new(), notices: Vec::new(), ids: &mut writer.ids, t, decimal };
    // A new row with no cause or consequence has that of the row above, as merged cells do.
    let (mut above, mut scenarios) = ([None::<ItemId>; 2], HashSet::new());
    for (row, mut entries) in rows {
        let held = if row < sheet.len() {
            sheet.ends(row).map(|own| own.map(|own| sheet.analysed.element(own).id))
        } else {
            [None; 2]
        };
        entries.sort_by_key(|own| !matches!(own.1, Lopa::Name(_)));
        above = [0, 1].map(|side| held[side].or(above[side]));
        let has = |wanted: Lopa| entries.iter().any(|own| own.1 == wanted && !own.2.is_empty());
        let stands_alone = [has(Lopa::Name(0)) || has(Lopa::Frequency), has(Lopa::Name(1)) || has(Lopa::Tolerable)];
        let write =
            |&(entry, column, text): &(Entry, Lopa, &str)| match (held[column.side()], column, column.attribute()) {
                (Some(_), ..) if text == sheet.text(row, entry.field, t) => Ok(()),
                (Some(path), ..) => draft.edit(row, path, column, text),
                // A blank list is no layers, unless it is part of a merged cell.
                _ if text.is_empty() && !(column.is_list() && stands_alone[column.side()]) => Ok(()),
                (_, Lopa::Name(side), _) => draft.named(SIDES[side], text).map(|id| above[side] = Some(id)),
                (.., Ok(attribute)) => {
                    draft.set(above[column.side()].ok_or(Doubt::RowWithoutPath)?, column, attribute, text)
                }
                (.., Err(role)) => draft.layers(
                    above[column.side()].ok_or(Doubt::RowWithoutPath)?,
                    column,
                    role,
                    text,
                    stands_alone == [false; 2],
                ),
            };
        let mut outcomes: Vec<Result<(), Reason>> = entries.iter().map(write).collect();
        if held == [None; 2] && has(Lopa::Frequency) && !scenarios.insert(above) {
            outcomes[0] = Err(Doubt::ScenarioTwice.into());
        }
        writer.refused.extend(entries.iter().zip(outcomes).filter_map(|(own, outcome)| Some((own.0, outcome.err()?))));
    }
    let Draft { mut bowtie, mut notices, .. } = draft;
    // A condition that is on no path has no register to stay in.
    let loose: Vec<ItemId> =
        bowtie.all(Role::Condition).map(|own| own.id).filter(|&id| bowtie.holders(id).next().is_none()).collect();
    loose.into_iter().for_each(|id| bowtie.remove(id));
    let all = SIDES.map(|role| bowtie.all(role).count()).iter().product::<usize>();
    notices.extend((scenarios.len() > 1 && all > sheet.len() + scenarios.len()).then_some(Notice::EveryRoute(all)));
    Edit::Batch(
        [Edit::SetBowtie(sheet.analysed.study, Box::new(bowtie))]
            .into_iter()
            .chain(notices.into_iter().map(Edit::Note))
            .collect(),
    )
}
