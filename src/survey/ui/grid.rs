//! Many items at once, for a wide screen.

use std::ops::Range;

use leptos::prelude::*;

use super::draft::{Answering, Tally};
use super::item::{Comment, Steps};
use crate::kit::bench::bench;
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

#[component]
pub fn ItemGrid(answering: Answering, first: usize) -> impl IntoView {
    let (_, t) = bench();
    let invitation = answering.invitation();
    let page = page_of(&invitation.form, first);
    let items: Vec<_> = invitation.form.asked().enumerate().skip(page.start).take(page.len()).collect();
    let (_, (part, _)) = *items.first()?;
    let words = (1..).zip(part.words.iter().map(|word| word.text(t))).chain([(CANNOT_JUDGE, t.cannot_judge())]);
    let words: Vec<(u8, String)> = words.map(|(value, text)| (value, text.to_owned())).collect();
    let groups = items.chunk_by(|(_, (_, p)), (_, (_, q))| p.group == q.group).map(|items| {
        let (_, (_, first_item)) = items[0];
        let group = Some(first_item.group.get(t).to_owned()).filter(|group| !group.is_empty());
        let row = |&(index, (_, item)): &(usize, (_, &Asked))| {
            view! { <Row answering index name=item.text(t) words=words.clone() /> }
        };
        view! {
            <tbody>
                {group
                    .map(|group| {
                        view! {
                            <tr>
                                <th class="group" scope="rowgroup" colspan=words.len() + 2>
                                    {group}
                                </th>
                            </tr>
                        }
                    })} {items.iter().map(row).collect_view()}
            </tbody>
        }
    });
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
        <Steps answering before=page.start.checked_sub(1) next=page.end skips=false />
    })
}

#[component]
fn Row(answering: Answering, index: usize, name: String, words: Vec<(u8, String)>) -> impl IntoView {
    let (_, t) = bench();
    let answer = answering.answer(index);
    let commenting = RwSignal::new(!untrack(|| answering.comment(index)).is_empty());
    let label = StoredValue::new(t.comment_on(&name));
    let span = words.len() + 2;
    let cell = |(value, text): (u8, String)| {
        let spread = answering.earlier(index, usize::from(value) - 1).filter(|tally| tally.count > 0 || tally.mine);
        let spread = spread.map(|Tally { count, total, mine }| {
            view! {
                <small>
                    {t.of_the_group(count, total)}
                    {mine
                        .then(|| {
                            view! {
                                <br />
                                <b>{t.yours()}</b>
                            }
                        })}
                </small>
            }
        });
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
                    disabled=commenting
                    on:click=move |_| commenting.set(true)
                >
                    {Icon::Plus.view()}
                </button>
            </td>
        </tr>
        <Show when=move || commenting.get()>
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
