//! What a paste or an import did besides filling cells, as data and in words.

use crate::base::label::Language;
use crate::base::message::Message;

/// What a paste or an import did besides filling cells.
#[derive(Debug, Clone, PartialEq)]
pub enum TableNotice {
    /// A pasted block gave this many rows other codes.
    Recoded(usize),
    /// The first row of a pasted block reads like a header.
    HeadingsPasted,
    /// These rows of a table hold no data, and were left out.
    RowsSkipped(Vec<SkippedRow>),
    /// This many imported rows are the same as rows that the list already had.
    RowsRepeated(usize),
}

/// A row of a table that is no data, such as a total.
#[derive(Debug, Clone, PartialEq)]
pub struct SkippedRow {
    /// Its number in the table, from 1.
    pub number: usize,
    /// The cell that shows what it is.
    pub word: String,
}

impl SkippedRow {
    pub fn new(number: usize, word: &str) -> Self {
        Self { number, word: word.to_owned() }
    }
}

impl Message for TableNotice {
    fn words(&self, t: Language) -> String {
        match self {
            Self::Recoded(count) => say!(
                t,
                "Rows that got another code: {count}. Their answers and scores stayed with them.",
                "Linhas que receberam outro código: {count}. As respostas e pontuações continuam nelas."
            ),
            Self::HeadingsPasted => say!(
                t,
                "The first row reads like headings, but was pasted as values. To have them taken as headings, paste \
                 the column of codes too.",
                "A primeira linha parece um cabeçalho, mas foi colada como valores. Para que valha como cabeçalho, \
                 cole também a coluna dos códigos."
            ),
            Self::RowsRepeated(count) => say!(
                t,
                "Rows that the list already had, and that now count twice: {count}. For a newer copy of a table, \
                 replace the rows.",
                "Linhas que a lista já tinha, e que agora contam duas vezes: {count}. Para uma cópia mais nova da \
                 tabela, substitua as linhas."
            ),
            Self::RowsSkipped(rows) => {
                say! { t, rows = t.list(rows.iter().map(|SkippedRow { number, word }| format!("{number} (“{word}”)")));
                "Rows that are not data, and were left out: {rows}.",
                "Linhas que não são dados, e ficaram de fora: {rows}." }
            }
        }
    }
}
