//! A factors study in words and tables.

use super::analysis::{Assessment, Factor, Inspected, Standard};
use crate::base::label::Language;
use crate::engine::human::factors::{Class, Fit, Verdict};
use crate::judgement::findings::ranking::{basis_cell, item_cells};
use crate::judgement::model::Item;
use crate::kit::finding::{About, Finding, Question, Verdicts};
use crate::kit::table::results::{Cell, Table};
use crate::kit::working::Step;
use crate::risk::verdict::MEETS_LIMIT;

const CRITICAL_GAPS: Question = Question::new("critical-gaps", Language::gaps_column);

fn item<'a>(standard: &'a Standard, factor: &Factor) -> &'a Item {
    &standard.judged.judgement.items[factor.row]
}

pub fn standard_finding(standard: &Standard, t: Language) -> String {
    let class_a = standard.factors.partition_point(|factor| factor.class == Class::A);
    let first = standard
        .factors
        .iter()
        .take_while(|factor| factor.rank == 1)
        .map(|factor| t.item_mention(item(standard, factor)));
    t.standard_finding(
        &t.list(first),
        class_a,
        standard.factors.len(),
        &t.percent(standard.factors[class_a - 1].cumulative),
    )
}

pub fn standard_table(standard: &Standard, t: Language) -> Table {
    let head = [t.rank(), t.code_column(), t.description_column(), t.group_column(), t.score(), t.weight_column()];
    let mut table =
        Table::new(t.standard(), head.into_iter().chain([t.class_column(), t.cumulative_share(), t.basis_column()]));
    for factor in &standard.factors {
        let (item, result) = (item(standard, factor), standard.judged.results[factor.row].as_ref());
        let tail = [
            standard.judged.judgement.group(item.group).map(|group| group.label.or(t, &group.code)).into(),
            result.map(|result| result.crisp).into(),
            factor.weight.into(),
            Cell::code(t.class(factor.class)),
            factor.cumulative.into(),
            basis_cell(result, t),
        ];
        table.push(Some(item.id.0), [factor.rank.into()].into_iter().chain(item_cells(item, t)).chain(tail));
    }
    table.trimmed()
}

pub fn groups_table(standard: &Standard, t: Language) -> Table {
    let head = [t.group_column(), t.factors(), t.class_a(), t.class_b(), t.class_c()];
    let mut table =
        Table::new(t.summary_by_group(), head.into_iter().chain([t.mean_weight(), t.share_of_weight(), t.heaviest()]));
    let groups = &standard.judged.judgement.groups;
    let total = standard.factors.iter().map(|factor| factor.weight).sum::<f64>();
    for group in groups.iter().map(Some).chain((!groups.is_empty()).then_some(None)) {
        let group_id = group.map(|group| group.id);
        let members: Vec<&Factor> =
            standard.factors.iter().filter(|factor| item(standard, factor).group == group_id).collect();
        let Some(first) = members.first() else { continue };
        let sum = members.iter().map(|factor| factor.weight).sum::<f64>();
        let classes = [Class::A, Class::B, Class::C]
            .map(|class| members.iter().filter(|factor| factor.class == class).count().into());
        let head = [group.map_or(t.no_group(), |group| group.label.or(t, &group.code)).into(), members.len().into()];
        let mean = sum / members.len() as f64;
        let tail = [mean.into(), (sum / total).into(), t.item_name(item(standard, first)).into()];
        table.push(None, head.into_iter().chain(classes).chain(tail));
    }
    table
}

/// What follows a factor's score: its weight and its class.
pub fn weight_working(standard: &Standard, row: usize, t: Language) -> Option<Step> {
    let factor = standard.factors.iter().find(|factor| factor.row == row)?;
    let score = standard.judged.results[row].as_ref()?.crisp;
    let [a, b] = [standard.limits.class_a, standard.limits.class_b]
        .map(|share| t.tick(share.get() * standard.factors.len() as f64));
    let weight =
        format!("W = m / max(m) = {} / {} = {}", t.number(score), t.number(standard.top), t.number(factor.weight));
    Some(Step::new(
        t.weight_and_class(),
        &t.working_class(&a, &b),
        [weight, t.rank_gives_class(factor.rank, t.class(factor.class))],
    ))
}

pub fn gap_names(standard: &Standard, inspected: &Inspected, t: Language) -> Vec<String> {
    inspected.gaps.iter().map(|&index| t.item_mention(item(standard, &standard.factors[index]))).collect()
}

pub fn finding(assessment: &Assessment, t: Language) -> Finding {
    let mut verdicts = Verdicts::default();
    for inspected in &assessment.inspectors {
        let about = About { ids: vec![inspected.person.id.0], name: t.person(&inspected.person) };
        verdicts.add(&about, MEETS_LIMIT, Some(t.verdict(inspected.verdict)));
        verdicts.add(&about, CRITICAL_GAPS, Some(gap_names(&assessment.standard, inspected, t).join("; ")));
    }
    Finding { sentence: who_meets_the_level(assessment, t), verdicts }
}

fn who_meets_the_level(Assessment { standard, inspectors, .. }: &Assessment, t: Language) -> String {
    let codes = |wanted: &dyn Fn(&Inspected) -> bool| {
        t.list(inspectors.iter().filter(|inspected| wanted(inspected)).map(|inspected| &inspected.person.code))
    };
    let met = inspectors.iter().filter(|inspected| inspected.verdict == Verdict::Met).count();
    let [below, open] =
        [Verdict::NotMet, Verdict::Incomplete].map(|verdict| codes(&|inspected| inspected.verdict == verdict));
    let gaps = codes(&|inspected| !inspected.gaps.is_empty());
    let sentences = [
        Some(t.level_reached(&t.exact(standard.limits.acceptance.get()), met, inspectors.len())),
        (!below.is_empty()).then(|| t.below_level(&below)),
        (!open.is_empty()).then(|| t.verdict_waits(&open)),
        Some(if gaps.is_empty() { t.no_critical_gaps().to_owned() } else { t.critical_gaps_for(&gaps) }),
    ];
    sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

pub fn inspectors_table(Assessment { standard, inspectors, .. }: &Assessment, t: Language) -> Table {
    let head = [t.inspector_column(), t.name_column(), t.attainment(), t.inclusion(), t.verdict_column()];
    let mut table = Table::new(t.inspectors(), head.into_iter().chain([t.gaps_column(), t.blank_ratings()]));
    for inspected in inspectors {
        let blanks = inspected.ratings.iter().filter(|rating| rating.is_none()).count();
        let cells = [
            Cell::code(&inspected.person.code),
            inspected.person.name.as_str().into(),
            inspected.fit.attainment().into(),
            inspected.fit.inclusion().into(),
            Cell::code(t.verdict(inspected.verdict)),
            gap_names(standard, inspected, t).join("; ").into(),
            Some(blanks).filter(|&blanks| blanks > 0).into(),
        ];
        table.push(Some(inspected.person.id.0), cells);
    }
    table.trimmed()
}

pub fn inspector_working(assessment: &Assessment, inspected: &Inspected, t: Language) -> Vec<Step> {
    let standard = &assessment.standard;
    let Fit { weight, weighted, included, unrated } = inspected.fit;
    let quotient = |formula: &str, sum: f64| {
        format!("{formula} = {} / {} = {}", t.number(sum), t.number(weight), t.number(sum / weight))
    };
    let level = t.exact(standard.limits.acceptance.get());
    let [low, high] = inspected.fit.bounds(assessment.lowest_rating()).map(|bound| t.number(bound));
    let rule = if unrated > 0.0 { t.working_blank_ratings(&low, &high, &level) } else { t.working_verdict(&level) };
    let rated = || standard.factors.iter().zip(&inspected.ratings);
    let gaps = inspected.gaps.iter().filter_map(|&index| {
        let (factor, rating) = (&standard.factors[index], inspected.ratings[index]?);
        let [weight, rating, gap] = [factor.weight, rating, factor.weight - rating].map(|value| t.number(value));
        Some(format!("{}: {weight} − {rating} = {gap}", t.item_name(item(standard, factor))))
    });
    let mut table = Table::new(t.factor_by_factor(), [t.code_column(), "W", "r", "W·r", "min(W, r)"]);
    for (factor, &rating) in rated() {
        let terms =
            [Some(factor.weight), rating, rating.map(|r| factor.weight * r), rating.map(|r| factor.weight.min(r))];
        table.push(None, [Cell::code(&item(standard, factor).code)].into_iter().chain(terms.map(Cell::from)));
    }
    let ratings = assessment
        .terms
        .iter()
        .map(|(term, rating)| format!("{} = {}", term.label.or(t, &term.symbol), t.number(*rating)));
    vec![
        Step::new(t.attainment(), t.working_attainment(), [quotient("Σ W·r / Σ W", weighted)]),
        Step::new(t.inclusion(), t.working_inclusion(), [quotient("Σ min(W, r) / Σ W", included)]),
        Step::new(t.verdict_column(), &rule, [t.verdict(inspected.verdict).to_owned()]),
        Step::new(
            t.gaps_column(),
            &t.working_gaps(&t.exact(standard.limits.shortfall.get()), inspected.gaps.len()),
            gaps,
        ),
        Step { table: Some(table), ..Step::new(t.ratings(), &t.working_ratings(&t.list(ratings)), []) },
    ]
}

/// What to improve first, for one inspector or for the team.
pub fn improvements(assessment: &Assessment, inspector: Option<usize>, target: f64, t: Language) -> (String, Table) {
    let standard = &assessment.standard;
    let whose = assessment.whose(inspector);
    let gains = assessment.improvements(inspector, target);
    let head = [t.priority(), t.code_column(), t.description_column(), t.class_column(), t.weight_column()];
    let mut table =
        Table::new(t.improve_first(), head.into_iter().chain([t.rating(), t.attainment_won(), t.attainment_after()]));
    let now = whose.iter().map(|inspected| inspected.fit.attainment()).sum::<f64>() / whose.len() as f64;
    let mut reached = now;
    for (place, &(index, gain)) in (1usize..).zip(&gains) {
        let factor = &standard.factors[index];
        let ratings = whose.iter().filter_map(|inspected| inspected.ratings[index]);
        reached += gain;
        let mean = ratings.clone().sum::<f64>() / ratings.count() as f64;
        let tail = [factor.weight, mean, gain, reached.min(1.0)].map(Cell::from);
        let head = [place.into()].into_iter().chain(item_cells(item(standard, factor), t));
        table.push(None, head.chain([Cell::code(t.class(factor.class))]).chain(tail));
    }
    let finding = gains.first().map_or_else(
        || t.nothing_to_improve().to_owned(),
        |&(index, gain)| {
            t.improve_finding(
                &t.item_mention(item(standard, &standard.factors[index])),
                &t.number(now),
                &t.number(now + gain),
            )
        },
    );
    (finding, table)
}

/// Each inspector with some factors raised to `target`.
pub fn mended_table(
    assessment: &Assessment,
    inspector: Option<usize>,
    mended: &[usize],
    target: f64,
    t: Language,
) -> Table {
    let mut table =
        Table::new(t.what_if(), [t.inspector_column(), t.attainment_now(), t.attainment_then(), t.verdict_column()]);
    for inspected in assessment.whose(inspector) {
        let fit = assessment.mended(inspected, mended, target);
        let verdict = fit.verdict(assessment.lowest_rating(), assessment.standard.limits.acceptance.get());
        table.push(
            None,
            [
                Cell::code(&inspected.person.code),
                inspected.fit.attainment().into(),
                fit.attainment().into(),
                Cell::code(t.verdict(verdict)),
            ],
        );
    }
    table
}
