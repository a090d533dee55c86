//! The words of the examples, their lessons, and the built-in scales.

messages! {

    ignition_title => "Ignition on a drilling rig", "Ignição em uma sonda de perfuração";
    ignition_study => "Ex non-conformities", "Não conformidades Ex";
    ignition_question =>
        "Which of 35 electrical non-conformities is most likely to cause ignition, and what do we repair first?",
        "Qual de 35 não conformidades elétricas tem mais chance de causar ignição, e o que reparar primeiro?";
    ignition_asked =>
        "How likely is this non-conformity to cause ignition?",
        "Qual é a chance de esta não conformidade causar ignição?";
    ignition_source =>
        "From a Portuguese-language article on ignition by non-conforming electrical equipment on offshore drilling \
         rigs, based on audits from 2005 to 2017. Our copy shows no title or authors. Its eleven experts were \
         aggregated by the method of Hsu and Chen (1996). It prints their answers for item 1.1 alone, so the other 34 \
         items hold its printed triangles as given values. The audit findings in the work list are illustrative.",
        "De um artigo sobre ignição por equipamentos elétricos não conformes em sondas de perfuração marítimas, com \
         base em auditorias de 2005 a 2017. Nossa cópia não traz título nem autores. Os onze especialistas foram \
         agregados pelo método de Hsu e Chen (1996). O artigo só traz as respostas do item 1.1; os outros 34 itens \
         usam os triângulos publicados como valores dados. Os achados da lista de reparos são ilustrativos.";
    ignition_lesson_ranking =>
        "Eleven experts said, in words, how likely each fault is to cause ignition. Each triangle is their joint view: \
         the further right, the worse. Hollow ones are given by the paper, which prints no answers for them.",
        "Onze especialistas disseram, em palavras, a chance de cada falha causar ignição. Cada triângulo é a visão \
         conjunta: quanto mais à direita, pior. Os sem preenchimento vêm do artigo, que não traz as respostas deles.";
    ignition_lesson_working =>
        "Item 1.1 is computed from its eleven answers. Follow its working: those who agree with others, such as the \
         four who said “Very high”, count for more than their weight alone would give them.",
        "O item 1.1 é calculado a partir das onze respostas. Acompanhe o cálculo: quem concorda com outros, como os \
         quatro que disseram “Muito alta”, conta mais do que o seu peso sozinho daria.";
    ignition_lesson_change =>
        "Now change an answer. In row 1.1, choose the cell of expert E2, type MA and press Enter. \
         Your first edit makes this example a project of your own.",
        "Agora mude uma resposta. Na linha 1.1, escolha a célula do especialista E2, digite MA e tecle Enter. \
         A primeira edição faz deste exemplo um projeto seu.";
    ignition_lesson_moved =>
        "With that change item 1.1 climbs from 0.542 to 0.618, and from rank 27 to 20. One answer rose, and the “Very \
         high” camp grew, so each member agrees with more of the panel and counts for more. Undo takes it back.",
        "Com essa mudança, o item 1.1 sobe de 0,542 para 0,618, e da posição 27 para a 20. Uma resposta subiu e o \
         grupo do “Muito alta” cresceu: cada membro concorda com mais colegas e conta mais. Desfazer volta atrás.";
    ignition_lesson_trust =>
        "An average can hide a quarrel. See whether the panel splits on item 1.1, and how far its rank moves when β \
         changes or one expert is left out. Given items cannot be tested.",
        "Uma média pode esconder uma divergência. Veja se o painel se divide no item 1.1 e quanto a posição dele muda \
         com β ou sem um especialista. Itens dados não podem ser testados.";
    ignition_lesson_work =>
        "Ignition needs an explosive atmosphere too, so repairs go by zone first and by score second. \
         These findings are illustrative: replace them with your own audit.",
        "A ignição também exige atmosfera explosiva, por isso os reparos seguem primeiro a zona e depois a nota. \
         Estes achados são ilustrativos: troque-os pelos da sua auditoria.";
    ignition_slip =>
        "The paper leaves one Z–B similarity out of this sum. E9 gave the same answer, and is printed correctly.",
        "O artigo omite uma similaridade Z–B nesta soma. E9 deu a mesma resposta e está correto no artigo.";
    ignition_follows_slip => "Follows from the slip in E2's agreement.", "Decorre do lapso na concordância de E2.";

    same_as_printed => "Equal to the printed digits.", "Igual nos dígitos publicados.";
    weight_of(expert: &str) => "Weight of {expert}", "Peso de {expert}";
    similarity_of(p: &str, q: &str) => "Similarity of {p} and {q}", "Similaridade entre {p} e {q}";
    agreement_of(item: &str, expert: &str) =>
        "Item {item}: agreement of {expert}", "Item {item}: concordância de {expert}";
    relative_agreement_of(item: &str, expert: &str) =>
        "Item {item}: relative agreement of {expert}", "Item {item}: concordância relativa de {expert}";
    consensus_of(item: &str, expert: &str) => "Item {item}: consensus of {expert}", "Item {item}: consenso de {expert}";
    corner_of(item: &str, corner: &str) => "Item {item}: aggregate, {corner}", "Item {item}: agregado, {corner}";
    score_of(item: &str) => "Item {item}: score", "Item {item}: nota";
}
