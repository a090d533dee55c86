//! A panel's results, its unfinished states, its words and its work list.

use super::analysis::{Exposure, PlaceTotal, plan};
use super::model::Panel;
use super::problem::PanelProblem;
use crate::base::message::Message;
use crate::base::problem::Problems;
use crate::engine::judgement::sensitivity::assess;
use crate::engine::judgement::{Crisp, Method, Preset};
use crate::judgement::built_in::{BUILT_IN, ScaleChoice};
use crate::judgement::findings::ranking::{cards, leader};
use crate::judgement::findings::trust::dispute;
use crate::judgement::findings::working::item_working;
use crate::judgement::model::Conversion;
use crate::judgement::problem::JudgementProblem;
use crate::judgement::scale::Meaning;
use crate::kit::finding::{Finding, Tone};
use crate::kit::table::sheet::Area;
use crate::kit::working::Step;
use crate::tests::*;

const T: Language = Language::English;

/// Every one of the problems must be of this type.
fn causes<M: Message + Clone>(problems: &Problems) -> Vec<M> {
    problems.iter().map(|problem| problem.reason.get::<M>().unwrap().clone()).collect()
}

fn missing(project: &Project) -> Vec<JudgementProblem> {
    causes(&judge(project, STUDY.main()).unwrap_err())
}

fn warnings(project: &Project) -> Vec<JudgementProblem> {
    causes(&project.judged().warnings)
}

fn on_built_in(index: usize, answers: &str) -> Project {
    let project = ScaleChoice::BuiltIn(index).choose(&panel(&[]), STUDY.main(), Vec::new()).unwrap().project();
    with_table(project, ANSWERS, answers).unwrap()
}

#[test]
fn an_unfinished_study_lists_all_that_it_lacks() {
    assert_eq!(
        missing(&panel(&[])),
        [JudgementProblem::NoItems, JudgementProblem::NoAnswers, JudgementProblem::TooFewTerms]
    );
    let with_scores = |scores| with_table(small_panel(), JudgementList::Experts, scores).unwrap();
    assert_eq!(missing(&with_scores("expert,q1\nE1,1")), [JudgementProblem::NoScore("E2".into())]);
    assert_eq!(missing(&with_scores("expert,q1\nE1,0\nE2,0")), [JudgementProblem::AllScoresZero]);
    assert_eq!(warnings(&with_scores("expert,q1,q2\nE1,1,\nE2,1,1")), [JudgementProblem::BlankScores("E1".into())]);

    let project = small_panel();
    let as_logarithms = Scale { meaning: Meaning::LogProbability, ..project.scales[0].clone() };
    assert_eq!(
        missing(&project.edited(JudgementEdit::PutScale(as_logarithms)))[0],
        JudgementProblem::NotALogProbability(2.0)
    );
}

#[test]
fn a_blank_drops_the_expert_and_the_weights_are_normalised_again() {
    let tables = [
        (TERMS, THREE_TERMS),
        (JudgementList::Experts, "expert,score\nA,1\nB,3\nC,96"),
        (ANSWERS, "id,A,B,C\nx,L,H,-\ny,,,"),
    ];
    let project = panel(&tables).edited(JudgementEdit::SetMethod(STUDY.main(), Method::default().with(Preset::Mean)));
    assert_eq!(project.judged().result("x").crisp, 0.25 * 1.0 + 0.75 * 3.0);
    assert_eq!(warnings(&project), [JudgementProblem::Unanswered(vec!["y".into()])]);
}

#[test]
fn an_expert_left_out_keeps_their_answers_and_does_not_count() {
    let project = small_panel();
    let project =
        project.edited(JudgementEdit::LeaveOut { id: STUDY.main(), expert: project.experts[1].id, out: true });
    assert_eq!((project.judged().result("1.1").crisp, project.shown(ANSWERS)), (1.0, small_panel().shown(ANSWERS)));
}

#[test]
fn a_given_value_stands_in_for_answers_and_says_so() {
    let project = small_panel().sheet(ITEMS).fill(Area::cell(0, 3), "(3, 4, 8)").unwrap().project();
    assert_eq!((project.judged().result("1.1").crisp, project.judged().result("1.1").rank), (5.0, 1));
    assert_eq!(
        warnings(&project),
        [JudgementProblem::GivenOffScale("1.1".into()), JudgementProblem::GivenOverAnswers("1.1".into())]
    );
    let by_mode =
        project.edited(JudgementEdit::SetMethod(STUDY.main(), Method { crisp: Crisp::Mode, ..Method::default() }));
    assert_eq!(by_mode.judged().result("1.1").crisp, 4.0);
}

#[test]
fn groups_have_ranks_of_their_own() {
    let judged = ignition().judged();
    let ranks = |code: &str| (judged.result(code).rank, judged.result(code).rank_in_group);
    assert_eq!([ranks("1.7"), ranks("2.3"), ranks("3.10"), ranks("3.6")], [(6, 1), (21, 1), (3, 2), (9, 7)]);
}

#[test]
fn a_logarithmic_scale_gives_geometric_means_with_their_unit() {
    let judged = on_built_in(3, "id,A,B\nleak,About once in 100 years,F4").judged();
    assert_eq!(
        leader(&judged, T).unwrap().line(),
        "leak: First of 1, but disputed. It comes to 0.00100 /yr, in a range from 1.00 × 10⁻⁴ to 0.0100, but the \
         experts disagree."
    );
    assert_eq!((BUILT_IN[3].name)(T), T.scale_frequency());
}

#[test]
fn a_built_in_scale_is_known_by_its_released_name() {
    let released = crate::project::file::restore(None, fixture("formats/2.tank-farm.bruma.json").as_bytes()).unwrap();
    let copy = released.scales.iter().find(|scale| scale.name.get(T) == "Probability, by decades").unwrap();
    let built_in = ScaleChoice::named(Language::scale_probability);
    assert_eq!(ScaleChoice::of(&released, copy), built_in);
    assert_eq!(built_in.scale(&released).as_ref(), Some(copy));
}

#[test]
fn a_position_becomes_a_probability_only_by_a_chosen_conversion() {
    let probability = |project: &Project| project.judged().reading.convert(0.6875);
    assert_eq!(probability(&ignition()), None);
    assert_eq!(
        probability(&ignition().edited(JudgementEdit::SetConversion(STUDY.main(), Conversion::Stated))),
        Some(0.75)
    );
    let unstated = small_panel().edited(JudgementEdit::SetConversion(STUDY.main(), Conversion::Stated));
    assert_eq!((probability(&unstated), warnings(&unstated)), (None, vec![JudgementProblem::TooFewProbabilities]));
}

#[test]
fn the_working_shows_the_numbers_of_the_case() {
    let steps = item_working(&ignition().judged(), 0, T);
    let titles: Vec<_> = steps.iter().map(|step| step.title).collect();
    assert_eq!(
        titles,
        ["Similarity", "Agreement", "Relative agreement", "Weight", "Consensus", "Aggregate", "Crisp value"]
    );
    let worked: Vec<_> = steps.iter().map(|step| step.equations.last().unwrap().as_str()).collect();
    assert_eq!(worked[0], "S(Zero, Very low) = 0.0833 / 0.260 = 0.320");
    assert_eq!(worked[1], "A(E1) = (2 × 0.0645 + 1 × 0.286 + 1 × 1.00 + 1 × 0.286 + 1 × 0.0588 + 4 × 0) / 10 = 0.176");
    assert_eq!(worked[3], "w(E1) = 3.70 / 43.0 = 0.0860");
    assert_eq!(worked[4], "C(E1) = 0.4 × 0.0860 + 0.6 × 0.0740 = 0.0788");
    assert_eq!(worked[6], "x = (0.361 + 0.539 + 0.726) / 3 = 0.542");
}

#[test]
fn every_method_has_a_working_that_ends_in_the_score() {
    for scale in [0, 1, 2, 12] {
        let terms = BUILT_IN[scale].scale(&Project::default(), SCALE).unwrap().terms;
        let [p, q, r] = [0, 2, 4].map(|term| &terms[term].symbol);
        let project = on_built_in(scale, &format!("id,A,B,C\napart,{p},{q},{r}\nsame,{p},{p},{q}\nalone,,{r},"));
        for (preset, crisp) in
            Preset::ALL.into_iter().flat_map(|preset| [(preset, Crisp::Centroid), (preset, Crisp::Mode)])
        {
            let judged = project
                .edited(JudgementEdit::SetMethod(STUDY.main(), Method { crisp, ..Method::default() }.with(preset)))
                .judged();
            for (row, result) in judged.ranking() {
                assert!((judged.shares(row).iter().map(|share| share.consensus).sum::<f64>() - 1.0).abs() < 1e-12);
                let steps = item_working(&judged, row, T);
                let crisp = steps.iter().find(|step| step.title == T.crisp_value()).unwrap();
                assert!(crisp.equations[1].ends_with(&T.number(result.crisp)), "{crisp:?}");
                assert!(!format!("{steps:?}").contains(['∞']) && !format!("{steps:?}").contains("NaN"), "{steps:?}");
            }
        }
    }
}

#[test]
fn a_panel_of_three_or_four_can_dispute_an_item() {
    let answers = "id,A,B,C,D\na,Zero,Zero,Certain,\nb,Very low,Moderate,Very high,\nc,Low,Moderate,High,\n\
        d,High,High,Very high,Very high\ne,Low,Low,Low,Certain";
    let judged = on_built_in(0, answers).judged();
    let disputed = ["a", "b", "c", "d", "e"].map(|code| judged.result(code).is_disputed());
    assert_eq!(disputed, [true, true, false, false, true]);
    assert_eq!(
        dispute(&judged, judged.result("b"), T).unwrap(),
        "The answers lie far apart: they reach both “Very low” and “Very high”."
    );
}

/// The numbers of a text that only rounding can have made: a run of eight digits, or a power of ten near 10⁻¹⁶.
pub fn rounding_noise(text: &str) -> Vec<&str> {
    let long = text.split(|letter: char| !letter.is_ascii_digit()).filter(|digits| digits.len() > 7);
    long.chain(["10⁻¹⁵", "10⁻¹⁶", "10⁻¹⁷"].into_iter().filter(|power| text.contains(power))).collect()
}

/// All that a reader sees of a working.
pub fn worded(steps: &[Step]) -> String {
    let cells = steps.iter().flat_map(|step| &step.table).flat_map(|table| &table.rows).flat_map(|row| &row.cells);
    let lines = steps.iter().flat_map(|step| step.equations.iter().chain([&step.explanation]).cloned());
    lines.chain(cells.map(|cell| cell.shown(T))).collect::<Vec<_>>().join("\n")
}

#[test]
fn the_working_of_a_panel_shows_no_rounding_noise() {
    let mut rng = fastrand::Rng::with_seed(21);
    for (scale, built_in) in BUILT_IN.iter().enumerate() {
        let terms = built_in.scale(&Project::default(), SCALE).unwrap().terms;
        let mut table = "id,E0,E1,E2,E3,E4,E5,E6".to_owned();
        for item in 0..40 {
            // Half of the items are unanimous, which is where sums of shares fall just short of 1.
            let (first, answers) = (rng.usize(..terms.len()), rng.usize(2..8));
            let mut term = || &terms[if item % 2 == 0 { first } else { rng.usize(..terms.len()) }].symbol[..];
            table += &format!("\ni{item},{}", Vec::from_iter((0..answers).map(|_| term())).join(","));
        }
        let project =
            on_built_in(scale, &table).edited(JudgementEdit::SetConversion(STUDY.main(), Conversion::Onisawa));
        for preset in Preset::ALL {
            let judged =
                project.edited(JudgementEdit::SetMethod(STUDY.main(), Method::default().with(preset))).judged();
            for row in 0..40 {
                let text = worded(&item_working(&judged, row, T));
                assert!(rounding_noise(&text).is_empty(), "{text}");
            }
        }
    }
}

#[test]
fn the_verdict_in_words() {
    let verdict = |project: Project| {
        let judged = project.judged();
        crate::judgement::findings::trust::verdict(&judged, &assess(&judged.all_answers, |_| ()), T).line()
    };
    assert_eq!(
        verdict(on_built_in(0, "id,A,B\nw,C,C\nx,A,A\ny,B,B\nz,Z,Z")),
        "Top of the ranking: Holds. w, x and y stay the top three in every test, in that order."
    );
    assert_eq!(
        verdict(ignition()),
        "Top of the ranking: Not tested. A given value has no answers to vary, and this study has one for 34 items."
    );
    assert!(verdict(on_built_in(0, "id,A,B\nx,C,Z\ny,B,M")).starts_with("Top of the ranking: Can change."));
}

#[test]
fn the_cards_say_what_leads_and_what_speaks_against_it() {
    let lines = Vec::from_iter(ignition().summarised(STUDY, T).findings.iter().map(Finding::line));
    assert_eq!(
        lines,
        [
            "Pressurisation lost or misadjusted (4.2): First of 35. It scores 0.789, ahead of Flame gap too wide (3.2) \
             at 0.785.",
            "LS-201, Mud pits: Repair first. It is the most urgent of 16 findings in 6 places: Gland left open after \
             cable removal (3.10), in zone 0.",
            "Experts disagree: They differ on Earthing loose or absent (1.1), which ranks 27th.",
            "What a score is: A position from 0 to 1 that ranks the items, and is not a probability.",
        ]
    );
    let first = |answers| {
        let card = cards(&on_built_in(0, answers).judged(), T).remove(0);
        (card.tone(), card.line())
    };
    let doubtful = |line: &str| (Tone::Doubtful, line.to_owned());
    assert_eq!(
        first("id,A,B,C\nx,MA,,\ny,B,B,B"),
        doubtful("x: First of 2, on few answers. It scores 0.750, with answers from only 1 of 3 experts.")
    );
    assert_eq!(
        first("id,A,B\nx,MB,MA\ny,B,B"),
        doubtful("x: First of 2, but disputed. It scores 0.500, but the experts disagree.")
    );
    assert_eq!(
        first("id,A,B\nx,M,M\ny,M,M\nz,B,B"),
        (Tone::Neutral, "x and y: Joint first of 3. Each scores 0.500, ahead of z at 0.375.".to_owned())
    );
}

#[test]
fn answers_read_in_the_words_of_the_language_and_symbols_can_be_typed() {
    let project = Arc::new(ignition().sheet(ANSWERS).fill(Area::cell(0, 2), "mb").unwrap().project());
    let texts = |t| [2, 3, 4].map(|column| Sheet::open(project.clone(), ANSWERS, t).unwrap().text(0, column));
    assert_eq!(texts(T), ["Very low", "Zero", "Very high"]);
    assert_eq!(texts(Language::Portuguese), ["Muito baixa", "Zero", "Muito alta"]);
}

#[test]
fn words_that_would_be_read_as_another_answer_give_way_to_the_symbol() {
    let terms = "symbol,label_en,label_pt,a,m,b\nA,B,Baixa,0,1,2\nB,Real,Média,1,2,3\nC,Royal,Real,2,3,4\nD,,,3,4,5";
    let project = Arc::new(panel(&[(TERMS, terms), (ANSWERS, "id,E1,E2,E3,E4\nx,A,B,C,D")]));
    let texts = |t| [2, 3, 4, 5].map(|column| Sheet::open(project.clone(), ANSWERS, t).unwrap().text(0, column));
    assert_eq!(texts(T), ["A", "B", "Royal", "D"]);
    assert_eq!(texts(Language::Portuguese), ["Baixa", "Média", "C", "D"]);
}

#[test]
fn every_built_in_scale_imports_its_own_export() {
    for (index, built_in) in BUILT_IN.iter().enumerate() {
        let terms = built_in.scale(&Project::default(), SCALE).unwrap().terms;
        let rows = terms.iter().enumerate().map(|(row, term)| format!("\ni{row},{0},{0}", term.symbol));
        let project = Arc::new(on_built_in(index, &format!("id,E1,E2{}", String::from_iter(rows))));
        for t in Language::ALL {
            let file = crate::kit::table::export::csv(&Sheet::open(project.clone(), ANSWERS, t).unwrap().export(), t);
            assert_eq!(on_built_in(index, &file).shown(ANSWERS), project.shown(ANSWERS), "{file}");
        }
    }
}

#[test]
fn repairs_go_by_zone_and_then_by_score() {
    let audit = "tag,place,kind,zone\n\
        a,Deck,1.10,\nb,deck,2,Zone 1\nc,Pit,1.10,21\nd,Pit,1.10,não classificada\ne,Pit,,1\nf,Deck,2,0\ng,Deck,1.1,2";
    let project = with_table(small_panel(), FINDINGS, audit).unwrap();
    let findings = &Panel::of(&project, STUDY).unwrap().findings;
    let list = plan(&project.judged(), findings);
    assert_eq!(list.repairs.iter().map(|repair| &*findings.tags[repair.finding]).collect::<String>(), "fcbegad");

    let counts = |total: &PlaceTotal| Exposure::ALL.map(|exposure| total.findings.get(&exposure).copied().unwrap_or(0));
    let totals: Vec<_> =
        list.places.iter().map(|total| (total.place.as_str(), total.first, counts(total), total.sum)).collect();
    assert_eq!(totals, [("Deck", 1, [1, 1, 1, 1, 0], 1.0 + 1.0 + 1.5 + 3.0), ("Pit", 2, [0, 2, 0, 0, 1], 6.0)]);
    let warnings: Vec<PanelProblem> = causes(&list.warnings);
    assert_eq!(warnings, [PanelProblem::FindingsWithoutZone(1), PanelProblem::FindingsWithoutScore(1)]);
}
