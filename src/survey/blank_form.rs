//! The questionnaire as HTML: a form to print, and a file that holds its link too.

use super::form::{Form, FormQuestion, Part};
use super::numbers::NumberPart;
use crate::base::label::Language;
use crate::judgement::estimates::Scale;
use crate::kit::table::export::escape;

const BOX: &str = "<span class=\"box\"></span>";

/// A whole HTML page with the blank form and its link. Bruma opens it by finding the link in it.
pub fn questionnaire_file(form: &Form, link: &str, t: Language) -> String {
    let online =
        format!("<p><a href=\"{}\">{}</a></p><p>{}</p>", escape(link), t.answer_online(), t.answer_online_text());
    format!(
        "<!doctype html>\n<html lang=\"{}\"><meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{}</title>\n<style>{}</style>\n<main class=\"blank-form\"><nav>{online}</nav>\n{}</main></html>\n",
        t.tag(),
        escape(form.title.get(t)),
        include_str!("../../style/blank-form.css"),
        blank_form(form, t),
    )
}

/// The form to fill in on paper, as a piece of HTML.
pub fn blank_form(form: &Form, t: Language) -> String {
    let note: String = form.note.get(t).lines().map(|line| format!("<p>{}</p>", escape(line))).collect();
    let questions: String = form.questions.iter().map(|question| profile_question(question, t)).collect();
    let parts: String = form.parts.iter().map(|part| part_table(part, t)).collect();
    let numbers: String = form.numbers.iter().map(|part| number_table(part, t)).collect();
    let title = escape(form.title.get(t));
    format!("<h1>{title}</h1>{note}<p class=\"line\">{}:</p>{questions}{parts}{numbers}", t.your_name())
}

fn profile_question(question: &FormQuestion, t: Language) -> String {
    let options = question.options.iter().map(|(_, label)| format!("<li>{BOX} {}</li>", escape(label.get(t))));
    let several = if question.several { t.tick_all_that_apply() } else { "" };
    format!("<p><b>{}</b> {several}</p><ul>{}</ul>", escape(question.label.get(t)), options.collect::<String>())
}

/// A row for each item, with a box for each word and for "I cannot judge", and room for a comment.
fn part_table(part: &Part, t: Language) -> String {
    let words: Vec<String> = part.words.iter().map(|word| word.text(t)).chain([t.cannot_judge()]).map(escape).collect();
    let head: String = words.iter().map(|word| format!("<th>{word}</th>")).collect();
    // A phone has no room for the columns, so there each box is shown with its word.
    let boxes: String = words.iter().map(|word| format!("<td data-word=\"{word}\">{BOX}</td>")).collect();
    let mut rows = String::new();
    for items in part.items.chunk_by(|item, next| item.group == next.group) {
        if !items[0].group.is_empty() {
            let (span, group) = (part.words.len() + 3, escape(items[0].group.get(t)));
            rows += &format!("<tr class=\"group\"><th colspan=\"{span}\">{group}</th></tr>");
        }
        rows.extend(items.iter().map(|item| format!("<tr><th>{}</th>{boxes}<td></td></tr>\n", escape(&item.text(t)))));
    }
    let question = escape(part.heading(t));
    format!(
        "<h2>{question}</h2><p>{}</p><table><thead><tr><td></td>{head}<th>{}</th></tr></thead>\
         <tbody>{rows}</tbody></table>",
        t.tick_one(),
        t.comment(),
    )
}

/// What each value means, and then a row for each question, with room for its values in the order of asking.
fn number_table(part: &NumberPart, t: Language) -> String {
    let (mut meanings, mut head, mut blanks) = (String::new(), String::new(), String::new());
    for level in part.asking_order() {
        let name = part.value_name(level, t);
        meanings += &format!("<b>{name}.</b> {}<br>", part.value_meaning(level, t));
        head += &format!("<th>{name}</th>");
        blanks += &format!("<td data-word=\"{name}\"><span class=\"gap\"></span></td>");
    }
    let (cannot_judge, comment) = (t.cannot_judge(), t.comment());
    let mut rows = String::new();
    for question in &part.questions {
        let mut text = escape(&question.with_unit(&question.item.text(t), t));
        if question.scale == Scale::Logarithmic {
            text += &format!("<br><small>{}</small>", t.values_above_zero());
        }
        rows += &format!("<tr><th>{text}</th>{blanks}<td data-word=\"{cannot_judge}\">{BOX}</td><td></td></tr>\n");
    }
    format!(
        "<h2>{}</h2><p>{}</p><p>{meanings}</p><table><thead><tr><td></td>{head}<th>{cannot_judge}</th>\
         <th>{comment}</th></tr></thead><tbody>{rows}</tbody></table>",
        escape(part.name.get(t)),
        t.write_values(),
    )
}
