//! What an edit did besides the obvious, in words.

use crate::project::{Language, Notice};

impl Language {
    pub fn notice(self, notice: &Notice) -> String {
        let t = self;
        match notice {
            Notice::ExpertsRemoved { codes, answers } | Notice::ItemsRemoved { codes, answers } => {
                say! { t, codes = t.list(codes), answers = t.n_answers(*answers);
                "Removed {codes}, with {answers}.", "Exclusão de {codes}, com {answers}." }
            }
            Notice::FindingsLostKind(count) => say! { t, count = t.n_findings(*count);
            "That left {count} with no kind.", "Isso deixou {count} sem tipo." },
            Notice::SubStepsPromoted(codes) => say! { t, codes = t.list(codes);
            "Their step is gone, so these sub-steps are now steps and enter the tree: {codes}.",
            "A etapa delas foi excluída, e estas subetapas viraram etapas e entram na árvore: {codes}." },
            Notice::FollowsAnother(codes) => say! { t, codes = t.list(codes);
            "The step before is now another for {codes}. Their dependence answers are kept: check that they still \
             hold.",
            "Mudou a etapa anterior a {codes}. As respostas de dependência foram mantidas: confira se ainda \
             valem." },
            Notice::ExamItemsUntied(count) => {
                say!(t, "Exam items that lost their step: {count}.", "Itens de exame que ficaram sem etapa: {count}.")
            }
            Notice::MarksRemoved(count) => {
                say!(t, "Marks removed with them: {count}.", "Conceitos excluídos junto: {count}.")
            }
            Notice::ElementsRemoved(codes) => {
                say! { t, codes = t.list(codes); "Removed {codes}.", "Exclusão de {codes}." }
            }
            Notice::RulesRemoved(count) => say!(t, "Rules removed: {count}.", "Regras excluídas: {count}."),
            Notice::JunctionsFreed(count) => say!(
                t,
                "Rule bases whose junction is gone: {count}. They are kept under “Others”.",
                "Bases de regras que perderam a junção: {count}. Elas ficam guardadas em “Outras”."
            ),
            Notice::Recoded(count) => say!(
                t,
                "Rows that got another code: {count}. Their answers and scores stayed with them.",
                "Linhas que receberam outro código: {count}. As respostas e pontuações continuam nelas."
            ),
            Notice::HeadingsPasted => say!(
                t,
                "The first row reads like headings, but was pasted as values. To match by heading, include the codes' \
                 column.",
                "A primeira linha parece um cabeçalho, mas foi colada como valores. Para associar pelos títulos, \
                 inclua a coluna dos códigos."
            ),
            Notice::RowsRepeated(count) => say!(
                t,
                "Rows that the list already had, and that now count twice: {count}. For a newer copy of a table, \
                 replace the rows.",
                "Linhas que a lista já tinha, e que agora contam duas vezes: {count}. Para uma cópia mais nova da \
                 tabela, substitua as linhas."
            ),
            Notice::ColumnsLeftOut(names) => t.columns_left_out(&t.list(names)),
            Notice::OneQuestionOf(question, count) => say!(
                t,
                "The form has {count} questions, and only “{question}” was taken. Import each into a study of its own.",
                "O formulário tem {count} perguntas, e só “{question}” foi lida. Importe cada uma em um estudo próprio."
            ),
            Notice::LaterResponseTaken(names) => say! { t, names = t.list(names);
            "More than one response from {names}: only the last was taken.",
            "Mais de uma resposta de {names}: só a última foi lida." },
            Notice::ScoresRemoved(count) => say! { t, count = t.n_scores(*count);
            "That removed {count}, so weights may change.", "Isso removeu {count}; os pesos podem mudar." },
            Notice::ScoresAddedTo(codes) => say! { t, codes = t.list(codes);
            "These scores add up with {codes}. To replace those, delete them under Score columns.",
            "Estas pontuações se somam a {codes}. Para substituí-las, exclua-as em Colunas de pontuação." },
            Notice::ChoicesRemoved(count) => say! { t, count = t.n_answers(*count);
            "That removed {count} to the profile, so weights may change.",
            "Isso removeu {count} do perfil; os pesos podem mudar." },
            Notice::TermReworded { from, to, answers } => say! { t, answers = t.n_answers(*answers);
            "“{from}” now reads “{to}” in {answers}.", "“{from}” passou a ser “{to}” em {answers}." },
            Notice::TermsReshaped { symbols, answers } => {
                say! { t, symbols = t.list(symbols), count = t.n_answers(*answers);
                "New corners for {symbols} now apply to {count}, so results may change.",
                "Os novos vértices de {symbols} valem para {count}; os resultados podem mudar." }
            }
            Notice::MeaningChanged { answers } => say! { t, answers = t.n_answers(*answers);
            "The new meaning now applies to {answers}.", "O novo significado vale para {answers}." },
            Notice::AnswersMoved { kept, cleared } => say! { t, kept = t.count(*kept), cleared = t.count(*cleared);
            "Answers carried over: {kept}. Left blank: {cleared}.",
            "Respostas transferidas: {kept}. Deixadas em branco: {cleared}." },
            Notice::SecondRoundDropped => {
                say!(t, "The first round's answers stand again.", "As respostas da primeira rodada voltam a valer.")
            }
            Notice::StudyRemoved(name) => say! { t, name = name.get(t);
            "Deleted the study “{name}”.", "O estudo “{name}” foi excluído." },
            Notice::ScaleRemoved(name) => say! { t, name = name.get(t);
            "Deleted the scale “{name}”.", "A escala “{name}” foi excluída." },
        }
    }
}
