//! Words that wait to be filed.

// From judgement
messages! {
    results => "Results", "Resultados";
}
