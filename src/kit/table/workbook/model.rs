//! What the page and the workbook binary say to each other.

use serde::{Deserialize, Serialize};

/// A cell to write or to copy.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Value {
    Text(String),
    Number(f64),
}

/// A sheet to write. Its first row is the header.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Worksheet {
    pub name: String,
    pub rows: Vec<Vec<Value>>,
    pub choices: Option<Choices>,
}

/// From `first_column` on, cells offer the first column of another sheet as a drop-down list.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    pub first_column: usize,
    /// The index of the sheet that holds the list.
    pub sheet: usize,
    /// Shown beside the cell that is being filled.
    pub prompt: String,
}

/// A sheet that was read, as CSV for the ordinary table reader.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct SheetText {
    pub name: String,
    pub text: String,
    pub marks: Marks,
}

/// What a sheet's text does not show. Each list is in the order of the rows.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
pub struct Marks {
    /// The hidden rows that hold anything.
    pub hidden_rows: Vec<usize>,
    pub merged: Vec<Merged>,
    /// Formulas with no stored value.
    pub uncalculated: Vec<Position>,
}

/// Rows count from 1, and columns from 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Position {
    pub row: usize,
    pub column: usize,
}

/// Cells that are merged into one, from the top left to the bottom right.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Merged {
    pub first: Position,
    pub last: Position,
    /// The value of the first cell, without quotes.
    pub text: String,
}

/// What the workbook binary is asked to do.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Request {
    /// Read a workbook, unless it unpacks to more than `most_bytes` or has more than `most_cells`.
    Read {
        #[serde(with = "as_base64")]
        bytes: Vec<u8>,
        most_bytes: u64,
        most_cells: usize,
    },
    Write(Vec<Worksheet>),
    /// Text in any encoding, to be answered as UTF-8 bytes.
    Decode(#[serde(with = "as_base64")] Vec<u8>),
}

/// The answer to a request: sheets to `Read`, and bytes to the others.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Response {
    Sheets(Vec<SheetText>),
    Bytes(#[serde(with = "as_base64")] Vec<u8>),
}

/// Why a request failed.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Fault {
    Unreadable,
    TooLarge,
    TooManyCells,
    NotText,
}

/// Sends bytes as base64, which is far shorter in JSON than an array of numbers.
mod as_base64 {
    use base64::Engine;
    use base64::engine::general_purpose::STANDARD;
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<S: Serializer>(bytes: &[u8], out: S) -> Result<S::Ok, S::Error> {
        out.serialize_str(&STANDARD.encode(bytes))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<u8>, D::Error> {
        STANDARD.decode(String::deserialize(from)?).map_err(serde::de::Error::custom)
    }
}
