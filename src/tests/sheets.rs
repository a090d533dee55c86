use super::*;
use crate::base::limit::Limit;
use crate::base::problem::{Place, Problems, Reason};
use crate::judgement::built_in::ScaleChoice;
use crate::judgement::expert::Weighting;
use crate::judgement::notice::JudgementNotice;
use crate::judgement::problem::JudgementProblem;
use crate::kit::table::notice::TableNotice;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::sheet::*;
use crate::kit::table::text::Table;
use crate::kit::table::{export, roles};

fn refusals(project: &Project, list: impl Into<List>, table: &str) -> Vec<String> {
    let problems = project
        .sheet(list)
        .import_file(Some("t.csv"), table.as_bytes())
        .map_err(Problems::from)
        .and_then(|import| import.outcome);
    problems.unwrap_err().iter().map(|problem| Language::English.problem(problem)).collect()
}

fn reason(project: Project, list: impl Into<List>, table: &str) -> Reason {
    with_table(project, list, table).unwrap_err().remove(0).reason
}

fn scale_only() -> Project {
    panel(&[(TERMS, THREE_TERMS)])
}

#[test]
fn answers_read_the_same_however_they_were_typed() {
    let tables = [
        "Rig 4\nDate:,2026\n\n Item ;E1;E2\n1.1; low ;MÉDIA\n;;\n1.10;alta;h\n2;–;Baixa\n",
        "\tE1\tE2\n1.1\tL\tM\n1.10\tH\tH\n2\t\tL",
        "Falha,E1,E2\n1.1,L,M\n1.10,H,H\n2,-,L",
        "Title,Rig 4\nFailure,E1,Comment,E2,Comment,Mode\n1.1,L,,M,,M\n1.10,H,,H,,H\n2,-,,L,,L",
        "Title:,Rig 4,Ref.:,R-12\nItem,E1,E2\n1.1,L,M\n1.10,H,H\n2,-,L",
        ",,,\n,Código,E1,E2,Comments\n,1.1,L,M,\"see, also\"\n,Código,E1,E2,Comments\n,1.10,H,H\n,2,,L",
    ];
    for table in tables {
        assert_eq!(
            with_table(scale_only(), ANSWERS, table).unwrap().shown(ANSWERS),
            small_panel().shown(ANSWERS),
            "{table}"
        );
    }
}

#[test]
fn every_layout_gives_the_same_answers() {
    let tables = [
        "Rig 4\nEspecialista;1.1;1.10;2\nE1;L;H;\nE2;M;H;L",
        "Answer,Item,Expert\nL,1.1,E1\nH,1.10,E1\n,2,E1\nM,1.1,E2\nH,1.10,E2\nL,2,E2\nl,2,E2",
        "Timestamp,Email Address,Name,Role,Q [1.1],Q [1.10],Q [2],Anything else?\n\
         1,a@b.example,E1,Fitter,High,High,High,\n2,a@b.example,E1,Fitter,Low,High,,No\n3,,E2,Chief,Medium,High,Low,",
    ];
    for table in tables {
        let project = with_table(scale_only(), ANSWERS, table).unwrap();
        assert_eq!(project.shown(ANSWERS), small_panel().shown(ANSWERS), "{table}");
        assert!(!crate::project::file::write(&project).contains('@'));
    }
}

#[test]
fn a_form_names_its_faults_where_they_stand_and_can_be_matched_by_hand() {
    let form = "Timestamp,Name,How bad? [1.1 - Leak],How bad? [Heavy rust],How often? [1.1 - Leak]\n1,E1,High,Low,Low\n2,E3,Severe,n/a,Low";
    assert!(
        refusals(&small_panel(), ANSWERS, form)[0]
            .starts_with("t.csv, row 3, column 1.1 - Leak: “Severe” is not a term")
    );

    let sheet = small_panel().sheet(ANSWERS);
    let table = pasted(form);
    let first = sheet.import_source(&table, &ImportOptions::default()).unwrap();
    assert_eq!((first.offered.layout, first.offered.questions.len()), (Some(roles::Layout::Transposed), 2));
    assert_eq!([first.plan.meaning_of("Severe"), first.plan.meaning_of("n/a")], [None, Some(roles::NO_VALUE)]);
    assert_eq!(first.summary.unknown_rows, [import::UnknownRow { code: "1".into(), description: "Heavy rust".into() }]);
    let options = ImportOptions {
        choices: roles::Choices { codes: [("Severe".into(), "H".into())].into(), ..Default::default() },
        rows: [("1".into(), "2".into())].into(),
        ..ImportOptions::default()
    };
    assert_eq!(
        sheet.import_source(&table, &options).unwrap().outcome.unwrap().project().shown(ANSWERS),
        ["1.1||H|M|H", "1.10||H|H|", "2|Heavy rust|L|L|"]
    );
}

#[test]
fn the_blanks_of_a_form_clear_answers_and_never_descriptions() {
    let sheet = with_table(small_panel(), ITEMS, "code,description\n1.1,Leak").unwrap().sheet(ANSWERS);
    let table = pasted("Timestamp,Name,Leak\n1,E1,High\n2,E2,");
    let import =
        sheet.import_source(&table, &ImportOptions { blanks_clear: true, ..ImportOptions::default() }).unwrap();
    assert_eq!((import.summary.blanked, &import.outcome.unwrap().project().shown(ANSWERS)[0][..]), (1, "1.1|Leak|H|"));
}

#[test]
fn experts_may_have_the_same_codes_as_terms() {
    let project = with_table(scale_only(), ANSWERS, "id,L,M,H\nx,H,M,L").unwrap();
    assert_eq!(with_table(project, ANSWERS, "id,H,L\ny,L,H").unwrap().shown(ANSWERS), ["x||H|M|L", "y||H||L"]);
}

#[test]
fn every_bad_cell_is_named_at_once() {
    assert_eq!(
        refusals(&scale_only(), ANSWERS, "id,E1,E2\n1,L,Hihg\n2,M,M,L\n\n1,L,L\n,H,H\n3,Very high,"),
        [
            "t.csv, row 2, column E2: “Hihg” is not a term of this scale. Use one of “Low”, “Medium”, “High”, \
             leave the cell blank, or choose another scale.",
            "t.csv, row 3, column 4: “L” is in a column with no heading. Give the column a heading, or look for a \
             stray separator in this row.",
            "t.csv, row 5, column id: “1” is repeated from row 2. Give each row a code of its own. If a spreadsheet \
             turned 1.10 into 1.1, format that column as text.",
            "t.csv, row 6, column id: This row has no code. Enter one, or delete the row.",
            "t.csv, row 7, column E1: “Very high” is not a term of this scale. Use one of “Low”, “Medium”, “High”, \
             leave the cell blank, or choose another scale.",
        ]
    );
    let scores = refusals(&scale_only(), JudgementList::Experts, "expert,q1\nE1,-2\nE2,two\nE3,1");
    assert_eq!(scores[0], "t.csv, row 2, column q1: The score -2 is negative. Enter 0 or more.");
    assert!(scores[1].starts_with("t.csv, row 3, column q1: “two” is not a number."));
    let corners = refusals(&panel(&[]), TERMS, "title\nsymbol,a,m,b\nL,0,1,2\nH,3,2,4");
    assert!(corners[0].starts_with("t.csv, row 4: The corners 3; 2; 4 are out of order."), "{corners:?}");
}

#[test]
fn a_table_of_the_wrong_shape_is_refused_by_name() {
    let cases = [
        ("id,E1\n", Reason::from(TableProblem::EmptyTable)),
        ("id,E1,E2\n1,,\n2,-,", JudgementProblem::NoAnswersInTable.into()),
        ("1.1,L,M\n1.2,H,H", TableProblem::NoHeader.into()),
        (
            "Expert,Item,Answer\nE1,x,L\nE1,x,H",
            JudgementProblem::AnsweredTwice { expert: "E1".into(), first: 2 }.into(),
        ),
        ("id,E1,e1\n1,L,M", TableProblem::RepeatedColumn("e1".into()).into()),
    ];
    for (table, expected) in cases {
        assert_eq!(reason(scale_only(), ANSWERS, table), expected, "{table}");
    }
    assert_eq!(reason(scale_only(), JudgementList::Experts, "E1,1,2\nE2,3,4"), TableProblem::NoHeader.into());
    assert_eq!(reason(panel(&[]), TERMS, "symbol,label,x,y\nL,Low,1,2"), JudgementProblem::NoCornerColumns.into());
    assert_eq!(reason(small_panel(), FINDINGS, "tag,kind\nx,9"), JudgementProblem::UnknownItem("9".into()).into());
}

#[test]
fn counts_past_their_limits_are_refused() {
    let many = |count: usize, each: fn(usize) -> String| (0..count).map(each).collect::<String>();
    let experts = format!("id{}\nx,L", many(1001, |n| format!(",E{n}")));
    assert_eq!(reason(scale_only(), ANSWERS, &experts), Reason::PastLimit(Limit::Experts));
    let items = format!("id{}", many(20_001, |n| format!("\n{n}")));
    assert_eq!(reason(scale_only(), ITEMS, &items), Reason::PastLimit(Limit::Items));
    let terms = format!("symbol,a,m,b{}", many(300, |n| format!("\nT{n},0,1,2")));
    assert_eq!(reason(panel(&[]), TERMS, &terms), Reason::PastLimit(Limit::Terms));
}

#[test]
fn an_import_merges_by_code_and_counts_what_it_would_change() {
    let sheet = small_panel().sheet(ANSWERS);
    let table = pasted("id,E2,E3\n2,Low,H\n1.1,,M\n1.10,M,\n3,H,");
    let import = sheet.import_source(&table, &ImportOptions::default()).unwrap();
    assert_eq!((import.summary.added, import.summary.blanked), (1, 1));
    assert_eq!(import.outcome.unwrap().project().shown(ANSWERS), ["1.1||L|M|M", "1.10||H|M|", "2|||L|H", "3|||H|"]);

    let options =
        ImportOptions { choices: with_roles(&[("E3", None)]), blanks_clear: true, ..ImportOptions::default() };
    assert_eq!(sheet.import_source(&table, &options).unwrap().outcome.unwrap().project().shown(ANSWERS)[0], "1.1||L|");
}

#[test]
fn scores_add_up_without_counting_a_total_twice() {
    let weights = |table: &str| {
        let project = with_table(small_panel(), JudgementList::Experts, table).unwrap();
        assert_eq!(project.weighting, Weighting::Scores);
        crate::judgement::analysis::weights::weigh(&project)
            .into_iter()
            .map(|weight| weight.unwrap().total)
            .collect::<Vec<_>>()
    };
    assert_eq!(weights("Especialista;Empresa;q1;q2;Total\ne2;X;0,5;1,250;1,75\ne1;Y;1;2;3"), [3.0, 1.75]);
    assert_eq!(weights("Item,Expert,Score,Phone\n1,E1,3,555\n2,E2,2,556\n,Total,5"), [3.0, 2.0]);
    assert_eq!(weights("#,Name,Score\n1,E2,3\n2,E1,2"), [2.0, 3.0]);
    let either = "Expert,Years,Weight\nE1,20,0.2\nE2,5,0.8";
    assert_eq!(
        reason(small_panel(), JudgementList::Experts, either),
        JudgementProblem::SumDisagrees("Weight".into()).into()
    );
    assert_eq!(weights("name,weight\nE1,25%\nE2,75%"), [0.25, 0.75]);
    assert_eq!(
        reason(small_panel(), JudgementList::Experts, "expert\tq1\nE1\t1.250"),
        Reason::AmbiguousNumber("1.250".into())
    );
}

#[test]
fn a_second_import_of_scores_says_that_it_adds_to_the_first() {
    let first = with_table(small_panel(), JudgementList::Experts, "expert,q1\nE1,1\nE2,2").unwrap();
    let second =
        first.sheet(JudgementList::Experts).import_file(None, b"expert,weight\nE1,1\nE2,2").unwrap().outcome.unwrap();
    assert_eq!(second.notices, [JudgementNotice::ScoresAddedTo(vec!["q1".into()]).into()]);
}

#[test]
fn the_kind_of_a_finding_is_the_column_that_names_items() {
    let project = panel(&[(ITEMS, "description\nLeak\nRust")]);
    let project = with_table(project, FINDINGS, "Item,Tag,Tipo,Descrição\n1,P-1,Pump,rust\n2,P-2,Pump,leak").unwrap();
    assert_eq!(project.shown(FINDINGS), ["P-1||2||Rust", "P-2||1||Leak"]);
}

#[test]
fn corner_columns_decide_the_shape() {
    let corners = |table| panel(&[(TERMS, table)]).scales[0].terms[0].corners.map(Option::unwrap);
    assert_eq!(corners("b,m,symbol,a\n3,2,X,1"), [1.0, 2.0, 2.0, 3.0]);
    assert_eq!(corners("Grade,l,m,h\nX,1,2,3"), [1.0, 2.0, 2.0, 3.0]);
    assert_eq!(reason(panel(&[]), TERMS, "L,Low,0,1,2,3\nH,High,2,3,4,5"), TableProblem::NoHeader.into());
    assert_eq!(corners("symbol,a,b,c\nX,1,2,3"), [1.0, 2.0, 2.0, 3.0]);
    assert_eq!(corners("symbol,a,b,c,d\nX,1,2,3,4"), [1.0, 2.0, 3.0, 4.0]);
}

#[test]
fn every_list_imports_its_own_export_unchanged() {
    let project = Arc::new(ignition());
    for list in [
        List::from(JudgementList::Experts),
        JudgementList::Criteria.into(),
        TERMS.into(),
        ITEMS.into(),
        JudgementList::Groups(STUDY.main()).into(),
        ANSWERS.into(),
        FINDINGS.into(),
    ] {
        for (written, read) in Language::ALL.into_iter().flat_map(|written| Language::ALL.map(|read| (written, read))) {
            let file = export::csv(&Sheet::open(project.clone(), list.clone(), written).unwrap().export(), written);
            let sheet = Sheet::open(project.clone(), list.clone(), read).unwrap();
            let options =
                ImportOptions { replace: sheet.rules().lacks_codes, blanks_clear: true, ..ImportOptions::default() };
            let import = sheet.import_source(&pasted(&file), &options).unwrap();
            let unchanged = import.outcome.is_ok_and(|applied| applied.project() == *project);
            assert!(unchanged, "{list:?}, {written:?} to {read:?}");
        }
    }
}

#[test]
fn a_block_lands_at_the_cursor_with_its_blanks() {
    let paste = |at: Area, text: &str| small_panel().sheet(ANSWERS).paste(at, &Table::block(text).unwrap());
    let (applied, covered) = paste(Area::cell(0, 3), "\r\nlow\r\n\r\nH\r\n").unwrap();
    assert_eq!(applied.project().shown(ANSWERS), ["1.1||L|", "1.10||H|L", "2|||", "4|||H"]);
    assert_eq!(covered, Area { top: 0, left: 3, bottom: 3, right: 3 });

    let everywhere = Area { top: 0, left: 2, bottom: 1, right: 3 };
    assert_eq!(paste(everywhere, "M\n").unwrap().0.project().shown(ANSWERS)[..2], ["1.1||M|M", "1.10||M|M"]);
    assert_eq!(
        paste(Area::cell(0, 3), "L\tM").unwrap_err()[0].reason,
        TableProblem::BlockTooWide { width: 2, room: 1 }.into()
    );
    let refused = paste(Area::cell(0, 2), "H\tH\nH\t?").unwrap_err();
    assert_eq!(refused[0].place, Place::row(ANSWERS, 1).in_column("E2"));
}

#[test]
fn a_block_never_hands_one_row_the_code_of_another() {
    let paste = |text: &str| small_panel().sheet(ITEMS).paste(Area::cell(0, 0), &Table::block(text).unwrap());
    assert_eq!(paste("1.10\tb\n1.1\ta").unwrap_err()[0].reason, TableProblem::CodeOfAnotherRow("1.10".into()).into());
    assert_eq!(paste("1.1\ta\n7\tb").unwrap().0.notices, [TableNotice::Recoded(1).into()]);
    assert_eq!(small_panel().sheet(ITEMS).fill(Area::cell(0, 0), "2").unwrap_err()[0].place, Place::row(ITEMS, 0));
}

#[test]
fn profile_options_are_named_by_their_words_alone() {
    let options = "question\toption\tscore\nq1\tEx, basic\t1\nq1\tEx; advanced\t2\nq1\tNone\t0";
    let project = panel(&[(JudgementList::Options, options), (JudgementList::Questions, "code,choices\nq1,several")]);
    let sheet = project.edited(JudgementEdit::SetWeighting(Weighting::Profile)).sheet(JudgementList::Experts);
    let ticked = sheet.fill(Area::cell(0, 2), "ex; advanced, Ex, basic").unwrap().project();
    assert_eq!(ticked.shown(JudgementList::Experts), ["E1||Ex, basic; Ex; advanced|3.00|1.00|1.00"]);
    assert!(matches!(
        sheet.fill(Area::cell(0, 2), "1").unwrap_err()[0].reason.get(),
        Some(TableProblem::UnknownChoice { .. })
    ));
}

#[test]
fn one_scale_is_not_merged_into_another() {
    assert_eq!(reason(scale_only(), TERMS, "symbol,a,m,b\nL,0,0,1\nX,0,1,1"), JudgementProblem::AnotherScale.into());
}

#[test]
fn an_empty_scale_takes_its_terms_from_the_answers() {
    let project = panel(&[(ANSWERS, "id,Ana,Bo\nx,3,1\ny,2,3")]);
    let project = project.edited(JudgementEdit::PutScale(project.scales[0].evenly_spaced()));
    assert_eq!(project.shown(TERMS), ["1|||0|0|1||1", "2|||0|1|2||1", "3|||1|2|2||2"]);
    assert_eq!(project.shown(ANSWERS), ["x||3|1", "y||2|3"]);
}

#[test]
fn descriptions_under_an_unknown_heading_are_not_an_expert() {
    let project = with_table(scale_only(), ANSWERS, "id,Fault,Ana\n1,Leak,L\n2,Rust,H\n3,Crack,M").unwrap();
    assert_eq!(project.shown(ANSWERS)[0], "1|Leak|L");
}

#[test]
fn the_scale_is_guessed_from_the_terms_used() {
    let project = scale_only();
    let table = project.sheet(ANSWERS).read_table(None, &fixture("cases/ultrasound/failure_answers.csv")).unwrap();
    let scale = ScaleChoice::for_answers(&table, &project, STUDY.main()).unwrap().scale(&project).unwrap();
    assert_eq!(scale.name.get(Language::English), "Failure (ultrasound case)");

    let numbered = project.sheet(ANSWERS).read_table(None, "id,E1,E2\na,1,2\nb,3,1").unwrap();
    let scale_for = |project: &Project| ScaleChoice::for_answers(&numbered, project, STUDY.main());
    assert_eq!([scale_for(&project), scale_for(&panel(&[]))], [Some(ScaleChoice::Own(SCALE)), Some(ScaleChoice::New)]);
}

#[test]
fn a_damaged_table_is_refused_or_leaves_a_sound_project() {
    let (mut rng, mut taken) = (fastrand::Rng::with_seed(7), 0);
    let tables = [
        (List::from(ANSWERS), "id,description,E1,E2\n1.1,\"a, b\",L,M\n3,c,High,-"),
        (List::from(ANSWERS), "Respondent ID,Name,Q,\n,,A. x,B. y\n1,,Low,High\n2,Z,,Low"),
        (List::from(ANSWERS), "expert,item,answer\nE1,x,L\nE2,x,H"),
        (List::from(TERMS), THREE_TERMS),
        (List::from(JudgementList::Experts), "sep=;\nexpert;q1;q2\nE1;0,5;1\nE2;1,00E-03;5%"),
        (List::from(ITEMS), "code\tgroup\tgiven\n9\tg\t1; 2; 3"),
        (List::from(FINDINGS), "tag,place,kind,zone\nx,Deck,1.1,Zone 1"),
        (List::from(JudgementList::Options), "question,option,score\nq1,Yes,1\nq1,No,0"),
    ];
    for (list, table) in tables {
        let sheet = small_panel().sheet(list);
        for _ in 0..400 {
            match sheet
                .import_file(None, &damaged(table.as_bytes(), &mut rng))
                .map_err(Problems::from)
                .and_then(|import| import.outcome)
            {
                Ok(applied) => {
                    assert_eq!(applied.project().check(), []);
                    taken += 1;
                }
                Err(problems) => assert!(!problems.is_empty()),
            }
        }
    }
    assert!(taken > 200, "{taken}");
}
