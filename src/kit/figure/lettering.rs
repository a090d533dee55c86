//! Text measured without a browser, so that a figure comes out the same everywhere.

/// Arial and its metric twins are on nearly every device, and in Word.
pub const FONT: &str = "Arial, Helvetica, 'Liberation Sans', sans-serif";
/// The font's size in pixels.
pub const SIZE: i32 = 12;

/// A little more than the text's width in pixels.
pub fn width(text: &str) -> i32 {
    let ems: f64 = text.chars().map(em_width).sum();
    (ems * f64::from(SIZE) * 1.04).ceil() as i32
}

/// A letter's width in Arial, as a share of the font's size.
fn em_width(letter: char) -> f64 {
    match letter {
        'i' | 'j' | 'l' | 'í' | '\'' | '|' => 0.24,
        ' ' | '.' | ',' | ':' | ';' | '!' | '/' | 'f' | 't' | 'I' => 0.28,
        'r' | '(' | ')' | '-' => 0.34,
        'c' | 'ç' | 'k' | 's' | 'v' | 'x' | 'y' | 'z' => 0.5,
        'm' | 'M' | '%' => 0.89,
        'w' | '&' => 0.73,
        'W' | '@' | '…' | '—' | 'Æ' | 'æ' => 1.02,
        '×' | '−' | '+' | '=' | '<' | '>' | '⁰'..='₉' => 0.59,
        // Scripts after Cyrillic, such as Chinese, and emoji.
        _ if letter > '\u{52f}' => 1.25,
        _ if letter.is_uppercase() => 0.78,
        // Small letters after Latin, such as Greek and Cyrillic.
        _ if letter > '\u{24f}' => 0.7,
        _ => 0.56,
    }
}

/// The text, cut with an ellipsis if it is wider than `room`.
pub fn truncate(text: &str, room: i32) -> String {
    if width(text) <= room {
        return text.to_owned();
    }
    let mut kept = String::new();
    for letter in text.chars() {
        kept.push(letter);
        if width(&kept) + width("…") > room {
            kept.pop();
            break;
        }
    }
    format!("{}…", kept.trim_end())
}

/// The text in lines no wider than `room`. A word that is too long is broken, and line `most` takes all the rest.
pub fn wrap(text: &str, room: i32, most: usize) -> Vec<String> {
    let mut lines = Vec::new();
    let mut rest = text.trim();
    while lines.len() + 1 < most && width(rest) > room {
        let Some(end) = first_line_end(rest, room) else { break };
        lines.push(rest[..end].to_owned());
        rest = rest[end..].trim_start_matches(' ');
    }
    if !rest.is_empty() {
        lines.push(truncate(rest, room));
    }
    lines
}

/// The byte at which to break a text that is wider than `room`: at a space, or else after a hyphen or a slash, or else
/// inside the word. `None` if the text is a single letter.
fn first_line_end(text: &str, room: i32) -> Option<usize> {
    let overflows = |&(at, letter): &(usize, char)| width(&text[..at + letter.len_utf8()]) > room;
    let (overflow, letter) = text.char_indices().skip(1).find(overflows)?;
    let candidate = &text[..overflow + letter.len_utf8()];

    // A number stays with its power of ten, if the line can break anywhere else.
    let is_between_words = |&at: &usize| !text[..at].ends_with('×') && !text[at..].starts_with(" × 10");
    let between_words = candidate.rmatch_indices(' ').map(|(at, _)| at).find(is_between_words);
    let at_space = between_words.or_else(|| candidate.rfind(' '));
    let after_hyphen = || text[..overflow].rfind(['-', '/']).map(|at| at + 1);
    Some(at_space.or_else(after_hyphen).unwrap_or(overflow))
}
