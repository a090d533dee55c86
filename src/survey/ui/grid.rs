//! Many items at once, for a wide screen.

use std::ops::Range;

use leptos::prelude::*;

use super::draft::{Answering, Tally};
use super::item::{Comment, Steps};
use crate::base::label::Language;
use crate::kit::widgets::Icon;
use crate::survey::form::{Asked, Form};
use crate::survey::reply::CANNOT_JUDGE;

const MOST_ROWS: usize = 60;

/// The items that share a page with this one. A page never spans two parts.
pub fn page_of(form: &Form, index: usize) -> Range<usize> {
    let mut start = 0;
    for part in &form.parts {
        let end = start + part.items.len();
        if index < end {
            let first = index - (index - start) % MOST_ROWS;
            return first..end.min(first + MOST_ROWS);
        }
        start = end;
    }
    index..index
}

/// The page of items that starts at `first`, with a row for each item and a column for each word.
#[component]
pub fn ItemGrid(answering: Answering, first: usize) -> impl IntoView {
    let t = answering.language;
    let invitation = answering.invitation();
    let page = page_of(&invitation.form, first);
    let (part, _) = invitation.form.asked().nth(page.start)?;
    let asked = invitation.form.asked().map(|(_, item)| item);
    let items: Vec<(usize, &Asked)> = asked.enumerate().skip(page.start).take(page.len()).collect();
    // Each choice as a reply holds it, with its text.
    let mut words: Vec<(u8, String)> = (1..).zip(part.words.iter().map(|word| word.text(t).to_owned())).collect();
    words.push((CANNOT_JUDGE, t.cannot_judge().to_owned()));
    let span = words.len() + 2;
    let group_heading = |name: &str| {
        view! {
            <tr>
                <th class="group" scope="rowgroup" colspan=span>
                    {name.to_owned()}
                </th>
            </tr>
        }
    };
    let row = |&(index, item): &(usize, &Asked)| {
        view! { <Row answering index name=item.text(t) words=words.clone() /> }
    };
    let groups = items.chunk_by(|(_, item), (_, next)| item.group == next.group).map(|items| {
        let (_, first_item) = items[0];
        let name = first_item.group.get(t);
        let heading = (!name.is_empty()).then(|| group_heading(name));
        view! { <tbody>{heading} {items.iter().map(row).collect_view()}</tbody> }
    });
    let page_before = page.start.checked_sub(1).map(|index| page_of(&invitation.form, index).start);
    let head = words.iter().map(|(_, text)| view! { <th scope="col">{text.clone()}</th> }).collect_view();
    Some(view! {
        <h1 tabindex="-1">{part.heading(t).to_owned()}</h1>
        <table class="answer-grid">
            <thead>
                <tr>
                    <th scope="col">{t.items()}</th>
                    {head}
                    <th scope="col">{t.comment()}</th>
                </tr>
            </thead>
            {groups.collect_view()}
        </table>
        <Steps answering before=page_before next=page.end skips=false />
    })
}

/// One item's radio buttons, and below them its comment once that is opened.
#[component]
fn Row(answering: Answering, index: usize, name: String, words: Vec<(u8, String)>) -> impl IntoView {
    let t = answering.language;
    let answer = answering.answer(index);
    let is_commenting = RwSignal::new(!untrack(|| answering.comment(index)).is_empty());
    let label = StoredValue::new(t.comment_on(&name));
    let span = words.len() + 2;
    let cell = |(value, text): (u8, String)| {
        let tally = answering.earlier(index, usize::from(value) - 1).filter(|tally| tally.count > 0 || tally.is_own);
        let spread = tally.map(|tally| tally_note(tally, t));
        view! {
            <td>
                <label>
                    <input
                        type="radio"
                        name=format!("item-{index}")
                        prop:checked=move || answer.get() == value
                        on:change=move |_| answering.edit(|reply| reply.answers[index] = value)
                    />
                    <span class="unseen">{format!("{name}: {text}")}</span>
                    {spread}
                </label>
            </td>
        }
    };
    let cells = words.into_iter().map(cell).collect_view();
    view! {
        <tr>
            <th scope="row">{name.clone()}</th>
            {cells}
            <td>
                <button
                    class="quiet square"
                    aria-label=label.get_value()
                    disabled=is_commenting
                    on:click=move |_| is_commenting.set(true)
                >
                    {Icon::Plus.view()}
                </button>
            </td>
        </tr>
        <Show when=move || is_commenting.get()>
            <tr class="comment">
                <td colspan=span>
                    <div class="field">
                        <Comment answering index label=label.get_value() />
                    </div>
                </td>
            </tr>
        </Show>
    }
}

/// How many chose a word in the first round, and whether this expert did.
fn tally_note(Tally { count, total, is_own }: Tally, t: Language) -> impl IntoView {
    let own_mark = is_own.then(|| {
        view! {
            <br />
            <b>{t.yours()}</b>
        }
    });
    view! { <small>{t.of_the_group(count, total)} {own_mark}</small> }
}
