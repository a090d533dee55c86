//! Alpha-factor and MGL groups, and cut sets that have no numbers.

use super::{EVENTS, near, tree};
use crate::base::label::Language;
use crate::base::list::List;
use crate::project::{Project, file as project_file};
use crate::studies::tree::findings::{cut_sets, cut_sets_findings, cut_sets_notes};
use crate::studies::tree::lists::{TreeList, TreePart};
use crate::studies::tree::problem::TreeProblem;
use crate::tests::{STUDY, with_table};

const GROUPS: TreeList = TreeList(STUDY, TreePart::Groups);

/// All of the members, each with a total of 0.02.
fn group(members: &str, table: &str) -> Project {
    let rows = String::from_iter(members.split(' ').map(|member| format!("{member},0.02,Fans\n")));
    let project = with_table(tree(&format!("T,AND,{members}"), "A,"), EVENTS, &format!("code,value,group\n{rows}"));
    with_table(project.unwrap(), GROUPS, table).unwrap()
}

/// Of three members that all fail, over the 2⁷ states of their events. `shares` are Q₁, Q₂ and Q₃.
fn all_three_fail(shares: [f64; 3]) -> f64 {
    let state = |occurring: u32| {
        let (mut failed, mut probability) = (0, 1.0);
        for members in 1..8u32 {
            let (share, occurs) = (shares[members.count_ones() as usize - 1], occurring >> (members - 1) & 1 == 1);
            failed |= if occurs { members } else { 0 };
            probability *= if occurs { share } else { 1.0 - share };
        }
        if failed == 7 { probability } else { 0.0 }
    };
    (0..128).map(state).sum()
}

#[test]
fn alpha_factors_and_greek_letters_come_from_the_table() {
    let alpha = group("A B C", "code,alpha 1,alpha 2,alpha 3,model\nFans,0.94,0.04,0.02,Alpha factors");
    assert!(near(alpha.top().at_end.value, all_three_fail([0.94, 0.04, 0.06].map(|share| 0.02 * share / 1.08))));
    assert_eq!(alpha.shown(GROUPS), ["Fans||Alpha factors||0.94|0.04|0.02|0.02|A, B, C"]);
    assert_eq!(project_file::restore(None, project_file::write(&alpha).as_bytes()).as_ref(), Ok(&alpha));
    let results = alpha.solved(STUDY);
    let sets = cut_sets(&results, results.compiled.tops()[0], Language::English).likeliest;
    assert_eq!(sets.rows[0].cells[1].shown(Language::English), "Fans [A, B, C] (common cause)");

    let greek = with_table(alpha.clone(), GROUPS, "code,model,beta,MGL γ\nFans,MGL,0.1,0.3").unwrap();
    assert!(near(greek.top().at_end.value, all_three_fail([0.018, 0.0007, 0.0006])));
    let back = with_table(greek, GROUPS, "code,model\nFans,Alpha factors").unwrap();
    assert_eq!(back.top().at_end, alpha.top().at_end);
}

#[test]
fn a_group_with_wrong_factors_says_so() {
    let alphas = |factors: &str| group("A B", &format!("code,model,alpha 1,alpha 2\nFans,Alpha factors,{factors}"));
    assert_eq!(alphas("0.9,").lacks(), [TreeProblem::NoFactors(vec!["Fans".into()]).into()]);
    assert_eq!(alphas("0,0").lacks(), [TreeProblem::OutOfRange("Fans".into(), f64::INFINITY).into()]);
    assert_eq!(
        alphas("0.5,0.25").compiled(STUDY).warnings[0].reason,
        TreeProblem::AlphasOffOne("Fans".into(), 0.75).into()
    );
    let nine = group("A B C D E F G H I", "code,model\nFans,MGL");
    assert!(nine.lacks().contains(&TreeProblem::TooManyMembers("Fans".into(), 8).into()));
    for project in [alphas("0.9,"), alphas("0,0"), nine] {
        assert_eq!(project.compiled(STUDY).target(project.compiled(STUDY).tops()[0]), None);
    }
    let refused = with_table(alphas("0.9,0.1"), GROUPS, "code,MGL γ\nFans,0.3");
    assert_eq!(refused.unwrap_err()[0].reason, TreeProblem::NoSuchFactor.into());
}

#[test]
fn cut_sets_need_no_numbers_and_show_none() {
    let (results, t) = (tree("T,AND,L R\nL,OR,A C\nR,OR,B C", "A,0.9\nB,0.9").solved(STUDY), Language::English);
    let top = results.compiled.tops()[0];
    assert_eq!(results.get(top), None);
    let sentences = Vec::from_iter(cut_sets_findings(&results, top, t).into_iter().map(|finding| finding.sentence));
    assert_eq!(sentences, ["One event is enough to cause T: C.", "T has 2 minimal cut sets."]);
    assert_eq!(cut_sets_notes(&results, top, t), [t.cut_sets_need_no_numbers()]);
    let sets = cut_sets(&results, top, t).likeliest;
    assert_eq!(sets.columns, ["#", "Events", "Order"]);
    assert_eq!(Vec::from_iter(sets.rows.iter().map(|row| row.cells[1].shown(t))), ["C", "A · B"]);
}
