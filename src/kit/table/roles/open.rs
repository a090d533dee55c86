//! The questions about a table that only the user can settle. The preview has a control for each, and the command
//! line a flag.

use crate::base::label::Language;
use crate::base::message::Message;
use crate::base::problem::words::short;

/// A role's key on the command line, and its name on the page.
#[derive(Debug, Clone, PartialEq)]
pub struct RoleName {
    pub key: String,
    pub name: String,
}

/// A question that stops an import. Columns are named by their headings.
#[derive(Debug, Clone, PartialEq)]
pub enum OpenQuestion {
    /// No column has a role that is needed. `columns` are those that could have it.
    Missing {
        role: RoleName,
        columns: Vec<String>,
    },
    /// Several columns seem to have a role that only one can have.
    Rivals {
        role: RoleName,
        columns: Vec<String>,
    },
    /// A column has no role, and would change the result in any of `roles`.
    LeftOver {
        column: String,
        roles: Vec<RoleName>,
    },
    /// A column reads sensibly in two roles.
    Either {
        column: String,
        roles: [RoleName; 2],
    },
    /// A column holds codes whose meaning is not known.
    Codes {
        column: String,
        codes: Vec<String>,
    },
    /// The times in this column do not go with the dates beside them.
    TimeOrDates(String),
    /// The heading of this column names a unit that is not known.
    Unit(String),
    /// The first column may hold the items or the experts.
    Layout(String),
    /// A form's columns are out of order, so this item may belong to either of two questions.
    QuestionsShuffled(String),
    /// The heading `sign` suggests work orders, so the times in `columns` may be those of repairs.
    WorkOrders {
        sign: String,
        columns: Vec<String>,
    },
    /// The workbook hides the rows with these numbers.
    HiddenRows(Vec<usize>),
    /// A workbook's value is in a cell that is merged over several rows.
    Merged {
        text: String,
        last_row: usize,
    },
    /// A workbook's formula was never calculated.
    NoStoredValue,

    // The rest are choices of the user that do not fit the table.
    /// Meanings were given for codes, and no column holds codes.
    NoCodes,
    NoSuchColumn {
        name: String,
        columns: Vec<String>,
    },
    NoSuchRole {
        key: String,
        keys: Vec<String>,
    },
    NoSuchMeaning {
        name: String,
        meanings: Vec<String>,
    },
    NoSuchQuestion {
        name: String,
        questions: Vec<String>,
    },
    UnitDoesNotFit {
        column: String,
        unit: String,
    },
}

impl OpenQuestion {
    /// The columns whose roles would settle it.
    pub fn columns(&self) -> &[String] {
        match self {
            Self::Missing { columns, .. } | Self::Rivals { columns, .. } | Self::WorkOrders { columns, .. } => columns,
            Self::LeftOver { column, .. } | Self::Either { column, .. } | Self::TimeOrDates(column) => {
                std::slice::from_ref(column)
            }
            _ => &[],
        }
    }
}

impl Language {
    /// Lists names, each shortened and in quotation marks.
    fn quoted<S: AsRef<str>>(self, names: &[S]) -> String {
        self.list(names.iter().map(|name| format!("“{}”", short(name.as_ref()))))
    }
}

reasons!(OpenQuestion);

impl Message for OpenQuestion {
    fn words(&self, t: Language) -> String {
        match self {
            Self::Missing { role, columns } if columns.is_empty() => say! { t, role = &role.name;
            "No column has the role “{role}”. Give it to one, or check which row is the header.",
            "Nenhuma coluna tem o papel “{role}”. Dê-o a uma delas, ou confira qual linha é o cabeçalho." },
            Self::Missing { role, columns } => say! { t, role = &role.name, columns = t.quoted(columns);
            "No column has the role “{role}”. Give it to the one that holds it. Likely columns: {columns}.",
            "Nenhuma coluna tem o papel “{role}”. Dê-o à coluna certa. Colunas prováveis: {columns}." },
            Self::Rivals { role, columns } => say! { t, role = &role.name, columns = t.quoted(columns);
            "{columns} could each have the role “{role}”. Say which does.",
            "{columns} podem ter, cada uma, o papel “{role}”. Diga qual o tem." },
            Self::LeftOver { column, roles } => {
                let roles: Vec<String> = roles.iter().map(|role| format!("“{}”", role.name)).collect();
                say! { t, column = short(column), roles = roles.join(&say!(t, " or ", " ou "));
                "The column “{column}” has no role, and would change the result as {roles}. Give it a role, or leave \
                 it out.",
                "A coluna “{column}” não tem papel, e mudaria o resultado como {roles}. Dê-lhe um papel ou deixe-a de \
                 fora." }
            }
            Self::Either { column, roles: [first, second] } => {
                say! { t, column = short(column), first = &first.name, second = &second.name;
                "The column “{column}” makes sense both as “{first}” and as “{second}”. Say which it is.",
                "A coluna “{column}” faz sentido como “{first}” e como “{second}”. Diga qual é o caso." }
            }
            Self::Codes { column, codes } => say! { t, column = short(column), codes = t.quoted(codes);
            "The column “{column}” holds codes whose meaning is not known: {codes}. Say what each means.",
            "A coluna “{column}” tem códigos de significado desconhecido: {codes}. Diga o que cada um significa." },
            Self::TimeOrDates(column) => say! { t, column = short(column);
            "The times in “{column}” do not go with the dates in and out of service. Say that they are the lives, or \
             leave them out so that the dates are used.",
            "Os tempos de “{column}” não condizem com as datas de entrada e saída de serviço. Diga que são as vidas, \
             ou deixe-os de fora para usar as datas." },
            Self::NoCodes => say!(
                t,
                "No column has a role that takes codes. Give that role to the column that holds them.",
                "Nenhuma coluna tem um papel que aceite códigos. Dê esse papel à coluna que os traz."
            ),
            Self::Unit(column) => say! { t, column = short(column);
            "The unit in the heading “{column}” is not one that Bruma knows. Choose the column's unit, or convert its \
             numbers to events per year first.",
            "A unidade do título “{column}” não é conhecida. Escolha a unidade da coluna, ou converta antes os números \
             para eventos por ano." },
            Self::Layout(column) => say! { t, column = short(column);
            "The column “{column}” may hold the items or the experts. Say whether the experts are rows or columns.",
            "A coluna “{column}” pode trazer os itens ou os especialistas. Diga se os especialistas são linhas ou \
             colunas." },
            Self::QuestionsShuffled(column) => say! { t, column = short(column);
            "The columns are out of order, so nothing shows which question “{column}” belongs to: a question stands \
             only over its first column. Export the form again, or write the question over each column.",
            "As colunas estão fora de ordem, e nada mostra a que pergunta “{column}” pertence: a pergunta só aparece \
             sobre a sua primeira coluna. Exporte o formulário de novo ou escreva a pergunta sobre cada coluna." },
            Self::WorkOrders { sign, .. } => say! { t, column = short(sign);
            "The column “{column}” suggests a list of work orders, whose times are those of repairs and not lives. \
             Analyse it as a repair history. If the table does hold how long each unit ran, say which columns do.",
            "A coluna “{column}” sugere uma lista de ordens de serviço, cujos tempos são de reparo, e não de vida. \
             Analise-a como histórico de reparos. Se a tabela traz quanto cada unidade operou, diga em quais \
             colunas." },
            Self::HiddenRows(rows) => say! { t, rows = t.list(rows.iter().map(usize::to_string));
            "The workbook has hidden rows: {rows}. Say whether they are read or left out.",
            "A pasta de trabalho tem linhas ocultas: {rows}. Diga se são lidas ou ficam de fora." },
            Self::Merged { text, last_row } => say! { t, text = short(text);
            "“{text}” is in a cell that is merged down to row {last_row}. Say whether it holds for each of those rows, \
             or for the first alone. If it is their total, give each row its own value.",
            "“{text}” está em uma célula mesclada até a linha {last_row}. Diga se vale para cada uma dessas linhas ou \
             só para a primeira. Se é o total delas, dê a cada linha o seu valor." },
            Self::NoStoredValue => say!(
                t,
                "This cell is a formula with no stored value. Open the workbook in a spreadsheet and save it again.",
                "Esta célula é uma fórmula sem valor guardado. Abra a pasta de trabalho em uma planilha e \
                 salve-a de novo."
            ),
            Self::NoSuchColumn { name, columns } => say! { t, columns = t.quoted(columns);
            "No column is headed “{name}”. The columns are {columns}.",
            "Nenhuma coluna tem o título “{name}”. As colunas são {columns}." },
            Self::NoSuchRole { key, keys } => say! { t, keys = keys.join(", ");
            "“{key}” is not a role in this table. Use one of: {keys}.",
            "“{key}” não é um papel desta tabela. Use um destes: {keys}." },
            Self::NoSuchMeaning { name, meanings } => say! { t, meanings = meanings.join(", ");
            "A code cannot mean “{name}” here. Use one of: {meanings}.",
            "Um código não pode significar “{name}” aqui. Use um destes: {meanings}." },
            Self::NoSuchQuestion { name, questions } => say! { t, questions = t.quoted(questions);
            "The form has no question “{name}”. It has {questions}.",
            "O formulário não tem a pergunta “{name}”. Tem {questions}." },
            Self::UnitDoesNotFit { column, unit } => say!(
                t,
                "No column “{column}” has a role that takes the unit “{unit}”. Check the heading, the role and \
                 the unit.",
                "Nenhuma coluna “{column}” tem um papel que aceite a unidade “{unit}”. Confira o título, o papel \
                 e a unidade."
            ),
        }
    }
}
