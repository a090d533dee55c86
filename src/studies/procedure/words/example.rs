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
        "Heavy factors with poor ratings win the most. Under “Tick the factors to mend”, tick the first three: every \
         inspector's attainment rises, and the team's mean rises by the sum of the three bars.",
        "Fatores pesados e mal avaliados rendem mais. Em “Marque os fatores a melhorar”, marque os três primeiros: o \
         atendimento de cada inspetor sobe, e a média da equipe sobe a soma das três barras.";
    lesson_tree =>
        "Now the procedure. The published figures are near 1 for most steps, so they cannot tell steps apart; the \
         conditional ones can. Choose a step to light up what feeds it.",
        "Agora, o procedimento. Os valores publicados ficam perto de 1 na maioria das etapas e não as distinguem; os \
         condicionais, sim. Escolha uma etapa para destacar o que a alimenta.";
    ultrasound_lesson_limit =>
        "Set “Limit for a link” to 0.9: 22 of the 34 links remain. On the Tree tab, step 17 falls from 0.0881 to \
         0.0575, yet the chance that any step fails stays at 0.177. Links spread errors and never start one.",
        "Ponha 0,9 em “Limite das ligações”: restam 22 das 34 ligações. Na aba Árvore, a etapa 17 cai de 0,0881 para \
         0,0575, mas a chance de alguma etapa falhar continua 0,177. Ligações espalham erros, nunca os criam.";
    vibration_lesson_limit =>
        "Set “Limit for a link” to 0.9: the 14 links from step A go. On the Tree tab, step B as published falls from \
         0.957 to 0.692. Its conditional figure stays, because A is judged never to fail: it has no error to pass on.",
        "Ponha 0,9 em “Limite das ligações”: somem as 14 ligações da etapa A. Na aba Árvore, o valor publicado da \
         etapa B cai de 0,957 para 0,692. O condicional não muda, pois A foi julgada sem falhas: não há erro a herdar.";
    lesson_what_if =>
        "What would help the last step most? Set the second inspector's dependence to Complete. Every “Second \
         inspector” bar goes: a check that only copies the first inspector is worth nothing.",
        "O que mais ajudaria a última etapa? Ponha a dependência do segundo inspetor em Completa. Somem todas as \
         barras “Segundo inspetor”: uma conferência que só copia o primeiro não vale nada.";
    lesson_conditions =>
        "Now join the two studies. Keep the first factor and “Every step”, type 3 as a trial multiplier, and press \
         Enter. Own errors grow by half for an inspector who rated that factor Good, and double for Fair.",
        "Agora una os dois estudos. Mantenha o primeiro fator e “Todas as etapas”, digite 3 como multiplicador de \
         teste e tecle Enter. Os erros próprios crescem 50% para quem avaliou o fator como Bom, e dobram com Regular.";
    lesson_exams =>
        "The exams are measured, where the rest is judged. Under “Observed, beside the experts”, the experts' first \
         step, 14, is among the most failed too. But its rate is 0.727, over ten times the model's figure.",
        "Os exames são medidos; o resto é julgado. Em “Observado e opinião dos especialistas”, a etapa 14, a primeira \
         para eles, também está entre as de mais falhas. Mas sua taxa é 0,727, mais de dez vezes o valor do modelo.";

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
