//! What an edit to a bowtie did besides its target, as data and in words.

use crate::base::label::Language;
use crate::base::message::Message;

/// What an edit to a bowtie did besides its target. Elements are named by their codes.
#[derive(Debug, Clone, PartialEq)]
pub enum BowtieNotice {
    /// This many rule bases lost their junction, and were moved to free slots.
    JunctionsFreed(usize),
    /// These barriers now stand on no path.
    OffEveryPath(Vec<String>),
    /// A cause or a consequence was renamed in one cell, and has other rows too.
    RenamedOnEveryRow(String),
    /// A name that was typed in a layer's place became that layer's name.
    LayerRenamed {
        from: String,
        to: String,
    },
    /// A layer got a new number on one path, and stands on these too.
    ChangedOnOtherPaths {
        layer: String,
        paths: Vec<String>,
    },
    /// A layer was listed with credit, but is failed, bypassed or switched off.
    StillWithoutCredit(String),
    /// A worksheet now has this many rows, which is more than were written.
    EveryRoute(usize),
    ElementsRemoved(Vec<String>),
    /// Deleting rows of the worksheet changed nothing, since each cause and consequence still has a row.
    RowStays,
}

impl Message for BowtieNotice {
    fn words(&self, t: Language) -> String {
        match self {
            Self::ElementsRemoved(codes) => {
                say! { t, codes = t.list(codes); "Removed {codes}.", "Exclusão de {codes}." }
            }
            Self::OffEveryPath(codes) => {
                say! { t, codes = t.list(codes);
                    "Now on no path, and kept under Barriers: {codes}.",
                    "Agora fora de todos os caminhos, e guardadas em Barreiras: {codes}."
                }
            }
            Self::RenamedOnEveryRow(code) => say!(
                t,
                "{code} was renamed, on all its rows. To add another, type it in the last row.",
                "{code} mudou de nome em todas as suas linhas. Para incluir outra, digite-a na última linha."
            ),
            Self::LayerRenamed { from, to } => say!(
                t,
                "{from} is now called “{to}”, and keeps its condition, owner and equipment. If “{to}” is another \
                 barrier, undo and clear the cell first.",
                "{from} agora se chama “{to}” e mantém condição, responsável e equipamentos. Se “{to}” é outra \
                 barreira, desfaça e limpe antes a célula."
            ),
            Self::ChangedOnOtherPaths { layer, paths } => say! { t, paths = t.list(paths);
            "{layer} also stands on {paths}, and its new number holds there too. If they are two barriers, give them \
             two names.",
            "{layer} também está em {paths}, e o novo número vale ali também. Se são duas barreiras, dê-lhes dois \
             nomes." },
            Self::StillWithoutCredit(layer) => say!(
                t,
                "{layer} still earns no credit: it is failed, bypassed or switched off. Change that under Barriers.",
                "{layer} continua sem crédito: está em falha, em bypass ou desligada. Mude isso em Barreiras."
            ),
            Self::RowStays => say!(
                t,
                "Nothing was deleted: every cause leads to every consequence. Select all the rows of one, or delete \
                 it on the diagram.",
                "Nada foi excluído: toda causa leva a toda consequência. Selecione todas as linhas de uma delas, ou \
                 exclua-a no diagrama."
            ),
            Self::EveryRoute(rows) => say!(
                t,
                "In a bowtie every cause leads to every consequence, so there are now {rows} rows. Scenarios with \
                 another top event belong in another bowtie.",
                "Em um bowtie toda causa leva a toda consequência, e agora há {rows} linhas. Cenários de outro evento \
                 topo vão em outro bowtie."
            ),
            Self::JunctionsFreed(count) => say!(
                t,
                "Rule bases whose junction is gone: {count}. They are kept under “Others”.",
                "Bases de regras que perderam a junção: {count}. Elas ficam guardadas em “Outras”."
            ),
        }
    }
}
