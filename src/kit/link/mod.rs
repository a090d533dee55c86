//! What travels in an address's fragment: `#/ask/TOKEN`, `#/reply/TOKEN` and `#/shared/TOKEN`.
//!
//! A token is `VERSION.LENGTH.PAYLOAD` and eight hex digits. The payload is deflated text in base64url, and the
//! digits are the CRC-32 of the kind and the payload. The length lets a link be found again after mail has wrapped it.

mod mail;
pub mod problem;
mod site;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;
use problem::AddressProblem;
use serde::de::DeserializeOwned;

use super::inflate::{InflateProblem, inflate};
use crate::base::checksum::crc32;
use crate::base::limit::Limit;
use crate::base::problem::Reason;

pub use mail::{find, unwrapped, with_mail_bodies};
pub use site::{is_hosted_name, is_local, site_address};

const VERSION: u32 = 1;
const CHECK_DIGITS: usize = 8;
/// Mail programs may cut a longer link.
pub const SAFE_IN_MAIL: usize = 2_000;
/// Mail servers break a longer line.
pub const ONE_MAIL_LINE: usize = 900;
/// Firefox opens no address past 2²⁰ characters. The margin leaves room for the page that a shared link goes on to.
pub const LONGEST: usize = 1_000_000;

/// What a link holds: a questionnaire, an expert's reply, or a whole project.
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

    /// The most bytes that its text may unpack to. A reply gets fewer, since a pasted thread may hold hundreds.
    fn most_bytes(self) -> usize {
        if self == Self::Reply { Limit::Reply.most_bytes() } else { Limit::BYTES }
    }
}

/// A link without the address of the site. Its token is checked only when it is unpacked.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Link {
    pub kind: LinkKind,
    pub token: String,
}

impl Link {
    /// Makes the link that holds this text.
    pub fn packed(kind: LinkKind, text: &str) -> Self {
        let payload = BASE64.encode(miniz_oxide::deflate::compress_to_vec(text.as_bytes(), 7));
        Self { kind, token: format!("{VERSION}.{}.{payload}{}", payload.len(), checksum(kind, &payload)) }
    }

    /// Returns the whole address. `site` is that of the app's folder.
    pub fn at(&self, site: &str) -> String {
        format!("{site}#/{}/{}", self.kind.key(), self.token)
    }

    /// The value that the link holds as JSON.
    pub fn parsed<T: DeserializeOwned>(&self) -> Result<T, Reason> {
        serde_json::from_str(&self.unpacked()?).map_err(|_| AddressProblem::LinkDamaged.into())
    }

    /// Returns the token's payload, if the token is whole and its check digits agree.
    fn payload(&self) -> Result<&str, AddressProblem> {
        let Some(TokenParts { version, payload_length, rest }) = TokenParts::of(&self.token) else {
            let is_only_begun = self.token.chars().all(|letter| letter.is_ascii_digit() || letter == '.');
            return Err(if is_only_begun { AddressProblem::LinkCut } else { AddressProblem::LinkDamaged });
        };
        if version > VERSION {
            return Err(AddressProblem::NewerLink);
        }
        let (payload, rest) = rest.split_at_checked(payload_length).ok_or(AddressProblem::LinkCut)?;
        let digits = rest.get(..CHECK_DIGITS).ok_or(AddressProblem::LinkCut)?;
        if version == VERSION && digits == checksum(self.kind, payload) {
            Ok(payload)
        } else {
            Err(AddressProblem::LinkDamaged)
        }
    }

    /// Returns the text that the link holds.
    pub fn unpacked(&self) -> Result<String, Reason> {
        let deflated = BASE64.decode(self.payload()?).map_err(|_| AddressProblem::LinkDamaged)?;
        inflate(&deflated, self.kind.most_bytes()).map_err(|problem| match problem {
            InflateProblem::TooLarge if self.kind == LinkKind::Reply => Reason::PastLimit(Limit::Reply),
            InflateProblem::TooLarge => Reason::PastLimit(Limit::Megabytes),
            InflateProblem::Damaged => AddressProblem::LinkDamaged.into(),
        })
    }
}

/// A token, split after its two numbers.
struct TokenParts<'a> {
    version: u32,
    payload_length: usize,
    /// The payload, the check digits and anything after them.
    rest: &'a str,
}

impl<'a> TokenParts<'a> {
    /// `None` if the token does not start with two numbers, each followed by a dot.
    fn of(token: &'a str) -> Option<Self> {
        let (version, rest) = token.split_once('.')?;
        let (payload_length, rest) = rest.split_once('.')?;
        Some(Self { version: version.parse().ok()?, payload_length: payload_length.parse().ok()?, rest })
    }
}

fn checksum(kind: LinkKind, payload: &str) -> String {
    format!("{:08x}", crc32(format!("{}/{payload}", kind.key()).as_bytes()))
}
