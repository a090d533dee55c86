//! A project at a glance: what each study has found, and all of it in one order.

use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::base::sorting::OrderBy;
use crate::kit::finding::{Badge, Finding, Tone, worst_first};
use crate::kit::summary::Summary;

/// What the overview shows of one study.
#[derive(Debug, Clone, PartialEq)]
pub struct StudyFindings {
    pub study: StudyId,
    /// The worst is first, and there is at least one.
    pub findings: Vec<Finding>,
    pub warning_count: usize,
}

impl StudyFindings {
    /// A study that lacks something gets a card that says so, beside the findings that it does have.
    pub fn of(study: StudyId, summary: Summary, t: Language) -> Self {
        let warning_count = summary.cautions(t).len();
        let mut findings = summary.findings;
        findings.retain(|finding| !finding.line().is_empty());
        if let Some(problem) = summary.missing.first() {
            findings.push(Finding::from(t.problem(problem)).with_badge(Tone::Doubtful, t.still_missing()));
        }
        if findings.is_empty() {
            findings.push(t.nothing_found_yet().to_owned().into());
        }
        Self { study, findings: worst_first(findings), warning_count }
    }

    /// Its worst verdict. `None` if no finding needs attention.
    pub fn concern(&self) -> Option<&Badge> {
        self.findings.first()?.badge.as_ref().filter(|badge| badge.tone.needs_attention())
    }
}

/// A finding, with its study.
pub type Card<'a> = (&'a StudyFindings, &'a Finding);

/// Every finding, in the overview's three parts. Each has the worst first, and then the order of the studies.
#[derive(Default)]
pub struct Cards<'a> {
    pub urgent: Vec<Card<'a>>,
    /// Each study's first finding that passes no verdict, and every good verdict.
    pub main: Vec<Card<'a>>,
    /// The rest, which the page folds.
    pub lesser: Vec<Card<'a>>,
}

pub fn across_studies(studies: &[StudyFindings]) -> Cards<'_> {
    let mut cards = Cards::default();
    for study in studies {
        let first_neutral = study.findings.iter().position(|finding| finding.tone() == Tone::Neutral);
        for (index, finding) in study.findings.iter().enumerate() {
            let part = match finding.tone() {
                Tone::Bad | Tone::Doubtful => &mut cards.urgent,
                Tone::Neutral if Some(index) != first_neutral => &mut cards.lesser,
                Tone::Neutral | Tone::Good => &mut cards.main,
            };
            part.push((study, finding));
        }
    }
    for part in [&mut cards.urgent, &mut cards.main] {
        part.order_by_key(|(_, finding)| finding.tone());
    }
    cards
}
