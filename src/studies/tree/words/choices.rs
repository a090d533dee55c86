//! The words for each choice in a tree study, such as the logic of a gate.

use crate::base::label::Language;
use crate::engine::fault_tree::Rigour;
use crate::studies::tree::lists::TreePart;
use crate::studies::tree::model::{GroupModel, Law, Logic, State};

impl Language {
    pub fn logic(self, logic: Logic) -> &'static str {
        match logic {
            Logic::And => self.pick("AND", "E"),
            Logic::Or => self.pick("OR", "OU"),
            Logic::AtLeast(_) => self.pick("k of n", "k de n"),
            Logic::Not => self.pick("NOT", "NÃO"),
            Logic::Xor => self.pick("XOR", "OU exclusivo"),
            Logic::Basic => self.pick("Basic event", "Evento básico"),
            Logic::Undeveloped => self.pick("Undeveloped", "Não desenvolvido"),
            Logic::House(true) => self.pick("House, on", "Casa, ligado"),
            Logic::House(false) => self.pick("House, off", "Casa, desligado"),
        }
    }

    pub fn law(self, law: Law) -> &'static str {
        match law {
            Law::Probability => self.pick("Probability", "Probabilidade"),
            Law::Frequency => self.pick("Frequency (/yr)", "Frequência (/ano)"),
            Law::Rate => self.pick("Failure rate (/h)", "Taxa de falha (/h)"),
            Law::Repaired => self.pick("Rate (/h), repaired", "Taxa (/h), com reparo"),
            Law::Tested => self.pick("Rate (/h), tested", "Taxa (/h), com teste"),
        }
    }

    pub fn model_name(self, model: GroupModel) -> &'static str {
        match model {
            GroupModel::BetaFactor => self.pick("Beta factor", "Fator beta"),
            GroupModel::AlphaFactor => self.pick("Alpha factors", "Fatores alfa"),
            GroupModel::Mgl => self.pick("MGL", "MGL"),
        }
    }

    pub fn tree_part(self, part: TreePart) -> &'static str {
        match part {
            TreePart::Events => self.pick("Events", "Eventos"),
            TreePart::Gates => self.pick("Gates", "Portas"),
            TreePart::Parameters => self.pick("Parameters", "Parâmetros"),
            TreePart::Groups => self.pick("Common causes", "Causas comuns"),
            TreePart::Outcomes => self.pick("Outcomes", "Desfechos"),
        }
    }

    #[cfg(target_arch = "wasm32")]
    pub fn tree_part_hint(self, part: TreePart) -> &'static str {
        match part {
            TreePart::Events => self.pick(
                "A value is a number, three or four for a vague one (0.01 0.05 0.1), or a formula with parameters. \
                 Events with one common-cause group share their number.",
                "Um valor é um número, três ou quatro se for impreciso (0,01 0,05 0,1), ou uma fórmula com \
                 parâmetros. Os eventos de um grupo de causa comum têm o mesmo número.",
            ),
            TreePart::Gates => self.pick(
                "List a gate's inputs by code, with commas between them. A code that does not exist yet becomes a \
                 new event.",
                "Liste as entradas da porta pelos códigos, separados por vírgulas. Um código que ainda não existe \
                 vira um evento novo.",
            ),
            TreePart::Parameters => self.pick(
                "A parameter is one number for several events. A formula takes + − * /, functions such as \
                 exponential(rate; t), t for the mission time, and [0.1 0.2 0.4] for a vague number.",
                "Um parâmetro é um só número para vários eventos. Uma fórmula aceita + − * /, funções como \
                 exponential(taxa; t), t para o tempo de missão e [0,1 0,2 0,4] para um número impreciso.",
            ),
            TreePart::Groups => self.pick(
                "Each member fails alone with (1 − β) of its total, and all together with β of it. Alpha factors \
                 and MGL (multiple Greek letters) also let some of them fail together. Put events in a group under \
                 Events, and its factors appear here.",
                "Cada membro falha sozinho com (1 − β) do seu total, e todos juntos com β dele. Fatores alfa e MGL \
                 (múltiplas letras gregas) permitem também que só alguns falhem juntos. Ponha os eventos em um \
                 grupo na tabela Eventos, e os fatores aparecem aqui.",
            ),
            TreePart::Outcomes => self.pick(
                "An outcome with an impact stands on the risk matrix, and one with a tolerable frequency gets a \
                 verdict.",
                "Um desfecho com impacto vai à matriz de risco, e um com frequência tolerável recebe um parecer.",
            ),
        }
    }

    pub fn rigour(self, rigour: Rigour) -> &'static str {
        match rigour {
            Rigour::Exact => self.pick("Exact", "Exata"),
            Rigour::Searched => self.pick("Searched", "Por busca"),
            Rigour::Bound => self.pick("A bound", "Um limitante"),
        }
    }

    /// How the α-cuts were found, for the working.
    pub fn rigour_explained(self, rigour: Rigour) -> &'static str {
        match rigour {
            Rigour::Exact => self.pick(
                "Each input takes the end of its cut that lowers the result, and then the end that raises it. Where \
                 it can do either, both are tried.",
                "Cada entrada toma o extremo do seu corte que reduz o resultado, e depois o que o aumenta. Se pode \
                 fazer as duas coisas, ambos são testados.",
            ),
            Rigour::Searched => self.pick(
                "An input feeds several events that pull both ways, so its whole interval is searched.",
                "Uma entrada alimenta vários eventos de efeitos opostos, e todo o seu intervalo é percorrido.",
            ),
            Rigour::Bound => self.pick(
                "Too many inputs pull both ways to try every corner. Each node of the diagram takes the end that \
                 suits it, so the true cuts lie within these.",
                "Há entradas demais com efeitos opostos para testar todos os vértices. Cada nó do diagrama toma o \
                 extremo que lhe convém, e os cortes verdadeiros ficam dentro destes.",
            ),
        }
    }

    pub fn state(self, state: &State) -> &str {
        match state {
            State::Works => self.pick("Works", "Funciona"),
            State::Fails => self.pick("Fails", "Falha"),
            State::Named(name) => name,
        }
    }
}
