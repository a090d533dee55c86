//! The words of the ignition example, its lesson and its comparison with the paper.

messages! {
    ignition_title => "Ignition on a drilling rig", "Ignição em uma sonda de perfuração";
    ignition_study => "Ex non-conformities", "Não conformidades Ex";
    ignition_question =>
        "Which of 35 electrical faults is most likely to ignite gas, and what do we repair first?",
        "Qual de 35 falhas elétricas tem mais chance de inflamar o gás, e o que reparar primeiro?";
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
}

// The lesson
messages! {
    ignition_situation =>
        "On a drilling rig, gas can reach electrical equipment, which is built to be explosion-protected (“Ex”). \
         Audits keep finding faults that could let it ignite the gas after all. This picture ranks 35 such faults by \
         how likely eleven experts think each is to cause ignition.",
        "Em uma sonda de perfuração, o gás pode chegar aos equipamentos elétricos, feitos com proteção contra explosão \
         (“Ex”). As auditorias sempre acham falhas que, mesmo assim, podem inflamar o gás. Esta figura ordena 35 \
         dessas falhas pela chance de causarem ignição, segundo onze especialistas.";
    ignition_lesson_ranking =>
        "Each triangle is the experts' joint view of one fault: the further right, the worse. Select the second, \
         “Flame gap too wide”.",
        "Cada triângulo é a visão conjunta dos especialistas sobre uma falha: quanto mais à direita, pior. Selecione a \
         segunda, “Interstício largo demais”.";
    ignition_outcome_ranking =>
        "It scores 0.785 against 0.789 for the first, and the two triangles almost coincide. So small a lead means \
         little.",
        "A nota dela é 0,785, contra 0,789 da primeira, e os dois triângulos quase coincidem. Uma vantagem tão pequena \
         diz pouco.";
    ignition_lesson_score =>
        "The worst fault scores 0.789. What does that number tell you?",
        "A pior falha tem nota 0,789. O que esse número diz?";
    ignition_option_chance => "It ignites gas 79% of the time", "Ela inflama o gás em 79% das vezes";
    ignition_option_position => "It lies near “Very high” on the scale", "Ela fica perto de “Muito alta” na escala";
    ignition_outcome_score =>
        "The experts answered in words, and measured nothing. A score puts faults in order, and is not a probability.",
        "Os especialistas responderam com palavras e não mediram nada. A nota ordena as falhas e não é uma \
         probabilidade.";
    ignition_lesson_working =>
        "The paper prints the eleven answers for this fault alone, and they are the blue triangles. Whose answers \
         count for more in the joint view?",
        "O artigo só traz as onze respostas desta falha, que são os triângulos azuis. Quais respostas contam mais na \
         visão conjunta?";
    ignition_option_many => "The four who said “Very high”", "As quatro que dizem “Muito alta”";
    ignition_option_one => "The one who said “Very low”", "A única que diz “Muito baixa”";
    ignition_option_equal => "All count the same", "Todas contam igual";
    ignition_outcome_working =>
        "An answer counts for more when others agree with it, and when its expert has more weight. Together the eleven \
         come to 0.542.",
        "Uma resposta conta mais quando outras concordam com ela e quando o especialista tem mais peso. Juntas, as \
         onze resultam em 0,542.";
    ignition_lesson_change =>
        "Expert E2 has changed their mind. In the first row, select “Zero” under E2, and press “Very high” above the \
         grid.",
        "O especialista E2 mudou de ideia. Na primeira linha, selecione “Zero” na coluna E2 e aperte “Muito alta” \
         acima da grade.";
    ignition_outcome_change =>
        "The fault climbs from 0.542 to 0.618, and from rank 27 to rank 20. One answer rose, and it now agrees with \
         four others, so all five count for more.",
        "A falha sobe de 0,542 para 0,618, e do 27º para o 20º lugar. Uma resposta subiu e agora concorda com outras \
         quatro, e por isso as cinco contam mais.";
    ignition_lesson_trust =>
        "An average can hide a quarrel. Select the disputed fault in this table, to see its answers.",
        "Uma média pode esconder uma divergência. Selecione nesta tabela a falha com divergência, para ver as \
         respostas.";
    ignition_outcome_trust =>
        "The panel splits: four experts answer low and six high, so the average suits neither side. Ask them again \
         before you rely on this score.",
        "O painel se divide: quatro respondem baixo e seis, alto, e a média não serve a nenhum dos lados. Pergunte de \
         novo antes de confiar nesta nota.";
    ignition_lesson_work =>
        "An audit found the worst fault on CP-120, yet LS-201 is to be repaired first. Why?",
        "Uma auditoria achou a pior falha no CP-120, mas o LS-201 deve ser reparado primeiro. Por quê?";
    ignition_option_score => "Its fault scores higher", "A falha dele tem nota maior";
    ignition_option_zone => "Gas is present there more often", "Ali há gás com mais frequência";
    ignition_outcome_work =>
        "LS-201 scores only 0.778, but it stands in zone 0, where gas is present for long periods. Ignition needs both \
         a fault and gas, so the zone comes first.",
        "O LS-201 tem nota de apenas 0,778, mas fica na zona 0, onde há gás por longos períodos. A ignição exige falha \
         e gás, e por isso a zona vem primeiro.";
}

// The comparison with the paper
messages! {
    ignition_slip =>
        "The paper leaves one similarity, of “Zero” and “Low”, out of this sum. E9 gave the same answer, and is \
         printed correctly.",
        "O artigo omite nesta soma uma similaridade, entre “Zero” e “Baixa”. E9 deu a mesma resposta e está correto no \
         artigo.";
    ignition_follows_slip => "Follows from the slip in E2's agreement.", "Decorre do lapso na concordância de E2.";

    same_as_printed => "Equal to the printed digits.", "Igual nos dígitos publicados.";
    weight_of(expert: &str) => "Weight of {expert}", "Peso de {expert}";
    similarity_of(p: &str, q: &str) => "Similarity of “{p}” and “{q}”", "Similaridade entre “{p}” e “{q}”";
    agreement_of(item: &str, expert: &str) =>
        "Item {item}: agreement of {expert}", "Item {item}: concordância de {expert}";
    relative_agreement_of(item: &str, expert: &str) =>
        "Item {item}: relative agreement of {expert}", "Item {item}: concordância relativa de {expert}";
    consensus_of(item: &str, expert: &str) => "Item {item}: consensus of {expert}", "Item {item}: consenso de {expert}";
    corner_of(item: &str, corner: &str) => "Item {item}: aggregate, {corner}", "Item {item}: agregado, {corner}";
    score_of(item: &str) => "Item {item}: score", "Item {item}: nota";
}
