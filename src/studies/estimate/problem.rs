//! Why a cell or a table of an estimate is refused, as data and in words.

use crate::base::label::Language;
use crate::base::message::Message;
use crate::base::problem::words::short;

#[derive(Debug, Clone, PartialEq)]
pub enum SheetProblem {
    /// Another code was typed over the expert or the question of a row.
    RowIsFixed,
    /// A row has values, and lacks its expert or its question.
    WhoseAnswer,
    AnsweredTwice {
        expert: String,
        question: String,
    },
    /// This row of the table has the same expert's answer to this question.
    AnsweredInRow(String, usize),
    /// Two rows of one question give it different units, say. This holds the two texts.
    RowsDiffer(String, String),
    /// The column with this heading was said to hold a quantile.
    NoLevelInHeading(String),
    /// In a form's export, the column with this heading holds a value of no known question or quantile.
    NoQuestionInHeading(String),
    /// A heading names another unit than this one, which its question has.
    OtherUnit {
        heading: String,
        question: String,
        unit: String,
    },
    /// A row of values is in another unit than this one, in which its question has numbers already.
    RowInOtherUnit {
        question: String,
        unit: String,
    },
    /// In a form's export, a question has columns for other levels than the form as a whole. The levels are in words.
    ValuesDiffer {
        question: String,
        found: String,
        wanted: String,
    },
}

reasons!(SheetProblem);

impl Message for SheetProblem {
    fn words(&self, t: Language) -> String {
        match self {
            Self::RowIsFixed => say!(
                t,
                "This grid has a row for each expert and question. Change a code under Experts or Questions, or type a \
                 new one in the last row.",
                "Esta grade tem uma linha por especialista e pergunta. Mude o código em Especialistas ou em Perguntas, \
                 ou digite um novo na última linha."
            ),
            Self::WhoseAnswer => say!(
                t,
                "These values lack their expert or their question. Give both in every row.",
                "Falta o especialista ou a pergunta destes valores. Informe os dois em todas as linhas."
            ),
            Self::AnsweredTwice { expert, question } => say! {
                t, expert = short(expert), question = short(question);
                "{expert} answers {question} twice. Keep one of the rows.",
                "{expert} responde a {question} duas vezes. Mantenha só uma das linhas."
            },
            Self::AnsweredInRow(question, row) => say! {
                t, question = short(question);
                "This expert has answered “{question}” already, in row {row}. Keep one of the rows.",
                "Este especialista já respondeu a “{question}”, na linha {row}. Mantenha só uma das linhas."
            },
            Self::RowsDiffer(first, second) => say! {
                t, first = short(first), second = short(second);
                "An earlier row gives this question “{first}”, and this one “{second}”. Make them agree.",
                "Uma linha anterior dá a esta pergunta “{first}”, e esta, “{second}”. Deixe as duas iguais."
            },
            Self::NoQuestionInHeading(heading) => say! {
                t, heading = short(heading);
                "The heading “{heading}” must name a question and one of its values, as “Q1 low” or “Q1 5%” does.",
                "O título “{heading}” deve indicar a pergunta e um dos valores. Escreva-o como “Q1 baixo” ou “Q1 5%”."
            },
            Self::OtherUnit { heading, question, unit } => say! {
                t, heading = short(heading), question = short(question);
                "“{heading}” names another unit than {question} has here, which is “{unit}”. Make the two agree.",
                "“{heading}” traz uma unidade diferente da que {question} tem aqui, “{unit}”. Deixe as duas iguais."
            },
            Self::RowInOtherUnit { question, unit } => say! {
                t, question = short(question), unit = short(unit);
                "{question} already has numbers in another unit, “{unit}”. Give this row in that unit, or change the \
                 unit under Questions first.",
                "{question} já tem números em outra unidade, “{unit}”. Informe esta linha nessa unidade, ou mude antes \
                 a unidade em Perguntas."
            },
            Self::ValuesDiffer { question, found, wanted } => say! {
                t, question = short(question);
                "“{question}” has columns for {found}, and needs one each for {wanted}. Mend the headings, or leave \
                 its columns out.",
                "“{question}” tem colunas para {found}, e precisa de uma para cada um de {wanted}. Corrija os títulos \
                 ou ignore essas colunas."
            },
            Self::NoLevelInHeading(heading) => say! {
                t, heading = short(heading);
                "The heading “{heading}” does not say which quantile it holds. Write it like 25%.",
                "O título “{heading}” não diz qual é o quantil. Escreva-o como 25%."
            },
        }
    }
}
