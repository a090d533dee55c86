//! The words of the two lessons in human reliability.

messages! {
    ultrasound_situation =>
        "Inspectors search welds for hidden cracks with an ultrasonic probe, and a crack that they miss stays in the \
         plant. Poor working conditions make such errors likelier. Each bar scores one inspector's workplace on 59 \
         conditions, called performance shaping factors (PSF).",
        "Inspetores procuram trincas ocultas em soldas com ultrassom, e a trinca que escapa fica na planta. Más \
         condições de trabalho tornam esse erro mais provável. Cada barra avalia o local de um inspetor em 59 \
         condições, os fatores que influenciam o desempenho (PSF).";
    ultrasound_gap =>
        "All three workplaces reach the required 0.7. Choose the bar of inspector 3, who scores best, to see what the \
         average hides.",
        "Os três locais alcançam o exigido, 0,7. Escolha a barra do inspetor 3, o de melhor nota, para ver o que a \
         média esconde.";
    ultrasound_gap_seen =>
        "Even here, “Fear of failure or dismissal” is rated Poor, and the experts count it among the key factors. A \
         good average can hide a serious gap.",
        "Mesmo aqui, “Medo de falhar ou de demissão” é avaliado como Ruim, e os especialistas o têm como fator-chave. \
         Uma boa média pode esconder uma lacuna grave.";
    ultrasound_improve =>
        "Radiation matters much and is rated poorly, so improving it wins most. Tick it to see what that would do for \
         each inspector.",
        "A radiação pesa muito e é mal avaliada, por isso melhorá-la rende mais. Marque-a para ver o efeito em cada \
         inspetor.";
    ultrasound_improved =>
        "Every score rises, but the team's goes only from 0.756 to 0.767. Among 59 factors, no single fix changes \
         much.",
        "Todas as notas sobem, mas a da equipe só vai de 0,756 a 0,767. Entre 59 fatores, nenhuma melhoria isolada \
         muda muito.";
    ultrasound_origin =>
        "Now the inspection itself: a solid bar is a step's own error, and a faint one is inherited from earlier \
         steps. Choose the step with the longest solid bar.",
        "Agora, a inspeção em si: a barra forte é o erro próprio da etapa, e a apagada é o herdado das anteriores. \
         Escolha a etapa com a maior barra forte.";
    ultrasound_origin_found =>
        "Errors start most often in step 14, with probability 0.0314. The last steps fail more often, but mostly \
         because they inherit errors.",
        "Os erros nascem mais na etapa 14, com probabilidade 0,0314. As últimas etapas falham mais, mas sobretudo por \
         herdarem erros.";
    ultrasound_links =>
        "Each arc is a link, along which an error spoils a later step. If you cut them all, what happens to the \
         probability that any step fails?",
        "Cada arco é uma ligação, pela qual um erro estraga uma etapa seguinte. Se você cortar todas, o que acontece \
         com a probabilidade de alguma etapa falhar?";
    ultrasound_it_falls => "It falls", "Ela cai";
    ultrasound_it_stays => "It stays the same", "Ela não muda";
    ultrasound_links_explained =>
        "It stays at 0.177, because links spread errors and never start one. Cutting them protects later steps, such \
         as the verdict.",
        "Ela continua em 0,177, pois as ligações espalham erros, mas nunca os criam. Cortá-las protege as etapas \
         seguintes, como o parecer.";
    ultrasound_second =>
        "A second inspector could repeat a step. Set their dependence on the first to Complete, as if they only \
         copied, and watch the bars.",
        "Um segundo inspetor poderia repetir uma etapa. Ponha a dependência dele em Completa, como se só copiasse o \
         primeiro, e observe as barras.";
    ultrasound_second_useless =>
        "Every “Second inspector” bar has gone. A check is worth something only as far as it is independent.",
        "Sumiram todas as barras “Segundo inspetor”. Uma conferência só vale na medida em que é independente.";
    ultrasound_exams =>
        "So far all was judged, but these exam results were measured. The model has step 14 fail about 1 time in 16: \
         how often did candidates fail it?",
        "Até aqui tudo foi julgado, mas estes exames foram medidos. No modelo, a etapa 14 falha cerca de 1 vez em 16: \
         com que frequência os candidatos falharam nela?";
    ultrasound_as_often => "About as often", "Quase a mesma";
    ultrasound_far_more => "Over ten times as often", "Mais de dez vezes maior";
    ultrasound_exams_explained =>
        "Its rate in the exams is 0.727. The experts picked the right step, but the model's numbers are for comparing \
         steps, not for predicting rates.",
        "A taxa nos exames é 0,727. Os especialistas apontaram a etapa certa, mas os números do modelo servem para \
         comparar etapas, não para prever taxas.";

    vibration_situation =>
        "Inspectors walk a route through a plant and measure each machine's vibration, to catch faults early. A wrong \
         reading can hide a failing bearing. Each bar scores one inspector's working conditions, such as noise and \
         training, from 0 to 1.",
        "Inspetores percorrem a planta e medem a vibração de cada máquina, para achar defeitos cedo. Uma leitura \
         errada pode esconder um rolamento em falha. Cada barra avalia de 0 a 1 as condições de trabalho de um \
         inspetor, como ruído e treinamento.";
    vibration_level =>
        "All five workplaces pass, but is it by much? Set “Level of acceptance” to 0.75, and press Enter.",
        "Os cinco locais passam, mas com folga? Ponha 0,75 em “Nível de aceitação” e tecle Enter.";
    vibration_level_raised =>
        "Now none passes: the best scores only 0.734. The level is your choice, so report it with every verdict.",
        "Agora nenhum passa: o melhor tem só 0,734. O nível é escolha sua, e deve acompanhar todo parecer.";
    vibration_weight =>
        "A condition counts more in the score if experts say that it matters more. Choose “Motivation” to see where \
         its weight comes from.",
        "Uma condição conta mais na nota se os especialistas dizem que ela importa mais. Escolha “Motivação” para ver \
         de onde vem o peso.";
    vibration_weight_seen =>
        "The panel leads from five experts' words to one weight. That ranks it third of 53, in class A: the key \
         factors.",
        "O painel vai das palavras de cinco especialistas a um só peso. Com ele, o fator é o terceiro de 53, na \
         classe A: a dos fatores-chave.";
    vibration_origin =>
        "Step H is the likeliest to fail, but its bar is nearly all faint: inherited error. Find the earlier step \
         with a long solid bar of its own, and choose it.",
        "A etapa H é a que mais falha, mas a barra é quase toda apagada: erro herdado. Ache a etapa anterior com uma \
         longa barra forte, de erro próprio, e escolha-a.";
    vibration_origin_found =>
        "A wrong running frequency in step E leads to the wrong type of measurement in step H. To protect H, improve \
         E.",
        "Uma frequência de operação errada na etapa E leva ao tipo errado de medição na etapa H. Para proteger H, \
         melhore E.";
    vibration_limit =>
        "This matrix says how much an error in one step disturbs each later one, and only strong pairs become links. \
         Set “Limit for a link” to 0.9.",
        "Esta matriz diz quanto um erro em uma etapa perturba cada etapa seguinte, e só os pares fortes viram \
         ligações. Ponha 0,9 em “Limite das ligações”.";
    vibration_limit_raised =>
        "The 14 links from step A have gone, and 9 remain. No bar of the tree moves: A is judged never to fail, so it \
         has no error to pass on.",
        "Sumiram as 14 ligações da etapa A, e restam 9. Nenhuma barra da árvore muda: A foi julgada sem falhas, e não \
         tem erro a passar adiante.";
    vibration_multiplier =>
        "Suppose that the worst site layout makes every error three times as likely. Type 3 under “Multiplier”, and \
         press Enter.",
        "Suponha que a pior arquitetura do local triplique a chance de todo erro. Digite 3 em “Multiplicador” e tecle \
         Enter.";
    vibration_multiplied =>
        "Inspector 5 rated the layout Very poor, so their own errors triple. A rating of Fair doubles them, and Good \
         adds half.",
        "O inspetor 5 deu a pior avaliação à arquitetura, e os seus erros próprios triplicam. Com Regular eles \
         dobram, e com Bom crescem 50%.";
}
