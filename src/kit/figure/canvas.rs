//! A plotters backend that writes SVG with classes for the page's themes, and groups for tooltips.

use std::cell::RefCell;
use std::convert::Infallible;
use std::fmt::Write;
use std::rc::Rc;

use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingErrorKind};

use super::frame::Frame;
use super::lettering;
use super::lettering::{FONT, SIZE};
use super::shapes::Font;
use crate::kit::table::export::escape;

pub const INK: RGBColor = RGBColor(0x1b, 0x26, 0x2a);
pub const MUTED: RGBColor = RGBColor(0x55, 0x65, 0x6b);
pub const RULE: RGBColor = RGBColor(0xdc, 0xe3, 0xe5);
pub const EDGE: RGBColor = RGBColor(0x7f, 0x90, 0x96);
pub const ACCENT: RGBColor = RGBColor(0x0b, 0x6b, 0x6b);
pub const ANSWER: RGBColor = RGBColor(0x4a, 0x62, 0xb8);
pub const WARNING: RGBColor = RGBColor(0xa8, 0x5a, 0x00);
pub const DANGER: RGBColor = RGBColor(0xb8, 0x2e, 0x26);
pub const GOOD: RGBColor = RGBColor(0x1f, 0x7a, 0x45);
pub const YELLOW: RGBColor = RGBColor(0xd9, 0xa4, 0x00);
pub const PAPER: RGBColor = RGBColor(0xff, 0xff, 0xff);
// The colours of safety signs, which are the same in both themes.
pub const SIGN_YELLOW: RGBColor = RGBColor(0xf7, 0xc6, 0x1a);
pub const SIGN_AMBER: RGBColor = RGBColor(0xd9, 0x82, 0x00);
pub const SIGN_ORANGE: RGBColor = RGBColor(0xc4, 0x43, 0x1c);
pub const SIGN_BLACK: RGBColor = RGBColor(0x16, 0x1a, 0x1c);
pub const SIGN_WHITE: RGBColor = RGBColor(0xff, 0xfe, 0xfc);

/// The file carries these light colours. In the page, `style/figures.css` overrides them by class.
const PALETTE: [(RGBColor, &str); 16] = [
    (INK, "ink"),
    (MUTED, "muted"),
    (RULE, "rule"),
    (EDGE, "edge"),
    (ACCENT, "accent"),
    (ANSWER, "answer"),
    (WARNING, "warning"),
    (DANGER, "danger"),
    (GOOD, "good"),
    (YELLOW, "yellow"),
    (PAPER, "paper"),
    (SIGN_YELLOW, "sign"),
    (SIGN_AMBER, "sign"),
    (SIGN_ORANGE, "sign"),
    (SIGN_BLACK, "sign"),
    (SIGN_WHITE, "sign"),
];

/// A finished figure.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Svg {
    pub title: String,
    pub width: i32,
    pub height: i32,
    pub markup: String,
    /// Where the plot lies, in a figure that can be pointed at. In any other it is empty.
    pub plot: Frame,
    /// Drawing stopped part of the way, so what it shows cannot be trusted.
    pub has_failed: bool,
}

/// Collects a figure's SVG. It draws what plotters has no shape for, and is the backend of the `Area`.
#[derive(Clone)]
pub struct Canvas {
    /// The width and the height.
    size: (i32, i32),
    body: Rc<RefCell<String>>,
}

/// The result of drawing. The canvas itself cannot fail, but plotters can refuse a layout.
pub type Drawn<T = ()> = Result<T, DrawingAreaErrorKind<Infallible>>;
/// The part of a canvas on which plotters' shapes and text are drawn.
pub type Area = DrawingArea<Canvas, Shift>;

type Paint<'a> = Box<dyn FnOnce(&Canvas, &Area) -> Drawn + 'a>;

/// The style of a figure's text. It is centred vertically on its point, and `anchor` aligns it horizontally.
pub fn lettering(colour: &RGBColor, anchor: HPos) -> TextStyle<'static> {
    TextStyle {
        color: colour.to_backend_color(),
        pos: Pos::new(anchor, VPos::Center),
        font: ("sans-serif", SIZE).into_font(),
    }
}

impl Canvas {
    /// Returns the figure that `paint` draws on a blank page, whose `size` is its width and height.
    pub fn draw(title: &str, size: (i32, i32), paint: impl FnOnce(&Self, &Area) -> Drawn) -> Svg {
        Self::draw_boxed(title, size, Box::new(paint))
    }

    /// The body of `draw`, which is compiled only once.
    fn draw_boxed(title: &str, size: (i32, i32), paint: Paint) -> Svg {
        let canvas = Self { size, body: Rc::default() };
        let area = canvas.clone().into_drawing_area();
        let has_failed = area.fill(&PAPER).and_then(|()| paint(&canvas, &area)).is_err();
        let (width, height) = size;
        let name = escape(title);
        let body = canvas.body.borrow();
        let markup = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" font-family=\"{FONT}\" font-size=\"{SIZE}\" stroke-linejoin=\"round\" \
             role=\"group\" aria-label=\"{name}\">{body}</svg>"
        );
        Svg { title: title.to_owned(), width, height, markup, plot: Frame::default(), has_failed }
    }

    /// Groups what `paint` draws into a mark, which shows `tip` on hover and focus. With a key, it can be chosen.
    pub fn mark(&self, tip: &str, key: Option<u32>, paint: impl FnOnce() -> Drawn) -> Drawn {
        self.open_mark(tip, key);
        paint()?;
        self.write(format_args!("</g>"));
        Ok(())
    }

    fn open_mark(&self, tip: &str, key: Option<u32>) {
        let role = match key {
            Some(key) => format!("role=\"button\" data-key=\"{key}\""),
            None => "role=\"img\"".to_owned(),
        };
        self.write(format_args!("<g class=\"mark\" {role} tabindex=\"-1\" aria-label=\"{}\">", escape(tip)));
    }

    /// Draws an invisible band across the figure, which catches the pointer and shows the choice.
    pub fn band(&self, top: i32, height: i32) {
        let width = self.size.0 - 2;
        self.write(format_args!(
            "<rect class=\"band\" x=\"1\" y=\"{top}\" width=\"{width}\" height=\"{height}\" rx=\"4\" fill=\"none\"/>"
        ));
    }

    /// Draws many rectangles of one size and colour, given their top left corners.
    pub fn tiles(&self, corners: impl Iterator<Item = BackendCoord>, (width, height): (i32, i32), colour: RGBAColor) {
        self.rectangles(corners.map(|(x, y)| [(x, y), (x + width, y + height)]), colour);
    }

    /// Draws many rectangles of one colour as one element, given their top left and bottom right corners.
    pub fn rectangles(&self, corners: impl Iterator<Item = [BackendCoord; 2]>, colour: RGBAColor) {
        let mut path = String::new();
        for [(x, y), (right, bottom)] in corners {
            _ = write!(path, "M{x} {y}H{right}V{bottom}H{x}z");
        }
        self.path(&path, colour, true);
    }

    /// Draws many straight lines of one colour, as one element.
    pub fn segments(&self, ends: impl Iterator<Item = [BackendCoord; 2]>, colour: RGBAColor) {
        let mut path = String::new();
        for [(x, y), to] in ends.filter(|[from, to]| from != to) {
            _ = write!(path, "M{x} {y}L{} {}", to.0, to.1);
        }
        self.path(&path, colour, false);
    }

    /// Draws a line through the points, which need not lie on whole pixels. `dashes` is as in SVG.
    pub fn trace<T: Into<f64>>(&self, through: impl Iterator<Item = (T, T)>, style: ShapeStyle, dashes: &str) {
        let mut points = String::new();
        for (x, y) in through {
            // Coordinates are written from tenths, since whole numbers are much quicker to format.
            // 5 tenths move the point to the middle of its pixel, and 0.5 rounds it.
            let [x, y] = [x, y].map(|coordinate| (10.0 * coordinate.into() + 5.5) as u32);
            _ = write!(points, "{}.{},{}.{} ", x / 10, x % 10, y / 10, y % 10);
        }
        self.element(format_args!("polyline points=\"{points}\" stroke-dasharray=\"{dashes}\""), &style, false);
    }

    /// Draws many dots of one colour, as one element.
    pub fn dots(&self, centres: impl Iterator<Item = BackendCoord>, colour: RGBAColor, filled: bool) {
        let mut path = String::new();
        for (x, y) in centres {
            _ = write!(path, "M{} {y}.5a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0", x - 2);
        }
        self.path(&path, colour, filled);
    }

    /// Draws an invisible rectangle that catches the pointer.
    pub fn catcher(&self, Frame { left: x, top: y, width, height }: Frame) {
        self.write(format_args!(
            "<rect class=\"catcher\" x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" fill=\"none\"/>"
        ));
    }

    fn path(&self, path: &str, colour: RGBAColor, filled: bool) {
        if !path.is_empty() {
            self.element(format_args!("path d=\"{path}\""), &colour, filled);
        }
    }

    /// Draws a rectangle with rounded corners.
    pub fn rounded(&self, Frame { left: x, top: y, width, height }: Frame, radius: i32, style: ShapeStyle) {
        self.element(
            format_args!("rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" rx=\"{radius}\""),
            &style,
            style.filled,
        );
    }

    /// Draws a path that starts at the first point and takes the others by one SVG `command`. `end` may close it.
    pub(super) fn outline(&self, command: char, points: &[BackendCoord], end: &str, style: ShapeStyle) {
        let mut path = String::new();
        for (index, (x, y)) in points.iter().enumerate() {
            let before = match index {
                0 => 'M',
                1 => command,
                _ => ' ',
            };
            _ = write!(path, "{before}{x} {y}");
        }
        self.element(format_args!("path d=\"{path}{end}\""), &style, style.filled);
    }

    /// Writes a line of text of any size, centred vertically on its point.
    pub(super) fn sized_text(&self, text: &str, (x, y): BackendCoord, anchor: HPos, font: Font) {
        let (baseline, anchor) = (y + (font.size + 1) / 3, anchor_name(anchor));
        let size = if font.size == SIZE { String::new() } else { format!(" font-size=\"{}\"", font.size) };
        let weight = if font.is_bold { " font-weight=\"bold\"" } else { "" };
        let paint = colour_attributes("fill", font.colour.to_backend_color());
        let text = escape(text);
        self.write(format_args!(
            "<text x=\"{x}\" y=\"{baseline}\" text-anchor=\"{anchor}\" {paint}{size}{weight}>{text}</text>"
        ));
    }

    /// Draws a finished figure at a scale, given its top left corner.
    pub(super) fn embed(&self, figure: &Svg, (x, y): BackendCoord, scale: f64) {
        let Some((_, shapes)) = figure.markup.trim_end_matches("</svg>").split_once("><") else { return };
        self.write(format_args!("<g transform=\"translate({x} {y}) scale({scale:.4})\"><{shapes}</g>"));
    }

    fn write(&self, markup: std::fmt::Arguments) {
        _ = self.body.borrow_mut().write_fmt(markup);
    }

    /// Writes a shape, either filled or as an outline. `start` is its tag with the attributes of its geometry.
    fn element(&self, start: std::fmt::Arguments, style: &impl BackendStyle, filled: bool) {
        let colour = style.color();
        if colour.alpha > 0.0 {
            let paint = if filled {
                colour_attributes("fill", colour)
            } else {
                let stroke = colour_attributes("stroke", colour);
                format!("fill=\"none\" stroke-width=\"{}\" {stroke}", style.stroke_width())
            };
            self.write(format_args!("<{start} {paint}/>"));
        }
    }
}

type Painted = Result<(), DrawingErrorKind<Infallible>>;

/// The attributes that give `property`, which is "fill" or "stroke", a colour and that colour's class.
fn colour_attributes(property: &str, BackendColor { rgb: (red, green, blue), alpha }: BackendColor) -> String {
    let entry = PALETTE.iter().find(|(colour, _)| *colour == RGBColor(red, green, blue));
    let name = entry.map_or("ink", |&(_, name)| name);
    let opacity = if alpha < 1.0 { format!(" {property}-opacity=\"{alpha}\"") } else { String::new() };
    format!("class=\"{property}-{name}\" {property}=\"#{red:02x}{green:02x}{blue:02x}\"{opacity}")
}

fn anchor_name(anchor: HPos) -> &'static str {
    match anchor {
        HPos::Left => "start",
        HPos::Center => "middle",
        HPos::Right => "end",
    }
}

/// Writes the points as an attribute. Each is put in the middle of its pixel, so that thin lines are sharp.
fn points(points: impl IntoIterator<Item = BackendCoord>) -> String {
    points.into_iter().map(|(x, y)| format!("{x}.5,{y}.5")).collect::<Vec<_>>().join(" ")
}

impl DrawingBackend for Canvas {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        (self.size.0.unsigned_abs(), self.size.1.unsigned_abs())
    }

    fn ensure_prepared(&mut self) -> Painted {
        Ok(())
    }

    fn present(&mut self) -> Painted {
        Ok(())
    }

    fn draw_pixel(&mut self, (x, y): BackendCoord, colour: BackendColor) -> Painted {
        self.draw_rect((x, y), (x + 1, y + 1), &colour, true)
    }

    fn draw_line<S: BackendStyle>(&mut self, from: BackendCoord, to: BackendCoord, style: &S) -> Painted {
        self.draw_path([from, to], style)
    }

    fn draw_rect<S: BackendStyle>(
        &mut self,
        (x, y): BackendCoord,
        end: BackendCoord,
        style: &S,
        fill: bool,
    ) -> Painted {
        let (width, height) = (end.0 - x, end.1 - y);
        self.element(format_args!("rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\""), style, fill);
        Ok(())
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, path: I, style: &S) -> Painted {
        self.element(format_args!("polyline points=\"{}\"", points(path)), style, false);
        Ok(())
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, path: I, style: &S) -> Painted {
        self.element(format_args!("polygon points=\"{}\"", points(path)), style, true);
        Ok(())
    }

    fn draw_circle<S: BackendStyle>(&mut self, (x, y): BackendCoord, radius: u32, style: &S, fill: bool) -> Painted {
        self.element(format_args!("circle cx=\"{x}.5\" cy=\"{y}.5\" r=\"{radius}\""), style, fill);
        Ok(())
    }

    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, (x, y): BackendCoord) -> Painted {
        let anchor = anchor_name(style.anchor().h_pos);
        // Word ignores dominant-baseline, so the baseline is placed by hand.
        let baseline = y + match style.anchor().v_pos {
            VPos::Top => SIZE - 2,
            VPos::Center => SIZE / 3,
            VPos::Bottom => -2,
        };
        let turn = match style.transform() {
            FontTransform::Rotate270 => format!(" transform=\"rotate(-90 {x} {y})\""),
            _ => String::new(),
        };
        let weight = if matches!(style.style(), FontStyle::Bold) { " font-weight=\"bold\"" } else { "" };
        let paint = colour_attributes("fill", style.color());
        let text = escape(text);
        self.write(format_args!(
            "<text x=\"{x}\" y=\"{baseline}\" text-anchor=\"{anchor}\" {paint}{weight}{turn}>{text}</text>"
        ));
        Ok(())
    }

    fn estimate_text_size<S: BackendTextStyle>(
        &self,
        text: &str,
        _: &S,
    ) -> Result<(u32, u32), DrawingErrorKind<Infallible>> {
        Ok((lettering::width(text).unsigned_abs(), SIZE.unsigned_abs()))
    }
}

/// A figure whose drawing has failed.
#[cfg(test)]
pub fn failed_figure(title: &str) -> Svg {
    Canvas::draw(title, (100, 100), |_, _| Err(DrawingAreaErrorKind::LayoutError))
}
