//! What a factors study refuses, lacks or warns of, as data and in words.

use crate::base::label::Language;
use crate::base::message::Message;

/// What a factors study refuses, lacks or warns of.
#[derive(Debug, Clone, PartialEq)]
pub enum FactorsProblem {
    /// Class A's limit lies beyond class B's.
    ClassesOutOfOrder,
    /// No factor has a score above zero, or one has a negative score, so there are no weights.
    NoImportance,
    BlankRatings {
        inspector: String,
        factors: Vec<String>,
    },
    /// The codes of the inspectors who have rated nothing. With no codes, nobody has rated anything.
    NoRatings(Vec<String>),
}

reasons!(FactorsProblem);

impl Message for FactorsProblem {
    fn words(&self, t: Language) -> String {
        match self {
            Self::ClassesOutOfOrder => say!(
                t,
                "Class A cannot reach further than class B. Change the other limit first.",
                "A classe A não pode ir além da classe B. Mude antes o outro limite."
            ),
            Self::NoImportance => say!(
                t,
                "No factor has a score above 0, or one is negative, so there are no weights. Check the answers and \
                 given values.",
                "Nenhum fator tem nota acima de 0, ou há nota negativa, e assim não há pesos. Confira as respostas e \
                 os valores dados."
            ),
            Self::BlankRatings { inspector, factors } => say! { t, factors = t.list(factors);
            "{inspector} has not rated {factors}. These are left out of that inspector's sums. Fill them in for a \
             complete result.",
            "{inspector} não avaliou {factors}. Esses fatores ficam fora das somas. Preencha-os para ter o \
             resultado completo." },
            Self::NoRatings(codes) if codes.is_empty() => say!(
                t,
                "No inspector has rated a factor yet. Type or paste ratings, or send the inspectors their \
                 questionnaire.",
                "Nenhum inspetor avaliou fatores ainda. Digite ou cole as avaliações, ou envie o questionário aos \
                 inspetores."
            ),
            Self::NoRatings(codes) => say! { t, codes = t.list(codes);
            "There is no result for {codes}, who rated no factor that has weight. Enter their ratings.",
            "Não há resultado para {codes}, sem avaliação de fatores com peso. Informe as avaliações." },
        }
    }
}
