//! A study's tables as the sheets of one workbook: results first, then inputs in a shape that imports again.

use std::sync::Arc;

use super::summary::summary;
use crate::analysis::job::Outcome;
use crate::formats::sheet::Sheet;
use crate::formats::workbook::Worksheet;
use crate::id::Topic;
use crate::problem::List;
use crate::project::{Kind, Language, Project, Records, Study};

pub fn worksheets(project: &Arc<Project>, study: &Study, outcomes: &[Outcome], t: Language) -> Vec<Worksheet> {
    let (id, tables) = (study.id, summary(project, study, outcomes, t).tables);
    let results = tables.into_iter().map(|table| (table.title.clone(), table.values(t)));

    let judgements = study.judgements();
    let answered = judgements.iter().filter(|(topic, own)| *topic != Topic::Disturbance || !own.answers.is_empty());
    let own = match study.kind() {
        Kind::Bowtie => vec![List::Worksheet(id), List::Register(id)],
        Kind::Life => vec![List::Records(id)],
        Kind::Sources => vec![List::Sources(id), List::Readings(id)],
        Kind::Panel => vec![List::Findings(id)],
        Kind::Factors => vec![List::Inspectors(id)],
        Kind::Procedure => vec![List::Matrix(id), List::ExamItems(id), List::Attempts(id), List::Detections(id)],
    };
    let lists = (answered.map(|&(topic, _)| List::Answers(id.on(topic))))
        .chain([List::Items(id.main()), List::Groups(id.main())])
        .chain(own)
        .chain(judgements.first().map(|_| List::Experts))
        .chain(judgements.iter().filter_map(|(_, own)| own.scale).map(List::Terms));
    let sheets =
        lists.filter_map(|list| Sheet::open(project, list, t)).filter(|sheet| sheet.len() <= Records::MOST_LISTED);
    let inputs = sheets.map(|sheet| (t.list_name(sheet.list).to_owned(), sheet.export()));
    // The main sheet of inputs stays when empty, since a workbook needs one.
    let wanted = results.chain(inputs).filter(|(name, rows)| {
        rows.len() > 1 || [t.answers_column(), t.worksheet_name(), t.records(), t.sources()].contains(&name.as_str())
    });
    wanted.map(|(name, rows)| Worksheet { name, rows, choices: None }).collect()
}
