//! The lattice and the figures that share its cursor; and one point to drag.

use leptos::prelude::*;

use super::{Analysis, SourcesScreen, choose_pair, warnings};
use crate::base::label::Language;
use crate::base::problem::Reason;
use crate::engine::paraconsistent::Node;
use crate::engine::value::Probability;
use crate::kit::widgets::{DataTable, Figure, Slider, Working, checkbox, segments};
use crate::studies::life::analysis::LifeCurve;
use crate::studies::life::problem::LifeProblem;
use crate::studies::sources::analysis::STEPS;
use crate::studies::sources::figures::charts::{curves_figure, degrees_figure};
use crate::studies::sources::figures::lattice::Lattice;
use crate::studies::sources::findings;

/// The cursor has four stops for each row of the table.
const STOPS: usize = 4 * STEPS;

fn views(is_square: RwSignal<bool>, t: Language) -> AnyView {
    segments(
        t.view_label(),
        vec![(false, t.lattice_view()), (true, t.square_view())],
        move || is_square.get(),
        move |chosen| is_square.set(chosen),
    )
}

fn reading(screen: SourcesScreen, node: Node) -> String {
    let t = screen.bench.words();
    let [gc, gct] = [node.certainty(), node.contradiction()].map(|degree| t.decimals(degree, 3));
    format!(
        "{}: {}. Gc\u{a0}=\u{a0}{gc}; Gct\u{a0}=\u{a0}{gct}",
        t.region(),
        t.region_name(node.region(screen.sources.read().controls))
    )
}

pub fn comparison(screen: SourcesScreen, compared: Analysis) -> AnyView {
    let t = screen.bench.words();
    let (pair, select) = choose_pair(compared);
    let is_square = RwSignal::new(false);
    let moved = RwSignal::new(None);
    let step = Memo::new(move |_| compared.read().end / STOPS as f64);
    let snapped = move |x: f64| (x / step.get()).round().clamp(0.0, STOPS as f64) * step.get();
    let x = Memo::new(move |_| moved.get().unwrap_or_else(|| snapped(compared.read().contrast(pair.get()).peak[0])));
    let node = move || compared.read().node(pair.get(), x.get());
    let path = Memo::new(move |_| {
        compared.with(|compared| Vec::from_iter(compared.xs(STOPS).map(|x| compared.node(pair.get(), x))))
    });
    let points =
        Memo::new(move |_| Vec::from_iter(compared.read().paired_points(pair.get()).into_iter().map(|(_, node)| node)));
    let lattice = move |width| {
        Lattice {
            controls: screen.sources.read().controls,
            is_square: is_square.get(),
            path: path.get(),
            points: points.get(),
            cursor: node(),
        }
        .draw(width, t)
    };
    let along = move |[share, _]: [f64; 2]| moved.set(Some(snapped(share * compared.read().end)));
    let nearest = move |shares: [f64; 2]| {
        let path = path.get();
        let to = Lattice::node_at(is_square.get(), shares);
        let distance = |stop: &usize| (path[*stop].mu - to.mu).hypot(path[*stop].lambda - to.lambda);
        moved.set(
            (0..path.len()).min_by(|p, q| distance(p).total_cmp(&distance(q))).map(|stop| stop as f64 * step.get()),
        );
    };
    let set = move |x: f64| {
        let x = Some(x).filter(|&x| x >= 0.0).ok_or(Reason::from(LifeProblem::Negative(x)))?;
        moved.set(Some(x));
        Ok(())
    };
    let chances = move || {
        let compared = compared.get();
        let chance = |index: usize| {
            format!(
                "{}\u{a0}{}",
                compared.known[index].name(t),
                t.chance(compared.known[index].curve.probability(x.get()))
            )
        };
        format!("{}: {}", t.life_curve(LifeCurve::Probability), pair.get().map(chance).join("; "))
    };
    let row = Signal::derive(move || Some((x.get() / step.get() / 4.0).round() as u32));
    view! {
        <p class="finding">{move || findings::finding(&compared.read(), pair.get(), t)}</p>
        <div class="row sliders">
            <Slider
                label="x"
                value=x
                range=Signal::derive(move || [0.0, compared.read().end * (1.0 + 1e-9), step.get()])
                set
            />
            {select}
            {views(is_square, t)}
            {checkbox(
                t.show_noise(),
                move || screen.sources.read().noisy,
                move |on| _ = screen.change(|sources| sources.noisy = on),
            )}
        </div>
        <p class="hint" hidden=move || !(screen.sources.read().noisy && compared.read().is_silent(pair.get()))>
            {t.no_noise()}
        </p>
        <p class="reading" role="status">
            {move || reading(screen, node())}
        </p>
        <p class="hint chances">{chances}</p>
        <div class="two-figures">
            <Figure
                title=Signal::derive(move || Lattice::title(is_square.get(), t).to_owned())
                draw=lattice
                drag=nearest
            />
            <div>
                <Figure
                    title=t.life_curve(LifeCurve::Probability)
                    draw=move |width| curves_figure(&compared.read(), pair.get(), x.get(), width, t)
                    drag=along
                />
                <Figure
                    title=t.degrees()
                    draw=move |width| degrees_figure(&compared.read(), pair.get(), x.get(), width, t)
                    drag=along
                />
            </div>
        </div>
        <p class="hint">{t.regions_key()}</p>
        <div class="row" role="group" aria-label=t.control_limits()>
            {screen.controls()}
            {screen.field(t.x_ends_at(), |sources| &mut sources.end)}
        </div>
        {warnings(compared)}
        <Show when=move || compared.read().known.len().gt(&2)>
            <DataTable table=Signal::derive(move || findings::pairs(&compared.read(), t)) />
        </Show>
        <div class="results">
            <aside aria-label=t.working() tabindex="0">
                <h2>{move || format!("x = {}", t.typed_age(x.get(), compared.read().unit))}</h2>
                <Working steps=Memo::new(move |_| findings::working(&compared.read(), pair.get(), x.get(), t)) />
            </aside>
            <DataTable
                table=Signal::derive(move || findings::along_x(&compared.read(), pair.get(), t))
                chosen=row
                choose=move |row: u32| moved.set(Some(f64::from(4 * row) * step.get()))
            />
        </div>
    }
    .into_any()
}

pub fn one_point(screen: SourcesScreen) -> AnyView {
    let t = screen.bench.words();
    let is_square = RwSignal::new(false);
    let node = RwSignal::new(Node { mu: 0.7, lambda: 0.4 });
    let controls = move || screen.sources.read().controls;
    let draw = move |width| {
        Lattice {
            controls: controls(),
            is_square: is_square.get(),
            path: Vec::new(),
            points: Vec::new(),
            cursor: node.get(),
        }
        .draw(width, t)
    };
    let slider = move |label: &'static str, part: fn(&mut Node) -> &mut f64| {
        let set = move |value: f64| {
            *part(&mut node.write()) = Probability::new(value)?.get();
            Ok(())
        };
        view! { <Slider label value=Signal::derive(move || *part(&mut node.get())) range=[0.0, 1.0, 0.01] set /> }
    };
    view! {
        <p class="hint">{t.one_point_text()}</p>
        <div class="row sliders">
            {slider("μ", |node| &mut node.mu)} {slider("λ", |node| &mut node.lambda)} {views(is_square, t)}
        </div>
        <p class="reading" role="status">
            {move || reading(screen, node.get())}
        </p>
        <div class="results free">
            <Figure
                title=Signal::derive(move || Lattice::title(is_square.get(), t).to_owned())
                draw
                drag=move |shares| node.set(Lattice::node_at(is_square.get(), shares))
            />
            <aside aria-label=t.working() tabindex="0">
                <h2>{t.working()}</h2>
                <Working steps=Memo::new(move |_| findings::node_working(node.get(), controls(), t)) />
            </aside>
            <div>
                <p class="hint">{t.regions_key()}</p>
                <div class="row" role="group" aria-label=t.control_limits()>
                    {screen.controls()}
                </div>
            </div>
        </div>
    }
    .into_any()
}
