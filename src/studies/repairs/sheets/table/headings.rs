//! The headings of a work-order export, as SAP PM, Maximo and people write them. Each list is folded, the likeliest
//! first, with `|` between its entries.

pub const TAG_HEADINGS: &str = "tag|tag no|tag no.|tag number|equipment tag|tag do equipamento|functional location|\
    functional loc.|functional loc|funct. location|func. loc.|func. location|floc|tplnr|local de instalacao|\
    local instalacao|loc.instalacao|loc. instalacao|local inst.|loc.instal.|assetnum|asset|asset number|asset id|ativo|\
    equipment|equipment id|equipment number|equipment no.|equnr|equipamento|equipam.|unit|unit id|system|system id|\
    machine|maquina|vehicle|veiculo|engine|motor|pump|bomba|unidade|sistema|serial|serial number|location|localizacao|\
    local|posicao";
/// A column under one of these may name the tags or may name the site.
pub const PLACE_HEADINGS: &str = "location|localizacao|local|unit|unidade|system|sistema";

/// The date on which a failure began.
pub const FAILURE_START_HEADINGS: &str = "malfunction start|malfunct. start|malfunct.start|malfunction start date|\
    start of malfunction|start of malfunction date|malf. start|malf.start|ausvn|inicio da avaria|inicio avaria|\
    inicio de avaria|inic.avaria|inic. avaria|data inicio avaria|data de inicio da avaria|inicio da avaria data|\
    failure date|failure date/time|faildate|\
    date of failure|failure start|breakdown date|breakdown start|downtime start|data da falha|\
    data de falha|data falha|inicio da falha|inicio da parada|data da parada";
/// The date on which a failure was reported, which is the next best.
pub const REPORTED_HEADINGS: &str = "reported date|reportdate|report date|date reported|reported on|notification date|\
    notif.date|notif. date|qmdat|data da nota|data do relato|data relatada|data de abertura|abertura|\
    data da ocorrencia|data abertura";
pub const START_HEADINGS: &str = "start|start date|actual start|actstart|date|event date|order date|repair date|\
    created on|created|opened|inicio|data de inicio|data inicio|inicio real|inicio efetivo|data|data da ordem|\
    criado em|data de entrada|data de criacao";
pub const FAILURE_END_HEADINGS: &str = "malfunction end|malfunct. end|malfunct.end|malfunction end date|\
    end of malfunction|end of malfunction date|malf. end|malf.end|ausbs|fim da avaria|fim avaria|fim de avaria|\
    data fim avaria|data de fim da avaria|fim da avaria data|failure end|breakdown end|downtime end|restored|\
    back in service|fim da falha|fim da parada|retorno";
pub const END_HEADINGS: &str = "end|end date|actual finish|actfinish|actual end|finish|finish date|completed|\
    completion date|closed|repaired|fim|data de fim|data fim|fim real|termino|termino real|termino efetivo|\
    data de termino|conclusao|data de conclusao|encerramento";

pub const START_STEMS: &str = "start|inic|begin|report|notif|fail|falha|abert|ocorr|auztv";
pub const END_STEMS: &str = "end|finish|complet|fim|termin|conclu|encerr|fecham|closed|auztb";
/// A date under such a heading is a plan or an asset's own, and tells of no failure.
pub const NOT_EVENTS: &str = "basic|base|sched|targ|plan|required|due|program|previs|desejad|instal|warrant|garantia|\
    chang|modif";
pub const CLOCK_STEMS: &str = "time|hora|hr|malf|auzt|mzeit";

pub const AGE_HEADINGS: &str = "|age|idade|time|tempo|t|age at repair|operating|operating time|running|cumulative|\
    cumulative time|mileage|odometer|hour meter|horimetro|hodometro|tempo de operacao|de operacao";
pub const EVENT_HEADINGS: &str = "event|evento|event type|tipo de evento";
pub const DOWN_HEADINGS: &str = "down time|downtime|down|breakdown duration|breakdown dur.|breakdown durat.|auszt|\
    outage|tempo parado|tempo de parada|duracao da parada|duracao parada|dur.parada|duracao da avaria|parada|paradas|\
    indisponibilidade|tempo de inatividade|duration|duracao|repair time|time to repair|ttr|repair|tempo de reparo";
pub const DOWN_STEMS: &str = "downtime|down time|parad|outage|indisponi";
pub const NOT_DOWN_TIMES: &str = "cost|custo|start|inic|end|fim|code|codigo";
pub const MODE_STEMS: &str = "mode|modo|failure type|tipo de falha|tipo falha|damage|problem|defeito";
pub const MODE_HEADINGS: &str = "mode|failure mode|modo|modo de falha|damage|damage text|damage code text|\
    prob. code text|damage code|dano|texto do dano|codigo do dano|problem|problem code|problemcode|problema|\
    codigo do problema|failure code|failurecode|failure class|codigo de falha|classe de falha|failure|falha|fault|\
    defeito|sintoma|object part|parte do objeto|component|componente|cause|cause code|causa";
pub const COST_HEADINGS: &str = "cost|costs|total cost|actual cost|actual costs|actual total cost|acttotalcost|\
    total act.costs|total actual costs|totalcosts act.|repair cost|custo|custos|custo total|custo real|custos reais|\
    custos totais reais|custo tot.real|valor|valor total";
pub const COST_STEMS: &str = "cost|custo";
/// A cost under such a heading was only planned, or is no cost at all.
pub const NOT_COSTS: &str = "plan|estim|est.|orcad|orcam|previs|budget|center|centre|ctr|centro";
pub const NUMBER_HEADINGS: &str = "order|order number|order no|order no.|work order|work order number|wo|wonum|aufnr|\
    ordem|ordem de servico|os|numero da ordem|nº da ordem|nº os|notification|qmnum|nota";
pub const TYPE_HEADINGS: &str = "order type|work type|worktype|wo type|maintenance type|auart|tipo de ordem|\
    tipo da ordem|tipo ordem|tp.ordem|tipo de manutencao|tipo de servico|tipo de trabalho|tipo de os|notification type|\
    notifictn type|qmart|tipo de nota|maintactivtype|activity type|type|tipo|event|evento";
pub const TYPE_STEMS: &str = "order type|work type|maint. type|tipo manut|tipo de manut|tipo os|tipo serv";
pub const STATUS_HEADINGS: &str = "status|system status|order status|wo status|status do sistema|status sistema|\
    status da ordem|situacao|user status|status usuario|status do usuario|estado";

/// Words of a heading that only a table of work orders has.
pub const ORDER_WORDS: &str = "malfunction|malfunct|avaria|order|ordem|notification|wo|wonum|worktype|os|downtime|down|\
    breakdown|parada|parado|repair|reparo|outage|ttr";
/// Parts of a heading over the date on which a part began its life.
pub const LIFE_STEMS: &str = "install|instalad|data de instal|data instal|commission|in service|em servico";

/// What a column of events says at the end of observation, and at its start.
pub const END_WORDS: &str = "end|end of observation|censored|s|suspended|suspension|removed|retired|fim|\
    fim da observacao|censura|censurado|suspenso|suspensao|retirado";
pub const START_WORDS: &str = "start|entry|installed|inicio|entrada|instalado";
pub const REPAIR_WORDS: &str = "repair|repaired|failure|failed|fail|f|replacement|replaced|breakdown|corrective|reparo|\
    falha|falhou|troca|substituicao|quebra|corretiva";
