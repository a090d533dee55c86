//! What a bowtie refuses, lacks or warns of, as data and in words.

use crate::base::label::Language;
use crate::base::message::Message;

/// What a bowtie refuses, lacks or warns of. Its elements are named by their codes.
#[derive(Debug, Clone, PartialEq)]
pub enum BowtieProblem {
    LayerWithoutName(String),
    BracketUnmatched(String),
    /// In a file, this element holds one that is missing or does not fit.
    BrokenElement(String),
    GateMissing,
    /// Two cells of a worksheet give one element different values: the earlier text, and then the later.
    RowsDisagree([String; 2]),
    /// Two rows of a worksheet list different layers on one path: the earlier list, and then the later.
    LayersDisagree([String; 2]),
    ScenarioTwice,
    /// These credited barriers lie on one route and have one description.
    SameName(Vec<String>),
    RowWithoutPath,
    NoPaths,
    NoFrequency(Vec<String>),
    NoLimit(Vec<String>),
    NoPfd(Vec<String>),
    SwitchedOff(Vec<String>),
    OutOfService(Vec<String>),
    Degraded(Vec<String>),
    /// These are basic control loops, and are credited with a PFD below 0.1.
    ControlLoop(Vec<String>),
    /// These need a person, and are credited with better than 0.1.
    Person(Vec<String>),
    /// These barriers are called on more than once a year.
    HighDemand(Vec<String>),
    /// The name of a piece of equipment or a person, and the elements on one route that rely on it.
    Shared(String, Vec<String>),
}

reasons!(BowtieProblem);

impl Message for BowtieProblem {
    fn words(&self, t: Language) -> String {
        match self {
            Self::LayerWithoutName(text) => say!(
                t,
                "“{text}” has no name. Write each layer as name = PFD, with spaces between the numbers of a vague one.",
                "“{text}” não tem nome. Escreva cada camada como nome = PFD, com espaços entre os números de um valor \
                 impreciso."
            ),
            Self::BracketUnmatched(text) => say!(
                t,
                "“{text}” has a bracket with no partner. Put brackets around each layer that earns no credit: \
                 [name = PFD]; [name = PFD].",
                "“{text}” tem um colchete sem par. Ponha entre colchetes cada camada sem crédito: [nome = PFD]; \
                 [nome = PFD]."
            ),
            Self::BrokenElement(code) => say!(
                t,
                "{code} holds something that is not in the bowtie, or that cannot stand there. Undo any changes made \
                 by hand, or use another copy.",
                "{code} contém algo que não está no bowtie, ou que não cabe ali. Desfaça alterações feitas à mão ou \
                 use outra cópia."
            ),
            Self::GateMissing => say!(
                t,
                "One of the six standard rule bases is missing. Undo any changes made by hand, or use another copy.",
                "Falta uma das seis bases de regras padrão. Desfaça alterações feitas à mão ou use outra cópia."
            ),
            Self::RowsDisagree([first, second]) => say!(
                t,
                "An earlier cell says “{first}” of the same cause, consequence or barrier, and this one “{second}”. \
                 Make them agree, or use two names.",
                "Uma célula anterior diz “{first}” da mesma causa, consequência ou barreira, e esta diz “{second}”. \
                 Iguale-as ou use dois nomes."
            ),
            Self::LayersDisagree([first, second]) => say!(
                t,
                "An earlier row of the same cause or consequence lists “{first}” here, and this one “{second}”. A \
                 layer that stops only some consequences belongs under Mitigating layers, and one that stops only \
                 some causes under Preventive layers; repeat it on each of their rows.",
                "Uma linha anterior da mesma causa ou consequência lista “{first}” aqui, e esta lista “{second}”. Uma \
                 camada que só detém certas consequências vai em Camadas mitigadoras, e uma que só detém certas \
                 causas, em Camadas preventivas; repita-a em cada linha delas."
            ),
            Self::ScenarioTwice => say!(
                t,
                "An earlier row has the same cause and consequence. If they are two scenarios, give the causes two \
                 names, so that both count.",
                "Uma linha anterior tem a mesma causa e consequência. Se são dois cenários, dê dois nomes às causas, \
                 para que ambos contem."
            ),
            Self::SameName(codes) => {
                say! { t, codes = t.list(codes);
                    "{codes} have one name and lie on one route, yet each earns credit. If they are one barrier, \
                     delete the copy and put the existing one on that path.",
                    "{codes} têm o mesmo nome, estão na mesma rota e cada uma recebe crédito. Se são uma só barreira, \
                     exclua a cópia e ponha a existente nesse caminho."
                }
            }
            Self::RowWithoutPath => say!(
                t,
                "This row needs its cause or its consequence first. Name it.",
                "Esta linha precisa antes da causa ou da consequência. Dê-lhe nome."
            ),
            Self::NoPaths => say!(
                t,
                "A verdict needs a threat and a consequence. Add them.",
                "Um parecer exige uma ameaça e uma consequência. Inclua-as."
            ),
            Self::NoFrequency(codes) => say! { t, codes = t.list(codes);
            "No frequency for {codes}, so verdicts are incomplete. Enter one.",
            "Falta a frequência de {codes}, e os pareceres ficam incompletos. Informe-a." },
            Self::NoLimit(codes) => say! { t, codes = t.list(codes);
            "No tolerable frequency for {codes}, so the verdict is incomplete. Enter one.",
            "Falta a frequência tolerável de {codes}, e o parecer fica incompleto. Informe-a." },
            Self::NoPfd(codes) => say! { t, codes = t.list(codes);
            "No number for {codes}, so no credit is given. Enter one, or mark it as listed only.",
            "Falta o número de {codes}, que fica sem crédito. Informe-o ou marque como só listada." },
            Self::SwitchedOff(codes) => say! { t, codes = t.list(codes);
            "Switched off for a what-if: {codes}. Switch on again before deciding.",
            "Desligadas para uma simulação: {codes}. Religue antes de decidir." },
            Self::OutOfService(codes) => say! { t, codes = t.list(codes);
            "Failed or bypassed, and so without credit: {codes}.",
            "Em falha ou em bypass, e por isso sem crédito: {codes}." },
            Self::Degraded(codes) => say! { t, codes = t.list(codes);
            "Degraded, yet credited: {codes}. Check that the PFD still holds.",
            "Degradadas, mas com crédito: {codes}. Confira se a PFD ainda vale." },
            Self::ControlLoop(codes) => say! { t, codes = t.list(codes);
            "A basic control loop is credited with better than 0.1: {codes}. LOPA allows it 0.1 at best. If it is \
             no control loop, say so under Barriers.",
            "Uma malha de controle tem crédito melhor que 0,1: {codes}. A LOPA admite no máximo 0,1. Se não for \
             malha de controle, informe isso em Barreiras." },
            Self::Person(codes) => say! { t, codes = t.list(codes);
            "A person's action is credited with better than 0.1: {codes}. LOPA allows it 0.1 at best. If it needs no \
             person, give its type under Barriers.",
            "A ação de uma pessoa tem crédito melhor que 0,1: {codes}. A LOPA admite no máximo 0,1. Se não depende \
             de uma pessoa, informe o tipo em Barreiras." },
            Self::HighDemand(codes) => say! { t, codes = t.list(codes);
            "Demanded more than once a year: {codes}. A PFD does not describe a barrier in high demand; use its \
             failure rate.",
            "Demandadas mais de uma vez por ano: {codes}. A PFD não descreve uma barreira em alta demanda; use a \
             taxa de falha." },
            Self::Shared(name, codes) => say! { t, codes = t.list(codes);
            "{codes} lie on one route and all rely on “{name}”, so they are not independent. Credit only one that \
             is independent of the cause.",
            "{codes} estão na mesma rota e dependem de “{name}”; não são independentes. Dê crédito só a uma que \
             seja independente da causa." },
        }
    }
}
