/** Where a service differs from S3 in a way that an app can see. The manual's table of services has the same. */
export interface Differences {
  /** The status for a request that lacks a header which its URL was signed with. Default 403. */
  missingHeaderStatus?: number;
  /** It ignores metadata in a URL's query, and so the name of a file that is sent in one PUT. */
  dropsNames?: boolean;
  /** It replaces application/octet-stream with its own guess. */
  guessesTypes?: boolean;
  /** It ignores If-None-Match on a PUT. */
  overwrites?: boolean;
  /** A PUT to a bucket that does not exist creates it. */
  createsBuckets?: boolean;
}
