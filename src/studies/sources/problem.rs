//! What a sources study refuses, lacks or warns of, as data and in words.

use super::model::Source;
use crate::base::label::Language;
use crate::base::message::Message;
use crate::base::unit::Unit;

/// What a sources study refuses, lacks or warns of. A source in a `String` is named by its code.
#[derive(Debug, Clone, PartialEq)]
pub enum SourcesProblem {
    /// A table's headings name more than one unit of age.
    HeadingUnitsDiffer,
    /// A control limit is out of its range, or has the wrong sign.
    NotAControl(f64),
    TooFewSources,
    /// The source has no life study, no readings, and not both a shape and a scale.
    NoCurve(String),
    LifeGone(String),
    TooFewReadings(String),
    /// The source has more than one of a life study, readings and parameters, and only the first is used.
    InputUnused(String),
    /// The source's readings do not follow a Weibull curve.
    NotWeibull(String),
    /// The source's probabilities do not rise with x.
    ReadingsFall(String),
    /// The source's readings are too few to tell noise from gross errors.
    NoiseUnsettled(String),
    LifeHasNoUnit(String),
    /// At this age, one source's probability is `ratio` times the other's.
    TailsDiffer {
        sources: Box<[Source; 2]>,
        ratio: f64,
        age: f64,
        unit: Unit,
    },
}

reasons!(SourcesProblem);

impl Message for SourcesProblem {
    fn words(&self, t: Language) -> String {
        match self {
            Self::HeadingUnitsDiffer => say!(
                t,
                "The scale and the location are headed with different units. Give both in one.",
                "A escala e a posição têm unidades diferentes nos títulos. Informe as duas em uma só."
            ),
            Self::NotAControl(value) => {
                say! { t, value = t.exact(*value);
                    "{value} cannot be this limit. C1 and C3 lie from 0.01 to 1, and C2 and C4 from −1 to −0.01.",
                    "{value} não pode ser este limite. C1 e C3 vão de 0,01 a 1, e C2 e C4 de −1 a −0,01."
                }
            }
            Self::TooFewSources => say!(
                t,
                "A comparison needs two sources. Add them, or paste their readings.",
                "Uma comparação exige duas fontes. Inclua-as ou cole as suas leituras."
            ),
            Self::NoCurve(code) => say!(
                t,
                "{code} has no curve. Give it a shape and a scale, a life study, or readings.",
                "{code} não tem curva. Informe forma e escala, um estudo de vida ou leituras."
            ),
            Self::LifeGone(code) => say!(
                t,
                "{code}: there is no such life study. Add one, undo its deletion, or clear the link.",
                "{code}: esse estudo de vida não existe. Crie um, desfaça a exclusão ou apague a ligação."
            ),
            Self::TooFewReadings(code) => say!(
                t,
                "{code} needs readings at five or more ages, each with a probability between 0 and 1. Add some.",
                "{code} precisa de leituras em cinco ou mais idades, com probabilidade entre 0 e 1. Inclua mais."
            ),
            Self::InputUnused(code) => say!(
                t,
                "{code} is given in more than one way. A life study is used before readings, and readings before \
                 parameters; clear what you do not mean.",
                "{code} foi informada de mais de um modo. O estudo de vida vale antes das leituras, e estas antes dos \
                 parâmetros; apague o que sobra."
            ),
            Self::NotWeibull(code) => say!(
                t,
                "Many of {code}'s readings are flagged, or several in a row are. Its curve may not be Weibull, or its \
                 noise may be larger than stated: look before dropping them.",
                "Muitas leituras de {code} foram sinalizadas, ou várias seguidas. A curva pode não ser de Weibull, \
                 ou o ruído pode ser maior que o informado: examine antes de descartá-las."
            ),
            Self::ReadingsFall(code) => say!(
                t,
                "{code}'s readings fall with age, or do not rise, so they cannot be probabilities of failure. If they \
                 are reliabilities, enter 1 minus each.",
                "As leituras de {code} caem com a idade, ou não sobem, e não podem ser probabilidades de falha. Se \
                 forem confiabilidades, informe 1 menos cada uma."
            ),
            Self::NoiseUnsettled(code) => say!(
                t,
                "{code} has too few readings to tell bad ones from noise, so gross errors may be in its curve. Give \
                 its noise on x and on P if you have not, or add readings.",
                "{code} tem poucas leituras para distinguir as ruins do ruído, e a sua curva pode conter erros \
                 grosseiros. Informe o ruído em x e em P, se ainda não o fez, ou inclua leituras."
            ),
            Self::LifeHasNoUnit(code) => say!(
                t,
                "{code}'s life study has no unit, so its ages are taken to be in this study's. Choose its unit there.",
                "O estudo de vida de {code} não tem unidade, e as suas idades são lidas na deste estudo. Escolha a \
                 unidade lá."
            ),
            Self::TailsDiffer { sources, ratio, age, unit } => say! {
                t, first = sources[0].name(t), second = sources[1].name(t), age = t.typed_age(*age, *unit),
                ratio = if *ratio < 1e6 { t.number(*ratio) } else { "> 10⁶".to_owned() };
                "At age {age}, the probabilities of failure of {first} and {second} differ by a factor of {ratio}. The \
                 lattice misses this when both are small, so compare their early lives (B10) under Cleaning too.",
                "Na idade de {age}, as probabilidades de falha de {first} e {second} diferem por um fator de {ratio}. \
                 O reticulado não vê isso quando ambas são pequenas; compare também o início da vida (B10), em \
                 Saneamento."
            },
        }
    }
}
