//! The words of the estimate's findings, tables, figures and working.

messages! {
    estimate_answer_is(median: &str, sureness: &str, low: &str, high: &str) =>
        "About {median}, and {sureness} sure to lie from {low} to {high}.",
        "Cerca de {median}, com {sureness} de certeza entre {low} e {high}.";
    estimate_mean_is(mean: &str) => "The mean is {mean}.", "A média é {mean}.";
    estimate_truth_is(truth: &str) => "The known answer is {truth}.", "A resposta conhecida é {truth}.";
    estimate_missed => "Missed", "Errou";
    estimate_no_answer => "No answer", "Sem resposta";
    estimate_no_pool => "No expert who has weight answered it.", "Nenhum especialista com peso a respondeu.";
    estimate_all_alike(share: &str) =>
        "Each expert has {share} of the weight.", "Cada especialista tem {share} do peso.";
    estimate_heaviest(expert: &str, share: &str, inside: usize, answered: usize) =>
        "Expert {expert} has the most, {share}, with ranges that caught {inside} of {answered} known answers.",
        "O especialista {expert} tem o maior, {share}, com faixas que acertaram {inside} de {answered} respostas \
         conhecidas.";
    estimate_pool_caught(inside: usize, answered: usize, expected: &str, calibration: &str) =>
        "Its ranges caught {inside} of {answered} known answers, where {expected} are expected. Its calibration is \
         {calibration}.",
        "As suas faixas acertaram {inside} de {answered} respostas conhecidas, e o esperado é {expected}. A calibração \
         é {calibration}.";
    estimate_calibrated => "Calibrated", "Calibrada";
    estimate_poorly_calibrated => "Poorly calibrated", "Mal calibrada";
    estimate_little_tested => "Little tested", "Pouco testada";
    estimate_untested => "Untested", "Sem teste";
    estimate_untested_text =>
        "With no calibration questions, nothing shows whether its ranges can be trusted.",
        "Sem perguntas de calibração, nada mostra se as suas faixas merecem confiança.";
    estimate_scores_best(scores: &str) =>
        "They give the pool that scores best on the calibration questions. Equal, performance and optimised weights \
         score {scores}.",
        "Dão a combinação de melhor nota nas perguntas de calibração. Pesos iguais, por desempenho e otimizados têm \
         nota {scores}.";
    estimate_without_expert => "Without one expert", "Sem um especialista";
    estimate_without_question => "Without one calibration question", "Sem uma pergunta de calibração";
    estimate_sensitive => "Sensitive", "Sensível";
    estimate_steady => "Steady", "Estável";
    estimate_from_to(from: &str, to: &str) => "from {from} to {to}", "de {from} para {to}";
    estimate_largest_move(omitted: &str, question: &str, median: &str, mean: &str) =>
        "The largest change is without {omitted}: the median of {question} goes {median}, and its mean {mean}.",
        "A maior mudança é sem {omitted}: a mediana de {question} vai {median}, e a média, {mean}.";
    estimate_left_unanswered(omitted: &str, question: &str) =>
        "Without {omitted}, {question} has no answer.", "Sem {omitted}, {question} fica sem resposta.";
    estimate_nothing_moves => "No answer changes.", "Nenhuma resposta muda.";
}

messages! {
    estimate_pool => "Pool", "Combinação";
    estimate_the_pool => "The pool", "A combinação";
    estimate_pool_calibration => "The pool's calibration", "Calibração da combinação";
    estimate_mean => "Mean", "Média";
    estimate_median => "Median", "Mediana";
    estimate_product => "Calibration × information", "Calibração × informação";
    estimate_scores => "Scores on the calibration questions", "Notas nas perguntas de calibração";
    estimate_inside => "Within range", "Dentro da faixa";
    estimate_with_weight => "Experts with weight", "Especialistas com peso";
    estimate_cut_off => "Cut-off", "Nota de corte";
    estimate_each_weight => "Each expert's weight", "Peso de cada especialista";
    estimate_experts_means => "Each expert's mean", "Média de cada especialista";
    estimate_each_mean => "Each question's mean", "Média de cada pergunta";
    estimate_equal_share => "An equal share", "Parte igual";
    estimate_leaving_out => "Leaving one out", "Deixando um de fora";
    estimate_leaving_each_out =>
        "Leaving out each expert and each calibration question…",
        "Deixando de fora cada especialista e cada pergunta de calibração…";
    estimate_left_out => "Left out", "De fora";
    estimate_most_weight => "Most weight", "Maior peso";
    estimate_moves_most => "Moves most", "Mais muda";
    estimate_mean_now => "Its mean now", "Média atual";
    estimate_mean_then => "Its mean then", "Média sem ele";
    estimate_without(code: &str) => "Without {code}", "Sem {code}";
    estimate_smaller_moves(count: usize) => "smaller changes ({count})", "mudanças menores ({count})";
    estimate_in_use => "In use", "Em uso";
    estimate_other_weights => "Other weights", "Outros pesos";
    estimate_one_left_out => "One left out", "Um de fora";
    estimate_ranges => "Ranges", "Faixas";
    estimate_log_axis => "log scale", "escala log";
    estimate_of_interest => "Questions of interest", "Perguntas de interesse";
    estimate_calibration_questions => "Calibration questions", "Perguntas de calibração";
    estimate_how_to_read =>
        "Each bar runs from an expert's low value to their high one. The pool mixes them by weight, so it is wide \
         where those who have weight disagree.",
        "Cada barra vai do valor baixo ao valor alto de um especialista. A combinação as mistura conforme os pesos, e \
         fica larga quando os que têm peso discordam.";
    estimate_calibration_text =>
        "Calibration asks whether the known answers fell where the expert said that they would. It runs from 0 to 1. \
         Under 0.05, the misses are more than bad luck. It differs far more between experts than information does, so \
         it mostly decides the weight.",
        "A calibração indica se as respostas conhecidas caíram onde o especialista disse que cairiam. Vai de 0 a 1. \
         Abaixo de 0,05, os erros são mais que azar. Ela varia muito mais que a informação, e por isso costuma decidir \
         o peso.";
    estimate_information_text =>
        "Information says how narrow the expert's ranges are, beside those of the others. It keeps an expert from \
         earning weight with ranges so wide that they cannot miss.",
        "A informação indica quão estreitas são as faixas do especialista, diante das dos outros. Ela impede que \
         alguém ganhe peso com faixas tão largas que não têm como errar.";
    estimate_weightings_text =>
        "Performance and optimised weights are scored on the very questions that set them, which flatters them. Choose \
         the weighting, under Method, before you look at the answers.",
        "Os pesos por desempenho e os otimizados recebem nota nas mesmas perguntas que os definiram, o que os \
         favorece. Escolha a ponderação, em Método, antes de olhar as respostas.";
    estimate_trust_text =>
        "The scores, the weights and the pool are worked out again without each expert, and without each calibration \
         question. A result is sensitive if the median or the mean of a question of interest then moves by over a \
         quarter of its 90% range, or on a logarithmic question doubles or halves.",
        "As notas, os pesos e a combinação são recalculados sem cada especialista e sem cada pergunta de calibração. O \
         resultado é sensível se a mediana ou a média de uma pergunta de interesse muda mais de um quarto da sua faixa \
         de 90%, ou se, em uma pergunta logarítmica, dobra ou cai à metade.";
}

messages! {
    estimate_below(level: &str) => "Below {level}", "Abaixo de {level}";
    estimate_above(level: &str) => "Above {level}", "Acima de {level}";
    estimate_between(low: &str, high: &str) => "{low} to {high}", "{low} a {high}";
    estimate_bin => "Known answer fell", "A resposta caiu";
    estimate_expected => "Expected", "Esperadas";
    estimate_found => "Found", "Obtidas";
    estimate_where_truths_fell => "Where the known answers fell", "Onde caíram as respostas";
    estimate_by_question => "By question", "Por pergunta";
    estimate_step_calibration(least: usize, degrees: usize) =>
        "The expert's values cut the line into bins. A bin should catch a share p of the known answers, and caught s. \
         N is {least}, the fewest calibration questions that any expert answered. C is the chance of a gap this large \
         by luck, from χ² with {degrees} degrees of freedom.",
        "Os valores do especialista dividem a reta em intervalos. Cada um deveria receber uma fração p das respostas \
         conhecidas, e recebeu s. N é {least}, o menor número de perguntas de calibração que alguém respondeu. C é a \
         chance de um desvio desse tamanho por acaso, pelo χ² com {degrees} graus de liberdade.";
    estimate_step_information =>
        "On each question, a bin holds the probability p in a share r of the question's range. Narrow bins give more. \
         I is the mean over the calibration questions.",
        "Em cada pergunta, um intervalo concentra a probabilidade p em uma fração r da amplitude da pergunta. \
         Intervalos estreitos valem mais. I é a média nas perguntas de calibração.";
    estimate_step_weight =>
        "Calibration × information, as a share of that of all the experts.",
        "Calibração × informação, como fração da soma de todos os especialistas.";
    estimate_step_cut_off(cut_off: &str) =>
        "Each expert's calibration was tried as a cut-off, and {cut_off} gave the best pool. Those who reach it share \
         the weight by calibration × information.",
        "A calibração de cada especialista foi testada como nota de corte, e {cut_off} deu a melhor combinação. Os que \
         a atingem dividem o peso conforme calibração × informação.";
    estimate_step_unscored =>
        "This expert answered no calibration question, and so earned no weight.",
        "Este especialista não respondeu a nenhuma pergunta de calibração, e por isso não ganhou peso.";
    estimate_range => "The question's range", "Amplitude da pergunta";
    estimate_step_range =>
        "From the least value to the greatest, any known answer included, and a tenth more at each end.",
        "Do menor ao maior valor, contando a resposta conhecida, e mais um décimo em cada ponta.";
    estimate_step_log_range =>
        "From the least value to the greatest, any known answer included, and a tenth more at each end, in logarithms.",
        "Do menor ao maior valor, contando a resposta conhecida, e mais um décimo em cada ponta, em logaritmos.";
    estimate_step_pool =>
        "Fᵢ(x) is expert i's chance that the answer is below x. It rises evenly between their values. The pool adds \
         these up, with the weights of those who answered.",
        "Fᵢ(x) é a chance, para o especialista i, de a resposta ficar abaixo de x. Ela cresce por igual entre os \
         valores que ele deu. A combinação soma essas chances, com os pesos de quem respondeu.";
    estimate_step_mean => "The weighted sum of the experts' means.", "A soma ponderada das médias dos especialistas.";
    estimate_step_log_mean =>
        "The weighted sum of the experts' means. Each is the mean of the quantity and not of its logarithm, so high \
         values pull it above the median.",
        "A soma ponderada das médias dos especialistas. Cada uma é a média da grandeza, e não do logaritmo; por isso \
         os valores altos a puxam para cima da mediana.";
    estimate_linked => "In other studies", "Em outros estudos";
    estimate_yearly => "per year", "por ano";
    estimate_step_link =>
        "A link takes the 5% value, the mean and the 95% value as a triangle. Risk is proportional to the mean.",
        "Uma ligação leva o valor de 5%, a média e o valor de 95%, como um triângulo. O risco é proporcional à média.";
}
