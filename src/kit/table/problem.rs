//! Why a table, or a block that was pasted, cannot be read, as data and in words.

use crate::base::label::Language;
use crate::base::message::Message;
use crate::base::problem::words::short;

/// Why a table, or a block that was pasted, cannot be read.
#[derive(Debug, Clone, PartialEq)]
pub enum TableProblem {
    NoHeader,
    UnknownChoice {
        text: String,
        choices: Vec<String>,
    },
    AmbiguousChoice(String),
    DashAsCode,
    /// A cell for one number has several, each on its own line.
    NumbersOnLines(String),
    UnclosedQuote,
    /// A pasted block has `width` columns, and only `room` are left in the grid.
    BlockTooWide {
        width: usize,
        room: usize,
    },
    CodeOfAnotherRow(String),
    /// The file is a workbook that cannot be read.
    Workbook,
    /// The page could not load or run the workbook binary.
    NoWorkbookTools,
    EmptyTable,
    /// A row repeats the code of the row numbered `first`.
    RepeatedRow {
        code: String,
        first: usize,
    },
    NoSuchSheet {
        name: String,
        sheets: Vec<String>,
    },
    MissingColumn(String),
    RepeatedColumn(String),
    /// This text stands in a column with no heading.
    CellWithoutHeader(String),
}

reasons!(TableProblem);

impl Message for TableProblem {
    fn words(&self, t: Language) -> String {
        match self {
            Self::UnknownChoice { text, choices } => say! { t, text = short(text), choices = t.list(choices);
            "“{text}” is not one of the choices, which are {choices}. Enter one of them, or leave the cell blank.",
            "“{text}” não está entre as opções, que são {choices}. Digite uma delas ou deixe em branco." },
            Self::AmbiguousChoice(text) => say! { t, text = short(text);
            "“{text}” describes more than one entry. Use the code or symbol instead.",
            "“{text}” descreve mais de uma entrada. Use o código ou o símbolo." },
            Self::DashAsCode => say!(
                t,
                "A lone dash stands for a blank, so it cannot be a code or a symbol. Enter another.",
                "Um traço sozinho indica vazio e não pode ser código nem símbolo. Digite outro."
            ),
            Self::NumbersOnLines(text) => say! { t, text = short(text);
                "This cell has several numbers, each on its own line: “{text}”. Give each its own cell. If they are \
                 one range, write them on one line, with only spaces between them.",
                "Esta célula tem vários números, um em cada linha: “{text}”. Dê a cada um a sua célula. Se são uma \
                 só faixa, escreva-os na mesma linha, só com espaços entre eles."
            },

            Self::Workbook => say!(
                t,
                "This is not an .xlsx workbook that can be read: it may be damaged, protected by a password, or of \
                 another format. Save it as .xlsx or CSV, or copy its cells and paste them.",
                "Esta não é uma pasta de trabalho .xlsx legível: pode estar danificada, protegida por senha ou em \
                 outro formato. Salve-a como .xlsx ou CSV, ou copie e cole as células."
            ),
            Self::NoWorkbookTools => say!(
                t,
                "The part of Bruma that handles workbooks could not be loaded, or stopped. Check the connection and \
                 try again, or use CSV.",
                "A parte do Bruma que trata pastas de trabalho não carregou ou parou. Confira a conexão e tente de \
                 novo, ou use CSV."
            ),
            Self::EmptyTable => say!(
                t,
                "There are no rows of data. Give a header row with at least one row below it.",
                "Não há linhas de dados. Informe um cabeçalho e ao menos uma linha abaixo dele."
            ),
            Self::UnclosedQuote => say!(
                t,
                "A quotation mark opens a cell here and does not close it. Close or remove it; for ditto marks, write \
                 the text out.",
                "Uma aspa abre uma célula aqui e não a fecha. Feche-a ou remova-a; se indica repetição, escreva o \
                 texto."
            ),
            Self::NoHeader => say!(
                t,
                "This looks like data, and no header stands above it. Add a first row of headings: “id” and the \
                 experts' codes for answers, “expert” and the scores' names for scores, \
                 “symbol” and the corners' names for a scale.",
                "Isto parece dado, e não há cabeçalho acima. Inclua uma primeira linha de títulos: “id” e os códigos \
                 dos especialistas para respostas, “especialista” e os nomes das pontuações para pontuações, \
                 “símbolo” e os nomes dos vértices para uma escala."
            ),
            Self::NoSuchSheet { name, sheets } => say! { t, sheets = t.list(sheets);
            "There is no sheet “{name}” with data. Choose among {sheets}.",
            "Não há uma planilha “{name}” com dados. Escolha entre {sheets}." },
            Self::MissingColumn(title) => say!(
                t,
                "There is no column “{title}”. Add it, or give that heading to the column that holds it.",
                "Falta a coluna “{title}”. Inclua-a ou dê esse título à coluna que a contém."
            ),
            Self::RepeatedColumn(title) => say! { t, title = short(title);
            "Two columns are headed “{title}”. Rename or remove one.",
            "Há duas colunas com o título “{title}”. Renomeie ou remova uma." },
            Self::RepeatedRow { code, first } => say! { t, code = short(code);
            "“{code}” is repeated from row {first}. Give each row a code of its own. \
             If a spreadsheet turned 1.10 into 1.1, format that column as text.",
            "“{code}” repete a linha {first}. Dê a cada linha um código próprio. \
             Se a planilha transformou 1.10 em 1.1, formate a coluna como texto." },
            Self::CellWithoutHeader(text) => say! { t, text = short(text);
            "“{text}” is in a column with no heading. Give the column a heading, or look for a stray separator in \
             this row.",
            "“{text}” está em uma coluna sem título. Dê um título à coluna ou procure um separador a mais nesta \
             linha." },
            Self::BlockTooWide { width, room } => say!(
                t,
                "The block is {width} columns wide, and there is room for {room}. Paste it further left, or import it \
                 with its header.",
                "O bloco tem {width} colunas, e há espaço para {room}. Cole mais à esquerda ou importe-o com o \
                 cabeçalho."
            ),
            Self::CodeOfAnotherRow(code) => say! { t, code = short(code);
            "“{code}” is the code of another row. Paste the table with its header, and rows are matched by code.",
            "“{code}” é o código de outra linha. Cole a tabela com o cabeçalho, e as linhas serão associadas pelo \
             código." },
        }
    }
}
