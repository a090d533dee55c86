//! What is wrong with the company's typical values, and what a copy did to them, as data and in words.

use crate::base::label::{Label, Language};
use crate::base::message::Message;

#[derive(Debug, Clone, PartialEq)]
pub enum TypicalProblem {
    UnknownUnit(String),
    /// A value that is written with one unit, beside a cell that names another.
    TwoUnits,
    TwoValues,
    /// The heading of a column whose numbers an import converts, while other columns speak of the same numbers.
    UnitInHeading(String),
    OutOfOrder,
    BuiltInCode(String),
    /// A cell that names such a code, as `≈ 12` does, would be read as that number.
    NumberAsCode(String),
    /// The codes of the rows that lack a value or a unit.
    Unfinished(Vec<String>),
    NothingToCopy(Label),
}

reasons!(TypicalProblem);

impl Message for TypicalProblem {
    fn words(&self, t: Language) -> String {
        match self {
            Self::UnknownUnit(text) => say!(
                t,
                "“{text}” is not a unit of a typical value. Enter “probability”, “per year” or “per hour”.",
                "“{text}” não é unidade de valor típico. Digite “probabilidade”, “por ano” ou “por hora”."
            ),
            Self::TwoUnits => say!(
                t,
                "The value is written with one unit, and its row names another. Keep the right one.",
                "O valor está escrito com uma unidade, e a linha indica outra. Deixe só a correta."
            ),
            Self::TwoValues => say!(
                t,
                "This row has more than one value. Give the frequency and the probability a row each.",
                "Esta linha tem mais de um valor. Use uma linha para a frequência e outra para a probabilidade."
            ),
            Self::UnitInHeading(heading) => say!(
                t,
                "The unit of “{heading}” would not reach all the numbers of a row. Head the columns “Value”, “Low” and \
                 “High”, and give each row's unit in a column “Unit”. Write a percentage with its sign, as in 5%.",
                "A unidade de “{heading}” não valeria para todos os números de uma linha. Chame as colunas de “Valor”, \
                 “Mín.” e “Máx.” e dê a unidade de cada linha em uma coluna “Unidade”. Escreva porcentagens com o \
                 sinal, como 5%."
            ),
            Self::OutOfOrder => say!(
                t,
                "The value must lie between the low and the high end of its range. Correct one of them, or clear the \
                 range first.",
                "O valor deve ficar entre o mínimo e o máximo da faixa. Corrija um deles ou apague a faixa antes."
            ),
            Self::BuiltInCode(code) => say!(
                t,
                "“{code}” is the code of a generic value. Choose another code.",
                "“{code}” é o código de um valor genérico. Escolha outro código."
            ),
            Self::NumberAsCode(code) => say!(
                t,
                "The code “{code}” could be taken for a value. Give it a letter, as in V{code}.",
                "O código “{code}” poderia ser confundido com um valor. Acrescente uma letra, como em V{code}."
            ),
            Self::Unfinished(codes) => say! { t, codes = t.list(codes);
            "No study can take these until they have a value and a unit: {codes}.",
            "Nenhum estudo pode usar estes enquanto não tiverem valor e unidade: {codes}." },
            Self::NothingToCopy(project) => say! { t, project = project.get(t);
            "“{project}” has no typical values of its own. Choose another project.",
            "“{project}” não tem valores típicos próprios. Escolha outro projeto." },
        }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub enum TypicalNotice {
    /// By the name of the project that they came from.
    Copied(Label),
    /// The codes of the rows that a copy has changed.
    Replaced(Vec<String>),
}

impl Message for TypicalNotice {
    fn words(&self, t: Language) -> String {
        match self {
            Self::Copied(project) => say! { t, project = project.get(t);
            "Copied the typical values of “{project}”.", "Os valores típicos de “{project}” foram copiados." },
            Self::Replaced(codes) => say! { t, codes = t.list(codes);
            "These were already here, and were replaced: {codes}.",
            "Estes já existiam aqui e foram substituídos: {codes}." },
        }
    }
}
