//! How an item's score came about, step by step, with the numbers that the engine used.

use super::ranking::{converted_title, corner_names, stated};
use crate::base::label::Language;
use crate::engine::conversion::{Reading, bracket, unit_position};
use crate::engine::fuzzy::extent;
use crate::engine::judgement::{Agreement, Consensus, Crisp, Pooled, Similarity};
use crate::judgement::analysis::{Basis, ItemResult, Judged, Share};
use crate::kit::table::results::{Cell, Table};
use crate::kit::working::Step;

/// With more experts than this, the similarity matrix is shown by term.
const MOST_IN_MATRIX: usize = 15;

pub fn item_working(judged: &Judged, row: usize, t: Language) -> Vec<Step> {
    let Some(result) = &judged.results[row] else { return vec![Step::new(t.unanswered(), t.working_unanswered(), [])] };
    let mut steps = match &result.basis {
        Basis::Given => vec![Step::new(t.given_column(), t.working_given(), [t.corners(&result.aggregate.written())])],
        Basis::Answers { pooled, .. } => Answers { judged, pooled, shares: judged.shares(row), t }.steps(),
    };
    steps.push(crisp(judged, result, t));
    steps.extend(conversion(judged, result, t));
    steps
}

/// A number as an operand: a negative one goes in brackets.
fn operand(value: f64, t: Language) -> String {
    if value < 0.0 { format!("({})", t.number(value)) } else { t.number(value) }
}

struct Answers<'a> {
    judged: &'a Judged,
    pooled: &'a Pooled,
    shares: Vec<Share>,
    t: Language,
}

impl Answers<'_> {
    fn steps(&self) -> Vec<Step> {
        let t = self.t;
        // The first expert's sums are written out; the table has everyone's results.
        let [first, _, ..] = &self.shares[..] else {
            let answer = |share: &Share| format!("{}: {}", self.code(share), self.symbol(share.term));
            let answers = self.shares.iter().map(answer).chain([t.corners(&self.pooled.aggregate.written())]);
            return vec![Step::new(t.one_answer(), t.working_one_answer(), answers)];
        };
        let mut steps = Vec::new();
        if self.judged.all_answers.method.uses_agreement() {
            steps.extend([self.similarity(), self.agreement(first), self.relative(first)]);
        }
        steps.extend([self.weight(first), self.consensus(first), self.aggregate()]);
        steps
    }

    fn code(&self, share: &Share) -> &str {
        &self.judged.experts[share.expert].code
    }

    fn symbol(&self, term: usize) -> &str {
        &self.judged.terms[term].symbol
    }

    fn similarity(&self) -> Step {
        let (t, judged) = (self.t, self.judged);
        let (heads, corner): (Vec<(String, usize)>, _) = if self.shares.len() <= MOST_IN_MATRIX {
            let experts = self.shares.iter().map(|share| (self.code(share).to_owned(), share.term));
            (experts.collect(), t.expert_column())
        } else {
            let terms = self.pooled.camps.iter().map(|camp| (self.symbol(camp.term).to_owned(), camp.term));
            (terms.collect(), t.term_column())
        };
        let mut table =
            Table::new(t.similarity_matrix(), [corner].into_iter().chain(heads.iter().map(|(name, _)| name.as_str())));
        for (name, p) in &heads {
            let name =
                if self.shares.len() > MOST_IN_MATRIX { name.clone() } else { format!("{name} ({})", self.symbol(*p)) };
            let similarities = heads.iter().map(|&(_, q)| judged.aggregator.similarity(*p, q).into());
            table.push(None, [Cell::Code(name)].into_iter().chain(similarities));
        }

        let (low, high) = extent(&judged.all_answers.terms);
        let by_area = judged.all_answers.method.similarity == Similarity::Area;
        let example = self.pooled.camps.windows(2).take(1).map(|pair| {
            let (p, q) = (pair[0].term, pair[1].term);
            let (first, second) = (judged.all_answers.terms[p], judged.all_answers.terms[q]);
            let overlap = first.overlap(second);
            let sum = if by_area {
                format!("{} / {}", t.number(overlap.intersection), t.number(overlap.union))
            } else {
                format!("1 − {} / {}", t.number(first.distance(second)), t.number(high - low))
            };
            format!(
                "S({}, {}) = {sum} = {}",
                self.symbol(p),
                self.symbol(q),
                t.number(judged.aggregator.similarity(p, q))
            )
        });
        let (explanation, formula) =
            if by_area { (t.working_area(), t.area_formula()) } else { (t.working_distance(), t.distance_formula()) };
        Step {
            table: Some(table),
            ..Step::new(t.similarity(), explanation, [formula.to_owned()].into_iter().chain(example))
        }
    }

    fn agreement(&self, share: &Share) -> Step {
        let t = self.t;
        let rms = self.judged.all_answers.method.agreement == Agreement::Rms;
        let terms = self.pooled.camps.iter().filter_map(|camp| {
            let count = camp.experts - u32::from(!rms && camp.term == share.term);
            let similarity = t.number(self.judged.aggregator.similarity(share.term, camp.term));
            (count > 0).then(|| format!("{count} × {similarity}{}", if rms { "²" } else { "" }))
        });
        let mean = format!("({}) / {}", terms.collect::<Vec<_>>().join(" + "), self.shares.len() - 1);
        let (explanation, formula, sum) = if rms {
            (t.working_rms(), "Aᵢ = √(Σ Sᵢⱼ² / (n − 1))", format!("√({mean})"))
        } else {
            (t.working_mean(), "Aᵢ = Σ Sᵢⱼ / (n − 1)", mean)
        };
        Step::new(t.agreement(), explanation, [formula.to_owned(), self.line("A", share, &sum, share.agreement)])
    }

    fn line(&self, symbol: &str, share: &Share, sum: &str, value: f64) -> String {
        format!("{symbol}({}) = {sum} = {}", self.code(share), self.t.number(value))
    }

    /// `part / total`, or an equal share where the total is 0.
    fn fraction(&self, part: f64, total: f64) -> String {
        if total > 0.0 {
            format!("{} / {}", self.t.number(part), self.t.number(total))
        } else {
            format!("1 / {}", self.shares.len())
        }
    }

    fn relative(&self, share: &Share) -> Step {
        let (t, total) = (self.t, self.pooled.total_agreement);
        let explanation = if total > 0.0 { t.working_relative() } else { t.working_no_agreement() };
        let line = self.line("R", share, &self.fraction(share.agreement, total), share.relative);
        Step::new(t.relative_agreement(), explanation, ["Rᵢ = Aᵢ / Σ A".to_owned(), line])
    }

    fn weight(&self, share: &Share) -> Step {
        let (t, total) = (self.t, self.pooled.total_weight);
        let explanation = if total > 0.0 { t.working_weight() } else { t.working_no_weight() };
        let sum = self.fraction(self.judged.all_answers.experts[share.expert].weight, total);
        Step::new(
            t.weight_column(),
            explanation,
            ["wᵢ = totalᵢ / Σ total".to_owned(), self.line("w", share, &sum, share.weight)],
        )
    }

    fn consensus(&self, share: &Share) -> Step {
        let (t, method) = (self.t, self.judged.all_answers.method);
        let (w, r, beta) = (t.number(share.weight), t.number(share.relative), method.beta.get());
        let product = self.pooled.total_product();
        let (formula, sum) = match method.consensus {
            Consensus::Blend => {
                ("Cᵢ = β·wᵢ + (1 − β)·Rᵢ", format!("{} × {w} + {} × {r}", t.tick(beta), t.tick(1.0 - beta)))
            }
            Consensus::Average => ("Cᵢ = (wᵢ + Rᵢ) / 2", format!("({w} + {r}) / 2")),
            Consensus::Product if product > 0.0 => ("Cᵢ = Rᵢ·wᵢ / Σ R·w", format!("{r} × {w} / {}", t.number(product))),
            Consensus::Product | Consensus::Weight => ("Cᵢ = wᵢ", format!("w({})", self.code(share))),
        };
        let mut table = Table::new(t.expert_by_expert(), [t.expert_column(), t.term_column(), "A", "R", "w", "C"]);
        for share in &self.shares {
            let agreement =
                [share.agreement, share.relative].map(|value| method.uses_agreement().then_some(value).into());
            let names = [self.code(share), self.symbol(share.term)].map(Cell::code);
            table.push(None, names.into_iter().chain(agreement).chain([share.weight.into(), share.consensus.into()]));
        }
        let equations = [formula.to_owned(), self.line("C", share, &sum, share.consensus)];
        Step { table: Some(table.trimmed()), ..Step::new(t.consensus(), t.working_consensus(), equations) }
    }

    fn aggregate(&self) -> Step {
        let (t, shapes) = (self.t, &self.judged.all_answers.terms);
        let corners = corner_names(self.pooled.camps.iter().all(|camp| shapes[camp.term].written().len() < 4));
        let columns = [t.term_column(), "n", "Σ C"].into_iter().chain(corners.iter().map(|&(name, _)| name));
        let mut table = Table::new(t.term_by_term(), columns);
        for camp in &self.pooled.camps {
            let head = [Cell::code(self.symbol(camp.term)), camp.experts.into(), camp.consensus.into()];
            table.push(
                None,
                head.into_iter().chain(corners.iter().map(|&(_, k)| shapes[camp.term].corners()[k].into())),
            );
        }
        let line = |&(name, k): &(&str, usize)| {
            let product = |consensus: f64, corner: f64| format!("{} × {}", t.number(consensus), operand(corner, t));
            let parts: Vec<_> =
                self.pooled.camps.iter().map(|camp| product(camp.consensus, shapes[camp.term].corners()[k])).collect();
            format!("{name} = {} = {}", parts.join(" + "), t.number(self.pooled.aggregate.corners()[k]))
        };
        Step { table: Some(table), ..Step::new(t.aggregate(), t.working_aggregate(), corners.iter().map(line)) }
    }
}

fn crisp(judged: &Judged, result: &ItemResult, t: Language) -> Step {
    let [a, b, c, d] = result.aggregate.corners().map(|corner| operand(corner, t));
    let crisp = judged.all_answers.method.crisp;
    let (formula, sum) = match (crisp, result.aggregate.written().len()) {
        (Crisp::Centroid, 4) => (
            "(c² + c·d + d² − a² − a·b − b²) / 3(c + d − a − b)",
            format!("({c}² + {c} × {d} + {d}² − {a}² − {a} × {b} − {b}²) / 3({c} + {d} − {a} − {b}) = "),
        ),
        (Crisp::Centroid, _) => ("(a + m + b) / 3", format!("({a} + {b} + {d}) / 3 = ")),
        (Crisp::Mode, 4) => ("(b + c) / 2", format!("({b} + {c}) / 2 = ")),
        (Crisp::Mode, _) => ("m", String::new()),
    };
    let explanation = if crisp == Crisp::Centroid { t.working_centroid() } else { t.working_mode() };
    Step::new(t.crisp_value(), explanation, [format!("x = {formula}"), format!("x = {sum}{}", t.number(result.crisp))])
}

fn conversion(judged: &Judged, result: &ItemResult, t: Language) -> Option<Step> {
    let (x, reading) = (operand(result.crisp, t), &judged.reading);
    let value = t.number(reading.convert(result.crisp)?);
    let (explanation, equations) = match *reading {
        Reading::Stated(ref anchors) => {
            let ((x0, p0), (x1, p1)) = bracket(anchors, result.crisp)?;
            let line =
                |[x0, p0, x1, p1]: [String; 4]| format!("{p0} + ({p1} − {p0}) × ({x} − {x0}) / ({x1} − {x0}) = ");
            let sum = if x1 > x0 { line([x0, p0, x1, p1].map(|value| operand(value, t))) } else { String::new() };
            (t.converted_as_stated().to_owned(), vec![format!("P = {sum}{value}")])
        }
        Reading::Onisawa { low, high } => {
            let u = t.number(unit_position(result.crisp, low, high));
            let (low, high, k) = (operand(low, t), operand(high, t), t.tick(2.301));
            let position = format!("u = ({x} − {low}) / ({high} − {low}) = {u}");
            (t.converted_by_onisawa().to_owned(), vec![position, format!("P = 10^(−{k} × ∛((1 − u) / u)) = {value}")])
        }
        _ => {
            let [low, high] = [result.aggregate.low(), result.aggregate.high()].map(|end| stated(judged, end, t));
            (t.working_logarithm(&low, &high), vec![format!("10^{x} = {}", stated(judged, result.crisp, t))])
        }
    };
    Some(Step::new(converted_title(judged, t), &explanation, equations))
}
