<!-- Shown when typed words suggest an arrest. It records nothing: the call-taker decides. -->
<script lang="ts">
  import HeartPulse from '@lucide/svelte/icons/heart-pulse';

  let { isRaised }: { isRaised: boolean } = $props();
</script>

<!-- It takes up its room even when unseen, so that nothing moves when it appears. -->
<div class="arrest" class:raised={isRaised} role={isRaised ? 'alert' : undefined}>
  <HeartPulse />
  <p>
    <strong>Check breathing now.</strong>
    No response and not breathing normally? Tap “Not breathing”.
  </p>
</div>

<style>
  .arrest {
    display: flex;
    align-items: center;
    gap: var(--gap);
    padding: 6px 12px;
    border-radius: var(--radius);
    background: var(--critical);
    color: var(--on-critical);
    line-height: 1.2;
    visibility: hidden;
  }

  .raised {
    visibility: visible;
  }

  strong {
    display: block;
  }
</style>
