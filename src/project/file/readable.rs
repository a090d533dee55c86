//! The layout of a project file's JSON.

use std::io;

use serde_json::ser::Formatter;

/// Indented JSON that keeps arrays of plain values on one line, so that a column of answers is one line too.
#[derive(Default)]
pub struct Readable {
    /// For each open array or object, whether it has been broken into lines.
    open: Vec<bool>,
    /// The value being written is an element of an array.
    in_array: bool,
}

impl Readable {
    fn new_line<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        write!(out, "\n{:1$}", "", 2 * self.open.len())
    }

    fn break_line<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        if let Some(has_line_breaks) = self.open.last_mut() {
            *has_line_breaks = true;
        }
        self.new_line(out)
    }

    fn close<W: ?Sized + io::Write>(&mut self, out: &mut W, bracket: &[u8]) -> io::Result<()> {
        if self.open.pop() == Some(true) {
            self.new_line(out)?;
        }
        out.write_all(bracket)
    }
}

impl Formatter for Readable {
    fn begin_array<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.open.push(false);
        out.write_all(b"[")
    }

    fn end_array<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.close(out, b"]")
    }

    fn begin_array_value<W: ?Sized + io::Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.in_array = true;
        out.write_all(if first { b"" } else { b"," })
    }

    fn begin_object<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        if self.in_array {
            self.break_line(out)?;
        }
        self.open.push(false);
        out.write_all(b"{")
    }

    fn end_object<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.close(out, b"}")
    }

    fn begin_object_key<W: ?Sized + io::Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        out.write_all(if first { b"" } else { b"," })?;
        self.break_line(out)
    }

    fn begin_object_value<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.in_array = false;
        out.write_all(b": ")
    }
}
