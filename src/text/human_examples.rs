//! The words of the two examples of human reliability.

messages! {
    working_conditions => "Working conditions", "Condições de trabalho";
    ultrasound_title => "Ultrasonic weld inspection", "Inspeção de soldas por ultrassom";
    ultrasound_procedure => "Inspection procedure", "Procedimento de inspeção";
    ultrasound_question =>
        "Which of 59 working conditions matter, do three inspectors have them, and which of 19 steps goes wrong?",
        "Quais de 59 condições de trabalho importam, três inspetores as têm, e qual de 19 etapas dá errado?";
    ultrasound_source =>
        "J. D. Moré, doctoral thesis, COPPE/UFRJ, 2004, chapter III and annexes. Failure and dependence are computed \
         from the nine experts' answers. The thesis prints importance answers for PSF18 alone, so the other factors \
         hold its printed values as given, and so does the disturbance matrix. The exams are its records. The ties of \
         exam items to steps are not in the thesis: they are model-labelled. Nor is the conditional model.",
        "J. D. Moré, tese de doutorado, COPPE/UFRJ, 2004, capítulo III e anexos. Falha e dependência são calculadas a \
         partir das respostas dos nove especialistas. A tese só traz as respostas de importância do PSF18; os outros \
         fatores e a matriz de perturbação usam os valores publicados como dados. Os exames são os registros da tese. \
         A associação dos itens de exame às etapas não está na tese: foi rotulada por um modelo de linguagem. O \
         modelo condicional também não é da tese.";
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

    lesson_inspectors =>
        "Each inspector rated their own workplace. Attainment is the mean rating, weighted by what the experts think \
         matters. Look beside the verdicts: an average that passes can hide a class A factor that falls well short.",
        "Cada inspetor avaliou o próprio local de trabalho. O atendimento é a avaliação média, ponderada pelo que os \
         especialistas acham importante. Veja ao lado dos pareceres: uma média aprovada pode esconder um fator de \
         classe A muito aquém.";
    lesson_standard =>
        "This is the standard. The chosen factor is the one with published answers: follow its working from the \
         experts' words to its weight and class.",
        "Este é o padrão. O fator escolhido é o que tem respostas publicadas: acompanhe o cálculo, das palavras dos \
         especialistas ao peso e à classe.";
    lesson_improve =>
        "Tick the first three factors. Attainment rises by the sum of their gains, because heavy factors with poor \
         ratings win the most.",
        "Marque os três primeiros fatores. O atendimento sobe a soma dos ganhos, porque fatores pesados e mal \
         avaliados rendem mais.";
    lesson_tree =>
        "Now the procedure. The published figures are near 1 for most steps, so they cannot tell steps apart; the \
         conditional ones can. Choose a step to light up what feeds it.",
        "Agora, o procedimento. Os valores publicados ficam perto de 1 na maioria das etapas e não as distinguem; os \
         condicionais, sim. Escolha uma etapa para destacar o que a alimenta.";
    lesson_limit =>
        "Change the limit for a link to 0.9, then go back to the tree. Fewer errors are carried to late steps, yet \
         the chance that any step fails stays the same: links spread errors and never start one.",
        "Mude o limite das ligações para 0,9 e volte à árvore. Menos erros chegam às últimas etapas, mas a chance de \
         alguma etapa falhar não muda: ligações espalham erros, nunca os criam.";
    lesson_what_if =>
        "What would help the last step most? Set the second inspector's dependence to Complete: a check that only \
         copies the first inspector is worth nothing.",
        "O que mais ajudaria a última etapa? Ponha a dependência do segundo inspetor em Completa: uma conferência que \
         só copia o primeiro não vale nada.";
    lesson_exams =>
        "The exams are measured, where the rest is judged. Compare the experts' ranks with the observed ones, and \
         note how much higher real failure rates are than the model's.",
        "Os exames são medidos, enquanto o resto é julgado. Compare as posições dos especialistas com as observadas e \
         note como as taxas reais de falha são bem maiores que as do modelo.";

    standard_weight_of(factor: &str) => "Weight of factor {factor}", "Peso do fator {factor}";
    attainment_of(inspector: &str) => "Attainment of inspector {inspector}", "Atendimento do inspetor {inspector}";
    inclusion_of(inspector: &str) => "Inclusion of inspector {inspector}", "Inclusão do inspetor {inspector}";
    failure_of(step: &str) => "Failure of step {step}, mode", "Falha da etapa {step}, moda";
    dependence_of(step: &str) => "Dependence of step {step}, mode", "Dependência da etapa {step}, moda";
    tree_of(step: &str) =>
        "Published tree, step {step}, low vertex", "Árvore publicada, etapa {step}, vértice inferior";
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
