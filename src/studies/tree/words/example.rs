//! The words of the examples with trees.

messages! {
    tank_tree_title => "Tank overfill, as trees (illustrative)", "Transbordo de tanque, em árvores (ilustrativo)";
    tank_tree_question =>
        "What does one transmitter, shared by two protections, do to the chance of an overflow?",
        "O que um só transmissor, comum a duas proteções, faz com a chance de transbordo?";
    experts_words => "Experts' words", "Palavras dos especialistas";
    flow_is_stopped => "Gas detection stops the flow", "Detecção de gás corta a vazão";
    no_ignition => "Vapour does not ignite", "Vapor não se inflama";
    bund_holds => "Bund holds the spill", "Bacia contém o derrame";
    lesson_repeated =>
        "The tank overflows if a delivery is too large and both protections fail. ↗ marks a number that comes from \
         the experts' words. Find LT: it stands twice, because the alarm and the trip read the same transmitter.",
        "O tanque transborda se o recebimento é grande demais e as duas proteções falham. ↗ indica um número que vem \
         das palavras dos especialistas. Procure LT: aparece duas vezes, pois o alarme e o desarme leem o mesmo \
         transmissor.";
    lesson_by_gate =>
        "Multiplying gate by gate treats the two LTs as two transmitters. In G1's row it gives 2.31 × 10⁻⁴ a year, \
         where the exact value is 0.00156: the overflow looks almost seven times rarer than it is.",
        "Multiplicar porta por porta trata os dois LT como dois transmissores. Na linha de G1, dá 2,31 × 10⁻⁴ por \
         ano, quando o valor exato é 0,00156: o transbordo parece quase sete vezes mais raro do que é.";
    lesson_cut_sets =>
        "Choose each cut set to light it up. In the first, LT alone defeats both protections once a delivery is too \
         large. Its share of the result is 0.933, and that is what the multiplication missed.",
        "Escolha cada corte mínimo para destacá-lo. No primeiro, LT sozinho derruba as duas proteções quando o \
         recebimento é grande demais. A sua fração do resultado é 0,933, e é isso que a multiplicação não viu.";
    lesson_event_tree =>
        "After the overflow, each function works or fails. The ends are not plain products: F1 needs the valve XV, \
         which may be why the tank overflowed. Choose the column “Vapour does not ignite”, press N and enter 0.01 as \
         its chance of failing: the fire gets ten times rarer, at 1.36 × 10⁻⁶ a year.",
        "Depois do transbordo, cada função funciona ou falha. As pontas não são simples produtos: F1 depende da \
         válvula XV, que pode ser a causa do transbordo. Escolha a coluna “Vapor não se inflama”, tecle N e informe \
         0,01 como chance de falha: o incêndio fica dez vezes mais raro, com 1,36 × 10⁻⁶ por ano.";
    lesson_words =>
        "These are the experts' words. Change E1's answer for LT from P2 to P1, as if that expert had seen the \
         transmitter stick, and go on.",
        "Estas são as palavras dos especialistas. Mude a resposta de E1 em LT de P2 para P1, como se tivesse visto o \
         transmissor travar, e siga adiante.";
    lesson_words_moved =>
        "That word raises the overflow to 0.00211 a year, and every outcome with it, since LT is in the likeliest cut \
         set. The curve shows how vague the result is. Importance says which event to pin down first.",
        "Essa palavra eleva o transbordo a 0,00211 por ano, e com ele todos os desfechos, pois LT está no corte \
         mínimo mais provável. A curva mostra a imprecisão do resultado. A aba Importância diz qual evento apurar \
         primeiro.";
}
