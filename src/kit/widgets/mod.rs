//! The parts that every kind of study is made of.

mod analysis;
mod board;
mod controls;
mod dialog;
mod figure;
mod grid;
mod icon;
mod import;
mod job;
mod link;
mod problems;
mod shown;
mod sight;
mod size;
mod table;
mod ticks;
mod watch;
mod workbook;
mod working;

pub use analysis::{Analysis, analysis, when_ready, when_worked};
pub use board::{ARROWS, Board, Cursor, Prompt, adder};
pub use controls::{
    FileButton, FractionField, IconButton, Menu, NumberField, Select, SelectOption, Slider, TextField, checkbox,
    dropped, radios, required, segments,
};
pub use dialog::{Confirm, Dialog, NameDialog};
pub use figure::{Downloads, Figure, copy_figure};
pub use grid::Grid;
pub use icon::Icon;
pub use import::{ImportDialog, Offer, TableFile};
pub use job::{JobStatus, Pending, use_job};
pub use link::{CopyLink, LinkBox, LinkField};
pub use problems::{ProblemList, Severity};
pub use shown::while_shown;
pub use size::use_width;
pub use table::{DataTable, copy_table};
pub use ticks::Ticks;
pub use workbook::save_workbook;
pub use working::Working;
