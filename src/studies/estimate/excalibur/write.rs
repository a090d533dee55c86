//! Writes Excalibur's files, and says what they cannot hold.

use std::collections::HashSet;

use super::BLANKS;
use crate::base::label::{Language, fold};
use crate::judgement::estimates::{Estimates, Question, Scale};
use crate::judgement::expert::Expert;

const BLANK: f64 = -999.5;
const EXPERT_WIDTH: usize = 8;
const QUESTION_WIDTH: usize = 14;
const TEXT_WIDTH: usize = 173;

/// The two files, in Latin-1.
pub struct Written {
    pub answers: Vec<u8>,
    pub truths: Vec<u8>,
    pub notes: Vec<String>,
}

/// An answer that does not count is written as a blank, so that the files give the study's own results.
pub fn write(estimates: &Estimates, all_experts: &[Expert], t: Language) -> Written {
    let counts = |expert: &&Expert| estimates.answers_of(expert.id) > 0 && !estimates.left_out.contains(&expert.id);
    let experts = Vec::from_iter(all_experts.iter().filter(counts));
    let mut renamed = Vec::new();
    let codes = fitted(experts.iter().map(|expert| &*expert.code), EXPERT_WIDTH, "E", &mut renamed);
    let names = fitted(estimates.questions.iter().map(|question| &*question.code), QUESTION_WIDTH, "Q", &mut renamed);
    let (mut given, mut has_omitted) = (Vec::new(), !estimates.left_out.is_empty());

    let levels = String::from_iter(estimates.levels.iter().map(|level| format!(" {level:>3}")));
    let mut answers = format!("* CLASS ASCII OUTPUT FILE. NQ={:>4}   QU={levels}\r\n", estimates.levels.len());
    for ((expert, code), expert_number) in experts.iter().zip(&codes).zip(1..) {
        for ((question, name), number) in estimates.questions.iter().zip(&names).zip(1..) {
            let quantiles = question.answers.get(&expert.id).map(|answer| question.quantiles_of(answer));
            has_omitted |= matches!(quantiles, Some(Err(_)));
            let quantiles = quantiles.and_then(Result::ok);
            given.extend(quantiles.iter().flatten());
            let values = quantiles.unwrap_or_else(|| vec![BLANK; estimates.levels.len()]);
            let values = String::from_iter(values.into_iter().map(spelled));
            let (scale, text) = (scale_word(question), text_of(question, t));
            answers += &format!("{expert_number:>5}{code:>9}{number:>5}{name:>15} {scale}{values} {text}\r\n");
        }
    }
    let mut truths = String::new();
    for ((question, name), number) in estimates.questions.iter().zip(&names).zip(1..) {
        let truth = question.truth.filter(|_| question.fault_of_truth().is_none());
        has_omitted |= truth != question.truth;
        given.extend(truth);
        let (value, scale, text) = (spelled(truth.unwrap_or(BLANK)), scale_word(question), text_of(question, t));
        truths += &format!("{number:>5}{name:>15}{value} {scale} {text}\r\n");
    }

    let is_rounded = given.iter().any(|&value| spelled(value).trim().parse() != Ok(value));
    let is_altered = |question: &&Question| text_of(question, t) != whole_text_of(question, t);
    let altered = Vec::from_iter(estimates.questions.iter().filter(is_altered).map(|question| &question.code));
    let notes = [
        (!renamed.is_empty()).then(|| t.estimate_export_renamed(&t.list(&renamed))),
        (!altered.is_empty()).then(|| t.estimate_export_altered(&t.list(&altered))),
        has_omitted.then(|| t.estimate_export_omitted().to_owned()),
        is_rounded.then(|| t.estimate_export_rounded().to_owned()),
        given.iter().any(|value| BLANKS.contains(value)).then(|| t.estimate_export_blanks().to_owned()),
    ];
    Written { answers: latin_1(&answers), truths: latin_1(&truths), notes: notes.into_iter().flatten().collect() }
}

/// The codes, with a numbered one in place of each that is too long or not Latin-1. `renamed` gets `old → new`.
fn fitted<'a>(
    codes: impl Iterator<Item = &'a str> + Clone,
    width: usize,
    prefix: &str,
    renamed: &mut Vec<String>,
) -> Vec<String> {
    let taken: HashSet<String> = codes.clone().map(fold).collect();
    let mut free = (1..).map(|number| format!("{prefix}{number}")).filter(|code| !taken.contains(&fold(code)));
    let mut fitted = Vec::new();
    for code in codes {
        if code.chars().count() <= width
            && code.chars().all(|letter| u8::try_from(letter).is_ok() && !letter.is_control())
        {
            fitted.push(code.to_owned());
        } else if let Some(short) = free.next() {
            renamed.push(format!("{code} → {short}"));
            fitted.push(short);
        }
    }
    fitted
}

/// `  1.50000E+0002`.
fn spelled(value: f64) -> String {
    let scientific = format!("{value:.5e}");
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    let (sign, digits) = exponent.strip_prefix('-').map_or(('+', exponent), |digits| ('-', digits));
    format!("{mantissa:>9}E{sign}{digits:0>4}")
}

fn scale_word(question: &Question) -> &'static str {
    match question.scale {
        Scale::Linear => "UNI",
        Scale::Logarithmic => "LOG",
    }
}

/// The format has no field for a unit, so it stands before the text, in square brackets.
fn whole_text_of(question: &Question, t: Language) -> String {
    let text = match question.unit.text(t) {
        "" => question.label.get(t).to_owned(),
        unit => format!("[{unit}] {}", question.label.get(t)),
    };
    text.replace(char::is_control, " ")
}

/// As much of that text as the format holds, with `?` for each sign that Latin-1 lacks.
fn text_of(question: &Question, t: Language) -> String {
    latin_1(&whole_text_of(question, t)).into_iter().take(TEXT_WIDTH).map(char::from).collect()
}

fn latin_1(text: &str) -> Vec<u8> {
    text.chars().map(|letter| u8::try_from(letter).unwrap_or(b'?')).collect()
}

messages! {
    estimate_export_renamed(codes: &str) =>
        "Codes that do not fit the format were replaced: {codes}.",
        "Códigos que não cabem no formato foram trocados: {codes}.";
    estimate_export_altered(codes: &str) =>
        "The text or the unit of {codes} was cut short, or has “?” for a sign that the format lacks.",
        "O texto ou a unidade de {codes} foi cortado, ou tem “?” no lugar de um sinal que o formato não aceita.";
    estimate_export_omitted =>
        "Experts and values that do not count here are not in the files.",
        "Especialistas e valores que não contam aqui não estão nos arquivos.";
    estimate_export_rounded => "Values were rounded to six digits.", "Os valores foram arredondados para seis dígitos.";
    estimate_export_blanks =>
        "Excalibur takes a value from −1000 to −990 for a blank, and the study has one. Its results will differ there.",
        "O Excalibur lê como vazio um valor de −1000 a −990, e o estudo tem um. Os resultados serão diferentes lá.";
}
