//! Text measured without a browser, so that a figure comes out the same everywhere.

/// Arial and its metric twins are on nearly every device, and in Word.
pub const FONT: &str = "Arial, Helvetica, 'Liberation Sans', sans-serif";
pub const SIZE: i32 = 12;

/// A little more than the text's width in pixels.
pub fn width(text: &str) -> i32 {
    let ems: f64 = text.chars().map(em_width).sum();
    (ems * f64::from(SIZE) * 1.04).ceil() as i32
}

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
        _ if letter > '\u{52f}' => 1.25,
        _ if letter.is_uppercase() => 0.78,
        _ if letter > '\u{24f}' => 0.7,
        _ => 0.56,
    }
}

/// The text, cut with an ellipsis if it is wider than `room`.
pub fn fit(text: &str, room: i32) -> String {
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
    let (mut lines, mut rest) = (Vec::new(), text.trim());
    while lines.len() + 1 < most && width(rest) > room {
        let over = rest.char_indices().skip(1).find(|&(at, letter)| width(&rest[..at + letter.len_utf8()]) > room);
        let Some((end, letter)) = over else { break };
        let after_hyphen = || rest[..end].rfind(['-', '/']).map(|at| at + 1);
        // A number stays with its power of ten.
        let parts_words = |&at: &usize| !rest[..at].ends_with('×') && !rest[at..].starts_with(" × 10");
        let mut spaces = rest[..end + letter.len_utf8()].rmatch_indices(' ').map(|(at, _)| at);
        let end = spaces.clone().find(parts_words).or(spaces.next()).or_else(after_hyphen).unwrap_or(end);
        lines.push(rest[..end].to_owned());
        rest = rest[end..].trim_start_matches(' ');
    }
    lines.extend((!rest.is_empty()).then(|| fit(rest, room)));
    lines
}
