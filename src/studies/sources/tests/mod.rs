//! LPA2v against the case's vectors and grids, and the cleaning of readings.

mod cards;
mod few;

use super::analysis::{SourcesAnalysis, analyse};
use super::edit::SourcesEdit;
use super::job::CleaningJob;
use super::lists::SourcesList;
use super::model::Sources;
use super::notice::SourcesNotice;
use super::problem::SourcesProblem;
use crate::base::notice::Notice;
use crate::base::problem::Problems;
use crate::base::unit::Unit;
use crate::engine::cleaning::{KnownNoise, Noise, Reading, clean};
use crate::engine::paraconsistent::{Controls, Node, Region, extract};
use crate::engine::value::ValueProblem;
use crate::engine::weibull::Weibull;
use crate::kit::finding::Finding;
use crate::kit::job::Job;
use crate::kit::table::sheet::Area;
use crate::studies::life::model::Life;
use crate::tests::*;

const SOURCES: SourcesList = SourcesList::Sources(STUDY);
const READINGS: SourcesList = SourcesList::Readings(STUDY);
const MODEL_2: [Weibull; 2] =
    [Weibull { shape: 7.0, scale: 14.0, location: 6.0 }, Weibull { shape: 5.0, scale: 7.0, location: 8.0 }];

fn sources(list: SourcesList, table: &str) -> Result<Project, Problems> {
    with_table(
        Project::default().edited(StudyEdit::Add(Box::new(Study::new(STUDY, Kind::Sources, Label::default())))),
        list,
        table,
    )
}

impl Project {
    pub fn compared(&self, study: u32) -> Result<SourcesAnalysis, Problems> {
        let job = CleaningJob::new(self, Sources::of(self, StudyId(study)).unwrap());
        analyse(self, StudyId(study), &job.run(&mut |_| ()))
    }
}

fn lines(findings: &[Finding]) -> Vec<String> {
    findings.iter().map(Finding::line).collect()
}

#[track_caller]
fn assert_node(node: Node, controls: Controls, row: &HashMap<String, String>) {
    let got = [
        node.mu,
        node.lambda,
        node.certainty(),
        node.contradiction(),
        node.distance(),
        node.real_certainty(),
        node.evidence(),
        node.real_evidence(),
        node.interval(),
    ];
    for (got, column) in got.into_iter().zip(["mu", "lambda", "gc", "gct", "d", "gcr", "mu_e", "mu_er", "phi"]) {
        assert!((got - row[column].parse::<f64>().unwrap()).abs() < 1e-9, "{column} {row:?}");
    }
    assert_eq!(
        Language::English.region_name(node.region(controls)).replace(", tending", "").replace(['-', ' '], "_"),
        row["region"]
    );
}

#[test]
fn nodes_and_the_extractor_meet_their_vectors() {
    for row in expected("cases/two-sources/pal2v-vectors.csv") {
        let number = |column: &str| row[column].parse().unwrap();
        assert_node(
            Node { mu: number("mu"), lambda: number("lambda") },
            Controls(["c1", "c2", "c3", "c4"].map(number)),
            &row,
        );
    }
    for row in expected("cases/two-sources/extractor-vectors.csv") {
        let numbers =
            |column: &str| Vec::from_iter(row[column].split_whitespace().map(|word| word.parse::<f64>().unwrap()));
        let (steps, expected) = (extract(numbers("inputs")), numbers("steps"));
        assert!(
            steps.len() == expected.len() && steps.iter().zip(expected).all(|(p, q)| (p.result - q).abs() < 1e-9),
            "{row:?}"
        );
    }
    assert_eq!(Region::all().count(), 12);
}

#[test]
fn the_example_meets_both_grids_and_the_printed_rows() {
    let models = [2, 1].map(|study| example("two-sources").compared(study).unwrap());
    for (compared, file) in models.iter().zip(["model1-illustrative-grid", "model2-grid"]) {
        for row in expected(&format!("cases/two-sources/{file}.csv")) {
            assert_node(compared.node([0, 1], row["x"].parse().unwrap()), Controls::default(), &row);
        }
    }
    for row in expected("cases/two-sources/printed-rows.csv") {
        let node = Node::of_sources(["p1_printed", "p2_printed"].map(|column| row[column].parse().unwrap()));
        assert!(
            (node.certainty() - row["gc_printed"].parse::<f64>().unwrap())
                .abs()
                .max((node.contradiction() - row["gct_printed"].parse::<f64>().unwrap()).abs())
                < 0.00501
        );
    }
    for (row, known) in
        expected("cases/two-sources/parameters.csv").iter().zip(models.iter().flat_map(|model| &model.sources))
    {
        for (column, got) in [("mean", known.curve.mean()), ("b10", known.curve.life(0.1))] {
            assert!((row[column].parse::<f64>().unwrap() - got).abs() < 1e-8);
        }
    }
    let [first, second] = models.map(|model| model.contrast([0, 1]));
    let contradictory = Vec::from_iter(second.contradictory.iter().map(|stretch| [stretch.from, stretch.to]));
    assert_eq!(format!("{:.1} {:.3} {:?}", first.peak.x, first.peak.gct, first.contradictory), "16.3 0.490 []");
    assert_eq!(
        format!("{:.1} {:.3} {:.2?}", second.peak.x, second.peak.gct, contradictory),
        "16.7 -0.807 [[14.63, 19.29]]"
    );
    assert!(
        crate::studies::examples::example("two-sources").unwrap().compare.unwrap()(
            &example("two-sources"),
            StudyId(2),
            Language::English
        )
        .unwrap()
        .iter()
        .all(|comparison| comparison.why == Language::English.same_as_printed())
    );
}

#[test]
fn a_seed_gives_the_same_points_in_every_release() {
    let mut compared = example("two-sources").compared(1).unwrap();
    Arc::make_mut(&mut compared.settings).noisy = true;
    assert_eq!(format!("{:.6}", compared.points(0)[40][1]), "0.563519");
    // Both sources' noise on P alone spans 0.10, and noise on x adds to it where the curves are steep.
    let simulated = compared.simulate([0, 1]);
    assert!((0.10..0.30).contains(&simulated.peak_of_noise_alone) && simulated.band[33][1] < -0.6);
}

#[test]
fn planted_spikes_are_found() {
    let noises = [Noise { on_x: 0.05, on_p: 0.08 }, Noise { on_x: 0.03, on_p: 0.02 }];
    for (is_declared, precision, recall) in [(true, 0.95, 0.93), (false, 0.88, 0.90)] {
        let mut rng = fastrand::Rng::with_seed(65);
        let (mut hits, mut missed, mut false_flags) = (0.0, 0.0, 0.0);
        for (curve, noise) in MODEL_2.into_iter().zip(noises).cycle().take(60) {
            let reading = |step: u8| {
                let (x, is_planted) = (f64::from(step) / 4.0, rng.f64() < 0.05);
                let p = noise.draw(|x| curve.probability(x), x, &mut rng);
                (
                    Reading {
                        x,
                        p: (p + f64::from(is_planted) * (0.25 + 0.35 * rng.f64()).copysign(0.5 - p)).clamp(0.0, 1.0),
                        is_bad: None,
                    },
                    is_planted,
                )
            };
            let (readings, planted): (Vec<_>, Vec<_>) = (0..=120).map(reading).unzip();
            let cleaned = clean(
                &readings,
                KnownNoise { on_x: is_declared.then_some(noise.on_x), on_p: is_declared.then_some(noise.on_p) },
            )
            .unwrap();
            for (reading, is_planted) in readings.iter().zip(planted) {
                match (is_planted, cleaned.flags(reading)) {
                    (true, true) => hits += 1.0,
                    (true, false) => missed += 1.0,
                    (false, true) => false_flags += 1.0,
                    (false, false) => {}
                }
            }
        }
        assert!(
            hits / (hits + false_flags) >= precision && hits / (hits + missed) >= recall,
            "{hits} hits, {missed} missed, {false_flags} false flags"
        );
    }
}

#[test]
fn cleaning_depends_on_neither_the_unit_nor_the_order_and_can_be_overruled() {
    let (project, study) = (example("two-sources"), StudyId(3));
    let left_out = |compared: &SourcesAnalysis| {
        Vec::from_iter(
            compared.sources.iter().flat_map(|known| known.readings.iter().map(|row| !known.keeps(&row.reading))),
        )
    };
    let (before, sheet) = (project.compared(3).unwrap(), project.sheet(SourcesList::Readings(study)));
    let reversed = sheet.arrange(&Vec::from_iter((0..sheet.len()).rev())).unwrap().project();
    let days = Sources { unit: Unit::Years, ..Sources::clone(Sources::of(&reversed, study).unwrap()) }
        .in_unit(Unit::Days)
        .unwrap();
    let after = reversed.edited(SourcesEdit::Set(Box::new(days)).on(study)).compared(3).unwrap();
    let [years, days] = [&before, &after].map(|compared| compared.consensus().unwrap().life(0.1));
    assert!(
        left_out(&before) == left_out(&after)
            && (days / 365.25 / years - 1.0).abs() < 1e-4
            && (years / 16.151 - 1.0).abs() < 0.02
    );

    let flagged = left_out(&before).iter().position(|&is_left_out| is_left_out).unwrap();
    let ruled = sheet.fill(Area::cell(flagged, 3), "Keep").unwrap().project().compared(3).unwrap();
    assert!(!left_out(&ruled)[flagged] && ruled.sources[0].curve != before.sources[0].curve);
}

#[test]
fn a_tail_that_gct_cannot_see_and_a_curve_that_is_not_weibull_are_warned_of() {
    let mut settings =
        Sources::clone(Sources::of(&sources(SOURCES, "source,shape,scale\nA,2,15\nB,2.8,15").unwrap(), STUDY).unwrap());
    settings.age = crate::engine::value::Positive::new(2.0).ok();
    let compared = sources(SOURCES, "source\nA")
        .unwrap()
        .edited(SourcesEdit::Set(Box::new(settings)).on(STUDY))
        .compared(1)
        .unwrap();
    assert!(
        compared.consensus().is_some()
            && Language::English.problem(&compared.warnings[0]).contains("of A and B differ by a factor of 4.98.")
    );

    let rows: String = (1..60)
        .map(|k| {
            format!(
                "\nA,{k},{}",
                (MODEL_2[1].probability(f64::from(k)) + MODEL_2[0].probability(f64::from(k) / 2.0)) / 2.0
            )
        })
        .collect();
    let stepped = with_table(
        sources(SOURCES, "source,noise x,noise p\nA,0,0.01").unwrap(),
        READINGS,
        &format!("source,x,probability{rows}"),
    )
    .unwrap();
    assert_eq!(stepped.compared(1).unwrap().warnings[0].reason, SourcesProblem::NotWeibull("A".into()).into());
}

#[test]
fn a_link_follows_its_life_study_in_the_right_unit() {
    let project = example("pump-life");
    let (field, settings) =
        (Life::of(&project, STUDY).unwrap().analysed().unwrap().curve, Sources::of(&project, StudyId(2)).unwrap());
    let in_days = project
        .edited(SourcesEdit::Set(Box::new(Sources { unit: Unit::Days, ..Sources::clone(settings) })).on(StudyId(2)));
    assert_eq!(
        [&project, &in_days].map(|project| project.compared(2).unwrap().sources[0].curve),
        [field, field.stretched(1.0 / 24.0)]
    );
    assert_eq!(
        project.edited(StudyEdit::Remove(STUDY)).compared(2).unwrap_err()[0].reason,
        SourcesProblem::LifeGone("S1".into()).into()
    );
}

#[test]
fn readings_are_read_in_either_shape() {
    let tables = [
        "source,x,probability\nA,1,0.1\nA,2,0.25\nB,2,0.5",
        "Fonte;Tempo;Probabilidade (%)\nA;1;10\n;2;25\nB;2;50",
        "Readings\nx\tA\tB %\n1\t0,1\t\n2\t0,25\t50",
        "A,1,0.1\nA,2,0.25\nB,2,0.5",
    ];
    for table in tables {
        assert_eq!(sources(READINGS, table).unwrap().shown(READINGS), ["A|1|0.1|", "A|2|0.25|", "B|2|0.5|"], "{table}");
    }
    let project = sources(READINGS, tables[0]).unwrap();
    assert_eq!(project.compared(1).unwrap_err()[0].reason, SourcesProblem::TooFewReadings("A".into()).into());
    assert_eq!(
        project.sheet(SOURCES).arrange(&[1]).unwrap().notices,
        [Notice::from(SourcesNotice::ReadingsRemoved(2))]
    );
    assert_eq!(sources(READINGS, "x,A\n1,1.2").unwrap_err()[0].reason, ValueProblem::NotAProbability(1.2).into());
}

#[test]
fn a_block_of_parameters_is_pasted_where_the_cursor_is() {
    let empty = Project::default().edited(StudyEdit::Add(Box::new(Study::new(STUDY, Kind::Sources, Label::default()))));
    assert!(!empty.sheet(SOURCES).is_table("2\t15\n3.5\t15"));
    assert!(empty.sheet(SOURCES).is_table("Source\tShape\tScale\nA\t2\t15"));
}

#[test]
fn readings_that_fall_with_age_are_refused() {
    let table = |probability: fn(f64) -> f64| {
        let rows = (1..=10).map(|step| format!("\n{},{}", 200 * step, probability(f64::from(step) / 5.5)));
        sources(READINGS, &format!("time,Rig{}", rows.collect::<String>())).unwrap().compared(1)
    };
    for falling in [|x: f64| (-x.powf(2.2)).exp(), |x: f64| 1.0 - x / 1000.0, |_| 0.5] {
        assert_eq!(table(falling).unwrap_err()[0].reason, SourcesProblem::ReadingsFall("Rig".into()).into());
    }
    assert!((table(|x| 1.0 - (-x.powf(2.2)).exp()).unwrap().sources[0].curve.life(0.632) / 1100.0 - 1.0).abs() < 0.01);
}

#[test]
fn a_typed_number_is_shown_as_typed_and_no_float_is_shown_raw() {
    use super::{tables, working};
    use crate::engine::value::Positive;
    use crate::studies::life;
    let t = Language::English;
    let project = sources(SOURCES, "source,shape,scale\nA,2.125,1234\nB,40,600").unwrap();
    let project = with_table(project, READINGS, few::TWO_ERRORS).unwrap();
    let [end, age] = [1500.0, 1075.0].map(|age| Positive::new(age).ok());
    let settings = Sources { end, age, ..Sources::clone(Sources::of(&project, STUDY).unwrap()) };
    let compared = project.edited(SourcesEdit::Set(Box::new(settings)).on(STUDY)).compared(1).unwrap();
    let text = |table: &crate::kit::table::results::Table| {
        let cells = table.rows.iter().flat_map(|row| &row.cells).map(|cell| cell.shown(t));
        table.columns.iter().cloned().chain(cells).collect::<Vec<_>>().join("|")
    };
    let (curves, along_x) = (text(&tables::curves(&compared, None, t)), text(&tables::along_x(&compared, [0, 1], t)));
    assert!(curves.contains("|P at 1075|") && curves.contains("|A|2.125|1234|") && along_x.contains("|1075|"));
    assert!(text(&tables::questioned_readings(&compared, t)).contains("|Field|1255|0.615|"));
    assert!(format!("{:?}", working::of_pair(&compared, [0, 1], 1075.0, t)).contains("(1075/1234)^2.125"));

    let costs = [1e-9, 9_875.0].map(|cost| Positive::new(cost).ok()).into();
    let typed = Some(Weibull { shape: 2.125, scale: 1234.0, location: 0.1 });
    let analysis = Life { typed, age, period: Positive::new(0.1).ok(), costs, ..Default::default() };
    let analysis = analysis.analysed().unwrap();
    let decisions = life::decisions::Decisions::of(&analysis);
    let steps = [life::working::estimates(&analysis, t), life::decisions::working::all(&analysis, &decisions, t)];
    let working = format!("{steps:?}");
    assert!(working.contains("R(1075.1) / R(1075)") && working.contains("0.1 + 1234 ×") && working.contains("9875"));
    assert!(
        life::decisions::findings::all(&analysis, &decisions, t)[1].sentence.contains("1075")
            && text(&life::tables::by_age(&analysis, t)).contains("|1075|")
    );
    assert!(![working, curves, along_x].concat().contains("9999999"));
}
