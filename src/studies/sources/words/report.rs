//! The words that a sources study lends to imports, to the command line, to the report and to Compare.

#[cfg(not(target_arch = "wasm32"))]
messages! {
    noise_flags(codes: &str) =>
        "--noise: give one pair such as 0.05,0.08 for each source: {codes}.",
        "--noise: informe um par como 0.05,0.08 para cada fonte: {codes}.";
}

counted! {
    n_sources => "source", "sources", "fonte", "fontes";
    n_readings => "reading", "readings", "leitura", "leituras";
}

messages! {
    read_readings(readings: &str, names: &str) => "{readings} from {names}.", "{readings} de {names}.";
}

messages! {
    asks_agreement => "Agreement", "Concordância";
    answers_agree => "They agree", "Concordam";
    answers_dispute => "They disagree in part", "Divergem em parte";
    answers_contradict => "They contradict each other", "Contradizem-se";
    sources_method =>
        "Each source gives a probability of failure P by age x. The evidence that the asset has failed is μ = P₁, and \
         the evidence against is λ = 1 − P₂. Their certainty is Gc = μ − λ, and their contradiction Gct = μ + λ − 1.",
        "Cada fonte dá uma probabilidade de falha P até a idade x. A evidência de que o ativo falhou é μ = P₁, e a \
         contrária é λ = 1 − P₂. A certeza é Gc = μ − λ, e a contradição, Gct = μ + λ − 1.";
    lattice_source =>
        "Comparison: Rocha and Moraes, “Gestão de ativos aplicando métodos para saneamento de dados”.",
        "Comparação: Rocha e Moraes, “Gestão de ativos aplicando métodos para saneamento de dados”.";
}
