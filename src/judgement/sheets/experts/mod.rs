//! The experts, with the columns that their weights come from.

mod import;

use std::sync::Arc;

use super::fields;
use super::fields::{CALIBRATION, INFORMATION, RELATIVE_WEIGHT, TOTAL, WEIGHT};
use crate::base::id::{JudgementId, OptionId};
use crate::base::label::Language;
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::judgement::analysis::earned::Earned;
use crate::judgement::analysis::weights::{ProjectWeights, Weight};
use crate::judgement::edit::JudgementEdit;
use crate::judgement::expert::{Expert, Question, Weighting};
use crate::judgement::expertise::Expertise;
use crate::kit::document::Edit;
use crate::kit::outline::Use;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::results;
use crate::kit::table::sheet::writer::{Cell, Lookup, Writer, fill_blank_codes};
use crate::kit::table::sheet::{Choice, Column, Field, Rows, picked};

/// The list of the project's experts.
pub struct Experts {
    expertise: Arc<dyn Expertise>,
    /// The weight of each expert. `None` where it cannot be worked out.
    weights: Vec<Option<Weight>>,
    earned: Option<Earned>,
}

impl Experts {
    pub fn new(expertise: Arc<dyn Expertise>) -> Self {
        let ProjectWeights { weights, earned } = ProjectWeights::of(&*expertise);
        Self { expertise, weights, earned: earned.and_then(Result::ok) }
    }

    fn write_cell(&self, expert: &mut Expert, cell: &Cell) -> Result<(), Reason> {
        if cell.field == Field::CODE {
            cell.text.clone_into(&mut expert.code);
        } else if cell.field == Field::LABEL {
            cell.text.clone_into(&mut expert.name);
        } else if let Some(criterion) = fields::criterion_of(cell.field) {
            match cell.score()? {
                Some(score) => expert.scores.insert(criterion, score),
                None => expert.scores.remove(&criterion),
            };
        } else if let Some(question) = self.question(cell.field) {
            let ticked = ticked_options(question, cell.text, cell.language)?;
            expert.choices.retain(|&id| question.options.iter().all(|option| option.id != id));
            expert.choices.extend(ticked);
        }
        Ok(())
    }

    /// The question of the profile that a field holds the answers to. `None` for any other field.
    fn question(&self, field: Field) -> Option<&Question> {
        self.expertise.questions().iter().find(|question| fields::profile(question.id) == field)
    }
}

/// Adds an expert, or an inspector, under the next free code.
pub fn with_new_respondent(expertise: &dyn Expertise, id: JudgementId) -> Edit {
    let mut people = expertise.respondents(id).to_vec();
    people.push(Expert::new(expertise.ids().take(), ""));
    fill_blank_codes(&mut people, expertise.respondents(id).len(), id.topic.prefix(), |person| &mut person.code);
    JudgementEdit::SetRespondents(id, people).into()
}

impl Rows for Experts {
    fn columns(&self, language: Language) -> Vec<Column> {
        let weighting = self.expertise.weighting();
        let mut columns = vec![
            Column::new(Field::CODE, Language::expert_column, "experts|especialistas|perito|avaliador", language),
            Column::new(Field::LABEL, Language::name_column, "", language).with_width(160),
        ];
        for question in self.expertise.questions() {
            let options = question.options.iter().map(|option| Choice::plain(option.label.get(language)));
            let column = Column::user_named(fields::profile(question.id), &question.code, &question.label, language);
            columns.push(Column {
                several: question.several,
                ..column.offering(options.collect()).hidden(weighting != Weighting::Profile)
            });
        }
        columns.extend(self.expertise.criteria().iter().map(|criterion| {
            Column::user_named(fields::score(criterion.id), &criterion.code, &criterion.label, language)
                .hidden(weighting != Weighting::Scores)
        }));
        // An earned weight can be as small as 1.23 × 10⁻¹⁰, and must not be cut after its digits.
        let is_earned = matches!(weighting, Weighting::Earned(_));
        let widened = |column: Column| if is_earned { column.with_width(120) } else { column };
        if is_earned {
            columns.extend([
                widened(Column::new(CALIBRATION, Language::estimate_calibration, "", language)),
                Column::new(INFORMATION, Language::estimate_information, "", language),
            ]);
        }
        columns.extend([
            widened(Column::new(TOTAL, Language::total_column, "sum|soma", language))
                .hidden(weighting == Weighting::Equal),
            widened(Column::new(WEIGHT, Language::weight_column, "", language)),
            Column::new(RELATIVE_WEIGHT, Language::relative_weight_column, "relative|relativo", language),
        ]);
        columns
    }

    fn len(&self) -> usize {
        self.expertise.experts().len()
    }

    fn limit(&self) -> Limit {
        Limit::Experts
    }

    fn text(&self, row: usize, field: Field, language: Language) -> String {
        let expert = &self.expertise.experts()[row];
        let text = match field {
            Field::CODE => Some(expert.code.clone()),
            Field::LABEL => Some(expert.name.clone()),
            _ if let Some(id) = fields::criterion_of(field) => {
                expert.scores.get(&id).map(|score| language.exact(score.get()))
            }
            _ if field.is_computed() => self.computed(row, field).map(|value| language.number(value)),
            _ => self.question(field).map(|question| {
                question.ticked(expert).map(|option| option.label.get(language)).collect::<Vec<_>>().join("; ")
            }),
        };
        // A score or a weight that is missing is a blank cell.
        text.unwrap_or_default()
    }

    fn computed(&self, row: usize, field: Field) -> Option<f64> {
        let weight = self.weights[row]?;
        let score = || Some(&self.earned.as_ref()?.score_of(self.expertise.experts()[row].id)?.score);
        match field {
            CALIBRATION => Some(score()?.calibration),
            INFORMATION => Some(score()?.information),
            TOTAL => Some(weight.total),
            WEIGHT => Some(weight.weight),
            RELATIVE_WEIGHT => Some(weight.relative),
            _ => None,
        }
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let mut experts = self.expertise.experts().to_vec();
        writer.fill(&mut experts, |ids, _| Expert::new(ids.take(), ""), |expert, cell| self.write_cell(expert, cell));
        fill_blank_codes(&mut experts, self.len(), "E", |expert| &mut expert.code);
        JudgementEdit::SetExperts(experts).into()
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        JudgementEdit::SetExperts(picked(self.expertise.experts(), order)).into()
    }

    /// Prints a score with ten digits. An anonymous expert's score is a sum, whose last digits are rounding error.
    fn reported_cell(&self, field: Field, usual: results::Cell, purpose: Use) -> results::Cell {
        match usual {
            results::Cell::Exact(score) if purpose == Use::Print && fields::criterion_of(field).is_some() => {
                results::Cell::Exact(format!("{score:.9e}").parse().unwrap_or(score))
            }
            _ => usual,
        }
    }
}

/// The options that a cell names. Their own words may hold the separator, so the longest match is taken first.
fn ticked_options(question: &Question, text: &str, language: Language) -> Result<Vec<OptionId>, Reason> {
    let lookup = Lookup::of(question.options.iter().map(|option| (option.id, "", &option.label)));
    let mut rest = text;
    let mut ticked = Vec::new();
    while !rest.is_empty() {
        let mut ends = [rest.len()].into_iter().chain(rest.rmatch_indices([';', ',']).map(|(end, _)| end));
        let option_up_to = |end: usize| match lookup.find(&rest[..end]) {
            Ok(Some(id)) => Some((id, end)),
            Ok(None) | Err(_) => None,
        };
        let Some((id, end)) = ends.find_map(option_up_to) else {
            let choices = question.options.iter().map(|option| option.label.get(language).to_owned()).collect();
            return Err(TableProblem::UnknownChoice { text: rest.to_owned(), choices }.into());
        };
        ticked.push(id);
        rest = rest[end..].trim_start_matches([';', ',', ' ']);
    }
    Ok(ticked)
}
