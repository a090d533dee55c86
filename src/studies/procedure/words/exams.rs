//! The words of exam records.

use crate::base::label::Language;
use crate::studies::procedure::model::exams::Mark;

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
    low_95 => "95%: low", "95%: mín.";
    high_95 => "95%: high", "95%: máx.";
    partly_column => "Partly", "Parciais";
    flaws_found_of_present => "Flaws found, of those present", "Descontinuidades achadas, das existentes";
    false_of_calls => "False calls, of all calls", "Falsos alarmes, de todas as indicações";
    attempts_failed => "Attempts failed", "Tentativas reprovadas";
    marks_failed => "Items failed", "Itens não satisfatórios";
    failed_items => "Failures by item", "Falhas por item";
    observed_beside_experts => "Observed, beside the experts", "Observado e opinião dos especialistas";
    experts_rank => "Experts' rank", "Posição (especialistas)";
    observed_rank => "Observed rank", "Posição (observada)";
    rate_stated(events: usize, trials: usize, rate: &str, span: &str) =>
        "{events} of {trials}, or {rate} (95% interval: {span})",
        "{events} de {trials}, ou {rate} (intervalo de 95%: {span})";
    most_failed(item: &str, rate: &str) =>
        "The item failed most often is {item}: {rate}.", "O item com mais falhas é {item}: {rate}.";
    as_often(codes: &str) => "As often: {codes}.", "Com o mesmo número: {codes}.";
    flaws_finding(rate: &str) => "Flaws found: {rate}.", "Descontinuidades achadas: {rate}.";
    pareto_of_items => "Pareto of failed items", "Pareto dos itens com falha";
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
        "Intervals are Wilson's, and treat every mark and flaw as independent. Those of one candidate are not, so the \
         true intervals are wider. “Partly” does not count as failed.",
        "Os intervalos são de Wilson e tratam cada conceito e descontinuidade como independentes. Os de um mesmo \
         candidato não são, e os intervalos reais são mais largos. “Parcial” não conta como falha.";
    attempts_text =>
        "A row for each attempt, and a column for each item, marked S (satisfactory), P (partly) or N (not). Also: \
         candidate, result, grade. An import adds its new items.",
        "Uma linha por tentativa e uma coluna por item, com S (satisfatório), P (parcial) ou N (não). Também: \
         candidato, resultado, nota. A importação inclui os itens novos.";
    exam_items_text =>
        "A row for each item: code, description, exam, and the step that it tests. Tied items stand beside the \
         experts' ranking.",
        "Uma linha por item: código, descrição, exame e a etapa que ele testa. Os itens associados aparecem ao lado \
         da classificação dos especialistas.";
    detections_text =>
        "A row for each candidate: any two of flaws present, found and missed; and false calls.",
        "Uma linha por candidato: duas entre as contagens de existentes, achadas e não achadas; e os falsos alarmes.";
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
