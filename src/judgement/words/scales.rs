//! The words for choosing a scale, and the names of the built-in ones.

// Choosing a scale
messages! {
    scale => "Scale", "Escala";
    shape => "Shape", "Forma";
    new_scale => "New scale", "Nova escala";
    copy_of(name: &str) => "{name} (copy)", "{name} (cópia)";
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

// The scale of an imported table
messages! {
    scale_from_table => "A new scale, from this table's words", "Uma escala nova, com as palavras desta tabela";
    scale_from_table_text =>
        "After the import, open the scale to put its terms in order and give them corners.",
        "Depois de importar, abra a escala para ordenar os termos e definir os vértices.";
    check_scale =>
        "Check that the answers were given on this scale:", "Confira se as respostas foram dadas nesta escala:";
}

// Built-in scales
messages! {
    scale_ignition => "Chance of ignition, 7 triangles", "Chance de ignição, 7 triângulos";
    scale_seven_trapezoids => "Usual 7 trapezoids", "7 trapézios usuais";
    scale_probability => "Probability, by powers of ten", "Probabilidade, em potências de dez";
    scale_frequency => "Frequency per year, by powers of ten", "Frequência por ano, em potências de dez";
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
