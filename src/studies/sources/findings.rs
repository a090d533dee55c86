//! A sources study in words and tables.

use super::analysis::{AGREEMENT, Compared, Known, Pair, STEPS, Simulated};
use crate::base::label::Language;
use crate::engine::cleaning::Reading;
use crate::engine::paraconsistent::{Controls, Node, Pole, Region, extract};
use crate::engine::weibull::Weibull;
use crate::kit::finding::{About, Question, Verdicts};
use crate::kit::table::results::{Cell, Table};
use crate::kit::working::Step;
use crate::studies::life::findings::given;

pub const DO_THEY_AGREE: Question = Question::new("agreement", Language::asks_agreement);

pub fn pair_name(compared: &Compared, pair: Pair, t: Language) -> String {
    t.list(pair.map(|index| compared.known[index].name(t)))
}

fn stretches(compared: &Compared, stretches: &[[f64; 2]], t: Language) -> String {
    t.list(stretches.iter().map(|&[from, to]| t.span(&t.number(from), &t.age(to, compared.unit))))
}

/// The two sources that differ most.
pub fn worst_pair(compared: &Compared) -> Option<Pair> {
    compared
        .pairs()
        .into_iter()
        .rev()
        .map(|pair| (pair, compared.contrast(pair).peak[1].abs()))
        .max_by(|p, q| p.1.total_cmp(&q.1))
        .map(|(pair, _)| pair)
}

pub fn finding(compared: &Compared, pair: Pair, t: Language) -> String {
    let contrast = compared.contrast(pair);
    let names = pair_name(compared, pair, t);
    let [x, gct] = contrast.peak;
    let stretches = |ranges: &[[f64; 2]]| stretches(compared, ranges, t);
    let contradiction = (!contrast.contradictory.is_empty()).then(|| t.contradict(&stretches(&contrast.contradictory)));
    let sentences = if contrast.disputed.is_empty() {
        [Some(t.agree_everywhere(&names, &t.chance(gct.abs()))), contradiction, None]
    } else {
        let higher = if gct < 0.0 { pair[1] } else { pair[0] };
        [
            Some(t.agree_outside(&names, &stretches(&contrast.disputed))),
            contradiction.or(Some(t.no_contradiction().to_owned())),
            Some(t.widest_gap(&t.age(x, compared.unit), compared.known[higher].name(t), &t.chance(gct.abs()))),
        ]
    };
    sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

/// For each two sources, whether they agree, dispute or contradict each other.
pub fn agreements(compared: &Compared, t: Language) -> Verdicts {
    let mut verdicts = Verdicts::default();
    for pair in compared.pairs() {
        let ids = pair.map(|source| compared.known[source].source.id.0).into();
        let contrast = compared.contrast(pair);
        let answer = if !contrast.contradictory.is_empty() {
            t.answers_contradict()
        } else if !contrast.disputed.is_empty() {
            t.answers_dispute()
        } else {
            t.answers_agree()
        };
        verdicts.add(&About { ids, name: pair_name(compared, pair, t) }, DO_THEY_AGREE, Some(answer));
    }
    verdicts
}

/// A row's key is its step of x.
pub fn along_x(compared: &Compared, pair: Pair, t: Language) -> Table {
    let codes = pair.map(|source| format!("P\u{a0}({})", compared.known[source].source.code));
    let (x, mu) = (t.in_unit("x", compared.unit), format!("μ = {}", codes[0]));
    let columns = [&x, &mu, &codes[1], "λ", "Gc", "Gct", "Gcr", "μE", "μER", "φ", t.region(), t.extractor()];
    let mut table = Table::new(t.along_x(), columns);
    for (key, x) in (0..).zip(compared.xs(STEPS)) {
        let node = compared.node(pair, x);
        let chances = compared.probabilities(pair, x).map(Cell::Chance);
        // A quasi-state is shown by its symbol on the lattice, since its name is too long for a row.
        let region = match node.region(compared.settings.controls) {
            region @ Region::Extreme(_) => t.region_name(region),
            region => t.region_symbol(region),
        };
        let degrees = [
            node.lambda,
            node.certainty(),
            node.contradiction(),
            node.real_certainty(),
            node.evidence(),
            node.real_evidence(),
            node.interval(),
        ];
        let tail = [Cell::code(&region), compared.combined(x).map(|combined| Cell::Decimals(combined, 3)).into()];
        table.push(
            Some(key),
            [given(x)].into_iter().chain(chances).chain(degrees.map(|degree| Cell::Decimals(degree, 3))).chain(tail),
        );
    }
    table.trimmed()
}

pub fn pairs(compared: &Compared, t: Language) -> Table {
    let ratio = t.ratio_at(&t.as_typed(compared.age));
    let mut table = Table::new(
        t.pairs_of_sources(),
        [t.sources(), t.largest_gct(), t.at_x(), t.in_dispute(), t.contradictory(), &ratio],
    );
    for pair in compared.pairs() {
        let contrast = compared.contrast(pair);
        let ratio = compared.ratio(pair);
        let [x, gct] = contrast.peak;
        let [disputed, contradictory] =
            [&contrast.disputed, &contrast.contradictory].map(|ranges| stretches(compared, ranges, t).into());
        let ratio = if ratio.is_finite() { ratio.into() } else { Cell::code("∞") };
        table.push(
            None,
            [pair_name(compared, pair, t).into(), Cell::Decimals(gct, 3), x.into(), disputed, contradictory, ratio],
        );
    }
    table.trimmed()
}

pub fn node_working(node: Node, controls: Controls, t: Language) -> Vec<Step> {
    let numbers = [
        node.mu,
        node.lambda,
        node.certainty(),
        node.contradiction(),
        node.distance(),
        node.real_certainty(),
        node.evidence(),
        node.real_evidence(),
        node.interval(),
    ];
    let [mu, lambda, gc, gct, d, gcr, evidence, real, phi] = numbers.map(|number| t.decimals(number, 3));
    let region = node.region(controls);
    let rule = match region {
        Region::Extreme(pole) => {
            let [c1, c2, c3, c4] = controls.0;
            let (test, limit) = match pole {
                Pole::True => ("Gc ≥ C1", c1),
                Pole::False => ("Gc ≤ C2", c2),
                Pole::Inconsistent => ("Gct ≥ C3", c3),
                Pole::Paracomplete => ("Gct ≤ C4", c4),
            };
            format!("{test} = {}", t.tick(limit))
        }
        Region::Quasi(Pole::True | Pole::False, _) => "|Gc| ≥ |Gct|".to_owned(),
        Region::Quasi(Pole::Inconsistent | Pole::Paracomplete, _) => "|Gc| < |Gct|".to_owned(),
    };
    let degrees = [
        format!("Gc = μ − λ = {mu} − {lambda} = {gc}"),
        format!("Gct = μ + λ − 1 = {gct}"),
        format!("φ = 1 − |Gct| = {phi}"),
    ];
    let reals = [
        format!("d = √((1 − |Gc|)² + Gct²) = {d}"),
        format!("Gcr = ±max(0, 1 − d) = {gcr}"),
        format!("μE = (Gc + 1)/2 = {evidence}"),
        format!("μER = (Gcr + 1)/2 = {real}"),
    ];
    vec![
        Step::new(t.degrees(), t.working_degrees(), degrees),
        Step::new(t.region(), t.working_region(), [format!("{rule}: {}", t.region_name(region))]),
        Step::new(t.real_certainty(), t.working_real(), reals),
    ]
}

pub fn working(compared: &Compared, pair: Pair, x: f64, t: Language) -> Vec<Step> {
    let probability = |side: usize| {
        let Known { source, curve, .. } = &compared.known[pair[side]];
        let [past, scale, shape] =
            [(x - curve.location).max(0.0), curve.scale, curve.shape].map(|value| t.as_typed(value));
        format!("{}: P = 1 − exp(−({past}/{scale})^{shape}) = {}", source.code, t.chance(curve.probability(x)))
    };
    let node = compared.node(pair, x);
    let both = format!("μ = P₁ = {}; λ = 1 − P₂ = {}", t.decimals(node.mu, 3), t.decimals(node.lambda, 3));
    let steps = extract(compared.known.iter().map(|known| known.curve.probability(x)).collect());
    let lines = steps
        .iter()
        .map(|step| step.map(|chance| t.decimals(chance, 3)))
        .map(|[largest, smallest, result]| format!("{largest}; {smallest} → {result}"));
    let extractor = (steps.len() > 1).then(|| Step::new(t.extractor(), t.working_extractor(), lines));
    let evidence = Step::new(t.evidence(), t.working_evidence(), [probability(0), probability(1), both]);
    [evidence].into_iter().chain(node_working(node, compared.settings.controls, t)).chain(extractor).collect()
}

pub fn noise_finding(compared: &Compared, pair: Pair, simulated: &Simulated, t: Language) -> String {
    let peak = compared.contrast(pair).peak[1].abs();
    let verdict = if peak <= AGREEMENT {
        t.nothing_to_explain()
    } else if peak > simulated.peak_alone {
        t.noise_falls_short()
    } else {
        t.noise_explains()
    };
    format!("{} {verdict}", t.noise_finding(&t.chance(simulated.peak_alone), &t.chance(peak)))
}

pub fn cleaning_finding(compared: &Compared, consensus: Option<Weibull>, t: Language) -> String {
    let count = |is_counted: fn(&Known, &Reading) -> bool| -> usize {
        let of_source = |known: &Known| known.readings.iter().filter(|(_, reading)| is_counted(known, reading)).count();
        compared.known.iter().map(of_source).sum()
    };
    let (all, bad) = (count(|_, _| true), count(|known, reading| !known.keeps(reading)));
    let unsettled: Vec<&str> =
        compared.known.iter().filter(|known| !known.is_settled()).map(|known| known.name(t)).collect();
    // "None is bad" is never said of readings among which a bad one could hide.
    let dropped =
        (bad > 0 || (all > 0 && unsettled.is_empty())).then(|| t.dropped_count(&t.count(bad), &t.n_readings(all)));
    let unsettled = (!unsettled.is_empty()).then(|| t.cannot_tell_bad(&t.list(unsettled)));
    let agreed = consensus.map(|curve| {
        t.consensus_is(
            &t.number(curve.shape),
            &t.number(curve.scale),
            &t.number(curve.location),
            &t.age(curve.life(0.1), compared.unit),
        )
    });
    let disputed = Some(compared.disputed())
        .filter(|ranges| !ranges.is_empty())
        .map(|ranges| t.no_consensus_curve(&stretches(compared, &ranges, t)));
    [dropped, unsettled, agreed, disputed].into_iter().flatten().collect::<Vec<_>>().join(" ")
}

pub fn curves(compared: &Compared, consensus: Option<Weibull>, t: Language) -> Table {
    let at_age = t.probability_at(&t.as_typed(compared.age));
    let columns = [
        t.source(),
        t.shape(),
        t.life_scale(),
        t.location(),
        "B10",
        &at_age,
        t.noise_on_x(),
        t.noise_on_p(),
        t.remark(),
    ];
    let mut table = Table::new(t.cleaned_curves(), columns);
    let mut push = |name: &str, curve: Weibull, noise: [Option<f64>; 2], remark: &str| {
        let parameters = [curve.shape, curve.scale, curve.location].map(given);
        let results = [curve.life(0.1).into(), Cell::Chance(curve.probability(compared.age))];
        let noise = noise.map(|size| size.map(given).into());
        table
            .push(None, [name.into()].into_iter().chain(parameters).chain(results).chain(noise).chain([remark.into()]));
    };
    for known in &compared.known {
        let noise = [known.noise().on_x, known.noise().on_p]
            .map(|size| Some(size).filter(|&size| size > 0.0 || known.cleaned.is_some()));
        push(
            known.name(t),
            known.curve,
            noise,
            if known.cleaned.is_some() && known.source.noise.contains(&None) { t.estimated() } else { "" },
        );
        let before = format!("{}, {}", known.name(t), t.before_cleaning().to_lowercase());
        if let Some(cleaned) = &known.cleaned {
            push(&before, cleaned.before, [None; 2], "");
        }
    }
    if let Some(curve) = consensus {
        push(t.consensus_curve(), curve, [None; 2], "");
    }
    table.trimmed()
}

/// Why a reading is in question, if it is.
pub fn reason(known: &Known, reading: &Reading, t: Language) -> Option<String> {
    let cleaned = known.cleaned.as_ref().filter(|cleaned| cleaned.flags(reading) || reading.is_bad.is_some())?;
    let gap = t.off_curve(
        &t.decimals(reading.p - cleaned.curve.probability(reading.x), 3),
        &t.decimals(cleaned.deviation(reading).abs(), 1),
    );
    Some(reading.is_bad.map_or(gap.clone(), |is_bad| format!("{gap}; {}", t.overruled(t.ruling(is_bad)))))
}

/// Two tables: the readings that are kept, in a shape that imports again, and the readings in question.
pub fn readings(compared: &Compared, t: Language) -> [Table; 2] {
    let x = t.in_unit("x", compared.unit);
    let mut kept = Table::new(t.cleaned_readings(), [t.source(), &x, t.probability()]);
    let mut questioned = Table::new(
        t.dropped_readings(),
        [t.source(), &x, t.probability(), t.on_curve(), t.ruling_column(), t.remark()],
    );
    let all = compared.known.iter().flat_map(|known| known.readings.iter().map(move |row| (known, row)));
    for (known, (_, reading)) in all {
        let cells = [Cell::code(&known.source.code), Cell::Exact(reading.x), Cell::Exact(reading.p)];
        if let Some(reason) = reason(known, reading, t) {
            questioned.push(
                None,
                cells.clone().into_iter().chain([
                    Cell::Chance(known.curve.probability(reading.x)),
                    Cell::code(t.ruling(!known.keeps(reading))),
                    reason.into(),
                ]),
            );
        }
        if known.keeps(reading) {
            kept.push(None, cells);
        }
    }
    [kept, questioned]
}
