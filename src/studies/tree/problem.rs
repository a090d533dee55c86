//! The problems of fault trees and event trees.

/// What a tree study or an Open-PSA file refuses, lacks or warns of. Things are named by their codes.
#[derive(Debug, Clone, PartialEq)]
pub enum TreeProblem {
    // Files
    NotXml(String),
    Unclosed(String),
    NotOpenPsa(String),
    Unsupported(String),
    /// An element, and the attribute or the element that it needs.
    Lacks([String; 2]),
    Arguments(String, usize),
    Undefined(String),
    DefinedTwice(String),
    ForkOutOfOrder(String),
    /// An element, and the text in it.
    StrayText([String; 2]),
    Disordered(String),
    /// A factor's level, which the group's model and members do not have.
    NoSuchLevel(usize),
    /// A parameter, which is given two units.
    TwoUnits(String),
    // Edits
    NotAFormula(String),
    Loop(Vec<String>),
    RepeatedInput(String),
    InUse(String),
    FrequencyInGroup(String),
    NoSuchTime,
    NoSuchFactor,
    // Results
    Empty,
    NoInputs(Vec<String>),
    NoNumber(Vec<String>),
    NoHours(Vec<String>),
    NoBeta(Vec<String>),
    NoFactors(Vec<String>),
    /// An alpha-factor or MGL group, and the most members that it may have.
    TooManyMembers(String, usize),
    /// The gate, k and n.
    Votes(String, [usize; 2]),
    FrequenciesMeet(String),
    FrequencyMixed(String),
    FrequencyOnBranch(String),
    OutOfRange(String, f64),
    NeedsFixed(String, &'static str),
    AlreadyPerHour(String),
    TooHard,
    // Warnings
    NoStart(Vec<String>),
    NoOutcome(String, usize),
    LoneMember(Vec<String>),
    /// A group, and the sum of its alpha factors.
    AlphasOffOne(String, f64),
    Unreached(Vec<String>),
    /// These go untested for longer than the mission, and `interval` hours at the longest.
    ShortMission {
        codes: Vec<String>,
        interval: f64,
        mission_time: f64,
    },
}
