//! Results that vary through the mission.

use super::{EVENTS, near, tree};
use crate::base::label::Language;
use crate::engine::value::Positive;
use crate::project::Project;
use crate::studies::tree::findings::working::working;
use crate::studies::tree::findings::{main_findings, results_table};
use crate::studies::tree::lists::{TreeList, TreePart};
use crate::studies::tree::problem::TreeProblem;
use crate::tests::{STUDY, with_table};

const T: Language = Language::English;

fn working_text(project: &Project) -> Vec<String> {
    let results = project.solved(STUDY);
    working(project, &results, results.compiled.tops()[0], T).into_iter().flat_map(|step| step.equations).collect()
}

#[test]
fn the_working_shows_a_parameter_that_is_used_wherever_it_stands() {
    let parameters = String::from_iter((1..=30).map(|number| format!("\np{number},0.5")));
    let project = tree("T,AND,A B", "A,0.1\nB,0.2");
    let project =
        with_table(project, TreeList(STUDY, TreePart::Parameters), &format!("code,value{parameters}")).unwrap();
    let project = with_table(project, EVENTS, "code,value\nA,p30").unwrap();
    assert_eq!(working_text(&project)[..2], ["p30 = 0.5", "A: p30 ⇒ 0.500"]);
}

#[test]
fn the_average_leads_the_finding_the_table_and_the_working() {
    // Each part averages λτ/2, and both together (λτ)²/3 less a little, with λτ = 0.00876.
    let project = tree("T,AND,A B", "A,periodic-test(1e-6; 8760; 0; t)\nB,periodic-test(1e-6; 8760; 0; t)");
    let results = project.solved(STUDY);
    let line = main_findings(&results, T)[0].line();
    assert!(line.starts_with("T: Its probability averages 2.54 × 10⁻⁵ over 8760 h, and peaks at 7.61"), "{line}");
    let table = results_table(&results, T);
    assert_eq!((&*table.columns[1], table.rows[0].cells[1].shown(T)), ("Average (PFDavg)", "2.54 × 10⁻⁵".into()));
    let lines = working_text(&project);
    assert_eq!(lines[0], "∫P dt / 8760 h = 2.54 × 10⁻⁵");
    assert!(lines[3].ends_with("⇒ average 0.00437"), "{lines:?}");
    assert_eq!(lines[5..], ["T = average of AND (A; B) = 2.54 × 10⁻⁵"]);
    assert_eq!(results.compiled.warnings, []);
}

#[test]
fn a_mission_shorter_than_a_test_interval_is_warned_of() {
    let events = "A,periodic-test(1e-6; 35040; 0; t)\nB,periodic-test(1e-6; 0.1; 17520; 0; t)\n\
                  C,periodic-test(1e-6; 720; 0; t)\nUnused,periodic-test(1e-6; 99999; 0; t)";
    let project = tree("T,OR,A B C", events);
    let expected =
        TreeProblem::ShortMission { codes: vec!["A".into(), "B".into()], interval: 35040.0, mission_time: 8760.0 };
    assert_eq!(
        Vec::from_iter(project.compiled(STUDY).warnings.iter().map(|warning| &warning.reason)),
        [&expected.into()]
    );
    let whole_cycle = project.with_tree(|tree, _| tree.mission_time = Positive::new(35040.0).unwrap()).unwrap();
    assert_eq!(whole_cycle.compiled(STUDY).warnings, []);
}

/// The three states stepped through the mission: the value at its end, and the average.
fn by_small_steps(rate: f64, repair: f64, interval: usize, first: usize) -> [f64; 2] {
    const STEPS: usize = 200;
    let (mut hidden, mut mending, mut sum, step) = (0.0, 0.0, 0.0, 1.0 / STEPS as f64);
    for hour in 0..8760 {
        if hour >= first && (hour - first).is_multiple_of(interval) {
            (hidden, mending) = (0.0, hidden + mending);
        }
        for _ in 0..STEPS {
            hidden += step * rate * (1.0 - hidden - mending);
            mending -= step * repair * mending;
            sum += step * (hidden + mending);
        }
    }
    [hidden + mending, sum / 8760.0]
}

#[test]
fn a_test_with_repair_follows_its_markov_chain() {
    for (rate, repair, interval, first) in
        [(1e-4, 0.02, 720, 360), (1e-5, 0.125, 4000, 0), (1e-3, 1e-3, 900, 50), (2e-3, 1e-4, 500, 9)]
    {
        let top = tree("T,OR,A", &format!("A,periodic-test({rate}; {repair}; {interval}; {first}; t)")).top();
        let got = [top.at_end.value, top.course.unwrap().average.value];
        for (got, expected) in got.into_iter().zip(by_small_steps(rate, repair, interval, first)) {
            assert!((got / expected - 1.0).abs() < 3e-5, "{rate} {repair}: {got} and {expected}");
        }
    }
    let average = |rate: &str| {
        tree("T,OR,A", &format!("A,periodic-test({rate}; 0.02; 720; 0; t)")).top().average_or_end().clone()
    };
    let [low, high] = average("[1e-5 1e-4 1e-3]").alpha_cuts().support();
    assert!(near(low, average("1e-5").value) && near(high, average("1e-3").value));
}

#[test]
fn the_working_shows_no_rounding_error() {
    let events = "A,0.7 + 0.2 + 0.1\nB,0.1 * 3\nF,0.7 + 0.2 + 0.1,Frequency (/yr)\nR,GLM(0; 1e-3; 1 / 49; t)";
    for gates in ["T,AND,F A", "T,OR,A B R"] {
        let text = working_text(&tree(gates, events)).join("\n");
        assert!(!text.contains("9999999") && !text.contains("0000000"), "{text}");
    }
}
