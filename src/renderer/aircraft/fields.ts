import { readNumber } from '../../display/clock-typing.ts';
import { type ClockFace, clockFace } from '../../display/clock.ts';
import { shownPenalty, typedPenalty } from '../../display/rates.ts';
import { callsignOf, type Draft } from '../../engine/model/scenario.ts';
import { classOfType } from '../../engine/model/wake-types.ts';
import { className, schemeOf } from '../../engine/model/wake.ts';
import type { DraftAircraft } from '../state/editing.ts';
import { readTime, showTime } from '../state/times.ts';
import { OPERATION_FIELD, routeField, stepsField } from './airport-fields.ts';
import { type AircraftField, MOST_CHOICES, spelled } from './field.ts';

const YES = /^(y|yes|true|1|x)$/i;

/** Any other text under "Left out" is refused, so that a stray paste drops no flight. */
const isYesOrNo = (text: string): boolean => YES.test(text) || /^(n|no|false|0|)$/i.test(text);

export function fieldsOf(
  {
    clock,
    separation,
    runways,
    routes = [],
    costUnit,
  }: Pick<Draft, 'clock' | 'separation' | 'runways' | 'routes' | 'costUnit'>,
  hasTakeOffs = false,
): AircraftField[] {
  const face = clockFace(clock);
  const go = hasTakeOffs ? 'land or take off' : 'land';
  const goes = hasTakeOffs ? 'lands or takes off' : 'lands';
  const runwayIds = runways.map(({ id }) => id);
  return [
    {
      key: 'id',
      title: 'Callsign',
      width: 90,
      hint: 'Two flights may share a callsign.',
      show: callsignOf,
      write: (aircraft, text) => ({ ...aircraft, callsign: text || undefined }),
    },
    OPERATION_FIELD,
    ...wakeFields(separation),
    routeField(routes),
    timeField('earliest', 'Earliest', `The soonest that it can ${go}.`, face),
    timeField('target', 'Target', `When it would best ${go}.`, face),
    timeField('latest', 'Latest', `The latest that it can ${go}.`, face),
    penaltyField('earlyPenalty', 'Early', face, costUnit),
    penaltyField('latePenalty', 'Late', face, costUnit),
    stepsField(face),
    {
      key: 'runways',
      title: 'Runways',
      width: 76,
      hint: 'The runways that it may use, with commas between. Blank means any.',
      placeholder: 'Any',
      show: (aircraft) => aircraft.runways?.join(', ') ?? '',
      write(aircraft, text) {
        const names = text
          .split(/\s*[,;]\s*/)
          .flatMap((part) => (runwayIds.includes(spelled(part, runwayIds)) ? part : part.split(/[\s/]+/)));
        const named = runwayIds.includes(text)
          ? [text]
          : names.filter(Boolean).map((name) => spelled(name, runwayIds));
        const isAny = named.length === 0 || (/^any$/i.test(text) && !runwayIds.includes(named[0]));
        return { ...aircraft, runways: isAny ? undefined : [...new Set(named)] };
      },
    },
    {
      ...timeField('target', 'Pin time', `It ${goes} at exactly this time. Blank leaves it free.`, face),
      key: 'pin.time',
      show: ({ pin }) => showTime(pin?.time ?? '', face),
      figure: ({ pin }) => pin?.time,
      write: (aircraft, text, near) =>
        pinned(aircraft, { time: text ? readTime(text, face, near, aircraft.pin?.time) : undefined }),
    },
    {
      key: 'pin.runway',
      title: 'Pin runway',
      width: 84,
      hint: `It ${goes} on this runway. Blank leaves it free.`,
      choices: runwayIds.slice(0, MOST_CHOICES),
      show: ({ pin }) => pin?.runway ?? '',
      write: (aircraft, text) => pinned(aircraft, { runway: spelled(text, runwayIds) || undefined }),
    },
    {
      key: 'excluded',
      title: 'Left out',
      width: 68,
      hint: 'Yes keeps the flight in the list, and out of the schedule.',
      choices: ['Yes', 'No'],
      wanted: (text) => (isYesOrNo(text) ? undefined : 'Yes or No'),
      show: ({ excluded }) => (excluded ? 'Yes' : ''),
      write: (aircraft, text) => ({ ...aircraft, excluded: YES.test(text) || undefined }),
    },
  ];
}

function wakeFields(separation: Draft['separation']): AircraftField[] {
  const scheme = schemeOf(separation);
  const classes = separation.by === 'class' ? separation.classes : [];
  return [
    {
      key: 'type',
      title: 'Type',
      width: 62,
      hint: scheme
        ? 'A type such as A320 or B77W fills in the wake class.'
        : 'With a separation preset, a type fills in the wake class.',
      show: ({ type }) => type ?? '',
      write(aircraft, text) {
        if (text === (aircraft.type ?? '')) return aircraft;
        const type = text || undefined;
        if (!scheme) return { ...aircraft, type };
        // The class of the type before says nothing about an unknown one, even if the cell is cleared in between.
        const isOwnClass = !aircraft.type || (!type && aircraft.class !== classOfType(aircraft.type, scheme));
        return {
          ...aircraft,
          type,
          class: classOfType(text, scheme) ?? (isOwnClass ? aircraft.class : undefined),
        };
      },
    },
    {
      key: 'class',
      title: 'Class',
      width: 60,
      hint: separation.by === 'class' ? 'Its wake class.' : 'Not used while separation is by pair.',
      choices: classes.slice(0, MOST_CHOICES),
      show: (aircraft) => aircraft.class ?? '',
      write: (aircraft, text) => ({
        ...aircraft,
        class: spelled(text, classes, (name) => className(name, scheme)) || undefined,
      }),
    },
  ];
}

function timeField(
  key: 'earliest' | 'target' | 'latest',
  title: string,
  hint: string,
  face: ClockFace,
): AircraftField {
  return {
    key,
    title,
    width: 98,
    hint: face.zone
      ? `${hint} Type 7:05, 0705 or 07:05:30, in ${face.zone}; add +1 for the next day. +10 alone is ten minutes later.`
      : hint,
    alignEnd: !face.zone,
    show: (aircraft) => showTime(aircraft[key], face),
    figure: (aircraft) => aircraft[key],
    write: (aircraft, text, near) => ({ ...aircraft, [key]: readTime(text, face, near, aircraft[key]) }),
  };
}

function penaltyField(
  key: 'earlyPenalty' | 'latePenalty',
  side: string,
  face: ClockFace,
  costUnit: string | undefined,
): AircraftField {
  return {
    key,
    title: `${side} / ${face.zone ? 'min' : 'unit'}`,
    width: 82,
    hint: `The cost of each ${face.zone ? 'minute' : 'unit of time'} ${side.toLowerCase()}${costUnit ? `, in ${costUnit}` : ''}.`,
    alignEnd: true,
    show: ({ [key]: penalty }) =>
      typeof penalty === 'number' ? String(shownPenalty(penalty, face)) : penalty,
    figure: (aircraft) => aircraft[key],
    write(aircraft, text) {
      const typed = readNumber(text);
      return { ...aircraft, [key]: typed === undefined ? text : typedPenalty(typed, face) };
    },
  };
}

function pinned(aircraft: DraftAircraft, change: DraftAircraft['pin']): DraftAircraft {
  const pin = { ...aircraft.pin, ...change };
  return { ...aircraft, pin: pin.time === undefined && pin.runway === undefined ? undefined : pin };
}
