//! Cleaning few readings, whose noise they must estimate themselves.

use super::*;
use crate::engine::cleaning::KnownNoise;
use crate::studies::sources::findings;

pub const TWO_ERRORS: &str = "x,Field\n150,0.008\n273,0.057\n395,0.106\n518,0.218\n641,0.329\n764,0.468\n886,0.306\n\
    1009,0.732\n1132,0.829\n1255,0.615\n1377,0.937\n1500,0.953";
const RUNS: usize = 100;

/// Of `RUNS` seeded sets of readings.
#[derive(Debug, Default)]
struct Tally {
    flagged_wrongly: usize,
    /// Just the gross errors were flagged, and the noise was settled.
    settled_rightly: usize,
    /// A gross error was kept, with no word said.
    missed_silently: usize,
}

fn simulate(count: usize, errors: usize, noise: Noise, is_declared: bool) -> Tally {
    let (mut rng, mut tally) = (fastrand::Rng::with_seed(9), Tally::default());
    for _ in 0..RUNS {
        let curve = Weibull { shape: 1.5 + 2.5 * rng.f64(), scale: 1000.0, location: 0.0 };
        let (first, last) = (curve.life(0.02), curve.life(0.96));
        let planted = rng.choose_multiple(0..count, errors);
        let reading = |place: usize| {
            let x = first + (last - first) * place as f64 / (count - 1) as f64;
            let p = noise.draw(|x| curve.probability(x), x, &mut rng);
            let error = if planted.contains(&place) { (0.25 + 0.35 * rng.f64()).copysign(0.5 - p) } else { 0.0 };
            Reading { x, p: (p + error).clamp(0.0, 1.0), is_bad: None }
        };
        let readings: Vec<Reading> = (0..count).map(reading).collect();
        let cleaned = clean(
            &readings,
            KnownNoise { on_x: is_declared.then_some(noise.on_x), on_p: is_declared.then_some(noise.on_p) },
        )
        .unwrap();
        let is_wrong = (0..count).any(|place| cleaned.flags(&readings[place]) && !planted.contains(&place));
        let is_missed = planted.iter().any(|&place| !cleaned.flags(&readings[place]));
        tally.flagged_wrongly += usize::from(is_wrong);
        tally.settled_rightly += usize::from(cleaned.is_settled && !is_wrong && !is_missed);
        tally.missed_silently += usize::from(cleaned.is_settled && is_missed);
    }
    tally
}

const MILD: Noise = Noise { on_x: 0.03, on_p: 0.02 };
const ROUGH: Noise = Noise { on_x: 0.05, on_p: 0.08 };

#[test]
fn small_clean_sets_are_seldom_flagged() {
    for (count, noise) in [(7, MILD), (10, MILD), (10, ROUGH), (16, MILD)] {
        let tally = simulate(count, 0, noise, false);
        assert!(tally.flagged_wrongly <= 3, "{count} {tally:?}");
    }
}

#[test]
fn ten_readings_with_two_gross_errors_settle() {
    for is_declared in [false, true] {
        let tally = simulate(10, 2, MILD, is_declared);
        assert!(tally.settled_rightly >= 95, "{tally:?}");
    }
    let compared = sources(READINGS, TWO_ERRORS).unwrap().compared(1).unwrap();
    let known = &compared.sources[0];
    let bad = known.plain_readings().filter(|reading| !known.keeps(reading)).map(|reading| reading.x);
    assert_eq!(Vec::from_iter(bad), [886.0, 1255.0]);
    assert_eq!(
        lines(&findings::cleaning(&compared, None, Language::English)),
        ["Bad readings: Check them first. Left out as bad: 2 of 12 readings."]
    );
}

#[test]
fn readings_that_cannot_settle_their_noise_say_so_and_never_that_none_is_bad() {
    for (count, noise) in [(7, MILD), (10, ROUGH)] {
        let tally = simulate(count, 2, noise, false);
        assert!(tally.missed_silently <= 1, "{count} {tally:?}");
    }
    let table = "x,A\n200,0.03\n400,0.12\n600,0.61\n800,0.50\n1000,0.38\n1200,0.85";
    let compared = sources(READINGS, table).unwrap().compared(1).unwrap();
    assert_eq!(compared.warnings[0].reason, SourcesProblem::NoiseUnsettled("A".into()).into());
    assert_eq!(
        lines(&findings::cleaning(&compared, None, Language::English)),
        ["Bad readings: Cannot tell. The readings of A are too few to say which are bad."]
    );
}
