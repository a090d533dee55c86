//! The words of the tree study.

use crate::base::label::Language;
use crate::risk::quantity::Measure;
use crate::studies::tree::analysis::Moment;
use crate::studies::tree::model::{Factor, Logic};

messages! {
    numbered_tree(number: usize) => "Tree {number}", "Árvore {number}";
    tree_question =>
        "How can this fail, how likely is it, what follows, and which event matters most?",
        "Como isto pode falhar, com que chance, o que se segue, e qual evento mais importa?";
    add_tree => "Add a tree", "Criar uma árvore";
    events_tab => "Tables", "Tabelas";
    law_column => "Kind of number", "Tipo de número";
    hours_column => "Repair or test (h)", "Reparo ou teste (h)";
    first_test => "First test (h)", "Primeiro teste (h)";
    common_cause => "Common-cause group", "Grupo de causa comum";
    common_cause_of(code: &str) => "{code} (common cause)", "{code} (causa comum)";
    votes_column => "k", "k";
    beta_factor => "Beta factor", "Fator beta";
    group_model => "Model", "Modelo";
    alpha_factor(level: usize) => "Alpha {level}", "Alfa {level}";
    members_probability => "Each member's total", "Total de cada membro";
    members => "Members", "Membros";
    fault_tree => "Fault tree", "Árvore de falhas";
    event_tree => "Event tree", "Árvore de eventos";
    joined_view => "Joined view", "Vista conjunta";
    safety_function => "Safety function", "Função de segurança";
    nothing_found(text: &str) =>
        "No event or gate has “{text}” in its name.", "Nenhum evento ou porta tem “{text}” no nome.";
    event_trees => "Event trees", "Árvores de eventos";
    tree_study => "Fault and event trees", "Árvores de falhas e de eventos";
    mission_time => "Mission time (h)", "Tempo de missão (h)";
    starts_from => "Starts from", "Começa em";
    fails_when => "Fails when", "Falha quando";
    tree_method =>
        "Gates and sequences are solved exactly on a binary decision diagram, so a repeated event counts once, \
         between trees and on success branches too. Vague inputs give α-cuts. Where rates are used, verdicts and \
         links take the average over the mission.",
        "Portas e sequências são resolvidas com exatidão em um diagrama de decisão binária; um evento repetido conta \
         uma só vez, também entre árvores e nos ramos de sucesso. Entradas imprecisas dão cortes α. Onde há taxas, \
         pareceres e ligações usam a média na missão.";
    tree_source =>
        "A. Rauzy, New algorithms for fault trees analysis, Reliability Engineering and System Safety 40 (1993).",
        "A. Rauzy, New algorithms for fault trees analysis, Reliability Engineering and System Safety 40 (1993).";
    no_outcome => "No outcome", "Sem desfecho";
    averted => "Averted", "Evitado";
    continues_in(code: &str) => "Goes on in {code}", "Continua em {code}";
    drawn_elsewhere => "Drawn elsewhere", "Desenhada em outro lugar";
    on_average(value: &str) => "Average {value}", "Média {value}";
    event_column => "Event", "Evento";
    sequence_of(outcome: &str, start: &str) => "{outcome}, given {start}", "{outcome}, dado {start}";
    jointly_with(outcome: &str, start: &str, event_tree: &str) =>
        "{outcome}, jointly with {start} in {event_tree}", "{outcome}, junto com {start} em {event_tree}";
    at_the_end(value: &str) => "{value} at the end", "{value} no fim";

    start_tree =>
        "Add a top event and its causes, or an event tree, or import an Open-PSA model.",
        "Inclua um evento topo e as suas causas, ou uma árvore de eventos, ou importe um modelo Open-PSA.";
    tree_unfinished => "There is no result yet.", "Ainda não há resultado.";
    comes_to(name: &str, value: &str) => "{name} comes to {value}", "{name} fica em {value}";
    averages(name: &str, average: &str, hours: &str) =>
        "{name} averages {average} over the mission of {hours} h",
        "{name} tem média de {average} na missão de {hours} h";
    peaks_at(value: &str) => "Its peak is {value}.", "O pico é {value}.";
    mean_of(what: &str) => "average of {what}", "média de {what}";
    cut_sets_need_no_numbers =>
        "Some events have no number, so there are no probabilities.",
        "Há eventos sem número, e por isso não há probabilidades.";
    vague_from(low: &str, high: &str) => ", with a range from {low} to {high}", ", com faixa de {low} a {high}";
    decide_on_average =>
        "As a barrier it takes the average (PFDavg), since a demand can come at any time.",
        "Como barreira vale a média (PFDavg), pois a demanda pode vir a qualquer momento.";
    tree_results => "Exact results", "Resultados exatos";
    at_mission_end => "At the mission's end", "No fim da missão";
    average_column => "Average (PFDavg)", "Média (PFDavg)";
    peak_column => "Peak", "Pico";
    range_column => "Range is", "A faixa é";
    per_year_unit => "/yr", "/ano";
    outcome_verdicts => "Outcomes against their limits", "Desfechos contra os seus limites";
    sequences_of(name: &str) => "Sequences of {name}", "Sequências de {name}";
    given_start => "Given the start", "Dado o início";
    against_time => "Against time", "Ao longo do tempo";
    hours_axis => "Hours", "Horas";
    at_hour(hour: &str, value: &str) => "{hour} h: {value}", "{hour} h: {value}";

    cut_sets => "Cut sets", "Cortes mínimos";
    cut_sets_are(name: &str, count: &str) => "{name} has {count}.", "{name} tem {count}.";
    many_cut_sets(count: &str) => "{count} minimal cut sets", "{count} cortes mínimos";
    single_points(codes: &str) => "Single points of failure: {codes}.", "Pontos únicos de falha: {codes}.";
    alone_on_demand(codes: &str) =>
        "Single points of failure once an initiating event occurs: {codes}.",
        "Pontos únicos de falha quando ocorre um evento iniciador: {codes}.";
    over_the_mission => "Mission average", "Média na missão";
    no_single_point => "There is no single point of failure.", "Não há ponto único de falha.";
    occurs_at_rest => "It occurs even when nothing fails.", "Ocorre mesmo sem nenhuma falha.";
    list_is_cut(count: &str) =>
        "Only the {count} most probable are listed.", "Só os {count} mais prováveis são listados.";
    only_listed(count: &str) => "Only {count} are listed.", "Só {count} são listados.";
    no_cut_sets_of_sums =>
        "This result is a sum of branch probabilities, so it has no cut sets.",
        "Este resultado é uma soma de probabilidades de ramos, e não tem cortes mínimos.";
    cut_sets_too_many =>
        "Its cut sets do not fit in memory, even unlisted. Choose a gate lower in the tree.",
        "Os cortes mínimos não cabem na memória, mesmo sem listá-los. Escolha uma porta mais abaixo na árvore.";
    by_order => "Cut sets by order", "Cortes mínimos por ordem";
    order_column => "Order", "Ordem";
    or_more(order: usize) => "{order} or more", "{order} ou mais";
    likeliest_cut_sets => "Most probable cut sets", "Cortes mínimos mais prováveis";
    cut_set_events => "Events", "Eventos";
    share_of_result => "Share of the result", "Fração do resultado";

    asks_what_matters => "Event that matters most", "Evento que mais importa";
    birnbaum => "Birnbaum", "Birnbaum";
    criticality => "Criticality", "Criticidade";
    fussell_vesely => "Fussell-Vesely", "Fussell-Vesely";
    achievement_worth => "RAW", "RAW";
    reduction_worth => "RRW", "RRW";
    share_of_vagueness => "Share of vagueness", "Fração da imprecisão";
    removing_ends(event: &str, name: &str) =>
        "Without {event}, {name} could not occur.", "Sem {event}, {name} não poderia ocorrer.";
    removing_lowers(event: &str, name: &str, times: &str) =>
        "Without {event}, {name} would be {times} times lower.", "Sem {event}, {name} seria {times} vezes menor.";
    pin_down(event: &str, share: &str) =>
        "{event} makes {share} of the vagueness, so pin it down first.",
        "{event} responde por {share} da imprecisão; apure-o primeiro.";
    nothing_matters =>
        "No event lowers this result by its absence.",
        "Eliminar um só evento não reduz este resultado.";

    tree_three_ways => "Exact, gate by gate, and by fuzzy gates", "Exato, porta por porta e por portas fuzzy";
    working_events =>
        "Each basic event at its mode. At t hours, a rate λ gives 1 − e^(−λt). With a test every τ hours \
         from θ, t is the time since the last; with repair it is λ/(λ + μ)·(1 − e^(−(λ+μ)t)).",
        "Cada evento básico na sua moda. Com t horas, uma taxa λ dá 1 − e^(−λt). Com teste a cada τ horas desde \
         θ, t é o tempo desde o último; com reparo, vale λ/(λ + μ)·(1 − e^(−(λ+μ)t)).";
    working_groups =>
        "Each member fails alone with (1 − β)·Q, and all fail together with β·Q.",
        "Cada membro falha sozinho com (1 − β)·Q, e todos falham juntos com β·Q.";
    working_alphas =>
        "Each set of k of the m members has an event of its own. With alpha factors, not staggered, it has \
         Qₖ = k·αₖ·Q / (C(m−1, k−1)·Σ i·αᵢ).",
        "Cada conjunto de k dos m membros tem um evento próprio. Com fatores alfa, sem escalonamento, ele vale \
         Qₖ = k·αₖ·Q / (C(m−1, k−1)·Σ i·αᵢ).";
    working_mgl =>
        "Each set of k of the m members has an event of its own. With multiple Greek letters it has \
         Qₖ = ρ₁⋯ρₖ·(1 − ρₖ₊₁)·Q / C(m−1, k−1), where ρ runs 1, β, γ and so on, and ends in 0.",
        "Cada conjunto de k dos m membros tem um evento próprio. Com múltiplas letras gregas, ele vale \
         Qₖ = ρ₁⋯ρₖ·(1 − ρₖ₊₁)·Q / C(m−1, k−1), em que ρ é 1, β, γ e assim por diante, e termina em 0.";
    working_timed_gates =>
        "A gate that varies with time is worked out at each moment and then averaged, so it is not its formula of \
         its inputs' averages.",
        "Uma porta que varia no tempo é calculada a cada instante, e só então se tira a média; ela não é a sua \
         fórmula aplicada às médias das entradas.";
    working_gates =>
        "Where a gate's inputs are independent, AND multiplies, OR gives 1 − ∏(1 − p), and frequencies add. Where \
         they share an event, a binary decision diagram sums every state once.",
        "Se as entradas de uma porta são independentes, E multiplica, OU dá 1 − ∏(1 − p), e frequências se somam. Se \
         têm evento em comum, um diagrama de decisão binária soma cada estado uma só vez.";
    not_independent(by_gate: &str) =>
        "its inputs share an event; as if independent, {by_gate}",
        "as entradas têm evento em comum; como se independentes, {by_gate}";
    repeated_event => "A repeated event", "Um evento repetido";
    working_pivot =>
        "It has either occurred or not, in all its places at once: P = p·P₁ + (1 − p)·P₀.",
        "Ele ocorreu ou não, em todos os seus lugares de uma vez: P = p·P₁ + (1 − p)·P₀.";
    paths_title => "Paths", "Caminhos";
    working_paths =>
        "Each path is its start and every branch on it, worked out together, so that an event which two functions \
         share counts once.",
        "Cada caminho é o seu início e todos os seus ramos, calculados juntos, para que um evento comum a duas \
         funções conte uma só vez.";
    working_average =>
        "The result is integrated between tests by Gauss-Legendre's rule, and divided by the mission time.",
        "O resultado é integrado entre os testes pela regra de Gauss-Legendre e dividido pelo tempo de missão.";
    alpha_cuts => "α-cuts", "Cortes α";
    experts_on(name: &str) => "Experts on {name}", "Especialistas sobre {name}";
    frequencies_for(name: &str) => "Frequencies for {name}", "Frequências para {name}";
    how_likely_asked => "How likely is this to happen?", "Qual é a chance de isto acontecer?";
    how_often_asked => "How often does this happen?", "Com que frequência isto acontece?";
}

counted! {
    n_cut_sets => "minimal cut set", "minimal cut sets", "corte mínimo", "cortes mínimos";
}

#[cfg(target_arch = "wasm32")]
messages! {
    fails_named(function: &str) => "Failure: {function}", "Falha: {function}";
    avoided(condition: &str) => "Avoided: {condition}", "Evita-se: {condition}";
    ends_in => "Ends in", "Termina em";
    cut_set_number(number: usize) => "Cut set {number}", "Corte mínimo {number}";
    joined_keys =>
        "The keys of the fault tree work on the left, and those of the event tree on the right.",
        "As teclas da árvore de falhas valem à esquerda, e as da árvore de eventos, à direita.";
    import_open_psa => "Import Open-PSA", "Importar Open-PSA";
    export_open_psa => "Export Open-PSA", "Exportar Open-PSA";
    exported_at_modes =>
        "Open-PSA has no fuzzy numbers or links, so the file holds their modes.",
        "O Open-PSA não tem números fuzzy nem ligações; o arquivo traz as suas modas.";
    exported_per_hour =>
        "Open-PSA has no frequencies, so other tools will give them per hour. Multiply by 8760 for a year.",
        "O Open-PSA não tem frequências, e outros programas as darão por hora. Multiplique por 8760 para ter o ano.";
    convert_to_tree => "Convert to trees", "Converter em árvores";
    as_trees(name: &str) => "{name}, as trees", "{name}, em árvores";
    add_top_event => "Add a top event", "Incluir evento topo";
    add_event_tree => "Add an event tree", "Incluir árvore de eventos";
    delete_event_tree => "Delete this event tree", "Excluir esta árvore de eventos";
    function_button => "Function", "Função";
    split_branch => "Split", "Ramificar";
    prune_branch => "Prune", "Podar";
    split_by => "Split by", "Ramificar por";
    nothing_to_split =>
        "No function lies ahead of this branch. Add one.", "Não há função adiante deste ramo. Inclua uma.";
    tree_shown => "Top event shown", "Evento topo exibido";
    result_shown => "Result", "Resultado";
    as_diagram => "Diagram", "Diagrama";
    as_outline => "Outline", "Tópicos";
    taken_when => "When", "Momento";
    tree_view => "View", "Exibição";
    find_event => "Find an event or gate", "Buscar evento ou porta";
    found_of(place: usize, count: usize) =>
        "{place} of {count}. Enter finds the next.", "{place} de {count}. Enter busca o próximo.";
    ends_are_exact =>
        "A branch shows its function's own probability. The ends are exact, so they are not the plain products where \
         functions share an event with each other or with the start.",
        "Cada ramo mostra a probabilidade da própria função. As pontas são exatas, e diferem do simples produto \
         quando as funções têm evento em comum entre si ou com o início.";
    ends_are_averages => "They are averages over the mission.", "São médias na missão.";
    repeat_button => "Repeat", "Repetir";
    repeat_under(gate: &str) => "Repeat under {gate}", "Repetir sob {gate}";
    several_fit => "Several fit. Choose one from the list.", "Vários correspondem. Escolha um na lista.";
    new_outcome => "A new outcome", "Um desfecho novo";
    nothing_chosen => "Not set", "Não definido";
    new_event => "A new event", "Um evento novo";
    new_fault_tree => "A new fault tree", "Uma árvore de falhas nova";
    goes_on_in => "Goes on in", "Continua em";
    ends_here => "Ends here", "Termina aqui";
    branch_state => "State", "Estado";
    branch_factor => "Branch probability", "Probabilidade do ramo";
    branch_holds => "On this branch", "Neste ramo";
    branch_heading => "Branch", "Ramo";
    repair_time => "Mean time to repair (h)", "Tempo médio de reparo (h)";
    test_interval => "Time between tests (h)", "Intervalo entre testes (h)";
    see_its_results => "Its results and working", "Seus resultados e o cálculo";
    see_its_tree => "Open its fault tree", "Abrir a sua árvore de falhas";
    ask_experts_for(count: usize) =>
        "Ask experts for the missing numbers ({count})", "Pedir a especialistas os números que faltam ({count})";
    solving => "Working out the exact results…", "Calculando os resultados exatos…";
    fault_tree_keys =>
        "Arrows move. E adds an event; A, O, K, X and ! a gate (AND, OR, k of n, XOR, NOT); U an undeveloped and H a \
         house event; R repeats an existing one. Each goes under the chosen gate, or beside the chosen event. Enter \
         renames, N edits the number, Delete removes, Alt with an arrow reorders, Space collapses, and / searches. +, \
         − and 0 zoom; drag to pan.",
        "As setas movem. E inclui um evento; A, O, K, X e ! uma porta (E, OU, k de n, OU exclusivo, NÃO); U, um \
         evento não desenvolvido, e H, um evento casa; R repete um existente. Cada um vai sob a porta escolhida, ou \
         ao lado do evento escolhido. Enter renomeia, N edita o número, Delete remove, Alt com uma seta reordena, \
         Espaço recolhe e / busca. +, − e 0 ajustam o zoom; arraste para mover.";
    event_tree_keys =>
        "Arrows move. F adds a safety function, which splits every end from the chosen branch on. S splits an end by \
         the next function, and Delete prunes a branch or removes a function. Enter names a function or an end's \
         outcome, N edits the number, and Space collapses. +, − and 0 zoom; drag to pan.",
        "As setas movem. F inclui uma função de segurança, que ramifica todas as pontas a partir do ramo escolhido. S \
         ramifica uma ponta pela função seguinte, e Delete poda um ramo ou remove uma função. Enter dá nome à função \
         ou ao desfecho da ponta, N edita o número e Espaço recolhe. +, − e 0 ajustam o zoom; arraste para mover.";
    no_top_event =>
        "Start with the top event: the failure that the tree explains.",
        "Comece pelo evento topo: a falha que a árvore explica.";
    no_event_tree =>
        "An event tree follows what comes after a top event or an initiating event.",
        "Uma árvore de eventos acompanha o que vem depois de um evento topo ou iniciador.";
    nothing_to_join =>
        "The joined view needs an event tree that starts from a fault tree's top event.",
        "A vista conjunta exige uma árvore de eventos que comece no evento topo de uma árvore de falhas.";
    cut_sets_text =>
        "A minimal cut set causes the result while nothing else fails, and none of its events can be left out. Choose \
         one to light it up on the diagram.",
        "Um corte mínimo causa o resultado sem que nada mais falhe, e nenhum dos seus eventos pode ser retirado. \
         Escolha um para destacá-lo no diagrama.";
    tree_importance_text =>
        "At the modes. Birnbaum is P₁ − P₀, with the event certain and impossible. Criticality is the share of the \
         result that would go without the event, and Fussell-Vesely the share in which one of its cut sets has \
         occurred. RAW is P₁/P, and RRW is P/P₀.",
        "Nas modas. Birnbaum é P₁ − P₀, com o evento certo e impossível. A criticidade é a fração do resultado que \
         sumiria sem o evento, e Fussell-Vesely, a fração em que ocorreu um dos seus cortes mínimos. RAW é P₁/P, e \
         RRW é P/P₀.";
    tree_risk_text =>
        "Each outcome stands at its exact frequency. Choose a cell to change its band.",
        "Cada desfecho fica na sua frequência exata. Escolha uma célula para mudar a faixa.";
    no_risk_yet =>
        "An outcome comes here once its event tree starts from a frequency, and it has an impact.",
        "Um desfecho aparece aqui quando a sua árvore de eventos começa em uma frequência e ele tem impacto.";
    tree_gates_text =>
        "Gate by gate takes a gate's inputs as independent, which is wrong once an event is repeated. The fuzzy gates \
         are the bowtie's, chained over each gate's inputs. An error above 0 understates the result, which is unsafe. \
         All are at the mission's end, and only trees of AND and OR gates are compared.",
        "Porta por porta toma as entradas como independentes, o que é errado quando um evento se repete. As portas \
         fuzzy são as do bowtie, encadeadas sobre as entradas de cada porta. Um erro acima de 0 subestima o \
         resultado, o que é inseguro. Tudo vale no fim da missão, e só se comparam árvores de portas E e OU.";
    gates_from => "Fuzzy gates of", "Portas fuzzy de";
    the_paper => "The pipeline paper", "O trabalho sobre dutos";
}

impl Language {
    pub fn factor(self, factor: Factor) -> String {
        match factor {
            Factor::Beta => self.beta_factor().to_owned(),
            Factor::Alpha(level) => self.alpha_factor(level),
            Factor::Greek(level) => format!("MGL {}", String::from_iter(('α'..).nth(level - 1))),
        }
    }

    pub fn moment(self, moment: Moment) -> &'static str {
        match moment {
            Moment::MissionAverage => self.over_the_mission(),
            Moment::MissionEnd => self.at_mission_end(),
        }
    }

    /// A frequency with its unit, or a probability.
    pub fn measured(self, value: f64, measure: Measure) -> String {
        match measure {
            Measure::Frequency => self.per_year(&self.number(value)),
            Measure::Probability => self.chance(value),
        }
    }

    /// A count, written in full while every digit is exact.
    pub fn large_count(self, count: f64) -> String {
        if count < 9e15 { self.grouped(&format!("{count:.0}")) } else { self.number(count) }
    }
}

#[cfg(target_arch = "wasm32")]
impl Language {
    /// Returns the short name on the button that adds a node of this logic.
    pub fn adder_name(self, logic: Logic) -> &'static str {
        match logic {
            Logic::Basic => self.pick("Event", "Evento"),
            Logic::House(_) => self.pick("House", "Casa"),
            _ => self.logic(logic),
        }
    }
}
