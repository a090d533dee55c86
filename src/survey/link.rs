//! The links that carry a questionnaire to an expert, and a reply back.

use super::form::Invitation;
use super::reply::Reply;
use crate::base::problem::{Place, Problems, Reason};
use crate::kit::link::problem::AddressProblem;
use crate::kit::link::{Link, LinkKind, find, with_mail_bodies};
use crate::kit::table::text::clean;

impl Link {
    pub fn asking(invitation: &Invitation) -> Self {
        Self::packed(LinkKind::Ask, &serde_json::to_string(invitation).unwrap_or_default())
    }

    pub fn replying(reply: &Reply) -> Self {
        Self::packed(LinkKind::Reply, &serde_json::to_string(reply).unwrap_or_default())
    }

    pub fn invitation(&self) -> Result<Invitation, Reason> {
        Some(self.parsed::<Invitation>()?)
            .filter(Invitation::is_sound)
            .ok_or_else(|| AddressProblem::LinkDamaged.into())
    }

    pub fn reply(&self) -> Result<Reply, Reason> {
        self.parsed().map(|reply: Reply| Reply { name: clean(&reply.name), ..reply })
    }
}

/// The replies in any text, and what is wrong with the rest.
pub fn find_replies(file: Option<&str>, text: &str) -> (Vec<Reply>, Problems) {
    let (links, mut problems) = find(file, &with_mail_bodies(text));
    let mut replies: Vec<Reply> = Vec::new();
    for link in links.iter().filter(|link| link.kind == LinkKind::Reply) {
        match link.reply() {
            Ok(reply) => replies.push(reply),
            Err(reason) => problems.push(reason.at(Place::file(file))),
        }
    }
    if replies.is_empty() && problems.is_empty() {
        let asks = links.iter().any(|link| link.kind == LinkKind::Ask);
        problems.push(
            if asks { AddressProblem::QuestionnaireForReply } else { AddressProblem::NoReplies }.at(Place::file(file)),
        );
    }
    (replies, problems)
}
