//! What travels in an address's fragment: `#/ask/TOKEN`, `#/reply/TOKEN` and `#/shared/TOKEN`.
//!
//! A token is `VERSION.LENGTH.PAYLOAD` and eight hex digits. The payload is deflated text in base64url, and the
//! digits are the CRC-32 of the kind and the payload. The length lets a link be found again after mail has wrapped it.

pub mod problem;

use base64::Engine;
use base64::engine::general_purpose::{STANDARD, URL_SAFE_NO_PAD as BASE64};
use problem::AddressProblem;
use serde::de::DeserializeOwned;

use super::inflate::{InflateProblem, inflate};
use crate::base::limit::Limit;
use crate::base::problem::{Place, Problem, Problems, Reason};

const VERSION: u32 = 1;
const CHECK_DIGITS: usize = 8;
/// Mail programs may cut a longer link.
pub const SAFE_IN_MAIL: usize = 2_000;
/// Mail servers break a longer line.
pub const ONE_MAIL_LINE: usize = 900;
/// Chromium opens no longer address.
pub const LONGEST: usize = 2_000_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LinkKind {
    Ask,
    Reply,
    Shared,
}

impl LinkKind {
    pub const ALL: [Self; 3] = [Self::Ask, Self::Reply, Self::Shared];

    pub fn key(self) -> &'static str {
        match self {
            Self::Ask => "ask",
            Self::Reply => "reply",
            Self::Shared => "shared",
        }
    }

    /// A reply is small, and a pasted thread may hold hundreds.
    fn most_bytes(self) -> usize {
        if self == Self::Reply { Limit::Reply.most() << 20 } else { Limit::BYTES }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Link {
    pub kind: LinkKind,
    pub token: String,
}

impl Link {
    pub fn packed(kind: LinkKind, text: &str) -> Self {
        let payload = BASE64.encode(miniz_oxide::deflate::compress_to_vec(text.as_bytes(), 7));
        Self { kind, token: format!("{VERSION}.{}.{payload}{}", payload.len(), checksum(kind, &payload)) }
    }

    /// `site` is the address of the app's folder.
    pub fn at(&self, site: &str) -> String {
        format!("{site}#/{}/{}", self.kind.key(), self.token)
    }

    /// The value that the link holds as JSON.
    pub fn parsed<T: DeserializeOwned>(&self) -> Result<T, Reason> {
        serde_json::from_str(&self.unpacked()?).map_err(|_| AddressProblem::LinkDamaged.into())
    }

    fn payload(&self) -> Result<&str, AddressProblem> {
        let Some((version, length, rest)) = head(&self.token) else {
            let only_begun = self.token.chars().all(|letter| letter.is_ascii_digit() || letter == '.');
            return Err(if only_begun { AddressProblem::LinkCut } else { AddressProblem::LinkDamaged });
        };
        if version > VERSION {
            return Err(AddressProblem::NewerLink);
        }
        let (payload, rest) = rest.split_at_checked(length).ok_or(AddressProblem::LinkCut)?;
        let digits = rest.get(..CHECK_DIGITS).ok_or(AddressProblem::LinkCut)?;
        if version == VERSION && digits == checksum(self.kind, payload) {
            Ok(payload)
        } else {
            Err(AddressProblem::LinkDamaged)
        }
    }

    pub fn unpacked(&self) -> Result<String, Reason> {
        let deflated = BASE64.decode(self.payload()?).map_err(|_| AddressProblem::LinkDamaged)?;
        inflate(&deflated, self.kind.most_bytes()).map_err(|problem| match problem {
            InflateProblem::TooLarge if self.kind == LinkKind::Reply => Reason::PastLimit(Limit::Reply),
            InflateProblem::TooLarge => Reason::PastLimit(Limit::Megabytes),
            InflateProblem::Damaged => AddressProblem::LinkDamaged.into(),
        })
    }
}

/// The version, the payload's length, and what follows them.
fn head(token: &str) -> Option<(u32, usize, &str)> {
    let mut parts = token.splitn(3, '.');
    Some((parts.next()?.parse().ok()?, parts.next()?.parse().ok()?, parts.next()?))
}

fn checksum(kind: LinkKind, payload: &str) -> String {
    format!("{:08x}", crc32fast::hash(format!("{}/{payload}", kind.key()).as_bytes()))
}

/// The text without what mail puts into a link: spaces, quote marks, soft breaks, and a link checker's escapes.
pub fn unwrapped(text: &str) -> String {
    let mut kept = String::with_capacity(text.len());
    unwrap_onto(&mut kept, text);
    kept
}

fn unwrap_onto(kept: &mut String, line: &str) {
    for letter in line.chars().filter(|&letter| !is_wrapping(letter)) {
        kept.push(letter);
        let escape = kept.len().checked_sub(3).and_then(|at| Some((at, kept.get(at..)?.strip_prefix('%')?)));
        let byte =
            escape.and_then(|(at, digits)| Some((at, u8::from_str_radix(digits, 16).ok().filter(u8::is_ascii)?)));
        if let Some((at, byte)) = byte {
            kept.truncate(at);
            kept.extend(Some(char::from(byte)).filter(|&letter| !is_wrapping(letter)));
        }
    }
}

fn is_wrapping(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '>' | '|' | '=' | '\\' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{feff}')
}

/// The links in any text, each once, and a problem for each that is broken and has no whole copy.
pub fn find(file: Option<&str>, text: &str) -> (Vec<Link>, Problems) {
    let (mut joined, mut line_starts) = (String::new(), Vec::new());
    for line in text.lines() {
        line_starts.push(joined.len());
        unwrap_onto(&mut joined, line);
    }
    let (mut links, mut broken) = (Vec::new(), Vec::new());
    for (start, _) in joined.match_indices("#/") {
        let after = |kind: LinkKind| Some((kind, joined[start + 2..].strip_prefix(kind.key())?.strip_prefix('/')?));
        let Some((kind, rest)) = LinkKind::ALL.into_iter().find_map(after) else { continue };
        let end = rest.find(|letter: char| !letter.is_ascii_alphanumeric() && !"-_.".contains(letter));
        let run = &rest[..end.unwrap_or(rest.len())];
        let length = head(run).map(|(_, length, rest)| (run.len() - rest.len() + CHECK_DIGITS).saturating_add(length));
        let link = Link { kind, token: run[..length.unwrap_or(usize::MAX).min(run.len())].to_owned() };
        match link.payload() {
            Ok(_) if links.contains(&link) => {}
            Ok(_) => links.push(link),
            Err(reason) => {
                broken.push((link, reason.at(Place::line(file, line_starts.partition_point(|&at| at <= start)))))
            }
        }
        if let Err(reason) = Limit::Links.check(links.len() + broken.len()) {
            return (Vec::new(), reason.at(Place::file(file)).into());
        }
    }
    // Mail shows a long link shortened, beside the whole one. The start of a token tells it from others.
    let is_copy =
        |cut: &Link| cut.token.get(..40).is_some_and(|start| links.iter().any(|link| link.token.starts_with(start)));
    let problems: Vec<Problem> =
        broken.into_iter().filter(|(link, _)| !is_copy(link)).map(|(_, problem)| problem).collect();
    (links, problems)
}

/// A saved e-mail may hold its text in base64. That is added to the end, decoded.
pub fn with_mail_bodies(text: &str) -> String {
    let mut all = text.to_owned();
    let mut lines = text.lines().map(str::trim);
    while lines.any(|line| line.eq_ignore_ascii_case("content-transfer-encoding: base64")) {
        let body = lines.by_ref().skip_while(|line| !line.is_empty()).skip(1);
        let body: String = body.take_while(|line| !line.is_empty() && !line.starts_with("--")).collect();
        all += &format!("\n{}", String::from_utf8_lossy(&STANDARD.decode(body).unwrap_or_default()));
    }
    all
}

/// A public address as it was typed, made into that of the app's folder.
pub fn site_address(typed: &str) -> Result<String, Reason> {
    let typed = typed.trim().split(['#', '?']).next().unwrap_or_default();
    let full = if typed.contains("://") { typed.to_owned() } else { format!("https://{typed}") };
    let (scheme, rest) = full.split_once("://").unwrap_or_default();
    let (scheme, rest) = (scheme.to_ascii_lowercase(), rest.trim_end_matches("index.html"));
    let plain = !rest.contains(|letter: char| letter.is_whitespace() || "<>\"'\\".contains(letter));
    if !["http", "https"].contains(&scheme.as_str())
        || !plain
        || !rest.starts_with(|c: char| c.is_alphanumeric() || c == '[')
    {
        return Err(AddressProblem::NotAnAddress(typed.to_owned()).into());
    }
    Ok(format!("{scheme}://{rest}{}", if rest.ends_with('/') || rest.ends_with(".html") { "" } else { "/" }))
}

/// Whether only this computer can open the address.
pub fn is_local(site: &str) -> bool {
    let rest = site.split_once("://").map_or("", |(_, rest)| rest).to_ascii_lowercase();
    let host = rest.split(['/', ':']).next().unwrap_or_default();
    let loopback = host.parse::<std::net::Ipv4Addr>().is_ok_and(|ip| ip.is_loopback() || ip.is_unspecified());
    site.starts_with("file:")
        || loopback
        || host == "localhost"
        || host.ends_with(".localhost")
        || rest.starts_with("[::1]")
}

/// Whether a short link may name this file: one in the app's own folder, with nothing that could lead elsewhere.
pub fn is_hosted_name(name: &str) -> bool {
    let mut parts = name.split('%');
    let plain = |part: &str| part.chars().all(|letter| letter.is_alphanumeric() || "-_.".contains(letter));
    let harmless =
        |part: &str| part.starts_with("20") || part.starts_with(|digit: char| "89abcdefABCDEF".contains(digit));
    !name.is_empty()
        && !name.starts_with('.')
        && parts.next().is_some_and(plain)
        && parts.all(|part| plain(part) && harmless(part))
}
