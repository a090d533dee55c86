//! A rule base's operators, variables, terms and rules.

use std::sync::Arc;

use leptos::prelude::*;

use super::RuleBaseScreen;
use super::viewer::Surface;
use crate::engine::inference::System;
use crate::kit::widgets::{Figure, Grid, Select, SelectOption, TextField, segments};
use crate::risk::figures::plot::variable_figure;
use crate::risk::rule_base::fis::key_of;
use crate::studies::bowtie::lists::{BowtieList, RulePart};
use crate::studies::bowtie::model::slot::Slot;
use crate::studies::bowtie::rule_base_edit::RuleBaseNotice;
use crate::studies::ui::bench;

#[derive(Clone, Copy)]
enum Operator {
    And,
    Or,
    Implication,
    Aggregation,
    Defuzzifier,
}

impl Operator {
    /// The order is that of the labels in `Language::operator_names`.
    const ALL: [Self; 5] = [Self::And, Self::Or, Self::Implication, Self::Aggregation, Self::Defuzzifier];

    /// MATLAB's names for the methods that this operator can use.
    fn methods(self) -> &'static [&'static str] {
        match self {
            Self::And | Self::Implication => &["min", "prod"],
            Self::Or => &["max", "probor"],
            Self::Aggregation => &["max", "sum", "probor"],
            Self::Defuzzifier => &["centroid", "bisector", "mom", "som", "lom", "wtaver", "wtsum"],
        }
    }

    fn method_in(self, system: &System) -> String {
        match self {
            Self::And => key_of(system.and),
            Self::Or => key_of(system.or),
            Self::Implication => key_of(system.implication),
            Self::Aggregation => key_of(system.aggregation),
            Self::Defuzzifier => key_of(system.defuzzifier),
        }
    }
}

fn choose_operator(
    screen: RuleBaseScreen,
    at: Slot,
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
    screen.edit(at, system, notices);
    Ok(())
}

#[component]
pub fn Editor(screen: RuleBaseScreen, at: Slot, system: Memo<Arc<System>>) -> impl IntoView {
    let (_, t) = bench();
    let list = move |part| BowtieList::RuleBase(screen.study, at, part);
    let row = RwSignal::new(0);
    let wants_list = RwSignal::new(false);
    let operator_select = move |(operator, label): (Operator, &'static str)| {
        let options: Vec<_> =
            operator.methods().iter().map(|&name| SelectOption::new(name, &t.operator(name))).collect();
        let value = move || operator.method_in(&system.read());
        let changed = move |name: String| _ = choose_operator(screen, at, &system.get(), operator, name);
        let is_mamdani_only = matches!(operator, Operator::Implication | Operator::Aggregation);
        view! {
            <div hidden=move || is_mamdani_only && system.read().is_sugeno()>
                <Select label options value=Signal::derive(value) changed />
            </div>
        }
    };
    let rename = move |name: String| screen.edit(at, System { name, ..System::clone(&system.get()) }, Vec::new());
    // The variable that holds the term under the cursor.
    let variable = Memo::new(move |_| {
        let system = system.get();
        system
            .variables()
            .flat_map(|variable| variable.terms.iter().map(move |_| variable))
            .nth(row.get())
            .unwrap_or(&system.outputs[0])
            .clone()
    });
    let fits = Memo::new(move |_| system.read().fits_matrix());
    let part = Memo::new(move |_| if fits.get() && !wants_list.get() { RulePart::Matrix } else { RulePart::Rules });
    let layouts = vec![(false, t.as_matrix()), (true, t.as_list())];
    view! {
        <div class="row operators">
            <TextField label=t.name_column() value=Signal::derive(move || system.read().name.clone()) changed=rename />
            {Operator::ALL.into_iter().zip(t.operator_names().split('|')).map(operator_select).collect_view()}
        </div>
        <p class="hint">{t.operators_text()}</p>
        <section>
            <h2>{t.rules()}</h2>
            <div class="row" hidden=move || !fits.get()>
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
