//! What the project knows of its risk criteria through its studies: which are in use, and what a change does.

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::Project;
use crate::base::id::{CategoryId, ItemId};
use crate::base::label::Language;
use crate::base::notice::Notice;
use crate::engine::lopa::Tolerability;
use crate::kit::document::Edit;
use crate::kit::job::{AnyOutcome, JobCache};
use crate::risk::criteria::notice::CriteriaNotice;
use crate::risk::judged::JudgedRisk;
use crate::studies::kind::Reporting;
use crate::studies::{Context, Study};

impl Project {
    /// The categories that a study names.
    pub fn categories_in_use(&self) -> Vec<CategoryId> {
        let mut in_use = Vec::new();
        for harm in self.studies.iter().flat_map(Study::harms) {
            if !in_use.contains(&harm.category) {
                in_use.push(harm.category);
            }
        }
        in_use
    }

    /// The edit that takes another project's criteria in place of its own.
    pub fn copying_criteria_of(&self, source: &Self) -> Edit {
        Edit::Batch(vec![
            Edit::Note(CriteriaNotice::Copied(source.name.clone()).into()),
            self.risk_criteria.replacing_with(&source.risk_criteria, &self.categories_in_use()),
        ])
    }

    /// Tells how many verdicts a change of the criteria turns in each study, or that it would be slow to find out.
    pub(super) fn verdicts_changed_by_criteria(&self, before: &Self) -> Vec<Notice> {
        let (now, earlier) = (&self.risk_criteria, &before.risk_criteria);
        let decides_otherwise = now.decides != earlier.decides;
        if now.categories == earlier.categories && !decides_otherwise {
            return Vec::new();
        }
        let notice = |study: &Study| {
            let as_it_was = before.study(study.id).filter(|study| decides_otherwise || !study.harms().is_empty())?;
            let (Some(earlier), Some(later)) = (before.quick_verdicts(as_it_was), self.quick_verdicts(study)) else {
                return Some(CriteriaNotice::VerdictsNotCompared(study.name.clone()).into());
            };
            let (mut count, mut now_met, mut no_longer_met) = (0, 0, 0);
            for (item, verdict) in later {
                if let Some(&was) = earlier.get(&item).filter(|&&was| was != verdict) {
                    count += 1;
                    if verdict == Tolerability::Met {
                        now_met += 1;
                    }
                    if was == Tolerability::Met {
                        no_longer_met += 1;
                    }
                }
            }
            let study = study.name.clone();
            Notice::counting(count, |count| CriteriaNotice::VerdictsChanged { study, count, now_met, no_longer_met })
        };
        self.risk_studies().filter_map(notice).collect()
    }

    /// The verdict that decides on each consequence or outcome. `None` if a slow job would have to run for it.
    fn quick_verdicts(&self, study: &Study) -> Option<HashMap<ItemId, Tolerability>> {
        let assessing = study.content.get().assessing()?;
        let is_waiting = Arc::new(AtomicBool::new(false));
        let noted = Arc::clone(&is_waiting);
        let cache = JobCache::with_queue(move |_| noted.store(true, Ordering::Relaxed));
        let t = Language::default();
        let reporting = Reporting { context: self, cache: &cache, study: study.id, outcomes: &AnyOutcome::NONE, t };
        let mut risks = assessing.risks(reporting);
        // A tree gives no risks until it is solved.
        if risks.is_empty() {
            let outcomes = &study.findings_job(self, &cache).quickly()?;
            risks = assessing.risks(Reporting { outcomes, ..reporting });
        }
        let mut verdicts = HashMap::new();
        for JudgedRisk { subject, part_of, verdict, .. } in risks.iter().filter(|risk| risk.decides) {
            let worst = verdicts.entry(part_of.unwrap_or(subject.item)).or_insert(*verdict);
            *worst = Tolerability::max(*worst, *verdict);
        }
        (!is_waiting.load(Ordering::Relaxed)).then_some(verdicts)
    }
}
