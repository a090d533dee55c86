//! A factors study in words and tables.

use super::analysis::{Assessment, Factor, Improvement, InspectorResult, RatingTerm, Standard};
use crate::base::label::Language;
use crate::engine::human::factors::{Class, Fit, Verdict};
use crate::judgement::findings::ranking::{basis_cell, item_cells};
use crate::kit::finding::{About, Finding, Question, Verdicts};
use crate::kit::table::results::{Cell, Table};
use crate::kit::working::Step;
use crate::risk::verdict::MEETS_LIMIT;

const CRITICAL_GAPS: Question = Question::new("critical-gaps", Language::gaps_column);

/// Names the heaviest factors, and says how much of all weight class A has.
pub fn standard_finding(standard: &Standard, t: Language) -> String {
    let heaviest = standard.factors.iter().take_while(|factor| factor.rank == 1);
    let names = t.list(heaviest.map(|factor| t.item_mention(standard.item(factor))));
    let in_class_a = standard.factors.partition_point(|factor| factor.class == Class::A);
    let weight_of_class_a = standard.factors[in_class_a - 1].cumulative;
    t.standard_finding(&names, in_class_a, standard.factors.len(), &t.percent(weight_of_class_a))
}

pub fn standard_table(standard: &Standard, t: Language) -> Table {
    let head = [t.rank(), t.code_column(), t.description_column(), t.group_column(), t.score(), t.weight_column()];
    let mut table =
        Table::new(t.standard(), head.into_iter().chain([t.class_column(), t.cumulative_share(), t.basis_column()]));
    for factor in &standard.factors {
        let (item, result) = (standard.item(factor), standard.judged.results[factor.row].as_ref());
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

/// Sums up each group of factors, and then those in no group. It has no rows if the study has no groups.
pub fn groups_table(standard: &Standard, t: Language) -> Table {
    let headings = [
        t.group_column(),
        t.factors(),
        t.class_a(),
        t.class_b(),
        t.class_c(),
        t.mean_weight(),
        t.share_of_weight(),
        t.heaviest(),
    ];
    let mut table = Table::new(t.summary_by_group(), headings);
    let groups = &standard.judged.judgement.groups;
    if groups.is_empty() {
        return table;
    }
    let total_weight = standard.factors.iter().map(|factor| factor.weight).sum::<f64>();
    for group in groups.iter().map(Some).chain([None]) {
        let group_id = group.map(|group| group.id);
        let members: Vec<&Factor> =
            standard.factors.iter().filter(|factor| standard.item(factor).group == group_id).collect();
        let Some(heaviest) = members.first() else { continue };
        let weight = members.iter().map(|factor| factor.weight).sum::<f64>();
        let count_in = |class: Class| members.iter().filter(|factor| factor.class == class).count().into();
        let cells = [
            group.map_or(t.no_group(), |group| group.label.or(t, &group.code)).into(),
            members.len().into(),
            count_in(Class::A),
            count_in(Class::B),
            count_in(Class::C),
            (weight / members.len() as f64).into(),
            (weight / total_weight).into(),
            t.item_name(standard.item(heaviest)).into(),
        ];
        table.push(None, cells);
    }
    table
}

/// The step of working that leads from a factor's score to its weight and its class. `None` if it has no score.
pub fn weight_working(standard: &Standard, row: usize, t: Language) -> Option<Step> {
    let factor = standard.factors.iter().find(|factor| factor.row == row)?;
    let score = standard.judged.results[row].as_ref()?.crisp;
    let [last_rank_in_a, last_rank_in_b] = [standard.limits.class_a, standard.limits.class_b]
        .map(|share| t.tick(share.get() * standard.factors.len() as f64));
    let equations = [
        format!("W = m / max(m) = {} / {} = {}", t.number(score), t.number(standard.top), t.number(factor.weight)),
        t.rank_gives_class(factor.rank, t.class(factor.class)),
    ];
    Some(Step::new(t.weight_and_class(), &t.working_class(&last_rank_in_a, &last_rank_in_b), equations))
}

/// Names the factors in which an inspector has a critical gap.
pub fn gap_names(standard: &Standard, result: &InspectorResult, t: Language) -> Vec<String> {
    result.gaps.iter().map(|&index| t.item_mention(standard.item_at(index))).collect()
}

/// Says who meets the acceptance level, with each inspector's verdict and critical gaps.
pub fn finding(assessment: &Assessment, t: Language) -> Finding {
    let mut verdicts = Verdicts::default();
    for result in &assessment.inspectors {
        let about = About { ids: vec![result.person.id.0], name: t.person(&result.person) };
        verdicts.add(&about, MEETS_LIMIT, Some(t.verdict(result.verdict)));
        verdicts.add(&about, CRITICAL_GAPS, Some(gap_names(&assessment.standard, result, t).join("; ")));
    }
    Finding { sentence: who_meets_the_level(assessment, t), verdicts, ..Finding::default() }
}

fn who_meets_the_level(Assessment { standard, inspectors, .. }: &Assessment, t: Language) -> String {
    let codes_where = |applies: fn(&InspectorResult) -> bool| {
        t.list(inspectors.iter().filter(|result| applies(result)).map(|result| &result.person.code))
    };
    let met = inspectors.iter().filter(|result| result.verdict == Verdict::Met).count();
    let mut sentences = vec![t.level_reached(&t.exact(standard.limits.acceptance.get()), met, inspectors.len())];
    let below = codes_where(|result| result.verdict == Verdict::NotMet);
    if !below.is_empty() {
        sentences.push(t.below_level(&below));
    }
    let incomplete = codes_where(|result| result.verdict == Verdict::Incomplete);
    if !incomplete.is_empty() {
        sentences.push(t.verdict_waits(&incomplete));
    }
    let with_gaps = codes_where(|result| !result.gaps.is_empty());
    sentences.push(if with_gaps.is_empty() {
        t.no_critical_gaps().to_owned()
    } else {
        t.critical_gaps_for(&with_gaps)
    });
    sentences.join(" ")
}

pub fn inspectors_table(Assessment { standard, inspectors, .. }: &Assessment, t: Language) -> Table {
    let head = [t.inspector_column(), t.name_column(), t.attainment(), t.inclusion(), t.verdict_column()];
    let mut table = Table::new(t.inspectors(), head.into_iter().chain([t.gaps_column(), t.blank_ratings()]));
    for result in inspectors {
        let blanks = result.ratings.iter().filter(|rating| rating.is_none()).count();
        let cells = [
            Cell::code(&result.person.code),
            result.person.name.as_str().into(),
            result.fit.attainment().into(),
            result.fit.inclusion().into(),
            Cell::code(t.verdict(result.verdict)),
            gap_names(standard, result, t).join("; ").into(),
            if blanks > 0 { blanks.into() } else { Cell::Blank },
        ];
        table.push(Some(result.person.id.0), cells);
    }
    table.trimmed()
}

pub fn inspector_working(assessment: &Assessment, result: &InspectorResult, t: Language) -> Vec<Step> {
    let standard = &assessment.standard;
    let Fit { weight, weighted, included, unrated } = result.fit;
    let quotient = |formula: &str, sum: f64| {
        format!("{formula} = {} / {} = {}", t.number(sum), t.number(weight), t.number(sum / weight))
    };
    let level = t.exact(standard.limits.acceptance.get());
    let [low, high] = result.fit.bounds(assessment.lowest_rating()).map(|bound| t.number(bound));
    let rule = if unrated > 0.0 { t.working_blank_ratings(&low, &high, &level) } else { t.working_verdict(&level) };
    let gap_rule = t.working_gaps(&t.exact(standard.limits.shortfall.get()), result.gaps.len());
    let term_rating = |RatingTerm { term, rating }: &RatingTerm| {
        format!("{} = {}", term.label.or(t, &term.symbol), t.number(*rating))
    };
    let ratings = Step::new(t.ratings(), &t.working_ratings(&t.list(assessment.terms.iter().map(term_rating))), []);
    vec![
        Step::new(t.attainment(), t.working_attainment(), [quotient("Σ W·r / Σ W", weighted)]),
        Step::new(t.inclusion(), t.working_inclusion(), [quotient("Σ min(W, r) / Σ W", included)]),
        Step::new(t.verdict_column(), &rule, [t.verdict(result.verdict).to_owned()]),
        Step::new(t.gaps_column(), &gap_rule, gap_equations(standard, result, t)),
        Step { table: Some(summands_table(standard, result, t)), ..ratings },
    ]
}

/// `W − r`, for each critical gap.
fn gap_equations(standard: &Standard, result: &InspectorResult, t: Language) -> Vec<String> {
    let mut equations = Vec::new();
    for &index in &result.gaps {
        let weight = standard.factors[index].weight;
        let rating = result.ratings[index].expect("only a rated factor has a gap");
        let name = t.item_name(standard.item_at(index));
        equations.push(format!("{name}: {} − {} = {}", t.number(weight), t.number(rating), t.number(weight - rating)));
    }
    equations
}

/// What each factor adds to the sums of attainment and inclusion.
fn summands_table(standard: &Standard, result: &InspectorResult, t: Language) -> Table {
    let mut table = Table::new(t.factor_by_factor(), [t.code_column(), "W", "r", "W·r", "min(W, r)"]);
    for (factor, &rating) in standard.factors.iter().zip(&result.ratings) {
        let cells = [
            Cell::code(&standard.item(factor).code),
            factor.weight.into(),
            rating.into(),
            rating.map(|rating| factor.weight * rating).into(),
            rating.map(|rating| factor.weight.min(rating)).into(),
        ];
        table.push(None, cells);
    }
    table
}

#[derive(Debug, Clone, PartialEq)]
pub struct ImprovementReport {
    /// Names the factor that wins most.
    pub finding: String,
    /// Every factor that wins anything, with the attainment once it and those above it are raised.
    pub table: Table,
}

/// What to improve first, for one inspector or, with `None`, for the team. Factors are raised to the rating `target`.
pub fn improvement_report(
    assessment: &Assessment,
    inspector: Option<usize>,
    target: f64,
    t: Language,
) -> ImprovementReport {
    let standard = &assessment.standard;
    let people = assessment.one_or_team(inspector);
    let improvements = assessment.improvements(inspector, target);
    let head = [t.priority(), t.code_column(), t.description_column(), t.class_column(), t.weight_column()];
    let mut table =
        Table::new(t.improve_first(), head.into_iter().chain([t.rating(), t.attainment_won(), t.attainment_after()]));
    let now = people.iter().map(|result| result.fit.attainment()).sum::<f64>() / people.len() as f64;
    let mut reached = now;
    for (priority, &Improvement { factor: index, gain }) in (1usize..).zip(&improvements) {
        let factor = &standard.factors[index];
        let ratings = Vec::from_iter(people.iter().filter_map(|result| result.ratings[index]));
        let mean_rating = ratings.iter().sum::<f64>() / ratings.len() as f64;
        reached += gain;
        let [code, label] = item_cells(standard.item(factor), t);
        let mut cells = vec![priority.into(), code, label, Cell::code(t.class(factor.class))];
        cells.extend([factor.weight, mean_rating, gain, reached.min(1.0)].map(Cell::from));
        table.push(None, cells);
    }
    let finding = match improvements.first() {
        Some(best) => {
            let name = t.item_mention(standard.item_at(best.factor));
            t.improve_finding(&name, &t.number(now), &t.number(now + best.gain))
        }
        None => t.nothing_to_improve().to_owned(),
    };
    ImprovementReport { finding, table }
}

/// The attainment and the verdict of one inspector, or of each, with some ratings raised to `target`.
/// `raised` holds indices of the standard's factors.
pub fn what_if_table(
    assessment: &Assessment,
    inspector: Option<usize>,
    raised: &[usize],
    target: f64,
    t: Language,
) -> Table {
    let mut table =
        Table::new(t.what_if(), [t.inspector_column(), t.attainment_now(), t.attainment_then(), t.verdict_column()]);
    for result in assessment.one_or_team(inspector) {
        let fit = assessment.fit_if_raised(result, raised, target);
        let verdict = fit.verdict(assessment.lowest_rating(), assessment.standard.limits.acceptance.get());
        let cells = [
            Cell::code(&result.person.code),
            result.fit.attainment().into(),
            fit.attainment().into(),
            Cell::code(t.verdict(verdict)),
        ];
        table.push(None, cells);
    }
    table
}
