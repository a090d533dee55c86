//! Ages keep their units between studies.

use super::{drawn, offers, value_of};
use crate::base::id::StudyId;
use crate::base::label::{Label, Language};
use crate::base::notice::Notice;
use crate::base::unit::Unit;
use crate::kit::document::Applied;
use crate::project::Project;
use crate::project::file::{restore, write};
use crate::risk::quantity::{Measure, Quantity};
use crate::studies::edit::ContentEdit;
use crate::studies::life::edit::LifeEdit;
use crate::studies::life::model::Life;
use crate::studies::life::notice::LifeNotice;
use crate::studies::links::notice::LinkNotice;
use crate::studies::links::problem::LinkProblem;
use crate::studies::links::{all_links, text as quantity};
use crate::studies::sources::edit::SourcesEdit;
use crate::studies::sources::lists::SourcesList;
use crate::studies::sources::model::Sources;
use crate::studies::sources::problem::SourcesProblem;
use crate::studies::tree::tests::near;
use crate::tests::{content, fixture, with_table};

const LIFE: StudyId = StudyId(1);
const SOURCES: StudyId = StudyId(2);

/// A life study of shape 2 and scale 1400 days; a sources study with no unit, which has it beside a typed scale of
/// 1500; and a tree and a bowtie that link to both.
fn version_1() -> Project {
    restore(None, fixture("formats/1.ages.bruma.json").as_bytes()).unwrap()
}

/// The same, with no unit anywhere.
fn unstated() -> Project {
    restore(None, fixture("formats/1.ages.bruma.json").replace("\"days\"", "\"unstated\"").as_bytes()).unwrap()
}

fn named(name: &str) -> Label {
    Label::new(Language::English, name)
}

fn with_life_in(project: &Project, unit: Unit) -> Applied {
    project.tried(LifeEdit::Set(Box::new(Life::of(project, LIFE).unwrap().in_unit(unit).unwrap())).on(LIFE)).unwrap()
}

fn links(project: &Project) -> Vec<Quantity> {
    all_links(project).into_iter().filter_map(|link| Some(Quantity::Link(link.source, link.aspect?))).collect()
}

fn texts(project: &Project) -> Vec<String> {
    links(project).into_iter().map(|link| quantity::text(project, link, Language::English)).collect()
}

#[track_caller]
fn assert_meaning_kept(project: &Project) {
    let value = |link| value_of(project, link, Measure::Probability, "X").unwrap();
    let values: Vec<_> = links(project).into_iter().map(value).collect();
    let failed = |age: f64, scale: f64| 1.0 - (-(age / scale).powi(2)).exp();
    assert!(near(values[0].mode, failed(700.0, 1400.0)) && near(values[2].mode, failed(140.0, 1400.0)));
    assert!(near(values[1].support()[0], failed(365.0, 1500.0)) && near(values[1].support()[1], failed(365.0, 1400.0)));
}

#[test]
fn version_1_ages_get_the_unit_that_they_were_read_in() {
    let project = version_1();
    assert_eq!(texts(&project), ["→ Seals: F(700 days)", "→ Both: F(365 days)", "→ Seals: F(140 days)"]);
    assert_meaning_kept(&project);
    assert_eq!(restore(None, write(&project).as_bytes()), Ok(project));

    let pump = fixture("formats/1.pump-life.bruma.json");
    let mut expected = content(&pump);
    expected["studies"][1]["content"]["sources"]["unit"] = "hours".into();
    assert_eq!(content(&write(&restore(None, pump.as_bytes()).unwrap())), expected);
}

#[test]
fn a_change_of_one_study_s_unit_changes_no_age_in_another() {
    let in_hours = with_life_in(&version_1(), Unit::Hours);
    assert_eq!(in_hours.notices, [Notice::from(LifeNotice::AgesConverted(named("Seals"), Unit::Hours))]);
    assert_meaning_kept(&in_hours.project());
    let sources = Sources::of(&in_hours.project(), SOURCES).unwrap().in_unit(Unit::Weeks).unwrap();
    assert_meaning_kept(&in_hours.project().edited(SourcesEdit::Set(Box::new(sources)).on(SOURCES)));
}

#[test]
fn ages_with_no_unit_take_the_first_that_is_stated_and_say_so() {
    let in_days = with_life_in(&unstated(), Unit::Days);
    let said: Vec<String> = in_days.notices.iter().map(|notice| Language::English.notice(notice)).collect();
    assert!(said[1].starts_with("“Both” had no unit") && said[2].ends_with("A and B.") && said[3].ends_with("B1."));
    assert_eq!(in_days.project(), version_1());
}

#[test]
fn an_age_that_cannot_be_converted_has_no_value_and_is_named() {
    let project = version_1();
    for unit in [Unit::Cycles, Unit::Unstated] {
        let changed = with_life_in(&project, unit);
        assert!(
            matches!(changed.notices.last().and_then(Notice::get), Some(LinkNotice::LinksBroken(_, codes)) if codes == &["B1"])
        );
        let value = value_of(&changed.project(), links(&project)[0], Measure::Probability, "A");
        assert_eq!(value, Err(LinkProblem::LinkAge("A".into()).into()));
    }
    let warnings = with_life_in(&project, Unit::Unstated).project().compared(2).unwrap().warnings;
    assert_eq!(warnings[0].reason, SourcesProblem::LifeHasNoUnit("S1".into()).into());
    assert_eq!(
        drawn(&project, "→ Seals: F(9 km)", Measure::Probability),
        Err(Unit::Kilometres.differs_from(Unit::Days))
    );
    assert!(near(drawn(&project, "→ Seals: F(33600 h)", Measure::Probability).unwrap().mode, 1.0 - (-1f64).exp()));
}

#[test]
fn a_link_is_offered_at_a_year_in_its_study_s_unit() {
    let offered = [Unit::Days, Unit::Hours, Unit::Months, Unit::Cycles].map(|unit| {
        let project = with_life_in(&version_1(), unit).project();
        quantity::aspect_text(&project, LIFE, offers(&project, LIFE, Measure::Probability)[0], Language::English)
            .unwrap()
    });
    assert_eq!(offered, ["F(365 days)", "F(8760 hours)", "F(12 months)", "F(1000 cycles)"]);
}

#[test]
fn a_table_headed_with_another_unit_changes_no_age_that_was_there() {
    let (readings, sources) = (SourcesList::Readings(SOURCES), SourcesList::Sources(SOURCES));
    let project = with_table(version_1(), readings, "Hours,Rig\n24,0.1\n36,0.2\n100,0.3").unwrap();
    assert_eq!(project.shown(readings), ["Rig|1|0.1|", "Rig|1.5|0.2|", "Rig|4.16666666667|0.3|"]);
    assert!(project.shown(sources)[1].starts_with("S2|Manufacturer|2|1500|"));

    let project = with_table(version_1(), sources, "Source,Shape,Scale (hours)\nS3,2,34800").unwrap();
    let compared = project.compared(2).unwrap();
    let scales: Vec<f64> = compared.sources.iter().map(|source| source.curve.scale()).collect();
    assert_eq!((compared.unit, scales), (Unit::Hours, vec![33_600.0, 36_000.0, 34_800.0]));

    let import = unstated().sheet(readings).import_file(None, b"Hours,Rig\n24,0.1").unwrap();
    assert_eq!(
        import.outcome.unwrap().notices[0],
        Notice::from(LifeNotice::AgesRelabelled(named("Both"), Unit::Hours))
    );
}

#[test]
fn an_age_comes_back_from_another_unit_as_it_was_typed() {
    for (hours, unit) in (1..2_000).map(f64::from).zip([Unit::Days, Unit::Years, Unit::Weeks].into_iter().cycle()) {
        assert_eq!(Unit::Hours.convert(hours, unit).and_then(|age| unit.convert(age, Unit::Hours)), Ok(hours));
    }
}
