//! The two tabs with a lattice: the comparison of two sources along x, and one point to drag.

use leptos::prelude::*;

use super::{Analysis, SourcesScreen, choose_pair, warnings};
use crate::base::label::Language;
use crate::base::problem::{Problems, Reason};
use crate::engine::paraconsistent::Node;
use crate::engine::value::Probability;
use crate::kit::widgets::{DataTable, Figure, Slider, SliderRange, Working, checkbox, segments};
use crate::studies::life::analysis::LifeCurve;
use crate::studies::life::problem::LifeProblem;
use crate::studies::sources::analysis::{Pair, STEPS};
use crate::studies::sources::figures::charts::{curves_figure, degrees_figure};
use crate::studies::sources::figures::lattice::{Lattice, LatticeView};
use crate::studies::sources::{findings, tables, working};

/// The cursor has this many stops for each row of the table along x.
const STOPS_PER_ROW: u32 = 4;
const STOPS: usize = STOPS_PER_ROW as usize * STEPS;

/// The two sources on show, and the x at which they are read. The slider, the figures and the table all move it.
#[derive(Clone, Copy)]
struct Cursor {
    analysis: Analysis,
    pair: Memo<Pair>,
    /// The distance in x between two stops.
    step: Memo<f64>,
    /// Where the user has moved the cursor, if anywhere.
    moved_to: RwSignal<Option<f64>>,
    /// Until it is moved, the cursor is at the stop nearest to where the two sources differ most.
    x: Memo<f64>,
}

impl Cursor {
    fn new(analysis: Analysis, pair: Memo<Pair>) -> Self {
        let moved_to = RwSignal::new(None);
        let step = Memo::new(move |_| analysis.read().end / STOPS as f64);
        let x = Memo::new(move |_| match moved_to.get() {
            Some(x) => x,
            None => nearest_stop(analysis.read().contrast(pair.get()).peak.x, step.get()),
        });
        Self { analysis, pair, step, moved_to, x }
    }

    fn node(self) -> Node {
        self.analysis.read().node(self.pair.get(), self.x.get())
    }

    fn move_to(self, x: f64) {
        self.moved_to.set(Some(x));
    }

    /// Moves to the stop whose node is nearest to `target`. `path` has the node of each stop.
    fn move_along(self, path: &[Node], target: Node) {
        let distance = |stop: usize| (path[stop].mu - target.mu).hypot(path[stop].lambda - target.lambda);
        if let Some(stop) = (0..path.len()).min_by(|&one, &other| distance(one).total_cmp(&distance(other))) {
            self.move_to(stop as f64 * self.step.get());
        }
    }
}

fn nearest_stop(x: f64, step: f64) -> f64 {
    (x / step).round().clamp(0.0, STOPS as f64) * step
}

fn view_switch(lattice_view: RwSignal<LatticeView>, t: Language) -> AnyView {
    let options = vec![(LatticeView::Lattice, t.lattice_view()), (LatticeView::UnitSquare, t.square_view())];
    segments(t.view_label(), options, move || lattice_view.get(), move |chosen| lattice_view.set(chosen))
}

/// Names a node's region, and gives its two degrees.
fn node_text(screen: SourcesScreen, node: Node) -> String {
    let t = screen.bench.words();
    let region = t.region_name(node.region(screen.sources.read().controls));
    let [gc, gct] = [node.certainty(), node.contradiction()].map(|degree| t.decimals(degree, 3));
    format!("{}: {region}. Gc\u{a0}=\u{a0}{gc}; Gct\u{a0}=\u{a0}{gct}", t.region())
}

/// Gives both sources' probabilities of failure at the cursor.
fn probabilities_text(Cursor { analysis, pair, x, .. }: Cursor, t: Language) -> String {
    let analysis = analysis.get();
    let of_source = |index: usize| {
        let source = &analysis.sources[index];
        format!("{}\u{a0}{}", source.name(t), t.chance(source.curve.probability(x.get())))
    };
    format!("{}: {}", t.life_curve(LifeCurve::Probability), pair.get().map(of_source).join("; "))
}

pub fn comparison_tab(screen: SourcesScreen, analysis: Analysis) -> AnyView {
    let t = screen.bench.words();
    let (pair, pair_menu) = choose_pair(analysis);
    let lattice_view = RwSignal::new(LatticeView::Lattice);
    let cursor = Cursor::new(analysis, pair);
    let shows_noise = move || screen.sources.read().noisy;
    let set_shows_noise = move |is_ticked| screen.save_choice(|sources| sources.noisy = is_ticked);
    let lacks_noise_to_show = move || shows_noise() && analysis.read().is_noiseless(pair.get());
    let has_several_pairs = move || analysis.read().sources.len() > 2;
    view! {
        <p class="finding">{move || findings::contrast(&analysis.read(), pair.get(), t)}</p>
        <div class="row sliders">
            {x_slider(cursor)} {pair_menu} {view_switch(lattice_view, t)}
            {checkbox(t.show_noise(), shows_noise, set_shows_noise)}
        </div>
        <p class="hint" hidden=move || !lacks_noise_to_show()>
            {t.no_noise()}
        </p>
        <p class="reading" role="status">
            {move || node_text(screen, cursor.node())}
        </p>
        <p class="hint chances">{move || probabilities_text(cursor, t)}</p>
        <div class="two-figures">{lattice_figure(screen, cursor, lattice_view)} {figures_along_x(cursor, t)}</div>
        <p class="hint">{t.regions_key()}</p>
        <div class="row" role="group" aria-label=t.control_limits()>
            {screen.control_fields()}
            {screen.number_field(t.x_ends_at(), |sources| &mut sources.end)}
        </div>
        {warnings(analysis)}
        <Show when=has_several_pairs>
            <DataTable table=Signal::derive(move || tables::pairs(&analysis.read(), t)) />
        </Show>
        {working_and_table(cursor, t)}
    }
    .into_any()
}

fn x_slider(cursor: Cursor) -> impl IntoView {
    // The end is a little past the last stop, so that rounding cannot put that stop out of reach.
    let range = Signal::derive(move || SliderRange {
        min: 0.0,
        max: cursor.analysis.read().end * (1.0 + 1e-9),
        step: cursor.step.get(),
    });
    let set = move |x: f64| -> Result<(), Problems> {
        if x >= 0.0 {
            cursor.move_to(x);
            Ok(())
        } else {
            Err(Reason::from(LifeProblem::Negative(x)).into())
        }
    };
    view! { <Slider label="x" value=cursor.x range set /> }
}

/// Shows the path of two sources on the lattice. Dragging moves the cursor along that path.
fn lattice_figure(screen: SourcesScreen, cursor: Cursor, lattice_view: RwSignal<LatticeView>) -> impl IntoView {
    let t = screen.bench.words();
    let Cursor { analysis, pair, .. } = cursor;
    let path = Memo::new(move |_| {
        let analysis = analysis.read();
        Vec::from_iter(analysis.xs(STOPS).map(|x| analysis.node(pair.get(), x)))
    });
    let points =
        Memo::new(move |_| Vec::from_iter(analysis.read().paired_points(pair.get()).into_iter().map(|(_, node)| node)));
    let draw = move |width| {
        let lattice = Lattice {
            controls: screen.sources.read().controls,
            view: lattice_view.get(),
            path: path.get(),
            points: points.get(),
            cursor: cursor.node(),
        };
        lattice.draw(width, t)
    };
    let drag = move |shares| cursor.move_along(&path.get(), lattice_view.get().node_at(shares));
    view! { <Figure title=Signal::derive(move || lattice_view.get().title(t).to_owned()) draw drag /> }
}

/// Shows the curves and the degrees against x. Dragging on either moves the cursor.
fn figures_along_x(cursor: Cursor, t: Language) -> impl IntoView {
    let Cursor { analysis, pair, step, x, .. } = cursor;
    let drag = move |[across, _]: [f64; 2]| {
        let dragged_to = across * analysis.read().end;
        cursor.move_to(nearest_stop(dragged_to, step.get()));
    };
    let draw_curves = move |width| curves_figure(&analysis.read(), pair.get(), x.get(), width, t);
    let draw_degrees = move |width| degrees_figure(&analysis.read(), pair.get(), x.get(), width, t);
    view! {
        <div>
            <Figure title=t.life_curve(LifeCurve::Probability) draw=draw_curves drag />
            <Figure title=t.degrees() draw=draw_degrees drag />
        </div>
    }
}

/// Shows the working at the cursor, and the table along x. Choosing a row moves the cursor.
fn working_and_table(cursor: Cursor, t: Language) -> impl IntoView {
    let Cursor { analysis, pair, step, x, .. } = cursor;
    let steps = Memo::new(move |_| working::of_pair(&analysis.read(), pair.get(), x.get(), t));
    let table = Signal::derive(move || tables::along_x(&analysis.read(), pair.get(), t));
    let chosen = Signal::derive(move || Some((x.get() / step.get() / f64::from(STOPS_PER_ROW)).round() as u32));
    let choose = move |row: u32| cursor.move_to(f64::from(STOPS_PER_ROW * row) * step.get());
    view! {
        <div class="results">
            <aside aria-label=t.working() tabindex="0">
                <h2>{move || format!("x = {}", t.typed_age(x.get(), analysis.read().unit))}</h2>
                <Working steps />
            </aside>
            <DataTable table chosen choose />
        </div>
    }
}

/// Shows the lattice with one node that the user moves freely. The node is not saved.
pub fn one_point_tab(screen: SourcesScreen) -> AnyView {
    let t = screen.bench.words();
    let lattice_view = RwSignal::new(LatticeView::Lattice);
    let node = RwSignal::new(Node { mu: 0.7, lambda: 0.4 });
    let controls = move || screen.sources.read().controls;
    let draw = move |width| {
        let (controls, view, cursor) = (controls(), lattice_view.get(), node.get());
        Lattice { controls, view, path: Vec::new(), points: Vec::new(), cursor }.draw(width, t)
    };
    let drag = move |shares| node.set(lattice_view.get().node_at(shares));
    view! {
        <p class="hint">{t.one_point_text()}</p>
        <div class="row sliders">
            {evidence_slider("μ", node, |node| &mut node.mu)} {evidence_slider("λ", node, |node| &mut node.lambda)}
            {view_switch(lattice_view, t)}
        </div>
        <p class="reading" role="status">
            {move || node_text(screen, node.get())}
        </p>
        <div class="results free">
            <Figure title=Signal::derive(move || lattice_view.get().title(t).to_owned()) draw drag />
            <aside aria-label=t.working() tabindex="0">
                <h2>{t.working()}</h2>
                <Working steps=Memo::new(move |_| working::of_node(node.get(), controls(), t)) />
            </aside>
            <div>
                <p class="hint">{t.regions_key()}</p>
                <div class="row" role="group" aria-label=t.control_limits()>
                    {screen.control_fields()}
                </div>
            </div>
        </div>
    }
    .into_any()
}

/// Shows a slider for the evidence that `part` picks out of the node.
fn evidence_slider(label: &'static str, node: RwSignal<Node>, part: fn(&mut Node) -> &mut f64) -> impl IntoView {
    let value = Signal::derive(move || *part(&mut node.get()));
    let range = SliderRange { min: 0.0, max: 1.0, step: 0.01 };
    let set = move |evidence: f64| {
        *part(&mut node.write()) = Probability::new(evidence)?.get();
        Ok(())
    };
    view! { <Slider label value range set /> }
}
