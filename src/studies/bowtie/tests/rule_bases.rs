//! The paper's gates, their audit and calibration, `.fis` files, and editing a rule base.

use super::empty;
use crate::base::notice::Notice;
use crate::base::problem::{Place, Reason};
use crate::engine::inference::audit::{Logic, audit};
use crate::engine::inference::calibration::{Recipe, calibrate};
use crate::engine::inference::problem::RuleBaseProblem;
use crate::engine::inference::{Curve, Defuzzifier, Evaluator, Rule, System};
use crate::kit::table::sheet::Area;
use crate::risk::rule_base::fis;
use crate::studies::bowtie::edit::BowtieEdit;
use crate::studies::bowtie::lists::{BowtieList, RulePart};
use crate::studies::bowtie::model::slot::Family::{Mamdani, Sugeno};
use crate::studies::bowtie::model::slot::Slot;
use crate::studies::bowtie::paper::paper_rule_base;
use crate::studies::bowtie::rule_base_edit::RuleBaseNotice;
use crate::tests::*;

fn paper(slot: Slot) -> System {
    paper_rule_base(slot, Language::English).unwrap()
}

#[test]
fn the_audit_meets_the_case_s_table() {
    let table = [
        (Slot::And(Mamdani), Logic::And, [2.49, 1.03, 2.47, 0.36, 0.68]),
        (Slot::Or(Mamdani), Logic::Or, [2.27, 0.94, 0.97, 0.27, 0.29]),
        (Slot::And(Sugeno), Logic::And, [2.50, 0.96, 2.50, 0.45, 0.0]),
        (Slot::Or(Sugeno), Logic::Or, [2.05, 1.05, 2.05, 0.99, 0.0]),
    ];
    for (slot, logic, expected) in table {
        let errors = audit(&paper(slot), logic);
        let got = [errors.largest, errors.rms, errors.worst_unsafe, errors.share_unsafe, errors.worst_reversal];
        assert!(got.iter().zip(expected).all(|(p, q)| (p - q).abs() <= 0.01), "{slot:?} {got:?}");
    }
}

#[test]
fn calibration_reaches_its_targets() {
    let targets = [
        (Recipe::Constants, [1e-6, 0.32, 0.25]),
        (Recipe::FirstOrder, [1e-6, 0.11, 0.10]),
        (Recipe::Mamdani, [0.75, 0.35, 0.50]),
    ];
    for (recipe, most) in targets {
        let (mut project, mut got) = (example("pipeline"), Vec::new());
        for (slot, logic) in [(Slot::And(Sugeno), Logic::And), (Slot::Or(Sugeno), Logic::Or)] {
            let gate = calibrate(&paper(slot), logic, recipe, |_| ());
            let audit = audit(&gate, logic);
            assert_eq!(audit.share_silent, 0.0);
            got.push(audit.largest);
            project = project.edited(BowtieEdit::PutRuleBase(slot, Box::new(gate)).on(STUDY));
        }
        got.push((project.analysed().chain(Sugeno).top_event.unwrap() + 2.2e-6f64.log10()).abs());
        assert!(got.iter().zip(most).all(|(got, most)| *got <= most), "{recipe:?} {got:?}");
    }
}

#[test]
fn a_fis_file_reads_back_however_it_was_saved() {
    for system in Slot::STANDARD.map(paper) {
        let text = fis::write(&system);
        for text in [format!("\u{feff}% A note\n{}", text.replace('\n', " \r\n  ")), text.replace('=', " = "), text] {
            assert_eq!(fis::read(None, text.as_bytes()).as_ref(), Ok(&system));
        }
    }
}

#[test]
fn a_broken_fis_file_is_refused_by_name_and_line() {
    let text = fis::write(&paper(Slot::And(Mamdani)));
    let faults: [(&str, &str, usize, Reason); 5] = [
        (
            "AndMethod='min'",
            "AndMethod='einstein'",
            8,
            RuleBaseProblem::Unsupported("AndMethod einstein".into()).into(),
        ),
        ("'trimf'", "'custommf'", 18, RuleBaseProblem::Unsupported("MF custommf".into()).into()),
        ("NumRules=25", "NumRules=26", 7, RuleBaseProblem::Count { key: "NumRules", found: 25 }.into()),
        ("[0 12]", "[12 0]", 16, RuleBaseProblem::EmptyRange.into()),
        ("[Rules]\n", "[Rules]\n1.2 1, 1 (1) : 1\n", 45, RuleBaseProblem::Unsupported("hedge 1.2".into()).into()),
    ];
    for (good, bad, line, reason) in faults {
        assert_eq!(fis::read(None, text.replacen(good, bad, 1).as_bytes()), Err(reason.at(Place::line(None, line))));
    }
    let (mut rng, mut opened) = (fastrand::Rng::with_seed(52), 0);
    for system in (0..1500).filter_map(|_| fis::read(None, &damaged(text.as_bytes(), &mut rng)).ok()) {
        opened += 1;
        assert!(Evaluator::new(&system).first(&[3.0, 4.0]).ok().is_none_or(f64::is_finite));
    }
    assert!(opened > 30);
}

#[test]
fn rules_follow_their_terms() {
    let (slot, project) = (Slot::And(Sugeno), empty());
    let list = |part| BowtieList::RuleBase(STUDY, slot, part);
    let at =
        |project: &Project| Evaluator::new(project.the_bowtie().rule_base(slot).unwrap()).first(&[1.5, 3.0]).unwrap();
    let reversed = project.sheet(list(RulePart::Terms)).arrange(&Vec::from_iter((0..15).rev())).unwrap();
    assert!(reversed.project() != project && (at(&reversed.project()) - at(&project)).abs() < 1e-12);
    assert_eq!(
        project.sheet(list(RulePart::Terms)).arrange(&Vec::from_iter(1..15)).unwrap().notices,
        [Notice::from(RuleBaseNotice::RulesRemoved { terms: vec!["very high".into()], rules: vec![1, 2, 3, 4, 5] })]
    );

    let edited = project.sheet(list(RulePart::Matrix)).fill(Area::cell(0, 1), "LOW").unwrap().project();
    assert!(edited.shown(list(RulePart::Rules)).contains(&"very high|very high|low|AND|1".to_owned()));
    let third = project.sheet(list(RulePart::Variables)).fill(Area::cell(3, 0), "z");
    assert_eq!(third.unwrap_err()[0].reason, RuleBaseProblem::NotAGate.into());
}

#[test]
fn random_edits_keep_a_rule_base_sound() {
    let texts = [
        "", "low", "not low", "OR", "0.5", "output", "input", "gaussmf", "linear", "1 2 3", "2 5", "E1", "result", "-3",
    ];
    let (mut rng, slot) = (fastrand::Rng::with_seed(53), Slot::Free(99.into()));
    for round in 0..30 {
        let mut project =
            empty().edited(BowtieEdit::PutRuleBase(slot, Box::new(paper(Slot::STANDARD[round % 6]))).on(STUDY));
        for _ in 0..30 {
            let system = Arc::clone(project.the_bowtie().rule_base(slot).unwrap());
            assert_eq!(fis::read(None, fis::write(&system).as_bytes()).as_ref(), Ok(&*system));
            let parts = [RulePart::Variables, RulePart::Terms, RulePart::Rules, RulePart::Matrix];
            let sheet = project.sheet(BowtieList::RuleBase(
                STUDY,
                slot,
                parts[rng.usize(..3 + usize::from(system.fits_matrix()))],
            ));
            let order: Vec<usize> = (0..sheet.len()).rev().filter(|_| rng.u8(..9) > 0).collect();
            let cell = Area::cell(rng.usize(..=sheet.len()), rng.usize(..sheet.columns.len()));
            let edited =
                if rng.u8(..8) == 0 { sheet.arrange(&order) } else { sheet.fill(cell, rng.choice(texts).unwrap()) };
            project = edited.map_or(project, |applied| applied.project());
        }
    }
}

#[test]
fn a_new_rule_base_is_sound_and_a_weight_is_never_hidden() {
    let mut system = crate::studies::bowtie::new_rule_base::new_rule_base(Language::Portuguese);
    assert_eq!((system.check(), system.fits_matrix(), system.gaps()[0].share), (Ok(()), true, 1.0));
    system.rules.push(Rule { when: vec![2, 2], then: vec![2], weight: 0.5, any: false });
    assert!(!system.fits_matrix() && (Evaluator::new(&system).first(&[4.0, 6.0]).unwrap() - 5.0).abs() < 1e-12);
}

#[test]
fn sugeno_s_spikes_balance_at_its_result() {
    let (system, inputs) = (paper(Slot::And(Sugeno)), [1.5, 3.0]);
    let mut evaluator = Evaluator::new(&system);
    let (result, spikes) = (evaluator.first(&inputs).unwrap(), evaluator.shape(0, &inputs));
    assert!(spikes.len() > 1 && spikes.iter().map(|spike| (spike.x0 - result) * spike.y0).sum::<f64>().abs() < 1e-12);
}

/// One input from 0 to 4, whose two terms fall and rise across it, and a rule from each to an output term.
fn small_system(kind: &str, defuzzifier: &str, range: &str, terms: [&str; 2]) -> Result<System, Reason> {
    let text = format!(
        "[System]\nType='{kind}'\nAndMethod='min'\nOrMethod='max'\nImpMethod='min'\nAggMethod='max'\n\
         DefuzzMethod='{defuzzifier}'\n[Input1]\nName='x'\nRange=[0 4]\nMF1='low':'trimf',[-4 0 4]\n\
         MF2='high':'trimf',[0 4 8]\n[Output1]\nName='y'\nRange=[{range}]\nMF1='a':{}\nMF2='b':{}\n\
         [Rules]\n1, 1 (1) : 1\n2, 2 (1) : 1",
        terms[0], terms[1]
    );
    fis::read(None, text.as_bytes()).map_err(|problem| problem.reason)
}

fn at(system: &System, x: f64) -> f64 {
    Evaluator::new(system).first(&[x]).unwrap()
}

#[test]
fn only_trailing_zeros_are_dropped_from_a_term_s_parameters() {
    let first = |term: &str| {
        let system = small_system("mamdani", "centroid", "-9 9", [term, "'trimf',[4 7 9]"])?;
        Ok(system.outputs[0].terms[0].parameters.clone())
    };
    assert_eq!(first("'trimf',[-4 -2 0 0]"), Ok(vec![-4.0, -2.0, 0.0]));
    assert_eq!(first("'gaussmf',[1 2 0 0]"), Ok(vec![1.0, 2.0]));
    for term in ["'trimf',[0 4,5 9]", "'trimf',[-8 -4,5 0]", "'trimf',[0 2 6 1]"] {
        assert!(first(term).is_err_and(|reason: Reason| reason.get::<RuleBaseProblem>().is_some()), "{term}");
    }
}

#[test]
fn a_sugeno_output_may_have_an_empty_range_and_large_coefficients() {
    let system = small_system("sugeno", "wtaver", "0 0", ["'constant',[2]", "'linear',[-1 9]"]).unwrap();
    assert_eq!((system.outputs[0].range, at(&system, 1.0)), ([2.0, 9.0], 0.75 * 2.0 + 0.25 * 8.0));
    let system = small_system("sugeno", "wtaver", "0 0", ["'linear',[4e13 0]", "'linear',[8e13 4]"]).unwrap();
    assert_eq!((system.check(), at(&system, 1.0)), (Ok(()), 5e13 + 1.0));
    assert_eq!(
        small_system("mamdani", "centroid", "0 0", ["'trimf',[0 1 2]"; 2]),
        Err(RuleBaseProblem::EmptyRange.into())
    );
}

#[test]
fn singletons_are_weighed_by_height_and_never_against_area() {
    let singletons = ["'trimf',[20 20 20]", "'trapmf',[90 90 90 90]"];
    let results = ["centroid", "bisector", "mom", "som", "lom"].map(|defuzzifier| {
        let system = small_system("mamdani", defuzzifier, "0 100", singletons).unwrap();
        [1.0, 2.0].map(|x| at(&system, x))
    });
    assert_eq!(results, [[37.5, 55.0], [20.0, 55.0], [20.0, 55.0], [20.0, 20.0], [20.0, 90.0]]);

    let mixed = RuleBaseProblem::MixedSingletons("y".into());
    let refused = small_system("mamdani", "centroid", "0 100", [singletons[0], "'trimf',[80 90 100]"]);
    assert_eq!(refused, Err(mixed.clone().into()));
    let mut edited = small_system("mamdani", "centroid", "0 100", singletons).unwrap();
    edited.outputs[0].terms[1].parameters[0] = 80.0;
    assert!(Evaluator::new(&edited).first(&[1.0]).is_err());
    assert_eq!((edited.why_no_value(), edited.warnings()), (mixed.clone(), vec![mixed]));
}

#[test]
fn som_and_lom_on_a_negative_range_are_warned_of() {
    let system =
        |defuzzifier, range| small_system("mamdani", defuzzifier, range, ["'trapmf',[-9 -8 -2 2]"; 2]).unwrap();
    assert_eq!([at(&system("som", "-10 10"), 0.0), at(&system("lom", "-10 10"), 0.0)], [-8.0, -2.0]);
    assert_eq!(system("lom", "-10 10").warnings(), [RuleBaseProblem::MaximumBelowZero("y".into())]);
    assert_eq!([system("som", "0 10").warnings(), system("mom", "-10 10").warnings()], [[], []]);
}

#[test]
fn another_defuzzifier_and_back_leaves_the_terms_as_they_were() {
    let linear = small_system("sugeno", "wtsum", "0 9", ["'constant',[2]", "'linear',[-1 9]"]).unwrap();
    for system in Slot::STANDARD.map(paper).into_iter().chain([linear]) {
        let other = if system.is_sugeno() { Defuzzifier::Centroid } else { Defuzzifier::Wtaver };
        let saved = serde_json::to_string(&system.with_defuzzifier(other).system).unwrap();
        let back = serde_json::from_str::<System>(&saved).unwrap().with_defuzzifier(system.defuzzifier);
        assert_eq!(System { former_outputs: Vec::new(), ..back.system }, system);
    }

    let shapes = small_system("mamdani", "centroid", "0 10", ["'gaussmf',[1 2]", "'trimf',[4 6 8]"]).unwrap();
    let mut constants = shapes.with_defuzzifier(Defuzzifier::Wtaver).system;
    assert_eq!(constants.outputs[0].terms[1].parameters, [6.0]);
    constants.outputs[0].terms[1].parameters = vec![7.0];
    let back = constants.with_defuzzifier(Defuzzifier::Centroid);
    assert_eq!(back.system.outputs[0].terms[1].parameters, [2.0, 7.0, 12.0]);
    assert_eq!(
        RuleBaseNotice::of_switch(&back),
        [RuleBaseNotice::BecameTriangles(vec!["b".into()]), RuleBaseNotice::TermsRestored(vec!["a".into()])]
    );
}

#[test]
fn an_edit_names_the_terms_and_rules_that_it_changes_besides() {
    let (slot, mut system) = (Slot::Free(99.into()), paper(Slot::And(Sugeno)));
    system.rules.truncate(2);
    system.outputs[0].terms[0] =
        crate::engine::inference::Term { name: "sum".into(), curve: Curve::Linear, parameters: vec![1.0, 1.0, 0.0] };
    let project = empty().edited(BowtieEdit::PutRuleBase(slot, Box::new(system.clone())).on(STUDY));
    let sheet = |part| project.sheet(BowtieList::RuleBase(STUDY, slot, part));
    let notices = [
        RuleBaseNotice::RulesShortened { variables: vec![system.inputs[1].name.clone()], rules: vec![1, 2] },
        RuleBaseNotice::CoefficientsRemoved(vec!["sum".into()]),
    ];
    assert_eq!(sheet(RulePart::Variables).arrange(&[0, 2]).unwrap().notices, notices.map(Notice::from));

    let (term, changed) = (&system.inputs[0].terms[2], sheet(RulePart::Terms).fill(Area::cell(2, 2), "pimf").unwrap());
    assert_eq!(changed.notices, [Notice::from(RuleBaseNotice::ParametersReset(vec![term.name.clone()]))]);
    let changed = changed.project();
    let after = changed.the_bowtie().rule_base(slot).unwrap();
    assert_eq!(after.inputs[0].terms[2].parameters, term.corners().unwrap());
}
