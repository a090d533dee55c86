//! MATLAB's `.fis` files.

use std::collections::HashMap;
use std::fmt::Write;

use serde::de::DeserializeOwned;

use crate::base::limit::Limit;
use crate::base::problem::{Place, Problem, Reason};
use crate::engine::inference::problem::RuleBaseProblem;
use crate::engine::inference::{Curve, Defuzzifier, Norm, Rule, System, Term, Union, Variable};
use crate::kit::table::encoding::decode;

/// What went wrong, and on which line.
type Read<T> = Result<T, (usize, Reason)>;

#[derive(Default)]
struct Section<'a> {
    name: String,
    line: usize,
    /// The first row with each key, in lower case.
    keys: HashMap<String, (usize, &'a str)>,
    rows: Vec<(usize, &'a str)>,
}

fn unquoted(text: &str) -> &str {
    text.trim().trim_matches(['\'', '"', '‘', '’']).trim()
}

fn numbers(line: usize, text: &str) -> Read<Vec<f64>> {
    let parts =
        text.split(|letter: char| letter.is_whitespace() || ",;[]".contains(letter)).filter(|part| !part.is_empty());
    parts
        .map(|part| {
            part.parse()
                .ok()
                .filter(|number: &f64| number.is_finite())
                .ok_or_else(|| (line, Reason::NotANumber(part.to_owned())))
        })
        .collect()
}

/// A method's name is the same in the file and in the project.
fn named<T: DeserializeOwned>(key: &str, (line, text): (usize, &str)) -> Read<T> {
    let name = match unquoted(text).to_lowercase().as_str() {
        "algebraic_product" => "prod".to_owned(),
        "algebraic_sum" => "probor".to_owned(),
        name => name.to_owned(),
    };
    serde_json::from_value(name.into())
        .map_err(|_| (line, RuleBaseProblem::Unsupported(format!("{key} {}", unquoted(text))).into()))
}

pub fn key_of(method: impl serde::Serialize) -> String {
    serde_json::to_string(&method).unwrap_or_default().replace('"', "")
}

impl<'a> Section<'a> {
    fn find(&self, key: &str) -> Option<(usize, &'a str)> {
        self.keys.get(&key.to_ascii_lowercase()).copied()
    }

    fn push(&mut self, line: usize, row: &'a str) {
        self.rows.push((line, row));
        if let Some((key, value)) = row.split_once('=') {
            self.keys.entry(key.trim().to_ascii_lowercase()).or_insert((line, value));
        }
    }

    fn get(&self, key: &str) -> Read<(usize, &'a str)> {
        self.find(key).ok_or_else(|| (self.line, RuleBaseProblem::Missing(key.to_owned()).into()))
    }

    /// A stated count must be the one that was found: if not, the file is cut or was edited halfway.
    fn counts(&self, key: &'static str, found: usize) -> Read<()> {
        let Some((line, text)) = self.find(key) else { return Ok(()) };
        if numbers(line, text)? == [found as f64] {
            Ok(())
        } else {
            Err((line, RuleBaseProblem::Count { key, found }.into()))
        }
    }

    /// `sugeno_inputs` are the inputs of a Sugeno system, if this is one of its outputs.
    fn variable(&self, inputs: usize, sugeno_inputs: Option<&[Variable]>) -> Read<Variable> {
        let (line, range) = self.get("Range")?;
        let range: [f64; 2] =
            numbers(line, range)?.try_into().map_err(|_| (line, RuleBaseProblem::EmptyRange.into()))?;
        let listed = self
            .rows
            .iter()
            .filter(|(_, row)| row.get(..2).is_some_and(|start| start.eq_ignore_ascii_case("mf")))
            .count();
        Limit::Rules.check(listed).map_err(|reason| (self.line, reason))?;
        self.counts("NumMFs", listed)?;
        let term = |number: usize| {
            let (line, text) = self.get(&format!("MF{number}"))?;
            let parts =
                text.rsplit_once('[').and_then(|(head, rest)| Some((head.rsplit_once(':')?, rest.split_once(']')?)));
            let ((name, curve), (parameters, rest)) =
                parts.ok_or((line, RuleBaseProblem::Unreadable("MF1='name':'trimf',[0 1 2]").into()))?;
            let curve: Curve = named("MF", (line, curve.trim().trim_end_matches(',')))?;
            if !rest.trim().is_empty() {
                return Err((line, RuleBaseProblem::Unsupported(rest.trim().to_owned()).into()));
            }
            let mut term = Term { name: unquoted(name).to_owned(), curve, parameters: numbers(line, parameters)? };
            // MATLAB reads only the first two of these, and files that it wrote may hold more.
            if matches!(curve, Curve::Smf | Curve::Zmf) && term.parameters.len() == 3 {
                term.parameters.pop();
            }
            // Some editors pad each list with zeros. A comma may be a decimal sign, which also makes a list longer.
            if curve != Curve::Linear && !parameters.contains(',') {
                while term.parameters.len() > curve.parameters(inputs) && term.parameters.last() == Some(&0.0) {
                    term.parameters.pop();
                }
            }
            term.check(inputs, sugeno_inputs.is_some()).map(|()| term).map_err(|problem| (line, problem.into()))
        };
        let terms = (1..=listed).map(term).collect::<Read<_>>()?;
        let mut variable = Variable { name: unquoted(self.get("Name")?.1).to_owned(), range, terms };
        // No result depends on a Sugeno output's range, so files often leave it as [0 0].
        if let Some(inputs) = sugeno_inputs.filter(|_| range[0] <= range[1] && variable.check_range().is_err()) {
            variable.range = variable.range_of_values(inputs);
        }
        variable.check_range().map(|()| variable).map_err(|problem| (line, problem.into()))
    }
}

fn rule(system: &System, line: usize, text: &str) -> Read<Rule> {
    let unreadable = || (line, RuleBaseProblem::Unreadable("1 2, 3 (1) : 1").into());
    let parts = text.split_once('(').and_then(|(entries, rest)| Some((entries, rest.split_once(')')?)));
    let (entries, (weight, connection)) = parts.ok_or_else(unreadable)?;
    let entry = |value: f64| {
        if value.fract() == 0.0 {
            Ok(value as i16)
        } else {
            Err((line, RuleBaseProblem::Unsupported(format!("hedge {value}")).into()))
        }
    };
    let mut when = numbers(line, entries)?.into_iter().map(entry).collect::<Read<Vec<_>>>()?;
    let first_output = entries
        .split_once(',')
        .filter(|(_, rest)| !rest.contains(','))
        .map(|(head, _)| head.split_whitespace().count());
    let then = when.split_off(first_output.unwrap_or(system.inputs.len()).min(when.len()));
    let (&[weight], &[connection @ (1.0 | 2.0)]) =
        (&numbers(line, weight)?[..], &numbers(line, &connection.replace(':', " "))?[..])
    else {
        return Err(unreadable());
    };
    let rule = Rule { when, then, weight, any: connection == 2.0 };
    system.check_rule(&rule).map(|()| rule).map_err(|problem| (line, problem.into()))
}

fn parse(text: &str) -> Read<System> {
    let mut sections: Vec<Section> = Vec::new();
    for (line, row) in
        (1..).zip(text.lines().map(str::trim)).filter(|(_, row)| !row.is_empty() && !row.starts_with(['%', '#']))
    {
        Limit::Characters
            .check(row.len())
            .and(Limit::Entries.check(sections.len()))
            .map_err(|reason| (line, reason))?;
        match (row.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')), sections.last_mut()) {
            (Some(name), _) => sections.push(Section { name: name.trim().to_lowercase(), line, ..Section::default() }),
            (None, Some(section)) => section.push(line, row),
            (None, None) => return Err((line, RuleBaseProblem::Missing("[System]".to_owned()).into())),
        }
    }
    let section = |name: &str| {
        sections
            .iter()
            .find(|section| section.name == name.to_lowercase())
            .ok_or_else(|| (1, RuleBaseProblem::Missing(format!("[{name}]")).into()))
    };
    let head = section("System")?;
    let (kind_line, kind) = head.get("Type")?;
    let kind = unquoted(kind);
    let (defuzzifier_line, defuzzifier) = head.get("DefuzzMethod")?;
    let type_2 = ["TypeReductionMethod", "TypeReduction"].into_iter().find_map(|key| head.find(key));
    if !["mamdani", "sugeno"].contains(&kind.to_lowercase().as_str()) || type_2.is_some() {
        let feature = if type_2.is_some() { "Type-2".to_owned() } else { format!("Type {kind}") };
        return Err((kind_line, RuleBaseProblem::Unsupported(feature).into()));
    }
    let mut system = System {
        name: head.find("Name").map_or("", |(_, name)| unquoted(name)).to_owned(),
        and: named("AndMethod", head.get("AndMethod")?)?,
        or: named("OrMethod", head.get("OrMethod")?)?,
        implication: named("ImpMethod", head.get("ImpMethod")?)?,
        aggregation: named("AggMethod", head.get("AggMethod")?)?,
        defuzzifier: named::<Defuzzifier>("DefuzzMethod", (defuzzifier_line, defuzzifier))?,
        inputs: Vec::new(),
        outputs: Vec::new(),
        rules: Vec::new(),
        former_outputs: Vec::new(),
    };
    if system.is_sugeno() != kind.eq_ignore_ascii_case("sugeno") {
        let feature = format!("DefuzzMethod {} ({kind})", unquoted(defuzzifier));
        return Err((defuzzifier_line, RuleBaseProblem::Unsupported(feature).into()));
    }
    let [inputs, outputs] =
        ["input", "output"].map(|side| sections.iter().filter(|section| section.name.starts_with(side)).count());
    head.counts("NumInputs", inputs).and(head.counts("NumOutputs", outputs))?;
    let side = |name: &str, count: usize, sugeno_inputs: Option<&[Variable]>| {
        (1..=count).map(|k| section(&format!("{name}{k}"))?.variable(inputs, sugeno_inputs)).collect::<Read<_>>()
    };
    system.inputs = side("Input", inputs, None)?;
    system.outputs = side("Output", outputs, system.is_sugeno().then_some(&system.inputs))?;
    system.check().map_err(|problem| {
        (head.find("OrMethod").filter(|_| inputs * outputs > 0).map_or(head.line, |(line, _)| line), problem.into())
    })?;
    let rules = section("Rules")?;
    Limit::Rules.check(rules.rows.len()).map_err(|reason| (rules.line, reason))?;
    system.rules = rules.rows.iter().map(|&(line, row)| rule(&system, line, row)).collect::<Read<_>>()?;
    if let Some(problem) = system.mixed_singletons() {
        return Err((rules.line, problem.into()));
    }
    head.counts("NumRules", system.rules.len()).map(|()| system)
}

pub fn read(file: Option<&str>, bytes: &[u8]) -> Result<System, Problem> {
    let text = decode(bytes).map_err(|reason| reason.at(Place::file(file)))?;
    parse(&text.replace("\r\n", "\n").replace('\r', "\n")).map_err(|(line, reason)| reason.at(Place::line(file, line)))
}

pub fn write(system: &System) -> String {
    let quoted = |name: &str| format!("'{}'", name.replace('\'', "’"));
    fn listed<T: ToString>(values: &[T]) -> String {
        values.iter().map(T::to_string).collect::<Vec<_>>().join(" ")
    }
    let System { inputs, outputs, rules, .. } = system;
    let kind = if system.is_sugeno() { "sugeno" } else { "mamdani" };
    let mut text = format!("[System]\nName={}\nType='{kind}'\nVersion=2.0\n", quoted(&system.name));
    _ = writeln!(text, "NumInputs={}\nNumOutputs={}\nNumRules={}", inputs.len(), outputs.len(), rules.len());
    // A Sugeno system uses neither of these, and MATLAB allows it no others.
    let (implication, aggregation) =
        if system.is_sugeno() { (Norm::Prod, Union::Sum) } else { (system.implication, system.aggregation) };
    let methods =
        [key_of(system.and), key_of(system.or), key_of(implication), key_of(aggregation), key_of(system.defuzzifier)];
    for (key, name) in ["And", "Or", "Imp", "Agg", "Defuzz"].iter().zip(methods) {
        _ = writeln!(text, "{key}Method='{name}'");
    }
    for (side, variables) in [("Input", inputs), ("Output", outputs)] {
        for (number, Variable { name, range, terms }) in (1..).zip(variables) {
            _ = writeln!(
                text,
                "\n[{side}{number}]\nName={}\nRange=[{}]\nNumMFs={}",
                quoted(name),
                listed(range),
                terms.len()
            );
            for (number, term) in (1..).zip(terms) {
                _ = writeln!(
                    text,
                    "MF{number}={}:'{}',[{}]",
                    quoted(&term.name),
                    term.curve.key(),
                    listed(&term.parameters)
                );
            }
        }
    }
    text += "\n[Rules]\n";
    for rule in rules {
        let connection = if rule.any { 2 } else { 1 };
        _ = writeln!(text, "{}, {} ({}) : {connection}", listed(&rule.when), listed(&rule.then), rule.weight);
    }
    text
}
