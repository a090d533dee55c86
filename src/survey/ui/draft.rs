//! An expert's unfinished reply, kept on the device under its questionnaire's id.

use std::sync::Arc;

use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use crate::base::label::Language;
use crate::base::limit::Limit;
use crate::kit::browser::storage;
use crate::kit::browser::storage::Browser;
use crate::kit::store::Store;
use crate::survey::form::{Earlier, Invitation};
use crate::survey::reply::Reply;

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Step {
    Intro,
    Item(usize),
    Review,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Draft {
    pub reply: Reply,
    pub step: Step,
}

/// How one of an item's words was chosen in the first round.
#[derive(Clone, Copy)]
pub struct Tally {
    /// The number of experts who chose the word.
    pub count: u32,
    /// The number who chose any word.
    pub total: u32,
    /// This expert chose the word.
    pub mine: bool,
}

#[derive(Clone, Copy)]
pub struct Answering {
    invitation: StoredValue<Arc<Invitation>>,
    /// The draft's key in the browser's storage. A preview has none.
    key: StoredValue<Option<String>>,
    language: Language,
    pub draft: RwSignal<Draft>,
    /// The browser refused to store the draft.
    pub unkept: RwSignal<bool>,
}

fn fresh(invitation: &Invitation, t: Language) -> Draft {
    Draft { reply: Reply::blank(invitation, invitation.form.title.get(t), Browser.random()), step: Step::Intro }
}

impl Answering {
    pub fn start(invitation: Invitation, kept: bool, language: Language) -> Self {
        let expert = invitation.personal.as_ref().map_or(0, |personal| personal.expert.0);
        let answering = Self {
            key: StoredValue::new(kept.then(|| format!("draft:{:08x}:{expert}", invitation.form.id))),
            language,
            draft: RwSignal::new(fresh(&invitation, language)),
            unkept: RwSignal::new(false),
            invitation: StoredValue::new(Arc::new(invitation)),
        };
        if let Some(draft) = answering.stored() {
            answering.draft.set(draft);
        }
        answering
    }

    pub fn invitation(self) -> Arc<Invitation> {
        self.invitation.get_value()
    }

    fn stored(self) -> Option<Draft> {
        let draft: Draft = serde_json::from_str(&storage::preference(&self.key.get_value()?)?).ok()?;
        draft.reply.fits(&self.invitation().form).then_some(draft)
    }

    pub fn step(self) -> Step {
        match self.draft.read().step {
            Step::Item(index) if index >= self.draft.read().reply.answers.len() => Step::Review,
            step => step,
        }
    }

    /// Starts from what is stored, since the link may be open in another tab too.
    fn change(self, change: impl FnOnce(&mut Draft)) {
        let Some(mut draft) = self.draft.try_get_untracked() else { return };
        draft.reply = self.stored().map_or(draft.reply, |stored| stored.reply);
        change(&mut draft);
        if let Some(key) = self.key.get_value() {
            self.unkept.set(!storage::set_preference(&key, &serde_json::to_string(&draft).unwrap_or_default()));
        }
        self.draft.set(draft);
    }

    pub fn go(self, step: Step) {
        self.change(|draft| draft.step = step);
    }

    /// A changed reply is always later than the one before, whatever the device's clock does.
    pub fn edit(self, edit: impl FnOnce(&mut Reply)) {
        self.change(|Draft { reply, .. }| {
            let before = reply.clone();
            edit(reply);
            if *reply != before {
                reply.time = ((Browser.now() / 1000.0) as u32).max(before.time.saturating_add(1));
            }
        });
    }

    pub fn erase(self) {
        self.change(|draft| *draft = fresh(&self.invitation(), self.language));
    }

    pub fn answer(self, index: usize) -> Memo<u8> {
        Memo::new(move |_| self.draft.read().reply.answers[index])
    }

    pub fn comment(self, index: usize) -> String {
        self.draft.read().reply.comments.get(&index).cloned().unwrap_or_default()
    }

    pub fn set_comment(self, index: usize, text: &str) {
        let text: String = text.trim().chars().take(Limit::Characters.most()).collect();
        self.edit(|reply| {
            if text.is_empty() {
                reply.comments.remove(&index);
            } else {
                reply.comments.insert(index, text);
            }
        });
    }

    /// Only a second round has tallies.
    pub fn earlier(self, index: usize, word: usize) -> Option<Tally> {
        let invitation = self.invitation();
        let Earlier(earlier_answer, spread) = invitation.personal.as_ref()?.earlier.get(index)?;
        let term = invitation.form.asked().nth(index)?.0.words.get(word)?.0;
        Some(Tally {
            count: *spread.get(word)?,
            total: spread.iter().copied().fold(0, u32::saturating_add),
            mine: *earlier_answer == Some(term),
        })
    }
}
