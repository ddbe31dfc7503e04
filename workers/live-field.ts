import { expose } from "comlink";
import { holdLifeline } from "../src/app/jobs/lifeline.ts";
import { LiveFieldPlayer } from "../src/app/jobs/live-field-player.ts";

expose(LiveFieldPlayer);
void holdLifeline();
