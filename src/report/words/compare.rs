//! The words of Compare.

messages! {
    now_column => "Now", "Agora";
    theirs_column => "Theirs", "Do colega";
    mine_column => "Mine", "Meu";
    where_column => "Where", "Onde";
    row_column => "Row", "Linha";
    what_column => "What", "O quê";
    verdict_of => "For", "Para";
    times_as_much => "Ratio", "Razão";
    whole_table => "The whole table", "A tabela inteira";
    whole_row => "The whole row", "A linha inteira";
    heading_changed => "A column's heading", "O título de uma coluna";
    order_of_rows => "The order of the rows", "A ordem das linhas";
    listed => "Listed", "Na lista";
    shared_by_studies => "The project, its experts and scales", "O projeto, seus especialistas e escalas";
    findings_and_warnings => "Findings and warnings", "Conclusões e avisos";
    finding_label => "Finding", "Conclusão";
    warning_label => "Warning", "Aviso";
    only_in(state: &str) => "This study is only in “{state}”.", "Este estudo só existe em “{state}”.";
    unlisted_change =>
        "Something differs that is not listed here, such as a first round's answers, a seed, or a very long list.",
        "Há uma diferença que não é listada aqui, como respostas da primeira rodada, uma semente ou uma lista muito \
         longa.";
    changes_cut(shown: &str, all: &str) =>
        "Only the first {shown} of {all} differences are listed.",
        "Só as primeiras {shown} de {all} diferenças são listadas.";
    values_replaced => "Values replaced", "Valores substituídos";
    no_differences => "No input, result or verdict differs.", "Nenhuma entrada, resultado ou parecer difere.";
    differences(verdicts: &str, inputs: &str, results: &str) =>
        "Differences in verdicts: {verdicts}. In inputs: {inputs}. In other results: {results}.",
        "Diferenças em pareceres: {verdicts}. Em entradas: {inputs}. Em outros resultados: {results}.";
}

counted! {
    n_rows => "row", "rows", "linha", "linhas";
}

#[cfg(target_arch = "wasm32")]
messages! {
    compare_page => "Compare", "Comparar";
    compare_text =>
        "A baseline is a copy of the project as it is now. It is saved with the project, and left out of links.",
        "Uma linha de base é uma cópia do projeto como está agora. Ela é salva com o projeto e fica fora dos links.";
    keep_baseline => "Keep a baseline", "Guardar linha de base";
    keep_button => "Keep", "Guardar";
    keep_anyway => "Keep it anyway", "Guardar mesmo assim";
    numbered_baseline(number: usize) => "Baseline {number}", "Linha de base {number}";
    colleagues_file => "A colleague's file", "Arquivo de um colega";
    colleagues_link => "A colleague's link", "Link de um colega";
    colleagues_link_text =>
        "The link that Share gives. Your project stays as it is.",
        "O link gerado em Compartilhar. O seu projeto fica como está.";
    compare_with => "Compare with", "Comparar com";
    colleagues(name: &str) => "A colleague's: {name}", "De um colega: {name}";
    save_baseline => "Save the baseline to a file", "Salvar a linha de base em arquivo";
    delete_baseline => "Delete the baseline", "Excluir a linha de base";
    no_baselines =>
        "Keep a baseline before you change things, or choose a colleague's version of this project.",
        "Guarde uma linha de base antes de fazer alterações, ou escolha a versão de um colega deste projeto.";
    compared_anonymously =>
        "Their copy names nobody, so names and profiles are not compared, and each expert has only a total score.",
        "A cópia do colega não tem nomes, então nomes e perfis não são comparados, e cada especialista tem só a \
         pontuação total.";
    results_as_shown =>
        "A result is listed when it differs in the digits that are shown.",
        "Um resultado é listado quando difere nos algarismos mostrados.";
    unchanged_studies(names: &str) => "No difference in: {names}.", "Sem diferença em: {names}.";
    baselines_stay => "Baselines stay out of the link.", "As linhas de base ficam fora do link.";
}
