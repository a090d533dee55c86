//! Finds links in any text, even after mail has wrapped, quoted or escaped them.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::{CHECK_DIGITS, Link, LinkKind, TokenParts};
use crate::base::limit::Limit;
use crate::base::problem::{Place, Problems};

/// This many characters from its start tell a token from others.
const TELLING_LENGTH: usize = 40;

/// Returns the text without what mail puts into a link: spaces, quote marks, soft breaks, and a link checker's escapes.
pub fn unwrapped(text: &str) -> String {
    let mut kept = String::with_capacity(text.len());
    push_unwrapped(&mut kept, text);
    kept
}

/// Appends a line to `kept`. An escape is decoded when its last digit arrives, since it may be split over two lines.
fn push_unwrapped(kept: &mut String, line: &str) {
    for letter in line.chars().filter(|&letter| !is_wrapping(letter)) {
        kept.push(letter);
        if let Some(escaped) = escape_at_end(kept) {
            kept.truncate(kept.len() - "%2F".len());
            if !is_wrapping(escaped) {
                kept.push(escaped);
            }
        }
    }
}

/// Returns the ASCII character that an escape such as `%2F` stands for, if the text ends in one.
fn escape_at_end(text: &str) -> Option<char> {
    let start = text.len().checked_sub("%2F".len())?;
    let digits = text.get(start..)?.strip_prefix('%')?;
    let byte = u8::from_str_radix(digits, 16).ok()?;
    byte.is_ascii().then_some(char::from(byte))
}

/// Whether mail may have put this character into a link. No token has one.
fn is_wrapping(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '>' | '|' | '=' | '\\' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{feff}')
}

/// Returns the links in a text, each once, and a problem for each that is broken and has no whole copy.
pub fn find(file: Option<&str>, text: &str) -> (Vec<Link>, Problems) {
    let mut joined = String::new();
    let mut line_starts = Vec::new();
    for line in text.lines() {
        line_starts.push(joined.len());
        push_unwrapped(&mut joined, line);
    }
    let mut links = Vec::new();
    let mut broken = Vec::new();
    for (start, mark) in joined.match_indices("#/") {
        let Some(link) = link_at_start(&joined[start + mark.len()..]) else { continue };
        if let Err(reason) = link.payload() {
            let line = line_starts.partition_point(|&line_start| line_start <= start);
            broken.push((link, reason.at(Place::line(file, line))));
        } else if !links.contains(&link) {
            links.push(link);
        }
        if let Err(reason) = Limit::Links.check(links.len() + broken.len()) {
            return (Vec::new(), reason.at(Place::file(file)).into());
        }
    }
    // Mail shows a long link shortened, beside the whole one.
    broken.retain(|(link, _)| !has_whole_copy(link, &links));
    (links, broken.into_iter().map(|(_, problem)| problem).collect())
}

/// Reads `KIND/TOKEN` from the start of a text. The token may be broken. `None` if no kind of link is named.
fn link_at_start(text: &str) -> Option<Link> {
    let after_kind = |kind: LinkKind| Some((kind, text.strip_prefix(kind.key())?.strip_prefix('/')?));
    let (kind, rest) = LinkKind::ALL.into_iter().find_map(after_kind)?;
    let is_in_token = |letter: char| letter.is_ascii_alphanumeric() || "-_.".contains(letter);
    let mut token = &rest[..rest.find(|letter| !is_in_token(letter)).unwrap_or(rest.len())];
    // With the spaces gone, the next words of the message follow at once. The token's own length cuts them off.
    if let Some(parts) = TokenParts::of(token) {
        let numbers_length = token.len() - parts.rest.len();
        let length = (numbers_length + CHECK_DIGITS).saturating_add(parts.payload_length);
        token = &token[..length.min(token.len())];
    }
    Some(Link { kind, token: token.to_owned() })
}

fn has_whole_copy(broken: &Link, whole: &[Link]) -> bool {
    let Some(start) = broken.token.get(..TELLING_LENGTH) else { return false };
    whole.iter().any(|link| link.token.starts_with(start))
}

/// Returns a saved e-mail followed by its base64 parts, decoded. A part that is not valid base64 adds nothing.
pub fn with_mail_bodies(text: &str) -> String {
    let mut all = text.to_owned();
    let mut lines = text.lines().map(str::trim);
    while lines.any(|line| line.eq_ignore_ascii_case("content-transfer-encoding: base64")) {
        // A part's body starts after an empty line, and ends at the next one or at a boundary.
        let after_headers = lines.by_ref().skip_while(|line| !line.is_empty()).skip(1);
        let body: String = after_headers.take_while(|line| !line.is_empty() && !line.starts_with("--")).collect();
        all.push('\n');
        if let Ok(decoded) = STANDARD.decode(body) {
            all += &String::from_utf8_lossy(&decoded);
        }
    }
    all
}
