//! The words of the rule bases' lists, their viewer and their audit.

messages! {
    if_input(name: &str) => "If {name}", "Se {name}";
    then_output(name: &str) => "Then {name}", "Então {name}";
    rule_base => "Rule base", "Base de regras";
    variable => "Variable", "Variável";
    variables => "Variables", "Variáveis";
    rules => "Rules", "Regras";
    side => "Side", "Lado";
    input_side => "input", "entrada";
    output_side => "output", "saída";
    curve => "Shape", "Forma";
    parameters => "Parameters", "Parâmetros";
    joined_by => "Joined by", "Conectivo";
    and_gate => "AND", "E";
    not => "not", "não";
    audit_in_decades => "Against exact arithmetic, in decades", "Frente à aritmética exata, em décadas";
    largest_error => "Largest error", "Maior erro";
    worst_understatement => "Worst understatement", "Pior subestimação";
    root_mean_square_error => "Root mean square", "Raiz quadrática média";
    share_unsafe => "Share understated", "Parcela subestimada";
    gate_is_exact => "This gate agrees with exact arithmetic.", "Esta porta coincide com a aritmética exata.";
    gate_errs(decades: &str, times: &str) =>
        "This gate misses exact arithmetic by up to {decades} decades, a factor of {times}.",
        "Esta porta erra a aritmética exata em até {decades} décadas, um fator de {times}.";
    gate_understates(times: &str) =>
        "At worst it makes a frequency look {times} times lower than it is.",
        "No pior caso, faz uma frequência parecer {times} vezes menor do que é.";
    gate_is_silent(share: &str) =>
        "This gate gives no value for {share} of the inputs that were tried.",
        "Esta porta não dá valor para {share} das entradas testadas.";
    gaps_in_the_rules => "Gaps in the rules", "Lacunas nas regras";
    new_rule_base => "New rule base", "Nova base de regras";
    worst_reversal => "Worst reversal", "Pior inversão";
    share_silent => "Share with no value", "Parcela sem valor";
    // Pairs of `name in the paper's files=name to show`, for a project made in each language.
    paper_names =>
        "very_high=very high|very_low=very low|frequency=−log₁₀ frequency",
        "very_high=muito alta|high=alta|moderate=moderada|low=baixa|very_low=muito \
         baixa|result=resultado|frequency=−log₁₀ frequência|impact=impacto|risk=risco";
    paper_names_of_risk =>
        "", "insignificant=insignificante|low=baixo|moderate=moderado|high=alto|catastrophic=catastrófico";
    rule_bases => "Rule bases", "Bases de regras";
    the_gates => "Gates and matrices", "Portas e matrizes";
    at_junctions => "At one junction", "Em uma junção";
    other_rule_bases => "Others", "Outras";
    import_fis => "Import .fis", "Importar .fis";
    export_fis => "Export .fis", "Exportar .fis";
    restore_built_in => "Restore the built-in one", "Restaurar a original";
    rule_bases_purpose =>
        "A rule base holds the rules behind one fuzzy gate or matrix. Try it, edit it or check it here: no verdict \
         depends on it. The built-in ones follow Almeida (2023).",
        "Uma base de regras guarda as regras de uma porta ou matriz fuzzy. Teste, edite ou confira aqui: nenhum \
         parecer depende dela. As originais seguem Almeida (2023).";
    use_as => "Use a copy as", "Usar uma cópia como";
    choose_place => "Choose a gate or a junction", "Escolha uma porta ou junção";
    view_part => "Show", "Mostrar";
    rule_viewer => "Rule viewer", "Visor de regras";
    edit_part => "Edit", "Editar";
    response_surface => "Response surface", "Superfície de resposta";
    in_three_dimensions => "In three dimensions", "Em três dimensões";
    audit => "Audit and calibration", "Auditoria e calibração";
    rules_that_fire => "Rules that fire", "Regras que disparam";
    strength => "Strength", "Força";
    rule_column => "Rule", "Regra";
    operators_text =>
        "The defuzzifier turns the rules' answers into one number. A weighted average or sum makes this a Sugeno \
         system, whose outputs are constant or linear. Any other makes it a Mamdani system.",
        "A defuzzificação transforma as respostas das regras em um só número. A média ou a soma ponderada faz deste \
         um sistema de Sugeno, de saídas constantes ou lineares. Qualquer outra faz dele um de Mamdani.";
    terms_text =>
        "Shapes have MATLAB's names: trimf is a triangle, trapmf a trapezoid and gaussmf a bell. Choosing one fills \
         in parameters to start from. The figure shows the variable of the chosen row.",
        "As formas têm os nomes do MATLAB: trimf é triângulo, trapmf é trapézio e gaussmf é sino. Escolher uma \
         preenche parâmetros iniciais. A figura mostra a variável da linha escolhida.";
    gate_variables =>
        "A gate counts powers of ten: 2 stands for a frequency or a chance of 0.01, and 6 for 10⁻⁶. So “very low” \
         lies at the right.",
        "Uma porta conta potências de dez: 2 representa uma frequência ou chance de 0,01, e 6 representa 10⁻⁶. Por \
         isso “muito baixa” fica à direita.";
    gate_gives(gated: &str, exact: &str) =>
        "The gate gives a frequency of {gated}, where exact arithmetic gives {exact}.",
        "A porta dá uma frequência de {gated}, e a aritmética exata dá {exact}.";
    past_the_scale =>
        "Where x₁ + x₂ passes 12, the exact result is off the gate's scale, and only reversals are drawn.",
        "Onde x₁ + x₂ passa de 12, o resultado exato sai da escala da porta, e só as inversões são desenhadas.";
    own_colours =>
        "Each map has its own scale of colours, so compare their legends.",
        "Cada mapa tem a sua escala de cores; compare as legendas.";
    rules_text =>
        "A blank cell is “any”, and “not” before a term negates it.",
        "Uma célula em branco vale “qualquer”, e “não” antes de um termo o nega.";
    as_matrix => "As a matrix", "Em matriz";
    as_list => "As a list", "Em lista";
    across => "Across", "Na horizontal";
    upwards => "Upwards", "Na vertical";
    output => "Output", "Saída";
    turn => "Turn", "Girar";
    others_stay =>
        "Other inputs stay where the rule viewer has them. A blank area has no value.",
        "As outras entradas ficam como no visor de regras. Uma área em branco não tem valor.";
    drawing_surface => "Working out the surface…", "Calculando a superfície…";
    gap_in_rules(output: &str, share: &str, example: &str) =>
        "No rule gives “{output}” a value on {share} of the inputs, such as {example}. Widen a term or add a \
         rule.",
        "Nenhuma regra dá valor a “{output}” em {share} das entradas, como {example}. Alargue um termo ou \
         inclua uma regra.";
    rules_conflict(first: usize, second: usize) =>
        "Rules {first} and {second} have the same conditions and other conclusions. Keep one, unless you mean them to \
         blend.",
        "As regras {first} e {second} têm as mesmas condições e conclusões diferentes. Mantenha uma, a menos que \
         queira combiná-las.";
    audit_as => "Compare with", "Comparar com";
    auditing => "Comparing with exact arithmetic…", "Comparando com a aritmética exata…";
    audit_text =>
        "The gate is tried at every pair of inputs, 0.05 decades apart; a decade is a factor of ten. It is unsafe \
         where it understates the frequency. In a reversal, a better input gives a worse result.",
        "A porta é testada em cada par de entradas, a cada 0,05 década; uma década é um fator de dez. Ela é insegura \
         onde subestima a frequência. Em uma inversão, uma entrada melhor dá um resultado pior.";
    error_map => "Error in decades; above 0 is unsafe", "Erro em décadas; acima de 0 é inseguro";
    as_it_is => "As it is", "Como está";
    calibrated => "Calibrated", "Calibrada";
    recipe => "Calibrate a copy as", "Calibrar uma cópia como";
    recipe_constants => "Sugeno, constants", "Sugeno, constantes";
    recipe_first_order => "Sugeno, first order", "Sugeno, primeira ordem";
    calibrate => "Calibrate", "Calibrar";
    calibrating => "Calibrating…", "Calibrando…";
    use_calibrated => "Use the calibrated one", "Usar a calibrada";
    keep_calibrated => "Keep it as a copy", "Guardar como cópia";
    needs_gate =>
        "Only a rule base with two inputs and one output can be audited as a gate.",
        "Só uma base com duas entradas e uma saída pode ser auditada como porta.";
}
