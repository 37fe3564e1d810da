/** A hidden page paints nothing, so the work waits no longer than this. */
const LONGEST_WAIT_MS = 100;

/** Runs `work` once the screen has answered the tap. */
export function afterPaint(work: () => unknown): void {
  let timer = setTimeout(run, LONGEST_WAIT_MS);
  const frame = requestAnimationFrame(() => {
    clearTimeout(timer);
    timer = setTimeout(run, 1);
  });

  function run() {
    cancelAnimationFrame(frame);
    work();
  }
}
