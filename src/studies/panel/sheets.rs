//! What an audit found: a tag, a place, a kind of non-conformity and a zone.

use std::collections::HashMap;
use std::sync::Arc;

use super::edit::PanelEdit;
use super::model::{Finding, Findings, Panel, Zone};
use crate::base::id::{ItemId, StudyId};
use crate::base::label::{Language, fold};
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::base::read_number;
use crate::judgement::model::Item;
use crate::judgement::problem::JudgementProblem;
use crate::kit::document::Edit;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::roles::{Guess, ImportPlan, Role, TableColumn};
use crate::kit::table::sheet::writer::{Cell, Lookup, Writer};
use crate::kit::table::sheet::{Choice, Column, Field, Holds, ImportRules, Importing, Rows, picked};
use crate::studies::edit::ContentEdit;

const TAG: Field = Field::new("tag", Holds::Text).with_least_width(128);
const PLACE: Field = Field::new("place", Holds::Text).with_least_width(176);
const KIND: Field = Field::new("kind", Holds::Text);
const ZONE: Field = Field::new("zone", Holds::Text).with_least_width(128);
const KIND_LABEL: Field = Field::new("kind-label", Holds::Text).computed().wordy();

const KIND_HEADINGS: &str = "kind of non-conformity|tipo de nao conformidade|non-conformity|nonconformity|\
    nao conformidade|nao-conformidade|nc|type|code|codigo|item|id|description|descricao";
const NON_HAZARDOUS: &str = "non-hazardous|non hazardous|nonhazardous|unclassified|safe|safe area|nh|nc|\
    nao classificada|area nao classificada|segura|area segura";
const UNKNOWN_ZONE: &str = "?|unknown|not known|desconhecida|nao informada";

/// The findings as the rows of a grid.
pub struct FindingRows {
    study: StudyId,
    findings: Arc<Findings>,
    items: Arc<Vec<Item>>,
    /// Each item's row in `items`.
    rows: HashMap<ItemId, usize>,
}

impl FindingRows {
    pub fn new(study: StudyId, Panel { judgement, findings }: &Panel) -> Self {
        Self {
            study,
            findings: Arc::clone(findings),
            items: Arc::clone(&judgement.items),
            rows: judgement.rows_by_id(),
        }
    }

    /// The item that is the kind of the finding in `row`, if it has one.
    fn item(&self, row: usize) -> Option<&Item> {
        let id = self.findings.items[row]?;
        self.items.get(*self.rows.get(&id)?)
    }

    fn lookup(&self) -> Lookup<ItemId> {
        Lookup::of(self.items.iter().map(|item| (item.id, item.code.as_str(), &item.label)))
    }
}

impl Rows for FindingRows {
    fn columns(&self, language: Language) -> Vec<Column> {
        let kinds = self.items.iter().map(|item| Choice::new(&item.code, item.label.get(language)));
        let zones = Zone::ALL.map(|zone| Choice::plain(&language.zone(zone)));
        vec![
            Column::new(TAG, Language::tag_column, "equipment|equipamento|etiqueta", language),
            Column::new(PLACE, Language::place_column, "location|localizacao|area|lugar", language),
            Column::new(KIND, Language::kind_column, KIND_HEADINGS, language).offering(kinds.collect()),
            Column::new(ZONE, Language::zone_column, "hazardous zone|zona classificada", language)
                .offering(zones.into()),
            Column { headings: Vec::new(), ..Column::new(KIND_LABEL, Language::description_column, "", language) },
        ]
    }

    fn len(&self) -> usize {
        self.findings.len()
    }

    fn limit(&self) -> Limit {
        Limit::Observations
    }

    fn text(&self, row: usize, field: Field, language: Language) -> String {
        let findings = &self.findings;
        let text = match field {
            TAG => Some(findings.tags[row].to_string()),
            PLACE => Some(findings.places[row].to_string()),
            KIND => self.item(row).map(|item| item.code.clone()),
            KIND_LABEL => self.item(row).map(|item| item.label.get(language).to_owned()),
            _ => findings.zones[row].map(|zone| language.zone(zone)),
        };
        text.unwrap_or_default()
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let items = self.lookup();
        let mut rows = self.findings.rows();
        let set = |finding: &mut Finding, cell: &mut Cell| {
            match cell.field {
                TAG => finding.tag = cell.text.into(),
                PLACE => finding.place = cell.text.into(),
                KIND => finding.item = cell.optional(|text| read_kind(text, &items))?,
                _ => finding.zone = cell.optional(|text| read_zone(text, cell.language))?.flatten(),
            }
            Ok(())
        };
        writer.fill(&mut rows, |_, _| Finding::default(), set);
        PanelEdit::SetFindings(rows.into_iter().collect()).on(self.study)
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        PanelEdit::SetFindings(picked(&self.findings.rows(), order).into_iter().collect()).on(self.study)
    }
}

impl Importing for FindingRows {
    fn rules(&self) -> ImportRules {
        ImportRules { lacks_codes: true, warns_of_repeats: true, is_usually_imported: true, ..ImportRules::default() }
    }

    /// An audit may have "Item", "Type" and "Description" all at once. The kind is the one that names items.
    fn roles(&self, roles: Vec<Role>, _: Language) -> Vec<Role> {
        let refined = |role: Role| match role.field {
            KIND => {
                let names_items = |column: &TableColumn, plan: &ImportPlan| {
                    let is_numbering = column.counts_rows() && column.values().next() == Some(1.0);
                    !plan.has_header() || (column.recognised > 0 && !is_numbering)
                };
                role.suited_if(names_items).guessed(Guess::Sole).needed()
            }
            ZONE => role.ask_user_if(|column, _| {
                !column.counts_rows() && column.cells().all(|cell| read_zone(cell, Language::English).is_ok())
            }),
            _ => role,
        };
        roles.into_iter().map(refined).collect()
    }

    fn recogniser(&self) -> Box<dyn Fn(&str) -> bool + '_> {
        let items = self.lookup();
        Box::new(move |cell| read_kind(cell, &items).is_ok())
    }
}

/// Finds a kind by its code, its description, or both: `3.2 - Flame gap too wide`.
fn read_kind(text: &str, items: &Lookup<ItemId>) -> Result<ItemId, Reason> {
    let by_code_and_label = || {
        let (code, label) = text.split_once(' ')?;
        let item = items.find(code.trim_end_matches(['.', ':', ')'])).ok()??;
        (items.find(label.trim_start_matches(['-', '–', '—', ' '])) == Ok(Some(item))).then_some(item)
    };
    items.find(text)?.or_else(by_code_and_label).ok_or_else(|| JudgementProblem::UnknownItem(text.to_owned()).into())
}

/// Reads `1`, `Zone 1`, `Z1` or `non-hazardous`. Words such as "unknown" give `None`.
fn read_zone(text: &str, language: Language) -> Result<Option<Zone>, Reason> {
    let folded = fold(text);
    let is_one_of = |words: &str| words.split('|').any(|word| word == folded);
    if is_one_of(UNKNOWN_ZONE) {
        return Ok(None);
    }
    if is_one_of(NON_HAZARDOUS) {
        return Ok(Some(Zone::NonHazardous));
    }
    let digits = ["zone", "zona", "z"].iter().find_map(|prefix| folded.strip_prefix(prefix)).unwrap_or(&folded);
    if let Ok(number) = read_number::parse(digits, None)
        && let Some(zone) = Zone::ALL.into_iter().find(|zone| zone.number().map(f64::from) == Some(number))
    {
        return Ok(Some(zone));
    }
    let choices = Zone::ALL.map(|zone| language.zone(zone)).into();
    Err(TableProblem::UnknownChoice { text: text.to_owned(), choices }.into())
}
