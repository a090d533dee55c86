//! The words of rule bases.

use crate::base::label::Language;
use crate::base::limit::Limit;
use crate::base::message::Message;
use crate::base::problem::Reason;
use crate::engine::inference::problem::RuleBaseProblem;

impl Language {
    /// The method of an operator in words, from MATLAB's name for it.
    #[cfg(target_arch = "wasm32")]
    pub fn operator_method(self, key: &'static str) -> &'static str {
        match key {
            "min" => self.pick("minimum", "mínimo"),
            "prod" => self.pick("product", "produto"),
            "max" => self.pick("maximum", "máximo"),
            "sum" => self.pick("sum", "soma"),
            "probor" => self.pick("probabilistic OR", "OU probabilístico"),
            "centroid" => self.pick("centroid", "centroide"),
            "bisector" => self.pick("bisector", "bissetor"),
            "mom" => self.pick("mean of maxima", "média dos máximos"),
            "som" => self.pick("smallest of maxima", "menor dos máximos"),
            "lom" => self.pick("largest of maxima", "maior dos máximos"),
            "wtaver" => self.pick("weighted average", "média ponderada"),
            "wtsum" => self.pick("weighted sum", "soma ponderada"),
            _ => key,
        }
    }
}

reasons!(RuleBaseProblem);

impl Message for RuleBaseProblem {
    fn words(&self, t: Language) -> String {
        match self {
            Self::Value(problem) => problem.words(t),
            Self::TooManyVariables => t.reason(&Reason::PastLimit(Limit::Variables)),
            Self::TooManyRules => t.reason(&Reason::PastLimit(Limit::Rules)),
            Self::Unsupported(what) => say!(
                t,
                "“{what}” is not supported. Replace it with a standard term or method of MATLAB's type-1 systems.",
                "“{what}” não é aceito. Troque por um termo ou método padrão dos sistemas tipo 1 do MATLAB."
            ),
            Self::Missing(what) => say!(
                t,
                "{what} is missing. Check that this is a whole .fis file.",
                "Falta {what}. Confira se este é um arquivo .fis completo."
            ),
            Self::Unreadable(pattern) => say!(
                t,
                "This line cannot be read. Write it like this: {pattern}",
                "Não foi possível ler esta linha. Escreva-a assim: {pattern}"
            ),
            Self::Count { key, found } => say!(
                t,
                "{key} does not match the {found} that the file holds. Correct it, or get the whole file.",
                "{key} não confere com o que o arquivo tem: {found}. Corrija-o ou obtenha o arquivo completo."
            ),
            Self::WrongCurve(curve) => say!(
                t,
                "{curve} does not fit here. A Sugeno system's outputs are constant or linear, and nothing else is.",
                "{curve} não cabe aqui. As saídas de um sistema de Sugeno são constant ou linear, e só elas."
            ),
            Self::Parameters { curve, names, count } => say!(
                t,
                "{curve} takes {count} parameters: {names}. Enter that many.",
                "{curve} pede {count} parâmetros: {names}. Informe todos."
            ),
            Self::NoWidth => {
                say!(t, "This term's width is 0. Enter another.", "A largura deste termo é 0. Digite outra.")
            }
            Self::EmptyRange => say!(
                t,
                "A range needs two numbers, the lower first. Correct it.",
                "Um intervalo pede dois números, o menor primeiro. Corrija-o."
            ),
            Self::NoVariables => say!(
                t,
                "A rule base needs an input and an output. Keep one of each.",
                "Uma base de regras precisa de uma entrada e uma saída. Mantenha uma de cada."
            ),
            Self::RuleSize { inputs, outputs } => say!(
                t,
                "A rule needs a number for each of the {inputs} inputs and {outputs} outputs. Use 0 for any.",
                "Uma regra pede um número para cada uma das {inputs} entradas e {outputs} saídas. Use 0 para qualquer."
            ),
            Self::NoSuchTerm { variable, term } => say!(
                t,
                "“{variable}” has no term {term}. Use one that it has, or add the term first.",
                "“{variable}” não tem o termo {term}. Use um existente ou inclua o termo antes."
            ),
            Self::NotAGate => say!(
                t,
                "A gate or a matrix has two inputs and one output. Duplicate it to make another kind of rule base.",
                "Uma porta ou matriz tem duas entradas e uma saída. Duplique-a para criar outro tipo de base."
            ),
            Self::OutOfRange { input, value, range } => {
                say! { t, value = t.number(*value), range = t.span(&t.tick(range[0]), &t.tick(range[1]));
                "“{input}” is {value}, outside its range of {range}, so there is no result. Change the input, or \
                 widen the range.",
                "“{input}” vale {value}, fora do intervalo de {range}, e não há resultado. Mude a entrada ou amplie o \
                 intervalo." }
            }
            Self::MixedSingletons(output) => say!(
                t,
                "“{output}” mixes terms that are one point with terms that have area, and the two cannot be weighed \
                 together. Give every term a width, or none.",
                "“{output}” mistura termos de um só ponto com termos que têm área, e não há como ponderá-los juntos. \
                 Dê largura a todos os termos, ou a nenhum."
            ),
            Self::MaximumBelowZero(output) => say!(
                t,
                "“{output}” can be negative, and there tools differ on som and lom. Bruma takes the lowest and the \
                 highest value of the maximum; MATLAB takes the nearest to zero and the farthest. To get one result \
                 in both, shift the range to start at 0, or use mom.",
                "“{output}” pode ser negativa, e aí os programas divergem em som e lom. O Bruma toma o menor e o maior \
                 valor do máximo; o MATLAB, o mais próximo e o mais distante de zero. Para ter o mesmo resultado nos \
                 dois, desloque o intervalo para começar em 0, ou use mom."
            ),
            Self::NothingFires => say!(
                t,
                "No rule gives a value at these inputs, so there is no result. Widen a term or add a rule.",
                "Nenhuma regra dá valor com estas entradas, e não há resultado. Alargue um termo ou inclua uma regra."
            ),
        }
    }
}
