//! Words that wait to be filed.

// From app
messages! {
    duplicate => "Duplicate", "Duplicar";
    delete => "Delete", "Excluir";
}

// From bowtie
messages! {
    consequence => "Consequence", "Consequência";
    worksheet_name => "LOPA worksheet", "Planilha LOPA";
    impact => "Impact (0–5)", "Impacto (0–5)";
    sil_band => "SIL band", "Faixa de SIL";
    incomplete => "Incomplete", "Incompleto";
    verdict_met => "Met", "Atende";
    verdict_disputed => "Rests on disputed credit", "Depende de crédito contestado";
    verdict_depends => "Depends on the uncertainty", "Depende da incerteza";
    verdict_not_met => "Not met", "Não atende";
    limit_label => "Tolerable", "Tolerável";
    band_at_high_end => "At the high end", "No extremo alto";
    most_pessimistic => "Most pessimistic answers", "Respostas mais pessimistas";
    tornado => "Whose vagueness widens the result most", "Qual imprecisão mais alarga o resultado";
    risk => "Risk", "Risco";
    classic_matrix => "Classic risk matrix", "Matriz de risco clássica";
    before => "Before", "Antes";
    after => "After", "Depois";
    verdicts => "Verdicts", "Pareceres";
}

// From factors
messages! {
    verdict_column => "Verdict", "Parecer";
}

// From tree
messages! {
    outcome => "Outcome", "Desfecho";
}
