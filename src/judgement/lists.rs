//! The lists of experts, scales and judgements.

use super::tabs;
use crate::base::id::{JudgementId, ScaleId, StudyId, Topic};
use crate::base::label::Language;
use crate::base::list::Listed;
use crate::base::page::Page;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum JudgementList {
    Experts,
    /// The columns of the experts' scores.
    Criteria,
    /// The questions of the experts' profile, and their options.
    Questions,
    Options,
    Terms(ScaleId),
    Items(JudgementId),
    Groups(JudgementId),
    Answers(JudgementId),
    /// The people who give a study's ratings.
    Inspectors(StudyId),
}

impl Listed for JudgementList {
    fn name(&self, t: Language) -> &'static str {
        match self {
            Self::Experts => t.experts(),
            Self::Criteria => t.score_columns(),
            Self::Questions => t.questions(),
            Self::Options => t.options(),
            Self::Terms(_) => t.terms(),
            Self::Items(_) => t.items(),
            Self::Groups(_) => t.groups(),
            Self::Answers(id) => match id.topic {
                Topic::Main => t.answers_column(),
                Topic::Rating => t.ratings(),
                Topic::Dependence => t.dependence_answers(),
                Topic::Disturbance => t.disturbance_answers(),
            },
            Self::Inspectors(_) => t.inspector_list(),
        }
    }

    fn study(&self) -> Option<StudyId> {
        match *self {
            Self::Experts | Self::Criteria | Self::Questions | Self::Options | Self::Terms(_) => None,
            Self::Items(id) | Self::Groups(id) | Self::Answers(id) => Some(id.study),
            Self::Inspectors(study) => Some(study),
        }
    }

    fn page(&self) -> Page {
        match *self {
            Self::Experts | Self::Criteria | Self::Questions | Self::Options => Page::Experts,
            Self::Terms(scale) => Page::Scales(Some(scale)),
            Self::Items(id) | Self::Groups(id) if id.topic == Topic::Main => Page::tab(id.study, tabs::ITEMS),
            Self::Items(id) | Self::Groups(id) | Self::Answers(id) => Page::tab(id.study, tabs::answers(id.topic)),
            Self::Inspectors(study) => Page::tab(study, tabs::answers(Topic::Rating)),
        }
    }

    fn import_hint(&self, t: Language) -> String {
        match self {
            Self::Answers(id) if id.topic == Topic::Rating => say!(
                t,
                "A row for each factor and a column for each inspector, under a header such as: id, I1, I2. Ratings \
                 may be symbols, words or the terms' numbers, and may be blank. Exports of form tools \
                 are read as they are. New factors and inspectors are added.",
                "Uma linha por fator e uma coluna por inspetor, sob um cabeçalho como: id, I1, I2. As avaliações podem \
                 ser símbolos, palavras ou os números dos termos, ou ficar em branco. Exportações de \
                 formulários são lidas como vêm. Fatores e inspetores novos são incluídos."
            ),
            Self::Answers(_) => say!(
                t,
                "A row for each item and a column for each expert, under a header such as: id, E1, E2. Answers may be \
                 symbols or words, and may be blank. Exports of Google Forms, Microsoft Forms, SurveyMonkey, \
                 Qualtrics, LimeSurvey and REDCap are read as they are. New items and experts are added.",
                "Uma linha por item e uma coluna por especialista, sob um cabeçalho como: id, E1, E2. As respostas \
                 podem ser símbolos ou palavras, ou ficar em branco. Exportações do Google Forms, Microsoft Forms, \
                 SurveyMonkey, Qualtrics, LimeSurvey e REDCap são lidas como vêm. Itens e especialistas novos são \
                 incluídos."
            ),
            Self::Experts => say!(
                t,
                "A row for each expert, under a header such as: expert, q1, q2. Columns of numbers become scores, \
                 and add up. A profile question's column holds the words of its options.",
                "Uma linha por especialista, sob um cabeçalho como: especialista, q1, q2. Colunas de números viram \
                 pontuações e se somam. A coluna de uma pergunta do perfil traz o texto das opções."
            ),
            Self::Items(_) => say!(
                t,
                "A row for each item, with the columns: code, description, group, given value, and for steps “part \
                 of”. Any may be left out.",
                "Uma linha por item, com as colunas: código, descrição, grupo, valor dado e, para etapas, “parte de”. \
                 Qualquer uma pode faltar."
            ),
            Self::Terms(_) => say!(
                t,
                "A row for each term: symbol, label_en, label_pt, then a, m, b for triangles or a, b, c, d for \
                 trapezoids.",
                "Uma linha por termo: símbolo, label_en, label_pt, e a, m, b para triângulos ou a, b, c, d para \
                 trapézios."
            ),
            Self::Options => say!(
                t,
                "A row for each option, with the columns: question, option, score.",
                "Uma linha por opção, com as colunas: pergunta, opção, pontuação."
            ),
            Self::Criteria | Self::Questions | Self::Groups(_) | Self::Inspectors(_) => say!(
                t,
                "A row for each entry, with the columns: code, description.",
                "Uma linha por entrada, com as colunas: código, descrição."
            ),
        }
    }
}
