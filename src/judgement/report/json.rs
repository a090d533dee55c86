//! A judgement's results as JSON.

use serde_json::{Value, json};

use crate::judgement::analysis::{Basis, Judged};
use crate::judgement::model::{Item, Judgement};

/// An object for each item. Without `judged`, the results are null.
pub fn items_json(judgement: &Judgement, judged: Option<&Judged>) -> Vec<Value> {
    let item = |(row, item): (usize, &Item)| {
        let result = judged.and_then(|judged| judged.results[row].as_ref());
        let basis = result.map(|result| &result.basis);
        json!({
            "id": item.code,
            "aggregate": result.map(|result| result.aggregate),
            "crisp": result.map(|result| result.crisp),
            "rank": result.map(|result| result.rank),
            "converted": judged.zip(result).and_then(|(judged, result)| judged.reading.convert(result.crisp)),
            "given": item.given.is_some(),
            "no_consensus": matches!(basis, Some(Basis::Answers { no_consensus: true, .. })),
            "split": matches!(basis, Some(Basis::Answers { split: Some(_), .. })),
            "far_apart": matches!(basis, Some(Basis::Answers { spread: Some(_), .. })),
        })
    };
    judgement.items.iter().enumerate().map(item).collect()
}
