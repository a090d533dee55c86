//! Dates as people write them: `2024-03-05`, `05/03/2024 14:30`, `5-Mar-24`, `Mar 5, 2024`.

use std::str::FromStr;

use jiff::civil::{Date, Time, date};
use serde::{Deserialize, Serialize};

use super::label::{Language, fold};
use super::problem::Reason;
use super::read_number;

/// The first letters of each month's name: in English, and then in Portuguese if that differs.
const MONTHS: [&str; 12] =
    ["jan", "feb fev", "mar", "apr abr", "may mai", "jun", "jul", "aug ago", "sep set", "oct out", "nov", "dec dez"];

const FIRST_DAY: Date = date(1800, 1, 1);
const LAST_DAY: Date = date(2199, 12, 31);

/// A day of the calendar. As text it is `2024-03-05`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(try_from = "String", into = "String")]
pub struct Day(#[cfg_attr(test, schemars(with = "String"))] Date);

impl Day {
    /// Reads a date in any usual spelling, and drops its time of day. See `parse`.
    pub fn read(text: &str, day_first: Option<bool>) -> Result<Self, Reason> {
        Ok(Self::containing(parse(text, day_first)?))
    }

    /// The day in which a moment lies. The moment is in days, as `parse` gives it.
    pub fn containing(moment: f64) -> Self {
        let seconds = (moment.floor() as i64).saturating_mul(86_400);
        Self(FIRST_DAY.saturating_add(jiff::SignedDuration::from_secs(seconds)))
    }

    /// The moment at which the day starts, as `parse` gives it.
    pub fn number(self) -> f64 {
        self.0.duration_since(FIRST_DAY).as_secs_f64() / 86_400.0
    }

    /// The year, the month and the day of the month.
    pub fn parts(self) -> [u16; 3] {
        [self.0.year(), self.0.month().into(), self.0.day().into()].map(i16::unsigned_abs)
    }

    /// The day that has come when this many days have passed since this one started.
    pub fn after(self, days: f64) -> Self {
        Self::containing(self.number() + days)
    }
}

impl FromStr for Day {
    type Err = Reason;

    fn from_str(text: &str) -> Result<Self, Reason> {
        Self::read(text, None)
    }
}

impl TryFrom<String> for Day {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        text.parse().map_err(|_| "expected a date such as 2024-03-05")
    }
}

impl From<Day> for String {
    fn from(Day(day): Day) -> Self {
        format!("{}-{:02}-{:02}", day.year(), day.month(), day.day())
    }
}

/// Whether a number of days is a moment that `parse` could give.
pub fn is_moment(days: f64) -> bool {
    (0.0..Day(LAST_DAY).number() + 1.0).contains(&days)
}

/// Writes a moment as `2024-03-05 14:30`. Seconds, and a time of midnight, are written only where they say something.
pub fn moment_text(moment: f64) -> String {
    let seconds = (moment * 86_400.0).round() as i64;
    let day = String::from(Day::containing((seconds / 86_400) as f64));
    match [seconds / 3_600 % 24, seconds / 60 % 60, seconds % 60] {
        [0, 0, 0] => day,
        [hour, minute, 0] => format!("{day} {hour:02}:{minute:02}"),
        [hour, minute, second] => format!("{day} {hour:02}:{minute:02}:{second:02}"),
    }
}

/// A spreadsheet's numbers for the days from 1954 to 2119.
pub const DAY_NUMBERS: std::ops::Range<f64> = 20_000.0..80_000.0;

/// Like `parse`, and it also reads a spreadsheet's number for a date.
pub fn parse_cell(text: &str, decimal: Option<char>, day_first: Option<bool>) -> Result<f64, Reason> {
    const SPREADSHEET_DAY_ZERO: Day = Day(date(1899, 12, 30));
    let could_be_number = !text.contains(['/', '-', ':']);
    match could_be_number.then(|| read_number::parse(text, decimal)) {
        Some(Ok(day_number)) if DAY_NUMBERS.contains(&day_number) => Ok(SPREADSHEET_DAY_ZERO.number() + day_number),
        _ => parse(text, day_first),
    }
}

impl Language {
    /// A day in words.
    pub fn date(self, day: Day) -> String {
        self.day(&String::from(day))
    }

    /// `2024-03-05` in words. Any other text stays as it is.
    pub fn day(self, date: &str) -> String {
        let numbers: Result<Vec<usize>, _> = date.split('-').map(str::parse).collect();
        if let Ok(&[year, month, day]) = numbers.as_deref()
            && year >= 1000
            && month >= 1
            && let Some(month) = self.months().split(' ').nth(month - 1)
        {
            say!(self, "{day} {month} {year}", "{day} de {month} de {year}")
        } else {
            date.to_owned()
        }
    }
}

/// The day that is this many after 1 January 1970, as `2024-03-05`.
#[cfg(not(target_arch = "wasm32"))]
pub fn after_1970(count: u64) -> String {
    let seconds = i64::try_from(count.saturating_mul(86_400)).unwrap_or(i64::MAX);
    date(1970, 1, 1).saturating_add(jiff::SignedDuration::from_secs(seconds)).to_string()
}

/// Returns the date as days since `FIRST_DAY`, read with the day first and with the month first. The two are the same
/// where the order is plain, and a reading is `None` if it gives no real date.
pub fn readings(text: &str) -> [Option<f64>; 2] {
    let text = fold(text).replace(" de ", " ");
    // The time of day starts at the space, or at ISO's T, that comes before the first colon.
    let clock_start = text.find(':').map_or(text.len(), |colon| text[..colon].rfind([' ', 't']).unwrap_or(0));
    let (day, clock) = text.split_at(clock_start);
    let parts: Vec<&str> =
        day.split(['/', '-', '.', ' ', ',']).filter(|part| !part.is_empty()).map(without_ordinal).collect();
    let [first, second, third] = parts[..] else { return [None; 2] };
    let (first_month, second_month) = (month_in_english(first), month_in_english(second));
    let spellings = match (first.len(), first_month, second_month, third.len()) {
        (4, None, None, _) => ["%Y %m %d"; 2],
        (4, None, Some(_), _) => ["%Y %b %d"; 2],
        (_, Some(_), _, 4) => ["%b %d %Y"; 2],
        (_, Some(_), _, 2) => ["%b %d %y"; 2],
        (_, None, Some(_), 4) => ["%d %b %Y"; 2],
        (_, None, Some(_), 2) => ["%d %b %y"; 2],
        (_, None, None, 4) => ["%d %m %Y", "%m %d %Y"],
        (_, None, None, 2) => ["%d %m %y", "%m %d %y"],
        _ => return [None; 2],
    };
    let plain = [first_month.unwrap_or(first), second_month.unwrap_or(second), third].join(" ");
    let share = share_of_day(clock);
    spellings.map(|spelling| {
        let day = Date::strptime(spelling, &plain).ok().filter(|day| (FIRST_DAY..=LAST_DAY).contains(day))?;
        Some(day.duration_since(FIRST_DAY).as_secs_f64() / 86_400.0 + share?)
    })
}

/// `25th` and `1º` give `25` and `1`.
fn without_ordinal(part: &str) -> &str {
    let number = ["st", "nd", "rd", "th", "º", "°", "o"].iter().find_map(|ending| part.strip_suffix(ending));
    number.filter(|number| number.parse::<u8>().is_ok()).unwrap_or(part)
}

/// Returns the three letters of the month that this word names, if it names one.
fn month_in_english(word: &str) -> Option<&'static str> {
    MONTHS.iter().find(|names| names.split(' ').any(|name| word.starts_with(name))).map(|names| &names[..3])
}

/// The share of a day in a time such as `14:30` or `2:30:15 pm gmt-3`. No time is midnight. A time zone is ignored.
pub fn share_of_day(clock: &str) -> Option<f64> {
    let clock = clock.trim_start_matches([' ', 't']);
    let (digits, rest) =
        clock.split_at(clock.find(|sign: char| !sign.is_ascii_digit() && sign != ':').unwrap_or(clock.len()));
    let spelling = match digits {
        "" => return Some(0.0),
        "24:00" | "24:00:00" => return Some(1.0),
        _ if digits.matches(':').count() == 1 => "%H:%M",
        _ => "%H:%M:%S",
    };
    let share = Time::strptime(spelling, digits).ok()?.duration_since(Time::midnight()).as_secs_f64() / 86_400.0;
    Some(match rest.split([' ', '.']).find(|word| matches!(word.trim_start_matches(char::is_numeric), "am" | "pm")) {
        Some(half) if half.ends_with("pm") => share % 0.5 + 0.5,
        Some(_) => share % 0.5,
        None => share,
    })
}

/// Returns whether the day comes first, by the first date that can be read in only one way. `None` if there is none.
pub fn order<'a>(dates: impl Iterator<Item = &'a str>) -> Option<bool> {
    for date in dates {
        match readings(date) {
            [Some(_), None] => return Some(true),
            [None, Some(_)] => return Some(false),
            _ => {}
        }
    }
    None
}

/// Returns the date as days since `FIRST_DAY`. If `day_first` is not known, a date that needs it is refused.
pub fn parse(text: &str, day_first: Option<bool>) -> Result<f64, Reason> {
    let date = match (readings(text), day_first) {
        ([with_day_first, _], Some(true)) => with_day_first,
        ([_, with_month_first], Some(false)) => with_month_first,
        ([Some(first), Some(second)], None) if first != second => return Err(Reason::DateOrder(text.to_owned())),
        ([first, second], None) => first.or(second),
    };
    date.ok_or_else(|| Reason::NotADate(text.to_owned()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_count_of_days_gives_its_date() {
        assert_eq!(
            [0, 11_016, 19_782, 20_088].map(after_1970),
            ["1970-01-01", "2000-02-29", "2024-02-29", "2024-12-31"]
        );
    }

    #[test]
    fn dates_read_as_people_write_them() {
        let since = |text: &str| parse(text, Some(true)).map(|days| days - parse("1999-12-31", None).unwrap());
        for text in [
            "2000-03-05",
            "05/03/2000",
            "5.3.00",
            "5-Mar-00",
            "March 5, 2000",
            "5 de março de 2000",
            "2000-03-05 00:00",
        ] {
            assert_eq!(since(text), Ok(65.0), "{text}");
        }
        assert_eq!([since("2024-12-31T18:00:00"), since("1/1/2000 6:00 PM")], [Ok(9132.75), Ok(1.75)]);
        assert_eq!(
            ["2000/01/01 6:00:00 PM GMT-3", "1/1/2000 12:00 am", "1 set 2000 24:00", "2000-01-01T06:00:00.000Z"]
                .map(since),
            [1.75, 1.0, 246.0, 1.25].map(Ok)
        );
        for text in ["29/02/2023", "31/04/2020", "1/13/2020", "1.234.567", "1200", ""] {
            assert_eq!(since(text), Err(Reason::NotADate(text.into())));
        }
        assert_eq!(parse("01/02/2024", None), Err(Reason::DateOrder("01/02/2024".into())));
        assert_eq!(order(["01/02/2024", "2024-01-30", "01/13/2024"].into_iter()), Some(false));
    }
}
