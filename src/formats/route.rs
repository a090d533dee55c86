//! Places in the app, as they stand in the address's fragment: `#/project/KEY/study/7/results/12`.

use std::fmt;

use super::link::{self, Kind, Link};
use crate::id::{ItemId, ScaleId, StudyId};
use crate::problem::List;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Route {
    Home,
    Open(Source, Page),
    /// A questionnaire, by its token.
    Ask(String),
    Reply(String),
    Unknown,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Source {
    Example(String),
    Project(String),
    /// A project link, by its token.
    Shared(String),
    /// A file beside the app, by its name.
    File(String),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Page {
    /// The first study, or what to do if there is none.
    Start,
    Experts,
    Scales(Option<ScaleId>),
    Survey(Stage),
    /// Without a tab, the one that suits the study's state.
    Study(StudyId, Option<Tab>, Option<ItemId>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Stage {
    Send,
    Replies,
    SecondRound,
}

impl Stage {
    pub const ALL: [Self; 3] = [Self::Send, Self::Replies, Self::SecondRound];

    fn key(self) -> &'static str {
        match self {
            Self::Send => "questionnaire",
            Self::Replies => "replies",
            Self::SecondRound => "second-round",
        }
    }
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
            Self::Shared(token) => format!("shared/{token}"),
            Self::File(name) => format!("file/{name}"),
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
            List::Items(id) | List::Groups(id) => Self::tab(id.study, Tab::Items),
            List::Answers(id) => Self::tab(id.study, Tab::Answers),
            List::Findings(study) => Self::tab(study, Tab::WorkList),
        }
    }

    pub fn parse(path: &str) -> Option<Self> {
        let parts: Vec<&str> = path.split('/').filter(|part| !part.is_empty()).collect();
        let tab = |key: &str| Tab::ALL.into_iter().find(|tab| tab.key() == key);
        let id = |digits: &str| digits.parse::<u32>().ok();
        Some(match parts[..] {
            [] => Self::Start,
            ["experts"] => Self::Experts,
            ["scales"] => Self::Scales(None),
            ["scales", scale] => Self::Scales(Some(id(scale)?.into())),
            ["study", study] => Self::Study(id(study)?.into(), None, None),
            ["study", study, key] => Self::tab(id(study)?.into(), tab(key)?),
            ["study", study, key, item] => Self::Study(id(study)?.into(), Some(tab(key)?), Some(id(item)?.into())),
            [key] => Self::Survey(Stage::ALL.into_iter().find(|stage| stage.key() == key)?),
            _ => return None,
        })
    }
}

impl Route {
    pub fn parse(fragment: &str) -> Self {
        let path = fragment.trim_start_matches(['#', '/']);
        // A link that mail has wrapped may be pasted into the address bar as it is.
        let path = if path.starts_with("file/") { path.to_owned() } else { link::unwrapped(path) };
        let mut parts = path.splitn(3, '/');
        let [kind, name, page] = [(); 3].map(|()| parts.next().unwrap_or_default());
        let (name, page) = (name.to_owned(), Page::parse(page));
        let open = |source| page.map_or(Self::Unknown, |page| Self::Open(source, page));
        match (kind, Kind::ALL.into_iter().find(|own| own.key() == kind)) {
            (_, Some(Kind::Shared)) => open(Source::Shared(name)),
            (_, Some(kind)) => Link { kind, token: name }.into(),
            ("", _) => Self::Home,
            ("example", _) => open(Source::Example(name)),
            ("project", _) => open(Source::Project(name)),
            ("file", _) if link::is_hosted_name(&name) => open(Source::File(name)),
            _ => Self::Unknown,
        }
    }
}

impl From<Link> for Route {
    fn from(Link { kind, token }: Link) -> Self {
        match kind {
            Kind::Ask => Self::Ask(token),
            Kind::Reply => Self::Reply(token),
            Kind::Shared => Self::Open(Source::Shared(token), Page::Start),
        }
    }
}

impl fmt::Display for Route {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Home | Self::Unknown => write!(out, "#/"),
            Self::Ask(token) => write!(out, "#/ask/{token}"),
            Self::Reply(token) => write!(out, "#/reply/{token}"),
            Self::Open(Source::Project(key), page) => write!(out, "#/project/{key}{page}"),
            Self::Open(source, page) => write!(out, "#/{}{page}", source.key()),
        }
    }
}

impl fmt::Display for Page {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Page::Start => Ok(()),
            Page::Experts => write!(out, "/experts"),
            Page::Survey(stage) => write!(out, "/{}", stage.key()),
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
            ("#/project/k/questionnaire", project(Page::Survey(Stage::Send))),
            ("#/project/k/replies", project(Page::Survey(Stage::Replies))),
            ("#/project/k/second-round", project(Page::Survey(Stage::SecondRound))),
            ("#/ask/T", Route::Ask("T".into())),
            ("#/reply/T", Route::Reply("T".into())),
            ("#/shared/T/experts", Route::Open(Source::Shared("T".into()), Page::Experts)),
            ("#/file/rig%204.bruma.json", Route::Open(Source::File("rig%204.bruma.json".into()), Page::Start)),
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

    #[test]
    fn a_short_link_cannot_leave_the_folder() {
        for name in ["..", "../x", "/x.org/y", "https://x.org", "a%2Fb", "%2e%2e", "a\\b", "a?b", "data:x"] {
            assert_eq!(Route::parse(&format!("#/file/{name}")), Route::Unknown, "{name}");
        }
    }
}
