import { expect, test } from 'vitest';
import { placeIn } from '../../../electron/main/placement.ts';
import { DEFAULT_LAYOUT } from '../../../src/protocol/appearance.ts';

const MONITOR = { x: 100, y: 0, width: 1920, height: 1080 };

test.each([
  [{}, [680, 220, 760, 470]],
  [{ width: 1000, rows: 5, position: 'top' }, [560, 48, 1000, 310]],
  [{ position: 'bottom-right' }, [1212, 562, 760, 470]],
  [{ fontSize: 21, position: 'left' }, [148, 135, 1140, 705]],
  [{ fontSize: 28, width: 500, position: 'top-left' }, [148, 48, 800, 940]],
  [{ width: 8000, rows: 50, position: 'bottom-right' }, [100, 0, 1920, 1080]],
])('%j is placed at %j', (layout, [x, y, width, height]) => {
  expect(placeIn(MONITOR, { ...DEFAULT_LAYOUT, ...layout })).toEqual({ x, y, width, height });
});
