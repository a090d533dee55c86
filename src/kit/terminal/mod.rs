//! What the commands of the command line share: reading files and tables, and printing.

pub mod output;
pub mod table;

use std::io::Read;
use std::path::Path;

use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::base::limit::Limit;
use crate::base::problem::{Place, Problem, Reason};

/// Parses a flag whose value is the key of one of `values`.
pub fn one_of<T: Copy + Send + Sync + 'static, const N: usize>(
    values: [T; N],
    key: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    let find = move |name: String| {
        values.into_iter().find(|&value| key(value) == name).expect("clap lets only the possible values through")
    };
    PossibleValuesParser::new(values.map(key)).map(find)
}

/// What a command prints. Any error makes the exit code 1.
#[derive(Default)]
pub struct Printout {
    pub results: String,
    pub notes: Vec<String>,
    pub errors: Vec<String>,
}

/// Returns a file's name and its bytes. It reads at most one byte past the limit, so a huge file is refused at once.
pub fn read(path: &Path) -> Result<(String, Vec<u8>), Problem> {
    let name = path.display().to_string();
    let mut bytes = Vec::new();
    match std::fs::File::open(path).and_then(|file| file.take(Limit::BYTES as u64 + 1).read_to_end(&mut bytes)) {
        Ok(_) => Ok((name, bytes)),
        Err(error) => Err(Reason::Unreadable(error.kind().to_string()).at(Place::file(Some(&name)))),
    }
}
