<script lang="ts">
  import { page } from '$app/state';
  import { request } from '$lib/device/request';
  import { session } from '$lib/device/session.svelte';
  import type { Session } from '$lib/sync/accounts';
  import { OVERSEES, ROLE_LABELS } from '$lib/sync/roles';
  import Field from '$lib/ui/Field.svelte';
  import Form from '$lib/ui/Form.svelte';
  import Page from '$lib/ui/Page.svelte';

  import ReviewDue from './ReviewDue.svelte';
  import { QUEUE, TRENDS } from './review/links';
  import { sectionOf } from './sections';

  let { children } = $props();
  const section = $derived(sectionOf(page.url.pathname));
  const isRecord = $derived(page.route.id === '/centre/record/[id]');
  const up = $derived.by(() => {
    const { pathname, search } = page.url;
    if (!session.person || pathname === '/centre') return undefined;
    if (isRecord) return { href: `${QUEUE}/${page.params.id}`, label: 'Call' };
    if (!section || pathname === section.href || pathname === TRENDS)
      return { href: '/centre', label: 'Centre' };
    // The review queue keeps its days and its filters.
    const href = section.href + (section.href === QUEUE ? search : '');
    return { href, label: section.title };
  });

  const isDraft = $derived(page.params.draft !== undefined);
  const title = $derived.by(() => {
    if (isDraft) return 'Draft';
    if (isRecord) return 'Call record';
    if (page.params.hash) return 'Authorisation';
    return page.params.id ? 'Call' : (section?.title ?? 'Run the centre');
  });
  const body = $state({ name: '', password: '' });

  async function signIn() {
    session.begin(await request<Session>('POST', '/sign-in', { body }));
    body.password = '';
  }
</script>

<Page {title} {up}>
  {#if session.person}
    {@const { name, role } = session.person}
    {#if !isDraft && OVERSEES.includes(role)}<ReviewDue />{/if}
    {@render children()}
    <div class="account cluster screen-only">
      <button onclick={() => session.end()}>Sign out</button>
      <p class="quiet">{name}, {ROLE_LABELS[role].toLowerCase()}</p>
    </div>
  {:else}
    <div class="panel">
      <Form action="Sign in" submit={signIn}>
        <h2>Sign in</h2>
        <Field label="Name" autocomplete="username" bind:value={body.name} />
        <Field
          label="Password"
          type="password"
          autocomplete="current-password"
          bind:value={body.password}
        />
      </Form>
    </div>
    <p class="quiet">
      A new centre begins at the one-time link that the server prints when it starts.
    </p>
  {/if}
</Page>

<style>
  .account {
    padding-top: var(--pad);
    border-top: 1px solid var(--line);
  }
</style>
