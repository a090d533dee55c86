//! What is left out of a history or doubtful in it, as data and in words. The rest is analysed all the same.

use serde::{Deserialize, Serialize};

use crate::base::date::Day;
use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::base::message::Message;
use crate::base::problem::Place;
use crate::base::problem::words::short;
use crate::studies::repairs::lists::RepairsList;
use crate::studies::repairs::model::{Clock, Duplicates, Repairs};

/// A message names this many orders, tags or types, and counts the rest.
const MOST_NAMED: usize = 3;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Caution {
    /// The user has not given both ends of the window, so these are used.
    WindowGuessed { from: Day, to: Day },
    /// These tags have ages, and no age at which their observation ended.
    EndsGuessed(Vec<String>),
    /// Nothing is known of tags that never failed, so only this many count.
    FleetGuessed(usize),
    /// More tags have a name than the fleet is said to have.
    FleetLarger { stated: usize, named: usize },
    /// A part of the window has no failure for far longer than chance allows.
    Silence { from: Day, to: Day },
    /// Each first spelling is taken for the tag with the second.
    Respelled(Vec<[String; 2]>),
    /// These types count, though nothing says that they are failures.
    UnsettledTypes(Vec<String>),
    /// This many orders are left out, for having one of these types, statuses or modes.
    NotFailures { count: usize, texts: Vec<String> },
    /// This many orders have a fault. The first few are named.
    Orders { fault: Fault, count: usize, first_row: usize, named: Vec<NamedOrder> },
}

/// What can be wrong with an order that would otherwise count.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Fault {
    NoTag,
    NoStart,
    OutsideWindow,
    /// It lies in the window, but before its tag was installed or after it was removed.
    TagNotWatched,
    EndsBeforeStart,
    /// An earlier order tells of the same event.
    SameEvent(Duplicates),
    /// It is counted once with an earlier order of another mode, so its own mode loses a failure.
    OtherMode,
}

/// What a user knows an order by.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct NamedOrder {
    number: String,
    tag: String,
    clock: Clock,
    start: Option<f64>,
}

impl NamedOrder {
    pub fn of(repairs: &Repairs, row: usize) -> Self {
        let order = repairs.orders.get(row);
        Self { number: short(order.number), tag: short(order.tag), clock: repairs.clock, start: order.start }
    }

    /// `4000100 (P-101B, 2019-08-07)`, or as much of it as the order has.
    pub fn words(&self, t: Language) -> String {
        let parts = [self.number.clone(), self.tag.clone(), self.clock.text(self.start, t)].into_iter();
        match &Vec::from_iter(parts.filter(|part| !part.is_empty()))[..] {
            [] => t.history_blank().to_owned(),
            [only] => only.clone(),
            [first, rest @ ..] => format!("{first} ({})", rest.join(", ")),
        }
    }
}

/// The rows that have each fault.
#[derive(Default)]
pub struct Faults(Vec<(Fault, Vec<usize>)>);

impl Faults {
    pub fn extend(&mut self, fault: Fault, rows: impl IntoIterator<Item = usize>) {
        match self.0.iter_mut().find(|(other, _)| *other == fault) {
            Some((_, known)) => known.extend(rows),
            None => self.0.push((fault, rows.into_iter().collect())),
        }
    }

    /// Returns a caution for each fault. Orders that the user has said are separate events need none.
    pub fn cautions(&self, repairs: &Repairs) -> Vec<Caution> {
        let mut cautions = Vec::new();
        for (fault, rows) in self.0.iter().filter(|(fault, _)| *fault != Fault::SameEvent(Duplicates::Each)) {
            let Some(&first_row) = rows.first() else { continue };
            let named = rows.iter().take(MOST_NAMED).map(|&row| NamedOrder::of(repairs, row)).collect();
            cautions.push(Caution::Orders { fault: *fault, count: rows.len(), first_row, named });
        }
        cautions
    }
}

impl Caution {
    /// Whether it tells that the window or the fleet was guessed from the orders, or that failures may be missing.
    pub fn biases(&self) -> bool {
        let is_guess = matches!(self, Self::WindowGuessed { .. } | Self::EndsGuessed(_) | Self::FleetGuessed(_));
        is_guess || self.hides_failures()
    }

    /// Whether it tells that failures may be missing from the window.
    fn hides_failures(&self) -> bool {
        matches!(self, Self::Silence { .. } | Self::Orders { fault: Fault::NoTag | Fault::NoStart, .. })
    }

    /// Where the user can settle it. The window and the fleet are asked for above the orders.
    pub fn place(&self, study: StudyId) -> Place {
        match self {
            Self::Orders { first_row, .. } => Place::row(RepairsList::Orders(study), *first_row),
            Self::EndsGuessed(_) => Place::list(RepairsList::Tags(study)),
            _ => Place::list(RepairsList::Orders(study)),
        }
    }
}

/// Lists the first few of `count` names, and counts the rest.
pub fn first_few(names: impl Iterator<Item = String>, count: usize, t: Language) -> String {
    let rest = count.saturating_sub(MOST_NAMED);
    let more = (rest > 0).then(|| say! { t, rest = t.count(rest); "{rest} more", "mais {rest}" });
    t.list(names.take(MOST_NAMED).chain(more))
}

/// Lists the first few of the user's texts, in quotation marks.
pub fn quoted(texts: &[String], t: Language) -> String {
    let quote =
        |text: &String| if text.is_empty() { t.history_blank().to_owned() } else { format!("“{}”", short(text)) };
    first_few(texts.iter().map(quote), texts.len(), t)
}

reasons!(Caution);

impl Message for Caution {
    fn words(&self, t: Language) -> String {
        match self {
            Self::WindowGuessed { from, to } => say! { t, from = t.date(*from), to = t.date(*to);
                "The window of observation is taken from the orders: {from} to {to}. That drops the quiet time around \
                 them, so the rate is too high and the trend is biased. Give the dates that the history covers.",
                "A janela de observação foi tirada das ordens: {from} a {to}. Isso omite o tempo sem falhas em volta \
                 delas: a taxa fica alta demais, e a tendência, enviesada. Informe as datas que o histórico cobre."
            },
            Self::EndsGuessed(tags) => say! { t, tags = quoted(tags, t);
                "No age is given at which observation ended for {tags}. Each is taken to end at its last repair, so \
                 the rate is too high and the trend is biased. Give the age to which each was watched.",
                "Não há idade de fim da observação para {tags}. Cada tag termina no seu último reparo: a taxa fica \
                 alta demais, e a tendência, enviesada. Informe até que idade cada um foi observado."
            },
            Self::FleetGuessed(count) => say! { t, count = t.count(*count);
                "Only the tags that have an order count ({count}). If others never failed, the rate per tag is too \
                 high. Say how many tags were watched in all, or list them.",
                "Só contam os tags que têm ordem ({count}). Se outros nunca falharam, a taxa por tag está alta \
                 demais. Diga quantos tags foram observados ao todo, ou liste-os."
            },
            Self::FleetLarger { stated, named } => say! { t, stated = t.count(*stated), named = t.count(*named);
                "The number of tags is given as {stated}, but {named} are named, and all of them count. Correct the \
                 number, or look for misspelled tags.",
                "O número de tags informado é {stated}, mas há {named} com nome, e todos contam. Corrija o número ou \
                 procure tags com erro de grafia."
            },
            Self::Silence { from, to } => say! { t, from = t.date(*from), to = t.date(*to);
                "Nothing failed from {from} to {to}, which is far longer than usual. Check the window, the export and \
                 those two dates: if that time is missing from the history, the rate is too low and the trend is \
                 false.",
                "Nada falhou de {from} a {to}, muito mais tempo que o usual. Confira a janela, a exportação e essas \
                 duas datas: se o período falta no histórico, a taxa fica baixa demais, e a tendência é falsa."
            },
            Self::Respelled(pairs) => {
                let pair = |[other, first]: &[String; 2]| format!("“{}” = “{}”", short(other), short(first));
                say! { t, pairs = first_few(pairs.iter().map(pair), pairs.len(), t);
                    "Tags that differ only in case, accents or spaces count as one: {pairs}.",
                    "Tags que só diferem em maiúsculas, acentos ou espaços contam como um só: {pairs}."
                }
            }
            Self::UnsettledTypes(types) => say! { t, types = quoted(types, t);
                "Orders of these types count as failures, though nothing says that they are: {types}. Leave out any \
                 that is preventive work or an inspection.",
                "As ordens destes tipos contam como falhas, embora nada diga que sejam: {types}. Deixe de fora o que \
                 for preventiva ou inspeção."
            },
            Self::NotFailures { count, texts } => say! { t, orders = t.n_orders(*count), texts = quoted(texts, t);
                "Left out as not failures: {orders}, marked {texts}.",
                "Fora da conta por não serem falhas: {orders}, com {texts}."
            },
            Self::Orders { fault, count, named, .. } => {
                let named = first_few(named.iter().map(|order| order.words(t)), *count, t);
                fault.words(&t.n_orders(*count), &named, t)
            }
        }
    }
}

impl Fault {
    fn words(self, orders: &str, named: &str, t: Language) -> String {
        match self {
            Self::NoTag => say!(
                t,
                "Left out for having no tag, which lowers the rate: {orders}. Fill in the tag of {named}.",
                "Fora da conta por falta de tag, o que reduz a taxa: {orders}. Preencha o tag de {named}."
            ),
            Self::NoStart => say!(
                t,
                "Left out for having no date or age, which lowers the rate: {orders}. Fill it in for {named}.",
                "Fora da conta por falta de data ou idade, o que reduz a taxa: {orders}. Preencha-a em {named}."
            ),
            Self::OutsideWindow => say!(
                t,
                "Left out for being outside the window: {orders}. Check the window and the start of {named}.",
                "Fora da janela, e por isso fora da conta: {orders}. Confira a janela e o início de {named}."
            ),
            Self::TagNotWatched => say!(
                t,
                "Left out for being outside the time in which their own tag was watched: {orders}. Check the list of \
                 tags and the start of {named}.",
                "Fora do período em que o próprio tag foi observado, e por isso fora da conta: {orders}. Confira a \
                 lista de tags e o início de {named}."
            ),
            Self::EndsBeforeStart => say!(
                t,
                "The end is before the start in {orders}. The failure still counts, but its dates give no down time. \
                 Check the dates of {named}.",
                "O fim vem antes do início em {orders}. A falha conta, mas suas datas não dão tempo parado. Confira \
                 as datas de {named}."
            ),
            Self::SameEvent(Duplicates::Once) => say!(
                t,
                "Counted as one event with an earlier order on the same tag: {orders}. See {named}.",
                "Contadas como um só evento com uma ordem anterior do mesmo tag: {orders}. Veja {named}."
            ),
            Self::OtherMode => say!(
                t,
                "An event that is counted once keeps its first mode, so another mode loses a failure in {orders}. \
                 See {named}, and count each order if they were separate failures.",
                "Um evento contado uma vez fica com o primeiro modo, e outro modo perde uma falha em {orders}. Veja \
                 {named}, e conte cada ordem se foram falhas distintas."
            ),
            Self::SameEvent(_) => say!(
                t,
                "One event may be counted twice: {orders} on a tag that had another at the same time. See {named}, \
                 and say whether such orders count once.",
                "Um evento pode estar contado duas vezes: {orders} em tag que tinha outra ao mesmo tempo. Veja \
                 {named} e diga se essas ordens contam uma só vez."
            ),
        }
    }
}
