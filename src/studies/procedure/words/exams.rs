//! The words of exam records.

use crate::base::label::{Language, name_then_code};
use crate::studies::procedure::model::exams::{ExamItem, Mark};

messages! {
    exam_items => "Exam items", "Itens de exame";
    attempts => "Marks and results", "Conceitos e resultados";
    detections => "Flaws found and missed", "Descontinuidades achadas";
    exam_column => "Exam", "Exame";
    numbered_exam(number: usize) => "Exam {number}", "Exame {number}";
    candidate_column => "Candidate", "Candidato";
    grade_column => "Grade", "Nota";
    flaws_present => "Flaws present", "Existentes";
    flaws_found => "Flaws found", "Achadas";
    flaws_missed => "Flaws missed", "Não achadas";
    false_calls => "False calls", "Falsos alarmes";

    observed_rates => "Observed rates", "Taxas observadas";
    events_column => "Count", "Casos";
    trials_column => "Of", "De";
    rate_column => "Rate", "Taxa";
    partly_column => "Partly", "Parciais";
    flaws_found_of_present => "Flaws found, of those present", "Descontinuidades achadas, das existentes";
    false_of_calls => "False calls, of all calls", "Falsos alarmes, de todas as indicações";
    attempts_failed => "Attempts failed", "Tentativas reprovadas";
    marks_failed => "Items failed", "Itens não satisfatórios";
    failed_items => "Failures by item", "Falhas por item";
    observed_beside_experts => "Observed, beside the experts", "Observado e opinião dos especialistas";
    experts_rank => "Experts' rank", "Posição (especialistas)";
    observed_rank => "Observed rank", "Posição (observada)";
    rate_stated(rate: &str, span: &str) => "{rate} (95% interval: {span})", "{rate} (intervalo de 95%: {span})";
    failed_most => "Failed most in exams", "Mais falhas nos exames";
    most_failed(failed: usize, attempts: usize, rate: &str) =>
        "Candidates failed it in {failed} of {attempts} attempts, or {rate}.",
        "Os candidatos falharam nele em {failed} de {attempts} tentativas, ou {rate}.";
    most_failed_tied(rate: &str, codes: &str) => "{rate}, tied with {codes}", "{rate}, em empate com {codes}";
    flaws_in_test_pieces => "Flaws in the test pieces", "Descontinuidades nos corpos de prova";
    flaws_finding(found: usize, flaws: usize, rate: &str) =>
        "Candidates found {found} of {flaws}, or {rate}.", "Os candidatos acharam {found} de {flaws}, ou {rate}.";
    pareto_of_items => "Exam items, by number of failures", "Itens de exame, por número de falhas";
    rates_of_items => "How often each item is failed", "Frequência de falha em cada item";
    failure_rate => "Failure rate", "Taxa de falha";
    interval_95 => "95% interval", "Intervalo de 95%";
    share_of_failures => "Share of all failures", "Parcela de todas as falhas";

    role_marks => "Marks for an exam item", "Conceitos de um item do exame";
}

counted! {
    n_records => "exam record", "exam records", "registro de exame", "registros de exame";
}

messages! {
    exams => "Exams", "Exames";
    no_exams =>
        "Qualification results show which steps really go wrong. Paste or import them below; they change none of the \
         models.",
        "Os resultados de qualificação mostram quais etapas de fato dão errado. Cole-os ou importe-os abaixo; eles \
         não alteram os modelos.";
    intervals_text =>
        "The 95% intervals (Wilson's) treat every mark and flaw as independent. One candidate's marks are not, so the \
         true intervals are wider. A mark of “Partly” does not count as failed.",
        "Os intervalos de 95% (de Wilson) tratam cada conceito e descontinuidade como independentes. Os de um mesmo \
         candidato não são, e os intervalos reais são mais largos. O conceito “Parcial” não conta como falha.";
    attempts_text =>
        "Give a row for each attempt, and a column for each exam item, marked S (satisfactory), P (partly) or N \
         (not). Columns for the candidate, the result and the grade are optional. An import adds any new items.",
        "Use uma linha por tentativa e uma coluna por item do exame, com S (satisfatório), P (parcial) ou N (não). As \
         colunas de candidato, resultado e nota são opcionais. A importação inclui os itens novos.";
    exam_items_text =>
        "Give a row for each item: its code, description and exam, and the step that it tests. Name the step to set \
         its exam results beside the experts' ranking.",
        "Use uma linha por item: código, descrição, exame e a etapa que ele testa. Informe a etapa para ver os \
         resultados ao lado da classificação dos especialistas.";
    detections_text =>
        "Give a row for each candidate, with their false calls and any two of these counts: flaws present, found and \
         missed.",
        "Use uma linha por candidato, com os falsos alarmes e duas destas contagens: descontinuidades existentes, \
         achadas e não achadas.";
}

impl ExamItem {
    /// Its name, and then its code: `Sizing (X11)`.
    pub fn mention(&self, t: Language) -> String {
        name_then_code(self.label.get(t), &self.code)
    }
}

impl Language {
    pub fn mark(self, mark: Mark) -> &'static str {
        match self {
            Self::English => match mark {
                Mark::Satisfactory => "Satisfactory",
                Mark::Partly => "Partly",
                Mark::Failed => "Not satisfactory",
            },
            Self::Portuguese => match mark {
                Mark::Satisfactory => "Satisfatório",
                Mark::Partly => "Parcial",
                Mark::Failed => "Não satisfatório",
            },
        }
    }

    pub fn exam_result(self, passed: bool) -> &'static str {
        let (pass, fail) = match self {
            Self::English => ("Pass", "Fail"),
            Self::Portuguese => ("Aprovado", "Reprovado"),
        };
        if passed { pass } else { fail }
    }
}
