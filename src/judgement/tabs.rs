//! The tabs that a judgement has in any kind of study.

use crate::base::id::Topic;
use crate::base::page::Tab;

pub const ITEMS: Tab = Tab::new("items");
pub const METHOD: Tab = Tab::new("method");
pub const ANSWERS: Tab = answers(Topic::Main);
pub const RESULTS: Tab = results(Topic::Main);
pub const TRUST: Tab = trust(Topic::Main);

/// The tab in which the judgement on `topic` is answered.
pub const fn answers(topic: Topic) -> Tab {
    Tab::new(match topic {
        Topic::Main => "answers",
        Topic::Rating => "ratings",
        Topic::Dependence => "dependence",
        Topic::Disturbance => "disturbance",
    })
}

/// The tab of a judgement's results. Ratings are not aggregated, so they have none of their own.
pub const fn results(topic: Topic) -> Tab {
    Tab::new(match topic {
        Topic::Main | Topic::Rating => "results",
        Topic::Dependence => "dependence-results",
        Topic::Disturbance => "disturbance-results",
    })
}

/// The tab "Can I trust it?" of the judgement on `topic`.
pub const fn trust(topic: Topic) -> Tab {
    Tab::new(match topic {
        Topic::Main | Topic::Rating => "trust",
        Topic::Dependence => "dependence-trust",
        Topic::Disturbance => "disturbance-trust",
    })
}
