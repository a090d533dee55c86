//! The roles in a LOPA worksheet. Layers that are spread over columns become one cell of `name = PFD; name = PFD`.

use std::borrow::Cow;
use std::collections::HashSet;

use super::listed::{Listed, plain_name};
use super::{Lopa, Worksheet};
use crate::base::label::{Language, fold};
use crate::base::problem::{Problems, Reason, unless};
use crate::base::read_number as number;
use crate::kit::document::Applied;
use crate::kit::table::roles::open::Open;
use crate::kit::table::roles::{
    Basis, Content, Guess, Plan, Role, TableColumn, Written, is_among, is_no_value, yes_or_no,
};
use crate::kit::table::sheet::import::{Tally, Typed};
use crate::kit::table::sheet::take::strays;
use crate::kit::table::sheet::writer::is_blank;
use crate::kit::table::sheet::{Field, Holds, Import, ImportOptions, ImportRules, Importing, Sheet};
use crate::kit::table::text::Row;
use crate::studies::bowtie::model;
use crate::studies::bowtie::model::Bowtie;

// An imported table can spread each preventive layer over columns of these three sorts.
const NAME: Field = Field::new("layer-name", Holds::Text);
/// With no column of names to go with it, its heading names the layer.
const PFD: Field = Field::new("layer-pfd", Holds::Text);
const INDEPENDENT: Field = Field::new("layer-independent", Holds::Text);

const CAUSE: Field = Lopa::Name(0).field();
const FREQUENCY: Field = Lopa::Frequency.field();
const LAYERS: Field = Lopa::Layers(0).field();

const RATE: &str = "freq|likelihood";
const LAYER: &str = "ipl|layer|barrier|safeguard|cpi|camada|barreira|salvaguarda";
/// The kinds of preventive layer that a column may be named for.
const KIND: &str = "design|bpcs|dcs|alarm|alarms|sis|sif|interlock|trip|psv|prv|relief|\
    projeto|sdcd|alarme|alarmes|intertravamento|alivio";
/// The other words of such a heading. With any further word, as in "Required SIF PFD", it may not be a credit.
const BESIDE: &str = "pfd|general|process|existing|operator|response|valve|and|etc|\
    geral|processo|existente|operador|resposta|valvula|e|de|do";
/// Parts of a heading over something that follows from the scenario, or only describes it.
const NOT_AN_INPUT: &str =
    "mitigated|mitigada|residual|final|intermedi|requir|exigid|result|total|rrf|frr|gap|setpoint";

impl Importing for Worksheet {
    fn rules(&self) -> ImportRules {
        ImportRules { lacks_codes: true, ..ImportRules::default() }
    }

    fn roles(&self, of_columns: Vec<Role>, t: Language) -> Vec<Role> {
        roles(of_columns, t)
    }

    fn review(&self) -> fn(&mut Plan) {
        review
    }

    fn looks_like_data(&self, cells: &[String]) -> Option<bool> {
        Some(cells.iter().any(|cell| number::is_number(cell)))
    }

    /// A blank list of layers says that there are none.
    fn blank_clears(&self, field: Field) -> bool {
        Lopa::of(field).is_some_and(Lopa::is_list)
    }

    fn recognises(&self, import: &Import) -> bool {
        import.plan.is_headed(CAUSE) && import.plan.is_headed(FREQUENCY)
    }

    fn take(
        &self,
        sheet: &Sheet,
        import: &mut Import,
        typed: &Typed,
        options: &ImportOptions,
    ) -> Result<Applied, Problems> {
        let applied = take_joined(sheet, &import.plan, typed, options, &mut import.tally)?;
        let after = self.context.after(&applied);
        let bowtie = Bowtie::of(&*after, self.analysed.study).ok_or(Reason::Gone)?;
        let count = |role| bowtie.all(role).count();
        let t = sheet.language;
        import.tally.sentence = Some(t.read_worksheet(
            &t.n_causes(count(model::Role::Threat)),
            &t.n_consequences(count(model::Role::Consequence)),
            &t.n_barriers(count(model::Role::Barrier)),
        ));
        Ok(applied)
    }
}

fn roles(of_columns: Vec<Role>, t: Language) -> Vec<Role> {
    let refined = |role: Role| match Lopa::of(role.field) {
        Some(Lopa::Name(0)) => role.with_stems("caus|initiating|iniciador").never_with(RATE).needed(),
        Some(Lopa::Name(_)) => role
            .with_stems("consequen|impact event")
            .never_with(RATE)
            .asked_if(|column, _| !column.is_mostly_numbers() && !column.has_word(KIND) && !column.has_word(LAYER)),
        // Of several frequencies the cause's comes first, and the later ones are mitigated.
        Some(Lopa::Frequency) => role
            .holding(Content::Frequency)
            .with_stems(RATE)
            .never_with("mitig|residual|final|intermedi|toler|target|alvo|tmel")
            .leftmost()
            .asked_if(could_be_a_rate),
        Some(Lopa::Tolerable) => role
            .holding(Content::Frequency)
            .with_stems("toler|target|alvo|tmel")
            .never_with("sil")
            .asked_if(could_be_a_rate),
        Some(Lopa::Conditions(0)) => {
            role.with_stems("enabling|habilitador").never_with(RATE).asked_if(could_be_a_factor)
        }
        Some(Lopa::Conditions(_)) => {
            role.with_stems("modifi|ignition|ignicao").never_with(RATE).asked_if(could_be_a_factor)
        }
        Some(Lopa::Layers(_)) => role.asked_if(|column, _| column.cells().any(|cell| cell.contains('='))),
        _ => role,
    };
    let mut roles: Vec<Role> = of_columns.into_iter().map(refined).collect();
    // The grid's titles name a unit, but a table's column has a menu for its own.
    for role in &mut roles {
        if let Some((name, _)) = role.name.split_once(" (") {
            role.name = name.to_owned();
        }
    }
    roles.extend([
        Role::new(NAME, "layer", Language::role_layer_name, Content::Text, t)
            .many()
            .looking(|column, plan| {
                is_headed_as_name(column) && plan.columns.iter().any(|pfd| go_together(column, pfd, plan))
            })
            .guessed(Guess::All)
            .asked_if(|column, plan| plan.indices(PFD).count() > plan.indices(NAME).count() && column.has_word(LAYER)),
        Role::new(PFD, "pfd", Language::role_layer_pfd, Content::Probability, t)
            .many()
            .looking(is_a_layers_pfd)
            .guessed(Guess::All)
            .asked_if(could_be_a_factor),
        Role::new(INDEPENDENT, "independent", Language::role_independent, Content::Text, t)
            .many()
            .with_stems("independ")
            .looking(|column, _| column.cells().all(|cell| yes_or_no(cell).is_some()))
            .asked_if(|column, plan| plan.has(PFD) && column.cells().all(|cell| yes_or_no(cell).is_some())),
    ]);
    // A worksheet's rows go on from those above, so it reads its own merged cells.
    roles.into_iter().map(|role| if role.field.is_computed() { role } else { role.reading_merged_cells() }).collect()
}

/// A frequency that is left over and higher than the one that was taken cannot be a mitigated one.
fn review(plan: &mut Plan) {
    let Some(taken) = plan.column(FREQUENCY).filter(|column| column.basis != Basis::Chosen) else { return };
    let is_rival = |column: &&TableColumn| {
        let is_in_its_unit =
            Written::of_heading(column, Content::Frequency) == Written::of_heading(taken, Content::Frequency);
        column.is_free()
            && column.has_stem(RATE)
            && !column.has_stem(NOT_AN_INPUT)
            && !(is_in_its_unit && column.compares_with(taken, |later, first| later <= first))
    };
    if let (Some(rival), Some(role)) = (plan.columns.iter().find(is_rival), plan.role(FREQUENCY)) {
        plan.ask(Open::Rivals { role: role.as_named(), columns: vec![taken.name.clone(), rival.name.clone()] });
    }
}

fn could_be_a_rate(column: &TableColumn, _: &Plan) -> bool {
    column.is_mostly_numbers() && !column.counts_rows() && !column.has_stem(NOT_AN_INPUT) && !column.has_stem("sil")
}

fn could_be_a_factor(column: &TableColumn, plan: &Plan) -> bool {
    let are_factors = column.values().all(|factor| factor <= 1.0) && column.values().any(|factor| factor < 1.0);
    are_factors && could_be_a_rate(column, plan) && !column.has_stem(RATE)
}

fn is_headed_as_name(column: &TableColumn) -> bool {
    column.has_word(LAYER) && !column.has_word("pfd") && !column.has_stem("independent?")
}

fn number_in(column: &TableColumn) -> String {
    column.title.chars().filter(char::is_ascii_digit).collect()
}

/// `IPL 2` goes with `PFD 2`, and with a `PFD` just after it.
fn go_together(name: &TableColumn, pfd: &TableColumn, plan: &Plan) -> bool {
    let are_neighbours = || plan.columns.windows(2).any(|pair| pair[0].name == name.name && pair[1].name == pfd.name);
    let is_numbered = !number_in(pfd).is_empty() && !number_in(name).is_empty();
    pfd.has_word("pfd") && if is_numbered { number_in(name) == number_in(pfd) } else { are_neighbours() }
}

/// Columns by kind are not suggested beside pairs, which could credit one layer twice.
fn is_a_layers_pfd(column: &TableColumn, plan: &Plan) -> bool {
    let mut names = plan.indices(NAME).map(|index| &plan.columns[index]).peekable();
    if names.peek().is_some() {
        return names.any(|name| go_together(name, column, plan));
    }
    let is_named_for_a_kind =
        column.has_word(KIND) && column.words().all(|word| is_among(KIND, word) || is_among(BESIDE, word));
    is_named_for_a_kind && column.cells().all(|cell| is_none(cell) || number::is_number(cell))
}

fn is_none(cell: &str) -> bool {
    is_no_value(cell) || is_among("none|nenhuma|nenhum", &fold(cell))
}

/// A PFD of 1 is no layer.
fn is_credit(pfd: &str) -> bool {
    !is_none(pfd) && ['.', ','].iter().all(|&decimal| number::parse(pfd, Some(decimal)) != Ok(1.0))
}

/// The columns of one layer.
struct Layer {
    name: Option<usize>,
    pfd: Option<usize>,
    independent: Option<usize>,
    /// Its PFD differs from row to row, so a column by kind holds a barrier for each cause.
    varies: bool,
}

/// A PFD goes with the name of its number, or else the nearest before it. So does whether a layer is independent.
fn layers(plan: &Plan, typed: &Typed) -> Vec<Layer> {
    let mut layers: Vec<Layer> = plan
        .indices(NAME)
        .map(|name| Layer { name: Some(name), pfd: None, independent: None, varies: false })
        .collect();
    let partner = |layers: &[Layer], index: usize, is_vacant: fn(&Layer) -> bool| {
        let vacant = || layers.iter().enumerate().filter(|(_, layer)| is_vacant(layer));
        let first_column = |layer: &Layer| layer.name.or(layer.pfd);
        let number = number_in(&plan.columns[index]);
        let has_its_number = |layer: &Layer| {
            first_column(layer).is_some_and(|k| !number.is_empty() && number_in(&plan.columns[k]) == number)
        };
        let before = vacant()
            .filter(|(_, layer)| first_column(layer) < Some(index))
            .max_by_key(|(_, layer)| first_column(layer));
        vacant().find(|(_, layer)| has_its_number(layer)).or(before).or(vacant().next()).map(|(place, _)| place)
    };
    for pfd in plan.indices(PFD) {
        match partner(&layers, pfd, |layer| layer.pfd.is_none()) {
            Some(place) => layers[place].pfd = Some(pfd),
            None => {
                let values: HashSet<&str> =
                    typed.rows.iter().map(|row| row.cell(pfd)).filter(|cell| is_credit(cell)).collect();
                layers.push(Layer { name: None, pfd: Some(pfd), independent: None, varies: values.len() > 1 });
            }
        }
    }
    for column in plan.indices(INDEPENDENT) {
        if let Some(place) = partner(&layers, column, |layer| layer.independent.is_none()) {
            layers[place].independent = Some(column);
        }
    }
    layers
}

impl Layer {
    /// `None` where the row does not have this layer.
    fn listed(&self, row: &Row, cause: &str, plan: &Plan) -> Option<String> {
        let cell = |column: Option<usize>| column.map(|column| row.cell(column)).filter(|cell| !is_none(cell));
        let pfd = cell(self.pfd);
        let name = match (self.name, self.pfd) {
            (None, Some(column)) if pfd.is_some_and(is_credit) => {
                let kind = &plan.columns[column].name;
                plain_name(&if self.varies { format!("{kind} ({cause})") } else { kind.clone() })
            }
            (Some(_), _) if cell(self.name).is_some() || pfd.is_some_and(is_credit) => {
                cell(self.name).unwrap_or("").replace(';', ",").replace('=', "≈")
            }
            _ => return None,
        };
        let is_credited = cell(self.independent).is_none_or(|cell| yes_or_no(cell) == Some(true));
        Some(Listed { name: &name, value: Some(pfd.unwrap_or("")), is_credited }.to_string())
    }
}

/// Joins the columns of layers into one, and writes the rows.
fn take_joined(
    sheet: &Sheet,
    plan: &Plan,
    typed: &Typed,
    options: &ImportOptions,
    tally: &mut Tally,
) -> Result<Applied, Problems> {
    unless(strays(plan, typed), ())?;
    let layers = layers(plan, typed);
    let first_of_layers = layers.first().and_then(|layer| layer.name.or(layer.pfd));
    // The columns that the worksheet has as they are, and one that takes the joined layers.
    let mut columns =
        Vec::from_iter((0..plan.columns.len()).filter(|&k| plan.columns[k].field.and_then(Lopa::of).is_some()));
    let joined = plan.index(LAYERS).or(first_of_layers);
    columns.extend(first_of_layers.filter(|_| !plan.has(LAYERS)));
    let field = |column: usize| if Some(column) == joined { Some(LAYERS) } else { plan.columns[column].field };
    let fields = columns.iter().filter_map(|&column| Some((field(column)?, plan.columns[column].name.clone())));

    let (cause_column, mut cause, mut rows) = (plan.index(CAUSE), "", Vec::new());
    for row in &typed.rows {
        // Under a merged cell, the cause is that of the row above.
        cause = cause_column.map(|column| row.cell(column)).filter(|cell| !is_blank(cell)).unwrap_or(cause);
        let cell = |&column: &usize| {
            if Some(column) != joined {
                return row.cell(column).to_owned();
            }
            let as_text = plan.index(LAYERS).map(|column| row.cell(column).to_owned());
            let spread = layers.iter().filter_map(|layer| layer.listed(row, cause, plan));
            Vec::from_iter(as_text.into_iter().chain(spread)).join("; ")
        };
        rows.push(Cow::Owned(Row { number: row.number, cells: columns.iter().map(cell).collect(), origin: None }));
    }
    let mut made = Plan::made(plan.file.as_deref(), fields);
    sheet.take(&mut made, &Typed { rows, decimal: typed.decimal }, options, tally)
}
