shock:
  label: Signs of shock
  when:
    any:
      - shock-seen: [skin, breaths, pupils]
      - shock-felt: [confused, weak, thirsty]
came-round:
  label: Was unconscious, and now has no critical signs
  when: { was-unconscious: yes }
deep-burn:
  label: Deep burn to a hand, a foot or the groin
  when: { burn-deep: yes }
broken-sentences:
  label: Too breathless for a whole sentence
  when: { full-sentences: no }
repeated-faints:
  label: Fainted more than once today
  when: { faints-today: repeated }
