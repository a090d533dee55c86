//! `bruma tree`: an Open-PSA model's top gates and sequences.

use std::path::PathBuf;
use std::sync::Arc;

use clap::Args;

use super::analysis::{CompiledTree, Request, Results, Subject, compile_with};
use super::findings::listing;
use super::json::tree_json;
use super::open_psa;
use super::problem::TreeProblem;
use super::report::summary_of;
use crate::base::id::{Ids, StudyId};
use crate::base::label::Language;
use crate::base::limit::Limit;
use crate::base::problem::{Place, Problem, Problems};
use crate::base::read_number as number;
use crate::engine::fault_tree::Wants;
use crate::engine::value::Positive;
use crate::kit::job::JobCache;
use crate::kit::terminal::{Printout, output, read};
use crate::studies::Context;
use crate::studies::links::Links;

#[derive(Args)]
pub struct TreeArgs {
    /// One model, in one file or several
    #[arg(required = true, value_name = "MODEL.xml")]
    files: Vec<PathBuf>,
    /// [default: 8760, or that of the study which the file was exported from]
    #[arg(long, value_name = "HOURS", allow_negative_numbers = true)]
    mission_time: Option<String>,
    /// Count each top gate's minimal cut sets, and list the most probable
    #[arg(long)]
    cut_sets: bool,
    /// Rank each top gate's basic events
    #[arg(long)]
    importance: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

/// Reads the files and prints their results. `blank` is an empty project, in which no link can resolve.
pub fn run_tree(
    args: &TreeArgs,
    blank: Arc<dyn Context>,
    t: Language,
    printout: &mut Printout,
) -> Result<(), Problems> {
    let mission_time = args.mission_time.as_deref().map(read_mission_time).transpose()?;
    let files: Vec<_> = args.files.iter().map(|path| read(path)).collect::<Result<_, _>>()?;
    let study = StudyId(1);
    let mut ids = Ids(1);
    let mut imported = open_psa::read(&files, &mut ids, t)?;
    if let Some(mission_time) = mission_time {
        imported.tree.mission_time = mission_time;
    }
    // The model is not added to the project, because a project's limit of size does not apply to it.
    let cache = JobCache::default();
    let mut links = Links::new(&*blank, &cache, study);
    let compiled = Arc::new(compile_with(&mut links, study, Arc::new(imported.tree.clone()))?);
    let in_file = |problem: &Problem| imported.in_file(problem.clone());
    let missing = Vec::from_iter(compiled.missing.iter().map(in_file));
    let warnings = Vec::from_iter(compiled.warnings.iter().map(in_file));
    printout.notes.extend(imported.notices.iter().map(|notice| t.notice(notice)));
    // Cut sets need no numbers, so a blank one is only a note when nothing else was asked for.
    let allows_blanks = args.cut_sets && !args.importance;
    let is_fatal = |problem: &&Problem| !(allows_blanks && is_blank_number(problem));
    let fatal: Problems = missing.iter().filter(is_fatal).cloned().collect();
    if !fatal.is_empty() {
        return Err(fatal);
    }
    printout.notes.extend(output::problem_lines(&[missing, warnings].concat(), t));

    if args.json {
        Limit::Branches.check(sequences_in_json(&compiled))?;
    }
    let results = compiled.prepare(&request(args, &compiled)).solve()?;
    printout.results = if args.json { format!("{:#}\n", tree_json(&results)) } else { tree_text(&results, t) };
    if args.cut_sets && compiled.tops().into_iter().any(|top| listing(&results, top).is_none()) {
        return Err(TreeProblem::TooHard.into());
    }
    Ok(())
}

fn read_mission_time(text: &str) -> Result<Positive, Problem> {
    let hours = number::parse(text, Some('.')).and_then(|hours| Ok(Positive::new(hours)?));
    hours.map_err(|reason| reason.at(Place::file(Some("--mission-time"))))
}

/// The JSON lists each sequence under each of its event tree's initiating events.
fn sequences_in_json(compiled: &CompiledTree) -> usize {
    let mut count = 0;
    for (position, event_tree) in compiled.tree.event_trees.iter().enumerate() {
        count += event_tree.initiating_events.len() * compiled.sequences(position).count();
    }
    count
}

/// Requests the top gates, with what the flags add to them, and every sequence, start and total.
fn request(args: &TreeArgs, compiled: &CompiledTree) -> Request {
    let average = Wants { average: true, ..Wants::default() };
    let of_tops =
        Wants { cut_sets: args.cut_sets, importance: args.importance, ranks_on_average: !args.json, ..average };
    let mut wanted = Vec::from_iter(compiled.tops().into_iter().map(|top| (top, of_tops)));
    for (position, event_tree) in compiled.tree.event_trees.iter().enumerate() {
        wanted.extend(compiled.sequences(position).map(|sequence| (sequence, average)));
        if let Some(start) = event_tree.start {
            wanted.push((compiled.gate_with_id(start), average));
        }
    }
    wanted.extend(compiled.totals().map(|outcome| (Subject::Total(outcome), average)));
    Request::Exactly(wanted)
}

fn tree_text(results: &Results, t: Language) -> String {
    output::summary_text(&summary_of(results, &results.compiled.tops(), t), t)
}

fn is_blank_number(problem: &Problem) -> bool {
    matches!(problem.reason.get(), Some(TreeProblem::NoNumber(_) | TreeProblem::NoBeta(_) | TreeProblem::NoFactors(_)))
}
