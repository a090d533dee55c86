//! The paper's gates and matrix, which every bowtie starts with; and the two bowtie examples.

use std::sync::Arc;

use super::analysis::analyse;
use super::model::slot::{Family, Slot};
use super::model::{Bowtie, Role};
use super::sheets::attribute::Attribute;
use super::tabs;
use crate::base::id::StudyId;
use crate::base::label::{Label, Language, Words};
use crate::base::problem::{Place, Problem, Problems, Reason, gone};
use crate::engine::inference::{Evaluator, System};
use crate::judgement::built_in::ScaleChoice;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::lists::JudgementList;
use crate::judgement::tabs::ANSWERS;
use crate::kit::document::Edit;
use crate::kit::job::JobCache;
use crate::risk::matrix::RiskBand;
use crate::risk::rule_base::fis;
use crate::studies::edit::{ContentEdit, Editing, StudyEdit};
use crate::studies::examples::{Comparison, Example, LessonStep};
use crate::studies::{Content, Context, Kind, Study};

const BOWTIE: StudyId = StudyId(1);
const PANEL: StudyId = StudyId(2);

fn paper_file(slot: Slot) -> Option<&'static str> {
    match slot {
        Slot::And(Family::Mamdani) => Some(include_str!("../../../assets/data/pipeline/mamdani_and.fis")),
        Slot::Or(Family::Mamdani) => Some(include_str!("../../../assets/data/pipeline/mamdani_or.fis")),
        Slot::Risk(Family::Mamdani) => Some(include_str!("../../../assets/data/pipeline/mamdani_risk.fis")),
        Slot::And(Family::Sugeno) => Some(include_str!("../../../assets/data/pipeline/sugeno_and.fis")),
        Slot::Or(Family::Sugeno) => Some(include_str!("../../../assets/data/pipeline/sugeno_or.fis")),
        Slot::Risk(Family::Sugeno) => Some(include_str!("../../../assets/data/pipeline/sugeno_risk.fis")),
        Slot::Junction(..) | Slot::Free(_) => None,
    }
}

/// The paper's rule base for a slot, with its variables and terms named in the language.
pub fn paper_rule_base(slot: Slot, t: Language) -> Option<System> {
    let mut system = fis::read(None, paper_file(slot)?.as_bytes()).ok()?;
    let rename = |name: &mut String, names: &str| {
        let mut pairs = names.split('|').filter_map(|pair| pair.split_once('='));
        if let Some((_, translated)) = pairs.find(|&(original, _)| original == name.as_str()) {
            translated.clone_into(name);
        }
    };
    for variable in system.inputs.iter_mut().chain(&mut system.outputs) {
        let names = if ["impact", "risk"].contains(&variable.name.as_str()) {
            t.paper_names_of_risk()
        } else {
            t.paper_names()
        };
        for term in &mut variable.terms {
            rename(&mut term.name, names);
        }
        rename(&mut variable.name, t.paper_names());
    }
    Some(system)
}

/// An empty bowtie with the paper's rule bases and risk matrix.
pub fn paper_gates(t: Language) -> Bowtie {
    let rule_bases = Slot::STANDARD.into_iter().filter_map(|slot| Some((slot, paper_rule_base(slot, t)?.into())));
    Bowtie { matrix: RiskBand::USUAL, rule_bases: rule_bases.collect(), ..Bowtie::default() }
}

/// `elements` is a table whose column `on` has the codes of what each element hangs from.
pub fn with_bowtie(
    context: &dyn Context,
    [hazard, top_event]: [Words; 2],
    elements: &str,
    t: Language,
) -> Result<Arc<dyn Context>, Problems> {
    let mut bowtie = Bowtie { hazard: Label::from_fn(hazard), top_event: Label::from_fn(top_event), ..paper_gates(t) };
    let mut ids = context.ids();
    let broken = || Reason::BrokenReference.at(Place::Nowhere);
    for row in
        csv::Reader::from_reader(elements.as_bytes()).deserialize::<(Role, String, String, [String; 2], [String; 5])>()
    {
        let (role, code, on, [english, portuguese], values) = row.map_err(|_| broken())?;
        let id = ids.take();
        let element = bowtie.create(id, role);
        element.code = code;
        element.label = Label::from_fn(|language| match language {
            Language::English => english.as_str(),
            Language::Portuguese => portuguese.as_str(),
        });
        let attributes =
            [Attribute::Quantity, Attribute::Kind, Attribute::Equipment, Attribute::Impact, Attribute::Tolerable];
        for (attribute, text) in attributes.into_iter().zip(values) {
            attribute
                .set(context, element, &text, Language::English, Some('.'))
                .map_err(|reason| reason.at(Place::Nowhere))?;
        }
        for holder in &mut bowtie.elements {
            if on.split(' ').any(|code| code == holder.code) {
                holder.children.push(id);
            }
        }
    }
    let study = Study { id: BOWTIE, name: Label::from_fn(top_event), content: Content::Bowtie(bowtie.into()) };
    context.edited(Edit::Batch(vec![StudyEdit::Add(Box::new(study)).into(), SortStudies.on(BOWTIE)]))
}

/// Puts the studies in the order of their ids. A bowtie is added after those that it links to, and is shown first.
#[derive(Debug)]
struct SortStudies;

impl ContentEdit for SortStudies {
    fn apply(self: Box<Self>, _: StudyId, editing: &mut Editing) -> Result<(), Problem> {
        editing.studies.sort_by_key(|study| study.id);
        Ok(())
    }
}

pub const PIPELINE: Example = Example {
    id: "pipeline",
    title: Language::pipeline_title,
    question: Language::pipeline_question,
    source: Language::pipeline_source,
    lesson: &[
        LessonStep { text: Language::lesson_diagram, study: BOWTIE, tab: tabs::DIAGRAM, item: None },
        LessonStep { text: Language::lesson_verdicts, study: BOWTIE, tab: tabs::VERDICTS, item: None },
        LessonStep { text: Language::lesson_reorder, study: BOWTIE, tab: tabs::GATES, item: None },
        LessonStep { text: Language::lesson_audit, study: BOWTIE, tab: tabs::RULE_BASES, item: None },
        LessonStep { text: Language::lesson_gates, study: BOWTIE, tab: tabs::GATES, item: None },
    ],
    last_fixed_id: PANEL.0,
    build: pipeline,
    compare: Some(|context, _, t| compare(context, t).ok_or_else(|| gone().into())),
};

fn pipeline(blank: Arc<dyn Context>, t: Language) -> Result<Arc<dyn Context>, Problems> {
    let names = [Language::pipeline_hazard, Language::pipeline_study];
    with_bowtie(&*blank, names, include_str!("../../../assets/data/pipeline/elements.csv"), t)
}

fn compare(context: &dyn Context, t: Language) -> Option<Vec<Comparison>> {
    let analysed = analyse(context, &JobCache::default(), BOWTIE).ok()?;
    let modes = analysed.at_modes();
    let [mamdani, sugeno] = Family::ALL.map(|family| analysed.chain(family));
    let exact = |place: usize| modes.consequence(analysed.consequences[place]);
    // The fuzzy gates work in x = −log₁₀ f.
    let frequency_from_log = |x: Option<f64>| Some(10f64.powf(-x?));
    // The paper goes on from its own top event, so its later figures are checked from there.
    let staged = |place: usize| {
        let mut gate = Evaluator::new(analysed.bowtie.rule_base(Slot::And(Family::Mamdani))?);
        let mut layers =
            analysed.children[analysed.consequences[place]].iter().map(|&layer| -modes.layer(layer).log10());
        frequency_from_log(layers.try_fold(-2.745e-6f64.log10(), |x, layer| gate.first(&[x, layer]).ok()))
    };
    let method = t.exact_arithmetic().to_lowercase();
    let from_printed = t.after_printed_top_event();
    let (unknown, sampled): (Words, Words) = (Language::not_reproduced, Language::sampled_centroid);
    let frequencies = [
        (t.top_event(), method.as_str(), "2.20", -6, modes.top_event()?, None),
        ("C1", &method, "2.20", -10, exact(0)?, None),
        ("C2", &method, "2.20", -9, exact(1)?, None),
        ("C3", &method, "8.80", -10, exact(2)?, None),
        (t.top_event(), "Mamdani", "2.745", -6, frequency_from_log(mamdani.top_event)?, Some(unknown)),
        ("C1", from_printed, "1.189", -10, staged(0)?, Some(sampled)),
        ("C2", from_printed, "2.033", -10, staged(1)?, Some(sampled)),
        ("C3", from_printed, "1.245", -10, staged(2)?, Some(sampled)),
        (t.top_event(), "Sugeno", "2.005", -6, frequency_from_log(sugeno.top_event)?, Some(unknown)),
        ("C1", "Sugeno", "1.00", -10, frequency_from_log(sugeno.consequences[0])?, None),
        ("C2", "Sugeno", "1.00", -10, frequency_from_log(sugeno.consequences[1])?, None),
        ("C3", "Sugeno", "1.00", -10, frequency_from_log(sugeno.consequences[2])?, None),
    ];
    let frequencies = frequencies.map(|(what, method, printed, power, computed, why)| {
        let what = t.frequency_of(what, method, &t.power_of_ten(power));
        Comparison::new(what, printed, computed / 10f64.powi(power), why, t)
    });
    let risk = |(family, place, printed, why): (Family, usize, &str, Words)| {
        let consequence = analysed.consequences[place];
        let (x, method) = match family {
            Family::Mamdani => (-exact(place)?.log10(), t.at_exact_frequency()),
            Family::Sugeno => (sugeno.consequences[place]?, family.name()),
        };
        let (computed, _) = analysed.fuzzy_risk(family, consequence, x)?.ok()?;
        Some(Comparison::new(t.risk_of(&analysed.element(consequence).code, method), printed, computed, Some(why), t))
    };
    let risks: [(_, _, _, Words); 6] = [
        (Family::Mamdani, 0, "10.9", sampled),
        (Family::Mamdani, 1, "17.4", Language::other_impact),
        (Family::Mamdani, 2, "5.88", sampled),
        (Family::Sugeno, 0, "7.1", Language::other_input),
        (Family::Sugeno, 1, "13.5", Language::other_input),
        (Family::Sugeno, 2, "3.88", Language::other_input),
    ];
    frequencies.map(Some).into_iter().chain(risks.map(risk)).collect()
}

pub const OVERFILL: Example = Example {
    id: "tank-farm",
    title: Language::overfill_title,
    question: Language::overfill_question,
    source: Language::overfill_source,
    lesson: &[
        LessonStep { text: Language::lesson_shared, study: BOWTIE, tab: tabs::DIAGRAM, item: None },
        LessonStep { text: Language::lesson_vague, study: BOWTIE, tab: tabs::VERDICTS, item: None },
        LessonStep { text: Language::lesson_panel, study: PANEL, tab: ANSWERS, item: None },
    ],
    last_fixed_id: PANEL.0,
    build: overfill,
    compare: None,
};

fn overfill(blank: Arc<dyn Context>, t: Language) -> Result<Arc<dyn Context>, Problems> {
    let panel = StudyEdit::Add(Box::new(Study::new(PANEL, Kind::Panel, Label::from_fn(Language::overfill_panel))));
    let question = JudgementEdit::SetQuestion(PANEL.main(), Label::from_fn(Language::overfill_asked));
    let context = blank.edited(Edit::Batch(vec![panel.into(), question.into()]))?;
    let on_scale = ScaleChoice::named(Language::scale_probability).choose(&*context, PANEL.main(), Vec::new())?;
    let answers = include_str!("../../../assets/data/tank-farm/answers.csv");
    let context = context.after(&on_scale).with_table(JudgementList::Answers(PANEL.main()), answers)?;
    with_bowtie(
        &*context,
        [Language::overfill_hazard, Language::overfill_study],
        include_str!("../../../assets/data/tank-farm/elements.csv"),
        t,
    )
}
