<script lang="ts">
  import { formatDateTime } from '$lib/device/clock';
  import { session } from '$lib/device/session.svelte';
  import type { Device, Pairing, Person } from '$lib/sync/accounts';
  import Field from '$lib/ui/Field.svelte';
  import Form from '$lib/ui/Form.svelte';
  import Loaded from '$lib/ui/Loaded.svelte';
  import PairingCode from './PairingCode.svelte';

  const load = () =>
    Promise.all([
      session.request<Device[]>('GET', '/devices'),
      session.request<Person[]>('GET', '/people')
    ]);
  let lists = $state.raw(load());
  let pairing = $state.raw<Pairing>();
  let revoking = $state<string>();
  const form = $state({ name: '', person: '' });

  async function makeCode() {
    pairing = await session.request('POST', '/pairings', {
      name: form.name,
      person: form.person || undefined
    });
  }

  async function revoke(id: string) {
    await session.request('DELETE', `/devices/${id}`);
    reload();
  }

  function reload() {
    pairing = revoking = undefined;
    form.name = '';
    lists = load();
  }

  function describe({ person, seenAt, revokedAt }: Device, people: Person[]): string {
    const owner = people.find(({ id }) => id === person)?.name ?? 'Shared';
    if (revokedAt) return `${owner} · revoked ${formatDateTime(revokedAt)}`;
    return `${owner} · ${seenAt ? `seen ${formatDateTime(seenAt)}` : 'not seen yet'}`;
  }
</script>

{#if pairing}
  <PairingCode {pairing} ondone={reload} />
{:else}
  <Loaded from={lists}>
    {#snippet children([devices, people])}
      {@const owners = people
        .filter(({ active }) => active)
        .map(({ id, name }): [string, string] => [id, `Only ${name}`])}
      <div class="panel">
        <Form action="Make a pairing code" submit={makeCode}>
          <h2>Pair a device</h2>
          <Field label="Name of the device" placeholder="Desk 1" bind:value={form.name} />
          <Field
            label="Who uses it"
            options={[['', 'Call-takers, by PIN'], ...owners]}
            bind:value={form.person}
          />
        </Form>
      </div>

      {#each devices as device (device.id)}
        <section class="panel stack" aria-label={device.name}>
          <div class="cluster">
            <p>
              <strong>{device.name}</strong><br /><span class="caption">
                {describe(device, people)}
              </span>
            </p>
            {#if !device.revokedAt}
              {@const isAsked = revoking === device.id}
              <button onclick={() => (revoking = isAsked ? undefined : device.id)}>
                {isAsked ? 'Keep' : 'Revoke…'}
              </button>
            {/if}
          </div>
          {#if revoking === device.id}
            <Form action="Revoke {device.name}" submit={() => revoke(device.id)}>
              <p>
                It stops syncing, and drops its synced calls when it next reaches the server. Unsent
                calls stay on it.
              </p>
            </Form>
          {/if}
        </section>
      {/each}
    {/snippet}
  </Loaded>
{/if}

<style>
  .cluster p {
    flex: 1;
  }
</style>
