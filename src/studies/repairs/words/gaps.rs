//! The words for a life study of the gaps between repairs.

messages! {
    gaps_life_button => "Make a life study", "Criar estudo de vida";
    gaps_life_button_for(mode: &str) => "Make a life study of {mode}", "Criar estudo de vida de {mode}";
    gaps_life_name(mode: &str) => "{mode}: life between repairs", "{mode}: vida entre reparos";
    gaps_life_unnamed => "Life between repairs", "Vida entre reparos";
    gaps_life_renewed =>
        "Each repair of this mode is taken to fit a new part, and the part that runs at the end is a suspension.",
        "Supõe-se que cada reparo deste modo põe uma peça nova, e a peça que opera no fim é uma suspensão.";
    gaps_life_down_time =>
        "A life runs in calendar days from the end of its repair.",
        "Cada vida corre em dias corridos desde o fim do seu reparo.";
    gaps_life_unknown_ages(count: &str) =>
        "A tag's first part is left out, failed or not, where its age is unknown (tags: {count}). If those were new, \
         say so under Tags and make the study again.",
        "A primeira peça de um tag fica de fora, tenha falhado ou não, se a sua idade é desconhecida (tags: {count}). \
         Se eram novas, diga isso em Tags e refaça o estudo.";
    gaps_life_new_parts(count: &str) =>
        "Tags whose first part is taken to be new: {count}.",
        "Tags cuja primeira peça se supõe nova: {count}.";
    gaps_life_planned(count: &str) =>
        "Planned orders that name the mode, and so end a life as a suspension: {count}.",
        "Ordens planejadas que citam o modo, e por isso encerram uma vida como suspensão: {count}.";
    gaps_life_other_planned(count: &str) =>
        "Planned orders with no mode, taken to renew nothing: {count}. If they renewed this part, its life looks too \
         long, so give them its mode.",
        "Ordens planejadas sem modo, que se supõe não renovarem nada: {count}. Se renovaram esta peça, a vida parece \
         longa demais; dê-lhes este modo.";
    gaps_life_repeated(count: &str) =>
        "Orders taken for one renewal with the order before them: {count}.",
        "Ordens tomadas como uma só troca com a ordem anterior: {count}.";
    gaps_life_at_zero(count: &str) =>
        "Failures at age 0, which are left out: {count}.",
        "Falhas na idade 0, que ficam de fora: {count}.";
    gaps_life_without_mode(count: &str) =>
        "Failures with no mode, which are left out: {count}. If some were this part's, its life looks too long.",
        "Falhas sem modo, que ficam de fora: {count}. Se algumas eram desta peça, a vida parece longa demais.";
}
