//! Text from bytes, as editors and spreadsheets save it.

use super::problem::TableProblem;
use crate::base::limit::Limit;
use crate::base::problem::Reason;

/// Natively this takes any encoding. The page takes UTF-8 alone, and has the workbook binary convert the rest first.
pub fn decode(bytes: &[u8]) -> Result<String, Reason> {
    if bytes.len() > Limit::BYTES {
        return Err(Reason::PastLimit(Limit::Megabytes));
    }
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

/// Some tools end a file with NUL padding or the end-of-file mark of DOS.
fn trimmed(text: &str) -> Result<String, Reason> {
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']);
    if text.contains('\0') { Err(Reason::NotText) } else { Ok(text.to_owned()) }
}
