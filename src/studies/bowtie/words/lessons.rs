//! The words of the lessons of the two bowtie examples.

// The tank farm
messages! {
    farm_situation =>
        "A tank is filled with petrol, and an overfill could start a fire or reach the river. This bowtie has the \
         overfill in the middle, its causes on the left and its consequences on the right. Each bar on a line is a \
         barrier that can stop it.",
        "Um tanque recebe gasolina, e um transbordo pode causar um incêndio ou chegar ao rio. Este bowtie traz o \
         transbordo no centro, as causas à esquerda e as consequências à direita. Cada barra sobre uma linha é uma \
         barreira que pode detê-lo.";
    farm_choose_trip =>
        "A barrier's number is its chance of failing when needed: 0.1 is one time in ten. Choose the barrier “High \
         level trip”, which shuts off the flow.",
        "O número de uma barreira é a chance de ela falhar quando necessária: 0,1 é uma vez em dez. Escolha a \
         barreira “Desarme por nível alto”, que corta a vazão.";
    farm_trip_chosen =>
        "It stands on both lines, so it guards against both causes. Its side branch shows what can defeat it: being \
         left bypassed after a test.",
        "Ela está nas duas linhas, e protege contra as duas causas. O ramo lateral mostra o que pode anulá-la: ficar \
         em bypass após um teste.";
    farm_remove_credit =>
        "The alarm reads the same transmitter as the level control, so the two fail together. Choose the operator's \
         barrier after “Level control fails”, and untick “Claim credit on this path”.",
        "O alarme lê o mesmo transmissor que o controle de nível, e os dois falham juntos. Escolha a barreira do \
         operador após “Controle de nível falha” e desmarque “Pedir crédito neste caminho”.";
    farm_credit_removed =>
        "The pool fire rises to 1.52 × 10⁻⁵ a year, 15 times its limit. A barrier only counts if it is independent \
         of the cause. Bruma marks a credit as disputed when it breaks such a rule of the method.",
        "O incêndio em poça sobe para 1,52 × 10⁻⁵ por ano, 15 vezes o limite. Uma barreira só conta se for \
         independente da causa. O Bruma contesta o crédito que fere uma regra do método, como essa.";
    farm_which_matters =>
        "Each bar shows how much more often the fire would happen if that one barrier failed. Which barrier can the \
         plant least afford to lose?",
        "Cada barra mostra quanto o incêndio ficaria mais frequente se só aquela barreira falhasse. Qual barreira a \
         instalação menos pode perder?";
    farm_the_foam => "The foam system", "O sistema de espuma";
    farm_the_trip => "The high level trip", "O desarme por nível alto";
    farm_the_check => "The second person", "A segunda pessoa";
    farm_trip_matters =>
        "Without it the fire would be 66.9 times as frequent. It is the best barrier, and both causes must get past \
         it.",
        "Sem ele, o incêndio seria 66,9 vezes mais frequente. É a melhor barreira, e as duas causas precisam passar \
         por ele.";
    farm_improve_trip =>
        "Suppose that you buy a better trip. Choose “High level trip”, and replace the three numbers of its \
         probability of failure on demand (PFD) with 0.001.",
        "Suponha que você compre um desarme melhor. Escolha “Desarme por nível alto” e troque os três números da \
         probabilidade de falha na demanda (PFD) por 0,001.";
    farm_trip_improved =>
        "The trip itself is ten times better, yet the fire only falls to 6.08 × 10⁻⁶ a year. The new trip is left \
         bypassed as often as the old one, and that is now its main weakness.",
        "O desarme em si é dez vezes melhor, mas o incêndio só cai para 6,08 × 10⁻⁶ por ano. O novo desarme fica em \
         bypass tanto quanto o antigo, e essa passa a ser a sua maior fraqueza.";
    farm_read_range =>
        "Some inputs are ranges, so the fire's frequency is a range too, and the upright line is its limit. Can you \
         say that the limit is met?",
        "Algumas entradas são faixas, e a frequência do incêndio também; a linha vertical é o limite. Você pode dizer \
         que o limite é atendido?";
    farm_yes_in_part => "Yes, part of the range is within it", "Sim, parte da faixa fica dentro";
    farm_no_not_all => "No, most of the range is over it", "Não, quase toda a faixa fica acima";
    farm_range_read =>
        "The verdict is “Uncertain”. It becomes “Met” only when the whole range is within the limit, so this plant \
         needs another barrier, or fewer bypasses and better data.",
        "O parecer é “Incerto”. Só vira “Atende” quando toda a faixa fica dentro do limite. Esta instalação precisa \
         de mais uma barreira, ou de menos bypasses e dados melhores.";
}

// The pipeline
messages! {
    pipeline_situation =>
        "A pipeline carries oil and gas under pressure, and corrosion or overpressure can make it leak. This bowtie \
         has the leak in the middle, its causes on the left and its consequences on the right. Its author also worked \
         it out by fuzzy rules, which you will check.",
        "Um duto leva óleo e gás sob pressão, e a corrosão ou a sobrepressão podem fazê-lo vazar. Este bowtie traz o \
         vazamento no centro, as causas à esquerda e as consequências à direita. O autor também o calculou por regras \
         fuzzy, que você vai conferir.";
    pipeline_which_threat =>
        "Each cause occurs 0.01 times a year, and each barrier multiplies that by its chance of failing. Which cause \
         leads to most leaks?",
        "Cada causa ocorre 0,01 vez por ano, e cada barreira multiplica isso pela sua chance de falhar. Qual causa \
         leva a mais vazamentos?";
    pipeline_corrosion => "Corrosion", "Corrosão";
    pipeline_overheating => "Overheating", "Aquecimento";
    pipeline_shutdown => "A shutdown upstream", "Parada a montante";
    pipeline_threat_found =>
        "It has only two barriers: 0.01 × 0.01 × 0.02 is 2 × 10⁻⁶ a year. All three causes together come to 2.2 × \
         10⁻⁶.",
        "Ela só tem duas barreiras: 0,01 × 0,01 × 0,02 dá 2 × 10⁻⁶ por ano. As três causas juntas somam 2,2 × 10⁻⁶.";
    pipeline_which_error =>
        "Fuzzy gates replace that multiplication with rules in words, and both sets miss the exact answer. Whose \
         error is the dangerous one?",
        "As portas fuzzy trocam essa multiplicação por regras em palavras, e os dois conjuntos erram a resposta \
         exata. De quem é o erro perigoso?";
    pipeline_mamdani => "Mamdani's", "De Mamdani";
    pipeline_sugeno => "Sugeno's", "De Sugeno";
    pipeline_error_found =>
        "They make the leak look 140 times rarer than it is, so a needed barrier could be dropped. Mamdani's make it \
         118 times too frequent, which only wastes money.",
        "Elas fazem o vazamento parecer 140 vezes mais raro do que é, e uma barreira necessária poderia ser \
         dispensada. As de Mamdani o fazem 118 vezes mais frequente, o que só custa dinheiro.";
    pipeline_open_gate =>
        "Each row of this table is one gate. Choose “Firefighting system (M12) on C1” to look inside it.",
        "Cada linha desta tabela é uma porta. Escolha “Sistema de combate a incêndio (M12) em C1” para vê-la por \
         dentro.";
    pipeline_gate_opened =>
        "Its rules give 4.05. Move e2 from 1 to 0.5, a barrier three times worse, and the result stays there, because \
         the same rules fire.",
        "As regras dão 4,05. Mude e2 de 1 para 0,5, uma barreira três vezes pior, e o resultado não se move, pois \
         disparam as mesmas regras.";
    pipeline_calibrate =>
        "Rules can be tuned. Choose the rule base “Sugeno: OR” and “Audit and calibration”, then press Calibrate and \
         “Use the calibrated one”.",
        "As regras podem ser ajustadas. Escolha a base “Sugeno: OU” e “Auditoria e calibração”; depois use Calibrar e \
         “Usar a calibrada”.";
    pipeline_calibrated =>
        "With 25 rules still, its largest error falls from 2.051 decades to 0.098. A decade is a factor of ten.",
        "Ainda com 25 regras, o maior erro cai de 2,051 décadas para 0,098. Uma década é um fator de dez.";
    pipeline_which_number =>
        "Sugeno's gates now come much closer. Which top event goes in the safety report?",
        "Agora as portas de Sugeno chegam bem mais perto. Qual evento topo vai para o relatório de segurança?";
    pipeline_the_calibrated => "Sugeno's, as calibrated", "O de Sugeno, calibrado";
    pipeline_the_highest => "The highest of the three", "O maior dos três";
    pipeline_the_exact => "The exact one", "O exato";
    pipeline_number_chosen =>
        "Sugeno's still misses it by 0.56 decades, through its AND gate. Gates can at best match the exact answer, so \
         every verdict in Bruma uses that.",
        "O de Sugeno ainda erra por 0,56 década, por causa da porta E. As portas, no máximo, igualam a resposta \
         exata; por isso todo parecer do Bruma usa essa.";
}
