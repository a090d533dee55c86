//! The words of the decisions.

use super::NoBounds;
use super::no_failures::UsualShape;
use crate::base::label::Language;

counted! {
    n_spares => "spare", "spares", "sobressalente", "sobressalentes";
    n_unfailed_units => "unit", "units", "unidade", "unidades";
    n_units_in_service => "unit in service", "units in service", "unidade em serviço", "unidades em serviço";
}

// When to replace
messages! {
    planned_cost => "Cost of a planned replacement", "Custo da troca planejada";
    unplanned_cost => "Cost of a failure", "Custo de uma falha";
    costs_text =>
        "Give both costs to find the cheapest age at which to replace. A failure's cost includes the new part.",
        "Informe os dois custos para achar a idade de troca mais barata. O custo da falha inclui a peça nova.";
    when_to_replace => "When to replace", "Quando trocar";
    before_it_fails => "Before it fails", "Antes da falha";
    cannot_tell => "Cannot tell", "Não dá para dizer";
    replace_at(age: &str, saving: &str, share: &str) =>
        "Replace at {age}: that costs {saving} less than running to failure, though {share} still fail first.",
        "Troque com {age}: custa {saving} menos que operar até a falha, embora {share} ainda falhem antes.";
    replacing_unproven(age: &str, saving: &str) =>
        "The records cannot tell replacing from running to failure. The best guess is to replace at {age}, and save \
         {saving}.",
        "Os registros não dizem se é melhor trocar ou operar até a falha. O melhor palpite é trocar com {age} e \
         economizar {saving}.";
    replacing_may_pay(level: &str, saving: &str) =>
        "The records cannot tell replacing from running to failure. The best guess is to run to failure, but within \
         the {level} bounds replacing could save up to {saving}.",
        "Os registros não dizem se é melhor trocar ou operar até a falha. O melhor palpite é operar até a falha, mas, \
         dentro dos limites de {level}, a troca poderia economizar até {saving}.";
    replacement_bounds(level: &str, ages: &str, savings: &str) =>
        "{level} bounds: the age {ages}; the saving {savings}.",
        "Limites de {level}: a idade, {ages}; a economia, {savings}.";
    range_between(low: &str, high: &str) => "from {low} to {high}", "de {low} até {high}";
    never_replace => "never", "nunca";
    loss_of(share: &str) => "a loss of {share}", "uma perda de {share}";
    gain_of(share: &str) => "a gain of {share}", "um ganho de {share}";
    large_loss => "a large loss", "uma grande perda";
    cautious_age(age: &str, saving: &str) =>
        "Waiting until {age} saves {saving}, with no loss within the bounds.",
        "Esperar até {age} economiza {saving}, sem perda dentro dos limites.";
    run_to_failure =>
        "No age of replacement costs less. Replacing pays only if the part keeps wearing out, and a failure costs much \
         more than a planned change.",
        "Nenhuma idade de troca custa menos. Trocar só compensa se a peça segue se desgastando e a falha custa bem \
         mais que a troca planejada.";
    assumes_no_ageing =>
        "The exponential takes for granted that the part does not wear out.",
        "A exponencial já supõe que a peça não se desgasta.";
    assumes_fixed_shape => "This takes the fixed shape as exact.", "Isso toma a forma fixa como exata.";
    cost_figure => "Cost against the age of replacement", "Custo em função da idade de troca";
    relative_cost => "Cost (% of running to failure)", "Custo (% de operar até a falha)";
    cheapest_at(age: &str) => "Cheapest: {age}", "Menor custo: {age}";
    planned_at_age => "Replacing at this age", "Trocando nesta idade";
    running_to_failure => "Running to failure", "Operando até a falha";
    replacement => "Replacement", "Substituição";
    saving_name => "Saving", "Economia";
    saving_at(age: &str, span: &str) => "Saving at {age}: {span}", "Economia com {age}: {span}";
    working_replacement =>
        "C(T) is the expected cost of one part, over its expected time in service, if it is replaced at age T. A \
         share R lasts until then and costs cₚ, and a share F fails first and costs cᵤ. Each new part is as good as \
         the first.",
        "C(T) é o custo esperado de uma peça, dividido pelo seu tempo esperado em serviço, se ela é trocada na idade \
         T. Uma parcela R dura até lá e custa cₚ, e uma parcela F falha antes e custa cᵤ. Cada peça nova é tão boa \
         quanto a primeira.";
    working_decision_bounds(drop: &str) =>
        "The same is worked out on every curve that fits the records nearly as well as the best: within {drop} of it \
         in log-likelihood. The bounds are the least and the greatest results. With under 20 \
         failures they hold somewhat less often than their confidence says.",
        "A mesma conta é feita em toda curva que se ajusta aos registros quase tão bem quanto a melhor: a até {drop} \
         dela em log-verossimilhança. Os limites são o menor e o maior resultado. Com menos de 20 falhas, valem \
         um pouco menos vezes do que a confiança indica.";
}

// The next period
messages! {
    age_now => "Age now", "Idade atual";
    period_ahead => "Period ahead", "Período à frente";
    period_text =>
        "Give a period of running to see the spares that it takes, and the chance that one unit of a given age fails.",
        "Informe um período de operação para ver os sobressalentes necessários e a chance de falha de uma unidade de \
         certa idade.";
    next_period => "One unit", "Uma unidade";
    chance_ahead(age: &str, period: &str, chance: &str, remark: &str) =>
        "A unit that still works at {age} has a probability of {chance} of failing in the next {period}{remark}.",
        "Uma unidade que ainda funciona com {age} tem probabilidade de {chance} de falhar em mais {period}{remark}.";
    working_ahead =>
        "Of the units that work at this age, this share fails before the period ends. R is the reliability.",
        "Das unidades que funcionam nesta idade, esta parcela falha antes do fim do período. R é a confiabilidade.";
    fleet_text =>
        "The fleet is every suspension in the records, and runs to failure, unless you say otherwise below. Parts \
         that replaced the failed ones, if they have no row, are “other units”.",
        "A frota são todas as suspensões dos registros, e opera até a falha, salvo o que você informar abaixo. As \
         peças que substituíram as que falharam, se não têm linha, são “outras unidades”.";
    suspensions_in_service => "Suspensions still in service", "Suspensões ainda em serviço";
    other_units => "Other units in service", "Outras unidades em serviço";
    other_units_age => "Their age, if not new", "Idade delas, se não novas";
    planned_age => "Age of planned replacement", "Idade da troca planejada";
    assurance => "Assurance that the spares are enough", "Garantia de que os sobressalentes bastam";
    spares => "Spares", "Sobressalentes";
    no_spares_forecast => "No forecast", "Sem previsão";
    hold_spares(spares: &str, period: &str, level: &str) =>
        "Hold {spares} to cover the next {period} with {level} assurance.",
        "Mantenha {spares} para cobrir mais {period} com {level} de garantia.";
    failures_expected_among(units: &str, failures: &str) =>
        "Failures expected of the {units}: {failures}.", "Falhas esperadas em {units}: {failures}.";
    planned_expected(age: &str, count: &str) =>
        "Planned replacements at {age}: {count}.", "Trocas planejadas com {age}: {count}.";
    spares_at_cheapest_age(count: &str) =>
        "To replace at the cheapest age, hold {count}.", "Para trocar na idade mais barata, mantenha {count}.";
    successors_not_counted =>
        "Parts that replaced failed ones count only if they are in the records.",
        "As peças que substituíram as que falharam só contam se estão nos registros.";
    other_modes_take_spares =>
        "This counts one failure mode: the others take spares too.",
        "Isso conta um só modo de falha: os outros também consomem sobressalentes.";
    typed_curve_is_exact => "The typed curve is taken as exact.", "A curva digitada é tomada como exata.";
    spares_may_be_too_few =>
        "Not all the doubt about this fit can be counted, so more may be needed.",
        "Nem toda a incerteza deste ajuste pode ser contada, e podem ser necessários mais.";
    failures_and_spares => "Failures and spares in the next period", "Falhas e sobressalentes no próximo período";
    failures_expected => "Failures expected", "Falhas esperadas";
    planned_replacements => "Planned replacements expected", "Trocas planejadas esperadas";
    spares_if_exact => "Spares, if the curve were exact", "Sobressalentes, se a curva fosse exata";
    spares_to_hold(level: &str) =>
        "Spares to hold ({level} assurance)", "Sobressalentes a manter (garantia de {level})";
    all_suspensions_run(count: &str) =>
        "Every suspension in the records ({count}) is taken to be in service, at its recorded age.",
        "Todas as suspensões dos registros ({count}) são tidas como em serviço, com a idade registrada.";
    some_suspensions_run(count: &str, all: &str) =>
        "Suspensions in service: {count} of {all}. To be safe, they are taken to be those most likely to fail.",
        "Suspensões em serviço: {count} de {all}. Por segurança, tomam-se as de maior chance de falha.";
    others_run(count: &str, age: &str) =>
        "Other units in service: {count}, aged {age}.", "Outras unidades em serviço: {count}, com {age}.";
    spares_assumptions =>
        "Each unit runs for the whole period, and fails apart from the others. Every replacement takes a new part, \
         which may fail too. A unit past the planned age is replaced at once. No stock arrives meanwhile.",
        "Cada unidade opera o período inteiro e falha independentemente das outras. Toda troca usa uma peça nova, que \
         também pode falhar. Uma unidade além da idade planejada é trocada de imediato. Não chega estoque no período.";
    their_successors => "The parts that replace them", "As peças que as substituem";
    working_fleet_failures =>
        "A unit of age a may fail in the time Δ, which ends with the period or at its planned replacement. The part \
         that takes its place may fail too, and so on. The renewal equation counts those.",
        "Uma unidade de idade a pode falhar no tempo Δ, que termina com o período ou na sua troca planejada. A peça \
         que entra no lugar também pode falhar, e assim por diante. A equação de renovação conta essas.";
    working_spares =>
        "N is the number of parts used, after failures and on plan. It varies by chance.",
        "N é o número de peças usadas, por falha ou por troca planejada. Ele varia por acaso.";
    working_spares_of_fit =>
        "Its probabilities are averaged over curves from the kindest to the worst that the records allow.",
        "As probabilidades são a média entre curvas que vão da melhor à pior que os registros admitem.";
}

// No failures
messages! {
    no_failures_yet => "No failures yet", "Ainda sem falhas";
    choose_a_shape => "Assume a shape", "Suponha uma forma";
    ran_with_no_failure(units: &str, time: &str) =>
        "The record is {units}, {time} of running in all, and no failure.",
        "O histórico é de {units}, {time} de operação ao todo e nenhuma falha.";
    b10_at_any_shape(level: &str, b10: &str) =>
        "At each of the usual shapes, with {level} confidence, nine units in ten outlast {b10}.",
        "Em qualquer das formas usuais, com {level} de confiança, nove unidades em dez passam de {b10}.";
    no_failures_finding(shape: &str, level: &str, scale: &str, b10: &str) =>
        "If the Weibull shape is {shape}, then with {level} confidence the scale is at least {scale}, and nine units \
         in ten outlast {b10} (the B10 life).",
        "Se a forma de Weibull é {shape}, então, com {level} de confiança, a escala é de pelo menos {scale}, e nove \
         unidades em dez passam de {b10} (a vida B10).";
    at_most_with(value: &str, level: &str) =>
        "at most {value} ({level} confidence)", "no máximo {value} ({level} de confiança)";
    shape_to_assume => "How does this kind of part age?", "Como este tipo de peça envelhece?";
    shape_to_assume_text =>
        "With no failure, the records cannot show how the part ages, so a Weibull shape must be assumed. Take it from \
         like parts or from the maker. If in doubt, take the one with the worst result in the table. To assume \
         another, such as 0.7 for early failures, fix it under Fit. If some units did fail, \
         check their status under Records.",
        "Sem falhas, os registros não mostram como a peça envelhece, e é preciso supor uma forma de Weibull. Use a de \
         peças parecidas ou a do fabricante. Na dúvida, use a de pior resultado na tabela. Para supor outra, como 0,7 \
         para falhas precoces, fixe-a em Ajuste. Se houve falhas, confira a situação das unidades em Registros.";
    life_shown_by_shape => "Life shown so far, by shape", "Vida já demonstrada, por forma";
    name_at_least(name: &str) => "{name}, at least", "{name}, no mínimo";
    no_failures_key(level: &str) =>
        "These are one-sided bounds at {level} confidence, and not estimates: the true life may be far longer. B10 is \
         the age by which 10% have failed. A bound gives no age of replacement, and cannot be linked to.",
        "São limites unilaterais com {level} de confiança, e não estimativas: a vida real pode ser bem maior. B10 é a \
         idade em que 10% já falharam. Um limite não dá idade de troca, nem serve para ligações.";
    working_no_failures =>
        "If the scale η were smaller, some unit would very likely have failed by now. Time before a unit was first \
         seen does not count. This bound holds only if the shape β is right.",
        "Se a escala η fosse menor, alguma unidade muito provavelmente já teria falhado. O tempo antes de a unidade \
         ser vista não conta. Este limite só vale se a forma β estiver certa.";
    working_spares_of_bound =>
        "Its probabilities are averaged over the bounds at every confidence.",
        "As probabilidades são a média entre os limites de todos os níveis de confiança.";
}

impl Language {
    pub fn why_no_bounds(self, why: NoBounds) -> &'static str {
        match why {
            NoBounds::TypedCurve => self.pick("A typed curve gives no bounds.", "Uma curva digitada não dá limites."),
            NoBounds::FittedLocation => self.pick(
                "A fitted location gives no sound bounds. For those, fit two parameters.",
                "Uma posição ajustada não dá limites confiáveis. Para tê-los, ajuste dois parâmetros.",
            ),
            NoBounds::NoRegion => self.pick("These records give no bounds.", "Estes registros não dão limites."),
        }
    }

    /// Returns a shape's name, and the kind of failure that it suits.
    pub fn usual_shape(self, shape: UsualShape) -> [&'static str; 2] {
        match shape {
            UsualShape::Ageless => [
                self.pick("Age does not matter (shape 1)", "A idade não importa (forma 1)"),
                self.pick("Electronics, and damage from outside.", "Eletrônicos e danos externos."),
            ],
            UsualShape::Slight => [
                self.pick("Slight wear (shape 1.5)", "Desgaste leve (forma 1,5)"),
                self.pick("Rolling bearings, and many seals.", "Rolamentos e muitos selos."),
            ],
            UsualShape::Steady => [
                self.pick("Steady wear (shape 2)", "Desgaste constante (forma 2)"),
                self.pick(
                    "Twice the age brings twice the failure rate.",
                    "O dobro da idade dá o dobro da taxa de falha.",
                ),
            ],
            UsualShape::Rapid => [
                self.pick("Rapid wear (shape 4)", "Desgaste rápido (forma 4)"),
                self.pick("Parts that fail at much the same age.", "Peças que falham quase na mesma idade."),
            ],
        }
    }
}
