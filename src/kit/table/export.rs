//! Tables out: CSV files and the clipboard. Users' text never becomes a formula or markup.

use super::workbook::Value;
use crate::base::label::Language;
use crate::base::read_number::is_number;

/// A spreadsheet runs a cell that starts with one of these.
pub const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

impl Value {
    /// Returns the value as text. An apostrophe goes before a text that a spreadsheet would run as a formula.
    fn exported(&self, language: Language) -> String {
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

/// Returns the rows with tabs between their cells, as a spreadsheet copies them.
pub fn tabbed(rows: &[Vec<Value>], language: Language) -> String {
    delimited(rows, b'\t', language)
}

fn delimited(rows: &[Vec<Value>], separator: u8, language: Language) -> String {
    let mut format = csv::WriterBuilder::new();
    let mut writer =
        format.delimiter(separator).terminator(csv::Terminator::CRLF).flexible(true).from_writer(Vec::new());
    for row in rows {
        writer.write_record(row.iter().map(|value| value.exported(language))).expect("writing to memory cannot fail");
    }
    let bytes = writer.into_inner().expect("writing to memory cannot fail");
    String::from_utf8(bytes).expect("only text was written")
}

/// Returns the rows as an HTML table for the clipboard. Word pastes it as a table, and Excel keeps `1.10` as text.
pub fn html(rows: &[Vec<Value>], language: Language) -> String {
    let cell = |value: &Value| {
        let style = if matches!(value, Value::Text(_)) { r#" style='mso-number-format:"\@"'"# } else { "" };
        format!("<td{style}>{}</td>", escape(&value.exported(language)))
    };
    let row = |row: &Vec<Value>| format!("<tr>{}</tr>", row.iter().map(cell).collect::<String>());
    format!("<table>{}</table>", rows.iter().map(row).collect::<String>())
}

/// Escapes text for the content and attributes of HTML and SVG. Characters that XML forbids are dropped, and so are
/// tabs and line breaks.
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

/// Makes a title into a name that every file system takes: its words in lower case, joined by hyphens.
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
    fn rows_of_different_lengths_stay_apart() {
        let rows = [2, 1, 3].map(|length| vec![Value::Number(1.0); length]);
        assert_eq!(tabbed(&rows, Language::English), "1\t1\r\n1\r\n1\t1\t1\r\n");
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
