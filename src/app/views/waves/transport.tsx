import { clsx } from "clsx";
import { Dices, Pause, Play, RotateCcw, StepForward, Zap } from "lucide-react";
import { drawAgain, useDocument } from "../../state/document-store.ts";
import { Button, IconButton } from "../../ui/button.tsx";
import { useLive } from "./pulse/live-store.ts";

export function SimulatedTime({ result, className }: { result?: string; className: string }) {
  const timeS = useLive((live) => live.timeS);
  return (
    <span data-result={result} data-value={timeS} className={clsx("tabular-nums", className)}>
      {(timeS * 1e9).toFixed(2)} ns
    </span>
  );
}

interface TransportProps {
  playing: boolean;
  pulsed: boolean;
  onPlayingChange: (playing: boolean) => void;
  onStep: () => void;
  onRestart: () => void;
}

export function Transport({ playing, pulsed, onPlayingChange, onStep, onRestart }: TransportProps) {
  const isRandom = useDocument((document) => document.scene === null);

  return (
    <div className="@container flex flex-wrap items-center gap-1.5">
      <Button
        look="primary"
        icon={playing ? Pause : Play}
        onClick={() => onPlayingChange(!playing)}
        className="sm:w-22"
      >
        <span className="max-sm:sr-only">{playing ? "Pause" : "Play"}</span>
      </Button>
      <IconButton icon={StepForward} label="Step" onClick={onStep} />
      {pulsed ? (
        <Button icon={Zap} onClick={onRestart}>
          <span className="@max-md:sr-only">Fire again</span>
        </Button>
      ) : (
        <IconButton icon={RotateCcw} label="Restart" onClick={onRestart} />
      )}
      <p className="ml-1 flex-1 whitespace-nowrap sm:ml-2">
        <span className="text-muted @max-lg:sr-only">Simulated time </span>
        <SimulatedTime result="simulatedTimeS" className="font-medium" />
      </p>
      {isRandom && (
        <Button icon={Dices} data-repeats onClick={drawAgain}>
          Draw again
        </Button>
      )}
    </div>
  );
}
