//! Reads Excalibur's files. Names join the two, and a name that comes again is numbered: `Flow`, `Flow (2)`.

use std::collections::HashMap;

use super::BLANKS;
use super::message::{ExcaliburNotice, ExcaliburProblem};
use crate::base::id::{ExpertId, StudyId};
use crate::base::label::{Label, Language, fold};
use crate::base::limit::Limit;
use crate::base::notice::Notice;
use crate::base::problem::{Place, Problems, Reason, gone, ok_unless};
use crate::engine::value::bounded;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::estimates::notice::EstimateNotice;
use crate::judgement::estimates::{Answer, Estimates, Question, QuestionUnit, Scale};
use crate::judgement::expert::Expert;
use crate::kit::document::Edit;
use crate::kit::table::sheet::TableSource;
use crate::kit::table::sheet::writer::MOST_REFUSALS;
use crate::kit::table::text::clean;
use crate::studies::Context;

/// Whether a text starts as a `.dtt` file does.
pub fn holds_answers(source: &TableSource) -> bool {
    lines(source).next().is_some_and(|(_, first)| first.contains("QU="))
}

/// The lines that are not blank, each with its number from 1.
fn lines(source: &TableSource) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(source.text.lines()).filter(|(_, line)| !line.trim().is_empty())
}

/// Runs `read` on each line, and returns all that it refuses.
fn refusals<'a>(
    source: &TableSource,
    lines: impl Iterator<Item = (usize, &'a str)>,
    mut read: impl FnMut(&'a str) -> Result<(), Reason>,
) -> Problems {
    let refused =
        lines.filter_map(|(number, line)| Some(read(line).err()?.at(Place::line(source.file.as_deref(), number))));
    let mut problems = Problems::new();
    for problem in refused.take(MOST_REFUSALS) {
        let is_past_limit = matches!(problem.reason, Reason::PastLimit(_));
        problems.push(problem);
        if is_past_limit {
            break;
        }
    }
    problems
}

fn number_in(word: &str) -> Option<f64> {
    word.replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite())
}

fn unless_blank(value: f64) -> Result<Option<f64>, Reason> {
    Ok(Some(bounded(value)?).filter(|value| !BLANKS.contains(value)))
}

fn scale_in(word: &str) -> Option<Scale> {
    let scales = [("UNI", Scale::Linear), ("LOG", Scale::Logarithmic)];
    scales.into_iter().find(|(name, _)| word.eq_ignore_ascii_case(name)).map(|(_, scale)| scale)
}

/// Gives things codes from their names. Things of one name are told apart by their numbers.
#[derive(Default)]
struct Namesakes(HashMap<String, Vec<u32>>);

impl Namesakes {
    /// The code, and whether this number came with this name before.
    fn code(&mut self, number: u32, name: &str) -> Result<(String, bool), Reason> {
        Limit::Characters.check(name.chars().count())?;
        let numbers = self.0.entry(fold(name)).or_default();
        Limit::Entries.check(numbers.len())?;
        let known = numbers.iter().position(|&other| other == number);
        let place = known.unwrap_or(numbers.len());
        numbers.extend(known.is_none().then_some(number));
        Ok((if place == 0 { name.to_owned() } else { format!("{name} ({})", place + 1) }, known.is_some()))
    }
}

/// A line of a `.dtt` file.
struct AnswerLine {
    expert_number: u32,
    expert: String,
    question_number: u32,
    question: String,
    scale: Scale,
    values: Vec<f64>,
    text: String,
}

impl AnswerLine {
    fn read(line: &str, level_count: usize) -> Option<Self> {
        Self::split(line, level_count).or_else(|| Self::split(&Self::in_columns(line)?, level_count))
    }

    /// Puts a line whose spaces were changed back in its columns. Its expert's code must then be one word.
    fn in_columns(line: &str) -> Option<String> {
        let words = Vec::from_iter(line.split_whitespace());
        let [expert_number, expert, question_number, rest @ ..] = &words[..] else { return None };
        Some(format!("{expert_number:>5}{expert:>9}{question_number:>5} {}", rest.join(" ")))
    }

    /// The first three fields have fixed columns. The name may hold spaces, and ends at a scale that numbers follow.
    fn split(line: &str, level_count: usize) -> Option<Self> {
        let mut letters = line.chars();
        let [expert_number, expert, question_number] =
            [5, 9, 6].map(|width| String::from_iter(letters.by_ref().take(width)));
        let words = Vec::from_iter(letters.as_str().split_whitespace());
        let (end, scale, values) = (1..words.len()).find_map(|end| {
            let scale = scale_in(words[end])?;
            let values = words.get(end + 1..=end + level_count)?.iter().map(|word| number_in(word));
            Some((end, scale, values.collect::<Option<Vec<f64>>>()?))
        })?;
        let rest = &words[end + 1 + level_count..];
        // A further value in Excalibur's own spelling shows that the first line lists too few quantiles.
        if rest.first().is_some_and(|word| word.contains("E+0") || word.contains("E-0")) {
            return None;
        }
        let expert_number: u32 = expert_number.trim().parse().ok()?;
        Some(Self {
            expert_number,
            expert: Some(clean(&expert)).filter(|code| !code.is_empty()).unwrap_or_else(|| expert_number.to_string()),
            question_number: question_number.trim().parse().ok()?,
            question: clean(&words[..end].join(" ")),
            scale,
            values,
            text: clean(&rest.join(" ")),
        })
    }
}

/// Gives a question that has no text yet the one of a line. A unit may stand before it, in square brackets.
fn describe(question: &mut Question, text: &str, t: Language) -> Result<(), Reason> {
    Limit::Characters.check(text.chars().count())?;
    let (unit, text) = text.strip_prefix('[').and_then(|rest| rest.split_once(']')).unwrap_or(("", text));
    if question.label.is_empty() {
        question.label = Label::new(t, text.trim());
    }
    if question.unit == QuestionUnit::Unstated {
        question.unit = QuestionUnit::read(unit.trim(), t);
    }
    Ok(())
}

/// The edit that makes a `.dtt` file the whole content of a study, and adds its experts to the project.
pub fn read_answers(
    context: &dyn Context,
    study: StudyId,
    source: &TableSource,
    t: Language,
) -> Result<Edit, Problems> {
    let mut lines = lines(source);
    let (first_number, first) = lines.next().unwrap_or((1, ""));
    let at_first = |reason: Reason| reason.at(Place::line(source.file.as_deref(), first_number));
    let listed = first.split_once("QU=").and_then(|(_, list)| list.split_whitespace().map(number_in).collect());
    let levels: Vec<f64> = listed.ok_or_else(|| at_first(ExcaliburProblem::NoLevels.into()))?;
    Estimates::check_levels(&levels).map_err(|problem| at_first(problem.into()))?;

    let mut ids = context.ids();
    let mut experts = context.experts().to_vec();
    let mut expert_by_code: HashMap<_, _> = experts.iter().map(|expert| (fold(&expert.code), expert.id)).collect();
    let (mut questions, mut row_by_code) = (Vec::<Question>::new(), HashMap::new());
    let (mut expert_names, mut question_names) = (Namesakes::default(), HashMap::<ExpertId, Namesakes>::new());
    let problems = refusals(source, lines, |line| {
        let line = AnswerLine::read(line, levels.len()).ok_or(ExcaliburProblem::NotAnAnswer(levels.len()))?;
        let (code, _) = expert_names.code(line.expert_number, &line.expert)?;
        let expert =
            *expert_by_code.entry(fold(&code)).or_insert_with(|| experts.push_mut(Expert::new(ids.take(), &code)).id);
        let (code, is_repeated) =
            question_names.entry(expert).or_default().code(line.question_number, &line.question)?;
        let row = *row_by_code.entry(fold(&code)).or_insert_with(|| {
            questions.push(Question { scale: line.scale, ..Question::new(ids.take(), &code) });
            questions.len() - 1
        });
        Limit::Experts.check(experts.len())?;
        Limit::Entries.check(questions.len())?;
        let question = &mut questions[row];
        if is_repeated {
            return Err(ExcaliburProblem::Repeated(code).into());
        }
        if question.scale != line.scale {
            return Err(ExcaliburProblem::TwoScales(code).into());
        }
        question.set_answer(expert, Answer(line.values.into_iter().map(unless_blank).collect::<Result<_, _>>()?));
        describe(question, &line.text, t)
    });

    let (known, added) = experts.split_at(context.experts().len());
    let known = known.iter().filter(|expert| question_names.contains_key(&expert.id));
    let notices = [
        Notice::naming(added.iter().map(|expert| expert.code.clone()).collect(), EstimateNotice::ExpertsAdded),
        Notice::naming(known.map(|expert| expert.code.clone()).collect(), ExcaliburNotice::KnownExperts),
    ];
    let estimates = Estimates { levels, questions, ..Estimates::clone(context.estimates(study).ok_or_else(gone)?) };
    let edits = [JudgementEdit::SetExperts(experts).into(), JudgementEdit::SetEstimates(study, estimates).into()];
    ok_unless(problems, Edit::Batch(edits.into_iter().chain(notices.into_iter().flatten().map(Edit::Note)).collect()))
}

/// A line of an `.rls` file.
struct TruthLine {
    number: u32,
    question: String,
    value: f64,
    scale: Option<Scale>,
    text: String,
}

impl TruthLine {
    /// A name may end in a number, as `Question 4` does. So the value is the number before the scale, or with no scale
    /// the first that has an exponent, or else the last word.
    fn read(line: &str) -> Option<Self> {
        let words = Vec::from_iter(line.split_whitespace());
        let numbers = || (2..words.len()).filter(|&at| number_in(words[at]).is_some());
        let scale_after = |at: usize| words.get(at + 1).and_then(|word| scale_in(word));
        let at = numbers()
            .find(|&at| scale_after(at).is_some() || words[at].contains(['E', 'e']))
            .or_else(|| numbers().find(|at| at + 1 == words.len()))?;
        let scale = scale_after(at);
        let text_at = if scale.is_some() { at + 2 } else { at + 1 };
        Some(Self {
            number: words[0].parse().ok()?,
            question: clean(&words[1..at].join(" ")),
            value: number_in(words[at])?,
            scale,
            text: clean(&words[text_at..].join(" ")),
        })
    }
}

/// The edit that gives a study's questions the known answers of an `.rls` file.
pub fn read_truths(context: &dyn Context, study: StudyId, source: &TableSource, t: Language) -> Result<Edit, Problems> {
    let mut estimates = Estimates::clone(context.estimates(study).ok_or_else(gone)?);
    let row_by_code: HashMap<_, _> =
        estimates.questions.iter().map(|question| fold(&question.code)).zip(0usize..).collect();
    let (mut unknown, mut other_scale, mut replaced) = (Vec::new(), Vec::new(), Vec::new());
    let (mut names, mut has_match) = (Namesakes::default(), false);
    let mut problems = refusals(source, lines(source), |line| {
        let line = TruthLine::read(line).ok_or(ExcaliburProblem::NotATruth)?;
        let (code, is_repeated) = names.code(line.number, &line.question)?;
        let truth = unless_blank(line.value)?;
        if is_repeated {
            return Err(ExcaliburProblem::Repeated(code).into());
        }
        let Some(&row) = row_by_code.get(&fold(&code)) else {
            unknown.extend(truth.map(|_| code));
            return Ok(());
        };
        has_match = true;
        let question = &mut estimates.questions[row];
        other_scale.extend(line.scale.filter(|&scale| scale != question.scale).map(|_| code.clone()));
        replaced.extend(question.truth.zip(truth).filter(|(old, new)| old != new).map(|_| code));
        question.truth = truth.or(question.truth);
        describe(question, &line.text, t)
    });
    if problems.is_empty() && !has_match {
        problems.push(ExcaliburProblem::NoNameMatches.at(Place::file(source.file.as_deref())));
    }
    let notices = [
        Notice::naming(unknown, ExcaliburNotice::UnknownQuestions),
        Notice::naming(other_scale, ExcaliburNotice::OtherScale),
        Notice::naming(replaced, ExcaliburNotice::TruthsReplaced),
    ];
    let edit = JudgementEdit::SetEstimates(study, estimates).into();
    ok_unless(problems, Edit::Batch([edit].into_iter().chain(notices.into_iter().flatten().map(Edit::Note)).collect()))
}
