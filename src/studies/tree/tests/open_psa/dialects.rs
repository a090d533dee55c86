//! Models as other tools and the standard write them.

use super::{gate, model, opened, values};
use crate::base::id::Ids;
use crate::base::label::Language;
use crate::project::Project;
use crate::studies::tree::analysis::Subject;
use crate::studies::tree::open_psa::{read, write};
use crate::studies::tree::problem::TreeProblem;
use crate::studies::tree::tests::near;
use crate::tests::{STUDY, fixture};

fn project(text: &str) -> Project {
    opened(&[text.as_bytes()]).unwrap()
}

fn notes(text: &str) -> String {
    let imported = read(&[("a.xml".into(), text.into())], &mut Ids(1), Language::English).unwrap();
    Vec::from_iter(imported.notices.iter().map(|notice| Language::English.notice(notice))).join("\n")
}

fn refusal(text: &str) -> String {
    Language::English.problem(&opened(&[text.as_bytes()]).unwrap_err()[0])
}

#[test]
fn xfta_repairs_groups_and_units_give_their_values_and_export() {
    let cases = [
        ("cooling", 8760.0, 0.007422006),
        ("diesel", 1850.0, 0.001510333),
        ("fans", 8760.0, 0.001156595),
        ("gauges", 8760.0, 0.001590534),
        ("hose", 8760.0, 0.001980133),
    ];
    for (name, hours, expected) in cases {
        let read = project(&fixture(&format!("open-psa/{name}.xml")));
        let read =
            read.with_tree(|tree, _| tree.mission_time = crate::engine::value::Positive::new(hours).unwrap()).unwrap();
        let again = project(&write(&read.compiled(STUDY), name, Language::English).unwrap());
        for project in [read, again] {
            assert!((project.top().at_end.value / expected - 1.0).abs() < 1e-6, "{name}");
        }
    }
}

/// Its top event is the event E, which has this expression.
fn with_units(expression: &str) -> String {
    let parameters = [
        ("PerYear", "years-1", 0.02),
        ("Fit", "fit", 500.0),
        ("PerHour", "hours-1", 1e-5),
        ("Years", "years", 3.0),
        ("Hours", "hours", 4380.0),
    ];
    let define = |(name, unit, value)| {
        format!("<define-parameter name='{name}' unit='{unit}'><float value='{value}'/></define-parameter>")
    };
    let part = |word: &str| match word {
        "t" => "<system-mission-time/>".to_owned(),
        _ if word.starts_with('<') => word.to_owned(),
        _ if word.parse::<f64>().is_ok() => format!("<float value='{word}'/>"),
        _ => format!("<parameter name='{word}'/>"),
    };
    model(&format!(
        "{}<define-parameter name='Half'><div><parameter name='PerYear'/><int value='2'/></div></define-parameter>\
         <define-gate name='G'><event name='E'/></define-gate><define-basic-event name='E'>{}</define-basic-event>",
        parameters.map(define).concat(),
        String::from_iter(expression.split(' ').map(part)),
    ))
}

#[test]
fn a_unit_is_converted_only_against_another() {
    let (converted, left) = ("Converted", "as they stand");
    // Each with its hazard λt, and what the note says.
    let cases = [
        ("PerYear t", 0.02, converted),
        ("Fit t", 500e-9 * 8760.0, converted),
        ("Half t", 0.01, converted),
        ("PerYear Hours", 0.01, converted),
        ("PerHour Years", 1e-5 * 3.0 * 8760.0, ""),
        ("Fit Years", 500e-9 * 3.0 * 8760.0, converted),
        ("PerYear Years", 0.06, ""),
        ("<add> PerYear Fit </add> t", 0.02 + 500e-9 * 8760.0, converted),
        ("<div> 1 Years </div> t", 1.0 / 3.0, converted),
        ("PerYear 2", 0.04, left),
        ("0.1 Years", 0.3, left),
        // The author has converted these by hand.
        ("<div> PerYear 8760 </div> t", 0.02, left),
        ("PerYear <div> t 8760 </div>", 0.02, left),
        ("<mul> 1e-9 Fit </mul> t", 500e-9 * 8760.0, left),
    ];
    for (arguments, hazard, note) in cases {
        let text = with_units(&format!("<exponential> {arguments} </exponential>"));
        assert!(near(project(&text).top().at_end.value, 1.0 - f64::exp(-hazard)), "{arguments}");
        assert!(notes(&text).contains(note) && notes(&text).contains(left) == (note == left), "{arguments}");
    }
    assert!(near(project(&with_units("<mul> PerYear t </mul>")).top().at_end.value, 0.02));
    let tested = project(&with_units("<periodic-test> PerYear Years 0 t </periodic-test>"));
    assert!(near(tested.top().at_end.value, 1.0 - f64::exp(-0.02)));
    assert!(Language::English.problem(&tested.compiled(STUDY).warnings[0]).contains("26280 h"));
    let twice = with_units("Fit").replace("<parameter name='Fit'/>", "<parameter name='Fit' unit='years'/>");
    assert!(refusal(&twice).contains("Fit has another unit"));
}

#[test]
fn a_histogram_gives_both_its_means() {
    let imported = read(
        &["plant", "data"].map(|name| (name.to_owned(), fixture(&format!("open-psa/{name}.xml")).into_bytes())),
        &mut Ids(1),
        Language::English,
    );
    let said = Language::English.notice(imported.unwrap().notices.last().unwrap());
    // (3 × 0.1 + 1 × 0.4) / 4, and (0.2 × 3 + 0.4 × 1) / 0.6.
    assert!(
        said.starts_with("data, row 9: this histogram is taken at 0.175, as SCRAM") && said.contains("gives 1.67."),
        "{said}"
    );
    let with_parameter = notes(&with_units("<histogram> 0 <bin> 0.5 Half </bin> </histogram>"));
    assert!(with_parameter.contains("taken at 0.250") && with_parameter.contains("gives 0.0100"), "{with_parameter}");
}

#[test]
fn iff_of_three_is_a_chain_and_says_so() {
    let third = "<define-basic-event name='C'><float value='0.3'/></define-basic-event>";
    let text = model(&format!(
        "{third}<define-gate name='G'><iff><event name='A'/><event name='B'/><event name='C'/></iff></define-gate>"
    ));
    // A iff B is 0.82.
    assert!(near(project(&text).top().at_end.value, 0.82 * 0.3 + 0.18 * 0.7));
    assert!(notes(&text).starts_with("In G, “iff” has more than two inputs."));
}

#[test]
fn an_undeclared_event_is_named_and_has_no_number() {
    let text = gate("<or><event name='A'/><basic-event name='X'/><and><event name='X'/><event name='Y'/></and></or>");
    assert!(notes(&text).starts_with("Nothing defines X and Y"));
    let results = project(&text).solved(STUDY);
    assert_eq!(project(&text).lacks(), [TreeProblem::NoNumber(vec!["X".into(), "Y".into()]).into()]);
    assert_eq!(results.get(results.compiled.tops()[0]), None);
    assert!(refusal(&gate("<house-event name='X'/>")).contains("Nothing defines house-event “X”"));
    assert!(refusal(&gate("<event name='F.X'/>")).contains("Nothing defines event “F.X”"));
}

#[test]
fn a_factor_stands_at_its_level_once() {
    let text = fixture("open-psa/fans.xml");
    for level in ["2", "4"] {
        assert!(
            refusal(&text.replace("level=\"3\"", &format!("level=\"{level}\""))).contains(&format!("level {level}"))
        );
    }
    let unlevelled = (1..=3).fold(text.clone(), |text, level| text.replace(&format!(" level=\"{level}\""), ""));
    assert_eq!(project(&unlevelled), project(&text));
}

/// The start S is A or B, and the function fails with A.
fn started(initiating_events: &str, attributes: &str) -> String {
    model(&format!(
        "{initiating_events}<define-gate name='S'><or><event name='A'/><event name='B'/></or></define-gate>\
         <define-parameter name='Rate' unit='hours-1'><float value='1e-3'/></define-parameter>\
         <define-event-tree name='T'>{attributes}<define-functional-event name='F'/>\
         <define-sequence name='Safe'/><define-sequence name='Fire'/><initial-state><fork functional-event='F'>\
         <path state='up'><collect-formula><not><event name='A'/></not></collect-formula><sequence name='Safe'/></path>\
         <path state='down'><collect-formula><event name='A'/></collect-formula><sequence name='Fire'/></path>\
         </fork></initial-state></define-event-tree>"
    ))
}

fn initiating(name: &str, item: &str) -> String {
    format!("<define-initiating-event name='{name}' event-tree='T'>{item}</define-initiating-event>")
}

#[test]
fn an_initiating_event_can_hold_its_start() {
    let by_gate = values(&project(&started(&initiating("I", "<gate name='S'/>"), "")), STUDY);
    assert!(near(by_gate["T Fire"], 0.1) && near(by_gate["T Safe"], 0.09));
    let by_rate = project(&started(&initiating("I", "<parameter name='Rate'/>"), "")).solved(STUDY);
    assert!(near(by_rate.get(Subject::Total(1)).unwrap().at_end.value, 0.876));
    let two = initiating("I", "<gate name='S'/>") + &initiating("J", "<basic-event name='B'/>");
    let two = values(&project(&started(&two, "")), STUDY);
    assert!(near(two["I/T Fire"], 0.1) && near(two["J/T Fire"], 0.01));
}

#[test]
fn a_start_that_only_an_attribute_names_is_still_read() {
    let attributes = "<attributes><attribute name='bruma-start' value='S'/></attributes>";
    assert!(near(values(&project(&started(&initiating("I", ""), attributes)), STUDY)["T Safe"], 0.09));
    let yearly = "<define-basic-event name='Y'><attributes><attribute name='bruma-per-year' value='true'/></attributes>\
                  <exponential><div><float value='12'/><float value='8766'/></div><system-mission-time/></exponential>\
                  </define-basic-event>";
    let text = started(yearly, &attributes.replace("'S'", "'Y'"));
    assert!(near(project(&text).solved(STUDY).get(Subject::Total(1)).unwrap().at_end.value, 1.2));
}

#[test]
fn broken_or_costly_xml_is_refused_where_it_stands() {
    let attributes = String::from_iter((0..300).map(|count| format!(" a{count}='é'")));
    let cases = [
        (
            "\n\n<?xml version='1.0'?>\n<open-psa>\n<a>é<b c/></a>".to_owned(),
            "row 5: The XML is broken at “<b c/></a>”",
        ),
        ("<?xml version='1.0'?>\r<open-psa>\r<a/>".to_owned(), "row 3: <open-psa> is never closed."),
        ("<opsa-mef>\n<a b='".to_owned(), "row 2: The XML is broken at “<a b='”"),
        ("<!DOCTYPE a [\n<!ENTITY b 'c'>]><opsa-mef/>".to_owned(), "row 2: The XML is broken at “<!ENTITY"),
        (format!("<opsa-mef>\n<a{attributes}/></opsa-mef>"), "row 2: The XML is broken at “<a a0"),
        (format!("{}{}", "<a>".repeat(100_000), "</a>".repeat(100_000)), "200 levels of nesting"),
        (String::new(), "This holds no XML."),
    ];
    for (text, wanted) in cases {
        assert!(refusal(&text).contains(wanted), "{}", refusal(&text));
    }
}
