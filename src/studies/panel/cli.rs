//! `bruma panel`.

use std::path::PathBuf;
use std::sync::Arc;

use clap::Args;
use serde_json::json;

use super::report::panel_summary;
use crate::base::id::{ScaleId, StudyId};
use crate::base::label::{Label, Language};
use crate::base::list::List;
use crate::base::problem::{Place, Problem, Problems, Reason, gone};
use crate::base::read_number as number;
use crate::engine::judgement::{Crisp, Method, Preset};
use crate::engine::value::Beta;
use crate::judgement::analysis::{Judged, judge};
use crate::judgement::edit::JudgementEdit;
use crate::judgement::expert::Weighting;
use crate::judgement::lists::JudgementList;
use crate::judgement::problem::JudgementProblem;
use crate::judgement::report::items_json;
use crate::judgement::scale::{Meaning, Scale};
use crate::kit::document::Edit;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::roles::{Choices, Layout};
use crate::kit::table::sheet::{ImportOptions, Sheet};
use crate::kit::terminal::table::{Cure, Cures, TableArgs, first_and_rest, imported};
use crate::kit::terminal::{Printout, one_of, output};
use crate::studies::edit::StudyEdit;
use crate::studies::{Context, Kind, Study};

#[derive(Args)]
pub struct PanelArgs {
    /// CSV or .xlsx, with a row for each item, for each expert (as form tools export) or for each answer
    answers: PathBuf,
    /// The terms: symbol, label_en, label_pt, then a, m, b or a, b, c, d
    #[arg(long)]
    scale: PathBuf,
    /// A row for each expert, with columns of scores. Weights are equal without it
    #[arg(long, value_name = "SCORES")]
    experts: Option<PathBuf>,
    #[arg(long, value_name = "PRESET", default_value = "hsu-chen", value_parser = one_of(Preset::ALL, preset_key))]
    method: Preset,
    /// How much weight counts against agreement, from 0 to 1 [default: 0.4]
    #[arg(long, value_name = "B", allow_negative_numbers = true)]
    beta: Option<String>,
    /// The crisp value that ranks the items
    #[arg(long, default_value = "centroid", value_parser = one_of([Crisp::Centroid, Crisp::Mode], crisp_key))]
    crisp: Crisp,
    /// What the scale's numbers are
    #[arg(long, default_value = "position", value_parser = one_of(MEANINGS, meaning_key))]
    meaning: Meaning,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    table: TableArgs,
    /// What each row of the answers is about
    #[arg(long, value_parser = one_of([Layout::Wide, Layout::Transposed, Layout::Long], layout_key))]
    rows: Option<Layout>,
    /// The question to take, in a form that has several grids
    #[arg(long)]
    question: Option<String>,
    /// Which count, of two responses under one name
    #[arg(long, value_parser = one_of([true, false], |keeps_both| if keeps_both { "both" } else { "later" }))]
    namesakes: Option<bool>,
    /// As --column, for the scale
    #[arg(long, value_name = "ROLE=HEADING", value_parser = first_and_rest)]
    scale_column: Vec<(String, String)>,
    /// As --ignore, for the scale
    #[arg(long, value_name = "HEADING")]
    scale_ignore: Vec<String>,
    /// As --column, for the experts' scores
    #[arg(long, value_name = "ROLE=HEADING", value_parser = first_and_rest, requires = "experts")]
    experts_column: Vec<(String, String)>,
    /// As --ignore, for the experts' scores
    #[arg(long, value_name = "HEADING", requires = "experts")]
    experts_ignore: Vec<String>,
}

fn layout_key(layout: Layout) -> &'static str {
    match layout {
        Layout::Wide => "items",
        Layout::Transposed => "experts",
        Layout::Long => "answers",
    }
}

const MEANINGS: [Meaning; 3] = [Meaning::Position, Meaning::LogProbability, Meaning::LogFrequency];

fn preset_key(preset: Preset) -> &'static str {
    match preset {
        Preset::HsuChen => "hsu-chen",
        Preset::More => "more",
        Preset::Felcar => "felcar",
        Preset::Distance => "distance",
        Preset::Mean => "mean",
    }
}

fn crisp_key(crisp: Crisp) -> &'static str {
    if crisp == Crisp::Centroid { "centroid" } else { "mode" }
}

fn meaning_key(meaning: Meaning) -> &'static str {
    match meaning {
        Meaning::Position => "position",
        Meaning::LogProbability => "log-probability",
        Meaning::LogFrequency => "log-frequency",
    }
}

/// Ranks the items in the files, and puts the results in `printout`.
pub fn run_panel(
    args: &PanelArgs,
    blank: Arc<dyn Context>,
    t: Language,
    printout: &mut Printout,
) -> Result<(), Problems> {
    let judged = judge_files(args, &*blank, t, printout)?;
    printout.results = if args.json {
        format!("{:#}\n", json!({ "items": items_json(&judged.judgement, Some(&judged)) }))
    } else {
        output::summary_text(&panel_summary(&judged, &Default::default(), t), t)
    };
    Ok(())
}

/// The flags that would settle a problem in one of the tables.
fn cure(reason: &Reason) -> Option<Cure> {
    Some(match reason.get::<JudgementProblem>()? {
        JudgementProblem::SumDisagrees(heading) => Cure::Ignore(heading.clone()),
        JudgementProblem::NoCornerColumns => Cure::Columns(&["a", "m", "b"]),
        JudgementProblem::UnknownTerm { .. } => Cure::Flags(&["--code CODE=MEANING", "--ignore HEADING"]),
        JudgementProblem::AnsweredTwice { .. } => Cure::Flags(&["--namesakes both", "--namesakes later"]),
        _ => return None,
    })
}

const STUDY: StudyId = StudyId(1);
const SCALE: ScaleId = ScaleId(2);

/// A file that was imported into one of the project's lists.
struct ImportedFile {
    list: List,
    name: Option<String>,
    /// The file's line for each row of the list.
    lines: Vec<usize>,
}

/// The method that the flags describe.
fn method(args: &PanelArgs, t: Language, printout: &mut Printout) -> Result<Method, Problem> {
    let method = Method { beta: Beta::default(), crisp: args.crisp, ..Method::default().with(args.method) };
    let Some(text) = &args.beta else { return Ok(method) };
    let beta = number::parse(text, Some('.')).and_then(|beta| Ok(Beta::new(beta)?));
    let beta = beta.map_err(|reason| reason.at(Place::file(Some("--beta"))))?;
    if !method.uses_beta() {
        printout.notes.push(format!("--beta: {}", t.no_beta()));
    }
    Ok(Method { beta, ..method })
}

/// A project with one panel, on a scale that has no terms yet.
fn empty_panel(args: &PanelArgs, blank: &dyn Context, method: Method) -> Result<Arc<dyn Context>, Problems> {
    blank.edited(Edit::Batch(vec![
        StudyEdit::Add(Box::new(Study::new(STUDY, Kind::Panel, Label::default()))).into(),
        JudgementEdit::PutScale(Scale { meaning: args.meaning, ..Scale::new(SCALE, Label::default()) }).into(),
        JudgementEdit::ChooseScale { id: STUDY.main(), scale: SCALE, terms: Vec::new() }.into(),
        JudgementEdit::SetMethod(STUDY.main(), method).into(),
        JudgementEdit::SetWeighting(if args.experts.is_some() { Weighting::Scores } else { Weighting::Equal }).into(),
    ]))
}

/// Refuses a file of experts that had no column of scores, and notes it if several columns are added up.
fn check_score_columns(context: &dyn Context, file: &str, t: Language, printout: &mut Printout) -> Result<(), Problem> {
    let criteria = context.criteria();
    if criteria.is_empty() {
        return Err(TableProblem::MissingColumn(t.score_column().to_owned()).at(Place::file(Some(file))));
    }
    if criteria.len() > 1 {
        let codes = t.list(criteria.iter().map(|criterion| &criterion.code));
        printout.notes.push(format!("{file}: {}", t.scores_added(&codes)));
    }
    Ok(())
}

/// The user has files and no project, so each problem is placed in the file that it came from.
/// A list that no file filled came with the answers, which are the last file.
fn placed_in_files(mut problems: Problems, files: &[ImportedFile]) -> Problems {
    for problem in &mut problems {
        if let Place::List { list, row, .. } = &problem.place
            && let Some(file) = files.iter().find(|file| file.list == *list).or(files.last())
        {
            let row = row.and_then(|row| file.lines.get(row).copied());
            problem.place = Place::Source { file: file.name.clone(), row, column: None };
        }
    }
    problems
}

/// Builds a project from the files, as a user of the page would, and judges it.
fn judge_files(
    args: &PanelArgs,
    blank: &dyn Context,
    t: Language,
    printout: &mut Printout,
) -> Result<Judged, Problems> {
    let mut context = empty_panel(args, blank, method(args, t, printout)?)?;

    let scale_table = TableArgs::of_roles(&args.scale_column, &args.scale_ignore);
    let experts_table = TableArgs::of_roles(&args.experts_column, &args.experts_ignore);
    // Each file has its list, its path, its flags for columns, and the prefix of those flags.
    let files = [
        (JudgementList::Terms(SCALE), Some(&args.scale), &scale_table, "scale-"),
        (JudgementList::Experts, args.experts.as_ref(), &experts_table, "experts-"),
        (JudgementList::Answers(STUDY.main()), Some(&args.answers), &args.table, ""),
    ];
    let mut imported_files = Vec::new();
    for (list, path, table, prefix) in files {
        let Some(path) = path else { continue };
        let source = table.source(path, Some(&list.into()))?;
        let choices = Choices {
            layout: args.rows,
            question: args.question.clone(),
            keeps_namesakes: args.namesakes,
            ..table.choices()
        };
        let sheet = Sheet::open(context.clone(), list, t).ok_or_else(gone)?;
        let import = sheet.import_source(&source, &ImportOptions { choices, ..ImportOptions::default() })?;
        context = context.after(&imported(&import, Cures { prefix, of: cure }, t, printout)?);
        if list == JudgementList::Experts {
            check_score_columns(&*context, &path.display().to_string(), t, printout)?;
        }
        imported_files.push(ImportedFile { list: list.into(), name: source.file, lines: import.summary.lines });
    }

    let judged = judge(&*context, STUDY.main()).map_err(|problems| placed_in_files(problems, &imported_files))?;
    printout.notes.extend(output::problem_lines(&placed_in_files(judged.warnings.clone(), &imported_files), t));
    Ok(judged)
}
