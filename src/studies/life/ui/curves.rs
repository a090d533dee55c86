//! The four curves of a fit; or with no records, of three sliders.

use std::sync::Arc;

use leptos::prelude::*;

use super::{LifeScreen, warnings};
use crate::engine::weibull::Weibull;
use crate::kit::widgets::{Figure, Slider};
use crate::studies::life::analysis::{Aged, LifeCurve};
use crate::studies::life::figures::life_figure;
use crate::studies::life::findings::finding;

/// Where the sliders start.
const FIRST: Weibull = Weibull { shape: 2.0, scale: 1000.0, location: 0.0 };

pub fn curves(screen: LifeScreen) -> AnyView {
    let has_records = Memo::new(move |_| screen.life.read().records.len() > 0);
    let view = move || {
        if has_records.get() {
            screen.when_fitted(|screen, aged| figures(screen, aged, None.into()))
        } else {
            typed(screen)
        }
    };
    view.into_any()
}

fn figures(screen: LifeScreen, aged: Memo<Arc<Aged>>, end: Signal<Option<f64>>) -> AnyView {
    let t = screen.bench.words();
    let figure = move |curve| {
        let draw = move |width| life_figure(&aged.read(), curve, end.get(), width, t);
        view! { <Figure title=t.life_curve(curve) draw /> }
    };
    view! {
        <p class="finding">{move || finding(&aged.read(), t).sentence}</p>
        {warnings(aged)}
        <div class="two-figures">{LifeCurve::ALL.map(figure)}</div>
    }
    .into_any()
}

fn typed(screen: LifeScreen) -> AnyView {
    let t = screen.bench.words();
    let sliding = RwSignal::new(None);
    let held = Memo::new(move |_| screen.life.read().typed.unwrap_or(FIRST));
    let as_aged = move |curve| Aged { life: screen.life.get(), curve, fitted: None, warnings: Vec::new() };
    let aged = Memo::new(move |_| Arc::new(as_aged(sliding.get().unwrap_or(held.get()))));
    // The axis and the sliders' ends hold still while a thumb moves.
    let reach = Memo::new(move |_| 10f64.powf((1.5 * held.get().scale.max(held.get().location)).log10().ceil()));
    let slider = move |label: &'static str, part: fn(&mut Weibull) -> &mut f64, range: fn(f64) -> [f64; 3]| {
        let with = move |value: f64| {
            let mut curve = held.get_untracked();
            *part(&mut curve) = value;
            Some(curve)
        };
        let set = move |value: f64| {
            sliding.set(None);
            screen.change(|life| {
                life.typed = with(value);
                Ok(())
            })
        };
        let value = Signal::derive(move || *part(&mut { aged.read().curve }));
        view! {
            <Slider
                label
                value
                range=Signal::derive(move || range(reach.get()))
                set
                slid=move |value| sliding.set(with(value))
            />
        }
    };
    view! {
        <p class="hint">{t.typed_text()}</p>
        <p class="hint" class:withheld=move || screen.life.read().typed.is_some()>
            {t.typed_start()}
        </p>
        <div class="row sliders">
            {slider(t.shape(), |curve| &mut curve.shape, |_| [0.2, 10.0, 0.05])}
            {slider(t.life_scale(), |curve| &mut curve.scale, |reach| [reach / 200.0, reach, reach / 200.0])}
            {slider(t.location(), |curve| &mut curve.location, |reach| [0.0, reach / 2.0, reach / 200.0])}
            {screen.unit()}
        </div>
        {figures(screen, aged, Signal::derive(move || Some(1.25 * as_aged(held.get()).horizon())))}
    }
    .into_any()
}
