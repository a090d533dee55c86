//! No handler or attribute is spread onto a component.
//!
//! When Leptos rebuilds a view in place, a component keeps what was spread onto it the first time, and that reads
//! signals that have been disposed. Components take handlers and states as props.

mod common;

use std::fs;
use std::path::Path;

const SPREADS: [&str; 6] = ["on:", "attr:", "class:", "prop:", "style:", "{.."];

/// The start tags of components, such as `<Grid list`, without what their props hold in brackets.
fn component_tags(source: &str) -> Vec<String> {
    let starts = source.match_indices('<').filter(|&(at, _)| !source[..at].ends_with(char::is_alphanumeric));
    let mut tags = Vec::new();
    for rest in starts.map(|(at, _)| &source[at + 1..]) {
        let name = rest.split(|letter: char| !letter.is_alphanumeric() && letter != ':').next().unwrap();
        if !name.rsplit("::").next().unwrap().starts_with(char::is_uppercase) {
            continue;
        }
        let (mut tag, mut depth) = (String::new(), 0);
        for (at, letter) in rest.char_indices() {
            depth += i32::from("([{".contains(letter)) - i32::from(")]}".contains(letter));
            if depth < 0 || (depth == 0 && letter == '>') {
                break;
            }
            if depth == 1 && rest[at..].starts_with("{..") {
                tag.push_str("{..");
            } else if depth == 0 {
                tag.push(letter);
            }
        }
        tags.push(tag);
    }
    tags
}

fn has_a_spread(tag: &str) -> bool {
    tag.split_whitespace().any(|word| SPREADS.iter().any(|spread| word.starts_with(spread)))
}

#[test]
fn a_spread_is_told_from_a_handler_on_an_element() {
    let spreads = |source: &str| component_tags(source).iter().filter(|tag| has_a_spread(tag)).count();
    assert_eq!(spreads("<IconButton icon=pick(a > b)\n on:click=move |_| go() /> <edit::Form attr:hidden=true />"), 2);
    assert_eq!(spreads("<Grid {..handlers} /> <Show when=move || { list.read().is_empty() }>"), 1);
    assert_eq!(
        spreads("<Show when=open fallback=move || view! { <a on:click=go /> }><button on:click=go /></Show>"),
        0
    );
}

#[test]
fn nothing_is_spread_onto_a_component() {
    let mut components = 0;
    for file in common::files_under(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src")) {
        for tag in component_tags(&fs::read_to_string(&file).unwrap()) {
            assert!(!has_a_spread(&tag), "{}: <{tag}", file.display());
            components += 1;
        }
    }
    assert!(components > 300, "{components}");
}
