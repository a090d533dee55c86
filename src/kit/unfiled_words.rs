//! Words that wait to be filed.

// From app
messages! {
    copy_link => "Copy the link", "Copiar o link";
    link_copy_failed =>
        "The browser refused to copy. Select the link and copy it by hand.",
        "O navegador não permitiu copiar. Selecione o link e copie-o manualmente.";
    download_file => "Download the file", "Baixar o arquivo";
    link_length(count: &str) => "The link has {count} characters.", "O link tem {count} caracteres.";
    mail_may_cut =>
        "Mail may cut a link of more than 2,000 characters. The file is safer.",
        "O e-mail pode cortar um link com mais de 2.000 caracteres. O arquivo é mais seguro.";
    too_long_for_link =>
        "This is too large for a link. Send the file.", "Isto é grande demais para um link. Envie o arquivo.";
    only_this_computer =>
        "Other people cannot open this link, because Bruma is running on this computer only. Send the file, or give \
         the address of a public copy of Bruma.",
        "Outras pessoas não conseguem abrir este link, porque o Bruma está rodando só neste computador. Envie o \
         arquivo ou informe o endereço de uma cópia pública do Bruma.";
    public_address => "Public address of Bruma", "Endereço público do Bruma";
    public_address_text =>
        "Links use it instead of this site's own.", "Os links o usam no lugar do endereço deste site.";
    address_and_short_link => "Public address and short link", "Endereço público e link curto";
    short_link => "Short link", "Link curto";
    short_link_text(file: &str) =>
        "It works once you put the file {file} in the site's folder, beside index.html.",
        "Ele funciona depois que você puser o arquivo {file} na pasta do site, ao lado de index.html.";
    qr_code => "QR code", "Código QR";
    too_long_for_qr =>
        "The link is too long for a QR code. A short link has one.",
        "O link é longo demais para um código QR. O link curto tem um.";
    cancel => "Cancel", "Cancelar";
    will_not_fit =>
        "This will not fit in the browser's storage. You can go on, but must then save to a file to keep it.",
        "Isto não cabe no armazenamento do navegador. Você pode continuar, mas terá de salvar em arquivo para não \
         perder.";
    copy => "Copy", "Copiar";
    copied => "Copied.", "Copiado.";
    copy_failed =>
        "The browser refused to copy. Download the CSV instead.", "O navegador não permitiu copiar. Baixe o CSV.";
    png_failed =>
        "The browser could not make the PNG. Download the SVG instead.",
        "O navegador não conseguiu gerar o PNG. Baixe o SVG.";
    download_as(format: &str) => "Download {format}", "Baixar {format}";
    showing(shown: &str, total: &str) => "{shown} of {total} rows", "{shown} de {total} linhas";
    show_more => "Show more", "Mostrar mais";
    nothing_changed => "Nothing was changed", "Nada foi alterado";
    worth_a_look => "Worth a look", "Vale conferir";
    job_cancelled => "Cancelled.", "Cancelado.";
    job_failed =>
        "The browser could not finish this calculation. Run it again, or reload the page.",
        "O navegador não concluiu este cálculo. Execute de novo ou recarregue a página.";
    run_again => "Run again", "Executar de novo";
    row => "Row", "Linha";
    cell_name(list: &str, column: &str, row: &str) => "{list}: {column}, {row}", "{list}: {column}, {row}";
    paste_or_import => "Paste or import", "Colar ou importar";
    move_up => "Move rows up", "Subir linhas";
    move_down => "Move rows down", "Descer linhas";
    delete_rows => "Delete rows", "Excluir linhas";
    type_to_search => "Type to search:", "Digite para buscar:";
    grid_help =>
        "Keys: as in a spreadsheet. Esc, then Tab, leaves the grid.",
        "Teclas: como em uma planilha. Esc e depois Tab saem da grade.";
    grid_keys =>
        "Type to replace a cell; F2 or a double click edits it. Arrows, Tab and Enter move, and Shift selects. Ctrl+C \
         and Ctrl+V copy and paste a block, and Ctrl+Enter fills the selection. Delete clears cells, Ctrl+Delete \
         deletes rows, and Alt with an arrow moves them. Typing in the row marked + adds one.",
        "Digite para substituir a célula; F2 ou clique duplo a edita. Setas, Tab e Enter movem, e Shift seleciona. \
         Ctrl+C e Ctrl+V copiam e colam um bloco, e Ctrl+Enter preenche a seleção. Delete apaga células, Ctrl+Delete \
         exclui linhas e Alt com uma seta as move. Digitar na linha com + inclui uma nova.";
    import => "Import", "Importar";
    import_title(list: &str) => "Import: {list}", "Importar: {list}";
    paste_here => "Paste from a spreadsheet, or drop a file", "Cole de uma planilha ou solte um arquivo";
    too_long_to_show =>
        "The text was read, but is too long to show here.", "O texto foi lido, mas é longo demais para aparecer aqui.";
    choose_file => "Choose a file (.xlsx or CSV)", "Escolher arquivo (.xlsx ou CSV)";
    worksheet => "Sheet", "Planilha";
    table_layout => "The table has a row for each", "A tabela tem uma linha por";
    form_question => "Question of the form", "Pergunta do formulário";
    match_items(count: usize) =>
        "Match new items to those of the study ({count})", "Associar os itens novos aos do estudo ({count})";
    new_item => "A new item", "Um item novo";
    blanks_clear(count: &str) =>
        "Let blank cells clear what is already there ({count})", "Células em branco apagam o que já existe ({count})";
    replace_rows => "Replace the rows that are already there", "Substituir as linhas que já existem";
    typed_cell_gone(text: &str) =>
        "The row or column that you were typing in was changed in another tab, so “{text}” was not entered.",
        "A linha ou coluna em que você digitava foi alterada em outra aba, e “{text}” não foi inserido.";
    import_summary(read: &str, added: &str, replaced: &str) =>
        "Rows read: {read}. New rows: {added}. Values replaced: {replaced}.",
        "Linhas lidas: {read}. Linhas novas: {added}. Valores substituídos: {replaced}.";
    preview => "The first rows, as they will be", "As primeiras linhas, como ficarão";
}

// From judgement
messages! {
    position_axis => "Position on the scale", "Posição na escala";
    probability => "Probability", "Probabilidade";
    frequency_per_year => "Frequency (/yr)", "Frequência (/ano)";
    membership => "Membership", "Pertinência";
    not_drawn(items: &str) => "Not drawn: {items}.", "Fora da figura: {items}.";
    split => "Split", "Dividido";
    rank_span(best: u32, worst: u32) => "{best} to {worst}", "{best} a {worst}";
}

// From project
messages! {
    reading_file => "Reading the file…", "Lendo o arquivo…";
}

// From report
messages! {
    figure_failed(title: &str) =>
        "The figure “{title}” could not be drawn. Its numbers are in the tables.",
        "Não foi possível desenhar a figura “{title}”. Os números estão nas tabelas.";
    still_missing => "Still missing", "Ainda falta";
    value_column => "Value", "Valor";
}

// From report
#[cfg(target_arch = "wasm32")]
messages! {
    copy_figure => "Copy the figure", "Copiar a figura";
    figure_copy_failed =>
        "The browser refused to copy the figure. Download it from its study instead.",
        "O navegador não permitiu copiar a figura. Baixe-a no estudo dela.";
}

// From risk
messages! {
    reversal => "Reversal", "Inversão";
}

// From bowtie
messages! {
    no_value => "No value", "Sem valor";
    diagram => "Diagram", "Diagrama";
    add_named(role: &str) => "Add: {role}", "Incluir: {role}";
    zoom_in => "Zoom in", "Ampliar";
    zoom_out => "Zoom out", "Reduzir";
    fit => "Fit", "Ajustar";
}

// From factors
messages! {
    importance => "Importance", "Importância";
}

// From life
messages! {
    records => "Records", "Registros";
    count_column => "Count", "Quantidade";
    unit_label => "Unit", "Unidade";
    date_order => "Dates are written", "As datas estão como";
    day_month => "day/month", "dia/mês";
    month_day => "month/day", "mês/dia";
    doubtful_mark => "Before three digits, the mark stands for", "Antes de três dígitos, o sinal indica";
    marks_thousands => "thousands", "milhares";
    marks_decimals => "decimals", "decimais";
    as_of =>
        "Units with no date out still worked on (year-month-day)",
        "Unidades sem data de saída ainda funcionavam em (ano-mês-dia)";
}

// From procedure
messages! {
    result_column => "Result", "Resultado";
    failures => "Failures", "Falhas";
    or_gate => "OR", "OU";
    low_end => "Low", "Mín.";
    high_end => "High", "Máx.";
    in_words_column => "In words", "Em palavras";
    span(low: &str, high: &str) => "{low} to {high}", "{low} a {high}";
    inputs => "Inputs", "Entradas";
    lowers_by_percent => "Lower by (%)", "Redução (%)";
}

// From sources
messages! {
    sources => "Sources", "Fontes";
}
