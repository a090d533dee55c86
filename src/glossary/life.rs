//! The terms of life data, and of comparing sources.

use super::{Term, Wording};

pub const LIFE: &[Term] = &[
    Term {
        english: Wording::new(
            "Weibull distribution|Weibull",
            "The usual model of a part's life. By its shape it describes early failures, random failures or wear-out.",
        ),
        portuguese: Wording::new(
            "Distribuição de Weibull|Weibull",
            "O modelo mais usado para a vida de uma peça. Conforme a forma, descreve falhas precoces, falhas \
             aleatórias ou desgaste.",
        ),
    },
    Term {
        english: Wording::new(
            "Shape parameter β|~β|~shape",
            "How alike the lives are. In a Weibull it shows how a part ages: below 1 the failure rate falls with age, \
             at 1 it is constant, and above 1 it rises: the part wears out.",
        ),
        portuguese: Wording::new(
            "Parâmetro de forma β|~β|~forma",
            "O quanto as vidas se parecem. Na Weibull, mostra como a peça envelhece: abaixo de 1, a taxa de falha cai \
             com a idade; em 1, é constante; acima de 1, cresce: a peça se desgasta.",
        ),
    },
    Term {
        english: Wording::new(
            "Scale parameter η|~η|~scale|characteristic life",
            "The characteristic life: the age, counted from the location, by which 63.2% of units have failed.",
        ),
        portuguese: Wording::new(
            "Parâmetro de escala η|~η|~escala|vida característica",
            "A vida característica: a idade, contada a partir da posição, até a qual 63,2% das unidades falham.",
        ),
    },
    Term {
        english: Wording::new(
            "Location parameter γ|~γ|~location",
            "An age before which no unit fails. It is 0 in a fit of two parameters.",
        ),
        portuguese: Wording::new(
            "Parâmetro de posição γ|~γ|~posição|vida mínima",
            "Uma idade antes da qual nenhuma unidade falha, também chamada de vida mínima. É 0 em um ajuste de dois \
             parâmetros.",
        ),
    },
    Term {
        english: Wording::new(
            "Failure mode|competing modes",
            "One way in which a part fails, such as a leak or a worn bearing. Each ages in its own way, and a unit \
             fails by whichever comes first.",
        ),
        portuguese: Wording::new(
            "Modo de falha|modos de falha|modos concorrentes",
            "Uma das maneiras de a peça falhar, como vazamento ou desgaste do rolamento. Cada uma envelhece a seu \
             jeito, e a unidade falha pela que vier primeiro.",
        ),
    },
    Term {
        english: Wording::new(
            "Degrees of freedom",
            "In a test, how many more parameters one model has than the other. The more there are, the more it gains \
             by chance alone.",
        ),
        portuguese: Wording::new(
            "Graus de liberdade",
            "Em um teste, quantos parâmetros um modelo tem a mais que o outro. Quanto mais há, mais ele ganha só por \
             acaso.",
        ),
    },
    Term {
        english: Wording::new(
            "Suspension|censored|~suspended",
            "A unit that still worked when it was last seen, so that its life is only known to be longer. Leaving \
             such censored records out makes life look too short.",
        ),
        portuguese: Wording::new(
            "Suspensão|suspensões|dado censurado|~suspensa",
            "Uma unidade que ainda funcionava quando foi vista pela última vez; só se sabe que a sua vida é maior. \
             Omitir esses dados censurados faz a vida parecer mais curta do que é.",
        ),
    },
    Term {
        english: Wording::new("~Reliability", "The probability that a unit still works at a given age."),
        portuguese: Wording::new(
            "~Confiabilidade",
            "A probabilidade de uma unidade ainda funcionar em uma dada idade.",
        ),
    },
    Term {
        english: Wording::new(
            "Hazard rate|failure rate|~hazard",
            "How fast the units that still work are failing, per unit of time. It is a rate and not a probability. In \
             an exam's results, a failure rate is simply the share that failed.",
        ),
        portuguese: Wording::new(
            "Taxa de falha",
            "O ritmo em que falham as unidades que ainda funcionam, por unidade de tempo. É uma taxa, e não uma \
             probabilidade. Nos resultados de um exame, é só a parcela que falhou.",
        ),
    },
    Term {
        english: Wording::new(
            "B10 life|B10|~B1|~B5|~B50",
            "The age by which 10% of units have failed. B1 and B50 are the same for 1% and 50%.",
        ),
        portuguese: Wording::new(
            "Vida B10|B10|~B1|~B5|~B50",
            "A idade até a qual 10% das unidades falham. B1 e B50 são o mesmo para 1% e 50%.",
        ),
    },
    Term {
        english: Wording::new(
            "Mean life (MTTF)",
            "The average age at failure. It is also called the mean time to failure. It is no safe age: often half of \
             the units or more fail before it.",
        ),
        portuguese: Wording::new(
            "Vida média (MTTF)",
            "A idade média na falha. Não é uma idade segura: muitas vezes, metade das unidades ou mais falha antes \
             dela.",
        ),
    },
    Term {
        english: Wording::new(
            "Running to failure|run to failure",
            "Replacing a part only when it has failed. It is the cheapest policy unless the part wears out and a \
             failure costs much more than a planned replacement.",
        ),
        portuguese: Wording::new(
            "Operar até a falha|operando até a falha",
            "Trocar a peça só quando ela falha. É a política mais barata, a menos que a peça se desgaste e a falha \
             custe bem mais que a troca planejada.",
        ),
    },
    Term {
        english: Wording::new(
            "Assurance of spares|~assurance",
            "The probability that a stock of spares lasts through a period. It counts both chance and the doubt \
             about the fitted curve, so the stock is larger than the failures expected.",
        ),
        portuguese: Wording::new(
            "Garantia do estoque|~garantia",
            "A probabilidade de o estoque de sobressalentes durar todo o período. Conta o acaso e a incerteza da \
             curva ajustada, e por isso o estoque é maior que as falhas esperadas.",
        ),
    },
    Term {
        english: Wording::new(
            "Renewal equation",
            "Counts the failures in a period when each failed part is replaced by a new one, which may fail in its \
             turn.",
        ),
        portuguese: Wording::new(
            "Equação de renovação",
            "Conta as falhas de um período quando cada peça que falha é trocada por uma nova, que também pode falhar.",
        ),
    },
    Term {
        english: Wording::new(
            "Mean cumulative function (MCF)",
            "The repairs that an average unit has had by each date or age. A straight line is a steady rate, and a \
             curve that bends upward is getting worse.",
        ),
        portuguese: Wording::new(
            "Função média acumulada (MCF)",
            "Os reparos que uma unidade média teve até cada data ou idade. Uma reta é taxa constante, e uma curva \
             para cima é piora.",
        ),
    },
    Term {
        english: Wording::new(
            "Power law|Crow-AMSAA",
            "A model of equipment that is repaired and goes on. With its β above 1 repairs come more and more often, \
             and below 1 less often. This β says nothing of how a part wears.",
        ),
        portuguese: Wording::new(
            "Lei de potência|Crow-AMSAA",
            "Modelo de um equipamento que é reparado e continua. Com β acima de 1, os reparos ficam mais frequentes; \
             abaixo de 1, menos. Esse β nada diz do desgaste de uma peça.",
        ),
    },
    Term {
        english: Wording::new(
            "Laplace's test|Laplace",
            "Asks whether repairs lie later or earlier in the history than chance would put them. Its U shows a rise \
             above 1.96, and a fall below −1.96.",
        ),
        portuguese: Wording::new(
            "Teste de Laplace|Laplace",
            "Verifica se os reparos estão mais para o fim ou para o início do histórico do que o acaso explica. Seu \
             U mostra alta acima de 1,96, e queda abaixo de −1,96.",
        ),
    },
    Term {
        english: Wording::new(
            "~Fair share",
            "The repairs that a tag would have if all tags were alike, given when and how long it was watched. A tag \
             far above it is a bad actor.",
        ),
        portuguese: Wording::new(
            "~Parte esperada",
            "Os reparos que um tag teria se todos fossem iguais, dado quando e por quanto tempo foi observado. Um \
             tag muito acima dela é um mau ator.",
        ),
    },
    Term {
        english: Wording::new(
            "~Present rate",
            "How often repairs come at the end of a history. It follows a rise, but follows a fall only if that is \
             more than chance.",
        ),
        portuguese: Wording::new(
            "~Taxa atual",
            "A frequência dos reparos no fim de um histórico. Ela acompanha uma alta, mas só acompanha uma queda que \
             seja mais que acaso.",
        ),
    },
    Term {
        english: Wording::new(
            "Maximum likelihood|~likelihood|log-likelihood",
            "Fits a curve by choosing the parameters that make the records most probable. Of two fits to the same \
             records, the higher log-likelihood is the closer.",
        ),
        portuguese: Wording::new(
            "Máxima verossimilhança|verossimilhança|log-verossimilhança",
            "Ajusta a curva escolhendo os parâmetros que tornam os registros mais prováveis. Entre dois ajustes aos \
             mesmos registros, o de maior log-verossimilhança é o mais próximo.",
        ),
    },
    Term {
        english: Wording::new(
            "Rank regression",
            "Fits a curve by drawing a straight line through the failures on the probability plot.",
        ),
        portuguese: Wording::new(
            "Regressão por postos",
            "Ajusta a curva traçando uma reta pelas falhas no gráfico de probabilidade.",
        ),
    },
    Term {
        english: Wording::new(
            "Probability plot|Weibull paper|lognormal paper|loglogistic paper|exponential paper",
            "The failures, on axes that make one distribution's curves straight. A bend suggests another \
             distribution, a location, or more than one way of failing.",
        ),
        portuguese: Wording::new(
            "Gráfico de probabilidade|papel de Weibull|papel lognormal|papel log-logístico|papel exponencial",
            "As falhas, em eixos que tornam retas as curvas de uma distribuição. Uma curvatura sugere outra \
             distribuição, um parâmetro de posição ou mais de um modo de falha.",
        ),
    },
    Term {
        english: Wording::new(
            "Confidence bounds|confidence interval|95% interval|~bounds|~confidence",
            "A range around an estimate. Of all the ranges made this way at 95%, about 95 in 100 hold the true value. \
             Fewer data make it wider.",
        ),
        portuguese: Wording::new(
            "Limites de confiança|intervalo de confiança|intervalo de 95%|~confiança",
            "Uma faixa em torno de uma estimativa. Das faixas feitas assim a 95%, cerca de 95 em 100 contêm o valor \
             verdadeiro. Com menos dados, ela fica mais larga.",
        ),
    },
    Term {
        english: Wording::new(
            "Loglogistic distribution|loglogistic",
            "A model of life whose failure rate rises to a peak and then falls. It is like the lognormal, with more \
             very short and very long lives.",
        ),
        portuguese: Wording::new(
            "Distribuição log-logística|log-logística",
            "Um modelo de vida cuja taxa de falha sobe até um pico e depois cai. Lembra a lognormal, com mais vidas \
             muito curtas e muito longas.",
        ),
    },
    Term {
        english: Wording::new(
            "Exponential distribution|~exponential",
            "The model of a part that does not age: its failure rate is the same at every age.",
        ),
        portuguese: Wording::new(
            "Distribuição exponencial|~exponencial",
            "O modelo de uma peça que não envelhece: a taxa de falha é a mesma em qualquer idade.",
        ),
    },
    Term {
        english: Wording::new(
            "AICc",
            "Akaike's information criterion, corrected for few units. It scores a fit by its likelihood and its \
             number of parameters. Lower is better, and a gap under 2 is no reason to prefer one.",
        ),
        portuguese: Wording::new(
            "AICc",
            "O critério de informação de Akaike, corrigido para poucas unidades. Pontua um ajuste pela \
             verossimilhança e pelo número de parâmetros. Menor é melhor, e diferença abaixo de 2 não decide.",
        ),
    },
    Term {
        english: Wording::new(
            "Likelihood-ratio bounds|likelihood ratio",
            "Confidence bounds that hold every curve under which the records are nearly as likely as under the best. \
             With few failures they are more reliable than Fisher's.",
        ),
        portuguese: Wording::new(
            "Limites por razão de verossimilhança|razão de verossimilhança",
            "Limites de confiança que abrangem toda curva sob a qual os registros são quase tão prováveis quanto sob \
             a melhor. Com poucas falhas, são mais confiáveis que os de Fisher.",
        ),
    },
    Term {
        english: Wording::new(
            "Fisher bounds|~Fisher",
            "Confidence bounds from an estimate's standard error. They are good with many failures. With few they \
             are too narrow on one side.",
        ),
        portuguese: Wording::new(
            "Limites de Fisher|~Fisher",
            "Limites de confiança tirados do erro-padrão de uma estimativa. São bons com muitas falhas. Com poucas, \
             ficam estreitos demais de um lado.",
        ),
    },
    Term {
        english: Wording::new(
            "Kaplan-Meier|Turnbull",
            "The share that has failed by each age, estimated from the records alone, with no curve assumed. \
             Turnbull's method does the same for failures found at inspections.",
        ),
        portuguese: Wording::new(
            "Kaplan-Meier|Turnbull",
            "A parcela que falhou até cada idade, estimada só pelos registros, sem supor uma curva. O método de \
             Turnbull faz o mesmo para falhas achadas em inspeções.",
        ),
    },
];

pub const SOURCES: &[Term] = &[
    Term {
        english: Wording::new(
            "Paraconsistent annotated logic (LPA2v)|PAL2v|paraconsistent",
            "A logic that weighs the evidence for a claim and the evidence against it separately, so that a \
             contradiction is measured and not averaged away. The “2v” stands for those two values.",
        ),
        portuguese: Wording::new(
            "Lógica paraconsistente anotada (LPA2v)|paraconsistente",
            "Uma lógica que pesa em separado a evidência a favor de uma afirmação e a evidência contra ela. Assim, a \
             contradição é medida, em vez de sumir em uma média. O “2v” indica esses dois valores.",
        ),
    },
    Term {
        english: Wording::new(
            "Favourable and unfavourable evidence|favourable evidence|unfavourable evidence|~μ|~λ",
            "Two degrees from 0 to 1: μ speaks for “it has failed by this age”, and λ against. Here μ comes from the \
             first source, and λ from the second.",
        ),
        portuguese: Wording::new(
            "Evidência favorável e desfavorável|evidência favorável|evidência desfavorável|~μ|~λ",
            "Dois graus de 0 a 1: μ fala a favor de “já falhou nesta idade”, e λ, contra. Aqui, μ vem da primeira \
             fonte, e λ, da segunda.",
        ),
    },
    Term {
        english: Wording::new(
            "Degree of certainty (Gc)|~certainty",
            "μ − λ. It is 1 when the evidence says true, −1 when it says false, and 0 when it does not decide.",
        ),
        portuguese: Wording::new(
            "Grau de certeza (Gc)|~certeza",
            "μ − λ. Vale 1 quando a evidência diz verdadeiro, −1 quando diz falso e 0 quando não decide.",
        ),
    },
    Term {
        english: Wording::new(
            "Degree of contradiction (Gct)|~contradiction",
            "μ + λ − 1. Here it is the difference between the two sources' probabilities, so 0 means that they agree.",
        ),
        portuguese: Wording::new(
            "Grau de contradição (Gct)|~contradição",
            "μ + λ − 1. Aqui, é a diferença entre as probabilidades das duas fontes; 0 indica que elas concordam.",
        ),
    },
    Term {
        english: Wording::new(
            "~Lattice",
            "The diamond of certainty against contradiction. Its corners are true, false, inconsistent and \
             paracomplete, and it is divided into twelve regions.",
        ),
        portuguese: Wording::new(
            "~Reticulado",
            "O losango de certeza por contradição. Os vértices são verdadeiro, falso, inconsistente e paracompleto, e \
             ele se divide em doze regiões.",
        ),
    },
    Term {
        english: Wording::new(
            "~Inconsistent",
            "There is strong evidence both for and against. Here, only the first source says that the asset has \
             failed.",
        ),
        portuguese: Wording::new(
            "~Inconsistente",
            "Há evidência forte a favor e contra. Aqui, só a primeira fonte diz que o ativo falhou.",
        ),
    },
    Term {
        english: Wording::new(
            "Paracomplete",
            "There is little evidence either for or against. Here, only the second source says that the asset has \
             failed.",
        ),
        portuguese: Wording::new(
            "Paracompleto",
            "Há pouca evidência a favor e pouca contra. Aqui, só a segunda fonte diz que o ativo falhou.",
        ),
    },
    Term {
        english: Wording::new(
            "Noise σ|~σ|~noise",
            "How far a source's good readings scatter around its curve, as a standard deviation. A good reading \
             seldom lies more than 3σ from the curve.",
        ),
        portuguese: Wording::new(
            "Ruído σ|~σ|~ruído",
            "Quanto as boas leituras de uma fonte se espalham em torno da curva, em desvio-padrão. Uma boa leitura \
             raramente fica a mais de 3σ da curva.",
        ),
    },
    Term {
        english: Wording::new(
            "Resulting evidence (μER)|combined evidence",
            "The certainty that is left once the contradiction is taken out, on a scale from 0 to 1 on which 0.5 is \
             undecided. It is not a probability.",
        ),
        portuguese: Wording::new(
            "Evidência resultante (μER)|evidência combinada",
            "A certeza que resta depois de descontada a contradição, em uma escala de 0 a 1 na qual 0,5 é a \
             indefinição. Não é uma probabilidade.",
        ),
    },
];
