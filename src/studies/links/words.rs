//! The words of links between studies, and of the project's overview.

messages! {
    any_step => "any step", "qualquer etapa";
    long_run_rate => "rate", "taxa";
    overview => "Overview", "Visão geral";
    how_studies_link => "How the studies feed each other", "Como os estudos se alimentam";
}

#[cfg(target_arch = "wasm32")]
messages! {
    link_to_result => "Or link it to another study", "Ou ligue a outro estudo";
    quantity_text =>
        "A number, or three or four for a vague one: 0.01 0.05 0.1.",
        "Um número, ou três ou quatro se for impreciso: 0,01 0,05 0,1.";
    not_linked => "Not linked", "Sem ligação";
    no_linkable =>
        "To link it, add a study that gives this kind of number.",
        "Para ligar, crie um estudo que dê este tipo de número.";
    fails_by_age => "failure by an age", "falha até uma idade";
    link_age => "By this age", "Até esta idade";
    comes_from(code: &str, source: &str) => "{code} comes from {source}", "{code} vem de {source}";
    goes_to(source: &str, target: &str) => "{source} goes to {target}", "{source} vai para {target}";
    whole_study => "This study", "Este estudo";
    takes_from => "Takes numbers from", "Recebe números de";
    gives_to => "Gives numbers to", "Fornece números a";
    something_deleted => "something that was deleted", "algo que foi excluído";
    following_links => "Working out linked results…", "Calculando os resultados ligados…";
    overview_text =>
        "Each study with its finding. A wire carries a number from left to right; choose a study to open it.",
        "Cada estudo com a sua conclusão. Um fio leva um número da esquerda para a direita; escolha um estudo para \
         abri-lo.";
    to_look_at(count: usize) => "Worth a look: {count}", "Vale conferir: {count}";
}
