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

/// Builds a project from the files, as a user of the page would, and judges it.
fn judge_files(
    args: &PanelArgs,
    blank: &dyn Context,
    t: Language,
    printout: &mut Printout,
) -> Result<Judged, Problems> {
    let (study, scale) = (StudyId(1), ScaleId(2));
    let beta = args.beta.as_deref().map(|beta| number::parse(beta, Some('.')).and_then(|beta| Ok(Beta::new(beta)?)));
    let beta = beta.transpose().map_err(|reason| reason.at(Place::file(Some("--beta"))))?;
    let method = Method { beta: beta.unwrap_or_default(), crisp: args.crisp, ..Method::default().with(args.method) };
    if beta.is_some() && !method.uses_beta() {
        printout.notes.push(format!("--beta: {}", t.no_beta()));
    }
    let mut context = blank.edited(Edit::Batch(vec![
        StudyEdit::Add(Box::new(Study::new(study, Kind::Panel, Label::default()))).into(),
        JudgementEdit::PutScale(Scale { meaning: args.meaning, ..Scale::new(scale, Label::default()) }).into(),
        JudgementEdit::ChooseScale { id: study.main(), scale, terms: Vec::new() }.into(),
        JudgementEdit::SetMethod(study.main(), method).into(),
        JudgementEdit::SetWeighting(if args.experts.is_some() { Weighting::Scores } else { Weighting::Equal }).into(),
    ]))?;

    let scale_table = TableArgs::of_roles(&args.scale_column, &args.scale_ignore);
    let experts_table = TableArgs::of_roles(&args.experts_column, &args.experts_ignore);
    let files = [
        (JudgementList::Terms(scale), Some(&args.scale), &scale_table, "scale-"),
        (JudgementList::Experts, args.experts.as_ref(), &experts_table, "experts-"),
        (JudgementList::Answers(study.main()), Some(&args.answers), &args.table, ""),
    ];
    let mut sources = Vec::new();
    for (list, path, table, prefix) in files {
        let Some(path) = path else { continue };
        let source = table.source(path, list)?;
        let choices = Choices {
            layout: args.rows,
            question: args.question.clone(),
            keeps_namesakes: args.namesakes,
            ..table.choices()
        };
        let sheet = Sheet::open(context.clone(), list, t).ok_or_else(gone)?;
        let import = sheet.import_source(&source, &ImportOptions { choices, ..ImportOptions::default() })?;
        context = context.after(&imported(&import, Cures { prefix, of: cure }, t, printout)?);
        let file = path.display().to_string();
        if list == JudgementList::Experts && context.criteria().is_empty() {
            return Err(TableProblem::MissingColumn(t.score_column().to_owned()).at(Place::file(Some(&file))).into());
        }
        if list == JudgementList::Experts && context.criteria().len() > 1 {
            printout.notes.push(format!(
                "{file}: {}",
                t.scores_added(&t.list(context.criteria().iter().map(|criterion| &criterion.code)))
            ));
        }
        sources.push((List::from(list), source.file, import.tally.lines));
    }

    // The user has files and no project, so a problem is placed in the file that it came from.
    let in_file = |problem: Problem| {
        let Place::List { ref list, row, .. } = problem.place else { return problem };
        let Some((_, file, lines)) = sources.iter().find(|source| source.0 == *list).or(sources.last()) else {
            return problem;
        };
        let row = row.and_then(|row| lines.get(row).copied());
        problem.reason.at(Place::Source { file: file.clone(), row, column: None })
    };
    let judged =
        judge(&*context, study.main()).map_err(|problems| problems.into_iter().map(in_file).collect::<Problems>())?;
    printout.notes.extend(output::worded(&judged.warnings.iter().cloned().map(in_file).collect::<Problems>(), t));
    Ok(judged)
}
