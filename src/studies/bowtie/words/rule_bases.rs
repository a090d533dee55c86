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
    worst_unsafe => "Worst unsafe", "Pior inseguro";
    share_unsafe => "Share unsafe", "Parcela insegura";
    gate_is_exact => "This gate agrees with exact arithmetic.", "Esta porta coincide com a aritmética exata.";
    gate_errs(decades: &str) =>
        "This gate misses exact arithmetic by up to {decades} decades.",
        "Esta porta erra a aritmética exata em até {decades} décadas.";
    gate_understates(times: &str) =>
        "At worst it makes a frequency look {times} times lower than it is.",
        "No pior caso, faz uma frequência parecer {times} vezes menor do que é.";
    gate_is_silent(share: &str) =>
        "This gate gives no value on {share} of the grid.", "Esta porta não dá valor em {share} da grade.";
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
    restore_paper => "Restore the paper's", "Restaurar a do trabalho";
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
        "The weighted average or sum makes it a Sugeno system, whose outputs are constant or linear; the other \
         defuzzifiers make it Mamdani's.",
        "A média ou a soma ponderada faz dele um sistema de Sugeno, de saídas constantes ou lineares; os outros \
         métodos, um de Mamdani.";
    terms_text =>
        "Shapes have MATLAB's names: trimf is a triangle, trapmf a trapezoid and gaussmf a bell. Choosing one fills \
         in parameters to start from. The figure shows the variable of the chosen row.",
        "As formas têm os nomes do MATLAB: trimf é triângulo, trapmf é trapézio e gaussmf é sino. Escolher uma \
         preenche parâmetros iniciais. A figura mostra a variável da linha escolhida.";
    gate_variables =>
        "A gate's inputs and result are x = −log₁₀ f: 2 stands for 0.01, and 6 for 10⁻⁶. The words describe f, so \
         “very low” lies at the right.",
        "As entradas e o resultado de uma porta são x = −log₁₀ f: 2 representa 0,01, e 6, 10⁻⁶. As palavras descrevem \
         f, e por isso “muito baixa” fica à direita.";
    gate_gives(gated: &str, exact: &str) =>
        "The gate gives f = {gated}, where exact arithmetic gives {exact}.",
        "A porta dá f = {gated}, e a aritmética exata, {exact}.";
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
        "On a grid of 0.05 decades. Unsafe means that the frequency is understated. A reversal is a rise in frequency \
         when an input improves.",
        "Em uma grade de 0,05 década. Inseguro significa que a frequência é subestimada. Uma inversão é uma alta da \
         frequência quando uma entrada melhora.";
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
