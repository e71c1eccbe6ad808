// The words of headers. `header-names.ts` has the rules by which they are weighed.
import type { Field } from '../options.ts';
import { ARRIVAL, CANCELLED, CODE_SHARE, DEPARTURE, DIVERTED, OPERATED_BY } from './cell-words.ts';
import { any, just } from './words.ts';

/** How surely a header names a field. A weak name counts only where the cells agree with it. */
export const FIT = { exact: 4, estimate: 3.5, usual: 3, loose: 2, bare: 1.5, weak: 1, actual: 0.5 } as const;

/** `penalty` is one figure for both sides. */
export type Name = [field: Field | 'penalty', fit: number, words: RegExp];

export const PENALTY = any('\\S{0,9}penal*|pen|fine|strafe*|ceza*|штраф*');
export const COST = any(
  '\\S{0,9}costs?|cost(?:early|late)|price|kosten|couts?|coste|стоимост*|цена|затрат*|потери',
);
export const EARLY = any('earl*|\\S+earl(?:y|iest)|bef*|\\S+bef|ahead|advance|e|g|ран*|опереж*|досроч*|до');
export const LATE = any(
  'late*|\\S+late(?:st)?|aft|after|\\S+aft|delay*|tard*|l|h|поздн*|позж*|опозд*|задерж*|запазд*|после',
);
/** A cost is a penalty if it is for a length of time, or if its header says no more than this. */
export const PER_TIME = any('s|secs?|seconds?|mins?|minutes?|hr|hour|per h|с|сек*|мин*|час');
export const PLAIN_COST = just(
  '(?:(?:costs?|kosten|couts?|coste|стоимост*|затрат*|потери|unit|per|time|deviation|rate|weight|factor|in|eur|usd|gbp|rub|руб|\\d+) ?)+',
);
export const SUM = any('total|index|итог*');

export const PINNED = any('pin|pinned|fixed|frozen|locked|закреп*|фиксир*');
export const RUNWAY = any(
  'runways?|rwys?|rw|впп|полос*|pist|pist[ae]|(?:lande)?bahn|baan|跑道|滑走路|활주로',
);

export const LANDING = any(ARRIVAL, '[aes]ta|[aest]ldt');
export const TAKE_OFF = any(
  DEPARTURE,
  'depart*|crs ?dep*|first ?seen|de|std|etd|atd|[aest]obt|[aect]tot|off|out|pushback|startzeit|abflug*|*起飞*|*出发*|*出発*|*출발*',
);
/** In a list with both operations, a header with one of these is about the landings alone. */
export const OF_LANDING = any(
  ARRIVAL,
  '[aes]ta|[aest]ldt|[aes]ibt|crs ?arr*|ankunft*|lande*|aankomst*|lands|arrives|touchdown|in ?block|star|iaf|feeder|entry|*到达*|*到着*|*도착*',
);
export const TAKE_OFF_WORDS = new RegExp(any(DEPARTURE, 'out').source, 'g');
export const ESTIMATED_TAKE_OFF = any('etd|[et]obt|[et]tot|target*');
export const ROUTE_HEADER = 'Route or fix';
export const DEPARTURE_ROUTE = just(
  `(?:(?:${DEPARTURE}) )?sid(?: name| route| id)?|(?:${DEPARTURE}|exit) (?:route|fix|point)|abflug ?(?:route|strecke)|(?:route|ruta|rotta) (?:de |di )?(?:${DEPARTURE})|маршрут вылета`,
);
/** It may as well hold a pair of cities, so its cells decide. */
export const ANY_ROUTE = just('route|routing|ruta|rotta|rota|strecke|маршрут|航路|経路');
/** What happened before the flight was planned. */
export const EARLIER = any('appe*|freeze|появлен*|previous|prev');
/** A header with one of these holds no moment, whatever else it says. */
export const NO_MOMENT = any(
  'airport|distance|count|delay|duration|elapsed|taxi|(?:air|flight|block|flying|travel) time|ete|eet|zone|gate|terminal|status|weight|speed|fuel|pax',
  'updated? (?:at|on)|last (?:updated?|modified)|created|modified',
);
export const PLACE = any(
  'gate|terminal|term|pier|concourse|stand|apron|zone|area|hall|sector|group|priority|code|belt',
);
export const ACTUAL = any('actual|act|ata|aldt|tatsächlich*|réelle?|real|факт*|*实际*');
export const ESTIMATED = any(
  'eta|eldt|estimated?|expected|est|exp|revised|predicted|forecast|new time|erwartet*|voraussichtlich*|geschätzt*|estimée?|estimad[oa]|stimat[oa]',
  'verwacht*|tahmini|расчетн*|ожидаем*|*预计*|*変更*|*변경*|*예상*',
);
export const LOCAL = any('local|loc|lt|lcl|ortszeit|lokal*|locale|местн*');

/** Units and zones, which say how to read a column but not what it is. */
export const QUALIFIER = new RegExp(
  any(
    'utc|gmt|z|zulu|local|loc|lt|hh ?mm(?: ?ss)?|in|s|secs?|seconds|mins?|minutes|hours|hrs?|decimal|мск|местное|с|сек|мин',
  ).source,
  'g',
);

const NUMBER = '(?: ?(?:no|nr|num|number|id|code|name))?';
const DATE = 'date|datum|fecha|data|tarih|日期|日付|날짜';

/** These hold whatever else the header says, such as the "dep" of "Arr/Dep". */
export const FIRST_NAMES: Name[] = [
  ['codeShare', FIT.exact, any(OPERATED_BY)],
  ['codeShare', FIT.usual, any(CODE_SHARE)],
  // Any value at all under these says yes.
  ['cancelled', FIT.loose, just('cancell?(?:ation|ed)? (?:reason|code|at)')],
  ['diverted', FIT.loose, just('(?:diverted|diversion) (?:to|airport|reason)')],
  [
    'operation',
    FIT.usual,
    just(
      `(?:a ?d|d ?a|a or d|(?:${ARRIVAL}|in) (?:or )?(?:${DEPARTURE}|out)|(?:${DEPARTURE}) (?:or )?(?:${ARRIVAL})|arrdep)(?: flag| ind| indicator| code| type)?|l s|s l|i o|a p|l t|an ab|п в`,
      '(?:flight |flt |type of )?(?:direction|dir|movement|mvt|mvmt|operation|op|ops|phase|adid)(?: type| kind)?|(?:flug)?richtung|sens|bewegung*|направление|операция',
      '(?:(?:type|tipo) (?:de |di |d )?)?(?:mouvement|movimiento|movimento|opération|operación|operazione|operação)|sentido|richting|beweging|yön|hareket|kierunek|进出港|进离港|発着|출도착',
      `is (?:${ARRIVAL}|${DEPARTURE})|(?:${ARRIVAL}|${DEPARTURE}) (?:flag|y n)`,
    ),
  ],
  ['lateSteps', FIT.exact, just('late steps(?: per second)?')],
  [
    'route',
    FIT.usual,
    just(
      `(?:(?:${ARRIVAL}|entry|feeder|meter|metering) )?fix(?: name)?|(?:${ARRIVAL}|entry) (?:route|point)|star|iaf|(?:sid|star|route|fix) (?:or )?(?:sid|star|route|fix)`,
    ),
  ],
];

export const NAMES: Name[] = [
  ['id', FIT.exact, just('id|uid|ид|идентификатор')],
  [
    'id',
    FIT.usual,
    just('(?:aircraft|plane|ac|a c|ucak) ?(?:id|no|nr|num|number|index)|номер (?:самолета|вс)'),
  ],
  ['id', FIT.weak, just('no|nr|num|number|n|i|index|идент*|no п п|номер|plane|aircraft|самолет')],
  ['callsign', FIT.exact, any('call ?signs?|rufzeichen|indicatif|позывной')],
  [
    'callsign',
    FIT.usual,
    just(
      `(?:flight|flt)s?${NUMBER}|acid|arcid|ident|c s|cs|(?:no |номер )?рейса?|flug ?(?:nr|nummer)?|ucus(?: no)?|sefer(?: no)?`,
      '(?:(?:no|n|numéro|número) (?:de |do )?)?(?:vol|vuelo|volo|voo)|vlucht(?:nummer)?|航班号?|便名|편명|항공편',
    ),
  ],
  [
    'callsign',
    FIT.loose,
    just(
      `(?:${ARRIVAL}|in) (?:flight|flt|flug|vol|vuelo|volo)|(?:flight|flt|flug|vol|vuelo|volo|рейс) (?:${ARRIVAL}|in)`,
    ),
  ],
  ['callsign', FIT.loose, any('(?:flight|flt|fl) (?:no|nr|num|number|iata|icao)')],
  [
    'callsign',
    FIT.weak,
    just(
      'name|aircraft|plane|a c|reg|registration|tail(?: no| number)?|борт*|самолет|(?:aircraft|plane|ac) ?(?:id|no|nr|number)|number|no',
    ),
  ],
  [
    'airline',
    FIT.usual,
    just(
      '(?:(?:op|mkt|marketing|operating|reporting|unique|iata|icao) ){0,2}(?:airline|carrier|operator)(?: code| id| name| iata| icao| designator){0,2}',
      'al|fluggesellschaft|compagnie|compañia|aerolinea|compagnia|companhia|maatschappij|havayolu|авиакомпания|航空公司|航空会社|항공사',
    ),
  ],
  [
    'class',
    FIT.exact,
    any(
      'wake*|wtc|wvc|wtg|wktrc|vortex|turbulence|recat*|cwt|wirbel*|estela|sillage|турбулент*|спутн*|след*|*尾流*',
    ),
  ],
  [
    'class',
    FIT.usual,
    just(
      '(?:weight|aircraft|ac|size) ?(?:class|cat|category)|(?:весов* )?(?:категория|класс) вс|весов* (?:категория|класс)',
    ),
  ],
  ['class', FIT.loose, just('class|класс')],
  ['class', FIT.weak, any('class*|cat|categor*|size|weight|\\S{0,9}klasse|категория|класс|kategori*')],
  [
    'type',
    FIT.exact,
    just(
      '(?:icao |iata )?(?:aircraft|ac|a c|acft|plane) ?(?:type|typ|model)(?: icao| iata| code| designator)?|type ?code|type (?:designator|of aircraft)',
      '(?:icao|iata) type|type (?:icao|iata)|arctyp|atyp|тип (?:вс|самолета|воздушного судна)|ucak tipi|flugzeug ?(?:typ|muster)|type d (?:avion|appareil)',
      'tipo (?:de |di )?(?:avion|aeronave|aeromobile)|vliegtuigtype|机型|機種|機材|기종',
    ),
  ],
  ['type', FIT.usual, just('type|typ|tipo|тип|model|modelo|mdl|muster|модель|equipment|equip|eqp|eqpt')],
  [
    'type',
    FIT.weak,
    any('type|aircraft|ac|acft|a c|plane|flugzeug|avion|appareil|aeronave|toestel|вс|самолет'),
  ],
  ['codeShare', FIT.loose, just('operator|operating (?:carrier|airline)')],
  ['operation', FIT.weak, just('(?:flight |leg )?(?:type|typ|tipo|kind|mode|art|тип)|leg')],
  ['excluded', FIT.exact, just('exclu*|left out|исключ*')],
  [
    'cancelled',
    FIT.usual,
    just(`(?:is |flight )?(?:${CANCELLED.join('|')}|cancel|cancellation|cnl|cxl)(?: flag| y n| flight)?`),
  ],
  [
    'diverted',
    FIT.usual,
    just(`(?:is |flight )?(?:${DIVERTED.join('|')}|divert|diversion)(?: flag| y n| flight)?`),
  ],
  [
    'status',
    FIT.usual,
    any('\\S{0,9}status|statut|estado|stato|état|situação|durum*|статус|состояние|*状态|*状況|현황|상태'),
  ],
  [
    'status',
    FIT.weak,
    just(
      'state|remarks?|rmks?|comments?|notes?|info|information|bemerkung*|hinweis|remarques?|observa*|opmerking*|примечани*|备注|備考|비고',
    ),
  ],
  [
    'zone',
    FIT.usual,
    just(
      '(?:(?:arr|arrival|eta|dest|destination) )?(?:time ?zone|tz|utc offset)(?: name| id)?|zeitzone|fuseau*(?: horaire)?|zona horaria|часовой пояс',
    ),
  ],
  ['zone', FIT.weak, just('zone|offset')],
  // The symbols of the research literature.
  ['earlyPenalty', FIT.loose, just('g ?i')],
  ['latePenalty', FIT.loose, just('h ?i')],
  ['separation', FIT.weak, any('sep|seps|separations?|интервал*|эшелон*')],
  ['date', FIT.estimate, just(`(?:eta|eldt|estimated|expected|est)(?: arrival)? date`)],
  [
    'date',
    FIT.usual + 0.25,
    just(`(?:${ARRIVAL}) (?:${DATE})|(?:${DATE}) (?:of |d |de )?(?:${ARRIVAL})|ankunftsdatum`),
  ],
  ['date', FIT.usual, just(`(?:flight |fl )?(?:${DATE})|dof|дата(?: рейса)?`)],
  ['date', FIT.weak, any(DATE, 'day|dof|дата|день|tag|*datum')],
];

export const TIME_NAMES: Name[] = [
  [
    'earliest',
    FIT.exact,
    any(
      'earliest*|fruhest*|plus tot|en erken|e ?landing ?t*|not before|(?:window|slot) (?:start|from|open*|begin*)|ранн*|не ран*|начало окна',
    ),
  ],
  [
    'earliest',
    FIT.usual,
    just('(?:early|min|first)(?: landing| arrival)? time|(?:t|eta|time) ?(?:min|early)|мин* время'),
  ],
  ['earliest', FIT.weak, just('early|elt|e|e ?i|from|lb|от')],
  [
    'latest',
    FIT.exact,
    any(
      'latest*|llt|spatest*|plus tard|en gec|l ?landing ?t*|not after|deadline|(?:window|slot) (?:end|to|clos*)|поздн*|не позж*|конец окна',
    ),
  ],
  [
    'latest',
    FIT.usual,
    just('(?:late|max|last)(?: landing| arrival)? time|(?:t|eta|time) ?(?:max|late)|макс* время'),
  ],
  ['latest', FIT.weak, just('late|l|l ?i|to|until|ub|до')],
  [
    'target',
    FIT.exact,
    any('target*|t ?landing ?t*|tldt|tlt|preferred|desired|optimal|ideal|целев*|оптимальн*|желаем*|hedef'),
  ],
  ['target', FIT.estimate, ESTIMATED],
  [
    'target',
    FIT.usual,
    any(
      'sta|sldt|sibt|eibt|sched*|plan|planned|filed|crs ?arr*|geplant*|planmässig*|planzeit|soll*|prévue?|programm?[aée]*|previst[oa]|gepland*|planlanan',
      'планов*|план|расписан*|*计划*|*定刻*|*予定*|*예정*|*계획*',
    ),
  ],
  [
    'target',
    FIT.loose,
    just(
      `(?:${ARRIVAL}|touchdown|arrives|lands)(?: ?(?:date ?)?time)?|(?:time of|время|heure d|hora de|ora di) (?:${ARRIVAL})`,
      'ankunftszeit|landezeit|aankomsttijd|varis saati|(?:到达|到着|도착) ?(?:时间|時刻|時間|시간|시각)',
    ),
  ],
  [
    'target',
    FIT.bare,
    just('time|время|(?:uhr)?zeit|heure|horaire|hora|ora|orario|tijd|saat|时间|時刻|時間|시간'),
  ],
  [
    'target',
    FIT.weak,
    any('arr|arrival|landing|elt|time|timestamp|datetime|stop|finish|end|last ?seen|t|t ?i|время'),
  ],
];

/** Columns that give no field, but help to tell which rows are one aircraft, and which take off. */
export const HINTS = {
  origin: just(
    `(?:arriving |coming )?from|orig|origin(?: .+)?|adep|(?:est )?(?:dep|departure) ?(?:airport|apt|station|city)`,
    'von|aus|herkunft|provenance|origine|origen|origem|procedencia|provenienza|herkomst|откуда|始发地|出发地|出発地|출발지',
  ),
  destination: just(
    'to|dest|destination(?: \\S+)?|ades|(?:est )?(?:arr|arrival) ?(?:airport|apt|station|city)|nach|destino|куда',
  ),
  airframe: just(
    'reg|regn|registration|tail ?(?:no|num|number)?|icao ?24|hex|mode s|airframe(?: id)?|kennzeichen|immatriculation|борт*',
  ),
};
