//! The words for the kind, and for entering and cleaning a history.

counted! {
    n_orders => "order", "orders", "ordem", "ordens";
    n_tags => "tag", "tags", "tag", "tags";
}

messages! {
    repairs_kind => "Repair history", "Histórico de reparos";
    repairs_question =>
        "Is this equipment failing more often, and which tag is worst?",
        "Este equipamento está falhando mais, e qual é o pior tag?";
    add_repairs => "Add a repair history", "Criar um histórico de reparos";
    numbered_repairs(number: usize) => "Repairs {number}", "Reparos {number}";
    repairs_table => "Work orders", "Ordens de serviço";
    repairs_table_contents =>
        "When each tag failed and was repaired, as SAP PM or Maximo exports it.",
        "Quando cada tag falhou e foi reparado, como o SAP PM ou o Maximo exporta.";

    history_tab => "History", "Histórico";
    history_orders => "Orders", "Ordens";
    history_tags => "Tags", "Tags";
    history_orders_text =>
        "A row for each work order, with its tag and the date on which the malfunction started. The rest is optional. \
         A table of unit, age and event can be imported too.",
        "Uma linha por ordem de serviço, com o tag e a data de início da avaria. O resto é opcional. Uma tabela de \
         unidade, idade e evento também pode ser importada.";
    history_tags_text =>
        "List the tags that never failed, and any that was watched for only a part of the time. A tag that has an \
         order counts without being listed, and a blank end is the window's.",
        "Liste os tags que nunca falharam e os que foram observados só em parte do tempo. Um tag que tem ordem conta \
         sem estar na lista, e um extremo em branco é o da janela.";

    order_start => "Start", "Início";
    order_start_time => "Start time", "Hora de início";
    order_end => "End", "Fim";
    order_end_time => "End time", "Hora de fim";
    order_mode => "Failure mode", "Modo de falha";
    order_down_time => "Down time", "Tempo parado";
    order_down_from_dates => "From the start to the end", "Do início ao fim";
    order_down_unit => "Unit of down time", "Unidade do tempo parado";
    order_cost => "Cost", "Custo";
    order_number => "Order", "Ordem";
    order_type => "Order type", "Tipo de ordem";
    order_event_repair => "A repair", "Um reparo";
    order_event_start => "The start of observation", "O início da observação";
    order_event_end => "The end of observation", "O fim da observação";
    history_currency => "Currency", "Moeda";
    history_installed => "Installed", "Instalado";
    history_removed => "Removed", "Retirado";
    history_from_age => "Watched from age", "Observado desde a idade";
    history_to_age => "Watched to age", "Observado até a idade";
    history_read_dates(orders: &str, tags: &str, first: &str, last: &str) =>
        "{orders} on {tags}, from {first} to {last}.", "{orders} em {tags}, de {first} a {last}.";
    history_read_ages(orders: &str, tags: &str, least: &str, most: &str) =>
        "{orders} on {tags}, at ages from {least} to {most}.", "{orders} em {tags}, com idades de {least} a {most}.";

    history_watched => "What was watched", "O que foi observado";
    history_clock => "The orders have", "As ordens têm";
    history_dates => "dates", "datas";
    history_ages => "ages", "idades";
    history_from => "History starts", "Início do histórico";
    history_to => "History ends", "Fim do histórico";
    history_date_pattern => "year-month-day", "dia/mês/ano";
    history_end_age => "Age to which the other tags were watched", "Idade até a qual os demais tags foram observados";
    history_fleet_size => "Tags in all, with those that never failed", "Total de tags, com os que nunca falharam";
    history_all_named(tags: &str) => "There are no others: {tags}", "Não há outros: {tags}";
    history_list_tags => "List them by name", "Listá-los por nome";
    history_tally(failures: &str, orders: &str, tags: &str) =>
        "Counted as failures: {failures} of {orders}, on {tags}.",
        "Contam como falhas: {failures} de {orders}, em {tags}.";

    history_which_count => "Which orders are failures", "Quais ordens são falhas";
    history_by_mode => "Leave out a failure mode", "Deixar de fora um modo de falha";
    history_blank => "(blank)", "(em branco)";
    history_types_right => "The ticked types are failures", "Os tipos marcados são falhas";
    history_more_count(count: &str) => "{count} rarer ones count too.", "Outros {count}, mais raros, também contam.";
    history_counted => "Counted as failures", "Contam como falhas";
    history_left_out => "Left out as not failures", "Fora da conta por não serem falhas";
    history_duplicates => "Orders for one event", "Ordens de um mesmo evento";
    history_duplicates_text =>
        "These are on one tag, and start on the same day or while the first is still open. Counted once, an event \
         has their costs added up.",
        "Estas são do mesmo tag e começam no mesmo dia, ou com a primeira ainda aberta. Contado uma vez, o evento \
         soma os custos delas.";
    history_events(count: &str) => "See the events ({count})", "Ver os eventos ({count})";
    history_count_once => "Count once", "Contar uma vez";
    history_count_each => "Count each", "Contar cada uma";
    history_starts_new =>
        "Every tag was new when the history starts",
        "Todos os tags eram novos no início do histórico";
    history_yes => "yes", "sim";
}

impl crate::base::label::Language {
    /// A type, a status or a mode, which may be blank.
    pub fn history_class(self, text: &str) -> &str {
        if text.is_empty() { self.history_blank() } else { text }
    }
}
