//! The words of the life study.

use crate::base::label::Language;
use crate::base::unit::Unit;
use crate::studies::life::analysis::{Ageing, LifeCurve};
use crate::studies::life::model::{Confidence, Estimator};

messages! {
    records => "Records", "Registros";
    time_column => "Time", "Tempo";
    status_column => "Status", "Situação";
    failed_by_column => "Failed by", "Falhou até";
    entry_column => "First seen at", "Vista desde";
    date_in => "Date in service", "Data de entrada";
    date_out => "Date out of service", "Data de saída";
    failed => "Failed", "Falhou";
    suspended => "Suspended: it still worked", "Suspensa: ainda funcionava";
    life_scale => "Scale", "Escala";
    location => "Location", "Posição";
    estimator => "Estimator", "Estimador";
    estimates => "Estimates", "Estimativas";
    estimate => "Estimate", "Estimativa";
    every_estimator => "Every estimator", "Todos os estimadores";
    log_likelihood => "Log-likelihood", "Log-verossimilhança";
    mean_life => "Mean life", "Vida média";
    mean_life_and_b10 => "Mean life and B10", "Vida média e B10";
    confidence_bounds => "Confidence bounds", "Limites de confiança";
    age_axis => "Age", "Idade";
    share_failed => "Share failed", "Parcela com falha";
    probability_plot => "Probability plot, on Weibull paper", "Gráfico de probabilidade, em papel de Weibull";
    fitted_curve => "Fit", "Ajuste";
    typed_curve => "Typed curve", "Curva digitada";
    bounds_at(level: &str) => "{level} bounds", "Limites de {level}";
    by_age => "By age", "Por idade";
    life_finding(ageing: &str, shape: &str, mean: &str, b10: &str) =>
        "{ageing}. The shape is {shape}. Mean life is {mean}, and 10% fail by {b10}.",
        "{ageing}. A forma é {shape}. A vida média é de {mean}, e 10% falham até {b10}.";
    assumed(value: &str) => "{value}, as given", "{value}, conforme informado";
    fit_basis(failed: &str, units: &str, estimator: &str) =>
        "Failed: {failed} of {units}. Estimator: {estimator}. Bounds are Fisher's; all but the location's own take it \
         as known.",
        "Falharam: {failed} de {units}. Estimador: {estimator}. Os limites são de Fisher; fora os da própria posição, \
         tomam-na como conhecida.";
    chance_ahead(age: &str, period: &str, chance: &str) =>
        "A unit that works at {age} has a chance of {chance} of failing in the next {period}.",
        "Uma unidade que funciona com {age} tem chance de {chance} de falhar em mais {period}.";
    replace_at(age: &str, saving: &str, share: &str) =>
        "Replace at {age}. That costs {saving} less than running to failure, and {share} still fail before it.",
        "Substitua com {age}. Isso custa {saving} menos que operar até a falha, e {share} ainda falham antes.";
    run_to_failure =>
        "Run to failure: planned replacement pays only when the part wears out and a failure costs well above it.",
        "Opere até a falha: a troca planejada só compensa quando há desgaste e a falha custa bem mais que ela.";
    wear_out_unproven =>
        "The data do not show wear-out, so this age may save nothing.",
        "Os dados não comprovam desgaste, e essa idade pode não poupar nada.";
    cost_figure => "Cost against the age of replacement", "Custo em função da idade de troca";
    cost_rate(per: &str) => "Cost {per}", "Custo {per}";
    planned_at_age => "Replacing at this age", "Trocando nesta idade";
    running_to_failure => "Running to failure", "Operando até a falha";
    working_likelihood =>
        "The parameters make the records most likely: a failure counts by its density f, a suspension by R, and an \
         interval by the fall in R across it.",
        "Os parâmetros tornam os registros o mais prováveis possível: uma falha conta pela densidade f, uma suspensão \
         por R, e um intervalo pela queda de R ao longo dele.";
    working_regression =>
        "Failures get Johnson's ranks, adjusted for suspensions. The line is least squares of ln t on ln(−ln(1 − F)).",
        "As falhas recebem os postos de Johnson, ajustados pelas suspensões. A reta é de mínimos quadrados de ln t \
         sobre ln(−ln(1 − F)).";
    working_third =>
        "A location is supported when twice its gain in log-likelihood passes 3.84.",
        "A posição se sustenta quando o dobro do ganho em log-verossimilhança passa de 3,84.";
    working_bounds =>
        "From the observed information, on the logarithm of each value.",
        "Pela informação observada, no logaritmo de cada valor.";
    working_lives => "Both follow from the three parameters.", "Ambas decorrem dos três parâmetros.";
    next_period => "The next period", "O próximo período";
    working_ahead =>
        "Of the units that reach this age, the share that does not reach the period's end.",
        "Das unidades que chegam a esta idade, a parcela que não chega ao fim do período.";
    replacement => "Replacement", "Substituição";
    working_replacement =>
        "The expected cost of one part's service, over its expected length. A new part is as good as the first.",
        "O custo esperado do serviço de uma peça, dividido pela sua duração esperada. A peça nova é tão boa quanto a \
         primeira.";
}

messages! {
    life_question =>
        "How does this part age, when will it fail, and when should it be replaced?",
        "Como esta peça envelhece, quando vai falhar e quando deve ser trocada?";
    life_kind => "Life data (Weibull)", "Dados de vida (Weibull)";
    add_life => "Add a life study", "Criar um estudo de vida";
    numbered_life(number: usize) => "Life {number}", "Vida {number}";
    life_table => "Life data", "Dados de vida";
    life_table_contents => "How long each unit ran, and whether it failed.", "Quanto cada unidade operou, e se falhou.";
    curves => "Curves", "Curvas";
    decisions => "Decisions", "Decisões";
    records_text =>
        "A row for each unit, or with a count for several: its time, and F (failed) or S (still worked). For a \
         failure found at an inspection, give the last time that it worked and the time that it had failed by. If a \
         unit was already old when the records began, give the age at which it was first seen. \
         An import also takes dates in and out of service.",
        "Uma linha por unidade, ou várias com a quantidade: o tempo, e F (falhou) ou S (ainda funcionava). Para uma \
         falha achada em inspeção, informe o último tempo em que funcionava e o tempo até o qual falhou. Se a unidade \
         já era usada quando os registros começaram, informe a idade desde a qual é vista. A importação também \
         aceita datas de entrada e saída de serviço.";
    no_data => "No data? Type a curve", "Sem dados? Digite uma curva";
    too_many_to_list(records: &str) =>
        "{records}: too many to list. To change them, import the table again and replace the rows.",
        "{records}: são demais para listar. Para alterá-los, importe a tabela de novo e substitua as linhas.";
    fixed_shape => "Fixed shape, if known", "Forma fixa, se conhecida";
    confidence => "Confidence", "Confiança";
    fitting => "Fitting…", "Ajustando…";
    typed_text =>
        "With no records, type the three parameters or move the sliders.",
        "Sem registros, digite os três parâmetros ou mova os controles.";
    typed_start =>
        "These values are only a start: the study has no curve until you change one.",
        "Estes valores são só um ponto de partida: o estudo não tem curva até você mudar um deles.";
    age_now => "Age now", "Idade atual";
    period_ahead => "Period ahead", "Período à frente";
    planned_cost => "Cost of a planned replacement", "Custo da troca planejada";
    unplanned_cost => "Cost of a failure", "Custo de uma falha";
    decisions_text =>
        "Give a period for the chance of failing in it, and both costs for the age of least cost. A failure's cost \
         includes the new part.",
        "Informe um período para ter a chance de falha nele, e os dois custos para a idade de menor custo. O custo da \
         falha inclui a peça nova.";
    no_failures_finding(shape: &str, level: &str, scale: &str, b10: &str) =>
        "No unit has failed. If the shape is {shape}, then with {level} confidence the scale is at least {scale}, and \
         the B10 life at least {b10}.",
        "Nenhuma unidade falhou. Se a forma é {shape}, então, com {level} de confiança, a escala é de pelo menos \
         {scale}, e a vida B10, de pelo menos {b10}.";
    at_least(level: &str) => "At least ({level})", "Pelo menos ({level})";
    working_no_failures =>
        "With a smaller scale, so much running with no failure would be too unlikely. Time before a unit was first \
         seen does not count. The bound is only as good as the shape, and gives no curve to link or to decide by.",
        "Com uma escala menor, tanta operação sem falha seria improvável demais. O tempo antes de a unidade ser vista \
         não conta. O limite só vale se a forma valer, e não dá curva para ligações nem para decisões.";
}

impl Language {
    /// Writes a computed age, rounded: `1230 hours`.
    pub fn age(self, age: f64, unit: Unit) -> String {
        self.with_unit(self.number(age), unit)
    }

    /// Writes an age that the user may have typed: `1075 hours`.
    pub fn typed_age(self, age: f64, unit: Unit) -> String {
        self.with_unit(self.as_typed(age), unit)
    }

    fn with_unit(self, number: String, unit: Unit) -> String {
        if unit == Unit::Unstated { number } else { format!("{number}\u{a0}{}", self.unit(unit)) }
    }

    pub fn estimator_name(self, estimator: Estimator) -> &'static str {
        match estimator {
            Estimator::Likelihood => self.pick("Likelihood", "Verossimilhança"),
            Estimator::ThreeParameter => self.pick("Three parameters", "Três parâmetros"),
            Estimator::Regression => self.pick("Rank regression", "Regressão por postos"),
        }
    }

    pub fn life_curve(self, curve: LifeCurve) -> &'static str {
        match curve {
            LifeCurve::Reliability => self.pick("Reliability", "Confiabilidade"),
            LifeCurve::Probability => self.pick("Probability of failure", "Probabilidade de falha"),
            LifeCurve::Density => self.pick("Density", "Densidade"),
            LifeCurve::Hazard => self.pick("Hazard", "Taxa de falha"),
        }
    }

    /// Returns a curve's name, and for the density and the hazard their unit too: `Hazard (per hour)`.
    pub fn life_axis(self, curve: LifeCurve, unit: Unit) -> String {
        let name = self.life_curve(curve);
        if curve.is_probability() || unit == Unit::Unstated {
            name.to_owned()
        } else {
            format!("{name} ({})", self.per_unit(unit))
        }
    }

    pub fn ageing(self, ageing: Ageing) -> &'static str {
        match ageing {
            Ageing::EarlyFailures => self
                .pick("Early failures: the hazard falls with age", "Falhas precoces: a taxa de falha cai com a idade"),
            Ageing::Random => {
                self.pick("Random failures: age makes little difference", "Falhas aleatórias: a idade pouco importa")
            }
            Ageing::WearOut => {
                self.pick("Wear-out: the hazard rises with age", "Desgaste: a taxa de falha cresce com a idade")
            }
            Ageing::TooFewData => self.pick(
                "There are too few data to tell how this part ages",
                "Há poucos dados para dizer como esta peça envelhece",
            ),
        }
    }

    pub fn level(self, confidence: Confidence) -> &'static str {
        match confidence {
            Confidence::Percent90 => "90%",
            Confidence::Percent95 => "95%",
            Confidence::Percent99 => "99%",
        }
    }
}
