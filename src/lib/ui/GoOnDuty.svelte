<script lang="ts">
  import { centre, type Colleague } from '$lib/device/centre.svelte';
  import { checkPin } from '$lib/device/pin';
  import Field from './Field.svelte';
  import Form from './Form.svelte';

  let { ondone }: { ondone?: () => void } = $props();

  const people = $derived(centre.people.filter(({ pin }) => pin));
  let chosen = $state.raw<Colleague>();
  let pin = $state('');
  let panel: HTMLElement;

  async function goOnDuty(person: Colleague) {
    const typed = pin;
    pin = '';
    // If the PIN is wrong, the next try needs no tap.
    panel.querySelector('input')?.focus();
    await checkPin(person, typed);
    centre.switchTo(person);
    ondone?.();
  }
</script>

<section class="panel stack" aria-labelledby="who" bind:this={panel}>
  {#if chosen}
    {@const person = chosen}
    <h2 id="who">{person.name}</h2>
    <Form action="Go on duty" submit={() => goOnDuty(person)}>
      <Field
        label="PIN"
        type="password"
        inputmode="numeric"
        {@attach (field: HTMLElement) => field.focus()}
        bind:value={pin}
      />
    </Form>
    <button onclick={() => (chosen = undefined)}>Someone else</button>
  {:else}
    <h2 id="who">Who are you?</h2>
    <p class="quiet">
      Your PIN opens the board and past calls, and puts your name on new calls. Taking a call never
      needs it.
    </p>
    {#each people as person (person.id)}
      <button class="row" onclick={() => (chosen = person)}>{person.name}</button>
    {:else}
      <p>This tablet has no list of people yet. It comes with the first sync.</p>
    {/each}
  {/if}
</section>
