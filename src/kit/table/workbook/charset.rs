//! Text from bytes in any encoding. The tables are heavy, so in the browser only the workbook binary calls this.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

const SAMPLE_BYTES: usize = 1 << 16;

/// Decodes bytes that are not plain UTF-8. A byte order mark overrides the guess. `None` if they are malformed.
pub fn to_text(bytes: &[u8]) -> Option<String> {
    let (text, _, is_malformed) = unmarked_utf16(bytes).unwrap_or_else(|| guess(bytes)).decode(bytes);
    (!is_malformed).then(|| text.into_owned())
}

/// Recognises UTF-16 with no byte order mark. Each Latin letter has a zero byte, whose place shows the byte order.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = &bytes[..bytes.len().min(400)];
    let zeros_at = |offset: usize| head.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    if 4 * zeros_at(1) > head.len() {
        Some(UTF_16LE)
    } else if 4 * zeros_at(0) > head.len() {
        Some(UTF_16BE)
    } else {
        None
    }
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    // The detector is slow, so it sees only a stretch around the first byte that is not ASCII.
    let start = Encoding::ascii_valid_up_to(bytes).saturating_sub(100);
    let end = bytes.len().min(start + SAMPLE_BYTES);
    detector.feed(&bytes[start..end], end == bytes.len());
    // The hint is Brazil's domain, so that a file with too few accents to tell by is read as Windows-1252.
    detector.guess(Some(b"br"), Utf8Detection::Deny)
}
