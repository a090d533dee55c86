//! The words that a life study lends to the report, to Compare and to links.

messages! {
    asks_ageing => "How it ages", "Como envelhece";
    asks_replacement => "Replacement", "Substituição";
    answers_replace_at(age: &str) => "Replace at {age}", "Substituir com {age}";
    answers_run_to_failure => "Run to failure", "Operar até a falha";
    life_method =>
        "Life follows a Weibull curve with shape β, scale η and location γ: the share that still works at age t is \
         R(t) = exp(−((t − γ)/η)^β). Where there are records it is fitted to them: F is a failure, and S a unit that \
         still worked. Bounds come from the observed information.",
        "A vida segue uma curva de Weibull de forma β, escala η e posição γ: a parcela que ainda funciona na idade t é \
         R(t) = exp(−((t − γ)/η)^β). Havendo registros, ela é ajustada a eles: F é uma falha, e S uma unidade que \
         ainda funcionava. Os limites vêm da informação observada.";
    the_rate => "The failure rate", "A taxa de falha";
}
