//! The words of the lesson's bar, and of the course on Home.

messages! {
    lesson_bar => "Lesson", "Lição";
    show_the_lesson => "Show the lesson", "Mostrar a lição";
    close_the_lesson => "Close the lesson", "Fechar a lição";
    start_the_lesson => "Start the lesson", "Começar a lição";
    previous_lesson_step => "Previous step", "Passo anterior";
    skip_lesson_step => "Skip this step", "Pular este passo";
    finish_the_lesson => "Finish", "Concluir";
    return_to_lesson_step => "Go to this step's screen", "Ir para a tela deste passo";
    lesson_task_done => "Done.", "Feito.";
    prediction_right(answer: &str) => "Right: {answer}.", "Certo: {answer}.";
    prediction_wrong(answer: &str) => "Not quite. The answer is: {answer}.", "Não é isso. A resposta é: {answer}.";
    lesson_ended => "End of the lesson", "Fim da lição";
    lesson_all_done =>
        "You did every step. Try changes of your own here: Undo takes each one back.",
        "Você fez todos os passos. Experimente suas próprias alterações: Desfazer reverte cada uma.";
    lesson_partly_done(done: usize, steps: usize) =>
        "You did {done} of the {steps} steps. You can go back to those that you skipped.",
        "Você fez {done} dos {steps} passos. Pode voltar aos que pulou.";
    next_in_course(title: &str) => "Next lesson: {title}", "Próxima lição: {title}";
    back_to_course => "See all the lessons", "Ver todas as lições";
}

messages! {
    short_course => "Short course", "Curso rápido";
    course_invitation =>
        "New to these methods? Learn them on worked examples, a few minutes each.",
        "Não conhece estes métodos? Aprenda com exemplos resolvidos, de poucos minutos cada.";
    course_go_on(title: &str) => "Go on with the lesson “{title}”.", "Continue com a lição “{title}”.";
    course_text =>
        "Each has a lesson, and in this order they make a short course.",
        "Cada um tem uma lição, e nesta ordem eles formam um curso rápido.";
    lessons_done(done: usize, lessons: usize) => "{done} of {lessons} done.", "Concluídas: {done} de {lessons}.";
    lesson_length(steps: usize) => "{steps} steps", "{steps} passos";
    lesson_steps_done(done: usize, steps: usize) => "{done} of {steps} steps", "{done} de {steps} passos";
    lesson_done => "Done", "Concluída";
    resume_lesson => "Continue", "Continuar";
}
