//! Finds a sheet's hidden rows, which calamine does not report.

use std::io::{BufReader, Cursor};

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// Returns the numbers, from 1, of the hidden rows of the sheet with this index. `None` if the file is damaged.
pub fn hidden_rows(bytes: &[u8], sheet: usize) -> Option<Vec<usize>> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).ok()?;
    let path = path_of_sheet(&mut archive, sheet)?;
    let mut hidden = Vec::new();
    let mut row = 0usize;
    visit(&mut archive, &path, "row", |element| {
        // A row that states no number follows the one before.
        row = attribute(element, "r").and_then(|number| number.parse().ok()).unwrap_or(row.saturating_add(1));
        if matches!(attribute(element, "hidden").as_deref(), Some("1" | "true")) {
            hidden.push(row);
        }
    })?;
    Some(hidden)
}

/// Returns how the path of a sheet's XML ends. The workbook gives each sheet an id, and its relationships give each id
/// a path.
fn path_of_sheet(archive: &mut Archive, sheet: usize) -> Option<String> {
    let mut ids = Vec::new();
    visit(archive, "/workbook.xml", "sheet", |element| ids.push(attribute(element, "id")))?;
    let id = ids.get(sheet)?.as_ref()?;
    let mut target = None;
    visit(archive, "/workbook.xml.rels", "Relationship", |element| {
        if attribute(element, "Id").as_ref() == Some(id) {
            target = attribute(element, "Target");
        }
    })?;
    Some(format!("/{}", target?.trim_start_matches(['.', '/'])))
}

/// Streams the part whose path has this ending, and calls `found` for each element with this name. `None` if the part
/// is missing or damaged.
fn visit(archive: &mut Archive, ending: &str, name: &str, mut found: impl FnMut(&BytesStart)) -> Option<()> {
    let ending = ending.to_lowercase();
    let has_ending = |path: &str| format!("/{}", path.replace('\\', "/")).to_lowercase().ends_with(&ending);
    let index = archive.file_names().position(|path| path.is_ok_and(|path| has_ending(&path)))?;
    let mut reader = Reader::from_reader(BufReader::new(archive.by_index(index).ok()?));
    reader.config_mut().check_end_names = false;
    let mut buffer = Vec::new();
    loop {
        match reader.read_event_into(&mut buffer).ok()? {
            Event::Start(element) | Event::Empty(element) if element.local_name().as_ref() == name => found(&element),
            Event::Eof => return Some(()),
            _ => {}
        }
        buffer.clear();
    }
}

fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let found = element.attributes().flatten().find(|attribute| attribute.key.local_name().as_ref() == name)?;
    Some(found.value.into_owned())
}
