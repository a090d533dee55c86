//! Which orders count, at what age, and on which tags.

use super::*;
use crate::engine::value::Positive;
use crate::studies::repairs::history::{Caution, Fault};
use crate::studies::repairs::model::{Attribute, Duplicates};
use crate::studies::repairs::orders::Order;

/// Each repair as `tag@age`.
fn ages(history: &History) -> String {
    let words = history.repairs.iter().map(|repair| format!("{}@{:.2}", history.tags[repair.tag].name, repair.age));
    Vec::from_iter(words).join(" ")
}

fn spans(history: &History) -> Vec<(&str, f64, f64)> {
    history.tags.iter().map(|tag| (tag.name.as_str(), tag.start, tag.end)).collect()
}

#[test]
fn a_guessed_window_and_fleet_are_said_to_bias_the_result() {
    let mut repairs = repairs_in(&imported(&fixture("cases/work-orders/orders.csv")));
    let history = repairs.history().unwrap();
    assert!(history.cautions.iter().any(Caution::biases));
    assert_says(&warnings(&history), &["taken from the orders: 7 August 2019", "have an order count (12)"]);

    (repairs.from, repairs.to, repairs.fleet_size) = (day("2019-01-01"), day("2025-01-01"), Some(15));
    let history = repairs.history().unwrap();
    assert!(!history.cautions.iter().any(Caution::biases));
    assert_eq!((history.repairs.len(), history.tags.len(), history.modes.len()), (59, 15, 3));
    assert!(history.tags.iter().all(|tag| (tag.start, tag.end) == (0.0, 2192.0)));
    // The first order runs from 7 to 10 August, which starts 218 days into the year.
    assert_eq!((history.repairs[0].age, history.repairs[0].down_hours), (218.0, Some(72.0)));

    repairs.fleet_size = Some(3);
    assert_says(&warnings(&repairs.history().unwrap()), &["given as 3, but 12 are named"]);
    repairs.to = day("2027-01-01");
    assert_says(&warnings(&repairs.history().unwrap()), &["Nothing failed from", "to 1 January 2027"]);
}

#[test]
fn a_mistyped_year_and_a_missing_export_are_pointed_out_and_a_trend_is_not() {
    let orders = fixture("cases/work-orders/orders.csv");
    let warned = |table: &str| warnings(&repairs_in(&imported(table)).history().unwrap());
    assert!(!warned(&orders).contains("Nothing failed"));
    assert_says(&warned(&orders.replace("07.08.2019", "07.08.2009")), &["from 7 August 2009 to 2 September 2019"]);

    let first = day("2020-01-01").unwrap().number();
    let has_silence = |ages: Vec<f64>| {
        let order = |age: &f64| Order { tag: "A", start: Some(first + age), ..Order::BLANK };
        let window = Repairs { from: day("2020-01-01"), to: day("2024-01-01"), ..Repairs::default() };
        let history = Repairs { orders: Arc::new(ages.iter().map(order).collect()), ..window }.history().unwrap();
        warnings(&history).contains("Nothing failed")
    };
    assert!(has_silence((0..1461).step_by(7).filter(|day| !(365..730).contains(day)).map(f64::from).collect()));
    // The square roots of uniform numbers follow a power law of shape 2.
    let mut rng = fastrand::Rng::with_seed(3);
    let alarms = (0..200).filter(|_| has_silence((0..100).map(|_| 1461.0 * rng.f64().sqrt()).collect())).count();
    assert!(alarms <= 3, "{alarms}");
}

#[test]
fn a_faulty_order_is_named_and_the_rest_is_analysed() {
    let table = "Order,Tag,Start,End\n1,A,2024-01-01,2024-01-02\n2,A,2023-12-31 23:00,\n3,B,2024-01-11,2024-01-09\n\
        4,,2024-01-20,\n5,B,,\n6,B,2024-04-10 18:00,\n7,C,2024-04-11,";
    let history = watched(table).history().unwrap();
    assert_eq!(ages(&history), "A@0.50 B@10.00 B@100.00");
    assert_eq!(Vec::from_iter(history.repairs.iter().map(|repair| repair.down_hours)), [Some(24.0), None, None]);
    assert_eq!(history.tags.len(), 3);
    let expected = [
        "Orders, row 2: Left out for being outside the window: 2 orders",
        "2 (A, 2023-12-31 23:00) and 7 (C, 2024-04-11)",
        "Orders, row 3: The end is before the start in 1 order",
        "row 4: Left out for having no tag",
        "row 5: Left out for having no date",
    ];
    assert_says(&warnings(&history), &expected);
}

#[test]
fn a_tag_is_watched_only_while_it_is_installed() {
    let orders = watched("Tag,Date\nA,2024-01-11\nB,2024-01-11\nb ,2024-02-10\nC,2024-03-01\nD,2024-01-05");
    let tags = "Tag,Installed,Removed\nb,2024-01-21,\nC,2020-01-01,2024-03-01\nD,,2023-06-01\nE,,";
    let history = with_tags(&Repairs { fleet_size: None, ..orders }, tags).history().unwrap();
    assert_eq!(spans(&history), [("A", 0.0, 100.0), ("B", 20.0, 100.0), ("C", 0.0, 60.0), ("E", 0.0, 100.0)]);
    assert_eq!(ages(&history), "A@10.00 B@40.00 C@60.00");
    assert!(!history.cautions.iter().any(Caution::biases));
    assert_says(&warnings(&history), &["“b” = “B”", "their own tag was watched: 2 orders"]);
}

#[test]
fn plain_words_leave_orders_out_and_codes_are_asked_about() {
    let table = "Tag,Date,Order type,Status,Mode\nA,2024-01-02,Corrective,TECO,Seal\nA,2024-01-03,Preventiva,TECO,\n\
        A,2024-01-04,PM,COMP,\nA,2024-01-05,CM,CAN,Seal\nA,2024-01-06,PM02,REL DLFL,\nA,2024-01-07,PM02,REL,seal\n\
        A,2024-01-08,Corretiva após inspeção,,Inspection door\nA,2024-01-09,EM,,Inspection\nB,2024-01-09,Inspection,,";
    let mut repairs = watched(table);
    let history = repairs.history().unwrap();
    assert_eq!((ages(&history).as_str(), history.tags.len()), ("A@1.00 A@6.00 A@7.00", 2));
    assert_eq!(history.modes, ["Seal", "Inspection door"]);
    assert_says(&warnings(&history), &["nothing says that they are: “PM02”.", "not failures: 6 orders"]);

    repairs.set_filter(Attribute::Type, "pm02", false);
    repairs.set_filter(Attribute::Type, "PM", true);
    let history = repairs.history().unwrap();
    assert_eq!(ages(&history), "A@1.00 A@3.00 A@7.00");
    assert!(!warnings(&history).contains("nothing says"));
}

#[test]
fn orders_for_one_event_count_once_only_when_the_user_says_so() {
    let table = "Order,Tag,Start,End,Mode,Cost\n1,A,2024-01-11 06:00,2024-01-13 06:00,,100\n\
        2,A,2024-01-11 12:00,2024-01-11 18:00,Seal,20\n2,A,2024-01-11 12:00,2024-01-11 18:00,Seal,20\n\
        3,A,2024-01-13 00:00,2024-01-14 00:00,Motor,5\n4,A,2024-01-14 00:00,,Seal,1\n5,B,2024-01-11 06:00,,Seal,1";
    let mut repairs = watched(table);
    let history = repairs.history().unwrap();
    assert_eq!(history.repairs.len(), 6);
    assert_says(&warnings(&history), &["may be counted twice: 3 orders"]);

    repairs.duplicates = Duplicates::Once;
    let history = repairs.history().unwrap();
    assert_eq!(ages(&history), "A@10.25 A@13.00 B@10.25");
    assert_says(&warnings(&history), &["another mode loses a failure in 1 order. See 3 (A, 2024-01-13)"]);
    let event = history.repairs[0];
    assert_eq!((event.down_hours, event.cost, &*history.modes[event.mode.unwrap()]), (Some(66.0), Some(125.0), "Seal"));

    repairs.duplicates = Duplicates::Each;
    assert_eq!(repairs.history().map(|history| (history.repairs.len(), history.cautions.len())), Ok((6, 0)));
}

#[test]
fn units_with_ages_end_where_the_table_or_the_user_says() {
    let mut repairs = repairs_in(&imported("unit,age,event\nA,0,repair\nA,0.4,repair\nA,9,end\nB,3,repair\nC,7,end"));
    let history = repairs.history().unwrap();
    assert_eq!(spans(&history), [("A", 0.0, 9.0), ("B", 0.0, 3.0), ("C", 0.0, 7.0)]);
    assert_eq!(ages(&history), "A@0.20 A@0.40 B@3.00");
    assert_says(&warnings(&history), &["observation ended for “B”"]);

    repairs.end_age = Positive::new(8.0).ok();
    let history = repairs.history().unwrap();
    assert_eq!((spans(&history), history.cautions.len()), (vec![("A", 0.0, 9.0), ("B", 0.0, 8.0), ("C", 0.0, 7.0)], 0));
}

#[test]
fn every_repair_lies_within_its_tag_and_no_order_vanishes_unsaid() {
    let mut rng = fastrand::Rng::with_seed(19);
    let first = day("2024-01-01").unwrap().number();
    for _ in 0..300 {
        let mut order = |_| {
            let start = first + f64::from(rng.i32(-8..440)) / 4.0;
            Order {
                tag: ["A", "a", "B", "C", ""][rng.usize(..5)],
                start: (rng.u8(..20) > 0).then_some(start),
                end: rng.bool().then_some(start + f64::from(rng.i32(-2..9))),
                order_type: ["CM", "CM", "PM"][rng.usize(..3)],
                ..Order::BLANK
            }
        };
        let orders = Arc::new((0..30).map(&mut order).collect());
        let mut repairs = Repairs { orders, from: day("2024-01-01"), to: day("2024-04-10"), ..Repairs::default() };
        repairs.duplicates = Duplicates::ALL[rng.usize(..3)];
        let history = with_tags(&repairs, "Tag,Installed,Removed\nB,2024-01-20 12:00,2024-03-01").history().unwrap();

        let left_out = history.cautions.iter().map(|caution| match caution {
            Caution::Orders { fault: Fault::EndsBeforeStart | Fault::SameEvent(Duplicates::Unsettled), .. } => 0,
            Caution::Orders { count, .. } | Caution::NotFailures { count, .. } => *count,
            _ => 0,
        });
        assert_eq!(history.repairs.len() + left_out.sum::<usize>(), 30);
        assert!(history.repairs.is_sorted_by_key(|repair| (repair.tag, repair.age)));
        for repair in &history.repairs {
            let tag = &history.tags[repair.tag];
            assert!(tag.start < repair.age && repair.age <= tag.end);
        }
    }
}
