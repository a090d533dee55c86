//! The project inside a single-file copy: a project file in an element that the browser never runs.
//! `assets/loader.js` makes the rest of the copy.

use super::problem::FileProblem;
use super::{Project, file as project_file};
use crate::base::problem::Reason;

pub const EXTENSION: &str = "bruma.html";
const OPENING: &str = r#"<script id="carried-project" type="application/json">"#;
const CLOSING: &str = "</script>";

/// The HTML element that holds the project. A copy with no project has the element too, empty.
pub fn element(project: Option<&Project>) -> String {
    // JSON has `<` only within strings, where its escape means the same and cannot close the element.
    let file = project.map_or_else(String::new, project_file::write).replace('<', r"\u003c");
    format!("{OPENING}{file}{CLOSING}")
}

/// The project file in a single-file copy. Any other text comes back as it is.
pub fn unwrapped(text: &str) -> Result<&str, Reason> {
    let Some((_, rest)) = text.trim_start().strip_prefix('<').and_then(|page| page.split_once(OPENING)) else {
        return Ok(text);
    };
    let (file, _) = rest.split_once(CLOSING).ok_or(FileProblem::CutShort)?;
    if file.is_empty() { Err(FileProblem::EmptyCopy.into()) } else { Ok(file) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::label::{Label, Language};
    use crate::project::file::restore;

    fn copy(project: Option<&Project>) -> String {
        format!("<!doctype html>\n<html><body>{}\n<script>AAAA</script></body></html>", element(project))
    }

    fn refusal(text: &str) -> Reason {
        restore(None, text.as_bytes()).unwrap_err().remove(0).reason
    }

    #[test]
    fn no_name_can_leave_its_element() {
        let pieces = [CLOSING, OPENING, "</SCRIPT ", "<!--", "-->", "<b>A&B</b>", "\\", "\"", r"\u003c", "=1+1", "é"];
        let mut random = fastrand::Rng::with_seed(8);
        for _ in 0..300 {
            let name: String = (0..5).map(|_| pieces[random.usize(..pieces.len())]).collect();
            let project = Project::named(Label::new(Language::English, name.trim()));
            assert_eq!(element(Some(&project)).matches('<').count(), 2, "{name}");
            assert_eq!(restore(None, copy(Some(&project)).as_bytes()).as_ref(), Ok(&project), "{name}");
            // A plain project file is not taken for a copy because of a name in it.
            assert_eq!(restore(None, project_file::write(&project).as_bytes()), Ok(project), "{name}");
        }
    }

    #[test]
    fn a_copy_that_is_cut_short_gives_its_whole_project_or_says_so() {
        let project = Project::named(Label::new(Language::English, "Rig"));
        let whole = copy(Some(&project));
        let (start, end) = (whole.find(OPENING).unwrap() + OPENING.len(), whole.find(CLOSING).unwrap() + CLOSING.len());
        for length in 0..whole.len() {
            match &whole[..length] {
                cut if length < start => assert_eq!(refusal(cut), FileProblem::NotAProject.into()),
                cut if length < end => assert_eq!(refusal(cut), FileProblem::CutShort.into()),
                cut => assert_eq!(restore(None, cut.as_bytes()).as_ref(), Ok(&project)),
            }
        }
    }

    #[test]
    fn a_copy_of_the_app_alone_says_that_it_holds_no_project() {
        assert_eq!(refusal(&copy(None)), FileProblem::EmptyCopy.into());
    }
}
