//! A link as a QR code. It is black on white in both themes, as scanners expect.

use qrcodegen::{QrCode, QrCodeEcc};

use super::Svg;
use crate::kit::table::export::escape;

/// The blank margin, in modules.
const QUIET: i32 = 4;

/// `None` if the link is too long for the largest code.
pub fn qr_figure(link: &str, title: &str) -> Option<Svg> {
    let code = QrCode::encode_text(link, QrCodeEcc::Low).ok()?;
    let cells = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let dark = cells.filter(|&(x, y)| code.get_module(x, y));
    let path: String = dark.map(|(x, y)| format!("M{} {}h1v1h-1z", x + QUIET, y + QUIET)).collect();
    let side = code.size() + 2 * QUIET;
    let size = side * (240 / side).max(3);
    let markup = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{size}\" height=\"{size}\" viewBox=\"0 0 {side} {side}\" \
         shape-rendering=\"crispEdges\" role=\"img\" aria-label=\"{}\">\
         <rect width=\"{side}\" height=\"{side}\" fill=\"#fff\"/><path d=\"{path}\"/></svg>",
        escape(title)
    );
    Some(Svg { title: title.to_owned(), width: size, height: size, markup, plot: [0; 4], has_failed: false })
}
