//! How a tree's result came about: its average, its events, its gates or paths, and its α-cuts.

use std::collections::HashSet;

use crate::base::label::Language;
use crate::engine::alpha_cuts::LEVELS;
use crate::engine::fault_tree::{FuzzyValue, Importance, Solved};
use crate::kit::working::Step;
use crate::risk::quantity::Measure;
use crate::studies::Context;
use crate::studies::tree::analysis::by_gate::GateMethod;
use crate::studies::tree::analysis::{CompiledTree, Path, PathStep, Results, Share, Subject};
use crate::studies::tree::formula::Formulas;
use crate::studies::tree::lists::TreePart;
use crate::studies::tree::model::{Expr, Failure, GroupModel, Law, Logic};

/// Longer lists end in an ellipsis. The tables hold the rest.
const MOST_LINES: usize = 24;

/// The steps that have something to show. `results` must answer `Request::Working` for this subject.
pub fn working(context: &dyn Context, results: &Results, subject: Subject, t: Language) -> Vec<Step> {
    let Some(solved) = results.get(subject) else { return Vec::new() };
    let compiled = &*results.compiled;
    let formulas = Formulas { context, parameters: &compiled.tree.parameters };
    let working = Working { results, compiled, subject, solved, formulas, t };

    let gates_from_bottom = compiled.gates_in_working(subject).into_iter().rev();
    let (timed_gates, steady_gates): (Vec<_>, Vec<_>) = gates_from_bottom.partition(|&gate| compiled.varies(gate));
    let steady_lines = steady_gates.into_iter().filter_map(|gate| working.steady_gate_line(gate));
    let timed_lines = timed_gates.into_iter().filter_map(|gate| working.timed_gate_line(gate));

    let mut on_events = t.working_events().to_owned();
    if results.course(subject).is_some() {
        on_events = format!("{on_events} {}", t.working_rates());
    }
    let mut steps = vec![
        Step::new(t.average_column(), t.working_average(), working.average_lines()),
        Step::new(t.cut_set_events(), &on_events, working.input_lines()),
    ];
    steps.extend(GroupModel::ALL.iter().map(|&model| working.groups_step(model)));
    steps.extend([
        Step::new(t.tree_part(TreePart::Gates), t.working_gates(), steady_lines),
        Step::new(t.against_time(), t.working_timed_gates(), timed_lines),
        Step::new(t.paths_title(), t.working_paths(), working.path_lines()),
        Step::new(t.repeated_event(), t.working_pivot(), working.repeated_event_line()),
    ]);
    steps.extend(working.alpha_cuts_step());
    steps.retain(|step| !step.equations.is_empty());
    steps
}

/// The first `MOST_LINES` items, and an ellipsis if there are more.
fn abridged(items: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut items: Vec<String> = items.into_iter().take(MOST_LINES + 1).collect();
    if let Some(extra) = items.get_mut(MOST_LINES) {
        *extra = "…".to_owned();
    }
    items
}

/// What the working of one subject is written from. A method gives `None` where there is no line to write.
struct Working<'a> {
    results: &'a Results,
    compiled: &'a CompiledTree,
    subject: Subject,
    solved: &'a Solved,
    formulas: Formulas<'a>,
    t: Language,
}

impl Working<'_> {
    /// A value of the subject, with its unit.
    fn subject_value(&self, value: f64) -> String {
        self.t.measured(value, self.compiled.measure(self.subject))
    }

    /// A result with its unit. One that varies is given as its average, and says so.
    fn average_or_end_text(&self, solved: &Solved, measure: Measure) -> String {
        let value = self.t.measured(solved.average_or_end().value, measure);
        if solved.course.is_some() { self.t.on_average(&value).to_lowercase() } else { value }
    }

    /// The average, the peak and the last value of a subject that varies.
    fn average_lines(&self) -> Vec<String> {
        let t = self.t;
        let Some(course) = &self.solved.course else { return Vec::new() };
        let peak = course.peak;
        let mission_time = t.tick(self.compiled.model.mission_time);
        vec![
            format!("∫P dt / {mission_time} h = {}", self.subject_value(course.average.value)),
            format!("{}: {}", t.peak_column(), t.at_hour(&t.number(peak.hour), &self.subject_value(peak.value))),
            format!("{}: {}", t.at_mission_end(), self.subject_value(self.solved.at_end.value)),
        ]
    }

    /// The parameters that the subject's events name, and then those events.
    fn input_lines(&self) -> Vec<String> {
        let tree = &self.compiled.tree;
        let nodes = self.compiled.nodes_under(self.subject);
        let used: HashSet<_> = nodes.iter().flat_map(|&node| tree.value_of(&tree.nodes[node]).parameters()).collect();
        let mut lines = Vec::new();
        for parameter in tree.parameters.iter().filter(|parameter| used.contains(&parameter.id)) {
            lines.push(format!("{} = {}", parameter.code, self.formulas.text(&parameter.value, self.t)));
        }
        let events = self.compiled.events_in_working(self.subject);
        lines.extend(events.into_iter().filter_map(|event| self.event_line(event)));
        abridged(lines)
    }

    /// `code: what was entered ⇒ value`.
    fn event_line(&self, node: usize) -> Option<String> {
        let event = &self.compiled.tree.nodes[node];
        let at_end = self.compiled.event_value(node)?;
        let value = match self.results.get(Subject::Gate(node)) {
            Some(solved) if solved.course.is_some() => self.average_or_end_text(solved, event.measure()),
            _ if self.compiled.typed_value(node).is_some() => {
                self.t.with_measure(self.t.typed_value(at_end), event.measure())
            }
            _ => self.t.measured(at_end, event.measure()),
        };
        Some(match self.entered_text(&self.compiled.tree.failure(event)) {
            Some(entered) => format!("{}: {entered} ⇒ {value}", event.code),
            None => format!("{}: {value}", event.code),
        })
    }

    /// What was entered for an event. `None` if that is just its value.
    fn entered_text(&self, failure: &Failure) -> Option<String> {
        let hours_symbol = match failure.law {
            Law::Probability | Law::Frequency if failure.main.crisp().is_some() => return None,
            Law::Probability | Law::Frequency => return Some(self.number_text(&failure.main)),
            Law::Tested => "τ",
            Law::Rate | Law::Repaired => "1/μ",
        };
        let mut parts = Vec::new();
        for (symbol, expr) in [("λ", &failure.main), (hours_symbol, &failure.hours), ("θ", &failure.first_test)] {
            if !expr.is_blank() {
                parts.push(format!("{symbol}\u{a0}=\u{a0}{}", self.number_text(expr)));
            }
        }
        Some(parts.join("; "))
    }

    fn number_text(&self, expr: &Expr) -> String {
        match expr.given() {
            Some(given) if given.area() > 0.0 => {
                self.t.in_brackets(given.written().into_iter().map(|corner| self.t.typed_value(corner)).collect())
            }
            Some(given) => self.t.typed_value(given.mode()),
            None => self.formulas.text(expr, self.t),
        }
    }

    /// How each group of one model splits its members' total.
    fn groups_step(&self, model: GroupModel) -> Step {
        let Self { compiled, t, .. } = *self;
        let mut seen = HashSet::new();
        let line_for_first_member = |member: usize| {
            let id = compiled.tree.nodes[member].group?;
            let group = compiled.index[&id];
            let is_wanted = seen.insert(id) && compiled.tree.groups[group].model == model;
            is_wanted.then(|| self.group_line(group, member))
        };
        let rule = match model {
            GroupModel::BetaFactor => t.working_groups(),
            GroupModel::AlphaFactor => t.working_alphas(),
            GroupModel::Mgl => t.working_mgl(),
        };
        let lines = compiled.nodes_under(self.subject).into_iter().filter_map(line_for_first_member);
        Step::new(t.common_cause(), rule, abridged(lines))
    }

    /// A group's shares. If its total Q varies, which `member` tells, they are given as fractions of Q.
    fn group_line(&self, position: usize, member: usize) -> String {
        let Self { compiled, t, .. } = *self;
        let group = &compiled.tree.groups[position];
        let mut shares = Vec::new();
        for (level, &Share { fraction, probability }) in (1..).zip(&compiled.shares[position]) {
            let name = match (group.model, level) {
                (GroupModel::BetaFactor, 1) => "(1 − β)·Q".to_owned(),
                (GroupModel::BetaFactor, _) => "β·Q".to_owned(),
                _ => format!("Q{}", String::from_iter(('₀'..).nth(level))),
            };
            shares.push(if compiled.varies(member) {
                format!("{name} = {} × Q", t.chance(compiled.term_value(fraction)))
            } else {
                format!("{name} = {}", t.chance(compiled.term_value(probability)))
            });
        }
        format!("{}: {}", group.code, shares.join("; "))
    }

    /// A gate that varies with time, by its inputs' codes.
    fn timed_gate_line(&self, node: usize) -> Option<String> {
        let Self { compiled, t, .. } = *self;
        let gate = &compiled.tree.nodes[node];
        let inputs = abridged(gate.inputs.iter().map(|&id| compiled.node_with_id(id).code.clone())).join("; ");
        let logic = match gate.logic {
            Logic::AtLeast(needed) => format!("{needed}/{}", gate.inputs.len()),
            logic => t.logic(logic).to_owned(),
        };
        let value = t.measured(self.results.average(node)?, compiled.measure(Subject::Gate(node)));
        Some(format!("{} = {} = {value}", gate.code, t.mean_of(&format!("{logic} ({inputs})"))))
    }

    /// A gate that does not vary, by its inputs' values. If they are not independent, it says so instead.
    fn steady_gate_line(&self, node: usize) -> Option<String> {
        let Self { results, compiled, t, .. } = *self;
        let gate = &compiled.tree.nodes[node];
        let inputs: Vec<f64> =
            gate.inputs.iter().map(|id| results.node_value(compiled.index[id])).collect::<Option<_>>()?;
        let exact = results.node_value(node)?;
        let measure = compiled.measure(Subject::Gate(node));
        let code = &gate.code;
        let value = t.measured(exact, measure);
        let if_independent = match gate.logic {
            Logic::And => GateMethod::Arithmetic.and(&inputs),
            Logic::Or => GateMethod::Arithmetic.or(measure, &inputs),
            _ => None,
        };
        Some(match if_independent {
            Some(by_gate) if (by_gate - exact).abs() > 1e-9 * exact => {
                format!("{code} = {value}: {}", t.not_independent(&t.chance(by_gate)))
            }
            Some(_) if inputs.len() == 1 => format!("{code} = {value}"),
            _ => format!("{code} = {} = {value}", gate_formula(gate.logic, measure, &inputs, t)),
        })
    }

    /// The subject split on the repeated event that moves it most: `P = p·P₁ + (1 − p)·P₀`.
    fn repeated_event_line(&self) -> Option<String> {
        let Self { compiled, solved, t, .. } = *self;
        if solved.course.is_some() {
            return None;
        }
        let repeated = compiled.repeated(self.subject);
        let is_candidate = |importance: &&Importance| {
            let id = compiled.event_name(importance.event).id;
            importance.certain.is_some() && repeated.iter().any(|node| node.id == id)
        };
        let effect = |importance: &Importance| (importance.value * importance.birnbaum).abs();
        let candidates = solved.importance.iter().filter(is_candidate);
        let strongest = candidates.max_by(|first, second| effect(first).total_cmp(&effect(second)))?;
        let code = compiled.event_name(strongest.event).code;
        let p = t.chance(strongest.value);
        let certain = t.chance(strongest.certain?);
        let impossible = t.chance(strongest.impossible);
        let result = self.subject_value(solved.at_end.value);
        Some(format!("{code}: {p} × {certain} + (1 − {p}) × {impossible} = {result}"))
    }

    /// Each path that leads to the subject, and their sum. A gate has none.
    fn path_lines(&self) -> Vec<String> {
        let mut lines = abridged(self.compiled.paths_to(self.subject).map(|path| self.path_line(path)));
        if !lines.is_empty() {
            lines.push(format!("Σ = {}", self.average_or_end_text(self.solved, self.compiled.measure(self.subject))));
        }
        lines
    }

    fn path_line(&self, path: &Path) -> String {
        let Self { compiled, t, .. } = *self;
        let code = |node: usize| &compiled.tree.nodes[node].code;
        let step_text = |step: &PathStep| match *step {
            PathStep::Formula { node, occurs: true } => Some(code(node).clone()),
            PathStep::Formula { node, occurs: false } => Some(format!("{} {}", t.logic(Logic::Not), code(node))),
            PathStep::Factor(term) => Some(t.chance(compiled.term_value(term))),
            PathStep::House => None,
        };
        let steps = Vec::from_iter(path.steps.iter().filter_map(step_text)).join(" · ");
        let end = path.end_subject();
        // An end that goes on in another event tree holds several paths, so its value is not this path's.
        let is_only_path = || compiled.paths_to(end).nth(1).is_none();
        match self.results.get(end) {
            Some(solved) if is_only_path() => {
                format!("{steps} = {}", self.average_or_end_text(solved, compiled.measure(end)))
            }
            _ => steps,
        }
    }

    /// The α-cuts at 0, ½ and 1 of a fuzzy result.
    fn alpha_cuts_step(&self) -> Option<Step> {
        let t = self.t;
        let FuzzyValue { cuts: alpha_cuts, rigour } = self.solved.average_or_end().fuzzy.as_ref()?;
        let line = |level: usize| {
            let [low, high] = alpha_cuts.cuts[level];
            let alpha = t.tick(level as f64 / LEVELS as f64);
            format!("α = {alpha}: {}", t.span(&t.chance(low), &self.subject_value(high)))
        };
        Some(Step::new(t.alpha_cuts(), t.rigour_explained(*rigour), [0, LEVELS / 2, LEVELS].map(line)))
    }
}

/// A gate's formula, with its inputs' values written in.
fn gate_formula(logic: Logic, measure: Measure, inputs: &[f64], t: Language) -> String {
    let joined = |separator: &str| abridged(inputs.iter().map(|&input| t.chance(input))).join(separator);
    match logic {
        Logic::And => joined(" × "),
        Logic::Or if measure == Measure::Frequency => joined(" + "),
        Logic::Or => {
            let complements = abridged(inputs.iter().map(|&input| format!("(1 − {})", t.chance(input))));
            format!("1 − {}", complements.join(" · "))
        }
        Logic::AtLeast(needed) => format!("{needed}/{} ({})", inputs.len(), joined("; ")),
        logic => format!("{} ({})", t.logic(logic), joined("; ")),
    }
}
