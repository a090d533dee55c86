//! The words of the examples with a sources study.

messages! {
    two_sources_title => "Two sources on an asset's life", "Duas fontes sobre a vida de um ativo";
    two_sources_question =>
        "Where do two Weibull curves contradict each other, and can noise explain it?",
        "Onde duas curvas de Weibull se contradizem, e o ruído explica isso?";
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
    lesson_lattice =>
        "Move x from left to right. The point leaves “false”, where both sources say that the asset works, dips into \
         “paracomplete”, where only S2 says that it has failed, and ends in “true”.",
        "Mova x da esquerda para a direita. O ponto sai de “falso”, onde as duas fontes dizem que o ativo funciona, \
         desce a “paracompleto”, onde só S2 diz que falhou, e termina em “verdadeiro”.";
    lesson_show_noise =>
        "Tick “Show simulated noise”. Each point is now one noisy reading of both sources. They scatter around the \
         path, but the dip stays, since it lies in the curves.",
        "Marque “Mostrar ruído simulado”. Cada ponto é uma leitura com ruído das duas fontes. Eles se espalham em \
         volta do trajeto, mas a descida continua lá, pois está nas curvas.";
    lesson_noise =>
        "The paper links contradiction to noise, but noise alone explains only the band around 0. Raise S1's noise on \
         x from 0.05 to 0.2. The band widens where the curves are steep, to 0.471, and still falls short of 0.807.",
        "O artigo liga a contradição ao ruído, mas o ruído sozinho só explica a faixa em torno de 0. Suba o ruído em \
         x de S1 de 0,05 para 0,2. A faixa se alarga onde as curvas são íngremes, até 0,471, e ainda fica aquém de \
         0,807.";
    lesson_model_1 =>
        "These curves differ by 0.490 at most, just short of the limit. Below the figures, set C3 to 0.4. The curves \
         stay as they are, but “inconsistent” grows down over the path, and from 11.8 to 20.9 counts as contradiction.",
        "Estas curvas diferem no máximo 0,490, logo abaixo do limite. Abaixo das figuras, ponha C3 em 0,4. As curvas \
         não mudam, mas “inconsistente” desce sobre o trajeto, e de 11,8 a 20,9 passa a contar como contradição.";
    lesson_cleaning =>
        "A and B are readings of one curve, with spikes. Under B, untick the reading at x = 17.5 to keep it. That one \
         spike drags B's curve to the left, and the consensus shape falls from 6.20 to 3.72. Tick it again.",
        "A e B são leituras de uma só curva, com picos. Em B, desmarque a leitura de x = 17,5 para mantê-la. Esse \
         único pico puxa a curva de B para a esquerda, e a forma do consenso cai de 6,20 para 3,72. Marque-a de novo.";
    paper_cell(model: &str, what: &str, x: &str) => "{model}: {what} at x = {x}", "{model}: {what} em x = {x}";
    of_noisy_row(what: &str) =>
        "{what} from the printed noisy probabilities", "{what} pelas probabilidades com ruído publicadas";
    mean_life_of(code: &str) => "Mean life of {code}", "Vida média de {code}";
    not_the_mean =>
        "The paper adds location and scale, which gives the age by which 63.2% fail.",
        "O artigo soma posição e escala, o que dá a idade em que 63,2% falham.";
    pump_title => "Pump seal life (illustrative)", "Vida de selo de bomba (ilustrativo)";
    pump_question =>
        "When should a seal be replaced, and does the field bear out the manufacturer?",
        "Quando trocar um selo, e o campo confirma o fabricante?";
    pump_source =>
        "Every record, cost and curve here is illustrative. None comes from a real plant or a real manufacturer.",
        "Todos os registros, custos e curvas aqui são ilustrativos. Nenhum vem de instalação ou fabricante reais.";
    pump_against => "Field against manufacturer", "Campo e fabricante";
    lesson_maker =>
        "Set x to 7740, the age that was best at first. The field gives a probability of failure of 0.237 by then, \
         and the manufacturer 0.0563. The lattice says “false”, as both expect most seals to work, yet they differ \
         fourfold. Plan on the field's curve.",
        "Ponha x em 7740, a idade que de início era a melhor. O campo dá probabilidade de falha de 0,237 até lá, e o \
         fabricante, 0,0563. O reticulado diz “falso”, pois ambos esperam que a maioria funcione, mas um é o \
         quádruplo do outro. Planeje pela curva de campo.";
}
