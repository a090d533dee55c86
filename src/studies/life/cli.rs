//! `bruma life`: fits a file of records.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Instant;

use clap::Args;
use serde_json::{Value, json};

use super::edit::LifeEdit;
use super::fits::{no_fit_problem, sample};
use super::json::{estimator_key, fit_json, no_failures_json};
use super::lists::LifeList;
use super::model::{Estimator, Life};
use super::problem::LifeProblem;
use crate::base::id::StudyId;
use crate::base::label::{Label, Language};
use crate::base::problem::{Place, Problems, Reason, gone, ok_unless};
use crate::base::read_number as number;
use crate::engine::value::Positive;
use crate::engine::weibull::likelihood::{three_parameter, two_parameter};
use crate::engine::weibull::ranks::regression;
use crate::kit::job::{AnyOutcome, JobCache};
use crate::kit::table::roles::Choices;
use crate::kit::table::roles::open::OpenQuestion;
use crate::kit::table::sheet::{ImportOptions, Sheet};
use crate::kit::terminal::table::{Cure, Cures, TableArgs, imported};
use crate::kit::terminal::{Printout, one_of, output};
use crate::studies::edit::{ContentEdit, StudyEdit};
use crate::studies::kind::Reporting;
use crate::studies::{Context, Kind, Study};

/// The one study of the project that a command makes.
pub const STUDY: StudyId = StudyId(1);
const ESTIMATORS: [Estimator; 3] = [Estimator::Likelihood, Estimator::ThreeParameter, Estimator::Regression];

// The comments on the fields are the text of `--help`.
#[derive(Args)]
pub struct LifeArgs {
    /// CSV or .xlsx: time, status, count; or time_from, time_to, count; or dates in and out of service
    data: PathBuf,
    /// Use this estimator, and in JSON no other
    #[arg(long, value_parser = one_of(ESTIMATORS, estimator_key))]
    fit: Option<Estimator>,
    /// Fix the shape
    #[arg(long, allow_negative_numbers = true)]
    shape: Option<String>,
    /// What a status of 1, or of yes, means
    #[arg(long, value_parser = one_of([true, false], |is_failure| if is_failure { "failure" } else { "suspension" }))]
    one_is: Option<bool>,
    /// The order in dates such as 01/02/2024
    #[arg(long, value_parser = one_of([true, false], |day_first| if day_first { "day-first" } else { "month-first" }))]
    dates: Option<bool>,
    /// When units with no date out of service last worked
    #[arg(long, value_name = "DATE")]
    as_of: Option<String>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// In JSON, add the seconds that each fit took, with sorting and without reading
    #[arg(long)]
    timing: bool,
    #[command(flatten)]
    table: TableArgs,
}

/// Imports the file into a new life study of the `blank` project, and prints its results.
pub fn run_life(
    args: &LifeArgs,
    blank: Arc<dyn Context>,
    t: Language,
    printout: &mut Printout,
) -> Result<(), Problems> {
    let fixed_shape = args.shape.as_deref().map(read_shape).transpose();
    let fixed_shape = fixed_shape.map_err(|reason| reason.at(Place::file(Some("--shape"))))?;
    let life = Life { fixed_shape, estimator: args.fit.unwrap_or_default(), ..Life::default() };
    let context = with_study(&*blank, Kind::Life)?.edited(LifeEdit::Set(Box::new(life)).on(STUDY))?;

    let list = LifeList::Records(STUDY);
    let choices = Choices { one_is_failure: args.one_is, day_first: args.dates, ..args.table.choices() };
    let options = ImportOptions { choices, as_of: args.as_of.clone().unwrap_or_default(), ..ImportOptions::default() };
    let sheet = Sheet::open(Arc::clone(&context) as _, list, t).ok_or_else(gone)?;
    let import = sheet.import_source(&args.table.source(&args.data, Some(&list.into()))?, &options)?;
    let context = context.after(&imported(&import, Cures { of: cure, ..Cures::USUAL }, t, printout)?);

    if args.json {
        let life = Life::of(&*context, STUDY).ok_or_else(gone)?;
        printout.results = format!("{:#}\n", fits_json(life, args, t, &mut printout.notes));
    } else {
        print_summary(&*context, &args.data, t, printout)?;
    }
    Ok(())
}

fn read_shape(text: &str) -> Result<Positive, Reason> {
    Ok(Positive::new(number::parse(text, Some('.'))?)?)
}

/// Returns the flags that would settle a problem that only a table of life data can have.
fn cure(reason: &Reason) -> Option<Cure> {
    if let Some(OpenQuestion::Codes { codes, .. }) = reason.get()
        && codes.iter().all(|code| code == "0" || code == "1")
    {
        return Some(Cure::Flags(&["--code CODE=MEANING", "--one-is failure|suspension"]));
    }
    Some(Cure::Flags(match reason.get()? {
        LifeProblem::NotAStatus(text) if text.is_empty() => &["--code =failure", "--code =suspension"],
        LifeProblem::NotAStatus(_) => &["--code CODE=MEANING", "--ignore HEADING"],
        LifeProblem::FailedOrRunning { code, .. } if code.is_empty() => &["--code =suspension", "--code =failure"],
        LifeProblem::FailedOrRunning { .. } => &["--code CODE=suspension", "--code CODE=failure"],
        LifeProblem::SuspendedInterval => &["--column entry=HEADING --column time=HEADING"],
        LifeProblem::ThousandsOrDecimals(_) => &["--mark thousands", "--mark decimals"],
        LifeProblem::StillRunning => &["--as-of DATE"],
        _ => return None,
    }))
}

/// Runs each wanted estimator by itself, so that it can be timed. One that gives no fit says why in `notes`.
fn fits_json(life: &Life, args: &LifeArgs, t: Language, notes: &mut Vec<String>) -> Value {
    let mut json = json!({ "no_failures": no_failures_json(life) });
    let has_bound = !json["no_failures"].is_null();
    let shape = life.fixed_shape.map(Positive::get);
    let started = Instant::now();
    let sample = sample(&life.records);
    let sorting_time = started.elapsed();
    for estimator in ESTIMATORS {
        if args.fit.is_some_and(|wanted| wanted != estimator) {
            continue;
        }
        let key = estimator_key(estimator);
        let started = Instant::now();
        let fit = match estimator {
            Estimator::Likelihood => two_parameter(&sample, shape),
            Estimator::ThreeParameter => three_parameter(&sample, shape, |_| ()),
            Estimator::Regression => regression(&sample, shape),
        };
        if let Err(why) = fit
            && !has_bound
        {
            notes.push(format!("{key}: {}", t.reason(&no_fit_problem(why, sample.failed() as usize).into())));
        }
        json[key] = fit_json(fit);
        if args.timing && fit.is_ok() {
            json[key]["seconds"] = (sorting_time + started.elapsed()).as_secs_f64().into();
        }
    }
    json
}

/// Returns the blank project with an empty study of this kind.
pub fn with_study(blank: &dyn Context, kind: Kind) -> Result<Arc<dyn Context>, Problems> {
    blank.edited(StudyEdit::Add(Box::new(Study::new(STUDY, kind, Label::default()))))
}

/// Prints the study's results as text, and returns the outcomes of its jobs. Problems are placed in `file`.
pub fn print_summary(
    context: &dyn Context,
    file: &Path,
    t: Language,
    printout: &mut Printout,
) -> Result<AnyOutcome, Problems> {
    let study = context.study(STUDY).ok_or_else(gone)?;
    let cache = JobCache::default();
    let outcomes = study.job(context, &cache).run(&mut |_| ());
    let summary = study.summary(Reporting { context, cache: &cache, study: STUDY, outcomes: &outcomes, t });

    let place = Place::file(Some(&file.display().to_string()));
    let in_file = |problems: &Problems| -> Problems {
        problems.iter().map(|problem| problem.reason.clone().at(place.clone())).collect()
    };
    printout.notes.extend(output::problem_lines(&in_file(&summary.warnings), t));
    printout.results = output::summary_text(&summary, t);
    ok_unless(in_file(&summary.missing), outcomes)
}
