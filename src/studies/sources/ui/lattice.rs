//! The lattice with one point to drag, and the parts that it shares with the comparison.

use leptos::prelude::*;

use super::SourcesScreen;
use crate::base::label::Language;
use crate::engine::paraconsistent::{Node, Pole, Region};
use crate::engine::value::Probability;
use crate::kit::widgets::{Figure, Slider, SliderRange, Working, segments};
use crate::studies::sources::figures::lattice::Lattice;
use crate::studies::sources::figures::track::Track;
use crate::studies::sources::figures::view::LatticeView;
use crate::studies::sources::working;

pub fn view_switch(lattice_view: RwSignal<LatticeView>, t: Language) -> AnyView {
    let options = vec![(LatticeView::Lattice, t.lattice_view()), (LatticeView::UnitSquare, t.square_view())];
    segments(t.view_label(), options, move || lattice_view.get(), move |chosen| lattice_view.set(chosen))
}

/// Says what a node's region means for the asset, over its name in the method and its two degrees.
pub fn node_reading(screen: SourcesScreen, track: Memo<Track>, node: Signal<Node>) -> AnyView {
    let t = screen.bench.words();
    let region = Memo::new(move |_| node.get().region(screen.sources.read().controls));
    let degrees = move || {
        let node = node.get();
        let [gc, gct] = [node.certainty(), node.contradiction()].map(|degree| t.decimals(degree, 3));
        format!("{}: {}. Gc\u{a0}=\u{a0}{gc}; Gct\u{a0}=\u{a0}{gct}", t.region(), t.region_name(region.get()))
    };
    view! {
        <div
            class="point-reading"
            class:working-region=move || region.get() == Region::Extreme(Pole::False)
            class:failed-region=move || region.get() == Region::Extreme(Pole::True)
            role="status"
        >
            <p class="meaning">{move || t.region_meaning(region.get(), track.read().names())}</p>
            <p class="degrees">{degrees}</p>
        </div>
    }
    .into_any()
}

/// Shows the lattice with one node that the user moves freely. The node is not saved.
pub fn one_point_tab(screen: SourcesScreen) -> AnyView {
    let t = screen.bench.words();
    let lattice_view = RwSignal::new(LatticeView::Lattice);
    let node = RwSignal::new(Node { mu: 0.7, lambda: 0.4 });
    let track = Memo::new(move |_| Track::blank(t));
    let controls = move || screen.sources.read().controls;
    let draw = move |width| {
        let (controls, view, cursor) = (controls(), lattice_view.get(), node.get());
        Lattice { controls, view, track: &track.read(), cursor, age: None }.draw(width, t)
    };
    let drag = move |shares| node.set(lattice_view.get().node_at(shares));
    view! {
        <div class="life-screen free">
            <div class="inputs card">
                <p class="hint">{t.one_point_text()}</p>
                <div class="row sliders">
                    {evidence_slider(t.says_failed(&t.unnamed_source(1)), node, |node| &mut node.mu)}
                    {evidence_slider(t.says_working(&t.unnamed_source(2)), node, |node| &mut node.lambda)}
                </div>
                {node_reading(screen, track, node.into())}
                <div class="row sliders">{view_switch(lattice_view, t)}</div>
            </div>
            <div class="main-part">
                <Figure title=Signal::derive(move || lattice_view.get().title(t).to_owned()) draw drag is_slide=true />
                <p class="hint">{t.lattice_text()}</p>
                {screen.control_fields()}
            </div>
            <div class="side-part">
                <aside class="card" aria-label=t.working() tabindex="0">
                    <h2>{t.working()}</h2>
                    <Working steps=Memo::new(move |_| working::of_node(node.get(), controls(), t)) />
                </aside>
            </div>
        </div>
    }
    .into_any()
}

/// Shows a slider for the evidence that `part` picks out of the node.
fn evidence_slider(label: String, node: RwSignal<Node>, part: fn(&mut Node) -> &mut f64) -> impl IntoView {
    let value = Signal::derive(move || *part(&mut node.get()));
    let range = SliderRange { min: 0.0, max: 1.0, step: 0.01 };
    let set = move |evidence: f64| {
        *part(&mut node.write()) = Probability::new(evidence)?.get();
        Ok(())
    };
    view! { <Slider label value range set /> }
}
