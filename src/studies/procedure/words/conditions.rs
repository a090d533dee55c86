//! The words of a procedure under each inspector's conditions.

messages! {
    factor_column => "Factor", "Fator";
    multiplier => "Multiplier", "Multiplicador";
    multipliers => "Multipliers", "Multiplicadores";
    multiplier_source => "Source", "Fonte";
    every_step => "Every step", "Todas as etapas";
    tie_on_sub_step => "Not counted: a sub-step", "Não conta: é subetapa";
    tie_lost => "Not counted: its step or factor is gone", "Não conta: a etapa ou o fator não existe mais";
    conditions_finding(step: &str, inspectors: &str, worst: &str, judged: &str) =>
        "Step {step} is likeliest to fail under the conditions of inspector {inspectors}: {worst}. As judged, with \
         every factor met: {judged}.",
        "A etapa {step} tem mais chance de falhar nas condições do inspetor {inspectors}: {worst}. Como julgada, com \
         todos os fatores atendidos: {judged}.";
    conditions_change_nothing(step: &str, judged: &str) =>
        "No inspector's conditions make step {step} likelier to fail than as judged: {judged}.",
        "As condições de nenhum inspetor tornam a falha da etapa {step} mais provável do que a julgada: {judged}.";
    rests_on_multipliers =>
        "These figures rest on your multipliers and on the conditional model's conventions, not on measured rates. \
         They take the experts' judgement to hold where every factor is fully met.",
        "Estes valores se apoiam nos seus multiplicadores e nas convenções do modelo condicional, não em taxas \
         medidas. Eles supõem que o julgamento dos especialistas vale com todos os fatores plenamente atendidos.";
    by_inspector => "Under each inspector's conditions", "Nas condições de cada inspetor";
    steps_by_inspector => "Each step, by inspector", "Cada etapa, por inspetor";
    as_judged => "As judged", "Como julgado";
    times_as_judged => "× as judged", "× o julgado";
    under_conditions => "Under their conditions", "Nas suas condições";
    low_to_high => "Low to high", "Do mín. ao máx.";
    chance_of_step(code: &str) => "Probability that step {code} fails", "Probabilidade de a etapa {code} falhar";
    not_rated => "not rated", "sem avaliação";
    shortfall => "Shortfall", "Déficit";
    working_shortfall =>
        "How far each tied factor's rating lies from the best: 0 at the best term, 1 at the worst. A blank counts as \
         1.",
        "Quanto a avaliação de cada fator associado fica abaixo da melhor: 0 no melhor termo, 1 no pior. Um branco \
         conta como 1.";
    effect => "Effect", "Efeito";
    working_effect =>
        "Your multiplier M applies in full where the factor is not met at all, and in proportion otherwise.",
        "O seu multiplicador M vale por inteiro quando o fator não é nada atendido, e em proporção nos outros casos.";
    working_raised =>
        "A step's own error q is multiplied by the effect of each factor tied to it, and stops at 1.",
        "O erro próprio q de uma etapa é multiplicado pelo efeito de cada fator associado a ela, e não passa de 1.";
    working_conditioned =>
        "The conditional model is worked out again at every vertex, with these own errors and the same couplings.",
        "O modelo condicional é recalculado em cada vértice, com esses erros próprios e os mesmos acoplamentos.";
}

messages! {
    conditions_tab => "Conditions", "Condições";
    ties_text =>
        "For a step and a factor, say how many times likelier an error is when the factor is not met at all. Each \
         inspector's rating scales that down. A step's own multiplier takes the place of one for every step.",
        "Para uma etapa e um fator, diga quantas vezes o erro fica mais provável quando o fator não é nada atendido. \
         A avaliação de cada inspetor reduz esse efeito. O multiplicador de uma etapa substitui o de todas as etapas.";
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
