//! Words that wait to be filed.

// From judgement
messages! {
    factors_study => "Performance shaping factors", "Fatores que influenciam o desempenho";
    numbered_factors(number: usize) => "Factors {number}", "Fatores {number}";
    factors_question =>
        "Which conditions matter for this job, and how well does each inspector's workplace meet them?",
        "Quais condições importam neste trabalho, e quanto o local de cada inspetor as atende?";
    add_factors => "Add a factors study", "Criar um estudo de fatores";
}

// From report
messages! {
    factors_method =>
        "A factor's weight W is its score over the highest score, and its class follows from its rank. With an \
         inspector's ratings r, attainment is Σ W·r / Σ W, and inclusion is Σ min(W, r) / Σ W. The verdict rests on \
         attainment.",
        "O peso W de um fator é a sua nota sobre a maior nota, e a classe decorre da posição. Com as avaliações r de \
         um inspetor, o atendimento é Σ W·r / Σ W, e a inclusão é Σ min(W, r) / Σ W. O parecer se apoia no \
         atendimento.";
}

// From procedure
messages! {
    inspector_named(name: &str) => "Inspector {name}", "Inspetor {name}";
}
