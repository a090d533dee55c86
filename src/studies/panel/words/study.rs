//! The words of the panel's screens, its audit findings and its work list.

// The study
messages! {
    expert_panel => "Expert panel", "Painel de especialistas";
    numbered_panel(number: usize) => "Expert panel {number}", "Painel de especialistas {number}";
    panel_question =>
        "Which of these is worst, in the experts' view, and what do we repair first?",
        "Qual destes é o pior, na visão dos especialistas, e o que reparar primeiro?";
    add_panel => "Add an expert panel", "Criar um painel de especialistas";
    items_text =>
        "List what the experts will judge. To group items, type a name under Group. If an item's value is known \
         already, type it under Given value, as one number or as lowest, likeliest and highest: 0.2; 0.4; 0.6. It then \
         replaces the experts' answers.",
        "Liste o que os especialistas vão julgar. Para agrupar itens, digite um nome em Grupo. Se o valor de um item \
         já é conhecido, digite-o em Valor dado, como um número ou como mínimo, mais provável e máximo: 0,2; 0,4; 0,6. \
         Ele então substitui as respostas.";
}

// Audit findings
messages! {
    findings => "Audit findings", "Achados da auditoria";
    findings_text =>
        "Paste what the audit found: a tag, a place, the kind of non-conformity (one of this study's items), and the \
         hazardous zone if it is known.",
        "Cole o que a auditoria encontrou: tag, local, tipo de não conformidade (um dos itens deste estudo) e a zona \
         da área classificada, se for conhecida.";
    findings_illustrative =>
        "The findings that come with this example are illustrative, not from a real audit.",
        "Os achados que acompanham este exemplo são ilustrativos, e não de uma auditoria real.";
    place_column => "Place", "Local";
    kind_column => "Kind", "Tipo";
    zone_column => "Zone", "Zona";
    non_hazardous => "Non-hazardous", "Não classificada";
}

// The work list
messages! {
    heads_work_list(findings: &str, places: &str) =>
        "It is the most urgent of {findings} in {places}", "É o mais urgente de {findings} em {places}";
    heads_work_list_for_now(findings: &str, places: &str) =>
        "Until every zone and score is known, it heads the list of {findings} in {places}",
        "Enquanto faltam zonas ou notas, é o primeiro da lista de {findings} em {places}";
    shares_head_of_work_list(findings: &str, places: &str) =>
        "It ties for the most urgent of {findings} in {places}",
        "Empata como o mais urgente de {findings} em {places}";
    only_finding => "It is the only finding", "É o único achado";
    another_may_come_first => "Another may come first", "Outro pode vir antes";
    in_zone(zone: u8) => "in zone {zone}", "na zona {zone}";
    zones(gas: u8) => "Zone {gas} or 2{gas}", "Zona {gas} ou 2{gas}";
    order_of_repair => "Order of repair", "Ordem de reparo";
    unknown_zone => "Unknown", "Desconhecida";
    zone_not_known => "Zone unknown", "Zona desconhecida";
    totals_by_place => "Totals by place", "Totais por local";
    no_place => "No place given", "Sem local";
    first_priority => "First priority", "Primeira prioridade";
    findings_column => "Findings", "Achados";
    highest_score => "Highest score", "Maior nota";
    sum_of_scores => "Sum of scores", "Soma das notas";
    sum_of_probabilities => "Sum of probabilities", "Soma das probabilidades";
    sum_of_frequencies => "Sum of frequencies (/yr)", "Soma das frequências (/ano)";
    work_list => "Work list", "Lista de reparos";
    work_list_text =>
        "Repairs go first by zone, which says how often an explosive atmosphere is present: 0 or 20 (for long \
         periods), 1 or 21 (now and then), 2 or 22 (seldom), unknown, and non-hazardous. Within a zone, the highest \
         score goes first.",
        "Os reparos seguem primeiro a zona, que diz com que frequência há atmosfera explosiva: 0 ou 20 (por longos \
         períodos), 1 ou 21 (às vezes), 2 ou 22 (raramente), desconhecida e não classificada. Na mesma zona, a maior \
         nota vem antes.";
    sums_text =>
        "A sum shows where the work lies. It is not the probability of an accident.",
        "A soma mostra onde está o trabalho. Ela não é a probabilidade de um acidente.";
    asks_first_repair => "Repair first", "Reparar primeiro";
    repairs_method(order: &str, sums: &str) => "Order of repair. {order} {sums}", "Ordem de reparo. {order} {sums}";
}

// Counts
counted! {
    n_findings => "finding", "findings", "achado", "achados";
    n_places => "place", "places", "local", "locais";
}

// The command line
#[cfg(not(target_arch = "wasm32"))]
messages! {
    scores_added(names: &str) => "Scores added up: {names}.", "Pontuações somadas: {names}.";
}
