//! Text from bytes, as editors and spreadsheets save it.

use crate::problem::{Limit, Reason};

/// Bytes 0x80 to 0x9F of Windows-1252; the rest are Latin-1. An encoding library would add 127 kB to the page.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Takes UTF-8 and UTF-16, with or without a byte order mark, and Windows-1252.
pub fn decode(bytes: &[u8]) -> Result<String, Reason> {
    if bytes.len() > Limit::BYTES {
        return Err(Reason::PastLimit(Limit::Megabytes));
    }
    // Without a mark, UTF-16 shows in the zero half of its Latin letters.
    let head = &bytes[..bytes.len().min(400)];
    let zeros_at = |offset: usize| 4 * head.iter().skip(offset).step_by(2).filter(|&&b| b == 0).count() > head.len();
    let text = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => return Err(Reason::Workbook),
        [0xFF, 0xFE, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ if zeros_at(1) => utf16(bytes, u16::from_le_bytes)?,
        _ if zeros_at(0) => utf16(bytes, u16::from_be_bytes)?,
        _ => eight_bit(bytes),
    };
    // Some tools end a file with NUL padding or the end-of-file mark of DOS.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']);
    if text.contains('\0') { Err(Reason::NotText) } else { Ok(text.to_owned()) }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Reason> {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    char::decode_utf16(units).collect::<Result<_, _>>().map_err(|_| Reason::NotText)
}

/// UTF-8 where it is valid and Windows-1252 elsewhere, which also reads a file joined from both.
fn eight_bit(bytes: &[u8]) -> String {
    let windows = |&byte: &u8| WINDOWS_1252.chars().nth(usize::from(byte.wrapping_sub(0x80))).unwrap_or(byte.into());
    let mut text = String::with_capacity(bytes.len());
    for line in bytes.split_inclusive(|&byte| byte == b'\n') {
        match std::str::from_utf8(line) {
            Ok(line) => text.push_str(line),
            Err(_) => text.extend(line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line).iter().map(windows)),
        }
    }
    text
}
