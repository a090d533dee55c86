//! An export as other tools read it, which is without Bruma's attributes.

use std::collections::BTreeMap;
use std::process::Command;

use super::{opened, plant, values};
use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::project::Project;
use crate::risk::quantity::Measure;
use crate::studies::tree::analysis::{Request, Subject};
use crate::studies::tree::model::Tree;
use crate::studies::tree::open_psa::write;
use crate::studies::tree::tests::tree;
use crate::tests::{STUDY, example, fixture};

fn exported(project: &Project, study: StudyId) -> String {
    write(&project.compiled(study), "Model", Language::English).unwrap()
}

#[test]
fn an_export_shares_its_starts_events_without_the_attributes() {
    let plain = exported(&example("tank-overfill"), STUDY).replace("bruma-", "other-");
    let values = values(&opened(&[plain.as_bytes()]).unwrap(), STUDY);
    assert!((values["ET1 O4"] / values["G1"] / 0.00870 - 1.0).abs() < 1e-3, "{values:?}");
}

/// SCRAM's probability of each top gate, and of each sequence after its initiating event.
fn by_scram(name: &str, model: &str, hours: f64) -> BTreeMap<String, f64> {
    let path = std::env::temp_dir().join(format!("bruma-{}-{name}.xml", std::process::id()));
    std::fs::write(&path, model).unwrap();
    let flags = ["--bdd", "--probability", "true", "--ccf", "true", "--mission-time", &hours.to_string()];
    let output = Command::new("scram").args(flags).arg(&path).output();
    std::fs::remove_file(&path).unwrap();
    let output = output.expect("SCRAM is missing. Run `make test-scram`, or install the system package scram.");
    assert!(output.status.success(), "{name}: {}", String::from_utf8_lossy(&output.stderr));

    let text = String::from_utf8(output.stdout).unwrap();
    let report = roxmltree::Document::parse(&text).unwrap();
    let mut values = BTreeMap::new();
    for result in report.descendants() {
        let name = |element: roxmltree::Node| element.attribute("name").unwrap().to_owned();
        let (name, key) = match result.tag_name().name() {
            "sequence" => (format!("{} {}", name(result.parent().unwrap()), name(result)), "value"),
            "sum-of-products" if !result.has_attribute("initiating-event") => (name(result), "probability"),
            _ => continue,
        };
        values.insert(name, result.attribute(key).unwrap().parse().unwrap());
    }
    values
}

struct Expected {
    name: String,
    /// A frequency is per hour.
    value: f64,
    tolerance: f64,
}

/// The same from the study.
fn by_bruma(project: &Project, study: StudyId) -> Vec<Expected> {
    let asked = project.compiled(study).prepare(&Request::Summary);
    let results = asked.solve().unwrap();
    let (compiled, tree) = (&results.compiled, &results.compiled.tree);
    let sequences = (0..tree.event_trees.len()).flat_map(|index| compiled.sequences(index));
    let named = |subject: Subject| {
        let name = match subject {
            // For SCRAM, one that a branch's formula uses is no top gate.
            Subject::Gate(gate) if tree.nodes.iter().any(|node| node.inputs.contains(&tree.nodes[gate].id)) => {
                return None;
            }
            Subject::Gate(gate) => tree.nodes[gate].code.replace('.', "-"),
            Subject::Sequence { event_tree: from, outcome } => {
                let event_tree = &tree.event_trees[from];
                let start = event_tree.start.map(|id| format!("{}-{}", tree.node(id).unwrap().code, event_tree.code));
                format!("{} {}", event_tree.initiating_events.first().cloned().or(start)?, tree.outcomes[outcome].code)
            }
            _ => return None,
        };
        let (value, is_frequency) =
            (results.get(subject).unwrap().at_end.value, compiled.measure(subject) == Measure::Frequency);
        // SCRAM prints six digits. A frequency f stands as 1 − e^(−f), which is short by f/2 of itself.
        let (value, tolerance) = if is_frequency { (value / 8760.0, 2e-3) } else { (value, 1e-5) };
        Some(Expected { name, value, tolerance })
    };
    compiled.tops().into_iter().chain(sequences).filter_map(named).collect()
}

fn converted(bowtie: Project) -> (Project, StudyId) {
    let (project, id, _) = bowtie.converted();
    (project, id)
}

/// The plant, with a start for two event trees. The second is also reached from the first.
fn plant_with_starts() -> Project {
    let started = plant().with_tree(|tree, _| {
        for (index, code) in [(0, "Vote"), (1, "Valve")] {
            let (id, start) =
                (tree.event_trees[index].id, tree.nodes.iter().find(|node| node.code == code).unwrap().id);
            tree.event_tree_mut(id).unwrap().start = Some(start);
        }
    });
    started.unwrap()
}

#[test]
#[ignore = "needs SCRAM: run `make test-scram`"]
fn scram_agrees_with_each_export() {
    let file = |name: &str| (opened(&[fixture(&format!("open-psa/{name}.xml")).as_bytes()]).unwrap(), STUDY);
    let frequent =
        crate::studies::bowtie::tests::lopa("a,2,Trip = 0.1,Fire,Trip; Foam = 0.5,1\nb,3,Valve = 0.1,Fire,Trip; Foam,");
    let repairs =
        tree("T,OR,A\nU,OR,B", "A,periodic-test(2e-3; 1e-3; 500; 70; t)\nB,periodic-test(1e-3; 1e-3; 900; 0; t)");
    let cases = [
        ("tank", (example("tank-overfill"), STUDY)),
        ("trip", (example("offshore-review"), StudyId(2))),
        ("plant", (plant(), STUDY)),
        ("starts", (plant_with_starts(), STUDY)),
        ("frequent", converted(frequent)),
        ("tank-farm", converted(example("tank-farm"))),
        ("pipeline", converted(example("pipeline"))),
        ("repairs", (repairs, STUDY)),
        ("diesel", file("diesel")),
        ("fans", file("fans")),
        ("gauges", file("gauges")),
        ("hose", file("hose")),
    ];
    let mut differences = Vec::new();
    for (name, (project, study)) in cases {
        let scram = by_scram(name, &exported(&project, study), Tree::of(&project, study).unwrap().mission_time.get());
        let bruma = by_bruma(&project, study);
        assert!(!bruma.is_empty());
        for Expected { name: result, value, tolerance } in bruma {
            let theirs = scram.get(&result).unwrap_or_else(|| panic!("{name}: no {result} in {scram:?}"));
            if (theirs - value).abs() > tolerance * value {
                differences.push(format!("{name}, {result}: {theirs:e} and {value:e}"));
            }
        }
    }
    assert!(differences.is_empty(), "{differences:#?}");
}
