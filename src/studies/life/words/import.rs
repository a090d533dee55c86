//! The words for importing and counting records.

use crate::base::label::Language;
use crate::base::problem::words::short;

counted! {
    n_life_records => "record", "records", "registro", "registros";
    n_failed => "failed", "failed", "falhou", "falharam";
    n_running => "still runs", "still run", "ainda opera", "ainda operam";
    n_failure_modes => "failure mode", "failure modes", "modo de falha", "modos de falha";
    n_life_groups => "group", "groups", "grupo", "grupos";
}

messages! {
    life_mode_column => "Failure mode", "Modo de falha";
    life_group_column => "Group", "Grupo";
    records_now_have(counts: &str) => "The records have {counts}.", "Os registros têm {counts}.";
    role_failures => "Failures", "Falhas";
    role_suspensions => "Suspensions", "Suspensões";
    role_unit => "Unit of time", "Unidade de tempo";
    read_lives(failed: &str, running: &str, least: &str, most: &str) =>
        "{failed} and {running}, at ages from {least} to {most}.",
        "{failed} e {running}, com idades de {least} a {most}.";
}

impl Language {
    /// Lists the user's names for modes or groups, each in quotation marks.
    pub fn quoted_names<S: AsRef<str>>(self, names: impl IntoIterator<Item = S>) -> String {
        self.list(names.into_iter().map(|name| format!("“{}”", short(name.as_ref()))))
    }
}
