import { expose } from "comlink";
import { LiveFieldPlayer } from "../src/app/jobs/live-field-player.ts";

expose(LiveFieldPlayer);
