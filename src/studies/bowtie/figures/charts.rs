//! A bowtie's results as charts: a consequence against its limit, and all of them on the risk matrix.

use crate::base::label::Language;
use crate::kit::figure::Svg;
use crate::risk::figures::plot::cuts_figure;
use crate::risk::figures::risk_matrix::matrix_with;
use crate::risk::quantity::Measure;
use crate::studies::bowtie::analysis::{Analysed, Judgement};

/// A consequence's frequency, cut by cut, against its limit.
pub fn verdict_figure(title: &str, judgement: &Judgement, tolerable: Option<f64>, size: i32, t: Language) -> Svg {
    cuts_figure(title, (judgement.frequency, &judgement.cuts), Measure::Frequency, tolerable, size, t)
}

/// The classic risk matrix, with each consequence before and after its barriers.
pub fn risk_matrix_figure(analysed: &Analysed, size: i32, t: Language) -> Svg {
    let (before, after) = (analysed.at_modes().unprotected(), analysed.at_modes());
    let spots = [(&after, "●"), (&before, "○")]
        .into_iter()
        .flat_map(|(case, sign)| analysed.consequences.iter().map(move |&consequence| (case, sign, consequence)))
        .filter_map(|(case, sign, consequence)| {
            let risk = analysed.classic_risk(consequence, case.consequence(consequence)?)?;
            Some((risk.classes, format!("{sign}\u{a0}{}", analysed.element(consequence).code)))
        });
    matrix_with(&analysed.bowtie.matrix, &Vec::from_iter(spots), t.before_and_after(), size, t)
}
