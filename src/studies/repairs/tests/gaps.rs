//! The lives between the repairs of one mode.

use super::*;
use crate::base::message::Message;
use crate::base::unit::Unit;
use crate::engine::weibull::likelihood::two_parameter;
use crate::studies::life::fits::sample;
use crate::studies::life::model::Life;
use crate::studies::repairs::gaps::with_life_study;
use crate::studies::repairs::orders::Order;

/// Each life as its time and F or S.
fn lives(repairs: &Repairs, mode: &str) -> String {
    let records = repairs.gaps(mode).unwrap().records;
    let words = records.iter().map(|record| format!("{}{}", record.time, if record.failed { 'F' } else { 'S' }));
    Vec::from_iter(words).join(" ")
}

#[test]
fn a_life_runs_from_the_end_of_a_repair_and_a_part_of_unknown_age_is_left_out() {
    let table = "Tag,Start,End,Mode\nA,2024-01-11,2024-01-13,Seal\nA,2024-01-21,2024-01-22,Motor\n\
        A,2024-02-10,2024-02-11,seal\nB,2024-03-01,,Motor\nC,2024-04-05,2024-04-20,Seal\nB,2024-03-05,,";
    let mut repairs = watched(table);
    assert_eq!(lives(&repairs, "Seal"), "28F 59S");
    let assumed = repairs.gaps("Seal").unwrap().assumed.words(EN);
    assert_says(&assumed, &["its age is unknown (tags: 3)", "Failures with no mode, which are left out: 1"]);

    assert_eq!(lives(&with_tags(&repairs, "Tag,Installed\nB,2024-01-31"), "Seal"), "28F 59S 70S");
    (repairs.starts_new, repairs.fleet_size) = (true, Some(4));
    assert_eq!(lives(&repairs, "Seal"), "10F 28F 59S 100S 95F 100S");
}

#[test]
fn a_planned_renewal_is_a_suspension_and_two_orders_for_one_event_are_one_renewal() {
    let table = "Tag,Start,End,Mode,Type,Status\nA,2024-01-11,2024-01-14,Seal,CM,\nA,2024-01-11,,Seal,CM,\n\
        A,2024-01-12,2024-01-16,Seal,CM,\nA,2024-01-26,,Seal,Inspection,\nA,2024-01-31,,Seal,Preventive,\n\
        A,2024-02-05,,Seal,Preventive,Cancelled\nA,2024-02-07,,,Preventive,\nA,2024-02-10,,Seal,CM,";
    let repairs = watched(table);
    assert_eq!(lives(&repairs, "Seal"), "15S 10F 60S");
    let assumed = repairs.gaps("Seal").unwrap().assumed;
    assert_eq!((assumed.planned_renewals, assumed.other_planned, assumed.repeated), (1, 1, 2));
}

#[test]
fn a_failure_that_the_history_leaves_out_is_told_with_the_life_study() {
    let repairs = watched("Tag,Start,Mode\nA,2024-01-11,Seal\nA,,Seal\nA,2024-03-11,Seal");
    let (applied, study) = with_life_study(&project_of(&repairs), &repairs, "Seal").unwrap();
    assert_says(&EN.notice(applied.notices.last().unwrap()), &["Left out for having no date"]);
    let project = applied.project();
    assert_says(Life::of(&project, study).unwrap().origin.get(EN), &["Left out for having no date"]);
}

#[test]
fn units_with_ages_start_new() {
    let repairs = repairs_in(&imported("unit,age (km),event\nA,98,repair\nA,300,repair\nA,667,end\nB,761,end"));
    assert_eq!(lives(&repairs, ""), "98F 202F 367S 761S");
    let (applied, study) = with_life_study(&project_of(&repairs), &repairs, "").unwrap();
    let project = applied.project();
    assert_eq!(Life::of(&project, study).map(|life| (life.unit, life.records.len())), Some((Unit::Kilometres, 4)));
    assert_says(&said(&watched("Tag,Date,Mode\nA,2024-04-10,Seal").gaps("Seal").unwrap_err()), &["no life to study"]);
}

/// The window is short beside a life, which is where a wrong first gap does most harm.
#[test]
fn the_gaps_of_a_fleet_in_mid_life_give_back_its_curve() {
    const SHAPE: f64 = 2.5;
    const SCALE: f64 = 60.0;
    let mut rng = fastrand::Rng::with_seed(5);
    let first = day("2024-01-01").unwrap().number();
    let tags = Vec::from_iter((0..4_000).map(|tag| format!("P{tag}")));
    let mut orders = Vec::new();
    for tag in &tags {
        let mut age = -600.0;
        while age < 100.0 {
            age += SCALE * (-(1.0 - rng.f64()).ln()).powf(1.0 / SHAPE);
            if (0.0..100.0).contains(&age) {
                orders.push(Order { tag, start: Some(first + age), end: Some(first + age + 2.0), ..Order::BLANK });
            }
            age += 2.0;
        }
    }
    let orders = Arc::new(orders.into_iter().collect());
    let window = Repairs { from: day("2024-01-01"), to: day("2024-04-10"), ..Repairs::default() };
    let records = Repairs { orders, fleet_size: Some(4_000), ..window }.gaps("").unwrap().records;
    let curve = two_parameter(&sample(&records.into_iter().collect()), None).unwrap().curve;
    assert!((curve.shape / SHAPE - 1.0).abs() < 0.04 && (curve.scale / SCALE - 1.0).abs() < 0.02, "{curve:?}");
}
