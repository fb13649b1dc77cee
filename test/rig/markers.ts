/** What the samples say of their patients, and what is planted in its place. Each is as long, for the fixed-width files. */
const PLANTED = {
  RIVERA: "ZQLAST",
  Rivera: "Zqlast",
  "*SAM*": "*ZQF*",
  "*SAM~": "*ZQF~",
  "12 OAK AVE": "12 ZQX AVE",
  "12 Oak Ave": "12 Zqx Ave",
  SPRINGFIELD: "ZQCITYVILLE",
  62704: "62793",
  19800214: "19370719",
  "1980-02-14": "1937-07-19",
  900000001: "987654320",
  "STAY-2001": "ZQACCOUNT",
  "*PCN": "*ZQACCOUNT",
};

/** The flows write these themselves, or find them in the samples. */
const OTHERS =
  `ZQMEMBER ZQMIDDLE ZQRECORD ZQNOTE ZQSTUDENT 987654321 5555550177 E119 K3580 F800 F80.0 1AC2DE3FG45 2HJ3KM4NP56
  OKAFOR Okafor LINDQVIST NOVAK NOWAK AB10001C CD20001E CD20002E Whitfield 20150214 2015-02-14 20150412 20250100000100
  4000000000100 9XX0XX0XX0 100000001 5555550142`.split(/\s+/);

export const planted = (text) =>
  Object.entries(PLANTED).reduce((all, [value, marker]) => all.replaceAll(value, marker), text);

export const MARKERS = [
  ...new Set([...Object.values(PLANTED).map((marker) => marker.replace(/[*~]/g, "")), ...OTHERS]),
];

/** Digits count only where they stand alone, since times and request ids are full of them. */
const patternOf = (marker) =>
  new RegExp(/^\d+$/.test(marker) ? `(?<![\\da-f.-])${marker}(?![\\da-f.-])` : marker.replace(".", "\\."));

export const markersIn = (text) => MARKERS.filter((marker) => patternOf(marker).test(text));
