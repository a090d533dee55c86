//! A link as a QR code. It is black on white in both themes, as scanners expect.

use qrcodegen::{QrCode, QrCodeEcc};

use super::Svg;
use crate::kit::table::export::escape;

/// The blank margin, in modules. A module is one of the code's small squares.
const MARGIN: i32 = 4;

/// Returns `None` if the link is too long for the largest code.
pub fn qr_figure(link: &str, title: &str) -> Option<Svg> {
    let code = QrCode::encode_text(link, QrCodeEcc::Low).ok()?;
    let mut path = String::new();
    for y in 0..code.size() {
        for x in 0..code.size() {
            if code.get_module(x, y) {
                path += &format!("M{} {}h1v1h-1z", x + MARGIN, y + MARGIN);
            }
        }
    }
    let side = code.size() + 2 * MARGIN;
    // Each module is a whole number of pixels, so that its edges are sharp.
    let size = side * (240 / side).max(3);
    let markup = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{size}\" height=\"{size}\" viewBox=\"0 0 {side} {side}\" \
         shape-rendering=\"crispEdges\" role=\"img\" aria-label=\"{}\">\
         <rect width=\"{side}\" height=\"{side}\" fill=\"#fff\"/><path d=\"{path}\"/></svg>",
        escape(title)
    );
    Some(Svg { title: title.to_owned(), width: size, height: size, markup, ..Svg::default() })
}
