import { fromDecibels, toDecibels } from "../math/units.ts";
import { toDigits } from "../math/spacing.ts";
import type { Unit } from "./field.ts";
import { shiftDecimal } from "./format.ts";

/** Turns a number in a typed unit into the field's own unit. */
type Conversion = (typed: number) => number;

interface TypedUnits {
  /** What the box takes, to follow the word "Type". */
  advice: string;
  /** Each conversion, under its spellings with spaces between. An exact case wins over any other. */
  spellings: Readonly<Record<string, Conversion>>;
  /** Says what a unit might mean, if it might mean two things. */
  doubt?: (suffix: string, typed: number) => string | null;
}

const FOOT_M = 0.3048;
const MILE_M = 1609.344;
const NAUTICAL_MILE_M = 1852;
const HOUR_S = 3600;
const ACRE_M2 = 4046.8564224;
const ZERO_CELSIUS_K = 273.15;
const DIPOLE_GAIN_DBI = 2.15;

/** Drops the last bit's rounding error, so that 3 ft is 0.9144 m in a link. */
const tidy = (value: number) => toDigits(value, 15);

const same: Conversion = (typed) => typed;

function tenTo(power: number): Conversion {
  return (typed) => shiftDecimal(typed, power);
}

function times(factor: number): Conversion {
  return (typed) => tidy(typed * factor);
}

function plus(offset: number): Conversion {
  return (typed) => Number((typed + offset).toFixed(10));
}

function wattsTimesTenTo(power: number): Conversion {
  return (typed) => toDecibels(shiftDecimal(typed, power + 3));
}

/** Whole decades are exact, so that −80 dBsm meets a limit of 1e-8 m². */
function decibels(typed: number): number {
  const wholeDecades = Number.isInteger(typed / 10) && Math.abs(typed) < 3000;
  return wholeDecades ? shiftDecimal(1, typed / 10) : fromDecibels(typed);
}

const TYPED_UNITS: Record<Unit, TypedUnits> = {
  Hz: {
    advice: "a frequency in Hz, kHz, MHz or GHz",
    spellings: {
      "Hz hertz": same,
      "kHz k kilohertz": tenTo(3),
      "MHz M megahertz": tenTo(6),
      "GHz G gigahertz": tenTo(9),
      "THz T terahertz": tenTo(12),
    },
    doubt: (suffix) => (suffix === "m" || suffix === "mHz" ? "milli or mega" : null),
  },
  dBm: {
    advice: "a power in dBm, dBW, mW, W or kW",
    spellings: {
      "dBm dBmW": same,
      dBW: plus(30),
      pW: wattsTimesTenTo(-12),
      nW: wattsTimesTenTo(-9),
      "μW uW": wattsTimesTenTo(-6),
      "mW milliwatt milliwatts": wattsTimesTenTo(-3),
      "W watt watts": wattsTimesTenTo(0),
      "kW kilowatt kilowatts": wattsTimesTenTo(3),
      "MW Mw megawatt megawatts": wattsTimesTenTo(6),
      GW: wattsTimesTenTo(9),
    },
    doubt: (suffix) => (suffix.toLowerCase() === "db" ? "dBm or dBW" : null),
  },
  dB: {
    advice: "a number of dB, or a factor such as 2×",
    spellings: { dB: same, "× x": toDecibels },
  },
  dBi: {
    advice: "a gain in dBi or dBd, or a factor such as 100×",
    spellings: { "dBi dB": same, dBd: plus(DIPOLE_GAIN_DBI), "× x": toDecibels },
  },
  "dB/m": {
    advice: "a loss in dB/m or dB/km",
    spellings: { "dB/m": same, "dB/km": tenTo(-3), "dB/cm": tenTo(2), "dB/ft": times(1 / FOOT_M) },
  },
  K: {
    advice: "a temperature in K, °C or °F",
    spellings: {
      "K °K kelvin kelvins": same,
      "°C C degC": plus(ZERO_CELSIUS_K),
      "°F F degF": (typed) => plus(ZERO_CELSIUS_K)((typed - 32) / 1.8),
    },
    // No receiver is as hot as 290 thousand kelvin, but one may well be at 2 thousand.
    doubt: (suffix, typed) => (suffix === "k" && typed <= 100 ? "kelvin or thousands" : null),
  },
  m: {
    advice: "a distance in m, km, cm or ft",
    spellings: {
      "m metre metres meter meters": same,
      "km k": tenTo(3),
      cm: tenTo(-2),
      mm: tenTo(-3),
      "μm um": tenTo(-6),
      "in inch inches": times(0.0254),
      "ft foot feet": times(FOOT_M),
      "yd yard yards": times(0.9144),
      "mi mile miles": times(MILE_M),
      "nmi NM": times(NAUTICAL_MILE_M),
    },
    doubt: (suffix, typed) => {
      if (suffix === "nm") return "nanometres or nautical miles (nmi)";
      return suffix === "Mm" || (suffix === "M" && typed <= 1) ? "a million metres, or not" : null;
    },
  },
  "m²": {
    advice: "an area in m², cm² or dBsm",
    spellings: {
      "m2 sqm sm": same,
      k: tenTo(3),
      km2: tenTo(6),
      cm2: tenTo(-4),
      mm2: tenTo(-6),
      "ft2 sqft": times(FOOT_M ** 2),
      "dBsm dBm2 dBsqm dB(m2)": decibels,
    },
  },
  "/m²": {
    advice: "a density in /m², /ha or /km²",
    spellings: {
      "/m2 m-2 /sqm": same,
      "/ha ha-1 /hectare": tenTo(-4),
      "/km2 km-2 /sqkm": tenTo(-6),
      "/acre /ac": times(1 / ACRE_M2),
      "/ft2 ft-2 /sqft": times(FOOT_M ** -2),
    },
  },
  s: {
    advice: "a time in s, ms, µs or ns",
    spellings: {
      "s sec second seconds": same,
      "ms msec": tenTo(-3),
      "μs us μsec usec": tenTo(-6),
      "ns nsec": tenTo(-9),
      min: times(60),
    },
    doubt: (suffix) => (suffix === "m" ? "milliseconds or minutes" : null),
  },
  "m/s": {
    advice: "a speed in m/s, km/h, mph or knots",
    spellings: {
      "m/s mps m/sec ms-1": same,
      "cm/s": tenTo(-2),
      "mm/s": tenTo(-3),
      "km/s": tenTo(3),
      "km/h km/hr kmh kph kmph kmh-1": times(1000 / HOUR_S),
      "mph mi/h mi/hr": times(MILE_M / HOUR_S),
      "kn kt kts knot knots": times(NAUTICAL_MILE_M / HOUR_S),
      "ft/s fps": times(FOOT_M),
    },
  },
  "mm/h": {
    advice: "a rain rate in mm/h or in/h",
    spellings: {
      "mm/h mm/hr mm/hour mmh-1": same,
      "cm/h cm/hr": tenTo(1),
      "in/h in/hr": times(25.4),
    },
  },
  "°": {
    advice: "an angle in degrees or rad",
    spellings: {
      "° deg degree degrees": same,
      "rad radian radians": times(180 / Math.PI),
      mrad: times(0.18 / Math.PI),
    },
  },
  ratio: {
    advice: "a ratio such as 2, 3 dB or 50 %",
    spellings: {
      "× x :1": same,
      dB: decibels,
      "%": tenTo(-2),
      k: tenTo(3),
      M: tenTo(6),
      G: tenTo(9),
    },
    doubt: (suffix) => (suffix === "m" ? "milli or mega" : null),
  },
  probability: {
    advice: "a probability such as 0.9 or 90 %",
    spellings: { "% percent": tenTo(-2), ppm: tenTo(-6) },
  },
  number: { advice: "a plain number", spellings: { k: tenTo(3) } },
};

export function adviceFor(unit: Unit): string {
  return TYPED_UNITS[unit].advice;
}

/** The two things that a typed unit might mean, or null if it is in no doubt. */
export function doubtAbout(suffix: string, typed: number, unit: Unit): string | null {
  return TYPED_UNITS[unit].doubt?.(suffix, typed) ?? null;
}

/** How to convert from a typed unit, or undefined if it does not measure the same thing. */
export function conversionFrom(suffix: string, unit: Unit): Conversion | undefined {
  if (suffix === "") return same;
  const typed = suffix.replace(/\^|\*\*/g, "").replace(/per(?!cent)/i, "/");
  const known = Object.entries(TYPED_UNITS[unit].spellings).flatMap(([spellings, convert]) =>
    spellings.split(" ").map((spelling) => ({ spelling, convert })),
  );
  const match =
    known.find(({ spelling }) => spelling === typed) ??
    known.find(({ spelling }) => spelling.toLowerCase() === typed.toLowerCase());
  return match?.convert;
}
