//! What an edit to a procedure did besides its target, as data and in words.

use crate::base::label::Language;
use crate::base::message::Message;

/// What an edit to a procedure did besides its target. A list of strings holds codes.
#[derive(Debug, Clone, PartialEq)]
pub enum ProcedureNotice {
    SubStepsPromoted(Vec<String>),
    /// These steps have a judged dependence, and the step before them is now another.
    FollowsAnother(Vec<String>),
    MarksRemoved(usize),
    ExamItemsUntied(Vec<String>),
    PairsRemoved(Vec<String>),
    PairNotesCleared(Vec<String>),
    OutcomeMoved {
        from: String,
        to: String,
    },
    TiesLost(Vec<String>),
}

impl Message for ProcedureNotice {
    fn words(&self, t: Language) -> String {
        match self {
            Self::SubStepsPromoted(codes) => say! { t, codes = t.list(codes);
            "Their step is gone, so these sub-steps are now steps and enter the tree: {codes}.",
            "A etapa delas foi excluída, e estas subetapas viraram etapas e entram na árvore: {codes}." },
            Self::FollowsAnother(codes) => say! { t, codes = t.list(codes);
            "The step before is now another for {codes}. Their dependence answers are kept: check that they still \
             hold.",
            "Mudou a etapa anterior a {codes}. As respostas de dependência foram mantidas: confira se ainda \
             valem." },
            Self::MarksRemoved(count) => {
                say!(t, "Marks removed with them: {count}.", "Conceitos excluídos junto: {count}.")
            }
            Self::ExamItemsUntied(codes) => say! { t, codes = t.list(codes);
            "Exam items that lost their step: {codes}.", "Itens de exame que ficaram sem etapa: {codes}." },
            Self::TiesLost(names) => say! { t, names = t.list(names);
            "Multipliers that lost their step or factor: {names}. The procedure's Conditions tab lists them.",
            "Multiplicadores que ficaram sem etapa ou fator: {names}. A aba Condições do procedimento os lista." },
            Self::PairsRemoved(codes) => say! { t, codes = t.list(codes);
            "Pairs of the matrix that went with their step: {codes}.",
            "Pares da matriz excluídos junto com a etapa: {codes}." },
            Self::PairNotesCleared(codes) => say! { t, codes = t.list(codes);
            "The note on the old value of {codes} went with it.",
            "A nota sobre o valor anterior de {codes} foi excluída com ele." },
            Self::OutcomeMoved { from, to } => say!(
                t,
                "The outcome step was {from}, and is now {to}.",
                "A etapa do resultado era {from}, e agora é {to}."
            ),
        }
    }
}
