/** The accelerometer, behind the differences between browsers. */
import type { MotionSample } from '../practice/compressions/detector';

export type MotionFault = 'insecure' | 'refused' | 'absent';

/** A device with no sensor may still have the API, and then says nothing, or sends only nulls. */
const FIRST_SAMPLE_MS = 3000;

/** Call from a tap: iOS asks the user only then. */
export async function askForMotion(): Promise<MotionFault | undefined> {
  if (!isSecureContext) return 'insecure';
  if (typeof DeviceMotionEvent === 'undefined') return 'absent';
  const api = DeviceMotionEvent as { requestPermission?: () => Promise<string> };
  const answer = await api.requestPermission?.().catch(() => 'denied');
  return answer === 'denied' ? 'refused' : undefined;
}

/** Samples are timed on the clock of `performance.now()`. Returns the function that stops them. */
export function watchMotion(
  onsample: (sample: MotionSample) => void,
  onabsent: () => void
): () => void {
  const timer = setTimeout(onabsent, FIRST_SAMPLE_MS);

  function listener({ accelerationIncludingGravity, timeStamp }: DeviceMotionEvent) {
    const { x = null, y = null, z = null } = accelerationIncludingGravity ?? {};
    if (x === null || y === null || z === null) return;
    clearTimeout(timer);
    onsample({ at: timeStamp, x, y, z });
  }

  addEventListener('devicemotion', listener);
  return () => {
    clearTimeout(timer);
    removeEventListener('devicemotion', listener);
  };
}
