//! Excel workbooks. The libraries are heavy, so in the browser only `src/bin/workbook.rs` calls `xlsx`.

pub mod charset;
mod hidden;
mod model;
pub mod xlsx;

pub use model::{Choices, Fault, Request, Response, SheetText, Value, Worksheet};
#[allow(unused_imports, reason = "the types of a public field")]
pub use model::{Marks, Merged, Position};

use super::problem::TableProblem;
use crate::base::label::{Language, fold};
use crate::base::limit::Limit;
use crate::base::list::List;
use crate::base::problem::Reason;

pub const MEDIA_TYPE: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

impl From<Fault> for Reason {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::Unreadable => TableProblem::Workbook.into(),
            Fault::NotText => Self::NotText,
            Fault::TooLarge => Self::PastLimit(Limit::Unpacked),
            Fault::TooManyCells => Self::PastLimit(Limit::Cells),
        }
    }
}

impl Request {
    /// The request to read a workbook within the app's limits.
    pub fn read(bytes: Vec<u8>) -> Self {
        Self::Read { bytes, most_bytes: Limit::Unpacked.most_bytes() as u64, most_cells: Limit::Cells.most() }
    }
}

impl Response {
    /// The answer to `Request::Read`. Any other answer has no sheets.
    pub fn into_sheets(self) -> Vec<SheetText> {
        if let Self::Sheets(sheets) = self { sheets } else { Vec::new() }
    }

    /// The answer to `Request::Write` or `Request::Decode`. Any other answer has no bytes.
    pub fn into_bytes(self) -> Vec<u8> {
        if let Self::Bytes(bytes) = self { bytes } else { Vec::new() }
    }
}

/// Returns the index of the sheet that is named after the list, in either language, or else of the first.
/// Case and accents do not matter.
pub fn sheet_named_or_first(sheets: &[SheetText], list: &List) -> usize {
    let named = |sheet: &SheetText| Language::ALL.iter().any(|&t| fold(list.name(t)) == fold(&sheet.name));
    sheets.iter().position(named).unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::judgement::sheets::blank::blank_answers;
    use crate::tests::*;

    fn read(bytes: Vec<u8>) -> Result<Vec<SheetText>, Fault> {
        xlsx::answer(Request::read(bytes)).map(Response::into_sheets)
    }

    fn written(sheets: Vec<Worksheet>) -> Vec<u8> {
        xlsx::answer(Request::Write(sheets)).unwrap().into_bytes()
    }

    fn part(bytes: &[u8], name: &str) -> String {
        std::io::read_to_string(zip::ZipArchive::new(std::io::Cursor::new(bytes)).unwrap().by_name(name).unwrap())
            .unwrap()
    }

    #[test]
    fn numbers_stay_numbers_and_text_stays_text() {
        let row = vec![Value::Text("1.10".into()), Value::Text("=1+1".into()), Value::Number(1.234)];
        let sheet = |name: &str| Worksheet { name: name.into(), rows: vec![row.clone()], choices: None };
        let bytes = written(vec![sheet("a/b: [a name that is far too long for Excel]"), sheet("same"), sheet("SAME")]);
        let xml = part(&bytes, "xl/worksheets/sheet1.xml");
        assert!(xml.contains("<v>1.234</v>") && !xml.contains("<f>"), "{xml}");
        let sheets = read(bytes).unwrap();
        let names: Vec<_> = sheets.iter().map(|sheet| sheet.name.as_str()).collect();
        assert_eq!(names, ["ab a name that is far too long", "same", "SAME 2"]);
        assert_eq!((sheets.len(), sheets[2].text.as_str()), (3, "\"1.10\",\"=1+1\",1.234\n"));
    }

    #[test]
    fn a_blank_answer_sheet_has_drop_downs_and_imports_once_filled() {
        let project = small_panel();
        let mut sheets = blank_answers(&project, &project.sheet(ANSWERS), STUDY.main(), &project.scales[0]);
        assert!(sheets[0].rows[1..].iter().all(|row| row.len() == 2));
        let high = sheets[1].rows[3][0].clone();
        sheets[0].rows[3].push(high);
        let bytes = written(sheets);
        let xml = part(&bytes, "xl/worksheets/sheet1.xml");
        assert!(xml.contains(r#"sqref="C2:D4""#) && xml.contains("$A$2:$A$4"), "{xml}");
        let filled = with_table(project, ANSWERS, &read(bytes).unwrap()[0].text).unwrap();
        assert_eq!(filled.shown(ANSWERS), ["1.1||L|M", "1.10||H|H", "2||H|L"]);
    }

    #[test]
    fn hidden_rows_merged_cells_and_formulas_with_no_value_are_marked() {
        let sheet = |name: &str| {
            let path = format!("{}/tests/cases/as-saved/life-{name}.xlsx", env!("CARGO_MANIFEST_DIR"));
            read(std::fs::read(path).unwrap()).unwrap().remove(0)
        };
        let [c7, c8] = [7, 8].map(|row| Position { row, column: 2 });
        assert_eq!(sheet("rollers").marks, Marks { uncalculated: vec![c7], ..Marks::default() });
        assert_eq!(sheet("couplings").marks, Marks { hidden_rows: vec![7], ..Marks::default() });
        let merged = vec![Merged { first: c7, last: c8, text: "30".into() }];
        assert_eq!(sheet("impellers").marks, Marks { merged, ..Marks::default() });
        assert!(sheet("blowers").text.contains("\n310 h,\"F\"\n400 h,\"S\"\n520 h"));
    }

    #[test]
    fn marks_belong_to_their_own_sheet_and_dates_keep_their_seconds() {
        use rust_xlsxwriter::{Format, Workbook};
        let mut workbook = Workbook::new();
        workbook.add_worksheet().set_hidden(true).write(0, 0, "x").unwrap().set_row_hidden(0).unwrap();
        let sheet = workbook.add_worksheet().set_active(true);
        let moment = 45_356.0 + 3_723.0 / 86_400.0;
        sheet.write_number_with_format(0, 0, moment, &Format::new().set_num_format("dd/mm/yyyy hh:mm")).unwrap();
        sheet.merge_range(1, 0, 1, 1, "a \"b\"", &Format::new()).unwrap();
        sheet.set_row_hidden(1).unwrap().set_row_hidden(5).unwrap();
        let [SheetText { text, marks, .. }] = &read(workbook.save_to_buffer().unwrap()).unwrap()[..] else { panic!() };
        assert!(text.starts_with("2024-03-05 01:02:03\n"), "{text}");
        assert_eq!((&marks.hidden_rows[..], marks.merged[0].text.as_str()), (&[2][..], "a \"b\""));
    }

    #[test]
    fn a_windows_file_with_few_accents_reads_rightly() {
        let words =
            "ação|Média|É|não|Nº|1ª|°C|Crítico|Ótimo|Péssimo|à|pressão média|VÁLVULA|MANUTENÇÃO|você|0,5 – a|“x”|µm|m³";
        let misread = words.split('|').filter(|word| {
            let text = format!("id;{word}\r\n1;2");
            charset::to_text(&encoding_rs::WINDOWS_1252.encode(&text).0) != Some(text)
        });
        assert_eq!(misread.collect::<Vec<_>>(), [""; 0]);
    }

    #[test]
    fn limits_hold_and_damage_is_refused() {
        let bytes =
            written(blank_answers(&ignition(), &ignition().sheet(ANSWERS), STUDY.main(), &ignition().scales[0]));
        let within =
            |most_bytes, most_cells| xlsx::answer(Request::Read { bytes: bytes.clone(), most_bytes, most_cells });
        assert_eq!((within(1000, 1000), within(1 << 20, 20)), (Err(Fault::TooLarge), Err(Fault::TooManyCells)));
        let mut rng = fastrand::Rng::with_seed(8);
        assert!((0..100).filter(|_| read(damaged(&bytes, &mut rng)).is_err()).count() > 50);
    }
}
