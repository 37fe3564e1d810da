breathing-hurts:
  label: Breathless, or breathing hurts
  when: { hurts-to-breathe: yes }
central-crush-or-wound:
  label: Head, neck, trunk or thigh crushed or pierced
  when: { any: [{ crushed: central }, { pierced: central }] }
limb-crush-or-wound:
  label: Arm or lower leg crushed or pierced
  when: { any: [{ crushed: limb }, { pierced: limb }] }
hand-foot-crush-or-wound:
  label: Hand or foot crushed or pierced
  when: { any: [{ crushed: [digit, hand-foot] }, { pierced: [digit, hand-foot] }] }
central-injury:
  label: Injury to the head, neck, trunk or thigh
  when: { injured-parts: [head, trunk, thigh] }
several-fractures:
  label: More than one broken bone
  when: { fractures: several }
thigh-fracture:
  label: Broken thigh or hip
  when: { fractures: thigh }
central-fracture:
  label: Broken bone in the head or trunk
  when: { fractures: other }
limb-fracture:
  label: One broken bone in a limb
  when: { fractures: limb }
major-amputation:
  label: Amputation of more than fingers or toes
  when: { amputation: more }
paralysed:
  label: Cannot move fingers or toes
  when: { moves-digits: no }
some-injury:
  label: Injured, with no critical signs
  when: { injured-parts: [head, trunk, thigh, upper-arm, lower-limb, hand-foot] }
no-injury:
  label: No injury found
  when: { injured-parts: none }
unknown-injuries:
  label: Injuries not known
  when:
    any:
      - injured-parts: unknown
      - crushed: unknown
      - pierced: unknown
      - fractures: unknown
controlled-bleeding:
  label: Bleeding under control
  when: { bleeding-controlled: yes }
cuts-or-bruises:
  label: Cuts or bruises
  when: { minor-wounds: yes }
neck-or-back-pain:
  label: Neck or back pain with no critical signs
  when: { spine-pain: yes }
needs-a-hand:
  label: Only needs a helping hand
  when: { assist-only: yes }
police-stand-by:
  label: Police ask for a stand-by or check
  when: { police-request: yes }
burned-airway:
  label: Signs of a burn to the airway, mouth or nose
  when: { airway-burn: [mouth, hair, cough] }
large-burn:
  label: Burns to 20% of the body or more
  when: { burn-size: large }
touching-current:
  label: Found still touching the current
  when: { live-contact: yes }
