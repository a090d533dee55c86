//! The words of the panel's screens, its audit findings and its work list.

// The study
messages! {
    expert_panel => "Expert panel", "Painel de especialistas";
    numbered_panel(number: usize) => "Expert panel {number}", "Painel de especialistas {number}";
    panel_question =>
        "Which of these items is worst, in the experts' joint view, and what do we repair first?",
        "Qual destes itens é o pior, na visão conjunta dos especialistas, e o que reparar primeiro?";
    add_panel => "Add an expert panel", "Criar um painel de especialistas";
    items_text =>
        "Type a new name under Group to make a group. A given value, such as 0.2; 0.4; 0.6, stands in for an item's \
         answers.",
        "Digite um nome novo em Grupo para criar um grupo. Um valor dado, como 0,2; 0,4; 0,6, substitui as respostas \
         do item.";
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
    tag_column => "Tag", "Tag";
    place_column => "Place", "Local";
    kind_column => "Kind", "Tipo";
    zone_column => "Zone", "Zona";
    non_hazardous => "Non-hazardous", "Não classificada";
}

// The work list
messages! {
    repair_first(findings: &str, places: &str, first: &str) =>
        "{findings} in {places}. Repair first: {first}.", "{findings} em {places}. Reparar primeiro: {first}.";
    for_item(finding: &str, item: &str) => "{finding}, for item {item}", "{finding}, pelo item {item}";
    in_zone(zone: u8) => "zone {zone}", "zona {zone}";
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
        "Zone comes first (0 or 20, then 1 or 21, 2 or 22, unknown, non-hazardous), and within a zone the highest \
         score.",
        "A zona vem primeiro (0 ou 20, depois 1 ou 21, 2 ou 22, desconhecida, não classificada) e, na mesma zona, a \
         maior nota.";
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
