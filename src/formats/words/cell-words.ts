// What lists write in their cells in place of a figure, or beside one.
import { any, choiceOf, fold, just, wordsOf } from './words.ts';

export const CANCELLED = [
  'cancell?ed|withdrawn|not operating|no ?op|annulliert|gestrichen|storniert|ausgefallen|fällt aus|entfällt',
  'annulée?s?|supprimée?|cancelad[oa]|anulad[oa]|cancellat[oa]|annullat[oa]|geannuleerd|iptal|odwo[łl]an*|zrušen*',
  'inställd|innstilt|aflyst|peruttu|отмен[еёа]*|*取消|欠航|결항|취소',
];
export const DIVERTED = [
  'diverted|redirected|umgeleitet|déroutée?|détournée?|desviad[oa]|dirottat[oa]|uitgeweken|yönlendirildi',
  'перенаправлен*|(?:уш[её]л|уход) на запасной|*备降|ダイバート|회항',
];
/** Elsewhere these may be airports: CNX is Chiang Mai. */
const CANCELLED_SHORT =
  'cancel|cancellation|canc|canx|can|cancld|cnl|cnld|cncl|cncld|cnx|cxl|cxld|cxd|cx|cxx';
const DIVERTED_SHORT = 'divert|diversion|div|dvt|dvrt|dv';
/** A flight that was diverted from elsewhere does land here. */
const DENIED = any(
  'not (?:cancel*|divert*)|nicht|non|не|risk|possibl*|may|reinstated|divert* (?:from|here|in)|diversion from|inbound|umgeleitet (?:von|aus)|déroutée? de',
);

/** Marks a time as the latest word on the landing. */
const ESTIMATE = [
  'expected|exp|estimated?|estim|est|eta|eldt|now|new(?: time| eta)?|revised|due|arriv(?:es|ing|ed|al)|land(?:s|ing|ed)|early|earlier',
  'erwartet|voraussichtlich|vsl|geschätzt|gelandet|prévue?|estimée?|attendue?|atterri|arrivée?|estimad[oa]|previst[oa]|aterrizad[oa]',
  'stimat[oa]|atterrat[oa]|verwacht|geland|tahmini|indi|ожида[её]тся|прибыл|预计|到着|예상',
];
const DELAYED =
  'delayed|delay|late|verspätet|retardée?|retrasad[oa]|atrasad[oa]|demorad[oa]|in ritardo|ritardo|vertraagd|gecikmeli|задерж(?:ан|ивается)|延误|遅延|지연';
const AS_PLANNED = [
  'on ?time|on schedule|scheduled|sched|sta|planned|confirmed|ok|en ?route|airborne|in flight|active|approach*|on final|as scheduled',
  'pünktlich|planmässig|geplant|à l heure|programmée?|en hora|a tiempo|programad[oa]|in orario|op tijd|zamaninda|по расписанию|вовремя|正点|定刻|정시',
];
/** A time beside one of these is not the landing's. */
const OTHER_EVENT = any(
  'departed|dep|left|took off|airborne|gate|bags?|baggage|belt|boarding|info*|update*|abgeflogen|gestartet|gepäck|parti|décollée?|вылетел',
  'scheduled|sched|sta|planned|was|geplant',
);

/** A time beside one of these is not a take-off's. */
const LANDING_EVENT = any('eta|eldt|arr|arriv*|land*|gelandet|atterr*|aterriz*|geland|indi|прибыл|到着');

const LINKS = 'at|to|until|till|by|for|um|auf|bis|à|a las|às|alle|om|в|до';
const ROUGHLY = 'approx|approximately|about|around|circa|ca|gegen|vers|около';
const O_CLOCK = 'uhr|uur|kl|klo|ore|horas?|hs|heures?|hours|o.clock|local time|ortszeit|godz';

const BESIDE_A_TIME = choiceOf([
  ...ESTIMATE,
  DELAYED,
  'on time|scheduled|sched|sta|actual',
  ROUGHLY,
  O_CLOCK,
]);
const BEFORE = new RegExp(`^(?:[~≈*(]|(?:${BESIDE_A_TIME}|${choiceOf([LINKS])})(?!\\p{L}))[ .:,)-]*`, 'u');
const AFTER = new RegExp(`[ (,]*(?:\\*|(?<!\\p{L})${BESIDE_A_TIME})\\.?\\)?$`, 'u');

/** "Est. 09:05" and "09:05 Uhr" without their words. Anything else comes back as it was. */
export function withoutWords(cell: string): string {
  if (!/\p{L}\p{L}|[~≈*]/u.test(cell) || cell.length > 100) return cell;
  // Only in capitals, and after the time, is it Eastern Standard Time.
  const inEastern = /[\d ]\(?EST\)?$/.test(cell);
  let text = fold(cell);
  for (let turn = 0; turn < 4; turn++) text = text.replace(BEFORE, '').replace(inEastern ? /$/ : AFTER, '');
  return /\d[:.h]\d\d|\d{4}/.test(text) ? text : cell;
}

export type Fate = 'cancelled' | 'diverted';

const FATES = [
  { fate: 'cancelled', code: just(CANCELLED_SHORT), word: any(...CANCELLED), start: opening(CANCELLED) },
  { fate: 'diverted', code: opening([DIVERTED_SHORT]), word: any(...DIVERTED), start: opening(DIVERTED) },
] as const;

function opening(lists: string[]): RegExp {
  return new RegExp(`^(?:(?:flight|flt|flug|vol|vuelo|volo|рейс) )?${choiceOf(lists)}(?= |$)`);
}

/** Whether a cell says that its flight will not land. A remark must open with the word, as it may be about anything. */
export function fateIn(cell: string, isRemark = false): Fate | undefined {
  if (!/\p{L}\p{L}/u.test(cell)) return undefined;
  const words = wordsOf(cell.toLowerCase());
  const fate = FATES.find(({ code, word, start }) =>
    isRemark ? start.test(words) : word.test(words) || code.test(words),
  )?.fate;
  return fate && !DENIED.test(words) ? fate : undefined;
}

const [ESTIMATE_WORD, DELAY_WORD] = [any(...ESTIMATE, DELAYED, 'on time', ROUGHLY), any(DELAYED)];
const NO_NEWS = just(...ESTIMATE, DELAYED, ...AS_PLANNED);
const KNOWN_STATUS = any(...ESTIMATE, DELAYED, ...AS_PLANNED);

export const saysEstimate = (text: string): boolean => ESTIMATE_WORD.test(wordsOf(text));
export const saysDelayed = (text: string): boolean => DELAY_WORD.test(wordsOf(text));
export const saysOtherEvent = (text: string): boolean => OTHER_EVENT.test(wordsOf(text));
export const saysLanding = (text: string): boolean => LANDING_EVENT.test(wordsOf(text));
export const isKnownStatus = (text: string): boolean =>
  KNOWN_STATUS.test(wordsOf(text)) || saysOtherEvent(text);

/** Blank, or one of the ways in which programs write "no value". */
export const isMissing = (cell: string): boolean =>
  /^(|na|n\/a|nan|nat|null|none|nil|<na>|#n\/a|\\n|[-–—?]{1,3}|н\/д)$/i.test(cell);

const NO_TIME =
  /^([-–—_?x.]{1,4}([:.][-–—_?x]{1,2}){0,2}|99[:.]99(:99)?|tb[acdn]|n\.a\.|k\.a\.|unk|unknown|pending)$/i;

/** Whether a cell of a time column gives no time: a blank, a placeholder, or a word such as "On time" or "Cancelled". */
export const givesNoTime = (cell: string): boolean =>
  isMissing(cell) ||
  NO_TIME.test(cell) ||
  (!/\d/.test(cell) && NO_NEWS.test(wordsOf(cell))) ||
  (!/^\d[\d :.TZ+-]*$/.test(cell) && fateIn(cell) !== undefined);

const YES = just('y|yes|true|t|x|ja|j|wahr|oui|vrai|si|sim|evet|да|истина|是|はい|예|excluded|left out');
const NO = just('n|no|false|f|nein|falsch|non|faux|não|nee|hayir|нет|ложь|否|いいえ|아니오');

export function yesOrNoIn(cell: string): boolean | undefined {
  if (/^(1([.,]0+)?|[✓✔])$/.test(cell) || YES.test(fold(cell)) || fateIn(cell)) return true;
  return /^0([.,]0+)?$/.test(cell) || isMissing(cell) || NO.test(fold(cell)) ? false : undefined;
}

export const ARRIVAL =
  'arr|atterrissages?|aterrizajes?|atterraggio|przylot*|arrivals?|arriving|inbound|landings?|ldg|ankunft|ankünfte|landung|anflug|arrivées?|llegadas?|chegadas?|arriv[oi]|aankomst|varis|geliş|прил[её]т*|прибыти*|посадк*|到达|进港|到着|도착';
export const DEPARTURE =
  'dep|dept|décollages?|despegues?|decollo|odlot*|出港|departures?|departing|outbound|take ?offs?|abflug|abflüge|départs?|salidas?|partidas?|partenz[ae]|vertrek|kalkiş|gidiş|вылет*|отправ*|взл[её]т*|出发|起飞|离港|出発|출발';

const OPERATIONS = [
  { operation: 'arrival', word: just(ARRIVAL), short: just('a|in|i|l|an|ank|land|lle|п|прил|进|到|着|입항') },
  {
    operation: 'departure',
    word: just(DEPARTURE),
    short: just('d|out|o|s|start|t|t o|to|tkof|tko|ab|abf|p|sal|v|depart|в|выл|出|离|発|출항'),
  },
] as const;

/** A single letter counts only under a header that says what it is. */
export function operationIn(cell: string, mayBeShort: boolean): 'arrival' | 'departure' | undefined {
  const words = wordsOf(cell);
  return OPERATIONS.find(({ word, short }) => word.test(words) || (mayBeShort && short.test(words)))
    ?.operation;
}

export const CODE_SHARE =
  '(?:is ?)?code ?shar*|shared with|marketed as|совмещ*|*共享*|コードシェア*|공동운항';
export const OPERATED_BY =
  'operated (?:by|as)|op (?:by|as)|opb|(?:operating|main|master|prime|primary|parent) ?(?:flight|flt)|code ?share (?:of|with|for)|durchgeführt (?:von|durch)|opéré par|operado por|operato da|выполняет*';
