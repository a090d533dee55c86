//! Why a link that someone sent, or the address of the site, cannot be used, as data and in words.

use crate::base::label::Language;
use crate::base::message::Message;
use crate::base::problem::words::short;

/// Why a link that someone sent, or the address of the site, cannot be used.
#[derive(Debug, Clone, PartialEq)]
pub enum AddressProblem {
    LinkCut,
    LinkDamaged,
    NewerLink,
    NoLink,
    NoProjectLink,
    NoReplies,
    QuestionnaireForReply,
    NotAnAddress(String),
    /// A short link names this file, and the site's folder does not have it.
    NotHosted(String),
}

reasons!(AddressProblem);

impl Message for AddressProblem {
    fn words(&self, t: Language) -> String {
        match self {
            Self::LinkCut => say!(
                t,
                "This link is cut short. Copy all of it, to its last character, or ask the sender for the file \
                 instead.",
                "Este link está cortado. Copie-o inteiro, até o último caractere, ou peça o arquivo a quem o enviou."
            ),
            Self::LinkDamaged => say!(
                t,
                "This link was cut or changed on its way, so none of it was used. Ask the sender for it again, as a \
                 file.",
                "Este link foi cortado ou alterado no caminho, e nada dele foi usado. Peça-o de novo, como arquivo."
            ),
            Self::NewerLink => say!(
                t,
                "This link was made by a newer version of Bruma. Go online, update Bruma, and open it again.",
                "Este link foi criado por uma versão mais nova do Bruma. Conecte-se, atualize o Bruma e abra-o de novo."
            ),
            Self::NoProjectLink => say!(
                t,
                "There is no whole project in this text. Paste the long link that Share gives, or choose the file.",
                "Não há um projeto inteiro neste texto. Cole o link longo gerado em Compartilhar, ou escolha o arquivo."
            ),
            Self::NoLink => say!(
                t,
                "There is no Bruma link in this text. Paste the whole link, or the whole message that holds it.",
                "Não há link do Bruma neste texto. Cole o link inteiro, ou a mensagem inteira que o contém."
            ),
            Self::NoReplies => say!(
                t,
                "There is no reply in this. A reply is a link with “#/reply/” in it: paste the message that holds it.",
                "Não há resposta aqui. Uma resposta é um link com “#/reply/”: cole a mensagem que o contém."
            ),
            Self::QuestionnaireForReply => say!(
                t,
                "This is the questionnaire's own link, and holds no answers. Ask the expert to open it again on the \
                 same device and use a button under “Send your reply”.",
                "Este é o link do próprio questionário, e não traz respostas. Peça ao especialista que o abra de novo \
                 no mesmo aparelho e use um botão de “Envie sua resposta”."
            ),
            Self::NotAnAddress(text) => say! { t, text = short(text);
            "“{text}” is not a web address. Enter one such as https://example.org/bruma/.",
            "“{text}” não é um endereço da web. Digite um como https://example.org/bruma/." },
            Self::NotHosted(name) => say! { t, name = short(name);
            "“{name}” could not be fetched from this site's folder. Check the name and your connection.",
            "Não foi possível obter “{name}” na pasta deste site. Confira o nome e a conexão." },
        }
    }
}
