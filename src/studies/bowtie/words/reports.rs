//! The words of a bowtie's report, and of the summary of an imported worksheet.

counted! {
    n_boxes => "box", "boxes", "caixa", "caixas";
    n_causes => "cause", "causes", "causa", "causas";
    n_consequences => "consequence", "consequences", "consequência", "consequências";
    n_barriers => "barrier", "barriers", "barreira", "barreiras";
}

// The import of a worksheet
messages! {
    role_layer_name => "A layer's name", "Nome de uma camada";
    role_layer_pfd => "A layer's PFD", "PFD de uma camada";
    role_independent => "Whether that layer is independent", "Se essa camada é independente";
    read_worksheet(causes: &str, consequences: &str, layers: &str) =>
        "The bowtie will have {causes}, {consequences} and {layers}.",
        "O bowtie ficará com {causes}, {consequences} e {layers}.";
}

// The report
messages! {
    layers_in_order => "Layers, in order", "Camadas, em ordem";
    bowtie_method =>
        "A consequence's frequency is the sum, over the threats, of each threat's frequency times the probabilities \
         of the layers on its route. A layer met twice counts once, and one with no credit counts as 1. Three or four \
         numbers in one cell are the corners of a fuzzy number. → marks a value from another study.",
        "A frequência de uma consequência é a soma, sobre as ameaças, da frequência de cada uma vezes as \
         probabilidades das camadas da sua rota. Uma camada repetida conta uma vez, e uma sem crédito conta como 1. \
         Três ou quatro números em uma célula são os vértices de um número fuzzy. → indica um valor de outro estudo.";
    gates_method =>
        "Decide on this exact arithmetic. The figures of the fuzzy gates, Mamdani's and Sugeno's, are for comparison.",
        "Decida por esta aritmética exata. Os valores das portas fuzzy, de Mamdani e de Sugeno, são para comparação.";
    gates_source =>
        "Fuzzy gates and matrices: after R. S. Almeida, MSc dissertation, Unicamp, 2023.",
        "Portas e matrizes fuzzy: segundo R. S. Almeida, dissertação de mestrado, Unicamp, 2023.";
}
