//! The names of lists and their columns, and things that are counted.

messages! {
    code_column => "Code", "Código";
    description_column => "Description", "Descrição";
    translation_column => "In Portuguese", "Em inglês";
    group_column => "Group", "Grupo";
    given_column => "Given value", "Valor dado";
    expert_column => "Expert", "Especialista";
    name_column => "Name", "Nome";
    tag_column => "Tag", "Tag";
    event_column => "Event", "Evento";
    type_column => "Type", "Tipo";
    score_column => "Score", "Pontuação";
    total_column => "Total", "Total";
    weight_column => "Weight", "Peso";
    relative_weight_column => "Relative weight", "Peso relativo";
    question_column => "Question", "Pergunta";
    choices_column => "Choices", "Escolhas";
    option_column => "Option", "Opção";
    one_choice => "one", "uma";
    several_choices => "several", "várias";
    symbol_column => "Symbol", "Símbolo";
    term_column => "Term", "Termo";
    stated_probability_column => "Stated probability", "Probabilidade declarada";
    answers_column => "Answers", "Respostas";
    source => "Source", "Fonte";

    experts => "Experts", "Especialistas";
    score_columns => "Score columns", "Colunas de pontuação";
    questions => "Questions", "Perguntas";
    options => "Options", "Opções";
    terms => "Terms", "Termos";
    items => "Items", "Itens";
    groups => "Groups", "Grupos";
    method => "Method", "Método";

    conflict_copy(name: &str) => "{name} (conflicting copy)", "{name} (cópia em conflito)";
    more_problems => "… and there are more.", "… e há mais.";
    blank_if_unsure => "Leave it blank if you cannot judge.", "Deixe em branco se não souber avaliar.";
    no_beta => "This method has no β.", "Este método não usa β.";
}

#[cfg(not(target_arch = "wasm32"))]
messages! {
    use_flags(flags: &str) => "Use {flags}.", "Use {flags}.";
    keep_namesakes_flag => "--namesakes both keeps both.", "--namesakes both mantém ambas.";
    or_word => " or ", " ou ";
    column_as_role(column: &str, role: &str) => "“{column}” as “{role}”", "“{column}” como “{role}”";
    columns_guessed(columns: &str) =>
        "Read by content, not by heading: {columns}.", "Lidas pelo conteúdo, e não pelo título: {columns}.";
    columns_left_out(names: &str) => "Columns left out: {names}.", "Colunas deixadas de fora: {names}.";
}

counted! {
    n_rows => "row", "rows", "linha", "linhas";
    n_verdicts => "verdict", "verdicts", "parecer", "pareceres";
    n_answers => "answer", "answers", "resposta", "respostas";
    n_experts => "expert", "experts", "especialista", "especialistas";
    n_items => "item", "items", "item", "itens";
    n_inspectors => "inspector", "inspectors", "inspetor", "inspetores";
}
