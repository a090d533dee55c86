//! The words of the example of a pump's seals.

messages! {
    pump_field => "Seals in the field", "Selos em campo";
    lesson_fit =>
        "The line's slope is the shape, and its bounds lie above 1: the seals wear out. Type 1 under “Fixed shape”, \
         as if age did not matter. The line turns away from the points, and B10 falls from 4550 to 2180 hours. Then \
         press Undo.",
        "A inclinação da reta é a forma, e seus limites ficam acima de 1: os selos se desgastam. Digite 1 em “Forma \
         fixa”, como se a idade não importasse. A reta se afasta dos pontos, e o B10 cai de 4550 para 2180 horas. \
         Depois, use Desfazer.";
    lesson_suspensions =>
        "Seals marked S still worked when last seen. Change row 2 to F. Below the grid, the age by which 10% fail \
         drops from 4550 to 4260 hours: a survivor counted as a failure makes life look short. Then press Undo.",
        "Os selos com S ainda funcionavam na última observação. Mude a linha 2 para F. Abaixo da grade, a idade em \
         que 10% falham cai de 4550 para 4260 horas: contar um sobrevivente como falha encurta a vida. Depois, use \
         Desfazer.";
    lesson_replace =>
        "A failure costs six times a planned change. Double “Cost of a failure” to 18000. The best age moves from \
         7740 to 4890 hours: the dearer a failure, the more good life it pays to give up.",
        "Uma falha custa seis vezes a troca planejada. Dobre o “Custo de uma falha” para 18000. A melhor idade passa \
         de 7740 para 4890 horas: quanto mais cara a falha, mais vida útil compensa sacrificar.";
}
