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
        "Do the barriers make a tank overfill rare enough, and which one matters most?",
        "As barreiras tornam o transbordo de um tanque raro o bastante, e qual delas mais importa?";
    overfill_source =>
        "Every number and answer here is illustrative. None comes from a real plant or a real expert.",
        "Todos os números e respostas aqui são ilustrativos. Nenhum vem de instalação ou especialista reais.";
}
