//! Words that wait to be filed.

// From project
messages! {
    answer_online => "Answer on your phone or computer", "Responder no celular ou no computador";
    answer_online_text =>
        "If the link does not open, go to any copy of Bruma, choose “Open a file” and pick this file. Or print this \
         page and tick one box in each row.",
        "Se o link não abrir, vá a qualquer cópia do Bruma, escolha “Abrir arquivo” e indique este arquivo. Ou imprima \
         esta página e marque um quadrado por linha.";
    tick_one => "Tick one box in each row.", "Marque um quadrado por linha.";
}

// From project
counted! {
    n_minutes => "minute", "minutes", "minuto", "minutos";
}
