//! Figures of every kind, at every width: their labels stay inside them and apart.

use super::*;
use crate::base::label::Language;
use crate::engine::lifetime::Costs;
use crate::judgement::built_in::BUILT_IN;
use crate::judgement::figures::membership::{AxisEnd, item_figure, probability_figure, scale_figure};
use crate::judgement::figures::ranking::{RankingView, ranking_figure};
use crate::kit::figure::lettering::{SIZE, width};
use crate::kit::figure::*;
use crate::project::Project;
use crate::risk::figures::plot::{tornado_figure, variable_figure};
use crate::studies::bowtie::analysis::ConsequenceRisk;
use crate::studies::bowtie::figures::charts::{
    barriers_figure, risk_matrix_figure, shares_figure, tornado_bars, verdict_figure,
};
use crate::studies::factors::figures::{
    attainment_figure, gains_figure, inspector_figure, pareto_figure, ratings_figure,
};
use crate::studies::life::analysis::LifeFunction;
use crate::studies::life::decisions::figure::cost_figure;
use crate::studies::life::figures::{life_figure, probability_plot};
use crate::studies::life::model::Life;
use crate::studies::procedure::figures::charts::{exam_pareto_figure, matrix_figure};
use crate::studies::procedure::figures::conditions::conditions_figure;
use crate::studies::procedure::figures::step_gate::step_gate_figure;
use crate::studies::procedure::figures::step_tree::step_tree_figure;
use crate::studies::procedure::model::Procedure;
use crate::studies::sources::figures::charts::{
    cleaning_figure, consensus_figure, curves_figure, degrees_figure, noise_figure,
};
use crate::studies::sources::figures::lattice::Lattice;
use crate::studies::sources::figures::track::Track;
use crate::studies::sources::figures::view::LatticeView;

fn figures(project: &Project, size: i32, t: Language) -> Vec<Svg> {
    let judged = project.judged();
    let ranking = |by_group| ranking_figure(&judged, RankingView { by_group, most: 20, also: Some(0) }, size, t);
    let items = (0..2).map(|row| item_figure(&judged, row, size, t));
    items.chain([ranking(false), ranking(true), scale_figure(&judged.scale, size, t)]).collect()
}

/// Parses the figure, checks that its labels lie inside it and apart, and returns them.
pub fn labels(svg: &Svg) -> Vec<String> {
    let document = roxmltree::Document::parse(&svg.markup).unwrap();
    let mut boxes: Vec<(String, [i32; 4])> = Vec::new();
    for node in document.descendants().filter(|node| node.has_tag_name("text") && !node.has_attribute("transform")) {
        let (text, [x, y]) = (node.text().unwrap_or_default(), ["x", "y"].map(|name| node.attribute(name).unwrap()));
        let halves =
            ["start", "middle", "end"].iter().position(|&anchor| node.attribute("text-anchor") == Some(anchor));
        let (left, y) =
            (x.parse::<i32>().unwrap() - width(text) * halves.unwrap() as i32 / 2, y.parse::<i32>().unwrap());
        let [left, top, right, bottom] = [left, y - SIZE + 2, left + width(text), y + 2];
        assert!(
            left >= 0 && top >= 0 && right <= svg.width && bottom <= svg.height,
            "{text} is clipped in {}",
            svg.title
        );
        let touched = boxes.iter().find(|(_, [l, t, r, b])| left < *r && *l < right && top < *b && *t < bottom);
        assert_eq!(touched, None, "{text} overlaps in {} at {}", svg.title, svg.width);
        boxes.push((text.to_owned(), [left, top, right, bottom]));
    }
    boxes.into_iter().map(|(text, _)| text).collect()
}

#[test]
fn labels_are_never_clipped_and_never_overlap() {
    for (size, t) in [260, 340, 479, 480, 720, 1200].into_iter().flat_map(|size| Language::ALL.map(|t| (size, t))) {
        let scales =
            BUILT_IN.iter().map(|built_in| scale_figure(&built_in.scale(&Project::default(), SCALE).unwrap(), size, t));
        for svg in scales.chain(figures(&ignition(), size, t)) {
            assert!(labels(&svg).len() > 5);
        }
    }
}

#[test]
fn the_figures_of_human_reliability_keep_their_labels_apart() {
    use crate::studies::factors::analysis::assess;
    use crate::studies::procedure::analysis::exams::observe;
    use crate::studies::procedure::analysis::{disturbances, model};
    let (project, id) = (crate::studies::factors::tests::case("ultrasound"), crate::studies::factors::tests::PROCEDURE);
    let (assessed, model, procedure) =
        (assess(&project, STUDY).unwrap(), model(&project, id).unwrap(), Procedure::of(&project, id).unwrap());
    let (standard, solved) = (&assessed.standard, model.solved());
    let conditioned = crate::studies::procedure::tests::conditions::ultrasound_tied();
    for (size, t) in [260, 340, 480, 720, 1200].into_iter().flat_map(|size| Language::ALL.map(|t| (size, t))) {
        let figures = [
            pareto_figure(standard, 40, size, t),
            attainment_figure(&assessed, 40, size, t),
            inspector_figure(&assessed, 0, 40, size, t),
            ratings_figure(&assessed, 40, size, t),
            gains_figure(standard, &assessed.improvements(None, 1.0), 20, size, t),
            matrix_figure(procedure, &disturbances(&project, id).unwrap(), size, t),
            step_tree_figure(&model, Some(&solved), 12, size, t),
            step_gate_figure(&model, 12, size, t),
            probability_figure("", Some(solved.steps[0]), AxisEnd::PastShape, size, t),
            conditions_figure(&conditioned, 40, size, t),
            exam_pareto_figure(&observe(id, &procedure.exams), 20, size, t),
        ];
        assert!(figures.iter().all(|svg| labels(svg).len() > 4));
    }
}

#[test]
fn odd_scales_still_draw() {
    for corners in
        ["0,0,0\nB,0,0,0", "-1e12,0,1e12\nB,1,1,1", "0,1e-9,2e-9\nB,1e-9,2e-9,3e-9", "5,5,5\nB,5,5,5.0000000001"]
    {
        let project = panel(&[(TERMS, &format!("symbol,a,m,b\nA,{corners}")), (ANSWERS, "id,E1,E2\nx,A,B\ny,,")]);
        for svg in figures(&project, 340, Language::English) {
            assert!(labels(&svg).len() > 2, "{corners}");
        }
    }
    assert!(!labels(&scale_figure(&panel(&[]).scales[0], 340, Language::English)).is_empty());
}

#[test]
fn users_text_stays_text() {
    let project = with_table(small_panel(), ITEMS, "code,description\n1.1,<b>A&B</b> \"q\"").unwrap();
    let svg = &figures(&project, 720, Language::English)[2];
    assert!(labels(svg).contains(&"<b>A&B</b> \"q\" (1.1)".to_owned()));
}

#[test]
fn a_shape_is_drawn_where_the_axis_says() {
    let svg = item_figure(&small_panel().judged(), 1, 720, Language::English);
    let document = roxmltree::Document::parse(&svg.markup).unwrap();
    let tick = |label: &str| {
        let centred = |node: &roxmltree::Node| node.attribute("text-anchor") == Some("middle");
        document.descendants().filter(centred).find(|node| node.text() == Some(label)).unwrap().attribute("x").unwrap()
    };
    let is_aggregate =
        |node: &roxmltree::Node| node.attribute("aria-label").is_some_and(|tip| tip.starts_with("Joint view"));
    let points = document.descendants().find(is_aggregate).unwrap().first_child().unwrap().attribute("points").unwrap();
    let xs: Vec<&str> = points.split(' ').map(|point| point.split('.').next().unwrap()).collect();
    assert_eq!(xs, ["2", "3", "3", "4"].map(tick));
}

#[test]
fn the_figures_of_a_bowtie_keep_their_labels_apart() {
    let analysed = example("tank-farm").analysed();
    let (risk, system) = (&analysed.consequence_risks()[0], &analysed.bowtie.rule_bases[2].1);
    let classic = example("pipeline").analysed();
    let mut swings = tornado_bars(&analysed, risk, Language::English);
    for bar in &mut swings {
        bar.input_name = "word ".repeat(20);
    }
    let field =
        system.surface(&crate::engine::inference::surface::Slice { axes: [0, 1], output: 0, at: vec![0.0; 2] }, |_| ());
    let plot = FieldPlot::of("", &field, [&system.inputs[0], &system.inputs[1]], &system.outputs[0]);
    for (size, t) in [260, 340, 520, 1200].into_iter().flat_map(|size| Language::ALL.map(|t| (size, t))) {
        let figures = [
            verdict_figure("", &ConsequenceRisk { tolerable_frequency: Some(1e-6), ..risk.clone() }, size, t),
            tornado_figure(&swings, 1.7e-6, size, t),
            barriers_figure(&analysed, risk, size, t),
            shares_figure(&analysed, risk.consequence, size, t),
            risk_matrix_figure(&classic, size, t),
            variable_figure(&system.inputs[0], Some(3.0), &[], size, t),
            plot.heat_map(size, t),
            plot.curve(size, t),
        ];
        let turned = (5..360).step_by(50).map(|turn| plot.surface(f64::from(turn), size, t));
        assert!(figures.into_iter().chain(turned).all(|svg| labels(&svg).len() > 4));
    }
}

#[test]
fn the_figures_of_asset_life_keep_their_labels_apart() {
    let analysis = Life::of(&example("pump-life"), STUDY).unwrap().analysed().unwrap();
    let (compared, pair) = (example("two-sources").compared(3).unwrap(), [0, 1]);
    let simulated = compared.simulate(pair);
    for (size, t) in [260, 340, 560, 1200].into_iter().flat_map(|size| Language::ALL.map(|t| (size, t))) {
        let (track, cursor) = (Track::of_pair(&compared, pair, t), compared.node(pair, 9.0));
        let lattice = |view| Lattice { controls: Default::default(), view, track: &track, cursor, age: Some(9.0) };
        let figures = [
            probability_plot(&analysis, size, t),
            cost_figure(&analysis, Costs { planned: 1.0, unplanned: 6.0 }, size, t).unwrap(),
            curves_figure(&compared, pair, 9.0, size, t),
            degrees_figure(&compared, pair, 9.0, size, t),
            noise_figure(&compared, pair, &simulated, size, t),
            cleaning_figure(&compared, 0, size, t),
            consensus_figure(&compared, compared.consensus(), size, t),
            lattice(LatticeView::Lattice).draw(size, t),
            lattice(LatticeView::UnitSquare).draw(size, t),
        ];
        let curves = LifeFunction::ALL.map(|curve| life_figure(&analysis, curve, None, size, t));
        assert!(figures.into_iter().chain(curves).all(|svg| labels(&svg).len() > 4));
    }
}

#[test]
fn the_lattice_says_what_its_corners_mean_wherever_its_cursor_is() {
    use crate::engine::paraconsistent::{Controls, Node};
    let compared = example("pump-life").compared(2).unwrap();
    let mut rng = fastrand::Rng::with_seed(67);
    for (size, t) in [260, 340, 560, 740, 1200].into_iter().flat_map(|size| Language::ALL.map(|t| (size, t))) {
        let tracks = [Track::of_pair(&compared, [0, 1], t), Track::blank(t)];
        for round in 0..40 {
            let svg = Lattice {
                controls: Controls([1.0, -1.0, 1.0, -1.0].map(|sign| sign * f64::from(rng.u8(1..=100)) / 100.0)),
                view: [LatticeView::Lattice, LatticeView::UnitSquare][round % 2],
                track: &tracks[round / 2 % 2],
                cursor: Node { mu: rng.f64(), lambda: rng.f64() },
                age: Some(12_250.0),
            }
            .draw(size, t);
            let text = labels(&svg).join(" ");
            let meanings = [t.likely_working(), t.likely_failed(), t.contradiction_badge()];
            assert!(meanings.iter().all(|meaning| text.contains(meaning)) && !text.contains('→'), "{size}: {text}");
            // A laptop's first screen has this height for it, between the cards and the lesson.
            assert!(size < 740 || svg.height <= 550, "{}", svg.height);
        }
    }
}

#[test]
fn a_node_lies_in_the_outline_of_its_region_alone() {
    use crate::engine::paraconsistent::{Controls, Node, Region};
    let mut rng = fastrand::Rng::with_seed(66);
    for _ in 0..500 {
        let (controls, node) =
            (Controls([1.0, -1.0, 1.0, -1.0].map(|sign| sign * rng.f64())), Node { mu: rng.f64(), lambda: rng.f64() });
        let holds = |&region: &Region| {
            let corners = crate::studies::sources::figures::regions::outline(region, controls);
            let is_left = |(p, q): (&[f64; 2], &[f64; 2])| {
                (q[0] - p[0]) * (node.contradiction() - p[1]) >= (q[1] - p[1]) * (node.certainty() - p[0]) - 1e-12
            };
            corners.len() > 2 && corners.iter().zip(corners.iter().cycle().skip(1)).all(is_left)
        };
        assert_eq!(Vec::from_iter(Region::all().filter(holds)), [node.region(controls)]);
    }
}
