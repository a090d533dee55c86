//! What a life study refuses, lacks or warns of, as data and in words.

use super::model::Estimator;
use super::ranking::{Answers, Disagreement};
use crate::base::label::Language;
use crate::base::message::Message;
use crate::base::problem::words::short;
use crate::base::unit::Unit;
use crate::engine::lifetime::Distribution;

/// What a life study refuses, lacks or warns of.
#[derive(Debug, Clone, PartialEq)]
pub enum LifeProblem {
    /// A record has this age, which is 0, negative or out of range.
    NotALife(f64),
    /// An interval, or the time between two dates, ends before it starts.
    EndsBeforeStart,
    /// A unit that still works has an age by which it failed.
    SuspendedInterval,
    /// A unit was first seen after its time had ended.
    EntersAfterEnd,
    /// A count of units is not a whole number from 1.
    NotUnits(f64),
    /// This text does not say whether a unit failed.
    NotAStatus(String),
    /// In a column of modes that is also the status, this code could be a failure or a unit that still runs.
    FailedOrRunning {
        column: String,
        code: String,
    },
    /// The mark in this number can be read in two ways.
    ThousandsOrDecimals(String),
    /// A unit has no date out of service, and no date is known on which it worked.
    StillRunning,
    /// An age is negative, or too large.
    Negative(f64),
    NotAShape(f64),
    /// A row has a blank where it needs a value.
    Incomplete,
    NoRecords,
    NoFailures,
    /// The likelihood has no maximum. This many units failed.
    NoFiniteFit {
        failed: usize,
    },
    /// The likelihood has no maximum below the first failure.
    NoThirdParameter,
    LocationZero,
    /// The third parameter fits no better than chance allows.
    LocationUnsupported,
    /// Rank regression was asked of records with intervals.
    RanksOfIntervals,
    /// The estimator cannot take units that were already old when first seen.
    NeedsAgesFromNew,
    FewFailures(usize),
    /// The records reject the fixed shape, and give this one.
    ShapeRejected(f64),
    /// An answer lies past the oldest record.
    Extrapolated,
    /// This estimator is Weibull's, and another distribution is chosen.
    EstimatorUnused(Estimator),
    /// The fixed shape is Weibull's, and another distribution is chosen.
    ShapeUnused,
    /// This distribution is chosen, and no unit has failed.
    DistributionUnused(Distribution),
    AnotherFitsBetter {
        better: Distribution,
        chosen: Distribution,
    },
    /// Another distribution fits at least as well, and answers differently. Its ages have this unit.
    FitsDisagree(Disagreement, Unit),
}

reasons!(LifeProblem);

impl Message for LifeProblem {
    fn words(&self, t: Language) -> String {
        match self {
            Self::NotALife(value) => say! { t, value = t.exact(*value);
                "{value} is not a time in service. Enter one above 0; a unit that never ran has no life, so leave its \
                 row out.",
                "{value} não é um tempo em serviço. Digite um acima de 0; uma unidade que nunca operou não tem vida, e \
                 sua linha deve ficar de fora."
            },
            Self::EndsBeforeStart => say!(
                t,
                "This ends before it starts. Check both ends, and the order of day and month in dates.",
                "Isto termina antes de começar. Confira os dois extremos, e a ordem de dia e mês nas datas."
            ),
            Self::SuspendedInterval => say!(
                t,
                "This unit still works, so it cannot have a “Failed by” time. Mark it F, or clear that time.",
                "Esta unidade ainda funciona, e não pode ter um tempo em “Falhou até”. Marque F ou apague esse tempo."
            ),
            Self::EntersAfterEnd => say!(
                t,
                "“First seen at” is later than this unit's time. Count both ages from when it was new.",
                "“Vista desde” é maior que o tempo desta unidade. Conte as duas idades desde nova."
            ),
            Self::NotUnits(count) => {
                say! { t, count = t.exact(*count);
                    "{count} is not a count of units. Enter a whole number from 1.",
                    "{count} não é uma quantidade de unidades. Digite um número inteiro a partir de 1."
                }
            }
            Self::NotAStatus(text) if text.is_empty() => say!(
                t,
                "The status is blank. Enter F for a failure, or S for a unit that still worked.",
                "A situação está em branco. Digite F para falha, ou S para uma unidade que ainda funcionava."
            ),
            Self::NotAStatus(text) => {
                say! { t, text = short(text);
                    "“{text}” does not say whether the unit failed. Enter F for a failure, or S for a unit that still \
                     worked.",
                    "“{text}” não diz se a unidade falhou. Digite F para falha, ou S para uma unidade que ainda \
                     funcionava."
                }
            }
            Self::FailedOrRunning { column, code } if code.is_empty() => say! { t, column = short(column);
                "A blank under “{column}” could be a unit that still works, or a failure with no mode. Say which.",
                "Um branco em “{column}” pode ser uma unidade que ainda funciona, ou uma falha sem modo. Diga qual."
            },
            Self::FailedOrRunning { column, code } => say! { t, column = short(column);
                "“{code}” under “{column}” could be a unit that still works, or a failure. Say which.",
                "“{code}” em “{column}” pode ser uma unidade que ainda funciona, ou uma falha. Diga qual."
            },
            Self::ThousandsOrDecimals(text) => say!(
                t,
                "The mark in “{text}” could stand for thousands or for decimals. Say which, or write the numbers with \
                 no mark for thousands.",
                "O sinal em “{text}” pode indicar milhares ou decimais. Diga qual, ou escreva os números sem separador \
                 de milhar."
            ),
            Self::StillRunning => say!(
                t,
                "Some units have no date out of service. Give the date on which they were last known to work.",
                "Há unidades sem data de saída de serviço. Informe a data em que ainda se sabia que funcionavam."
            ),
            Self::Negative(value) => {
                say! { t, value = t.exact(*value);
                    "{value} is not an age. Enter 0 or more.", "{value} não é uma idade. Digite 0 ou mais."
                }
            }
            Self::NotAShape(value) => {
                say! { t, value = t.exact(*value);
                    "{value} is not a usable shape. Enter a number from 0.05 to 100; most lie between 0.5 and 6.",
                    "{value} não é uma forma utilizável. Digite um número de 0,05 a 100; a maioria fica entre 0,5 e 6."
                }
            }
            Self::Incomplete => say!(
                t,
                "A value is blank here, so the row cannot be used. Fill it in, or delete the row.",
                "Há um valor em branco, e a linha não pode ser usada. Preencha-o ou exclua a linha."
            ),
            Self::NoRecords => say!(
                t,
                "There are no records. Paste them, or type a curve's parameters under Curves.",
                "Não há registros. Cole-os, ou digite os parâmetros de uma curva em Curvas."
            ),
            Self::NoFailures => say!(
                t,
                "No unit has failed, so no curve can be fitted. Check the status. If none has, fix the shape under Fit \
                 to see the life that the running time has shown.",
                "Nenhuma unidade falhou, e não há como ajustar uma curva. Confira a situação. Se está certa, fixe a \
                 forma em Ajuste para ver a vida que o tempo de operação já demonstrou."
            ),
            Self::NoFiniteFit { failed: 1 } => say!(
                t,
                "One failure cannot give both a shape and a scale. Under Fit, fix the Weibull shape at a value known \
                 for this kind of part, or choose the exponential if age does not matter.",
                "Uma só falha não dá forma e escala. Em Ajuste, fixe a forma de Weibull em um valor conhecido para \
                 este tipo de peça, ou escolha a exponencial se a idade não importa."
            ),
            Self::NoFiniteFit { .. } => say!(
                t,
                "No curve fits these records: all failures could lie at one age, or the share failed does not rise \
                 with age. Fix the Weibull shape, or add records.",
                "Nenhuma curva se ajusta aos registros: todas as falhas podem estar em uma só idade, ou a parcela de \
                 falhas não cresce com a idade. Fixe a forma de Weibull ou inclua registros."
            ),
            Self::NoThirdParameter => say!(
                t,
                "There is no three-parameter fit: the likelihood only rises as the location nears the first failure. \
                 Use two parameters.",
                "Não há ajuste de três parâmetros: a verossimilhança só cresce quando a posição se aproxima da \
                 primeira falha. Use dois parâmetros."
            ),
            Self::LocationZero => say!(
                t,
                "The best location is 0, so the third parameter adds nothing. Use two parameters.",
                "A melhor posição é 0, e o terceiro parâmetro nada acrescenta. Use dois parâmetros."
            ),
            Self::LocationUnsupported => say!(
                t,
                "The data do not support a third parameter: it fits no better than chance allows. Use two, unless \
                 physics gives a failure-free period.",
                "Os dados não sustentam um terceiro parâmetro: a melhora cabe no acaso. Use dois, a menos que a \
                 física indique um período sem falhas."
            ),
            Self::RanksOfIntervals => say!(
                t,
                "Rank regression needs exact failure times, and these records have intervals. Use maximum likelihood.",
                "A regressão por postos exige tempos exatos, e estes registros têm intervalos. Use máxima \
                 verossimilhança."
            ),
            Self::NeedsAgesFromNew => say!(
                t,
                "This estimator needs every unit to be watched from new, and some were first seen later. Use maximum \
                 likelihood with two parameters.",
                "Este estimador exige que toda unidade seja acompanhada desde nova, e algumas foram vistas só depois. \
                 Use máxima verossimilhança com dois parâmetros."
            ),
            Self::FewFailures(count) => say!(
                t,
                "This fit rests on very few failures ({count}), so it is less sure than its bounds suggest. Fix the \
                 Weibull shape if you know it.",
                "Este ajuste se apoia em muito poucas falhas ({count}), e é menos seguro do que os limites sugerem. \
                 Fixe a forma de Weibull, se a conhece."
            ),
            Self::ShapeRejected(free) => say! { t, free = t.number(*free);
                "The records speak against the fixed shape: on their own they give {free}. Clear it, unless you trust \
                 it more than them.",
                "Os registros contrariam a forma fixa: sozinhos, dão {free}. Apague-a, a menos que confie mais nela \
                 que neles."
            },
            Self::Extrapolated => say!(
                t,
                "Some answers lie past the oldest record, so no data confirm them.",
                "Há respostas além do registro mais antigo, e nenhum dado as confirma."
            ),
            Self::EstimatorUnused(estimator) => say! { t, estimator = t.estimator_name(*estimator);
                "“{estimator}” is for Weibull only, so this curve is fitted by likelihood. Choose Weibull, or the \
                 estimator “Likelihood”.",
                "“{estimator}” vale só para a Weibull, e esta curva é ajustada por verossimilhança. Escolha Weibull, \
                 ou o estimador “Verossimilhança”."
            },
            Self::ShapeUnused => say!(
                t,
                "The fixed shape is for Weibull only, so it is not used. Choose Weibull, or clear it.",
                "A forma fixa vale só para a Weibull, e não é usada. Escolha Weibull, ou apague-a."
            ),
            Self::DistributionUnused(chosen) => say! { t, chosen = t.distribution_word(*chosen);
                "With no failure the {chosen} cannot be fitted, so these results are a Weibull's.",
                "Sem falhas não há como ajustar a {chosen}, e estes resultados são de uma Weibull."
            },
            Self::AnotherFitsBetter { better, chosen } => {
                say! { t, better = t.distribution_word(*better), chosen = t.distribution_word(*chosen);
                    "The {better} fits the life records clearly better than the {chosen}. Choose it under Fit, unless \
                     the way that the part fails speaks for the {chosen}.",
                    "A {better} se ajusta aos registros de vida claramente melhor que a {chosen}. Escolha-a em Ajuste, \
                     a menos que o modo como a peça falha indique a {chosen}."
                }
            }
            Self::FitsDisagree(Disagreement { rival, answers }, unit) => {
                say! { t, rival = t.distribution_word(*rival), difference = difference(*answers, *unit, t);
                    "The {rival} fits the records at least as well, and {difference}.",
                    "A {rival} se ajusta aos registros pelo menos tão bem, e {difference}."
                }
            }
        }
    }
}

/// Words how a rival's answer differs from the study's own. It ends a sentence about the rival.
pub fn difference(answers: Answers, unit: Unit, t: Language) -> String {
    match answers {
        Answers::B10 { theirs, ours } => say! { t, theirs = t.age(theirs, unit), ours = t.age(ours, unit);
            "puts the B10 life at {theirs} instead of {ours}", "põe a vida B10 em {theirs} em vez de {ours}"
        },
        Answers::Mean { theirs, ours } if theirs.is_finite() && ours.is_finite() => {
            say! { t, theirs = t.age(theirs, unit), ours = t.age(ours, unit);
                "puts mean life at {theirs} instead of {ours}", "põe a vida média em {theirs} em vez de {ours}"
            }
        }
        Answers::Mean { .. } => {
            say!(t, "differs on whether mean life is finite", "discorda sobre a vida média ser finita")
        }
        Answers::Chance { theirs, ours } => say! { t, theirs = t.chance(theirs), ours = t.chance(ours);
            "gives a probability of {theirs} of failing in the period ahead, instead of {ours}",
            "dá probabilidade de {theirs} de falhar no período à frente, em vez de {ours}"
        },
        Answers::Replacement { theirs, ours } => {
            let advice = |age: Option<f64>| match age {
                Some(age) => say! { t, age = t.age(age, unit); "replacing at {age}", "trocar com {age}" },
                None => say!(t, "running to failure", "operar até a falha"),
            };
            say! { t, theirs = advice(theirs), ours = advice(ours);
                "favours {theirs} over {ours}", "recomenda {theirs} em vez de {ours}"
            }
        }
    }
}
