//! The project file. An autosave is the same file with a stamp, packed when it is large.

use std::io;

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::ser::Formatter;

use super::problem::FileProblem;
use super::{Baseline, Project, single_file};
use crate::base::label::Label;
use crate::base::limit::Limit;
use crate::base::problem::{Place, Problems, Reason, unless};
use crate::kit::inflate::{InflateProblem, inflate};
use crate::kit::table::encoding::decode;

pub const EXTENSION: &str = "bruma.json";
const FORMAT: &str = "bruma-project";
const VERSION: u32 = 2;
/// Saves longer than this are compressed.
const PACK_ABOVE: usize = 64 << 10;

/// What the browser keeps about a save. Times are milliseconds since 1970.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Stamp {
    /// This revision and the latest of those that it grew from, newest first.
    pub revisions: Vec<u32>,
    pub changed: f64,
    /// When the project was last saved to a file.
    pub filed: Option<f64>,
}

#[derive(Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
struct File<P> {
    #[cfg_attr(test, schemars(extend("const" = FORMAT)))]
    format: String,
    #[cfg_attr(test, schemars(range(min = 1, max = VERSION)))]
    version: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    stamp: Option<Stamp>,
    #[serde(skip_serializing_if = "Option::is_none")]
    project: Option<P>,
    /// Beside a packed project, so that it can be listed without unpacking.
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<Label>,
    /// The project's JSON, deflated, in base64.
    #[serde(skip_serializing_if = "Option::is_none")]
    packed: Option<String>,
}

impl<P: Serialize> File<P> {
    fn holding(project: Option<P>) -> Self {
        Self { format: FORMAT.to_owned(), version: VERSION, stamp: None, project, name: None, packed: None }
    }
}

/// The keys that every version has, read before anything else is trusted.
#[derive(Deserialize)]
struct Head {
    format: Option<String>,
    version: Option<u32>,
}

/// The file's JSON Schema, as `docs/project.schema.json` holds it.
#[cfg(test)]
pub fn schema() -> serde_json::Value {
    let mut schema = schemars::schema_for!(File<Project>).to_value();
    schema["title"] = "Bruma project file".into();
    schema["oneOf"] = serde_json::json!([{ "required": ["project"] }, { "required": ["packed"] }]);
    schema
}

pub fn write(project: &Project) -> String {
    let mut bytes = Vec::new();
    let mut serializer = serde_json::Serializer::with_formatter(&mut bytes, Readable::default());
    // A project has only string and number keys, and writing to memory cannot fail.
    _ = File::holding(Some(project)).serialize(&mut serializer);
    String::from_utf8(bytes).unwrap_or_default() + "\n"
}

/// The same file on one line, for a link.
pub fn write_compact(project: &Project) -> String {
    serde_json::to_string(&File::holding(Some(project))).unwrap_or_default()
}

pub fn write_autosave(project: &Project, stamp: &Stamp) -> String {
    let json = serde_json::value::to_raw_value(project).ok();
    let large = json.as_ref().filter(|json| json.get().len() > PACK_ABOVE);
    let packed = large.map(|json| BASE64.encode(miniz_oxide::deflate::compress_to_vec(json.get().as_bytes(), 1)));
    let file = File { stamp: Some(stamp.clone()), ..File::holding(json.filter(|_| packed.is_none())) };
    serde_json::to_string(&File { name: packed.is_some().then(|| project.name.clone()), packed, ..file })
        .unwrap_or_default()
}

/// A packed copy of the project as it is now, to be kept inside the project.
pub fn baseline(project: &Project, name: &str, date: &str) -> Baseline {
    let deflated = miniz_oxide::deflate::compress_to_vec(write_compact(&project.without_baselines()).as_bytes(), 6);
    Baseline { name: name.to_owned(), date: date.to_owned(), packed: BASE64.encode(deflated).into() }
}

pub fn of_baseline(Baseline { name, packed, .. }: &Baseline) -> Result<Project, Problems> {
    restore(Some(name), unpack(packed).map_err(|reason| reason.at(Place::file(Some(name))))?.as_bytes())
}

/// The stamp of a save that this version could write over, without reading the project.
pub fn stamp_of(autosave: &str) -> Option<Stamp> {
    parse::<File<serde::de::IgnoredAny>>(autosave).ok().filter(|file| file.version <= VERSION)?.stamp
}

/// The one way in for a file, a single-file copy, an autosave or a link.
pub fn restore(file: Option<&str>, bytes: &[u8]) -> Result<Project, Problems> {
    let project = read(bytes).map_err(|reason| reason.at(Place::file(file)))?;
    unless(project.check_in_file(file), project)
}

fn read(bytes: &[u8]) -> Result<Project, Reason> {
    let text = decode(bytes).map_err(|reason| {
        if matches!(reason, Reason::PastLimit(_)) { reason } else { FileProblem::NotAProject.into() }
    })?;
    let text = single_file::unwrapped(&text)?;
    let head: Head =
        parse(text).map_err(|reason| if text.contains(FORMAT) { reason } else { FileProblem::NotAProject.into() })?;
    let version = match (head.format.as_deref(), head.version) {
        (Some(FORMAT), Some(version @ 1..=VERSION)) => version,
        (Some(FORMAT), Some(newer)) if newer > VERSION => return Err(FileProblem::NewerFormat(newer).into()),
        _ => return Err(FileProblem::NotAProject.into()),
    };
    let project: Project = match parse::<File<Project>>(text)? {
        File { project: Some(project), packed: None, .. } => project,
        File { project: None, packed: Some(packed), .. } => parse(&unpack(&packed)?)?,
        _ => return Err(FileProblem::NotAProject.into()),
    };
    Ok(if version == 1 { project.migrated_from_version_1() } else { project })
}

fn unpack(packed: &str) -> Result<String, Reason> {
    let deflated = BASE64.decode(packed).map_err(|_| FileProblem::CutShort)?;
    inflate(&deflated, Limit::BYTES).map_err(|problem| match problem {
        InflateProblem::TooLarge => Reason::PastLimit(Limit::Megabytes),
        InflateProblem::Damaged => FileProblem::CutShort.into(),
    })
}

fn parse<T: DeserializeOwned>(text: &str) -> Result<T, Reason> {
    serde_json::from_str(text).map_err(|error| {
        if error.is_eof() {
            FileProblem::CutShort.into()
        } else {
            FileProblem::Damaged { line: error.line(), column: error.column() }.into()
        }
    })
}

/// Indented JSON that keeps arrays of plain values on one line, so that a column of answers is one line too.
#[derive(Default)]
struct Readable {
    /// For each open array or object, whether it has keys of its own or below it.
    open: Vec<bool>,
    in_array: bool,
}

impl Readable {
    fn new_line<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        write!(out, "\n{:1$}", "", 2 * self.open.len())
    }

    fn break_line<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        if let Some(has_line_breaks) = self.open.last_mut() {
            *has_line_breaks = true;
        }
        self.new_line(out)
    }

    fn close<W: ?Sized + io::Write>(&mut self, out: &mut W, bracket: &[u8]) -> io::Result<()> {
        if self.open.pop() == Some(true) {
            self.new_line(out)?;
        }
        out.write_all(bracket)
    }
}

impl Formatter for Readable {
    fn begin_array<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.open.push(false);
        out.write_all(b"[")
    }

    fn end_array<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.close(out, b"]")
    }

    fn begin_array_value<W: ?Sized + io::Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.in_array = true;
        out.write_all(if first { b"" } else { b"," })
    }

    fn begin_object<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        if self.in_array {
            self.break_line(out)?;
        }
        self.open.push(false);
        out.write_all(b"{")
    }

    fn end_object<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.close(out, b"}")
    }

    fn begin_object_key<W: ?Sized + io::Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        out.write_all(if first { b"" } else { b"," })?;
        self.break_line(out)
    }

    fn begin_object_value<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.in_array = false;
        out.write_all(b": ")
    }
}
