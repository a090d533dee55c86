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
    tank_tree_situation =>
        "A storage tank is filled with petrol, and an alarm and an automatic trip guard its level. If a delivery is \
         too large and both fail, the tank overflows. This fault tree has the overflow at the top, and its causes \
         below.",
        "Um tanque recebe gasolina, e um alarme e um desarme automático vigiam o nível. Se o recebimento é grande \
         demais e os dois falham, o tanque transborda. Esta árvore de falhas traz o transbordo no topo e as causas \
         abaixo.";
    tank_tree_find_repeat =>
        "An AND gate needs all the events under it, and an OR gate needs any one. The stuck level transmitter is \
         drawn twice: choose either box.",
        "Uma porta E exige todos os eventos abaixo dela, e uma porta OU, qualquer um. O transmissor de nível travado \
         aparece duas vezes: escolha uma das caixas.";
    tank_tree_repeat_found =>
        "The alarm and the trip read the same transmitter, so one failure defeats both. The arrow ↗ says that its \
         number comes from another study.",
        "O alarme e o desarme leem o mesmo transmissor, e uma só falha derruba os dois. A seta ↗ indica que o número \
         vem de outro estudo.";
    tank_tree_multiply =>
        "Suppose that you multiply the three numbers under the top gate, as if there were two transmitters. How \
         would the overflow look?",
        "Suponha que você multiplique os três números sob a porta do topo, como se houvesse dois transmissores. Como \
         pareceria o transbordo?";
    tank_tree_looks_rarer => "Rarer than it is", "Mais raro do que é";
    tank_tree_looks_same => "Just as it is", "Tal como é";
    tank_tree_looks_likelier => "More frequent", "Mais frequente";
    tank_tree_multiplied =>
        "The product is 2.31 × 10⁻⁴ a year, and the exact result is 0.00156, almost seven times more. Bruma counts a \
         repeated event once.",
        "O produto dá 2,31 × 10⁻⁴ por ano, e o resultado exato é 0,00156, quase sete vezes mais. O Bruma conta uma \
         só vez o evento repetido.";
    tank_tree_choose_cut_set =>
        "A cut set is a group of events that together overflow the tank, and the likeliest is lit up. Choose the \
         second one in the table.",
        "Um corte mínimo é um grupo de eventos que juntos transbordam o tanque, e o mais provável está em destaque. \
         Escolha o segundo na tabela.";
    tank_tree_cut_set_chosen =>
        "Here both the operator and the valve must fail. In the first the transmitter is enough, so that one makes \
         93.3% of the result.",
        "Aqui, o operador e a válvula precisam falhar. No primeiro basta o transmissor, e por isso ele responde por \
         93,3% do resultado.";
    tank_tree_lower_ignition =>
        "This event tree follows the spill, as each defence works or fails. Choose “Vapour does not ignite”, and set \
         the Value of its failure to 0.01.",
        "Esta árvore de eventos segue o derrame, conforme cada defesa funciona ou falha. Escolha “Vapor não se \
         inflama” e mude o Valor da falha para 0,01.";
    tank_tree_ignition_lowered =>
        "The pool fire is now ten times rarer, at 1.36 × 10⁻⁶ a year. The overflow is as frequent as before: an event \
         tree only decides what follows it.",
        "O incêndio em poça ficou dez vezes mais raro: 1,36 × 10⁻⁶ por ano. O transbordo segue igual, pois a árvore \
         de eventos só decide o que vem depois dele.";
    tank_tree_change_answer =>
        "Four experts judged each failure. Suppose that E1 has seen the transmitter stick: choose that cell, and \
         change it to “About 1 in 10”.",
        "Quatro especialistas julgaram cada falha. Suponha que E1 já viu o transmissor travar: escolha essa célula e \
         mude para “Cerca de 1 em 10”.";
    tank_tree_answer_changed =>
        "That one answer raises the overflow from 0.00156 to 0.00211 a year. The tree is linked to these answers, so \
         it follows them at once.",
        "Essa única resposta eleva o transbordo de 0,00156 para 0,00211 por ano. A árvore está ligada a estas \
         respostas e as acompanha na hora.";
    tank_tree_what_to_improve =>
        "Each bar is the share of the overflows that would go without that event. Which protection would you improve \
         first?",
        "Cada barra é a fração dos transbordos que sumiria sem aquele evento. Que proteção você melhoraria primeiro?";
    tank_tree_the_operator => "The operator's response", "A resposta do operador";
    tank_tree_the_transmitter => "The transmitter", "O transmissor";
    tank_tree_the_valve => "The trip valve", "A válvula de desarme";
    tank_tree_improved =>
        "It defeats both protections alone. A second transmitter, for the trip only, would take that cut set away.",
        "Ele derruba sozinho as duas proteções. Um segundo transmissor, só para o desarme, eliminaria esse corte \
         mínimo.";
}
