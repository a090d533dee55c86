//! The terms of expert judgement and of human reliability.

use super::{Term, Wording};

pub const PANELS: &[Term] = &[
    Term {
        english: Wording::new(
            "Fuzzy number|fuzzy result|fuzzy input|fuzzy value",
            "A vague quantity: a range of values, each possible to a degree from 0 to 1. A triangle gives the least, \
             the most plausible and the greatest value; a trapezoid has a flat top.",
        ),
        portuguese: Wording::new(
            "Número fuzzy|resultado fuzzy|entrada fuzzy|valor fuzzy|número nebuloso",
            "Uma grandeza imprecisa: uma faixa de valores, cada um possível em um grau de 0 a 1. O triângulo dá o \
             menor valor, o mais plausível e o maior; o trapézio tem o topo plano.",
        ),
    },
    Term {
        english: Wording::new(
            "Membership",
            "How well a value fits a word or a fuzzy number, from 0 (not at all) to 1 (fully). It is not a \
             probability.",
        ),
        portuguese: Wording::new(
            "Pertinência",
            "Quanto um valor condiz com uma palavra ou um número fuzzy, de 0 (nada) a 1 (plenamente). Não é uma \
             probabilidade.",
        ),
    },
    Term {
        english: Wording::new(
            "Linguistic term|~term",
            "A word of a scale, such as “low”, that stands for a fuzzy number. Experts answer in terms, and the \
             arithmetic uses their shapes.",
        ),
        portuguese: Wording::new(
            "Termo linguístico|~termo",
            "Uma palavra de uma escala, como “baixa”, que representa um número fuzzy. Os especialistas respondem com \
             termos, e as contas usam as suas formas.",
        ),
    },
    Term {
        english: Wording::new(
            "α-cut|alpha-cut",
            "The interval of values whose membership is at least α. The cut at 0 is taken as the whole range, and the \
             cut at 1 is the most plausible part. Fuzzy results are computed cut by cut.",
        ),
        portuguese: Wording::new(
            "Corte α|α-corte|alfa-corte|corte alfa",
            "O intervalo dos valores com pertinência de pelo menos α. O corte em 0 é tomado como a faixa inteira, e o \
             corte em 1 é a parte mais plausível. Os resultados fuzzy são calculados corte a corte.",
        ),
    },
    Term {
        english: Wording::new(
            "Similarity",
            "How alike two experts' answers are, from 0 to 1: by how much their shapes overlap, or by how close they \
             lie.",
        ),
        portuguese: Wording::new(
            "Similaridade",
            "Quanto as respostas de dois especialistas se parecem, de 0 a 1: pela sobreposição das formas ou pela \
             distância entre elas.",
        ),
    },
    Term {
        english: Wording::new(
            "Relative agreement|~agreement",
            "An expert's agreement is their average similarity to the panel. Divided by the sum for all experts, it \
             is their relative agreement.",
        ),
        portuguese: Wording::new(
            "Concordância relativa|~concordância",
            "A concordância de um especialista é a sua similaridade média com o painel. Dividida pela soma de todos, \
             dá a concordância relativa.",
        ),
    },
    Term {
        english: Wording::new(
            "Root mean square (RMS)",
            "An average in which large values count for more: the square root of the mean of the squares.",
        ),
        portuguese: Wording::new(
            "Média quadrática (RMS)",
            "Uma média em que os valores grandes pesam mais: a raiz quadrada da média dos quadrados.",
        ),
    },
    Term {
        english: Wording::new(
            "Consensus coefficient|~consensus",
            "How much one expert's answer counts for an item. It blends the expert's weight with their agreement with \
             the others. “No consensus” means that no two answers overlap.",
        ),
        portuguese: Wording::new(
            "Coeficiente de consenso|~consenso",
            "Quanto a resposta de um especialista conta em um item. Combina o peso dele com a sua concordância com os \
             demais. “Sem consenso” indica que nenhuma resposta se sobrepõe a outra.",
        ),
    },
    Term {
        english: Wording::new(
            "Relaxation factor β|~β",
            "In Hsu and Chen's method, the part that the experts' weights play. At 0 only their agreement counts, and \
             at 1 only their weights.",
        ),
        portuguese: Wording::new(
            "Fator de relaxamento β|~β",
            "No método de Hsu e Chen, a parte que cabe aos pesos dos especialistas. Em 0 só conta a concordância, e \
             em 1, só os pesos.",
        ),
    },
    Term {
        english: Wording::new(
            "~Aggregate|aggregated",
            "The panel's joint answer to an item: one fuzzy number, the mean of the answers, each counted by its \
             consensus coefficient.",
        ),
        portuguese: Wording::new(
            "~Agregado|agregada",
            "A resposta conjunta do painel a um item: um só número fuzzy, a média das respostas, cada uma contada \
             pelo seu coeficiente de consenso.",
        ),
    },
    Term {
        english: Wording::new(
            "Crisp value|~score",
            "The one ordinary number that stands for a fuzzy one: its centroid or its mode. An item's crisp value is \
             its score, which ranks it. An expert's score is another thing: it sets their weight.",
        ),
        portuguese: Wording::new(
            "Valor nítido|valor crisp|~nota",
            "O número comum que representa um número fuzzy: o centroide ou a moda. O valor nítido de um item é a sua \
             nota, que o classifica. Em um exame, a palavra tem o sentido comum.",
        ),
    },
    Term {
        english: Wording::new("Centroid", "The centre of a shape's area: the value at which it would balance."),
        portuguese: Wording::new("Centroide", "O centro da área de uma forma: o valor em que ela se equilibraria."),
    },
    Term {
        english: Wording::new(
            "~Mode|at the modes",
            "The most plausible value of a fuzzy number: the peak of a triangle, or the middle of a trapezoid's top.",
        ),
        portuguese: Wording::new(
            "Moda",
            "O valor mais plausível de um número fuzzy: o pico do triângulo ou o meio do topo do trapézio.",
        ),
    },
    Term {
        english: Wording::new(
            "Onisawa's convention|Onisawa's curve|Onisawa",
            "A curve that turns a position on a scale into a probability, with 0.005 at the middle. It was made for \
             rare human errors, and understates likely events.",
        ),
        portuguese: Wording::new(
            "Convenção de Onisawa|curva de Onisawa|Onisawa",
            "Uma curva que converte uma posição da escala em probabilidade, com 0,005 no meio. Foi feita para erros \
             humanos raros e subestima eventos prováveis.",
        ),
    },
    Term {
        english: Wording::new(
            "Ex equipment|Ex non-conformity|Ex non-conformities|Ex inspection|Ex item",
            "Electrical equipment that is built not to ignite an explosive atmosphere. A non-conformity is a fault, \
             found at an inspection, that may defeat this protection.",
        ),
        portuguese: Wording::new(
            "Equipamento Ex|não conformidade Ex|inspeção Ex",
            "Equipamento elétrico construído para não inflamar uma atmosfera explosiva. Uma não conformidade é um \
             defeito, achado em inspeção, que pode anular essa proteção.",
        ),
    },
    Term {
        english: Wording::new(
            "Second round|Delphi",
            "Experts see how the panel answered the disputed items, without names, and may answer again, as in the \
             Delphi method.",
        ),
        portuguese: Wording::new(
            "Segunda rodada|Delphi",
            "Os especialistas veem, sem nomes, como o painel respondeu aos itens com divergência, e podem responder \
             de novo, como no método Delphi.",
        ),
    },
];

pub const HUMAN: &[Term] = &[
    Term {
        english: Wording::new(
            "Performance shaping factor (PSF)|~factor",
            "A condition of the person, the task or the workplace that makes an error more or less likely, such as \
             training, fatigue or lighting.",
        ),
        portuguese: Wording::new(
            "Fator que influencia o desempenho (PSF)|fatores que influenciam o desempenho|fator de desempenho|fatores \
             de desempenho|~fator|~fatores",
            "Uma condição da pessoa, da tarefa ou do local de trabalho que torna um erro mais ou menos provável, como \
             treinamento, fadiga ou iluminação.",
        ),
    },
    Term {
        english: Wording::new(
            "Human error probability (HEP)|error probability",
            "The chance that a person gets a step wrong, each time that they do it.",
        ),
        portuguese: Wording::new(
            "Probabilidade de erro humano (HEP)|probabilidade de erro",
            "A chance de uma pessoa errar uma etapa, a cada vez que a executa.",
        ),
    },
    Term {
        english: Wording::new(
            "Pareto|~class A",
            "A ranking from the largest to the smallest, with the running total, which shows the few items that hold \
             most of it. The first of them are class A.",
        ),
        portuguese: Wording::new(
            "Pareto|~classe A",
            "Uma ordenação do maior para o menor, com o total acumulado, que mostra os poucos itens que concentram a \
             maior parte. Os primeiros formam a classe A.",
        ),
    },
    Term {
        english: Wording::new(
            "~Attainment",
            "How well a workplace meets the standard, from 0 to 1: the mean of its ratings, each counted by its \
             factor's weight. It is not a probability of error.",
        ),
        portuguese: Wording::new(
            "~Atendimento",
            "Quanto um local de trabalho atende ao padrão, de 0 a 1: a média das avaliações, cada uma contada pelo \
             peso do seu fator. Não é uma probabilidade de erro.",
        ),
    },
    Term {
        english: Wording::new(
            "~Inclusion",
            "The share of the standard that the ratings cover. A rating above its factor's weight earns nothing \
             extra, so it cannot make up for another.",
        ),
        portuguese: Wording::new(
            "~Inclusão",
            "A parte do padrão que as avaliações cobrem. Uma avaliação acima do peso do fator não rende nada a mais \
             e, por isso, não compensa outra.",
        ),
    },
    Term {
        english: Wording::new(
            "~Dependence",
            "How far failing one step makes the next more likely to fail. It also holds between two people who do the \
             same check.",
        ),
        portuguese: Wording::new(
            "~Dependência",
            "Quanto a falha de uma etapa torna mais provável a falha da seguinte. Também existe entre duas pessoas \
             que fazem a mesma verificação.",
        ),
    },
    Term {
        english: Wording::new(
            "~Disturbance",
            "How far an error in one step harms a later one. A strong disturbance becomes a link in the tree.",
        ),
        portuguese: Wording::new(
            "~Perturbação",
            "Quanto um erro em uma etapa prejudica outra, mais adiante. Uma perturbação forte vira uma ligação na \
             árvore.",
        ),
    },
    Term {
        english: Wording::new("~Coupling", "The chance that an earlier step's failure carries over to this one."),
        portuguese: Wording::new("~Acoplamento", "A chance de a falha de uma etapa anterior se propagar para esta."),
    },
    Term {
        english: Wording::new(
            "THERP",
            "Technique for Human Error Rate Prediction, by Swain and Guttmann. Bruma takes from it five levels of \
             dependence, from zero to complete.",
        ),
        portuguese: Wording::new(
            "THERP",
            "Técnica de previsão de taxas de erro humano, de Swain e Guttmann. O Bruma usa os seus cinco níveis de \
             dependência, de zero a completa.",
        ),
    },
    Term {
        english: Wording::new("False call", "A flaw that an inspector reports where there is none."),
        portuguese: Wording::new("~Falso alarme", "Uma descontinuidade que o inspetor aponta onde não há nenhuma."),
    },
];
