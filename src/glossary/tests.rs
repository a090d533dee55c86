use super::*;
use crate::base::label::Language::{English, Portuguese};

fn all() -> impl Iterator<Item = (Discipline, &'static Term)> {
    Discipline::ALL.into_iter().flat_map(|discipline| discipline.terms().iter().map(move |term| (discipline, term)))
}

/// "the words as a browser would cut them → the term's English name".
fn spotted(text: &str, t: Language, kind: Option<Kind>) -> Vec<String> {
    let units: Vec<u16> = text.encode_utf16().collect();
    let found = Spotter::new(t, kind).spot(text).into_iter();
    found
        .map(|(term, span)| format!("{} → {}", String::from_utf16(&units[span]).unwrap(), term.name(English)))
        .collect()
}

#[test]
fn every_spelling_leads_to_its_own_term_and_to_no_other() {
    for t in [English, Portuguese] {
        for kind in Kind::ALL.iter().copied().map(Some).chain([None]) {
            let spotter = Spotter::new(t, kind);
            for (discipline, term) in all() {
                let at_home = kind.is_some_and(|kind| discipline.covers(kind));
                for spelling in term.spellings(t).filter(|spelling| at_home || !has_other_senses(spelling)) {
                    let text = spelling.trim_start_matches('~');
                    let found: Vec<_> =
                        spotter.spot(text).iter().map(|(spotted, span)| (spotted.name(t), span.start)).collect();
                    assert_eq!(found, [(term.name(t), 0)], "{spelling} in {kind:?}");
                }
            }
        }
    }
}

#[test]
fn every_entry_is_short_and_can_appear_somewhere() {
    for ((discipline, term), t) in all().flat_map(|entry| [(entry, English), (entry, Portuguese)]) {
        let (name, meaning) = (term.name(t), term.meaning(t));
        assert!(meaning.ends_with('.') && meaning.chars().count() <= 220, "{name}");
        assert!(!name.contains('~') && !discipline.name(t).is_empty(), "{name}");
        let has_home = Kind::ALL.iter().any(|&kind| discipline.covers(kind));
        assert!(has_home || !term.wording(t).spellings.contains('~'), "{name}");
    }
}

#[test]
fn the_longest_term_wins_in_any_case_and_number() {
    assert_eq!(
        spotted(
            "Two Minimal cut sets are single points of failure; see Fussell-Vesely, the α-cuts and PFDs.",
            English,
            None
        ),
        [
            "Minimal cut sets → Minimal cut set",
            "single points of failure → Single point of failure",
            "Fussell-Vesely → Fussell-Vesely importance",
            "α-cuts → α-cut",
            "PFDs → Probability of failure on demand (PFD)",
        ]
    );
    assert_eq!(
        spotted("𝛌 🙂 Os cortes mínimos da arvore de falhas e os eventos não desenvolvidos", Portuguese, None),
        [
            "cortes mínimos → Minimal cut set",
            "arvore de falhas → Fault tree (FTA)",
            "eventos não desenvolvidos → Undeveloped event",
        ]
    );
}

#[test]
fn look_alikes_are_left_alone() {
    for text in ["raw silt investigates", "At the top. Event 3", "cut, set", "s", "", "0.5"] {
        assert_eq!(spotted(text, English, None), [""; 0], "{text}");
    }
    assert_eq!(spotted("RAW", English, None), ["RAW → Risk achievement worth (RAW)"]);
}

#[test]
fn a_word_with_two_senses_takes_that_of_its_study() {
    let sense = |text, kind| spotted(text, English, kind).join("; ");
    assert_eq!(sense("Hazard", Some(Kind::Bowtie)), "Hazard → Hazard");
    assert_eq!(sense("Hazard", Some(Kind::Life)), "Hazard → Hazard rate");
    assert_eq!(sense("β", Some(Kind::Panel)), "β → Relaxation factor β");
    assert_eq!(sense("β", Some(Kind::Life)), "β → Shape parameter β");
    assert_eq!(sense("scale and shape", Some(Kind::Panel)) + &sense("Hazard β", None), "");
}

#[test]
fn a_search_takes_either_language_and_falls_back_on_the_meanings() {
    let search = |query| -> Vec<_> {
        Discipline::ALL
            .iter()
            .flat_map(|discipline| discipline.search(query, English))
            .map(|term| term.name(English))
            .collect()
    };
    assert_eq!(search(" CORTE minimo"), ["Minimal cut set"]);
    assert_eq!(search("fussell vesely"), ["Fussell-Vesely importance"]);
    assert_eq!(search("redundancy"), ["Common-cause failure (CCF)"]);
    assert_eq!((search("").len(), search("zzz").len()), (all().count(), 0));
}
