//! What the program tells the user, kept as data until it is shown. Each module defines messages of its own.

use std::any::Any;
use std::fmt;
use std::sync::Arc;

use super::comparable::Comparable;
use super::label::Language;

/// A problem or a notice that can put itself in words.
pub trait Message: Comparable {
    fn words(&self, t: Language) -> String;
}

/// A message of any module.
#[derive(Clone)]
pub struct AnyMessage(Arc<dyn Message>);

impl AnyMessage {
    pub fn new(message: impl Message) -> Self {
        Self(Arc::new(message))
    }

    pub fn words(&self, t: Language) -> String {
        self.0.words(t)
    }

    /// The message, if it is of this type.
    pub fn get<M: Message>(&self) -> Option<&M> {
        (&*self.0 as &dyn Any).downcast_ref()
    }
}

impl fmt::Debug for AnyMessage {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.words(Language::English))
    }
}

impl PartialEq for AnyMessage {
    fn eq(&self, other: &Self) -> bool {
        (*self.0).equals(&*other.0)
    }
}

/// Lets a module's own type of problem stand wherever a `Reason` does: after `?`, with `.into()`, or with `.at(place)`.
macro_rules! reasons {
    ($problem:ty) => {
        impl From<$problem> for $crate::base::problem::Reason {
            fn from(problem: $problem) -> Self {
                Self::Specific($crate::base::message::AnyMessage::new(problem))
            }
        }

        impl From<$problem> for $crate::base::problem::Problems {
            fn from(problem: $problem) -> Self {
                problem.at($crate::base::problem::Place::Nowhere).into()
            }
        }

        impl $problem {
            pub fn at(self, place: $crate::base::problem::Place) -> $crate::base::problem::Problem {
                $crate::base::problem::Reason::from(self).at(place)
            }
        }
    };
}
