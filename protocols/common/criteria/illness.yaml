not-alert-or-confused:
  label: Confused or not fully alert
  when: { any: [{ alert: no }, { oriented: no }] }
acting-strangely:
  label: Unusual behaviour
  when: { acting-normally: no }
vomiting-blood:
  label: Vomiting blood
  when: { vomit-blood: yes }
faint-from-50:
  label: Fainting or faintness at 50 or older
  when: { age: { atLeast: 50 }, any: [{ fainted: yes }, { dizzy: yes }] }
chest-pain-from-35:
  label: Chest pain at 35 or older
  when: { chest-pain: yes, age: { atLeast: 35 } }
drugs-with-alcohol:
  label: Overdose or street drugs with alcohol
  when: { drug-excess: yes, alcohol: yes }
diabetic-acting-strangely:
  label: Unusual behaviour with diabetes
  when: { diabetic: yes, acting-normally: no }
drunk-but-awake:
  label: Has been drinking, and is awake
  when: { alcohol: yes, awake: yes }
drunk-and-unrousable:
  label: Cannot be woken after alcohol
  when: { alcohol: yes, awake: no }
