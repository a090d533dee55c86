//! The LOPA worksheet: the bowtie as a row for each cause and consequence. Layers are listed as `name = PFD; …`.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use super::attribute::{Attribute, arranged};
use super::header::{Heading, fold_heading};
use super::writer::{Entry, Writer, is_blank};
use super::{Column, Field, Rows};
use crate::analysis::bowtie::{Analysed, analyse};
use crate::engine::lopa::Band;
use crate::formats::number::{self, split_list};
use crate::formats::table::Table;
use crate::id::{Ids, ItemId, StudyId};
use crate::problem::{Doubt, Limit, Reason};
use crate::project::{Bowtie, Credit, Edit, Element, Language, Project, Role, fold};

/// A column that belongs to the row's threat (side 0) or its consequence (side 1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Lopa {
    Name(usize),
    Frequency,
    Conditions(usize),
    Layers(usize),
    Tolerable,
    Impact,
}

const SIDES: [Role; 2] = [Role::Threat, Role::Consequence];
/// Marks a layer that earns no credit, so that a sheet cannot give it any on its way back.
const UNCREDITED: [char; 2] = ['[', ']'];

impl Lopa {
    fn side(self) -> usize {
        match self {
            Self::Name(side) | Self::Conditions(side) | Self::Layers(side) => side,
            Self::Frequency => 0,
            Self::Tolerable | Self::Impact => 1,
        }
    }

    fn attribute(self) -> Result<Attribute, Role> {
        match self {
            Self::Name(_) => Ok(Attribute::Label),
            Self::Frequency => Ok(Attribute::Quantity),
            Self::Tolerable => Ok(Attribute::Tolerable),
            Self::Impact => Ok(Attribute::Impact),
            Self::Conditions(_) => Err(Role::Condition),
            Self::Layers(_) => Err(Role::Barrier),
        }
    }
}

pub struct Worksheet {
    project: Arc<Project>,
    analysed: Analysed,
    /// For each row, at the modes and at the high ends.
    results: Vec<Option<[f64; 2]>>,
}

impl Worksheet {
    pub fn new(project: &Arc<Project>, study: StudyId) -> Option<Self> {
        let mut own =
            Self { project: Arc::clone(project), analysed: analyse(project, study).ok()?, results: Vec::new() };
        let (modes, [_, high]) = (own.analysed.at_modes(), own.analysed.at_level(0.0));
        let result = |row: usize| {
            own.ends(row).into_iter().collect::<Option<Vec<_>>>().and_then(|ends| {
                Some([modes.route(ends[0], ends[1], usize::MAX)?, high.route(ends[0], ends[1], usize::MAX)?])
            })
        };
        own.results = (0..own.len()).map(result).collect();
        Some(own)
    }

    fn places(&self, row: usize) -> [usize; 2] {
        let width = self.analysed.consequences.len().max(1);
        [row / width, row % width]
    }

    fn ends(&self, row: usize) -> [Option<usize>; 2] {
        let [threat, consequence] = self.places(row);
        [self.analysed.threats.get(threat).copied(), self.analysed.consequences.get(consequence).copied()]
    }

    /// Its description, or its code where that is missing or shared.
    fn name(&self, element: &Element, t: Language) -> String {
        let label = element.label.get(t);
        let shared =
            self.analysed.bowtie.all(element.role).any(|other| other.id != element.id && other.label.get(t) == label);
        let name = if label.is_empty() || shared { format!("{} {label}", element.code) } else { label.to_owned() };
        name.trim().replace(';', ",").replace('=', "≈").replace('[', "(").replace(']', ")")
    }

    /// A PFD is shown with its degradation factors counted, so that the row multiplies out.
    fn value(&self, index: usize, t: Language) -> String {
        let (element, modes) = (self.analysed.element(index), self.analysed.at_modes());
        if !element.earns_credit() || self.analysed.children[index].iter().all(|&own| modes.degradation(own).is_none())
        {
            return Attribute::Quantity.text(&self.project, element, t);
        }
        let [low, high] = self.analysed.at_level(0.0).map(|case| case.layer(index));
        let corners = if low < high { vec![low, modes.layer(index), high] } else { vec![low] };
        corners.into_iter().map(|own| t.tick(own)).collect::<Vec<_>>().join(" ")
    }

    fn layer_text(&self, index: usize, t: Language) -> String {
        let (element, value) = (self.analysed.element(index), self.value(index, t));
        let text =
            if value.is_empty() { self.name(element, t) } else { format!("{} = {value}", self.name(element, t)) };
        if element.earns_credit() { text } else { format!("[{text}]") }
    }
}

/// The same words, or the same numbers however they are written.
fn alike(texts: [&str; 2], decimals: [Option<char>; 2]) -> bool {
    let [first, second] = [0, 1].map(|k| {
        split_list(texts[k]).into_iter().map(|own| number::parse(own, decimals[k]).ok()).collect::<Option<Vec<_>>>()
    });
    fold(texts[0]) == fold(texts[1]) || (first.is_some() && first == second)
}

/// A bowtie while entries are written into it.
struct Draft<'a> {
    sheet: &'a Worksheet,
    bowtie: Bowtie,
    /// The elements of each role by the names that they go by, with their index in the bowtie as it was.
    names: HashMap<(u8, String), (ItemId, Option<usize>)>,
    /// What this write has said of each element, so that two rows cannot disagree.
    said: HashMap<(ItemId, Lopa), String>,
    ids: &'a mut Ids,
    t: Language,
    decimal: Option<char>,
}

impl Draft<'_> {
    fn named(&mut self, role: Role, name: &str) -> Result<(ItemId, Option<usize>), Reason> {
        Limit::Elements.check(self.bowtie.elements.len())?;
        Ok(*self.names.entry((role as u8, fold(name))).or_insert_with(|| {
            let element = self.bowtie.create(self.ids.take(), role);
            element.label.set(self.t, name);
            (element.id, None)
        }))
    }

    fn says(&mut self, id: ItemId, column: Lopa, text: &str) -> Result<(), Reason> {
        let earlier = self.said.entry((id, column)).or_insert_with(|| text.to_owned());

        if alike([earlier, text], [self.decimal; 2]) {
            Ok(())
        } else {
            Err(Doubt::RowsDisagree([earlier.clone(), text.to_owned()]).into())
        }
    }

    fn set(&mut self, id: ItemId, attribute: Attribute, text: &str) -> Result<(), Reason> {
        attribute.set(&self.sheet.project, self.bowtie.get_mut(id).ok_or(Reason::Gone)?, text, self.t, self.decimal)
    }

    fn layer(&mut self, role: Role, text: &str) -> Result<ItemId, Reason> {
        let (credited, text) = (!text.starts_with(UNCREDITED[0]), text.trim_matches(UNCREDITED));
        let (name, value) = text.split_once('=').map_or((text, None), |(name, value)| (name, Some(value.trim())));
        if number::is_number(name.trim()) || name.trim().is_empty() {
            return Err(Doubt::LayerWithoutName(text.to_owned()).into());
        }
        let (id, known) = self.named(role, name.trim())?;
        if let Some(value) = value {
            self.says(id, Lopa::Frequency, value)?;
            if known.is_none_or(|index| {
                !alike([&self.sheet.value(index, self.t), value], [Some(self.t.decimal_sign()), self.decimal])
            }) {
                self.set(id, Attribute::Quantity, value)?;
            }
        }
        let element = self.bowtie.get_mut(id).ok_or(Reason::Gone)?;
        if element.earns_credit() != credited {
            element.facts.credit = if credited { Credit::Credited } else { Credit::Listed };
        }
        Ok(id)
    }

    fn write(&mut self, path: ItemId, column: Lopa, text: &str) -> Result<(), Reason> {
        let role = match column.attribute() {
            Ok(attribute) => return self.says(path, column, text).and_then(|()| self.set(path, attribute, text)),
            Err(role) => role,
        };
        let mut layers = Vec::new();
        for part in text.split(';').map(str::trim).filter(|part| !is_blank(part)) {
            let id = self.layer(role, part)?;
            layers.extend((!layers.contains(&id)).then_some(id));
        }
        let names = layers.iter().filter_map(|&id| self.bowtie.get(id)).map(|own| own.label.or(self.t, &own.code));
        self.says(path, column, &names.collect::<Vec<_>>().join("; "))?;
        let held = self.bowtie.get(path).ok_or(Reason::Gone)?;
        let (own, others): (Vec<&Element>, Vec<&Element>) =
            self.bowtie.children(held).partition(|child| child.role == role);
        if own.iter().map(|own| own.id).ne(layers.iter().copied()) {
            // Enabling conditions come before the barriers, and modifiers after them.
            let mut both = [layers, others.iter().map(|own| own.id).collect()];
            both.rotate_left(usize::from((role == Role::Condition) == (column.side() == 1)));
            self.bowtie.get_mut(path).ok_or(Reason::Gone)?.children = both.concat();
        }
        Ok(())
    }
}

impl Rows for Worksheet {
    fn columns(&self, t: Language) -> Vec<Column> {
        let column = |own: Lopa, title: fn(Language) -> &'static str, headings: &str, width: u32| {
            let column = Column::new(Field::Lopa(own), title, headings, t);
            Column { width: column.width.max(width), ..column }
        };
        vec![
            column(
                Lopa::Name(0),
                Language::cause,
                "threat|ameaca|initiating event|initiating cause|evento iniciador",
                176,
            ),
            column(Lopa::Name(1), Language::consequence, "", 160),
            Column::new(Field::Total, Language::result_per_year, "mitigated frequency|result|resultado", t),
            column(
                Lopa::Tolerable,
                Language::tolerable,
                "tolerable frequency|tolerable|frequencia toleravel|tmel|target",
                0,
            ),
            Column::new(Field::Weight, Language::rrf, "", t).wide(104),
            Column::new(Field::Before, Language::sil_band, "sil", t).wide(200),
            column(
                Lopa::Frequency,
                Language::cause_frequency,
                "frequency|frequencia|frequency /yr|frequencia /ano|ief",
                0,
            ),
            column(Lopa::Conditions(0), Language::enabling_conditions, "enabling condition|condicao habilitadora", 0),
            column(Lopa::Layers(0), Language::preventive_layers, "layers|camadas|ipls|barriers|barreiras", 400),
            column(Lopa::Layers(1), Language::mitigating_layers, "", 400),
            column(Lopa::Conditions(1), Language::modifiers, "conditional modifiers|modificadores condicionais", 176),
            column(Lopa::Impact, Language::impact, "impact|impacto|severity|severidade", 0),
        ]
    }

    fn len(&self) -> usize {
        let (threats, consequences) = (self.analysed.threats.len(), self.analysed.consequences.len());
        (threats * consequences).max(threats).max(consequences)
    }

    fn limit(&self) -> Limit {
        Limit::Items
    }

    fn text(&self, row: usize, field: Field, t: Language) -> String {
        let Field::Lopa(column) = field else {
            let number = self.computed(row, field).map(|own| t.number(own));
            let bands = self.results[row]
                .zip(self.computed(row, Field::Weight))
                .map(|([mode, high], own)| [own, own * high / mode].map(Band::of));
            let band = || match bands {
                None => t.incomplete().to_owned(),
                Some([mode, high]) if mode == high => t.band(mode),
                Some([mode, high]) => t.band_up_to(&t.band(mode), &t.band(high)),
            };
            return if field == Field::Before { band() } else { number.unwrap_or_default() };
        };
        let Some(index) = self.ends(row)[column.side()] else { return String::new() };
        match column.attribute() {
            Ok(Attribute::Label) => self.name(self.analysed.element(index), t),
            Ok(attribute) => attribute.text(&self.project, self.analysed.element(index), t),
            Err(role) => {
                let layers =
                    self.analysed.children[index].iter().filter(|&&own| self.analysed.element(own).role == role);
                layers.map(|&own| self.layer_text(own, t)).collect::<Vec<_>>().join("; ")
            }
        }
    }

    fn computed(&self, row: usize, field: Field) -> Option<f64> {
        let [result, _] = self.results[row].filter(|_| field.is_computed())?;
        if field == Field::Total {
            Some(result)
        } else {
            Some(result / self.analysed.element(self.ends(row)[1]?).facts.tolerable?)
        }
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let (t, decimal, mut names, mut rows) =
            (writer.language, writer.decimal, HashMap::new(), BTreeMap::<_, Vec<_>>::new());
        for (index, element) in self.analysed.bowtie.elements.iter().enumerate() {
            let known = Language::ALL.map(|own| self.name(element, own)).into_iter().chain([element.code.clone()]);
            known.for_each(|name| {
                _ = names.entry((element.role as u8, fold(&name))).or_insert((element.id, Some(index)))
            });
        }
        for &entry in writer.entries {
            let Field::Lopa(column) = entry.field else { continue };
            rows.entry(entry.row).or_default().push((
                entry,
                column,
                if is_blank(entry.text) { "" } else { entry.text },
            ));
        }
        let bowtie = Bowtie::clone(&self.analysed.bowtie);
        let mut draft = Draft { sheet: self, bowtie, names, said: HashMap::new(), ids: &mut writer.ids, t, decimal };
        // A new row with no cause or consequence has that of the row above, as merged cells do.
        let mut above: [Option<ItemId>; 2] = [None; 2];
        for (row, mut entries) in rows {
            let held = if row < self.len() {
                self.ends(row).map(|own| own.map(|own| self.analysed.element(own).id))
            } else {
                [None; 2]
            };
            entries.sort_by_key(|own| !matches!(own.1, Lopa::Name(_)));
            above = [0, 1].map(|side| held[side].or(above[side]));
            let write = |&(entry, column, text): &(Entry, Lopa, &str)| match (column, held[column.side()]) {
                (_, None) if text.is_empty() => Ok(()),
                (_, Some(_)) if text == self.text(row, entry.field, t) => Ok(()),
                (Lopa::Name(side), None) => draft.named(SIDES[side], text).map(|(id, _)| above[side] = Some(id)),
                _ => draft.write(above[column.side()].ok_or(Doubt::RowWithoutPath)?, column, text),
            };
            let outcomes: Vec<Result<(), Reason>> = entries.iter().map(write).collect();
            writer
                .refused
                .extend(entries.iter().zip(outcomes).filter_map(|(own, outcome)| Some((own.0, outcome.err()?))));
        }
        // A condition that is on no path has no register to stay in.
        let mut bowtie = draft.bowtie;
        let loose: Vec<ItemId> =
            bowtie.all(Role::Condition).map(|own| own.id).filter(|&id| bowtie.holders(id).next().is_none()).collect();
        loose.into_iter().for_each(|id| bowtie.remove(id));
        Edit::SetBowtie(self.analysed.study, Box::new(bowtie))
    }

    /// A cause or a consequence goes when all its rows do.
    fn arrange(&self, order: &[usize]) -> Edit {
        let arrange = |bowtie: Bowtie, side: usize| {
            let mut seen = Vec::new();
            order
                .iter()
                .map(|&row| self.places(row)[side])
                .for_each(|own| seen.extend((!seen.contains(&own)).then_some(own)));
            arranged(&bowtie, SIDES[side], &seen)
        };
        Edit::SetBowtie(self.analysed.study, Box::new((0..2).fold(Bowtie::clone(&self.analysed.bowtie), arrange)))
    }

    fn adopt(&self, headings: &mut [Heading], _: &Project, t: Language) -> Result<Edit, Reason> {
        let has_cause = headings.iter().any(|own| own.field == Some(Field::Lopa(Lopa::Name(0))));
        if has_cause { Ok(Edit::Batch(Vec::new())) } else { Err(Reason::MissingColumn(t.cause().to_owned())) }
    }

    fn looks_like_data(&self, cells: &[String]) -> Option<bool> {
        Some(cells.iter().any(|cell| number::is_number(cell)))
    }
}

/// Many worksheets have a pair of columns for each layer: `IPL 1`, `PFD 1`. They become one column of layers.
pub(super) fn with_layers_joined(table: &Table) -> Option<Table> {
    let is = |cell: &str, words: &str| {
        words
            .split('|')
            .any(|word| fold_heading(cell).trim_end_matches(|own: char| own.is_ascii_digit() || own == ' ') == word)
    };
    let starts = |cells: &[String]| {
        Vec::from_iter(
            (1..cells.len())
                .filter(|&k| is(&cells[k - 1], "ipl|layer|barrier|cpi|camada|barreira") && is(&cells[k], "pfd"))
                .map(|k| k - 1),
        )
    };
    let (header, pairs) = table
        .rows
        .iter()
        .enumerate()
        .find_map(|(index, row)| Some((index, starts(&row.cells))).filter(|own| !own.1.is_empty()))?;
    let mut joined = table.clone();
    for (index, row) in joined.rows.iter_mut().enumerate().skip(header) {
        let filled = pairs
            .iter()
            .map(|&k| [row.cell(k), row.cell(k + 1)])
            .filter(|pair| !pair.iter().all(|cell| is_blank(cell)));
        let layers =
            filled.map(|[name, pfd]| format!("{} = {}", name.replace(';', ","), if is_blank(pfd) { "" } else { pfd }));
        let text = if index == header { "Layers".to_owned() } else { layers.collect::<Vec<_>>().join("; ") };
        row.cells.resize(row.cells.len().max(pairs[pairs.len() - 1] + 2), String::new());
        pairs.iter().for_each(|&k| row.cells[k..k + 2].fill(String::new()));
        row.cells[pairs[0]] = text;
    }
    Some(joined)
}
