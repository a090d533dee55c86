//! Words that wait to be filed.

// From bowtie
messages! {
    quantity_text =>
        "A number, or three or four for a vague one: 0.01 0.05 0.1.",
        "Um número, ou três ou quatro se for impreciso: 0,01 0,05 0,1.";
}

// From tree
messages! {
    any_step => "any step", "qualquer etapa";
    long_run_rate => "rate", "taxa";
}
