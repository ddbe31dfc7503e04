import { CHIRP_SETTINGS } from "./chirp.ts";
import { DESIGN_MAP_SETTINGS, DESIGN_SETTINGS, DESIGN_SOLVE_SETTINGS } from "./design.ts";
import { EXPLORE_SETTINGS } from "./explore.ts";
import { LEARN_SETTINGS } from "./learn.ts";
import { PAPER_SETTINGS } from "./paper.ts";
import { PRESET_SETTINGS } from "./preset.ts";
import type { Setting, SettingValuesOf } from "./setting.ts";
import { SITE_SETTINGS } from "./site.ts";
import { WAVES_CHECK_SETTINGS, WAVES_SETTINGS } from "./waves.ts";

/** Every `VIEW.name` key of a link. */
export const SETTINGS = {
  ...EXPLORE_SETTINGS,
  ...PAPER_SETTINGS,
  ...WAVES_SETTINGS,
  ...WAVES_CHECK_SETTINGS,
  ...DESIGN_SETTINGS,
  ...DESIGN_SOLVE_SETTINGS,
  ...DESIGN_MAP_SETTINGS,
  ...CHIRP_SETTINGS,
  ...SITE_SETTINGS,
  ...LEARN_SETTINGS,
  ...PRESET_SETTINGS,
};

export type Settings = SettingValuesOf<typeof SETTINGS>;
export type SettingKey = keyof Settings;

export const SETTING_KEYS = Object.keys(SETTINGS) as SettingKey[];

export const DEFAULT_SETTINGS = Object.fromEntries(
  Object.entries<Setting>(SETTINGS).map(([key, setting]) => [key, setting.default]),
) as Readonly<Settings>;
