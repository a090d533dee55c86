//! The exports of form tools, saved again in the ways that people do.

use super::*;

type Rows = Vec<Vec<String>>;

fn rows(text: &str) -> Rows {
    let mut reader = csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(text.as_bytes());
    reader.records().map(|row| row.unwrap().iter().map(str::to_owned).collect()).collect()
}

fn saved(rows: &Rows, separator: u8) -> String {
    let mut writer = csv::WriterBuilder::new().delimiter(separator).flexible(true).from_writer(Vec::new());
    for row in rows {
        writer.write_record(row).unwrap();
    }
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

fn variants(plain: &Rows) -> [Rows; 6] {
    let cells = |change: fn(&String) -> String| plain.iter().map(|row| row.iter().map(change).collect()).collect();
    let empty = vec![String::new(); plain[0].len()];
    [
        cells(|cell| cell.to_uppercase()),
        cells(|cell| format!(" {cell} ")),
        [rows("Panel of March"), plain.clone()].concat(),
        [rows("Exported,2026-03-05\nExpert,E9"), vec![empty.clone()], plain.clone()].concat(),
        plain.iter().flat_map(|row| [row.clone(), empty.clone()]).collect(),
        plain.iter().map(|row| [&[String::new()], &row[..]].concat()).collect(),
    ]
}

#[test]
fn ordinary_variants_of_each_export_give_the_expected_aggregates() {
    let answers = panel(&[(TERMS, &fixture("cases/forms/scale.csv"))]).sheet(ANSWERS);
    let expected = expected("cases/forms/expected.csv");
    for name in ["clean", "long", "google-forms", "surveymonkey"] {
        let plain = rows(&fixture(&format!("cases/forms/{name}.csv")));
        for (index, variant) in variants(&plain).iter().enumerate() {
            let windows_1252 = saved(variant, b';').chars().map(|letter| u8::try_from(letter).unwrap()).collect();
            let utf16 =
                format!("\u{feff}{}", saved(variant, b'\t')).encode_utf16().flat_map(u16::to_le_bytes).collect();
            for bytes in [saved(variant, b',').into_bytes(), windows_1252, utf16] {
                let judged = answers.import_file(None, &bytes).unwrap().outcome.unwrap().project().judged();
                assert_eq!(judged.results.len(), expected.len(), "{name} {index}");
                for row in &expected {
                    let mode = judged.result(&row["id"]).aggregate.mode();
                    assert!((mode - row["m"].parse::<f64>().unwrap()).abs() < 1e-8, "{name} {index}");
                }
            }
        }
    }
}
