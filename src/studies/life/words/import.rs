//! The words for importing and counting records.

counted! {
    n_life_records => "record", "records", "registro", "registros";
    n_failed => "failed", "failed", "falhou", "falharam";
    n_running => "still runs", "still run", "ainda opera", "ainda operam";
}

messages! {
    role_failures => "Failures", "Falhas";
    role_suspensions => "Suspensions", "Suspensões";
    role_unit => "Unit of time", "Unidade de tempo";
    read_lives(failed: &str, running: &str, least: &str, most: &str) =>
        "{failed} and {running}, at ages from {least} to {most}.",
        "{failed} e {running}, com idades de {least} a {most}.";
}
