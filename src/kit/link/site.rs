//! The address of the site that links lead to, and the names of the files that it hosts.

use std::net::Ipv4Addr;

use super::problem::AddressProblem;
use crate::base::problem::Reason;

/// Turns a public address as it was typed into that of the app's folder: `example.org/bruma/index.html#x` gives
/// `https://example.org/bruma/`.
pub fn site_address(typed: &str) -> Result<String, Reason> {
    let typed = before_any(typed.trim(), ['#', '?']);
    let (scheme, rest) = typed.split_once("://").unwrap_or(("https", typed));
    let scheme = scheme.to_ascii_lowercase();
    let rest = rest.trim_end_matches("index.html");

    let is_web = scheme == "http" || scheme == "https";
    let has_bad_character = rest.contains(|letter: char| letter.is_whitespace() || "<>\"'\\".contains(letter));
    let starts_with_host = rest.starts_with(|letter: char| letter.is_alphanumeric() || letter == '[');
    if !is_web || has_bad_character || !starts_with_host {
        return Err(AddressProblem::NotAnAddress(typed.to_owned()).into());
    }
    let slash = if rest.ends_with('/') || rest.ends_with(".html") { "" } else { "/" };
    Ok(format!("{scheme}://{rest}{slash}"))
}

/// Whether only this computer can open the address.
pub fn is_local(site: &str) -> bool {
    let rest = site.split_once("://").map_or("", |(_, rest)| rest).to_ascii_lowercase();
    let host = before_any(&rest, ['/', ':']);
    let is_loopback = host.parse::<Ipv4Addr>().is_ok_and(|ip| ip.is_loopback() || ip.is_unspecified());
    site.starts_with("file:")
        || is_loopback
        || host == "localhost"
        || host.ends_with(".localhost")
        || rest.starts_with("[::1]")
}

/// Whether a short link may name this file: one in the app's own folder, with nothing that could lead elsewhere.
pub fn is_hosted_name(name: &str) -> bool {
    let has_plain_characters = name.chars().all(|letter| letter.is_alphanumeric() || "-_.%".contains(letter));
    // An escape may stand for a space, or for a byte that is not ASCII, and so never for a slash or a dot.
    let is_harmless =
        |escape: &str| escape.starts_with("20") || escape.starts_with(|digit: char| "89abcdefABCDEF".contains(digit));
    !name.is_empty() && !name.starts_with('.') && has_plain_characters && name.split('%').skip(1).all(is_harmless)
}

/// Returns the text up to the first of two marks, or all of it.
fn before_any(text: &str, marks: [char; 2]) -> &str {
    text.split_once(marks).map_or(text, |(before, _)| before)
}
