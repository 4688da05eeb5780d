import { InputError } from '../base/errors';
import type { Case } from './cases';
import { planStudy, type Study } from './study';

/** The window asks again at each step of a run, and a large sweep takes a while to lay out. */
const recent = new Map<string, Case[] | undefined>();
const studiesKept = 2;

function plan(study: Study): Case[] | undefined {
  try {
    return planStudy(study).cases;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

/** The cases of a run's study by today's rules; undefined where it no longer passes them. */
export function storedCases(study: Study): Case[] | undefined {
  const key = JSON.stringify(study);
  const cases = recent.has(key) ? recent.get(key) : plan(study);
  recent.delete(key);
  recent.set(key, cases);
  for (const oldest of [...recent.keys()].slice(0, -studiesKept)) recent.delete(oldest);
  return cases;
}
