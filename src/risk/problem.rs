//! What is wrong with a number that describes a risk, as data and in words.

use crate::base::label::Language;
use crate::base::message::Message;

#[derive(Debug, Clone, PartialEq)]
pub enum RiskProblem {
    NotPositive(f64),
    NotAnImpact(f64),
}

reasons!(RiskProblem);

impl Message for RiskProblem {
    fn words(&self, t: Language) -> String {
        match self {
            Self::NotPositive(value) => say! { t, value = t.exact(*value);
            "{value} cannot be a frequency, a limit or a chance of failing. Enter a number above 0, such as 0.01.",
            "{value} não pode ser frequência, limite nem chance de falha. Digite um número acima de 0, como 0,01." },
            Self::NotAnImpact(value) => say! { t, value = t.exact(*value);
            "{value} is not an impact. Enter a number from 0 to 5.",
            "{value} não é um impacto. Digite um número de 0 a 5." },
        }
    }
}
