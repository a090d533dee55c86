//! The tab that compares two sources age by age.

use leptos::prelude::*;

use super::lattice::{node_reading, view_switch};
use super::{Analysis, SourcesScreen, choose_pair, warnings};
use crate::base::label::Language;
use crate::base::problem::{Problems, Reason};
use crate::engine::paraconsistent::Node;
use crate::kit::widgets::{DataTable, Figure, Findings, Slider, SliderRange, Working, checkbox};
use crate::studies::life::analysis::LifeFunction;
use crate::studies::life::problem::LifeProblem;
use crate::studies::sources::analysis::Pair;
use crate::studies::sources::figures::charts::{curves_figure, degrees_figure};
use crate::studies::sources::figures::lattice::Lattice;
use crate::studies::sources::figures::track::{STOPS, STOPS_PER_ROW, Track};
use crate::studies::sources::figures::view::LatticeView;
use crate::studies::sources::{findings, tables, working};

/// The two sources on show, and the x at which they are read. The slider, the figures and the table all move it.
#[derive(Clone, Copy)]
struct Cursor {
    analysis: Analysis,
    pair: Memo<Pair>,
    /// The distance in x between two stops.
    step: Memo<f64>,
    /// Where the user has moved the cursor, if anywhere.
    moved_to: RwSignal<Option<f64>>,
    /// Until it is moved, the cursor is where the two sources differ most, at the age that their card shows.
    x: Memo<f64>,
}

impl Cursor {
    fn new(analysis: Analysis, pair: Memo<Pair>) -> Self {
        let moved_to = RwSignal::new(None);
        let step = Memo::new(move |_| analysis.read().end / STOPS as f64);
        let x = Memo::new(move |_| match moved_to.get() {
            Some(x) => x,
            None => to_three_digits(analysis.read().contrast(pair.get()).peak.x).min(analysis.read().end),
        });
        Self { analysis, pair, step, moved_to, x }
    }

    fn node(self) -> Node {
        self.analysis.read().node(self.pair.get(), self.x.get())
    }

    fn move_to(self, x: f64) {
        self.moved_to.set(Some(x));
    }

    /// Moves to the stop under the pointer, in a figure whose x is the age.
    fn drag(self, [across, _]: [f64; 2]) {
        let dragged_to = across * self.analysis.read().end;
        self.move_to(nearest_stop(dragged_to, self.step.get()));
    }

    /// Moves to the stop whose node is nearest to `target`. `path` has the node of each stop.
    fn move_along(self, path: &[Node], target: Node) {
        let distance = |stop: usize| (path[stop].mu - target.mu).hypot(path[stop].lambda - target.lambda);
        if let Some(stop) = (0..path.len()).min_by(|&one, &other| distance(one).total_cmp(&distance(other))) {
            self.move_to(stop as f64 * self.step.get());
        }
    }
}

fn to_three_digits(x: f64) -> f64 {
    format!("{x:.2e}").parse().unwrap_or(x)
}

fn nearest_stop(x: f64, step: f64) -> f64 {
    (x / step).round().clamp(0.0, STOPS as f64) * step
}

/// Gives both sources' probabilities of failure at the cursor.
fn probabilities_text(Cursor { analysis, pair, x, .. }: Cursor, t: Language) -> String {
    let analysis = analysis.get();
    let of_source = |index: usize| {
        let source = &analysis.sources[index];
        format!("{}\u{a0}{}", source.name(t), t.chance(source.curve.probability(x.get())))
    };
    format!("{}: {}", t.life_function(LifeFunction::Probability), pair.get().map(of_source).join("; "))
}

pub fn comparison_tab(screen: SourcesScreen, analysis: Analysis) -> AnyView {
    let t = screen.bench.words();
    let (pair, pair_menu) = choose_pair(analysis);
    let lattice_view = RwSignal::new(LatticeView::Lattice);
    let cursor = Cursor::new(analysis, pair);
    let track = Memo::new(move |_| Track::of_pair(&analysis.read(), pair.get(), t));
    let findings = Signal::derive(move || findings::comparison(&analysis.read(), pair.get(), t));
    let shows_noise = move || screen.sources.read().noisy;
    let set_shows_noise = move |is_ticked| screen.save_choice(|sources| sources.noisy = is_ticked);
    let lacks_noise_to_show = move || shows_noise() && analysis.read().is_noiseless(pair.get());
    let has_several_pairs = move || analysis.read().sources.len() > 2;
    let drag = move |shares| cursor.drag(shares);
    let draw_curves = move |width| curves_figure(&analysis.read(), pair.get(), cursor.x.get(), width, t);
    let draw_degrees = move |width| degrees_figure(&analysis.read(), pair.get(), cursor.x.get(), width, t);
    view! {
        <div class="life-screen">
            <Findings findings />
            <div class="inputs card">
                <div>{pair_menu}</div>
                <div class="row sliders age">{age_slider(cursor, t)}</div>
                {node_reading(screen, track, Signal::derive(move || cursor.node()))}
                <p class="hint probabilities">{move || probabilities_text(cursor, t)}</p>
                <div class="row sliders">
                    {view_switch(lattice_view, t)} {checkbox(t.show_noise(), shows_noise, set_shows_noise)}
                </div>
                <p class="hint" hidden=move || !lacks_noise_to_show()>
                    {t.no_noise()}
                </p>
            </div>
            <div class="main-part">
                {lattice_figure(screen, cursor, track, lattice_view)}
                <p class="hint">{t.lattice_text()}</p>
                <Figure title=t.life_function(LifeFunction::Probability) draw=draw_curves drag />
                <Figure title=t.degrees() draw=draw_degrees drag />
                {screen.control_fields()}
                <div class="row">{screen.number_field(t.x_ends_at(), |sources| &mut sources.end)}</div>
            </div>
            <div class="side-part">{warnings(analysis)} {working_at(cursor, t)}</div>
        </div>
        <Show when=has_several_pairs>
            <DataTable table=Signal::derive(move || tables::pairs(&analysis.read(), t)) />
        </Show>
        <p class="hint">{t.regions_key()}</p>
        {table_by_age(cursor, t)}
    }
    .into_any()
}

fn age_slider(cursor: Cursor, t: Language) -> impl IntoView {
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
    view! { <Slider label=t.age_axis() value=cursor.x range set /> }
}

/// Shows the track of two sources on the lattice. Dragging moves the cursor along it.
fn lattice_figure(screen: SourcesScreen, cursor: Cursor, track: Memo<Track>, view: RwSignal<LatticeView>) -> AnyView {
    let t = screen.bench.words();
    let draw = move |width| {
        let (controls, age) = (screen.sources.read().controls, Some(cursor.x.get()));
        Lattice { controls, view: view.get(), track: &track.read(), cursor: cursor.node(), age }.draw(width, t)
    };
    let drag = move |shares| cursor.move_along(&track.get().path, view.get().node_at(shares));
    view! { <Figure title=Signal::derive(move || view.get().title(t).to_owned()) draw drag is_slide=true /> }.into_any()
}

fn working_at(Cursor { analysis, pair, x, .. }: Cursor, t: Language) -> AnyView {
    let steps = Memo::new(move |_| working::of_pair(&analysis.read(), pair.get(), x.get(), t));
    view! {
        <aside class="card" aria-label=t.working() tabindex="0">
            <h2>{move || t.age_heading(&t.typed_age(x.get(), analysis.read().unit))}</h2>
            <Working steps />
        </aside>
    }
    .into_any()
}

/// Shows the table of ages. Choosing a row moves the cursor.
fn table_by_age(cursor: Cursor, t: Language) -> AnyView {
    let Cursor { analysis, pair, step, x, .. } = cursor;
    let table = Signal::derive(move || tables::along_x(&analysis.read(), pair.get(), t));
    let chosen = Signal::derive(move || Some((x.get() / step.get() / f64::from(STOPS_PER_ROW)).round() as u32));
    let choose = move |row: u32| cursor.move_to(f64::from(STOPS_PER_ROW * row) * step.get());
    view! {
        <div class="by-age">
            <DataTable table chosen choose />
        </div>
    }
    .into_any()
}
