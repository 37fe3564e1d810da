<!-- Shown when typed words suggest an arrest. It records nothing: the call-taker decides. -->
<script lang="ts">
  import HeartPulse from '@lucide/svelte/icons/heart-pulse';

  let { isRaised }: { isRaised: boolean } = $props();
</script>

<!-- It takes up its room even when unseen, so that nothing moves when it appears. -->
<div class="arrest" class:raised={isRaised} role={isRaised ? 'alert' : undefined}>
  <HeartPulse color="var(--critical-ink)" />
  <p>
    <strong>Check breathing now.</strong>
    No response and not breathing normally? Tap “Not breathing”.
  </p>
</div>

<style>
  /* Not a solid red, which would pass for a button or for the call's level. */
  .arrest {
    display: flex;
    align-items: center;
    gap: var(--gap);
    padding: 6px 12px;
    border-left: 5px solid var(--critical-ink);
    background: color-mix(in srgb, var(--critical) 14%, var(--surface));
    line-height: 1.2;
    visibility: hidden;
  }

  .raised {
    visibility: visible;
  }

  strong {
    display: block;
    color: var(--critical-ink);
  }
</style>
