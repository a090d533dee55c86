//! Recognises what people keep beside their data: ids, notes and breakdowns in columns, and totals in the last rows.

use super::{TableColumn, fold_heading, is_among};
use crate::kit::table::notice::SkippedRow;
use crate::kit::table::text::Row;

const NOTES: &str = "comment|comments|comentario|comentarios|note|notes|obs|obs.|observacao|observacoes|remark|\
    remarks|source|fonte|date|data";
/// Headings over personal data. Such a column is never read, and the preview does not show its cells.
const PERSONAL: &str = "e-mail|email|email address|endereco de e-mail|endereco de email|recipient email|username|\
    nome de usuario|ip address|endereco ip|endereco de ip|ipaddr|phone|telefone";
const ROW_NUMBERS: &str = "#|no|no.|nr|nr.|nº|n°|seq|seq.|row|index";
/// Words that make any heading an id's.
const IDS: &str = "id|serial|serie|sn|tag|code|codigo|cod|ref|matricula|patrimonio|ramal|badge|phone|extension";
/// Things that are numbered or named. A heading of one, perhaps with a word for "number", is an id's.
const THINGS: &str = "unit|item|part|pump|motor|valve|bearing|equipment|machine|asset|vehicle|specimen|sample|\
    component|lot|employee|staff|unidade|peca|bomba|equipamento|maquina|veiculo|frota|amostra|\
    componente|lote";
const NUMBER_WORDS: &str = "no|nr|num|number|numero|n|nº|de|do|da";
/// Words of a heading over something by which data could be broken down.
const BREAKDOWNS: &str = "site|plant|planta|line|linha|location|local|area|sector|setor|region|regiao|shift|turno|\
    supplier|vendor|manufacturer|brand|make|fornecedor|fabricante|marca|customer|cliente|model|modelo|batch|group|\
    grupo|subset|company|empresa|department|departamento|dept|role|job|cargo|operator|operador";
const TOTALS: &str = "total|totals|totais|subtotal|grand total|total geral|sum|soma";
const STATISTICS: &str = "mean|average|avg|media|median|mediana|mode|moda|overall|consensus|consenso|count|\
    std dev|std error|stdev|standard deviation|desvio padrao|mtbf|mttf";

impl TableColumn {
    /// Whether the column holds e-mail addresses, phone numbers or their like.
    pub fn is_personal(&self) -> bool {
        self.is_headed(PERSONAL)
    }

    /// Whether the column holds notes, addresses or the rows' numbers, which no kind of table reads.
    pub(super) fn is_a_note(&self) -> bool {
        let values: Vec<f64> = self.values().collect();
        let rises = values.windows(2).all(|pair| pair[0] < pair[1]);
        let numbers_rows = (self.is_headed(ROW_NUMBERS) && rises) || (self.title.is_empty() && self.counts_rows());
        numbers_rows || (self.is_headed(NOTES) && !self.holds_known_words()) || self.is_personal()
    }

    /// Whether the heading is that of an id, such as `Serial no.`, `Pump #`, `S/N` or `ASSETNUM`.
    pub fn is_an_id(&self) -> bool {
        // `assetnum` is a known word and a word for "number", run together.
        let is_compound_id = |word: &str| {
            let stem = ["id", "num", "number"].iter().find_map(|end| word.strip_suffix(end));
            stem.is_some_and(|stem| [IDS, THINGS, BREAKDOWNS].iter().any(|words| is_among(words, stem)))
        };
        let is_numbered_thing =
            self.has_word(THINGS) && self.words().all(|word| is_among(THINGS, word) || is_among(NUMBER_WORDS, word));
        self.has_word(IDS) || self.is_headed("s/n") || is_numbered_thing || self.words().any(is_compound_id)
    }

    /// Whether the heading names something to group the data by, such as a site or a supplier.
    pub fn is_a_breakdown(&self) -> bool {
        self.has_word(BREAKDOWNS)
    }

    /// Whether the heading is that of a total or a statistic of the other columns.
    pub fn is_a_summary(&self) -> bool {
        self.is_headed_without_unit(TOTALS) || self.is_headed_without_unit(STATISTICS)
    }
}

pub fn is_total(text: &str) -> bool {
    is_among(TOTALS, &fold_heading(text))
}

/// Returns the last rows of a table, if they sum up those above. The first row is always data.
pub fn summary_rows(data: &[&Row]) -> Vec<SkippedRow> {
    let mut summaries = Vec::new();
    for index in (1..data.len()).rev() {
        let Some(word) = summary_word(data[index], &data[..index]) else { break };
        summaries.push(SkippedRow::new(data[index].number, word));
    }
    summaries.reverse();
    summaries
}

/// Returns a row's first filled cell, if it is a word such as "Total" or "Mean". A word that also stands higher in its
/// column, as a supplier named Total may, is data.
fn summary_word<'a>(row: &'a Row, rows_above: &[&Row]) -> Option<&'a str> {
    let column = row.cells.iter().position(|cell| !cell.is_empty())?;
    let word = row.cell(column);
    let is_summary = is_total(word) || is_among(STATISTICS, &fold_heading(word));
    (is_summary && rows_above.iter().all(|above| above.cell(column) != word)).then_some(word)
}
