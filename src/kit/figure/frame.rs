//! Sizes and rectangles in a figure.

/// A size in pixels.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Size {
    pub width: i32,
    pub height: i32,
}

/// A rectangle in pixels, measured from the figure's top left corner.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Frame {
    pub left: i32,
    pub top: i32,
    pub width: i32,
    pub height: i32,
}

impl Frame {
    pub fn right(self) -> i32 {
        self.left + self.width
    }

    pub fn bottom(self) -> i32 {
        self.top + self.height
    }

    pub fn centre_x(self) -> i32 {
        self.left + self.width / 2
    }

    pub fn centre_y(self) -> i32 {
        self.top + self.height / 2
    }
}
