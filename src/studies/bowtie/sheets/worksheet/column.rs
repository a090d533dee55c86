//! The columns of the worksheet that can be edited. Each belongs to the row's threat or to its consequence.

use crate::kit::table::sheet::{Field, Holds};
use crate::studies::bowtie::model::Role;
use crate::studies::bowtie::sheets::attribute::Attribute;

/// A side of the top event.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Side {
    Threat,
    Consequence,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Threat, Self::Consequence];

    /// The role of the paths on this side.
    pub fn role(self) -> Role {
        match self {
            Self::Threat => Role::Threat,
            Self::Consequence => Role::Consequence,
        }
    }

    /// The number that tells the two sides' fields apart.
    const fn number(self) -> u32 {
        match self {
            Self::Threat => 0,
            Self::Consequence => 1,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum LopaColumn {
    Name(Side),
    /// The cause's frequency per year.
    Frequency,
    /// A threat's enabling conditions, or a consequence's modifiers.
    Conditions(Side),
    /// A threat's preventive barriers, or a consequence's mitigating ones.
    Layers(Side),
    /// The consequence's tolerable frequency per year.
    Tolerable,
    Impact,
}

/// What a column says of its threat or consequence.
#[derive(Clone, Copy)]
pub enum CellContent {
    Attribute(Attribute),
    /// A list of the path's layers that have this role.
    Layers(Role),
}

impl LopaColumn {
    const ALL: [Self; 9] = [
        Self::Name(Side::Threat),
        Self::Name(Side::Consequence),
        Self::Frequency,
        Self::Conditions(Side::Threat),
        Self::Conditions(Side::Consequence),
        Self::Layers(Side::Threat),
        Self::Layers(Side::Consequence),
        Self::Tolerable,
        Self::Impact,
    ];

    pub const fn field(self) -> Field {
        match self {
            Self::Name(side) => Field::new("name", Holds::Text).numbered(side.number()),
            Self::Frequency => Field::new("frequency", Holds::Number),
            Self::Conditions(side) => Field::new("conditions", Holds::Text).numbered(side.number()),
            Self::Layers(side) => Field::new("layers", Holds::Text).numbered(side.number()),
            Self::Tolerable => Field::new("tolerable", Holds::Number),
            Self::Impact => Field::new("impact", Holds::Number),
        }
    }

    /// The column of a field. `None` for a computed field, and for one that only an imported table has.
    pub fn of(field: Field) -> Option<Self> {
        Self::ALL.into_iter().find(|column| column.field() == field)
    }

    pub fn is_list(self) -> bool {
        matches!(self.content(), CellContent::Layers(_))
    }

    pub fn side(self) -> Side {
        match self {
            Self::Name(side) | Self::Conditions(side) | Self::Layers(side) => side,
            Self::Frequency => Side::Threat,
            Self::Tolerable | Self::Impact => Side::Consequence,
        }
    }

    pub fn content(self) -> CellContent {
        match self {
            Self::Name(_) => CellContent::Attribute(Attribute::Label),
            Self::Frequency => CellContent::Attribute(Attribute::Quantity),
            Self::Tolerable => CellContent::Attribute(Attribute::Tolerable),
            Self::Impact => CellContent::Attribute(Attribute::Impact),
            Self::Conditions(_) => CellContent::Layers(Role::Condition),
            Self::Layers(_) => CellContent::Layers(Role::Barrier),
        }
    }
}
