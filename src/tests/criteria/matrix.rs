//! The matrix of the criteria: its classes, its points and its figure.

use super::*;
use crate::risk::criteria::Harm;
use crate::risk::criteria::placed::{Placed, Standing};
use crate::risk::figures::criteria_matrix::{criteria_figure, criteria_figures};
use crate::tests::figures::labels;

#[test]
fn a_class_never_contradicts_a_verdict_or_its_cell() {
    let mut rng = fastrand::Rng::with_seed(17);
    // Half decades often fall on an edge or a limit, where rounding matters.
    let frequency = |rng: &mut fastrand::Rng| [1.0, 3.0][rng.usize(..2)] * 0.1f64.powi(rng.i32(0..8));
    for _ in 0..5_000 {
        let mut criteria = RiskCriteria::default();
        let (limit, at, typed_limit) = (frequency(&mut rng), frequency(&mut rng), frequency(&mut rng));
        criteria.categories[0].severities[0].tolerable = Some(limit);
        let severity = criteria.categories[0].severities[0].clone();
        let class = [1e-5, 1e-4, 1e-3, 1e-2].iter().filter(|&&edge| at > edge * 1.001).count();
        let painted = RiskBand::ALL.get(rng.usize(..4)).copied();
        criteria.frequency_classes[class].paint(severity.id, painted);
        assert_eq!(criteria.frequency_class_of(at), class);

        let harm = Harm { category: criteria.categories[0].id, severity: "1".into() };
        for typed in [None, Some(typed_limit)] {
            let gap = at / typed.unwrap_or(limit) / 1.001;
            let expected = match painted {
                Some(RiskBand::High) if gap < 1.0 => RiskBand::Moderate,
                Some(RiskBand::Low) if gap > 1.0 => RiskBand::Moderate,
                Some(painted) => painted,
                None if gap < 1.0 => RiskBand::Low,
                None if gap < 10.0 => RiskBand::Moderate,
                None => RiskBand::High,
            };
            assert_eq!(criteria.risk_class(&harm, at, typed), Some(expected));
        }
        let part = criteria.cell_parts(&severity, class).into_iter().find(|part| at < part.up_to * 1.001).unwrap();
        assert_eq!((part.band, part.is_within_limit), (criteria.risk_class(&harm, at, None), at < limit * 1.001));
    }
}

#[test]
fn a_scenario_in_a_sum_that_is_not_met_does_not_pass_for_met() {
    let standings = |project: &Project, category: usize, code: &str| {
        let (risks, criteria) = (risks(project), &project.risk_criteria);
        let placed = Placed::of(criteria, &criteria.categories[category], &risks);
        let points = placed.points.iter().filter(|it| it.risk.code == code || it.risk.name == code);
        Vec::from_iter(points.map(|point| (point.standing, point.cell / 5, point.cell % 5)))
    };
    // S3 is at 0.5 × 0.1 × 0.2 = 0.01 a year with no barriers, and at 1e-5 with them.
    let project = unit();
    assert_eq!(standings(&project, 0, "S3"), [(Standing::MetAlone, 1, 3), (Standing::BeforeBarriers, 4, 3)]);
    assert_eq!(standings(&project, 0, "Pool fire"), [(Standing::Other(Tolerability::NotMet), 2, 3)]);
    // Occupancy does not protect the asset, whose limit is met at 5e-5.
    assert_eq!(standings(&project, 2, "S3")[0], (Standing::Met, 2, 3));
    let by_scenario = changed(&project, |criteria| criteria.decides = Decides::EachScenario).unwrap().project();
    assert_eq!(standings(&by_scenario, 0, "S3")[0].0, Standing::Met);
    assert_eq!(standings(&by_scenario, 0, "Pool fire"), []);
}

#[test]
fn what_cannot_be_placed_is_counted() {
    let register = "Scenario,Top event,Cause,Initiating frequency (/yr),Consequence,Severity people\n\
        S1,Leak,Seal,0.1,Fire,7\nS2,Leak,Seal,0.1,Smell,\nS3,Leak,Flange,,Blast,4\nS4,Leak,Seal,0.1,Burn,2";
    let project = with_register(company(), register);
    let figures = criteria_figures(&project.risk_criteria, &risks(&project), 720, EN);
    let text = labels(&figures[0]).join("\n");
    assert!(text.contains("a severity or a frequency: 2.") && text.contains("lack their severity: 1."), "{text}");
    assert!(figures.len() == 1 && text.contains("■\u{a0}S4"));
}

#[test]
fn labels_stay_apart_at_any_size() {
    let project = unit();
    let few = risks(&project);
    let many = Vec::from_iter(few.iter().filter(|risk| !risk.is_sum).cycle().take(2_000).cloned());
    let rows = (1..=20).map(|code| format!("\n{code},A severity with a long name,3e-{}", 1 + code / 2));
    let large = with_table(project.clone(), Severities, &format!("Severity,Name,People{}", String::from_iter(rows)));
    for criteria in [&project.risk_criteria, &Project::default().risk_criteria, &large.unwrap().risk_criteria] {
        for (size, t) in [260, 340, 570, 720, 1200].into_iter().flat_map(|size| Language::ALL.map(|t| (size, t))) {
            for (category, risks) in criteria.categories.iter().flat_map(|it| [(it, &few), (it, &many)]) {
                assert!(labels(&criteria_figure(criteria, category, risks, size, t)).len() > 3);
            }
        }
    }
    // An empty matrix of eight severities fits a phone without shrinking.
    let rows = String::from_iter((1..=8).map(|code| format!("\n{code},1e-{code}")));
    let eight = with_table(Project::default(), Severities, &format!("Severity,People{rows}")).unwrap().risk_criteria;
    assert_eq!(criteria_figure(&eight, &eight.categories[0], &[], 340, EN).width, 340);

    let criteria = &project.risk_criteria;
    let crowded = labels(&criteria_figure(criteria, &criteria.categories[0], &many, 720, EN)).join(" ");
    let counted = crowded.split(' ').filter_map(|word| word.strip_prefix("○×")?.parse::<usize>().ok());
    let harms_people =
        |risk: &&JudgedRisk| risk.placings.iter().any(|it| it.harm.category == criteria.categories[0].id);
    assert_eq!(counted.sum::<usize>(), many.iter().filter(harms_people).count());
}
