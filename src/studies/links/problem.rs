//! Why a link between studies has no value, or needs a second look, as data and in words.

use crate::base::label::{Label, Language};
use crate::base::message::Message;
use crate::base::problem::{Reason, StudyName};

/// Why a link between studies has no value, or needs a second look. What holds the link is named by its code.
#[derive(Debug, Clone, PartialEq)]
pub enum LinkProblem {
    NoSuchLink(String),
    LinkGone(String),
    LinkEmpty(String),
    /// The input that holds the link and the item that it links to, each by its name and its code.
    LinkDisputed([Label; 2]),
    /// The names of the input and of its source, and why the source doubts the value.
    LinkDoubted(Box<([Label; 2], Reason)>),
    LinkUnbounded(String),
    /// The studies of the loop.
    LinkLoop(String, Vec<StudyName>),
    /// Two that link to trees, and the basic events that both rest on.
    SharedEvents([String; 2], Vec<String>),
    LinkUnits(String),
    LinkPending(String),
    /// The age of this link cannot be put in the unit of its source.
    LinkAge(String),
    NoSuchTypical(String),
    /// Its typical value was deleted, or is of another measure.
    TypicalGone(String),
}

reasons!(LinkProblem);

impl Message for LinkProblem {
    fn words(&self, t: Language) -> String {
        match self {
            Self::NoSuchLink(text) => say!(
                t,
                "“{text}” names no result in this project. Enter a number, or choose a result under “Link a study”.",
                "“{text}” não indica resultado neste projeto. Digite um número ou escolha um em “Ligar a estudo”."
            ),
            Self::NoSuchTypical(text) => say!(
                t,
                "“{text}” names no typical value. Enter a number, or a code from the page Typical values.",
                "“{text}” não indica um valor típico. Digite um número ou um código da página Valores típicos."
            ),
            Self::TypicalGone(code) => say!(
                t,
                "{code} takes a typical value that is gone or is another kind of number, so it counts as blank. Choose \
                 another, or give it a number.",
                "{code} usa um valor típico que não existe mais ou é outro tipo de número, e conta como em branco. \
                 Escolha outro ou informe um número."
            ),
            Self::LinkGone(code) => say!(
                t,
                "{code} links to something that was deleted, so it counts as blank. Undo the deletion, or give it a \
                 number.",
                "{code} está ligado a algo que foi excluído e conta como em branco. Desfaça a exclusão ou informe um \
                 número."
            ),
            Self::LinkEmpty(code) => say!(
                t,
                "{code} links to something that has no result yet, so it counts as blank. Finish that study.",
                "{code} está ligado a algo ainda sem resultado e conta como em branco. Conclua aquele estudo."
            ),
            Self::LinkUnits(code) => say!(
                t,
                "{code} links to another kind of number than it needs, so it counts as blank. Link a frequency to a \
                 frequency, and a probability to a probability. A rate from records needs a unit of time. An \
                 estimate's question needs a unit such as “per year”, “probability”, or “%” with answers from 0 to 100.",
                "{code} está ligado a outro tipo de número e conta como em branco. Ligue frequência a frequência, e \
                 probabilidade a probabilidade. Uma taxa tirada de registros exige unidade de tempo. A pergunta de uma \
                 estimativa exige uma unidade como “por ano”, “probabilidade”, ou “%” com respostas de 0 a 100."
            ),
            Self::LinkPending(code) => say!(
                t,
                "{code} links to a result that is still being worked out. Until then it counts as blank.",
                "{code} está ligado a um resultado ainda em cálculo. Até lá, conta como em branco."
            ),
            Self::LinkLoop(code, studies) => {
                say! { t, studies = t.looped(&Vec::from_iter(studies.iter().map(|names| &names[t as usize])));
                    "{code} leads into a loop of links: {studies}. Replace one of them with a number.",
                    "{code} leva a um ciclo de ligações: {studies}. Troque uma delas por um número."
                }
            }
            Self::SharedEvents([first, second], codes) => say! { t, codes = t.list(codes);
            "{first} and {second} both rest on {codes}, so they are not independent, and the result may be too low. \
             Put both in one tree study, which handles that exactly.",
            "{first} e {second} dependem de {codes}; não são independentes, e o resultado pode estar baixo demais. \
             Ponha os dois em um só estudo de árvores, que trata isso com exatidão." },
            Self::LinkDisputed([input, item]) => say! { t, input = input.get(t), item = item.get(t);
                "{input} takes its number from {item}, on which the experts disagree. See their answers before \
                 relying on it.",
                "{input} recebe o seu número de {item}, em que os especialistas divergem. Veja as respostas antes de \
                 confiar nele."
            },
            Self::LinkDoubted(link) => {
                let ([input, source], doubt) = &**link;
                say! { t, input = input.get(t), source = source.get(t), doubt = doubt.words(t);
                    "{input} takes its number from “{source}”. {doubt}",
                    "{input} recebe o seu número de “{source}”. {doubt}"
                }
            }
            Self::LinkUnbounded(code) => say!(
                t,
                "{code} counts as blank, because the linked curve has no finite mean life, or its records set no upper \
                 bound on the rate. In the life study, choose another distribution or fix the Weibull shape.",
                "{code} conta como em branco, porque a curva ligada não tem vida média finita, ou os registros não \
                 limitam a taxa por cima. No estudo de vida, escolha outra distribuição ou fixe a forma de Weibull."
            ),
            Self::LinkAge(code) => say!(
                t,
                "{code} has no number, because its age is in a unit that cannot be converted to the linked study's. \
                 Change that study's unit, or link {code} again.",
                "{code} está sem número, porque a sua idade está em uma unidade que não se converte na do estudo \
                 ligado. Mude a unidade daquele estudo, ou refaça a ligação de {code}."
            ),
        }
    }
}
