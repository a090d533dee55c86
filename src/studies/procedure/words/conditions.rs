//! The words of a procedure under each inspector's conditions.

messages! {
    factor_column => "Factor", "Fator";
    multiplier => "Multiplier", "Multiplicador";
    multipliers => "Multipliers", "Multiplicadores";
    multiplier_source => "Source", "Fonte";
    every_step => "Every step", "Todas as etapas";
    tie_on_sub_step => "Not counted: a sub-step", "Não conta: é subetapa";
    tie_lost => "Not counted: its step or factor is gone", "Não conta: a etapa ou o fator não existe mais";
    worst_conditions => "Worst conditions", "Piores condições";
    no_likelier => "No change", "Sem efeito";
    conditions_finding(step: &str, judged: &str, worst: &str) =>
        "By your multipliers, these conditions raise the probability that step “{step}” fails from {judged} to \
         {worst}.",
        "Pelos seus multiplicadores, estas condições elevam a probabilidade de falha na etapa “{step}” de {judged} \
         para {worst}.";
    conditions_change_nothing(judged: &str) =>
        "Under every inspector's conditions it fails with the probability that was judged, {judged}.",
        "Nas condições de todos os inspetores, a etapa falha com a probabilidade julgada, {judged}.";
    rests_on_multipliers =>
        "These figures rest on your multipliers and on the conditional model's conventions, not on measured rates. \
         “As judged” is the experts' figure, which is taken to hold where every factor is fully met.",
        "Estes valores se apoiam nos seus multiplicadores e nas convenções do modelo condicional, não em taxas \
         medidas. “Como julgado” é o valor dos especialistas, que se supõe valer com todos os fatores plenamente \
         atendidos.";
    by_inspector => "Under each inspector's conditions", "Nas condições de cada inspetor";
    steps_by_inspector => "Each step, by inspector", "Cada etapa, por inspetor";
    as_judged => "As judged", "Como julgado";
    times_as_judged => "× as judged", "× o julgado";
    under_conditions => "Under their conditions", "Nas suas condições";
    low_to_high => "Low to high", "Do mín. ao máx.";
    chance_of_step(code: &str) => "Probability that step {code} fails", "Probabilidade de a etapa {code} falhar";
    shortfall => "Shortfall", "Déficit";
    working_shortfall =>
        "The shortfall s says how poorly a factor is met: 0 at the best rating, and 1 at the worst. A blank counts as \
         1.",
        "O déficit s diz quanto falta para um fator ser atendido: 0 na melhor avaliação, e 1 na pior. Uma avaliação \
         em branco conta como 1.";
    effect => "Effect", "Efeito";
    working_effect =>
        "Your multiplier M applies in full where the factor is not met at all, and in proportion otherwise.",
        "O seu multiplicador M vale por inteiro quando o fator não é nada atendido, e em proporção nos outros casos.";
    working_raised =>
        "A step's own error q is multiplied by the effect of each factor tied to it, and stops at 1.",
        "O erro próprio q de uma etapa é multiplicado pelo efeito de cada fator associado a ela, e não passa de 1.";
    working_conditioned =>
        "The conditional model is worked out again with these own errors. Errors spread between steps as before.",
        "O modelo condicional é recalculado com esses erros próprios. Os erros se espalham entre as etapas como \
         antes.";
}

messages! {
    conditions_tab => "Conditions", "Condições";
    ties_text =>
        "Poor working conditions make errors likelier. Choose a factor and a step, and say how many times likelier an \
         error is at the worst rating. A better rating has less effect. A multiplier for one step replaces the one \
         for every step.",
        "Más condições de trabalho tornam os erros mais prováveis. Escolha um fator e uma etapa, e diga quantas vezes \
         o erro fica mais provável com a pior avaliação. Uma avaliação melhor tem menos efeito. O multiplicador de \
         uma etapa substitui o de todas as etapas.";
    tie_steps_to_factors(count: usize) =>
        "Multipliers that tie steps to factors ({count})", "Multiplicadores que associam etapas a fatores ({count})";
    needs_factors_study =>
        "This tab gives the probability of error under each inspector's working conditions. It needs a factors study \
         with some factors, rated by the inspectors.",
        "Esta aba dá a probabilidade de erro nas condições de trabalho de cada inspetor. Ela precisa de um estudo de \
         fatores com alguns fatores, avaliados pelos inspetores.";
    tied_study => "Factors study", "Estudo de fatores";
    go_to_factors => "Set up the factors study", "Preparar o estudo de fatores";
    source_of_multiplier => "Source (optional)", "Fonte (opcional)";
    add_multiplier => "Add the multiplier", "Incluir o multiplicador";
    change_multiplier => "Change the multiplier", "Alterar o multiplicador";
    remove_multiplier => "Remove it", "Excluir";
    dismiss_lost => "Dismiss those whose step or factor is gone", "Descartar os que perderam a etapa ou o fator";
    conditions_of(name: &str) => "Conditions of inspector {name}", "Condições do inspetor {name}";
}
