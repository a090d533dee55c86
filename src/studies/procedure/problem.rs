//! What a procedure refuses, lacks or warns of, as data and in words.

use crate::base::label::Language;
use crate::base::message::Message;
use crate::base::problem::words::short;

/// What a procedure refuses, lacks or warns of. A string is the code of a step or a pair, and a list holds such codes.
#[derive(Debug, Clone, PartialEq)]
pub enum ProcedureProblem {
    NestedTooDeep(String),
    /// The code does not name two steps.
    NotAPair(String),
    /// The pair has a later step disturbing an earlier one.
    LinkBackwards(String),
    MatrixSize {
        rows: usize,
        columns: usize,
        steps: usize,
    },
    /// A typed disturbance lies outside the scale, which runs from 0 to `top`.
    OffScale {
        text: String,
        top: f64,
    },
    NotAMainStep(String),
    StepsUnjudged(Vec<String>),
    /// No factor is tied to a main step.
    NoTies,
    NoDependence(Vec<String>),
    PairsUnjudged {
        blank: usize,
        pairs: usize,
    },
    /// These pairs have a value, but do not lead from a main step to a later one.
    PairsUnused(Vec<String>),
    /// A detection record's counts are too few, or found + missed is not present.
    /// A flaw is meant as in inspection: a defect in a test piece, such as a crack.
    FlawsDisagree,
    /// These steps have given values so small that they look like probabilities, on a scale of positions.
    LikeProbabilities(Vec<String>),
    CertainToFail(Vec<String>),
    NeverFails(Vec<String>),
    TiesLost(Vec<String>),
    TiesOnSubSteps(Vec<String>),
    TiedFactorsUnrated {
        inspector: String,
        factors: Vec<String>,
    },
    /// The multipliers raise these steps' own errors to 1.
    RaisedToCertainty {
        inspector: String,
        steps: Vec<String>,
    },
}

reasons!(ProcedureProblem);

impl ProcedureProblem {
    /// Whether it warns of something that is left uncounted, so that a step may seem safer than it is.
    pub fn lowers_results(&self) -> bool {
        matches!(
            self,
            Self::NoDependence(_)
                | Self::PairsUnjudged { .. }
                | Self::PairsUnused(_)
                | Self::TiesLost(_)
                | Self::TiesOnSubSteps(_)
        )
    }
}

impl Message for ProcedureProblem {
    fn words(&self, t: Language) -> String {
        match self {
            Self::NestedTooDeep(code) => say!(
                t,
                "{code} would be part of itself, or lie more than six levels deep. Make it part of another step.",
                "{code} ficaria dentro de si mesma, ou a mais de seis níveis. Torne-a parte de outra etapa."
            ),
            Self::NotAPair(code) => say! { t, code = short(code);
            "“{code}” does not name two steps. Write their codes with > between them, such as 2 > 5.",
            "“{code}” não indica duas etapas. Escreva os códigos com > entre eles, como 2 > 5." },
            Self::LinkBackwards(pair) => say!(
                t,
                "{pair} points backwards: an error can disturb only a later step. Rows are the steps that disturb, so \
                 check that the matrix is not transposed, or reorder the steps.",
                "{pair} aponta para trás: um erro só perturba etapas seguintes. As linhas são as etapas que \
                 perturbam; confira se a matriz não está transposta, ou reordene as etapas."
            ),
            Self::MatrixSize { rows, columns, steps } => say!(
                t,
                "This matrix has {rows} rows and {columns} columns, but the procedure has {steps} main steps. Give \
                 each one row and one column, or list pairs under the headings from, to, value.",
                "Esta matriz tem {rows} linhas e {columns} colunas, mas o procedimento tem {steps} etapas principais. \
                 Dê a cada uma só uma linha e uma coluna, ou liste os pares sob os títulos de, para, valor."
            ),
            Self::OffScale { text, top } => say! { t, text = short(text), top = t.exact(*top);
            "“{text}” lies outside the scale. Enter a term, or numbers from 0 to {top}.",
            "“{text}” está fora da escala. Digite um termo, ou números de 0 a {top}." },
            Self::NotAMainStep(code) => say!(
                t,
                "{code} is a sub-step, and only main steps enter the matrix. Promote it, or leave it out.",
                "{code} é uma subetapa, e só as etapas principais entram na matriz. Promova-a ou deixe-a de fora."
            ),
            Self::StepsUnjudged(codes) => say! { t, codes = t.list(codes);
            "Nobody has judged how likely these steps are to fail: {codes}. A blank is not a zero, so the tree \
             waits for an answer or a given value.",
            "Ninguém avaliou a chance de falha destas etapas: {codes}. Um branco não é zero, e a árvore espera \
             uma resposta ou um valor dado." },
            Self::NoDependence(codes) => say! { t, codes = t.list(codes);
            "No dependence is judged for {codes}. They count as independent of the step before, so results may be \
             too low. Enter answers or given values.",
            "Não há dependência avaliada para {codes}. Elas contam como independentes da etapa anterior, e os \
             resultados podem ficar baixos. Informe respostas ou valores dados." },
            Self::PairsUnjudged { blank, pairs } => say! { t, blank = t.count(*blank), pairs = t.count(*pairs);
            "Pairs of steps with no value: {blank} of {pairs}. They make no link, so results may be too low. Fill \
             in those that matter.",
            "Pares de etapas sem valor: {blank} de {pairs}. Eles não formam ligação, e os resultados podem ficar \
             baixos. Preencha os que importam." },
            Self::PairsUnused(codes) => say! { t, codes = t.list(codes);
            "These pairs point backwards or involve a sub-step, so they are kept but not used: {codes}. Reorder \
             the steps, or delete the pairs among the disturbance answers.",
            "Estes pares apontam para trás ou envolvem uma subetapa, e ficam guardados sem uso: {codes}. Reordene \
             as etapas ou exclua os pares nas respostas de perturbação." },
            Self::LikeProbabilities(codes) => say! { t, codes = t.list(codes);
            "The given values of {codes} look like probabilities, but are read as positions on the scale. For a \
             probability, choose the scale of probabilities and give its logarithm.",
            "Os valores dados de {codes} parecem probabilidades, mas são lidos como posições na escala. Para uma \
             probabilidade, escolha a escala de probabilidades e informe o logaritmo." },
            Self::CertainToFail(codes) => say! { t, codes = t.list(codes);
            "The scale's top term reads as certain failure, for {codes}. If that is not what the experts meant, ask \
             on the scale of probabilities.",
            "O termo mais alto da escala é lido como falha certa, em {codes}. Se não foi isso que os especialistas \
             quiseram dizer, pergunte na escala de probabilidades." },
            Self::NeverFails(codes) => say! { t, codes = t.list(codes);
            "The scale's lowest term reads as no own error at all, for {codes}, and no multiplier can raise that. If \
             that is not what the experts meant, ask on the scale of probabilities.",
            "O termo mais baixo da escala é lido como nenhum erro próprio, em {codes}, e nenhum multiplicador o \
             aumenta. Se não foi isso que os especialistas quiseram dizer, pergunte na escala de probabilidades." },
            Self::NoTies => say!(
                t,
                "No step is tied to a factor. Add a multiplier on the procedure's Conditions tab.",
                "Nenhuma etapa está associada a um fator. Inclua um multiplicador na aba Condições do procedimento."
            ),
            Self::TiesLost(names) => say! { t, names = t.list(names);
            "These multipliers lost their step or factor and no longer count, so results may be too low: {names}. \
             Set them again if they still apply, and dismiss the old ones.",
            "Estes multiplicadores perderam a etapa ou o fator e não contam mais, e os resultados podem ficar \
             baixos: {names}. Inclua-os de novo, se ainda valem, e descarte os antigos." },
            Self::TiesOnSubSteps(names) => say! { t, names = t.list(names);
            "These multipliers are on sub-steps, which do not enter the tree, so they do not count: {names}. \
             Promote the sub-step, or tie its main step.",
            "Estes multiplicadores estão em subetapas, que não entram na árvore, e por isso não contam: {names}. \
             Promova a subetapa ou associe a etapa principal." },
            Self::TiedFactorsUnrated { inspector, factors } => say! { t, factors = t.list(factors);
            "Inspector {inspector} has not rated {factors}. A blank counts as not met at all, so the result may be \
             too high. Fill in the rating.",
            "O inspetor {inspector} não avaliou {factors}. Um branco conta como nada atendido, e o resultado pode \
             ficar alto. Preencha a avaliação." },
            Self::RaisedToCertainty { inspector, steps } => say! { t, steps = t.list(steps);
            "For inspector {inspector}, the multipliers make these steps certain to fail: {steps}. Check that no two \
             factors count the same cause.",
            "Para o inspetor {inspector}, os multiplicadores tornam certa a falha destas etapas: {steps}. Confira se \
             dois fatores não contam a mesma causa." },
            Self::FlawsDisagree => say!(
                t,
                "This row is left out. Give two of present, found and missed, such that found + missed = present.",
                "Esta linha ficou de fora. Informe duas entre existentes, achadas e não achadas, com achadas + não \
                 achadas = existentes."
            ),
        }
    }
}
