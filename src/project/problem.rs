//! Why a project file cannot be opened, as data and in words.

use crate::base::label::Language;
use crate::base::message::Message;

/// Why a project file cannot be opened.
#[derive(Debug, Clone, PartialEq)]
pub enum FileProblem {
    NotAProject,
    /// A single-file copy of the app alone.
    EmptyCopy,
    NewerFormat(u32),
    Damaged {
        line: usize,
        column: usize,
    },
    CutShort,
    /// Two parts have this id, or it is above the project's `last_id`.
    BadId(u32),
}

reasons!(FileProblem);

impl Message for FileProblem {
    fn words(&self, t: Language) -> String {
        match self {
            Self::EmptyCopy => say!(
                t,
                "This copy of Bruma holds no project. To use it, open it in a browser by itself.",
                "Esta cópia do Bruma não contém projeto. Para usá-la, abra-a diretamente no navegador."
            ),
            Self::NotAProject => say!(
                t,
                "This is not a Bruma project. Open a .bruma.json file, or a table in .xlsx or CSV.",
                "Isto não é um projeto do Bruma. Abra um arquivo .bruma.json, ou uma tabela em .xlsx ou CSV."
            ),
            Self::NewerFormat(version) => say!(
                t,
                "This project was saved by a newer Bruma (format {version}). Open it in the latest version.",
                "Este projeto foi salvo por um Bruma mais novo (formato {version}). Abra-o na versão mais recente."
            ),
            Self::CutShort => say!(
                t,
                "The project is cut short or damaged. Use another copy of it.",
                "O projeto está incompleto ou danificado. Use outra cópia."
            ),
            Self::Damaged { line, column } => say!(
                t,
                "The project is damaged at line {line}, character {column}. Mend it there in a text editor, or use \
                 another copy.",
                "O projeto está danificado na linha {line}, caractere {column}. Corrija em um editor de texto ou use \
                 outra cópia."
            ),
            Self::BadId(id) => say!(
                t,
                "The id {id} is used twice, or does not fit “last_id”. Undo any changes made by hand, or use another \
                 copy.",
                "O id {id} aparece duas vezes ou não condiz com “last_id”. Desfaça alterações feitas à mão ou use \
                 outra cópia."
            ),
        }
    }
}
