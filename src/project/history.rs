//! Undo and redo, as a bounded stack of snapshots. Snapshots share their bulk data.

use std::collections::VecDeque;
use std::sync::Arc;

use super::Project;

const DEPTH: usize = 200;

#[derive(Debug, Clone)]
pub struct History {
    past: VecDeque<Arc<Project>>,
    present: Arc<Project>,
    future: Vec<Arc<Project>>,
}

impl History {
    pub fn new(project: Project) -> Self {
        Self { past: VecDeque::new(), present: Arc::new(project), future: Vec::new() }
    }

    pub fn present(&self) -> &Arc<Project> {
        &self.present
    }

    /// Returns whether anything changed. A gesture that changes nothing leaves no step.
    pub fn push(&mut self, project: Project) -> bool {
        if project == *self.present {
            return false;
        }
        if self.past.len() == DEPTH {
            self.past.pop_front();
        }
        self.past.push_back(std::mem::replace(&mut self.present, Arc::new(project)));
        self.future.clear();
        true
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self) -> bool {
        let Some(earlier) = self.past.pop_back() else { return false };
        self.future.push(std::mem::replace(&mut self.present, earlier));
        true
    }

    pub fn redo(&mut self) -> bool {
        let Some(later) = self.future.pop() else { return false };
        self.past.push_back(std::mem::replace(&mut self.present, later));
        true
    }
}
