//! The names of the study and its parts, and what its screens explain.

messages! {
    sif_kind => "Safety function", "Função de segurança";
    sif_question =>
        "Does this safety function reach the integrity level that it must?",
        "Esta função de segurança atinge o nível de integridade exigido?";
    sif_add => "Add a safety function", "Incluir função de segurança";
    sif_numbered(number: usize) => "Safety function {number}", "Função de segurança {number}";
    sif_table => "A safety function's subsystems", "Subsistemas de uma função de segurança";
    sif_table_contents =>
        "A row for each subsystem, with its voting, failure rates and test interval.",
        "Uma linha por subsistema, com votação, taxas de falha e intervalo de teste.";
    sif_import_text =>
        "A row for each subsystem: name, voting, λDU, λDD, β, βD, test interval, coverage, repair time and mission \
         time. Units may stand in the headings or in the cells. Rows are matched by name.",
        "Uma linha por subsistema: nome, votação, λDU, λDD, β, βD, intervalo de teste, cobertura, tempo de reparo e \
         tempo de missão. As unidades podem vir nos títulos ou nas células. As linhas são associadas pelo nome.";
    sif_target => "Target", "Meta";
    sif_subsystems => "Subsystems", "Subsistemas";
    sif_verification => "Verification", "Verificação";
    sif_specification => "Specification", "Especificação";
    sif_its_pfd => "The PFD", "A PFD";
    sif_typed_pfd => "Typed target PFD", "Meta de PFD digitada";
    sif_typed_sil => "Typed target SIL", "Meta de SIL digitada";
}

// The grid
messages! {
    sif_subsystem => "Subsystem", "Subsistema";
    sif_numbered_subsystem(number: usize) => "Subsystem {number}", "Subsistema {number}";
    sif_role => "Role", "Papel";
    sif_voting => "Voting", "Votação";
    sif_test_interval => "Test interval", "Intervalo de teste";
    sif_coverage => "Coverage", "Cobertura";
    sif_repair_time => "Repair time", "Tempo de reparo";
    sif_mission_time => "Mission time", "Tempo de missão";
    sif_undetected_meaning =>
        "Dangerous failures of one channel that only a proof test finds",
        "Falhas perigosas de um canal que só o teste periódico acha";
    sif_detected_meaning =>
        "Dangerous failures of one channel that the diagnostics find at once",
        "Falhas perigosas de um canal que o diagnóstico acha na hora";
    sif_beta_meaning =>
        "The share of undetected failures that strike every channel",
        "A parcela das falhas não detectadas que atinge todos os canais";
    sif_beta_detected_meaning =>
        "The share of detected failures that strike every channel",
        "A parcela das falhas detectadas que atinge todos os canais";
    sif_coverage_meaning =>
        "The share of undetected failures that a proof test finds",
        "A parcela das falhas não detectadas que o teste periódico acha";
    sif_mission_meaning =>
        "The time until the equipment is replaced or overhauled",
        "O tempo até a troca ou a revisão geral do equipamento";
}

counted! {
    sif_n_subsystems => "subsystem", "subsystems", "subsistema", "subsistemas";
}

// The specification
messages! {
    sif_sheet => "Safety requirements", "Requisitos de segurança";
    sif_sheet_item => "Item", "Item";
    sif_tag => "Tag", "Tag";
    sif_action => "What it does", "O que ela faz";
    sif_safe_state => "Safe state", "Estado seguro";
    sif_trip_point => "Trip point", "Ponto de atuação";
    sif_response_time => "Response time", "Tempo de resposta";
    sif_reset => "Reset", "Rearme";
    sif_bypass => "Bypass and manual shutdown", "Bypass e parada manual";
    sif_notes => "Notes", "Observações";
    sif_not_stated => "Not stated", "Não informado";
    sif_hazards => "Hazardous event", "Evento perigoso";
    sif_scenarios_served => "Scenario served", "Cenário atendido";
    sif_demand_mode => "Demand mode", "Modo de demanda";
    sif_low_demand => "Assumed low: at most once a year", "Suposta baixa: no máximo uma vez por ano";
    sif_architecture_of(name: &str) => "{name}: architecture", "{name}: arquitetura";
    sif_failures_of(name: &str) => "{name}: failures", "{name}: falhas";
    sif_upkeep_of(name: &str) => "{name}: tests and repairs", "{name}: testes e reparos";
    sif_target_pfd_row => "Target PFDavg", "Meta de PFDavg";
    sif_target_rrf_row => "Target risk reduction", "Meta de redução de risco";
    sif_target_sil_row => "Target SIL", "Meta de SIL";
    sif_tolerance_row => "Fault tolerance required", "Tolerância a falhas exigida";
    sif_achieved_pfd_row => "Achieved PFDavg", "PFDavg obtida";
    sif_achieved_rrf_row => "Achieved risk reduction", "Redução de risco obtida";
    sif_caution_row => "Warning", "Aviso";
    sif_not_assessed_row => "Not assessed", "Não avaliado";
    sif_not_assessed =>
        "Systematic capability, spurious trips, response time, and high or continuous demand",
        "Capacidade sistemática, atuações espúrias, tempo de resposta e demanda alta ou contínua";
}

#[cfg(target_arch = "wasm32")]
messages! {
    sif_subsystems_text =>
        "Give each group of like channels a row. Write values with their units: 2oo3, 250 FIT or 2.5e-7 /h, 10%, \
         1 year, 8 h. If a rate is unsure, give the lowest, likeliest and highest: 100 250 500 FIT.",
        "Dê uma linha a cada grupo de canais iguais. Escreva os valores com as unidades: 2oo3, 250 FIT ou 2,5e-7 /h, \
         10%, 1 ano, 8 h. Se a taxa é incerta, informe a mínima, a mais provável e a máxima: 100 250 500 FIT.";
    sif_rates_of(name: &str) => "Where the rates come from: {name}", "De onde vêm as taxas: {name}";
    sif_rates_text =>
        "These are the rates of one channel, in the row that is chosen in the grid. A year counts as 8760 hours.",
        "Estas são as taxas de um canal, na linha escolhida na tabela. O ano conta como 8760 horas.";
    sif_asked_by_register => "What the register asks", "O que o registro exige";
    sif_demands_text =>
        "A is the part of a frequency that passes through this function, taken without its credit. B is the rest, \
         which the function cannot stop. Both are per year. The strictest is first.",
        "A é a parte da frequência que passa por esta função, sem o crédito dela. B é o restante, que a função não \
         detém. Ambas são por ano. A mais exigente vem primeiro.";
    sif_how_to_link =>
        "To take the target from a register, choose a scenario there, and link the layer's PFD to this study. The \
         layer then gets this function's PFD.",
        "Para trazer a meta de um registro, escolha nele um cenário e ligue a PFD da camada a este estudo. A camada \
         passa a receber a PFD desta função.";
    sif_link_as_text => "In a cell, the link is written:", "Em uma célula, a ligação se escreve:";
    sif_typed_target => "A target of your own", "Uma meta sua";
    sif_typed_text =>
        "It serves where no register asks for one. If both do, the stricter governs.",
        "Ela vale quando nenhum registro exige uma. Havendo as duas, vale a mais exigente.";
    sif_no_sil => "None", "Nenhuma";
    sif_download_sheet => "Download the sheet as a workbook", "Baixar a folha como pasta de trabalho";
    sif_intervals_text =>
        "“Alone” changes one subsystem's interval while the others keep theirs. Each such interval uses up the whole \
         margin, so they cannot be combined.",
        "“Sozinho” muda o intervalo de um subsistema, e os outros mantêm os seus. Cada um desses intervalos consome \
         toda a margem, e por isso não podem ser combinados.";
    sif_statements_title => "What only you can state", "O que só você pode informar";
    sif_statements_text =>
        "These texts go into the sheet, and change no result.",
        "Estes textos vão para a folha, e não mudam nenhum resultado.";
}
