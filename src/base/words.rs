//! Words that every part of the program shares.

messages! {
    results => "Results", "Resultados";
}
