/** Listens to what the page sends to its speaker, from the audio thread. */

/** Runs in the page. It notes the audio time at which each sound breaks a silence. */
function tapOutput(worklet) {
  const connect = AudioNode.prototype.connect;
  const ears = new WeakMap();
  window.onsets = [];

  async function earOf(context) {
    await context.audioWorklet.addModule(
      URL.createObjectURL(new Blob([worklet], { type: 'text/javascript' }))
    );
    const ear = new AudioWorkletNode(context, 'ear');
    ear.port.onmessage = ({ data }) => window.onsets.push(data);
    connect.call(ear, context.destination);
    return ear;
  }

  AudioNode.prototype.connect = function (target, ...rest) {
    if (target instanceof AudioDestinationNode) {
      window.audioContext = this.context;
      if (!ears.has(this.context)) ears.set(this.context, earOf(this.context));
      ears.get(this.context).then((ear) => connect.call(this, ear));
    }
    return connect.call(this, target, ...rest);
  };
}

const EAR = `
registerProcessor('ear', class extends AudioWorkletProcessor {
  lastLoud = -Infinity;
  process([[samples = []]]) {
    samples.forEach((sample, at) => {
      const time = (currentFrame + at) / sampleRate;
      if (Math.abs(sample) < 0.4) return;
      if (time - this.lastLoud > 0.2) this.port.postMessage(time);
      this.lastLoud = time;
    });
    return true;
  }
});`;

/** Call before the page loads, in a context with `bypassCSP`: the worklet comes from a blob. */
export function listen(page) {
  return page.addInitScript(tapOutput, EAR);
}

export function onsets(page) {
  return page.evaluate(() => window.onsets);
}

/** Waits for `count` more clicks, and returns the seconds between them. */
export async function nextGaps(page, count = 4) {
  const before = (await onsets(page)).length;
  await page.waitForFunction((wanted) => window.onsets.length >= wanted, before + count + 1);
  return gapsOf((await onsets(page)).slice(before + 1));
}

export function gapsOf(times) {
  return times.slice(1).map((time, at) => time - times[at]);
}
