//! What an edit to a rule base did besides the obvious, in words.

use crate::base::label::Language;
use crate::base::message::Message;
use crate::studies::bowtie::rule_base_edit::RuleBaseNotice;

impl Message for RuleBaseNotice {
    fn words(&self, t: Language) -> String {
        let quoted = |names: &[String]| t.list(names.iter().map(|name| format!("“{name}”")));
        let numbered = |rules: &[usize]| t.list(rules.iter().map(usize::to_string));
        match self {
            Self::RulesRemoved { terms, rules } => say! { t, terms = quoted(terms), rules = numbered(rules);
                "Rules that named {terms} were removed too: {rules}.",
                "As regras que citavam {terms} também foram excluídas: {rules}."
            },
            Self::RulesShortened { variables, rules } => say! {
                t, variables = quoted(variables), rules = numbered(rules);
                "These rules no longer name {variables}, so check what they now say: {rules}.",
                "Estas regras já não citam {variables}; confira o que dizem agora: {rules}."
            },
            Self::CoefficientsRemoved(terms) => say! { t, terms = quoted(terms);
                "Terms that lost a coefficient with that input: {terms}.",
                "Termos que perderam um coeficiente junto com essa entrada: {terms}."
            },
            Self::ParametersReset(terms) => say! { t, terms = quoted(terms);
                "The parameters of {terms} were set anew. Check them.",
                "Os parâmetros de {terms} foram redefinidos. Confira-os."
            },
            Self::BecameConstants(terms) => say! { t, terms = quoted(terms);
                "Each of these output terms is now a constant at its centre: {terms}. If you go back, those that you \
                 have not edited get their shapes again.",
                "Cada um destes termos de saída virou uma constante no seu centro: {terms}. Se você voltar, os que não \
                 forem editados recuperam a forma."
            },
            Self::BecameTriangles(terms) => say! { t, terms = quoted(terms);
                "Each of these output terms is now a triangle around its value: {terms}. If you go back, those that \
                 you have not edited get their values again.",
                "Cada um destes termos de saída virou um triângulo em torno do seu valor: {terms}. Se você voltar, os \
                 que não forem editados recuperam o valor."
            },
            Self::TermsRestored(terms) => say! { t, terms = quoted(terms);
                "These output terms are as they were before: {terms}.",
                "Estes termos de saída voltaram ao que eram: {terms}."
            },
            Self::Replaced(name) => say!(
                t,
                "This replaced the terms and rules of “{name}”.",
                "Isto substituiu os termos e as regras de “{name}”."
            ),
        }
    }
}
