//! Every reader of our own, from any bytes through to the report. `read` is also fit to be a fuzzer's target.

use std::sync::{Arc, LazyLock};

use crate::base::id::{Ids, StudyId};
use crate::base::label::{Label, Language};
use crate::base::list::List;
use crate::base::problem::Problems;
use crate::base::{date, read_number as number};
use crate::engine::inference::Evaluator;
use crate::judgement::estimates::lists::EstimateList;
use crate::judgement::lists::JudgementList;
use crate::kit::job::JobCache;
use crate::kit::link;
use crate::kit::link::{Link, LinkKind};
use crate::kit::table::export;
use crate::kit::table::sheet::Sheet;
use crate::project::route::Route;
use crate::project::{Project, file as project_file};
use crate::report::document::{Cover, body, html_file};
use crate::report::summary::job_of;
use crate::risk::criteria::CriteriaList;
use crate::risk::rule_base::fis;
use crate::risk::typical::CompanyValueList;
use crate::studies::bowtie::lists::{BowtieList, RulePart};
use crate::studies::bowtie::model::slot::Slot;
use crate::studies::edit::StudyEdit;
use crate::studies::examples::EXAMPLES;
use crate::studies::life::lists::LifeList;
use crate::studies::links::{all_links, text as quantity};
use crate::studies::panel::lists::PanelList;
use crate::studies::procedure::lists::ProcedureList;
use crate::studies::repairs::lists::RepairsList;
use crate::studies::sif::lists::SifList;
use crate::studies::sources::lists::SourcesList;
use crate::studies::tree::analysis::compile;
use crate::studies::tree::formula::Formulas;
use crate::studies::tree::lists::{TreeList, TreePart};
use crate::studies::tree::open_psa;
use crate::studies::{Content, Kind, Study};

const T: Language = Language::English;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Reader {
    /// Into one of `SHEETS`.
    Table(usize),
    Cell,
    Project,
    /// Text with links in it, and what one of a kind holds.
    Mail,
    Payload(LinkKind),
    Fis,
    OpenPsa,
}

/// The first example is one that links its studies.
static PROJECTS: LazyLock<Vec<Arc<Project>>> = LazyLock::new(|| {
    EXAMPLES
        .iter()
        .filter(|example| example.id != "ultrasound")
        .map(|example| Arc::new(Project::of_example(example, T).unwrap()))
        .collect()
});

static SHEETS: LazyLock<Vec<(Arc<Project>, List)>> = LazyLock::new(|| {
    PROJECTS.iter().flat_map(|project| lists(project).into_iter().map(|list| (Arc::clone(project), list))).collect()
});

/// Every list that the project has a grid for.
pub fn lists(project: &Project) -> Vec<List> {
    let shared = [JudgementList::Experts, JudgementList::Criteria, JudgementList::Questions, JudgementList::Options];
    let mut lists = Vec::from(shared.map(List::from));
    lists.extend(CriteriaList::ALL.map(List::from));
    lists.push(CompanyValueList.into());
    lists.extend(project.scales.iter().map(|scale| JudgementList::Terms(scale.id).into()));
    for study @ &Study { id, .. } in &project.studies {
        for (topic, _) in study.judgements() {
            let of_judgement = [JudgementList::Items, JudgementList::Groups, JudgementList::Answers];
            lists.extend(of_judgement.map(|list| list(id.on(topic)).into()));
        }
        match study.kind() {
            Kind::Panel => lists.push(PanelList::Findings(id).into()),
            Kind::Factors => lists.push(JudgementList::Inspectors(id).into()),
            Kind::Procedure => {
                let of_procedure = [
                    ProcedureList::Matrix,
                    ProcedureList::ExamItems,
                    ProcedureList::Attempts,
                    ProcedureList::Detections,
                ];
                lists.extend(of_procedure.map(|list| list(id).into()));
            }
            Kind::Bowtie => {
                let parts = [RulePart::Variables, RulePart::Terms, RulePart::Rules, RulePart::Matrix];
                lists.extend([BowtieList::Register(id).into(), BowtieList::Barriers(id).into()]);
                lists.extend(parts.map(|part| BowtieList::RuleBase(id, Slot::STANDARD[0], part).into()));
            }
            Kind::Tree => lists.extend(TreePart::ALL.map(|part| TreeList(id, part).into())),
            Kind::Sif => lists.push(SifList::Subsystems(id).into()),
            Kind::Estimate => lists.extend([EstimateList::Questions(id).into(), EstimateList::Answers(id).into()]),
            Kind::Life => lists.push(LifeList::Records(id).into()),
            Kind::Repairs => lists.extend([RepairsList::Orders(id).into(), RepairsList::Tags(id).into()]),
            Kind::Sources => lists.extend([SourcesList::Sources(id).into(), SourcesList::Readings(id).into()]),
        }
    }
    lists
}

fn saves(project: Project) -> Project {
    assert!(project_file::restore(None, project_file::write_compact(&project).as_bytes()).as_ref() == Ok(&project));
    project
}

fn reports(project: Project) {
    let project = Arc::new(saves(project));
    let cache = JobCache::default();
    let outcome = job_of(&project, &cache, project.reported_studies()).run(&mut |_| ());
    html_file(&Cover::of(&project, "2024-03-05", T), &body(&project, &cache, &outcome, T), T);
}

fn read_cell(text: &str) -> Result<(), Problems> {
    let project = &*PROJECTS[0];
    let formulas = Formulas { context: project, parameters: &[] };
    _ = (Route::parse(text), date::parse(text, None), link::site_address(text), quantity::parse(project, text, None));
    for decimal in [None, Some('.'), Some(',')] {
        assert!(number::parse(text, decimal).ok().is_none_or(f64::is_finite));
    }
    formulas.text(&formulas.parse(text, None).or_else(|_| formulas.parse(text, Some(',')))?, T);
    Ok(())
}

fn read_link(link: &Link) -> Result<(), Problems> {
    match link.kind {
        LinkKind::Ask => _ = link.invitation()?,
        LinkKind::Reply => _ = link.reply()?,
        LinkKind::Shared => _ = Route::parse(&link.project()?.0),
    }
    Ok(())
}

fn take(reader: Reader, bytes: &[u8]) -> Result<(), Problems> {
    let text = String::from_utf8_lossy(bytes);
    match reader {
        Reader::Table(index) => {
            let (project, list) = &SHEETS[index % SHEETS.len()];
            let Some(sheet) = Sheet::open(project.clone(), list.clone(), T) else { return Ok(()) };
            saves(sheet.import_file(None, bytes)?.outcome?.project());
        }
        Reader::Cell => read_cell(&text)?,
        Reader::Project => reports(project_file::restore(None, bytes)?),
        Reader::Mail => {
            let (links, problems) = link::find(None, &text);
            for found in &links {
                read_link(found)?;
            }
            crate::base::problem::ok_unless(problems, ())?;
        }
        Reader::Payload(kind) => read_link(&Link::packed(kind, &text))?,
        Reader::Fis => {
            let system = fis::read(None, bytes)?;
            assert!(Evaluator::new(&system).first(&vec![3.0; system.inputs.len()]).ok().is_none_or(f64::is_finite));
            fis::write(&system);
        }
        Reader::OpenPsa => {
            let tree = open_psa::read(&[("a.xml".into(), bytes.to_vec())], &mut Ids(1), T)?.tree;
            let study = Study { id: StudyId(1), name: Label::default(), content: Content::Tree(tree.into()) };
            reports(Project::default().tried(StudyEdit::Add(Box::new(study)))?.project());
        }
    }
    Ok(())
}

/// Whether the bytes were taken. A refusal has a cause, in both languages.
pub fn read(reader: Reader, bytes: &[u8]) -> bool {
    let Err(problems) = take(reader, bytes) else { return true };
    assert!(Language::ALL.iter().all(|t| problems.iter().map(|problem| t.problem(problem).len()).min() > Some(0)));
    false
}

/// Sound input for each reader.
pub fn samples() -> Vec<(Reader, String)> {
    let mut samples = Vec::new();
    for (index, (project, list)) in SHEETS.iter().enumerate() {
        let rows =
            Sheet::open(project.clone(), list.clone(), T).map(|sheet| sheet.export()).filter(|rows| rows.len() > 1);
        samples.extend(rows.map(|rows| (Reader::Table(index), export::csv(&rows[..rows.len().min(9)], T))));
    }
    let cells = ["1,5e-3", "12%", "1; 2; 3", "2024-03-05 10:30", "exponential(2 * [1; 2; 3] / -(4 + t); t)"];
    samples.extend(cells.map(|cell| (Reader::Cell, cell.to_owned())));
    for link in all_links(&*PROJECTS[0]) {
        let quantity = link.aspect.map(|aspect| crate::risk::quantity::Quantity::Link(link.source, aspect));
        samples.extend(quantity.map(|linked| (Reader::Cell, quantity::text(&*PROJECTS[0], linked, T))));
    }
    for project in PROJECTS.iter() {
        samples.push((Reader::Project, project_file::write_compact(project)));
        let trees = project.studies.iter().filter_map(|study| compile(&**project, &JobCache::default(), study.id).ok());
        samples.extend(trees.map(|built| (Reader::OpenPsa, open_psa::write(&built, "T", T).unwrap())));
    }
    let links = include_str!("../../tests/formats/1.links.txt");
    samples.extend(link::find(None, links).0.iter().flat_map(|found| {
        [(Reader::Mail, found.at("https://example.org/")), (Reader::Payload(found.kind), found.unpacked().unwrap())]
    }));
    let data = include_str!("../../tests/open-psa/data.xml").split_once("<opsa-mef>").unwrap().1;
    samples.push((Reader::OpenPsa, include_str!("../../tests/open-psa/plant.xml").replace("</opsa-mef>", data)));
    samples.push((Reader::Fis, include_str!("../../assets/data/pipeline/mamdani_and.fis").into()));
    samples.push((Reader::Fis, include_str!("../../assets/data/pipeline/sugeno_risk.fis").into()));
    samples
}

#[test]
fn damage_panics_no_reader() {
    let (mut rng, mut outcomes) = (fastrand::Rng::with_seed(11), std::collections::HashMap::new());
    for (reader, sample) in samples() {
        let trials = match reader {
            Reader::Table(_) => 4,
            Reader::Project => 12,
            _ => 100,
        };
        let [refused, accepted]: &mut [usize; 2] = outcomes.entry(std::mem::discriminant(&reader)).or_default();
        for _ in 0..trials {
            let is_read = read(reader, &super::damaged(sample.as_bytes(), &mut rng));
            if is_read {
                *accepted += 1;
            } else {
                *refused += 1;
            }
        }
    }
    assert!(outcomes.len() == 7 && outcomes.values().flatten().all(|&count| count > 0), "{outcomes:?}");
}
