# The patient is the mother throughout.
id: childbirth
title: Childbirth
start: begin

anytime:
  head: { label: Head is showing, to: deliver, sets: { baby-showing: head } }
  born: { label: Baby is out, to: dry, sets: { baby-showing: born }, milestone: baby-born }
  cord: { label: Cord comes first, to: cord, sets: { baby-showing: cord } }
  breech: { label: 'Bottom, foot or arm', to: breech, sets: { baby-showing: other } }

steps:
  begin:
    routes:
      - { to: stage, sets: { birth-under-way: yes } }
  stage:
    routes:
      - { when: { baby-showing: born, baby-breathing: yes }, to: skin-to-skin }
      - { when: { baby-showing: cord }, to: cord }
      - { when: { baby-showing: other }, to: breech }
      - { when: { baby-showing: head }, to: deliver }
      - {
          when: { any: [{ baby-showing: born }, { just-given-birth: yes }] },
          to: dry,
          sets: { baby-showing: born }
        }
      - { when: { baby-showing: [nothing, unknown] }, to: how-soon }
      - { to: look }
  look:
    say: Can you see *any part of the baby*, or the cord?
    exits:
      nothing: { label: Nothing yet, to: how-soon, sets: { baby-showing: nothing } }
  how-soon:
    routes:
      - { when: { urge-to-push: yes }, to: prepare }
      - { when: { labour-pain-gap: two }, to: prepare }
      - { when: { labour-pain-gap: five, first-baby: [no, unknown] }, to: prepare }
      - { when: { urge-to-push: no, labour-pain-gap: [five, longer] }, to: wait }
      - { to: gap }
  gap:
    say: How many *minutes apart* are the contractions?
    tool:
      name: contraction-timer
      gives:
        - { atMost: 2, answer: two }
        - { atMost: 5, answer: five }
        - { over: 5, answer: longer }
    exits:
      longer: { label: More than 5, to: urge }
      five:
        { label: 'Over 2, up to 5', to: first, sets: { labour-pains: yes, labour-pain-gap: five } }
      two: { label: 2 or less, to: prepare, sets: { labour-pains: yes, labour-pain-gap: two } }
      unsure: { label: Not known, to: urge }
  first:
    say: Is this {his} *first baby*?
    exits:
      first: { label: First baby, to: urge, sets: { first-baby: yes } }
      later: { label: 'No, or not known', to: prepare, sets: { first-baby: no } }
  urge:
    say: Does {he} feel that {he} *has to push*?
    exits:
      no-urge: { label: Not yet, to: wait }
      urge: { label: Has to push, to: prepare, sets: { urge-to-push: yes } }
  wait:
    say: Help {him} lie *on {his} left side* and take slow, deep breaths.
    also:
      - keep-off-toilet
      - { id: report-urge, text: 'Tell me *at once* if {he} has to push.' }
    exits:
      resting: { label: Resting, end: true }
      urge: { label: Has to push, to: prepare, sets: { urge-to-push: yes } }
  prepare:
    say: Help {him} *lie back*, with {his} underwear off. Put *clean towels* under {him}, and keep some for the baby.
    also: [use-speaker, keep-off-toilet]
    exits:
      ready: { label: Ready, to: breathe }
  breathe:
    say: Tell {him} to *breathe deeply* through the mouth, and to *try not to push* yet. Tell me what you see.
    also:
      - { id: never-hold-back, text: '*Never* hold the baby back.' }
    prompt: Stay on the line.
    exits:
      nothing: { label: Nothing showing yet, end: true }
  deliver:
    say: '*Support the head* gently, then the body as it comes. *Never pull* the baby, push it back or hold it in.'
    also:
      - { id: push, text: '{He} can *push* with each contraction.' }
      - { id: slippery, text: The baby will be *slippery*. Some blood is *normal*. }
    prompt: Once the head is out, have them feel for a cord round the neck.
    focus: true
    exits:
      born: { label: Baby is out, to: dry, sets: { baby-showing: born }, milestone: baby-born }
      looped: { label: Cord round the neck, to: unloop }
      cord: { label: Cord comes first, to: cord, sets: { baby-showing: cord } }
      breech: { label: It is not the head, to: breech, sets: { baby-showing: other } }
  unloop:
    say: Gently *ease the loop over* the baby's head. *Do not pull* hard or cut it.
    also:
      - { id: push-again, text: 'Then {he} can *push* again.' }
    prompt: If it is too tight, the birth goes on. If the body does not follow, tell the crew now.
    focus: true
    exits:
      born: { label: Baby is out, to: dry, sets: { baby-showing: born }, milestone: baby-born }
      waiting: { label: Still waiting, end: true }
  cord:
    say: Get {him} onto {his} *knees*, face and chest *down*, bottom *high in the air*. Tell {him} *not to push*.
    also:
      - { id: hands-off-cord, text: '*Do not touch* the cord or push it back.' }
      - { id: help-is-coming, text: '*Help is coming.*' }
    prompt: Tell the crew now. Stay on the line. If the mother is not awake, keep her on her side.
    focus: true
    exits:
      waiting: { label: In position, end: true }
      head: { label: Baby is coming, to: deliver }
      born: { label: Baby is out, to: dry, sets: { baby-showing: born }, milestone: baby-born }
  breech:
    say: Keep {him} *on {his} back*, knees bent, breathing through the mouth. Tell {him} *not to push*.
    also:
      - { id: never-pull, text: '*Never pull* on the baby, or push anything back.' }
      - { id: reassure, text: '*Help is on its way.*' }
    prompt: Tell the crew now. Get a midwife or doctor on the line. If the mother is not awake, keep her on her side.
    focus: true
    exits:
      waiting: { label: In position, end: true }
      born: { label: Baby is out, to: dry, sets: { baby-showing: born }, milestone: baby-born }
      cord: { label: Cord is showing too, to: cord, sets: { baby-showing: cord } }

  dry:
    say: '*Dry* the baby with a towel, and rub the back. Is the baby *crying, or breathing steadily*?'
    also: [leave-cord]
    prompt: Gasps are not breathing. A quiet baby who breathes steadily needs no CPR.
    focus: true
    exits:
      breathing: { label: Crying or breathing, to: skin-to-skin, sets: { baby-breathing: yes } }
      not-breathing-yet: { label: 'No, or not sure', script: newborn, to: after-newborn }
  after-newborn:
    routes:
      - { when: { baby-breathing: yes }, to: afterbirth }
      - { end: true }
  skin-to-skin:
    say: Lay the baby *skin to skin* on the mother's chest, head to one side. *Keep watching* the breathing.
    also: [cover-newborn]
    focus: true
    exits:
      settled: { label: Baby is settled, to: afterbirth }
      baby-stopped: { label: Baby not breathing, script: newborn, to: after-newborn }
      twin: { label: Another baby coming, to: look, sets: { baby-showing: nothing } }
  afterbirth:
    say: The *afterbirth* can take 20 minutes or so. Let it come *by itself*.
    also:
      - { id: knees-bent, text: 'Keep {him} *lying down*, knees bent.' }
      - leave-cord
    focus: true
    exits:
      placenta: { label: Afterbirth is out, to: wrap, milestone: placenta-delivered }
      twin: { label: Another baby coming, to: look, sets: { baby-showing: nothing } }
      waiting: { label: Still waiting, end: true }
      heavy:
        {
          label: Bleeding heavily,
          to: bleeding-before,
          sets: { vaginal-bleeding: yes, heavy-maternal-bleeding: yes }
        }
      baby-stopped: { label: Baby not breathing, script: newborn, to: after-newborn }
  bleeding-before:
    say: Keep {him} *lying down* and *warm*. *Do not pull* the cord. Tell me when the afterbirth comes.
    prompt: Tell the crew now.
    focus: true
    exits:
      placenta: { label: Afterbirth is out, to: massage, milestone: placenta-delivered }
      waiting: { label: Still waiting, end: true }
      baby-stopped: { label: Baby not breathing, script: newborn, to: after-newborn }
  wrap:
    say: Put the afterbirth in a *towel or plastic bag*. Keep it *level with the baby*, or a little higher.
    focus: true
    exits:
      done: { label: Both are well, end: true }
      heavy:
        {
          label: Bleeding heavily,
          to: massage,
          sets: { vaginal-bleeding: yes, heavy-maternal-bleeding: yes }
        }
      baby-stopped: { label: Baby not breathing, script: newborn, to: after-newborn }
  massage:
    say: Rub {his} belly *firmly*, in circles, *just below the belly button*. Keep on until the bleeding slows.
    also:
      - { id: lying-and-warm, text: 'Keep {him} *lying down* and *warm*.' }
    prompt: Tell the crew now.
    focus: true
    exits:
      done: { label: Rubbing, end: true }
      baby-stopped: { label: Baby not breathing, script: newborn, to: after-newborn }
