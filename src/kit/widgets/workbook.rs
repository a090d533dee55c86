//! Downloads a workbook.

use leptos::prelude::*;

use crate::kit::bench::Shell;
use crate::kit::browser::{files, worker};
use crate::kit::table::export::file_name;
use crate::kit::table::workbook::{MEDIA_TYPE, Request, Worksheet};

/// Has the file worker write the sheets, and then takes away the toast that asked the user to wait.
pub async fn save_workbook(shell: Shell, name: &str, sheets: Vec<Worksheet>) {
    match worker::workbook(&Request::Write(sheets)).await {
        Ok(response) => {
            shell.toast.set(None);
            files::download(&file_name(name, "xlsx"), MEDIA_TYPE, response.into_bytes());
        }
        Err(reason) => shell.refuse(&reason.into()),
    }
}
