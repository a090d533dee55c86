//! Why a fleet has no forecast, as data and in words.

use crate::base::label::Language;
use crate::base::message::Message;
use crate::engine::lifetime::spares::MOST_LIVES;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum FleetProblem {
    NotACount(f64),
    NoUnits,
    /// More suspensions are said to be in service than the records have, which is this many.
    MoreThanRecorded(usize),
    TooManyLives,
}

reasons!(FleetProblem);

impl Message for FleetProblem {
    fn words(&self, t: Language) -> String {
        match *self {
            Self::NotACount(count) => say! { t, count = t.exact(count);
                "{count} is not a count of units. Enter a whole number from 0.",
                "{count} não é uma quantidade de unidades. Digite um número inteiro a partir de 0."
            },
            Self::NoUnits => say!(
                t,
                "No unit is known to be in service. To size the spares, give their number under “Other units in \
                 service”.",
                "Não se sabe de nenhuma unidade em serviço. Para dimensionar os sobressalentes, informe quantas são em \
                 “Outras unidades em serviço”."
            ),
            Self::MoreThanRecorded(count) => say! { t, count = t.count(count);
                "More suspensions are said to be in service than the records have ({count}). Give the rest under \
                 “Other units in service”.",
                "Há mais suspensões em serviço do que nos registros ({count}). Informe as demais em “Outras unidades \
                 em serviço”."
            },
            Self::TooManyLives => say!(
                t,
                "The period spans more than {MOST_LIVES} lives of the part. Check its unit and the planned age, or \
                 give a shorter one, such as the time that it takes to restock.",
                "O período abrange mais de {MOST_LIVES} vidas da peça. Confira a unidade e a idade da troca planejada, \
                 ou informe um período menor, como o prazo de reposição do estoque."
            ),
        }
    }
}
