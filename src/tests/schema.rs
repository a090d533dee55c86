//! The project file's JSON Schema, tried with a validator that knows nothing of our types.

use serde_json::{Value, json};

use super::{example, fixture};
use crate::base::label::Language;
use crate::project::file::{baseline, restore, schema, write};
use crate::project::{Project, ProjectEdit};
use crate::studies::examples::EXAMPLES;

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/project.schema.json");

fn validator() -> impl Fn(&Value) -> Result<(), String> {
    let (mut compiler, mut schemas) = (boon::Compiler::new(), boon::Schemas::new());
    compiler.add_resource("urn:bruma", schema()).unwrap();
    let index = compiler.compile("urn:bruma", &mut schemas).unwrap();
    move |file| schemas.validate(file, index).map_err(|error| format!("{error:#}"))
}

fn parsed(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

#[test]
fn the_published_schema_is_current() {
    let text = format!("{:#}\n", schema());
    if std::env::var_os("WRITE_SCHEMA").is_some() {
        std::fs::write(PATH, &text).unwrap();
    }
    assert!(std::fs::read_to_string(PATH).unwrap() == text, "run `WRITE_SCHEMA=1 cargo test schema`");
}

#[test]
fn every_example_and_frozen_sample_is_valid() {
    let (validate, mut samples) = (validator(), 0);
    for example in &EXAMPLES {
        let project = Project::of_example(example, Language::English).unwrap();
        let project = project.edited(ProjectEdit::SetBaselines(vec![baseline(&project, "First", "2024-03-05")]));
        assert_eq!(validate(&parsed(&write(&project))), Ok(()), "{}", example.id);
    }
    for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/formats")).unwrap() {
        let name = file.unwrap().file_name().into_string().unwrap();
        if name.ends_with(".json") {
            assert_eq!(validate(&parsed(&fixture(&format!("formats/{name}")))), Ok(()), "{name}");
            samples += 1;
        }
    }
    assert!(samples >= 9);
}

#[test]
fn the_schema_and_the_reader_refuse_the_same_damage() {
    let (validate, good) = (validator(), parsed(&write(&example("tank-overfill"))));
    let faults = [
        ("/format", json!("other")),
        ("/version", json!(3)),
        ("/project/last_id", json!(-1)),
        ("/project/name", json!({ "fr": "Cuve" })),
        ("/project/studies/0/content", json!({ "forest": {} })),
        ("/project/studies/0/content/tree/mission_time", json!(0)),
        ("/project/studies/0/content/tree/nodes/0/logic", json!("maybe")),
        ("/project/studies/0/content/tree/nodes/0", json!({ "id": 1 })),
        ("", json!({ "format": "bruma-project", "version": 1 })),
    ];
    for (place, value) in faults {
        let mut file = good.clone();
        *file.pointer_mut(place).unwrap() = value;
        assert!(validate(&file).is_err() && restore(None, file.to_string().as_bytes()).is_err(), "{place}");
    }
}
