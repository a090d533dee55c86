//! The words of a sources study's findings.

messages! {
    agree_everywhere(gap: &str) =>
        "They agree at every age: their probabilities of failure differ by {gap} at most.",
        "Concordam em todas as idades: as probabilidades de falha diferem no máximo {gap}.";
    agree_with_warning => "They agree, but see the warning", "Concordam, mas veja o aviso";
    disagreement_badge => "Disagreement", "Divergência";
    disagree_only(ages: &str) =>
        "They disagree at ages from {ages}, but never by enough to count as a contradiction.",
        "Divergem nas idades de {ages}, mas nunca a ponto de se contradizerem.";
    disagree_and_contradict(disputed: &str, contradictory: &str) =>
        "They disagree at ages from {disputed}, and contradict each other from {contradictory}.",
        "Divergem nas idades de {disputed}, e se contradizem de {contradictory}.";
    contradict(ages: &str) =>
        "They contradict each other at ages from {ages}.", "Contradizem-se nas idades de {ages}.";
    widest_gap_subject => "Widest gap", "Maior diferença";
    widest_gap(age: &str, higher: &str, gap: &str, lower: &str) =>
        "At age {age}, {higher} puts the probability of failure {gap} higher than {lower} does.",
        "Na idade de {age}, {higher} dá uma probabilidade de falha {gap} acima da de {lower}.";
    noise_finding(alone: &str, gap: &str) =>
        "In 19 simulated runs of 20, noise alone opens a gap of {alone} at most, and the curves differ by {gap}.",
        "Em 19 de 20 rodadas simuladas, o ruído sozinho abre uma diferença de até {alone}, e as curvas diferem {gap}.";
    noise_explains => "Could explain the gap", "Pode explicar a diferença";
    noise_falls_short => "Cannot explain the gap", "Não explica a diferença";
    nothing_to_explain => "No gap to explain", "Sem diferença a explicar";
    bad_readings => "Bad readings", "Leituras ruins";
    dropped_count(dropped: &str, all: &str) =>
        "Left out as bad: {dropped} of {all}.", "Descartadas como ruins: {dropped} de {all}.";
    check_flags => "Check them first", "Confira antes";
    bad_readings_unknown => "Cannot tell", "Não dá para saber";
    cannot_tell_bad(sources: &str) =>
        "The readings of {sources} are too few to say which are bad.",
        "As leituras de {sources} são poucas para dizer quais são ruins.";
    consensus_is(b10: &str, curve: &str) =>
        "On their shared curve, 10% fail by age {b10} ({curve}).",
        "Na curva comum, 10% falham até a idade de {b10} ({curve}).";
    no_shared_curve => "No shared curve", "Sem curva comum";
    no_consensus_curve(ages: &str) =>
        "The sources disagree at ages from {ages}, so find out why before you rely on any of them.",
        "As fontes divergem nas idades de {ages}; descubra por quê antes de confiar em qualquer uma.";
    only_source =>
        "It is the only source, so there is nothing to compare it with.",
        "É a única fonte, e não há com o que compará-la.";
}
