//! What a function achieves: its PFD and its SIL. Nothing here depends on its target, so a link can take it.

use std::collections::BTreeSet;

use super::lists::SifList;
use super::model::{Failures, Sif, Subsystem, SubsystemRole};
use super::problem::{Caution, Needed, SifLack, SifWarning, USUAL_REPAIR_TIME};
use super::units::Duration;
use crate::base::id::{ItemId, StudyId};
use crate::base::label::Label;
use crate::base::problem::{Place, Problems, Reason, ok_unless};
use crate::engine::alpha_cuts::AlphaCuts;
use crate::engine::sif::{self as engine, Design, Sil, in_series};
use crate::engine::value::Fraction;
use crate::risk::quantity::Measure;
use crate::studies::links::Links;

/// A function whose subsystems all have their numbers.
#[derive(Debug, Clone, PartialEq)]
pub struct Achieved {
    /// There is at least one.
    pub subsystems: Vec<Solved>,
    pub pfd: AlphaCuts,
    /// The events of other studies that its linked rates rest on.
    pub events: BTreeSet<(StudyId, ItemId)>,
    /// One of its rates was worked out from the plant's own failures.
    pub rests_on_records: bool,
}

/// A subsystem with its blanks filled and its links followed.
#[derive(Debug, Clone, PartialEq)]
pub struct Solved {
    pub saved: Subsystem,
    pub name: Label,
    pub numbers: engine::Subsystem,
    pub pfd: AlphaCuts,
}

/// Works out the function, or returns all that it lacks.
pub fn analyse(sif: &Sif, study: StudyId, links: &mut Links) -> Result<Achieved, Problems> {
    let list = SifList::Subsystems(study);
    if sif.subsystems.is_empty() {
        return Err(SifLack::Subsystems.at(Place::list(list)).into());
    }
    let mut missing = Problems::new();
    let mut subsystems = Vec::new();
    let mut events = BTreeSet::new();
    let mut rests_on_records = false;
    for (row, saved) in sif.subsystems.iter().enumerate() {
        let mut rate_per_hour = |failures: Failures| -> Result<AlphaCuts, Reason> {
            let Some(rate) = saved.rate(failures) else { return Ok(AlphaCuts::crisp(0.0)) };
            let value = links.value(rate.per_year(), Measure::Frequency, &failures.code(row))?;
            events.extend(value.events);
            rests_on_records |= value.rests_on_records;
            Ok(value.cuts.map(|per_year| per_year / rate.quantity.hours_per_year()))
        };
        let name = saved.name(row);
        let design = design_of(saved).map_err(|needed| Reason::from(SifLack::Values(name.clone(), needed)));
        match (design, rate_per_hour(Failures::Undetected), rate_per_hour(Failures::Detected)) {
            (Ok(design), Ok(undetected), Ok(detected)) => {
                let numbers = engine::Subsystem { design, undetected, detected };
                subsystems.push(Solved { saved: saved.clone(), name, pfd: numbers.pfd(), numbers });
            }
            (design, undetected, detected) => {
                let reasons = [design.err(), undetected.err(), detected.err()].into_iter().flatten();
                missing.extend(reasons.map(|reason| reason.at(Place::row(list, row))));
            }
        }
    }
    let pfd = in_series(&Vec::from_iter(subsystems.iter().map(|subsystem| &subsystem.pfd)));
    ok_unless(missing, Achieved { subsystems, pfd, events, rests_on_records })
}

/// Fills the blanks that have a default, each of which `Solved::calls_for` warns of, or lists those that have none.
fn design_of(saved: &Subsystem) -> Result<Design, Vec<Needed>> {
    let coverage = saved.coverage.unwrap_or(Fraction::percent(100));
    let lacks = [
        (Needed::Voting, saved.voting.is_none()),
        (Needed::UndetectedRate, saved.undetected.is_none()),
        (Needed::Beta, saved.beta.is_none() && saved.voting.is_some_and(|voting| voting.is_redundant())),
        (Needed::TestInterval, saved.test_interval.is_none()),
        (Needed::MissionTime, saved.mission_time.is_none() && coverage.get() < 1.0),
    ];
    let needed = Vec::from_iter(lacks.into_iter().filter(|&(_, is_lacking)| is_lacking).map(|(needed, _)| needed));
    let (Some(voting), Some(test_interval), true) = (saved.voting, saved.test_interval, needed.is_empty()) else {
        return Err(needed);
    };
    let beta = saved.beta.unwrap_or(Fraction::percent(0));
    Ok(Design {
        voting,
        beta,
        beta_detected: saved.beta_detected.unwrap_or(beta),
        test_interval: test_interval.hours(),
        coverage,
        mission_time: saved.mission_time.map(Duration::hours),
        repair_time: saved.repair_time.map_or(USUAL_REPAIR_TIME, Duration::hours),
    })
}

/// The gravest come first.
const CAUTIONS: [Caution; 10] = [
    Caution::OutsideValidity,
    Caution::HardlyFailsUnseen,
    Caution::HardlyAnyCommonCause,
    Caution::TestedVeryOften,
    Caution::MissionBeforeTest,
    Caution::TestFindsNothing,
    Caution::NoCoverage,
    Caution::NoDetectedRate,
    Caution::NoDetectedBeta,
    Caution::NoRepairTime,
];

// A value below one of these is likelier to be a slip in its unit or its decimal sign, and would flatter the PFD.
/// The lowest β that IEC 61508-6 gives to any equipment.
const LOWEST_BETA: f64 = 0.005;
const WEEK_IN_HOURS: f64 = 168.0;

/// The lowest λDU per hour that is taken without a warning: 0.01 FIT for a logic solver, and 1 FIT in the field.
fn lowest_undetected_rate(role: Option<SubsystemRole>) -> f64 {
    if role == Some(SubsystemRole::LogicSolver) { 1e-11 } else { 1e-9 }
}

impl Solved {
    fn calls_for(&self, caution: Caution) -> bool {
        let (saved, design, highest) = (&self.saved, &self.numbers.design, self.numbers.highest_rates());
        let is_redundant = design.voting.is_redundant();
        match caution {
            Caution::OutsideValidity => !self.numbers.is_valid_at(design.test_interval),
            Caution::HardlyFailsUnseen => highest.undetected < lowest_undetected_rate(saved.role),
            Caution::HardlyAnyCommonCause => is_redundant && design.beta.get() < LOWEST_BETA,
            Caution::TestedVeryOften => design.test_interval < WEEK_IN_HOURS,
            Caution::MissionBeforeTest => design.mission_time.is_some_and(|hours| hours < design.test_interval),
            Caution::TestFindsNothing => design.coverage.get() == 0.0,
            Caution::NoCoverage => saved.coverage.is_none(),
            Caution::NoDetectedRate => saved.detected.is_none(),
            Caution::NoDetectedBeta => is_redundant && saved.beta_detected.is_none() && highest.detected > 0.0,
            Caution::NoRepairTime => saved.repair_time.is_none(),
        }
    }

    pub fn fault_tolerance(&self) -> u8 {
        self.numbers.design.voting.fault_tolerance()
    }
}

impl Achieved {
    /// The high end of the PFD's whole range, with the most pessimistic answers too. Every verdict rests on it.
    pub fn highest_pfd(&self) -> f64 {
        self.pfd.hull()[1]
    }

    pub fn sil_by_pfd(&self) -> Sil {
        Sil::of_pfd(self.highest_pfd())
    }

    /// That of the subsystem which has the least.
    pub fn fault_tolerance(&self) -> u8 {
        self.subsystems.iter().map(Solved::fault_tolerance).min().unwrap_or(0)
    }

    pub fn sil_by_fault_tolerance(&self) -> Sil {
        Sil::of_fault_tolerance(self.fault_tolerance())
    }

    pub fn sil(&self) -> Sil {
        self.sil_by_pfd().min(self.sil_by_fault_tolerance())
    }

    /// A subsystem's share of the most plausible PFD.
    pub fn share_of(&self, subsystem: &Solved) -> f64 {
        let total: f64 = self.subsystems.iter().map(|subsystem| subsystem.pfd.mode).sum();
        if total > 0.0 { subsystem.pfd.mode / total } else { 0.0 }
    }

    /// The index of the subsystem with the largest share.
    pub fn weakest(&self) -> usize {
        let pfd = |&index: &usize| self.subsystems[index].pfd.mode;
        (0..self.subsystems.len()).rev().max_by(|first, second| pfd(first).total_cmp(&pfd(second))).unwrap_or(0)
    }

    pub fn names_where(&self, test: impl Fn(&Solved) -> bool) -> Vec<Label> {
        self.subsystems.iter().filter(|subsystem| test(subsystem)).map(|subsystem| subsystem.name.clone()).collect()
    }

    pub fn is_outside_validity(&self) -> bool {
        self.subsystems.iter().any(|subsystem| subsystem.calls_for(Caution::OutsideValidity))
    }

    pub fn missing_roles(&self) -> Vec<SubsystemRole> {
        let is_missing = |role: &SubsystemRole| self.subsystems.iter().all(|solved| solved.saved.role != Some(*role));
        SubsystemRole::ALL.iter().copied().filter(is_missing).collect()
    }

    /// Whether its PFD proves nothing, because the equations do not hold or a part of the function is left out.
    pub fn is_unproven(&self) -> bool {
        self.is_outside_validity() || !self.missing_roles().is_empty()
    }

    /// The PFD that other studies get. It is never better than the band of the level that fault tolerance allows.
    pub fn credited_pfd(&self) -> AlphaCuts {
        let floor = self.sil_by_fault_tolerance().floor();
        self.pfd.map(|pfd| pfd.max(floor))
    }

    pub fn warnings(&self) -> Vec<SifWarning> {
        let mut warnings = Vec::new();
        if self.credited_pfd().mode > self.pfd.mode {
            warnings.push(SifWarning::BetterThanAllowed(self.sil_by_fault_tolerance()));
        }
        let missing_roles = self.missing_roles();
        if !missing_roles.is_empty() {
            warnings.push(SifWarning::RolesMissing(missing_roles));
        }
        for caution in CAUTIONS {
            let names = self.names_where(|subsystem| subsystem.calls_for(caution));
            if !names.is_empty() {
                warnings.push(SifWarning::Subsystems(caution, names));
            }
        }
        warnings
    }
}
