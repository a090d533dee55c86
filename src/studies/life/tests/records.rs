//! Tables of life data as people keep them, and records that are bad or damaged.

use super::*;

#[test]
fn records_are_read_as_people_keep_them() {
    let tables = [
        "time,status\n10.5,F\n20,S\n31,F",
        "10.5\tF\n20\ts\n31\tfailed",
        "Bombas;;\n\nTAG;Tempo até a falha (dias);Situação\nB-1;10,5;Falha\nB-2;20;Em operação\nB-3;31;falhou\nTotal;61,5;",
        "Unit,Days,Censored\n1,10.5,0\n2,20,1\n3,31,0",
        "Run length,Falhou?,Type\n10.5 d,S,seal\n20 d,N,seal\n744 h,S,seal",
        "time,status (1 = failed)\n10.5,1\n20,0\n31,1",
        "Age,Status\n10.5,Broke\n20,Still running\n31,Failed",
        "Idade;Status\n10,5;Quebra\n20;Não falhou\n31;Com falha",
        "Failures,Suspensions\n10.5,20\n31,",
        "time,failures,suspensions\n10.5,1,0\n20,0,1\n31,1,",
        "Installed;Removed;Status\n01/02/2024;11/02/2024 12:00;F\n20/02/2024;11/03/2024;S\n01/12/2023;01/01/2024;F",
    ];
    for table in tables {
        assert_eq!(
            import(table, Choices::default()).map(|project| project.shown(RECORDS).join(" ")),
            Ok("10.5|F|1|||| 20|S|1|||| 31|F|1||||".into()),
            "{table}"
        );
    }
    let mixed = import("hours,status,count,failed by\n5,F,2,\n0,F,3,4\n9,S,1,", Choices::default()).unwrap();
    for t in Language::ALL {
        let exported =
            crate::kit::table::export::csv(&Sheet::open(Arc::new(mixed.clone()), RECORDS, t).unwrap().export(), t);
        assert_eq!(with_table(empty(), RECORDS, &exported).as_ref(), Ok(&mixed));
    }
}

#[test]
fn what_a_table_leaves_open_is_asked() {
    let reasons =
        |table, choices| Vec::from_iter(import(table, choices).unwrap_err().into_iter().map(|problem| problem.reason));
    let (flags, dates) = ("time,status\n5,1\n6,0", "In service,Failed on\n01/02/2024,03/02/2024\n01/01/2024,");
    assert_eq!(
        reasons(flags, Choices::default()),
        [OpenQuestion::Codes { column: "status".into(), codes: vec!["0".into(), "1".into()] }.into()]
    );
    assert_eq!(
        import(flags, Choices { one_is_failure: Some(false), ..Choices::default() }).unwrap().shown(RECORDS),
        ["5|S|1||||", "6|F|1||||"]
    );
    assert_eq!(
        reasons(dates, Choices::default()),
        [Reason::DateOrder("01/02/2024".into()), LifeProblem::StillRunning.into()]
    );
    let choices = Choices { day_first: Some(false), ..Choices::default() };
    let options = ImportOptions { choices, as_of: "2024-04-01".into(), ..ImportOptions::default() };
    assert_eq!(import_with(dates, &options).unwrap().shown(RECORDS), ["60|F|1||||", "91|S|1||||"]);

    let marked = "Horas;Status;Qtd\n800;F;2\n12.500;S;1.000";
    assert_eq!(reasons(marked, Choices::default()), [LifeProblem::ThousandsOrDecimals("12.500".into()).into()]);
    for (marks_thousands, row) in [(Some(true), "12500|S|1000||||"), (Some(false), "12.5|S|1||||")] {
        let project = import(marked, Choices { marks_thousands, ..Choices::default() }).unwrap();
        assert_eq!(project.shown(RECORDS), ["800|F|2||||", row]);
    }
}

#[test]
fn bad_records_are_refused_where_they_stand() {
    let problems =
        import("time,status,failed by\n0,F,\n-2,S,\n5,F,3\n4,maybe,\n4,,\n3,S,8", Choices::default()).unwrap_err();
    let expected = [
        LifeProblem::NotALife(0.0).into(),
        LifeProblem::NotALife(-2.0).into(),
        LifeProblem::EndsBeforeStart.into(),
        LifeProblem::NotAStatus("maybe".into()).into(),
        LifeProblem::NotAStatus(String::new()).into(),
        LifeProblem::SuspendedInterval.into(),
    ];
    assert_eq!(Vec::from_iter(problems.iter().map(|problem| problem.reason.clone())), expected);
    assert_eq!(problems[1].place, Place::line(None, 3).in_column("time"));
    assert!(
        import("time,status\n4,not running\n5,replaced", Choices::default()).is_err_and(|problems| problems.len() == 2)
    );
    assert_eq!(problems[3].place, Place::line(None, 5).in_column("status"));
    assert_eq!(
        empty().sheet(RECORDS).fill(Area::cell(0, 0), "0").unwrap_err()[0].reason,
        LifeProblem::NotALife(0.0).into()
    );
}

#[test]
fn a_long_study_is_packed_and_opens_whole() {
    let project =
        empty().edited(LifeEdit::Set(Box::new(random_life(&mut fastrand::Rng::with_seed(63), 50_001))).on(STUDY));
    assert!(write(&project).contains("\"times\": \""));
    assert_eq!(restore(None, write(&project).as_bytes()), Ok(project));
}

#[test]
fn damaged_records_never_bring_an_undefined_number() {
    let tables = [
        "time,status,count\n5,F,1\n7.5,F,2\n9,S,40\n12,F,1",
        "from,to,count\n0,2,3\n2,5,1\n5,,9\n1,7,2",
        "in service,removed\n2020-01-05,2021-03-04\n2020-02-05,2020-09-04",
    ];
    let (mut rng, mut fitted) = (fastrand::Rng::with_seed(64), 0);
    for round in 0..900 {
        let Ok(Ok(applied)) = empty()
            .sheet(RECORDS)
            .import_file(None, &damaged(tables[round % 3].as_bytes(), &mut rng))
            .map(|import| import.outcome)
        else {
            continue;
        };
        let life = Life {
            estimator: Estimator::ALL[rng.usize(..3)],
            costs: [1.0, 9.0].map(|cost| Positive::new(cost).ok()).into(),
            ..life_in(&applied.project())
        };
        let fits = FitJob::new(&life).run(&mut |_| ());
        assert_eq!(serde_json::from_str(&serde_json::to_string(&fits).unwrap()).ok().as_ref(), Some(&fits));
        let summarised = empty().edited(LifeEdit::Set(Box::new(life)).on(STUDY)).summarised(STUDY, Language::English);
        assert!(
            summarised
                .tables
                .iter()
                .flat_map(|table| &table.rows)
                .flat_map(|row| &row.cells)
                .filter_map(|cell| cell.number())
                .all(|number| !number.is_nan())
        );
        fitted += usize::from(summarised.missing.is_empty());
    }
    assert!(fitted > 100, "{fitted}");
}
