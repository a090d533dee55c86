//! The words for a value that the engine refuses.

use super::words::short;
use crate::base::label::Language;
use crate::base::message::Message;
use crate::engine::human::conditions::Multiplier;
use crate::engine::value::ValueProblem;

reasons!(ValueProblem);

impl Message for ValueProblem {
    fn words(&self, t: Language) -> String {
        match self {
            Self::NotAboveZero(value) => {
                say! { t, value = t.exact(*value);
                    "{value} is not above 0. Enter a larger number.",
                    "{value} não é maior que 0. Digite um número maior."
                }
            }
            Self::NumberTooLarge(text) => say! { t, text = short(text);
            "{text} is too large. Enter a number between −10¹² and 10¹².",
            "{text} é grande demais. Digite um número entre −10¹² e 10¹²." },
            Self::NegativeScore(score) => say! { t, score = t.exact(*score);
            "The score {score} is negative. Enter 0 or more.",
            "A pontuação {score} é negativa. Digite 0 ou mais." },
            Self::NotAProbability(value) => say! { t, value = t.exact(*value);
            "{value} is not a probability. Enter a number from 0 to 1, such as 0.05 for 5%.",
            "{value} não é uma probabilidade. Digite um número de 0 a 1, como 0,05 para 5%." },
            Self::BetaOutOfRange(value) => say! { t, value = t.exact(*value);
            "β cannot be {value}. Enter a number from 0 to 1.",
            "β não pode ser {value}. Digite um número de 0 a 1." },
            Self::CornersOutOfOrder(corners) => say! { t, corners = t.exact_list(corners);
            "The corners {corners} are out of order. Each must be at least as large as the one before. \
             To move a whole shape, clear its corners first.",
            "Os vértices {corners} estão fora de ordem. Cada um deve ser maior ou igual ao anterior. \
             Para mover a forma inteira, apague antes os vértices." },
            Self::NotAFraction(value) => say! { t, value = t.exact(*value);
            "{value} is not between 0 and 1. Enter a share such as 0.8, or 80%.",
            "{value} não está entre 0 e 1. Digite uma fração como 0,8, ou 80%." },
            Self::NotAMultiplier(value) => say! { t, value = t.exact(*value),
            most = t.tick(Multiplier::MOST);
            "{value} is not a multiplier. Enter how many times likelier an error is, from 1 to {most}.",
            "{value} não é um multiplicador. Informe quantas vezes o erro fica mais provável, de 1 a {most}." },
        }
    }
}
