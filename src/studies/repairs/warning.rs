//! What speaks against a history's results, as data and in words.

use crate::base::label::{Label, Language};
use crate::base::message::Message;
use crate::base::problem::words::short;

#[derive(Debug, Clone, PartialEq)]
pub enum Warning {
    /// The tag or the mode that was asked for has no part in the history.
    NothingWatched,
    /// The tag that is looked at was removed on this date.
    TagRemoved(Label),
    FewRepairs(usize),
    /// One mode is looked at, and this many repairs name no mode.
    WithoutMode(usize),
    /// The end of the history has more repairs than the power law allows.
    RisenLately {
        since: Label,
        repairs: usize,
        expected: f64,
    },
    /// The power law misses the history as a whole.
    OffCourse,
    NoPowerLaw,
    /// The counts vary this many times more than at random.
    Bursts(f64),
    /// The power law is carried ahead by more than half the window.
    FarAhead,
    /// A link takes the average tag's rate, though this tag has so many times its share of repairs.
    NotAllAverage(String, f64),
    /// A link takes a tag's own rate, which may lie below the average tag's, given here, only by luck.
    KinderThanAverage(f64),
}

reasons!(Warning);

impl Message for Warning {
    fn words(&self, t: Language) -> String {
        match self {
            Self::NothingWatched => say!(
                t,
                "The window holds nothing of this tag or mode. Choose another, or check the window's dates.",
                "A janela não contém nada deste tag ou modo. Escolha outro, ou confira as datas da janela."
            ),
            Self::TagRemoved(date) => say! { t, date = date.get(t);
                "This tag was removed on {date}, so its rate is that of then. Use the tag that took its place.",
                "Este tag foi retirado em {date}, e a taxa é a daquela data. Use o tag que ficou no lugar dele."
            },
            Self::FewRepairs(0) => say!(
                t,
                "There are no repairs, which does not prove a rate of 0, so half a repair is counted. Decide on the \
                 top of the range.",
                "Não há reparos, o que não prova uma taxa 0; por isso conta-se meio reparo. Decida pelo topo da faixa."
            ),
            Self::FewRepairs(count) => say! { t, repairs = t.n_repairs(*count);
                "With only {repairs}, the rate is rough and a trend can go unseen. Decide on the top of the range, or \
                 add years or similar tags.",
                "Com apenas {repairs}, a taxa é grosseira e uma tendência pode passar despercebida. Decida pelo topo \
                 da faixa, ou inclua mais anos ou tags semelhantes."
            },
            Self::WithoutMode(count) => say! { t, repairs = t.n_repairs(*count);
                "No failure mode is given for {repairs}. Any that were of this mode are missing from its rate, so fill \
                 in their modes.",
                "Falta o modo de falha em {repairs}. Os que forem deste modo estão fora da taxa dele; preencha os modos."
            },
            Self::RisenLately { since, repairs, expected } => say! {
                t, since = since.get(t), repairs = t.n_repairs(*repairs), expected = t.number(*expected);
                "The power law misses a recent rise: {repairs} since {since}, where it expects {expected}. The rate \
                 is at least that of this last stretch, and is too low if the rise goes on. Find out what changed.",
                "A lei de potência não acompanha uma alta recente: {repairs} desde {since}, quando ela prevê \
                 {expected}. A taxa é no mínimo a desse último trecho, e será baixa demais se a alta continuar. \
                 Descubra o que mudou."
            },
            Self::OffCourse => say!(
                t,
                "The power law does not fit this history, as happens with a step or a bathtub. So the highest of its \
                 rate, the average and the latest rate is taken. If something changed, start the window there.",
                "A lei de potência não se ajusta a este histórico, como ocorre com um degrau ou uma curva da \
                 banheira. Por isso vale a maior entre a taxa dela, a média e a mais recente. Se algo mudou, comece a \
                 janela ali."
            ),
            Self::NoPowerLaw => say!(
                t,
                "The repairs crowd at one end of the window, so no power law fits, and the present rate is only a \
                 rough one. Check the window.",
                "Os reparos se concentram em uma ponta da janela; nenhuma lei de potência se ajusta, e a taxa atual \
                 é apenas aproximada. Confira a janela."
            ),
            Self::Bursts(dispersion) => say! { t, times = t.two_digits(*dispersion);
                "Repairs come in bursts: their counts vary {times} times as much as chance explains, so the ranges \
                 are widened. Look for repeated repairs of one fault, shutdowns and seasons.",
                "Os reparos vêm em surtos: as contagens variam {times} vezes o que o acaso explica, e por isso as \
                 faixas foram alargadas. Procure retrabalho, paradas e sazonalidade."
            },
            Self::FarAhead => say!(
                t,
                "The forecast carries the trend ahead by more than half the history's length. Check the unit, or \
                 choose a shorter period.",
                "A previsão prolonga a tendência por mais de metade da duração do histórico. Confira a unidade, ou \
                 escolha um período menor."
            ),
            Self::NotAllAverage(tag, times) => say! { t, tag = short(tag), times = t.two_digits(*times);
                "The tags are not alike: {tag} has {times} times its share of repairs. If the scenario is about one \
                 tag, link to that tag's rate.",
                "Os tags não são iguais: {tag} tem {times} vezes a sua parte dos reparos. Se o cenário é de um tag, \
                 ligue à taxa dele."
            },
            Self::KinderThanAverage(average) => say! { t, average = t.number(*average);
                "This tag's rate is below the average tag's {average} per year, but that may be luck. The average is \
                 the safer number.",
                "A taxa deste tag é menor que a do tag médio, {average} por ano, mas pode ser sorte. A média é o \
                 número mais seguro."
            },
        }
    }
}
