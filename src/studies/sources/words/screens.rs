//! The words of the sources study.

use crate::base::label::Language;
use crate::engine::paraconsistent::{Pole, Region};

messages! {
    readings => "Readings", "Leituras";
    readings_table => "Readings from several sources", "Leituras de várias fontes";
    readings_table_contents => "A probability of failure at each age.", "Uma probabilidade de falha em cada idade.";
    life_study => "Life study", "Estudo de vida";
    noise_on_x => "Noise on x", "Ruído em x";
    noise_on_p => "Noise on P", "Ruído em P";
    ruling_column => "Ruling", "Decisão";
    tending(nearest: &str, other: &str) => "quasi-{nearest}, tending to {other}", "quase {nearest}, tendendo a {other}";
    region => "Region", "Região";
    lattice => "The lattice", "O reticulado";
    unit_square => "The unit square", "O quadrado unitário";
    certainty => "Certainty, Gc", "Certeza, Gc";
    contradiction => "Contradiction, Gct", "Contradição, Gct";
    favourable => "Favourable evidence, μ", "Evidência favorável, μ";
    unfavourable => "Unfavourable evidence, λ", "Evidência desfavorável, λ";
    path_as_x_grows => "Path as x grows", "Trajeto conforme x cresce";
    control_limits => "Control limits", "Limites de controle";
    degrees => "Certainty and contradiction", "Certeza e contradição";
    degree => "Degree", "Grau";
    extractor => "Combined evidence, μER", "Evidência combinada, μER";
    along_x => "Along x", "Ao longo de x";
    pairs_of_sources => "Pairs of sources", "Pares de fontes";
    largest_gct => "Largest Gct", "Maior Gct";
    at_x => "At x", "Em x";
    in_dispute => "In dispute", "Em disputa";
    contradictory => "Contradictory", "Contraditório";
    ratio_at(age: &str) => "Ratio at {age}", "Razão em {age}";
    probability_at(age: &str) => "P at {age}", "P em {age}";
    agree_everywhere(pair: &str, peak: &str) =>
        "{pair} agree at every age: their probabilities differ by {peak} at most.",
        "{pair} concordam em todas as idades: as probabilidades diferem no máximo {peak}.";
    agree_outside(pair: &str, stretch: &str) =>
        "{pair} agree except from {stretch}.", "{pair} concordam, exceto de {stretch}.";
    contradict(stretch: &str) => "They contradict each other from {stretch}.", "Elas se contradizem de {stretch}.";
    no_contradiction => "The gap never reaches a control limit.", "A diferença não chega a um limite de controle.";
    widest_gap(age: &str, higher: &str, gap: &str) =>
        "The gap is widest at {age}, where {higher} gives a probability of failure {gap} higher.",
        "A diferença é máxima em {age}, onde {higher} dá uma probabilidade de falha {gap} maior.";
    noise_finding(alone: &str, peak: &str) =>
        "Noise alone gives a largest |Gct| of up to {alone}, in 19 runs of 20. The curves themselves reach {peak}.",
        "Só o ruído dá um |Gct| máximo de até {alone}, em 19 de 20 rodadas. As próprias curvas chegam a {peak}.";
    noise_explains =>
        "So one run cannot tell their disagreement from noise.",
        "Assim, uma rodada não distingue a discordância do ruído.";
    nothing_to_explain =>
        "The curves agree, so there is no disagreement to explain.",
        "As curvas concordam, e não há discordância a explicar.";
    noise_falls_short => "So noise does not explain their disagreement.", "Assim, o ruído não explica a discordância.";
    with_noise => "With noise: 90% of runs", "Com ruído: 90% das rodadas";
    noise_alone => "Noise alone: 90% of runs", "Só ruído: 90% das rodadas";
    without_noise => "Without noise", "Sem ruído";
    one_run => "One run", "Uma rodada";
    noise_figure => "How much contradiction noise explains", "Quanta contradição o ruído explica";
    dropped_count(dropped: &str, all: &str) =>
        "Left out as bad: {dropped} of {all}.", "Descartadas como ruins: {dropped} de {all}.";
    cannot_tell_bad(sources: &str) =>
        "The readings of {sources} are too few to say which are bad.",
        "As leituras de {sources} são poucas para dizer quais são ruins.";
    allowed_band => "Not flagged", "Sem sinalizar";
    consensus_is(shape: &str, scale: &str, location: &str, b10: &str) =>
        "The sources agree. Their consensus has shape {shape}, scale {scale} and location {location}, with a B10 of \
         {b10}.",
        "As fontes concordam. O consenso tem forma {shape}, escala {scale} e posição {location}, com B10 de {b10}.";
    no_consensus_curve(stretch: &str) =>
        "The sources dispute the stretch from {stretch}, so there is no consensus curve. Find out why they differ \
         before using either.",
        "As fontes divergem no trecho de {stretch}, e não há curva de consenso. Descubra por que diferem antes de \
         usar qualquer uma.";
    consensus_curve => "Consensus", "Consenso";
    cleaned_curves => "The sources' curves", "As curvas das fontes";
    before_cleaning => "Before cleaning", "Antes do saneamento";
    after_cleaning => "After cleaning", "Depois do saneamento";
    kept => "Kept", "Mantidas";
    dropped => "Left out", "Descartadas";
    dropped_readings => "Flagged and overruled readings", "Leituras sinalizadas e revistas";
    cleaned_readings => "Cleaned readings", "Leituras saneadas";
    on_curve => "Its curve", "Sua curva";
    off_curve(gap: &str, sigmas: &str) => "{gap} from its curve, or {sigmas}σ", "{gap} da curva, ou {sigmas}σ";
    overruled(ruling: &str) => "your ruling: {ruling}", "sua decisão: {ruling}";
    estimated => "Noise estimated", "Ruído estimado";
    evidence => "Evidence", "Evidência";
    working_evidence =>
        "The first source speaks for “it has failed by x”, and the second's complement speaks against.",
        "A primeira fonte fala a favor de “já falhou em x”, e o complemento da segunda fala contra.";
    working_degrees =>
        "Gc is near 1 or −1 when the evidence is clear. Gct is 0 when the two sides add up to 1.",
        "Gc fica perto de 1 ou −1 quando a evidência é clara. Gct é 0 quando os dois lados somam 1.";
    real_certainty => "Real certainty and resulting evidence", "Certeza real e evidência resultante";
    working_real =>
        "Contradiction is taken out of the certainty. μER is evidence, and not a probability.",
        "A contradição é descontada da certeza. μER é evidência, e não probabilidade.";
    working_region =>
        "The first limit that is reached decides. If none is, the larger of |Gc| and |Gct| names the region, and the \
         other its tendency.",
        "O primeiro limite atingido decide. Se nenhum for, o maior entre |Gc| e |Gct| dá nome à região, e o outro, a \
         tendência.";
    working_extractor =>
        "The largest and the smallest evidence give way to their μER, until one is left. It does not reject outliers.",
        "A maior e a menor evidência dão lugar ao seu μER, até restar uma. Isso não rejeita valores atípicos.";
}

messages! {
    sources_kind => "Sources compared (LPA2v)", "Fontes comparadas (LPA2v)";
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
        "A row for each source: type a Weibull curve's parameters, choose a life study, or give it readings below. \
         Noise is the largest error, such as 5%. For readings, a blank noise is estimated.",
        "Uma linha por fonte: digite os parâmetros de uma curva de Weibull, escolha um estudo de vida ou dê-lhe \
         leituras abaixo. O ruído é o maior erro, como 5%. Nas leituras, um ruído em branco é estimado.";
    readings_text =>
        "A row for each reading: source, x, probability of failure. An import also takes x and then a column for each \
         source. Failure times belong in a life study.",
        "Uma linha por leitura: fonte, x, probabilidade de falha. A importação também aceita x e uma coluna por \
         fonte. Tempos de falha vão em um estudo de vida.";
    view_label => "View", "Vista";
    lattice_view => "Lattice", "Reticulado";
    square_view => "Square", "Quadrado";
    show_noise => "Show simulated noise", "Mostrar ruído simulado";
    seed => "Seed", "Semente";
    draw_again => "Draw again", "Sortear de novo";
    x_ends_at => "x ends at", "x vai até";
    age_of_interest => "Age of interest, if not the earliest B10", "Idade de interesse, se não for o menor B10";
    regions_key =>
        "T true: both say that it has failed. F false: both say that it has not. I inconsistent: only the first says \
         so. P paracomplete: only the second. qT→I is quasi-true, tending to inconsistent.",
        "V verdadeiro: ambas dizem que falhou. F falso: ambas dizem que não. I inconsistente: só a primeira diz que \
         falhou. P paracompleto: só a segunda. qV→I é quase verdadeiro, tendendo a inconsistente.";
    one_point_text =>
        "Drag the point, or move the sliders, and read its region.",
        "Arraste o ponto, ou mova os controles, e leia a região.";
    noise_text =>
        "Each of 200 runs draws P′ = P(x·(1 + a·u)) + b·v, and clips it to [0, 1]: a and b are the noise on x and \
         on P, and u and v are uniform between −1 and 1. “Noise alone” puts both sources on one curve.",
        "Cada uma das 200 rodadas sorteia P′ = P(x·(1 + a·u)) + b·v, e corta em [0, 1]: a e b são o ruído em x e \
         em P, e u e v são uniformes entre −1 e 1. “Só ruído” põe as duas fontes em uma mesma curva.";
    no_noise =>
        "Neither source has any noise. Give its sizes under Noise, such as 5%.",
        "Nenhuma das fontes tem ruído. Informe os tamanhos em Ruído, como 5%.";
    cleaning_text =>
        "Each reading is judged against its own source's curve, and flagged past 3σ of the noise, or further out \
         where few readings must estimate it. Sources agree when their curves stay within 0.15. \
         The original readings are always kept.",
        "Cada leitura é julgada frente à curva da própria fonte, e sinalizada além de 3σ do ruído, ou mais \
         longe quando poucas leituras precisam estimá-lo. As fontes concordam quando as curvas ficam a até 0,15. \
         As leituras originais são sempre guardadas.";
    leave_out_readings => "Ticked readings are left out", "As leituras marcadas são descartadas";
    fitting_sources => "Fitting the sources…", "Ajustando as fontes…";
}

impl Language {
    pub fn ruling(self, is_bad: bool) -> &'static str {
        if is_bad { self.pick("drop", "descartar") } else { self.pick("keep", "manter") }
    }

    pub fn pole(self, pole: Pole) -> &'static str {
        match pole {
            Pole::True => self.pick("true", "verdadeiro"),
            Pole::False => self.pick("false", "falso"),
            Pole::Inconsistent => self.pick("inconsistent", "inconsistente"),
            Pole::Paracomplete => self.pick("paracomplete", "paracompleto"),
        }
    }

    pub fn region_name(self, region: Region) -> String {
        match region {
            Region::Extreme(pole) => self.pole(pole).to_owned(),
            Region::Quasi(nearest, other) => self.tending(self.pole(nearest), self.pole(other)),
        }
    }

    /// `T`, or `qT→I`.
    pub fn region_symbol(self, region: Region) -> String {
        let letter = |pole: Pole| self.pole(pole)[..1].to_uppercase();
        match region {
            Region::Extreme(pole) => letter(pole),
            Region::Quasi(nearest, other) => format!("q{}→{}", letter(nearest), letter(other)),
        }
    }
}
