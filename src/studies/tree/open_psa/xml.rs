//! XML files, parsed by roxmltree within our limits. Nothing outside the file is ever read.

use roxmltree::{Document, Error, NS_XML_URI, Node, ParsingOptions};

use crate::base::limit::Limit;
use crate::base::problem::{Place, Problem, Reason};
use crate::studies::tree::problem::TreeProblem;

/// The parser compares each pair of an element's attributes. No element that we read has nearly this many.
const MOST_ATTRIBUTES: usize = 256;
/// Text and comments are nodes too, and an indented file has fewer than this many for each element.
const NODES_PER_ELEMENT: usize = 4;

/// Where a file's lines start, so that an element's line is found without counting from the top.
struct Lines<'a> {
    file: &'a str,
    /// The file's text from its first tag on. The parser takes nothing before an XML declaration.
    text: &'a str,
    /// The bytes of white space before `text`.
    skipped: usize,
    /// The offset of each line in the whole file.
    starts: Vec<usize>,
}

impl<'a> Lines<'a> {
    fn new(file: &'a str, whole_text: &'a str) -> Self {
        let text = whole_text.trim_start();
        let line_break = if whole_text.contains('\n') { '\n' } else { '\r' };
        let starts = [0].into_iter().chain(whole_text.match_indices(line_break).map(|(at, _)| at + 1)).collect();
        Self { file, text, skipped: whole_text.len() - text.len(), starts }
    }

    /// Returns the line of an offset into `text`.
    fn place(&self, offset: usize) -> Place {
        Place::line(Some(self.file), self.starts.partition_point(|&start| start <= self.skipped + offset))
    }

    /// Says that the file is not XML, and quotes the line from the tag or the `&` that the offset lies in.
    fn not_xml_at(&self, offset: usize) -> Problem {
        let before = &self.text[..self.text.ceil_char_boundary(offset + 1)];
        let start = before.rfind(['<', '&']).unwrap_or(0);
        let near = String::from_iter(self.text[start..].chars().take_while(|&letter| letter != '\n').take(61));
        Reason::from(TreeProblem::NotXml(near.trim_end().to_owned())).at(self.place(start))
    }

    /// Returns the parser's error as a problem at its line.
    fn problem_of(&self, error: Error) -> Problem {
        let position = error.pos();
        let line_start: usize = self.text.split_inclusive('\n').take(position.row as usize - 1).map(str::len).sum();
        let before_error = self.text[line_start..].chars().take(position.col as usize - 1);
        let offset = line_start + before_error.map(char::len_utf8).sum::<usize>();
        let unclosed = |name: &str, offset| Reason::from(TreeProblem::Unclosed(name.into())).at(self.place(offset));
        match error {
            Error::UnexpectedCloseTag(open, ..) => unclosed(&open, offset),
            Error::UnclosedRootNode => {
                let mut names = self.text.split('<').filter_map(|tag| tag.split([' ', '\t', '\r', '\n', '>']).next());
                unclosed(names.find(|name| name.starts_with(char::is_alphabetic)).unwrap_or("…"), self.text.len())
            }
            Error::UnexpectedEndOfStream => self.not_xml_at(self.text.len()),
            Error::NoRootNode => Reason::from(TreeProblem::NotXml(String::new())).at(self.place(0)),
            Error::NodesLimitReached => Reason::PastLimit(Limit::Tags).at(Place::file(Some(self.file))),
            _ => self.not_xml_at(offset),
        }
    }

    /// Returns the offset of a tag that would cost the parser far more than its length: an entity, or one with very
    /// many attributes.
    fn first_costly_tag(&self) -> Option<usize> {
        let attributes = |tag: &str| tag.split('=').filter(|rest| rest.trim_start().starts_with(['"', '\''])).count();
        let mut offset = 0;
        for tag in self.text.split_inclusive('<') {
            if tag.starts_with("!ENTITY") || attributes(tag) > MOST_ATTRIBUTES {
                return Some(offset);
            }
            offset += tag.len();
        }
        None
    }
}

/// A parsed XML file.
pub struct File<'a> {
    document: Document<'a>,
    lines: Lines<'a>,
}

impl<'a> File<'a> {
    /// Parses a file. `tags` counts the elements of all the files that are read together.
    pub fn parse(name: &'a str, text: &'a str, tags: &mut usize) -> Result<Self, Problem> {
        let lines = Lines::new(name, text);
        if let Some(offset) = lines.first_costly_tag() {
            return Err(lines.not_xml_at(offset));
        }
        // XFTA's files have a DOCTYPE.
        let nodes_limit = (NODES_PER_ELEMENT * Limit::Tags.most().saturating_sub(*tags)) as u32;
        let options = ParsingOptions { allow_dtd: true, nodes_limit, ..ParsingOptions::default() };
        let document = Document::parse_with_options(lines.text, options).map_err(|error| lines.problem_of(error))?;
        let mut open = Vec::new();
        for element in document.descendants().filter(Node::is_element) {
            // `open` holds the elements around this one, so its length is the depth.
            while open.pop_if(|last| Some(*last) != element.parent()).is_some() {}
            open.push(element);
            *tags += 1;
            let within_limits = Limit::Tags.check(*tags).and(Limit::Nesting.check(open.len()));
            within_limits.map_err(|reason| reason.at(lines.place(element.range().start)))?;
        }
        Ok(Self { document, lines })
    }

    pub fn root(&self) -> Element<'_> {
        Element { node: self.document.root_element(), lines: &self.lines }
    }
}

/// An element that knows its file and line.
#[derive(Clone, Copy)]
pub struct Element<'a> {
    pub node: Node<'a, 'a>,
    lines: &'a Lines<'a>,
}

impl<'a> Element<'a> {
    pub fn name(self) -> &'a str {
        self.node.tag_name().name()
    }

    /// Returns the value of an XML attribute, trimmed.
    pub fn get(self, attribute: &str) -> Option<&'a str> {
        self.node.attribute(attribute).map(str::trim)
    }

    /// The attributes' names and values, except for XML's own, such as `xml:lang`.
    pub fn attributes(self) -> impl Iterator<Item = (&'a str, &'a str)> {
        let attributes = self.node.attributes().filter(|attribute| attribute.namespace() != Some(NS_XML_URI));
        attributes.map(|attribute| (attribute.name(), attribute.value().trim()))
    }

    pub fn children(self) -> impl DoubleEndedIterator<Item = Self> + Clone {
        self.node.children().filter(Node::is_element).map(move |node| Self { node, ..self })
    }

    pub fn child(self, name: &str) -> Option<Self> {
        self.children().find(|child| child.name() == name)
    }

    /// The text that stands directly in the element.
    pub fn text(self) -> String {
        self.node.children().filter(Node::is_text).filter_map(|text| text.text()).collect()
    }

    pub fn place(self) -> Place {
        self.lines.place(self.node.range().start)
    }

    /// Returns the cost of reading the element, counted in elements at any depth.
    pub fn size(self) -> usize {
        let nodes = self.node.descendants().skip(1);
        (nodes.len() / NODES_PER_ELEMENT).max(nodes.filter(Node::is_element).count())
    }
}
