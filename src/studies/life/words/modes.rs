//! The words for a life study's failure modes and groups.

use crate::base::label::Language;
use crate::base::problem::words::short;
use crate::base::unit::Unit;
use crate::studies::life::analysis::PeriodAhead;
use crate::studies::life::modes::by_group::Difference;
use crate::studies::life::modes::by_mode::Mode;

// The screen
messages! {
    modes_and_groups => "Modes and groups", "Modos e grupos";
    no_modes_or_groups => "No failure modes or groups yet", "Ainda sem modos de falha nem grupos";
    how_to_add_modes =>
        "To see which way of failing matters most, fill in “Failure mode” for each failure, such as leak or bearing.",
        "Para ver qual forma de falhar mais pesa, preencha “Modo de falha” em cada falha, como vazamento ou rolamento.";
    how_to_add_groups =>
        "To compare suppliers, sites or designs, fill in “Group” for every unit, also for those that still work. An \
         import takes both columns.",
        "Para comparar fornecedores, locais ou projetos, preencha “Grupo” em todas as unidades, também nas que ainda \
         funcionam. A importação aceita as duas colunas.";
    go_to_life_records => "Go to the records", "Ir aos registros";
    focus_text =>
        "Fit, Curves, Decisions and links use one curve, fitted to the failures and units that you choose here.",
        "Ajuste, Curvas, Decisões e ligações usam uma só curva, ajustada às falhas e unidades escolhidas aqui.";
    mode_in_focus => "Curve for the mode", "Curva do modo";
    group_in_focus => "Curve for the group", "Curva do grupo";
    focus_on_all_modes => "All failures as one", "Todas as falhas";
    focus_on_all_groups => "All units as one", "Todas as unidades";
    change_the_focus => "Change under Modes and groups", "Alterar em Modos e grupos";
    period_for_gains =>
        "Give a period to see how much removing a mode cuts the chance of a failure in it.",
        "Informe um período para ver quanto eliminar um modo reduz a chance de falha nele.";
    modes_key =>
        "Each mode is fitted as if it acted alone: a unit that failed in another way counts as still working until \
         then. A unit must survive every mode, so their reliabilities multiply. This takes the modes as independent: \
         if two share a cause, removing one gains less. Each mode has its own shape, even if the study's is fixed.",
        "Cada modo é ajustado como se agisse sozinho: a unidade que falhou de outro modo conta como funcionando até \
         ali. A unidade tem de sobreviver a todos, e as confiabilidades se multiplicam. Isso supõe modos \
         independentes: se dois têm causa comum, eliminar um rende menos. Cada modo tem forma própria, mesmo que a do \
         estudo seja fixa.";
    groups_key =>
        "Each group is fitted by likelihood, with likelihood-ratio bounds on its B10 life. “If alike” is the number of \
         failures that one curve for all expects in the group's running time. A group with no failure, or one, takes \
         the shape of that curve. A difference may come from duty or site, and not from what the groups are named for.",
        "Cada grupo é ajustado por verossimilhança, com limites de razão de verossimilhança na vida B10. “Se iguais” é \
         o número de falhas que uma só curva prevê no tempo de operação do grupo. Um grupo sem falhas, ou com uma, \
         recebe a forma dessa curva. Uma diferença pode vir do regime ou do local, e não do que dá nome aos grupos.";
}

// Figures and tables
messages! {
    modes_plot => "Share failed by each mode, and by any", "Parcela com falha por modo, e por qualquer um";
    mode_shares_figure => "Which mode causes the failures at each age", "Qual modo causa as falhas em cada idade";
    percent_of_failures => "Share of failures (%)", "Parcela das falhas (%)";
    groups_plot => "Share failed in each group", "Parcela com falha em cada grupo";
    group_lives_figure => "B10 life of each group", "Vida B10 de cada grupo";
    b10_life_axis => "Age by which 10% have failed", "Idade em que 10% já falharam";
    all_modes_together => "All modes together", "Todos os modos juntos";
    all_groups_as_one => "All as one", "Todos como um";
    no_failure_so_at_least => "No failure: at least this", "Sem falhas: pelo menos isto";
    curves_not_drawn(count: &str) => "{count} more in the table", "Mais {count} na tabela";
    rare_modes => "Rare modes", "Modos raros";
    each_mode_alone => "Each mode alone", "Cada modo sozinho";
    gain_from_removing => "What removing a mode would gain", "O ganho de eliminar um modo";
    modes_that_act => "Modes", "Modos";
    without_mode(name: &str) => "Without {name}", "Sem {name}";
    gain_in_b10 => "Gain in B10 (%)", "Ganho em B10 (%)";
    chance_of_failing_at(ages: &str) => "Chance of failing {ages}", "Chance de falha {ages}";
    at_a_constant_rate => "Counted at a constant rate", "Contado com taxa constante";
    mean_is_extrapolated => "Mean is past the oldest record", "Média além do registro mais antigo";
    each_group => "Each group", "Cada grupo";
    units_in_group => "Units", "Unidades";
    failures_if_alike => "If alike", "Se iguais";
    takes_the_common_shape => "Shape taken from all", "Forma tomada de todos";
    group_has_no_curve => "No curve fits", "Nenhuma curva se ajusta";
    failures_by_group_and_mode => "Failures by group and mode", "Falhas por grupo e modo";
    other_or_no_mode => "Other or none", "Outro ou nenhum";
}

// Findings
messages! {
    which_mode_leads => "Which mode leads", "Qual modo predomina";
    mode_always_leads(name: &str) =>
        "{name} has the highest failure rate at every age in the records.",
        "{name} tem a maior taxa de falha em todas as idades dos registros.";
    lead_changes(first: &str, changes: &str) =>
        "{first} has the highest failure rate at first, then {changes}.",
        "{first} tem a maior taxa de falha no início; depois, {changes}.";
    mode_from_age(name: &str, age: &str) => "{name} from {age}", "{name} a partir de {age}";
    lead_change_unproven => "The change may be chance", "A troca pode ser acaso";
    rests_on_few_failures => "Few failures", "Poucas falhas";
    asks_mode_to_remove => "Best mode to remove", "Melhor modo a eliminar";
    removal_gains(name: &str, now: &str, then: &str) =>
        "Without {name}, the B10 life would rise from {now} to {then}.",
        "Sem {name}, a vida B10 subiria de {now} para {then}.";
    mean_gains_most(name: &str) => "Mean life gains more without {name}.", "A vida média ganha mais sem {name}.";
    chance_would_fall(ages: &str, now: &str, then: &str) =>
        "The chance of failing {ages} would fall from {now} to {then}.",
        "A chance de falha {ages} cairia de {now} para {then}.";
    any_mode_life(b10: &str) =>
        "10% fail by {b10}, in one way or another.", "10% falham até {b10}, de um modo ou de outro.";
    one_curve_gives(b10: &str) =>
        "The single curve that the other tabs and links use gives {b10}.",
        "A curva única das outras abas e das ligações dá {b10}.";
    modes_age_differently => "They age differently", "Ritmos diferentes";
    one_curve_is_kinder => "One curve is kinder", "Uma só curva é otimista";
    asks_groups_differ => "Groups compared", "Comparação dos grupos";
    only_one_group =>
        "There is only one group, so there is nothing to compare.", "Há um só grupo, e nada a comparar.";
    too_few_to_compare_groups =>
        "The failures are too few for a curve, so the groups cannot be compared yet.",
        "As falhas são poucas para uma curva, e ainda não há como comparar os grupos.";
    groups_differ(p_value: &str, lives: &str) =>
        "The gap is more than chance ({p_value}). The B10 life is {lives}.",
        "A diferença é mais que acaso ({p_value}). A vida B10 é {lives}.";
    groups_may_differ(p_value: &str, lives: &str) =>
        "The gap looks real ({p_value}), but with so few failures it may be chance. The B10 life is {lives}.",
        "A diferença parece real ({p_value}), mas com tão poucas falhas pode ser acaso. A vida B10 é {lives}.";
    groups_not_shown_to_differ(p_value: &str, lives: &str) =>
        "The gap could be chance ({p_value}), which does not show that they are alike. The B10 life is {lives}.",
        "A diferença pode ser acaso ({p_value}), o que não prova que sejam iguais. A vida B10 é {lives}.";
    extremes_of_groups(groups: &str) => "These are the extremes of {groups}.", "São os extremos de {groups}.";
    life_of_group(b10: &str, name: &str) => "{b10} for “{name}”", "de {b10} em “{name}”";
    least_life_of_group(b10: &str, name: &str) =>
        "at least {b10} for “{name}”, with no failure", "de pelo menos {b10} em “{name}”, sem falhas";
    unknown_life_of_group(name: &str) => "unknown for “{name}”", "desconhecida em “{name}”";
    group_called(name: &str) => "Group “{name}”", "Grupo “{name}”";
    group_has_no_failure => "No failure", "Nenhuma falha";
    group_has_one_failure => "One failure", "Uma falha";
    against_expected(failures: &str, units: &str, expected: &str) =>
        "{failures} in {units}, against {expected} expected if all groups were alike.",
        "{failures} em {units}, contra {expected} se os grupos fossem iguais.";
    b10_at_least(b10: &str, level: &str) =>
        "With the common shape, its B10 life is at least {b10} ({level} confidence).",
        "Com a forma comum, sua vida B10 é de pelo menos {b10} ({level} de confiança).";
    b10_about(b10: &str, bounds: &str) =>
        "With the common shape, its B10 life is {b10} ({bounds}).",
        "Com a forma comum, sua vida B10 é de {b10} ({bounds}).";
    other_sparse_groups(names: &str) =>
        "Also with one failure or none: {names}.", "Também com uma falha ou nenhuma: {names}.";
    outlasts_the_rest => "Lasts longer", "Dura mais";
    too_soon_to_tell => "Too soon to tell", "Cedo para dizer";
}

// Working
messages! {
    working_product_of_modes =>
        "A unit works only if it has survived every mode. At the B10 life, their reliabilities multiply to 0.9.",
        "A unidade só funciona se sobreviveu a todos os modos. Na vida B10, o produto das confiabilidades é 0,9.";
    asks_modes_alike => "How the modes age", "Como os modos envelhecem";
    working_same_shape =>
        "One curve can stand for modes that share a Weibull shape. χ² is twice the log-likelihood that a shape for \
         each gains, and p is how often chance alone would gain as much.",
        "Uma só curva serve para modos de mesma forma de Weibull. χ² é o dobro da log-verossimilhança que se ganha com \
         uma forma para cada um, e p é a frequência com que o acaso ganharia o mesmo.";
    working_same_life =>
        "A curve for each group has log-likelihoods ℓᵢ, and one curve for all has ℓ. If the groups were alike, chance \
         alone would give so large a gain with probability p. Below 0.05, the difference counts as real.",
        "Uma curva por grupo dá as log-verossimilhanças ℓᵢ, e uma só para todos dá ℓ. Se os grupos fossem iguais, o \
         acaso daria um ganho tão grande com probabilidade p. Abaixo de 0,05, a diferença conta como real.";
    chi_squared_gives(statistic: &str, degrees: &str, p_value: &str) =>
        "χ² = {statistic}; degrees of freedom: {degrees}; {p_value}",
        "χ² = {statistic}; graus de liberdade: {degrees}; {p_value}";
    corrected_for_few_failures(p_value: &str) =>
        "Corrected for few failures: {p_value}", "Com correção para poucas falhas: {p_value}";
}

impl Language {
    pub fn mode_label(self, mode: &Mode) -> String {
        match mode {
            Mode::Named(name) => short(name),
            Mode::Rare => self.rare_modes().to_owned(),
            Mode::NotStated => self.pick("Mode not stated", "Modo não informado").to_owned(),
        }
    }

    pub fn quoted_mode(self, mode: &Mode) -> String {
        format!("“{}”", self.mode_label(mode))
    }

    /// Adds to a title the one mode or group that it is limited to, if there is one.
    pub fn of_focus(self, title: &str, name: Option<&str>) -> String {
        match name.map(short) {
            Some(name) => say!(self, "{title} (“{name}” only)", "{title} (só “{name}”)"),
            None => title.to_owned(),
        }
    }

    /// Words a stretch of life: `by 2000 hours`, or `between 6000 and 8000 hours`.
    pub fn at_ages(self, PeriodAhead { age, length }: PeriodAhead, unit: Unit) -> String {
        let (start, end) = (self.as_typed(age), self.typed_age(age + length, unit));
        if age == 0.0 {
            say!(self, "by {end}", "até {end}")
        } else {
            say!(self, "between {start} and {end}", "entre {start} e {end}")
        }
    }

    pub fn p_value_of_test(self, p_value: f64) -> String {
        const LEAST_SHOWN: f64 = 0.001;
        const GREATEST_SHOWN: f64 = 0.99;
        if p_value < LEAST_SHOWN {
            format!("p\u{a0}<\u{a0}{}", self.exact(LEAST_SHOWN))
        } else if p_value > GREATEST_SHOWN {
            format!("p\u{a0}>\u{a0}{}", self.exact(GREATEST_SHOWN))
        } else {
            format!("p\u{a0}=\u{a0}{}", self.two_digits(p_value))
        }
    }

    pub fn group_difference(self, difference: Difference) -> &'static str {
        match difference {
            Difference::Real => self.pick("They differ", "Diferem"),
            Difference::Possible => self.pick("They may differ", "Podem diferir"),
            Difference::NotShown => self.pick("No clear difference", "Sem diferença clara"),
        }
    }
}
