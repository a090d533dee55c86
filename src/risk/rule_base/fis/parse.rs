//! Reads a rule base from the sections of a `.fis` file, and stops at the first fault.

use super::sections::{Fault, Section, Sections, Text};
use crate::base::limit::Limit;
use crate::engine::inference::problem::RuleBaseProblem;
use crate::engine::inference::{Curve, Rule, System, Term, Variable};

pub fn system(file: &str) -> Result<System, Fault> {
    let sections = Sections::of(file)?;
    let head = sections.required("System")?;
    let mut system = empty_system(head)?;

    let (input_count, output_count) = (sections.count("input"), sections.count("output"));
    head.check_count("NumInputs", input_count)?;
    head.check_count("NumOutputs", output_count)?;
    for number in 1..=input_count {
        system.inputs.push(variable(sections.required(&format!("Input{number}"))?, input_count, None)?);
    }
    let sugeno_inputs = system.is_sugeno().then_some(&system.inputs[..]);
    for number in 1..=output_count {
        system.outputs.push(variable(sections.required(&format!("Output{number}"))?, input_count, sugeno_inputs)?);
    }
    // Each variable is checked by now, so a fault in a system that has both kinds is laid to its OR method.
    let line_at_fault = if input_count > 0 && output_count > 0 { head.required("OrMethod")?.line } else { head.line };
    system.check().map_err(|problem| Fault::on(line_at_fault, problem))?;

    let rules = sections.required("Rules")?;
    Limit::Rules.check(rules.rows.len()).map_err(|reason| Fault::on(rules.line, reason))?;
    system.rules = rules.rows.iter().map(|&row| rule(&system, row)).collect::<Result<_, _>>()?;
    if let Some(problem) = system.mixed_singletons() {
        return Err(Fault::on(rules.line, problem));
    }
    head.check_count("NumRules", system.rules.len())?;
    Ok(system)
}

/// The system's name and methods, with no variables or rules yet.
fn empty_system(head: &Section) -> Result<System, Fault> {
    let kind = head.required("Type")?;
    let defuzzifier = head.required("DefuzzMethod")?;
    if head.optional("TypeReductionMethod").is_some() || head.optional("TypeReduction").is_some() {
        return Err(kind.fault(RuleBaseProblem::Unsupported("Type-2".to_owned())));
    }
    let is_sugeno = match kind.unquoted().to_lowercase().as_str() {
        "mamdani" => false,
        "sugeno" => true,
        _ => return Err(kind.fault(RuleBaseProblem::Unsupported(format!("Type {}", kind.unquoted())))),
    };
    let system = System {
        name: head.optional("Name").map_or("", Text::unquoted).to_owned(),
        and: head.method("AndMethod")?,
        or: head.method("OrMethod")?,
        implication: head.method("ImpMethod")?,
        aggregation: head.method("AggMethod")?,
        defuzzifier: head.method("DefuzzMethod")?,
        inputs: Vec::new(),
        outputs: Vec::new(),
        rules: Vec::new(),
        former_outputs: Vec::new(),
    };
    if system.is_sugeno() != is_sugeno {
        let feature = format!("DefuzzMethod {} ({})", defuzzifier.unquoted(), kind.unquoted());
        return Err(defuzzifier.fault(RuleBaseProblem::Unsupported(feature)));
    }
    Ok(system)
}

/// `sugeno_inputs` are the inputs of a Sugeno system, if this is one of its outputs.
fn variable(section: &Section, input_count: usize, sugeno_inputs: Option<&[Variable]>) -> Result<Variable, Fault> {
    let range = section.required("Range")?;
    let [low, high] = range.numbers()?[..] else { return Err(range.fault(RuleBaseProblem::EmptyRange)) };

    let is_term = |row: &&Text| row.text.get(..2).is_some_and(|start| start.eq_ignore_ascii_case("mf"));
    let term_count = section.rows.iter().filter(is_term).count();
    Limit::Rules.check(term_count).map_err(|reason| Fault::on(section.line, reason))?;
    section.check_count("NumMFs", term_count)?;
    let mut terms = Vec::new();
    for number in 1..=term_count {
        let value = section.required(&format!("MF{number}"))?;
        let term = term(value, input_count)?;
        term.check(input_count, sugeno_inputs.is_some()).map_err(|problem| value.fault(problem))?;
        terms.push(term);
    }

    let mut variable = Variable { name: section.required("Name")?.unquoted().to_owned(), range: [low, high], terms };
    // No result depends on a Sugeno output's range, so files often leave it as [0 0].
    if let Some(inputs) = sugeno_inputs
        && low <= high
        && variable.check_range().is_err()
    {
        variable.range = variable.range_of_values(inputs);
    }
    variable.check_range().map_err(|problem| range.fault(problem))?;
    Ok(variable)
}

/// Reads `'name':'trimf',[0 1 2]`.
fn term(value: Text, input_count: usize) -> Result<Term, Fault> {
    let unreadable = || value.fault(RuleBaseProblem::Unreadable("MF1='name':'trimf',[0 1 2]"));
    let (before_bracket, after_bracket) = value.text.rsplit_once('[').ok_or_else(unreadable)?;
    let (name, curve) = before_bracket.rsplit_once(':').ok_or_else(unreadable)?;
    let (list, rest) = after_bracket.split_once(']').ok_or_else(unreadable)?;
    let curve: Curve = value.part(curve.trim().trim_end_matches(',')).named("MF")?;
    if !rest.trim().is_empty() {
        return Err(value.fault(RuleBaseProblem::Unsupported(rest.trim().to_owned())));
    }
    let mut parameters = value.part(list).numbers()?;
    // MATLAB reads only the first two of these, and files that it wrote may hold more.
    if matches!(curve, Curve::Smf | Curve::Zmf) && parameters.len() == 3 {
        parameters.pop();
    }
    // Some editors pad each list with zeros. A comma may be a decimal sign, which also makes a list longer.
    if curve != Curve::Linear && !list.contains(',') {
        while parameters.len() > curve.parameters(input_count) && parameters.last() == Some(&0.0) {
            parameters.pop();
        }
    }
    Ok(Term { name: value.part(name).unquoted().to_owned(), curve, parameters })
}

/// Reads `1 2, 3 (1) : 1`: the inputs' terms, the outputs' terms, the weight, and 1 for AND or 2 for OR.
fn rule(system: &System, row: Text) -> Result<Rule, Fault> {
    let unreadable = || row.fault(RuleBaseProblem::Unreadable("1 2, 3 (1) : 1"));
    let (entries, rest) = row.text.split_once('(').ok_or_else(unreadable)?;
    let (weight, connective) = rest.split_once(')').ok_or_else(unreadable)?;

    let mut when = Vec::new();
    for entry in row.part(entries).numbers()? {
        // A fraction stands for a hedge, such as "very".
        if entry.fract() != 0.0 {
            return Err(row.fault(RuleBaseProblem::Unsupported(format!("hedge {entry}"))));
        }
        when.push(entry as i16);
    }
    // A single comma parts the inputs from the outputs. With none or several, the system's count of inputs does.
    let input_count = match entries.split_once(',') {
        Some((inputs, outputs)) if !outputs.contains(',') => inputs.split_whitespace().count(),
        _ => system.inputs.len(),
    };
    let then = when.split_off(input_count.min(when.len()));

    let weights = row.part(weight).numbers()?;
    let connectives = row.part(&connective.replace(':', " ")).numbers()?;
    let rule = match (&weights[..], &connectives[..]) {
        (&[weight], [1.0]) => Rule { when, then, weight, any: false },
        (&[weight], [2.0]) => Rule { when, then, weight, any: true },
        _ => return Err(unreadable()),
    };
    system.check_rule(&rule).map_err(|problem| row.fault(problem))?;
    Ok(rule)
}
