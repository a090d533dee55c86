//! The words that a life study lends to the report, to Compare and to links.

messages! {
    asks_ageing => "How it ages", "Como envelhece";
    asks_replacement => "Replacement", "Substituição";
    answers_replace_at(age: &str) => "Replace at {age}", "Substituir com {age}";
    answers_run_to_failure => "Run to failure", "Operar até a falha";
    life_method =>
        "Life follows a Weibull curve, R(t) = exp(−((t − γ)/η)^β). Where there are records it is fitted to them: F is \
         a failure, and S a unit that still worked. Bounds come from the observed information. B10 is the age by \
         which 10% have failed.",
        "A vida segue uma curva de Weibull, R(t) = exp(−((t − γ)/η)^β). Havendo registros, ela é ajustada a eles: F é \
         uma falha, e S uma unidade que ainda funcionava. Os limites vêm da informação observada. B10 é a idade em \
         que 10% já falharam.";
    the_rate => "The failure rate", "A taxa de falha";
}
