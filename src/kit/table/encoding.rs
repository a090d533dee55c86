//! Text from bytes, as editors and spreadsheets save it.

use super::problem::TableProblem;
use crate::base::limit::Limit;
use crate::base::problem::Reason;

/// Decodes a text file, and refuses a workbook. Natively it takes any encoding. The page takes UTF-8 alone, and has the
/// workbook binary convert the rest first.
pub fn decode(bytes: &[u8]) -> Result<String, Reason> {
    if bytes.len() > Limit::BYTES {
        return Err(Reason::PastLimit(Limit::Megabytes));
    }
    // These bytes start a zip archive (.xlsx) and an old Office file (.xls).
    if matches!(bytes, [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..]) {
        return Err(TableProblem::Workbook.into());
    }
    match std::str::from_utf8(bytes).map(trimmed) {
        Ok(Ok(text)) => Ok(text),
        #[cfg(not(target_arch = "wasm32"))]
        _ => trimmed(&super::workbook::charset::to_text(bytes).ok_or(Reason::NotText)?),
        #[cfg(target_arch = "wasm32")]
        _ => Err(Reason::NotText),
    }
}

/// Drops a byte order mark, and the NUL padding or DOS end-of-file mark that some tools add. Any other NUL shows that
/// this is not text.
fn trimmed(text: &str) -> Result<String, Reason> {
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']);
    if text.contains('\0') { Err(Reason::NotText) } else { Ok(text.to_owned()) }
}
