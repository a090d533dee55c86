//! The words of the screens for experts, scales and a judgement's tabs.

// Experts
messages! {
    experts_text =>
        "Every study in the project shares these experts. An expert's weight is their share of all the points. Their \
         relative weight compares them with the expert who has the most.",
        "Todos os estudos do projeto compartilham estes especialistas. O peso de cada um é a sua parcela do total de \
         pontos. O peso relativo o compara a quem tem mais pontos.";
    weights => "Weights", "Pesos";
    equal_weights => "Equal", "Iguais";
    equal_weights_text => "Every expert counts the same.", "Todos os especialistas contam igualmente.";
    typed_scores => "Typed scores", "Pontuações digitadas";
    typed_scores_text => "One or more columns of scores, added up.", "Uma ou mais colunas de pontos, somadas.";
    profile => "Profile questionnaire", "Questionário de perfil";
    profile_text => "Questions whose options carry scores.", "Perguntas cujas opções valem pontos.";
    earned => "Earned", "Conquistados";
    earned_text => "By answers that were tested in an estimate study.", "Por respostas testadas em uma estimativa.";
    earned_in => "Earned in the study", "Conquistados no estudo";
    earned_hint =>
        "An expert's points are calibration × information: how well their ranges caught the known answers, and how \
         narrow they were. A panel also counts agreement, unless its Method goes by weight alone.",
        "Os pontos de cada um são calibração × informação: o quanto as faixas acertaram as respostas conhecidas, e o \
         quanto eram estreitas. Um painel também conta a concordância, a menos que o Método use só o peso.";
    see_how_earned => "See how they were earned", "Ver como foram conquistados";
    add_estimate_study => "Add an estimate study", "Incluir um estudo de estimativa";
    weighting_reason_hint =>
        "Why do some experts count for more, or all the same? This goes into the report.",
        "Por que alguns contam mais, ou todos igualmente? Isto vai para o relatório.";
    score_columns_text =>
        "Each row here is a column of scores above.", "Cada linha aqui é uma coluna de pontuação acima.";
    questions_text =>
        "Each question is a column above. Where several choices are allowed, their scores add up.",
        "Cada pergunta é uma coluna acima. Quando há várias escolhas, os pontos se somam.";
    options_text =>
        "What an expert can tick in each question, and what it scores.",
        "O que o especialista pode marcar em cada pergunta, e quantos pontos vale.";
}

// Scales
messages! {
    scales => "Scales", "Escalas";
    scales_text =>
        "A scale holds the words that experts answer in. Each word stands for a range of values, drawn as a triangle \
         or a trapezoid. Its symbol is a short code that you can type in place of the word.",
        "Uma escala reúne as palavras com que os especialistas respondem. Cada palavra representa uma faixa de \
         valores, desenhada como triângulo ou trapézio. O símbolo é um código curto que você pode digitar no lugar da \
         palavra.";
    no_scales =>
        "This project has no scales yet. Add a built-in one, or make your own.",
        "Este projeto ainda não tem escalas. Inclua uma pronta ou crie a sua.";
    add_built_in => "Add a built-in scale", "Incluir escala pronta";
    duplicate_scale => "Duplicate the scale", "Duplicar a escala";
    delete_scale => "Delete the scale", "Excluir a escala";
    used_by(studies: &str) => "Used by {studies}.", "Usada em {studies}.";
    unused_scale =>
        "No study uses it. Choose it in a study's Answers tab.",
        "Nenhum estudo a usa. Escolha-a na aba Respostas de um estudo.";
    space_evenly => "Space evenly", "Espaçar igualmente";
    space_evenly_text =>
        "Gives the terms even triangles, from the first row (lowest) to the last (highest).",
        "Dá aos termos triângulos regulares, da primeira linha (o mais baixo) à última (o mais alto).";
    triangles => "Triangles", "Triângulos";
    trapezoids => "Trapezoids", "Trapézios";
    meaning => "Meaning", "Significado";
    meaning_position => "Position", "Posição";
    meaning_position_text => "Ranks items, and is not a probability.", "Ordena os itens e não é uma probabilidade.";
    meaning_probability => "Log probability", "Log da probabilidade";
    meaning_probability_text =>
        "Corners are powers of ten: −2 is 1 in 100.", "Os vértices são potências de dez: −2 é 1 em 100.";
    meaning_frequency => "Log frequency", "Log da frequência";
    meaning_frequency_text => "Per year: −2 is once in 100 years.", "Por ano: −2 é uma vez em 100 anos.";
    move_answers => "Move answers", "Mover respostas";
    move_answers_text =>
        "A term that holds answers cannot be deleted. This moves them, in every study on this scale.",
        "Um termo com respostas não pode ser excluído. Aqui elas são movidas, em todos os estudos desta escala.";
    source_term => "From", "De";
    target_term => "To", "Para";
}

// The study and its inputs
messages! {
    study_actions => "Actions for this study", "Ações para este estudo";
    rename_study => "Rename the study", "Renomear o estudo";
    delete_study => "Delete the study", "Excluir o estudo";
    can_i_trust_it => "Can I trust it?", "Posso confiar?";
    lesson_step(step: usize, of: usize) => "Lesson, step {step} of {of}", "Lição, passo {step} de {of}";
    back => "Back", "Voltar";
    next => "Next", "Avançar";
    comparison_text =>
        "Computed now from the example's original inputs. Your edits do not change this table.",
        "Calculado agora com os dados originais do exemplo. Suas edições não mudam esta tabela.";

    question_asked => "What the experts are asked of each item", "O que se pergunta aos especialistas sobre cada item";
    rating_question =>
        "What the inspectors are asked of each factor", "O que se pergunta aos inspetores sobre cada fator";
    question_example => "For example: How likely is this to fail?", "Por exemplo: Qual é a chance de isto falhar?";
    first_step => "Start with the answers", "Comece pelas respostas";
    first_step_text =>
        "Paste them from a spreadsheet, a row for each item and a column for each expert, and Bruma finds the items, \
         the experts and the scale. Or choose a scale, add experts, and type.",
        "Cole-as de uma planilha, com uma linha por item e uma coluna por especialista, e o Bruma encontra os itens, \
         os especialistas e a escala. Ou escolha uma escala, inclua especialistas e digite.";
    edit_scale => "Edit the scale", "Editar a escala";
    experts_and_weights => "Experts and weights", "Especialistas e pesos";
    add_expert => "Add expert", "Incluir especialista";
    standing(item: &str, value: &str, rank: u32, of: usize) =>
        "Item {item} comes to {value}, rank {rank} of {of}.",
        "O item {item} resulta em {value} ({rank}º de {of}).";
    answers_not_used =>
        "Its value is given, so answers are not used.", "O valor é dado, e as respostas não são usadas.";
    see_working => "See the working", "Ver o cálculo";
}

// The method
messages! {
    preset => "Preset", "Predefinição";
    hsu_chen_text =>
        "An answer counts by its expert's weight, and by how much it overlaps the others.",
        "Uma resposta conta pelo peso do especialista e por quanto se sobrepõe às demais.";
    more_text =>
        "Multiplies each expert's agreement by their weight (Moré, 2004).",
        "Multiplica a concordância de cada especialista pelo seu peso (Moré, 2004).";
    felcar_text =>
        "Averages each expert's agreement and their weight (Felcar, 2018).",
        "Tira a média entre a concordância e o peso de cada especialista (Felcar, 2018).";
    distance_text =>
        "Measures agreement by how close the answers lie. It is usual in fuzzy fault trees.",
        "Mede a concordância pela proximidade das respostas. É usual em árvores de falhas fuzzy.";
    weighted_mean_text =>
        "An answer counts by its expert's weight alone.", "Uma resposta conta só pelo peso do especialista.";
    which_method =>
        "For decisions, use Hsu and Chen. Moré and Felcar count an expert's agreement with their own answer, and are \
         here to reproduce those authors' results.",
        "Para decidir, use Hsu e Chen. Moré e Felcar contam a concordância do especialista com a própria resposta, e \
         estão aqui para reproduzir os resultados desses autores.";
    own_combination => "These options match no preset.", "Estas opções não correspondem a nenhuma predefinição.";
    by_area => "Overlap of areas", "Sobreposição de áreas";
    by_distance => "Distance of corners", "Distância dos vértices";
    mean_of_others => "Mean over the others", "Média com os demais";
    rms_with_self => "Root mean square", "Média quadrática";
    consensus_text =>
        "The consensus is how much an answer counts. In it, w is the expert's weight, and R is their share of the \
         agreement among the experts.",
        "O consenso é quanto uma resposta conta. Nele, w é o peso do especialista, e R é a sua parcela na concordância \
         entre os especialistas.";
    beta_text =>
        "β balances the two. At 0 only agreement counts, and at 1 only the weights.",
        "β equilibra os dois. Em 0, só conta a concordância; em 1, só os pesos.";
    centroid => "Centroid", "Centroide";
    mode => "Mode", "Moda";
    conversion => "From position to probability", "De posição para probabilidade";
    no_conversion => "No conversion", "Sem conversão";
    no_conversion_text => "Scores rank the items, and nothing more.", "As notas só ordenam os itens.";
    stated_probabilities => "Probabilities stated in the scale", "Probabilidades declaradas na escala";
    onisawa => "Onisawa's convention", "Convenção de Onisawa";
    experts_counted => "Experts who count", "Especialistas considerados";
    experts_counted_text =>
        "Untick an expert to leave them out of this study. Their answers are kept.",
        "Desmarque um especialista para deixá-lo fora deste estudo. As respostas são mantidas.";
}

// Results and checks
messages! {
    order => "Order", "Ordem";
    overall => "Overall", "Geral";
    by_group => "By group", "Por grupo";
    draw_more => "Draw more items", "Desenhar mais itens";
    draw_fewer => "Draw fewer items", "Desenhar menos itens";
    shapes => "Answers and joint view", "Respostas e visão conjunta";
    item_above => "Item ranked above", "Item acima";
    item_below => "Item ranked below", "Item abaixo";

    testing_ranks => "Testing the ranks…", "Testando a classificação…";
    cases_with_beta(steps: u32, experts: &str) =>
        "The test ranks the items again, leaving out one of {experts} at a time. It also moves β, the balance between \
         agreement and weight, from 0 to 1 in {steps} steps.",
        "O teste refaz a classificação deixando de fora um por vez, entre {experts}. Também varia β, o equilíbrio \
         entre concordância e peso, de 0 a 1 em {steps} passos.";
    cases_without_beta(experts: &str) =>
        "The test ranks the items again, leaving out one of {experts} at a time.",
        "O teste refaz a classificação deixando de fora um por vez, entre {experts}.";
    where_experts_disagree => "Where the experts disagree", "Onde os especialistas divergem";
    disputes_text =>
        "An item is disputed if its answers lie far apart, if the panel splits into two sides, or if no two answers \
         overlap.",
        "Um item tem divergência se as respostas estão distantes, se o painel se divide em dois lados ou se nenhuma \
         resposta se sobrepõe a outra.";
    exact_dispute_rules => "The exact rules", "As regras exatas";
    far_apart_rule =>
        "“Far apart” is three terms apart or more, or at both ends of a scale of three terms. With five answers or \
         more, up to a quarter at each end are set aside first.",
        "“Distantes” quer dizer a três termos ou mais, ou nos dois extremos de uma escala de três termos. Com cinco \
         respostas ou mais, até um quarto em cada ponta é deixado de lado antes.";
    split_rule =>
        "A side needs two experts and 30% of the answers or more, with almost nobody between the two sides.",
        "Um lado precisa de ao menos dois especialistas e 30% das respostas, com quase ninguém entre os dois lados.";
    none_disputed => "No item is disputed.", "Nenhum item tem divergência.";
    experts_who_stand_out => "Experts who stand out", "Especialistas que destoam";
    odd_experts_text =>
        "Bruma looks for an expert who is far from the rest, gives one answer throughout, or answers just as a \
         colleague does. Each sign takes three answers to show. It is a reason to ask, and no proof of error.",
        "O Bruma procura quem está longe dos demais, dá sempre a mesma resposta ou responde igual a um colega. Cada \
         sinal exige três respostas. É motivo para perguntar, e não prova de erro.";
    how_far_ranks_move => "How far the ranks move", "Quanto as colocações mudam";
    against_given =>
        "Given values stay where they are, so these ranges show only how answered items move among them.",
        "Os valores dados ficam parados; estas faixas só mostram como os itens respondidos se movem entre eles.";
}

// What each row of an imported table is about
messages! {
    layout_wide => "Item", "Item";
    layout_transposed => "Expert", "Especialista";
    layout_long => "Answer", "Resposta";
}

// Inspectors' ratings
messages! {
    ratings => "Ratings", "Avaliações";
    inspector_column => "Inspector", "Inspetor";
    inspector_list => "List of inspectors", "Lista de inspetores";
    add_inspector => "Add inspector", "Incluir inspetor";
}

// A procedure's steps
messages! {
    part_of => "Part of", "Parte de";
    step_before => "Step before", "Etapa anterior";
    note_column => "Note", "Nota";
    dependence => "Dependence", "Dependência";
    disturbance => "Disturbance", "Perturbação";
    dependence_answers => "Dependence answers", "Respostas de dependência";
    disturbance_answers => "Disturbance answers", "Respostas de perturbação";
}
