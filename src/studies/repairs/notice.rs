//! What an import into a repairs study did besides filling cells, as data and in words.

use super::history::quoted;
use crate::base::label::Language;
use crate::base::message::Message;
use crate::base::problem::words::short;

#[derive(Debug, Clone, PartialEq)]
pub enum RepairsNotice {
    /// The down times in the column with this heading name no unit.
    HoursAssumed(String),
    /// The dates look as if a spreadsheet had swapped day and month wherever it could.
    DatesSwapped,
    /// The table added these tags to the list of tags.
    TagsListed(Vec<String>),
    /// The list of tags had ends that went with the rows that were replaced.
    EndsCleared,
}

impl Message for RepairsNotice {
    fn words(&self, t: Language) -> String {
        match self {
            Self::HoursAssumed(column) => say! { t, column = short(column);
                "The column “{column}” names no unit, so its down times are read as hours.",
                "A coluna “{column}” não traz unidade, e seus tempos parados são lidos como horas."
            },
            Self::DatesSwapped => say!(
                t,
                "The dates up to the 12th are written in one way, and the rest in another. A spreadsheet does that \
                 when it swaps day and month. Check them against the source, or import the export without opening it.",
                "As datas até o dia 12 estão escritas de um jeito, e as demais de outro. Uma planilha faz isso quando \
                 troca dia e mês. Confira-as com a origem, ou importe a exportação sem abri-la."
            ),
            Self::TagsListed(tags) => say! { t, tags = quoted(tags, t);
                "Rows that tell of no repair went to the list of tags: {tags}.",
                "As linhas que não tratam de reparo foram para a lista de tags: {tags}."
            },
            Self::EndsCleared => say!(
                t,
                "The list of tags was replaced too, since its ages or dates went with the old rows.",
                "A lista de tags também foi substituída, pois suas idades ou datas eram das linhas antigas."
            ),
        }
    }
}
