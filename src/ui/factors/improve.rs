//! The factors in order of what mending them would win, and a what-if.

use std::sync::Arc;

use leptos::prelude::*;

use crate::analysis::factors::Assessment;
use crate::figures::gains_figure;
use crate::id::ItemId;
use crate::report::factors::{improvements, mended_table};
use crate::ui::widgets::{DataTable, Figure, ProblemList, Select, SelectOption, Severity, Ticks};
use crate::ui::workbench::bench;

const DRAWN: usize = 20;

#[component]
pub fn ImproveTab(assessment: Memo<Arc<Assessment>>) -> impl IntoView {
    let (_, t) = bench();
    let (person, term, ticked) =
        (RwSignal::new(String::new()), RwSignal::new(String::new()), RwSignal::new(Vec::<ItemId>::new()));
    let inspector = Memo::new(move |_| {
        assessment.read().inspectors.iter().position(|own| own.person.id.0.to_string() == *person.read())
    });
    let target = Memo::new(move |_| {
        assessment.read().terms.iter().find(|own| own.0.symbol == *term.read()).map_or(1.0, |own| own.1)
    });
    let people = Memo::new(move |_| {
        let assessment = assessment.read();
        let people = assessment.inspectors.iter().map(|own| SelectOption::new(own.person.id.0, &t.person(&own.person)));
        [SelectOption::new("", t.the_team())].into_iter().chain(people).collect::<Vec<_>>()
    });
    let terms = Memo::new(move |_| {
        let assessment = assessment.read();
        assessment
            .terms
            .iter()
            .skip(1)
            .rev()
            .map(|(own, _)| SelectOption::new(&own.symbol, &t.term_name(own)))
            .collect::<Vec<_>>()
    });
    let shown_term =
        move || Some(term.get()).filter(|own| !own.is_empty()).or_else(|| Some(terms.read().first()?.value.clone()));
    let gains = Memo::new(move |_| assessment.read().improvements(inspector.get(), target.get()));
    let report = Memo::new(move |_| improvements(&assessment.read(), inspector.get(), target.get(), t));
    let item = move |index: usize| {
        assessment.with(|own| own.standard.judged.judgement.items[own.standard.factors[index].row].clone())
    };
    let choices = Memo::new(move |_| {
        gains.read().iter().map(|&(index, _)| item(index)).map(|own| (own.id, t.item_name(&own))).collect()
    });
    let mended = move || {
        let mended: Vec<usize> =
            gains.read().iter().map(|own| own.0).filter(|&index| ticked.read().contains(&item(index).id)).collect();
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
