//! A tree's number as text: a quantity, or a formula such as `exponential(2 * Lambda; t)`.
//! Inside a formula, a fuzzy number, a link, a typical value or a part with a record stands in square brackets.

use super::model::{Expr, Parameter};
use super::problem::TreeProblem;
use crate::base::label::Language;
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::base::read_number as number;
use crate::base::read_number::{is_number, split_list};
use crate::engine::fault_tree::Function;
use crate::risk::quantity::Quantity;
use crate::risk::record::text::{split_record, with_record};
use crate::studies::Context;
use crate::studies::links::text as quantity;

/// A function that is written between its operands.
struct Operator {
    function: Function,
    /// The first is written, and any is read.
    signs: &'static [char],
}

const MINUS_SIGNS: &[char] = &['-', '−'];
/// The operators by their precedence, from 0 up.
const OPERATORS: [[Operator; 2]; 2] = [
    [Operator { function: Function::Add, signs: &['+'] }, Operator { function: Function::Sub, signs: MINUS_SIGNS }],
    [Operator { function: Function::Mul, signs: &['*', '×'] }, Operator { function: Function::Div, signs: &['/'] }],
];
/// What stands for a blank inside a formula.
const BLANK: char = '?';
/// The mission time's name.
const TIME: &str = "t";
/// The mission time's name in a tree that has a parameter named `t`.
const LONG_TIME: &str = "system-mission-time";

/// Writes and reads the formulas of one tree, whose parameters they can name. The context resolves links.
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
            Expr::Updated(formula, record) => with_record(&self.text(formula, t), *record, t),
            _ => self.inner_text(expr, 0, t),
        }
    }

    /// The text of a part of a formula. An operation is put in brackets if its precedence is below `least_precedence`.
    fn inner_text(self, expr: &Expr, least_precedence: usize, t: Language) -> String {
        match expr {
            Expr::Blank => BLANK.to_string(),
            Expr::Value(_) if expr.crisp().is_some() => self.text(expr, t),
            Expr::Value(_) | Expr::Updated(..) => format!("[{}]", self.text(expr, t)),
            Expr::Parameter(id) => match self.parameters.iter().find(|parameter| parameter.id == *id) {
                Some(parameter) => parameter.code.clone(),
                // No valid tree comes here, since it cannot lose a parameter that is in use.
                None => BLANK.to_string(),
            },
            Expr::MissionTime if self.parameters.iter().any(|parameter| parameter.code == TIME) => LONG_TIME.to_owned(),
            Expr::MissionTime => TIME.to_owned(),
            Expr::Apply(function, arguments) => self.function_text(*function, arguments, least_precedence, t),
        }
    }

    /// `a + b` for an operator, and `name(a; b)` for any other function.
    fn function_text(self, function: Function, arguments: &[Expr], least_precedence: usize, t: Language) -> String {
        let Some((precedence, sign)) = precedence_and_sign(function) else {
            let arguments = Vec::from_iter(arguments.iter().map(|argument| self.inner_text(argument, 0, t)));
            return format!("{}({})", function.name(), arguments.join("; "));
        };
        let mut operands = Vec::new();
        for operand in arguments {
            // Operators group from the left, so only the first operand needs no brackets at their own precedence.
            let least = if operands.is_empty() { precedence } else { precedence + 1 };
            operands.push(self.inner_text(operand, least, t));
        }
        let text = operands.join(&format!(" {sign} "));
        if precedence < least_precedence { format!("({text})") } else { text }
    }

    /// Reads a blank, a quantity or a formula, with any record. `decimal` is the decimal sign, if it is known.
    pub fn parse(self, text: &str, decimal: Option<char>) -> Result<Expr, Reason> {
        self.parse_at(0, text, decimal)
    }

    /// `depth` counts the nesting around the text.
    fn parse_at(self, depth: usize, text: &str, decimal: Option<char>) -> Result<Expr, Reason> {
        let Some((start, record)) = split_record(text, decimal)? else {
            return self.parse_start(depth, text, decimal);
        };
        Ok(match self.parse_start(depth, start, decimal)? {
            Expr::Blank => Expr::Value(Quantity::updated(None, record)),
            Expr::Value(quantity) if quantity.record().is_some() => {
                return Err(TreeProblem::NotAFormula(text.into()).into());
            }
            Expr::Value(quantity) => Expr::Value(Quantity::updated(Some(quantity), record)),
            formula => Expr::Updated(Box::new(formula), record),
        })
    }

    /// Reads what stands before any record.
    fn parse_start(self, depth: usize, text: &str, decimal: Option<char>) -> Result<Expr, Reason> {
        if text.is_empty() {
            return Ok(Expr::Blank);
        }
        if text.starts_with([quantity::ARROW, quantity::TYPICAL]) || split_list(text).into_iter().all(is_number) {
            return quantity::parse(self.context, text, decimal).map(Expr::Value);
        }
        let mut parser = Parser { formulas: self, rest: text.strip_prefix('=').unwrap_or(text), decimal };
        let expr = parser.expression(depth)?;
        if parser.rest.trim().is_empty() { Ok(expr) } else { Err(parser.unreadable()) }
    }
}

/// What the square brackets at the start of a text hold, and what follows them. They may hold others.
fn split_square_brackets(text: &str) -> Option<(&str, &str)> {
    let text = text.strip_prefix('[')?;
    let mut open = 0;
    for (at, bracket) in text.match_indices(['[', ']']) {
        match bracket {
            "[" => open += 1,
            _ if open > 0 => open -= 1,
            _ => return Some((&text[..at], &text[at + 1..])),
        }
    }
    None
}

/// `None` for a function that is not an operator.
fn precedence_and_sign(function: Function) -> Option<(usize, char)> {
    for (precedence, operators) in OPERATORS.iter().enumerate() {
        if let Some(operator) = operators.iter().find(|operator| operator.function == function) {
            return Some((precedence, operator.signs[0]));
        }
    }
    None
}

/// A recursive descent parser. Each `depth` counts the nesting so far, which is limited to protect the stack.
struct Parser<'a> {
    formulas: Formulas<'a>,
    /// The text that is not read yet.
    rest: &'a str,
    decimal: Option<char>,
}

impl<'a> Parser<'a> {
    /// The problem that the text cannot be read from here on.
    fn unreadable(&self) -> Reason {
        TreeProblem::NotAFormula(self.rest.trim().to_owned()).into()
    }

    /// Reads one of the signs if it comes next, and returns whether it did.
    fn take(&mut self, signs: &[char]) -> bool {
        let Some(rest) = self.rest.trim_start().strip_prefix(signs) else { return false };
        self.rest = rest;
        true
    }

    fn closing_bracket(&mut self) -> Result<(), Reason> {
        if self.take(&[')']) { Ok(()) } else { Err(self.unreadable()) }
    }

    /// The text after the word, if that comes next as a whole word.
    fn after_word(&self, word: &str) -> Option<&'a str> {
        let after = self.rest.strip_prefix(word)?;
        let continues = after.starts_with(|letter: char| letter.is_alphanumeric() || letter == '_');
        if continues { None } else { Some(after) }
    }

    fn expression(&mut self, depth: usize) -> Result<Expr, Reason> {
        self.operations(0, depth)
    }

    /// Reads operands joined by the operators of one precedence. A run of one operator becomes one function.
    fn operations(&mut self, precedence: usize, depth: usize) -> Result<Expr, Reason> {
        let Some(operators) = OPERATORS.get(precedence) else { return self.operand(depth + 1) };
        let mut expr = self.operations(precedence + 1, depth)?;
        let mut previous = None;
        while let Some(&Operator { function, .. }) = operators.iter().find(|operator| self.take(operator.signs)) {
            let next = self.operations(precedence + 1, depth)?;
            match &mut expr {
                Expr::Apply(_, operands) if previous == Some(function) => operands.push(next),
                _ => expr = Expr::Apply(function, vec![expr, next]),
            }
            Limit::Formula.check(expr.depth())?;
            previous = Some(function);
        }
        Ok(expr)
    }

    fn operand(&mut self, depth: usize) -> Result<Expr, Reason> {
        Limit::Formula.check(depth)?;
        self.rest = self.rest.trim_start();
        if let Some(function) = self.take_function() {
            self.call(function, depth)
        } else if let Some(named) = self.take_name() {
            Ok(named)
        } else if let Some((inner, rest)) = split_square_brackets(self.rest) {
            self.rest = rest;
            self.formulas.parse_at(depth, inner.trim(), self.decimal)
        } else if self.take(&[BLANK]) {
            Ok(Expr::Blank)
        } else if self.take(&['(']) {
            let inner = self.expression(depth)?;
            self.closing_bracket()?;
            Ok(inner)
        } else if self.take(MINUS_SIGNS) {
            let operand = self.operand(depth + 1)?;
            Ok(match operand.crisp() {
                // Subtracting from 0 keeps a zero positive, where negating it would give −0.
                Some(number) => Expr::number(0.0 - number),
                None => Expr::Apply(Function::Neg, vec![operand]),
            })
        } else {
            self.number()
        }
    }

    /// Reads a function's name and its opening bracket, if they come next.
    fn take_function(&mut self) -> Option<Function> {
        for &function in Function::ALL.iter() {
            if let Some(after_name) = self.after_word(function.name())
                && let Some(rest) = after_name.trim_start().strip_prefix('(')
            {
                self.rest = rest;
                return Some(function);
            }
        }
        None
    }

    /// Reads a function's arguments and its closing bracket.
    fn call(&mut self, function: Function, depth: usize) -> Result<Expr, Reason> {
        let mut arguments = vec![self.expression(depth)?];
        while self.take(&[';', ',']) {
            arguments.push(self.expression(depth)?);
        }
        self.closing_bracket()?;
        match function.overload_taking(arguments.len()) {
            Some(function) => Ok(Expr::Apply(function, arguments)),
            None => Err(TreeProblem::Arguments(function.name().into(), arguments.len()).into()),
        }
    }

    /// Reads the mission time or a parameter, if one comes next. The longest name wins, and a parameter wins a tie.
    fn take_name(&mut self) -> Option<Expr> {
        let times = [TIME, LONG_TIME].map(|name| (name, Expr::MissionTime));
        let parameters = self.formulas.parameters.iter();
        let parameters = parameters.map(|parameter| (parameter.code.as_str(), Expr::Parameter(parameter.id)));
        let matching = times.into_iter().chain(parameters).filter(|(name, _)| self.after_word(name).is_some());
        let (name, expr) = matching.max_by_key(|(name, _)| name.len())?;
        self.rest = &self.rest[name.len()..];
        Some(expr)
    }

    /// A comma is part of a number where that is the decimal sign and a digit follows.
    fn number(&mut self) -> Result<Expr, Reason> {
        let bytes = self.rest.as_bytes();
        let is_part_of_number = |&at: &usize| match bytes[at] {
            b'0'..=b'9' | b'.' => true,
            b',' => self.decimal == Some(',') && bytes.get(at + 1).is_some_and(u8::is_ascii_digit),
            b'e' | b'E' | b'%' => at > 0,
            b'+' | b'-' => at > 0 && bytes[at - 1].eq_ignore_ascii_case(&b'e'),
            _ => false,
        };
        let length = (0..bytes.len()).take_while(is_part_of_number).count();
        if length == 0 {
            return Err(self.unreadable());
        }
        let (text, rest) = self.rest.split_at(length);
        let value = number::parse(text, self.decimal)?;
        self.rest = rest;
        Ok(Expr::number(value))
    }
}
