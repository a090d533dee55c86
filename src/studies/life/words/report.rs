//! The words that a life study lends to the report, to Compare and to links.

messages! {
    asks_ageing => "How it ages", "Como envelhece";
    asks_replacement => "Replacement", "Substituição";
    answers_replace_at(age: &str) => "Replace at {age}", "Substituir com {age}";
    answers_run_to_failure => "Run to failure", "Operar até a falha";
    life_method(distribution: &str, formula: &str) =>
        "Life follows the {distribution} distribution: the share that has failed by age t is {formula}. Where there \
         are records the curve is fitted to them: the status F is a failure, and S a unit that still worked.",
        "A vida segue a distribuição {distribution}: a parcela que falhou até a idade t é {formula}. Havendo \
         registros, a curva é ajustada a eles: a situação F é uma falha, e S uma unidade que ainda funcionava.";
    the_rate => "The failure rate", "A taxa de falha";
}
