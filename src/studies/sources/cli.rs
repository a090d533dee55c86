//! `bruma sources`: cleans a file of readings, and compares their sources.

use std::path::PathBuf;
use std::sync::Arc;

use clap::Args;

use super::analysis::analyse;
use super::edit::SourcesEdit;
use super::job::CleaningJob;
use super::json::comparison_json;
use super::lists::SourcesList;
use super::model::{Sources, TypedNoise};
use crate::base::label::Language;
use crate::base::problem::{Place, Problems, Reason, gone};
use crate::base::read_number as number;
use crate::engine::value::Fraction;
use crate::kit::table::sheet::{ImportOptions, Sheet};
use crate::kit::terminal::Printout;
use crate::kit::terminal::table::{Cures, TableArgs, imported};
use crate::studies::edit::ContentEdit;
use crate::studies::life::cli::{STUDY, print_summary, with_study};
use crate::studies::{Context, Kind};

#[derive(Args)]
pub struct SourcesArgs {
    /// CSV or .xlsx: source, x, probability
    readings: PathBuf,
    /// A source's noise on x and on P. Give one for each source, in order, or none to have it estimated
    #[arg(long, value_name = "A,B")]
    noise: Vec<String>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    table: TableArgs,
}

/// Imports the file into a new sources study of the `blank` project, and prints its results.
pub fn run_sources(
    args: &SourcesArgs,
    blank: Arc<dyn Context>,
    t: Language,
    printout: &mut Printout,
) -> Result<(), Problems> {
    let list = SourcesList::Readings(STUDY);
    let options = ImportOptions { choices: args.table.choices(), ..ImportOptions::default() };
    let context = with_study(&*blank, Kind::Sources)?;
    let sheet = Sheet::open(Arc::clone(&context) as _, list, t).ok_or_else(gone)?;
    let import = sheet.import_source(&args.table.source(&args.readings, Some(&list.into()))?, &options)?;
    let context = context.after(&imported(&import, Cures::USUAL, t, printout)?);

    let mut sources = Sources::clone(Sources::of(&*context, STUDY).ok_or_else(gone)?);
    let is_a_pair = |text: &String| text.split(',').count() == 2;
    let is_one_pair_for_each = args.noise.len() == sources.sources.len() && args.noise.iter().all(is_a_pair);
    if !args.noise.is_empty() && !is_one_pair_for_each {
        printout.errors.push(t.noise_flags(&t.list(sources.sources.iter().map(|source| &source.code))));
        return Ok(());
    }
    for (source, pair) in sources.sources.iter_mut().zip(&args.noise) {
        source.noise = read_noise(pair).map_err(|reason| reason.at(Place::file(Some("--noise"))))?;
    }
    let context = context.edited(SourcesEdit::Set(Box::new(sources)).on(STUDY))?;

    let outcomes = print_summary(&*context, &args.readings, t, printout)?;
    if args.json {
        let outcome = outcomes.of::<CleaningJob>().ok_or_else(gone)?;
        printout.results = format!("{:#}\n", comparison_json(&analyse(&*context, STUDY, &outcome)?));
    }
    Ok(())
}

/// Reads `0.05,0.08` as the noise on x and on P.
fn read_noise(pair: &str) -> Result<TypedNoise, Reason> {
    let read_size = |text: &str| -> Result<Fraction, Reason> { Ok(Fraction::new(number::parse(text, Some('.'))?)?) };
    let mut sizes = pair.split(',').map(read_size);
    Ok(TypedNoise { on_x: sizes.next().transpose()?, on_p: sizes.next().transpose()? })
}
