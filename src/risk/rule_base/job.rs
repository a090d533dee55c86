//! The slow work on a rule base: its response surface, and its audit as a gate.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::engine::inference::System;
use crate::engine::inference::audit::{Audit, Logic, audit};
use crate::engine::inference::calibration::{Recipe, calibrate};
use crate::engine::inference::surface::{Field, Slice};
use crate::kit::job::{Job, Progress};

/// Evaluates one output of a rule base on a grid of two inputs.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct SurfaceJob {
    pub system: Arc<System>,
    pub slice: Slice,
}

impl Job for SurfaceJob {
    type Outcome = Field;

    const NAME: &'static str = "surface";

    fn cost(&self) -> f64 {
        if self.system.is_quick() { 1.0 } else { f64::INFINITY }
    }

    fn run(&self, progress: Progress) -> Field {
        self.system.surface(&self.slice, progress)
    }
}

/// An audit of the gate or, given a recipe, of its calibrated copy.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct AuditJob {
    pub gate: Arc<System>,
    pub logic: Logic,
    /// How to calibrate a copy. `None` audits the gate as it is.
    pub recipe: Option<Recipe>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct AuditedGate {
    /// The job's own gate, or its calibrated copy.
    pub gate: Arc<System>,
    pub audit: Audit,
}

impl Job for AuditJob {
    type Outcome = AuditedGate;

    const NAME: &'static str = "audit";

    fn cost(&self) -> f64 {
        f64::INFINITY
    }

    fn run(&self, progress: Progress) -> AuditedGate {
        let gate = match self.recipe {
            Some(recipe) => Arc::new(calibrate(&self.gate, self.logic, recipe, progress)),
            None => Arc::clone(&self.gate),
        };
        AuditedGate { audit: audit(&gate, self.logic), gate }
    }
}
