//! Earned weights, the reason for a weighting, and verdicts under equal weights.

use super::compare::{lines, since};
use super::report::report;
use super::*;
use crate::engine::judgement::{Consensus, Method};
use crate::engine::value::Probability;
use crate::judgement::analysis::weights::weigh;
use crate::judgement::estimates::lists::EstimateList;
use crate::judgement::estimates::{Estimates, Weights};
use crate::judgement::expert::Weighting;
use crate::judgement::findings::working::item_working;
use crate::judgement::problem::JudgementProblem;
use crate::judgement::scale::Meaning;
use crate::project::file::{restore, write};
use crate::project::link::anonymised;
use crate::studies::bowtie::lists::BowtieList;
use crate::studies::equal_weights::UnderEqualWeights;
use crate::studies::sif::edit::SifEdit;
use crate::studies::sif::lists::SifList;
use crate::studies::sif::model::Sif;
use crate::studies::tree::edit::TreeEdit;
use crate::studies::tree::lists::{TreeList, TreePart};
use crate::studies::tree::model::Tree;

const EN: Language = Language::English;
const ESTIMATE: StudyId = STUDY;
const PANEL: StudyId = StudyId(100);
const BOWTIE: StudyId = StudyId(200);
const TREE: StudyId = StudyId(300);
const FUNCTION: StudyId = StudyId(400);

/// The calibration, information and weight of the five experts, from a separate program of Cooke's formulas.
const EARNED: [[f64; 3]; 5] = [
    [4.487_629_5e-7, 1.720_254_04, 9.426_746_6e-7],
    [0.682_816_225, 0.630_236_676, 0.525_484_316],
    [0.550_455_446, 0.693_495_755, 0.466_141_998],
    [0.023_668_899_3, 0.102_933_689, 0.002_975_006_05],
    [0.004_390_031_04, 1.006_912_78, 0.005_397_736_7],
];
/// The two who earned nearly all the weight say 10⁻³ a year, and the other three say 10⁻¹.
const TWO_CAMPS: &str = "id,E1,E2,E3,E4,E5\nA,H,L,L,H,H";

fn near(got: f64, expected: f64) -> bool {
    (got / expected - 1.0).abs() < 1e-6
}

pub fn with_study(project: &Project, id: StudyId, kind: Kind, name: &str) -> Project {
    new_study(project, Study::new(id, kind, Label::new(EN, name)), EN).unwrap()
}

/// Five experts' illustrative answers to two questions of interest and ten calibration questions.
pub fn estimate() -> Project {
    let study = Study::new(ESTIMATE, Kind::Estimate, Label::new(EN, "Seal estimates"));
    let project = Project::default().edited(StudyEdit::Add(Box::new(study)));
    let [questions, answers] =
        ["questions", "answers"].map(|name| fixture(&format!("cases/earned-weights/{name}.csv")));
    let project = with_table(project, EstimateList::Questions(ESTIMATE), &questions).unwrap();
    with_table(project, EstimateList::Answers(ESTIMATE), &answers).unwrap()
}

/// The estimate, and a panel of frequencies that goes by the weights earned there and by nothing else.
fn earned(answers: &str) -> Project {
    let scale = Scale { meaning: Meaning::LogFrequency, ..Scale::new(ScaleId(101), Label::default()) };
    let project = estimate().edited(Edit::Batch(vec![
        StudyEdit::Add(Box::new(Study::new(PANEL, Kind::Panel, Label::new(EN, "Panel")))).into(),
        JudgementEdit::PutScale(scale).into(),
        JudgementEdit::ChooseScale { id: PANEL.main(), scale: ScaleId(101), terms: Vec::new() }.into(),
        JudgementEdit::SetMethod(PANEL.main(), Method { consensus: Consensus::Weight, ..Method::default() }).into(),
        JudgementEdit::SetWeighting(Weighting::Earned(Some(ESTIMATE))).into(),
    ]));
    let terms = "symbol,label_en,a,m,b\nL,Low,-3.1,-3,-2.9\nH,High,-1.1,-1,-0.9";
    let project = with_table(project, JudgementList::Terms(ScaleId(101)), terms).unwrap();
    with_table(project, JudgementList::Answers(PANEL.main()), answers).unwrap()
}

fn with_estimates(project: &Project, change: impl FnOnce(&mut Estimates)) -> Project {
    let mut estimates = Estimates::clone(project.estimates(ESTIMATE).unwrap());
    change(&mut estimates);
    project.edited(JudgementEdit::SetEstimates(ESTIMATE, estimates))
}

pub fn with_register(project: &Project, id: StudyId, rows: &str) -> Project {
    let table = format!("Cause,Frequency,Layers,Consequence,Mitigating layers,Tolerable\n{rows}");
    with_table(with_study(project, id, Kind::Bowtie, "Bowtie"), BowtieList::Register(id), &table).unwrap()
}

/// A tree whose one outcome, Spill, is the frequency of L times the probability of B.
pub fn with_spill(project: &Project, id: StudyId, [frequency, probability]: [&str; 2], limit: f64) -> Project {
    let events = format!("code,value,kind of number\nL,{frequency},Frequency (/yr)\nB,{probability},Probability");
    let outcomes = format!("code,tolerable\nSpill,{limit}\nHeld,");
    let tables =
        [(TreePart::Gates, "code,type,inputs\nT,OR,L"), (TreePart::Events, &events), (TreePart::Outcomes, &outcomes)];
    let mut project = project.edited(StudyEdit::Add(Box::new(Study::new(id, Kind::Tree, Label::new(EN, "Tree")))));
    for (part, table) in tables {
        project = with_table(project, TreeList(id, part), table).unwrap();
    }
    let (mut tree, mut ids) = (Tree::clone(Tree::of(&project, id).unwrap()), project.ids());
    let [start, bund] = ["T", "B"].map(|code| tree.nodes.iter().find(|node| node.code == code).map(|node| node.id));
    let (spill, held) = (tree.outcomes[0].id, tree.outcomes[1].id);
    let event_tree = tree.add_event_tree(&mut ids, start).id;
    tree.add_function(&mut ids, event_tree, 0, bund).unwrap();
    let branches = &mut tree.event_tree_mut(event_tree).unwrap().branches;
    (branches[1].outcome, branches[2].outcome) = (Some(held), Some(spill));
    project.edited(TreeEdit::Set(Box::new(tree)).on(id))
}

/// A function of one channel that is tested once a year.
pub fn with_function(project: &Project, id: StudyId, rate: &str, target: Option<f64>) -> Project {
    let table = format!("subsystem,voting,lambda_du,lambda_dd,test_interval,repair_time\nValve,1oo1,{rate},0,8760,0");
    let project = with_table(with_study(project, id, Kind::Sif, "Trip"), SifList::Subsystems(id), &table).unwrap();
    let target_pfd = target.map(|pfd| Probability::new(pfd).unwrap());
    project.edited(SifEdit::Set(Box::new(Sif { target_pfd, ..Sif::clone(Sif::of(&project, id).unwrap()) })).on(id))
}

fn lacks(project: &Project) -> Vec<JudgementProblem> {
    judge(project, PANEL.main()).unwrap_err().iter().filter_map(|problem| problem.reason.get().cloned()).collect()
}

fn cautions(project: &Project, study: StudyId) -> String {
    project.summarised(study, EN).cautions(EN).join("\n")
}

fn cards(project: &Project, study: StudyId) -> String {
    Vec::from_iter(project.summarised(study, EN).sentences()).join("\n").replace('\u{a0}', " ")
}

#[track_caller]
pub fn assert_has(text: &str, words: &str) {
    assert!(text.contains(words), "“{words}” is not in: {text}");
}

#[test]
fn a_panel_counts_each_expert_by_calibration_times_information() {
    let project = earned(TWO_CAMPS);
    for (weight, [_, _, expected]) in weigh(&project).into_iter().zip(EARNED) {
        assert!(near(weight.unwrap().weight, expected));
    }
    let judged = judge(&project, PANEL.main()).unwrap();
    assert!(near(judged.result("A").crisp, -3.0 + 2.0 * (EARNED[0][2] + EARNED[3][2] + EARNED[4][2])));
    assert_eq!(judged.warnings, []);

    let steps = item_working(&judged, 0, EN);
    let table = steps.iter().filter_map(|step| step.table.as_ref()).find(|table| table.title == "Earned weights");
    for (row, [calibration, information, weight]) in table.unwrap().rows.iter().zip(EARNED) {
        let numbers = row.cells[1..].iter().map(|cell| cell.number().unwrap());
        let expected = [calibration, information, calibration * information, weight];
        assert!(numbers.zip(expected).all(|(got, expected)| near(got, expected)));
    }
    assert_has(&project.shown(JudgementList::Experts)[1], "0.683|0.630|0.430|0.525");
    assert_eq!(restore(None, write(&project).as_bytes()).unwrap(), project);
}

#[test]
fn a_study_that_pools_equally_still_gives_earned_weights_and_a_cut_off_is_named() {
    let project = earned(TWO_CAMPS);
    assert_eq!(weigh(&with_estimates(&project, |estimates| estimates.weights = Weights::Equal)), weigh(&project));

    let optimised = with_estimates(&project, |estimates| estimates.weights = Weights::Optimised);
    assert!(near(judge(&optimised, PANEL.main()).unwrap().result("A").crisp, -3.0));
    assert_has(&cautions(&optimised, PANEL), "Weight 0 goes to E1, E3, E4 and E5, under the cut-off");
}

#[test]
fn equal_weights_never_stand_in_for_earned_ones() {
    let project = earned(TWO_CAMPS);
    let nothing_earned = [JudgementProblem::NothingEarned(project.studies[0].name.clone())];
    let changes: [fn(&mut Estimates); 3] = [
        |estimates| estimates.questions.retain(|question| question.truth.is_none()),
        |estimates| estimates.questions.iter_mut().for_each(|question| question.answers = Arc::default()),
        |estimates| estimates.questions.clear(),
    ];
    for change in changes {
        let unfinished = with_estimates(&project, change);
        assert_eq!(lacks(&unfinished), nothing_earned);
        assert!(weigh(&unfinished).iter().all(Option::is_none));
    }
    let unchosen = project.edited(JudgementEdit::SetWeighting(Weighting::Earned(None)));
    assert_eq!(lacks(&unchosen), [JudgementProblem::NoEstimate]);

    let deleted = project.tried(StudyEdit::Remove(ESTIMATE)).unwrap();
    assert!(deleted.notices.iter().any(|notice| EN.notice(notice).contains("weights came from it")));
    assert_eq!(lacks(&deleted.project()), [JudgementProblem::EstimateGone]);
}

#[test]
fn experts_and_items_with_no_earned_weight_are_named() {
    let project = earned("id,E1,E2,E6,E7\nA,H,L,H,H\nB,,,L,H\nC,H,,,L");
    let judged = judge(&project, PANEL.main()).unwrap();
    assert!(near(judged.result("B").crisp, -2.0));
    assert!(near(judged.result("C").crisp, -1.0));
    let said = cautions(&project, PANEL);
    assert_has(&said, "Weight 0 goes to E6 and E7, with no calibration answer");
    assert_has(&said, "Only experts with weight 0 answered B, so there they count equally");
    assert_has(&said, "Those who answered C hold under a tenth");

    // E1 and E5 are the whole panel, and earned half a percent of the weight between them.
    assert_has(&cautions(&earned("id,E1,E5\nA,H,L"), PANEL), "Those who answered A hold under a tenth");

    let strangers = earned("id,E6,E7\nA,L,H");
    assert_eq!(lacks(&strangers), [JudgementProblem::NobodyEarned(project.studies[0].name.clone())]);
}

#[test]
fn weights_that_rest_on_little_say_so_once_wherever_they_go() {
    let rows = "Leak,→ Panel: A,,Fire,,1\nSeal,→ Seal estimates: Q1,,Fire,,1";
    let project = with_register(&earned(TWO_CAMPS), BOWTIE, rows);
    let project = with_estimates(&project, |estimates| estimates.questions.truncate(5));
    for study in [PANEL, BOWTIE] {
        assert_eq!(cautions(&project, study).matches("“Seal estimates”. The scores rest on little").count(), 1);
    }
}

#[test]
fn the_exported_experts_import_again_without_changing_the_weights() {
    let project = earned(TWO_CAMPS);
    let table = "Expert,Name,Calibration,Information,Total,Weight\nE1,,0.1,1,0.1,0.2\nE2,,0.4,1,0.4,0.8";
    let imported = with_table(project.clone(), JudgementList::Experts, table).unwrap();
    assert_eq!(imported.weighting, project.weighting);
}

#[test]
fn the_anonymous_copy_keeps_the_weights_and_codes_the_names_in_the_reason() {
    let mut project = earned(TWO_CAMPS);
    let experts = Arc::make_mut(&mut project.experts);
    (experts[0].code, experts[0].name) = ("E9".into(), "Primeira Pessoa".into());
    (experts[1].code, experts[1].name) = ("Turno-B".into(), "Segunda Pessoa".into());
    let reason = "primeira pessoa (E9) missed; Segunda and turno-b did not. Pessoa had a segunda try.";
    let project = project.edited(JudgementEdit::SetWeightingReason(Label::new(EN, reason)));

    let copy = anonymised(&project, EN);
    assert_eq!(copy.weighting_reason.get(EN), "E1 (E1) missed; E2 and E2 did not. […] had a segunda try.");
    assert_eq!((copy.weighting, weigh(&copy)), (project.weighting, weigh(&project)));
    assert_eq!(anonymised(&copy, EN).weighting_reason, copy.weighting_reason);
    let page = report(&project, EN);
    assert_has(&page, "Weights: earned in “Seal estimates”.");
    assert_has(&page, "Reason for these weights: E1 (E1) missed");
    assert!(!page.contains("Primeira"));
}

#[test]
fn compare_shows_the_weighting_and_its_reason() {
    let before = earned(TWO_CAMPS).edited(JudgementEdit::SetWeightingReason(Label::new(EN, "Tested")));
    let switched = before.tried(JudgementEdit::SetWeighting(Weighting::Equal)).unwrap();
    assert_has(&EN.notice(&switched.notices[0]), "reason for the weights was kept");
    let after = switched.project().edited(JudgementEdit::SetWeightingReason(Label::new(EN, "Peers")));
    let changes = since(&before, &after);
    let shown = Vec::from_iter(changes.sections.iter().flat_map(|section| &section.tables).flat_map(lines)).join("\n");
    assert_has(&shown, "Earned in “Seal estimates”|Equal");
    assert_has(&shown, "Tested|Peers");
}

// With equal weights, item A comes to 10^((2 × −3 + 3 × −1) / 5) = 0.0158 a year. With earned ones it is 0.00104.

#[test]
fn a_verdict_says_what_equal_weights_would_give_through_any_chain_of_links() {
    let project = with_register(&earned(TWO_CAMPS), BOWTIE, "Leak,→ Panel: A,,Fire,,0.005\nRain,0.1,,Flood,,1");
    let said = cards(&project, BOWTIE);
    assert_has(&said, "Equal weights for the experts would give “Not met (gap: Below SIL 1)”, at 0.0158 /yr.");
    assert_eq!(said.matches("Equal weights").count(), 1);

    let project = with_spill(&earned(TWO_CAMPS), TREE, ["→ Panel: A", "0.1"], 0.0005);
    assert_has(&cards(&project, TREE), "would give “Not met (gap: Below SIL 1)”, at 0.00158 /yr.");
    let project = with_register(&project, StudyId(350), "Leak,→ Tree: Spill,,Fire,,0.0005");
    assert_has(&cards(&project, StudyId(350)), "would give “Not met (gap: Below SIL 1)”, at 0.00158 /yr.");
    assert_has(&report(&project, EN), "Depends on the weights");

    // The PFD is λT/2, which with equal weights is at least 10^−1.9 / 2 = 0.0063.
    let project = with_function(&earned(TWO_CAMPS), FUNCTION, "→ Panel: A", Some(0.005));
    assert_has(&cards(&project, FUNCTION), "would give “Not met");
}

#[test]
fn a_function_is_judged_again_where_only_its_target_rests_on_weights() {
    let project = with_function(&earned(TWO_CAMPS), StudyId(150), "1e-5", None);
    let alone = UnderEqualWeights::of(&project, &JobCache::default(), StudyId(150), EN);
    assert_eq!(alone, None);
    let project = with_register(&project, BOWTIE, "Leak,→ Panel: A,Trip = → Trip: PFD,Fire,,0.003");
    assert!(UnderEqualWeights::of(&project, &JobCache::default(), StudyId(150), EN).is_some());
}

#[test]
fn a_pooled_estimate_is_pooled_again_with_equal_weights() {
    // The 95% value of Q1 is 0.098 a year by performance. With equal weights, E4's wide range takes it further.
    let project = with_register(&estimate(), BOWTIE, "Seal,→ Seal estimates: Q1,,Fire,,0.1");
    let equal = with_estimates(&project, |estimates| estimates.weights = Weights::Equal);
    let word = |project: &Project| project.summarised(BOWTIE, EN).findings[0].badge.clone().unwrap().word;
    assert_eq!(word(&project), "Met");
    assert_ne!(word(&equal), "Met");
    assert_has(&cards(&project, BOWTIE), &format!("would give “{}", word(&equal)));
    assert_eq!(UnderEqualWeights::of(&equal, &JobCache::default(), BOWTIE, EN), None);
}

#[test]
fn a_verdict_that_is_uncertain_either_way_does_not_differ() {
    // The mean of Q1 is 0.0382 a year by performance, and lower with equal weights. Both ranges hold the limit.
    let project = with_register(&estimate(), BOWTIE, "Seal,→ Seal estimates: Q1,,Fire,,0.038");
    assert_has(&cards(&project, BOWTIE), "Uncertain");
    assert_eq!(UnderEqualWeights::of(&project, &JobCache::default(), BOWTIE, EN).unwrap().differing, []);
}

#[test]
fn only_a_study_that_rests_on_weights_says_that_they_change_nothing() {
    let basis = |rows: &str| with_register(&earned(TWO_CAMPS), BOWTIE, rows).summarised(BOWTIE, EN).basis.join(" ");
    assert_has(&basis("Leak,→ Panel: A,,Fire,,1"), "No verdict of this study would differ under equal weights");
    assert_eq!(basis("Leak,0.1,,Fire,,1"), "");
}
