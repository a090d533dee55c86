//! Where the consequences stand on the risk matrices, in words and as a table.

use super::name;
use crate::base::label::Language;
use crate::kit::table::results::{Cell, Table};
use crate::risk::matrix::{RiskBand, frequency_class};
use crate::studies::bowtie::analysis::Analysed;
use crate::studies::bowtie::analysis::gates::to_decades;
use crate::studies::bowtie::model::slot::Family;

/// Says where the barriers leave each consequence on the classic matrix, the worst first.
pub fn risk_finding(analysed: &Analysed, t: Language) -> String {
    let modes = analysed.at_modes();
    // A consequence has no band while it lacks a frequency or an impact.
    let band_of = |consequence: usize| {
        let frequency = modes.consequence_frequency(consequence)?;
        Some(analysed.classic_risk(consequence, frequency)?.band)
    };
    let names_in = |band: Option<RiskBand>| {
        let found = analysed.consequences.iter().filter(|&&consequence| band_of(consequence) == band);
        t.list(found.map(|&consequence| name(analysed, consequence, t)))
    };

    let mut clauses = Vec::new();
    for &band in RiskBand::ALL.iter().rev() {
        let names = names_in(Some(band));
        if !names.is_empty() {
            clauses.push(t.risk_is(&t.risk_band(band).to_lowercase(), &names));
        }
    }
    let mut sentences = Vec::new();
    if !clauses.is_empty() {
        sentences.push(t.risks_are(&clauses.join("; ")));
    }
    let unplaced = names_in(None);
    if !unplaced.is_empty() {
        sentences.push(t.not_placed(&unplaced));
    }
    sentences.join(" ")
}

/// Each consequence's risk before and after its barriers, from the exact frequencies.
pub fn risk_table(analysed: &Analysed, t: Language) -> Table {
    let in_words = t.in_words_column();
    let mut columns =
        vec![t.consequence(), t.barriers(), t.frequency_per_year(), in_words, t.impact(), t.classic(), in_words];
    for family in Family::ALL {
        columns.extend([family.name(), in_words]);
    }
    let mut table = Table::new(t.risk(), columns);
    let cases = [(t.before(), analysed.at_modes().unprotected()), (t.after(), analysed.at_modes())];
    for &consequence in &analysed.consequences {
        for (when, case) in &cases {
            if let Some(frequency) = case.consequence_frequency(consequence) {
                table.push(None, risk_row(analysed, consequence, when, frequency, t));
            }
        }
    }
    table
}

fn risk_row(analysed: &Analysed, consequence: usize, when: &str, frequency_per_year: f64, t: Language) -> Vec<Cell> {
    let classic = analysed.classic_risk(consequence, frequency_per_year);
    let mut cells = vec![
        name(analysed, consequence, t).into(),
        Cell::code(when),
        frequency_per_year.into(),
        Cell::code(t.frequency_word(frequency_class(frequency_per_year))),
        analysed.element(consequence).facts.impact.into(),
        classic.map(|risk| risk.value).into(),
        Cell::code(&classic.map_or(t.no_impact(), |risk| t.risk_band(risk.band)).to_lowercase()),
    ];
    for family in Family::ALL {
        cells.extend(match analysed.fuzzy_risk(family, consequence, to_decades(frequency_per_year)) {
            Some(Ok(risk)) => [risk.value.into(), Cell::code(risk.word)],
            Some(Err(reason)) => [Cell::Blank, t.reason(&reason).into()],
            None => [Cell::Blank, Cell::Blank],
        });
    }
    cells
}
