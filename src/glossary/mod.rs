//! Terms of the field, each with its explanation and the ways in which a screen may spell it.

mod judgement;
mod life;
mod risk;
mod spotter;
#[cfg(test)]
mod tests;
mod trees;

pub use spotter::Spotter;

use crate::base::label::{Language, fold};
use crate::studies::Kind;
use crate::studies::kind::Discipline;

messages! {
    glossary => "Glossary", "Glossário";
    whole_glossary => "The whole glossary", "Glossário completo";
    find_a_term => "Find a term, in either language", "Buscar um termo, em qualquer dos dois idiomas";
    no_term_found => "Nothing matches. Try a shorter word.", "Nada foi encontrado. Tente uma palavra mais curta.";
    terms_here => "Terms on this screen", "Termos desta tela";
    terms_here_text =>
        "A word with a dotted underline also explains itself when you point at it or tap it.",
        "Uma palavra com sublinhado pontilhado também se explica quando você a aponta ou toca.";
    no_terms_here => "This screen uses no term of the glossary.", "Esta tela não usa nenhum termo do glossário.";
}

counted! {
    n_entries => "entry", "entries", "verbete", "verbetes";
}

/// In each language, its spellings and then its meaning.
///
/// Spellings have `|` between them, and the first is its name. What a name has in brackets is a spelling too.
/// Accents, hyphens and a plural's `s` do not matter, nor does case except in an abbreviation. A spelling that starts
/// with `~` has other senses, so it counts only in a study of the term's own discipline.
#[derive(Debug, PartialEq)]
pub struct Term([&'static str; 2], [&'static str; 2]);

impl Term {
    fn words(&self, t: Language) -> [&'static str; 2] {
        if t == Language::English { self.0 } else { self.1 }
    }

    pub fn name(&self, t: Language) -> &'static str {
        let spellings = self.words(t)[0];
        spellings.split_once('|').map_or(spellings, |(first, _)| first).trim_start_matches('~')
    }

    pub fn meaning(&self, t: Language) -> &'static str {
        self.words(t)[1]
    }

    fn spellings(&self, t: Language) -> impl Iterator<Item = &'static str> {
        self.words(t)[0].split(['|', '(', ')']).map(str::trim).filter(|spelling| !spelling.is_empty())
    }
}

impl Discipline {
    /// In the order of the glossary.
    pub const ALL: [Self; 7] = [
        Self::Judgement,
        Self::HumanReliability,
        Self::Bowties,
        Self::Inference,
        Self::Trees,
        Self::LifeData,
        Self::Paraconsistency,
    ];

    pub fn name(self, t: Language) -> &'static str {
        match self {
            Self::Judgement => t.pick("Fuzzy numbers and expert judgement", "Números fuzzy e opinião de especialistas"),
            Self::HumanReliability => t.pick("Human reliability", "Confiabilidade humana"),
            Self::Bowties => t.pick("Bowtie and LOPA", "Bowtie e LOPA"),
            Self::Inference => t.pick("Fuzzy inference", "Inferência fuzzy"),
            Self::Trees => t.pick("Fault and event trees", "Árvores de falhas e de eventos"),
            Self::LifeData => t.pick("Life data", "Dados de vida"),
            Self::Paraconsistency => t.pick("Comparing sources", "Comparação de fontes"),
        }
    }

    /// From the first ideas to those that build on them.
    fn terms(self) -> &'static [Term] {
        match self {
            Self::Judgement => judgement::PANELS,
            Self::HumanReliability => judgement::HUMAN,
            Self::Bowties => risk::BOWTIE,
            Self::Inference => risk::INFERENCE,
            Self::Trees => trees::TREES,
            Self::LifeData => life::LIFE,
            Self::Paraconsistency => life::SOURCES,
        }
    }

    /// Whether a study of this kind uses the discipline's ambiguous words in the discipline's sense.
    fn covers(self, kind: Kind) -> bool {
        kind.description().disciplines.contains(&self)
    }

    /// Its terms that hold the query in a spelling of either language. If no term at all does, in their meaning.
    pub fn search(self, query: &str, t: Language) -> Vec<&'static Term> {
        let query = fold(&query.replace('-', " "));
        let holds = |text: &str| fold(&text.replace('-', " ")).contains(&query);
        let is_named = |term: &Term| holds(term.0[0]) || holds(term.1[0]);
        let any_is_named = Self::ALL.iter().flat_map(|discipline| discipline.terms()).any(is_named);
        self.terms().iter().filter(|term| if any_is_named { is_named(term) } else { holds(term.meaning(t)) }).collect()
    }
}
