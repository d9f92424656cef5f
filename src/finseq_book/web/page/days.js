// Days of the reader's own calendar, numbered from 1970.

const DAY = 86_400_000;
/** The day of a record that has no time, or whose time is still to come. */
export const LONG_AGO = 0;

/** @type {(at: number) => number} */
export const dayAt = (at) => Math.floor((at - new Date(at).getTimezoneOffset() * 60_000) / DAY);

/** @type {(date: string) => number} From "YYYY-MM-DD". */
export const dayOfDate = (date) => Date.parse(date) / DAY;

/** @type {(value: unknown) => boolean} A "YYYY-MM-DD" that exists, so not 2027-02-30. */
export const isDay = (value) =>
  typeof value === "string" && /^\d{4}-\d\d-\d\d$/.test(value) && new Date(value).toJSON()?.slice(0, 10) === value;

/** @type {(day: number) => string} */
export const dateOfDay = (day) => new Date(day * DAY).toISOString().slice(0, 10);

/**
 * Tomorrow can be today in another time zone. Anything later came from a wrong clock, and must hold nothing up.
 * @type {(at: number, today: number) => number}
 */
export function pastDay(at, today) {
  const day = dayAt(at);
  return at && day <= today + 1 ? Math.min(day, today) : LONG_AGO;
}

/** @type {(day: number, options?: Intl.DateTimeFormatOptions) => string} */
export const dayInWords = (day, options = { dateStyle: "long" }) =>
  new Date(day * DAY).toLocaleDateString(document.documentElement.lang.replace(/^en$/, "en-GB"), { ...options, timeZone: "UTC" });
