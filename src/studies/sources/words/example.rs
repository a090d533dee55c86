//! The words of the examples with a sources study.

messages! {
    two_sources_title => "Two sources on an asset's life", "Duas fontes sobre a vida de um ativo";
    two_sources_question =>
        "Two sources tell how long a machine lasts. Where do they contradict each other, and why?",
        "Duas fontes dizem quanto uma máquina dura. Onde elas se contradizem, e por quê?";
    two_sources_source =>
        "Rocha and Moraes, “Gestão de ativos aplicando métodos para saneamento de dados”. Model 2 is as printed. \
         Model 1's parameters are in a figure that our copy lacks: ours are illustrative, chosen to match its table, \
         and so is its noise. The paper gives no formula for noise, so its noisy cells cannot be made again. It \
         cleans no readings; those here are illustrative, drawn from model 2's first curve with spikes added.",
        "Rocha e Moraes, “Gestão de ativos aplicando métodos para saneamento de dados”. O modelo 2 está como \
         publicado. Os parâmetros do modelo 1 estão em uma figura que falta na nossa cópia: os nossos são \
         ilustrativos, escolhidos para coincidir com a tabela, e o ruído também. O artigo não dá fórmula para o \
         ruído, e as células com ruído não podem ser refeitas. Ele não saneia leituras; as daqui são ilustrativas, \
         sorteadas da primeira curva do modelo 2, com picos.";
    model_2 => "Model 2", "Modelo 2";
    model_1 => "Model 1 (illustrative)", "Modelo 1 (ilustrativo)";
    spiked_readings => "Bad readings (illustrative)", "Leituras ruins (ilustrativo)";
    two_sources_situation =>
        "Two sources, S1 and S2, each say how likely a machine is to have failed by each age. If they contradict each \
         other, a maintenance plan built on either may be wrong. The diamond shows both at once: as the machine ages \
         the line runs from working to failed, and it leaves the middle where they differ.",
        "Duas fontes, S1 e S2, dizem a probabilidade de uma máquina ter falhado até cada idade. Se elas se \
         contradizem, um plano de manutenção baseado em qualquer uma pode estar errado. O losango mostra as duas de \
         uma vez: com a idade, a linha vai de operando a em falha, e sai do meio onde elas diferem.";
    lesson_which_source =>
        "The line dips into the red corner at the bottom. Which source expects the machine to fail sooner?",
        "A linha desce até o canto vermelho de baixo. Qual fonte espera que a máquina falhe mais cedo?";
    option_s1 => "Source S1", "A fonte S1";
    option_s2 => "Source S2", "A fonte S2";
    outcome_which_source =>
        "Below the middle, S2 gives the higher probability of failure. At age 16.7 it is 0.807 above S1's: one source \
         says failed while the other says working.",
        "Abaixo do meio, S2 dá a maior probabilidade de falha. Na idade de 16,7, ela fica 0,807 acima da de S1: uma \
         fonte diz que falhou, e a outra, que opera.";
    lesson_lattice =>
        "The ring marks one age on the line. Set “Age” to 25, and watch where the ring goes.",
        "O anel marca uma idade na linha. Ponha “Idade” em 25 e veja para onde o anel vai.";
    outcome_lattice =>
        "It reaches “Likely failed”, since by then both sources expect a failure. They agree about a new machine and \
         a very old one, and differ just where a replacement is planned.",
        "Ele chega a “Deve ter falhado”, pois aí as duas fontes esperam a falha. Elas concordam sobre a máquina nova \
         e a muito velha, e diferem justo onde se planeja a troca.";
    lesson_show_noise =>
        "Real readings have random errors, called noise. Tick “Show simulated noise”.",
        "Leituras reais têm erros aleatórios, chamados de ruído. Marque “Mostrar ruído simulado”.";
    outcome_show_noise =>
        "Each dot is one noisy reading of both sources. The dots scatter around the line, but they follow it into the \
         red corner.",
        "Cada ponto é uma leitura com ruído das duas fontes. Os pontos se espalham em volta da linha, mas a seguem \
         até o canto vermelho.";
    lesson_noise =>
        "Could more noise explain the dip? Raise S1's noise on the age from 0.05 to 0.2.",
        "Mais ruído explicaria a descida? Suba o ruído na idade de S1 de 0,05 para 0,2.";
    outcome_noise =>
        "Even four times the noise opens a gap of only 0.471, and the curves differ by 0.807. The paper links \
         contradiction to noise, but here the sources really disagree.",
        "Mesmo o quádruplo do ruído abre uma diferença de só 0,471, e as curvas diferem 0,807. O artigo liga a \
         contradição ao ruído, mas aqui as fontes discordam de fato.";
    lesson_model_1 =>
        "These two other sources differ by 0.490 at most, just short of the red corner. Lower its limit, C3, from 0.5 \
         to 0.4.",
        "Estas outras duas fontes diferem no máximo 0,490, quase no canto vermelho. Baixe o limite dele, C3, de 0,5 \
         para 0,4.";
    outcome_model_1 =>
        "The corner grows over the line, and the ages from 11.8 to 20.9 now count as a contradiction. The sources did \
         not change: the limit is your choice.",
        "O canto cresce sobre a linha, e as idades de 11,8 a 20,9 passam a contar como contradição. As fontes não \
         mudaram: o limite é escolha sua.";
    lesson_cleaning =>
        "Here A and B are readings of one curve, and the crosses are bad ones that were left out. Under B, untick the \
         reading at age 17.5 to keep it.",
        "Aqui A e B são leituras de uma só curva, e as cruzes são as ruins, já descartadas. Em B, desmarque a leitura \
         da idade 17,5 para mantê-la.";
    outcome_cleaning =>
        "One bad reading drags B's curve to the left, and the shared curve's shape falls from 6.20 to 3.72. That is \
         why readings are cleaned before they are compared.",
        "Uma só leitura ruim puxa a curva de B para a esquerda, e a forma da curva comum cai de 6,20 para 3,72. Por \
         isso as leituras são saneadas antes de comparadas.";
    paper_cell(model: &str, what: &str, x: &str) => "{model}: {what} at x = {x}", "{model}: {what} em x = {x}";
    of_noisy_row(what: &str) =>
        "{what} from the printed noisy probabilities", "{what} pelas probabilidades com ruído publicadas";
    mean_life_of(code: &str) => "Mean life of {code}", "Vida média de {code}";
    not_the_mean =>
        "The paper adds location and scale, which gives the age by which 63.2% fail.",
        "O artigo soma posição e escala, o que dá a idade em que 63,2% falham.";
    pump_title => "Pump seal life (illustrative)", "Vida de selo de bomba (ilustrativo)";
    pump_question =>
        "When should a pump's seal be replaced, and does it last as long as its maker says?",
        "Quando trocar o selo de uma bomba, e ele dura o que o fabricante diz?";
    pump_source =>
        "Every record, cost and curve here is illustrative. None comes from a real plant or a real manufacturer.",
        "Todos os registros, custos e curvas aqui são ilustrativos. Nenhum vem de instalação ou fabricante reais.";
    pump_against => "Field against manufacturer", "Campo e fabricante";
    pump_situation =>
        "A plant has kept the running hours of 48 pump seals: 22 failed, and the rest still worked. A seal that fails \
         in service stops its pump, and costs far more than a planned change. The plot shows what share had failed by \
         each age, with a line fitted through the failures.",
        "Uma planta registrou as horas de operação de 48 selos de bomba: 22 falharam, e os demais ainda funcionavam. \
         Um selo que falha em serviço para a bomba e custa bem mais que uma troca planejada. O gráfico mostra a \
         parcela que já falhou em cada idade, com uma reta ajustada às falhas.";
    lesson_maker =>
        "This diamond compares the plant's records with the manufacturer's curve. Set “Age” to 7740, the age that was \
         best at first.",
        "Este losango compara os registros da planta com a curva do fabricante. Ponha “Idade” em 7740, a idade que de \
         início era a melhor.";
    outcome_maker =>
        "Both expect most seals to work at 7740 hours, yet the field gives a probability of failure of 0.237 and the \
         manufacturer 0.0563. That is four times as many failures, so plan on your own records.",
        "Ambos esperam que a maioria funcione com 7740 horas, mas o campo dá probabilidade de falha de 0,237, e o \
         fabricante, 0,0563. São quatro vezes mais falhas; planeje pelos seus próprios registros.";
}
