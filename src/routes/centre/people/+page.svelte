<script lang="ts">
  import { session } from '$lib/device/session.svelte';
  import type { Person } from '$lib/sync/accounts';
  import { ROLE_LABELS } from '$lib/sync/roles';
  import Loaded from '$lib/ui/Loaded.svelte';
  import PersonForm from './PersonForm.svelte';

  const load = () => session.request<Person[]>('GET', '/people');
  let people = $state.raw(load());
  let editing = $state.raw<Person | 'new'>();

  let isBack = $state(false);

  function describe({ role, active, hasPin, hasPassword }: Person): string {
    const ways = active ? [hasPin && 'PIN', hasPassword && 'password'] : ['inactive'];
    return [ROLE_LABELS[role], ...ways].filter(Boolean).join(' · ');
  }

  function close() {
    editing = undefined;
    isBack = true;
    people = load();
  }
</script>

{#if editing}
  <PersonForm person={editing === 'new' ? undefined : editing} onclose={close} />
{:else}
  <button
    class="primary"
    {@attach (button) => {
      if (isBack) button.focus();
    }}
    onclick={() => (editing = 'new')}
  >
    Add a person
  </button>
  <Loaded from={people}>
    {#snippet children(list)}
      <div class="stack">
        {#each list as person (person.id)}
          <button class="row" onclick={() => (editing = person)}>
            <span>
              <strong>{person.name}</strong><br /><span class="caption">{describe(person)}</span>
            </span>
          </button>
        {/each}
      </div>
    {/snippet}
  </Loaded>
{/if}
