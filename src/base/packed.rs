//! A long column of numbers is saved as base64 of its little-endian bytes. A short one is a plain list.

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserializer, Serialize, Serializer};

/// A column of more numbers than this is packed.
const PACK_ABOVE: usize = 50_000;

/// Numbers, or base64 of their little-endian doubles.
#[cfg(test)]
#[derive(schemars::JsonSchema)]
#[schemars(untagged, rename = "Column")]
pub enum Saved {
    Listed(Vec<f64>),
    Packed(String),
}

pub fn serialize<S: Serializer>(column: &Vec<f64>, to: S) -> Result<S::Ok, S::Error> {
    if column.len() <= PACK_ABOVE {
        return column.serialize(to);
    }
    let bytes: Vec<[u8; 8]> = column.iter().map(|value| value.to_le_bytes()).collect();
    to.serialize_str(&BASE64.encode(bytes.as_flattened()))
}

/// Reads a column in either form.
struct ColumnVisitor;

impl<'de> Visitor<'de> for ColumnVisitor {
    type Value = Vec<f64>;

    fn expecting(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str("numbers")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Vec<f64>, E> {
        match BASE64.decode(text).map_err(E::custom)?.as_chunks() {
            (values, []) => Ok(values.iter().copied().map(f64::from_le_bytes).collect()),
            _ => Err(E::custom("cut short")),
        }
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut values: A) -> Result<Vec<f64>, A::Error> {
        let mut column = Vec::new();
        while let Some(value) = values.next_element()? {
            column.push(value);
        }
        Ok(column)
    }
}

pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<f64>, D::Error> {
    from.deserialize_any(ColumnVisitor)
}
