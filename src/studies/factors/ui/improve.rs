//! The factors in order of what mending them would win, and a what-if.

use std::sync::Arc;

use leptos::prelude::*;

use crate::base::id::ItemId;
use crate::kit::widgets::{DataTable, Figure, ProblemList, Select, SelectOption, Severity, Ticks};
use crate::studies::factors::analysis::Assessment;
use crate::studies::factors::figures::gains_figure;
use crate::studies::factors::findings::{improvements, mended_table};
use crate::studies::ui::bench;

const DRAWN: usize = 20;

#[component]
pub fn ImproveTab(assessment: Memo<Arc<Assessment>>) -> impl IntoView {
    let (_, t) = bench();
    let person = RwSignal::new(String::new());
    let term = RwSignal::new(String::new());
    let ticked = RwSignal::new(Vec::<ItemId>::new());
    let inspector = Memo::new(move |_| {
        assessment.read().inspectors.iter().position(|inspected| inspected.person.id.0.to_string() == *person.read())
    });
    let target = Memo::new(move |_| {
        assessment
            .read()
            .terms
            .iter()
            .find(|(listed, _)| listed.symbol == *term.read())
            .map_or(1.0, |&(_, level)| level)
    });
    let people = Memo::new(move |_| {
        let assessment = assessment.read();
        let people = assessment
            .inspectors
            .iter()
            .map(|inspected| SelectOption::new(inspected.person.id.0, &t.person(&inspected.person)));
        [SelectOption::new("", t.the_team())].into_iter().chain(people).collect::<Vec<_>>()
    });
    let terms = Memo::new(move |_| {
        let assessment = assessment.read();
        assessment
            .terms
            .iter()
            .skip(1)
            .rev()
            .map(|(term, _)| SelectOption::new(&term.symbol, &t.term_name(term)))
            .collect::<Vec<_>>()
    });
    let shown_term = move || {
        Some(term.get()).filter(|symbol| !symbol.is_empty()).or_else(|| Some(terms.read().first()?.value.clone()))
    };
    let gains = Memo::new(move |_| assessment.read().improvements(inspector.get(), target.get()));
    let report = Memo::new(move |_| improvements(&assessment.read(), inspector.get(), target.get(), t));
    let item = move |index: usize| {
        assessment.with(|assessment| {
            assessment.standard.judged.judgement.items[assessment.standard.factors[index].row].clone()
        })
    };
    let choices = Memo::new(move |_| {
        gains.read().iter().map(|&(index, _)| item(index)).map(|factor| (factor.id, t.item_name(&factor))).collect()
    });
    let mended = move || {
        let mended: Vec<usize> = gains
            .read()
            .iter()
            .map(|&(index, _)| index)
            .filter(|&index| ticked.read().contains(&item(index).id))
            .collect();
        mended_table(&assessment.read(), inspector.get(), &mended, target.get(), t)
    };
    view! {
        <p class="finding" role="status">
            {move || report.read().0.clone()}
        </p>
        <p class="hint">{t.improve_text()}</p>
        <ProblemList problems=Signal::derive(move || assessment.read().warnings.clone()) severity=Severity::Warning />
        <div class="row">
            <Select label=t.for_whom() options=people value=person changed=move |value| person.set(value) />
            <Select
                label=t.raised_to()
                options=terms
                value=Signal::derive(move || shown_term().unwrap_or_default())
                changed=move |value| term.set(value)
            />
        </div>
        <div class="results" hidden=move || gains.read().is_empty()>
            <Figure
                title=t.improve_first()
                draw=move |width| gains_figure(&assessment.read().standard, &gains.read(), DRAWN, width, t)
            />
            <aside aria-label=t.what_if()>
                <DataTable table=Signal::derive(mended) />
                <Ticks legend=t.factors_to_mend() choices ticked />
            </aside>
            <DataTable table=Signal::derive(move || report.read().1.clone()) />
        </div>
    }
}
