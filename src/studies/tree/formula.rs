//! A tree's number as text: a quantity, or a formula such as `exponential(2 * Lambda; t)`.
//! Inside a formula, a vague number or a link stands in square brackets.

use super::model::{Expr, Parameter};
use super::problem::TreeProblem;
use crate::base::label::Language;
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::base::read_number as number;
use crate::base::read_number::{is_number, split_list};
use crate::engine::fault_tree::Function;
use crate::studies::Context;
use crate::studies::links::text as quantity;
use crate::studies::links::text::ARROW;

/// The operators and their signs by precedence, the lowest first.
const OPERATORS: [[(Function, &[char]); 2]; 2] =
    [[(Function::Add, &['+']), (Function::Sub, &['-', '−'])], [(Function::Mul, &['*', '×']), (Function::Div, &['/'])]];
const TIME: &str = "t";
/// The mission time's name in a tree that has a parameter named `t`.
const LONG_TIME: &str = "system-mission-time";

#[derive(Clone, Copy)]
pub struct Formulas<'a> {
    pub context: &'a dyn Context,
    pub parameters: &'a [Parameter],
}

impl Formulas<'_> {
    pub fn text(self, expr: &Expr, t: Language) -> String {
        match expr {
            Expr::Blank => String::new(),
            Expr::Value(number) => quantity::text(self.context, *number, t),
            _ => self.part(expr, 0, t),
        }
    }

    /// The expression as text, in brackets if its precedence is below `least`.
    fn part(self, expr: &Expr, least: usize, t: Language) -> String {
        match expr {
            Expr::Blank => "?".to_owned(),
            Expr::Value(_) if expr.crisp().is_some() => self.text(expr, t),
            Expr::Value(_) => format!("[{}]", self.text(expr, t)),
            Expr::Parameter(id) => self
                .parameters
                .iter()
                .find(|parameter| parameter.id == *id)
                .map(|parameter| parameter.code.clone())
                .unwrap_or_default(),
            Expr::MissionTime => {
                let is_taken = self.parameters.iter().any(|parameter| parameter.code == TIME);
                let name = if is_taken { LONG_TIME } else { TIME };
                name.to_owned()
            }
            Expr::Apply(function, arguments) => {
                let sign = |level: usize| {
                    let (_, signs) = OPERATORS[level].into_iter().find(|&(operator, _)| operator == *function)?;
                    Some((level, signs[0]))
                };
                // Operators group from the left, so the first operand needs no brackets at its own level.
                let operand = |least: usize| {
                    move |(place, argument): (usize, &Expr)| {
                        self.part(argument, least.saturating_sub(usize::from(place == 0)), t)
                    }
                };
                let each = |least: usize| Vec::from_iter(arguments.iter().enumerate().map(operand(least)));
                match sign(0).or(sign(1)) {
                    Some((level, sign)) if level < least => format!("({})", each(level + 1).join(&format!(" {sign} "))),
                    Some((level, sign)) => each(level + 1).join(&format!(" {sign} ")),
                    None => format!("{}({})", function.name(), each(0).join("; ")),
                }
            }
        }
    }

    pub fn parse(self, text: &str, decimal: Option<char>) -> Result<Expr, Reason> {
        if text.is_empty() {
            return Ok(Expr::Blank);
        } else if text.starts_with(ARROW) || split_list(text).into_iter().all(is_number) {
            return quantity::parse(self.context, text, decimal).map(Expr::Value);
        }
        let mut parser = Parser { of: self, rest: text.strip_prefix('=').unwrap_or(text), decimal };
        let expr = parser.chain(0, 0)?;
        if parser.rest.trim().is_empty() { Ok(expr) } else { Err(parser.stuck()) }
    }
}

struct Parser<'a> {
    of: Formulas<'a>,
    rest: &'a str,
    decimal: Option<char>,
}

impl Parser<'_> {
    fn stuck(&self) -> Reason {
        TreeProblem::NotAFormula(self.rest.trim().to_owned()).into()
    }

    fn takes(&mut self, signs: &[char]) -> bool {
        let Some(rest) = self.rest.trim_start().strip_prefix(signs) else { return false };
        self.rest = rest;
        true
    }

    /// Where the word ends, if the remaining text starts with it as a whole word.
    fn after(&self, word: &str) -> Option<usize> {
        let rest = self.rest.strip_prefix(word)?;
        (!rest.starts_with(|letter: char| letter.is_alphanumeric() || letter == '_')).then_some(word.len())
    }

    /// Operands joined by the operators of one level of precedence.
    fn chain(&mut self, level: usize, depth: usize) -> Result<Expr, Reason> {
        let Some(operators) = OPERATORS.get(level) else { return self.operand(depth + 1) };
        let mut expr = self.chain(level + 1, depth)?;
        let mut last = None;
        while let Some(&(function, _)) = operators.iter().find(|&&(_, signs)| self.takes(signs)) {
            let next = self.chain(level + 1, depth)?;
            match &mut expr {
                Expr::Apply(_, arguments) if last == Some(function) => arguments.push(next),
                _ => expr = Expr::Apply(function, vec![expr, next]),
            }
            Limit::Formula.check(expr.depth())?;
            last = Some(function);
        }
        Ok(expr)
    }

    fn arguments(&mut self, depth: usize) -> Result<Vec<Expr>, Reason> {
        let mut arguments = vec![self.chain(0, depth)?];
        while self.takes(&[';', ',']) {
            arguments.push(self.chain(0, depth)?);
        }
        if self.takes(&[')']) { Ok(arguments) } else { Err(self.stuck()) }
    }

    fn operand(&mut self, depth: usize) -> Result<Expr, Reason> {
        Limit::Formula.check(depth)?;
        self.rest = self.rest.trim_start();
        let start = self.rest;
        let is_called = |function: &&Function| {
            self.after(function.name()).is_some_and(|end| start[end..].trim_start().starts_with('('))
        };
        let function = Function::ALL.iter().find(is_called).copied();
        let parameters = self
            .of
            .parameters
            .iter()
            .filter_map(|parameter| Some((self.after(&parameter.code)?, Expr::Parameter(parameter.id))));
        let times = [TIME, LONG_TIME].into_iter().filter_map(|word| Some((self.after(word)?, Expr::MissionTime)));
        let named = times.chain(parameters).max_by_key(|&(end, _)| end);
        if let Some(function) = function {
            self.rest = &start[function.name().len()..];
            self.takes(&['(']);
            let arguments = self.arguments(depth)?;
            let wrong = TreeProblem::Arguments(function.name().into(), arguments.len());
            return Ok(Expr::Apply(function.taking(arguments.len()).ok_or(wrong)?, arguments));
        } else if let Some((end, expr)) = named {
            self.rest = &start[end..];
            return Ok(expr);
        } else if let Some((inner, rest)) = start.strip_prefix('[').and_then(|rest| rest.split_once(']')) {
            self.rest = rest;
            return quantity::parse(self.of.context, inner.trim(), self.decimal).map(Expr::Value);
        }
        if self.takes(&['?']) {
            Ok(Expr::Blank)
        } else if self.takes(&['(']) {
            let inner = self.chain(0, depth)?;
            if self.takes(&[')']) { Ok(inner) } else { Err(self.stuck()) }
        } else if self.takes(&['-', '−']) {
            let operand = self.operand(depth + 1)?;
            Ok(match operand.crisp() {
                Some(number) => Expr::number(0.0 - number),
                None => Expr::Apply(Function::Neg, vec![operand]),
            })
        } else {
            self.number()
        }
    }

    /// A comma is part of a number where that is the decimal sign and a digit follows.
    fn number(&mut self) -> Result<Expr, Reason> {
        let bytes = self.rest.as_bytes();
        let has_comma = self.decimal == Some(',');
        let is_part = |&at: &usize| match bytes[at] {
            b'0'..=b'9' | b'.' => true,
            b',' => has_comma && bytes.get(at + 1).is_some_and(u8::is_ascii_digit),
            b'e' | b'E' | b'%' => at > 0,
            b'+' | b'-' => at > 0 && bytes[at - 1].eq_ignore_ascii_case(&b'e'),
            _ => false,
        };
        let (text, rest) = self.rest.split_at((0..bytes.len()).take_while(is_part).count());
        let value = if text.is_empty() { Err(self.stuck()) } else { number::parse(text, self.decimal) }?;
        self.rest = rest;
        Ok(Expr::number(value))
    }
}
