//! The report: findings first, then each study, then the working.

use std::sync::Arc;

use super::html::{Block, Markup};
use super::input::settings;
use super::outline::{origins, shared};
use super::summary::outcomes_of;
use crate::base::label::Language;
use crate::kit::job::{AnyOutcome, JobCache};
use crate::kit::outline::{Depth, Outline, Setting, Use, Worked};
use crate::kit::summary::Summary;
use crate::kit::table::export::escape;
use crate::project::link::anonymised;
use crate::project::{Project, ReportSettings};
use crate::studies::Study;
use crate::studies::kind::Reporting;

/// The most lines in one list of warnings, missing inputs or sources.
const MOST_LINES: usize = 50;

/// The project as the report's settings let others see it. Its results are the same.
pub fn disclosed(project: &Project, t: Language) -> Project {
    if project.report.named {
        project.clone()
    } else {
        Project { report: project.report.clone(), ..anonymised(project, t) }
    }
}

/// Title, author, revision and date.
#[derive(Debug, Clone, PartialEq)]
pub struct Cover {
    pub title: String,
    pub facts: Vec<(&'static str, String)>,
}

impl Cover {
    /// `today` has the form `2024-03-05`.
    pub fn of(project: &Project, today: &str, t: Language) -> Self {
        let ReportSettings { author, revision, date, .. } = &project.report;
        let title = project.report_title().or(t, t.report());
        let name = project.name.get(t);
        let facts = [
            (t.project_field(), if name == title { String::new() } else { name.to_owned() }),
            (t.author(), author.clone()),
            (t.revision(), revision.clone()),
            (t.date_field(), t.day(if date.is_empty() { today } else { date })),
        ];
        Self { title: title.to_owned(), facts: facts.into_iter().filter(|(_, value)| !value.is_empty()).collect() }
    }

    pub fn blocks(&self) -> [Block; 2] {
        [Block::Heading(1, self.title.clone()), Block::Facts(self.facts.clone())]
    }

    /// The foot of each printed page, as a CSS string.
    pub fn running_foot(&self) -> String {
        let title = self.title.chars().take(60).collect::<String>();
        let last_facts = self.facts.iter().rev().take(2).rev().map(|(_, value)| value.clone());
        let foot = [title].into_iter().chain(last_facts);
        let escaped = |letter: char| {
            if letter.is_alphanumeric() { letter.to_string() } else { format!("\\{:06x}", u32::from(letter)) }
        };
        format!("\"{}\"", foot.collect::<Vec<_>>().join(" · ").chars().map(escaped).collect::<String>())
    }
}

struct Chapter<'a> {
    study: &'a Study,
    heading: String,
    summary: Summary,
    outline: Outline,
}

/// All that follows the cover. `project` comes from `disclosed`, and `outcome` from running `summary::job_of` on its
/// reported studies.
pub fn body<'a>(project: &'a Arc<Project>, cache: &JobCache, outcome: &AnyOutcome, t: Language) -> Vec<Block> {
    let depth = if project.report.working { Depth::Working } else { Depth::Figures };
    let chapter = |(index, study): (usize, &'a Study)| {
        let outcomes = outcomes_of(outcome, index);
        let reporting = Reporting { context: &**project, cache, study: study.id, outcomes, t };
        let summary = study.summary(reporting);
        let mut outline = study.outline(reporting, depth).counted();
        outline.sources.extend(origins(project, study, t));
        Chapter { study, heading: format!("{}. {}", index + 1, study.name.get(t)), summary, outline }
    };
    let mut chapters = Vec::from_iter(project.reported_studies().enumerate().map(chapter));
    let mut blocks = findings(project, &chapters, t);
    let has_answers = |study: &Study| study.judgements().iter().any(|(_, judgement)| !judgement.answers.is_empty());
    let has_experts = chapters.iter().any(|chapter| has_answers(chapter.study));
    let working = Vec::from_iter(chapters.iter_mut().flat_map(Chapter::take_working));
    for chapter in chapters {
        blocks.extend(chapter.blocks(project, t));
    }
    if has_experts {
        let people = shared(project, t);
        let weights =
            people.settings.iter().map(|Setting { name, value }| format!("{name}: {}.", value.to_lowercase()));
        let coded = (!project.report.named).then(|| t.people_are_coded().to_owned());
        blocks.push(Block::Heading(2, t.experts().to_owned()));
        blocks.push(Block::Text(Vec::from_iter(weights.chain(coded)).join(" ")));
        blocks.extend(printed_inputs(project, &people, t));
    }
    if !working.is_empty() {
        blocks.extend([Block::NewPage, Block::Heading(2, t.working_appendix().to_owned())].into_iter().chain(working));
    }
    blocks.push(Block::Note(t.made_with(env!("CARGO_PKG_VERSION"))));
    blocks
}

fn findings(project: &Project, chapters: &[Chapter], t: Language) -> Vec<Block> {
    let mut blocks = vec![Block::Heading(2, t.findings_title().to_owned())];
    for Chapter { heading, summary, .. } in chapters {
        blocks.push(Block::Heading(3, heading.clone()));
        blocks.extend(summary.sentences().filter(|sentence| !sentence.is_empty()).cloned().map(Block::Text));
        let unfinished = (!summary.missing.is_empty()).then(|| t.study_unfinished().to_owned());
        let warned = Some(summary.cautions(t).len())
            .filter(|&count| count > 0)
            .map(|count| t.see_warnings(&t.n_warnings(count)));
        blocks.extend(unfinished.into_iter().chain(warned).map(Block::Caution));
    }
    let left_out = project.studies.len() - chapters.len();
    blocks.extend((left_out > 0).then(|| Block::Note(t.studies_left_out(chapters.len(), project.studies.len()))));
    blocks.extend(project.studies.is_empty().then(|| Block::Text(t.nothing_to_report().to_owned())));
    blocks
}

fn printed_inputs(project: &Arc<Project>, outline: &Outline, t: Language) -> Vec<Block> {
    let inputs = outline.inputs.iter().filter(|(_, uses)| uses.contains(&Use::Print));
    let tables =
        inputs.filter_map(|(input, _)| input.clone().table(project, Use::Print, t)).map(|table| table.trimmed());
    // A list of codes alone tells nothing that the other tables do not.
    tables.filter(|table| table.columns.len() > 1).map(Block::Table).collect()
}

fn listed(mut lines: Vec<String>, t: Language) -> Vec<Block> {
    if lines.len() > MOST_LINES {
        lines.splice(MOST_LINES.., [t.more_problems().to_owned()]);
    }
    Vec::from_iter((!lines.is_empty()).then_some(Block::List(lines)))
}

impl Chapter<'_> {
    fn take_working(&mut self) -> Vec<Block> {
        let heading = (!self.outline.working.is_empty()).then(|| Block::Heading(3, self.heading.clone()));
        let pieces = self
            .outline
            .working
            .drain(..)
            .flat_map(|Worked { heading, steps }| [Block::Heading(4, heading), Block::Steps(steps)]);
        heading.into_iter().chain(pieces).collect()
    }

    fn blocks(self, project: &Arc<Project>, t: Language) -> Vec<Block> {
        let inputs = printed_inputs(project, &self.outline, t);
        let Self { study, heading, summary, outline } = self;
        let warnings = listed(summary.cautions(t), t);
        let used = outline.settings.into_iter().filter(|setting| !setting.value.is_empty()).collect();
        let used = Some(settings(used, t)).filter(|table| !table.rows.is_empty());
        let method = outline.method.into_iter().chain(summary.basis).map(Block::Text);
        let results = summary.details.into_iter().map(Block::Text).chain(summary.tables.into_iter().map(Block::Table));
        let not_shown = (outline.not_shown > 0).then(|| Block::Note(t.not_in_report(outline.not_shown)));
        let parts = [
            (t.still_missing(), listed(summary.missing.iter().map(|problem| t.problem(problem)).collect(), t)),
            (t.inputs(), inputs),
            (t.method(), method.chain(used.map(Block::Table)).collect()),
            (t.figures_title(), outline.figures.into_iter().map(Block::Figure).chain(not_shown).collect()),
            (t.tables_title(), results.collect()),
            (t.warnings_title(), warnings),
            (t.sources(), listed(outline.sources, t)),
        ];
        let parts = parts.into_iter().filter(|(_, blocks)| !blocks.is_empty());
        let parts = parts.flat_map(|(name, blocks)| [Block::Heading(3, name.to_owned())].into_iter().chain(blocks));
        let head = [Block::Heading(2, heading), Block::Note((study.kind().description().name)(t).to_owned())];
        head.into_iter().chain(parts).collect()
    }
}

/// The report, for a page that has its styles.
pub fn article(cover: &Cover, body: &[Block], t: Language) -> String {
    let markup = Markup::on_paper(t);
    format!(
        "<article class=\"report\" lang=\"{}\">{}{}</article>",
        t.tag(),
        markup.of(&cover.blocks()),
        markup.of(body)
    )
}

/// A page that stands alone: it runs no script and asks for nothing.
pub fn file(cover: &Cover, body: &[Block], t: Language) -> String {
    format!(
        "<!doctype html>\n<html lang=\"{}\">\n<head>\n<meta charset=\"utf-8\"/>\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\"/>\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n\
         <title>{}</title>\n<style>\n{}:root {{ --running-foot: {}; }}\n</style>\n</head>\n\
         <body>\n<main>{}</main>\n</body>\n</html>\n",
        t.tag(),
        escape(&cover.title),
        include_str!("../../style/report.css"),
        cover.running_foot(),
        article(cover, body, t),
    )
}
