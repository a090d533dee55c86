//! The words of a life study's findings.

use crate::base::label::Language;
use crate::studies::life::ageing::Ageing;

messages! {
    ageing_finding(meaning: &str, name: &str, parameter: &str, value: &str, grounds: &str) =>
        "{meaning}: the {name} {parameter} is {value} ({grounds}).",
        "{meaning}: a {parameter} da {name} é {value} ({grounds}).";
    rate_peaks_at(age: &str, share: &str) =>
        "The failure rate rises until {age}, when {share} have failed, and then falls",
        "A taxa de falha sobe até {age}, quando {share} já falharam, e depois cai";
    rate_peaks_late =>
        "The failure rate rises until nearly all have failed", "A taxa de falha sobe até quase todas falharem";
    rate_only_falls => "The failure rate falls from the start", "A taxa de falha cai desde o início";
    ageing_assumed =>
        "The exponential assumes that age makes no difference, and does not test it. Choose Weibull to see whether \
         it does.",
        "A exponencial supõe que a idade não importa, e não testa isso. Escolha Weibull para ver se importa.";
    assumed_random => "Assumed random", "Supostas aleatórias";
    within_bounds(level: &str, span: &str) => "{level} bounds: {span}", "limites de {level}: {span}";
    as_you_gave_it => "as you gave it", "conforme informado";
    in_doubt(verdict: &str) => "{verdict}, in doubt", "{verdict}, com ressalvas";
    curve_in_doubt => "Curve in doubt", "Curva duvidosa";
    past_the_records => "Past the oldest record", "Além do registro mais antigo";
    how_long_it_lasts => "How long it lasts", "Quanto dura";
    lifespan_finding(mean: &str, b10: &str, remark: &str) =>
        "Mean life is {mean}, and 10% fail by {b10} ({remark}).",
        "A vida média é de {mean}, e 10% falham até {b10} ({remark}).";
    the_b10_life => "the B10 life", "a vida B10";
    fit_basis(failed: &str, units: &str, distribution: &str, estimator: &str) =>
        "Units that failed: {failed} of {units}. Distribution: {distribution}. Estimator: {estimator}.",
        "Unidades que falharam: {failed} de {units}. Distribuição: {distribution}. Estimador: {estimator}.";
    no_failures_yet => "No failures yet", "Ainda sem falhas";
    no_failures_finding(shape: &str, level: &str, scale: &str, b10: &str) =>
        "If the shape is {shape}, then with {level} confidence the scale is at least {scale}, and nine units in ten \
         outlast {b10}.",
        "Se a forma é {shape}, então, com {level} de confiança, a escala é de pelo menos {scale}, e nove unidades em \
         dez passam de {b10}.";
    chance_ahead(age: &str, period: &str, chance: &str) =>
        "A unit that still works at {age} has a probability of {chance} of failing in the next {period}.",
        "Uma unidade que ainda funciona com {age} tem probabilidade de {chance} de falhar em mais {period}.";
    when_to_replace => "When to replace", "Quando trocar";
    before_it_fails => "Before it fails", "Antes da falha";
    replace_at(age: &str, saving: &str, share: &str) =>
        "Replace at {age}: that costs {saving} less than running to failure, though {share} still fail first.",
        "Troque com {age}: custa {saving} menos que operar até a falha, embora {share} ainda falhem antes.";
    may_save_nothing => "May save nothing", "Pode não compensar";
    wear_out_unproven(age: &str, saving: &str, share: &str) =>
        "Replacing at {age} would save {saving}, with {share} failing first, but the data do not show wear-out.",
        "Trocar com {age} economizaria {saving}, com {share} falhando antes, mas os dados não comprovam desgaste.";
    run_to_failure =>
        "A planned replacement pays only if the part wears out and a failure costs much more than replacing it.",
        "A troca planejada só compensa se a peça se desgasta e a falha custa bem mais que a troca.";
}

impl Language {
    pub fn ageing(self, ageing: Ageing) -> &'static str {
        match ageing {
            Ageing::EarlyFailures => self.pick("Early failures", "Falhas precoces"),
            Ageing::Random => self.pick("Random failures", "Falhas aleatórias"),
            Ageing::WearOut => self.pick("Wear-out", "Desgaste"),
            Ageing::RisesThenFalls => self.pick("Rises, then falls", "Sobe, depois cai"),
            Ageing::TooFewData => self.pick("Too few data", "Poucos dados"),
        }
    }

    /// Says what a way of ageing means for the part. It starts a sentence.
    pub fn ageing_meaning(self, ageing: Ageing) -> &'static str {
        match ageing {
            Ageing::EarlyFailures => {
                self.pick("New parts fail more often than old", "Peças novas falham mais que as velhas")
            }
            Ageing::Random => self.pick("Age makes little difference", "A idade pouco importa"),
            Ageing::WearOut => self.pick("Old parts fail more often than new", "Peças velhas falham mais que as novas"),
            Ageing::RisesThenFalls => {
                self.pick("The failure rate rises and then falls", "A taxa de falha sobe e depois cai")
            }
            Ageing::TooFewData => {
                self.pick("The records cannot tell whether age matters", "Os registros não dizem se a idade importa")
            }
        }
    }
}
