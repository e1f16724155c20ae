const MIB = 1024 * 1024;

/** S3's limits, which every bucket keeps to. */
export const MIN_PART_BYTES: number = 5 * MIB;
export const MAX_PUT_BYTES: number = 5 * 1024 * MIB;
export const MAX_FILE_BYTES: number = 5 * 1024 * 1024 * MIB;
const MAX_PARTS = 10_000;

/** How a file is cut. All parts but the last are of one size, as R2 demands. */
export interface Cut {
  sizeBytes: number;
  partBytes: number;
}

/** The smallest that S3 allows, so that a lost connection costs little. */
export function partBytesFor(sizeBytes: number): number {
  return Math.max(MIN_PART_BYTES, Math.ceil(sizeBytes / MAX_PARTS / MIB) * MIB);
}

/** Joining parts takes time in proportion to the file, so its deadline is longer by a second for every 10 MiB. */
export function joiningSeconds(sizeBytes: number): number {
  return Math.floor(sizeBytes / (10 * MIB));
}

export function partCount({ sizeBytes, partBytes }: Cut): number {
  return Math.ceil(sizeBytes / partBytes);
}

/** Parts are numbered from 1. */
export function allParts(cut: Cut): number[] {
  return Array.from({ length: partCount(cut) }, (_, index) => index + 1);
}

export function sizeOfPart({ sizeBytes, partBytes }: Cut, partNumber: number): number {
  return Math.min(partBytes, sizeBytes - (partNumber - 1) * partBytes);
}
