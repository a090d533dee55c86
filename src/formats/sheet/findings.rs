//! What an audit found: a tag, a place, a kind of non-conformity and a zone.

use super::header::Heading;
use super::writer::{Cell, Lookup, Writer};
use super::{Choice, Column, Field, Rows, picked};
use crate::id::{ItemId, StudyId};
use crate::problem::{Limit, Reason};
use crate::project::{Edit, Finding, Item, Language, Panel, Project, Zone, fold};

const KIND_HEADINGS: &str = "kind of non-conformity|tipo de nao conformidade|non-conformity|nonconformity|\
    nao conformidade|nao-conformidade|nc|type|code|codigo|item|id|description|descricao";
const NON_HAZARDOUS: &str = "non-hazardous|non hazardous|nonhazardous|unclassified|safe|safe area|nh|nc|\
    nao classificada|area nao classificada|segura|area segura";
const UNKNOWN_ZONE: &str = "?|unknown|not known|desconhecida|nao informada";

pub struct FindingRows(pub StudyId, pub Panel);

impl FindingRows {
    fn item(&self, row: usize) -> Option<&Item> {
        let judgement = &self.1.judgement;
        judgement.items.get(judgement.row_of(self.1.findings.items[row]?)?)
    }
}

impl Rows for FindingRows {
    fn columns(&self, language: Language) -> Vec<Column> {
        let kinds = self.1.judgement.items.iter().map(|item| Choice::new(&item.code, item.label.get(language)));
        let zones = Zone::ALL.map(|zone| Choice::new(&language.zone(zone), ""));
        vec![
            Column::new(Field::Tag, Language::tag_column, "equipment|equipamento|etiqueta", language),
            Column::new(Field::Location, Language::place_column, "location|localizacao|area|lugar", language),
            Column::new(Field::Kind, Language::kind_column, KIND_HEADINGS, language).offering(kinds.collect()),
            Column::new(Field::Zone, Language::zone_column, "hazardous zone|zona classificada", language)
                .offering(zones.into()),
            Column {
                headings: Vec::new(),
                ..Column::new(Field::KindLabel, Language::description_column, "", language)
            },
        ]
    }

    fn len(&self) -> usize {
        self.1.findings.len()
    }

    fn limit(&self) -> Limit {
        Limit::Findings
    }

    fn text(&self, row: usize, field: Field, language: Language) -> String {
        let findings = &self.1.findings;
        let text = match field {
            Field::Tag => Some(findings.tags[row].clone()),
            Field::Location => Some(findings.places[row].clone()),
            Field::Kind => self.item(row).map(|item| item.code.clone()),
            Field::KindLabel => self.item(row).map(|item| item.label.get(language).to_owned()),
            _ => findings.zones[row].map(|zone| language.zone(zone)),
        };
        text.unwrap_or_default()
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let items = Lookup::of(self.1.judgement.items.iter().map(|item| (item.id, item.code.as_str(), &item.label)));
        let mut rows = self.1.findings.rows();
        let set = |finding: &mut Finding, cell: &mut Cell| {
            match cell.field {
                Field::Tag => cell.text.clone_into(&mut finding.tag),
                Field::Location => cell.text.clone_into(&mut finding.place),
                Field::Kind => finding.item = cell.optional(|text| kind(text, &items))?,
                _ => finding.zone = cell.optional(|text| zone(text, cell.language))?.flatten(),
            }
            Ok(())
        };
        writer.fill(&mut rows, |_, _| Finding::default(), set);
        Edit::SetFindings(self.0, rows.into_iter().collect())
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        Edit::SetFindings(self.0, picked(&self.1.findings.rows(), order).into_iter().collect())
    }

    fn adopt(&self, headings: &mut [Heading], _: &Project, language: Language) -> Result<Edit, Reason> {
        match headings.iter().any(|heading| heading.field == Some(Field::Kind)) {
            true => Ok(Edit::Batch(Vec::new())),
            false => Err(Reason::MissingColumn(language.kind_column().to_owned())),
        }
    }
}

/// By its code, its description, or both: `3.2 - Flame gap too wide`.
fn kind(text: &str, items: &Lookup<ItemId>) -> Result<ItemId, Reason> {
    let both = || {
        let (code, label) = text.split_once(' ')?;
        let item = items.find(code.trim_end_matches(['.', ':', ')'])).ok()??;
        (items.find(label.trim_start_matches(['-', '–', '—', ' '])) == Ok(Some(item))).then_some(item)
    };
    items.find(text)?.or_else(both).ok_or_else(|| Reason::UnknownItem(text.to_owned()))
}

fn zone(text: &str, language: Language) -> Result<Option<Zone>, Reason> {
    let folded = fold(text);
    let is_one_of = |words: &str| words.split('|').any(|word| word == folded);
    let digits = ["zone", "zona", "z"].iter().find_map(|prefix| folded.strip_prefix(prefix)).unwrap_or(&folded);
    let number = crate::formats::number::parse(digits, None).ok();
    let named = |zone: &Zone| zone.number().map_or_else(|| is_one_of(NON_HAZARDOUS), |own| number == Some(own.into()));
    match Zone::ALL.into_iter().find(named) {
        None if !is_one_of(UNKNOWN_ZONE) => Err(Reason::UnknownChoice {
            text: text.to_owned(),
            choices: Zone::ALL.map(|zone| language.zone(zone)).into(),
        }),
        zone => Ok(zone),
    }
}
