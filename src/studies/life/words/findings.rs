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
    mean_past_the_records => "Mean past the records", "Média além dos registros";
    how_long_it_lasts => "How long it lasts", "Quanto dura";
    lifespan_finding(mean: &str, b10: &str, remark: &str) =>
        "Mean life is {mean}, and 10% fail by {b10} ({remark}).",
        "A vida média é de {mean}, e 10% falham até {b10} ({remark}).";
    the_b10_life => "the B10 life", "a vida B10";
    fit_basis(failed: &str, units: &str, distribution: &str, estimator: &str) =>
        "Units that failed: {failed} of {units}. Distribution: {distribution}. Estimator: {estimator}.",
        "Unidades que falharam: {failed} de {units}. Distribuição: {distribution}. Estimador: {estimator}.";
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
