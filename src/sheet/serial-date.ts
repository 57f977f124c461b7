/** A spreadsheet's serial number of a day, as 2026-12-20. */
export function isoDate(serial: number): string {
  return new Date(Date.UTC(1899, 11, 30 + Math.floor(serial))).toISOString().slice(0, 10);
}
