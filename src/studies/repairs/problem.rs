//! What a repairs study refuses or lacks, as data and in words.

use crate::base::label::Language;
use crate::base::message::Message;
use crate::base::problem::words::short;

/// What a repairs study refuses or lacks. What it only warns of is a `history::Caution`.
#[derive(Debug, Clone, PartialEq)]
pub enum RepairsProblem {
    /// An age, a down time or a cost is negative or too large.
    Negative(f64),
    NotATime(String),
    NotADownTime(String),
    NotACost(String),
    /// A cost is in the second currency, and others are in the first.
    TwoCurrencies([String; 2]),
    /// This text does not say whether a row is a repair or the end of observation.
    NotAnEvent(String),
    /// The observation of this tag starts or ends at two ages.
    TwoEnds(String),
    /// A table has dates and the study has ages, or the reverse.
    OtherClock,
    NoTag,
    RepeatedTag(String),
    /// This tag was removed before it was installed.
    RemovedFirst(String),
    WindowEndsFirst,
    NotAFleetSize,
    /// A start of the window was given for a table of ages.
    #[cfg(not(target_arch = "wasm32"))]
    AgesHaveNoStart,
    /// No order has this type, status or mode.
    #[cfg(not(target_arch = "wasm32"))]
    NoSuchClass(String),
    NoOrders,
    /// The orders' dates do not span a window, and the user has not given one.
    NoWindow,
    /// The fleet has tags with no name, and no age is given to which they were watched.
    NoEndAge,
    NoTagWatched,
    /// No part of this mode was watched from new for any time.
    NoGaps(String),
}

reasons!(RepairsProblem);

impl Message for RepairsProblem {
    fn words(&self, t: Language) -> String {
        match self {
            Self::Negative(value) => say! { t, value = t.exact(*value);
                "{value} cannot be an age, a down time or a cost. Enter 0 or more, or leave it blank.",
                "{value} não pode ser idade, tempo parado nem custo. Digite 0 ou mais, ou deixe em branco."
            },
            Self::NotATime(text) => say! { t, text = short(text);
                "“{text}” is not a time of day. Write it like 14:30.",
                "“{text}” não é uma hora do dia. Escreva-a como 14:30."
            },
            Self::NotADownTime(text) => say! { t, text = short(text);
                "“{text}” is not a down time. Write it like 2.5 h, 2:30, 150 min or 1 d 4 h.",
                "“{text}” não é um tempo parado. Escreva-o como 2,5 h, 2:30, 150 min ou 1 d 4 h."
            },
            Self::NotACost(text) => say! { t, text = short(text);
                "“{text}” is not a cost. Enter an amount from 0, such as 1250.50 or $ 1,250.50.",
                "“{text}” não é um custo. Digite um valor a partir de 0, como 1250,50 ou R$ 1.250,50."
            },
            Self::TwoCurrencies([first, second]) => say! { t, first = short(first), second = short(second);
                "This cost is in {second}, and others are in {first}. Convert them to one currency, or leave the \
                 costs out.",
                "Este custo está em {second}, e outros estão em {first}. Converta-os para uma só moeda, ou deixe os \
                 custos de fora."
            },
            Self::NotAnEvent(text) => say! { t, text = short(text);
                "“{text}” does not say what happened at this age. Write “repair”, or “end” for the end of observation.",
                "“{text}” não diz o que houve nesta idade. Escreva “reparo”, ou “fim” para o fim da observação."
            },
            Self::TwoEnds(tag) => say! { t, tag = short(tag);
                "The observation of “{tag}” already starts or ends at another age. Keep one of the two rows. For a \
                 newer copy of a table, replace the rows.",
                "A observação de “{tag}” já começa ou termina em outra idade. Mantenha uma das duas linhas. Para uma \
                 cópia mais nova da tabela, substitua as linhas."
            },
            Self::OtherClock => say!(
                t,
                "A study has dates or ages, and this would mix the two. Replace the rows, or start another study.",
                "Um estudo tem datas ou idades, e isto misturaria as duas. Substitua as linhas ou crie outro estudo."
            ),
            Self::NoTag => say!(
                t,
                "This row has no tag. Enter the tag first, or delete the row.",
                "Esta linha não tem tag. Digite primeiro o tag, ou exclua a linha."
            ),
            Self::RepeatedTag(tag) => say! { t, tag = short(tag);
                "“{tag}” is listed already, perhaps in other case or spacing. Keep one row for each tag.",
                "“{tag}” já está na lista, talvez com outras maiúsculas ou espaços. Mantenha uma linha por tag."
            },
            Self::RemovedFirst(tag) => say! { t, tag = short(tag);
                "The observation of “{tag}” ends before it starts. Check both ends.",
                "A observação de “{tag}” termina antes de começar. Confira os dois extremos."
            },
            Self::WindowEndsFirst => say!(
                t,
                "The window must end after it starts. Check both dates.",
                "A janela deve terminar depois de começar. Confira as duas datas."
            ),
            Self::NotAFleetSize => say!(
                t,
                "This is not a number of tags. Enter a whole number from 1.",
                "Isto não é um número de tags. Digite um número inteiro a partir de 1."
            ),
            #[cfg(not(target_arch = "wasm32"))]
            Self::AgesHaveNoStart => say!(
                t,
                "This table has ages, which start at 0 and have no date. Leave this flag out.",
                "Esta tabela tem idades, que começam em 0 e não têm data. Retire esta opção."
            ),
            #[cfg(not(target_arch = "wasm32"))]
            Self::NoSuchClass(text) => say! { t, text = short(text);
                "No order has the type, status or mode “{text}”. Check its spelling, and that its column has a role.",
                "Nenhuma ordem tem o tipo, a situação ou o modo “{text}”. Confira a grafia, e se a coluna tem papel."
            },
            Self::NoOrders => say!(
                t,
                "There are no orders. Paste or import a work-order history under Orders.",
                "Não há ordens. Cole ou importe um histórico de ordens de serviço em Ordens."
            ),
            Self::NoWindow => say!(
                t,
                "The orders do not show a window of observation. Give the dates on which the history starts and ends.",
                "As ordens não mostram uma janela de observação. Informe as datas de início e de fim do histórico."
            ),
            Self::NoEndAge => say!(
                t,
                "Nothing says for how long the tags that never failed were watched. Give that age, or list them with \
                 an age each.",
                "Nada diz por quanto tempo os tags que nunca falharam foram observados. Informe essa idade, ou \
                 liste-os, cada um com a sua."
            ),
            Self::NoTagWatched => say!(
                t,
                "No tag was watched for any time. Give the orders their tags, and check the list of tags.",
                "Nenhum tag foi observado por tempo algum. Dê às ordens os seus tags e confira a lista de tags."
            ),
            Self::NoGaps(mode) => say! { t, mode = short(mode);
                "No part of the mode “{mode}” was watched after it was new, so there is no life to study. Check that \
                 its orders count, or lengthen the window.",
                "Nenhuma peça do modo “{mode}” foi observada desde nova, e não há vida a estudar. Confira se as \
                 ordens dele contam, ou amplie a janela."
            },
        }
    }
}
