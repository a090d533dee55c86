//! The roles in a table with a row for each expert, as form tools export, and in one with a row for each answer.

use super::layout::{THINGS, holds_peoples_codes};
use crate::base::id::{JudgementId, Topic};
use crate::base::label::Language;
use crate::judgement::expertise::Expertise;
use crate::judgement::sheets::fields;
use crate::judgement::sheets::fields::{FORM_ANSWERS, FORM_EXPERT, FORM_ITEM, FORM_RESPONSE_ID, NEW_SCORES};
use crate::judgement::sheets::items::is_beside_answers;
use crate::kit::table::roles::{Content, Guess, Plan, Role, TableColumn, fold_heading, is_among};
use crate::kit::table::sheet::Field;

pub const EXPERT: &str = "expert|experts|especialista|especialistas|respondent|respondente|avaliador|perito|inspector|\
    inspetor|panel member|panellist|panelist|assessor|rater|judge|participant|participante";
pub const NAME: &str = "name|nome|your name|seu nome|full name|nome completo|name1|nome1|name2|nome2|first name|\
    primeiro nome|last name|sobrenome|firstname|lastname|recipient first name|recipient last name|recipientfirstname|\
    recipientlastname";
pub const ITEM: &str = "item|id|code|codigo|question|pergunta|step|passo|etapa";
pub const ANSWER: &str = "answer|resposta|response|term|termo|rating|value|valor|avaliacao";
const RESPONSE_ID: &str =
    "id|respondent id|id do respondente|id do questionado|response id|responseid|record id|id da resposta";
/// Columns that only a form tool writes, and that it fills for every response.
pub const STAMPS: &str = "timestamp|carimbo de data/hora|start time|hora de inicio|completion time|hora de conclusao|\
    respondent id|id do respondente|id do questionado|collector id|id do coletor|start date|startdate|data de inicio|\
    startlanguage|start language|idioma inicial|record id";
/// REDCap adds these whatever its first column is called. They may be blank.
pub const REDCAP: &str = "redcap survey identifier|survey identifier|survey timestamp";
/// The rest of what Google Forms, Microsoft Forms, SurveyMonkey, Qualtrics, LimeSurvey and REDCap add.
const TOOLS_OWN: &str = "end date|enddate|data de termino|last modified time|hora da ultima modificacao|custom data 1|\
    dados personalizados 1|language|idioma|score|pontuacao|total points|total de pontos|status|response type|progress|\
    duration in seconds|finished|recorded date|recordeddate|ipaddress|recipientemail|external data reference|\
    externalreference|location latitude|locationlatitude|location longitude|locationlongitude|distribution channel|\
    distributionchannel|user language|userlanguage|submitdate|date submitted|lastpage|last page|seed|token|datestamp|\
    refurl|interviewtime|complete?|data de envio|ultima pagina|semente|data final|tipo de resposta|progresso|\
    concluido|duracao em segundos|idioma do usuario|q recaptchascore";
/// Further words of a heading over the people who answered.
const PERSON_WORDS: &str = "member|membro|engineer|engenheiro|reviewer|revisor|sme|who|quem|initials";
/// Words of a form's questions about the person, and words that such a question shares with items.
pub const ABOUT_THE_PERSON: &str = "your|you|seu|sua|voce|years|anos|confidence|confianca|familiarity|familiaridade|weight|\
    peso|comment|comments|comentario|comentarios|else";
/// Such a question is plainly no item, even if it is answered on the same scale.
const SELF_RATINGS: &str = "familiar|confiden|confian|know|conhec|experien";
const PERHAPS_THE_PERSON: &str = "role|job|position|cargo|funcao|company|empresa|department|departamento|experience|\
    experiencia";
/// An answer is a few words. A longer text is a comment.
const MOST_WORDS_IN_AN_ANSWER: usize = 4;

pub fn is_heading(cell: &str) -> bool {
    [EXPERT, STAMPS, ANSWER].iter().any(|headings| is_among(headings, &fold_heading(cell)))
}

fn is_from_a_tool(plan: &Plan) -> bool {
    plan.columns.iter().any(|column| column.is_headed(STAMPS) || column.is_headed(REDCAP))
}

/// Two columns share a question.
pub fn has_grid(plan: &Plan) -> bool {
    let asked = || plan.columns.iter().filter(|column| !column.question.is_empty());
    asked().enumerate().any(|(place, column)| asked().take(place).any(|other| other.question == column.question))
}

/// Recognised, so that it is taken for nothing else, and not read.
pub fn forms_own(t: Language) -> Role {
    let looks = |column: &TableColumn, _: &Plan| {
        // REDCap's are named after the form, as in `round_one_complete`, which holds 0, 1 or 2.
        let is_redcaps = match column.words().last() {
            Some("complete") => column.values().all(|code| code <= 2.0),
            Some("timestamp") => true,
            _ => column.has_word("redcap"),
        };
        let is_named = [STAMPS, TOOLS_OWN, REDCAP].iter().any(|headings| column.is_headed(headings));
        // An item may be called "Progress". Numbered answers vary, where a tool's own small codes seldom do.
        let holds_numbered = column.recognised == column.filled() && column.distinct() > 2 && !column.is_headed(STAMPS);
        (is_named || is_redcaps) && !column.holds_known_words() && !holds_numbered
    };
    let role = Role::new(Field::UNREAD, "", Language::role_forms_own, Content::Text, t);
    role.headed(STAMPS).headed(TOOLS_OWN).headed(REDCAP).with_stems(" timestamp| complete|redcap").many().looking(looks)
}

fn person(id: JudgementId, t: Language) -> Role {
    let name = if id.topic == Topic::Rating { Language::inspector_column } else { Language::expert_column };
    Role::new(FORM_EXPERT, "expert", name, Content::Text, t).headed(EXPERT).headed(NAME)
}

/// `Expert name` or `Participant ID` over anything but answers. A column headed `Expert 2` holds answers.
pub fn is_about_experts(column: &TableColumn) -> bool {
    let is_headed_so = column.has_word(EXPERT) || column.has_word(PERSON_WORDS);
    let holds_answers = column.filled() == 0 || (column.is_mostly_recognised() && !column.counts_rows());
    let is_numbered = column.title.contains(|letter: char| letter.is_ascii_digit());
    let are_different = 2 * column.distinct() > column.filled();
    is_headed_so
        && !holds_answers
        && !is_numbered
        && are_different
        && column.question.is_empty()
        && column.words().count() <= 3
}

/// A first and a last name are joined, but a code beside a name stands alone.
fn names_the_expert(column: &TableColumn, plan: &Plan) -> bool {
    let is_any = |test: fn(&TableColumn) -> bool| plan.columns.iter().any(test);
    if is_any(is_about_experts) {
        is_about_experts(column)
    } else if is_any(|other| other.is_headed(NAME)) {
        column.is_headed(NAME)
    } else if column.is_headed(EXPERT) || is_from_a_tool(plan) {
        column.is_headed(EXPERT)
    } else if is_any(holds_peoples_codes) {
        holds_peoples_codes(column)
    } else {
        !column.has_dates && !column.holds_known_words()
    }
}

/// A heading such as "How sure are you?", unless the items are all worded so.
fn is_about_the_person(column: &TableColumn, plan: &Plan) -> bool {
    let is_worded_so = |column: &TableColumn| column.has_word(ABOUT_THE_PERSON);
    let answered = || plan.columns.iter().filter(|other| other.is_mostly_recognised());
    is_worded_so(column)
        && !(column.is_mostly_recognised()
            && 2 * answered().filter(|other| is_worded_so(other)).count() > answered().count())
}

pub fn by_expert(expertise: &dyn Expertise, id: JudgementId, t: Language) -> Vec<Role> {
    let mut roles = vec![
        person(id, t).many().looking(names_the_expert).guessed(Guess::First).needed_if(|plan| !is_from_a_tool(plan)),
        Role::new(FORM_RESPONSE_ID, "response", Language::role_response_id, Content::Text, t)
            .headed_first(RESPONSE_ID)
            .looking(|_, plan| is_from_a_tool(plan)),
        forms_own(t),
        Role::new(FORM_ANSWERS, "answers", Language::role_item_answers, Content::Codes, t)
            .many()
            .looking(is_item)
            .guessed(Guess::All)
            .needed()
            .asked_if(could_be_item),
    ];
    if id.topic != Topic::Rating {
        for question in expertise.questions() {
            let role = Role::named(
                fields::profile(question.id),
                &question.code,
                question.label.or(t, &question.code),
                Content::Text,
            );
            roles.push(role.headed_by_users(question.label.texts()));
        }
        let scored = expertise.criteria().iter().flat_map(|criterion| criterion.label.texts());
        let scores = Role::named(NEW_SCORES, "score", t.role_score(), Content::Number);
        roles.push(scores.many().headed_by_users(scored).looking(|column, _| column.is_mostly_numbers()));
    }
    roles
}

pub fn by_answer(id: JudgementId, t: Language) -> Vec<Role> {
    vec![
        person(id, t).needed(),
        Role::new(FORM_ITEM, "item", Language::role_item, Content::Text, t)
            .headed(ITEM)
            .headed(THINGS)
            .looking(|column, plan| {
                plan.knows_heading(column) || (plan.has(FORM_EXPERT) && !column.holds_known_words())
            })
            .guessed(Guess::Sole)
            .needed(),
        Role::new(FORM_ANSWERS, "answer", Language::role_answer, Content::Codes, t)
            .headed(ANSWER)
            .looking(|column, plan| {
                column.holds_known_words()
                    || ((column.is_headed(ANSWER) || column.is_mostly_recognised())
                        && !plan.columns.iter().any(TableColumn::holds_known_words))
            })
            .guessed(Guess::Sole)
            .needed(),
    ]
}

/// Where headings share a grid's question, only the grid's rows are items.
fn is_item(column: &TableColumn, plan: &Plan) -> bool {
    let holds_words = column.holds_known_words();
    if column.title.is_empty() || (plan.knows_heading(column) && !holds_words) {
        false
    } else if has_grid(plan) {
        !column.question.is_empty()
    } else if is_beside_answers(column) || is_about_the_person(column, plan) {
        false
    } else if holds_words || column.filled() == 0 {
        true
    } else if column.has_word(PERHAPS_THE_PERSON) {
        false
    } else if plan.columns.iter().any(TableColumn::holds_known_words) {
        column.recognised > 0 && !column.is_mostly_numbers()
    } else {
        !is_from_a_tool(plan) || column.recognised > 0 || shares_an_answer(column, plan)
    }
}

/// With no scale to go by, an answer is a text that stands in two columns.
fn shares_an_answer(column: &TableColumn, plan: &Plan) -> bool {
    let mut others =
        plan.columns.iter().filter(|other| other.name != column.name && other.is_free() && !other.is_aside);
    others.any(|other| other.cells().any(|cell| column.sample.iter().any(|mine| mine == cell)))
}

/// A column is asked about if it holds answers like the items', or may be the worst item, whose answers stand in no
/// other column.
fn could_be_item(column: &TableColumn, plan: &Plan) -> bool {
    let items = || plan.indices(FORM_ANSWERS).map(|index| &plan.columns[index]);
    let are_words = items().any(TableColumn::holds_known_words);
    if is_beside_answers(column)
        || column.counts_rows() && plan.knows_heading(column)
        || (are_words && column.is_mostly_numbers())
    {
        return false;
    }
    if has_grid(plan) {
        // `Leak [pump A]` and `Leak [pump B]` look like a grid, and may be two items among others.
        let is_one_word = |text: &str| text.len() > 1 && text.chars().all(char::is_alphabetic);
        return column.is_mostly_recognised()
            && items().all(|item| is_one_word(&item.question))
            && !is_about_the_person(column, plan);
    }
    if column.has_word(ABOUT_THE_PERSON) && column.has_stem(SELF_RATINGS) {
        return false;
    }
    let is_short = column.cells().all(|cell| cell.split(' ').count() <= MOST_WORDS_IN_AN_ANSWER);
    let is_known =
        plan.knows_heading(column) || column.has_word(ABOUT_THE_PERSON) || column.has_word(PERHAPS_THE_PERSON);
    column.recognised == column.filled() || (is_short && !is_known)
}
