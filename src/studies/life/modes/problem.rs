//! What a life study warns of about its modes and groups, as data and in words.

use super::by_group::MOST_COMPARED;
use crate::base::label::Language;
use crate::base::message::Message;
use crate::base::problem::words::short;
use crate::base::unit::Unit;

#[derive(Debug, Clone, PartialEq)]
pub enum BreakdownProblem {
    /// The study's curve is of this mode alone.
    OneModeOnly(String),
    /// The study's curve is of this group alone.
    OneGroupOnly(String),
    /// The modes age differently. At this age their failure rate is `factor` times that of the study's curve.
    ModesHidden {
        age: f64,
        factor: f64,
        unit: Unit,
    },
    /// The groups differ. `b10` is that of the worst one.
    GroupsHidden {
        worst: String,
        b10: f64,
        unit: Unit,
    },
    /// A mode's failures cannot give a shape, so it is counted at a constant rate.
    ModeWithoutShape {
        name: String,
        failed: usize,
    },
    /// These modes share one curve.
    RareModes(Vec<String>),
    FailuresWithNoMode(usize),
    /// This many failures have no group, so the curve of one group leaves them out.
    FailuresWithNoGroup(usize),
    /// The records name modes, but none can be fitted.
    NoModeToFit,
    /// This many units have a mode, and are marked as still working.
    SuspendedWithMode(usize),
    UnitsWithNoGroup {
        units: usize,
        failed: usize,
    },
    TooManyGroups,
    /// A flag names a mode or a group that is not among those of the records.
    #[cfg(not(target_arch = "wasm32"))]
    NoSuchName {
        name: String,
        names: Vec<String>,
    },
}

reasons!(BreakdownProblem);

impl Message for BreakdownProblem {
    fn words(&self, t: Language) -> String {
        match self {
            Self::OneModeOnly(name) => say! { t, name = short(name);
                "The life curve is of the mode “{name}” alone. With its other modes, the part fails sooner.",
                "A curva de vida é só do modo “{name}”. Com os outros modos, a peça falha antes."
            },
            Self::OneGroupOnly(name) => say! { t, name = short(name);
                "The life curve is of the group “{name}” alone, and says nothing of other units.",
                "A curva de vida é só do grupo “{name}”, e nada diz das outras unidades."
            },
            Self::ModesHidden { age, factor, unit } => {
                say! { t, age = t.age(*age, *unit), factor = t.two_digits(*factor);
                    "The failure modes age differently, and one curve hides that: at {age}, they give {factor} times \
                     its failure rate. See Modes and groups before you decide.",
                    "Os modos de falha envelhecem de formas diferentes, e uma só curva esconde isso: com {age}, eles \
                     dão {factor} vezes a taxa de falha dela. Veja Modos e grupos antes de decidir."
                }
            }
            Self::GroupsHidden { worst, b10, unit } => say! { t, worst = short(worst), b10 = t.age(*b10, *unit);
                "One curve hides a difference between the groups, and may be right for none of them. “{worst}” has the \
                 shortest B10 life: {b10}. Choose a group under Modes and groups.",
                "Uma só curva esconde uma diferença entre os grupos, e pode não valer para nenhum deles. “{worst}” tem \
                 a menor vida B10: {b10}. Escolha um grupo em Modos e grupos."
            },
            Self::ModeWithoutShape { name, failed: 1 } => say! { t, name = short(name);
                "The mode “{name}” has only one failure, which cannot show how it ages. It still counts in all modes \
                 together, at a constant rate.",
                "O modo “{name}” tem uma só falha, que não mostra como ele envelhece. Ele ainda conta nos modos \
                 juntos, com taxa constante."
            },
            Self::ModeWithoutShape { name, .. } => say! { t, name = short(name);
                "The failures of the mode “{name}” cannot show how it ages: they may all lie at one age. It still \
                 counts in all modes together, at a constant rate.",
                "As falhas do modo “{name}” não mostram como ele envelhece: podem estar todas em uma só idade. Ele \
                 ainda conta nos modos juntos, com taxa constante."
            },
            Self::RareModes(names) => say! { t, names = t.quoted_names(names), rare = t.rare_modes();
                "Modes with only one failure, or too few for a curve each, count together as “{rare}”: {names}.",
                "Modos com uma só falha, ou com poucas para uma curva própria, contam juntos como “{rare}”: {names}."
            },
            Self::FailuresWithNoMode(failed) => say! { t, failed = t.count(*failed);
                "Failures with no mode: {failed}. They count in all modes together, but a named mode looks better than \
                 it is if some are its own. Fill in their modes if you can.",
                "Falhas sem modo: {failed}. Elas contam nos modos juntos, mas um modo parece melhor do que é se \
                 algumas forem dele. Preencha os modos, se puder."
            },
            Self::FailuresWithNoGroup(failed) => say! { t, failed = t.count(*failed);
                "Failures with no group: {failed}. The curve leaves them out, so this group looks better than it is if \
                 some are its own. Fill in their groups if you can.",
                "Falhas sem grupo: {failed}. A curva as deixa de fora, e este grupo parece melhor do que é se algumas \
                 forem dele. Preencha os grupos, se puder."
            },
            Self::NoModeToFit => say!(
                t,
                "No mode can be fitted: none has a failure at a known age among these units.",
                "Nenhum modo pode ser ajustado: nenhum tem falha em idade conhecida entre estas unidades."
            ),
            Self::SuspendedWithMode(units) => say! { t, units = t.count(*units);
                "Units that have a failure mode but are marked as still working: {units}. They do not count as \
                 failures. If they failed, mark them F, or life looks too long.",
                "Unidades com modo de falha, mas marcadas como ainda funcionando: {units}. Elas não contam como \
                 falhas. Se falharam, marque F, ou a vida parecerá longa demais."
            },
            Self::UnitsWithNoGroup { units, failed } => say! { t, units = t.count(*units), failed = t.count(*failed);
                "Units with no group: {units}, of which {failed} failed. They are left out of the comparison, so give \
                 a group to every unit, also to those that still work.",
                "Unidades sem grupo: {units}; com falha: {failed}. Elas ficam fora da comparação; informe o grupo de \
                 todas, também das que ainda funcionam."
            },
            #[cfg(not(target_arch = "wasm32"))]
            Self::NoSuchName { name, names } if names.is_empty() => say! { t, name = short(name);
                "No record has “{name}”, since no column has this role. Give it to one with --column.",
                "Nenhum registro tem “{name}”, pois nenhuma coluna tem este papel. Atribua-o com --column."
            },
            #[cfg(not(target_arch = "wasm32"))]
            Self::NoSuchName { name, names } => say! { t, name = short(name), names = t.quoted_names(names);
                "No record has “{name}”. Choose among {names}.", "Nenhum registro tem “{name}”. Escolha entre {names}."
            },
            Self::TooManyGroups => say! { t, most = t.count(MOST_COMPARED);
                "There are more than {most} groups, so they are not compared. Use a column that many units share, \
                 such as the supplier.",
                "Há mais de {most} grupos, e eles não são comparados. Use uma coluna que muitas unidades têm em comum, \
                 como o fornecedor."
            },
        }
    }
}
