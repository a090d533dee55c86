//! The words of the factors study.

use crate::base::label::Language;
use crate::engine::human::factors::{Class, Verdict};

messages! {
    workplaces_tab => "Workplaces", "Locais de trabalho";
    factors => "Factors", "Fatores";
    standard => "Standard", "Padrão";
    rating => "Rating", "Avaliação";
    inspectors => "Inspectors", "Inspetores";
    importance_asked =>
        "How much does this factor influence the reliability of the job?",
        "Quanto este fator influencia a confiabilidade do trabalho?";
    rating_asked => "How good is this factor in your own workplace?", "Como está este fator no seu local de trabalho?";
    class_column => "Class", "Classe";
    class_a => "Class A", "Classe A";
    class_b => "Class B", "Classe B";
    class_c => "Class C", "Classe C";
    cumulative_share => "Cumulative share", "Parcela acumulada";
    basis_column => "Basis", "Base";
    summary_by_group => "Summary by group", "Resumo por grupo";
    mean_weight => "Mean weight", "Peso médio";
    share_of_weight => "Share of all weight", "Parcela do peso total";
    heaviest => "Heaviest factor", "Fator de maior peso";
    pareto_of_factors => "Pareto of the factors", "Pareto dos fatores";
    weight_in_standard => "Weight, and cumulative share", "Peso e parcela acumulada";
    standard_finding(first: &str, class_a: usize, factors: usize, share: &str) =>
        "Heaviest: {first}. Class A holds {class_a} of {factors} factors, and {share} of the weight.",
        "Maior peso: {first}. A classe A tem {class_a} de {factors} fatores e {share} do peso.";
    weight_and_class => "Weight and class", "Peso e classe";
    working_class(a: &str, b: &str) =>
        "The weight is the score over the highest score. Class A takes the ranks up to {a}, and always the first; \
         class B those up to {b}.",
        "O peso é a nota dividida pela maior nota. A classe A vai até a posição {a}, e sempre inclui a primeira; a \
         classe B, até {b}.";
    rank_gives_class(rank: u32, class: &str) => "Rank {rank}: class {class}", "Posição {rank}: classe {class}";

    attainment => "Attainment", "Atendimento";
    inclusion => "Inclusion", "Inclusão";
    gaps_column => "Class A factors well short", "Fatores de classe A muito aquém";
    critical_gap => "Class A, well short", "Classe A, muito aquém";
    marked_gap => "Class A, well short (!)", "Classe A, muito aquém (!)";
    blank_ratings => "Blank ratings", "Sem avaliação";
    level_reached(level: &str, met: usize, all: usize) =>
        "Inspectors who reach an attainment of {level}: {met} of {all}.",
        "Inspetores que alcançam o atendimento de {level}: {met} de {all}.";
    below_level(codes: &str) => "Below it: {codes}.", "Abaixo dele: {codes}.";
    verdict_waits(codes: &str) =>
        "Blank ratings leave it open for {codes}.", "Faltam avaliações para decidir sobre {codes}.";
    critical_gaps_for(codes: &str) =>
        "Inspectors with a class A factor well short: {codes}.",
        "Inspetores com fator de classe A muito aquém: {codes}.";
    no_critical_gaps =>
        "No class A factor that was rated falls well short.", "Nenhum fator de classe A avaliado fica muito aquém.";
    against_standard(code: &str) => "Inspector {code} against the standard", "Inspetor {code} frente ao padrão";
    rating_and_weight => "Rating / weight", "Avaliação / peso";
    ratings_map => "Ratings, by factor and inspector", "Avaliações, por fator e inspetor";
    class_and_factor => "Class · factor", "Classe · fator";
    fully_met => "Best rating", "Melhor avaliação";
    worst_met => "Worst rating", "Pior avaliação";
    factor_by_factor => "Factor by factor", "Fator por fator";
    working_attainment =>
        "The mean of the ratings r, each counted by its factor's weight W.",
        "A média das avaliações r, cada uma contada pelo peso W do seu fator.";
    working_inclusion =>
        "How much of the standard the ratings cover. A rating above its weight earns nothing extra.",
        "Quanto do padrão as avaliações cobrem. Uma avaliação acima do peso não rende nada a mais.";
    working_verdict(level: &str) =>
        "The level is met when attainment is {level} or more.",
        "O nível é atendido quando o atendimento é {level} ou mais.";
    working_blank_ratings(low: &str, high: &str, level: &str) =>
        "Blank ratings are left out of the sums. Filled in, they would put attainment between {low} and {high}, and \
         the verdict on the level {level} must hold for both.",
        "As avaliações em branco ficam fora das somas. Preenchidas, elas dariam um atendimento entre {low} e {high}, \
         e o parecer sobre o nível {level} precisa valer para os dois.";
    working_gaps(shortfall: &str, count: usize) =>
        "An average can hide these: class A factors whose rating is {shortfall} or more below their weight. Found: \
         {count}.",
        "Uma média pode escondê-los: fatores de classe A com avaliação {shortfall} ou mais abaixo do peso. \
         Encontrados: {count}.";
    working_ratings(terms: &str) =>
        "A rating is its term's mode over the highest mode: {terms}.",
        "Uma avaliação é a moda do termo dividida pela maior moda: {terms}.";

    improve_first => "What to improve first", "O que melhorar primeiro";
    attainment_won => "Attainment won", "Ganho de atendimento";
    attainment_after => "Attainment, with those above", "Atendimento, com os anteriores";
    attainment_now => "Attainment now", "Atendimento agora";
    attainment_then => "Attainment then", "Atendimento depois";
    improve_finding(factor: &str, now: &str, then: &str) =>
        "Improve {factor} first: that alone takes attainment from {now} to {then}.",
        "Melhore primeiro {factor}: só isso leva o atendimento de {now} a {then}.";
    nothing_to_improve =>
        "Every factor that was rated is at this level already.", "Todos os fatores avaliados já estão neste nível.";
    what_if => "What if", "E se";

    factors_study => "Performance shaping factors", "Fatores que influenciam o desempenho";
    numbered_factors(number: usize) => "Factors {number}", "Fatores {number}";
    factors_question =>
        "Which conditions matter for this job, and how well does each inspector's workplace meet them?",
        "Quais condições importam neste trabalho, e quanto o local de cada inspetor as atende?";
    add_factors => "Add a factors study", "Criar um estudo de fatores";

    factors_method =>
        "A factor's weight W is its score over the highest score, and its class follows from its rank. With an \
         inspector's ratings r, attainment is Σ W·r / Σ W, and inclusion is Σ min(W, r) / Σ W. The verdict rests on \
         attainment.",
        "O peso W de um fator é a sua nota sobre a maior nota, e a classe decorre da posição. Com as avaliações r de \
         um inspetor, o atendimento é Σ W·r / Σ W, e a inclusão é Σ min(W, r) / Σ W. O parecer se apoia no \
         atendimento.";

    inspector_named(name: &str) => "Inspector {name}", "Inspetor {name}";
}

messages! {
    factors_text =>
        "The conditions that shape how well the job is done. A name in the Group column makes a group.",
        "As condições que influenciam a qualidade do trabalho. Um nome na coluna Grupo cria um grupo.";
    start_from_list =>
        "Type or paste your own factors, or start from a published list:",
        "Digite ou cole os seus fatores, ou comece por uma lista publicada:";
    ultrasound_list => "Ultrasonic inspection, 59 factors", "Inspeção por ultrassom, 59 fatores";
    vibration_list => "Vibration data collection, 53 factors", "Coleta de vibração, 53 fatores";
    ratings_text =>
        "Each inspector, operator or site rates how well each factor is met. A blank is left out, and never counts as \
         zero.",
        "Cada inspetor, operador ou local avalia quanto cada fator é atendido. Um branco fica de fora e nunca conta \
         como zero.";
    class_a_limit => "Class A up to this share of the ranks", "Classe A até esta fração das posições";
    class_b_limit => "Class B up to", "Classe B até";
    acceptance_level => "Level of acceptance", "Nível de aceitação";
    shortfall_limit => "Well short, from a gap of", "Muito aquém, a partir de";
    inspectors_text =>
        "Attainment is the mean rating, weighted by the standard. Inclusion is the share of the standard that the \
         ratings cover. Choose an inspector to see the working.",
        "Atendimento é a avaliação média, ponderada pelo padrão. Inclusão é a parte do padrão que as avaliações \
         cobrem. Escolha um inspetor para ver o cálculo.";
    for_whom => "For", "Para";
    the_team => "The team (mean)", "A equipe (média)";
    raised_to => "Raise a factor to", "Elevar o fator a";
    improve_text =>
        "Raising a factor wins W·(target − r) / ΣW of attainment, so gains add up. Cost is not counted.",
        "Elevar um fator rende W·(alvo − r) / ΣW de atendimento, e os ganhos se somam. O custo não é considerado.";
    factors_to_mend => "Tick the factors to mend", "Marque os fatores a melhorar";
}

impl Language {
    pub fn class(self, class: Class) -> &'static str {
        match class {
            Class::A => "A",
            Class::B => "B",
            Class::C => "C",
        }
    }

    pub fn verdict(self, verdict: Verdict) -> &'static str {
        match self {
            Self::English => match verdict {
                Verdict::Met => "Met",
                Verdict::NotMet => "Not met",
                Verdict::Incomplete => "Incomplete",
            },
            Self::Portuguese => match verdict {
                Verdict::Met => "Atende",
                Verdict::NotMet => "Não atende",
                Verdict::Incomplete => "Incompleto",
            },
        }
    }
}
