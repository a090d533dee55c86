//! What a bowtie gives the report, the workbook and Compare.

use std::collections::HashSet;

use super::analysis::{Analysed, analyse};
use super::figures::charts::{risk_matrix_figure, verdict_figure};
use super::figures::diagram::lay_out;
use super::findings::answers::of_causes;
use super::findings::gates::{silent_gates, slot_name, three_ways};
use super::findings::{by_cause, finding, importance, name, risks, verdicts, working};
use super::lists::{BowtieList, RulePart};
use super::model::slot::Family;
use super::model::{Bowtie, Element, Role};
use super::sheets::attribute::Attribute;
use crate::base::label::Language;
use crate::kit::figure::Svg;
use crate::kit::outline::{EVERYWHERE, Outline, Use, WIDTH, Worked};
use crate::kit::summary::Summary;
use crate::kit::table::results::{Cell, Table};
use crate::risk::figures::plot::tornado_figure;
use crate::risk::matrix::risk_bands;
use crate::studies::Context;
use crate::studies::kind::Reporting;

pub fn summary(Reporting { context, cache, study, t, .. }: Reporting) -> Summary {
    let analysed = match analyse(context, cache, study) {
        Ok(analysed) => analysed,
        Err(missing) => return Summary { missing, ..Summary::default() },
    };
    let judgements = analysed.judgements();
    let chains = Family::ALL.map(|family| analysed.chain(family));
    let mut tables = vec![
        verdicts(&analysed, &judgements, t),
        by_cause(&analysed, t),
        risks(&analysed, t),
        three_ways(&analysed, &chains, t),
    ];
    tables.extend(judgements.iter().map(|judgement| importance(&analysed, judgement, t)));
    Summary {
        findings: vec![finding(&analysed, &judgements, t)],
        other_verdicts: of_causes(&analysed, t),
        tables,
        warnings: [analysed.warnings.clone(), silent_gates(&analysed, &chains, t)].concat(),
        ..Summary::default()
    }
}

pub fn outline(bowtie: &Bowtie, Reporting { context, cache, study, t, .. }: Reporting, outline: &mut Outline) {
    outline.add_setting(t.hazard(), bowtie.hazard.get(t));
    outline.add_setting(t.top_event(), bowtie.top_event.get(t));
    outline.add_lists(&[Use::Export], [BowtieList::Worksheet(study), BowtieList::Register(study)]);
    outline.add_tables(EVERYWHERE, elements(context, bowtie, t));
    outline.add_tables(&[Use::Compare], [risk_bands(&bowtie.matrix, t), operators(bowtie, t)]);
    for &(slot, _) in &bowtie.rule_bases {
        let parts = [RulePart::Variables, RulePart::Terms, RulePart::Rules];
        outline.add_lists(&[Use::Compare], parts.map(|part| BowtieList::RuleBase(study, slot, part)));
    }
    outline.sources.push(t.gates_source().to_owned());
    outline.add_method(&[t.bowtie_method(), t.working_tolerability(), t.gates_method()]);
    if outline.wants_figures()
        && let Ok(analysed) = analyse(context, cache, study)
    {
        add_results(outline, &analysed, t);
    }
}

/// Adds the figures, and the working if it is wanted.
fn add_results(outline: &mut Outline, analysed: &Analysed, t: Language) {
    let judgements = analysed.judgements();
    let name = |index| name(analysed, index, t);
    outline.figures.push(lay_out(analysed, &judgements, &HashSet::new(), t).draw(t.diagram()));
    for judgement in outline.first_few(judgements.iter().filter(|judgement| judgement.frequency.is_some())) {
        let index = judgement.consequence;
        let consequence = analysed.element(index);
        outline.figures.push(verdict_figure(&name(index), judgement, consequence.facts.tolerable, WIDTH, t));
        let swings = Vec::from_iter(analysed.tornado(index).into_iter().map(|(input, ends)| (name(input), ends)));
        if let Some(centre) = judgement.frequency.filter(|_| !swings.is_empty()) {
            let title = format!("{}: {}", consequence.code, t.tornado());
            outline.figures.push(Svg { title, ..tornado_figure(&swings, centre, WIDTH, t) });
        }
    }
    outline.figures.push(risk_matrix_figure(analysed, WIDTH, t));
    outline.add_working(&judgements, |judgement| Worked {
        heading: name(judgement.consequence),
        steps: working(analysed, judgement, t),
    });
}

/// The diagram, with every path folded.
pub fn thumbnail(Reporting { context, cache, study, t, .. }: Reporting) -> Option<Svg> {
    let analysed = analyse(context, cache, study).ok()?;
    let folded = analysed.bowtie.elements.iter().map(|element| element.id).collect();
    Some(lay_out(&analysed, &analysed.judgements(), &folded, t).draw(context.study(study)?.name.get(t)))
}

/// A table for each role, with all that the diagram's form holds.
fn elements(context: &dyn Context, bowtie: &Bowtie, t: Language) -> [Table; 6] {
    use Role::{Barrier, Condition, Consequence, Control, Degradation, Threat};
    [Threat, Consequence, Barrier, Condition, Degradation, Control].map(|role| {
        let attributes = Attribute::of(role);
        let children_title = match role {
            Threat | Consequence => Some(t.layers_in_order()),
            Barrier => Some(t.degradation_factors()),
            Degradation => Some(t.role_plural(Control)),
            Condition | Control => None,
        };
        let titles = attributes.iter().map(|attribute| attribute.title(role)(t));
        let mut table = Table::new(t.role_plural(role), titles.chain(children_title));
        let cell = |attribute: Attribute, element: &Element| match (attribute, attribute.text(context, element, t)) {
            (Attribute::Code, code) => Cell::code(&code),
            (Attribute::Quantity | Attribute::Impact | Attribute::Tolerable, text) => Cell::typed(text, t),
            (_, text) => text.into(),
        };
        for element in bowtie.all(role) {
            let code = |child: &Element| {
                if element.uncredited.contains(&child.id) { t.without_credit(&child.code) } else { child.code.clone() }
            };
            let children = Vec::from_iter(bowtie.children(element).map(code)).join(", ");
            let cells = attributes.iter().map(|&attribute| cell(attribute, element));
            table.push(None, cells.chain(children_title.map(|_| children.into())));
        }
        table
    })
}

fn operators(bowtie: &Bowtie, t: Language) -> Table {
    let columns = [t.rule_base(), t.name_column()].into_iter().chain(t.operator_names().split('|'));
    let mut table = Table::new(t.rule_bases(), columns);
    for (slot, rule_base) in &bowtie.rule_bases {
        let operators = serde_json::json!([
            rule_base.and,
            rule_base.or,
            rule_base.implication,
            rule_base.aggregation,
            rule_base.defuzzifier
        ]);
        let names = [slot_name(bowtie, *slot, t).into(), rule_base.name.as_str().into()];
        table.push(None, names.into_iter().chain((0..5).map(|index| operators[index].as_str().into())));
    }
    table
}
