//! The words of the fleet of pumps.

messages! {
    pumps_title => "A fleet of pumps (illustrative)", "Uma frota de bombas (ilustrativo)";
    pumps_question =>
        "Are these pumps failing more often, why, and what should be done about it?",
        "Estas bombas estão falhando mais, por quê, e o que fazer a respeito?";
    pumps_source =>
        "The plant, its work orders, its suppliers, its costs and its limit are all illustrative. The orders were \
         drawn at random: seals wear out, and sooner if fitted from 2022 on, while the other failures come by chance.",
        "A planta, as ordens de serviço, os fornecedores, os custos e o limite são todos ilustrativos. As ordens foram \
         sorteadas: os selos se desgastam, e mais cedo se instalados a partir de 2022, e as outras falhas vêm \
         ao acaso.";
    pumps_orders => "Pump repairs", "Reparos das bombas";
    pumps_seal_life => "Seal life", "Vida dos selos";
    pumps_seal_leak => "Seal leak", "Vazamento no selo";
    pumps_bearing => "Bearing", "Rolamento";
    pumps_coupling => "Coupling", "Acoplamento";
    pumps_old_supplier => "Supplier A", "Fornecedor A";
    pumps_new_supplier => "Supplier B", "Fornecedor B";
}

// The lesson
messages! {
    pumps_situation =>
        "Twelve pumps move liquefied gas. Each has a code, called its tag, and each repair leaves a work order. Here \
         are 66 orders from six years. The figure adds up the repairs of an average pump as time goes by.",
        "Doze bombas transferem gás liquefeito. Cada uma tem um código, chamado tag, e cada reparo gera uma ordem de \
         serviço. Aqui estão 66 ordens de seis anos. A figura soma os reparos de uma bomba média ao longo do tempo.";
    pumps_read_trend =>
        "A steady rate of repairs would draw a straight line. This one bends upwards. How are the pumps failing now?",
        "Um ritmo constante de reparos daria uma reta. Esta linha se curva para cima. Como as bombas falham agora?";
    pumps_less_often => "Less often than before", "Menos que antes";
    pumps_more_often => "More often than before", "Mais que antes";
    pumps_trend_read =>
        "The steeper the line, the more repairs. An average pump now needs 1.24 a year, against 0.916 over the six \
         years. A plan that is built on the average would fall short.",
        "Quanto mais íngreme a linha, mais reparos. Uma bomba média precisa hoje de 1,24 por ano, contra 0,916 nos \
         seis anos. Um plano baseado na média ficaria aquém.";
    pumps_judge_worst =>
        "Pump P-301B had 9 repairs, where its fair share is 5.5. Is that reason enough to overhaul it?",
        "A bomba P-301B teve 9 reparos, e a parte que lhe caberia é 5,5. Isso basta para reformá-la?";
    pumps_overhaul => "Yes, it is a bad pump", "Sim, é uma bomba ruim";
    pumps_may_be_luck => "No, it could be bad luck", "Não, pode ser azar";
    pumps_worst_judged =>
        "Among twelve equal pumps, one often does this badly by luck alone. The failure modes say more: seal leaks \
         are 42 repairs of the 66, and the only mode that is getting worse.",
        "Entre doze bombas iguais, é comum uma ir tão mal só por azar. Os modos de falha dizem mais: os vazamentos no \
         selo são 42 reparos dos 66, e o único modo que está piorando.";
    pumps_choose_supplier =>
        "Each leak gets a new seal, so the time between leaks is a seal's life. Since 2022 the seals have come from \
         supplier B. Under “Curve for the group”, choose Supplier B.",
        "Cada vazamento leva a um selo novo, e o tempo entre vazamentos é a vida de um selo. Desde 2022 os selos vêm \
         do fornecedor B. Em “Curva do grupo”, escolha Fornecedor B.";
    pumps_supplier_chosen =>
        "B's seals last far less than A's: 10% leak by 178 days, against 722. That is why the fleet is getting \
         worse. All twelve pumps now have B's seals, so the decisions must follow B's curve.",
        "Os selos de B duram bem menos que os de A: 10% vazam até 178 dias, contra 722. É por isso que a frota piora. \
         As doze bombas têm hoje selos de B, e as decisões devem seguir a curva de B.";
    pumps_enter_period =>
        "Better seals will take 180 days to arrive. How many spares will last until then? Type 180 under “Period \
         ahead”.",
        "Selos melhores levarão 180 dias para chegar. Quantos sobressalentes duram até lá? Digite 180 em “Período à \
         frente”.";
    pumps_period_entered =>
        "The twelve pumps should have 7.30 leaks, but it takes 10 spares to be 95% sure of having enough. The rest \
         cover bad luck, and the doubt about the curve.",
        "As doze bombas devem ter 7,30 vazamentos, mas são precisos 10 sobressalentes para ter 95% de garantia. O \
         restante cobre o azar e a incerteza da curva.";
    pumps_enter_plan =>
        "These seals wear out, so it is cheapest to replace them at 187 days, before they leak. Round that, and type \
         200 under “Age of planned replacement”.",
        "Estes selos se desgastam, e o mais barato é trocá-los com 187 dias, antes de vazarem. Arredonde e digite \
         200 em “Idade da troca planejada”.";
    pumps_plan_entered =>
        "The leaks fall to 1.49, but the store now needs 14 spares. Replacing on plan saves money and leaks, and \
         uses more parts.",
        "Os vazamentos caem para 1,49, mas o estoque precisa agora de 14 sobressalentes. A troca planejada poupa \
         dinheiro e vazamentos, e consome mais peças.";
    pumps_link_rate =>
        "A leak can end in a fire. This diagram meets the plant's limit with the old figure of 4 leaks a year. Choose \
         “A seal leaks”, press “Link a study”, and take the rate of all tags together, mode Seal leak.",
        "Um vazamento pode acabar em incêndio. Este diagrama atende ao limite da planta com o valor antigo, de 4 \
         vazamentos por ano. Escolha “Um selo vaza”, aperte “Ligar a estudo” e use a taxa de todos os tags juntos, \
         modo Vazamento no selo.";
    pumps_rate_linked =>
        "The pumps now leak about three times as often, and the verdict is “Not met”. A change of supplier has undone \
         the safety study. The link is live, so the verdict will follow each new work order.",
        "As bombas vazam hoje cerca de três vezes mais, e o parecer é “Não atende”. Uma troca de fornecedor desfez o \
         estudo de segurança. A ligação é viva, e o parecer acompanha cada nova ordem de serviço.";
}
