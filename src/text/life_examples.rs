//! The words of the examples of asset life.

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
        "Tick “Show simulated noise”. The points scatter around the path, but the dip stays.",
        "Marque “Mostrar ruído simulado”. Os pontos se espalham em volta do trajeto, mas a descida continua lá.";
    lesson_noise =>
        "The paper links contradiction to noise. Here noise alone explains only the narrow band around 0: the rest is \
         in the curves.",
        "O artigo liga a contradição ao ruído. Aqui o ruído sozinho só explica a faixa estreita em torno de 0: o \
         resto está nas curvas.";
    lesson_model_1 =>
        "These curves stay just short of the limit. Set C3 to 0.4, and a stretch becomes “inconsistent”.",
        "Estas curvas ficam logo abaixo do limite. Ponha C3 em 0,4, e um trecho passa a “inconsistente”.";
    lesson_cleaning =>
        "Two sets of readings of one curve, with spikes. Untick a flagged reading to overrule the flag, and watch the \
         curve move.",
        "Dois conjuntos de leituras de uma só curva, com picos. Desmarque uma leitura sinalizada para mantê-la, e \
         veja a curva mudar.";
    paper_cell(what: &str, x: &str) => "{what} at x = {x}", "{what} em x = {x}";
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
    pump_field => "Seals in the field", "Selos em campo";
    pump_against => "Field against manufacturer", "Campo e fabricante";
    lesson_fit =>
        "Points that follow the line say that Weibull fits. Its slope is the shape, and bounds above 1 show wear-out.",
        "Pontos que seguem a reta indicam que a Weibull se ajusta. A inclinação é a forma, e limites acima de 1 \
         mostram desgaste.";
    lesson_suspensions =>
        "Seals marked S still worked when last seen. Change a few to F, and the mean life below the grid falls. Undo \
         brings them back.",
        "Os selos com S ainda funcionavam na última observação. Mude alguns para F, e a vida média abaixo da grade \
         cai. Desfazer os traz de volta.";
    lesson_replace =>
        "A failure costs six times a planned change. Double its cost, and the best age comes earlier.",
        "Uma falha custa seis vezes a troca planejada. Dobre esse custo, e a melhor idade fica mais cedo.";
    lesson_maker =>
        "The manufacturer's curve promises a longer life than the field shows. Plan on the field's, and ask why they \
         differ.",
        "A curva do fabricante promete vida mais longa do que o campo mostra. Planeje pela de campo e investigue a \
         diferença.";
}
