//! The words of the chooser.

messages! {
    where_it_comes_from => "Where the number comes from", "De onde vem o número";
    way_typical => "Typical value", "Valor típico";
    way_experts => "Ask experts", "Pedir a especialistas";
    way_link => "Link a study", "Ligar a estudo";
    typical_value_for(input: &str) => "A typical value for {input}", "Um valor típico para {input}";
    typical_and_records => "Typical values and records", "Valores típicos e históricos";
    takes_typical(value: &str, number: &str) => "Typical value {value}: {number}.", "Valor típico {value}: {number}.";
    takes_generic(value: &str, number: &str) => "Generic value {value}: {number}.", "Valor genérico {value}: {number}.";

    ask_experts_for(count: usize) =>
        "Ask experts for the missing numbers ({count})", "Pedir a especialistas os números que faltam ({count})";
    ask_experts_about(input: &str) => "Ask experts about {input}", "Perguntar a especialistas sobre {input}";
    how_experts_answer => "How they answer", "Como eles respondem";
    answers_in_words => "In words", "Em palavras";
    answers_in_words_text =>
        "Each picks a term from a scale, in a panel. It is quick, and good to about a factor of ten.",
        "Cada um escolhe um termo de uma escala, em um painel. É rápido e dá a ordem de grandeza.";
    answers_in_numbers => "In numbers", "Em números";
    answers_in_numbers_text =>
        "Each gives a low, a high and a best value, in an estimate. Add questions with known answers, and they earn \
         their weights.",
        "Cada um dá um valor baixo, um alto e o melhor palpite, em uma estimativa. Com perguntas de resposta \
         conhecida, eles conquistam os seus pesos.";
    ask_for_the_others(count: usize) =>
        "Also ask for the study's other missing numbers ({count})",
        "Pedir também os outros números que faltam no estudo ({count})";
    answer_replaces_value => "Their answer replaces the present value.", "A resposta substitui o valor atual.";
    ask_them => "Ask", "Perguntar";

    record_of(input: &str) => "The plant's record of {input}", "Histórico da planta para {input}";
    record_corrects(prior: &str) =>
        "What the plant has seen corrects the starting value, {prior}.",
        "O que a planta observou corrige o valor inicial, {prior}.";
    record_stands_alone =>
        "There is no starting value, so the record stands alone.",
        "Não há valor inicial; o resultado vem só do histórico.";
    record_waits(cause: &str) =>
        "The plant's record is kept, but gives no number yet. {cause}",
        "O histórico da planta está guardado, mas ainda não dá um número. {cause}";
    record_failures => "Failures", "Falhas";
    record_years => "In how many years", "Em quantos anos";
    record_years_text =>
        "No failures is a record too. Add up like items: 5 pumps for 7 years are 35 years, and the result is for one. \
         Hours need their unit: 300000 h.",
        "Zero falhas também é histórico. Some itens iguais: 5 bombas por 7 anos são 35 anos, e o resultado vale \
         para uma. Horas precisam da unidade: 300000 h.";
    record_demands => "In how many demands", "Em quantas demandas";
    record_demands_text =>
        "No failures is a record too. Count real demands and full tests, the failed ones included.",
        "Zero falhas também é histórico. Conte as demandas reais e os testes completos, inclusive os que falharam.";
    record_error_factor => "Error factor", "Fator de erro";
    record_error_factor_text =>
        "The starting value has no range, so say how far off it may be: with 3, it may be 3 times lower or higher.",
        "O valor inicial não tem faixa; diga o quanto ele pode errar: com 3, pode ser 3 vezes menor ou maior.";
    use_record => "Use the record", "Usar o histórico";
    remove_record => "Remove it", "Remover";
}
