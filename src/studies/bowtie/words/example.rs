//! The words of the two bowtie examples.

messages! {
    pipeline_title => "Pipeline loss of containment", "Perda de contenção em duto";
    pipeline_study => "Loss of containment", "Perda de contenção";
    pipeline_hazard => "Hydrocarbons under pressure", "Hidrocarbonetos sob pressão";
    pipeline_question =>
        "How often does a pipeline leak, and how far do fuzzy gates stray from the exact answer?",
        "Com que frequência um duto vaza, e quanto as portas fuzzy se afastam da resposta exata?";
    pipeline_source =>
        "R. S. Almeida, MSc dissertation on bowtie risk assessment by fuzzy logic, Unicamp, 2023, chapters 4 and 5. \
         Its Table 4.2 sums to 3.1 × 10⁻⁶ and not the printed 2.2 × 10⁻⁶, so P33 is read as 0.01, like the same valve \
         on path 2. Its two fuzzy top events cannot be reproduced by any reading that we tried. The tolerable \
         frequencies are illustrative: it gives none.",
        "R. S. Almeida, Avaliação de risco utilizando método Bowtie: abordagem por lógica fuzzy, dissertação de \
         mestrado, Unicamp, 2023, capítulos 4 e 5. A Tabela 4.2 soma 3,1 × 10⁻⁶, e não os 2,2 × 10⁻⁶ publicados; \
         lemos P33 como 0,01, como a mesma válvula no caminho 2. Os dois eventos topo fuzzy não se reproduzem por \
         nenhuma leitura que testamos. As frequências toleráveis são ilustrativas: o trabalho não as traz.";
    lesson_diagram =>
        "Follow a path from the left: each barrier multiplies the frequency by its PFD. Choose P12 and, below the \
         diagram, set its Credit to “Switched off”. The top event rises from 2.20 × 10⁻⁶ to 1.00 × 10⁻⁴ /yr, since \
         corrosion now gets through 50 times as often.",
        "Siga um caminho desde a esquerda: cada barreira multiplica a frequência pela sua PFD. Escolha P12 e, abaixo \
         do diagrama, mude o Crédito para “Desligada”. O evento topo sobe de 2,20 × 10⁻⁶ para 1,00 × 10⁻⁴ /ano, pois \
         a corrosão passa 50 vezes mais.";
    lesson_verdicts =>
        "Press Undo. P12 returns to “Which barrier matters”, whose “Times higher” foretold that rise: 45.5. \
         Corrosion makes up nine tenths of the top event, so for C2 its two barriers matter most.",
        "Use Desfazer. P12 volta a “Qual barreira importa”, cuja coluna “Vezes maior” previa essa alta: 45,5. A \
         corrosão responde por nove décimos do evento topo, e por isso suas duas barreiras são as que mais importam \
         para C2.";
    lesson_reorder =>
        "The paper's fuzzy gates miss the exact top event by two decades, one on each side. Under “Gate by gate”, \
         choose “M12 on C1” and move e2 from 1 to 0.5. The result stays at 4.05: a barrier three times worse changes \
         nothing, because the same rules fire.",
        "As portas fuzzy do trabalho erram o evento topo exato por duas décadas, uma para cada lado. Em “Porta por \
         porta”, escolha “M12 em C1” e mude e2 de 1 para 0,5. O resultado fica em 4,05: uma barreira três vezes pior \
         nada muda, pois disparam as mesmas regras.";
    lesson_audit =>
        "Choose the rule base “Sugeno: OR”, then “Audit and calibration”. Nearly all of its map is unsafe. Press \
         Calibrate: with 25 rules still, the largest error falls from 2.051 decades to 0.098. Press “Use the \
         calibrated one”.",
        "Escolha a base “Sugeno: OU” e “Auditoria e calibração”. Quase todo o mapa é inseguro. Use Calibrar: ainda \
         com 25 regras, o maior erro cai de 2,051 décadas para 0,098. Escolha “Usar a calibrada”.";
    lesson_gates =>
        "With the calibrated OR, Sugeno's top event misses by 0.56 decades, where it missed by 2.15. The rest comes \
         from its AND gate: calibrate that too, if you like. The exact column never moved: decide on it.",
        "Com a porta OU calibrada, o evento topo de Sugeno erra por 0,56 década, e não mais por 2,15. O resto vem da \
         porta E: calibre-a também, se quiser. A coluna exata não mudou, e é por ela que se decide.";
    frequency_of(what: &str, method: &str, power: &str) =>
        "{what}, {method} ({power} /yr)", "{what}, {method} ({power} /ano)";
    risk_of(code: &str, method: &str) => "Risk of {code}, {method}", "Risco de {code}, {method}";
    at_exact_frequency => "Mamdani, from the exact frequency", "Mamdani, com a frequência exata";
    not_reproduced =>
        "Not reproduced: no order of the paper's own gates gives its figure.",
        "Não reproduzido: nenhuma ordem das portas do próprio trabalho dá esse valor.";
    after_printed_top_event => "Mamdani, from the printed top event", "Mamdani, com o evento topo publicado";
    other_input =>
        "The printed risk follows from x = 9.99, and the gate gives 10.",
        "O risco publicado decorre de x = 9,99, e a porta dá 10.";
    other_impact =>
        "The printed risk needs an impact of about 5, and the paper's table gives 4.",
        "O risco publicado exige impacto perto de 5, e a tabela do trabalho dá 4.";
    sampled_centroid =>
        "The paper samples its centroid, and ours is exact.", "O trabalho amostra o centroide, e o nosso é exato.";

    overfill_title => "Tank farm bowtie (illustrative)", "Bowtie de parque de tanques (ilustrativo)";
    overfill_study => "Tank overfill", "Transbordo do tanque";
    overfill_hazard => "Petrol in a storage tank", "Gasolina em tanque";
    overfill_panel => "Human barriers", "Barreiras humanas";
    overfill_asked =>
        "How often would this fail when it is needed?", "Com que frequência isto falharia quando necessário?";
    overfill_question =>
        "Is an overfill tolerable, when barriers are shared and some numbers come from experts?",
        "Um transbordo é tolerável, quando há barreiras em comum e parte dos números vem de especialistas?";
    overfill_source =>
        "Every number and answer here is illustrative. None comes from a real plant or a real expert.",
        "Todos os números e respostas aqui são ilustrativos. Nenhum vem de instalação ou especialista reais.";
    lesson_shared =>
        "B2 and B3 stand on both threats' paths, and ↗ marks a number that comes from the panel. Read the warnings: \
         the alarm shares its transmitter with a cause, and people are credited with more than LOPA allows. C2 is met \
         only with that disputed credit.",
        "B2 e B3 estão nos caminhos das duas ameaças, e ↗ indica um número que vem do painel. Leia os avisos: o alarme \
         usa o mesmo transmissor que uma das causas, e há pessoas com mais crédito do que a LOPA admite. C2 só atende \
         com esse crédito contestado.";
    lesson_vague =>
        "Vague inputs give a vague result. Where the limit lies inside it, the verdict depends on the uncertainty, \
         and the tornado says which input to pin down.",
        "Entradas imprecisas dão um resultado impreciso. Se o limite cai dentro dele, o parecer depende da incerteza, \
         e o tornado diz qual entrada apurar.";
    lesson_panel =>
        "Change E4's answer for H2 to P0, then go back a step: the aggregate moves a little, and the most pessimistic \
         answers give another verdict.",
        "Mude a resposta de E4 em H2 para P0 e volte um passo: o agregado muda pouco, e as respostas mais pessimistas \
         dão outro parecer.";
}
