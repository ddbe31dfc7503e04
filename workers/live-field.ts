import { expose } from "comlink";
import { holdLivenessLock } from "../src/app/jobs/liveness.ts";
import { LiveFieldPlayer } from "../src/app/jobs/live-field-player.ts";

expose(LiveFieldPlayer);
void holdLivenessLock();
