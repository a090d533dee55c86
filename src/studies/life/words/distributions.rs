//! The words for the life distributions, their ranking and their bounds.

use crate::base::label::Language;
use crate::base::unit::Unit;
use crate::engine::lifetime::{Bounds, Distribution, LifeCurve};
use crate::studies::life::model::BoundsMethod;
use crate::studies::life::parameters::Parameter;
use crate::studies::life::ranking::Standing;

messages! {
    life_distribution => "Distribution", "Distribuição";
    distributions_ranked => "Distributions, the best fit first", "Distribuições, do melhor ajuste ao pior";
    gap_to_best => "Gap", "Diferença";
    how_it_fits => "How it fits", "Ajuste";
    ranking_key =>
        "AICc weighs how closely a curve follows the records against its number of parameters, and lower is better. A \
         gap under 2 is no reason to prefer one: then choose by how the part fails. The best of the four may still \
         fit badly, so look at the dots.",
        "O AICc pesa o quanto uma curva acompanha os registros contra o seu número de parâmetros, e menor é melhor. \
         Diferença abaixo de 2 não é motivo para preferir uma: escolha então pelo modo como a peça falha. A melhor \
         das quatro ainda pode se ajustar mal; olhe os pontos.";
    weibull_of_three => "Weibull, three parameters", "Weibull, três parâmetros";
    weibull_of_fixed_shape => "Weibull, fixed shape", "Weibull, forma fixa";

    which_distribution => "Which distribution", "Qual distribuição";
    best_of_all(chosen: &str, next: &str, gap: &str) =>
        "The {chosen} fits best. Next is the {next}, {gap} behind in AICc.",
        "A {chosen} se ajusta melhor. Depois vem a {next}, {gap} atrás no AICc.";
    cannot_tell_apart(names: &str) =>
        "The records cannot tell {names} apart",
        "Os registros não distinguem {names}";
    all_fit_alike => "All four fit as well", "As quatro se ajustam igualmente";
    fits_slightly_better(best: &str, gap: &str) =>
        "The {best} fits a little better, by {gap} in AICc",
        "A {best} se ajusta um pouco melhor, por {gap} no AICc";
    simpler_will_do =>
        "The exponential does as well with fewer parameters",
        "A exponencial serve igualmente, com menos parâmetros";
    fits_clearly_better(best: &str, chosen: &str, gap: &str) =>
        "The {best} fits clearly better than the {chosen}, by {gap} in AICc.",
        "A {best} se ajusta claramente melhor que a {chosen}, por {gap} no AICc.";
    and_answers_agree(comparison: &str) =>
        "{comparison}, and the choice hardly moves the B10 life.",
        "{comparison}, e a escolha pouco muda a vida B10.";
    and_rival_differs(comparison: &str, rival: &str, difference: &str) =>
        "{comparison}, but the {rival} {difference}.", "{comparison}, mas a {rival} {difference}.";
    and_decisions_differ(comparison: &str) =>
        "{comparison}, and the decisions depend on the choice.",
        "{comparison}, e as decisões dependem da escolha.";
    rival_expects_more(rival: &str, times: &str) =>
        "The {rival} fits at least as well, and expects {times} times as many failures.",
        "A {rival} se ajusta pelo menos tão bem, e prevê {times} vezes o número de falhas.";
    too_few_to_rank =>
        "The records are too few to compare distributions. Choose by how the part fails.",
        "Os registros são poucos para comparar distribuições. Escolha pelo modo como a peça falha.";
    choice_matters => "The choice matters", "A escolha importa";
    another_fits_better => "Another fits better", "Outra é melhor";

    bounds_method => "Bounds", "Limites";
    open_end => "open", "aberto";
    open_above(low: &str) => "from {low}, open above", "de {low}, sem limite superior";
    open_below(high: &str) => "up to {high}, open below", "até {high}, sem limite inferior";
    open_at_both_ends => "open at both ends", "abertos dos dois lados";
    not_finite_mean => "not finite", "não finita";
    basis_of_ratio_bounds => "The bounds are by likelihood ratio.", "Os limites são por razão de verossimilhança.";
    basis_of_fisher_bounds =>
        "The bounds are approximate (Fisher's method).", "Os limites são aproximados (método de Fisher).";
    prefer_ratio_bounds =>
        "With so few failures those by likelihood ratio are better: choose them under Fit.",
        "Com tão poucas falhas, os de razão de verossimilhança são melhores: escolha-os em Ajuste.";
    bounds_hold_less_often =>
        "Few failures make any bounds too narrow: with five, those at 95% hold the true value 9 times in 10 at best.",
        "Poucas falhas estreitam demais quaisquer limites: com cinco, os de 95% contêm o valor verdadeiro no máximo 9 \
         vezes em 10.";
    bounds_around_likelihood =>
        "They lie around the fit by likelihood, and are widened to hold this one.",
        "Eles ficam em torno do ajuste por verossimilhança, e são alargados para conter este.";
    some_bounds_are_open =>
        "Some are open: the records set no limit on that side.",
        "Alguns são abertos: os registros não impõem limite daquele lado.";
    location_taken_as_known =>
        "Any doubt about the location shows only in its own bounds, which are Fisher's.",
        "A incerteza da posição só aparece nos limites dela mesma, que são os de Fisher.";
    typed_curve_unused =>
        "The curve that you typed is not used while there are records.",
        "A curva digitada não é usada enquanto houver registros.";
    working_ratio_bounds =>
        "The bounds hold every curve whose log-likelihood ℓ is this close to the highest. Each end is the least or the \
         greatest value among those curves.",
        "Os limites abrangem toda curva cuja log-verossimilhança ℓ fica a esta distância da maior. Cada extremo é o \
         menor ou o maior valor entre essas curvas.";
    working_aicc =>
        "The curve has k parameters, and n counts the units. The distribution with the least AICc fits best.",
        "A curva tem k parâmetros, e n conta as unidades. A distribuição de menor AICc se ajusta melhor.";
}

impl Language {
    pub fn distribution_name(self, distribution: Distribution) -> &'static str {
        match distribution {
            Distribution::Weibull => "Weibull",
            Distribution::Lognormal => "Lognormal",
            Distribution::Loglogistic => self.pick("Loglogistic", "Log-logística"),
            Distribution::Exponential => self.pick("Exponential", "Exponencial"),
        }
    }

    /// Returns a distribution's name as it stands inside a sentence.
    pub fn distribution_word(self, distribution: Distribution) -> String {
        let name = self.distribution_name(distribution);
        if distribution == Distribution::Weibull { name.to_owned() } else { name.to_lowercase() }
    }

    /// Says what a distribution means for ageing, and when it suits.
    pub fn distribution_meaning(self, distribution: Distribution) -> &'static str {
        match distribution {
            Distribution::Weibull => self.pick(
                "The failure rate only rises, only falls, or stays level. It suits a part that fails at its weakest \
                 point, such as a bearing or a seal, and is the usual choice.",
                "A taxa de falha só cresce, só cai ou fica constante. Serve para uma peça que falha no ponto mais \
                 fraco, como um rolamento ou um selo, e é a escolha usual.",
            ),
            Distribution::Lognormal => self.pick(
                "The failure rate rises to a peak and then falls. It suits damage that feeds on itself, such as a \
                 fatigue crack or corrosion. It tends to expect fewer very early failures than Weibull.",
                "A taxa de falha sobe até um pico e depois cai. Serve para um dano que se acelera, como uma trinca de \
                 fadiga ou a corrosão. Tende a prever menos falhas muito precoces que a Weibull.",
            ),
            Distribution::Loglogistic => self.pick(
                "The failure rate rises to a peak and then falls, or only falls if the shape is 1 or less. It suits \
                 parts of uneven quality, of which a few last very long.",
                "A taxa de falha sobe até um pico e depois cai, ou só cai se a forma é 1 ou menos. Serve para peças de \
                 qualidade desigual, das quais algumas duram muito.",
            ),
            Distribution::Exponential => self.pick(
                "The failure rate is the same at every age, so replacing early never pays. It suits failures from \
                 outside, such as a surge or an impact.",
                "A taxa de falha é a mesma em qualquer idade, e trocar antes nunca compensa. Serve para falhas de \
                 causa externa, como um surto ou um impacto.",
            ),
        }
    }

    /// Says what a distribution's parameters mean.
    pub fn parameters_key(self, distribution: Distribution) -> &'static str {
        match distribution {
            Distribution::Weibull => self.pick(
                "The shape β is above 1 if the part wears out. No unit fails before the location γ, and 63% have \
                 failed one scale η after it.",
                "A forma β fica acima de 1 se a peça se desgasta. Nenhuma unidade falha antes da posição γ, e 63% já \
                 falharam uma escala η depois dela.",
            ),
            Distribution::Lognormal => self.pick(
                "Half of the units fail by the median m. The spread σ is the standard deviation of the logarithm of \
                 life: the smaller it is, the more alike the lives.",
                "Metade das unidades falha até a mediana m. A dispersão σ é o desvio-padrão do logaritmo da vida: \
                 quanto menor, mais parecidas são as vidas.",
            ),
            Distribution::Loglogistic => self.pick(
                "Half of the units fail by the median m. The larger the shape β, the more alike the lives. At 1 or \
                 less, so many last so long that mean life is not finite.",
                "Metade das unidades falha até a mediana m. Quanto maior a forma β, mais parecidas são as vidas. Com 1 \
                 ou menos, tantas duram tanto que a vida média não é finita.",
            ),
            Distribution::Exponential => self.pick(
                "By the mean life θ, 63% of the units have failed. The failure rate is 1/θ at every age.",
                "Até a vida média θ, 63% das unidades já falharam. A taxa de falha é 1/θ em qualquer idade.",
            ),
        }
    }

    /// The title of a plot on a distribution's probability paper.
    pub fn on_paper(self, what: &str, distribution: Distribution) -> String {
        let paper = match distribution {
            Distribution::Weibull => self.pick("Weibull paper", "papel de Weibull"),
            Distribution::Lognormal => self.pick("lognormal paper", "papel lognormal"),
            Distribution::Loglogistic => self.pick("loglogistic paper", "papel log-logístico"),
            Distribution::Exponential => self.pick("exponential paper", "papel exponencial"),
        };
        say!(self, "{what}, on {paper}", "{what}, em {paper}")
    }

    pub fn probability_plot(self, distribution: Distribution) -> String {
        self.on_paper(self.pick("Share failed by each age", "Parcela com falha por idade"), distribution)
    }

    pub fn parameter_name(self, parameter: Parameter) -> &'static str {
        match parameter {
            Parameter::Shape => self.shape(),
            Parameter::Scale => self.life_scale(),
            Parameter::Location => self.location(),
            Parameter::Median => self.pick("Median", "Mediana"),
            Parameter::Sigma => self.pick("Spread", "Dispersão"),
            Parameter::Mean => self.mean_life(),
        }
    }

    /// Returns a parameter's name with its symbol: `Shape β`.
    pub fn parameter_label(self, parameter: Parameter) -> String {
        format!("{} {}", self.parameter_name(parameter), parameter.symbol())
    }

    /// States a computed curve: `Weibull shape 1.77, scale 16200 and location 0`.
    pub fn curve_in_words(self, curve: LifeCurve) -> String {
        let values = self.list(Parameter::of(curve.distribution()).iter().map(|&parameter| {
            format!("{} {}", self.parameter_name(parameter).to_lowercase(), self.number(parameter.value(curve)))
        }));
        let name = self.distribution_word(curve.distribution());
        say!(self, "{name} {values}", "{name} de {values}")
    }

    /// Writes a mean life, which a loglogistic may lack.
    pub fn mean_age(self, mean: f64, unit: Unit) -> String {
        if mean.is_finite() { self.age(mean, unit) } else { self.not_finite_mean().to_owned() }
    }

    pub fn fit_standing(self, standing: Standing) -> &'static str {
        match standing {
            Standing::Best => self.pick("Best", "Melhor"),
            Standing::AsGood => self.pick("As good", "Equivalente"),
            Standing::SlightlyWorse => self.pick("A little worse", "Pouco pior"),
            Standing::ClearlyWorse => self.pick("Clearly worse", "Bem pior"),
            Standing::Unranked => self.pick("Too few to rank", "Poucos dados"),
        }
    }

    pub fn bounds_method_name(self, method: BoundsMethod) -> &'static str {
        match method {
            BoundsMethod::LikelihoodRatio => self.pick("Likelihood ratio", "Razão de verossimilhança"),
            BoundsMethod::Fisher => "Fisher",
        }
    }

    /// Writes bounds as `1.27 to 2.48`, and an open end in words.
    pub fn bounds_span(self, Bounds { low, high }: Bounds) -> String {
        match (low.map(|low| self.number(low)), high.map(|high| self.number(high))) {
            (Some(low), Some(high)) => self.span(&low, &high),
            (Some(low), None) => self.open_above(&low),
            (None, Some(high)) => self.open_below(&high),
            (None, None) => self.open_at_both_ends().to_owned(),
        }
    }
}
