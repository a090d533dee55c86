//! The words of the procedure study.

use crate::base::id::Topic;
use crate::base::label::Language;
use crate::judgement::model::Item;

messages! {
    spread_tab => "How errors spread", "Propagação";
    practice_tab => "In practice", "Na prática";
    steps => "Steps", "Etapas";
    step_column => "Step", "Etapa";
    sub_steps => "Sub-steps", "Subetapas";
    source_step => "From", "De";
    target_step => "To", "Para";
    failure => "Failure", "Falha";
    disturbance_matrix => "Disturbance matrix", "Matriz de perturbação";
    failure_asked => "How likely is an error in this step?", "Qual é a chance de erro nesta etapa?";
    dependence_asked =>
        "How much does the second step depend on the first?", "Quanto a segunda etapa depende da primeira?";
    disturbance_asked =>
        "How much does an error in the first step disturb the second?",
        "Quanto um erro na primeira etapa perturba a segunda?";
    critical_steps => "Critical steps", "Etapas críticas";

    disturbance_map => "How much an error disturbs each later step", "Quanto um erro perturba cada etapa seguinte";
    no_disturbance => "None", "Nenhuma";
    full_disturbance => "Top of the scale", "Topo da escala";
    a_link => "A link", "Uma ligação";
    links => "Links", "Ligações";
    error_in_step => "An error in", "Um erro em";
    disturbs_step => "disturbs", "perturba";

    step_tree => "The tree of steps", "A árvore de etapas";
    conditional_short => "Conditional", "Condicional";
    published_short => "As published", "Publicado";
    dependence_arrow => "Dependence (thicker is stronger)", "Dependência (mais grossa, mais forte)";
    link_arrow => "Link, joining at a dot", "Ligação, que entra em um ponto";
    links_of_chosen => "Links into the chosen step only", "Só as ligações à etapa escolhida";
    feeds_chosen => "Feeds the chosen step", "Alimenta a etapa escolhida";
    or_gate_title => "The OR gate", "A porta OU";
    any_step_fails => "Any step fails", "Alguma etapa falha";
    step_fails(code: &str) => "Step {code} fails", "A etapa {code} falha";
    gate_of(code: &str) => "OR tree of step {code}, as published", "Árvore OU da etapa {code}, como publicada";
    own_error => "Own error", "Erro próprio";
    standard_error => "Standard error", "Erro padrão";
    probability_of_failing => "Probability of failing", "Probabilidade de falha";
    procedure_finding(step: &str, chance: &str, system: &str) =>
        "Step {step} is the most likely to go wrong, with errors carried from earlier steps counted: {chance}. That \
         any step fails: {system}.",
        "A etapa {step} é a que tem mais chance de sair errada, contando os erros herdados: {chance}. De alguma \
         etapa falhar: {system}.";
    tree_saturates(system: &str) =>
        "Decide on the conditional figures: the published tree reads scale positions as probabilities, and so gives \
         1.0 for nearly any procedure (here {system}).",
        "Decida pelos valores condicionais: a árvore publicada lê posições da escala como probabilidades, e por isso \
         dá 1,0 para quase todo procedimento (aqui, {system}).";
    tree_overstates =>
        "Decide on the conditional figures: the published tree counts a dependence as an error, even when the step \
         before went well.",
        "Decida pelos valores condicionais: a árvore publicada conta uma dependência como erro, mesmo quando a etapa \
         anterior deu certo.";
    tied_with(first: &str, codes: &str) => "{first}, tied with {codes}", "{first}, empatada com {codes}";
    conventions =>
        "The conditional figures rest on conventions, not on measured rates, so use them to compare steps and changes.",
        "Os valores condicionais se apoiam em convenções, não em taxas medidas: use-os para comparar etapas e \
         mudanças.";
    simulated(samples: &str, error: &str) =>
        "There are too many states for an exact sum, so this is simulated with {samples} samples: standard error up \
         to {error}.",
        "Há estados demais para uma soma exata; isto foi simulado com {samples} amostras, com erro padrão de até \
         {error}.";

    input => "Input", "Entrada";
    share_of_top => "Share of the top", "Fração do topo";
    working_shares =>
        "Each aggregate is divided by the top of its scale: F for failure, D for dependence, T for each link. The \
         table has the modes.",
        "Cada agregado é dividido pelo topo da sua escala: F para falha, D para dependência, T para cada ligação. A \
         tabela traz as modas.";
    working_or_gate =>
        "Vertex by vertex. Every input counts, even when the earlier step went well.",
        "Vértice a vértice. Toda entrada conta, mesmo quando a etapa anterior correu bem.";
    working_own_error =>
        "u is the aggregate's position x between the modes of the scale's end terms. Onisawa's curve makes it a \
         probability.",
        "u é a posição do agregado x entre as modas dos termos extremos da escala. A curva de Onisawa a converte em \
         probabilidade.";
    working_own_as_judged =>
        "The scale holds probabilities, so no convention is needed.",
        "A escala é de probabilidades, e nenhuma convenção é necessária.";
    coupling => "Coupling", "Acoplamento";
    couplings => "Couplings", "Acoplamentos";
    its_probability => "P of that step", "P dessa etapa";
    working_couplings =>
        "c is the chance that a failure there carries over. It runs through THERP's levels 0, 1/20, 1/7, 1/2 and 1, \
         at u = 0, 0.25, 0.5, 0.75 and 1.",
        "c é a chance de uma falha lá se propagar. Ele passa pelos níveis do THERP, 0, 1/20, 1/7, 1/2 e 1, em u = 0; \
         0,25; 0,5; 0,75 e 1.";
    working_no_couplings => "No earlier step feeds this one.", "Nenhuma etapa anterior alimenta esta.";
    working_marginal =>
        "R is the chance that an earlier failure carries over: the mean of 1 − ∏(1 − c), over the couplings whose \
         step failed.",
        "R é a chance de uma falha anterior se propagar: a média de 1 − ∏(1 − c), sobre os acoplamentos cuja etapa \
         falhou.";
    working_exact =>
        "It is summed over every state of the earlier steps, so a shared cause counts once.",
        "A soma percorre todos os estados das etapas anteriores, e uma causa comum conta uma só vez.";
    working_words =>
        "The term whose corners lie nearest. On a scale of positions, the result first goes back through Onisawa's \
         curve, on which 0.005 is the middle.",
        "O termo de vértices mais próximos. Em uma escala de posições, o resultado antes volta pela curva de Onisawa, \
         em que 0,005 é o meio.";
    all_vertices => "At every vertex", "Em todos os vértices";

    changes_ranked => "Changes, by how far they help", "Mudanças, pelo quanto ajudam";
    change_column => "Change", "Mudança";
    outcome_then => "Outcome then", "Resultado depois";
    lowers_by => "Lower by", "Redução";
    change_improve(times: u32, step: &str) => "{times}× more reliable: {step}", "{times}× mais confiável: {step}";
    change_repeat(step: &str) => "Second inspector: {step}", "Segundo inspetor: {step}";
    change_cut(pair: &str) => "Cut the link {pair}", "Cortar a ligação {pair}";
    change_free(pair: &str) => "Cut the dependence {pair}", "Cortar a dependência {pair}";
    change_cut_both(pair: &str) => "Cut the dependence and the link {pair}", "Cortar a dependência e a ligação {pair}";
    outcome_now(step: &str, now: &str) =>
        "Step {step} fails with probability {now}.", "A etapa {step} falha com probabilidade {now}.";
    best_change(change: &str, then: &str) =>
        "The best single change, “{change}”, lowers that to {then}.",
        "A melhor mudança isolada, “{change}”, reduz isso a {then}.";
    no_change_helps => "No single change lowers that.", "Nenhuma mudança isolada reduz isso.";

    procedure_study => "Procedure", "Procedimento";
    numbered_procedure(number: usize) => "Procedure {number}", "Procedimento {number}";
    procedure_question =>
        "Which step is most likely to go wrong, and how does an error spread?",
        "Qual etapa tem mais chance de sair errada, e como um erro se espalha?";
    add_procedure => "Add a procedure", "Criar um procedimento";

    role_from_step => "From step", "Da etapa";
    role_to_step => "To step", "Para a etapa";

    asks_critical_step => "Step most likely to go wrong", "Etapa com mais chance de erro";
    procedure_method =>
        "In the conditional model a step fails with P = q + (1 − q)·R: by its own error q, or because an earlier \
         failure carries over to it. The tree as published joins failure, dependence and disturbances in an OR gate, \
         P = 1 − (1 − F)·(1 − D)·∏(1 − T), whether or not the earlier step failed.",
        "No modelo condicional, uma etapa falha com P = q + (1 − q)·R: pelo erro próprio q, ou porque uma falha \
         anterior passa para ela. A árvore como publicada une falha, dependência e perturbações em uma porta OU, \
         P = 1 − (1 − F)·(1 − D)·∏(1 − T), quer a etapa anterior tenha falhado, quer não.";

    linked_step(code: &str) => "Step {code}", "A etapa {code}";
}

messages! {
    tree => "Tree", "Árvore";
    matrix_tab => "Matrix", "Matriz";
    judgement => "Judgement", "Julgamento";
    steps_text =>
        "In the order of the work. To make a sub-step, put its step's code under “Part of”. Sub-steps are judged and \
         ranked, but do not enter the tree unless promoted.",
        "Na ordem do trabalho. Para criar uma subetapa, ponha o código da etapa em “Parte de”. Subetapas são julgadas \
         e classificadas, mas só entram na árvore se promovidas.";
    promote => "Promote to a step", "Promover a etapa";
    nest_by_code => "Make 1.1 part of 1, and so on", "Tornar 1.1 parte de 1, e assim por diante";
    sub_steps_text =>
        "Sub-steps are ranked among themselves, and do not enter the tree.",
        "As subetapas são classificadas entre si e não entram na árvore.";
    dependence_text =>
        "How much each step depends on the one before. The first step has none.",
        "Quanto cada etapa depende da anterior. A primeira não tem dependência.";
    pairs_text =>
        "A row for each pair of steps that the experts are asked about. Add one by typing its codes, such as 2 > 5. \
         To enter values yourself, use the Matrix tab.",
        "Uma linha para cada par de etapas perguntado aos especialistas. Inclua um digitando os códigos, como 2 > 5. \
         Para informar valores você mesmo, use a aba Matriz.";
    add_all_pairs(count: &str) => "Add all missing pairs ({count})", "Incluir todos os pares que faltam ({count})";
    matrix_text =>
        "How much an error in the row's step disturbs the column's. Type a term, a number or three numbers, above the \
         diagonal. ≈ marks a value that comes from the experts' answers.",
        "Quanto um erro na etapa da linha perturba a da coluna. Digite um termo, um número ou três números, acima da \
         diagonal. ≈ indica um valor que vem das respostas dos especialistas.";
    ask_pairs => "Ask the experts instead", "Perguntar aos especialistas";
    link_limit => "Limit for a link (1 = top of the scale)", "Limite das ligações (1 = topo da escala)";
    links_picked(count: usize) => "Links: {count}.", "Ligações: {count}.";
    words_scale => "Scale for results in words", "Escala dos resultados em palavras";
    summing_states => "Working out the conditional model…", "Calculando o modelo condicional…";
    ranking_changes => "Ranking the changes…", "Classificando as mudanças…";
    conditional_model => "Conditional model", "Modelo condicional";
    tree_as_published => "The tree as published", "A árvore como publicada";
    membership_of(code: &str) => "Membership curve of step {code}", "Curva de pertinência da etapa {code}";
    see_answers_behind => "The answers behind it", "As respostas por trás";
    outcome_step => "Outcome step", "Etapa de resultado";
    times_more_reliable => "A more reliable step, by", "Etapa mais confiável em";
    second_inspector_dependence =>
        "Second inspector's dependence on the first", "Dependência do segundo inspetor em relação ao primeiro";
    level_zero => "Zero", "Zero";
    level_low => "Low", "Baixa";
    level_moderate => "Moderate", "Moderada";
    level_high => "High", "Alta";
    level_complete => "Complete", "Completa";
    what_if_text =>
        "On the conditional model, at the modes. A second inspector catches only the step's own error, which becomes \
         q·(c + (1 − c)·q): an error carried from an earlier step misleads both. Nothing here changes the study.",
        "No modelo condicional, nas modas. Um segundo inspetor só pega o erro próprio da etapa, que passa a q·(c + (1 \
         − c)·q): um erro herdado engana os dois. Nada aqui altera o estudo.";
    changes_to_try => "Tick changes to try together", "Marque as mudanças a testar juntas";
    idle_cuts =>
        "The cuts at the end of the list lower nothing alone. Where an error has two certain ways, tick both.",
        "Os cortes no fim da lista nada reduzem sozinhos. Quando um erro tem dois caminhos certos, marque os dois.";
    method_is_shared =>
        "The method, and who counts, hold for failure, dependence and disturbance alike.",
        "O método e os especialistas que contam valem igualmente para falha, dependência e perturbação.";
    with_changes(count: usize, result: &str) =>
        "With the ticked changes ({count}): {result}.", "Com as mudanças marcadas ({count}): {result}.";
}

impl Language {
    pub fn topic_of_procedure(self, topic: Topic) -> &'static str {
        match topic {
            Topic::Dependence => self.dependence(),
            Topic::Disturbance => self.disturbance(),
            _ => self.failure(),
        }
    }

    pub fn influence(self, topic: Topic, from: &Item) -> String {
        self.influence_short(topic, &self.item_name(from))
    }

    pub fn influence_short(self, topic: Topic, from: &str) -> String {
        match topic {
            Topic::Dependence => say!(self, "Dependence on {from}", "Dependência de {from}"),
            _ => say!(self, "Link from {from}", "Ligação de {from}"),
        }
    }
}
