<script lang="ts">
  import Field from './Field.svelte';

  interface Props {
    password: string;
    pin: string;
    required?: boolean;
    /** Added to both hints. */
    note?: string;
  }
  let { password = $bindable(), pin = $bindable(), required = false, note = '' }: Props = $props();
</script>

<Field
  label="PIN"
  hint="4 to 8 digits, to go on duty on a shared tablet. {note}"
  type="password"
  inputmode="numeric"
  pattern={'[0-9]{4,8}'}
  autocomplete="new-password"
  {required}
  bind:value={pin}
/>
<Field
  label="Password"
  hint="10 characters or more, to sign in and run the centre. {note}"
  type="password"
  minlength={10}
  autocomplete="new-password"
  {required}
  bind:value={password}
/>
