//! Finds a sheet's hidden rows, which calamine does not report. The workbook binary compiles this file too.

use std::io::{BufReader, Cursor};

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// The hidden rows of the workbook's sheet with this index, counted from 1. `None` if the file is damaged.
pub fn hidden_rows(bytes: &[u8], sheet: usize) -> Option<Vec<usize>> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).ok()?;
    let mut ids = Vec::new();
    visit(&mut archive, "/workbook.xml", "sheet", |element| ids.push(attribute(element, "id")))?;
    let id = ids.get(sheet)?.as_ref()?;
    let mut target = None;
    visit(&mut archive, "/workbook.xml.rels", "Relationship", |element| {
        if attribute(element, "Id").as_ref() == Some(id) {
            target = attribute(element, "Target");
        }
    })?;
    let mut hidden = Vec::new();
    let mut row = 0usize;
    let part = format!("/{}", target?.trim_start_matches(['.', '/']));
    visit(&mut archive, &part, "row", |element| {
        row = attribute(element, "r").and_then(|number| number.parse().ok()).unwrap_or(row.saturating_add(1));
        if matches!(attribute(element, "hidden").as_deref(), Some("1" | "true")) {
            hidden.push(row);
        }
    })?;
    Some(hidden)
}

/// Streams the part whose path has this ending, and passes on each element with this name.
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
