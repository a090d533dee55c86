//! The tab with the four curves of a life. They are those of the fit, or with no records those of three sliders.

use std::sync::Arc;

use leptos::prelude::*;

use super::{LifeScreen, curve_findings, warnings};
use crate::engine::weibull::Weibull;
use crate::kit::widgets::{Figure, Slider, SliderRange};
use crate::studies::life::analysis::{LifeAnalysis, LifeFunction};
use crate::studies::life::figures::life_figure;

/// The curve that the sliders show until the user changes it.
const STARTING_CURVE: Weibull = Weibull { shape: 2.0, scale: 1000.0, location: 0.0 };

pub fn curves_tab(screen: LifeScreen) -> AnyView {
    let has_records = Memo::new(move |_| !screen.life.read().records.is_empty());
    let view = move || {
        if has_records.get() {
            screen.when_analysed(|screen, analysis| figures(screen, analysis, None.into()))
        } else {
            typed_curve(screen)
        }
    };
    view.into_any()
}

/// Shows the findings and the four curves, up to the age `end` if there is one.
fn figures(screen: LifeScreen, analysis: Memo<Arc<LifeAnalysis>>, end: Signal<Option<f64>>) -> AnyView {
    let t = screen.bench.words();
    let figure = move |curve| {
        let draw = move |width| life_figure(&analysis.read(), curve, end.get(), width, t);
        view! { <Figure title=t.life_function(curve) draw /> }
    };
    view! {
        {curve_findings(screen, analysis)}
        <div class="main-part">
            <div class="two-figures">{LifeFunction::ALL.map(figure)}</div>
            {warnings(analysis)}
            <p class="hint">{t.curves_key()}</p>
        </div>
    }
    .into_any()
}

/// Shows a slider for each parameter, and the curves that they give.
fn typed_curve(screen: LifeScreen) -> AnyView {
    let t = screen.bench.words();
    let saved = Memo::new(move |_| screen.life.read().typed.unwrap_or(STARTING_CURVE));
    let dragged = RwSignal::new(None);
    let analysis_of = move |curve| LifeAnalysis::of_typed_curve(screen.life.get(), curve);
    let analysis = Memo::new(move |_| Arc::new(analysis_of(dragged.get().unwrap_or(saved.get()))));
    let sliders = Sliders { screen, saved, dragged };

    // The axis and the sliders' ends follow the saved curve, so they hold still while a thumb moves.
    let end = Signal::derive(move || Some(1.25 * analysis_of(saved.get()).horizon()));
    let reach = Memo::new(move |_| 10f64.powf((1.5 * saved.get().scale.max(saved.get().location)).log10().ceil()));
    let age_step = move || reach.get() / 200.0;
    let shape_range = Signal::stored(SliderRange { min: 0.2, max: 10.0, step: 0.05 });
    let scale_range = Signal::derive(move || SliderRange { min: age_step(), max: reach.get(), step: age_step() });
    let location_range = Signal::derive(move || SliderRange { min: 0.0, max: reach.get() / 2.0, step: age_step() });
    view! {
        <div class="life-screen typed">
            <div class="inputs card">
                <p class="hint">{t.typed_text()}</p>
                <div class="row sliders">
                    {sliders.slider(t.shape(), |curve| &mut curve.shape, shape_range)}
                    {sliders.slider(t.life_scale(), |curve| &mut curve.scale, scale_range)}
                    {sliders.slider(t.location(), |curve| &mut curve.location, location_range)}
                </div>
                <div class="row">{screen.unit_field()}</div>
            </div>
            {figures(screen, analysis, end)}
        </div>
    }
    .into_any()
}

/// What the sliders of a typed curve share.
#[derive(Clone, Copy)]
struct Sliders {
    screen: LifeScreen,
    saved: Memo<Weibull>,
    /// The curve under a thumb that is being dragged. It is saved when the thumb is let go.
    dragged: RwSignal<Option<Weibull>>,
}

impl Sliders {
    /// Shows the slider of the parameter that `part` picks out of the curve.
    fn slider(self, label: &'static str, part: fn(&mut Weibull) -> &mut f64, range: Signal<SliderRange>) -> AnyView {
        let curve_with = move |value: f64| {
            let mut curve = self.saved.get_untracked();
            *part(&mut curve) = value;
            curve
        };
        let value = Signal::derive(move || {
            let mut curve = self.dragged.get().unwrap_or(self.saved.get());
            *part(&mut curve)
        });
        let slid = move |value: f64| self.dragged.set(Some(curve_with(value)));
        let set = move |value: f64| {
            self.dragged.set(None);
            self.screen.change(|life| {
                life.typed = Some(curve_with(value));
                Ok(())
            })
        };
        view! { <Slider label value range set slid /> }.into_any()
    }
}
