//! A study's tables as the sheets of one workbook: results first, then inputs in a shape that imports again.

use std::sync::Arc;

use super::{Table, ranking, survey, trust, work_list};
use crate::analysis::work_list::plan;
use crate::analysis::{judge, judge_first_round};
use crate::engine::judgement::sensitivity::Trust;
use crate::formats::sheet::Sheet;
use crate::formats::workbook::Worksheet;
use crate::id::StudyId;
use crate::problem::List;
use crate::project::{Language, Project};

/// `tested` is the outcome of the study's `Job::Trust`.
pub fn worksheets(project: &Arc<Project>, study: StudyId, tested: Option<&Trust>, t: Language) -> Vec<Worksheet> {
    let id = study.main();
    let mut tables = panel_tables(project, study, tested, t).unwrap_or_default();
    tables.push(survey::comments(project, |own| own.study == study, t));
    let results = tables.into_iter().map(|table| (table.title.clone(), table.values(t)));

    let terms = project.scale_of(id).map(|scale| List::Terms(scale.id));
    let lists = [List::Answers(id), List::Items(id), List::Groups(id), List::Findings(study), List::Experts];
    let sheets = lists.into_iter().chain(terms).filter_map(|list| Sheet::open(project, list, t));
    let inputs = sheets.map(|sheet| (t.list_name(sheet.list).to_owned(), sheet.export()));
    // The answers' sheet stays when empty, since a workbook needs one.
    let wanted = results.chain(inputs).filter(|(name, rows)| rows.len() > 1 || name == t.answers_column());
    wanted.map(|(name, rows)| Worksheet { name, rows, choices: None }).collect()
}

fn panel_tables(project: &Project, study: StudyId, tested: Option<&Trust>, t: Language) -> Option<Vec<Table>> {
    let (judged, findings) = (judge(project, study.main()).ok()?, &project.panel(study)?.findings);
    let mut tables = vec![ranking::table(&judged, false, t), trust::disputes(&judged, t)];
    tables.extend(
        tested.into_iter().flat_map(|own| [trust::rank_ranges(&judged, own, t), trust::experts(&judged, own, t)]),
    );
    tables.extend(judge_first_round(project, study.main()).map(|before| survey::what_moved(&before, &judged, t).1));
    let list = plan(&judged, findings);
    tables.extend([work_list::repairs(&judged, findings, &list, t), work_list::places(&judged, &list, t)]);
    Some(tables)
}
