//! The words for where numbers come from.

// The list of numbers
messages! {
    numbers_title => "Where the numbers come from", "De onde vêm os números";
    numbers_sheet => "Numbers and sources", "Números e fontes";
    numbers_text =>
        "Each frequency, probability and failure rate that the studies take, with the ends of its range. A generic \
         value comes from the literature, not from this plant.",
        "Cada frequência, probabilidade e taxa de falha que os estudos usam, com os extremos da sua faixa. Um valor \
         genérico vem da literatura, não desta planta.";
    numbers_of_study(study: &str) => "Numbers of “{study}”", "Números de “{study}”";
    input_column => "Input", "Entrada";
    lowest_column => "Low", "Mínimo";
    highest_column => "High", "Máximo";
    origin_column => "Origin", "Origem";
    origin_source_column => "Source", "Fonte";
    origin_typed => "Typed", "Digitado";
    origin_typed_in_formula => "Typed, for a formula", "Digitado, para fórmula";
    origin_typed_common_cause => "Typed common-cause factor", "Fator de causa comum digitado";
    origin_formula => "Formula", "Fórmula";
    origin_generic => "Generic value", "Valor genérico";
    origin_company => "Company's value", "Valor da empresa";
    origin_linked => "Linked study", "Estudo ligado";
    origin_record_alone => "Plant's record", "Histórico da planta";
    origin_with_record(origin: &str) => "{origin} + plant's record", "{origin} + histórico da planta";
    origin_record(failures: &str) => "Record: {failures}.", "Histórico: {failures}.";
    origin_disputed => "The experts disagree on it.", "Os especialistas divergem.";
    result_of_study(result: &str, study: &str) => "“{study}”: {result}.", "“{study}”: {result}.";
    no_source_given => "No source given.", "Sem fonte informada.";
}

// Verdicts that rest on generic values
messages! {
    on_generic_values => "On generic values", "Com valores genéricos";
    count_on_generic_alone(count: &str) => "On generic values alone: {count}.", "Só com valores genéricos: {count}.";
    count_on_generic_and_unsourced(count: &str) =>
        "On generic values and numbers with no source: {count}.",
        "Com valores genéricos e números sem fonte: {count}.";
    generic_advice =>
        "Add the plant's record, or ask the experts.", "Inclua o histórico da planta ou consulte os especialistas.";
    generic_verdicts_title => "Verdicts that rest on generic values", "Pareceres baseados em valores genéricos";
    judged_column => "What is judged", "O que é avaliado";
    rests_on_column => "Rests on", "Baseia-se em";
    generic_values_alone => "Generic values alone", "Só valores genéricos";
    generic_and_unsourced_values =>
        "Generic values, and numbers with no source", "Valores genéricos e números sem fonte";
}
