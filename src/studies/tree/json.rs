//! A tree's results as JSON, for the command line.

use serde_json::{Value, json};

use super::analysis::{Measures, Results, Subject, measures};
use super::findings::listing;
use super::report::reported;
use crate::engine::fault_tree::{Rigour, Solved};
use crate::risk::verdict::verdict_key;
use crate::studies::kind::Reporting;

pub fn study_json(reporting: Reporting) -> Value {
    let mut json = match reported(reporting) {
        Ok(Some(results)) => tree_json(&results),
        Ok(None) | Err(_) => json!({}),
    };
    json["kind"] = "tree".into();
    json
}

fn figure(value: Option<f64>) -> Value {
    if value == Some(f64::INFINITY) { "inf".into() } else { value.into() }
}

/// A count is written as a whole number while every digit is exact.
fn count(count: f64) -> Value {
    if count < 9e15 { (count as u64).into() } else { count.into() }
}

/// A frequency stands under its own key, and leaves the probability `null`.
fn solved_json(results: &Results, subject: Subject) -> Value {
    let built = &results.built;
    let solved = results.get(subject);
    let mut json = json!({ "probability": null });
    json[if built.is_frequency(subject) { "frequency" } else { "probability" }] =
        solved.map(|solved| solved.at_end.value).into();
    if let Some(course) = solved.and_then(|solved| solved.course.as_ref()) {
        json["average"] = course.average.value.into();
        json["peak"] = course.peak[1].into();
    }
    if let Some((alpha_cuts, rigour)) = solved.and_then(|solved| solved.decisive().vague.as_ref()) {
        let rigour = match rigour {
            Rigour::Exact => "exact",
            Rigour::Searched => "searched",
            Rigour::Bound => "bound",
        };
        json["alpha_cuts"] = json!(alpha_cuts.cuts);
        json["alpha_cuts_are"] = rigour.into();
    }
    if let Some(listed) = listing(results, subject) {
        let names = |events: &[usize]| Vec::from_iter(events.iter().map(|&event| built.named(event).1));
        json["minimal_cut_sets"] = count(listed.census.by_order.iter().sum());
        json["cut_sets_by_order"] = listed.census.by_order.iter().copied().map(count).collect();
        json["single_points"] = names(&listed.singles).into();
        let set =
            |(events, value): &(Vec<usize>, f64)| json!({ "events": names(events), "value": solved.map(|_| value) });
        json["likeliest_cut_sets"] = listed.likeliest.iter().map(set).collect();
    }
    let event = |measured: Measures| {
        json!({
            "event": built.named(measured.event).1,
            "birnbaum": measured.birnbaum,
            "criticality": measured.criticality,
            "fussell_vesely": measured.fussell_vesely,
            "raw": measured.achievement,
            "rrw": figure(measured.reduction),
            "share_of_vagueness": measured.vagueness,
        })
    };
    if let Some(solved) = solved.filter(|solved| !solved.importance.is_empty()) {
        json["importance"] = measures(solved).into_iter().map(event).collect();
    }
    json
}

pub fn tree_json(results: &Results) -> Value {
    let built = &results.built;
    let tree = &built.tree;
    let named = |subject: Subject| {
        let mut json = solved_json(results, subject);
        json["name"] = match subject {
            Subject::Gate(node) => &tree.nodes[node].code,
            Subject::Total(outcome) | Subject::Sequence(_, outcome) | Subject::End(_, outcome) => {
                &tree.outcomes[outcome].code
            }
        }
        .as_str()
        .into();
        json
    };
    let mut sequences = Vec::new();
    for (index, event_tree) in tree.event_trees.iter().enumerate() {
        let start = event_tree.start.map(|id| built.index[&id]);
        let is_continued = tree.outcomes.iter().any(|outcome| outcome.continues == Some(event_tree.id));
        let unnamed = start.map(|node| &tree.nodes[node].code).or((!is_continued).then_some(&event_tree.code));
        for name in
            event_tree.initiating_events.iter().chain(unnamed.filter(|_| event_tree.initiating_events.is_empty()))
        {
            for subject in built.sequences(index) {
                let mut json = named(subject);
                let at_end = |subject| results.get(subject).map(|solved: &Solved| solved.at_end.value);
                let given = start.map_or(Some(1.0), |node| at_end(Subject::Gate(node)));
                if start.is_some() && !built.is_frequency(subject) {
                    json["joint_probability"] = at_end(subject).into();
                }
                json["initiating_event"] = name.as_str().into();
                json["probability"] = at_end(subject).zip(given).map(|(p, q)| p / q).into();
                sequences.push(json);
            }
        }
    }
    let outcome = |index: usize| {
        let mut json = named(Subject::Total(index));
        let (verdict, pessimistic) = results.verdict(index);
        json["verdict"] = verdict_key(verdict).into();
        json["pessimistic_verdict"] = verdict_key(pessimistic.unwrap_or(verdict)).into();
        json
    };
    let gates = Vec::from_iter(built.tops().into_iter().map(named));
    json!({ "gates": gates, "sequences": sequences, "outcomes": Vec::from_iter(built.totals().map(outcome)) })
}
