//! The words of the lattice: what its axes and regions mean for the asset, and what the method calls them.

use crate::base::label::Language;
use crate::engine::paraconsistent::{Pole, Region};

messages! {
    lattice => "The lattice: working, failed or in contradiction", "O reticulado: operando, em falha ou em contradição";
    unit_square =>
        "The unit square: working, failed or in contradiction",
        "O quadrado unitário: operando, em falha ou em contradição";
    view_label => "View", "Vista";
    lattice_view => "Lattice", "Reticulado";
    square_view => "Square", "Quadrado";
    certainty_axis => "Certainty that the asset has failed (Gc)", "Certeza de que o ativo já falhou (Gc)";
    contradiction_axis => "Gap between the sources (Gct)", "Diferença entre as fontes (Gct)";
    says_failed(source: &str) => "{source} says it has failed (μ)", "{source} diz que falhou (μ)";
    says_working(source: &str) => "{source} says it works (λ)", "{source} diz que opera (λ)";
    unnamed_source(number: usize) => "Source {number}", "Fonte {number}";
    path_with_age(sources: &str) => "{sources}, as the asset ages", "{sources}, conforme o ativo envelhece";
    path_in_short => "By age", "Por idade";
    band_of_agreement => "They agree between these lines", "Concordam entre estas linhas";
    age_heading(age: &str) => "Age {age}", "Idade {age}";
    likely_working => "Likely working", "Deve estar operando";
    likely_failed => "Likely failed", "Deve ter falhado";
    contradiction_badge => "Contradiction", "Contradição";
    expects_more_failures(state: &str, source: &str) =>
        "{state}: {source} expects more failures", "{state}: {source} prevê mais falhas";
    region => "Region", "Região";
    meaning_for_asset => "Meaning for the asset", "Significado para o ativo";
    tending(nearest: &str, other: &str) => "quasi-{nearest}, tending to {other}", "quase {nearest}, tendendo a {other}";
    lattice_text =>
        "The lattice comes from paraconsistent annotated logic with two values (LPA2v). At each age, both sources \
         give a probability that the asset has failed. The higher their mean, the further right the point lies. The \
         wider their gap, the further it lies above or below the middle.",
        "O reticulado vem da lógica paraconsistente anotada com dois valores (LPA2v). Em cada idade, as duas fontes \
         dão uma probabilidade de o ativo já ter falhado. Quanto maior a média delas, mais à direita fica o ponto. \
         Quanto maior a diferença, mais ele fica acima ou abaixo do meio.";
    regions_key =>
        "In the table, x is the age and P a source's probability of failure. The method calls the four corners true \
         (T), false (F), inconsistent (I) and paracomplete (P). A region between them is written like qF→P: \
         quasi-false, tending to paracomplete.",
        "Na tabela, x é a idade e P é a probabilidade de falha de uma fonte. O método chama os quatro cantos de \
         verdadeiro (V), falso (F), inconsistente (I) e paracompleto (P). Uma região entre eles se escreve como qF→P: \
         quase falso, tendendo a paracompleto.";
    one_point_text =>
        "Drag the point, or set what each source says, and see which region it falls in.",
        "Arraste o ponto, ou defina o que cada fonte diz, e veja em que região ele cai.";
    limits_text =>
        "The control limits C1 to C4 set where the four corners begin.",
        "Os limites de controle C1 a C4 definem onde começam os quatro cantos.";
}

impl Language {
    /// Says what a region means for the asset. `first` is the source that gives μ, and `second` the one that gives λ.
    pub fn region_meaning(self, region: Region, [first, second]: [&str; 2]) -> String {
        let (pole, state) = match region {
            Region::Extreme(pole) => (pole, self.at_pole(pole)),
            Region::Quasi(pole, _) => (pole, self.near_pole(pole)),
        };
        match pole {
            Pole::True | Pole::False => state.to_owned(),
            Pole::Inconsistent => self.expects_more_failures(state, first),
            Pole::Paracomplete => self.expects_more_failures(state, second),
        }
    }

    /// What an extreme state means for the asset.
    pub fn at_pole(self, pole: Pole) -> &'static str {
        match pole {
            Pole::True => self.likely_failed(),
            Pole::False => self.likely_working(),
            Pole::Inconsistent | Pole::Paracomplete => self.contradiction_badge(),
        }
    }

    /// What the two quasi-states that are nearest to a pole mean for the asset.
    pub fn near_pole(self, pole: Pole) -> &'static str {
        match pole {
            Pole::True => self.pick("Perhaps failed", "Talvez em falha"),
            Pole::False => self.pick("Perhaps working", "Talvez operando"),
            Pole::Inconsistent | Pole::Paracomplete => self.pick("Undecided", "Indefinido"),
        }
    }

    pub fn pole(self, pole: Pole) -> &'static str {
        match pole {
            Pole::True => self.pick("true", "verdadeiro"),
            Pole::False => self.pick("false", "falso"),
            Pole::Inconsistent => self.pick("inconsistent", "inconsistente"),
            Pole::Paracomplete => self.pick("paracomplete", "paracompleto"),
        }
    }

    pub fn region_name(self, region: Region) -> String {
        match region {
            Region::Extreme(pole) => self.pole(pole).to_owned(),
            Region::Quasi(nearest, other) => self.tending(self.pole(nearest), self.pole(other)),
        }
    }

    /// `T`, or `qT→I`.
    pub fn region_symbol(self, region: Region) -> String {
        let letter = |pole: Pole| self.pole(pole)[..1].to_uppercase();
        match region {
            Region::Extreme(pole) => letter(pole),
            Region::Quasi(nearest, other) => format!("q{}→{}", letter(nearest), letter(other)),
        }
    }
}
