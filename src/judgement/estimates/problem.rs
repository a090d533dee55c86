//! What estimates refuse, lack or warn of, as data and in words.

use super::{Estimates, Fault};
use crate::base::label::{Label, Language};
use crate::base::message::Message;
use crate::base::problem::words::short;

/// What is refused, or is lacking for any result.
#[derive(Debug, Clone, PartialEq)]
pub enum EstimateProblem {
    BadLevels(Vec<f64>),
    /// The study has answers for its own levels, so it cannot take these others.
    OtherLevels {
        study: Vec<f64>,
        offered: Vec<f64>,
    },
    /// This value has a percent sign, and its question's unit does not say what that means.
    PercentNeedsUnit(String),
    NoQuestions,
    NoAnswers,
    /// All who answered are left out.
    NobodyCounts,
}

reasons!(EstimateProblem);

impl Message for EstimateProblem {
    fn words(&self, t: Language) -> String {
        match self {
            Self::BadLevels(levels) => say! {
                t, most = Estimates::MOST_LEVELS,
                levels = if levels.is_empty() { "—".to_owned() } else { t.estimate_levels(levels) };
                "These quantiles will not do: {levels}. Give 3 to {most} different ones between 0% and 100%, on both \
                 sides of 50%, such as 5%, 50% and 95%.",
                "Estes quantis não servem: {levels}. Informe de 3 a {most} diferentes entre 0% e 100%, dos dois lados \
                 de 50%, como 5%, 50% e 95%."
            },
            Self::OtherLevels { study, offered } => say! {
                t, study = t.estimate_levels(study), offered = t.estimate_levels(offered);
                "The study has answers for {study}, so it cannot take {offered}. Use a new study for those, or delete \
                 the answers first.",
                "O estudo tem respostas para {study}, e não pode usar {offered}. Use um novo estudo para esses, ou \
                 exclua antes as respostas."
            },
            Self::PercentNeedsUnit(text) => say! {
                t, text = short(text);
                "“{text}” is a percentage, but the question's unit is not “%” or “probability”. Write the number \
                 without its sign, or give the question one of those units.",
                "“{text}” é uma porcentagem, mas a unidade da pergunta não é “%” nem “probabilidade”. Escreva o número \
                 sem o sinal, ou dê à pergunta uma dessas unidades."
            },
            Self::NoQuestions => say!(
                t,
                "There are no questions yet. Write those that you need answered, and about ten whose answers you know.",
                "Ainda não há perguntas. Escreva as que você precisa responder, e umas dez cujas respostas conhece."
            ),
            Self::NoAnswers => say!(
                t,
                "No answer counts yet. Send the questionnaire, import a table, or add experts and type their values.",
                "Nenhuma resposta conta ainda. Envie o questionário, importe uma tabela, ou inclua especialistas e \
                 digite os valores."
            ),
            Self::NobodyCounts => say!(
                t,
                "Every expert who answered is left out. Tick one or more under Method.",
                "Todos os especialistas que responderam estão de fora. Marque um ou mais em Método."
            ),
        }
    }
}

/// Why pooled answers need a second look. A string is a code.
#[derive(Debug, Clone, PartialEq)]
pub enum EstimateWarning {
    NoCalibrationQuestions,
    /// N is this small. These experts, if any, make it so by answering fewer than the rest.
    FewCalibrationQuestions(usize, Vec<String>),
    /// These experts answered no calibration question.
    Unscored(Vec<String>),
    /// This expert holds this share of the weight.
    OneExpert(String, f64),
    PoolPoorlyCalibrated(f64),
    AnswerLeftOut {
        expert: String,
        question: String,
        fault: Fault,
    },
    /// More answers are left out than are named one by one.
    MoreLeftOut(usize),
    TruthLeftOut(String, Fault),
    /// These questions have no pooled answer.
    Unanswered(Vec<String>),
    /// Those who answered this question hold only this share of the weight.
    LittleWeight(String, f64),
    /// Among those who answered a question, one expert holds this share of the weight.
    OneExpertOnQuestion {
        expert: String,
        question: String,
        share: f64,
    },
    /// The highest quantile that was asked for is this one, which is below the 95% that a link carries.
    TailNotAsked(f64),
    /// Another study takes the pooled answer to this question, whose true answer is known.
    KnownAnswerLinked(String),
    /// A question's mean lies outside its 90% range, on the side where this expert's answer is the farthest out.
    MeanOutsideRange {
        expert: String,
        question: String,
    },
    BetterLogarithmic(String),
    /// This question got its known answer after it had gone into a second round.
    ScoredOnSecondRound(String),
    /// A warning as another study shows it, under the name of the study that it comes from.
    InStudy(Label, Box<EstimateWarning>),
}

reasons!(EstimateWarning);

impl Message for EstimateWarning {
    fn words(&self, t: Language) -> String {
        match self {
            Self::NoCalibrationQuestions => say!(
                t,
                "No calibration question has been answered, so the experts have equal weights and nothing tests their \
                 ranges. Add about ten questions with a known answer.",
                "Nenhuma pergunta de calibração foi respondida; os pesos são iguais e nada testa as faixas dos \
                 especialistas. Inclua umas dez perguntas de resposta conhecida."
            ),
            Self::FewCalibrationQuestions(count, experts) if experts.is_empty() => say!(
                t,
                "The scores rest on little. Calibration questions answered: {count}. Ask at least eight.",
                "As notas têm pouca base. Perguntas de calibração respondidas: {count}. Faça ao menos oito."
            ),
            Self::FewCalibrationQuestions(count, experts) => say! {
                t, experts = t.list(experts);
                "The scores rest on little: all are judged on as many calibration questions as {experts} answered, \
                 which is {count}. Get the missing answers, or leave {experts} out under Method.",
                "As notas têm pouca base: todos são julgados pelo número de perguntas de calibração respondidas por \
                 {experts}, que é {count}. Obtenha as respostas que faltam, ou deixe {experts} de fora em Método."
            },
            Self::Unscored(experts) => say! {
                t, experts = t.list(experts);
                "No weight goes to {experts}, who answered no calibration question. Ask for those answers.",
                "Sem resposta a perguntas de calibração, e por isso sem peso: {experts}. Peça essas respostas."
            },
            Self::OneExpert(expert, share) => say! {
                t, share = t.percent(*share);
                "{expert} holds {share} of the weight, so the result is one person's view. Ask more experts, or see \
                 what changes without {expert}.",
                "{expert} tem {share} do peso, e o resultado é a opinião de uma só pessoa. Consulte mais \
                 especialistas, ou veja o que muda sem {expert}."
            },
            Self::PoolPoorlyCalibrated(calibration) => say! {
                t, calibration = t.number(*calibration);
                "The pool itself is poorly calibrated ({calibration}): the known answers do not fall where it says. \
                 Its other ranges may be wrong too.",
                "A própria combinação está mal calibrada ({calibration}): as respostas conhecidas não caem onde ela \
                 diz. As outras faixas também podem estar erradas."
            },
            Self::AnswerLeftOut { expert, question, fault } => say! {
                t, fault = fault.words(t);
                "The answer of {expert} to {question} is kept but not counted. {fault}",
                "A resposta de {expert} a {question} fica guardada, mas não conta. {fault}"
            },
            Self::MoreLeftOut(count) => say! {
                t, count = t.count(*count);
                "Further answers that are marked and not counted: {count}.",
                "Outras respostas que estão marcadas e não contam: {count}."
            },
            Self::TruthLeftOut(question, fault) => say! {
                t, fault = fault.words(t);
                "The known answer of {question} is kept but scores nobody. {fault}",
                "A resposta conhecida de {question} fica guardada, mas não dá nota a ninguém. {fault}"
            },
            Self::Unanswered(questions) => say! {
                t, questions = t.list(questions);
                "No expert who has weight answered {questions}, so there is no pooled answer there.",
                "Nenhum especialista com peso respondeu a {questions}, que fica sem resposta combinada."
            },
            Self::LittleWeight(question, share) => say! {
                t, share = t.percent(*share);
                "Those who answered {question} hold only {share} of the weight. Ask the others too.",
                "Quem respondeu a {question} tem só {share} do peso. Pergunte também aos outros."
            },
            Self::OneExpertOnQuestion { expert, question, share } => say! {
                t, share = t.percent(*share);
                "Among those who answered {question}, {expert} holds {share} of the weight, so that answer is one \
                 person's view. Ask the others too.",
                "Entre os que responderam a {question}, {expert} tem {share} do peso, e essa resposta é a opinião de \
                 uma só pessoa. Pergunte também aos outros."
            },
            Self::TailNotAsked(level) => say! {
                t, level = t.estimate_level(*level);
                "The experts gave nothing above their {level} value. The mean and the 95% value that a link carries \
                 go beyond what they said, and may be too low. Ask for the 95% value.",
                "Os especialistas não deram nada acima do valor de {level}. A média e o valor de 95% que uma ligação \
                 leva vão além do que eles disseram, e podem estar baixos demais. Peça o valor de 95%."
            },
            Self::KnownAnswerLinked(question) => say!(
                t,
                "{question} has a known answer, but the link carries the experts' estimate. Type the known answer in \
                 place of the link.",
                "{question} tem resposta conhecida, mas a ligação leva a estimativa dos especialistas. Digite a \
                 resposta conhecida no lugar da ligação."
            ),
            Self::MeanOutsideRange { expert, question } => say!(
                t,
                "The mean of {question} lies outside its 90% range. The answer of {expert} stretches every expert's \
                 far tail, however little weight it has. Check that answer.",
                "A média de {question} fica fora da sua faixa de 90%. A resposta de {expert} estica a cauda de todos \
                 os especialistas, por menor que seja o seu peso. Confira essa resposta."
            ),
            Self::BetterLogarithmic(question) => say!(
                t,
                "The answers to {question} span over three powers of ten on a linear scale. Make it logarithmic.",
                "As respostas de {question} cobrem mais de três potências de dez em escala linear. Torne-a logarítmica."
            ),
            Self::ScoredOnSecondRound(question) => say!(
                t,
                "{question} scores the experts on answers given after they saw each other's, which flatters those who \
                 copied. Drop the second round, or clear its known answer.",
                "{question} dá nota a respostas dadas depois de ver as dos outros, o que favorece quem copiou. \
                 Descarte a segunda rodada ou apague a resposta conhecida."
            ),
            Self::InStudy(name, warning) => say! {
                t, name = name.get(t), warning = warning.words(t);
                "Estimate “{name}”. {warning}", "Estimativa “{name}”. {warning}"
            },
        }
    }
}
