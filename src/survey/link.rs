//! The links that carry a questionnaire to an expert, and a reply back.

use super::form::Invitation;
use super::reply::Reply;
use crate::base::problem::{Place, Problems, Reason};
use crate::kit::link::problem::AddressProblem;
use crate::kit::link::{Link, LinkKind, find, with_mail_bodies};
use crate::kit::table::text::clean;

impl Link {
    /// The link that takes a questionnaire to an expert.
    pub fn asking(invitation: &Invitation) -> Self {
        Self::packed(LinkKind::Ask, &serde_json::to_string(invitation).expect("an invitation is plain data"))
    }

    /// The link that takes a reply back.
    pub fn replying(reply: &Reply) -> Self {
        Self::packed(LinkKind::Reply, &serde_json::to_string(reply).expect("a reply is plain data"))
    }

    /// Reads the invitation in this link.
    pub fn invitation(&self) -> Result<Invitation, Reason> {
        let invitation: Invitation = self.parsed()?;
        if invitation.is_valid() { Ok(invitation) } else { Err(AddressProblem::LinkDamaged.into()) }
    }

    /// Reads the reply in this link. Only the project that has its form can tell whether it fits.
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
        let has_questionnaire = links.iter().any(|link| link.kind == LinkKind::Ask);
        let reason = if has_questionnaire { AddressProblem::QuestionnaireForReply } else { AddressProblem::NoReplies };
        problems.push(reason.at(Place::file(file)));
    }
    (replies, problems)
}
