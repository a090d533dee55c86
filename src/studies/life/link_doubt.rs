//! Why a number that a life study gives to a link may be too kind, as data and in words.

use crate::base::label::Language;
use crate::base::message::Message;
use crate::engine::lifetime::Distribution;

/// A doubt about one linked value. Its words follow a sentence that names the input and its source.
#[derive(Debug, Clone, PartialEq)]
pub enum LinkDoubt {
    /// A probability has no upper bound.
    OpenAbove,
    AgePastRecords,
    /// The age lies before a fitted location, so the probability is 0.
    BeforeLocation,
    /// Most of the mean life lies past the oldest record.
    MeanPastRecords,
    /// Another distribution fits at least as well, and gives a much higher value.
    RivalGivesMore {
        rival: Distribution,
        theirs: f64,
        ours: f64,
    },
    /// The likelihood ratio's upper bound lies well above Fisher's.
    FisherTooNarrow,
}

reasons!(LinkDoubt);

impl Message for LinkDoubt {
    fn words(&self, t: Language) -> String {
        match *self {
            Self::OpenAbove => say!(
                t,
                "The records set no upper bound on it, so its range runs to 1.",
                "Os registros não o limitam por cima, e a sua faixa vai até 1."
            ),
            Self::AgePastRecords => say!(
                t,
                "Its age lies past the oldest record, so no data confirm it.",
                "A idade fica além do registro mais antigo, e nenhum dado o confirma."
            ),
            Self::BeforeLocation => say!(
                t,
                "It is 0 only because its age lies before the fitted location. Use two parameters, unless physics \
                 gives a failure-free period.",
                "Ele só é 0 porque a idade fica antes da posição ajustada. Use dois parâmetros, a menos que a física \
                 indique um período sem falhas."
            ),
            Self::MeanPastRecords => say!(
                t,
                "The rate is 1 over the mean life, and most of that life lies past the oldest record, so it rests on \
                 the distribution more than on the data.",
                "A taxa é 1 sobre a vida média, e a maior parte dessa vida fica além do registro mais antigo; ela se \
                 apoia mais na distribuição que nos dados."
            ),
            Self::RivalGivesMore { rival, theirs, ours } => {
                say! { t, rival = t.distribution_word(rival), theirs = t.number(theirs), ours = t.number(ours);
                    "The {rival} fits the records at least as well, and gives {theirs} instead of {ours}.",
                    "A {rival} se ajusta aos registros pelo menos tão bem, e dá {theirs} em vez de {ours}."
                }
            }
            Self::FisherTooNarrow => say!(
                t,
                "Its range comes from Fisher's bounds, and those by likelihood ratio reach much higher. Choose them \
                 under Fit.",
                "A faixa vem dos limites de Fisher, e os de razão de verossimilhança vão bem mais alto. Escolha-os em \
                 Ajuste."
            ),
        }
    }
}
