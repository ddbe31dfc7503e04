import { Dices, Pause, Play, RotateCcw, StepForward } from "lucide-react";
import { drawAgain } from "../../state/document-store.ts";
import { Button, IconButton } from "../../ui/button.tsx";

interface TransportProps {
  playing: boolean;
  timeS: number;
  onPlayingChange: (playing: boolean) => void;
  onStep: () => void;
  onRestart: () => void;
}

export function Transport({ playing, timeS, onPlayingChange, onStep, onRestart }: TransportProps) {
  function pauseAndStep(): void {
    onPlayingChange(false);
    onStep();
  }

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
      <IconButton icon={StepForward} label="Step" onClick={pauseAndStep} />
      <IconButton icon={RotateCcw} label="Restart" onClick={onRestart} />
      <p className="ml-1 flex-1 whitespace-nowrap sm:ml-2">
        <span className="text-muted @max-lg:sr-only">Simulated time </span>
        <span data-result="simulatedTimeS" data-value={timeS} className="font-medium tabular-nums">
          {(timeS * 1e9).toFixed(2)} ns
        </span>
      </p>
      <Button icon={Dices} onClick={drawAgain}>
        New draw
      </Button>
    </div>
  );
}
