//! A tree's results, cut sets and importance in words and tables.

pub mod working;

use std::collections::BTreeSet;

use super::analysis::by_gate::{ByGate, Way};
use super::analysis::{Built, Measures, Origin, Results, Subject, measures, share};
use super::formula::Formulas;
use super::model::{Collect, Tree};
use crate::base::id::ItemId;
use crate::base::label::{Label, Language};
use crate::engine::fault_tree::{Listing, Solved};
use crate::engine::lopa::{Band, Tolerability};
use crate::kit::table::results::{Cell, Table};
use crate::risk::matrix::ClassicRisk;
use crate::risk::quantity::Measure;
use crate::studies::Context;
use crate::studies::bowtie::model::Bowtie;
use crate::studies::bowtie::model::slot::{Family, Slot};

fn titled(code: &str, label: &Label, t: Language) -> String {
    format!("{code} {}", label.get(t)).trim_end().to_owned()
}

pub fn event_tree_name(built: &Built, index: usize, t: Language) -> String {
    let event_tree = &built.tree.event_trees[index];
    let start =
        event_tree.start.map(|id| &built.tree.nodes[built.index[&id]].label).filter(|_| event_tree.label.is_empty());
    titled(&event_tree.code, start.unwrap_or(&event_tree.label), t)
}

/// A subject's code and description.
fn parts(built: &Built, subject: Subject, t: Language) -> (&str, String) {
    let tree = &built.tree;
    match subject {
        Subject::Gate(node) => (&tree.nodes[node].code, tree.nodes[node].label.get(t).to_owned()),
        Subject::Total(outcome) => (&tree.outcomes[outcome].code, tree.outcomes[outcome].label.get(t).to_owned()),
        Subject::Sequence(from, outcome) => {
            let (event_tree, outcome) = (&tree.event_trees[from], &tree.outcomes[outcome]);
            // A start's own probability is part of the value.
            let label = match event_tree.start {
                Some(start) => {
                    t.jointly_with(outcome.label.get(t), &tree.nodes[built.index[&start]].code, &event_tree.code)
                }
                None => t.sequence_of(
                    outcome.label.get(t),
                    event_tree.initiating_events.first().unwrap_or(&event_tree.code),
                ),
            };
            (&outcome.code, label.trim_start_matches([',', ' ']).to_owned())
        }
        Subject::End(event_tree, _) => (&tree.event_trees[event_tree].code, String::new()),
    }
}

pub fn name(built: &Built, subject: Subject, t: Language) -> String {
    let (code, label) = parts(built, subject, t);
    format!("{code} {label}").trim_end().to_owned()
}

fn event_code(built: &Built, event: usize, t: Language) -> String {
    let (_, code, _) = built.named(event);
    if let Origin::Group { .. } = built.origins[event] { t.common_cause_of(code) } else { code.to_owned() }
}

fn event_name(built: &Built, event: usize, t: Language) -> String {
    titled(&event_code(built, event, t), built.named(event).2, t)
}

pub fn sentence(results: &Results, subject: Subject, t: Language) -> Option<String> {
    let (built, solved) = (&results.built, results.get(subject)?);
    let (name, measure) = (name(built, subject, t), built.measure(subject));
    let shown = |value: f64| t.measured(value, measure);
    let value = match &solved.course {
        Some(course) => t.averages(&name, &shown(course.average.value), &t.tick(built.model.mission_time)),
        None => t.comes_to(&name, &shown(solved.at_end.value)),
    };
    let range = solved
        .decisive()
        .vague
        .as_ref()
        .map(|(cuts, _)| cuts.support())
        .map(|[low, high]| t.vague_from(&t.chance(low), &shown(high)));
    let mut sentences = vec![format!("{value}{}.", range.unwrap_or_default())];
    if let Some(course) = &solved.course {
        sentences.push(t.peaks_at(&shown(course.peak[1])));
        sentences.extend((measure == Measure::Probability).then(|| t.decide_on_average().to_owned()));
    }
    Some(sentences.join(" "))
}

/// The first result, and the verdicts.
pub fn finding(results: &Results, t: Language) -> String {
    let built = &results.built;
    let judged = || built.totals().filter(|&outcome| built.tree.outcomes[outcome].tolerable.is_some());
    let names = |wanted: &dyn Fn(usize) -> bool| {
        Some(t.list(judged().filter(|&outcome| wanted(outcome)).map(|outcome| name(built, Subject::Total(outcome), t))))
            .filter(|names| !names.is_empty())
    };
    let verdicts =
        [Tolerability::NotMet, Tolerability::Depends, Tolerability::Incomplete, Tolerability::Met].map(|verdict| {
            names(&|outcome| results.verdict(outcome).0 == verdict)
                .map(|names| format!("{}: {names}.", t.tolerability(verdict)))
        });
    let dissent = names(&|outcome| results.verdict(outcome).1.is_some()).map(|names| t.pessimists_differ(&names));
    let first = built.listed().into_iter().find_map(|subject| sentence(results, subject, t));
    let is_empty = built.tree.nodes.is_empty() && built.tree.event_trees.is_empty();
    let first = first.unwrap_or_else(|| if is_empty { t.start_tree() } else { t.tree_unfinished() }.to_owned());
    Vec::from_iter([first].into_iter().chain(verdicts.into_iter().chain([dissent]).flatten())).join(" ")
}

pub fn results_table(results: &Results, t: Language) -> Table {
    let (built, listed) = (&results.built, results.built.listed());
    let is_timed = listed.iter().any(|&subject| results.get(subject).is_some_and(|solved| solved.course.is_some()));
    let value = if is_timed { t.average_column() } else { t.value_column() };
    let columns = [
        t.code_column(),
        t.description_column(),
        value,
        t.low_end(),
        t.high_end(),
        t.peak_column(),
        t.at_mission_end(),
    ];
    let mut table = Table::new(t.tree_results(), columns.into_iter().chain([t.unit_label(), t.range_column()]));
    for subject in listed {
        let (code, label) = parts(built, subject, t);
        let solved = results.get(subject);
        let course = solved.and_then(|solved| solved.course.as_ref());
        let range = solved.and_then(|solved| solved.decisive().vague.as_ref());
        let [low, high] = [0, 1].map(|end| range.map(|(cuts, _)| cuts.support()[end]));
        let numbers = [
            solved.map(|solved| solved.decisive().value),
            low,
            high,
            course.map(|course| course.peak[1]),
            course.and(solved).map(|solved| solved.at_end.value),
        ];
        let notes =
            [built.is_frequency(subject).then(|| t.per_year_unit()), range.map(|&(_, rigour)| t.rigour(rigour))];
        let cells = numbers
            .map(|number| number.map(Cell::Chance).into())
            .into_iter()
            .chain(notes.map(|note| note.map(Cell::code).into()));
        table.push(Some(built.key(subject)), [Cell::code(code), label.into()].into_iter().chain(cells));
    }
    table.trimmed()
}

pub fn verdicts(results: &Results, t: Language) -> Table {
    let (built, tree) = (&results.built, &results.built.tree);
    let head = [
        t.code_column(),
        t.outcome(),
        t.verdict_column(),
        t.result_per_year(),
        t.low_end(),
        t.high_end(),
        t.tolerable(),
    ];
    let tail = [t.sil_band(), t.most_pessimistic(), t.impact(), t.risk(), t.in_words_column()];
    let mut table = Table::new(t.outcome_verdicts(), head.into_iter().chain(tail));
    for index in built.totals() {
        let outcome = &tree.outcomes[index];
        if outcome.impact.is_none() && outcome.tolerable.is_none() {
            continue;
        }
        let estimate = results.get(Subject::Total(index)).map(Solved::decisive);
        let (verdict, pessimistic) = results.verdict(index);
        let value = estimate.map(|estimate| estimate.value);
        let support = estimate.and_then(|estimate| estimate.vague.as_ref()).map(|(cuts, _)| cuts.support());
        let risk = value.zip(outcome.impact).map(|(value, impact)| ClassicRisk::of(&tree.matrix, value, impact));
        let head = [
            Cell::code(&outcome.code),
            outcome.label.get(t).into(),
            outcome.tolerable.map(|_| Cell::code(t.tolerability(verdict))).into(),
        ];
        let numbers =
            [value, support.map(|[low, _]| low), support.map(|[_, high]| high), outcome.tolerable].map(Cell::from);
        let band = value.zip(outcome.tolerable).map(|(value, limit)| Cell::code(&t.band(Band::of(value / limit))));
        let tail = [
            band.into(),
            pessimistic.map(|verdict| t.tolerability(verdict)).into(),
            outcome.impact.into(),
            risk.map(|risk| risk.value).into(),
        ];
        let word = risk.map(|risk| Cell::code(t.risk_band(risk.band))).into();
        table.push(Some(outcome.id.0), head.into_iter().chain(numbers).chain(tail).chain([word]));
    }
    table.trimmed()
}

pub fn sequences(results: &Results, event_tree: usize, t: Language) -> Table {
    let built = &results.built;
    let title = t.sequences_of(&event_tree_name(built, event_tree, t));
    let is_timed =
        built.sequences(event_tree).any(|subject| results.get(subject).is_some_and(|solved| solved.course.is_some()));
    let title = if is_timed { format!("{title} ({})", t.over_the_mission().to_lowercase()) } else { title };
    let columns =
        [t.code_column(), t.outcome(), t.result_per_year(), t.probability(), t.given_start(), t.at_mission_end()];
    let mut table = Table::new(&title, columns);
    let value = |subject| results.get(subject).map(|solved| solved.decisive().value);
    let start = built.tree.event_trees[event_tree].start.and_then(|id| value(Subject::Gate(built.index[&id])));
    for subject in built.sequences(event_tree) {
        let Subject::Sequence(_, outcome) = subject else { continue };
        let outcome = &built.tree.outcomes[outcome];
        let result = value(subject);
        let is_frequency = built.is_frequency(subject);
        let given = result.zip(start.filter(|&start| start > 0.0)).map(|(result, start)| result / start);
        let at_end = results.get(subject).filter(|_| is_timed).map(|solved| solved.at_end.value);
        let numbers = [result.filter(|_| is_frequency), result.filter(|_| !is_frequency), given, at_end]
            .map(|number| number.map(Cell::Chance).into());
        table.push(None, [Cell::code(&outcome.code), outcome.label.get(t).into()].into_iter().chain(numbers));
    }
    table.trimmed()
}

/// What the grids do not hold of the event trees: their starts and functions, and the way to each end.
pub fn event_tree_tables(context: &dyn Context, tree: &Tree, t: Language) -> [Table; 2] {
    let code = |id: Option<ItemId>| Cell::code(id.and_then(|id| tree.node(id)).map_or("", |node| &node.code));
    let columns = [t.code_column(), t.description_column(), t.starts_from(), t.fails_when()];
    let mut heads = Table::new(t.event_trees(), columns);
    let mut ends = Table::new(t.paths_title(), [t.paths_title(), t.outcome()]);
    for event_tree in &tree.event_trees {
        heads.push(
            None,
            [Cell::code(&event_tree.code), event_tree.label.get(t).into(), code(event_tree.start), Cell::Blank],
        );
        for function in &event_tree.functions {
            let head = [Cell::code(&format!("{} {}", event_tree.code, function.code)), function.label.get(t).into()];
            heads.push(None, head.into_iter().chain([Cell::Blank, code(function.failure)]));
        }
        let mut way = Vec::new();
        for (index, branch) in event_tree.branches.iter().enumerate() {
            let state = event_tree.column(index).zip(branch.state.as_ref());
            let state = state.map_or(event_tree.code.clone(), |(column, (_, state))| {
                format!("{} {}", event_tree.functions[column].code, t.state(state))
            });
            let collect = |collect: &Collect| match collect {
                Collect::Factor(factor) => {
                    format!(" × {}", Formulas { context, parameters: &tree.parameters }.text(factor, t))
                }
                Collect::Formula(id, holds) | Collect::House(id, holds) => {
                    format!(" ({} = {})", code(Some(*id)).shown(t), u8::from(*holds))
                }
            };
            way.truncate(branch.depth);
            way.push(state + &String::from_iter(branch.collects.iter().map(collect)));
            if event_tree.is_end(index) {
                ends.push(
                    None,
                    [
                        way.join(" · ").into(),
                        Cell::code(branch.outcome.and_then(|id| tree.outcome(id)).map_or("", |outcome| &outcome.code)),
                    ],
                );
            }
        }
    }
    [heads, ends]
}

pub fn listing(results: &Results, subject: Subject) -> Option<&Listing> {
    results.cut_sets(subject)?.as_ref().ok()
}

/// A subject's code. If it varies with time, the title also says when its cut sets and importance are taken.
fn ranks_title(results: &Results, subject: Subject, t: Language) -> String {
    let (code, _) = parts(&results.built, subject, t);
    let timed = results.get(subject).filter(|solved| solved.course.is_some());
    timed.map_or(code.to_owned(), |solved| format!("{code} ({})", t.moment(solved.ranks_on_average).to_lowercase()))
}

pub fn cut_sets_finding(results: &Results, subject: Subject, t: Language) -> Option<String> {
    let has_numbers = results.get(subject).is_some();
    let Listing { census, singles, likeliest } = match results.cut_sets(subject) {
        None => return has_numbers.then(|| t.no_cut_sets_of_sums().to_owned()),
        Some(Err(_)) => return Some(t.cut_sets_too_many().to_owned()),
        Some(Ok(listing)) => listing,
    };
    let built = &results.built;
    let count = census.by_order.iter().fold(0.0, |sum, count| sum + count);
    let counted = if count <= 1.0 { t.n_cut_sets(count as usize) } else { t.many_cut_sets(&t.large_count(count)) };
    let pairs =
        likeliest.iter().map(|(events, _)| events).filter(|events| events.len() == 2 && built.is_frequency(subject));
    let enablers =
        BTreeSet::from_iter(pairs.flatten().copied().filter(|&event| !built.model.events[event].is_frequency));
    let singles = match &singles[..] {
        [] if census.by_order.first() > Some(&0.0) => t.occurs_at_rest().to_owned(),
        [] if !enablers.is_empty() => {
            t.alone_on_demand(&t.list(enablers.into_iter().map(|event| event_name(built, event, t))))
        }
        [] => t.no_single_point().to_owned(),
        _ => t.single_points(&t.list(singles.iter().map(|&event| event_name(built, event, t)))),
    };
    let mut sentences = vec![t.cut_sets_are(&name(built, subject, t), &counted), singles];
    sentences.extend((!has_numbers).then(|| t.cut_sets_need_no_numbers().to_owned()));
    if count > likeliest.len() as f64 {
        let listed = t.count(likeliest.len());
        sentences.push(if has_numbers { t.list_is_cut(&listed) } else { t.only_listed(&listed) });
    }
    Some(sentences.join(" "))
}

/// Two tables: the count of cut sets by order, and the likeliest sets. In the second, a row's key is its index.
pub fn cut_sets(results: &Results, subject: Subject, t: Language) -> [Table; 2] {
    let built = &results.built;
    let result = results.get(subject).map(Solved::ranked).filter(|&result| result > 0.0);
    let title = ranks_title(results, subject, t);
    let value = if built.is_frequency(subject) { t.result_per_year() } else { t.probability() };
    let mut orders =
        Table::new(&format!("{}: {}", parts(built, subject, t).0, t.by_order()), [t.order_column(), t.count_column()]);
    let columns = ["#", t.cut_set_events(), t.order_column(), value, t.share_of_result(), t.description_column()];
    let has_numbers = results.get(subject).is_some();
    let mut sets =
        Table::new(&format!("{title}: {}", if has_numbers { t.likeliest_cut_sets() } else { t.cut_sets() }), columns);
    let Some(Listing { census, likeliest, .. }) = listing(results, subject) else { return [orders, sets] };
    for (order, &count) in census.by_order.iter().enumerate().filter(|&(_, &count)| count > 0.0) {
        let order =
            if census.is_open && order + 1 == census.by_order.len() { t.or_more(order) } else { order.to_string() };
        orders.push(None, [Cell::code(&order), if count < 4e9 { Cell::Count(count as usize) } else { count.into() }]);
    }
    for (key, (events, value)) in (0..).zip(likeliest) {
        let codes = Vec::from_iter(events.iter().map(|&event| event_code(built, event, t))).join(" · ");
        let labels = events.iter().map(|&event| built.named(event).2.get(t)).filter(|label| !label.is_empty());
        let labels = Vec::from_iter(labels).join("; ");
        let share = result.and_then(|result| share(*value, result)).filter(|&share| share <= 1.0);
        sets.push(
            Some(key),
            [
                Cell::code(&(key + 1).to_string()),
                codes.into(),
                events.len().into(),
                has_numbers.then_some(Cell::Chance(*value)).into(),
                share.map(Cell::Chance).into(),
                labels.into(),
            ],
        );
    }
    [orders, sets.trimmed()]
}

pub fn importance_finding(results: &Results, subject: Subject, t: Language) -> Option<String> {
    let built = &results.built;
    let all = measures(results.get(subject)?);
    let subject = name(built, subject, t);
    // That nothing happens without its only initiating event is no news.
    let is_news =
        |measure: &&Measures| !(built.model.events[measure.event].is_frequency && measure.criticality == Some(1.0));
    let first = all.iter().find(is_news).or(all.first());
    let lowers = match first.and_then(|measure| Some((event_name(built, measure.event, t), measure.reduction?))) {
        Some((event, f64::INFINITY)) => t.removing_ends(&event, &subject),
        Some((event, times)) if times > 1.0 => t.removing_lowers(&event, &subject, &t.number(times)),
        _ => t.nothing_matters().to_owned(),
    };
    let vaguest =
        all.iter().filter_map(|measure| Some((measure.event, measure.vagueness?))).max_by(|p, q| p.1.total_cmp(&q.1));
    Some(vaguest.map_or(lowers.clone(), |(event, share)| {
        format!("{lowers} {}", t.pin_down(&event_name(built, event, t), &t.percent(share)))
    }))
}

pub fn importance(results: &Results, subject: Subject, t: Language) -> Table {
    let head =
        [t.event_column(), t.description_column(), t.value_column(), t.birnbaum(), t.criticality(), t.fussell_vesely()];
    let tail = [t.achievement_worth(), t.reduction_worth(), t.share_of_vagueness()];
    let built = &results.built;
    let mut table =
        Table::new(&format!("{}: {}", ranks_title(results, subject, t), t.importance()), head.into_iter().chain(tail));
    for Measures { event, value, birnbaum, criticality, fussell_vesely, achievement, reduction, vagueness } in
        results.get(subject).map(measures).unwrap_or_default()
    {
        let numbers = [Some(value), Some(birnbaum), criticality, fussell_vesely, achievement, reduction, vagueness]
            .map(|number| Cell::from(number.map(Cell::Chance)));
        table.push(
            None,
            [Cell::code(&event_code(built, event, t)), built.named(event).2.get(t).into()].into_iter().chain(numbers),
        );
    }
    table.trimmed()
}

/// Each exact result beside gate-by-gate arithmetic and the fuzzy gates of `bowtie`.
pub fn three_ways(results: &Results, bowtie: &Bowtie, t: Language) -> Table {
    let methods = [t.gate_by_gate(), "Mamdani", "Sugeno"].into_iter().flat_map(|method| [method, t.error_decades()]);
    let mut table =
        Table::new(t.tree_three_ways(), [t.result_column(), t.exact_arithmetic()].into_iter().chain(methods));
    let rules = |family| Some(Way::Rules([bowtie.rule_base(Slot::And(family))?, bowtie.rule_base(Slot::Or(family))?]));
    let ways = [Way::Arithmetic].into_iter().chain(Family::ALL.into_iter().filter_map(rules));
    let ways = Vec::from_iter(ways.map(|way| ByGate::new(&results.built, way)));
    for subject in results.built.listed().into_iter().filter(|&subject| ways[0].value(subject).is_some()) {
        let Some(exact) = results.get(subject).map(|solved| solved.at_end.value) else { continue };
        let cells = ways.iter().map(|way| way.value(subject)).flat_map(|value| {
            let error = value.map(|value| (exact / value).log10()).filter(|error| error.is_finite());
            [
                value.map_or_else(|| Cell::code(t.no_value()), Cell::Chance),
                error.map(|error| Cell::Decimals(error, 2)).into(),
            ]
        });
        table.push(None, [name(&results.built, subject, t).into(), Cell::Chance(exact)].into_iter().chain(cells));
    }
    table
}
