//! The words of results: figures, the ranking, the working and the checks.

use crate::base::label::Language;
use crate::engine::judgement::Preset;
use crate::judgement::expert::Expert;
use crate::judgement::model::{Item, coded};
use crate::judgement::scale::{Meaning, Term};

// Figures and the ranking
messages! {
    per_year(value: &str) => "{value} /yr", "{value} /ano";
    aggregate => "Aggregate", "Agregado";
    score => "Score", "Nota";
    experts_answers => "Experts' answers", "Respostas dos especialistas";
    experts_disagree => "Experts disagree", "Há divergência";
    item_figure_title(code: &str) => "Shapes of item {code}", "Formas do item {code}";
    no_group => "No group", "Sem grupo";
    ranking => "Ranking", "Classificação";
    rank => "Rank", "Lugar";
    index_column => "Index", "Índice";
    index_text =>
        "The index runs from 0 for the lowest score to 1 for the highest.",
        "O índice vai de 0, na menor nota, a 1, na maior.";
    rank_in_group => "Rank in group", "Lugar no grupo";
    priority => "Priority", "Prioridade";
    remark => "Remark", "Observação";
    given => "Given", "Dado";
    unanswered => "No answer", "Sem resposta";
    no_consensus => "No consensus", "Sem consenso";
    far_apart => "Far apart", "Respostas distantes";
    one_answer => "One answer", "Uma resposta";
    ranks_first(item: &str, count: &str, value: &str) =>
        "Item {item} ranks first of {count}, at {value}.", "O item {item} fica em primeiro entre {count}, com {value}.";
    tie_for_first(items: &str, count: &str, value: &str) =>
        "Items {items} tie for first of {count}, at {value}.",
        "Os itens {items} empatam em primeiro entre {count}, com {value}.";
    next_comes(item: &str) => "Then comes item {item}.", "Depois vem o item {item}.";
    next_come(items: &str) => "Then come items {items}.", "Depois vêm os itens {items}.";
    few_answered(answers: usize, of: usize) =>
        "It was answered by only {answers} of {of} experts.",
        "Ele foi respondido por apenas {answers} de {of} especialistas.";
    scores_are_positions(low: &str, high: &str) =>
        "A score is a position on a scale from {low} to {high}. It ranks the items and is not a probability.",
        "A nota é uma posição em uma escala de {low} a {high}. Ela ordena os itens e não é uma probabilidade.";
    converted_as_stated =>
        "The probability is interpolated between the terms that have a stated one.",
        "A probabilidade é interpolada linearmente entre os termos com probabilidade declarada.";
    converted_by_onisawa =>
        "The probability follows Onisawa's convention, which was made for rare human errors and understates likely \
         events.",
        "A probabilidade segue a convenção de Onisawa, feita para erros humanos raros, que subestima eventos \
         prováveis.";
    scores_are_log_probabilities =>
        "A score is the log₁₀ of a probability. Answers are averaged as logarithms, so each probability is a \
         geometric mean.",
        "A nota é o log₁₀ de uma probabilidade. A média é feita nos logaritmos: cada probabilidade é uma média \
         geométrica.";
    scores_are_log_frequencies =>
        "A score is the log₁₀ of a frequency per year. Answers are averaged as logarithms, so each frequency is a \
         geometric mean.",
        "A nota é o log₁₀ de uma frequência anual. A média é feita nos logaritmos: cada frequência é uma média \
         geométrica.";

    hsu_chen => "Hsu and Chen", "Hsu e Chen";
    more => "Moré", "Moré";
    felcar => "Felcar", "Felcar";
    distance => "Distance", "Distância";
    weighted_mean => "Weighted mean", "Média ponderada";
    own_method => "your own combination", "combinação própria";
    method_and_experts(method: &str, experts: &str) =>
        "Method: {method}, with {experts}.", "Método: {method}, com {experts}.";
    n_left_out(experts: &str) => "Left out: {experts}.", "De fora: {experts}.";

    compared_with_paper => "Compared with the paper", "Comparação com o artigo";
    quantity => "Quantity", "Grandeza";
    printed => "Printed", "Publicado";
    computed => "Computed", "Calculado";
    why_they_differ => "Why they differ", "Por que diferem";
}

// The working
messages! {
    similarity => "Similarity", "Similaridade";
    agreement => "Agreement", "Concordância";
    relative_agreement => "Relative agreement", "Concordância relativa";
    consensus => "Consensus", "Consenso";
    crisp_value => "Crisp value", "Valor nítido";
    similarity_matrix => "Similarity matrix", "Matriz de similaridade";
    expert_by_expert => "Expert by expert", "Por especialista";
    term_by_term => "Term by term", "Por termo";
    area_formula => "Sᵢⱼ = area of intersection / area of union", "Sᵢⱼ = área da interseção / área da união";
    distance_formula =>
        "Sᵢⱼ = 1 − mean distance of the four corners / span of the scale",
        "Sᵢⱼ = 1 − distância média dos quatro vértices / extensão da escala";
    working_unanswered =>
        "No expert who counts has answered this item, so it has no score or rank.",
        "Nenhum especialista considerado respondeu este item, que fica sem nota e sem classificação.";
    working_given =>
        "This fuzzy number was given. There are no answers behind it to aggregate or to test.",
        "Este número fuzzy foi dado. Não há respostas por trás dele para agregar ou testar.";
    working_one_answer =>
        "With one answer, the result is that answer.", "Com uma só resposta, o resultado é essa resposta.";
    working_area => "How much two answers overlap, from 0 to 1.", "Quanto duas respostas se sobrepõem, de 0 a 1.";
    working_distance => "How close two answers lie, from 0 to 1.", "Quão próximas estão duas respostas, de 0 a 1.";
    working_mean =>
        "Each expert's mean similarity to the others.", "A similaridade média de cada especialista com os demais.";
    working_rms =>
        "The root mean square of each expert's similarities, self included, as published. It can exceed 1.",
        "A média quadrática das similaridades de cada especialista, incluindo a própria, como publicado. Pode passar \
         de 1.";
    working_relative =>
        "Each expert's share of all the agreement.", "A parcela de cada especialista na concordância total.";
    working_no_agreement =>
        "No two answers are alike, so all get the same share.",
        "Nenhuma resposta se parece com outra: todos têm a mesma parcela.";
    working_weight =>
        "Each expert's total score, over the sum for those who answered this item.",
        "A pontuação total de cada especialista, sobre a soma dos que responderam este item.";
    working_no_weight =>
        "All who answered this item score 0, so they count equally.",
        "Todos os que responderam este item têm pontuação 0, e por isso contam igualmente.";
    working_consensus =>
        "How much each answer counts. The shares add up to 1.", "Quanto cada resposta conta. As parcelas somam 1.";
    working_aggregate =>
        "Corner by corner, each term times the summed consensus of those who chose it.",
        "Vértice a vértice, cada termo vezes o consenso somado de quem o escolheu.";
    working_centroid => "The score is the centroid of that shape.", "A nota é o centroide dessa forma.";
    working_mode => "The score is the mode of that shape.", "A nota é a moda dessa forma.";
    working_logarithm(low: &str, high: &str) =>
        "The score is a logarithm. The whole shape runs from {low} to {high}.",
        "A nota é um logaritmo. A forma inteira vai de {low} a {high}.";
}

// Can I trust it?
messages! {
    first_holds(item: &str) =>
        "Item {item} stays first in every case.", "O item {item} fica em primeiro em todos os casos.";
    top_holds(count: &str, items: &str) =>
        "The top {count} hold in every case: {items}.", "Os {count} primeiros se mantêm em todos os casos: {items}.";
    order_holds => "So does their order.", "A ordem entre eles também.";
    order_changes => "Their order can change.", "A ordem entre eles pode mudar.";
    first_moves(items: &str) =>
        "First place does not hold: it can change for {items}.",
        "O primeiro lugar não se mantém: pode mudar para {items}.";
    top_moves(count: &str, items: &str) =>
        "The top {count} do not hold: {items} can move in or out.",
        "Os {count} primeiros não se mantêm: pode haver troca envolvendo {items}.";
    given_cannot_be_tested(items: &str) =>
        "With {items} given, the top of the ranking cannot be tested: a given value has no answers to vary.",
        "Com valor dado em {items}, o topo da classificação não pode ser testado: um valor dado não tem respostas \
         para variar.";
    nothing_to_test =>
        "There is nothing to test yet: it takes two experts, and two items with different scores.",
        "Ainda não há o que testar: são precisos dois especialistas e dois itens com notas diferentes.";
    disputed_items => "Disputed items", "Itens com divergência";
    no_two_overlap => "No consensus: no two answers overlap.", "Sem consenso: nenhuma resposta se sobrepõe a outra.";
    two_sides(low: u32, low_term: &str, high: u32, high_term: &str) =>
        "The panel splits: {low} answered around “{low_term}”, and {high} around “{high_term}”.",
        "O painel se divide: {low} responderam perto de “{low_term}”, e {high} perto de “{high_term}”.";
    answers_run(low: &str, high: &str) =>
        "The answers lie far apart: they reach both “{low}” and “{high}”.",
        "As respostas estão distantes: chegam tanto a “{low}” quanto a “{high}”.";
    far_from_rest(expert: &str, terms: &str) =>
        "{expert} is far from the rest: {terms} terms from the median answer, on average.",
        "{expert} está longe dos demais: em média, a {terms} termos da resposta mediana.";
    same_everywhere(expert: &str, term: &str) =>
        "{expert} gave the same answer everywhere: “{term}”.", "{expert} deu a mesma resposta em tudo: “{term}”.";
    same_column(expert: &str, other: &str, same: usize, of: usize) =>
        "{expert} has the same column as {other}: {same} of {of} answers. Check that they answered independently.",
        "{expert} tem a mesma coluna de {other}: {same} de {of} respostas. Confira se responderam de forma \
         independente.";
    no_odd_experts => "None of these was found.", "Nenhum desses sinais foi encontrado.";
    too_few_for_distance =>
        "No column repeats itself or another. Distance from the rest takes three experts on an item, and was not \
         tested.",
        "Nenhuma coluna se repete ou repete outra. A distância exige três especialistas por item e não foi testada.";
    too_few_to_tell => "There are too few answers to tell.", "Há poucas respostas para saber.";
    experts_against_panel => "Each expert against the panel", "Cada especialista diante do painel";
    distance_from_median => "Distance from the median (terms)", "Distância da mediana (termos)";
    lean => "Lean (above 0 is higher)", "Tendência (acima de 0 é mais alta)";
    rank_ranges => "Range of each rank", "Faixa de cada colocação";
    rank_over_beta => "As β goes from 0 to 1", "Com β de 0 a 1";
    rank_without_one => "Without one expert", "Sem um especialista";
    swayed_by => "Moves most without", "Muda mais sem";
    given_not_tested => "Given: cannot be tested", "Dado: não pode ser testado";
    rests_on_one => "Has no rank without its one expert", "Fica sem classificação sem seu único especialista";
}

impl Language {
    pub fn preset_name(self, preset: Preset) -> &'static str {
        match preset {
            Preset::HsuChen => self.hsu_chen(),
            Preset::More => self.more(),
            Preset::Felcar => self.felcar(),
            Preset::Distance => self.distance(),
            Preset::Mean => self.weighted_mean(),
        }
    }

    /// A person's code and name.
    pub fn person(self, person: &Expert) -> String {
        format!("{} {}", person.code, person.name).trim_end().to_owned()
    }

    /// An item's code and description.
    pub fn item_name(self, item: &Item) -> String {
        coded(&item.code, item.label.get(self))
    }

    /// An item within a sentence: `4.2 (Pressurisation lost)`.
    pub fn item_mention(self, item: &Item) -> String {
        if item.label.is_empty() { item.code.clone() } else { format!("{} ({})", item.code, item.label.get(self)) }
    }

    /// A term's symbol, and its words if they say more: `H · High`.
    pub fn term_name(self, term: &Term) -> String {
        match term.label.get(self) {
            label if label.is_empty() || label == term.symbol => term.symbol.clone(),
            label => format!("{} · {label}", term.symbol),
        }
    }

    /// A score as a figure's axis reads: a position as it is, a logarithm as its power of ten.
    pub fn on_axis(self, score: f64, meaning: Meaning) -> String {
        self.number(if meaning == Meaning::Position { score } else { 10f64.powf(score) })
    }

    /// A count within a sentence. Two and three are spelled out.
    pub fn in_words(self, count: usize) -> String {
        match count {
            2 => say!(self, "two", "dois"),
            3 => say!(self, "three", "três"),
            _ => self.count(count),
        }
    }
}
