//! The words of the offshore review.

messages! {
    offshore_title => "Offshore review (illustrative)", "Revisão offshore (ilustrativa)";
    offshore_question =>
        "Is a separator's overpressure tolerable, given experts' words, a procedure, failure records and a fault tree?",
        "A sobrepressão de um separador é tolerável, dadas as palavras de especialistas, um procedimento, registros \
         de falha e uma árvore de falhas?";
    offshore_source =>
        "Every number, answer and record here is illustrative. None comes from a real platform or a real expert. The \
         valve records were drawn from a Weibull curve of shape 1.6 and scale 62,000 hours.",
        "Todos os números, respostas e registros aqui são ilustrativos. Nenhum vem de plataforma ou especialista \
         reais. Os registros das válvulas foram sorteados de uma curva de Weibull de forma 1,6 e escala 62.000 horas.";
    offshore_hazard => "Gas under pressure", "Gás sob pressão";
    offshore_study => "Separator overpressure", "Sobrepressão no separador";
    trip_study => "High pressure trip", "Desarme por pressão alta";
    line_up_study => "Line-up after maintenance", "Alinhamento após manutenção";
    valves_study => "Control valve failures", "Falhas da válvula de controle";
    lesson_chain =>
        "The top event comes to 6.34 × 10⁻⁷ a year. Each ↗ is a number from another study. Choose B2, and the link \
         under the diagram leads to where its number comes from. The next steps visit each source.",
        "O evento topo fica em 6,34 × 10⁻⁷ por ano. Cada ↗ é um número de outro estudo. Escolha B2, e o link sob o \
         diagrama leva à origem do número. Os próximos passos visitam cada fonte.";
    lesson_trip =>
        "The trip's transmitters and valves are tested twice a year, so its chance of failing climbs between tests. \
         B2 takes the average, 7.58 × 10⁻⁴, and not the peak, 0.00145.",
        "Os transmissores e as válvulas do desarme são testados duas vezes por ano, e a chance de falhar sobe entre \
         os testes. B2 usa a média, 7,58 × 10⁻⁴, e não o pico, 0,00145.";
    lesson_valves =>
        "Threat T1 is 1 over this curve's mean life of 77000 hours, or 0.114 a year. The scale's confidence bounds \
         become the threat's vagueness, so more records would tend to narrow the bowtie's result.",
        "A ameaça T1 é 1 sobre a vida média desta curva, de 77000 horas, ou 0,114 por ano. Os limites de confiança da \
         escala viram a imprecisão da ameaça; mais registros tenderiam a estreitar o resultado do bowtie.";
    lesson_line_up =>
        "Condition E1 is the chance that step 3 goes wrong, 0.00165. It is more than that step's own error, 0.00137, \
         because it depends on the steps before it.",
        "A condição E1 é a chance de erro na etapa 3, 0,00165. É maior que o erro próprio da etapa, 0,00137, pois ela \
         depende das anteriores.";
    lesson_doubter =>
        "Suppose that E2 has seen the trip left bypassed. Change E2's answer for H3 from P4 to P1, and go on.",
        "Suponha que E2 já viu o desarme ficar em bypass. Mude a resposta de E2 em H3 de P4 para P1 e siga adiante.";
    lesson_chain_moved =>
        "That word goes through the panel and the tree into B2, and doubles the top event, to 1.27 × 10⁻⁶ a year. C2 \
         still meets its limit, but with the most pessimistic answers that depends on the uncertainty. Compare lists \
         such changes against a baseline.",
        "Essa palavra passa pelo painel e pela árvore até B2, e dobra o evento topo, para 1,27 × 10⁻⁶ por ano. C2 \
         ainda atende ao limite, mas com as respostas mais pessimistas isso depende da incerteza. A página Comparar \
         lista essas mudanças contra uma linha de base.";
}
