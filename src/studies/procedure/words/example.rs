//! The words of the two examples of human reliability.

messages! {
    working_conditions => "Working conditions", "Condições de trabalho";
    ultrasound_title => "Ultrasonic weld inspection", "Inspeção de soldas por ultrassom";
    ultrasound_procedure => "Inspection procedure", "Procedimento de inspeção";
    ultrasound_question =>
        "Do weld inspectors have the conditions that they need, and which step of the inspection goes wrong?",
        "Os inspetores de solda têm as condições de que precisam, e qual etapa da inspeção dá errado?";
    ultrasound_source =>
        "J. D. Moré, doctoral thesis, COPPE/UFRJ, 2004, chapter III and annexes. Failure and dependence are computed \
         from the nine experts' answers. The thesis prints importance answers for one performance shaping factor \
         alone, PSF18, so the others hold its printed values as given, and so does the disturbance matrix. The exams \
         are its records. The ties of exam items to steps are not in the thesis: they are model-labelled. Nor is the \
         conditional model.",
        "J. D. Moré, tese de doutorado, COPPE/UFRJ, 2004, capítulo III e anexos. Falha e dependência são calculadas a \
         partir das respostas dos nove especialistas. A tese só traz as respostas de importância de um fator, o \
         PSF18; os outros fatores e a matriz de perturbação usam os valores publicados como dados. Os exames são os \
         registros da tese. A associação dos itens de exame às etapas não está na tese: foi rotulada por um modelo de \
         linguagem. O modelo condicional também não é da tese.";
    practical_exam => "Practical", "Prática";
    theory_exam => "Theory", "Teórica";
    vibration_title => "Vibration data collection", "Coleta de dados de vibração";
    vibration_procedure => "Collection procedure", "Procedimento de coleta";
    vibration_question =>
        "How well do five inspectors' workplaces meet 53 factors, and how does an error spread through 15 steps?",
        "Quanto os locais de cinco inspetores atendem a 53 fatores, e como um erro se espalha por 15 etapas?";
    vibration_source =>
        "F. L. Felcar, specialisation monograph, UTFPR, Curitiba, 2018, chapter 6. Failure and dependence are \
         computed from the five experts' answers, except for step A, whose answers are lost in our copy. Importance \
         answers are printed for 2.4 alone; the other factors are given. The links' triangles are not printed: each \
         is marked as assumed, fitted to the paper's results, or the top of the scale. The conditional model is not \
         from the paper.",
        "F. L. Felcar, monografia de especialização, UTFPR, Curitiba, 2018, capítulo 6. Falha e dependência são \
         calculadas a partir das respostas dos cinco especialistas, exceto na etapa A, cujas respostas se perderam na \
         nossa cópia. Só o fator 2.4 tem respostas de importância publicadas; os outros são dados. Os triângulos das \
         ligações não foram publicados: cada um está marcado como suposto, ajustado aos resultados ou topo da escala. \
         O modelo condicional não é da monografia.";

    standard_weight_of(factor: &str) => "Weight of factor {factor}", "Peso do fator {factor}";
    attainment_of(inspector: &str) => "Attainment of inspector {inspector}", "Atendimento do inspetor {inspector}";
    inclusion_of(inspector: &str) => "Inclusion of inspector {inspector}", "Inclusão do inspetor {inspector}";
    failure_of(step: &str) => "Failure of step {step}, mode", "Falha da etapa {step}, moda";
    dependence_of(step: &str) => "Dependence of step {step}, mode", "Dependência da etapa {step}, moda";
    tree_of(step: &str) => "Moré's tree, step {step}, low end", "Árvore de Moré, etapa {step}, mínimo";
    printed_truncated => "The thesis cuts off digits where we round.", "A tese trunca dígitos onde nós arredondamos.";
    cause_unknown => "A small gap whose cause we could not find.", "Uma diferença pequena, cuja causa não encontramos.";
    inclusion_slip =>
        "The thesis pairs weights sorted by rank with ratings in the questionnaire's order, and divides by Σr.",
        "A tese combina pesos ordenados por posição com avaliações na ordem do questionário, e divide por Σr.";
    dependence_unexplained =>
        "The printed dependences do not follow from the printed answers by any variant that we tried.",
        "As dependências publicadas não decorrem das respostas publicadas por nenhuma variante que testamos.";
    follows_dependence => "We use the dependence that the answers give.", "Usamos a dependência que as respostas dão.";
    matrix_slip =>
        "The paper's similarity matrix cannot come from its answers: two equal answers get 0.14.",
        "A matriz de similaridade publicada não decorre das respostas: duas respostas iguais recebem 0,14.";
    fitted_links =>
        "The links from step A were fitted to this table, so it tests the arithmetic only.",
        "As ligações da etapa A foram ajustadas a esta tabela; ela só testa a aritmética.";
}
