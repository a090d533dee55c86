//! What an edit to a life study did besides its target, as data and in words.

use crate::base::label::{Label, Language};
use crate::base::message::Message;
use crate::base::unit::Unit;

/// What an edit to a life study did besides its target.
#[derive(Debug, Clone, PartialEq)]
pub enum LifeNotice {
    /// The study's ages were converted to this unit.
    AgesConverted(Label, Unit),
    /// The study's ages keep their numbers, and now have this unit.
    AgesRelabelled(Label, Unit),
    /// A table of life data did not say which units failed.
    AllFailed,
    /// These modes or groups were taken for other spellings of earlier ones.
    SpellingsMerged(Vec<String>),
    /// The study's curve followed this mode or group, which its records no longer have.
    FocusLost(Label, Vec<String>),
}

impl Message for LifeNotice {
    fn words(&self, t: Language) -> String {
        match self {
            Self::AgesConverted(study, unit) => say! { t, study = study.get(t), unit = t.unit(*unit);
                "Every age in “{study}” was converted to {unit}. If the old unit was a mistake, undo, and choose \
                 “Not stated” first.",
                "Todas as idades de “{study}” foram convertidas para {unit}. Se a unidade anterior era um engano, \
                 desfaça e escolha antes “Não informada”."
            },
            Self::AgesRelabelled(study, unit) => say! { t, study = study.get(t), unit = t.unit(*unit);
                "The ages that “{study}” already had keep their numbers, and are now in {unit}.",
                "As idades que “{study}” já tinha mantêm os números, e agora estão em {unit}."
            },
            Self::AllFailed => say!(
                t,
                "The table has no status, so every unit whose life has ended counts as failed. Leaving out units that \
                 still work makes life look too short.",
                "A tabela não traz a situação, e toda unidade cuja vida terminou conta como falha. Omitir as que \
                 ainda funcionam faz a vida parecer curta demais."
            ),
            Self::SpellingsMerged(names) => say! { t, names = t.quoted_names(names);
                "Names that differ only in case, accents or spacing count as one, so these were respelt: {names}.",
                "Nomes que só diferem em maiúsculas, acentos ou espaços contam como um só. Mudaram de grafia: {names}."
            },
            Self::FocusLost(study, names) => say! { t, study = study.get(t), names = t.quoted_names(names);
                "No record has {names} any more, so the curve, decisions and links of “{study}” are no longer limited \
                 to it.",
                "Nenhum registro tem mais {names}, e a curva, as decisões e as ligações de “{study}” deixam de se \
                 limitar a isso."
            },
        }
    }
}
