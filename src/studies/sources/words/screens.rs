//! The words of the sources study.

use crate::base::label::Language;

messages! {
    readings => "Readings", "Leituras";
    readings_of(source: &str) => "Readings of {source}", "Leituras de {source}";
    readings_table => "Readings from several sources", "Leituras de várias fontes";
    readings_table_contents => "A probability of failure at each age.", "Uma probabilidade de falha em cada idade.";
    life_study => "Life study", "Estudo de vida";
    noise_on_x => "Noise on x", "Ruído em x";
    noise_on_p => "Noise on P", "Ruído em P";
    ruling_column => "Ruling", "Decisão";
    certainty => "Certainty, Gc", "Certeza, Gc";
    contradiction => "Contradiction, Gct", "Contradição, Gct";
    control_limits => "Control limits", "Limites de controle";
    degrees => "Certainty and contradiction", "Certeza e contradição";
    degree => "Degree", "Grau";
    extractor => "Combined evidence, μER", "Evidência combinada, μER";
    along_x => "Age by age", "Idade por idade";
    age_x => "Age, x", "Idade, x";
    pairs_of_sources => "Pairs of sources", "Pares de fontes";
    largest_gct => "Largest Gct", "Maior Gct";
    at_x => "At x", "Em x";
    in_dispute => "In dispute", "Em disputa";
    contradictory => "Contradictory", "Contraditório";
    ratio_at(age: &str) => "Ratio at {age}", "Razão em {age}";
    probability_at(age: &str) => "P at {age}", "P em {age}";
    with_noise => "With noise: 90% of runs", "Com ruído: 90% das rodadas";
    noise_alone => "Noise alone: 90% of runs", "Só ruído: 90% das rodadas";
    without_noise => "Without noise", "Sem ruído";
    one_run => "One run", "Uma rodada";
    noise_figure => "How much contradiction noise explains", "Quanta contradição o ruído explica";
    allowed_band => "Not flagged", "Sem sinalizar";
    within_noise => "Within the noise (±3σ)", "Dentro do ruído (±3σ)";
    consensus_curve => "Consensus", "Consenso";
    cleaned_curves => "The sources' curves", "As curvas das fontes";
    before_cleaning => "Before cleaning", "Antes do saneamento";
    after_cleaning => "After cleaning", "Depois do saneamento";
    kept => "Kept", "Mantidas";
    dropped => "Left out", "Descartadas";
    dropped_readings => "Flagged and overruled readings", "Leituras sinalizadas e revistas";
    cleaned_readings => "Cleaned readings", "Leituras saneadas";
    on_curve => "Its curve", "Sua curva";
    off_curve(gap: &str, sigmas: &str) =>
        "{gap} off its curve, or {sigmas} standard deviations", "{gap} fora da curva, ou {sigmas} desvios-padrão";
    reading_at(age: &str, probability: &str) =>
        "Age {age}, probability {probability}", "Idade {age}, probabilidade {probability}";
    overruled(ruling: &str) => "your ruling: {ruling}", "sua decisão: {ruling}";
    estimated => "Noise estimated", "Ruído estimado";
    evidence => "Evidence", "Evidência";
    working_evidence =>
        "The first source's probability of failure, P₁, is the evidence μ that the asset has failed. The second's \
         probability that it still works is the evidence λ against.",
        "A probabilidade de falha da primeira fonte, P₁, é a evidência μ de que o ativo falhou. A probabilidade de \
         ele ainda operar, segundo a outra, é a evidência λ contrária.";
    working_degrees =>
        "The certainty Gc runs from −1, surely working, to 1, surely failed. The contradiction Gct is 0 when the \
         sources agree. φ is the most certainty that this contradiction leaves room for.",
        "A certeza Gc vai de −1, com certeza operando, a 1, com certeza em falha. A contradição Gct é 0 quando as \
         fontes concordam. φ é a maior certeza que essa contradição permite.";
    real_certainty => "Real certainty and resulting evidence", "Certeza real e evidência resultante";
    working_real =>
        "The real certainty Gcr is what is left once the contradiction is taken out. μE and μER put Gc and Gcr on a \
         scale from 0 to 1. μER is evidence, and not a probability.",
        "A certeza real Gcr é o que sobra depois de descontada a contradição. μE e μER põem Gc e Gcr em uma escala de \
         0 a 1. μER é evidência, e não probabilidade.";
    working_region =>
        "The first limit that is reached decides. If none is, the larger of |Gc| and |Gct| names the region, and the \
         other its tendency.",
        "O primeiro limite atingido decide. Se nenhum for, o maior entre |Gc| e |Gct| dá nome à região, e o outro, a \
         tendência.";
    working_extractor =>
        "The largest and the smallest evidence are replaced by their μER, until one value is left. A source that is \
         far off still counts.",
        "A maior e a menor evidência são trocadas pelo seu μER, até restar um valor. Uma fonte muito discrepante \
         continua contando.";
}

messages! {
    sources_kind => "Sources compared (paraconsistent logic)", "Fontes comparadas (lógica paraconsistente)";
    sources_question =>
        "Do two sources agree about an asset's life, and which readings are bad?",
        "Duas fontes concordam sobre a vida de um ativo, e quais leituras são ruins?";
    add_sources => "Add a sources study", "Criar um estudo de fontes";
    numbered_sources(number: usize) => "Sources {number}", "Fontes {number}";
    comparison => "Comparison", "Comparação";
    noise => "Noise", "Ruído";
    cleaning => "Cleaning", "Saneamento";
    one_point => "One point", "Um ponto";
    sources_text =>
        "A source says how likely the asset is to have failed by each age. Type its Weibull curve, choose a life \
         study, or give it readings below. Its noise is its largest error in the age (x) and in the probability (P), \
         such as 5%. For readings, a blank noise is estimated.",
        "Uma fonte diz a probabilidade de o ativo ter falhado até cada idade. Digite a sua curva de Weibull, escolha \
         um estudo de vida ou dê-lhe leituras abaixo. O ruído é o seu maior erro na idade (x) e na probabilidade (P), \
         como 5%. Nas leituras, um ruído em branco é estimado.";
    readings_text =>
        "Give a row for each reading: its source, the age (x), and the probability of failure by that age. An import \
         also takes a column of ages and a column for each source. Failure times belong in a life study.",
        "Use uma linha por leitura: a fonte, a idade (x) e a probabilidade de falha até essa idade. A importação \
         também aceita uma coluna de idades e uma coluna por fonte. Tempos de falha vão em um estudo de vida.";
    show_noise => "Show simulated noise", "Mostrar ruído simulado";
    seed => "Random seed", "Semente do sorteio";
    noise_on_age => "Noise on the age (x)", "Ruído na idade (x)";
    noise_on_probability => "Noise on the probability (P)", "Ruído na probabilidade (P)";
    draw_again => "Draw again", "Sortear de novo";
    x_ends_at => "Last age shown", "Última idade mostrada";
    age_of_interest => "Age of interest", "Idade de interesse";
    age_of_interest_text =>
        "The tables compare the sources at this age. If it is blank, they use the earliest B10 life: the age by which \
         10% have failed.",
        "As tabelas comparam as fontes nesta idade. Em branco, vale a menor vida B10: a idade em que 10% já falharam.";
    noise_text =>
        "Each of 200 runs reads both sources with random errors up to these sizes. “Noise alone” first puts both on \
         one curve, so any gap in that band comes from the errors. The dashed lines are where contradiction begins.",
        "Cada uma das 200 rodadas lê as duas fontes com erros aleatórios de até esses tamanhos. “Só ruído” antes põe \
         as duas em uma mesma curva, e toda diferença nessa faixa vem dos erros. As linhas tracejadas marcam onde \
         começa a contradição.";
    noise_formula =>
        "A noisy reading is P(x·(1 + a·u)) + b·v, held between 0 and 1. Here a is the noise on the age x, b is the \
         noise on the probability P, and u and v are drawn evenly between −1 and 1.",
        "Uma leitura com ruído é P(x·(1 + a·u)) + b·v, mantida entre 0 e 1. Nela, a é o ruído na idade x, b é o ruído \
         na probabilidade P, e u e v são sorteados uniformemente entre −1 e 1.";
    no_noise =>
        "Neither source has any noise yet. Enter its size, such as 5%, in the Noise tab.",
        "Nenhuma das fontes tem ruído ainda. Informe o tamanho, como 5%, na aba Ruído.";
    cleaning_text =>
        "A reading is flagged if it lies more than three standard deviations (3σ) of the noise from its own source's \
         curve. The margin is wider if the noise must be estimated from few readings. Sources agree if their curves \
         stay within 0.15 of each other. Your original readings are always kept.",
        "Uma leitura é sinalizada se fica a mais de três desvios-padrão (3σ) do ruído da curva da própria fonte. A \
         margem é maior se o ruído precisa ser estimado com poucas leituras. As fontes concordam se as curvas ficam a \
         até 0,15 uma da outra. As suas leituras originais são sempre guardadas.";
    leave_out_readings => "Ticked readings are left out", "As leituras marcadas são descartadas";
    fitting_sources => "Fitting the sources…", "Ajustando as fontes…";
}

impl Language {
    pub fn ruling(self, is_bad: bool) -> &'static str {
        if is_bad { self.pick("drop", "descartar") } else { self.pick("keep", "manter") }
    }
}
