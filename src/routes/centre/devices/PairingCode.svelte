<script lang="ts">
  import { formatClock } from '$lib/device/clock';
  import type { Pairing } from '$lib/sync/accounts';
  import { encode } from 'uqr';

  let { pairing, ondone }: { pairing: Pairing; ondone: () => void } = $props();

  const link = $derived(`${location.origin}/pair#${pairing.code}`);
  const { size, data } = $derived(encode(link, { border: 4, ecc: 'M' }));
  const squares = $derived(
    data.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : [])))
  );
  const isLocal = ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
</script>

<section class="panel stack" aria-label="Pairing code">
  <p>Scan this with the device's camera, or type the code under Settings, Pair this device.</p>
  <svg viewBox="0 0 {size} {size}" role="img" aria-label="QR code" shape-rendering="crispEdges">
    <rect width={size} height={size} fill="#fff" />
    <path d={squares.join('')} fill="#000" />
  </svg>
  <output class="figures">{pairing.code}</output>
  <p class="quiet">It works once, until {formatClock(pairing.expiresAt)}.</p>
  {#if isLocal}
    <p>
      Other devices cannot reach “{location.hostname}”. Type the code there, or open this page at
      the server's network address.
    </p>
  {/if}
  <div class="cluster">
    <a class="button" href={link}>Use it on this device</a>
    <button class="primary" onclick={ondone}>Done</button>
  </div>
</section>

<style>
  section {
    justify-items: center;
    text-align: center;
  }

  svg {
    width: min(100%, 260px);
  }

  output {
    font-size: var(--speech);
    font-weight: 700;
    letter-spacing: 0.08em;
  }
</style>
