//! Underlines on words of the page. They are ranges over its text, so no element changes and nothing moves.

use js_sys::{Array, JSON};
use wasm_bindgen::prelude::*;
use web_sys::{DomRect, Element, Node};

#[wasm_bindgen]
extern "C" {
    /// A stretch of the page's text.
    #[derive(Clone)]
    #[wasm_bindgen(js_name = Range)]
    pub type Mark;

    #[wasm_bindgen(constructor, js_class = "Range")]
    fn empty() -> Mark;

    #[wasm_bindgen(method, js_class = "Range", js_name = setStart)]
    fn set_start(this: &Mark, node: &Node, offset: usize);

    #[wasm_bindgen(method, js_class = "Range", js_name = setEnd)]
    fn set_end(this: &Mark, node: &Node, offset: usize);

    #[wasm_bindgen(method, getter, js_class = "Range", js_name = startContainer)]
    fn node(this: &Mark) -> Node;

    #[wasm_bindgen(method, js_class = "Range", js_name = getClientRects)]
    fn client_rects(this: &Mark) -> JsValue;

    type Highlight;

    #[wasm_bindgen(constructor, catch)]
    fn new() -> Result<Highlight, JsValue>;

    #[wasm_bindgen(method)]
    fn add(this: &Highlight, mark: &Mark);

    #[wasm_bindgen(js_namespace = ["CSS", "highlights"], js_name = set)]
    fn show_highlight(name: &str, highlight: &Highlight);

    type MutationObserver;

    #[wasm_bindgen(constructor)]
    fn new(changed: &Closure<dyn Fn()>) -> MutationObserver;

    #[wasm_bindgen(method)]
    fn observe(this: &MutationObserver, root: &Node, options: &JsValue);

    #[wasm_bindgen(method)]
    fn disconnect(this: &MutationObserver);
}

impl Mark {
    /// `span` counts UTF-16 units in a text node.
    pub fn new(node: &Node, span: std::ops::Range<usize>) -> Self {
        let mark = Self::empty();
        mark.set_start(node, span.start);
        mark.set_end(node, span.end);
        mark
    }

    pub fn is_within(&self, element: &Element) -> bool {
        element.contains(Some(&self.node()))
    }

    /// A box for each line of text that the mark covers.
    pub fn boxes(&self) -> Vec<DomRect> {
        Array::from(&self.client_rects()).iter().map(JsCast::unchecked_into).collect()
    }
}

/// The style `::highlight(name)` then applies to these marks alone. An older browser shows none.
pub fn highlight<'a>(name: &str, marks: impl Iterator<Item = &'a Mark>) {
    if let Ok(highlight) = Highlight::new() {
        for mark in marks {
            highlight.add(mark);
        }
        show_highlight(name, &highlight);
    }
}

/// Visits the text nodes under `parent` in reading order, each with its element.
/// Elements that match the selector `skip` are left out.
pub fn each_text(parent: &Element, skip: &str, visit: &mut dyn FnMut(&Node, &Element)) {
    for node in std::iter::successors(parent.first_child(), Node::next_sibling) {
        match node.node_type() {
            Node::TEXT_NODE => visit(&node, parent),
            Node::ELEMENT_NODE if node.unchecked_ref::<Element>().matches(skip) == Ok(false) => {
                each_text(node.unchecked_ref(), skip, visit)
            }
            _ => {}
        }
    }
}

/// Stops observing when dropped.
pub struct TextWatch {
    observer: MutationObserver,
    _listener: Closure<dyn Fn()>,
}

/// Reports when text under `root` changes, comes, goes, or is folded or unfolded.
pub fn watch_text(root: &Element, changed: impl Fn() + 'static) -> TextWatch {
    const OPTIONS: &str =
        r#"{"subtree":true,"childList":true,"characterData":true,"attributeFilter":["open","hidden","aria-expanded"]}"#;
    let changed = Closure::<dyn Fn()>::new(changed);
    let observer = MutationObserver::new(&changed);
    observer.observe(root, &JSON::parse(OPTIONS).expect("the options are valid JSON"));
    TextWatch { observer, _listener: changed }
}

impl Drop for TextWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
