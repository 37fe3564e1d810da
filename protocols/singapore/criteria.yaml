not-alert:
  label: Not alert
  when: { any: [{ awake: no }, { alert: no }] }
fainting:
  label: Fainted or nearly fainted
  when: { fainted: yes }
ineffective-breathing:
  label: Breathing absent, ineffective or uncertain
  when:
    any:
      - breathing: [none, unknown]
      - { awake: [no, unknown], breathing: abnormal }
      - fighting-for-air: yes
trouble-breathing:
  label: Trouble breathing
  when: { any: [{ breathing: [abnormal, none] }, { hard-to-breathe: yes }] }
few-words:
  label: Too breathless to finish a sentence
  when: { speech: words }
severe-distress:
  label: Severe respiratory distress
  when: { any: [{ speech: words }, { fighting-for-air: yes }] }

# A card's "status not known" code is meant for a caller who is somewhere else.
signs-unconfirmed:
  label: Alertness or breathing not confirmed at the scene
  when:
    caller-party: [first, second, unknown]
    any:
      - alert: unknown
      - speech: unknown
      - hard-to-breathe: unknown
      - hard-to-swallow: unknown

# The source reads "not known" to "any blood?" as no, so cards skip doubt on these three.
heavy-bleeding:
  label: 'Still bleeding: a cup or more, spurting, or amount not known'
  when: { bleeding: yes, blood-lost: [cup, unknown] }
light-bleeding:
  label: Still bleeding, less than a cup
  when: { blood-lost: less }
stopped-bleeding:
  label: Bleeding has stopped
  when: { bleeding-stopped: yes }
central-site:
  label: Injury to a central part of the body
  when: { injury-site: central }
peripheral-site:
  label: Surface or limb injury
  when: { injury-site: [peripheral, none, unknown] }
