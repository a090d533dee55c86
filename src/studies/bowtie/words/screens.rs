//! The words of a bowtie's screens and results.

use crate::base::label::Language;
use crate::studies::bowtie::model::{BarrierType, Credit, Element, Health, Role};

// Columns, findings and working
messages! {
    worksheet_name => "LOPA worksheet", "Planilha LOPA";
    hazard => "Hazard", "Perigo";
    top_event => "Top event", "Evento topo";
    cause => "Cause", "Causa";
    barrier => "Barrier", "Barreira";
    barriers => "Barriers", "Barreiras";
    degradation_factors => "Degradation factors", "Fatores de degradação";
    pfd => "PFD", "PFD";
    owner => "Owner", "Responsável";
    operator_involved => "Operator involved", "Operador envolvido";
    health => "Condition", "Condição";
    equipment => "Equipment", "Equipamentos";
    credit => "Credit", "Crédito";
    control_loop => "Basic control loop", "Malha de controle";
    actions => "Actions", "Ações";
    tolerable => "Tolerable (/yr)", "Tolerável (/ano)";
    stands_on => "Paths", "Caminhos";
    cause_frequency => "Frequency (/yr)", "Frequência (/ano)";
    enabling_conditions => "Enabling conditions", "Condições habilitadoras";
    preventive_layers => "Preventive layers", "Camadas preventivas";
    mitigating_layers => "Mitigating layers", "Camadas mitigadoras";
    modifiers => "Modifiers", "Modificadores";
    result_per_year => "Result (/yr)", "Resultado (/ano)";
    rrf => "RRF", "FRR";
    band_up_to(mode: &str, high: &str) => "{mode}; at worst {high}", "{mode}; no pior caso, {high}";
    no_credit => "No credit", "Sem crédito";
    disputed_credit => "Disputed credit", "Crédito contestado";
    without_credit(code: &str) => "{code} (no credit)", "{code} (sem crédito)";
    credit_on_path => "Earns credit on this path", "Recebe crédito neste caminho";
    without_disputed(credits: &str, frequency: &str) =>
        "With only the undisputed credit of {credits}: up to {frequency}",
        "Só com o crédito não contestado de {credits}: até {frequency}";

    start_bowtie =>
        "Name the top event, then add a threat and a consequence.",
        "Dê nome ao evento topo e inclua uma ameaça e uma consequência.";
    top_event_is(frequency: &str) => "The top event comes to {frequency}.", "O evento topo fica em {frequency}.";
    pessimists_differ(codes: &str) =>
        "The most pessimistic answers give a worse verdict for {codes}.",
        "As respostas mais pessimistas dão um parecer pior para {codes}.";
    barrier_matters_most(barrier: &str, consequence: &str, times: &str) =>
        "{barrier} matters most: if it failed, “{consequence}” would be {times} times as frequent.",
        "{barrier} é a que mais importa: se falhasse, “{consequence}” seria {times} vezes mais frequente.";
    barriers_matter_most(barriers: &str, consequence: &str, times: &str) =>
        "{barriers} matter most: if one failed, “{consequence}” would be {times} times as frequent.",
        "{barriers} são as que mais importam: se uma falhasse, “{consequence}” seria {times} vezes mais frequente.";
    condition_of(code: &str) => "Condition of {code}", "Condição de {code}";
    pessimists_say(verdict: &str) => "Pessimists: {verdict}", "Pessimistas: {verdict}";
    sum_of_causes => "Verdicts, for the sum of causes", "Pareceres, para a soma das causas";
    cause_by_cause => "Each cause on its own", "Cada causa em separado";
    which_barrier_matters => "Which barrier matters", "Qual barreira importa";
    if_it_fails => "If it fails (/yr)", "Se falhar (/ano)";
    times_higher => "Times higher", "Vezes maior";
    if_improved => "With PFD ÷ 10 (/yr)", "Com PFD ÷ 10 (/ano)";
    working_degradation =>
        "PFD′ = 1 − (1 − PFD)·∏(1 − p·∏c), for each factor p with its controls c.",
        "PFD′ = 1 − (1 − PFD)·∏(1 − p·∏c), para cada fator p com seus controles c.";
    working_top_event =>
        "Each threat's frequency times its layers, at the modes. A layer with no credit or no number counts as 1.",
        "A frequência de cada ameaça vezes as suas camadas, nas modas. Uma camada sem crédito ou sem número conta \
         como 1.";
    working_consequence =>
        "Each cause goes on through this consequence's layers. One that it has met already counts once, since it has \
         failed.",
        "Cada causa segue pelas camadas desta consequência. Uma que ela já encontrou conta uma só vez, pois já falhou.";
    working_tolerability =>
        "The limit is met only if the whole fuzzy result lies within it, and not met if all of it lies beyond.",
        "O limite só é atendido se todo o resultado fuzzy ficar dentro dele, e não é atendido se todo ele ficar além.";

    classic => "Classic", "Clássica";
    before_and_after => "○ before barriers   ● after", "○ antes das barreiras   ● depois";
    risk_is(band: &str, names: &str) => "{band} for {names}", "{band} para {names}";
    risks_are(bands: &str) =>
        "After the barriers, the classic risk is {bands}.", "Depois das barreiras, o risco clássico é {bands}.";
    not_placed(names: &str) =>
        "To place {names}, give each an impact, and each threat a frequency.",
        "Para situar {names}, dê a cada uma um impacto, e a cada ameaça uma frequência.";
    no_impact => "No impact given", "Sem impacto informado";
    three_ways => "The bowtie, three ways", "O bowtie, de três maneiras";
    decide_on_exact =>
        "Decide on exact arithmetic, not on the gates.",
        "Decida pela aritmética exata, e não pelas portas.";
    chain_agrees(family: &str) => "{family}'s top event agrees with it.", "O evento topo de {family} coincide com ela.";
    chain_overstates(family: &str, times: &str) =>
        "{family}'s top event is {times} times too high.", "O evento topo de {family} sai {times} vezes maior.";
    chain_understates(family: &str, times: &str) =>
        "{family}'s top event is {times} times too low, which is unsafe.",
        "O evento topo de {family} sai {times} vezes menor, o que é inseguro.";
    exact_arithmetic => "Exact", "Exato";
    error_decades => "Error (decades)", "Erro (décadas)";
    gate_by_gate => "Gate by gate", "Porta por porta";
    junction => "Junction", "Junção";
    junction_on_path(layer: &str, path: &str) => "{layer} on {path}", "{layer} em {path}";
    junction_at_top(threat: &str) => "{threat} at the top event", "{threat} no evento topo";
    its_own => "Its own", "Própria";
    result_x => "Result x", "Resultado x";
}

// Tabs, buttons and hints
messages! {
    bowtie_study => "Bowtie with LOPA", "Bowtie com LOPA";
    numbered_bowtie(number: usize) => "Bowtie {number}", "Bowtie {number}";
    bowtie_question =>
        "How often will each consequence happen, is that tolerable, and which barrier matters?",
        "Com que frequência cada consequência ocorre, isso é tolerável, e qual barreira importa?";
    add_bowtie => "Add a bowtie", "Criar um bowtie";
    a_lopa_worksheet => "A LOPA worksheet", "Uma planilha LOPA";
    lopa_worksheet_contents =>
        "Causes with their frequencies, and layers of protection.",
        "Causas com suas frequências, e camadas de proteção.";
    worksheet_tab => "Worksheet", "Planilha";
    gates => "Gates", "Portas";
    move_earlier => "Move earlier", "Mover para antes";
    move_later => "Move later", "Mover para depois";
    collapse => "Collapse or expand", "Recolher ou expandir";
    switch_barrier => "Switch the barrier off or on", "Desligar ou ligar a barreira";
    add_existing => "Put an existing barrier on this path", "Pôr uma barreira existente neste caminho";
    choose_barrier => "Choose a barrier", "Escolha uma barreira";
    worksheet_text =>
        "A row for each cause and consequence. List layers as “name = PFD; name = PFD”; a name that is repeated is \
         one barrier, and [brackets] give it no credit on that path. After ⇒ stands what a link or a degradation \
         factor comes to. \
         An import also takes pairs of columns such as IPL 1, PFD 1, or PFDs under BPCS, Alarm, SIS and PSV. A cause \
         or a consequence is deleted with all its rows.",
        "Uma linha por causa e consequência. Liste as camadas como “nome = PFD; nome = PFD”; um nome repetido é uma \
         só barreira, e [colchetes] tiram o crédito naquele caminho. Depois de ⇒ vem o resultado de uma ligação \
         ou de um fator de \
         degradação. A importação também aceita pares de colunas como Camada 1, PFD 1, ou PFDs sob BPCS, Alarme, SIS \
         e PSV. Uma causa ou consequência é excluída com todas as suas linhas.";
    register_text =>
        "A row for each barrier, however many paths it stands on. Separate pieces of equipment with commas.",
        "Uma linha por barreira, em quantos caminhos estiver. Separe os equipamentos com vírgulas.";
    risk_text =>
        "All three matrices are fed the exact frequency. Choose a cell of the classic one to change its band. It \
         rounds an impact up and calls 3 moderate, while the paper's fuzzy terms make 3 fully high, so their words \
         can differ.",
        "As três matrizes recebem a frequência exata. Escolha uma célula da clássica para mudar a faixa. Ela \
         arredonda o impacto para cima e chama 3 de moderado, enquanto nos termos fuzzy do trabalho 3 é plenamente \
         alto; por isso as palavras podem diferir.";
    fuzzy_matrix(family: &str) => "Fuzzy matrix: {family}", "Matriz fuzzy: {family}";
    x_axis => "x = −log₁₀ of the frequency", "x = −log₁₀ da frequência";
    gates_text =>
        "Gates work on x = −log₁₀ f, from 0 to 12, so they take no frequency above 1 /yr. They are chained from left \
         to right, and the barriers' order changes their result. An error above 0 understates the frequency. Choose a \
         junction to open its rules at those inputs.",
        "As portas operam em x = −log₁₀ f, de 0 a 12, e não aceitam frequência acima de 1 /ano. São encadeadas da \
         esquerda para a direita, e a ordem das barreiras muda o resultado. Um erro acima de 0 subestima a \
         frequência. Escolha uma junção para abrir as regras com essas entradas.";
    by_cause_text =>
        "A cause's result is its frequency times the product of each kind of layer. RRF, the risk reduction still \
         required, is the result over the tolerable frequency. Causes that each meet the limit can still miss it \
         together, so decide on the sum.",
        "O resultado de uma causa é a sua frequência vezes o produto de cada tipo de camada. O FRR, fator de redução \
         de risco ainda exigido, é o resultado dividido pela frequência tolerável. Causas que atendem em separado \
         podem não atender juntas; decida pela soma.";
}

impl Language {
    pub fn element_name(self, element: &Element) -> String {
        format!("{} {}", element.code, element.label.get(self)).trim_end().to_owned()
    }

    pub fn role(self, role: Role) -> &'static str {
        match role {
            Role::Threat => self.pick("Threat", "Ameaça"),
            Role::Consequence => self.pick("Consequence", "Consequência"),
            Role::Barrier => self.pick("Barrier", "Barreira"),
            Role::Condition => self.pick("Condition", "Condição"),
            Role::Degradation => self.pick("Degradation", "Degradação"),
            Role::Control => self.pick("Control", "Controle"),
        }
    }

    /// The name of a type of barrier. It is empty where none is stated.
    pub fn barrier_type(self, kind: BarrierType) -> &'static str {
        match kind {
            BarrierType::Unstated => "",
            BarrierType::PassiveHardware => self.pick("Passive hardware", "Equipamento passivo"),
            BarrierType::ActiveHardware => self.pick("Active hardware", "Equipamento ativo"),
            BarrierType::HardwareAndHuman => self.pick("Hardware plus human", "Equipamento e pessoa"),
            BarrierType::ActiveHuman => self.pick("Active human", "Ação humana"),
            BarrierType::ContinuousHardware => self.pick("Continuous hardware", "Equipamento contínuo"),
        }
    }

    pub fn barrier_health(self, health: Health) -> &'static str {
        match health {
            Health::Good => self.pick("Good", "Boa"),
            Health::Degraded => self.pick("Degraded", "Degradada"),
            Health::Failed => self.pick("Failed", "Em falha"),
            Health::Bypassed => self.pick("Bypassed", "Em bypass"),
        }
    }

    pub fn barrier_credit(self, credit: Credit) -> &'static str {
        match credit {
            Credit::Credited => self.pick("Credited", "Com crédito"),
            Credit::Listed => self.pick("Listed only", "Só listada"),
            Credit::Off => self.pick("Switched off", "Desligada"),
        }
    }

    pub fn control_loop_answer(self, is_control_loop: bool) -> &'static str {
        if is_control_loop { self.pick("Yes", "Sim") } else { self.pick("No", "Não") }
    }

    pub fn role_plural(self, role: Role) -> &'static str {
        match role {
            Role::Threat => self.pick("Threats", "Ameaças"),
            Role::Consequence => self.pick("Consequences", "Consequências"),
            Role::Barrier => self.pick("Barriers", "Barreiras"),
            Role::Condition => self.pick("Conditions and modifiers", "Condições e modificadores"),
            Role::Degradation => self.pick("Degradation factors", "Fatores de degradação"),
            Role::Control => self.pick("Controls", "Controles"),
        }
    }
}
