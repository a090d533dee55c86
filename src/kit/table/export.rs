//! Tables out: CSV files and the clipboard. Users' text never becomes a formula or markup.

use super::workbook::Value;
use crate::base::label::Language;
use crate::base::read_number::is_number;

/// A spreadsheet runs a cell that starts with one of these.
pub const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

impl Value {
    fn written(&self, language: Language) -> String {
        match self {
            Self::Number(number) => language.exact(*number),
            Self::Text(text) if text.trim_start().starts_with(FORMULA_STARTS) && !is_number(text) => format!("'{text}"),
            Self::Text(text) => text.clone(),
        }
    }
}

/// CSV with a byte order mark and the language's separators, so that Excel opens it as it is.
pub fn csv(rows: &[Vec<Value>], language: Language) -> String {
    let separator = if language.decimal_sign() == ',' { b';' } else { b',' };
    format!("\u{feff}{}", delimited(rows, separator, language))
}

pub fn tabbed(rows: &[Vec<Value>], language: Language) -> String {
    delimited(rows, b'\t', language)
}

fn delimited(rows: &[Vec<Value>], separator: u8, language: Language) -> String {
    let mut writer =
        csv::WriterBuilder::new().delimiter(separator).terminator(csv::Terminator::CRLF).from_writer(Vec::new());
    for row in rows {
        // Writing to memory cannot fail.
        _ = writer.write_record(row.iter().map(|value| value.written(language)));
    }
    String::from_utf8(writer.into_inner().unwrap_or_default()).unwrap_or_default()
}

/// Word pastes this as a table, and Excel keeps `1.10` as text.
pub fn html(rows: &[Vec<Value>], language: Language) -> String {
    let cell = |value: &Value| {
        let style = if matches!(value, Value::Text(_)) { r#" style='mso-number-format:"\@"'"# } else { "" };
        format!("<td{style}>{}</td>", escape(&value.written(language)))
    };
    let row = |row: &Vec<Value>| format!("<tr>{}</tr>", row.iter().map(cell).collect::<String>());
    format!("<table>{}</table>", rows.iter().map(row).collect::<String>())
}

/// Escapes text for the content and attributes of HTML and SVG. Characters that XML forbids are dropped.
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for letter in text.chars() {
        match letter {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\'' => escaped.push_str("&#39;"),
            '\0'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => {}
            other => escaped.push(other),
        }
    }
    escaped
}

/// A name that every file system takes.
pub fn file_name(title: &str, extension: &str) -> String {
    let words = title.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
    let stem: String = words.collect::<Vec<_>>().join("-").to_lowercase().chars().take(80).collect();
    format!("{}.{extension}", if stem.is_empty() { "bruma" } else { &stem })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kit::table::text::Table;

    fn row() -> Vec<Vec<Value>> {
        let text = |text: &str| Value::Text(text.into());
        vec![vec![text("=1+1"), text("<b>A&B</b>"), text("a;b,\"c\""), text("-2"), Value::Number(-0.25)]]
    }

    #[test]
    fn csv_follows_the_language_and_guards_formulas() {
        assert_eq!(csv(&row(), Language::English), "\u{feff}'=1+1,<b>A&B</b>,\"a;b,\"\"c\"\"\",-2,-0.25\r\n");
        assert_eq!(csv(&row(), Language::Portuguese), "\u{feff}'=1+1;<b>A&B</b>;\"a;b,\"\"c\"\"\";-2;-0,25\r\n");
    }

    #[test]
    fn what_is_copied_pastes_back_unchanged() {
        let pasted = Table::block(&tabbed(&row(), Language::English)).unwrap();
        assert_eq!(pasted.rows[0].cells, ["=1+1", "<b>A&B</b>", "a;b,\"c\"", "-2", "-0.25"]);
    }

    #[test]
    fn html_holds_text_as_text() {
        let html = html(&row(), Language::English);
        let document = roxmltree::Document::parse(&html).unwrap();
        let texts: Vec<_> =
            document.descendants().filter(|node| node.is_text()).filter_map(|node| node.text()).collect();
        assert_eq!(texts[..2], ["'=1+1", "<b>A&B</b>"]);
    }
}
