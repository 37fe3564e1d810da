<script lang="ts">
  import { session } from '$lib/device/session.svelte';
  import type { Session } from '$lib/sync/accounts';
  import Field from '$lib/ui/Field.svelte';
  import Form from '$lib/ui/Form.svelte';

  let body = $state({ current: '', password: '' });

  async function change() {
    session.begin(await session.request<Session>('POST', '/password', body));
    body = { current: '', password: '' };
    return 'Changed. You are signed out everywhere else.';
  }
</script>

<div class="panel">
  <Form action="Change password" submit={change}>
    <Field
      label="Current password"
      type="password"
      autocomplete="current-password"
      bind:value={body.current}
    />
    <Field
      label="New password"
      hint="10 characters or more."
      type="password"
      minlength={10}
      autocomplete="new-password"
      bind:value={body.password}
    />
  </Form>
</div>
