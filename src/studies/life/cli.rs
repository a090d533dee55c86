//! `bruma life`: fits a file of records.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Instant;

use clap::Args;
use serde_json::Value;

use super::decisions::cli::DecisionArgs;
use super::edit::LifeEdit;
use super::fits::{no_fit_problem, sample};
use super::focus::Focus;
use super::job::FitJob;
use super::json::{bounds_method_key, distribution_key, estimator_key, fit_json};
use super::lists::LifeList;
use super::model::{BoundsMethod, Confidence, Estimator, Life};
use super::modes::problem::BreakdownProblem;
use super::problem::LifeProblem;
use crate::base::id::StudyId;
use crate::base::label::{Label, Language};
use crate::base::problem::{Place, Problems, Reason, gone, ok_unless};
use crate::base::read_number as number;
use crate::engine::lifetime::{self, Distribution, Sample};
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
pub(super) const CONFIDENCES: [Confidence; 3] = [Confidence::Percent90, Confidence::Percent95, Confidence::Percent99];

// The comments on the fields are the text of `--help`.
#[derive(Args)]
pub struct LifeArgs {
    /// CSV or .xlsx: time, status, count, mode, group; or time_from, time_to, count; or dates in and out of service
    data: PathBuf,
    /// The distribution that the answers follow. All four are ranked in any case
    #[arg(long, default_value = "weibull", value_parser = one_of(Distribution::ALL, distribution_key))]
    distribution: Distribution,
    /// How to find the confidence bounds
    #[arg(
        long,
        default_value = "likelihood-ratio",
        value_parser = one_of([BoundsMethod::LikelihoodRatio, BoundsMethod::Fisher], bounds_method_key)
    )]
    bounds: BoundsMethod,
    /// The confidence of the bounds, in percent
    #[arg(long, default_value = "95", value_parser = one_of(CONFIDENCES, confidence_key))]
    confidence: Confidence,
    /// Fit Weibull by this estimator, and in JSON by no other
    #[arg(long, value_parser = one_of(ESTIMATORS, estimator_key))]
    fit: Option<Estimator>,
    /// Fix the Weibull shape
    #[arg(long, allow_negative_numbers = true)]
    shape: Option<String>,
    /// Fit the curve to this failure mode alone
    #[arg(long, value_name = "NAME")]
    mode: Option<String>,
    /// Fit the curve to this group alone
    #[arg(long, value_name = "NAME")]
    group: Option<String>,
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
    #[command(flatten)]
    decisions: DecisionArgs,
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
    let life = Life {
        distribution: args.distribution,
        estimator: args.fit.unwrap_or_default(),
        fixed_shape,
        confidence: args.confidence,
        bounds: args.bounds,
        ..Life::default()
    };
    let context = with_study(&*blank, Kind::Life)?.edited(LifeEdit::Set(Box::new(life)).on(STUDY))?;

    let list = LifeList::Records(STUDY);
    let choices = Choices { one_is_failure: args.one_is, day_first: args.dates, ..args.table.choices() };
    let options = ImportOptions { choices, as_of: args.as_of.clone().unwrap_or_default(), ..ImportOptions::default() };
    let sheet = Sheet::open(Arc::clone(&context) as _, list, t).ok_or_else(gone)?;
    let import = sheet.import_source(&args.table.source(&args.data, Some(&list.into()))?, &options)?;
    let context = context.after(&imported(&import, Cures { of: cure, ..Cures::USUAL }, t, printout)?);
    let context = with_focus(context, Focus { mode: args.mode.clone(), group: args.group.clone() })?;
    let life = args.decisions.applied_to(Life::of(&*context, STUDY).ok_or_else(gone)?)?;
    let context = context.edited(LifeEdit::Set(Box::new(life)).on(STUDY))?;

    if args.json {
        print_json(&*context, args, t, printout)?;
    } else {
        print_summary(&*context, &args.data, t, printout)?;
    }
    Ok(())
}

pub(super) fn confidence_key(confidence: Confidence) -> &'static str {
    Language::English.level(confidence).trim_end_matches('%')
}

/// Limits the study's curve to a mode or a group, or refuses a name that its records lack.
fn with_focus(context: Arc<dyn Context>, focus: Focus) -> Result<Arc<dyn Context>, Problems> {
    if focus.is_on_all() {
        return Ok(context);
    }
    let life = Life::of(&*context, STUDY).ok_or_else(gone)?;
    for (flag, wanted, column) in
        [("--mode", &focus.mode, life.records.modes()), ("--group", &focus.group, life.records.groups())]
    {
        if let Some(name) = wanted.clone().filter(|name| column.find(name).is_none()) {
            return Err(BreakdownProblem::NoSuchName { name, names: column.names().to_vec() }
                .at(Place::file(Some(flag)))
                .into());
        }
    }
    context.edited(LifeEdit::Set(Box::new(Life { focus, ..Life::clone(life) })).on(STUDY))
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

/// Prints the study's JSON with the wanted estimators. The notes hold its warnings, and why a fit is missing.
fn print_json(context: &dyn Context, args: &LifeArgs, t: Language, printout: &mut Printout) -> Result<(), Problems> {
    let study = context.study(STUDY).ok_or_else(gone)?;
    let life = Life::of(context, STUDY).ok_or_else(gone)?;
    let cache = JobCache::default();
    let outcomes = study.job(context, &cache).run(&mut |_| ());
    let fits = outcomes.of::<FitJob>().ok_or_else(gone)?;
    let reporting = Reporting { context, cache: &cache, study: STUDY, outcomes: &outcomes, t };
    let mut json = study.content.get().json(reporting);

    let mut notes = Vec::new();
    for estimator in ESTIMATORS {
        let key = estimator_key(estimator);
        if args.fit.is_some_and(|wanted| wanted != estimator) {
            json.as_object_mut().ok_or_else(gone)?.remove(key);
            continue;
        }
        json[key] = fit_json(fits.by(estimator));
        if let Err(why) = fits.by(estimator)
            && json["no_failures"].is_null()
        {
            notes.push(format!("{key}: {}", t.reason(&no_fit_problem(why, fits.failed).into())));
        }
    }
    let summary = study.summary(reporting);
    for problem in summary.missing.iter().chain(&summary.warnings) {
        let words = t.reason(&problem.reason);
        if !notes.iter().any(|note| note.ends_with(&words)) {
            notes.push(words);
        }
    }
    if args.timing {
        add_timings(&mut json, life);
    }
    printout.notes.extend(notes);
    printout.results = format!("{json:#}\n");
    Ok(())
}

/// Runs each fit that the JSON holds once more by itself, and adds the seconds that it took.
fn add_timings(json: &mut Value, life: &Life) {
    let started = Instant::now();
    let sample = sample(&life.records_in_focus());
    let sorting_time = started.elapsed();
    let add_seconds = |entry: &mut Value, has_fit: &dyn Fn(&Sample) -> bool| {
        let started = Instant::now();
        if entry.is_object() && has_fit(&sample) {
            entry["seconds"] = (sorting_time + started.elapsed()).as_secs_f64().into();
        }
    };
    let shape = life.shape_in_use();
    for estimator in ESTIMATORS {
        let Some(entry) = json.get_mut(estimator_key(estimator)) else { continue };
        add_seconds(entry, &|sample| match estimator {
            Estimator::Likelihood => two_parameter(sample, shape).is_ok(),
            Estimator::ThreeParameter => three_parameter(sample, shape, |_| ()).is_ok(),
            Estimator::Regression => regression(sample, shape).is_ok(),
        });
    }
    for distribution in Distribution::ALL {
        let mut entries = json["distributions"].as_array_mut().into_iter().flatten();
        let Some(entry) = entries.find(|entry| entry["name"] == distribution_key(distribution)) else { continue };
        let shape = shape.filter(|_| distribution == Distribution::Weibull);
        add_seconds(entry, &|sample| lifetime::fit(sample, distribution, shape).is_ok());
    }
    add_part_timings(json.get_mut("modes"), life, |name| Focus { mode: Some(name), ..life.focus.clone() });
    add_part_timings(json.get_mut("groups"), life, |name| Focus { group: Some(name), ..life.focus.clone() });
}

/// Adds to each mode or group in a list the seconds that it takes to pick out its records, sort them and fit them.
fn add_part_timings(list: Option<&mut Value>, life: &Life, focus_on: impl Fn(String) -> Focus) {
    for entry in list.and_then(Value::as_array_mut).into_iter().flatten() {
        let Some(name) = entry["name"].as_str() else { continue };
        let part = Life { focus: focus_on(name.to_owned()), ..life.clone() };
        let started = Instant::now();
        if lifetime::fit(&sample(&part.records_in_focus()), life.distribution, life.shape_in_use()).is_ok() {
            entry["seconds"] = started.elapsed().as_secs_f64().into();
        }
    }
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
