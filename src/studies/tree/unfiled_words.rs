//! Words that wait to be filed.

// From report
messages! {
    asks_what_matters => "Event that matters most", "Evento que mais importa";
}
