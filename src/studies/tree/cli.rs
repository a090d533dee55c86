//! `bruma tree`: an Open-PSA model's top gates and sequences.

use std::path::PathBuf;
use std::sync::Arc;

use clap::Args;

use super::analysis::{Ask, Results, Subject, build_with};
use super::findings::listing;
use super::json::tree_json;
use super::open_psa;
use super::problem::TreeProblem;
use super::report::summary_of;
use crate::base::id::{Ids, StudyId};
use crate::base::label::Language;
use crate::base::limit::Limit;
use crate::base::problem::{Place, Problem, Problems, unless};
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

pub fn run_tree(
    args: &TreeArgs,
    blank: Arc<dyn Context>,
    t: Language,
    printout: &mut Printout,
) -> Result<(), Problems> {
    let hours = args
        .mission_time
        .as_deref()
        .map(|text| number::parse(text, Some('.')).and_then(|hours| Ok(Positive::new(hours)?)));
    let hours = hours.transpose().map_err(|reason| reason.at(Place::file(Some("--mission-time"))))?;
    let files: Vec<_> = args.files.iter().map(|path| read(path)).collect::<Result<_, _>>()?;
    let study = StudyId(1);
    let mut ids = Ids(1);
    let mut imported = open_psa::read(&files, &mut ids, t)?;
    imported.tree.mission_time = hours.unwrap_or(imported.tree.mission_time);
    // The model is not added to the project, because a project's limit of size does not apply to it.
    let cache = JobCache::default();
    let built = Arc::new(build_with(&mut Links::new(&*blank, &cache, study), study, Arc::new(imported.tree.clone()))?);
    let [missing, warnings] = [&built.missing, &built.warnings]
        .map(|problems| Vec::from_iter(problems.iter().map(|problem| imported.in_file(problem.clone()))));
    printout.notes.extend(imported.notices.iter().map(|notice| t.notice(notice)));
    // Cut sets need no numbers.
    let can_wait = |problem: &&Problem| args.cut_sets && !args.importance && is_blank_number(problem);
    unless(missing.iter().filter(|problem| !can_wait(problem)).cloned().collect(), ())?;
    printout.notes.extend(output::worded(&[missing, warnings].concat(), t));

    // The JSON lists each sequence under each of its initiating events.
    let listed = built.tree.event_trees.iter().zip(0..);
    let listed = listed.map(|(event_tree, index)| event_tree.initiating_events.len() * built.sequences(index).count());
    Limit::Branches.check(if args.json { listed.sum() } else { 0 })?;

    let mean = Wants { average: true, ..Wants::default() };
    let tops = built.tops().into_iter().map(|top| {
        (top, Wants { cut_sets: args.cut_sets, importance: args.importance, ranks_on_average: !args.json, ..mean })
    });
    let starts =
        built.tree.event_trees.iter().filter_map(|event_tree| Some(Subject::Gate(built.index[&event_tree.start?])));
    let others = (0..built.tree.event_trees.len())
        .flat_map(|index| built.sequences(index))
        .chain(built.totals().map(Subject::Total));
    let asked = built.ask(&Ask::Exactly(tops.chain(others.chain(starts).map(|subject| (subject, mean))).collect()));
    let results = asked.solve()?;
    printout.results = if args.json { format!("{:#}\n", tree_json(&results)) } else { tree_text(&results, t) };
    let is_uncounted = |&top: &Subject| args.cut_sets && listing(&results, top).is_none();
    if built.tops().iter().any(is_uncounted) { Err(TreeProblem::TooHard.into()) } else { Ok(()) }
}

fn tree_text(results: &Results, t: Language) -> String {
    output::summary_text(&summary_of(results, &results.built.tops(), t), t)
}

fn is_blank_number(problem: &Problem) -> bool {
    matches!(problem.reason.get(), Some(TreeProblem::NoNumber(_) | TreeProblem::NoBeta(_) | TreeProblem::NoFactors(_)))
}
