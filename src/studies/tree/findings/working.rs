//! How a tree's result came about: its average, its events, its gates or paths, and its cuts.

use std::collections::HashSet;

use crate::base::label::Language;
use crate::engine::alpha_cuts::LEVELS;
use crate::engine::fault_tree::Solved;
use crate::kit::working::Step;
use crate::risk::quantity::Measure;
use crate::studies::Context;
use crate::studies::tree::analysis as tree;
use crate::studies::tree::analysis::by_gate::Way;
use crate::studies::tree::analysis::{Built, Results, Share, Subject};
use crate::studies::tree::formula::Formulas;
use crate::studies::tree::lists::TreePart;
use crate::studies::tree::model::{Expr, Failure, GroupModel, Law, Logic, Node};

/// Longer lists end in an ellipsis. The tables hold the rest.
const MOST_LINES: usize = 24;

fn cut(lines: impl Iterator<Item = String>) -> Vec<String> {
    let mut lines: Vec<String> = lines.take(MOST_LINES + 1).collect();
    if let Some(extra) = lines.get_mut(MOST_LINES) {
        *extra = "…".to_owned();
    }
    lines
}

/// A value that varies is given as its average.
fn decisive(solved: &Solved, measure: Measure, t: Language) -> String {
    let value = t.measured(solved.decisive().value, measure);
    if solved.course.is_some() { t.on_average(&value).to_lowercase() } else { value }
}

fn events(context: &dyn Context, results: &Results, subject: Subject, t: Language) -> Step {
    let built = &results.built;
    let tree = &built.tree;
    let under = built.under(subject);
    let formula = |expr: &Expr| Formulas { context, parameters: &tree.parameters }.text(expr, t);
    let event = |index: usize| {
        let node = &tree.nodes[index];
        let (value, _) = built.value(index)?;
        let Failure { law, main, hours, first_test } = tree.failure(node);
        let shown = |expr: &Expr| match expr.given() {
            Some(given) if given.area() > 0.0 => t.corners(&given.written()),
            Some(given) => t.axis_tick(given.mode(), given.mode()),
            None => formula(expr),
        };
        let parts = [("λ", &main), (if law == Law::Tested { "τ" } else { "1/μ" }, &hours), ("θ", &first_test)];
        let parts = parts
            .iter()
            .filter(|(_, expr)| !expr.is_blank())
            .map(|(name, expr)| format!("{name}\u{a0}=\u{a0}{}", shown(expr)));
        let given = match law {
            Law::Probability | Law::Frequency if main.crisp().is_some() => String::new(),
            Law::Probability | Law::Frequency => format!("{} ⇒ ", shown(&main)),
            _ => format!("{} ⇒ ", Vec::from_iter(parts).join("; ")),
        };
        let averaged = results.get(Subject::Gate(index)).filter(|solved| solved.course.is_some());
        let value =
            averaged.map_or_else(|| t.measured(value, node.measure()), |solved| decisive(solved, node.measure(), t));
        Some(format!("{}: {given}{value}", node.code))
    };
    let used = |id| under.iter().any(|&node| tree.value_of(&tree.nodes[node]).parameters().contains(&id));
    let parameters = tree.parameters.iter().take(MOST_LINES).filter(|parameter| used(parameter.id));
    let parameters = parameters.map(|parameter| format!("{} = {}", parameter.code, formula(&parameter.value)));
    let events = built.events_worked(subject).into_iter().filter_map(event);
    Step::new(t.cut_set_events(), t.working_events(), cut(parameters.chain(events)))
}

/// How each group of one model splits its members' total. A total that varies is split into shares of itself.
fn groups(built: &Built, subject: Subject, model: GroupModel, t: Language) -> Step {
    let tree = &built.tree;
    let mut seen = HashSet::new();
    let line = |member: usize| {
        let place = built.index[&tree.nodes[member].group.filter(|&group| seen.insert(group))?];
        let group = Some(&tree.groups[place]).filter(|group| group.model == model)?;
        let share = |(level, share): (usize, &Share)| {
            let name = match (model, level) {
                (GroupModel::BetaFactor, 1) => "(1 − β)·Q".to_owned(),
                (GroupModel::BetaFactor, _) => "β·Q".to_owned(),
                _ => format!("Q{}", String::from_iter(('₀'..).nth(level))),
            };
            if built.varies(member) {
                format!("{name} = {} × Q", t.chance(built.term_value(share.fraction)))
            } else {
                format!("{name} = {}", t.chance(built.term_value(share.probability)))
            }
        };
        let shares = Vec::from_iter((1..).zip(&built.shares[place]).map(share));
        Some(format!("{}: {}", group.code, shares.join("; ")))
    };
    let rule = match model {
        GroupModel::BetaFactor => t.working_groups(),
        GroupModel::AlphaFactor => t.working_alphas(),
        GroupModel::Mgl => t.working_mgl(),
    };
    Step::new(t.common_cause(), rule, cut(built.under(subject).into_iter().filter_map(line)))
}

/// A gate that varies with time, by its inputs' codes.
fn averaged_gate(results: &Results, index: usize, t: Language) -> Option<String> {
    let (built, gate) = (&results.built, &results.built.tree.nodes[index]);
    let inputs = cut(gate.inputs.iter().map(|id| built.tree.nodes[built.index[id]].code.clone())).join("; ");
    let logic = match gate.logic {
        Logic::AtLeast(least) => format!("{least}/{}", gate.inputs.len()),
        logic => t.logic(logic).to_owned(),
    };
    let value = t.measured(results.average(index)?, built.measure(Subject::Gate(index)));
    Some(format!("{} = {} = {value}", gate.code, t.mean_of(&format!("{logic} ({inputs})"))))
}

fn gate(results: &Results, index: usize, t: Language) -> Option<String> {
    let (built, node) = (&results.built, &results.built.tree.nodes[index]);
    let inputs: Vec<f64> = node.inputs.iter().map(|id| results.node(built.index[id])).collect::<Option<_>>()?;
    let exact = results.node(index)?;
    let measure = built.measure(Subject::Gate(index));
    let each =
        |term: &dyn Fn(String) -> String, sign: &str| cut(inputs.iter().map(|&input| term(t.chance(input)))).join(sign);
    let by_gate = matches!(node.logic, Logic::And | Logic::Or)
        .then(|| Way::Arithmetic.gate(node.logic == Logic::Or, measure, &inputs))
        .flatten();
    let (code, value) = (&node.code, t.measured(exact, measure));
    Some(match (node.logic, by_gate) {
        (_, Some(by_gate)) if (by_gate - exact).abs() > 1e-9 * exact => {
            format!("{code} = {value}: {}", t.not_independent(&t.chance(by_gate)))
        }
        _ if inputs.len() == 1 && by_gate.is_some() => format!("{code} = {value}"),
        (Logic::And, _) => format!("{code} = {} = {value}", each(&|input| input, " × ")),
        (Logic::Or, _) if measure == Measure::Frequency => {
            format!("{code} = {} = {value}", each(&|input| input, " + "))
        }
        (Logic::Or, _) => format!("{code} = 1 − {} = {value}", each(&|input| format!("(1 − {input})"), " · ")),
        (Logic::AtLeast(least), _) => {
            format!("{code} = {least}/{} ({}) = {value}", inputs.len(), each(&|input| input, "; "))
        }
        (logic, _) => format!("{code} = {} ({}) = {value}", t.logic(logic), each(&|input| input, "; ")),
    })
}

/// The repeated event that moves the result most.
fn pivot(results: &Results, subject: Subject, t: Language) -> Option<String> {
    let built = &results.built;
    let solved = results.get(subject).filter(|solved| solved.course.is_none())?;
    let repeated: Vec<&Node> = built.repeated(subject);
    let is_repeated = |event: usize| repeated.iter().any(|node| node.id == built.named(event).0);
    let candidates =
        solved.importance.iter().filter(|importance| importance.certain.is_some() && is_repeated(importance.event));
    let most = candidates.max_by(|p, q| (p.value * p.birnbaum).abs().total_cmp(&(q.value * q.birnbaum).abs()))?;
    let [p, certain, impossible] = [most.value, most.certain?, most.impossible].map(|value| t.chance(value));
    let result = t.measured(solved.at_end.value, built.measure(subject));
    Some(format!("{}: {p} × {certain} + (1 − {p}) × {impossible} = {result}", built.named(most.event).1))
}

fn paths(results: &Results, subject: Subject, t: Language) -> Vec<String> {
    let built = &results.built;
    let step = |step: &tree::Step| match *step {
        tree::Step::Formula(node, true) => Some(built.tree.nodes[node].code.clone()),
        tree::Step::Formula(node, false) => Some(format!("{} {}", t.logic(Logic::Not), built.tree.nodes[node].code)),
        tree::Step::Factor(term) => Some(t.chance(built.term_value(term))),
        tree::Step::House => None,
    };
    let path = |path: &tree::Path| {
        let end = Subject::End(path.event_tree, path.end);
        let steps = Vec::from_iter(path.steps.iter().filter_map(step)).join(" · ");
        // An end that goes on in another event tree holds several paths.
        let value = results.get(end).filter(|_| built.paths_to(end).nth(1).is_none());
        value.map_or(steps.clone(), |solved| format!("{steps} = {}", decisive(solved, built.measure(end), t)))
    };
    let sum = results.get(subject).map(|solved| format!("Σ = {}", decisive(solved, built.measure(subject), t)));
    let lines = cut(built.paths_to(subject).map(path));
    if lines.is_empty() { lines } else { lines.into_iter().chain(sum).collect() }
}

/// `results` must have been solved with `Ask::Working` for this subject.
pub fn working(context: &dyn Context, results: &Results, subject: Subject, t: Language) -> Vec<Step> {
    let built = &results.built;
    let Some(solved) = results.get(subject) else { return Vec::new() };
    let shown = |value: f64| t.measured(value, built.measure(subject));
    let (timed, steady): (Vec<_>, Vec<_>) =
        built.gates_worked(subject).into_iter().rev().partition(|&gate| built.varies(gate));
    let course = solved.course.iter().flat_map(|course| {
        [
            format!("∫P dt / {} h = {}", t.tick(built.model.mission_time), shown(course.average.value)),
            format!("{}: {}", t.peak_column(), t.at_hour(&t.number(course.peak[0]), &shown(course.peak[1]))),
            format!("{}: {}", t.at_mission_end(), shown(solved.at_end.value)),
        ]
    });
    let cuts = solved.decisive().vague.as_ref().map(|(alpha_cuts, rigour)| {
        let cut = |level: usize| {
            let [low, high] = alpha_cuts.cuts[level];
            format!("α = {}: {}", t.tick(level as f64 / LEVELS as f64), t.span(&t.chance(low), &shown(high)))
        };
        Step::new(t.alpha_cuts(), t.rigour_explained(*rigour), [0, LEVELS / 2, LEVELS].map(cut))
    });
    let gates = t.tree_part(TreePart::Gates);
    let mut steps =
        vec![Step::new(t.average_column(), t.working_average(), course), events(context, results, subject, t)];
    steps.extend(GroupModel::ALL.iter().map(|&model| groups(built, subject, model, t)));
    steps.extend([
        Step::new(gates, t.working_gates(), steady.into_iter().filter_map(|index| gate(results, index, t))),
        Step::new(
            t.against_time(),
            t.working_timed_gates(),
            timed.into_iter().filter_map(|index| averaged_gate(results, index, t)),
        ),
        Step::new(t.paths_title(), t.working_paths(), paths(results, subject, t)),
        Step::new(t.repeated_event(), t.working_pivot(), pivot(results, subject, t)),
    ]);
    steps.extend(cuts);
    steps.retain(|step| !step.equations.is_empty());
    steps
}
