//! The roles in a LOPA worksheet. Layers that are spread over columns become one cell of `name = PFD; name = PFD`.

use std::borrow::Cow;
use std::collections::HashSet;

use super::Worksheet;
use super::column::{LopaColumn, Side};
use super::listed::{ListedLayer, plain_name};
use crate::base::label::{Language, fold};
use crate::base::problem::{Problems, Reason, ok_unless};
use crate::base::read_number as number;
use crate::kit::document::Applied;
use crate::kit::table::roles::open::OpenQuestion;
use crate::kit::table::roles::{
    Basis, ColumnUnit, Content, Guess, ImportPlan, Role, TableColumn, is_among, is_no_value, yes_or_no,
};
use crate::kit::table::sheet::import::{DataRows, ImportSummary};
use crate::kit::table::sheet::take::values_without_heading;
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

const CAUSE: Field = LopaColumn::Name(Side::Threat).field();
const FREQUENCY: Field = LopaColumn::Frequency.field();
const LAYERS: Field = LopaColumn::Layers(Side::Threat).field();

// Words and stems in headings.
const FREQUENCY_STEMS: &str = "freq|likelihood";
const LAYER_WORDS: &str = "ipl|layer|barrier|safeguard|cpi|camada|barreira|salvaguarda";
/// The kinds of preventive layer that a column may be named for.
const KINDS_OF_LAYER: &str = "design|bpcs|dcs|alarm|alarms|sis|sif|interlock|trip|psv|prv|relief|\
    projeto|sdcd|alarme|alarmes|intertravamento|alivio";
/// The other words of such a heading. With any further word, as in "Required SIF PFD", it may not be a credit.
const WORDS_BESIDE_KIND: &str = "pfd|general|process|existing|operator|response|valve|and|etc|\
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

    fn review(&self) -> fn(&mut ImportPlan) {
        review
    }

    fn looks_like_data(&self, cells: &[String]) -> Option<bool> {
        Some(cells.iter().any(|cell| number::is_number(cell)))
    }

    /// A blank list of layers says that there are none.
    fn blank_clears(&self, field: Field) -> bool {
        LopaColumn::of(field).is_some_and(LopaColumn::is_list)
    }

    fn recognises(&self, import: &Import) -> bool {
        import.plan.is_headed(CAUSE) && import.plan.is_headed(FREQUENCY)
    }

    fn take(
        &self,
        sheet: &Sheet,
        import: &mut Import,
        data: &DataRows,
        options: &ImportOptions,
    ) -> Result<Applied, Problems> {
        let applied = take_joined(sheet, &import.plan, data, options, &mut import.summary)?;
        let after = self.context.after(&applied);
        let bowtie = Bowtie::of(&*after, self.analysed.study).ok_or(Reason::Gone)?;
        let count = |role| bowtie.all(role).count();
        let t = sheet.language;
        import.summary.sentence = Some(t.read_worksheet(
            &t.n_causes(count(model::Role::Threat)),
            &t.n_consequences(count(model::Role::Consequence)),
            &t.n_barriers(count(model::Role::Barrier)),
        ));
        Ok(applied)
    }
}

/// The roles that a table's columns can have. `of_columns` are those of the worksheet's own columns.
fn roles(of_columns: Vec<Role>, t: Language) -> Vec<Role> {
    let mut roles: Vec<Role> = of_columns.into_iter().map(with_clues).collect();
    // The grid's titles name a unit, but a table's column has a menu for its own.
    for role in &mut roles {
        if let Some((name, _)) = role.name.split_once(" (") {
            role.name = name.to_owned();
        }
    }
    roles.extend(roles_of_spread_layers(t));
    // A worksheet's rows go on from those above, so it reads its own merged cells.
    roles.into_iter().map(|role| if role.field.is_computed() { role } else { role.reading_merged_cells() }).collect()
}

/// Adds the headings and the contents by which a column is recognised as one of the worksheet's own.
fn with_clues(role: Role) -> Role {
    match LopaColumn::of(role.field) {
        Some(LopaColumn::Name(Side::Threat)) => {
            role.with_stems("caus|initiating|iniciador").never_with(FREQUENCY_STEMS).needed()
        }
        Some(LopaColumn::Name(_)) => {
            role.with_stems("consequen|impact event").never_with(FREQUENCY_STEMS).ask_user_if(|column, _| {
                !column.is_mostly_numbers() && !column.has_word(KINDS_OF_LAYER) && !column.has_word(LAYER_WORDS)
            })
        }
        // Of several frequencies the cause's comes first, and the later ones are mitigated.
        Some(LopaColumn::Frequency) => role
            .holding(Content::Frequency)
            .with_stems(FREQUENCY_STEMS)
            .never_with("mitig|residual|final|intermedi|toler|target|alvo|tmel")
            .leftmost()
            .ask_user_if(could_be_a_frequency),
        Some(LopaColumn::Tolerable) => role
            .holding(Content::Frequency)
            .with_stems("toler|target|alvo|tmel")
            .never_with("sil")
            .ask_user_if(could_be_a_frequency),
        Some(LopaColumn::Conditions(Side::Threat)) => {
            role.with_stems("enabling|habilitador").never_with(FREQUENCY_STEMS).ask_user_if(could_be_a_factor)
        }
        Some(LopaColumn::Conditions(_)) => {
            role.with_stems("modifi|ignition|ignicao").never_with(FREQUENCY_STEMS).ask_user_if(could_be_a_factor)
        }
        Some(LopaColumn::Layers(_)) => role.ask_user_if(|column, _| column.cells().any(|cell| cell.contains('='))),
        _ => role,
    }
}

/// The roles of the columns that a layer can be spread over: its name, its PFD, and whether it is independent.
fn roles_of_spread_layers(t: Language) -> [Role; 3] {
    [
        Role::new(NAME, "layer", Language::role_layer_name, Content::Text, t)
            .many()
            .suited_if(|column, plan| {
                is_headed_as_name(column) && plan.columns.iter().any(|pfd| go_together(column, pfd, plan))
            })
            .guessed(Guess::All)
            .ask_user_if(|column, plan| {
                plan.indices(PFD).count() > plan.indices(NAME).count() && column.has_word(LAYER_WORDS)
            }),
        Role::new(PFD, "pfd", Language::role_layer_pfd, Content::Probability, t)
            .many()
            .suited_if(is_a_layers_pfd)
            .guessed(Guess::All)
            .ask_user_if(could_be_a_factor),
        Role::new(INDEPENDENT, "independent", Language::role_independent, Content::Text, t)
            .many()
            .with_stems("independ")
            .suited_if(|column, _| column.cells().all(|cell| yes_or_no(cell).is_some()))
            .ask_user_if(|column, plan| plan.has(PFD) && column.cells().all(|cell| yes_or_no(cell).is_some())),
    ]
}

/// Asks which column has the cause's frequency, if another is left over that is higher than the one that was taken.
/// A higher one cannot be a mitigated frequency.
fn review(plan: &mut ImportPlan) {
    let Some(taken) = plan.column(FREQUENCY).filter(|column| column.basis != Basis::Chosen) else { return };
    let is_rival = |column: &&TableColumn| {
        let is_in_its_unit =
            ColumnUnit::of_heading(column, Content::Frequency) == ColumnUnit::of_heading(taken, Content::Frequency);
        column.is_free()
            && column.has_stem(FREQUENCY_STEMS)
            && !column.has_stem(NOT_AN_INPUT)
            && !(is_in_its_unit && column.compares_with(taken, |later, first| later <= first))
    };
    if let (Some(rival), Some(role)) = (plan.columns.iter().find(is_rival), plan.role(FREQUENCY)) {
        plan.ask(OpenQuestion::Rivals { role: role.as_named(), columns: vec![taken.name.clone(), rival.name.clone()] });
    }
}

/// Whether a column holds numbers that could be an input of the scenario.
fn could_be_a_frequency(column: &TableColumn, _: &ImportPlan) -> bool {
    column.is_mostly_numbers() && !column.counts_rows() && !column.has_stem(NOT_AN_INPUT) && !column.has_stem("sil")
}

/// Whether a column could hold probabilities: none of its numbers is above 1, and some are below.
fn could_be_a_factor(column: &TableColumn, plan: &ImportPlan) -> bool {
    let are_factors = column.values().all(|factor| factor <= 1.0) && column.values().any(|factor| factor < 1.0);
    are_factors && could_be_a_frequency(column, plan) && !column.has_stem(FREQUENCY_STEMS)
}

fn is_headed_as_name(column: &TableColumn) -> bool {
    column.has_word(LAYER_WORDS) && !column.has_word("pfd") && !column.has_stem("independent?")
}

/// The digits in a column's heading, such as the 2 of `IPL 2`.
fn number_in(column: &TableColumn) -> String {
    column.title.chars().filter(char::is_ascii_digit).collect()
}

/// `IPL 2` goes with `PFD 2`, and with a `PFD` just after it.
fn go_together(name: &TableColumn, pfd: &TableColumn, plan: &ImportPlan) -> bool {
    let are_neighbours = || plan.columns.windows(2).any(|pair| pair[0].name == name.name && pair[1].name == pfd.name);
    let is_numbered = !number_in(pfd).is_empty() && !number_in(name).is_empty();
    pfd.has_word("pfd") && if is_numbered { number_in(name) == number_in(pfd) } else { are_neighbours() }
}

/// Whether a column holds a layer's PFD: it goes with a column of names, or is named for a kind of layer. Kinds are not
/// suggested beside names, since that could credit one layer twice.
fn is_a_layers_pfd(column: &TableColumn, plan: &ImportPlan) -> bool {
    let mut names = plan.indices(NAME).map(|index| &plan.columns[index]).peekable();
    if names.peek().is_some() {
        return names.any(|name| go_together(name, column, plan));
    }
    let is_named_for_a_kind = column.has_word(KINDS_OF_LAYER)
        && column.words().all(|word| is_among(KINDS_OF_LAYER, word) || is_among(WORDS_BESIDE_KIND, word));
    is_named_for_a_kind && column.cells().all(|cell| says_none(cell) || number::is_number(cell))
}

fn says_none(cell: &str) -> bool {
    is_no_value(cell) || is_among("none|nenhuma|nenhum", &fold(cell))
}

/// Whether a cell gives a PFD other than 1, which would be no layer.
fn claims_credit(pfd: &str) -> bool {
    !says_none(pfd) && ['.', ','].iter().all(|&decimal| number::parse(pfd, Some(decimal)) != Ok(1.0))
}

/// The indices of the table's columns that describe one layer.
struct LayerColumns {
    name: Option<usize>,
    pfd: Option<usize>,
    independent: Option<usize>,
    /// Whether the PFD differs from row to row, so that a column by kind holds a barrier for each cause.
    varies: bool,
}

/// Sorts the table's columns of names, PFDs and independence into layers.
fn layers(plan: &ImportPlan, data: &DataRows) -> Vec<LayerColumns> {
    let named = |name| LayerColumns { name: Some(name), pfd: None, independent: None, varies: false };
    let mut layers: Vec<LayerColumns> = plan.indices(NAME).map(named).collect();
    for pfd in plan.indices(PFD) {
        if let Some(place) = layer_for(pfd, &layers, plan, |layer| layer.pfd.is_none()) {
            layers[place].pfd = Some(pfd);
        } else {
            let values: HashSet<&str> =
                data.rows.iter().map(|row| row.cell(pfd)).filter(|cell| claims_credit(cell)).collect();
            layers.push(LayerColumns { name: None, pfd: Some(pfd), independent: None, varies: values.len() > 1 });
        }
    }
    for column in plan.indices(INDEPENDENT) {
        if let Some(place) = layer_for(column, &layers, plan, |layer| layer.independent.is_none()) {
            layers[place].independent = Some(column);
        }
    }
    layers
}

/// The place of the layer that a column belongs to, among those that lack such a column: the one with the same number
/// in its heading, or else the nearest before it, or else the first.
fn layer_for(
    column: usize,
    layers: &[LayerColumns],
    plan: &ImportPlan,
    lacks_it: fn(&LayerColumns) -> bool,
) -> Option<usize> {
    let candidates = || (0..layers.len()).filter(|&place| lacks_it(&layers[place]));
    let first_column = |place: &usize| layers[*place].first_column();
    let number = number_in(&plan.columns[column]);
    let has_its_number = |place: &usize| {
        !number.is_empty() && first_column(place).is_some_and(|first| number_in(&plan.columns[first]) == number)
    };
    let nearest_before = candidates().filter(|place| first_column(place) < Some(column)).max_by_key(first_column);
    candidates().find(has_its_number).or(nearest_before).or(candidates().next())
}

impl LayerColumns {
    fn first_column(&self) -> Option<usize> {
        self.name.or(self.pfd)
    }

    /// The layer as the worksheet's cell would list it. `None` where the row does not have this layer.
    fn listed(&self, row: &Row, cause: &str, plan: &ImportPlan) -> Option<String> {
        let cell = |column: Option<usize>| column.map(|column| row.cell(column)).filter(|cell| !says_none(cell));
        let pfd = cell(self.pfd);
        if cell(self.name).is_none() && !pfd.is_some_and(claims_credit) {
            return None;
        }
        let name = if self.name.is_some() {
            // A PFD beside an empty name is kept, so that the worksheet refuses it.
            cell(self.name).unwrap_or("").replace(';', ",").replace('=', "≈")
        } else {
            let kind = &plan.columns[self.pfd?].name;
            plain_name(&if self.varies { format!("{kind} ({cause})") } else { kind.clone() })
        };
        let is_credited = cell(self.independent).is_none_or(|cell| yes_or_no(cell) == Some(true));
        Some(ListedLayer { name: &name, value: Some(pfd.unwrap_or("")), is_credited }.to_string())
    }
}

/// Joins the columns of layers into one, and writes the rows.
fn take_joined(
    sheet: &Sheet,
    plan: &ImportPlan,
    data: &DataRows,
    options: &ImportOptions,
    summary: &mut ImportSummary,
) -> Result<Applied, Problems> {
    ok_unless(values_without_heading(plan, data), ())?;
    let layers = layers(plan, data);
    let first_of_layers = layers.first().and_then(LayerColumns::first_column);
    // The columns that the worksheet has as they are, and one that takes the joined layers.
    let mut columns = Vec::from_iter(
        (0..plan.columns.len()).filter(|&index| plan.columns[index].field.and_then(LopaColumn::of).is_some()),
    );
    let joined = plan.index(LAYERS).or(first_of_layers);
    if !plan.has(LAYERS) {
        columns.extend(first_of_layers);
    }
    let field = |column: usize| if Some(column) == joined { Some(LAYERS) } else { plan.columns[column].field };
    let fields = columns.iter().filter_map(|&column| Some((field(column)?, plan.columns[column].name.clone())));

    let cause_column = plan.index(CAUSE);
    let mut cause = "";
    let mut rows = Vec::new();
    for row in &data.rows {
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
    let mut joined_plan = ImportPlan::with_columns(plan.file.as_deref(), fields);
    sheet.take(&mut joined_plan, &DataRows { rows, decimal: data.decimal }, options, summary)
}
