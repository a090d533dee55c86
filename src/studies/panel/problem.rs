//! What a panel warns of, as data and in words.

use crate::base::label::Language;
use crate::base::message::Message;

/// What a panel warns of.
#[derive(Debug, Clone, PartialEq)]
pub enum PanelProblem {
    FindingsWithoutZone(usize),
    FindingsWithoutScore(usize),
}

reasons!(PanelProblem);

impl Message for PanelProblem {
    fn words(&self, t: Language) -> String {
        match self {
            Self::FindingsWithoutZone(count) => say! { t, count = t.n_findings(*count);
            "No zone for {count}, listed after zone 2. Find out the zone: it could be the most urgent.",
            "Há {count} sem zona, na lista após os da zona 2. Verifique a zona: o caso pode ser o mais urgente." },
            Self::FindingsWithoutScore(count) => say! { t, count = t.n_findings(*count);
            "No score for {count}, listed last within the zone. Choose a kind that has been answered.",
            "Há {count} sem nota, ao fim da respectiva zona. Escolha um tipo que tenha respostas." },
        }
    }
}
