//! The blocks of a report as HTML, laid out for A4. `style/report.css` holds their look.

use std::fmt::Write;

use crate::base::label::Language;
use crate::kit::figure::{Svg, text_width};
use crate::kit::outline::WIDTH;
use crate::kit::table::export::{FORMULA_STARTS, escape};
use crate::kit::table::results::{Cell, Row, Table};
use crate::kit::working::Step;

/// The most rows and columns printed of one table. The workbook has them all.
const MOST_ROWS: usize = 500;
const MOST_COLUMNS: usize = 120;
/// A wider figure gets a page of its own, turned on its side.
const WIDEST_UPRIGHT: i32 = 860;

#[derive(Debug, Clone, PartialEq)]
pub enum Block {
    /// A heading's level, from 1, and its text.
    Heading(usize, String),
    Facts(Vec<(&'static str, String)>),
    Text(String),
    Note(String),
    Caution(String),
    List(Vec<String>),
    Table(Table),
    Figure(Svg),
    Steps(Vec<Step>),
    NewPage,
}

#[derive(Debug, Clone, Copy)]
pub struct Markup {
    t: Language,
    /// Within the page, headings go one level down, and each table and figure has a button with these words.
    copy: Option<&'static str>,
}

impl Markup {
    pub fn on_paper(t: Language) -> Self {
        Self { t, copy: None }
    }

    /// Each button's `data-block` is the index of its block.
    pub fn in_page(t: Language, copy: &'static str) -> Self {
        Self { t, copy: Some(copy) }
    }

    pub fn of(self, blocks: &[Block]) -> String {
        let t = self.t;
        let mut html = String::new();
        let (mut tables, mut figures) = (0, 0);
        for (index, block) in blocks.iter().enumerate() {
            let caption = |number: String, title: &str| {
                let (title, copy) = (escape(title), self.copy);
                let button = copy.map(|copy| {
                    format!(" <button data-block=\"{index}\" aria-label=\"{copy}: {number} {title}\">{copy}</button>")
                });
                format!("<b>{number}</b> {title}{}", button.unwrap_or_default())
            };
            html += &match block {
                Block::Heading(level, text) => {
                    let tag = level + usize::from(self.copy.is_some());
                    format!("<h{tag} class=\"level-{level}\">{}</h{tag}>", escape(text))
                }
                Block::Facts(facts) => {
                    let fact = |(name, value): &(&str, String)| format!("<dt>{name}</dt><dd>{}</dd>", escape(value));
                    format!("<dl>{}</dl>", facts.iter().map(fact).collect::<String>())
                }
                Block::Text(text) => format!("<p>{}</p>", escape(text)),
                Block::Note(text) => format!("<p class=\"note\">{}</p>", escape(text)),
                Block::Caution(text) => format!("<p class=\"caution\">{}</p>", escape(text)),
                Block::List(lines) => format!("<ul>{}</ul>", each("li", lines)),
                Block::Table(table) => {
                    tables += 1;
                    self.table(table, &caption(t.table_number(tables), &table.title))
                }
                Block::Figure(svg) if svg.has_failed || svg.markup.is_empty() => {
                    format!("<p class=\"caution\">{}</p>", escape(&t.figure_failed(&svg.title)))
                }
                Block::Figure(svg) => {
                    figures += 1;
                    figure(svg, &caption(t.figure_number(figures), &svg.title))
                }
                Block::Steps(steps) => {
                    format!("<ol>{}</ol>", steps.iter().map(|step| self.step(step)).collect::<String>())
                }
                Block::NewPage => "<div class=\"new-page\"></div>".to_owned(),
            };
            html.push('\n');
        }
        html
    }

    fn step(self, Step { title, explanation, equations, table }: &Step) -> String {
        let equations = Vec::from_iter(equations.iter().map(|line| line.replace(" × ", "\u{a0}×\u{a0}")));
        format!(
            "<li><p><b>{}.</b> {}</p><div class=\"sums\">{}</div>{}</li>",
            escape(title),
            escape(explanation),
            each("p", &equations),
            table.as_ref().map(|table| self.table(table, &escape(&table.title))).unwrap_or_default(),
        )
    }

    /// A table too wide for the page is printed in parts, and a long, narrow one in columns.
    fn table(self, table: &Table, caption: &str) -> String {
        let t = self.t;
        let rows = &table.rows[..table.rows.len().min(MOST_ROWS)];
        let columns = 0..table.columns.len().min(MOST_COLUMNS);
        let widths = Vec::from_iter(columns.clone().map(|column| widths(&table.columns[column], rows, column, t)));
        let mut html = String::new();
        let parts = parts(&widths, rows);
        let side_by_side = WIDTH / (widths.iter().map(|&[_, unwrapped]| unwrapped).sum::<i32>() + 28);
        let abreast = side_by_side.min(rows.len() as i32 / 12).clamp(1, 3);
        for (index, part) in parts.iter().enumerate() {
            let class = |column: usize| if is_numeric(rows, column) { " class=\"figures\"" } else { "" };
            let classes = Vec::from_iter(part.iter().map(|&column| (column, class(column))));
            let caption = if index == 0 { caption.to_owned() } else { t.continued(&escape(&table.title)) };
            let size =
                if rows.len() <= 12 || (abreast > 1 && rows.len() as i32 <= 30 * abreast) { " short" } else { "" };
            let slim = if side_by_side > 2 && abreast == 1 { " slim" } else { "" };
            _ = write!(html, "<div class=\"exhibit{size}{slim}\"><p class=\"title\">{caption}</p>");
            _ = write!(html, "<div class=\"frame abreast-{abreast}\" tabindex=\"0\"><table><thead><tr>");
            for &(column, class) in &classes {
                _ = write!(html, "<th scope=\"col\"{class}>{}</th>", inert(&table.columns[column]));
            }
            html += "</tr></thead><tbody>\n";
            let holds_more =
                |row: &&Row| part.iter().any(|column| !parts[0].contains(column) && row.cells[*column] != Cell::Blank);
            for row in rows.iter().filter(|row| index == 0 || holds_more(row)) {
                html += "<tr>";
                for &(column, class) in &classes {
                    let (cell, text) = (&row.cells[column], row.cells[column].shown(t));
                    let class = if class.is_empty() && is_unbroken(cell, &text) { " class=\"whole\"" } else { class };
                    _ = write!(
                        html,
                        "<td{class}>{}</td>",
                        if cell.number().is_some() { escape(&text) } else { inert(&text) }
                    );
                }
                html += "</tr>\n";
            }
            html += "</tbody></table></div></div>";
        }
        if rows.len() < table.rows.len() || columns.len() < table.columns.len() {
            let [shown, all] = [[rows.len(), columns.len()], [table.rows.len(), table.columns.len()]]
                .map(|size| size.map(|count| t.count(count)).join(" × "));
            _ = write!(html, "<p class=\"note\">{}</p>", t.table_cut(&shown, &all));
        }
        html
    }
}

fn each(tag: &str, lines: &[String]) -> String {
    lines.iter().map(|line| format!("<{tag}>{}</{tag}>", escape(line))).collect()
}

/// A word joiner is not seen, and keeps a spreadsheet from running a cell that is pasted into it.
fn inert(text: &str) -> String {
    let guard = if text.trim_start().starts_with(FORMULA_STARTS) { "\u{2060}" } else { "" };
    format!("{guard}{}", escape(text))
}

fn is_numeric(rows: &[Row], column: usize) -> bool {
    rows.iter().all(|row| !matches!(row.cells[column], Cell::Code(_) | Cell::Text(_)))
}

fn is_unbroken(cell: &Cell, text: &str) -> bool {
    match cell {
        Cell::Blank | Cell::Text(_) => false,
        Cell::Code(_) => text.chars().count() <= 12,
        _ => true,
    }
}

/// The least that a column needs, and what it needs for no cell to wrap.
fn widths(heading: &str, rows: &[Row], column: usize, t: Language) -> [i32; 2] {
    /// Prose in a narrower column takes too many lines.
    const PROSE: i32 = 130;
    const PADDING: i32 = 9;
    let longest_word = |text: &str| text.split(' ').map(text_width).max().unwrap_or(0).min(2 * PROSE);
    let needs = |cell: &Cell| {
        let (text, whole) = (cell.shown(t), text_width(&cell.shown(t)));
        [if is_unbroken(cell, &text) { whole } else { longest_word(&text).max((whole / 3).min(PROSE)) }, whole]
    };
    let heading = [longest_word(heading) * 11 / 10; 2];
    let most = rows.iter().map(|row| needs(&row.cells[column])).fold(heading, |p, q| [0, 1].map(|k| p[k].max(q[k])));
    // Tables are set smaller than figures, and need no margin of safety.
    most.map(|width| width * 82 / 100 + PADDING)
}

/// The columns of each part. Every part starts with the first column, and the second if that is needed to name a row.
fn parts(widths: &[[i32; 2]], rows: &[Row]) -> Vec<Vec<usize>> {
    let repeats = || rows.windows(2).any(|pair| pair[0].cells[0] == pair[1].cells[0]);
    let needs_second = widths.len() > 1 && !is_numeric(rows, 1) && (is_numeric(rows, 0) || repeats());
    let names: usize = if needs_second { 2 } else { 1 };
    let head = Vec::from_iter(0..names.min(widths.len()));
    let sum = |part: &[usize]| -> i32 { part.iter().map(|&column| widths[column][0]).sum() };
    let room = (WIDTH - sum(&head)).max(1);
    let rest = sum(&Vec::from_iter(head.len()..widths.len()));
    // Parts are of about equal width, so that the last is not one column alone.
    let even = rest / ((rest + room - 1) / room).max(1);
    let mut parts = vec![head.clone()];
    for (column, [least, _]) in widths.iter().enumerate().skip(head.len()) {
        let taken = parts.last().map_or(0, |part| sum(&part[head.len()..]));
        if taken > 0 && (taken + least > room || taken >= even) {
            parts.push(head.clone());
        }
        if let Some(part) = parts.last_mut() {
            part.push(column);
        }
    }
    parts
}

/// A figure as one picture, without the marks that the page makes into controls.
fn figure(svg: &Svg, caption: &str) -> String {
    let markup = svg.markup.replacen("role=\"group\"", "role=\"img\"", 1);
    let mut pieces = markup.split("<g class=\"mark\"");
    let first = pieces.next().unwrap_or_default().to_owned();
    let picture = pieces.fold(first, |all, piece| all + "<g" + &piece[piece.find('>').unwrap_or(0)..]);
    let class = if svg.width > WIDEST_UPRIGHT && svg.width > svg.height { " class=\"turned\"" } else { "" };
    format!("<figure{class}><figcaption class=\"title\">{caption}</figcaption>{picture}</figure>")
}
