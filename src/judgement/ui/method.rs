//! How the answers are aggregated, and whose answers count.

use leptos::prelude::*;

use super::{bench, ranked};
use crate::base::id::{ExpertId, StudyId};
use crate::base::problem::Place;
use crate::base::read_number as number;
use crate::engine::judgement::{Agreement, Consensus, Crisp, Method, Preset, Similarity};
use crate::engine::value::Beta;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::findings::ranking::leader;
use crate::judgement::model::Conversion;
use crate::judgement::scale::Meaning;
use crate::kit::widgets::{Findings, ProblemList, Severity, TextField, checkbox, radios, segments};

/// The presets and options of aggregation, under the card that they lead to.
#[component]
pub fn MethodTab(
    study: StudyId,
    #[prop(optional)] hint: Option<&'static str>,
    /// Offers the ways in which a position on the scale becomes a probability.
    #[prop(optional)]
    with_conversions: bool,
) -> impl IntoView {
    let (bench, t) = bench();
    let analysis = ranked(study.main());
    let method = bench
        .memo(move |context| context.judgement(study.main()).map(|judgement| judgement.method).unwrap_or_default());
    let set = move |method: Method| {
        bench.apply(JudgementEdit::SetMethod(study.main(), method));
    };
    let first_ranked = move || Vec::from_iter(analysis.get().ok().and_then(|judged| leader(&judged, t)));
    let presets = vec![
        (Preset::HsuChen, t.hsu_chen(), t.hsu_chen_text()),
        (Preset::More, t.more(), t.more_text()),
        (Preset::Felcar, t.felcar(), t.felcar_text()),
        (Preset::Distance, t.distance(), t.distance_text()),
        (Preset::Mean, t.weighted_mean(), t.weighted_mean_text()),
    ];
    view! {
        <Findings findings=Signal::derive(first_ranked) />
        {hint.map(|hint| view! { <p class="hint">{hint}</p> })}
        <div class="editor even">
            <div class="stack">
                {radios(
                    t.preset(),
                    presets,
                    move || method.get().preset(),
                    move |preset| set(method.get().with(preset)),
                )}
                <p class="hint">
                    {move || if method.get().preset().is_some() { t.which_method() } else { t.own_combination() }}
                </p> {with_conversions.then(|| view! { <Conversions study /> })}
            </div>
            <div class="stack">
                <Options method set=Callback::new(set) />
                <CountedExperts study />
            </div>
        </div>
        <ProblemList
            problems=Signal::derive(move || analysis.get().map(|judged| judged.warnings.clone()).unwrap_or_default())
            severity=Severity::Warning
        />
    }
}

/// The separate choices that make up a method.
#[component]
fn Options(method: Memo<Method>, set: Callback<Method>) -> impl IntoView {
    let (_, t) = bench();
    let problems = RwSignal::new(Vec::new());
    let set_beta = move |text: String| {
        let beta = number::parse(&text, Some(t.decimal_sign())).and_then(|beta| Ok(Beta::new(beta)?));
        match beta {
            Ok(beta) => {
                set.run(Method { beta, ..method.get_untracked() });
                problems.set(Vec::new());
            }
            Err(reason) => problems.set(vec![reason.at(Place::Nowhere)]),
        }
    };
    let consensus = segments(
        t.consensus(),
        vec![
            (Consensus::Blend, "β·w + (1 − β)·R"),
            (Consensus::Product, "R·w"),
            (Consensus::Average, "(w + R)/2"),
            (Consensus::Weight, "w"),
        ],
        move || method.get().consensus,
        move |consensus| set.run(Method { consensus, ..method.get() }),
    );
    let similarity = segments(
        t.similarity(),
        vec![(Similarity::Area, t.by_area()), (Similarity::Distance, t.by_distance())],
        move || method.get().similarity,
        move |similarity| set.run(Method { similarity, ..method.get() }),
    );
    let agreement = segments(
        t.agreement(),
        vec![(Agreement::Mean, t.mean_of_others()), (Agreement::Rms, t.rms_with_self())],
        move || method.get().agreement,
        move |agreement| set.run(Method { agreement, ..method.get() }),
    );
    let crisp = segments(
        t.crisp_value(),
        vec![(Crisp::Centroid, t.centroid()), (Crisp::Mode, t.mode())],
        move || method.get().crisp,
        move |crisp| set.run(Method { crisp, ..method.get() }),
    );
    view! {
        <div class="stack" hidden=move || !method.get().uses_agreement()>
            {similarity}
            {agreement}
        </div>
        <div class="consensus">{consensus} <p class="hint">{t.consensus_text()}</p></div>
        <div class="beta" hidden=move || !method.get().uses_beta()>
            <TextField label="β" value=Signal::derive(move || t.exact(method.get().beta.get())) changed=set_beta />
            <p class="hint">{t.beta_text()}</p>
            <ProblemList problems severity=Severity::Refused />
        </div>
        {crisp}
    }
}

/// The ways in which a position becomes a probability. They are hidden on a scale of logarithms.
#[component]
fn Conversions(study: StudyId) -> impl IntoView {
    let (bench, t) = bench();
    let is_position = bench
        .memo(move |context| context.scale_of(study.main()).is_some_and(|scale| scale.meaning == Meaning::Position));
    let conversion = bench.memo(move |context| context.judgement(study.main()).map(|judgement| judgement.conversion));
    let ways = vec![
        (Conversion::None, t.no_conversion(), t.no_conversion_text()),
        (Conversion::Stated, t.stated_probabilities(), t.converted_as_stated()),
        (Conversion::Onisawa, t.onisawa(), t.converted_by_onisawa()),
    ];
    let convert = move |conversion| {
        bench.apply(JudgementEdit::SetConversion(study.main(), conversion));
    };
    view! {
        <div hidden=move || !is_position.get()>{radios(t.conversion(), ways, move || conversion.get(), convert)}</div>
    }
}

/// A tick box for each expert who has answered in the study, to count them or leave them out.
#[component]
fn CountedExperts(study: StudyId) -> impl IntoView {
    let (bench, t) = bench();
    let experts = bench.memo(move |context| {
        let mut judgements = context.judgements();
        judgements.retain(|(id, _)| id.study == study);
        let has_answered = |id| judgements.iter().any(|(_, judgement)| judgement.answers.contains_key(&id));
        let experts = context.experts().iter().filter(|expert| has_answered(expert.id));
        experts.map(|expert| (expert.id, expert.code.clone())).collect::<Vec<_>>()
    });
    let left_out = bench.memo(move |context| {
        context.judgement(study.main()).map(|judgement| judgement.left_out.clone()).unwrap_or_default()
    });
    let tick = move |(expert, code): (ExpertId, String)| {
        let set_counted = move |is_counted: bool| {
            bench.apply(JudgementEdit::LeaveOut { id: study.main(), expert, out: !is_counted });
        };
        checkbox(code, move || !left_out.read().contains(&expert), set_counted)
    };
    view! {
        <fieldset class="counted-experts" hidden=move || experts.read().is_empty()>
            <legend>{t.experts_counted()}</legend>
            <div>
                <For each=move || experts.get() key=Clone::clone children=tick />
            </div>
            <p class="hint">{t.experts_counted_text()}</p>
        </fieldset>
    }
}
