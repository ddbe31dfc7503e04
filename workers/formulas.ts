import { expose } from "comlink";
import { answerAll } from "../src/app/jobs/formula-host.ts";

expose(answerAll);
