<script lang="ts">
  import { prefer, preferences } from '$lib/device/preferences.svelte';
  import Moon from '@lucide/svelte/icons/moon';
  import Sun from '@lucide/svelte/icons/sun';
  import { MediaQuery } from 'svelte/reactivity';

  const prefersDark = new MediaQuery('prefers-color-scheme: dark');
  const automatic = $derived(prefersDark.current ? 'night' : 'day');
  const showing = $derived(preferences.theme === 'auto' ? automatic : preferences.theme);
  const other = $derived(showing === 'day' ? 'night' : 'day');
</script>

<!-- Going back to what the device prefers also goes back to following it. -->
<button
  class="plain"
  aria-label="Use the {other} theme"
  onclick={() => prefer({ theme: other === automatic ? 'auto' : other })}
>
  {#if other === 'night'}<Moon />{:else}<Sun />{/if}
</button>
