//! The words that an expert reads. None of them is about fuzzy numbers.

messages! {
    takes_about(items: &str, minutes: &str) => "{items}, about {minutes}.", "{items}, cerca de {minutes}.";
    how_it_works =>
        "For each item, choose the word that best fits your experience. There are no right answers, and you can always \
         say that you cannot judge.",
        "Para cada item, escolha a palavra que melhor corresponde à sua experiência. Não há resposta certa, e você \
         sempre pode dizer que não sabe avaliar.";
    how_second_round_works =>
        "This is a second round, on the items where opinions differed. You will see your earlier answer and how the \
         group answered, without names. Keep your answer or change it: both are fine.",
        "Esta é uma segunda rodada, sobre os itens em que as opiniões divergiram. Você verá sua resposta anterior e \
         como o grupo respondeu, sem nomes. Mantenha ou mude a resposta: as duas coisas servem.";
    kept_on_device =>
        "Your answers stay on this device, so you can stop and come back through the same link. Come back within a \
         week, or the browser may erase them. At the end, you send them yourself.",
        "Suas respostas ficam neste aparelho: você pode parar e voltar pelo mesmo link. Volte em até uma semana, ou o \
         navegador pode apagá-las. No final, você mesmo as envia.";
    paste_the_message =>
        "E-mail may have broken the link across lines. Copy the whole message, and paste it here.",
        "O e-mail pode ter quebrado o link em linhas. Copie a mensagem inteira e cole aqui.";
    answers_not_kept =>
        "This browser is not keeping your answers. Finish and send them before you close this tab.",
        "Este navegador não está guardando suas respostas. Termine e envie antes de fechar esta aba.";
    your_name => "Your name or code", "Seu nome ou código";
    meant_for(name: &str) => "This link is for {name}.", "Este link é para {name}.";
    tick_all_that_apply => "Tick all that apply.", "Marque todas as que se aplicam.";
    begin => "Start", "Começar";
    go_on => "Continue", "Continuar";
    item_of(number: &str, total: &str) => "Item {number} of {total}", "Item {number} de {total}";
    answered_of(answered: &str, total: &str) => "{answered} of {total} answered", "{answered} de {total} respondidos";
    add_comment => "Add a comment", "Incluir um comentário";
    comment_on(item: &str) => "Comment on {item}", "Comentário sobre {item}";
    skip_item => "Skip", "Pular";
    your_earlier_answer => "your earlier answer", "sua resposta anterior";
    yours => "yours", "a sua";
    of_the_group(count: u32, total: u32) => "{count} of {total}", "{count} de {total}";
    answer_layout => "Show", "Mostrar";
    one_at_a_time => "One at a time", "Um por vez";
    as_grid => "As a grid", "Em grade";
    review_and_send => "Review and send", "Revisar e enviar";
    nothing_sent_yet => "Nothing has been sent yet.", "Nada foi enviado ainda.";
    nothing_sent_text =>
        "Your answers are only on this device. Whoever asked you gets them only when you send them, with one of the \
         buttons below.",
        "Suas respostas estão só neste aparelho. Quem fez as perguntas só as recebe quando você as enviar, com um dos \
         botões abaixo.";
    check_message_went => "Check that your message went.", "Confira se a mensagem foi enviada.";
    check_message_text =>
        "This page cannot see your messages. If you have sent the one with your reply, you are done. If in doubt, send \
         it again: it counts only once.",
        "Esta página não vê suas mensagens. Se você já enviou a que leva sua resposta, terminou. Na dúvida, envie de \
         novo: ela só conta uma vez.";
    changes_not_sent => "Your changes have not been sent.", "Suas alterações não foram enviadas.";
    changes_not_sent_text =>
        "You changed your reply after you passed it on. Send it again: the latest one counts.",
        "Você alterou sua resposta depois de repassá-la. Envie de novo: vale a mais recente.";
    send_your_reply => "Send your reply", "Envie sua resposta";
    left_blank(items: &str) => "Still blank: {items}.", "Ainda em branco: {items}.";
    profile_blank(count: usize) =>
        "Questions about you that are still blank: {count}.", "Perguntas sobre você ainda em branco: {count}.";
    answer_those => "Answer them", "Responder";
    answer_the_rest => "Answer the rest", "Responder o que falta";
    share_reply => "Share…", "Compartilhar…";
    copy_reply => "Copy the reply", "Copiar a resposta";
    mail_reply => "Send by e-mail", "Enviar por e-mail";
    file_reply => "Save as a file", "Salvar em arquivo";
    send_to(address: &str) => "Replies go to {address}.", "As respostas vão para {address}.";
    reply_link => "Your reply, as a link", "Sua resposta, em forma de link";
    reply_copied =>
        "Copied. Now paste it into a message and send that.", "Copiado. Agora cole em uma mensagem e envie.";
    reply_shared =>
        "Your reply is in the app that you chose. Press Send there, if you have not yet.",
        "Sua resposta está no aplicativo que você escolheu. Toque em Enviar nele, se ainda não tocou.";
    share_refused =>
        "The browser refused to share. Use one of the other buttons.",
        "O navegador não permitiu compartilhar. Use um dos outros botões.";
    reply_saved =>
        "Saved. Now attach the file to a message and send that.",
        "Salvo. Agora anexe o arquivo a uma mensagem e envie.";
    reply_mailed =>
        "Your e-mail program should open: press Send there. If it does not, copy the reply instead.",
        "Seu programa de e-mail deve abrir: toque em Enviar nele. Se não abrir, copie a resposta.";
    reply_is_long =>
        "This reply is long, and e-mail may cut it. The file is safer.",
        "Esta resposta é longa, e o e-mail pode cortá-la. O arquivo é mais seguro.";
    reply_subject(title: &str, name: &str) => "{title}: reply from {name}", "{title}: resposta de {name}";
    your_answers => "Your answers", "Suas respostas";
    change_hint =>
        "Choose one to change it. After a change, send your reply again: the latest one counts.",
        "Escolha uma para alterá-la. Depois de alterar, envie de novo: vale a mais recente.";
    start_over => "Clear this device for someone else", "Limpar este aparelho para outra pessoa";
    start_over_text =>
        "This erases your answers from this device. Make sure that you have sent them.",
        "Isto apaga suas respostas deste aparelho. Confira se você já as enviou.";
    erase => "Erase", "Apagar";
}

// Number questions
messages! {
    how_numbers_work =>
        "Where a number is asked for, give a low value, a high value and then your best one. Make the range as wide \
         as your doubt: most people make it too narrow. You can always say that you cannot judge.",
        "Quando a pergunta pede um número, dê um valor baixo, um alto e depois o central. Faça a faixa tão larga \
         quanto a sua dúvida: a maioria a faz estreita demais. Você sempre pode dizer que não sabe avaliar.";
    value_at_level(level: &str) => "{level} value", "Valor de {level}";
    one_in(count: &str) => "1 in {count}", "1 em {count}";
    chance_of_lower(chance: &str) =>
        "A {chance} chance that the true value is lower.", "Chance de {chance} de o valor real ser menor.";
    chance_of_higher(chance: &str) =>
        "A {chance} chance that the true value is higher.", "Chance de {chance} de o valor real ser maior.";
    either_side =>
        "The true value is as likely to be higher as lower.", "O valor real tem a mesma chance de ser maior ou menor.";
    probability_hint =>
        "Answer from 0 to 1. For example, 0.05 is 5%.", "Responda de 0 a 1. Por exemplo, 0,05 é 5%.";
    change_sign => "Plus or minus", "Mais ou menos";
    add_power_of_ten => "Times ten to the minus…", "Vezes dez elevado a menos…";
    digits_after_minus => "Now type the digits after the minus.", "Agora digite o número depois do sinal de menos.";
    must_be_above_zero =>
        "This question takes only values above 0. If you mean almost nothing, give a very small number.",
        "Esta pergunta só aceita valores acima de 0. Se for quase nada, dê um número bem pequeno.";
    must_be_above(name: &str, value: &str) =>
        "This must be above your {name}, which is {value}. Change one of the two.",
        "Este deve ser maior que o seu {name}, que é {value}. Mude um dos dois.";
    must_be_below(name: &str, value: &str) =>
        "This must be below your {name}, which is {value}. Change one of the two.",
        "Este deve ser menor que o seu {name}, que é {value}. Mude um dos dois.";
    about_one_in(count: &str) => "About 1 in {count}.", "Cerca de 1 em {count}.";
    about_once_in(count: &str, unit: &str) => "About once in {count} {unit}.", "Cerca de uma vez em {count} {unit}.";
    you_are_sure(chance: &str, low: &str, high: &str) =>
        "You are {chance} sure that the true value is between {low} and {high}.",
        "Você tem {chance} de certeza de que o valor real está entre {low} e {high}.";
    as_likely_above(best: &str) =>
        "It is as likely to be above {best} as below.", "Ele tem a mesma chance de estar acima ou abaixo de {best}.";
    drawn_in_ratios => "logarithmic scale", "escala logarítmica";
    you_said(values: &str) => "Your earlier answer: {values}.", "Sua resposta anterior: {values}.";
    you_gave_none => "You have no earlier answer here.", "Você não tem resposta anterior aqui.";
    others_said(least: &str, most: &str) =>
        "The others' ranges run from {least} to {most}.", "As faixas dos outros vão de {least} a {most}.";
    start_from_earlier => "Fill in my earlier answer", "Preencher com a resposta anterior";
    not_finished => "Not finished", "Incompleta";
    unfinished_not_sent(codes: &str) =>
        "A value is missing or needs a change in {codes}. Until then, your numbers there are not in the reply.",
        "Falta um valor, ou há um a corrigir, em {codes}. Até lá, esses números não vão na resposta.";
    finish_those => "Finish", "Completar";
}

// The printed form
messages! {
    answer_online => "Answer on your phone or computer", "Responder no celular ou no computador";
    answer_online_text =>
        "If the link does not open, go to any copy of Bruma, choose “Open a file” and pick this file. Or print this \
         page and fill it in.",
        "Se o link não abrir, vá a qualquer cópia do Bruma, escolha “Abrir arquivo” e indique este arquivo. Ou imprima \
         esta página e preencha-a.";
    tick_one => "Tick one box in each row.", "Marque um quadrado por linha.";
    values_above_zero => "Values above 0 only.", "Só valores acima de 0.";
    write_values =>
        "Fill in each row from left to right, with no mark between thousands. Write a probability from 0 to 1.",
        "Preencha cada linha da esquerda para a direita, sem separar os milhares. Probabilidades vão de 0 a 1.";
}

// Counts
counted! {
    n_minutes => "minute", "minutes", "minuto", "minutos";
}
