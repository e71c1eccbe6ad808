import './chart.css';
import { ChartGantt, ZoomIn, ZoomOut } from 'lucide-react';
import { memo, useMemo, useRef, useState } from 'react';
import { Freeze } from '../overrule/Freeze.tsx';
import { runCommand, useCommand } from '../state/commands.ts';
import { useDesk } from '../state/store.ts';
import { Button, IconButton, Segments } from '../ui/Button.tsx';
import { Checkbox } from '../ui/fields.tsx';
import { Empty } from '../ui/messages.tsx';
import { ZOOM_STEP } from './keys.ts';
import type { Mode } from '../../display/chart/drawing.ts';
import type { RowOrder } from '../../display/chart/rows/layout.ts';
import { Legend } from './Legend.tsx';
import { Overview } from './Overview.tsx';
import type { Picture } from '../../display/chart/picture.ts';
import { Plot } from './Plot.tsx';
import { type Scene, useScene } from './usePicture.ts';
import { useSize } from './useSize.ts';
import { useViewport } from './useViewport.ts';

const MODES = [
  { value: 'runway', label: 'By runway' },
  { value: 'aircraft', label: 'By aircraft' },
  { value: 'ladder', label: 'Ladder' },
] as const;

/** So few fit a row each. */
const FEW = 12;

export function Chart() {
  const { scene, focusProps } = useScene();
  const hasAircraft = useDesk((state) => !!state.draft?.aircraft.length);
  if (scene.picture.flights.length > 0)
    return (
      <div className="gantt" {...focusProps}>
        <Gantt {...scene} />
      </div>
    );
  return (
    <Empty icon={ChartGantt} title="Nothing to chart yet">
      {hasAircraft
        ? 'An aircraft appears here once it has an earliest, a target and a latest time.'
        : 'Add aircraft below, or import a list. Their windows and targets appear here.'}
    </Empty>
  );
}

const Gantt = memo(function Gantt({ picture, selection }: Scene) {
  const [mode, setMode] = useMode(picture);
  const [order, setOrder] = useState<RowOrder>('target');
  useCommand('view-by-runway', () => setMode('runway'));
  useCommand('view-by-aircraft', () => setMode('aircraft'));
  useCommand('view-ladder', () => setMode('ladder'));
  return (
    <>
      <div className="toolbar">
        <Segments label="Chart view" value={mode} options={MODES} onChange={setMode} />
        {mode === 'aircraft' && picture.schedule.length > 0 && (
          <Checkbox isSelected={order === 'landing'} onChange={(on) => setOrder(on ? 'landing' : 'target')}>
            {picture.hasTakeOffs ? 'In order of time' : 'In landing order'}
          </Checkbox>
        )}
        <span className="spacer" />
        <Freeze picture={picture} />
        <IconButton label="Zoom out" icon={ZoomOut} onPress={() => runCommand('zoom-out')} />
        <IconButton label="Zoom in" icon={ZoomIn} onPress={() => runCommand('zoom-in')} />
        <Button variant="quiet" onPress={() => runCommand('zoom-fit')}>
          Fit
        </Button>
      </div>
      <View {...{ picture, selection, mode, order }} />
    </>
  );
});

/** All that is drawn again with each frame of a pan or a zoom. */
function View({ picture, selection: ids, mode, order }: Scene & { mode: Mode; order: RowOrder }) {
  const [showKeys, setShowKeys] = useState(false);
  const selection = useMemo(() => new Set(ids), [ids]);
  const inHand = picture.byId.get(ids[0]);
  const scroller = useRef<HTMLDivElement>(null);
  const viewport = useViewport(picture, { mode, order }, useSize(scroller), inHand);
  useCommand('zoom-in', () => viewport.zoom(ZOOM_STEP, inHand));
  useCommand('zoom-out', () => viewport.zoom(1 / ZOOM_STEP, inHand));
  useCommand('zoom-fit', viewport.fit);
  return (
    <>
      <Legend layout={viewport.layout} showKeys={showKeys} />
      <Plot {...{ viewport, selection, inHand, scroller }} onKeyboard={setShowKeys} />
      <Overview {...{ picture, viewport }} />
    </>
  );
}

/**
 * Until the planner chooses, a crowd with a schedule shows by runway, and all else by aircraft. So does a
 * conflict, whatever was chosen before it: it is a matter of windows.
 */
function useMode({ flights, conflict }: Picture): [Mode, (mode: Mode) => void] {
  const scheduled = useDesk(({ shown, solving }) => !!(shown ?? solving));
  const [chosen, choose] = useState<{ mode: Mode; during?: string[] }>();
  const usual = chosen?.mode ?? (scheduled && flights.length > FEW ? 'runway' : 'aircraft');
  return [
    conflict && conflict !== chosen?.during ? 'aircraft' : usual,
    (mode) => choose({ mode, during: conflict }),
  ];
}
