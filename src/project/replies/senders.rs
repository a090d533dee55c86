//! Tells who sent a reply, and adds a sender whom the project does not know.

use std::collections::HashSet;
use std::sync::Arc;

use super::preview::Sender;
use crate::base::id::{ExpertId, JudgementId};
use crate::base::label::fold;
use crate::judgement::expert::Expert;
use crate::judgement::expertise::Expertise;
use crate::kit::document::Document;
use crate::project::Project;
use crate::survey::reply::{Received, Reply};

/// Recognises a reply's sender among those who answer the judgement `asked`. The surest signs are tried first.
pub fn sender_of(project: &Project, reply: &Reply, asked: JudgementId) -> Sender {
    let name = fold(&reply.name);
    if name.is_empty() {
        return Sender::New;
    }
    let people = project.respondents(asked);
    let is_respondent = |id: ExpertId| people.iter().any(|person| person.id == id);
    let latest_first = project.survey.replies.iter().rev().map(|received| &**received);
    let earlier: Vec<&Received> = latest_first.filter(|received| is_respondent(received.expert)).collect();
    let has_same_device = |received: &Received| received.reply.sender == reply.sender;
    let has_same_name = |received: &Received| fold(&received.reply.name) == name;
    let has_like_name = |received: &Received| are_alike(&name, &fold(&received.reply.name));

    if let Some(invited) = reply.invited
        && is_respondent(invited)
    {
        return Sender::Known(invited);
    }
    if let Some(received) = earlier.iter().find(|received| has_same_device(received) && has_like_name(received)) {
        return Sender::Known(received.expert);
    }
    if let Some(person) = people.iter().find(|person| fold(&person.code) == name) {
        // A code that was made up for someone who gave a name is not theirs to be known by.
        let theirs = || earlier.iter().filter(|received| received.expert == person.id);
        if theirs().next().is_none() || theirs().any(|received| has_same_device(received) || has_same_name(received)) {
            return Sender::Known(person.id);
        }
    }
    if let Some(person) = people.iter().find(|person| fold(&person.name) == name) {
        return Sender::Known(person.id);
    }
    match earlier.iter().find(|received| has_same_name(received)) {
        Some(received) => Sender::Known(received.expert),
        None => Sender::New,
    }
}

/// Whether all the words of one name are in the other, as with "ana" and "ana lima".
fn are_alike(name: &str, other: &str) -> bool {
    let is_within = |short: &str, long: &str| short.split(' ').all(|word| long.split(' ').any(|part| part == word));
    is_within(name, other) || is_within(other, name)
}

/// Adds a person to those who answer `asked`. A name that looks like a code is their code, and anyone else gets one.
pub fn add_respondent(project: &mut Project, name: &str, asked: JudgementId) -> ExpertId {
    let taken: HashSet<String> = project.respondents(asked).iter().map(|expert| fold(&expert.code)).collect();
    let is_free = |code: &str| !taken.contains(&fold(code));
    let code = if looks_like_code(name) && is_free(name) {
        name.to_owned()
    } else {
        let mut numbered = (taken.len() + 1..).map(|number| format!("{}{number}", asked.topic.prefix()));
        numbered.find(|code| is_free(code)).expect("there are more numbers than people")
    };
    let id = project.ids().take();
    let name = if code == name { String::new() } else { name.to_owned() };
    Arc::make_mut(project.respondents_mut(asked)).push(Expert { name, ..Expert::new(id, &code) });
    project.last_id = id.0;
    id
}

/// Whether the name is short, and has a digit or is in capitals: "E7", "JRM".
fn looks_like_code(name: &str) -> bool {
    (1..=6).contains(&name.len())
        && name.chars().all(|letter| letter.is_ascii_alphanumeric())
        && (name.contains(|letter: char| letter.is_ascii_digit()) || name == name.to_uppercase())
}
