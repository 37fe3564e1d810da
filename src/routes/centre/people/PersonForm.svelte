<script lang="ts">
  import { session } from '$lib/device/session.svelte';
  import type { Person, Role } from '$lib/sync/accounts';
  import { ROLE_LABELS } from '$lib/sync/roles';
  import Field from '$lib/ui/Field.svelte';
  import Form from '$lib/ui/Form.svelte';
  import SecretFields from '$lib/ui/SecretFields.svelte';
  import { untrack } from 'svelte';

  let { person, onclose }: { person?: Person; onclose: () => void } = $props();

  const DUTIES: Record<Role, string> = {
    'call-taker': 'Takes calls and sends units. Needs a PIN on a shared device.',
    crew: 'Needs no PIN or password. Pair their own phone, and it gets only their jobs.',
    supervisor: 'Reviews calls, and reads reports. Needs a password.',
    director: 'Changes and approves the protocols, and reviews calls. Needs a password.',
    administrator: 'Adds people and devices. Cannot review calls or approve protocols.'
  };
  const { name = '', role = 'call-taker', active = true } = untrack(() => person) ?? {};
  const form = $state({
    name,
    role,
    status: active ? 'active' : 'inactive',
    pin: '',
    password: ''
  });

  async function save() {
    const secrets = { pin: form.pin || undefined, password: form.password || undefined };
    const body = { name: form.name, role: form.role, active: form.status === 'active', ...secrets };
    await (person
      ? session.request('PATCH', `/people/${person.id}`, body)
      : session.request('POST', '/people', body));
    onclose();
  }
</script>

<div class="panel stack">
  <Form action="Save" submit={save}>
    <h2>{person ? `Change ${person.name}` : 'Add a person'}</h2>
    <Field label="Name" {@attach (field: HTMLElement) => field.focus()} bind:value={form.name} />
    <Field
      label="Role"
      hint={DUTIES[form.role]}
      options={Object.entries(ROLE_LABELS)}
      bind:value={form.role}
    />
    {#if form.role !== 'crew'}
      <SecretFields
        note={person ? 'Leave it empty for no change.' : 'Leave it empty if they need none.'}
        bind:password={form.password}
        bind:pin={form.pin}
      />
    {/if}
    {#if person}
      <Field
        label="Status"
        hint="An inactive person's PIN, password and own devices stop working."
        options={[
          ['active', 'Active'],
          ['inactive', 'Inactive']
        ]}
        bind:value={form.status}
      />
    {/if}
  </Form>
  <button onclick={onclose}>Cancel</button>
</div>
