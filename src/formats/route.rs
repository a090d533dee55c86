//! Places in the app, as they stand in the address's fragment: `#/project/KEY/study/7/results/12`.

use std::fmt;

use crate::id::{ItemId, ScaleId, StudyId};
use crate::problem::List;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Route {
    Home,
    Open(Source, Page),
    Unknown,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Source {
    Example(String),
    Project(String),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Page {
    /// The first study, or what to do if there is none.
    Start,
    Experts,
    Scales(Option<ScaleId>),
    /// Without a tab, the one that suits the study's state.
    Study(StudyId, Option<Tab>, Option<ItemId>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Tab {
    Items,
    Answers,
    Method,
    Results,
    Trust,
    WorkList,
    Paper,
}

impl Tab {
    pub const ALL: [Self; 7] =
        [Self::Items, Self::Answers, Self::Method, Self::Results, Self::Trust, Self::WorkList, Self::Paper];

    fn key(self) -> &'static str {
        match self {
            Self::Items => "items",
            Self::Answers => "answers",
            Self::Method => "method",
            Self::Results => "results",
            Self::Trust => "trust",
            Self::WorkList => "work-list",
            Self::Paper => "paper",
        }
    }
}

impl Source {
    /// Its key in the library. No project's own key holds a slash.
    pub fn key(&self) -> String {
        match self {
            Self::Example(id) => format!("example/{id}"),
            Self::Project(key) => key.clone(),
        }
    }
}

impl Page {
    pub fn tab(study: StudyId, tab: Tab) -> Self {
        Self::Study(study, Some(tab), None)
    }

    /// Where a list is edited.
    pub fn of(list: List) -> Self {
        match list {
            List::Experts | List::Criteria | List::Questions | List::Options => Self::Experts,
            List::Terms(scale) => Self::Scales(Some(scale)),
            List::Items(study) | List::Groups(study) => Self::tab(study, Tab::Items),
            List::Answers(study) => Self::tab(study, Tab::Answers),
            List::Findings(study) => Self::tab(study, Tab::WorkList),
        }
    }

    fn parse(parts: &[&str]) -> Option<Self> {
        let tab = |key: &str| Tab::ALL.into_iter().find(|tab| tab.key() == key);
        let id = |digits: &str| digits.parse::<u32>().ok();
        Some(match *parts {
            [] => Self::Start,
            ["experts"] => Self::Experts,
            ["scales"] => Self::Scales(None),
            ["scales", scale] => Self::Scales(Some(id(scale)?.into())),
            ["study", study] => Self::Study(id(study)?.into(), None, None),
            ["study", study, key] => Self::tab(id(study)?.into(), tab(key)?),
            ["study", study, key, item] => Self::Study(id(study)?.into(), Some(tab(key)?), Some(id(item)?.into())),
            _ => return None,
        })
    }
}

impl Route {
    pub fn parse(fragment: &str) -> Self {
        let parts: Vec<&str> = fragment.trim_start_matches('#').split('/').filter(|part| !part.is_empty()).collect();
        let open = |source, rest| Page::parse(rest).map_or(Self::Unknown, |page| Self::Open(source, page));
        match parts.as_slice() {
            [] => Self::Home,
            ["example", id, rest @ ..] => open(Source::Example((*id).to_owned()), rest),
            ["project", key, rest @ ..] => open(Source::Project((*key).to_owned()), rest),
            _ => Self::Unknown,
        }
    }
}

impl fmt::Display for Route {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self::Open(source, page) = self else { return write!(out, "#/") };
        match source {
            Source::Example(id) => write!(out, "#/example/{id}"),
            Source::Project(key) => write!(out, "#/project/{key}"),
        }?;
        match page {
            Page::Start => Ok(()),
            Page::Experts => write!(out, "/experts"),
            Page::Scales(None) => write!(out, "/scales"),
            Page::Scales(Some(scale)) => write!(out, "/scales/{}", scale.0),
            Page::Study(study, None, _) => write!(out, "/study/{}", study.0),
            Page::Study(study, Some(tab), None) => write!(out, "/study/{}/{}", study.0, tab.key()),
            Page::Study(study, Some(tab), Some(item)) => write!(out, "/study/{}/{}/{}", study.0, tab.key(), item.0),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn released_addresses_keep_their_meaning() {
        let project = |page| Route::Open(Source::Project("k".into()), page);
        let addresses = [
            ("#/", Route::Home),
            ("#/example/ignition", Route::Open(Source::Example("ignition".into()), Page::Start)),
            ("#/project/k/experts", project(Page::Experts)),
            ("#/project/k/scales", project(Page::Scales(None))),
            ("#/project/k/scales/3", project(Page::Scales(Some(ScaleId(3))))),
            ("#/project/k/study/7", project(Page::Study(StudyId(7), None, None))),
            ("#/project/k/study/7/work-list", project(Page::tab(StudyId(7), Tab::WorkList))),
            ("#/project/k/study/7/results/12", project(Page::Study(StudyId(7), Some(Tab::Results), Some(ItemId(12))))),
        ];
        for (address, route) in addresses {
            assert_eq!((Route::parse(address), route.to_string()), (route, address.to_owned()));
        }
        assert_eq!(Route::parse("#/project/k/study/x"), Route::Unknown);
    }
}
