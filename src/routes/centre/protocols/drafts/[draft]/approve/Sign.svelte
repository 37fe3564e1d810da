<script lang="ts">
  import { goto } from '$app/navigation';
  import { languagesIn } from '$lib/authoring/languages/languages';
  import { MANIFEST, within } from '$lib/authoring/outline';
  import { drafts } from '$lib/device/authoring/drafts';
  import { headingOf } from '$lib/device/authoring/shelf';
  import { session } from '$lib/device/session.svelte';
  import type { Pack } from '$lib/protocol/pack';
  import Field from '$lib/ui/Field.svelte';
  import Form from '$lib/ui/Form.svelte';
  import { getEditing } from '../context';
  import { unsavedLines } from '../languages/unsaved-lines';

  let { pack, open }: { pack: Pack; open: number } = $props();

  /** The server runs the whole checker again before it answers. */
  const PATIENCE_MS = 5 * 60 * 1000;
  const { draft, check, base } = getEditing();
  let name = $state('');
  let isSending = $state(false);
  const hasUnsaved = $derived(
    languagesIn(draft.source).some(({ language }) => unsavedLines(draft.id, language).count() > 0)
  );

  function renumber({ currentTarget: { value } }: { currentTarget: HTMLInputElement }) {
    draft.edit({ set: within(MANIFEST, 'version'), value });
  }

  async function publish() {
    const body = { files: draft.source, hash: pack.hash, name, decisions: draft.decisions };
    isSending = true;
    await session
      .request('POST', '/versions', body, PATIENCE_MS)
      .finally(() => (isSending = false));
    // What was typed while the server checked is not in the published version, so it is kept.
    if (draft.source === body.files) await drafts.delete(draft.id).catch(() => undefined);
    await goto(`/centre/protocols/${body.hash}`);
  }
</script>

<section class="panel stack" aria-label="Sign">
  <h2>Sign and publish</h2>
  <Field
    label="Version"
    maxlength={40}
    value={headingOf(draft.source).version}
    onchange={renumber}
  />
  {#if !check.hasPassed}
    <a class="button row" href="{base}/check">
      {check.stage === 'done'
        ? 'It fails the checker, so it cannot be published'
        : 'Waiting for the checker'}
    </a>
  {:else if open > 0}
    <p><strong>Decide every departure first.</strong></p>
  {:else if hasUnsaved}
    <a class="button row" href="{base}/languages">Save or discard the typed translations first</a>
  {:else}
    <a class="button row" href="{base}/changes">See what changes, and which calls it affects</a>
    <Form action="Sign and publish" submit={publish}>
      <p>
        I approve <strong>{pack.name} {pack.version}</strong>, with any translations in it, for this
        centre's calls. Its content hash is <code>{pack.hash}</code>.
      </p>
      <Field label="Your name and title" maxlength={120} bind:value={name} />
      <p class="quiet">
        It is dated today, and falls due for review in two years. Devices use it from their next
        call.
      </p>
    </Form>
    {#if isSending}<p role="status">
        The server is checking it again. This can take a minute.
      </p>{/if}
  {/if}
</section>
