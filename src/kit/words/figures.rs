//! The words of figures and diagrams.

// Axes and legends
messages! {
    position_axis => "Position on the scale", "Posição na escala";
    probability => "Probability", "Probabilidade";
    frequency_per_year => "Frequency (/yr)", "Frequência (/ano)";
    membership => "Membership", "Pertinência";
    importance => "Importance", "Importância";
    reversal => "Reversal", "Inversão";
    no_value => "No value", "Sem valor";
    limit_mark => "limit", "limite";
    not_drawn(items: &str) => "Not drawn: {items}.", "Fora da figura: {items}.";
}

// The controls of a diagram
messages! {
    diagram => "Diagram", "Diagrama";
    add_named(role: &str) => "Add: {role}", "Incluir: {role}";
    add_menu => "Add", "Incluir";
    show_menu => "Show", "Mostrar";
    full_screen => "Full screen", "Tela cheia";
    leave_full_screen => "Leave full screen", "Sair da tela cheia";
    diagram_legend => "Legend", "Legenda";
    zoom_in => "Zoom in", "Ampliar";
    zoom_out => "Zoom out", "Reduzir";
    fit => "Fit", "Ajustar";
}

// Failures
messages! {
    png_failed =>
        "The browser could not make the PNG. Download the SVG instead.",
        "O navegador não conseguiu gerar o PNG. Baixe o SVG.";
    figure_failed(title: &str) =>
        "The figure “{title}” could not be drawn. Its numbers are in the tables.",
        "Não foi possível desenhar a figura “{title}”. Os números estão nas tabelas.";
}

// Copying a figure
#[cfg(target_arch = "wasm32")]
messages! {
    download_figure => "Download", "Baixar";
    which_format =>
        "SVG stays sharp at any size. PNG opens in any program.",
        "O SVG fica nítido em qualquer tamanho. O PNG abre em qualquer programa.";
    copy_figure => "Copy the figure", "Copiar a figura";
    figure_copy_failed =>
        "The browser refused to copy the figure. Download it from its study instead.",
        "O navegador não permitiu copiar a figura. Baixe-a no estudo dela.";
}
