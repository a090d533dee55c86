//! Words that wait to be filed.

// From judgement
messages! {
    procedure_study => "Procedure", "Procedimento";
    numbered_procedure(number: usize) => "Procedure {number}", "Procedimento {number}";
    procedure_question =>
        "Which step is most likely to go wrong, and how does an error spread?",
        "Qual etapa tem mais chance de sair errada, e como um erro se espalha?";
    add_procedure => "Add a procedure", "Criar um procedimento";
}

// From kit
counted! {
    n_records => "exam record", "exam records", "registro de exame", "registros de exame";
}

// From kit
messages! {
    role_marks => "Marks for an exam item", "Conceitos de um item do exame";
    role_from_step => "From step", "Da etapa";
    role_to_step => "To step", "Para a etapa";
}

// From report
messages! {
    asks_critical_step => "Step most likely to go wrong", "Etapa com mais chance de erro";
    procedure_method =>
        "In the conditional model a step fails with P = q + (1 − q)·R: by its own error q, or because an earlier \
         failure carries over to it. The tree as published joins failure, dependence and disturbances in an OR gate, \
         P = 1 − (1 − F)·(1 − D)·∏(1 − T), whether or not the earlier step failed.",
        "No modelo condicional, uma etapa falha com P = q + (1 − q)·R: pelo erro próprio q, ou porque uma falha \
         anterior passa para ela. A árvore como publicada une falha, dependência e perturbações em uma porta OU, \
         P = 1 − (1 − F)·(1 − D)·∏(1 − T), quer a etapa anterior tenha falhado, quer não.";
}

// From studies
messages! {
    linked_step(code: &str) => "Step {code}", "A etapa {code}";
}
