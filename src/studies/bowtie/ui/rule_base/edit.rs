//! A rule base's operators, variables, terms and rules.

use std::sync::Arc;

use leptos::prelude::*;

use super::RuleBaseScreen;
use super::surface::Surface;
use crate::engine::inference::System;
use crate::kit::widgets::{Figure, Grid, Select, SelectOption, TextField, segments};
use crate::risk::figures::plot::variable_figure;
use crate::risk::rule_base::operator::Operator;
use crate::studies::bowtie::lists::{BowtieList, RulePart};
use crate::studies::bowtie::model::slot::Slot;
use crate::studies::bowtie::rule_base_edit::RuleBaseNotice;
use crate::studies::ui::bench;

/// Gives an operator the method that has this name in MATLAB. It fails only on a name that no menu offers.
fn choose_operator(
    screen: RuleBaseScreen,
    slot: Slot,
    system: &System,
    operator: Operator,
    name: String,
) -> serde_json::Result<()> {
    let mut system = system.clone();
    let name = serde_json::Value::String(name);
    let mut notices = Vec::new();
    match operator {
        Operator::And => system.and = serde_json::from_value(name)?,
        Operator::Or => system.or = serde_json::from_value(name)?,
        Operator::Implication => system.implication = serde_json::from_value(name)?,
        Operator::Aggregation => system.aggregation = serde_json::from_value(name)?,
        Operator::Defuzzifier => {
            let switched = system.with_defuzzifier(serde_json::from_value(name)?);
            notices = RuleBaseNotice::of_switch(&switched);
            system = switched.system;
        }
    }
    screen.edit(slot, system, notices);
    Ok(())
}

/// The menu of one operator's methods.
fn operator_select(screen: RuleBaseScreen, slot: Slot, system: Memo<Arc<System>>, operator: Operator) -> impl IntoView {
    let t = screen.bench.words();
    let options: Vec<_> =
        operator.methods().iter().map(|&name| SelectOption::new(name, t.operator_method(name))).collect();
    let value = Signal::derive(move || operator.method_in(&system.read()));
    let changed = move |name: String| _ = choose_operator(screen, slot, &system.get(), operator, name);
    let is_mamdani_only = matches!(operator, Operator::Implication | Operator::Aggregation);
    view! {
        <div hidden=move || is_mamdani_only && system.read().is_sugeno()>
            <Select label=operator.name(t) options value changed />
        </div>
    }
}

#[component]
pub fn Editor(screen: RuleBaseScreen, in_slot: Slot, system: Memo<Arc<System>>) -> impl IntoView {
    let (_, t) = bench();
    let list = move |part| BowtieList::RuleBase(screen.study, in_slot, part);
    let row = RwSignal::new(0);
    let wants_list = RwSignal::new(false);
    let menu_of = move |operator| operator_select(screen, in_slot, system, operator);
    let rename = move |name: String| screen.edit(in_slot, System { name, ..System::clone(&system.get()) }, Vec::new());
    // The variable of the term under the cursor. In the blank last row, the first output stands in.
    let variable = Memo::new(move |_| {
        let system = system.get();
        system.term_in_row(row.get()).map_or(&system.outputs[0], |(variable, _)| variable).clone()
    });
    let fits_matrix = Memo::new(move |_| system.read().fits_matrix());
    let part =
        Memo::new(move |_| if fits_matrix.get() && !wants_list.get() { RulePart::Matrix } else { RulePart::Rules });
    let layouts = vec![(false, t.as_matrix()), (true, t.as_list())];
    view! {
        <div class="row operators">
            <TextField label=t.name_column() value=Signal::derive(move || system.read().name.clone()) changed=rename />
            {Operator::ALL.into_iter().map(menu_of).collect_view()}
        </div>
        <p class="hint">{t.operators_text()}</p>
        <section>
            <h2>{t.rules()}</h2>
            <div class="row" hidden=move || !fits_matrix.get()>
                {segments(t.view_part(), layouts, move || wants_list.get(), move |chosen| wants_list.set(chosen))}
            </div>
            <p class="hint" hidden=move || part.get() == RulePart::Matrix>
                {t.rules_text()}
            </p>
            {move || view! { <Grid list=list(part.get()) /> }}
        </section>
        <Surface system />
        <section>
            <h2>{t.terms()}</h2>
            <p class="hint">{t.terms_text()}</p>
            <div class="two-figures terms">
                <Grid list=list(RulePart::Terms) row />
                <Figure
                    title=Signal::derive(move || variable.read().name.clone())
                    draw=move |width| variable_figure(&variable.read(), None, &[], width, t)
                />
            </div>
        </section>
        <section>
            <h2>{t.variables()}</h2>
            <Grid list=list(RulePart::Variables) />
        </section>
    }
}
