//! The experts, with the columns that their weights come from.

use std::sync::Arc;

use super::answers::{NAME, STAMPS, forms_own};
use super::fields;
use super::fields::{NEW_SCORES, RELATIVE_WEIGHT, TOTAL, WEIGHT};
use crate::base::id::{JudgementId, OptionId};
use crate::base::label::{Label, Language};
use crate::base::limit::Limit;
use crate::base::notice::Notice;
use crate::base::problem::Reason;
use crate::base::read_number::is_number;
use crate::judgement::analysis::weights::{Weight, weigh};
use crate::judgement::edit::JudgementEdit;
use crate::judgement::expert::{Criterion, Expert, Question, Weighting};
use crate::judgement::expertise::Expertise;
use crate::judgement::notice::JudgementNotice;
use crate::judgement::problem::JudgementProblem;
use crate::kit::document::{Applied, Edit};
use crate::kit::outline::Use;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::results;
use crate::kit::table::roles::{Basis, Content, Guess, Plan, Role, TableColumn, fold_heading};
use crate::kit::table::sheet::writer::{Cell, Lookup, Writer, name_text, number_rows};
use crate::kit::table::sheet::{Choice, Column, Field, ImportRules, Importing, Rows, picked};

const NOT_SCORES: &str = "rank|posicao|age|idade|year of birth|ano de nascimento";
/// Words of a heading that may follow from the scores.
const SUMS: &str = "total|weight|weighting|peso";

pub struct Experts {
    expertise: Arc<dyn Expertise>,
    weights: Vec<Option<Weight>>,
}

impl Experts {
    pub fn new(expertise: Arc<dyn Expertise>) -> Self {
        Self { weights: weigh(&*expertise), expertise }
    }

    fn question(&self, field: Field) -> Option<&Question> {
        self.expertise.questions().iter().find(|question| fields::profile(question.id) == field)
    }
}

/// Adds an expert, or an inspector, under the next free code.
pub fn with_new_respondent(expertise: &dyn Expertise, id: JudgementId) -> Edit {
    let mut people = expertise.respondents(id).to_vec();
    people.push(Expert::new(expertise.ids().take(), ""));
    number_rows(&mut people, expertise.respondents(id).len(), id.topic.prefix(), |person| &mut person.code);
    JudgementEdit::SetRespondents(id, people).into()
}

impl Rows for Experts {
    fn columns(&self, language: Language) -> Vec<Column> {
        let weighting = self.expertise.weighting();
        let mut columns = vec![
            Column::new(Field::CODE, Language::expert_column, "experts|especialistas|perito|avaliador", language),
            Column::new(Field::LABEL, Language::name_column, "", language).wide(160),
        ];
        for question in self.expertise.questions() {
            let options = question.options.iter().map(|option| Choice::new(option.label.get(language), ""));
            let column = Column::users(fields::profile(question.id), &question.code, &question.label, language);
            columns.push(Column {
                several: question.several,
                ..column.offering(options.collect()).hidden(weighting != Weighting::Profile)
            });
        }
        columns.extend(self.expertise.criteria().iter().map(|criterion| {
            Column::users(fields::score(criterion.id), &criterion.code, &criterion.label, language)
                .hidden(weighting != Weighting::Scores)
        }));
        columns.extend([
            Column::new(TOTAL, Language::total_column, "sum|soma", language).hidden(weighting == Weighting::Equal),
            Column::new(WEIGHT, Language::weight_column, "", language),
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
        text.unwrap_or_default()
    }

    fn computed(&self, row: usize, field: Field) -> Option<f64> {
        let weight = self.weights[row]?;
        match field {
            TOTAL => Some(weight.total),
            WEIGHT => Some(weight.weight),
            RELATIVE_WEIGHT => Some(weight.relative),
            _ => None,
        }
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let mut experts = self.expertise.experts().to_vec();
        let set = |expert: &mut Expert, cell: &mut Cell| {
            match (cell.field, self.question(cell.field)) {
                (Field::CODE, _) => cell.text.clone_into(&mut expert.code),
                (Field::LABEL, _) => cell.text.clone_into(&mut expert.name),
                (field, _) if let Some(id) = fields::criterion_of(field) => match cell.score()? {
                    Some(score) => _ = expert.scores.insert(id, score),
                    None => _ = expert.scores.remove(&id),
                },
                (_, Some(question)) => {
                    let ticked = cell.optional(|text| ticks(question, text, cell.language))?;
                    expert.choices.retain(|&id| question.options.iter().all(|option| option.id != id));
                    expert.choices.extend(ticked.into_iter().flatten());
                }
                _ => {}
            }
            Ok(())
        };
        writer.fill(&mut experts, |ids, _| Expert::new(ids.take(), ""), set);
        number_rows(&mut experts, self.len(), "E", |expert| &mut expert.code);
        JudgementEdit::SetExperts(experts).into()
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        JudgementEdit::SetExperts(picked(self.expertise.experts(), order)).into()
    }

    /// An anonymous expert's score is a sum, whose last digits are noise.
    fn reported_cell(&self, field: Field, usual: results::Cell, purpose: Use) -> results::Cell {
        match usual {
            results::Cell::Exact(score) if purpose == Use::Print && fields::criterion_of(field).is_some() => {
                results::Cell::Exact(format!("{score:.9e}").parse().unwrap_or(score))
            }
            _ => usual,
        }
    }
}

impl Importing for Experts {
    fn rules(&self) -> ImportRules {
        ImportRules { has_summaries: true, is_known_by_label: true, stamps: STAMPS, ..ImportRules::default() }
    }

    fn is_one_of_many(&self, field: Field) -> bool {
        fields::criterion_of(field).is_some()
    }

    /// Every other column with numbers is a score.
    fn roles(&self, mut roles: Vec<Role>, t: Language) -> Vec<Role> {
        for role in &mut roles {
            match role.field {
                Field::CODE => *role = role.clone().looking(names_experts).needed_if(|plan| !plan.has(Field::LABEL)),
                TOTAL => *role = role.clone().with_stems("total"),
                WEIGHT => *role = role.clone().with_stems("weight|peso"),
                Field::LABEL => *role = role.clone().headed(NAME),
                // A score and a question may have the same code. Numbers are then scores, unless profiles are in use.
                field if fields::is_profile(field) && self.expertise.weighting() != Weighting::Profile => {
                    *role = role.clone().looking(|column, _| column.filled() > 0 && !column.is_mostly_numbers());
                }
                _ => {}
            }
        }
        let criteria = self.expertise.criteria().iter();
        let names = criteria.flat_map(|criterion| [criterion.code.as_str()].into_iter().chain(criterion.label.texts()));
        let scores = Role::new(NEW_SCORES, "score", Language::role_score, Content::Number, t).many();
        let scores = scores.headed_by_users(names).looking(is_a_score).guessed(Guess::All);
        let scores = scores.asked_if(|column, _| could_be_a_score(column) && !column.counts_rows());
        roles.extend([forms_own(t).never_with("score|pontuacao|total"), scores]);
        roles
    }

    /// With no column of codes, the names serve. A total or a weight is the score only if there is no other.
    fn review(&self) -> fn(&mut Plan) {
        |plan| {
            let is_suggested = |index: &usize| plan.columns[*index].basis != Basis::Chosen;
            let name = plan.index(Field::LABEL).filter(is_suggested).filter(|_| !plan.has(Field::CODE));
            let weighs = |column: &TableColumn| column.field.is_some_and(is_weighing);
            let is_sum = |column: &TableColumn| column.field.is_some_and(is_sum) && column.filled() > 0;
            let sum = plan.columns.iter().position(is_sum).filter(|_| !plan.columns.iter().any(weighs));
            for (index, field) in [(name, Field::CODE), (sum, NEW_SCORES)] {
                if let Some(index) = index {
                    plan.give(index, Some(field));
                }
            }
        }
    }

    fn adopt(&self, plan: &mut Plan, language: Language) -> Result<Edit, Reason> {
        let expertise = &*self.expertise;
        check_sums(plan)?;
        let has_profile = plan.columns.iter().any(|column| column.field.is_some_and(fields::is_profile));
        if !plan.has(NEW_SCORES) {
            return Ok(Edit::Batch(Vec::from_iter(has_profile.then(|| weighted_by(Weighting::Profile, expertise)))));
        }
        let mut criteria = expertise.criteria().to_vec();
        let mut ids = expertise.ids();
        let sums: Vec<Column> = self.columns(language).into_iter().filter(|column| is_sum(column.field)).collect();
        for column in plan.columns.iter_mut().filter(|column| column.field == Some(NEW_SCORES)) {
            // A score that was called "Weight" would stand beside the weight that follows from it.
            let is_a_sum = sums.iter().any(|sum| sum.headings.contains(&fold_heading(&column.title)));
            let code = if is_a_sum {
                language.score_column()
            } else if column.title.is_empty() {
                &column.name
            } else {
                &column.title
            };
            let is_named = |name: &str| fold_heading(name) == fold_heading(code);
            let known =
                criteria.iter().find(|criterion| is_named(&criterion.code) || criterion.label.texts().any(is_named));
            let id = match known {
                Some(criterion) => criterion.id,
                None => {
                    criteria.push_mut(Criterion { id: ids.take(), code: code.to_owned(), label: Label::default() }).id
                }
            };
            column.field = Some(fields::score(id));
        }
        // A column that nobody ever filled would only leave every expert with a blank score.
        let scored =
            |criterion: &Criterion| expertise.experts().iter().any(|expert| expert.scores.contains_key(&criterion.id));
        criteria.retain(|criterion| scored(criterion) || plan.has(fields::score(criterion.id)));
        Limit::Entries.check(criteria.len())?;
        let weighting = if has_profile { Weighting::Profile } else { Weighting::Scores };
        Ok(Edit::Batch(vec![JudgementEdit::SetCriteria(criteria).into(), weighted_by(weighting, expertise)]))
    }

    fn looks_like_data(&self, cells: &[String]) -> Option<bool> {
        let numbers = cells.iter().skip(1).any(|cell| is_number(cell));
        Some(numbers && cells.first().is_some_and(|first| !first.is_empty()))
    }

    /// Scores that the table does not have still count in the weights.
    fn notice_after(&self, plan: &Plan, applied: &Applied) -> Option<Notice> {
        let after = self.expertise.expertise_after(applied);
        let (new, old): (Vec<_>, Vec<_>) =
            after.criteria().iter().partition(|criterion| plan.has(fields::score(criterion.id)));
        if new.is_empty() {
            return None;
        }
        Notice::naming(old.iter().map(|criterion| criterion.code.clone()).collect(), JudgementNotice::ScoresAddedTo)
    }
}

/// Whether an imported column in this role bears on the experts' weights.
pub fn is_weighing(field: Field) -> bool {
    field == NEW_SCORES || fields::is_profile(field)
}

fn weighted_by(weighting: Weighting, expertise: &dyn Expertise) -> Edit {
    let mut edits = vec![JudgementEdit::SetWeighting(weighting).into()];
    if weighting != expertise.weighting() {
        edits.push(Edit::Note(Notice::from(JudgementNotice::WeightingSwitched)));
    }
    Edit::Batch(edits)
}

fn is_sum(field: Field) -> bool {
    matches!(field, TOTAL | WEIGHT | RELATIVE_WEIGHT)
}

/// Beside a column of names, one that only numbers the rows is no code.
fn names_experts(column: &TableColumn, plan: &Plan) -> bool {
    let has_words =
        || plan.columns.iter().any(|other| other.filled() > 0 && !other.is_mostly_numbers() && !other.has_dates);
    let is_numbering = column.is_mostly_numbers() && has_words() && (column.counts_rows() || !plan.has(Field::LABEL));
    plan.knows_heading(column) || !(column.has_dates || column.is_personal() || is_numbering)
}

/// A form's grid holds answers, even when they are numbers.
fn could_be_a_score(column: &TableColumn) -> bool {
    column.values().next().is_some()
        && column.question.is_empty()
        && !column.is_headed(NOT_SCORES)
        && !column.is_an_id()
}

/// Numbers before the expert's code may only number the rows, and a weight may follow from the scores, so both are
/// asked about.
fn is_a_score(column: &TableColumn, plan: &Plan) -> bool {
    let mut before = plan.columns.iter().take_while(|other| other.name != column.name);
    let follows_the_code = before.any(|other| matches!(other.field, Some(Field::CODE | Field::LABEL)));
    let is_a_part = |other: &TableColumn| other.is_free() && could_be_a_score(other) && !other.has_word(SUMS);
    let may_be_their_sum = column.has_word(SUMS) && plan.columns.iter().any(is_a_part);
    plan.is_headed_by_user(NEW_SCORES, column)
        || (!column.title.is_empty() && could_be_a_score(column) && follows_the_code && !may_be_their_sum)
}

/// A total or a weight beside the scores must follow from them. If not, either could be what the user means.
fn check_sums(plan: &Plan) -> Result<(), Reason> {
    let shares = |columns: Vec<&TableColumn>| -> Option<Vec<f64>> {
        let rows = 0..columns.first()?.numbers.len();
        let sums: Vec<f64> = rows.map(|row| columns.iter().filter_map(|column| column.numbers[row]).sum()).collect();
        let most = sums.iter().copied().fold(0.0, f64::max);
        (most > 0.0).then(|| sums.iter().map(|sum| sum / most).collect())
    };
    let Some(scores) = shares(plan.indices(NEW_SCORES).map(|index| &plan.columns[index]).collect()) else {
        return Ok(());
    };
    // Loose enough for weights that were rounded to two decimals.
    let differs = |sums: Vec<f64>| sums.iter().zip(&scores).any(|(sum, score)| (sum - score).abs() > 0.1);
    let mut sums = plan.columns.iter().filter(|column| column.field.is_some_and(is_sum));
    sums.find(|sum| shares(vec![sum]).is_some_and(differs))
        .map_or(Ok(()), |sum| Err(JudgementProblem::SumDisagrees(sum.title.clone()).into()))
}

/// The options that a cell names. Their own words may hold the separator, so the longest match is taken first.
fn ticks(question: &Question, text: &str, language: Language) -> Result<Vec<OptionId>, Reason> {
    let lookup = Lookup::of(question.options.iter().map(|option| (option.id, "", &option.label)));
    let mut rest = text;
    let mut ticked = Vec::new();
    while !rest.is_empty() {
        let mut ends = [rest.len()].into_iter().chain(rest.rmatch_indices([';', ',']).map(|(end, _)| end));
        let (id, end) = ends.find_map(|end| Some((lookup.find(&rest[..end]).ok()??, end))).ok_or_else(|| {
            let choices = question.options.iter().map(|option| option.label.get(language).to_owned()).collect();
            TableProblem::UnknownChoice { text: rest.to_owned(), choices }
        })?;
        ticked.push(id);
        rest = rest[end..].trim_start_matches([';', ',', ' ']);
    }
    Ok(ticked)
}

pub struct Criteria(pub Vec<Criterion>);

impl Rows for Criteria {
    fn columns(&self, language: Language) -> Vec<Column> {
        vec![
            Column::new(Field::CODE, Language::code_column, "", language).wide(112),
            Column::new(Field::LABEL, Language::description_column, "", language),
            Column::translation(language),
        ]
    }

    fn len(&self) -> usize {
        self.0.len()
    }

    fn text(&self, row: usize, field: Field, language: Language) -> String {
        name_text(field, &self.0[row].code, &self.0[row].label, language)
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let new = |id, code, label| Criterion { id, code, label };
        JudgementEdit::SetCriteria(
            writer.fill_names(&self.0, "q", new, |criterion| (&mut criterion.code, &mut criterion.label)),
        )
        .into()
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        JudgementEdit::SetCriteria(picked(&self.0, order)).into()
    }
}

impl Importing for Criteria {
    fn rules(&self) -> ImportRules {
        ImportRules { takes_plain_lists: true, ..ImportRules::default() }
    }
}
