//! `bruma repairs`: the flags that settle what a history leaves open.

use super::tables::assert_refused;
use super::{bruma, near, result, scratch};

const ORDERS: &str = "work-orders/orders.csv";
const WINDOW: [&str; 4] = ["--from", "2019-01-01", "--to", "2025-01-01"];

fn counts(args: &[&str]) -> [u64; 2] {
    let json = result(&[&["repairs"], args].concat());
    ["units", "repairs"].map(|key| json[key].as_u64().unwrap())
}

#[test]
fn a_history_with_no_window_or_fleet_says_so_and_names_the_flags() {
    let ran = bruma(&["repairs", ORDERS]);
    assert_eq!(ran.code, 0);
    assert!(["biased", "--from DATE --to DATE", "--fleet-size COUNT"].iter().all(|words| ran.err.contains(words)));
    let args = [&["repairs", ORDERS, "--fleet-size", "20"], &WINDOW[..]].concat();
    assert!(!bruma(&args).err.contains("too high"));
    assert!(near(&result(&args)["mean_cumulative"], 59.0 / 20.0));
}

#[test]
fn a_table_of_tags_adds_those_that_never_failed() {
    let tags = scratch("tags.csv", "Asset,In since\nP-900,2020-03-01\np-101a,\n");
    let args = [&[ORDERS, "--tags", &tags], &WINDOW[..]].concat();
    assert_refused(&[&["repairs"], &args[..]].concat(), &["--tags-column 'installed=In since'"]);
    assert_eq!(counts(&[&args[..], &["--tags-column", "installed=In since"]].concat()), [13, 59]);
}

#[test]
fn flags_choose_the_orders_that_count() {
    let table = "Equipamento;Início da avaria;Tipo de ordem\nB-1;01/02/2024;ZM01\nB-1;01/02/2024;ZM01\n\
        B-1;03/04/2024;ZM02\nB-2;05/06/2024;Preventiva\nB-2;07/08/2024;ZM01\nB-2;09/10/2023;ZM01\n";
    let file = scratch("ordens.csv", table);
    assert_refused(&["repairs", &file], &["--dates day-first"]);
    let args = [&file, "--dates", "day-first", "--from", "01/01/2024", "--to", "31/12/2024"];
    let notes = bruma(&[&["repairs"], &args[..]].concat()).err;
    for words in ["--leave-out TEXT", "--same-event once", "outside the window: 1 order", "“Preventiva”"] {
        assert!(notes.contains(words), "{notes}");
    }
    let with = |flags: &[&str]| counts(&[&args[..], flags].concat());
    assert_eq!(with(&[]), [2, 4]);
    assert_eq!(with(&["--leave-out", "zm02", "--same-event", "once"]), [2, 2]);
    assert_eq!(with(&["--count", "Preventiva"]), [2, 5]);
    assert_refused(&[&["repairs"], &args[..], &["--leave-out", "ZM09"]].concat(), &["--leave-out", "“ZM09”"]);
}

#[test]
fn a_window_that_cannot_be_is_refused() {
    assert_refused(&["repairs", ORDERS, "--from", "2025-01-01", "--to", "2019-01-01"], &["must end after"]);
    assert_refused(&["repairs", ORDERS, "--to", "soon"], &["--to", "not a date"]);
    let ages = scratch("ages.csv", "unit,age\nA,5\nA,8\nB,3\n");
    assert_refused(&["repairs", &ages, "--from", "2019-01-01"], &["--from", "ages"]);
    assert_eq!(counts(&[&ages, "--to", "10", "--fleet-size", "3"]), [3, 3]);
}

#[test]
fn the_life_command_sends_a_history_here() {
    let ages = scratch("events.csv", "unit,age,event\nA,5,repair\nA,9,end\nB,7,end\n");
    for file in [ORDERS, &ages] {
        assert_refused(&["life", file, "--json"], &["bruma repairs"]);
    }
    assert_refused(&["life", &ages, "--code", "repair=failure", "--code", "end=suspension"], &["bruma repairs"]);
}
