//! The terms of a scale.

use std::collections::HashSet;

use super::fields;
use super::fields::{MODE, PROBABILITY, USES};
use crate::base::id::ScaleId;
use crate::base::label::{Label, Language, fold};
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::base::read_number::is_number;
use crate::engine::value::Probability;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::expertise::Expertise;
use crate::judgement::problem::JudgementProblem;
use crate::judgement::scale::{Meaning, Scale, Shape, Term};
use crate::kit::document::Edit;
use crate::kit::outline::Use;
use crate::kit::table::results;
use crate::kit::table::roles::{Content, ImportPlan, Role, TableColumn};
use crate::kit::table::sheet::writer::{Cell, Writer, fill_blank_codes, name_text};
use crate::kit::table::sheet::{Column, Field, Importing, Rows, picked};

/// A column of a table that holds one corner of each term.
struct CornerRole {
    field: Field,
    letter: &'static str,
    headings: &'static str,
}

/// From left to right. Three of them make a triangle, and four a trapezoid.
const CORNER_ROLES: [CornerRole; 5] = [
    CornerRole { field: fields::corner(0), letter: "a", headings: "a|a1|l|low|lower|min|inferior|minimo" },
    CornerRole { field: MODE, letter: "m", headings: "m|mode|moda|peak|middle|mid|medium|central|medio|most likely" },
    CornerRole { field: fields::corner(1), letter: "b", headings: "b|a2" },
    CornerRole { field: fields::corner(2), letter: "c", headings: "c|a3" },
    CornerRole { field: fields::corner(3), letter: "d", headings: "d|a4|h|u|high|upper|max|superior|maximo" },
];

/// The list of one scale's terms.
pub struct Terms {
    scale: Scale,
    /// How often each term was answered, by the term's id.
    uses: [usize; 256],
}

impl Terms {
    pub fn new(expertise: &dyn Expertise, scale: ScaleId) -> Option<Self> {
        Some(Self { scale: expertise.scale(scale)?.clone(), uses: expertise.uses(scale) })
    }

    /// The edit that gives the scale these terms.
    fn with_terms(&self, terms: Vec<Term>) -> Edit {
        JudgementEdit::PutScale(Scale { terms, ..self.scale.clone() }).into()
    }
}

const TRIANGLE: [(Field, &str); 3] = [(fields::corner(0), "a"), (MODE, "m"), (fields::corner(3), "b")];
const TRAPEZOID: [(Field, &str); 4] =
    [(fields::corner(0), "a"), (fields::corner(1), "b"), (fields::corner(2), "c"), (fields::corner(3), "d")];

/// The field and the title of each corner's column, from left to right.
fn corners(shape: Shape) -> &'static [(Field, &'static str)] {
    match shape {
        Shape::Triangle => &TRIANGLE,
        Shape::Trapezoid => &TRAPEZOID,
    }
}

impl Rows for Terms {
    fn columns(&self, language: Language) -> Vec<Column> {
        let mut columns = vec![
            Column::new(Field::CODE, Language::symbol_column, "sigla|abbreviation|abreviatura", language),
            Column::new(Field::LABEL, Language::term_column, "linguistic term|termo linguistico", language)
                .with_width(208),
            Column::translation(language).with_width(208),
        ];
        let corner = |&(field, title): &(Field, &str)| Column::user_named(field, title, &Label::default(), language);
        columns.extend(corners(self.scale.shape).iter().map(corner));
        columns.extend([
            Column::new(PROBABILITY, Language::stated_probability_column, "probability|probabilidade", language)
                .hidden(self.scale.meaning != Meaning::Position),
            Column::new(USES, Language::answers_column, "", language),
        ]);
        columns
    }

    fn len(&self) -> usize {
        self.scale.terms.len()
    }

    fn limit(&self) -> Limit {
        Limit::Terms
    }

    fn text(&self, row: usize, field: Field, language: Language) -> String {
        let term = &self.scale.terms[row];
        let number = match field {
            field if let Some(corner) = fields::corner_index(field) => term.corners[corner],
            MODE => term.corners[1],
            PROBABILITY => term.probability.map(Probability::get),
            USES => Some(self.uses[usize::from(term.id.get())] as f64),
            _ => return name_text(field, &term.symbol, &term.label, language),
        };
        number.map_or_else(String::new, |number| language.exact(number))
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let mut terms = self.scale.terms.clone();
        let set = |term: &mut Term, cell: &mut Cell| {
            let number = || cell.optional(|text| cell.parse(text));
            match cell.field {
                field if let Some(corner) = fields::corner_index(field) => term.corners[corner] = number()?,
                MODE => term.corners[1..3].fill(number()?),
                PROBABILITY => term.probability = number()?.map(Probability::new).transpose()?,
                _ => cell.write_name(&mut term.symbol, &mut term.label),
            }
            Ok(())
        };
        writer.fill(&mut terms, |_, terms| Term::after(terms, ""), set);
        fill_blank_codes(&mut terms, self.len(), "T", |term| &mut term.symbol);
        self.with_terms(terms)
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        self.with_terms(picked(&self.scale.terms, order))
    }

    fn owner_name(&self, language: Language) -> Option<String> {
        Some(self.scale.name.get(language).to_owned())
    }

    /// A count is shown with every digit.
    fn reported_cell(&self, field: Field, usual: results::Cell, _: Use) -> results::Cell {
        match usual {
            results::Cell::Number(count) if field == USES => results::Cell::Exact(count),
            _ => usual,
        }
    }
}

impl Importing for Terms {
    /// Without a header, nothing tells a fourth corner from a probability.
    fn looks_like_data(&self, cells: &[String]) -> Option<bool> {
        Some(cells.iter().any(|cell| is_number(cell)))
    }

    fn roles(&self, mut roles: Vec<Role>, t: Language) -> Vec<Role> {
        roles.retain(|role| fields::corner_index(role.field).is_none() && role.field != MODE);
        for CornerRole { field, letter, headings } in CORNER_ROLES {
            roles.push(
                Role::named(field, letter, &t.role_corner(letter), Content::Number)
                    .with_users_headings(headings.split('|')),
            );
        }
        roles
    }

    /// Gives the scale the shape that the table's corners show. A table of some other scale is refused.
    fn adopt(&self, plan: &mut ImportPlan, _: Language) -> Result<Edit, Reason> {
        let symbols = plan.column(Field::CODE).into_iter().flat_map(TableColumn::cells);
        let imported: HashSet<String> = symbols.map(fold).collect();
        let existing: HashSet<String> = self.scale.terms.iter().map(|term| fold(&term.symbol)).collect();
        // Merging two scales would leave one that nobody meant.
        if !existing.is_subset(&imported) && !imported.is_subset(&existing) {
            return Err(JudgementProblem::AnotherScale.into());
        }
        // The columns are given their corners anew, from the left, since "b" is not the same one in both shapes.
        let found: Vec<usize> = CORNER_ROLES.iter().filter_map(|role| plan.index(role.field)).collect();
        let shape = match found.len() {
            0 if !self.scale.terms.is_empty() => return Ok(Edit::NOTHING),
            3 => Shape::Triangle,
            4 if !plan.has(MODE) => Shape::Trapezoid,
            _ => return Err(JudgementProblem::NoCornerColumns.into()),
        };
        if shape == Shape::Triangle && self.scale.terms.iter().any(|term| term.corners[1] != term.corners[2]) {
            return Err(JudgementProblem::NotTriangles.into());
        }
        for (index, &(field, _)) in found.into_iter().zip(corners(shape)) {
            plan.columns[index].field = Some(field);
        }
        Ok(JudgementEdit::PutScale(self.scale.with_shape(shape)).into())
    }
}
