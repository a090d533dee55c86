//! The function's requirements as one sheet, to start a safety requirements specification from.

use std::collections::HashSet;

use super::assessment::{Assessment, Verified};
use super::findings;
use super::model::{Failures, Sif, Statement, Subsystem};
use super::sheets::rate_text;
use super::target::Asked;
use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::kit::table::results::{Cell, Table};
use crate::studies::Context;

/// A table of items and their values, which is filled from the top.
struct Items {
    table: Table,
    t: Language,
}

impl Items {
    fn new(t: Language) -> Self {
        Self { table: Table::new(t.sif_sheet(), [t.sif_sheet_item(), t.value_column()]), t }
    }

    /// A value that is missing is said to be, so that nobody takes the sheet for finished.
    fn add(&mut self, item: &str, value: Option<String>) {
        let value = value.filter(|text| !text.is_empty()).unwrap_or_else(|| self.t.sif_not_stated().to_owned());
        self.table.push(None, [Cell::from(item), Cell::from(value)]);
    }

    /// Adds a row for each different value, since a sheet must name them all.
    fn add_each<'a>(&mut self, item: &str, values: impl Iterator<Item = &'a String>) {
        let mut seen = HashSet::new();
        for value in values.filter(|value| !value.is_empty()) {
            if seen.insert(value) {
                self.add(item, Some(value.clone()));
            }
        }
    }

    fn add_statements(&mut self, sif: &Sif) {
        for statement in Statement::ALL {
            self.add((statement.name)(self.t), Some(statement.read(&sif.statements, self.t)));
        }
    }

    fn add_target(&mut self, asked: &Asked) {
        let t = self.t;
        let requirements = || asked.demands.iter().map(|demand| &demand.requirement);
        self.add_each(t.sif_hazards(), requirements().map(|requirement| &requirement.top_event));
        self.add_each(t.sif_scenarios_served(), requirements().flat_map(|requirement| &requirement.scenarios));
        self.add(t.sif_demand_mode(), Some(t.sif_low_demand().to_owned()));
        self.add(t.sif_target(), Some(findings::target(asked, t).sentence));
        let Some(target) = asked.target.filter(|_| asked.unreachable().is_none()) else { return };
        self.add(t.sif_target_pfd_row(), Some(t.sif_target_pfd(target)));
        self.add(t.sif_target_rrf_row(), Some(t.number(1.0 / target.pfd())));
        self.add(t.sif_target_sil_row(), Some(t.band(target.band())));
        self.add(t.sif_tolerance_row(), Some(target.sil().fault_tolerance().to_string()));
    }

    /// Adds one row for its architecture, one for its rates, and one for its tests and repairs.
    fn add_subsystem(&mut self, subsystem: &Subsystem, name: &str, context: &dyn Context) {
        let t = self.t;
        let rate =
            |failures: Failures| (failures.symbol(), subsystem.rate(failures).map(|rate| rate_text(context, rate, t)));
        let architecture = vec![
            (t.sif_role(), subsystem.role.map(|role| t.sif_role_name(role).to_owned())),
            (t.sif_voting(), subsystem.voting.map(|voting| voting.to_string())),
        ];
        let mut failures = Vec::from(Failures::ALL.map(rate));
        if subsystem.voting.is_none_or(|voting| voting.is_redundant()) {
            failures.push(("β", subsystem.beta.map(|share| t.sif_share(share))));
            failures.push(("βD", subsystem.beta_detected.map(|share| t.sif_share(share))));
        }
        if !subsystem.source.is_empty() {
            failures.push((t.source(), Some(subsystem.source.clone())));
        }
        let upkeep = vec![
            (t.sif_test_interval(), subsystem.test_interval.map(|time| t.sif_duration(time))),
            (t.sif_coverage(), subsystem.coverage.map(|share| t.sif_share(share))),
            (t.sif_repair_time(), subsystem.repair_time.map(|time| t.sif_duration(time))),
            (t.sif_mission_time(), subsystem.mission_time.map(|time| t.sif_duration(time))),
        ];
        let rows = [
            (t.sif_architecture_of(name), architecture),
            (t.sif_failures_of(name), failures),
            (t.sif_upkeep_of(name), upkeep),
        ];
        for (item, values) in rows {
            let named = values
                .iter()
                .map(|(name, value)| format!("{name}: {}", value.as_deref().unwrap_or(t.sif_not_stated())));
            self.add(&item, Some(Vec::from_iter(named).join("; ")));
        }
    }

    fn add_achieved(&mut self, verified: Verified) {
        let (t, achieved) = (self.t, verified.achieved);
        self.add(t.sif_achieved_pfd_row(), Some(t.number(achieved.highest_pfd())));
        self.add(t.sif_achieved_rrf_row(), Some(t.number(1.0 / achieved.highest_pfd())));
        self.add(t.sif_achieved_sil(), Some(t.sif_level(achieved.sil())));
        self.add(
            t.sif_longest_interval(),
            verified.longest_together().map(|longest| findings::interval_word(longest, t)),
        );
        self.add(t.verdict_column(), Some(findings::verdict(verified, t).line()));
    }
}

/// The texts that the user wrote, and nothing that is computed.
pub fn statements(sif: &Sif, t: Language) -> Table {
    let mut items = Items::new(t);
    items.add_statements(sif);
    items.table
}

pub fn sheet(sif: &Sif, assessment: &Assessment, context: &dyn Context, study: StudyId, t: Language) -> Table {
    let mut items = Items::new(t);
    items.add(t.sif_kind(), context.study(study).map(|study| study.name.get(t).to_owned()));
    items.add_statements(sif);
    items.add_target(&assessment.asked);
    for (row, subsystem) in sif.subsystems.iter().enumerate() {
        items.add_subsystem(subsystem, subsystem.name(row).get(t), context);
    }
    match assessment.verified() {
        Some(verified) => items.add_achieved(verified),
        None => items.add(t.verdict_column(), Some(t.incomplete().to_owned())),
    }
    for problem in assessment.missing().iter().chain(&assessment.warnings) {
        items.add(t.sif_caution_row(), Some(t.reason(&problem.reason)));
    }
    items.add(t.sif_not_assessed_row(), Some(t.sif_not_assessed().to_owned()));
    items.table
}
