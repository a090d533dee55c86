//! Words that wait to be filed.

// From app
messages! {
    copy_of(name: &str) => "{name} (copy)", "{name} (cópia)";
    layout_wide => "Item", "Item";
    layout_transposed => "Expert", "Especialista";
    layout_long => "Answer", "Resposta";
    scale_from_table => "A new scale, from this table's words", "Uma escala nova, com as palavras desta tabela";
    scale_from_table_text =>
        "After the import, open the scale to put its terms in order and give them corners.",
        "Depois de importar, abra a escala para ordenar os termos e definir os vértices.";
    check_scale =>
        "Check that the answers were given on this scale:", "Confira se as respostas foram dadas nesta escala:";
    choose_scale => "Choose a scale", "Escolha uma escala";
    in_this_project => "In this project", "Neste projeto";
    built_in => "Built in", "Prontas";
    change_scale => "Change the scale", "Trocar a escala";
    carry_over_text(scale: &str) =>
        "This study has answers. Say what each term becomes on “{scale}”.",
        "Este estudo tem respostas. Diga o que cada termo passa a ser em “{scale}”.";
    choose_term => "Choose a term", "Escolha um termo";
    leave_blank => "Blank (no answer)", "Em branco (sem resposta)";
}

// From project
messages! {
    comments => "Comments", "Comentários";
    comment_heading(code: &str) => "What the experts said of {code}", "O que os especialistas disseram de {code}";
    study_column => "Study", "Estudo";
    comment => "Comment", "Comentário";
    second_round => "Second round", "Segunda rodada";
    item_removed => "no longer in the study", "não está mais no estudo";
    what_moved => "What moved in the second round", "O que mudou na segunda rodada";
    answers_changed => "Answers changed", "Respostas alteradas";
    score_before => "Score before", "Nota antes";
    score_now => "Score now", "Nota agora";
    rank_before => "Rank before", "Posição antes";
    rank_now => "Rank now", "Posição agora";
    still_disputed => "Still disputed", "Ainda em disputa";
    now_settled => "No longer disputed", "Não mais em disputa";
    now_disputed => "Now disputed", "Agora em disputa";
    moved_finding(items: &str, changed: &str, before: usize, now: usize) =>
        "The second round covers {items}. Answers changed so far: {changed}. Disputed before: {before}; now: {now}.",
        "A segunda rodada cobre {items}. Respostas alteradas até agora: {changed}. Em disputa antes: {before}; agora: \
         {now}.";
    ask_the_experts => "Ask by questionnaire", "Perguntar por questionário";
    blank_sheet => "Blank answer sheet", "Planilha em branco";
    preparing_workbook => "Preparing the workbook…", "Preparando a pasta de trabalho…";
    none_disputed => "No item is disputed.", "Nenhum item está em disputa.";
}

// From report
messages! {
    asks_first_rank => "Ranks first", "Em primeiro lugar";
    scale => "Scale", "Escala";
    experts_left_out => "Experts left out", "Especialistas desconsiderados";
    judgement_method =>
        "Each answer is a term of the scale, and stands for a fuzzy number. An item's answers are averaged corner by \
         corner, each counted by its expert's share of the consensus, and the result is reduced to one score. A given \
         value stands in for the answers.",
        "Cada resposta é um termo da escala e representa um número fuzzy. As respostas a um item são combinadas \
         vértice a vértice, cada uma pela parcela do seu especialista no consenso, e o resultado é reduzido a uma \
         nota. Um valor dado substitui as respostas.";
    hsu_chen_source =>
        "Aggregation: the similarity method of Hsu and Chen (1996).",
        "Agregação: o método de similaridade de Hsu e Chen (1996).";
    more_source =>
        "Aggregation: J. D. Moré, doctoral thesis, COPPE/UFRJ, 2004.",
        "Agregação: J. D. Moré, tese de doutorado, COPPE/UFRJ, 2004.";
    felcar_source =>
        "Aggregation: F. L. Felcar, specialisation monograph, UTFPR, 2018.",
        "Agregação: F. L. Felcar, monografia de especialização, UTFPR, 2018.";
}

// From factors
messages! {
    ratings => "Ratings", "Avaliações";
    inspector_column => "Inspector", "Inspetor";
    inspector_list => "List of inspectors", "Lista de inspetores";
    add_inspector => "Add inspector", "Incluir inspetor";
}

// From life
messages! {
    shape => "Shape", "Forma";
}

// From panel
messages! {
    new_scale => "New scale", "Nova escala";
    scale_ignition => "Chance of ignition, 7 triangles", "Chance de ignição, 7 triângulos";
    scale_seven_trapezoids => "Usual 7 trapezoids", "7 trapézios usuais";
    scale_probability => "Probability, by decades", "Probabilidade, por décadas";
    scale_frequency => "Frequency per year, by decades", "Frequência por ano, por décadas";
    scale_ultrasound_failure => "Failure (ultrasound case)", "Falha (caso do ultrassom)";
    scale_ultrasound_dependence => "Dependence (ultrasound case)", "Dependência (caso do ultrassom)";
    scale_ultrasound_disturbance => "Disturbance (ultrasound case)", "Perturbação (caso do ultrassom)";
    scale_ultrasound_importance => "Importance (ultrasound case)", "Importância (caso do ultrassom)";
    scale_ultrasound_uncertainty => "Uncertainty (ultrasound case)", "Incerteza (caso do ultrassom)";
    scale_vibration_failure => "Failure or dependence (vibration case)", "Falha ou dependência (caso da vibração)";
    scale_vibration_disturbance => "Disturbance (vibration case)", "Perturbação (caso da vibração)";
    scale_vibration_importance => "Importance (vibration case)", "Importância (caso da vibração)";
    scale_rating => "Rating, 5 crisp values", "Avaliação, 5 valores exatos";
    ignition_rounded_corners =>
        "We start from the printed corners, which are rounded.",
        "Partimos dos vértices publicados, que são arredondados.";
}

// From procedure
messages! {
    part_of => "Part of", "Parte de";
    step_before => "Step before", "Etapa anterior";
    note_column => "Note", "Nota";
    dependence => "Dependence", "Dependência";
    disturbance => "Disturbance", "Perturbação";
    dependence_answers => "Dependence answers", "Respostas de dependência";
    disturbance_answers => "Disturbance answers", "Respostas de perturbação";
    index_column => "Index", "Índice";
    index_text =>
        "The index runs from 0 for the lowest score to 1 for the highest.",
        "O índice vai de 0, na menor nota, a 1, na maior.";
}

// From survey
messages! {
    cannot_judge => "I cannot judge", "Não sei avaliar";
    no_answer => "No answer", "Sem resposta";
}
