//! The words of the example of a pump's seals.

messages! {
    pump_field => "Seals in the field", "Selos em campo";
    lesson_fit =>
        "The line's slope is called the shape, β, and here it is well above 1. Is an old seal less or more likely to \
         fail next week than a new one?",
        "A inclinação da reta se chama forma, β, e aqui fica bem acima de 1. Um selo velho tem menos ou mais chance \
         de falhar na próxima semana que um novo?";
    option_less_likely => "Less likely", "Menos chance";
    option_as_likely => "Just as likely", "A mesma chance";
    option_more_likely => "More likely", "Mais chance";
    outcome_fit =>
        "A shape above 1 means wear-out, so it can pay to replace a seal before it fails. At 1, age would not matter, \
         and below 1 the new seals would be the risky ones.",
        "Forma acima de 1 indica desgaste, e pode compensar trocar o selo antes da falha. Em 1, a idade não \
         importaria, e abaixo de 1 os selos novos é que seriam o risco.";
    lesson_replace =>
        "The lowest point of the curve is the cheapest age at which to replace a seal. Double “Cost of a failure” to \
         18000.",
        "O ponto mais baixo da curva é a idade mais barata para trocar um selo. Dobre o “Custo de uma falha” para \
         18000.";
    outcome_replace =>
        "The best age moves from 7740 to 4890 hours. The more a failure costs, the earlier it pays to replace a seal \
         that still works.",
        "A melhor idade passa de 7740 para 4890 horas. Quanto mais cara a falha, mais cedo compensa trocar um selo \
         que ainda funciona.";
    lesson_suspensions =>
        "A seal marked S still worked when it was last seen, and one marked F had failed. Change row 2 from S to F.",
        "Um selo com S ainda funcionava na última observação, e um com F tinha falhado. Mude a linha 2 de S para F.";
    outcome_suspensions =>
        "The age by which 10% fail, called the B10 life, drops from 4550 to 4260 hours. Counting a working seal as \
         failed makes life look shorter than it is.",
        "A idade em que 10% falham, chamada vida B10, cai de 4550 para 4260 horas. Contar como falha um selo que \
         funciona faz a vida parecer mais curta do que é.";
    lesson_fixed_shape =>
        "Many plans assume that age does not matter. Try that: type 1 under “Fixed shape”.",
        "Muitos planos supõem que a idade não importa. Experimente: digite 1 em “Forma fixa”.";
    outcome_fixed_shape =>
        "The line turns away from the dots, and a warning says that the records speak against it. That assumption \
         would hide the wear-out, and no planned change would seem to pay.",
        "A reta se afasta dos pontos, e um aviso diz que os registros a contrariam. Essa suposição esconderia o \
         desgaste, e nenhuma troca planejada pareceria compensar.";
}
