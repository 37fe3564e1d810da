lifeless:
  label: Unconscious and not breathing normally
  when:
    any:
      - { awake: no, breathing: [abnormal, none, unknown] }
      - { awake: unknown, breathing: [abnormal, none] }
cannot-check:
  label: Nobody can tell whether the patient responds or breathes
  when: { awake: unknown, breathing: unknown, second-look: [cannot, unknown] }
unconscious-but-breathing:
  label: Unconscious and breathing
  when: { awake: no, breathing: [normal, abnormal] }
awake-and-breathing:
  label: Conscious and breathing
  when: { awake: yes, breathing: normal }
spine-or-thigh:
  label: Injury to the head, spine, hip or thigh
  when: { injury-site: [spine, thigh] }
too-old-for-card:
  label: Aged 12 or more, so the children's card does not apply
  when: { age: { atLeast: 12 } }
